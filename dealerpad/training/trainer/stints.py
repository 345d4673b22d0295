"""A stint at the table: where its rounds come from, and how they have gone."""

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import partial
from random import Random, randrange
from typing import NamedTuple
from zlib import crc32

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import Game
from dealerpad.engine.plurals import counted
from dealerpad.engine.rounds import Round
from dealerpad.engine.tables import Table
from dealerpad.files.library import Library
from dealerpad.training.answers import PROCEDURE, Mode, Skill
from dealerpad.training.audition.rounds import audition_deals
from dealerpad.training.audition.scoring import score_sheet
from dealerpad.training.audition.sheet import Marks, ScoreSheet
from dealerpad.training.dealing.calls import Calls
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.given_rounds import deal_of
from dealerpad.training.dealing.happenings import mixed_in
from dealerpad.training.dealing.lean import Lean
from dealerpad.training.dealing.lessons import Lesson, course
from dealerpad.training.dealing.marks import Summary
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.step_drills import StepDrill
from dealerpad.training.dealing.steps import ROUTINE_DUTIES
from dealerpad.training.dealing.table_craft import CRAFTS, PACE, crafts_met
from dealerpad.training.mastery import Level, Standing
from dealerpad.training.plan.pieces import PRACTICE_ROUNDS
from dealerpad.training.trainer.options import AS_LEARNED, MODE_NAMES, REPEAT, Options

Standings = Callable[[Game], Mapping[Skill, Standing]]

# Every round has these, so leaning toward one would only crowd out the skills that are seldom met.
_IN_EVERY_ROUND = (Duty.CLOSE_BETS, Duty.OPENING_DEAL, Duty.SWEEP)
_NOT_LEANED_TOWARD = (*_IN_EVERY_ROUND, *(craft.duty for craft in CRAFTS))  # no choice of cards brings a craft


class Dealt(NamedTuple):
    deal: Deal
    summary: Summary


def seed_of(typed: str) -> int:
    """Any word will do for a seed, so that a class can agree on one."""
    word = typed.strip().casefold()
    return int(word) if word.isascii() and word.isdigit() else crc32(word.encode("utf-8", "replace"))


class Stint:
    """Rounds from one shoe, for as long as the trainee likes."""

    next_words, done_words = "Next round", "Round done"

    def __init__(self, mode: Mode, table: Table, options: Options, lean: Callable[[], Lean | None] | None = None):
        self.mode = mode
        self.seed = options.seed.strip() or str(randrange(10_000, 100_000))
        self.number = 0  # of the round in hand, from 1
        self.first: Deal | None = None  # dealt before any from the shoe
        self.needs_routine = False  # a routine step is what the trainee came to practice
        self.steps = self.right = 0
        self.met: frozenset[Duty] = frozenset()  # the crafts that the trainee has been taught
        self.is_timed = False
        self._table, self._options, self._lean = table, options, lean
        self._rng = Random(seed_of(self.seed))  # apart from the shoe's, so that a word deals a class the same cards
        self._run: Run | None = None

    @property
    def title(self) -> str:
        return f"{MODE_NAMES[self.mode]}: round {self.number}"

    @property
    def notice(self) -> str:
        return self._run.notice if self._run else ""

    @property
    def lesson(self) -> Lesson | None:
        return None

    @property
    def has_next(self) -> bool:
        return True

    @property
    def has_done_a_piece(self) -> bool:
        """As much as one piece of a trainee's plan asks."""
        is_enough = type(self) is Stint and self.mode is Mode.PRACTICE and self.number >= PRACTICE_ROUNDS
        return is_enough or self.lesson is not None or not self.has_next

    @property
    def note(self) -> str:
        """Under a round's results."""
        to_repeat = f" To repeat this run, type {self.seed} under {REPEAT}." if self._run else ""
        return f"So far {self.right} of {counted(self.steps, 'step')} right.{to_repeat}"

    def headline(self, dealt: Dealt) -> str:
        misses = len(dealt.summary.misses)
        return f"{self.done_words}: {counted(misses, 'mistake')}" if misses else f"✓ {self.done_words}: no mistakes"

    def next_deal(self) -> Deal:
        deal, self.first = self.first or self._from_shoe(), None
        self.number += 1
        return deal

    def finish(self, dealt: Dealt) -> None:
        self.steps += dealt.summary.steps
        self.right += dealt.summary.right

    def _from_shoe(self) -> Deal:
        self._run = self._run or Run(self._table, seed_of(self.seed), self._options.players)
        self._run.lean = self._lean() if self._lean else None
        if self.mode is not Mode.PRACTICE:
            return self._run.next_deal()
        met = self.met if self._options.crafts else frozenset()
        self._run.shows_cut_card = Duty.NEW_SHOE in met
        return mixed_in(self._as_taught(self._run.next_deal()), met, self._rng, is_first=not self.number)

    def _as_taught(self, deal: Deal) -> Deal:
        learned = Calls.SOME if {Duty.DEALERS_CALL, Duty.ALERT} <= self.met else Calls.FINISHED
        calls = learned if self._options.calls == AS_LEARNED else Calls(self._options.calls)
        return deal._replace(calls=calls, by_hand=Duty.SIGNAL in self.met and self._options.crafts)


