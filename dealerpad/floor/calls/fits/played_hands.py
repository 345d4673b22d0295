"""The wagers that look at finished blackjack hands: the main wager, insurance, the dealer's bust, and lammers."""

from collections.abc import Callable, Hashable, Iterator
from itertools import islice, product

from dealerpad.engine.cards import ACE, Cards, is_blackjack, total
from dealerpad.engine.events import Showing, dealer_hand
from dealerpad.engine.events.player_hand import MOST_LAMMERS
from dealerpad.engine.games import RIDE_FREE_NV
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Hand, Round
from dealerpad.engine.settle import wager_lines
from dealerpad.engine.settling.side_wagers import NEVADA_HEDGE_LIMIT
from dealerpad.engine.stakes import stakes
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import TEN_VALUES, Doubled, SaidCard, SaidHand, SaidSeat
from dealerpad.floor.calls.fits.case import Case, Fits, Trait
from dealerpad.floor.calls.fits.walks import DEALER, Memory, Way, ends, no_memory, rules_of, suitings

NO_TIE = "The dealer has no blackjack, which would push this one."
NOT_OVER_29 = "The player's hand is not over 29, which loses Hedge 22 in Nevada."
_SPLIT_ALIKE = ((ACE,), TEN_VALUES, tuple(range(2, 10)))  # pairs that are split on the same terms
_LOWEST_TOLD_APART = 16  # no dealer stands on less than 17


def _bonus_cards(cards: Cards) -> Hashable:
    """The cards so far, while they could still be 6-7-8 or 7-7-7."""
    ranks = sorted([card.rank for card in cards]) if len(cards) < 4 else []
    return tuple(ranks) if ranks and ranks[0] >= 6 and ranks[-1] <= 8 else None


def _seven_up(cards: Cards) -> Hashable:
    return bool(cards) and cards[0].rank == 7


def _up_and_eights(cards: Cards) -> Hashable:
    return bool(cards) and (cards[0].points, all(card.rank == 8 for card in cards))


def _values(cards: Cards) -> Hashable:
    return tuple(card.points for card in cards[:1]), tuple(sorted(card.points for card in cards[1:]))


# What these readers tell apart, beyond the total and the suits. Any other is given every hand of different values.
_MEMORIES: dict[object, Memory] = {dealer_hand.read_hedge_22: no_memory, dealer_hand.read_bust: _up_and_eights}


def player_ends(case: Case, said: SaidHand, hands: int) -> list[Way]:
    memory = _bonus_cards if case.table.has_bonus_21 and case.wager is Wager.MAIN else no_memory
    return ends(rules_of(case.table), said._replace(result=None), hands, memory, case.bare_21s)


def has_acted(case: Case) -> bool:
    """A dealer blackjack ends the round before anyone can."""
    seat = case.seat
    return bool(seat.split or seat.lammers) or all(way.has_acted for way in player_ends(case, seat.hand, 1))


def _one_of_each(
    case: Case, ways: list[Way], said: SaidHand, key: Callable[[Way], Hashable], in_every_suit: Callable[[Way], bool]
) -> list[tuple[Way, Cards]]:
    found: dict[Hashable, list[tuple[Way, Cards]]] = {}
    for way in ways:
        if not found.get(alike := key(way)):
            suited = islice(suitings(way, said, case.table.decks), None if in_every_suit(way) else 1)
            found[alike] = [(way, cards) for cards in suited]
    return [each for alike in found.values() for each in alike]


def dealer_hands(
    case: Case, memory: Memory = no_memory, in_every_suit: Callable[[Way], bool] = lambda _: False
) -> list[Cards]:
    acted, most = has_acted(case), 23 if case.table.game.is_ride_free else 22
    ways = ends(rules_of(case.table), case.dealer, DEALER, memory, case.bare_21s)
    ways = [way for way in ways if not (acted and is_blackjack(way.cards))]

    def key(way: Way) -> Hashable:
        return min(way.points, most), is_blackjack(way.cards), memory(way.cards)

    return [cards for _, cards in _one_of_each(case, ways, case.dealer, key, in_every_suit)]


