"""The round in progress, kept on disk so that it outlives a crash."""

import os
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.crash_files import ClaimOn, Slot, set_aside, slots, take_empty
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
        self._library, left = library, _left_behind(library.home)
        self._slots = partial(slots, claim_on, library.home / f"{_STEM}.yaml")
        unheld = (slot for slot in map(partial(Slot, claim_on), left) if slot.claim.take())
        self._slot = next(unheld, None) or take_empty(self._slots())
        self.others = [path for path in left if path != self._path]

    @property
    def _path(self) -> Path:
        return self._slot.paths[0]

    def release(self) -> None:
        self._slot.claim.release()

    def restore(self) -> Draft | None:
        """The round that was in progress. One that cannot be read is set aside, so that nothing overwrites it."""
        if self._slot.is_empty:
            return None
        try:
            written = one_round(self._path, self._library)
            draft = draft_of(dispute_from(written))
        except DealerPadError as error:
            if (aside := set_aside(self._path, _STEM)) == self._path:
                self._slot = take_empty(self._slots())
            raise DealerPadError(f"The last round could not be brought back. It is in {aside}. {error}") from None
        with suppress(DealerPadError):  # the saved dispute may have been deleted since
            if name := Path(copy_of(written)).name:
                return replace(draft, filed=opened(dispute_folder(self._library) / name, self._library).filed)
        return draft

    def keep(self, draft: Draft) -> None:
        if (
            draft.round.seats
            or draft.round.dealer
            or draft.round.irregularities
            or draft.dispute.call
            or draft.dispute.is_opened
        ):
            name = draft.filed.path.name if draft.filed and is_in_data_folder(draft.filed, self._library) else ""
            save(self._path, write_dispute(draft.dispute, name))
        else:
            remove(self._path)


def _left_behind(home: Path) -> list[Path]:
    """Newest first."""
    try:
        paths = [home / f"{_STEM}.yaml", *home.glob(f"{_STEM}-[0-9]*.yaml")]
        return sorted(filter(os.path.isfile, paths), key=lambda path: -path.stat().st_mtime_ns)
    except OSError:
        return []
