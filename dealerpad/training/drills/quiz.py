"""One quiz: questions in turn, each marked as it is answered."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, takewhile
from random import Random

from dealerpad.engine.money import LARGEST_AMOUNT, ZERO, Money
from dealerpad.engine.tables import JackpotType, Table
from dealerpad.training.answers import Skill
from dealerpad.training.drills.menu import LENGTH, Drill
from dealerpad.training.drills.next_skill import Draw
from dealerpad.training.drills.questions import LONGEST_PAUSE, Marked, Question, Response
from dealerpad.training.drills.stage import Stage, wins
from dealerpad.training.line_skill import is_shown_by_paying
from dealerpad.training.mastery import Standing
from dealerpad.training.pace import usual_pace

_LOOKALIKES = 0.15
_MULTIPLES = (2, 3, 5)
_METER_GROWTH = 2  # a meter grows by at most its posted amount over this


def _drawn(drill: Drill, draw: Draw, rng: Random) -> Iterator[Question]:
    """A drill's questions, each drawn by need once the one before it is answered."""
    usual, asked = Stage(drill.table, rng), 0
    unpaid: set[Skill] = set()  # last asked on a hand with nothing to pay
    while skill := draw.next_skill():
        has_meter = any(sensor.paytable.id == skill.group for sensor in drill.table.jackpots)
        stage = Stage(_on_another_day(drill, rng), rng) if has_meter else usual
        tricky = asked >= max(len(drill.owed), 1) and rng.random() < _LOOKALIKES
        # Three hands that lose must not be enough to master a pay.
        winner = stage.winner(skill) if skill in unpaid else None
        if question := winner or (stage.lookalike(skill) if tricky else None) or stage.question(skill):
            asked += 1
            unpaid.discard(skill)
            if is_shown_by_paying(question.skill) and not wins(question):
                unpaid.add(question.skill)
            yield question
        else:
            draw.drop(skill)


def _on_another_day(drill: Drill, rng: Random) -> Table:
    """A progressive meter is never a round figure. In steps of 20 cents, a tenth of it is still whole cents."""
    table, sensors = drill.table, []
    for sensor in table.jackpots:
        grown = Money(rng.randrange(int(sensor.meter * 5 / _METER_GROWTH) + 1)) / 5
        meter = sensor.meter + (grown if table.jackpot_type is JackpotType.PROGRESSIVE else ZERO)
        wager = Money(rng.choice(_MULTIPLES)) if drill.multiplied else sensor.wager
        sensors.append(sensor._replace(meter=min(meter, LARGEST_AMOUNT), wager=wager))
    return replace(table, jackpots=tuple(sensors))


class Quiz:
    def __init__(self, title: str, questions: Iterator[Question], length: int, draw: Draw | None = None) -> None:
        self.title, self.length = title, length
        self.marked: list[Marked] = []
        self.question: Question | None = None  # the one that is open
        self._questions, self._draw = questions, draw

    @classmethod
    def of_drill(cls, drill: Drill, standings: Mapping[Skill, Standing], rng: Random, length: int = LENGTH) -> "Quiz":
        draw = Draw(drill.shares, standings, rng, drill.owed)
        return cls(drill.title, _drawn(drill, draw, rng), max(drill.length or length, len(drill.owed)), draw)

    @classmethod
    def of_questions(cls, title: str, questions: Sequence[Question]) -> "Quiz":
        return cls(title, iter(questions), len(questions))

    def of_its_misses(self) -> "Quiz":
        return Quiz.of_questions(self.title, [miss.question for miss in self.misses])

    def ask(self) -> Question | None:
        """The open question, or else the next. None once the quiz is over."""
        if self.question is None and len(self.marked) < self.length:
            self.question = next(self._questions, None)
        return self.question

    def answer(self, response: Response | None, milliseconds: int) -> Marked:
        """None owns up to not knowing, which is a miss."""
        question, self.question = self.question, None
        if question is None:
            raise RuntimeError("No question is open.")
        marked = Marked(question, question.mark(response), min(milliseconds, LONGEST_PAUSE))
        self.marked.append(marked)
        if self._draw:
            self._draw.learn(question.skill, marked.mark.right, marked.milliseconds)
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
