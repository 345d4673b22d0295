"""The round in progress, kept on disk so that it outlives a crash."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, count
from pathlib import Path

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.claims import Claim, ClaimOn
from dealerpad.files.disk import remove, save
from dealerpad.files.disputes import copy_of, dispute_folder, dispute_from, write_dispute
from dealerpad.files.library import Library
from dealerpad.files.rounds import one_round
from dealerpad.floor.calculator.dispute_file import is_in_data_folder, opened
from dealerpad.floor.calculator.draft import Draft, draft_of

_STEM = "calculator"


class WorkingFile:
    """One window's own: the newest that no open window holds, or else a new one. A second window's is numbered."""

    def __init__(self, library: Library, claim_on: ClaimOn) -> None:
        self._library, self._claim_on = library, claim_on
        left = self._left_behind()
        self._claim = self._first_free(chain(left, self._unused(_STEM)))
        self.others = [path for path in left if path != self._path]

    @property
    def _path(self) -> Path:
        return self._claim.path

    def release(self) -> None:
        self._claim.release()

    def restore(self) -> Draft | None:
        """The round that was in progress. One that cannot be read is set aside, so that nothing overwrites it."""
        if not _is_file(self._path):
            return None
        try:
            written = one_round(self._path, self._library)
            draft = draft_of(dispute_from(written))
        except DealerPadError as error:
            raise DealerPadError(
                f"The last round could not be brought back. It is in {self._set_aside()}. {error}"
            ) from None
        with suppress(DealerPadError):  # the saved dispute may have been deleted since
            if name := Path(copy_of(written)).name:
                return replace(draft, filed=opened(dispute_folder(self._library) / name, self._library).filed)
        return draft

    def keep(self, draft: Draft) -> None:
        if draft.round.seats or draft.round.dealer or draft.dispute.is_opened:
            name = draft.filed.path.name if draft.filed and is_in_data_folder(draft.filed, self._library) else ""
            save(self._path, write_dispute(draft.dispute, name))
        else:
            remove(self._path)

    def _left_behind(self) -> list[Path]:
        """Newest first."""
        home = self._library.home
        try:
            paths = [home / f"{_STEM}.yaml", *home.glob(f"{_STEM}-[0-9]*.yaml")]
            return sorted(filter(_is_file, paths), key=lambda path: -path.stat().st_mtime_ns)
        except OSError:
            return []

    def _set_aside(self) -> Path:
        path = self._path
        try:
            return path.rename(next(self._unused(f"{_STEM}-unreadable")))
        except OSError:
            self._claim = self._first_free(self._unused(_STEM))
            return path

    def _unused(self, stem: str) -> Iterator[Path]:
        paths = (self._library.home / f"{stem}{f'-{number}' if number > 1 else ''}.yaml" for number in count(1))
        return (path for path in paths if not _is_file(path))

    def _first_free(self, paths: Iterable[Path]) -> Claim:
        return next(claim for claim in map(self._claim_on, paths) if claim.take())


def _is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 (Path's own raises in a folder that may not be read)
