"""A count of rounds on the terminal's last line, during a long run."""

import os
import sys
from time import monotonic
from typing import BinaryIO

_FIRST_AFTER, _EVERY = 0.3, 0.1  # seconds


class Progress:
    """Writes to standard error, and only if that is a terminal."""

    def __init__(self, file: BinaryIO) -> None:
        self.file, self.shown = file, 0
        self.on = sys.stderr.isatty()
        self.shares_terminal = self.on and sys.stdout.isatty()
        self.due = monotonic() + _FIRST_AFTER

    def show(self, rounds: int) -> None:
        if self.on and monotonic() >= self.due:
            text = f"{rounds:,} rounds settled{self._share()}"
            print(f"\r{text}", end="", file=sys.stderr, flush=True)
            self.shown, self.due = len(text), monotonic() + _EVERY

    def make_room(self) -> None:
        """Before a result is printed to the same terminal."""
        if self.shares_terminal:
            self.clear()

    def clear(self) -> None:
        if self.shown:
            print(f"\r{' ' * self.shown}\r", end="", file=sys.stderr, flush=True)
            self.shown = 0

    def _share(self) -> str:
        try:
            return f" ({100 * self.file.tell() // os.fstat(self.file.fileno()).st_size}% read)"
        except (OSError, ZeroDivisionError):  # a pipe has no size
            return ""
