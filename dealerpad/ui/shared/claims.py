"""A claim on a file, held with Qt's lock."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile


class FileClaim:
    """The system lets go of it when its window ends, even by a crash."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # it may rightly be held for hours

    def take(self) -> bool:
        """False only where another window has it. A folder that takes no lock takes no other writing either."""
        with suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        # Qt cannot judge a lock left by another computer, as on a USB stick, but it removes none that is still held.
        taken = self._lock.tryLock(0) or (self._lock.removeStaleLockFile() and self._lock.tryLock(0))
        return taken or self._lock.error() != QLockFile.LockError.LockFailedError

    def release(self) -> None:
        self._lock.unlock()
