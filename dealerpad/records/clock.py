"""Keeps entries in the order in which they were given, whatever a computer's clock said.

An entry's `at` only orders it, and is moved when the clock is caught out. Its `day` is never changed, since nobody can
tell then which of two clocks was the wrong one: `believable` decides that afresh at each reading.
"""

import sqlite3
import time
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import groupby

from dealerpad.records.schema import ENTRY_COLUMNS

# DealerPad is younger than this, so an earlier date comes from a clock that has lost its setting.
FIRST_DAY, _FIRST_MOMENT = date(2025, 1, 1), 1_735_689_600_000
_LEEWAY = timedelta(days=1)  # another computer may be in another time zone
# An answer's uid starts with the microsecond at which it was stamped.
_WAS_MOVED = "hex(substr(uid, 1, 7)) NOT BETWEEN printf('%014X', at * 1000) AND printf('%014X', at * 1000 + 999)"

Moved = set[tuple[int, int]]  # the (trainee, skill) rows whose tallies must be counted again


def now() -> int:
    return time.time_ns() // 1_000_000


class Queue:
    """Puts each entry of one save after all that the trainee has given before it."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self.moved: Moved = set()
        self._db, self._now = db, now()
        self._in_order: set[tuple[str, int]] = set()

    def place(self, table: str, trainee: int, at: int) -> int:
        """Gives the `at` to save it with."""
        if at < _FIRST_MOMENT:
            (last,) = self._db.execute(f"SELECT max(at) FROM {table} WHERE trainee = ?", (trainee,)).fetchone()
            at = max(last or 0, _FIRST_MOMENT) + 1
        if at > self._now:
            self._in_order.discard((table, trainee))
        elif (table, trainee) not in self._in_order:
            self._in_order.add((table, trainee))
            self._pull_back(table, trainee, at)
        return at

    def _pull_back(self, table: str, trainee: int, before: int) -> None:
        """What is stamped later than now was in truth given already."""
        theirs = f"FROM {table} WHERE trainee = ? AND"
        if not self._db.execute(f"SELECT 1 {theirs} at > ?", (trainee, self._now)).fetchone():
            return
        query = f"SELECT rowid, at {theirs} (at > ? OR at <= ?) ORDER BY at DESC, uid DESC"
        moves = []
        for row, at in self._db.execute(query, (trainee, self._now, before)).fetchall():
            if at < before:
                break
            before -= 1
            moves.append((before, row))
        self.moved |= _move(self._db, table, moves)


def settle(db: sqlite3.Connection) -> Moved:
    """For entries whose saving was not seen here. One of an impossible date goes next after those saved before it.

    That is the earliest that it can have been given, so it never hides an answer that may be later.
    """
    if now() < _FIRST_MOMENT:
        return set()
    moved, bounds = set(), (_FIRST_MOMENT, now() + _LEEWAY // timedelta(milliseconds=1))
    for table in ENTRY_COLUMNS:
        query, moves = f"SELECT DISTINCT trainee FROM {table} WHERE at NOT BETWEEN ? AND ?", []
        for trainee in db.execute(query, bounds).fetchall():
            last = _FIRST_MOMENT
            for row, at in db.execute(f"SELECT rowid, at FROM {table} WHERE trainee = ? ORDER BY rowid", trainee):
                if bounds[0] <= at <= bounds[1]:
                    last = max(last, at)
                else:
                    last += 1
                    moves.append((last, row))
        moved |= _move(db, table, moves)
    return moved


def agree(db: sqlite3.Connection, other: sqlite3.Connection) -> Moved:
    """Before a merge. Of an entry's two places the earlier holds, so both computers come to the same order."""
    settle(other)
    moved = settle(db)
    for table in ENTRY_COLUMNS:
        theirs = other.execute(f"SELECT at, uid FROM {table} WHERE {_WAS_MOVED if table == 'answers' else 1}")
        query = f"SELECT :at, rowid FROM {table} WHERE uid = :uid AND at > :at"
        moves = [move for at, uid in theirs for move in db.execute(query, {"at": at, "uid": uid})]
        moved |= _move(db, table, moves)
    return moved


def _move(db: sqlite3.Connection, table: str, moves: Sequence[tuple[int, int]]) -> Moved:
    db.executemany(f"UPDATE {table} SET at = ? WHERE rowid = ?", moves)
    query = "SELECT trainee, skill FROM answers WHERE rowid = ?"
    return {db.execute(query, (row,)).fetchone() for _, row in moves} if table == "answers" else set()


def believable(written: Sequence[str], *, are_rare: bool = False) -> list[date]:
    """The days of entries that are in the order given, made to run forward and to end by today.

    The longest run of dates that could all be true is kept. Any other takes the next of those, or else the last.
    Where entries `are_rare` the last may be long ago, and today stands in.
    """
    today = date.today()
    runs = [(date.fromisoformat(day), len(list(same))) for day, same in groupby(written)]
    days = [day for day, _ in runs]
    latest = today + _LEEWAY if today >= FIRST_DAY else date.max
    trusted = _longest_run({place: day for place, day in enumerate(days) if FIRST_DAY <= day <= latest})
    following = days[max(trusted)] if trusted and not are_rare else today
    for place in reversed(range(len(days))):
        days[place] = following = days[place] if place in trusted else following
    ceiling = today if today >= FIRST_DAY else date.max
    return [each for day, (_, count) in zip(days, runs, strict=True) for each in [min(day, ceiling)] * count]


def _longest_run(days: dict[int, date]) -> set[int]:
    """Of two as long, the one whose dates lie closer together, and then the one given later."""
    if list(days.values()) == sorted(days.values()):
        return set(days)
    best: dict[int, tuple[int, int, int]] = {}  # by its last place: its length, less its span, and the place before
    for place, day in days.items():
        longer = (
            (length + 1, span - (day - days[last]).days, last)
            for last, (length, span, _) in best.items()
            if days[last] <= day
        )
        best[place] = max(longer, default=(1, 0, -1))
    place, run = max(best, key=lambda last: (*best[last][:2], last)), set()
    while place >= 0:
        run.add(place)
        place = best[place][2]
    return run
