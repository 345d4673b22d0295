"""Putting right a card that has been singled out, however long ago it was entered."""

from dataclasses import replace

from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.moves import Move, Position, why_not, with_hand
from dealerpad.engine.rounds import Double
from dealerpad.floor.calculator.card_edits import replace_card
from dealerpad.floor.calculator.draft import Draft, Target
from dealerpad.layout.spots import Area


def start_swap(draft: Draft) -> Draft:
    return replace(draft, swapping=not draft.swapping)


def swap(draft: Draft, seat: int, other: Target) -> Draft:
    """The card that is singled out changes places with another, at any seat or in the dealer's hand."""
    there = replace(draft, seat_number=seat).aimed(other)
    mine, theirs = draft.singled_out, there.singled_out
    assert mine is not None and theirs is not None
    back = replace(replace_card(there, mine), seat_number=draft.seat_number).aimed(draft.target)
    return replace_card(back, theirs).advanced()


def is_double_card(draft: Draft) -> bool:
    target = draft.target
    doubles = draft.seat.hands[target.hand - 1].doubles if target.area is Area.HAND else ()
    return any(double.after == target.card for double in doubles)


def double_card_refusal(draft: Draft) -> str:
    """Why the card that is singled out cannot have been dealt on a double."""
    area, number, index = draft.target
    if area is not Area.HAND or index is None or index < 2:
        return "Only a card that the player drew can be a double card."
    if is_double_card(draft):
        return ""
    hand = draft.seat.hands[number - 1]
    earlier = sum(double.after < index for double in hand.doubles)
    return why_not(draft.table, Position(hand.cards[:index], earlier, len(draft.seat.hands)), Move.DOUBLE)


def toggle_double_card(draft: Draft) -> Draft:
    """A double that was entered as a hit, or a hit that was entered as a double."""
    if reason := double_card_refusal(draft):
        raise ImpossibleError(reason)
    _, number, index = draft.target
    assert index is not None
    hand = draft.seat.hands[number - 1]
    doubles = [double for double in hand.doubles if double.after != index]
    if not is_double_card(draft):
        doubles.append(Double(index))
    hand = replace(hand, doubles=tuple(sorted(doubles, key=lambda double: double.after)))
    return draft.with_seat(with_hand(draft.seat, number, hand)).done_mending()
