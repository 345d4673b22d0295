"""Opening a records file, and moving it up through the schema's versions."""

import sqlite3
from pathlib import Path

from dealerpad.records.schema import APPLICATION_ID, Migrations

PATIENCE = 5.0  # seconds to wait for another window's write


class DamageError(sqlite3.DatabaseError):
    """SQLite opens the file, but it does not hold sound records."""


def connect(path: Path | str) -> sqlite3.Connection:
    """The rollback journal is kept: unlike a write-ahead log it leaves one whole file to carry away on a stick."""
    db = sqlite3.connect(path, timeout=PATIENCE, isolation_level=None)
    try:
        db.execute("PRAGMA foreign_keys = ON")
        db.execute("PRAGMA synchronous = EXTRA")
        db.execute("PRAGMA secure_delete = ON")
        db.execute("PRAGMA temp_store = MEMORY")  # so that no name reaches the computer's temporary folder
    except sqlite3.Error:
        db.close()
        raise
    return db


def connect_to_read(path: Path) -> sqlite3.Connection:
    """Never creates the file, and refuses to change it."""
    path.stat()
    db = sqlite3.connect(path, timeout=PATIENCE, isolation_level=None)
    db.execute("PRAGMA query_only = ON")
    db.execute("PRAGMA temp_store = MEMORY")
    return db


def error_code(error: sqlite3.Error) -> int:
    """SQLite's primary result code, or 0 for an error that Python raised."""
    return int(getattr(error, "sqlite_errorcode", 0)) & 0xFF


def version_of(db: sqlite3.Connection) -> int:
    """0 for a file with nothing in it yet."""
    version, application, tables = db.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_user_version, pragma_application_id"
    ).fetchone()
    if (version or tables) and (application != APPLICATION_ID or version < 1):
        raise DamageError("it holds something other than DealerPad's records")
    return int(version)


def tables_of(db: sqlite3.Connection) -> set[str]:
    return {name for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}


def migrate(db: sqlite3.Connection, migrations: Migrations) -> None:
    """One transaction for each step. The version is read under the lock, as another window may have been first."""
    while True:
        with db:
            db.execute("BEGIN IMMEDIATE")
            version = version_of(db)
            if version >= len(migrations):
                return
            # A new file is made whole at once, or another window would take it for an old one and back it up.
            reached = version + 1 if version else len(migrations)
            for step in migrations[version:reached]:
                for statement in step:
                    db.execute(statement)
            db.execute(f"PRAGMA user_version = {reached}")
