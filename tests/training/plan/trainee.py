"""A trainee's record and plan, with no window."""

from datetime import date, datetime, time, timedelta

from dealerpad.files.preferences import Memory
from dealerpad.records.entries import stamp
from dealerpad.records.history import History
from dealerpad.training.answers import Answer, AuditionDate, LessonDone, Mode
from dealerpad.training.audition.sheet import DEFAULT_MARKS, Score, ScoreSheet
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.plan.pieces import Kind
from dealerpad.training.plan.plan import Plan

FIRST_DAY = date(2026, 3, 2)


def failed_sheet(table, practice=()):
    scores = tuple(Score(part, 10, mark + 1, mark) for part, mark in DEFAULT_MARKS.items())
    return ScoreSheet(table.game.key, table.title, (), 8, True, 700_000, scores, (), tuple(practice))


class Trainee:
    def __init__(self, library, home, key, days=None):
        self.library, self.table, self.today = library, library.table(key), FIRST_DAY
        self.history, self.memory = History(), Memory(home, lambda: None)
        self.advice = ()
        if days is not None:
            self.set_date(days)

    def set_date(self, days):
        self.keep(AuditionDate(self.table.game.key, self.today + timedelta(days=days)))

    def keep(self, what):
        self.history.add(stamp(None, what, datetime.combine(self.today, time(12))))

    def sleep(self):
        self.today += timedelta(days=1)

    @property
    def plan(self):
        return Plan(self.table, self.library, self.history, self.today, self.memory, "guest")

    def give(self, skills, right=True):
        for skill in skills:
            self.keep(Answer(skill, right, 3000, Mode.DRILL, self.table.title))

    def do_next(self, right=True):
        """Records just what the piece is sure to bring, and deals nothing."""
        plan = self.plan
        piece = plan.next.piece
        plan.begin(plan.next)
        if piece.kind is Kind.LESSON:
            self.keep(LessonDone(self.table.game.key, piece.subject))
        elif piece.kind is Kind.AUDITION:
            self.keep(failed_sheet(self.table, self.advice))
        else:
            self.give(piece.owed(plan.record) or [Duty.CLOSE_BETS.skill(self.table)] * piece.number, right)
        return piece

    def do_today(self, right=True):
        done = []
        while not self.plan.next.is_ahead:
            done.append(self.do_next(right))
        return done
