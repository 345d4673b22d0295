"""The auditions in the records: how each came out, and whether one of them counts for a table."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from dealerpad.engine.tables import Table, paytables_of
from dealerpad.records.clock import believable
from dealerpad.records.sheet_text import read_marks, read_paytables
from dealerpad.training.audition.sheet import Marks, ScoreSheet, verdict


class KeptSheet(NamedTuple):
    day: date
    sheet: ScoreSheet


class Outcome(NamedTuple):
    """The little of a sheet that a class list needs. It is kept beside the sheet, and read without it."""

    day: date
    game: str  # Game.key
    passed: bool
    paytables: frozenset[str]
    marks: Marks  # empty where they cannot be read

    @property
    def verdict(self) -> str:
        return verdict(self.passed)


def outcome_of(day: date, sheet: ScoreSheet) -> Outcome:
    return Outcome(day, sheet.game, sheet.passed, frozenset(sheet.paytables), sheet.marks)


def outcomes_by_trainee(db: sqlite3.Connection, only: int | None = None) -> defaultdict[int, list[Outcome]]:
    """Oldest first."""
    outcomes = defaultdict(list)
    query = """SELECT trainee, day, game, passed, paytables, marks FROM sheets
        WHERE trainee = coalesce(?, trainee) ORDER BY trainee, at, uid"""
    for trainee, day, game, passed, paytables, marks in db.execute(query, (only,)):
        outcome = Outcome(date.fromisoformat(day), game, bool(passed), read_paytables(paytables), read_marks(marks))
        outcomes[trainee].append(outcome)
    for theirs in outcomes.values():
        days = believable([one.day.isoformat() for one in theirs], are_rare=True)
        theirs[:] = [one._replace(day=day) for one, day in zip(theirs, days, strict=True)]
    return outcomes


def has_passed(outcomes: Iterable[Outcome], table: Table) -> bool:
    """A pass counts for any table of its game that has no paytable beyond those that were dealt."""
    dealt = [outcome.paytables for outcome in outcomes if outcome.passed and outcome.game == table.game.key]
    needed = {paytable.id for paytable in paytables_of(table).values()} if dealt else set()
    return any(needed <= offered for offered in dealt)
