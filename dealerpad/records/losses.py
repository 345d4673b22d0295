"""Notices that the records file is not the one that was kept here, and offers the last good backup."""

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.disk import delete, move, read_bytes, save
from dealerpad.records import backups, log, roster
from dealerpad.records.backups import HELD, OFFERED, Backup
from dealerpad.records.connections import connect_to_read, tables_of
from dealerpad.records.schema import GUEST_ROW, KEPT_HERE

MISSING = "The records file was missing, so a new one was started."
EMPTY = "The records file was empty, so a new one was started."
DAMAGED = "The records file was damaged, and was set aside."
REPLACED = "The records file was replaced by another, which may lack what was kept here."


def is_replaced(db: sqlite3.Connection, folder: Path) -> bool:
    return any(backups.state_at(db, latest) is None for latest in backups.dated(folder)[:1])


def meet(db: sqlite3.Connection, folder: Path, how: str) -> str:
    """In one transaction of the new file. Gives what to tell the user, unless another window was first."""
    if how == REPLACED and not is_replaced(db, folder):
        return ""
    backup, held = next(backups.good(folder), (None, None))
    if backup is None:
        outcome = "There is no good backup. Merge an export, if you have one."
    else:
        with closing(connect_to_read(backup.path)) as old:
            # A rescued file's PINs are its own. Any other file may have been brought for the sake of its PINs.
            carry_over(db, old, overrule=how != DAMAGED)
        outcome = f"The last good backup is of {backup.date_in_words}, and holds {held}."
        with suppress(DealerPadError):  # it can still be chosen from the list
            save(backup.note(OFFERED), outcome)
    log.note(db, log.Kind.RECORDS, f"{how} {outcome}")
    for latest in backups.dated(folder)[:1]:
        db.execute("REPLACE INTO backed_up VALUES (?, 'lost', 'lost')", (latest.path.name,))
    return how if backup else f"{how} {outcome}"


def carry_over(db: sqlite3.Connection, old: sqlite3.Connection, *, overrule: bool = False) -> None:
    """What guards the marks, which losing the file must not be a way round: PINs, tries, removals and the log."""
    db.executemany(
        "INSERT OR IGNORE INTO uids VALUES (?, NULL)", old.execute("SELECT uid FROM uids WHERE trainee IS NULL")
    )
    if "pins" not in tables_of(old):  # a copy from before there were any
        return
    for table in ("log", *(kept for kept in KEPT_HERE if kept != "pins")):
        rows = old.execute(f"SELECT * FROM {table} ORDER BY rowid")
        db.executemany(f"INSERT OR IGNORE INTO {table} VALUES ({', '.join('?' * len(rows.description))})", rows)
    pins = "SELECT id, uid, hash, misses, missed_at FROM pins JOIN trainees ON id = trainee"
    for there, uid, *pin in old.execute(pins).fetchall():
        row = GUEST_ROW if there == GUEST_ROW else _keep_name(db, old, uid)
        if row is not None:
            db.execute(f"INSERT OR {'REPLACE' if overrule else 'IGNORE'} INTO pins VALUES (?, ?, ?, ?)", (row, *pin))


def _keep_name(db: sqlite3.Connection, old: sqlite3.Connection, uid: str) -> int | None:
    """A name with a PIN stays on the list, or anyone could take it."""
    trainee = roster.find(old, uid)
    if trainee and roster.row_of(db, uid) is None and not roster.was_removed(db, uid):
        query = "SELECT id FROM trainees WHERE name = ? AND class = ? AND student_id = ?"
        if namesake := db.execute(query, trainee[1:]).fetchone():
            return int(namesake[0])
        roster.insert(db, trainee)
    return roster.row_of(db, uid)


def offered(folder: Path) -> list[Backup]:
    """The latest first. There are several only where the records were lost again before anyone answered."""
    with suppress(OSError):
        return [backup for backup in backups.every(folder) if backup.note(OFFERED).exists()]
    return []


def offer_in_words(folder: Path) -> str:
    """Empty where no offer stands. Each was put in words when it was made, so no backup is opened for this."""
    with suppress(OSError):
        if notes := [read_bytes(one.note(OFFERED)).decode("utf-8", "replace") for one in offered(folder)]:
            return f"Records were lost on this computer. {' Before an earlier loss: '.join(notes)}"
    return ""


def withdraw(backup: Backup, *, is_restored: bool) -> None:
    """One that was declined is never thinned, as it may hold the only copy of a term's work."""
    with suppress(FileNotFoundError):
        move(backup.note(OFFERED), backup.note(HELD))
    if is_restored:
        delete(backup.note(HELD))
