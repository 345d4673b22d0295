"""A finished seat, wound back into the decisions that made it."""

from collections.abc import Iterator
from typing import NamedTuple

from dealerpad.engine.cards import Card, Cards
from dealerpad.engine.events import Needs
from dealerpad.engine.moves import Move, split, with_hand
from dealerpad.engine.rounds import Ending, Hand, Seat

FIRST_CARDS = (Needs.UP_CARD, Needs.PEEK, Needs.HOLE_CARD)  # wagers that need no more read the seats as dealt


class Turn(NamedTuple):
    seat: Seat  # as it stood before this turn
    number: int  # of the hand in play, from 1
    move: Move | None  # None is a split hand's second card. Every hand ends on a stand, a surrender or a rescue.
    card: Card | None = None

    @property
    def hand(self) -> Hand:
        return self.seat.hands[self.number - 1]


def as_dealt(seat: Seat) -> Seat:
    """The seat after the opening deal. Of a pair that is split, the card that keeps the wager comes first."""
    first_two = seat.first_two
    if seat.split and first_two[0] != seat.split[0].cards[0]:
        first_two = first_two[::-1]
    return Seat(seat.number, seat.bets, Hand(first_two))


def turns(finished: Seat) -> Iterator[Turn]:
    seat = as_dealt(finished)
    resplits = _resplits(finished, seat.first_two[1])
    if finished.split:
        yield Turn(seat, 1, Move.SPLIT)
        seat = split(seat, 1)
    for number, hand in enumerate(finished.hands, 1):
        for card in resplits.get(number, ()):
            yield Turn(seat, number, None, card)
            seat = with_hand(seat, number, seat.hands[number - 1].hit(card))
            yield Turn(seat, number, Move.SPLIT)
            seat = split(seat, number)
        doubled_at = {double.after for double in hand.doubles}
        for held in range(len(seat.hands[number - 1].cards), len(hand.cards)):
            move = None if held < 2 else Move.DOUBLE if held in doubled_at else Move.HIT
            yield Turn(seat, number, move, hand.cards[held])
            doubles = tuple(double for double in hand.doubles if double.after <= held)
            seat = with_hand(seat, number, Hand(hand.cards[: held + 1], doubles))
        endings = {None: Move.STAND, Ending.SURRENDER: Move.SURRENDER, Ending.RESCUE: Move.RESCUE}
        yield Turn(seat, number, endings[hand.ending])
        seat = with_hand(seat, number, hand)


def _resplits(seat: Seat, second_card: Card) -> dict[int, Cards]:
    """The cards that each of the first two hands drew and split off. A later split lands nearer its hand."""
    if not seat.split:
        return {}
    heads = tuple(hand.cards[0] for hand in seat.split)
    second = max((index for index, card in enumerate(heads) if index and card == second_card), default=len(heads) - 1)
    return {1: heads[1:second][::-1], second + 1: heads[second + 1 :][::-1]}
