"""The pieces that a call is read in, and the places where it can be read in more than one way."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from dealerpad.engine.errors import UnreadableError
from dealerpad.floor.calls.facts import SaidCard

PAUSE = ","  # any punctuation that parts one fact from the next
ROW = "row "  # with an event, it marks the first token of that row's name
_MOST_READINGS = 16


class Token(NamedTuple):
    kind: str  # as the lexicon and the grammar name it
    value: Any
    start: int  # in the text
    end: int
    text: str = ""
    after: frozenset[str] = frozenset()  # the small talk and punctuation just before it
    in_row: bool = False  # part of a row's name, so not an amount

    def follows(self, *links: str) -> bool:
        return not self.after.isdisjoint(links)

    @property
    def is_apart(self) -> bool:
        return self.follows(PAUSE, "and")

    @property
    def quoted(self) -> str:
        return f"“{''.join(letter if letter.isprintable() else '?' for letter in self.text[:40])}”"

    def as_a(self, kind: str, value: Any = None) -> "Token":
        return self._replace(kind=kind, value=value)


class Run(NamedTuple):
    """The value of a `cards` token."""

    cards: tuple[SaidCard, ...]
    spreads: bool = False  # "queen of hearts", whose suit may be that of the ranks before it too
    by_name: bool = False  # "kings" or "pair of kings", which in poker is the whole hand


class WordError(UnreadableError):
    """A call that cannot be read, because of these words."""

    def __init__(self, message: str, token: Token | None = None) -> None:
        super().__init__(message)
        self.token = token


def out_of_place(token: Token) -> WordError:
    return WordError(f"{token.quoted} is not understood there. Say it another way, or leave it out.", token)


class Forks:
    """Reads a call once for each way of taking its doubtful places."""

    def __init__(self) -> None:
        self._taken: list[list[int]] = []  # at each, the way being tried and how many there are
        self._at = 0

    def __iter__(self) -> Iterator["Forks"]:
        for _ in range(_MOST_READINGS):
            self._at = 0
            yield self
            while self._taken and self._taken[-1][0] + 1 == self._taken[-1][1]:
                self._taken.pop()
            if not self._taken:
                return
            self._taken[-1][0] += 1
        raise WordError("This reads in too many ways. Say whose each hand is, and put a comma between the facts.")

    def pick(self, ways: int) -> int:
        if ways < 2:
            return 0
        if self._at == len(self._taken):
            self._taken.append([0, ways])
        self._at += 1
        return self._taken[self._at - 1][0]

    def either(self) -> bool:
        """True in the first reading, and false in the second."""
        return not self.pick(2)
