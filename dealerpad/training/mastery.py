"""What it means to have mastered a skill, and to be ready for a table."""

from collections.abc import Iterable, Mapping
from enum import StrEnum
from typing import NamedTuple

from dealerpad.training.answers import Skill

RECENT = 10  # a standing looks at this many of a skill's latest answers
MASTERY_ANSWERS = 3
MASTERY_ACCURACY = 0.9
WEAK_ACCURACY = 0.7
GOOD_PACE = 10_000  # milliseconds
SLOW_PACE = 2 * GOOD_PACE
READY_SHARE = 0.8


class Level(StrEnum):
    NEW = "new"
    WEAK = "weak"
    LEARNING = "learning"
    MASTERED = "mastered"


class Standing(NamedTuple):
    """Where a trainee stands on one skill. The default is a skill never met."""

    answered: int = 0  # ever
    accuracy: float = 0.0  # the share of the RECENT latest answers that were right
    milliseconds: int = 0  # the median time of those answers
    due: bool = False  # its day for review has come

    @property
    def level(self) -> Level:
        if not self.answered:
            return Level.NEW
        if self.accuracy < WEAK_ACCURACY or self.milliseconds > SLOW_PACE:
            return Level.WEAK
        sure = self.answered >= MASTERY_ANSWERS and self.accuracy >= MASTERY_ACCURACY
        return Level.MASTERED if sure and self.milliseconds <= GOOD_PACE else Level.LEARNING


class Readiness(NamedTuple):
    """How many of a table's skills stand at each level, and whether an audition that counts for it was passed."""

    mastered: int
    learning: int
    weak: int
    new: int
    auditioned: bool = False

    @property
    def counts(self) -> tuple[int, int, int, int]:
        return self.mastered, self.learning, self.weak, self.new

    @property
    def total(self) -> int:
        return sum(self.counts)

    @property
    def share(self) -> float:
        return self.mastered / (self.total or 1)

    @property
    def skilled(self) -> bool:
        """All that being ready asks but the audition."""
        return not self.weak and not self.new and self.share >= READY_SHARE

    @property
    def ready(self) -> bool:
        return self.skilled and self.auditioned


def readiness(skills: Iterable[Skill], standings: Mapping[Skill, Standing], auditioned: bool = False) -> Readiness:
    levels = [standing.level if (standing := standings.get(skill)) else Level.NEW for skill in skills]
    mastered, learning, weak, new = map(levels.count, (Level.MASTERED, Level.LEARNING, Level.WEAK, Level.NEW))
    return Readiness(mastered, learning, weak, new, auditioned)


# The same definitions in words, for the screens.
MEANINGS = {
    Level.MASTERED: f"Answered at least {MASTERY_ANSWERS} times, with {MASTERY_ACCURACY:.0%} of the last {RECENT} "
    f"right, usually within {GOOD_PACE // 1000} seconds.",
    Level.LEARNING: "Neither weak nor mastered yet.",
    Level.WEAK: f"Under {WEAK_ACCURACY:.0%} of the last {RECENT} right, "
    f"or usually slower than {SLOW_PACE // 1000} seconds.",
    Level.NEW: "Not answered yet.",
}
READY_MEANS = (
    f"Every skill of the table has been tried, none is weak, at least {READY_SHARE:.0%} are mastered, "
    "and an audition has been passed with all of the table's wagers."
)
