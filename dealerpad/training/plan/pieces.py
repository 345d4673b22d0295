"""One piece of a day's work: its name, its rough time, and how the record shows that it is done."""

from collections.abc import Iterable, Mapping
from enum import StrEnum
from math import ceil
from typing import NamedTuple

from dealerpad.engine.tables import Table
from dealerpad.training.answers import Skill
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.table_craft import pace_skill
from dealerpad.training.mastery import MASTERY_ANSWERS
from dealerpad.training.plan.record import Record

PRACTICE_ROUNDS = 5
FEWEST_QUESTIONS = 10
_QUESTIONS_A_MINUTE = 5


class Kind(StrEnum):
    LESSON = "lesson"
    QUIZ = "quiz"  # a drill of pays and sums
    FELT_DRILL = "felt drill"  # a drill of one step, in the trainer
    PRACTICE = "practice"
    AUDITION = "audition"
    REVIEW = "review"  # holds time on a later day for what only the days before it will show


class Piece(NamedTuple):
    """It is done once it has been worked through, rightly or not. What was missed comes back on another day."""

    kind: Kind
    subject: str
    minutes: int
    goals: Mapping[Skill, int] = {}  # how many answers each of its skills will have by the end
    number: int = 0  # of rounds to deal; for an audition, which one it is
    is_new: bool = False  # it brings in something that the trainee has not met

    @property
    def name(self) -> str:
        if self.kind is Kind.LESSON:
            return f"Lesson: {self.subject}"
        return f"Drill: {self.subject}" if self.kind in (Kind.QUIZ, Kind.FELT_DRILL) else self.subject

    @property
    def topics(self) -> set[object]:
        """What two pieces share if one repeats the other."""
        return set(self.goals) or {(self.kind, self.subject)}

    def owed(self, record: Record) -> tuple[Skill, ...]:
        """A skill for each answer that is still to be given."""
        return tuple(skill for skill, goal in self.goals.items() for _ in range(goal - record.standing(skill).answered))


def lesson(title: str) -> Piece:
    return Piece(Kind.LESSON, title, 3, is_new=True)


def quiz(subject: str, questions: Mapping[Skill, int], record: Record, *, is_new: bool = False) -> Piece:
    goals = {skill: record.standing(skill).answered + count for skill, count in questions.items()}
    minutes = ceil(max(sum(questions.values()), FEWEST_QUESTIONS) / _QUESTIONS_A_MINUTE)
    return Piece(Kind.QUIZ, subject, minutes, goals, is_new=is_new)


def felt_drill(skill: Skill, table: Table, record: Record) -> Piece:
    if skill == pace_skill(table):  # only a score sheet marks it, so its drill is known by the rounds dealt
        return Piece(Kind.FELT_DRILL, skill.name, 2, number=1)
    answered = record.standing(skill).answered
    return Piece(Kind.FELT_DRILL, skill.name, 2, {skill: answered + MASTERY_ANSWERS}, is_new=not answered)


def practice() -> Piece:
    return Piece(Kind.PRACTICE, f"Practice {PRACTICE_ROUNDS} rounds", 7, number=PRACTICE_ROUNDS)


def audition(record: Record) -> Piece:
    return Piece(Kind.AUDITION, "Trial audition", 12, number=len(record.auditions) + 1)


def review(*, after_audition: bool) -> Piece:
    what = "what the sheet says to practice" if after_audition else "whatever is weak or due"
    return Piece(Kind.REVIEW, f"Drills: {what}", 10)


def rounds_dealt(table: Table, record: Record) -> int:
    """The betting is closed once in each round."""
    return record.standing(Duty.CLOSE_BETS.skill(table)).answered


def minutes_of(pieces: Iterable[Piece]) -> int:
    return sum(piece.minutes for piece in pieces)
