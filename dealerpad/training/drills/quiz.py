"""One quiz: questions in turn, each marked as it is answered."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby, takewhile
from random import Random
from typing import Protocol

from dealerpad.engine.money import LARGEST_AMOUNT, ZERO, Money
from dealerpad.engine.tables import JackpotType, Table
from dealerpad.training.answers import Skill
from dealerpad.training.drills.menu import LENGTH, Drill
from dealerpad.training.drills.next_skill import Draw
from dealerpad.training.drills.questions import LONGEST_PAUSE, Marked, Question, Response
from dealerpad.training.drills.stage import Stage
from dealerpad.training.mastery import Standing
from dealerpad.training.pace import usual_pace

_LOOKALIKES = 0.15
_MULTIPLES = (2, 3, 5)
_METER_GROWTH = 2  # a meter grows by at most its posted amount over this


class Source(Protocol):
    def next_question(self) -> Question | None: ...

    def learn(self, marked: Marked) -> None: ...


class Listed:
    """These questions, in this order."""

    def __init__(self, questions: Sequence[Question]) -> None:
        self._questions = iter(questions)

    def next_question(self) -> Question | None:
        return next(self._questions, None)

    def learn(self, marked: Marked) -> None:
        """What comes next does not depend on the answer."""


class Drawn:
    """A drill's questions, drawn by need."""

    def __init__(self, drill: Drill, standings: Mapping[Skill, Standing], rng: Random) -> None:
        self._drill, self._rng = drill, rng
        self._draw = Draw(drill.shares, standings, rng, drill.owed)
        self._asked = 0
        self._stage = Stage(drill.table, rng)

    def next_question(self) -> Question | None:
        self._asked += 1
        stage = self._stage
        while skill := self._draw.next_skill():
            if any(sensor.paytable.id == skill.group for sensor in self._drill.table.jackpots):
                stage = Stage(self._on_another_day(), self._rng)
            tricky = self._asked > max(len(self._drill.owed), 1) and self._rng.random() < _LOOKALIKES
            if question := (stage.lookalike(skill) if tricky else None) or stage.question(skill):
                return question
            self._draw.drop(skill)
        return None

    def learn(self, marked: Marked) -> None:
        self._draw.learn(marked.question.skill, marked.mark.right, marked.milliseconds)

    def _on_another_day(self) -> Table:
        """A progressive meter is never a round figure. In steps of 20 cents, a tenth of it is still whole cents."""
        table, sensors = self._drill.table, []
        for sensor in table.jackpots:
            grown = Money(self._rng.randrange(int(sensor.meter * 5 / _METER_GROWTH) + 1)) / 5
            meter = sensor.meter + (grown if table.jackpot_type is JackpotType.PROGRESSIVE else ZERO)
            wager = Money(self._rng.choice(_MULTIPLES)) if self._drill.multiplied else sensor.wager
            sensors.append(replace(sensor, meter=min(meter, LARGEST_AMOUNT), wager=wager))
        return replace(table, jackpots=tuple(sensors))


class Quiz:
    def __init__(self, title: str, source: Source, length: int) -> None:
        self.title, self.length = title, length
        self.marked: list[Marked] = []
        self.question: Question | None = None  # the one that is open
        self._source = source

    @classmethod
    def of_drill(cls, drill: Drill, standings: Mapping[Skill, Standing], rng: Random, length: int = LENGTH) -> "Quiz":
        return cls(drill.title, Drawn(drill, standings, rng), max(length, len(drill.owed)))

    @classmethod
    def of_questions(cls, title: str, questions: Sequence[Question]) -> "Quiz":
        return cls(title, Listed(questions), len(questions))

    def ask(self) -> Question | None:
        """The open question, or else the next. None once the quiz is over."""
        if self.question is None and len(self.marked) < self.length:
            self.question = self._source.next_question()
        return self.question

    def answer(self, response: Response | None, milliseconds: int) -> Marked:
        """None owns up to not knowing, which is a miss."""
        question, self.question = self.question, None
        if question is None:
            raise RuntimeError("No question is open.")
        marked = Marked(question, question.mark(response), min(milliseconds, LONGEST_PAUSE))
        self.marked.append(marked)
        self._source.learn(marked)
        return marked

    @property
    def misses(self) -> list[Marked]:
        return [each for each in self.marked if not each.mark.right]

    @property
    def right(self) -> int:
        return len(self.marked) - len(self.misses)

    @property
    def streak(self) -> int:
        return sum(1 for _ in takewhile(lambda each: each.mark.right, reversed(self.marked)))

    @property
    def best_streak(self) -> int:
        runs = groupby(each.mark.right for each in self.marked)
        return max((len(list(run)) for right, run in runs if right), default=0)

    @property
    def pace(self) -> int:
        return usual_pace(each.milliseconds for each in self.marked)

    @property
    def overpaid(self) -> Money:
        return sum((max(each.mark.overpaid, ZERO) for each in self.marked), ZERO)

    @property
    def underpaid(self) -> Money:
        return sum((max(-each.mark.overpaid, ZERO) for each in self.marked), ZERO)
