"""A damaged records file is set aside whole, and what can still be read of it starts the new one."""

import re
import sqlite3
from collections import deque
from collections.abc import Iterator
from contextlib import closing, suppress
from datetime import date
from pathlib import Path
from typing import Any

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.disk import free_path, move
from dealerpad.records import clock, tallies
from dealerpad.records.connections import (
    DamageError,
    connect,
    connect_to_read,
    error_code,
    migrate,
    tables_of,
    version_of,
)
from dealerpad.records.schema import ENTRY_COLUMNS, KEPT_HERE, Migrations

_PARENTS_FIRST = ("trainees", "uids", "former_names", "skills", *ENTRY_COLUMNS, "log", "renames", *KEPT_HERE)
_GARBLED = re.compile(  # these have no code of their own
    "Could not decode|no such (column|table)|has no column|unknown function|foreign key mismatch|unsupported file"
)
_LONGEST_GAP = 20_000  # unreadable rows in a run, after which the rest of a table is given up


def is_damage(error: Exception) -> bool:
    """As against a full disk or a busy file, which are no reason to set anything aside."""
    if not isinstance(error, sqlite3.Error):
        # A garbled value can pass SQLite and trip the code that reads it. The file is checked before it is moved.
        return not isinstance(error, DealerPadError)
    is_corrupt = error_code(error) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
    return is_corrupt or isinstance(error, DamageError) or bool(_GARBLED.search(str(error)))


def check_length(db: sqlite3.Connection) -> None:
    """SQLite reads the missing end of a page as zeros, and says nothing."""
    query = "SELECT file, page_count * page_size FROM pragma_database_list, pragma_page_count, pragma_page_size"
    with closing(db.execute(query)) as found:
        file, length = found.fetchone()
    # Whole pages that are missing SQLite notices itself, and a write in another window adds only whole ones.
    if file and (size := Path(file).stat().st_size) < length and size % db.execute("PRAGMA page_size").fetchone()[0]:
        raise DamageError("it is cut short")


def check(db: sqlite3.Connection) -> None:
    check_length(db)
    (verdict,) = db.execute("PRAGMA quick_check(1)").fetchone()
    if verdict != "ok":
        raise DamageError(verdict)
    if db.execute("PRAGMA foreign_key_check").fetchone():
        raise DamageError("its tables do not agree")


def check_throughout(db: sqlite3.Connection, migrations: Migrations) -> None:
    """Slower than `check`: it also compares the indexes, and reads every column that this version should have."""
    check(db)
    if db.execute("PRAGMA integrity_check(1)").fetchone() != ("ok",):
        raise DamageError("its indexes do not agree")
    with closing(connect(":memory:")) as model:
        migrate(model, migrations[: version_of(db)])
        for (table,) in model.execute("SELECT name FROM sqlite_master WHERE type = 'table'"):
            columns = ", ".join(name for (name,) in model.execute("SELECT name FROM pragma_table_info(?)", (table,)))
            deque(db.execute(f"SELECT {columns} FROM {table}"), maxlen=0)


def set_aside(path: Path, migrations: Migrations) -> str:
    """Gives what to tell the user, or nothing where another window has already mended it."""
    if not path.exists() or _is_sound(path, migrations):
        return ""
    aside = free_path(path.with_name(f"records-damaged-{date.today()}.sqlite"))
    move(path, aside)
    with suppress(FileNotFoundError):
        move(Path(f"{path}-journal"), Path(f"{aside}-journal"))
    try:
        rescued = _rescue(aside, path, migrations)
    except (sqlite3.Error, UnicodeError):
        rescued = 0
    outcome = (
        f"{rescued:,} answers could be read from it and were kept" if rescued else "No answers could be read from it"
    )
    return f"The records file was damaged, so it was set aside as {aside}. {outcome}."


def _is_sound(path: Path, migrations: Migrations) -> bool:
    try:
        with closing(connect_to_read(path)) as db:
            check_throughout(db, migrations)
    except (sqlite3.DatabaseError, UnicodeError) as error:
        if not is_damage(error):
            raise
        return False
    return True


def _rescue(damaged: Path, path: Path, migrations: Migrations) -> int:
    with closing(connect_to_read(damaged)) as old, closing(connect(path)) as db:
        old.execute("PRAGMA writable_schema = ON")  # without this, SQLite will not open a file that is cut short
        migrate(db, migrations[: version_of(old)])
        db.execute("BEGIN IMMEDIATE")
        present = tables_of(db)  # an older file has fewer
        for table in filter(present.__contains__, _PARENTS_FIRST):
            for row in _readable_rows(old, table):
                with suppress(sqlite3.IntegrityError):
                    db.execute(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", row)
        db.commit()
        migrate(db, migrations)
        db.execute("BEGIN IMMEDIATE")
        clock.settle(db)
        tallies.recount(db, db.execute("SELECT DISTINCT trainee, skill FROM answers").fetchall())
        db.commit()
        return int(db.execute("SELECT count(*) FROM answers").fetchone()[0])


def _readable_rows(db: sqlite3.Connection, table: str) -> Iterator[list[Any]]:
    """Steps over each row that cannot be read."""
    start = gap = 0
    while gap < _LONGEST_GAP:
        try:
            found = db.execute(f"SELECT rowid, * FROM {table} WHERE rowid >= ? LIMIT 1", (start,)).fetchone()
        except sqlite3.DatabaseError:
            start, gap = start + 1, gap + 1
            continue
        if found is None:
            return
        rowid, *row = found
        start, gap = max(start, rowid) + 1, (0 if rowid >= start else gap + 1)
        yield row
