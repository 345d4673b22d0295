"""The table's shape at one size: the rail, the arc of seats, the insurance band, and the dealer's side."""

from math import cos, pi
from typing import NamedTuple

from dealerpad.layout.plan.box import Box

DESIGN_WIDTH, DESIGN_HEIGHT = 1366, 540  # the size at which a unit is one pixel
SEAT_HEIGHT = 300  # in units, from the first side wager to the last card
_RAIL, _BEAD, _NAME, _CARDS, _TRAY = 27, 38, 36, 82, 57  # the rest of the height, from the top down
_MIDDLE = 584  # the width of the dealer's equipment
SHOE_WIDTH = 78  # and of the discards
_LEAST_CARDS = 72  # pixels that the dealer's cards keep on a small table, while there is height to spare


class SeatRoom(NamedTuple):
    """One seat's part of the table."""

    rail: Box  # its number, and what the player says
    body: Box
    bead: Box  # its insurance spot, on the band


class Frame(NamedTuple):
    width: float
    height: float
    unit: float
    seats: int
    seat_height: float
    sag: float  # how much nearer to the dealer the end seats are than the middle
    cards_height: float  # the dealer's

    @classmethod
    def of(cls, width: float, height: float, seats: int) -> "Frame":
        """Height to spare goes to the cards and the seats, and then bends the arc toward a half circle."""
        width, height = max(width, 160), max(height, 100)
        across = width / DESIGN_WIDTH
        unit = min(height / DESIGN_HEIGHT, width / 1040, max(across, 0.8))
        room = height - (_RAIL + _BEAD + _NAME + _CARDS + _TRAY) * unit
        spare = max(0.0, room - SEAT_HEIGHT * across)
        more = min(max(_LEAST_CARDS - _CARDS * unit, 36 * unit), 76 * unit, spare * 0.5)
        seat_height = min(room - more, SEAT_HEIGHT * across * 1.2)
        sag = min(68 * unit + (room - more - seat_height) * 0.75, width * 0.15)
        return cls(width, height, unit, seats, seat_height, sag, _CARDS * unit + more)

    @property
    def rail(self) -> float:
        return 23 * self.unit

    @property
    def side(self) -> float:
        """How much of the rail shows at the left and right."""
        return 12 * self.unit

    @property
    def ledge(self) -> float:
        return 5 * self.unit

    @property
    def band(self) -> float:
        return 22 * self.unit

    @property
    def bead(self) -> float:
        return _BEAD * self.unit

    @property
    def middle(self) -> float:
        """The width that the game's name, the dealer's cards and the equipment share."""
        return _MIDDLE * self.unit

    @property
    def pitch(self) -> float:
        """From one seat to the next."""
        return (self.width - 2 * self.side - self.width * 0.016) / self.seats

    def seat_x(self, number: float) -> float:
        return self.width / 2 + (number - (self.seats + 1) / 2) * self.pitch

    def seat_at(self, x: float) -> int:
        return min(max(round((x - self.width / 2) / self.pitch + (self.seats + 1) / 2), 1), self.seats)

    def _drop(self, x: float) -> float:
        return self.sag * min(1.0, ((2 * x - self.width) / (self.pitch * (self.seats - 1))) ** 2)

    def seat_room(self, number: int) -> SeatRoom:
        x, unit, bead = self.seat_x(number), self.unit, self.bead
        width = min(self.pitch * 0.92, self.seat_height * 0.78)
        body = Box(x - width / 2, _RAIL * unit + self._drop(x), width, self.seat_height)
        top = max(0.0, self.rail_y(x) - self.rail / 2 - 13 * unit)
        rail = Box(x - self.pitch * 0.49, top, self.pitch * 0.98, 26 * unit)
        return SeatRoom(rail, body, Box(x - bead / 2, body.bottom, bead, bead))

    def _bend(self, x: float) -> float:
        out = min(1.0, abs(2 * x - self.width) / (self.width - 2 * self.side))
        return float(1 - (1 - out**2.15) ** 0.55)

    def rail_y(self, x: float) -> float:
        """Where the cloth meets the rail, which just clears the end seats' first row of spots."""
        return self.rail + self.unit + self.sag * self._bend(x) / self._bend(self.seat_x(1) - self.pitch * 0.4)

    def edge(self) -> list[tuple[float, float]]:
        """The cloth's edge, from the dealer's left round to the right."""
        xs = [self.width / 2 - (self.width / 2 - self.side) * cos(step * pi / 72) for step in range(36)]
        left = [(self.side, self.height), *((x, self.rail_y(x)) for x in xs)]
        return left + [(self.width - x, y) for x, y in reversed(left)]

    def band_y(self, x: float) -> float:
        """The top of the band, which runs from the first seat to the last."""
        return _RAIL * self.unit + self.seat_height + (self.bead - self.band) / 2 + self._drop(x)

    def on_band(self, x: float, y: float) -> bool:
        return 0 <= y - self.band_y(x) <= self.band and self.seat_x(1) <= x <= self.seat_x(self.seats)

    def clear_below(self, left: float, right: float) -> float:
        """Where the dealer's side begins, between these two."""
        outer = max(left, right, key=lambda x: abs(2 * x - self.width))
        x = self.seat_x(self.seat_at(outer))
        reaches_insurance = abs(2 * outer - self.width) > abs(2 * x - self.width) - self.pitch * 0.8
        band = max(self.band_y(outer), self.band_y(x) - self.band * (not reaches_insurance))
        return band + (self.bead + self.band) / 2 + self.unit

    @property
    def tray_row(self) -> Box:
        return Box((self.width - self.middle) / 2, self.height - 55 * self.unit, self.middle, 54 * self.unit)

    @property
    def cards_row(self) -> Box:
        """The shoe, the dealer's cards and the discards. On a deep table they lie a little way out from the tray."""
        top = self.height - _TRAY * self.unit - self.cards_height
        spare = top - self.band_y(self.width / 2) - (self.band + self.bead) / 2 - _NAME * self.unit
        return Box(self.tray_row.x, top - spare * 0.22, self.middle, self.cards_height)

    @property
    def cards_place(self) -> Box:
        """Between the shoe and the discards."""
        row = self.cards_row
        return row.at_most(row.width - 2 * (SHOE_WIDTH + 8) * self.unit, row.height)

    def dealer_box(self, *, poker: bool) -> Box:
        place = self.cards_place
        return place.at_most(min(place.height * (2.9 if poker else 1.56), place.width * 0.66), place.height)

    def wing(self, *, right: bool) -> tuple[float, float]:
        """The left and right of a corner beside the dealer."""
        outer, inner = self.side + 8 * self.unit, self.tray_row.x - 7 * self.unit
        return (self.width - inner, self.width - outer) if right else (outer, inner)

    @property
    def foot(self) -> float:
        """How far down the corners can be printed."""
        return self.height - self.ledge - 4 * self.unit
