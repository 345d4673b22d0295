"""Each trainee's sums for each skill, kept in step with the answers."""

import sqlite3
from collections.abc import Iterable

from dealerpad.records.clock import believable
from dealerpad.training.answers import Mode
from dealerpad.training.mastery import RECENT
from dealerpad.training.pace import usual_pace

# Learn mode shows what to do, so its answers count as practice but say nothing of mastery.
UNAIDED = f"mode != '{Mode.LEARN}'"

_SUMS = f"""
    SELECT count(*), sum(correct), sum(max(overpaid_cents, 0)), sum(max(-overpaid_cents, 0)), sum({UNAIDED}),
        max(day) FROM answers WHERE trainee = ? AND skill = ?"""
_LATEST = f"""
    SELECT correct, milliseconds FROM answers WHERE trainee = ? AND skill = ? AND {UNAIDED}
    ORDER BY at DESC, uid DESC LIMIT {RECENT}"""
_DAYS = "SELECT day FROM answers WHERE trainee = ? AND skill = ? ORDER BY at, uid"
_LAST_DAY = "SELECT day FROM answers WHERE trainee = ? AND skill = ? ORDER BY at DESC, uid DESC LIMIT 1"


def recount(db: sqlite3.Connection, pairs: Iterable[tuple[int, int]]) -> None:
    """Works out again the tallies of these (trainee, skill) rows, each of which has an answer."""
    for pair in pairs:
        *sums, unaided, last_day = db.execute(_SUMS, pair).fetchone()
        last_day = _last_day(db, pair, last_day)
        latest = db.execute(_LATEST, pair).fetchall()
        recent = len(latest), sum(right for right, _ in latest), usual_pace([time for _, time in latest])
        db.execute(
            "REPLACE INTO tallies VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", (*pair, *sums, last_day, unaided, *recent)
        )


def _last_day(db: sqlite3.Connection, pair: tuple[int, int], highest: str) -> str:
    """The highest date, unless a clock was wrong."""
    if db.execute(_LAST_DAY, pair).fetchone() == (highest,) == (str(believable([highest])[0]),):
        return highest
    return str(believable([day for (day,) in db.execute(_DAYS, pair)])[-1])
