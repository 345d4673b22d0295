"""One marked answer, the skill that it shows, and the other small things that the records keep."""

from collections.abc import Iterable
from datetime import date
from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.money import ZERO, Money

PROCEDURE = "Procedure"
MAIN_GAME = "Main game"
MOCK_EXAM = "Mock exam"  # the title that tells a trainee's own practice from an exam that was set


class Skill(NamedTuple):
    """A paytable's row, a kind of procedure step, or a piece of main-game arithmetic. Records store these words."""

    game: str  # Game.key
    group: str  # a paytable's id, PROCEDURE or MAIN_GAME
    name: str  # the row's event, or the step or sum in a dealer's words


class Mode(StrEnum):
    LEARN = "learn"
    PRACTICE = "practice"
    AUDITION = "audition"
    PAYOUT_CHECK = "payout-check"
    DRILL = "drill"
    EXAM = "exam"


class Answer(NamedTuple):
    skill: Skill
    right: bool
    milliseconds: int
    mode: Mode
    table: str  # its title
    overpaid: Money = ZERO  # what the miss would have given the player; below zero where it shorted them
    mistake: str = ""  # the kind of mistake, in a few words that a class's misses can be counted by
    replay: str = ""  # on a miss, the round as YAML with its table in place
    seat: int | None = None  # where in that round


def over_and_under(overpaid: Iterable[Money]) -> tuple[Money, Money]:
    """What misses gave away and what they kept back. One does not make up for the other."""
    amounts = list(overpaid)
    return sum((each for each in amounts if each > 0), ZERO), sum((-each for each in amounts if each < 0), ZERO)


class ExamSummary(NamedTuple):
    """What the records keep of one sitting of an exam."""

    exam: str  # its title
    fingerprint: str  # the code of its questions, then a dash and the code of its terms; release 1 gave only the first
    game: str  # Game.key
    table: str  # its title
    questions: int
    right: int
    milliseconds: int
    passed: bool
    ending: str  # "finished", "time ran out" or "given up"

    @property
    def code(self) -> str:
        return self.fingerprint.partition("-")[0]


class SittingBegun(NamedTuple):
    """A try, kept from its first moment, so that one that is never finished still shows."""

    uid: bytes  # the sitting's own, which its end has too
    exam: str
    fingerprint: str
    game: str
    table: str
    questions: int


class SittingEnded(NamedTuple):
    uid: bytes
    summary: ExamSummary
    result: str  # the whole result file; empty where none is kept


class LessonDone(NamedTuple):
    game: str  # Game.key
    title: str


class AuditionDate(NamedTuple):
    """When the trainee's real audition is. The latest that was given holds."""

    game: str  # Game.key
    day: date | None  # None takes it back
