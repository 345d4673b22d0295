"""Release 1 kept finished lessons among the preferences. They are moved into the records."""

import sqlite3
from collections.abc import Mapping
from datetime import date

from dealerpad.records import entries, roster
from dealerpad.records.schema import GUEST_ROW
from dealerpad.training.answers import LessonDone, Mode


def carry_over(db: sqlite3.Connection, courses: Mapping[str, object]) -> dict[str, object]:
    """Takes titles by "trainee game". Gives back those of trainees unknown here, whom a merge may yet bring."""
    left = {}
    for key, titles in courses.items():
        who, _, game = key.partition(" ")
        if not (game and key.isprintable() and isinstance(titles, list)):
            continue
        row = GUEST_ROW if who == "guest" else roster.row_of(db, who)
        if row is not None:
            day, uid = _last_lesson_day(db, row, game), None if row == GUEST_ROW else who
            done = (LessonDone(game, title) for title in titles if isinstance(title, str))
            entries.save(db, [entries.stamp(uid, lesson)._replace(day=day) for lesson in done])
        elif not roster.was_removed(db, who):
            left[key] = titles
    return dict(left)


def _last_lesson_day(db: sqlite3.Connection, trainee: int, game: str) -> date:
    """No day was kept, but none was finished later than the last answer in a lesson."""
    query = "SELECT max(day) FROM answers JOIN skills ON id = skill WHERE trainee = ? AND game = ? AND mode = ?"
    (day,) = db.execute(query, (trainee, game, Mode.LEARN.value)).fetchone()
    return date.fromisoformat(day) if day else date.today()
