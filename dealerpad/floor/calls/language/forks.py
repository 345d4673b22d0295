"""The places where a call can be read in more than one way."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from dealerpad.floor.calls.language.tokens import WordError

T = TypeVar("T")
_MOST_READINGS = 16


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

    def pick(self, ways: Sequence[T]) -> T:
        if len(ways) == 1:
            return ways[0]
        if self._at == len(self._taken):
            self._taken.append([0, len(ways)])
        self._at += 1
        return ways[self._taken[self._at - 1][0]]

    def either(self) -> bool:
        """True in the first reading, and false in the second."""
        return self.pick((True, False))
