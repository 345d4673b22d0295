"""All that one trainee has done, summed by skill and by day, and kept current as they answer."""

import sqlite3
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from itertools import pairwise
from typing import Any, NamedTuple

from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.tables import Table
from dealerpad.records.auditions import KeptSheet, Outcome, has_passed, outcome_of, outcomes_by_trainee
from dealerpad.records.clock import believable
from dealerpad.records.entries import Entry, from_cents, is_saved, skills_by_row
from dealerpad.records.findings import all_findings
from dealerpad.records.renames import NewNames, PaytableRenamed
from dealerpad.records.roster import row_of
from dealerpad.records.schedule import Grade, comes_back, grade
from dealerpad.records.schema import GUEST_ROW
from dealerpad.records.sheet_text import read_sheet_text
from dealerpad.training.answers import (
    MOCK_EXAM,
    Answer,
    AuditionDate,
    ExamSummary,
    LessonDone,
    Mode,
    SittingBegun,
    SittingEnded,
    Skill,
)
from dealerpad.training.audition.sheet import ScoreSheet
from dealerpad.training.mastery import RECENT, Standing
from dealerpad.training.pace import usual_pace

MISSES_KEPT = 200
MOST_DAYS = 90
_ENOUGH_POINTS = 10
_SMALLEST_RUN = 10  # answers
_LEARN = Mode.LEARN.value


class Sitting(NamedTuple):
    day: date
    summary: ExamSummary
    uid: bytes = b""


def set_exams(sittings: Iterable[Sitting]) -> list[Sitting]:
    """A mock exam is the trainee's own practice, and failing one is not held against them."""
    return [sitting for sitting in sittings if sitting.summary.exam != MOCK_EXAM]


