"""Changing a draft's wagers, seats and table, and what the dealer is said to have paid."""

from collections.abc import Mapping
from dataclasses import replace

from dealerpad.engine.cards import ACE
from dealerpad.engine.disputes import LineKey
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.money import LARGEST_AMOUNT, ZERO, Money, dollars
from dealerpad.engine.moves import with_hand
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.stakes import is_free_double
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.floor.calculator.draft import DEALER, Draft, Target, empty_draft
from dealerpad.floor.calculator.pad import retyped
from dealerpad.floor.sign_readings import with_nothing_read, with_reading


def bet_refusal(draft: Draft, wager: Wager) -> str:
    if wager not in draft.table.wagers:
        return f"This table does not offer {wager.label}."
    dealer = draft.round.dealer
    may_be_an_ace = draft.is_spoken or (dealer and dealer[0].rank == ACE)
    if wager is Wager.INSURANCE and wager not in draft.seat.bets and not may_be_an_ace:
        return "Insurance is offered only when the dealer's up-card is an ace."
    return ""


def set_bet(draft: Draft, wager: Wager, amount: Money | None) -> Draft:
    """Odds follows the Ante for as long as the two are equal, as the rules want them."""
    if amount and (reason := bet_refusal(draft, wager)):
        raise ImpossibleError(reason)
    if amount and amount > LARGEST_AMOUNT:
        raise ImpossibleError(f"A wager is at most {dollars(LARGEST_AMOUNT)}.")
    if draft.is_spoken:
        from dealerpad.floor.calculator.call_edits import with_stake  # a start does not wait for the reader of calls

        return with_stake(draft, wager, amount)
    bets = draft.seat.bets
    paired = wager is Wager.ANTE and bets.get(Wager.ODDS) == bets.get(Wager.ANTE)
    changed = {**bets, **dict.fromkeys((wager, Wager.ODDS) if paired else (wager,), amount or ZERO)}
    return draft.with_seat(replace(draft.seat, bets={each: stake for each, stake in changed.items() if stake}))


def set_tokes(draft: Draft, tokes: Mapping[Wager, Money]) -> Draft:
    if draft.is_spoken:
        from dealerpad.floor.calculator.call_errors import with_tokes

        return with_tokes(draft, tokes)
    return draft.with_seat(replace(draft.seat, tokes=tokes))


def add_chip(draft: Draft, value: Money) -> Draft:
    return set_bet(draft, draft.wager, draft.seat.bets.get(draft.wager, ZERO) + value)


def choose_wager(draft: Draft, wager: Wager) -> Draft:
    """Make it the wager that chips go to. A sensor takes only its fixed wager, so it is switched on or off."""
    if reason := bet_refusal(draft, wager):
        raise ImpossibleError(reason)
    if wager in SENSORS:
        return set_bet(draft, wager, None if wager in draft.seat.bets else draft.table.sensors[wager].wager)
    return replace(draft, wager=wager)


def paid_double(draft: Draft) -> Hand | None:
    """The hand in view, if its last double was paid for and so may have been for less."""
    hand = draft.seat.hands[min(draft.last_hand, len(draft.seat.hands)) - 1]
    if not hand.doubles:
        return None
    last = hand.doubles[-1]
    return hand if last.amount or not is_free_double(draft.table, hand.cards[: last.after]) else None


def double_for(draft: Draft, amount: Money | None) -> Draft:
    hand = paid_double(draft)
    if hand is None:
        raise ImpossibleError("A free double is always for the whole wager.")
    doubles = (*hand.doubles[:-1], hand.doubles[-1]._replace(amount=amount or None))
    number = min(draft.last_hand, len(draft.seat.hands))
    return draft.with_seat(with_hand(draft.seat, number, replace(hand, doubles=doubles)))


def go_to_seat(draft: Draft, number: int) -> Draft:
    if number == draft.seat_number:
        return draft
    base = draft.table.game.base_wager
    if draft.is_spoken:
        from dealerpad.floor.calculator.call_edits import at_seat

        return at_seat(draft, number)
    return replace(draft, seat_number=number, target=DEALER, last_hand=1, wager=base).advanced()


