"""Where a hand is on the felt, and what it carries. A gesture is made of these, whatever the size or the zoom."""

from typing import NamedTuple

from dealerpad.engine.chips import Chip, Stack
from dealerpad.layout.spots import Spot


class Touch(NamedTuple):
    spot: Spot | None  # None on bare cloth
    seat: int | None  # whose part of the arc this is; None on the dealer's side
    x: float  # in seat widths, from the dealer's left
    y: float  # in seat widths, toward the dealer
    chip: Chip | None = None  # the tray's chips there


class Carried(NamedTuple):
    """What is drawn at the pointer."""

    cards: int = 0  # face down
    sideways: bool = False
    chips: Stack = ()
    lammers: int = 0
    bills: int = 0
    cut_card: bool = False
