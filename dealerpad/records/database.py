"""The records file: every read and write is one transaction, and every failure a plain sentence."""

import sqlite3
import threading
from collections import deque
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import Concatenate, ParamSpec, TypeVar

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.disk import cause, free_path
from dealerpad.records import damage
from dealerpad.records.connections import connect, error_code, migrate, version_of
from dealerpad.records.schema import MIGRATIONS, Migrations

FILE_NAME = "records.sqlite"
BACKUPS = "backups"

P = ParamSpec("P")
T = TypeVar("T")

_CAUSES = {
    sqlite3.SQLITE_FULL: "The disk is full.",
    sqlite3.SQLITE_READONLY: "The data folder is read-only.",
    sqlite3.SQLITE_CANTOPEN: "The data folder is missing or read-only.",
    sqlite3.SQLITE_IOERR: "The disk is full, failing or unplugged.",
    sqlite3.SQLITE_BUSY: "Another window is busy with the records.",
}


class RecordsError(DealerPadError):
    """The records cannot be read or written just now."""


class Database:
    """No connection outlives a call, so threads and windows share the file, and a USB stick may come and go."""

    def __init__(self, folder: Path, migrations: Migrations = MIGRATIONS) -> None:
        self.path = folder / FILE_NAME
        self.notices: deque[str] = deque()  # what the user must be told, once
        self._migrations = migrations
        self._backed_up: set[int] = set()
        self._mending = threading.Lock()
        self._migrating = threading.Lock()  # the window and the writer both meet an older file as they start

    @property
    def has_history(self) -> bool:
        """Whether records are kept in this folder, or ever were. Asking writes nothing."""
        folder = self.path.parent
        return self.path.exists() or any(folder.glob("records-*")) or any(folder.glob(f"{BACKUPS}/records-*"))

    def read(self, action: Callable[Concatenate[sqlite3.Connection, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
        return self._guarded("BEGIN", lambda db: action(db, *args, **kwargs))

    def write(self, action: Callable[Concatenate[sqlite3.Connection, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Once this returns, the change is on the disk."""
        return self._guarded("BEGIN IMMEDIATE", lambda db: action(db, *args, **kwargs))

    def check(self) -> None:
        """Looks through the whole file for damage that no read has met yet."""
        self.read(damage.check)

    def _guarded(self, begin: str, action: Callable[[sqlite3.Connection], T]) -> T:
        try:
            try:
                return self._transact(begin, action)
            except (sqlite3.DatabaseError, LookupError, TypeError, ValueError) as error:
                if not damage.is_damage(error):
                    raise
            with self._mending:
                if notice := damage.set_aside(self.path, self._migrations):
                    self.notices.append(notice)
            return self._transact(begin, action)
        except sqlite3.Error as error:
            why = _CAUSES.get(error_code(error), f"The records cannot be used: {error}.")
            raise RecordsError(f"{why} The records are kept in {self.path}.") from error
        except OSError as error:
            raise RecordsError(f"The folder {self.path.parent} cannot be written to: {cause(error)}.") from error

    def _transact(self, begin: str, action: Callable[[sqlite3.Connection], T]) -> T:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with closing(connect(self.path)) as db:
            self._bring_up_to_date(db)
            db.execute(begin)
            result = action(db)
            db.commit()
            return result

    def _bring_up_to_date(self, db: sqlite3.Connection) -> None:
        while (version := version_of(db)) < len(self._migrations):
            with self._migrating:
                if version and version not in self._backed_up:  # a step that fails is tried again every few seconds
                    self._back_up(db, version)
                    self._backed_up.add(version)
                migrate(db, self._migrations[: version + 1] if version else self._migrations)
        if version > len(self._migrations):
            raise RecordsError(
                f"The records in {self.path} were saved by a newer DealerPad, and have been left as they are. "
                "Install the newer version to use them."
            )

    def _back_up(self, db: sqlite3.Connection, version: int) -> None:
        backup = free_path(self.path.with_name(f"records-version-{version}.sqlite"))
        try:
            with closing(connect(backup)) as copy:
                db.backup(copy)
        except sqlite3.Error:
            with suppress(OSError):
                backup.unlink()  # half a backup would pass for a whole one
            raise


def blank() -> sqlite3.Connection:
    """Records with nobody in them, to read from while the file cannot be opened."""
    db = connect(":memory:")
    migrate(db, MIGRATIONS)
    return db