class Day:
    """One day's answers at one game, in the order given."""

    def __init__(self, rights: Iterable[bool] = (), times: Iterable[int] = ()) -> None:
        self.rights, self.times = list(rights), list(times)
        self.overpaid = self.shorted = ZERO

    @property
    def answered(self) -> int:
        return len(self.times)

    @property
    def accuracy(self) -> float:
        return sum(self.rights) / (self.answered or 1)

    @property
    def pace(self) -> int:
        return usual_pace(self.times)

    def in_parts(self, count: int) -> list["Day"]:
        """The answers cut into runs of nearly equal length, without their cost."""
        ends = [self.answered * part // count for part in range(count + 1)]
        return [Day(self.rights[start:end], self.times[start:end]) for start, end in pairwise(ends)]

    @classmethod
    def sum(cls, days: Iterable["Day"]) -> "Day":
        whole = cls()
        for day in days:
            whole.rights += day.rights
            whole.times += day.times
            whole.overpaid += day.overpaid
            whole.shorted += day.shorted
        return whole


def runs(days: Mapping[date, Day]) -> list[tuple[date, Day]]:
    """A chart's point for each day. The first days are cut into runs, so that even one evening shows a line."""
    most = _ENOUGH_POINTS // (len(days) or 1)
    return [
        (day, run)
        for day, sums in list(days.items())[-MOST_DAYS:]
        for run in sums.in_parts(max(1, min(most, sums.answered // _SMALLEST_RUN)))
    ]


class _Practice:
    """The unaided answers on one skill."""

    def __init__(self) -> None:
        self.answers: list[tuple[date, bool, int]] = []  # the day, whether it was right, and its milliseconds
        self._worked_out = Standing(), date.max

    def standing(self, today: date) -> Standing:
        if self._worked_out[0].answered != len(self.answers):
            _, rights, times = zip(*self.answers[-RECENT:], strict=True)
            standing = Standing(len(self.answers), sum(rights) / len(rights), usual_pace(times))
            self._worked_out = standing, comes_back(self._reviews())
        standing, back = self._worked_out
        return standing._replace(due=True) if back <= today else standing

    def _reviews(self) -> tuple[tuple[date, Grade], ...]:
        days: dict[date, tuple[int, int, int]] = {}
        for day, right, milliseconds in self.answers:
            answered, rights, time = days.get(day, (0, 0, 0))
            days[day] = answered + 1, rights + right, time + milliseconds
        return tuple((day, grade(*sums)) for day, sums in sorted(days.items()))


class History:
    def __init__(self) -> None:
        self.sittings: list[Sitting] = []  # oldest first
        self.misses: deque[Answer] = deque(maxlen=MISSES_KEPT)  # those that can be dealt again, newest first
        self._days: defaultdict[str, defaultdict[date, Day]] = defaultdict(lambda: defaultdict(Day))
        self._mistakes: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._practice: defaultdict[Skill, _Practice] = defaultdict(_Practice)
        self.outcomes: list[Outcome] = []  # of every audition, oldest first, even where its sheet cannot be read
        self._sheets: list[KeptSheet] = []
        self._lessons: defaultdict[str, dict[str, date]] = defaultdict(dict)
        self._audition_dates: dict[str, date | None] = {}

    @property
    def games(self) -> list[str]:
        return [game for game, days in self._days.items() if days]

    def days(self, game: str) -> dict[date, Day]:
        return dict(sorted(self._days[game].items()))

    def mistakes(self, game: str) -> Counter[str]:
        """How often each kind of mistake was made."""
        return self._mistakes[game]

    def standings(self, game: str, today: date | None = None) -> dict[Skill, Standing]:
        today = today or date.today()
        return {skill: practice.standing(today) for skill, practice in self._practice.items() if skill.game == game}

    def sheets(self, game: str) -> list[KeptSheet]:
        """Oldest first, without any that cannot be read."""
        return [kept for kept in self._sheets if kept.sheet.game == game]

    def has_passed(self, table: Table) -> bool:
        return has_passed(self.outcomes, table)

    def lessons(self, game: str) -> dict[str, date]:
        """The day on which each title was first finished."""
        return dict(self._lessons[game])

    def audition_date(self, game: str) -> date | None:
        return self._audition_dates.get(game)

    def add(self, entry: Entry) -> None:
        what = entry.what
        if isinstance(what, ExamSummary | SittingEnded):
            if all(sitting.uid != entry.uid for sitting in self.sittings):
                summary = what.summary if isinstance(what, SittingEnded) else what
                self.sittings.append(Sitting(entry.day, summary, entry.uid))
        elif isinstance(what, Answer):
            self.count(what.skill, entry.day, what.right, what.milliseconds, what.mode)
            if not what.right:
                self.count_miss(what.skill.game, entry.day, what.overpaid, what.mistake)
                if what.replay:
                    self.misses.appendleft(what)
        elif isinstance(what, PaytableRenamed):
            self._rename(what.names)
        elif not isinstance(what, SittingBegun):
            self.keep(entry.day, what)
            if isinstance(what, ScoreSheet):
                self.outcomes.append(outcome_of(entry.day, what))

    def _rename(self, names: NewNames) -> None:
        for skill in [skill for skill in self._practice if names.skill(skill) != skill]:
            practice = self._practice[names.skill(skill)]
            practice.answers = sorted(practice.answers + self._practice.pop(skill).answers, key=lambda one: one[0])
        self.misses = deque(map(names.miss, self.misses), maxlen=MISSES_KEPT)
        self._sheets = [kept._replace(sheet=names.sheet(kept.sheet)) for kept in self._sheets]
        self.outcomes = [
            one._replace(paytables=frozenset(map(names.of, one.paytables))) if one.game == names.game else one
            for one in self.outcomes
        ]

    def keep(self, day: date, what: ScoreSheet | LessonDone | AuditionDate) -> None:
        if isinstance(what, ScoreSheet):
            self._sheets.append(KeptSheet(day, what))
        elif isinstance(what, LessonDone):
            finished = self._lessons[what.game]
            finished[what.title] = min(day, finished.get(what.title, day))
        else:
            self._audition_dates[what.game] = what.day

    def count(self, skill: Skill, day: date, right: bool, milliseconds: int, mode: str) -> None:
        sums = self._days[skill.game][day]
        sums.rights.append(right)
        sums.times.append(milliseconds)
        if mode != _LEARN:
            self._practice[skill].answers.append((day, right, milliseconds))

    def count_miss(self, game: str, day: date, overpaid: Money, mistake: str) -> None:
        sums = self._days[game][day]
        sums.overpaid += max(overpaid, ZERO)
        sums.shorted += max(-overpaid, ZERO)
        if mistake:
            self._mistakes[game][mistake] += 1


def history_of(db: sqlite3.Connection, uid: str | None, unsaved: Iterable[Entry] = ()) -> History:
    """What the file holds for this trainee, or the guest, with those of their entries that are not in it yet."""
    history, trainee, skills = History(), row_of(db, uid) if uid else GUEST_ROW, skills_by_row(db)
    answers = """SELECT skill, day, correct, milliseconds, mode, overpaid_cents, mistake
        FROM answers WHERE trainee = ? ORDER BY at, uid"""
    rows = db.execute(answers, (trainee,)).fetchall()
    theirs = (entry for entry in unsaved if entry.trainee == uid or isinstance(entry.what, PaytableRenamed))
    waiting = [entry for entry in theirs if not is_saved(db, entry)]
    days = believable([row[1] for row in rows] + [entry.day.isoformat() for entry in waiting])
    for (row, _, right, milliseconds, mode, cents, mistake), day in zip(rows, days, strict=False):
        history.count(skills[row], day, right, milliseconds, mode)
        if not right:
            history.count_miss(skills[row].game, day, from_cents(cents), mistake)
    if trainee is not None:
        history.misses += _misses(db, trainee, skills)
        history.sittings += sittings_by_trainee(db, trainee)[trainee]
        history.outcomes += outcomes_by_trainee(db, trainee)[trainee]
        for day, what in _course(db, trainee):
            history.keep(day, what)
    for entry, day in zip(waiting, days[len(rows) :], strict=True):
        history.add(entry._replace(day=day))
    return history


def sittings_by_trainee(db: sqlite3.Connection, only: int | None = None) -> defaultdict[int, list[Sitting]]:
    """With each score as this computer marked it, where it has."""
    sittings, findings = defaultdict(list), all_findings(db, only)
    query = """SELECT trainee, uid, day, passed, ending, exam, fingerprint, game, table_title, questions, correct,
        milliseconds FROM sittings WHERE trainee = coalesce(?, trainee) ORDER BY at, uid"""
    rows = db.execute(query, (only,))
    for trainee, uid, day, passed, ending, exam, fingerprint, game, table, questions, right, time in rows:
        if found := findings.get(uid):
            right, passed = found.right, found.passed
        summary = ExamSummary(exam, fingerprint, game, table, questions, right, time, bool(passed), ending)
        sittings[trainee].append(Sitting(date.fromisoformat(day), summary, uid))
    for theirs in sittings.values():
        days = believable([one.day.isoformat() for one in theirs], are_rare=True)
        theirs[:] = [one._replace(day=day) for one, day in zip(theirs, days, strict=True)]
    return sittings


def _course(db: sqlite3.Connection, trainee: int) -> Iterator[tuple[date, ScoreSheet | LessonDone | AuditionDate]]:
    def dated(table: str, columns: str) -> Iterator[tuple[date, Any]]:
        query = f"SELECT day, {columns} FROM {table} WHERE trainee = ? ORDER BY at, uid"
        rows = db.execute(query, (trainee,)).fetchall()
        return zip(believable([row[0] for row in rows], are_rare=True), (row[1:] for row in rows), strict=True)

    for day, (text,) in dated("sheets", "sheet"):
        if sheet := read_sheet_text(text):
            yield day, sheet
    for day, (game, title) in dated("lessons", "game, title"):
        yield day, LessonDone(game, title)
    for day, (game, set_for) in dated("audition_dates", "game, set_for"):
        yield day, AuditionDate(game, date.fromisoformat(set_for) if set_for else None)


def _misses(db: sqlite3.Connection, trainee: int, skills: dict[int, Skill]) -> list[Answer]:
    modes = {mode.value: mode for mode in Mode}
    query = f"""SELECT skill, milliseconds, mode, table_title, overpaid_cents, mistake, replay, seat FROM answers
        WHERE trainee = ? AND NOT correct AND replay != '' ORDER BY at DESC, uid DESC LIMIT {MISSES_KEPT}"""
    return [
        Answer(skills[row], False, time, modes.get(mode, Mode.DRILL), table, from_cents(cents), mistake, replay, seat)
        for row, time, mode, table, cents, mistake, replay, seat in db.execute(query, (trainee,))
    ]
