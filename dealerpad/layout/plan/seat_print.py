"""What is printed at a seat, and where. It follows from the table's settings and the room alone."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice
from math import ceil
from typing import NamedTuple

from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.drawings import Art
from dealerpad.layout.plan.frame import SEAT_HEIGHT, SeatRoom
from dealerpad.layout.plan.pieces import Piece
from dealerpad.layout.plan.proportions import CARD_SHAPE, LAMMER_SHAPE, SILVER_STACK_ROOM
from dealerpad.layout.spots import Area

_ACROSS = 4  # side wagers in a row


class Offer(NamedTuple):
    """What every seat of a table has."""

    sides: tuple[Wager, ...]
    poker: bool
    lammers: bool


class Cell(NamedTuple):
    """A betting spot, with its name beneath it."""

    place: Box
    room: Box  # for chips and words, which leave the name uncovered
    ring: Box

    @classmethod
    def of(cls, place: Box, name: float) -> "Cell":
        room = place.cut_bottom(name)[0]
        width = min(room.width * 0.86, room.height * 0.94)
        return cls(place, room.at_most(room.width * 0.97, room.height), room.at_most(width, width, 0.9))


class SeatPrint:
    def __init__(self, offer: Offer, room: SeatRoom, number: int) -> None:
        self.offer, self.room, self.number = offer, room, number
        body = room.body
        self.scale = scale = body.height / SEAT_HEIGHT
        self.line = min(14 * scale, body.width * 0.1)  # the height of an amount or a tag
        self.cells: dict[Wager, Cell] = {}
        self.boxes: dict[Area, Box] = {}
        self.pieces: list[Piece] = []
        self._name = min(10.5 * scale, body.width * 0.065)
        size = room.rail.height * 0.72
        self._print("number", room.rail.at_most(size, size), drawings.SEAT_NUMBER(number))
        rest = self._sides(body)
        share = 0.31 if offer.poker else 0.38
        self.bets, self.cards = rest.cut_top(min(rest.height * share, 90 * scale))
        width = min(self.bets.height * 0.88, body.width * 0.38)
        self.ring = self.bets.at_most(width, width, 0.6)
        self.card = min(body.width * 0.42, 66 * scale, (self.cards.height - self.line - 4) / (CARD_SHAPE + 0.22))
        if offer.poker:
            self._poker()
        else:
            self._print(Wager.MAIN, self.ring, drawings.SPOT(Wager.MAIN))
            self._print(Wager.INSURANCE, room.bead, drawings.SPOT(Wager.INSURANCE))

    def _print(self, name: object, box: Box, art: Art) -> None:
        self.pieces.append(Piece((self.number, name), box, art))

    def _spot(self, wager: Wager, place: Box) -> None:
        cell = self.cells[wager] = Cell.of(place, self._name)
        self._print(wager, cell.ring, drawings.SENSOR(wager, False) if wager in SENSORS else drawings.SPOT(wager))
        name = place.cut_bottom(self._name)[1]
        self._print((wager, "name"), name.at_most(name.width * 0.92, name.height), drawings.SPOT_NAME(wager))

    def _sides(self, body: Box) -> Box:
        """Rows that arch over the main wager, so that a seat's spots read as one group. Returns what is left."""
        rows = _rows_of(self.offer.sides)
        if not rows:
            return body.cut_top(body.height * 0.1)[1]
        height = self.scale * {1: 68, 2: 52}.get(len(rows), 126 / len(rows))
        arch = 5 * self.scale
        for wagers in rows:
            row, body = body.cut_top(height)
            width = min(
                row.width / len(wagers), height * 1.6, row.width * (0.305 if len(wagers) == len(rows[-1]) else 0.27)
            )
            cells = row.at_most(width * len(wagers), height).columns(len(wagers))
            for wager, cell in zip(wagers, cells, strict=True):
                out = abs(cell.middle[0] - row.middle[0]) / (row.width * 0.375)
                self._spot(wager, cell._replace(y=cell.y + arch * min(1.0, out) ** 2))
            body = body.cut_top(arch * (1 if wagers is rows[-1] else 0.45))[1]
        if Wager.SILVER_STACK not in self.cells:
            return body
        slot = min(body.width * 0.84 / SILVER_STACK_ROOM, (22 if len(rows) > 1 else 28) * self.scale)
        row, body = body.cut_top(slot * LAMMER_SHAPE * 1.06)
        width = slot * SILVER_STACK_ROOM
        x = min(max(row.x, self.cells[Wager.SILVER_STACK].place.middle[0] - width / 2), row.right - width)
        strip = self.boxes[Area.SILVER_STACK_LAMMERS] = row._replace(x=x, width=width)
        self._print("lammers", strip, drawings.LAMMER_ROOM(SILVER_STACK_ROOM))
        return body

    def _poker(self) -> None:
        pair = self.bets.at_most(self.bets.height * 3.1, self.bets.height)
        ante, rest = pair.cut_left(pair.width * 0.46)
        equals, odds = rest.cut_left(pair.width * 0.08)
        self._spot(Wager.ANTE, ante)
        self._spot(Wager.ODDS, odds)
        self._print("=", equals.at_most(equals.width, equals.width * 1.5, 0.36), drawings.PRINT("="))
        self.cards = self.cards.cut_top(2 * self.scale)[1]
        hand, boxes = self.cards.cut_left(min(self.cards.width * 0.23, 50 * self.scale))
        self.boxes[Area.HAND] = hand
        outline = hand.at_most(hand.width * 0.9, hand.width * 0.9 * CARD_SHAPE)
        self._print(Area.HAND, outline, drawings.BOX("CARDS", self._name))
        for area, box in zip((Area.PLAY, Area.DONT_PLAY), boxes.rows(2), strict=True):
            self.boxes[area] = box
            self._print(area, box.inset(self.scale), drawings.NAMED_BOX(area.value.upper(), self.line * 0.8))


def _rows_of(sides: Sequence[Wager]) -> list[list[Wager]]:
    """Even rows, the shorter ones first, where the rail curves. Silver Stack is in the middle of the last."""
    count = ceil(len(sides) / _ACROSS)
    others = iter(sorted(sides, key=lambda wager: wager is Wager.SILVER_STACK))
    rows = [list(islice(others, (len(sides) + row) // count)) for row in range(count)]
    if Wager.SILVER_STACK in sides:
        rows[-1].insert(len(rows[-1]) // 2, rows[-1].pop())
    return rows


seat_print = lru_cache(maxsize=48)(SeatPrint)
