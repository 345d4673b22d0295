"""Plays a seat's blackjack hands over again, to find the first move in each that the rules forbid."""

from collections import Counter
from collections.abc import Iterator

from dealerpad.engine.cards import faces
from dealerpad.engine.errors import Place
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.moves import Move, Position, why_not
from dealerpad.engine.rounds import Double, Hand, Seat
from dealerpad.engine.stakes import full_double, is_free_double
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager


def hand_faults(table: Table, seat: Seat) -> Iterator[tuple[Place, str]]:
    if not seat.split:
        if why := _replay(table, seat, seat.hand):
            yield ("cards",), why
    elif why := _split(table, seat):
        yield ("split",), why
    else:
        for number, hand in enumerate(seat.split, 1):
            if why := _replay(table, seat, hand):
                yield ("split", number), f"Split hand {number}: {why}"


def _split(table: Table, seat: Seat) -> str:
    pair = seat.hand.cards
    if len(pair) != 2 or seat.hand.doubles or seat.hand.ending:
        return "With a split, the seat's cards are just the first two dealt. The rest belong to the split hands."
    if len(seat.split) < 2 or not all(hand.cards for hand in seat.split):
        return "A split makes two to four hands, and each starts with one of the cards that were split."
    for hands in range(1, len(seat.split)):
        if why := why_not(table, Position(pair, hands=hands), Move.SPLIT):
            return why
    starts = [hand.cards[0] for hand in seat.split]
    if Counter(pair) - Counter(starts) or any(card.points != pair[0].points for card in starts):
        return f"A split of {faces(pair)} cannot make hands that start with {faces(starts)}."
    return ""


def _replay(table: Table, seat: Seat, hand: Hand) -> str:
    cards, hands = hand.cards, len(seat.hands)
    doubled_at = [double.after for double in hand.doubles]
    if doubled_at and doubled_at[0] < 2:
        return "A hand needs its two cards before it can double."
    if len(set(doubled_at)) < len(doubled_at) or (hand.ending and hand.awaits_double_card):
        return "A double takes its card before the hand does anything else."
    doubles = 0
    for held in range(2, len(cards) + hand.awaits_double_card):
        move = Move.DOUBLE if held in doubled_at else Move.HIT
        if why := why_not(table, Position(cards[:held], doubles, hands), move):
            return f"{faces(cards[:held])} cannot take another card. {why}" if move is Move.HIT else why
        doubles += move is Move.DOUBLE
    if hand.ending and (why := why_not(table, Position(cards, doubles, hands), Move(hand.ending))):
        return why
    return _amounts(table, hand, seat.bets.get(Wager.MAIN))


def _amounts(table: Table, hand: Hand, original: Money | None) -> str:
    if original is None:
        return ""
    paid: tuple[Money, ...] = ()
    for double in hand.doubles:
        full = full_double(table, original, paid)
        if why := _amount(table, hand, double, full):
            return why
        paid += (full,)
    return ""


def _amount(table: Table, hand: Hand, double: Double, full: Money) -> str:
    amount = double.amount
    if amount is None:
        return ""
    if is_free_double(table, hand.cards[: double.after]):
        return f"A double on a hard 9, 10 or 11 is free and takes a lammer, so it cannot be for {dollars(amount)}."
    if not 0 < amount <= full:
        return f"This double is for {dollars(full)} at most, and cannot be for {dollars(amount)}."
    if amount < full and table.options.double_double:
        return f"A table with double-double allows no double for less: this one is {dollars(full)}."
    return ""
