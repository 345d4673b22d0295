"""A claim on a file, held with Qt's lock."""

import os
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile

from dealerpad.files.disk import takes_files
from dealerpad.files.folders import data_folder


class FileClaim:
    """The system lets go of it when its window ends, even by a crash."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # it may rightly be held for hours

    def take(self, patience_ms: int = 0) -> bool:
        """False only where another window has it. A folder that takes no lock takes no other writing either."""
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        # Qt cannot judge a lock left by another computer, as on a USB stick, but it removes none that is still held.
        taken = self._lock.tryLock(patience_ms) or (self._lock.removeStaleLockFile() and self._lock.tryLock(0))
        is_locked = not taken and self._lock.error() == QLockFile.LockError.LockFailedError
        return not (is_locked and takes_files(self.path.parent))  # a write-protected stick keeps an old lock for ever

    def release(self) -> None:
        self._lock.unlock()


def sitting_claim() -> FileClaim:
    """Held while an exam is sat. Every other window on the data folder closes, and none opens."""
    return FileClaim(data_folder() / "sitting.lock")


def is_exam_being_sat() -> bool:
    claim = sitting_claim()
    if not os.path.exists(claim.path):  # noqa: PTH110 (Path's own raises in a folder that may not be read)
        return False
    is_free = claim.take()
    claim.release()
    return not is_free
