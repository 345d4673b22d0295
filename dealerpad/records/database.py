"""The records file: every read and write is one transaction, and every failure a plain sentence."""

import sqlite3
import threading
from collections import deque
from collections.abc import Callable
from contextlib import ExitStack, closing, suppress
from pathlib import Path
from typing import Concatenate, ParamSpec, TypeVar

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.disk import HeldError, cause, discard, free_path, is_held
from dealerpad.records import backups, clock, damage, losses, tallies
from dealerpad.records.connections import connect, error_code, migrate, version_of
from dealerpad.records.schema import MIGRATIONS, Migrations

FILE_NAME = "records.sqlite"

P = ParamSpec("P")
T = TypeVar("T")

_CAUSES = {
    sqlite3.SQLITE_FULL: "The disk is full.",
    sqlite3.SQLITE_READONLY: "The data folder is read-only.",
    sqlite3.SQLITE_CANTOPEN: "The data folder is missing or read-only.",
    sqlite3.SQLITE_IOERR: "The disk is full, failing or unplugged.",
    sqlite3.SQLITE_BUSY: "Another window is busy with the records.",
}
_HELD = "The records are open in another program, or in another window. Close them there."


class RecordsError(DealerPadError):
    """The records cannot be read or written just now."""


class Database:
    """No connection outlives a call, so threads and windows share the file, and a USB stick may come and go."""

    def __init__(self, folder: Path, migrations: Migrations = MIGRATIONS) -> None:
        self.path = folder / FILE_NAME
        self.notices: deque[str] = deque()  # what the user must be told, once
        self.changes = 0  # the transactions that changed anything
        self._migrations = migrations
        self._being_made = folder / f"{FILE_NAME}-new"
        self._has_copied = self._was_there = False
        self._loss = ""  # one that is not in the log yet
        self._opening = threading.Lock()  # the window and the writer both meet an older or a lost file as they start
        self._copying = threading.RLock()  # Windows cannot set aside a file that a backup is reading

    @property
    def has_history(self) -> bool:
        """Whether records are kept in this folder, or ever were. Asking writes nothing."""
        folder = self.path.parent
        return self.path.exists() or any(folder.glob("records-*")) or bool(backups.dated(folder))

    def read(self, action: Callable[Concatenate[sqlite3.Connection, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
        return self._guarded("BEGIN", lambda db: action(db, *args, **kwargs))

    def write(self, action: Callable[Concatenate[sqlite3.Connection, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Once this returns, the change is on the disk."""
        return self._guarded("BEGIN IMMEDIATE", lambda db: action(db, *args, **kwargs))

    def check(self) -> None:
        """Looks through the whole file for damage that no read has met yet."""
        self.read(damage.check)

    def back_up(self, *, only_for_guards: bool = False) -> bool:
        """Makes a dated backup if anything has changed since the last, or anything that guards the marks."""
        folder = self.path.parent
        with self._copying:
            if not self.read(_is_backup_due, folder, only_for_guards):
                return False
            if is_made := self.read(backups.copy, self.write(backups.announce, folder)):
                backups.thin(folder)
        return is_made

    def _guarded(self, begin: str, action: Callable[[sqlite3.Connection], T]) -> T:
        try:
            try:
                return self._transact(begin, action)
            except (sqlite3.DatabaseError, LookupError, TypeError, ValueError) as error:
                if not damage.is_damage(error):
                    raise
            with self._copying, self._opening:
                if notice := damage.set_aside(self.path, self._migrations):
                    self.notices.append(notice)
                    self._loss = losses.DAMAGED
            return self._transact(begin, action)
        except sqlite3.Error as error:
            why = _CAUSES.get(error_code(error), f"The records cannot be used: {error}.")
            if is_held(self.path, against_sharing=True):
                why = _HELD
            raise RecordsError(f"{why} The records are kept in {self.path}.") from error
        except HeldError as error:
            raise RecordsError(f"{_HELD} The records are kept in {self.path}.") from error
        except PermissionError as error:
            raise RecordsError(f"The folder {self.path.parent} cannot be written to: it is read-only.") from error
        except OSError as error:
            raise RecordsError(f"The folder {self.path.parent} cannot be written to: {cause(error)}.") from error

    def _transact(self, begin: str, action: Callable[[sqlite3.Connection], T]) -> T:
        with closing(self._open()) as db:
            before = db.total_changes
            db.execute(begin)
            result = action(db)
            is_kept = db.in_transaction and db.total_changes > before
            db.commit()
            self.changes += is_kept
            return result

    def _open(self) -> sqlite3.Connection:
        """The file, whole and up to date. A loss has been met before anything is read from it."""
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with self._opening, ExitStack() as on_failure:
            is_new = self._look_for_file()
            db = on_failure.enter_context(closing(connect(self.path)))
            damage.check_length(db)
            self._bring_up_to_date(db)
            if self._loss or losses.is_replaced(db, self.path.parent):
                self._meet_loss(db)
            if is_new:
                discard(self._being_made)
            self._was_there = True
            on_failure.pop_all()
        return db

    def _look_for_file(self) -> bool:
        """True if it is yet to be made. A new file is empty for a moment too, so a note beside it says that it is."""
        is_there = self.path.is_file()  # asked first, as the note is made before the file and taken away after
        if self._size():
            return self._being_made.exists()
        if not self._being_made.exists() and not self._size():
            if is_there:
                self._loss = self._loss or losses.EMPTY
            elif self._was_there or backups.every(self.path.parent):
                self._loss = self._loss or losses.MISSING
            self._being_made.touch()
        return True

    def _size(self) -> int:
        with suppress(FileNotFoundError):
            return self.path.stat().st_size or self.path.is_dir()
        return 0

    def _meet_loss(self, db: sqlite3.Connection) -> None:
        db.execute("BEGIN IMMEDIATE")
        notice = losses.meet(db, self.path.parent, self._loss or losses.REPLACED)
        db.commit()
        if notice and self._loss != losses.DAMAGED:  # of which more has been said
            self.notices.append(notice)
        self._loss = ""
        self.changes += 1

    def _bring_up_to_date(self, db: sqlite3.Connection) -> None:
        version = version_of(db)
        if version > len(self._migrations):
            raise RecordsError(
                f"The records in {self.path} were saved by a newer DealerPad, and have been left as they are. "
                "Install the newer version to use them."
            )
        if version == len(self._migrations):
            return
        if version and not self._has_copied:  # a step that fails is tried again every few seconds
            self._copy_before_migration(db, version)
            self._has_copied = True
        migrate(db, self._migrations)
        if version:
            db.execute("BEGIN IMMEDIATE")
            tallies.recount(db, clock.settle(db))
            db.commit()

    def _copy_before_migration(self, db: sqlite3.Connection, version: int) -> None:
        backup = free_path(self.path.with_name(f"records-version-{version}.sqlite"))
        try:
            with closing(connect(backup)) as copy:
                db.backup(copy)
        except sqlite3.Error:
            discard(backup)  # half a backup would pass for a whole one
            raise


def _is_backup_due(db: sqlite3.Connection, folder: Path, only_for_guards: bool) -> bool:
    now = backups.state_of(db)
    then = next((backups.state_at(db, latest) for latest in backups.dated(folder)), None)
    if then is None:
        return any(now)
    return now.guards != then.guards if only_for_guards else now != then


def blank() -> sqlite3.Connection:
    """Records with nobody in them, to read from while the file cannot be opened."""
    db = connect(":memory:")
    migrate(db, MIGRATIONS)
    return db