class Drill(Stint):
    """A few rounds, or parts of rounds, on one step of dealing."""

    next_words, done_words = "Next", "Done"

    def __init__(self, table: Table, skill: Skill, options: Options) -> None:
        super().__init__(Mode.PRACTICE, table, options)
        self._skill, self._drill = skill, StepDrill(table, skill, seed_of(self.seed), options.players)
        self.is_timed = skill.name == PACE
        self.needs_routine = self.is_timed or skill.name in ROUTINE_DUTIES or skill.name == Duty.IRREGULARITY

    @property
    def title(self) -> str:
        return f"Drill: {self._skill.name}, {self.number} of {self._drill.length}"

    @property
    def has_next(self) -> bool:
        return self.number < self._drill.length

    @property
    def note(self) -> str:
        return super().note if self.has_next else f"That ends the drill: {self.right} of {self.steps} steps right."

    def _from_shoe(self) -> Deal:
        return self._drill.next_deal(self._as_taught)


class Replay(Stint):
    """A mistake from a score sheet, dealt again from where it was made."""

    def __init__(self, deal: Deal) -> None:
        super().__init__(Mode.PRACTICE, deal.round.table, Options())
        self.first = deal

    @property
    def title(self) -> str:
        return "Practice: from an audition"

    @property
    def has_next(self) -> bool:
        return False


class Audition(Stint):
    """It takes no seed from the trainee, who could then learn its order."""

    def __init__(self, table: Table, seed: int | None = None) -> None:
        super().__init__(Mode.AUDITION, table, Options())
        self.deals = audition_deals(table, randrange(2**32) if seed is None else seed)
        self.rounds: list[Summary] = []
        self.is_timed = self.needs_routine = True

    @property
    def title(self) -> str:
        return f"Audition: round {self.number} of {len(self.deals)}"

    @property
    def has_next(self) -> bool:
        return self.number < len(self.deals)

    @property
    def milliseconds(self) -> int:
        return sum(summary.milliseconds for summary in self.rounds)

    @property
    def note(self) -> str:
        return "The clock has stopped. Your score sheet comes after the last round."

    def headline(self, dealt: Dealt) -> str:
        return f"Round {self.number} is done"

    def _from_shoe(self) -> Deal:
        return self.deals[self.number]

    def finish(self, dealt: Dealt) -> None:
        super().finish(dealt)
        self.rounds.append(dealt.summary)

    def sheet(self, marks: Marks, broken_off: Summary | None = None) -> ScoreSheet:
        """`broken_off` is the round in hand, where the trainee leaves in the middle of one."""
        rounds, whole = [*self.rounds, *filter(None, [broken_off])], len(self.rounds)
        return score_sheet(self._table, rounds, marks, whole_rounds=whole, finished=whole == len(self.deals))


class Course(Stint):
    done_words = "Lesson done"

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

    @property
    def note(self) -> str:
        return "" if self.has_next else "That was the last lesson. Practice deals from a real shoe, with no prompts."

    def next_deal(self) -> Deal:
        self.number += 1
        self.next_words = f"On to lesson {self.number + 1}"
        return self.lesson.deal


def stint_for(
    wanted: Mode | Round | Skill | Deal,
    lesson: int,
    table: Table,
    options: Options,
    library: Library,
    standings: Standings,
    lessons_done: Collection[str] = (),
) -> Stint:
    """For whatever the trainee chose, or another screen sent."""
    if isinstance(wanted, Deal):
        return Replay(wanted)
    if wanted is Mode.LEARN:
        if not (lessons := course(table.game, library)):
            raise DealerPadError(f"{table.game.title} has no lessons yet.")
        return Course(lessons, lesson)
    if wanted is Mode.AUDITION:
        return Audition(table)
    stint: Stint
    if isinstance(wanted, Round):
        table = wanted.table
        stint = Stint(Mode.PRACTICE, table, options._replace(players=min(options.players, table.game.seats)))
        stint.first = deal_of(wanted)
    elif isinstance(wanted, Skill):
        stint = Drill(table, wanted, options)
    else:
        stint = Stint(
            wanted, table, options, partial(_toward_needs, table, standings, wanted) if options.lean else None
        )
    stint.met = crafts_met(table, lessons_done, standings(table.game))
    return stint


def _toward_needs(table: Table, standings: Standings, mode: Mode) -> Lean:
    """Asked before each round, so that a skill missed a moment ago comes back soon."""

    def can_help(skill: Skill) -> bool:
        return skill.group != PROCEDURE or (mode is Mode.PRACTICE and skill.name not in _NOT_LEANED_TOWARD)

    needs = (skill for skill, standing in standings(table.game).items() if standing.level is Level.WEAK or standing.due)
    weak = tuple(sorted(filter(can_help, needs)))
    rare_rows = len(Lean(rare=True).targets(table))
    # Repeated, so that a few weak skills come up as often as all the rare rows together.
    return Lean(weak * max(1, rare_rows // (len(weak) or 1)), rare=True)
