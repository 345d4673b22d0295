"""What the product says when it cannot go on: each fault with its place and its cause."""

from collections.abc import Iterable
from typing import NamedTuple

# The keys of a round's document, such as ("seats", 2, "bets", "main"). A seat goes by its number,
# a split hand or a sensor by its position from 1.
Place = tuple[str | int, ...]


class Problem(NamedTuple):
    message: str  # a whole sentence that names the seat or the key
    place: Place = ()
    line: int | None = None  # in the file, where there is one
    advice: str = ""  # what to write in a file about it. The window has its own ways, and shows only the message.

    @property
    def in_full(self) -> str:
        return f"{self.message} {self.advice}" if self.advice else self.message

    def __str__(self) -> str:
        return self.in_full if self.line is None else f"line {self.line}: {self.in_full}"

    def within(self, whole: str) -> str:
        """With the file or the round in front: "Round 3, line 12: Seat 2, cards: ..."."""
        return f"{whole}{', ' if self.line else ': '}{self}"


class DealerPadError(ValueError):
    """Bad input of any sort. The text is fit to show to a user."""

    def __init__(self, problems: str | Iterable[Problem]) -> None:
        self.problems = (Problem(problems),) if isinstance(problems, str) else tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return " ".join(map(str, self.problems))


class UnreadableError(DealerPadError):
    """Text that is not a card, an amount, a known key or a readable file."""


class ImpossibleError(DealerPadError):
    """A round that cannot happen, or a table that the approved rules forbid."""
