"""The chips in the tray, and how an amount is cut from them."""

from collections.abc import Iterable
from typing import NamedTuple

from dealerpad.engine.money import ZERO, Money, dollars

STACK_HEIGHT = 20


class Chip(NamedTuple):
    value: Money
    color: str
    proved_in: int  # a stack is proved by cutting it into piles of this many


CHIPS = (
    Chip(Money(1000), "orange", 5),
    Chip(Money(500), "purple", 4),
    Chip(Money(100), "black", 5),
    Chip(Money(25), "green", 4),
    Chip(Money(5), "red", 5),
    Chip(Money("2.50"), "pink", 5),
    Chip(Money(1), "white", 5),
    Chip(Money("0.50"), "silver", 5),
)
PINK, HALF_DOLLAR = CHIPS[5], CHIPS[-1]

Stack = tuple[Chip, ...]  # from the bottom up


class Cut(NamedTuple):
    piles: tuple[tuple[Chip, int], ...]  # highest first, as they go in a stack from the bottom
    coins: Money  # cents that no chip can make

    def __str__(self) -> str:
        parts = [f"{count:,} × {dollars(chip.value)}" for chip, count in self.piles]
        return " + ".join([*parts, f"{dollars(self.coins)} in coin"] if self.coins else parts)

    @property
    def chip_count(self) -> int:
        return sum(count for _, count in self.piles)


def cut(amount: Money) -> Cut:
    """The amount as a dealer cuts it: high chips first, and a pink only to make the odd 50 cents."""
    piles = []
    for chip in CHIPS:
        if chip is PINK and amount % 1 < HALF_DOLLAR.value:
            continue
        count, amount = divmod(amount, chip.value)
        if count:
            piles.append((chip, int(count)))
    return Cut(tuple(piles), amount)


def worth(chips: Iterable[Chip]) -> Money:
    return sum((chip.value for chip in chips), ZERO)