def player_hands(case: Case, said: SaidHand, hands: int) -> list[Hand]:
    has_bonus, has_matched = case.table.has_bonus_21, case.table.options.matched_20

    def bonus(way: Way) -> Hashable:
        if has_matched and len(way.cards) == 2 and way.hard == 20:
            return "pair" if way.cards[0].rank == way.cards[1].rank else None
        return _bonus_cards(way.cards) if has_bonus and way.points == 21 and not way.doubles else None

    def key(way: Way) -> Hashable:
        count = min(len(way.cards), 7 if has_bonus else 3) if way.points == 21 else 0
        return min(max(way.points, _LOWEST_TOLD_APART), 22), count, way.free, way.ending, bonus(way)

    found = _one_of_each(case, player_ends(case, said, hands), said, key, lambda way: bonus(way) is not None)
    return [way.hand(cards) for way, cards in found]


def main(case: Case) -> Fits:
    seat, game = case.seat, case.table.game
    dealers = dealer_hands(
        case,
        _seven_up if case.table.options.super_bonus else no_memory,
        lambda way: case.asked.even_money and is_blackjack(way.cards),
    )
    assumed: tuple[str, ...] = ()
    if seat.split:
        rounds = [
            round for hands in split_hands(case) for dealer in dealers for round in _split_rounds(case, hands, dealer)
        ]
        traits: tuple[Trait, ...] = (Trait.DEALER_22, Trait.FREE_SPLIT, Trait.DEALER_TOTAL)
    else:
        hands = player_hands(case, seat.hand, 1)
        if not case.dealer.is_said and not game.is_players_edge and all(is_blackjack(hand.cards) for hand in hands):
            dealers, assumed = [dealer for dealer in dealers if not is_blackjack(dealer)], (NO_TIE,)
        rounds = [
            case.round(dealer, hand)
            for hand, dealer in product(hands, dealers)
            if not (is_blackjack(dealer) and (len(hand.cards) > 2 or hand.ending))
        ]
        if seat.hand.result:
            rounds = [round for round in rounds if has_result(_lines(round)[0], seat.hand.result)]
        traits = (Trait.DEALER_BLACKJACK, Trait.DEALER_22, Trait.FREE_DOUBLE, Trait.PLAYER_TOTAL, Trait.DEALER_TOTAL)
    return Fits([round for round in rounds if seat.lammers in (None, lammers(round))], traits, assumed)


def has_result(line: Line, result: Outcome) -> bool:
    return line.outcome is result or (result is Outcome.LOSE and line.outcome in (Outcome.SURRENDER, Outcome.RESCUE))


def lammers(round: Round) -> int:
    return sum(stake.lammers for stake in stakes(round.table, round.seats[0]))


def _lines(round: Round) -> list[Line]:
    return wager_lines(round, round.seats[0], Wager.MAIN)


def split_hands(case: Case) -> Iterator[list[list[Hand]]]:
    """For each sort of pair that could have been split, the ways that each of its hands could have ended."""
    seat, is_ride_free = case.seat, case.table.game.is_ride_free
    for ranks in _SPLIT_ALIKE:
        if not is_ride_free or seat.free_split in (None, ranks != TEN_VALUES):
            said = [_starting_with(hand, ranks) for hand in seat.split]
            hands = [player_hands(case, hand, len(said)) if hand.leading[0].ranks else [] for hand in said]
            if all(hands):
                yield hands


def _starting_with(hand: SaidHand, ranks: tuple[int, ...]) -> SaidHand:
    first = hand.leading[0]
    return hand._replace(
        steps=(first._replace(ranks=tuple(rank for rank in first.ranks if rank in ranks)), *hand.steps[1:])
    )


def _split_round(case: Case, hands: tuple[Hand, ...], dealer: Cards) -> Round:
    first = hands[0].cards[0]
    second = hands[-1].cards[0] if hands[-1].cards[0].points == first.points else first
    return case.round(dealer, Hand((first, second)), hands)


