"""Each trainee's sums for each skill, kept in step with the answers."""

import sqlite3
from collections.abc import Iterable

from dealerpad.training.answers import Mode
from dealerpad.training.mastery import RECENT
from dealerpad.training.pace import usual_pace

# Learn mode shows what to do, so its answers count as practice but say nothing of mastery.
UNAIDED = f"mode != '{Mode.LEARN}'"

_SUMS = f"""
    SELECT count(*), sum(correct), sum(max(overpaid_cents, 0)), sum(max(-overpaid_cents, 0)), max(day), sum({UNAIDED})
    FROM answers WHERE trainee = ? AND skill = ?"""
_LATEST = f"""
    SELECT correct, milliseconds FROM answers WHERE trainee = ? AND skill = ? AND {UNAIDED}
    ORDER BY at DESC, uid DESC LIMIT {RECENT}"""


def recount(db: sqlite3.Connection, pairs: Iterable[tuple[int, int]]) -> None:
    """Works out again the tallies of these (trainee, skill) rows, each of which has an answer."""
    for pair in pairs:
        sums = db.execute(_SUMS, pair).fetchone()
        latest = db.execute(_LATEST, pair).fetchall()
        recent = len(latest), sum(right for right, _ in latest), usual_pace([time for _, time in latest])
        db.execute("REPLACE INTO tallies VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", (*pair, *sums, *recent))
