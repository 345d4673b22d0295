"""What a plan is made of."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from PySide6.QtCore import QRectF

from dealerpad.training.spots import Spot
from dealerpad.ui.felt.art.brush import Art


class Box(NamedTuple):
    """A rectangle that can be hashed, as Qt's cannot."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def middle(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2

    @property
    def rect(self) -> QRectF:
        return QRectF(*self)

    def holds(self, x: float, y: float) -> bool:
        return self.x <= x < self.x + self.width and self.y <= y < self.y + self.height

    def cut_top(self, height: float) -> tuple["Box", "Box"]:
        x, y, width, whole = self
        return Box(x, y, width, height), Box(x, y + height, width, whole - height)

    def cut_bottom(self, height: float) -> tuple["Box", "Box"]:
        return self.cut_top(self.height - height)

    def cut_left(self, width: float) -> tuple["Box", "Box"]:
        x, y, whole, height = self
        return Box(x, y, width, height), Box(x + width, y, whole - width, height)

    def columns(self, count: int) -> list["Box"]:
        width = self.width / count
        return [Box(self.x + index * width, self.y, width, self.height) for index in range(count)]

    def rows(self, count: int) -> list["Box"]:
        height = self.height / count
        return [Box(self.x, self.y + index * height, self.width, height) for index in range(count)]

    def at_most(self, width: float, height: float, down: float = 0.5) -> "Box":
        """A box no larger than this inside it, centered across; `down` runs from 0, the top, to 1, the bottom."""
        width, height = min(width, self.width), min(height, self.height)
        return Box(self.x + (self.width - width) / 2, self.y + (self.height - height) * down, width, height)

    def inset(self, by: float) -> "Box":
        by = min(by, self.width / 4, self.height / 4)
        return Box(self.x + by, self.y + by, self.width - 2 * by, self.height - 2 * by)


class Layer(IntEnum):
    PRINT = 0
    CARDS = 100  # each card of a hand lies one higher than the last
    CHIPS = 200
    HALOS = 250
    WORDS = 300
    FLYING = 400


class Travel(NamedTuple):
    """How a piece arrives and leaves, when the felt is animated."""

    source: Spot
    sink: Spot
    token: Hashable = None  # a piece that goes and one that comes with the same token are one thing, moved


class Piece(NamedTuple):
    key: Hashable  # the same from one layout to the next while it is the same thing
    box: Box
    art: Art
    layer: int = Layer.PRINT
    travel: Travel | None = None


@dataclass(eq=False)
class Group:
    """One part of the table, such as a seat. Groups are cached, so an unchanged part is the same object."""

    pieces: list[Piece] = field(default_factory=list)
    places: dict[Spot, Box] = field(default_factory=dict)  # where two overlap, the later one is on top