def _split_rounds(case: Case, ways: list[list[Hand]], dealer: Cards) -> Iterator[Round]:
    """Hands settle one by one, so each is tried by itself, and only those that pay differently are put together."""
    paying: list[dict[Hashable, Hand]] = [{} for _ in ways]
    for turn in range(max(map(len, ways))):
        hands = tuple(each[turn % len(each)] for each in ways)
        for found, hand, said, line in zip(
            paying, hands, case.seat.split, _lines(_split_round(case, hands, dealer)), strict=True
        ):
            if said.result is None or has_result(line, said.result):
                found.setdefault((line.net, line.lammers), hand)
    sums: dict[Hashable, tuple[tuple[Hand, ...], tuple[Hashable, ...]]] = {(): ((), ())}
    for found in paying:
        sums = {
            tuple(sorted((*pays, pay), key=str)): ((*hands, hand), (*pays, pay))
            for hands, pays in sums.values()
            for pay, hand in found.items()
        }
    return (_split_round(case, hands, dealer) for hands, _ in sums.values())


def insurance(case: Case) -> Fits:
    dealers = dealer_hands(case, in_every_suit=lambda way: is_blackjack(way.cards))
    return Fits([case.round(dealer) for dealer in dealers], (Trait.DEALER_BLACKJACK, Trait.DEALER_SUITED))


def dealers_hand(case: Case) -> Fits:
    assert case.kind is not None
    read = case.kind.read
    memory = _MEMORIES.get(read, _values)
    dealers = dealer_hands(case, memory, lambda way: way.points > 21 or memory is _values)
    is_bust = read is dealer_hand.read_bust
    alike = {
        (
            read(Showing(dealer=cards)).events,
            is_blackjack(cards),
            is_bust and cards[0].points,
            total(cards).busted and len({card.suit for card in cards}) == 1,
        ): cards
        for cards in dealers
    }
    hands, assumed = _first_hands(case) if case.table.game is RIDE_FREE_NV else ([Hand()], ())
    rounds = [case.round(dealer, hand) for dealer in alike.values() for hand in hands]
    if not any(total(dealer).points == 22 for dealer in dealers):
        assumed = ()
    busts = all(total(dealer).busted for dealer in dealers)
    traits = (Trait.DEALER_SUITED,) * busts + (Trait.UP_CARD,) * is_bust
    return Fits(rounds, traits if memory is not _values else (), assumed)


def _first_hands(case: Case) -> tuple[list[Hand], tuple[str, ...]]:
    ways = player_ends(case, case.seat.hands[0], len(case.seat.hands))
    under = [way for way in ways if way.points <= NEVADA_HEDGE_LIMIT]
    return [way.hand() for way in (under or ways)[:1]], (NOT_OVER_29,) * (0 < len(under) < len(ways))


def free_bets(case: Case) -> Fits:
    """A count of lammers stands for any play that earns so many."""
    seat = case.seat
    if seat.lammers is None and (seat.hand.is_said or seat.split or case.dealer.blackjack):
        dealers = dealer_hands(case)[:1]
        if not seat.split:
            hands = {len(way.free) and way.free[0]: way.hand() for way in player_ends(case, seat.hand, 1)}
            return Fits([case.round(dealer, hand) for dealer in dealers for hand in hands.values()])
        plays = (
            hands
            for ways in split_hands(case)
            for hands in product(*({_is_free(case, hand): hand for hand in each}.values() for each in ways))
        )
        return Fits([_split_round(case, hands, dealer) for hands in plays for dealer in dealers])
    counts = range(MOST_LAMMERS + 1) if seat.lammers is None else [seat.lammers]
    return Fits([free_bets(case._replace(seat=_earning(count))).rounds[0] for count in counts])


def _is_free(case: Case, hand: Hand) -> bool:
    return bool(lammers(case.round((), hand)))


def _earning(count: int) -> SaidSeat:
    eight, three = SaidCard((8,)), SaidCard((3,))
    plain, doubled = SaidHand((eight, SaidCard(TEN_VALUES))), SaidHand((eight, three, Doubled(), three))
    hands = count // 2 + 1
    played = tuple(doubled if at <= count - hands else plain for at in range(hands))
    return SaidSeat(hand=played[0]) if hands == 1 else SaidSeat(hand=SaidHand((eight, eight)), split=played)
