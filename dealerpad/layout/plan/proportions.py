"""The proportions of cards, chips and equipment, on which the plan and the art must agree."""

from collections.abc import Sequence
from itertools import groupby

from dealerpad.engine.chips import CHIPS, STACK_HEIGHT, Stack

CARD_SHAPE, LAMMER_SHAPE, BILL_SHAPE, SIGNAL_SHAPE = 1.4, 0.66, 0.46, 1.25  # height over width
INDEX_WIDTH, INDEX_ROW = 0.40, 0.44  # what must stay uncovered, in card widths
TOP, EDGE, PITCH = 0.5, 0.17, 1.05  # in chip widths: the face, one chip's edge, and from pile to pile
PILL_TEXT = 0.84  # of the height of an amount or a tag
SILVER_STACK_ROOM = 7  # lammers
QUARTERS = 4  # of the shuffled decks
FULL = 20  # the shoe and the discards are drawn in this many steps
# The tray, from the left. The high chips sit in the middle, farthest from a reaching hand.
TUBES = tuple(CHIPS[index] for index in (7, 6, 4, 3, 2, 0, 1, 3, 4, 5))
TRAY_RIM = 0.07  # of its height
Piles = tuple[Stack, ...]


def piled(stack: Stack, height: int = STACK_HEIGHT, *, by_color: bool = False) -> Piles:
    """A stack broken down into piles of at most this height."""
    runs = [tuple(run) for _, run in groupby(stack)] if by_color else [stack]
    return tuple(run[start : start + height] for run in runs for start in range(0, len(run), height))


def proved(stack: Stack) -> Piles:
    """By color, highest first, in the piles that a dealer proves each color in."""
    return tuple(pile for chip in CHIPS for pile in piled((chip,) * stack.count(chip), chip.proved_in))


def piles_size(piles: Sequence[Stack]) -> tuple[float, float]:
    """In chip widths."""
    return (len(piles) - 1) * PITCH + 1, TOP + EDGE * max(map(len, piles))
