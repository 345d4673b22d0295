"""What a plan is made of."""

from collections.abc import Callable, Hashable, Iterable
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.drawings import Art
from dealerpad.layout.spots import Spot

Measure = Callable[[str], float]  # the width of some words at a size of one, which only a font can tell


class Layer(IntEnum):
    PRINT = 0
    MATS = 50
    CARDS = 100  # each card of a hand lies one higher than the last
    CHIPS = 200
    HALOS = 250
    WORDS = 300
    SIGNALS = 350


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


class Group:
    """One part of the table, such as a seat. Groups are cached, so an unchanged part is the same object."""

    def __init__(self, pieces: Iterable[Piece] = ()) -> None:
        self.pieces = list(pieces)
        self.places: dict[Spot, Box] = {}  # where two overlap, the later one is on top

    @cached_property
    def bounds(self) -> Box:
        """Of its places, once they are all laid."""
        return around(*self.places.values())
