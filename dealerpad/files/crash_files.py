"""The files in which work in progress outlives a crash. Each window claims its own, and a second's are numbered."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Protocol

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.disk import free_path, move, numbered_paths


class Claim(Protocol):
    def take(self) -> bool: ...

    def release(self) -> None: ...


ClaimOn = Callable[[Path], Claim]  # the window supplies it, because the lock is Qt's


class Slot:
    """One window's files, which any other leaves alone while it holds the claim."""

    def __init__(self, claim_on: ClaimOn, *paths: Path) -> None:
        self.paths, self.claim = paths, claim_on(paths[0])

    @property
    def is_empty(self) -> bool:
        return not any(map(os.path.isfile, self.paths))  # Path's own raises in a folder that may not be read


def slots(claim_on: ClaimOn, *paths: Path) -> Iterator[Slot]:
    """The first window's, then the second's, without end."""
    return (Slot(claim_on, *each) for each in zip(*map(numbered_paths, paths), strict=True))


def take_empty(among: Iterable[Slot]) -> Slot:
    for slot in among:
        if slot.is_empty and slot.claim.take():
            return slot
    raise DealerPadError("Too many other windows have unsaved changes.")


def set_aside(path: Path, stem: str) -> Path:
    """Moves a file that cannot be read to where nothing overwrites it, if it can be moved. Gives where it is now."""
    with suppress(OSError):
        move(path, aside := free_path(path.with_stem(f"{stem}-unreadable")))
        return aside
    return path
