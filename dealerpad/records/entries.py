"""Answers, exam sittings, score sheets, lessons and audition dates on their way into the records."""

import json
import os
import sqlite3
from collections.abc import Iterable
from datetime import date, datetime
from itertools import count
from typing import NamedTuple

from dealerpad.engine.money import CENT, Money
from dealerpad.records import clock, renames, tallies
from dealerpad.records.renames import PaytableRenamed
from dealerpad.records.roster import row_of
from dealerpad.records.schema import ENTRY_COLUMNS, GUEST_ROW
from dealerpad.records.sheet_text import sheet_text
from dealerpad.training.answers import Answer, AuditionDate, ExamSummary, LessonDone, SittingBegun, SittingEnded, Skill
from dealerpad.training.audition.sheet import ScoreSheet

# The file's own bounds. A value past them is cut to fit, so that one odd answer cannot hold up the rest.
_LONGEST = 1_000_000_000
_MOST_CENTS = 10_000_000_000_000

Recorded = Answer | ExamSummary | SittingBegun | SittingEnded | ScoreSheet | LessonDone | AuditionDate | PaytableRenamed
_TABLES = {
    Answer: "answers",
    ExamSummary: "sittings",
    SittingBegun: "tries",
    SittingEnded: "sittings",
    ScoreSheet: "sheets",
    LessonDone: "lessons",
    AuditionDate: "audition_dates",
}
_stamped = count()


class Entry(NamedTuple):
    uid: bytes  # the same on every computer, so saving or merging it twice changes nothing
    trainee: str | None  # a Trainee.uid, or None for the guest
    at: int
    day: date
    what: Recorded


def stamp(trainee: str | None, what: Recorded, when: datetime | None = None) -> Entry:
    when = when or datetime.now()
    microseconds = max(0, round(when.timestamp() * 1_000_000))
    # The time and then a count order the answers of one millisecond. Windows' clock can stand still for 16 of them.
    fresh = microseconds.to_bytes(7, "big") + (next(_stamped) % 2**24).to_bytes(3, "big") + os.urandom(6)
    uid = what.uid if isinstance(what, SittingBegun | SittingEnded) else fresh
    return Entry(uid, trainee, microseconds // 1000, when.date(), what)


def to_cents(amount: Money) -> int:
    return max(-_MOST_CENTS, min(int(amount / CENT), _MOST_CENTS))


def from_cents(cents: int) -> Money:
    return int(cents) * CENT


def save(db: sqlite3.Connection, entries: Iterable[Entry]) -> None:
    """Where another window has removed the trainee, the guest keeps the answer."""
    queue = clock.Queue(db)
    changed = queue.moved
    for entry in entries:
        trainee = row_of(db, entry.trainee) or GUEST_ROW
        what, day = entry.what, entry.day.isoformat()
        if isinstance(what, PaytableRenamed):
            tallies.recount(db, changed)
            changed.clear()
            renames.save(db, what)
            continue
        at = queue.place(_TABLES[type(what)], trainee, entry.at)
        if isinstance(what, Answer):
            pair = trainee, skill_row(db, what.skill)
            if db.execute(insertion("answers"), (*pair, entry.uid, at, day, *_answer_values(what))).rowcount:
                changed.add(pair)
        elif not (isinstance(what, LessonDone) and _has_finished(db, trainee, what, day)):
            if isinstance(what, AuditionDate):
                at = max(at, _last_dated(db, trainee) + 1)  # it must win even where the clock is behind
            db.execute(insertion(_TABLES[type(what)]), (trainee, entry.uid, at, day, *_values(what)))
            if isinstance(what, SittingEnded) and what.result:
                db.execute(insertion("results"), (trainee, entry.uid, at, day, _storable(what.result)))
    tallies.recount(db, changed)


def insertion(table: str) -> str:
    """Takes the trainee's row, for an answer the skill's row, and then the table's ENTRY_COLUMNS."""
    columns = f"trainee, {'skill, ' if table == 'answers' else ''}{ENTRY_COLUMNS[table]}"
    return f"INSERT OR IGNORE INTO {table} ({columns}) VALUES (?{', ?' * columns.count(',')})"


def _has_finished(db: sqlite3.Connection, trainee: int, lesson: LessonDone, day: str) -> bool:
    query = "SELECT 1 FROM lessons WHERE trainee = ? AND game = ? AND title = ? AND day <= ?"
    return db.execute(query, (trainee, *_values(lesson), day)).fetchone() is not None


def _last_dated(db: sqlite3.Connection, trainee: int) -> int:
    return int(db.execute("SELECT max(at) FROM audition_dates WHERE trainee = ?", (trainee,)).fetchone()[0] or 0)


def skill_row(db: sqlite3.Connection, skill: Skill) -> int:
    words = [_storable(word) for word in skill]
    db.execute("INSERT OR IGNORE INTO skills (game, heading, name) VALUES (?, ?, ?)", words)
    return int(db.execute("SELECT id FROM skills WHERE game = ? AND heading = ? AND name = ?", words).fetchone()[0])


def skills_by_row(db: sqlite3.Connection) -> dict[int, Skill]:
    return {row: Skill(*words) for row, *words in db.execute("SELECT id, game, heading, name FROM skills")}


def is_saved(db: sqlite3.Connection, entry: Entry) -> bool:
    if isinstance(entry.what, PaytableRenamed):
        return renames.is_saved(db, entry.what)
    table = _TABLES[type(entry.what)]
    return db.execute(f"SELECT 1 FROM {table} WHERE uid = ?", (entry.uid,)).fetchone() is not None


def _answer_values(answer: Answer) -> tuple[object, ...]:
    milliseconds = max(0, min(int(answer.milliseconds), _LONGEST))
    mode, table, mistake, replay = map(_storable, (answer.mode, answer.table, answer.mistake, answer.replay))
    return bool(answer.right), milliseconds, mode, table, to_cents(answer.overpaid), mistake, answer.seat, replay


def _values(
    what: ExamSummary | SittingBegun | SittingEnded | ScoreSheet | LessonDone | AuditionDate,
) -> tuple[object, ...]:
    if isinstance(what, SittingBegun):
        return *map(_storable, (what.exam, what.fingerprint, what.game, what.table)), what.questions
    if isinstance(what, SittingEnded):
        return _sitting_values(what.summary)
    if isinstance(what, ExamSummary):
        return _sitting_values(what)
    game = _storable(what.game)
    if isinstance(what, ScoreSheet):
        return game, what.passed, json.dumps(what.paytables), json.dumps(what.marks), sheet_text(what)
    if isinstance(what, LessonDone):
        return game, _storable(what.title)
    return game, what.day.isoformat() if what.day else None


def _sitting_values(sitting: ExamSummary) -> tuple[object, ...]:
    words = map(_storable, (sitting.exam, sitting.fingerprint, sitting.game, sitting.table))
    return *words, sitting.questions, sitting.right, sitting.milliseconds, bool(sitting.passed), str(sitting.ending)


def _storable(text: str) -> str:
    """SQLite refuses half of a surrogate pair, which a paste can bring."""
    return text.encode("utf-8", "replace").decode("utf-8")
