"""The dated copies of the records file: listing them, making one, and thinning the old ones."""

import os
import re
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, suppress
from datetime import date
from pathlib import Path
from typing import NamedTuple

from dealerpad.engine.plurals import counted
from dealerpad.files.disk import discard, move
from dealerpad.records import damage
from dealerpad.records.connections import connect, connect_to_read, tables_of, version_of
from dealerpad.records.schema import ENTRY_COLUMNS, GUEST_ROW, KEPT_HERE

FOLDER = "backups"
LATEST_KEPT, MONTHS_KEPT = 7, 6
OFFERED, HELD = ".offered", ".held"  # the suffixes of a note beside a backup from just before a loss

# They are ordered by their number and never by their date, which may be wrong.
_NAME = re.compile(r"records-([0-9]+)-([0-9]{4}-[0-9]{2}-[0-9]{2})-[0-9a-f]{6}\.sqlite")
_ABANDONED = 3600  # seconds, after which a half-made copy is no other window's


class Backup(NamedTuple):
    number: int  # 0 for the copy that was made before a migration
    day: date
    path: Path

    @property
    def date_in_words(self) -> str:
        return f"{self.day:%B} {self.day.day}, {self.day.year}"

    def note(self, suffix: str) -> Path:
        return self.path.with_suffix(suffix)


class Contents(NamedTuple):
    trainees: int
    answers: int
    sittings: int
    sheets: int

    def __str__(self) -> str:
        *firsts, last = map(counted, self, ("trainee", "answer", "exam", "audition"))
        return f"{', '.join(firsts)} and {last}"


class State(NamedTuple):
    """Enough of the records to tell whether they have changed."""

    guards: str  # the PINs, the tries used and the log
    entries: str


def dated(folder: Path) -> list[Backup]:
    """The latest first."""
    found = []
    with suppress(OSError):
        for path in (folder / FOLDER).iterdir():
            if name := _NAME.fullmatch(path.name):
                with suppress(ValueError):
                    found.append(Backup(int(name[1]), date.fromisoformat(name[2]), path))
    return sorted(found, reverse=True)


def every(folder: Path) -> list[Backup]:
    """With the copies made before migrations, which come last."""
    older = [
        Backup(0, date.fromtimestamp(path.stat().st_mtime), path) for path in folder.glob("records-version-*.sqlite")
    ]
    return dated(folder) + sorted(older, reverse=True)


def contents(backup: Backup, *, checked: bool = True) -> Contents | None:
    """None for one that is damaged."""
    try:
        with closing(connect_to_read(backup.path)) as db:
            if checked:
                damage.check(db)
            return contents_of(db) if version_of(db) else None
    except (sqlite3.Error, OSError, UnicodeError):
        return None


def good(folder: Path) -> Iterator[tuple[Backup, Contents]]:
    return ((backup, held) for backup in every(folder) if (held := contents(backup)) is not None)


def contents_of(db: sqlite3.Connection) -> Contents:
    sheets = "(SELECT count(*) FROM sheets)" if "sheets" in tables_of(db) else "0"
    query = f"""SELECT (SELECT count(*) FROM trainees WHERE id != {GUEST_ROW}),
        (SELECT coalesce(sum(answered), 0) FROM tallies), (SELECT count(*) FROM sittings), {sheets}"""
    return Contents(*db.execute(query).fetchone())


def state_of(db: sqlite3.Connection) -> State:
    def counts(*tables: str) -> list[int]:
        return [db.execute(f"SELECT count(*) FROM {table}").fetchone()[0] for table in tables]

    people = db.execute("SELECT count(*) - 1, total(renamed_at + moved_at + identified_at) FROM trainees").fetchone()
    guards = counts("log", *KEPT_HERE)  # a change of PIN is a line in the log
    entries = [*people, *counts("uids", "renames", *ENTRY_COLUMNS)]
    entries += db.execute("SELECT total(trainee) FROM tallies").fetchone()  # the guest's answers may have been claimed
    return State(*(" ".join(map(str, sums)) if any(sums) else "" for sums in (guards, entries)))


def state_at(db: sqlite3.Connection, backup: Backup) -> State | None:
    found = db.execute("SELECT guards, entries FROM backed_up WHERE name = ?", (backup.path.name,)).fetchone()
    return State(*found) if found else None


def announce(db: sqlite3.Connection, folder: Path) -> Backup:
    """The records name each backup before it exists, so a file that does not know the latest is not the same file."""
    number, today = max((backup.number for backup in dated(folder)), default=0) + 1, date.today()
    name = f"records-{number:04}-{today}-{os.urandom(3).hex()}.sqlite"
    db.execute("INSERT INTO backed_up VALUES (?, ?, ?)", (name, *state_of(db)))
    return Backup(number, today, folder / FOLDER / name)


def copy(db: sqlite3.Connection, backup: Backup) -> bool:
    """It gets its name only once it is whole, sound and closed. False if the file is not the one that announced it."""
    partial = backup.note(".partial")
    partial.parent.mkdir(exist_ok=True)
    try:
        if state_at(db, backup) is None:
            return False
        with closing(connect(partial)) as made:
            made.execute("PRAGMA journal_mode = OFF")
            db.backup(made)
            db.commit()  # answers may be saved again while the copy is checked
            damage.check(made)
        move(partial, backup.path)
    finally:
        discard(partial)
    return True


def thin(folder: Path) -> None:
    """Just after a backup. Nothing goes for its age, so no clock can empty the folder."""
    backups = dated(folder)
    if len(backups) > 1 and _replaces(*backups[:2]):
        _remove(backups.pop(1))
    first_of_month = {(backup.day.year, backup.day.month): backup for backup in backups}
    for backup in set(backups[LATEST_KEPT:]) - set(list(first_of_month.values())[:MONTHS_KEPT]):
        _remove(backup)
    for partial in (folder / FOLDER).glob("records-*.partial"):
        with suppress(OSError):
            if abs(time.time() - partial.stat().st_mtime) > _ABANDONED:
                discard(partial)


def _replaces(new: Backup, old: Backup) -> bool:
    """A day needs one backup, unless the later holds less."""
    if new.day != old.day or _is_held(old):
        return False
    now, before = contents(new, checked=False), contents(old, checked=False)
    return now is not None and (before is None or all(more >= less for more, less in zip(now, before, strict=True)))


def _is_held(backup: Backup) -> bool:
    return backup.note(OFFERED).exists() or backup.note(HELD).exists()


def _remove(backup: Backup) -> None:
    if not _is_held(backup):
        discard(backup.path)
