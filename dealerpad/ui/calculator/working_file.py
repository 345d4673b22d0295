"""The round in progress, kept on disk so that it outlives a crash."""

from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.disputes import copy_of, dispute_folder, dispute_from, write_dispute
from dealerpad.files.library import Library
from dealerpad.files.rounds import one_round
from dealerpad.files.saving import remove, save
from dealerpad.ui.calculator.draft import Draft, draft_of
from dealerpad.ui.calculator.keeping import is_in_data_folder, opened

_STEM = "calculator"


class WorkingFile:
    """A window that finds another's round in its file takes a new file. A lock would slow every start."""

    def __init__(self, library: Library) -> None:
        self._library = library
        *self.others, self._path = self._left_behind() or [library.home / f"{_STEM}.yaml"]
        self._seen = _content(self._path)

    @property
    def is_intact(self) -> bool:
        """Whether it is as this window last read or wrote it."""
        return _content(self._path) == self._seen

    def restore(self) -> Draft | None:
        """The latest round that was in progress. One that cannot be read is set aside, so nothing overwrites it."""
        if self._seen is None:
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
        if _content(self._path) not in (None, self._seen):
            self._path, self._seen = self._free_path(_STEM), None
        if draft.round.seats or draft.round.dealer or draft.dispute.is_opened:
            name = draft.filed.path.name if draft.filed and is_in_data_folder(draft.filed, self._library) else ""
            save(self._path, write_dispute(draft.dispute, name))
        else:
            remove(self._path)
        self._seen = _content(self._path)

    def _left_behind(self) -> list[Path]:
        """Oldest first."""
        home = self._library.home
        try:
            paths = [home / f"{_STEM}.yaml", *home.glob(f"{_STEM}-[0-9]*.yaml")]
            return sorted(filter(Path.is_file, paths), key=lambda path: path.stat().st_mtime_ns)
        except OSError:
            return []

    def _set_aside(self) -> Path:
        try:
            return self._path.rename(self._free_path(f"{_STEM}-unreadable"))
        except OSError:
            return self._path
        finally:
            self._seen = None  # if it is still there, it is not this window's to replace

    def _free_path(self, stem: str) -> Path:
        paths = (self._library.home / f"{stem}{f'-{number}' if number > 1 else ''}.yaml" for number in count(1))
        return next(path for path in paths if _content(path) is None)


def _content(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None
