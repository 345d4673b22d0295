"""Answers and exam sittings on their way into the records."""

import os
import sqlite3
from collections.abc import Iterable
from datetime import date, datetime
from typing import NamedTuple

from dealerpad.engine.money import CENT, Money
from dealerpad.records import tallies
from dealerpad.records.roster import row_of
from dealerpad.records.schema import ANSWER_COLUMNS, GUEST_ROW, SITTING_COLUMNS
from dealerpad.training.answers import Answer, ExamSummary, Skill

# The file's own bounds. A value past them is cut to fit, so that one odd answer cannot hold up the rest.
_LONGEST = 1_000_000_000
_MOST_CENTS = 10_000_000_000_000

ADD_ANSWER = f"INSERT OR IGNORE INTO answers (trainee, skill, {ANSWER_COLUMNS}) VALUES ({', '.join('?' * 13)})"
ADD_SITTING = f"INSERT OR IGNORE INTO sittings (trainee, {SITTING_COLUMNS}) VALUES ({', '.join('?' * 13)})"


class Entry(NamedTuple):
    uid: bytes  # the same on every computer, so saving or merging it twice changes nothing
    trainee: str | None  # a Trainee.uid, or None for the guest
    at: int
    day: date
    what: Answer | ExamSummary


def stamp(trainee: str | None, what: Answer | ExamSummary, when: datetime | None = None) -> Entry:
    when = when or datetime.now()
    microseconds = max(0, round(when.timestamp() * 1_000_000))
    # The time comes first, which orders answers that are given within one millisecond.
    return Entry(microseconds.to_bytes(7, "big") + os.urandom(9), trainee, microseconds // 1000, when.date(), what)


def to_cents(amount: Money) -> int:
    return max(-_MOST_CENTS, min(int(amount / CENT), _MOST_CENTS))


def from_cents(cents: int) -> Money:
    return int(cents) * CENT


def save(db: sqlite3.Connection, entries: Iterable[Entry]) -> None:
    """Where another window has removed the trainee, the guest keeps the answer."""
    changed = set()
    for entry in entries:
        trainee = row_of(db, entry.trainee) or GUEST_ROW
        head = entry.uid, entry.at, entry.day.isoformat()
        if isinstance(entry.what, ExamSummary):
            db.execute(ADD_SITTING, (trainee, *head, *_sitting_values(entry.what)))
            continue
        pair = trainee, skill_row(db, entry.what.skill)
        if db.execute(ADD_ANSWER, (*pair, *head, *_answer_values(entry.what))).rowcount:
            changed.add(pair)
    tallies.recount(db, changed)


def skill_row(db: sqlite3.Connection, skill: Skill) -> int:
    words = [_storable(word) for word in skill]
    db.execute("INSERT OR IGNORE INTO skills (game, heading, name) VALUES (?, ?, ?)", words)
    return int(db.execute("SELECT id FROM skills WHERE game = ? AND heading = ? AND name = ?", words).fetchone()[0])


def skills_by_row(db: sqlite3.Connection) -> dict[int, Skill]:
    return {row: Skill(*words) for row, *words in db.execute("SELECT id, game, heading, name FROM skills")}


def is_saved(db: sqlite3.Connection, entry: Entry) -> bool:
    table = "sittings" if isinstance(entry.what, ExamSummary) else "answers"
    return db.execute(f"SELECT 1 FROM {table} WHERE uid = ?", (entry.uid,)).fetchone() is not None


def _answer_values(answer: Answer) -> tuple[object, ...]:
    milliseconds = max(0, min(int(answer.milliseconds), _LONGEST))
    mode, table, mistake, replay = map(_storable, (answer.mode, answer.table, answer.mistake, answer.replay))
    return bool(answer.right), milliseconds, mode, table, to_cents(answer.overpaid), mistake, answer.seat, replay


def _sitting_values(sitting: ExamSummary) -> tuple[object, ...]:
    words = map(_storable, (sitting.exam, sitting.fingerprint, sitting.game, sitting.table))
    return *words, sitting.questions, sitting.right, sitting.milliseconds, bool(sitting.passed), str(sitting.ending)


def _storable(text: str) -> str:
    """SQLite refuses half of a surrogate pair, which a paste can bring."""
    return text.encode("utf-8", "replace").decode("utf-8")
