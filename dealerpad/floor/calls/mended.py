"""A call that went wrong: each error's remedy, and the hands that are left to settle."""

from dataclasses import replace
from typing import NamedTuple

from dealerpad.engine.cards import KING, Card, Suit
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.irregularities import Remedied, mend, remedies_for, remedy_of
from dealerpad.engine.remedies import ErrorKind, Irregularity, Remedy
from dealerpad.engine.rounds import POKER_CARDS, Hand, Round
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import KINDS, Wager
from dealerpad.floor.calls import extra_cards
from dealerpad.floor.calls.assumed import NO_BLACKJACK
from dealerpad.floor.calls.facts import NO_HAND, Call, Points, SaidCard, SaidHand, SaidSeat
from dealerpad.floor.calls.fits.walks import DEALER, NO_MEMORY, ends, is_bare_21, rules_of
from dealerpad.floor.calls.rounds import call_of, wagers_alone

HARD_17 = "The dealer's 17 was hard. This table hits a soft 17, so drawing to one is no error."
DEALER_BLACKJACK = "The dealer had a blackjack. Without one, a missed peek changes nothing."
NOT_MADE_UP = "The hand was not made up with a late card."
_TWO_CARDS = Hand((Card(KING, Suit.SPADES),) * 2)


class MendedCall(NamedTuple):
    call: Call  # with the cards that count
    remedied: tuple[Remedied, ...] = ()
    assumed: tuple[str, ...] = ()

    def is_dead(self, seat: int) -> bool:
        return any(
            remedy is Remedy.DEAD_ROUND or (remedy is Remedy.DEAD_HAND and each.seat == seat)
            for each, remedy, _ in self.remedied
        )


def remedies_of(call: Call, table: Table, irregularity: Irregularity) -> tuple[Remedy, ...]:
    """Those that fit what was said. The house's own is first, or else the usual one."""
    return remedies_for(_outline(call, table), irregularity)


def _outline(call: Call, table: Table) -> Round:
    """All that the choice of a remedy reads of the cards is whether a short hand was made up."""
    round = wagers_alone(call, table)
    seats = zip(round.seats, call.seats, strict=True)
    return replace(
        round, seats=tuple(replace(seat, hand=_TWO_CARDS) if _is_made_up(own) else seat for seat, own in seats)
    )


def _is_made_up(seat: SaidSeat) -> bool:
    hand, first = seat.hand, next(iter(seat.hand.steps), None)
    is_one_card = len(hand.steps) == 1 and (
        isinstance(first, SaidCard) or (isinstance(first, Points) and first.most < 12)
    )
    return bool(seat.split or seat.named) or seat.play.is_said or (hand.is_said and not is_one_card)


def mended_round(call: Call, round: Round) -> MendedCall:
    """Where every card was said, and the engine has found no fault."""
    mended = mend(round)
    counted = call_of(mended.round)
    live = {seat.number: seat for seat in counted.seats}
    seats = tuple(
        seat._replace(hand=live[seat.number].hand, split=live[seat.number].split) if seat.number in live else seat
        for seat in call.seats
    )
    return MendedCall(call._replace(seats=seats, dealer=counted.dealer), mended.remedied)


def mended_call(call: Call, table: Table) -> MendedCall:
    """Raises ImpossibleError where the hands contradict an error."""
    outline = _outline(call, table)
    remedied = tuple(Remedied(each, remedy_of(outline, each)) for each in call.irregularities)
    mended = MendedCall(call, remedied)
    for at, (irregularity, remedy, _) in sorted(enumerate(remedied), key=lambda each: _is_a_peek(each[1])):
        if irregularity.what is ErrorKind.MISCOUNT:
            _check_miscount(call, irregularity)
        elif irregularity.what is ErrorKind.SHORT_HAND and not irregularity.remedy and remedy is Remedy.DEAD_HAND:
            is_told = Remedy.PLAY_ON not in remedies_for(outline, irregularity)
            mended = mended._replace(assumed=mended.assumed + (NOT_MADE_UP,) * is_told)
        elif remedy is Remedy.BURN:
            mended = _burned(mended, table)
        elif remedy is Remedy.ORIGINAL_WAGERS:
            mended = _peeked(mended, table)
        elif irregularity.what is ErrorKind.UNWANTED_CARD and not mended.is_dead(irregularity.seat or 0):
            mended = _with_last_card(mended, at, table)
    return mended


def _is_a_peek(remedied: Remedied) -> bool:
    return remedied.remedy is Remedy.ORIGINAL_WAGERS


def _check_miscount(call: Call, irregularity: Irregularity) -> None:
    hands = {None: call.dealer} | {seat.number: seat.hand for seat in call.seats}
    if len(hands[irregularity.seat].cards) == POKER_CARDS:
        whose = "The dealer" if irregularity.seat is None else "That hand"
        raise ImpossibleError(f"{whose} has seven cards, as it should. Say whose hand was miscounted.")


