"""What an instructor should know was done at a computer. No line of it can be taken back, and exports carry it."""

import os
import sqlite3
from collections.abc import Iterable
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.plurals import counted


class Kind(StrEnum):
    """Records store these words, so they never change."""

    PIN = "pin"
    PIN_RESET = "pin reset"  # the instructor's, by somebody who did not know it
    EXAM = "exam"
    ANSWERS_SEEN = "answers seen"  # its words hold the exam's code
    TRAINEE = "trainee"
    RECORDS = "records"


class Line(NamedTuple):
    when: datetime
    kind: str
    words: str
    about: str  # the Trainee.uid that it concerns, if any
    merged_from: str  # the export that brought it; empty for what was done here


def note(db: sqlite3.Connection, kind: Kind, words: str, about: str = "") -> None:
    """`words` must name no trainee, since the line outlives them."""
    now = datetime.now()
    moment = max(0, int(now.timestamp() * 1000)), now.date().isoformat()
    db.execute("INSERT INTO log VALUES (?, ?, ?, ?, ?, ?, '')", (os.urandom(16), *moment, kind.value, words, about))


def lines(db: sqlite3.Connection) -> list[Line]:
    """The latest to arrive comes first, whatever its clock said."""
    rows = db.execute("SELECT at, kind, words, about, merged_from FROM log ORDER BY rowid DESC")
    return [Line(datetime.fromtimestamp(at / 1000), *rest) for at, *rest in rows]


def bring_in(db: sqlite3.Connection, other: sqlite3.Connection, file_name: str) -> None:
    theirs = other.execute("SELECT uid, at, day, kind, words, about, ? FROM log ORDER BY rowid", (file_name,))
    db.executemany("INSERT OR IGNORE INTO log VALUES (?, ?, ?, ?, ?, ?, ?)", theirs)


def count_new(db: sqlite3.Connection, other: sqlite3.Connection) -> int:
    return len(set(other.execute("SELECT uid FROM log")) - set(db.execute("SELECT uid FROM log")))


def resets_in_words(log: Iterable[Line], *, here_only: bool = False) -> str:
    resets = [line for line in log if line.kind == Kind.PIN_RESET and not (here_only and line.merged_from)]
    if not resets:
        return ""
    last = resets[0]
    where = f", at the computer of {last.merged_from}" if last.merged_from else ""
    times = f" {counted(len(resets), 'time')}, last" if len(resets) > 1 else ""
    return f"The instructor's PIN was reset{times} on {last.when:%Y-%m-%d at %H:%M}{where}."
