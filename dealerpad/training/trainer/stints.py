"""A stint at the table: where its rounds come from, and how they have gone."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from random import randrange
from typing import NamedTuple
from zlib import crc32

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import Game
from dealerpad.engine.plurals import counted
from dealerpad.engine.rounds import Round
from dealerpad.engine.tables import Table
from dealerpad.files.library import Library
from dealerpad.training.answers import PROCEDURE, Mode, Skill
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.given_rounds import deal_of
from dealerpad.training.dealing.lean import Lean
from dealerpad.training.dealing.lessons import Lesson, course
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.session import Summary
from dealerpad.training.dealing.steps import ROUTINE_DUTIES
from dealerpad.training.mastery import Level, Standing
from dealerpad.training.trainer.options import MODE_NAMES, Options

Standings = Callable[[Game], Mapping[Skill, Standing]]

# Every round has these, so leaning toward one would only crowd out the skills that are seldom met.
_IN_EVERY_ROUND = (Duty.CLOSE_BETS, Duty.OPENING_DEAL, Duty.SWEEP)


class Dealt(NamedTuple):
    deal: Deal
    summary: Summary


def seed_of(typed: str) -> int:
    """Any word will do for a seed, so that a class can agree on one."""
    word = typed.strip().casefold()
    return int(word) if word.isascii() and word.isdigit() else crc32(word.encode("utf-8", "replace"))


class Stint:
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


class Audition(Stint):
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


class Course(Stint):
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


def stint_for(
    wanted: Mode | Round | Skill, lesson: int, table: Table, options: Options, library: Library, standings: Standings
) -> Stint:
    """For whatever the trainee chose, or another screen sent."""
    if isinstance(wanted, Round):
        players = min(options.players, wanted.table.game.seats)
        stint = Stint(Mode.PRACTICE, wanted.table, options._replace(players=players))
        stint.first = deal_of(wanted)
        return stint
    if isinstance(wanted, Skill):
        stint = Stint(Mode.PRACTICE, table, options, partial(Lean, (wanted,), share=1.0))
        stint.purpose = f"The cards are leaned toward one skill: {wanted.name}."
        stint.needs_routine = wanted.name in ROUTINE_DUTIES
        return stint
    if wanted is Mode.LEARN:
        if not (lessons := course(table.game, library)):
            raise DealerPadError(f"{table.game.title} has no lessons yet.")
        return Course(lessons, lesson)
    if wanted is Mode.AUDITION:
        return Audition(table, options)
    return Stint(wanted, table, options, partial(_toward_needs, table, standings, wanted) if options.lean else None)


def _toward_needs(table: Table, standings: Standings, mode: Mode) -> Lean:
    """Asked before each round, so that a skill missed a moment ago comes back soon."""

    def can_help(skill: Skill) -> bool:
        return skill.group != PROCEDURE or (mode is Mode.PRACTICE and skill.name not in _IN_EVERY_ROUND)

    needs = (skill for skill, standing in standings(table.game).items() if standing.level is Level.WEAK or standing.due)
    weak = tuple(sorted(filter(can_help, needs)))
    rare_rows = len(Lean(rare=True).targets(table))
    # Repeated, so that a few weak skills come up as often as all the rare rows together.
    return Lean(weak * max(1, rare_rows // (len(weak) or 1)), rare=True)


def added_up(rounds: Sequence[Dealt]) -> Summary:
    summaries = [dealt.summary for dealt in rounds]
    misses = tuple(miss for summary in summaries for miss in summary.misses)
    return Summary(misses, sum(each.steps for each in summaries), sum(each.milliseconds for each in summaries))


def headline(rounds: Sequence[Dealt], what: str) -> str:
    misses = len(added_up(rounds).misses)
    return f"{what}: {counted(misses, 'mistake')}" if misses else f"✓ {what}: no mistakes"
