"""A sitting at the table: where its rounds come from, and how they have gone."""

from collections.abc import Callable, Sequence
from random import randrange
from typing import NamedTuple
from zlib import crc32

from dealerpad.engine.tables import Table
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.lessons import Lesson
from dealerpad.training.dealing.run import Lean, Run
from dealerpad.training.dealing.session import Summary
from dealerpad.ui.trainer.options import MODE_NAMES, Options


class Dealt(NamedTuple):
    deal: Deal
    summary: Summary


def seed_of(typed: str) -> int:
    """Any word will do for a seed, so that a class can agree on one."""
    word = typed.strip().casefold()
    return int(word) if word.isascii() and word.isdigit() else crc32(word.encode("utf-8", "replace"))


class Sitting:
    """Rounds from one shoe, for as long as the trainee likes."""

    next_words = "Next round"

    def __init__(self, mode: Mode, table: Table, options: Options, lean: Callable[[], Lean | None] | None = None):
        self.mode = mode
        self.seed = options.seed.strip() or str(randrange(10_000, 100_000))
        self.number = 0  # of the round in hand, from 1
        self.first: Deal | None = None  # dealt before any from the shoe
        self.purpose = ""
        self.needs_routine = False  # a routine step is what the trainee came to practice
        self.steps = self.right = 0
        self._table, self._players, self._lean = table, options.players, lean
        self._run: Run | None = None

    @property
    def title(self) -> str:
        return f"{MODE_NAMES[self.mode]}: round {self.number}"

    @property
    def notice(self) -> str:
        return self.purpose or (self._run.notice if self._run else "")

    @property
    def lesson(self) -> Lesson | None:
        return None

    @property
    def has_next(self) -> bool:
        return True

    @property
    def used_seed(self) -> str:
        return self.seed if self._run else ""

    def next_deal(self) -> Deal:
        deal, self.first = self.first or self._from_shoe(), None
        self.number += 1
        return deal

    def finish(self, dealt: Dealt) -> None:
        self.steps += dealt.summary.steps
        self.right += dealt.summary.right

    def _from_shoe(self) -> Deal:
        self._run = self._run or Run(self._table, seed_of(self.seed), self._players)
        self._run.lean = self._lean() if self._lean else None
        return self._run.next_deal()


class Audition(Sitting):
    def __init__(self, table: Table, options: Options) -> None:
        super().__init__(Mode.AUDITION, table, options)
        self.length = options.audition_rounds
        self.rounds: list[Dealt] = []
        self.is_given_up = False

    @property
    def title(self) -> str:
        return f"Audition: round {self.number} of {self.length}"

    @property
    def has_next(self) -> bool:
        return self.number < self.length

    @property
    def milliseconds(self) -> int:
        return sum(dealt.summary.milliseconds for dealt in self.rounds)

    def finish(self, dealt: Dealt) -> None:
        super().finish(dealt)
        self.rounds.append(dealt)


class Course(Sitting):
    next_words = "Next lesson"

    def __init__(self, lessons: Sequence[Lesson], start: int) -> None:
        super().__init__(Mode.LEARN, lessons[start].deal.round.table, Options())
        self.number = start
        self._lessons = lessons

    @property
    def title(self) -> str:
        return f"Lesson {self.number} of {len(self._lessons)}"

    @property
    def lesson(self) -> Lesson:
        return self._lessons[self.number - 1]

    @property
    def has_next(self) -> bool:
        return self.number < len(self._lessons)

    def next_deal(self) -> Deal:
        self.number += 1
        return self.lesson.deal
