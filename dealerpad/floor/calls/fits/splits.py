"""The rounds of a seat that split. Its hands are settled one by one, so each is searched by itself."""

from collections.abc import Hashable, Iterator
from itertools import islice, product

from dealerpad.engine.cards import ACE, Cards
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.rounds import Hand, Round
from dealerpad.engine.stakes import stakes
from dealerpad.floor.calls.facts import TEN_VALUES, SaidHand
from dealerpad.floor.calls.fits.case import Case, TooOpenError, has_result
from dealerpad.floor.calls.fits.played_hands import is_decided, player_hands
from dealerpad.floor.calls.fits.walks import VALUES

EACH_HAND = "What did each hand end with? Say them in playing order, as in “got 19 and 17”."
_SPLIT_ALIKE = (tuple(range(2, 10)), TEN_VALUES, (ACE,))  # pairs that are split on the same terms
# Past these, a list of the amounts is no help.
_MOST_AMOUNTS, _MOST_ROUNDS = 7, 36

Pay = tuple[Money, int]  # a hand's net, and its lammers
ByPay = dict[Pay, dict[str | None, Hand]]  # for each pay, a hand for each event that gives it
Hands = tuple[Hand, ...]


def lammers(round: Round) -> int:
    return sum(stake.lammers for stake in stakes(round.table, round.seats[0]))


def split_hands(case: Case) -> Iterator[list[list[Hand]]]:
    """For each sort of pair that could have been split, the ways that each of its hands could have ended."""
    seat = case.seat
    values = set.intersection(*(hand.leading[0].values if hand.leading else set() for hand in seat.split))
    for alike in _SPLIT_ALIKE:
        ranks = [rank for rank in alike if VALUES[rank] in values]
        is_free = alike != TEN_VALUES
        if ranks and (not case.table.game.is_ride_free or seat.free_split in (None, is_free)):
            ways = [player_hands(case, _starting_with(hand, ranks)) for hand in seat.split]
            if all(ways):
                yield ways


def _starting_with(hand: SaidHand, ranks: list[int]) -> SaidHand:
    first = hand.leading[0]
    first = first._replace(ranks=tuple(rank for rank in first.ranks if rank in ranks))
    return hand._replace(steps=(first, *hand.steps[1:]))


def split_round(case: Case, hands: Hands, dealer: Cards) -> Round:
    first, last = hands[0].cards[0], hands[-1].cards[0]
    return case.round(dealer, Hand((first, last if last.points == first.points else first)), hands)


def split_rounds(case: Case, dealers: list[Cards]) -> list[Round]:
    """For the main wager: a round for each set of pays that the hands can have against each of the dealer's."""
    seats: list[tuple[list[list[Hand]], Cards]] = []
    amounts: set[Money] = set()
    for by_pay, dealer in (each for ways in split_hands(case) for each in _against(case, ways, dealers)):
        for pays in _combined(by_pay):
            if case.seat.lammers in (None, sum(count for _, count in pays)):
                amounts.add(sum((net for net, _ in pays), ZERO))
                seats.append(([[*each[pay].values()] for each, pay in zip(by_pay, pays, strict=True)], dealer))
        if len(amounts) > _MOST_AMOUNTS or (len(amounts) > 1 and len(seats) > _MOST_ROUNDS):
            raise TooOpenError(EACH_HAND)
    # A certain amount comes with each hand's reason, so every event that gives a hand its pay must be there.
    turns = None if len(amounts) == 1 else 1
    return [split_round(case, hands, dealer) for ways, dealer in seats for hands in islice(_in_turn(ways), turns)]


def first_hand_rounds(case: Case, dealers: list[Cards]) -> list[Round]:
    """For a toke, which follows the first hand. The other hands only fill their places."""
    seats = [(hand, *(each[0] for each in others)) for first, *others in split_hands(case) for hand in first]
    rounds = (split_round(case, hands, dealer) for hands in seats for dealer in dealers)
    return [round for round in rounds if has_result(case.lines(round)[0], case.seat.split[0].result)]


def _in_turn(ways: list[list[Hand]]) -> Iterator[Hands]:
    """As few seats as hold each way of each hand."""
    return (tuple([each[turn % len(each)] for each in ways]) for turn in range(max(map(len, ways))))


def _against(case: Case, ways: list[list[Hand]], dealers: list[Cards]) -> Iterator[tuple[list[ByPay], Cards]]:
    """Each hand's pays against each of the dealer's. The ways that pay alike against any are settled only once."""
    always: list[ByPay] = [{} for _ in ways]
    live = [[hand for hand in each if not is_decided(case, hand)] for each in ways]
    if dealers and live != ways:
        _settle(case, ways, [[hand for hand in each if is_decided(case, hand)] for each in ways], dealers[0], always)
    for dealer in dealers if any(live) else dealers[:1]:
        by_pay = [{pay: dict(hands) for pay, hands in each.items()} for each in always]
        _settle(case, ways, live, dealer, by_pay)
        yield by_pay, dealer


def _settle(case: Case, ways: list[list[Hand]], these: list[list[Hand]], dealer: Cards, by_pay: list[ByPay]) -> None:
    """Adds `these` to `by_pay`. Where a hand has none of them, another of its ways only fills its place."""
    for hands in _in_turn([some or every[:1] for some, every in zip(these, ways, strict=True)]) if any(these) else ():
        for at, line in enumerate(case.lines(split_round(case, hands, dealer))):
            if these[at] and has_result(line, case.seat.split[at].result):
                by_pay[at].setdefault((line.net or ZERO, line.lammers), {}).setdefault(line.event, hands[at])


def _combined(by_pay: list[ByPay]) -> list[tuple[Pay, ...]]:
    """A pay for each hand. The same pays in another order come to the same, even once each is rounded."""
    combined: dict[Hashable, tuple[Pay, ...]] = {(): ()}
    for pays in by_pay:
        combined = {tuple(sorted((*before, pay))): (*before, pay) for before, pay in product(combined.values(), pays)}
    return list(combined.values())
