"""The table's shape at one size: the rail, the insurance arc, and the dealer's side."""

from math import cos, pi, sin, sqrt
from typing import NamedTuple

from dealerpad.layout.plan.box import Box

DESIGN_WIDTH, DESIGN_HEIGHT = 950, 600  # the size at which a unit is one pixel


class Frame(NamedTuple):
    width: float
    height: float
    unit: float

    @classmethod
    def of(cls, width: float, height: float) -> "Frame":
        width, height = max(width, 160), max(height, 100)
        return cls(width, height, min(width / DESIGN_WIDTH, height / DESIGN_HEIGHT))

    @property
    def rail(self) -> float:
        return 25 * self.unit

    @property
    def side(self) -> float:
        """How much of the rail shows at the left and right."""
        return 13 * self.unit

    @property
    def ledge(self) -> float:
        return 6 * self.unit

    @property
    def band(self) -> float:
        return 20 * self.unit

    @property
    def band_left(self) -> float:
        return self.side - 2

    @property
    def middle(self) -> float:
        """The width that the print, the dealer's cards and the equipment share."""
        return min(452 * self.unit + (self.width - DESIGN_WIDTH * self.unit) * 0.2, 560 * self.unit)

    @property
    def corner(self) -> float:
        return 64 * self.unit

    def _drop(self, x: float) -> float:
        return (2 * x / self.width - 1) ** 2

    def rail_y(self, x: float) -> float:
        """Where the cloth meets the rail."""
        into = max(0.0, 1 - (min(x, self.width - x) - self.side) / self.corner)
        rounding = self.corner * (1 - sqrt(max(0.0, 1 - into**2)))
        return self.rail + 4 * self.unit + 66 * self.unit * self._drop(x) + rounding

    def band_y(self, x: float) -> float:
        """The top of the insurance arc."""
        return self.height - 238 * self.unit + 54 * self.unit * self._drop(x)

    def edge(self) -> list[tuple[float, float]]:
        """The cloth's edge, from the dealer's left round to the right."""
        start = self.side + self.corner
        xs = [start - self.corner * cos(step * pi / 24) for step in range(12)]
        xs += [start + (self.width / 2 - start) * sin(step * pi / 32) for step in range(16)]
        left = [(self.side, self.height), *((x, self.rail_y(x)) for x in xs)]
        return left + [(self.width - x, y) for x, y in reversed(left)]

    def on_band(self, x: float, y: float) -> bool:
        return 0 <= y - self.band_y(x) <= self.band

    def centered(self, width: float, above: float, height: float) -> Box:
        """A box on the dealer's side whose foot is this many units above the bottom edge."""
        return Box((self.width - width) / 2, self.height - (above + height) * self.unit, width, height * self.unit)

    def wing(self, *, right: bool) -> Box:
        """A corner beside the dealer, under the arc."""
        margin = self.side + 8 * self.unit
        width = (self.width - self.middle) / 2 - margin - 6 * self.unit
        top = self.band_y(margin) + self.band + 4 * self.unit
        return Box(self.width - margin - width if right else margin, top, width, self.height - 10 * self.unit - top)
