"""A file that one window is working on, and that any other must leave alone."""

from collections.abc import Callable
from pathlib import Path
from typing import Protocol


class Claim(Protocol):
    path: Path

    def take(self) -> bool: ...

    def release(self) -> None: ...


ClaimOn = Callable[[Path], Claim]  # the window supplies it, because the lock is Qt's
