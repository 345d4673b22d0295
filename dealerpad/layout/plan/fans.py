"""Spreads a hand of any length in a box, so that every card's rank and suit can be read."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache
from math import ceil
from typing import NamedTuple

from dealerpad.layout.layout import LaidCard
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.pieces import Group, Layer, Measure, Piece, Travel
from dealerpad.layout.plan.proportions import CARD_SHAPE, INDEX_ROW, INDEX_WIDTH
from dealerpad.layout.spots import Area, Spot

PUSH = 0.2  # how far a picked card is pushed forward, in card widths
_APART = 1.06  # the step between cards that have room not to overlap
_STAIR = 0.16  # from one card of a player's hand to the next, toward the dealer


class Spread(Enum):
    """How cards lie while they have the room."""

    ROW = auto()
    APART = auto()
    STAIRS = auto()  # each a little nearer to the dealer than the last, as a blackjack hand is dealt
    PACKET = auto()  # face down, one on another


class Fan(NamedTuple):
    boxes: tuple[Box, ...]  # from the room's own corner
    column: bool


def _size(sideways: bool) -> tuple[float, float]:
    return (CARD_SHAPE, 1) if sideways else (1, CARD_SHAPE)


def _extent(turned: Sequence[bool], across: int, step: float, drop: float) -> tuple[float, float]:
    """The room that rows of so many cards take, in card widths."""
    width = max(_offset(turned, index, across, step) + _size(side)[0] for index, side in enumerate(turned))
    return width, (ceil(len(turned) / across) - 1) * drop + CARD_SHAPE


def _offset(turned: Sequence[bool], index: int, across: int, step: float) -> float:
    return sum(max(step, INDEX_ROW) if side else step for side in turned[index - index % across : index])


def _drop(across: int) -> float:
    """From row to row. Rows of several cards leave all of a sideways card showing."""
    return INDEX_ROW if across == 1 else 1.0


@lru_cache(maxsize=512)
def fan(turned: tuple[bool, ...], width: float, height: float, largest: float, spread: Spread) -> Fan:
    """Tries one row, one column and every number of rows between, and keeps the way that gives the largest cards."""

    def width_at(across: int) -> float:
        needs = _extent(turned, across, INDEX_WIDTH, _drop(across))
        return min(largest, width / needs[0], height / needs[1])

    count = len(turned)
    if spread is Spread.PACKET:
        size = min(largest, width, height / (CARD_SHAPE + 0.12 * (count - 1)))
        top = max(0.0, min((height - size * CARD_SHAPE) / 2, height - size * (CARD_SHAPE + 0.12 * (count - 1))))
        tops = (top + index * 0.12 * size for index in range(count))
        return Fan(tuple(Box((width - size) / 2, y, size, size * CARD_SHAPE) for y in tops), False)
    ways = sorted({ceil(count / rows) for rows in range(1, count + 1)}, reverse=True)
    across = max(ways, key=lambda way: width_at(way) * (1.15 if way == count else 1))
    size, drop = width_at(across), _drop(across)
    size = int(size) if size > 8 else size  # whole pixels keep edges sharp and pictures shared
    spare = width / size - _extent(turned, across, INDEX_WIDTH, drop)[0]
    step = min({Spread.APART: _APART, Spread.ROW: 0.62}.get(spread, 0.46), INDEX_WIDTH + spare / max(1, across - 1))
    step = step if step >= _APART else min(step, 0.62)  # a card half covering the next looks careless
    left = (width - _extent(turned, across, step, drop)[0] * size) / 2
    stair = 0.0
    if spread is Spread.STAIRS and across == count:
        # The first two cards are centered, and stay there as more come, until those reach the edge.
        left = max(0.0, min((width - 1.46 * size) / 2, 2 * left)) if width >= 1.46 * size else left
        stair = min(_STAIR, max(0.0, height / size - CARD_SHAPE) / max(2, count - 1))
    boxes = []
    for index, side in enumerate(turned):
        wide, tall = _size(side)
        x = (width - wide * size) / 2 if across == 1 < count else left + _offset(turned, index, across, step) * size
        y = index // across * drop + index * stair + (0.2 if side and across == count > 1 else 0)
        boxes.append(Box(x, y * size, wide * size, tall * size))
    return Fan(tuple(boxes), across == 1 and count > 1)


def lay_cards(
    group: Group, spot: Spot, cards: Sequence[LaidCard], room: Box, largest: float, spread: Spread = Spread.ROW
) -> float:
    """Lays the cards at the top of the room, and returns how far down they reach."""
    if not cards:
        return room.y
    rise = min(largest, room.height / (CARD_SHAPE + PUSH)) * PUSH if any(card.picked for card in cards) else 0
    return lay_fan(group, spot, cards, room, largest, rise, spread)


def lay_plaque(group: Group, spot: Spot, call: str, room: Box, card: float, measure: Measure) -> None:
    """A call in the place of cards this wide, at the top of the room. A long one spreads before its type shrinks."""
    height = min(room.height, card * CARD_SHAPE)
    size = height * 0.36
    words = measure(call) * size
    width = max(card * 1.7, (words if words + size * 1.2 <= room.width else words * 0.7) + size * 1.2)
    group.pieces.append(Piece((spot, "call"), room.at_most(width, height, 0), drawings.PLAQUE(call, size), Layer.WORDS))


def lay_fan(
    group: Group, spot: Spot, cards: Sequence[LaidCard], room: Box, largest: float, rise: float, spread: Spread
) -> float:
    turned = tuple(card.sideways for card in cards)
    boxes, column = fan(turned, round(room.width, 2), round(room.height - rise, 2), largest, spread)
    for index, (laid, (x, y, width, height)) in enumerate(zip(cards, boxes, strict=True)):
        box = Box(room.x + x, room.y + y + (0 if laid.picked else rise), width, height)
        # A double card is turned whichever way leaves its index on the edge that stays uncovered.
        covered = index < len(cards) - 1
        turn = (90 if column else -90) if laid.sideways else 0
        in_row = covered and not column if laid.sideways else column
        drawing = drawings.CARD(laid.card if laid.face_up else None, turn, in_row)
        travel = Travel(Spot(Area.SHOE), Spot(Area.DISCARDS), (spot.seat, laid.card))
        group.pieces.append(Piece((spot, index, laid.card), box, drawing, Layer.CARDS + min(index, 99), travel))
        if laid.struck:
            group.pieces.append(Piece((spot, index, "struck"), box, drawings.STRIKE(), Layer.CARDS + min(index, 99)))
        group.places[spot._replace(card=index)] = box
    return room.y + rise + max(box.bottom for box in boxes)