def _burned(mended: MendedCall, table: Table) -> MendedCall:
    call = mended.call
    stood = extra_cards.dealer_stood(table, call.dealer)
    if stood is None:
        soft = ", and on soft 17 at this table" * table.options.hit_soft_17
        raise ImpossibleError(f"No card was drawn to a standing hand: the dealer draws on 16 or less{soft}.")
    is_taken_as_hard = table.options.hit_soft_17 and stood.points == extra_cards.BARE_17 and len(stood.cards) < 2
    on_the_dealer = {event for kind in ("hedge-22", "bust-bonus") for event in KINDS[kind].events}
    seats = tuple(_undecided(seat, on_the_dealer) for seat in call.seats)
    assumed = mended.assumed + (HARD_17,) * is_taken_as_hard
    return mended._replace(call=call._replace(dealer=stood, seats=seats), assumed=assumed)


def _undecided(seat: SaidSeat, rows: set[str]) -> SaidSeat:
    """Who won, and these rows, may have been said of the cards as they lay."""
    return seat._replace(
        hand=seat.hand._replace(result=None),
        split=tuple(hand._replace(result=None) for hand in seat.split),
        named=tuple(each for each in seat.named if each.event not in rows),
    )


def _bonus_rows(table: Table) -> set[str]:
    chart = table.paytable_for(Wager.MAIN)
    return set(KINDS[chart.kind].events) if chart else set()


def _peeked(mended: MendedCall, table: Table) -> MendedCall:
    call, rules = mended.call, rules_of(table)
    dealer = call.dealer._replace(blackjack=True)
    if call.dealer.blackjack is False or not ends(rules, dealer, DEALER, NO_MEMORY):
        raise ImpossibleError("A missed peek needs a dealer blackjack. With none it changes nothing, so leave it out.")
    is_said = call.dealer.points or len(call.dealer.leading) > 1
    assumed = (DEALER_BLACKJACK,) * (not is_said)
    assumed += (NO_BLACKJACK,) * any(is_bare_21(seat.hand) and len(seat.hand.steps) == 1 for seat in call.seats)
    seats = tuple(_as_dealt(seat, table) for seat in call.seats)
    return mended._replace(call=call._replace(dealer=dealer, seats=seats), assumed=mended.assumed + assumed)


def _as_dealt(seat: SaidSeat, table: Table) -> SaidSeat:
    seat = _undecided(seat, set())
    if not (seat.split or seat.lammers or extra_cards.has_played_on(table, seat.hand)):
        return seat
    hand = extra_cards.first_two(table, seat.hand)
    return _undecided(seat, _bonus_rows(table))._replace(hand=hand, split=(), free_split=None, lammers=None)


def _with_last_card(mended: MendedCall, place: int, table: Table) -> MendedCall:
    """A card that was not asked for is taken back, or else counts."""
    irregularity, remedy, _ = mended.remedied[place]
    seat = next(seat for seat in mended.call.seats if seat.number == irregularity.seat)
    shorter = [extra_cards.before_last_card(table, hand, len(seat.hands)) for hand in seat.hands]
    number = _hand_that_got_it(seat, irregularity.hand, shorter)
    hands = list(seat.hands)
    hand = shorter[number - 1] or NO_HAND
    if remedy is Remedy.PLAY_ON:
        hand = extra_cards.with_card_counted(table, hands[number - 1], hand, len(hands))
    hands[number - 1] = hand
    seat = seat._replace(split=tuple(hands)) if seat.split else seat._replace(hand=hands[0])
    if remedy is Remedy.TAKE_BACK:
        seat = seat._replace(named=_undecided(seat, _bonus_rows(table)).named)
    seats = tuple(seat if each.number == seat.number else each for each in mended.call.seats)
    remedied = list(mended.remedied)
    remedied[place] = Remedied(irregularity._replace(hand=number) if seat.split else irregularity, remedy)
    return mended._replace(call=mended.call._replace(seats=seats), remedied=tuple(remedied))


def _hand_that_got_it(seat: SaidSeat, named: int | None, shorter: list[SaidHand | None]) -> int:
    numbers = [number for number, hand in enumerate(shorter, 1) if hand and named in (None, number)]
    if len(numbers) == 1:
        return numbers[0]
    if seat.split and named is None:
        raise ImpossibleError("Which hand got the card? Say “card not asked for on hand 2”.")
    if any(hand.doubles for hand in seat.hands):
        raise ImpossibleError("That hand ends on a double, and a player who doubles asks for that card.")
    raise ImpossibleError("Say what the hand was before the card, as in “stood on 16, but got a king”.")