def move_seat(draft: Draft, number: int) -> Draft:
    """The hand was entered at the wrong seat."""
    _check_is_a_round(draft)
    if draft.round.seat(number):
        raise ImpossibleError(f"Seat {number} is taken.")
    old = draft.seat_number
    seats = tuple(
        each for each in draft.round.with_seat(replace(draft.seat, number=number)).seats if each.number != old
    )
    errors = tuple(each._replace(seat=number) if each.seat == old else each for each in draft.round.irregularities)
    moved = draft.with_round(
        replace(draft.round, seats=tuple(s for s in seats if not s.is_empty), irregularities=errors)
    )
    given, decided = (
        {key._replace(seat=number) if key.seat == old else key: amount for key, amount in amounts.items()}
        for amounts in (draft.dispute.given, draft.dispute.decided)
    )
    stood = frozenset((number if seat == old else seat, hand) for seat, hand in draft.stood)
    return replace(moved, dispute=replace(moved.dispute, given=given, decided=decided), seat_number=number, stood=stood)


def _check_is_a_round(draft: Draft) -> None:
    if draft.is_spoken:
        raise ImpossibleError("Change this in the line above, as in “seat 3 has 20”.")


def clear_seat(draft: Draft) -> Draft:
    _check_is_a_round(draft)
    number = draft.seat_number
    given, decided = (
        {key: amount for key, amount in amounts.items() if key.seat != number}
        for amounts in (draft.dispute.given, draft.dispute.decided)
    )
    cleared = replace(draft, dispute=replace(draft.dispute, given=given, decided=decided), stood=frozenset())
    return cleared.with_seat(Seat(number)).aimed(Target())


def set_given(draft: Draft, key: LineKey, amount: Money | None) -> Draft:
    return replace(draft, dispute=replace(draft.dispute, given=_with_amount(draft.dispute.given, key, amount)))


def set_decided(draft: Draft, key: LineKey, amount: Money | None) -> Draft:
    return replace(draft, dispute=replace(draft.dispute, decided=_with_amount(draft.dispute.decided, key, amount)))


def decide_as_due(draft: Draft) -> Draft:
    return replace(draft, dispute=replace(draft.dispute, decided={}))


def _with_amount(amounts: Mapping[LineKey, Money], key: LineKey, amount: Money | None) -> dict[LineKey, Money]:
    return {each: moved for each, moved in {**amounts, key: amount}.items() if moved is not None}


def set_particular(draft: Draft, name: str, text: str) -> Draft:
    particulars = draft.dispute.particulars._replace(**{name: text})
    return replace(draft, dispute=replace(draft.dispute, particulars=particulars))


def set_meter(draft: Draft, wager: Wager, meter: Money | None) -> Draft:
    """What the sign shows for a progressive, in this round only."""
    return replace(draft, dispute=with_reading(draft.dispute, wager, meter))


def at_table(draft: Draft, table: Table) -> Draft:
    """The same cards, and the wagers that the new table offers too. Poker and blackjack share no cards."""
    if table.game.is_poker != draft.table.game.is_poker:
        return empty_draft(table)
    if draft.dispute.call:
        return retyped(replace(draft, dispute=with_nothing_read(replace(draft.dispute, round=Round(table)))))
    seats = [
        replace(
            seat,
            bets=_carried_bets(seat, draft.table, table),
            tokes={wager: toke for wager, toke in seat.tokes.items() if wager in table.wagers},
        )
        for seat in draft.round.seats
    ]
    moved = draft.with_round(replace(draft.round, table=table, seats=tuple(s for s in seats if not s.is_empty)))
    moved = replace(moved, dispute=with_nothing_read(moved.dispute))
    return moved if draft.wager in table.wagers else replace(moved, wager=table.game.base_wager)


def _carried_bets(seat: Seat, old: Table, new: Table) -> dict[Wager, Money]:
    bets = {wager: stake for wager, stake in seat.bets.items() if wager in new.wagers and wager not in SENSORS}
    for wager, sensor in new.sensors.items():
        was = old.sensors.get(wager)
        if wager in seat.bets and was and was.paytable.kind == sensor.paytable.kind:
            bets[wager] = sensor.wager
    return bets
