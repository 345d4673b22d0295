"""Exact dollars, and the ways a dealer says them."""

from decimal import ROUND_DOWN, Decimal
from functools import lru_cache

Money = Decimal
ZERO = Money(0)
CENT = Money("0.01")
LARGEST_AMOUNT = Money(1_000_000_000)


def whole_cents(amount: Money) -> Money:
    """A fraction of a cent is dropped, never rounded."""
    return amount.quantize(CENT, ROUND_DOWN)


def to_chip(amount: Money, chip: Money, *, up: bool = False) -> Money:
    odd = amount % chip
    return amount - odd + (chip if up and odd else ZERO)


@lru_cache(maxsize=1024)
def dollars(amount: Money) -> str:
    """$1,250 or $37.50: cents only where there are some."""
    size = abs(amount)
    figure = f"{size:,.2f}" if size % 1 else f"{size:,.0f}"
    return f"-${figure}" if amount < 0 else f"${figure}"


def two_decimals(amount: Money) -> str:
    """The form in JSON and CSV. Adding zero turns -0 into 0."""
    return f"{amount + ZERO:.2f}"


def plain(amount: Decimal) -> str:
    """The form in files: 25 or 7.50."""
    return two_decimals(amount).removesuffix(".00")
