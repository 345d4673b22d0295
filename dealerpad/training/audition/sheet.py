"""An audition's score sheet: six parts, each against its mark, then the verdict and what to practice."""

from collections.abc import Mapping
from typing import NamedTuple

from dealerpad.engine.money import Money
from dealerpad.training.answers import Skill
from dealerpad.training.dealing.score_parts import Part

OUR_MARKS = "The default marks are DealerPad's own. No casino or regulator sets them, and your school's may differ."


Marks = Mapping[Part, int]  # the most mistakes that pass; for pace, the most milliseconds a step
DEFAULT_MARKS: Marks = dict(zip(Part, (0, 2, 0, 1, 5, 4000), strict=True))


def verdict(passed: bool) -> str:
    return "Pass" if passed else "Not yet"


class Error(NamedTuple):
    """One mistake, as the sheet lists it."""

    round: int  # from 1
    seat: int | None
    part: Part
    skill: Skill
    kind: str  # as records store it
    words: str  # what went wrong
    due: str  # what was to be done
    overpaid: Money  # below zero where the player was shorted
    replay: str  # the deal and the step in it, which `replay.moment_of` reads


class Score(NamedTuple):
    part: Part
    steps: int
    result: int  # mistakes; for pace, milliseconds a step
    mark: int

    @property
    def passed(self) -> bool:
        return self.result <= self.mark


class ScoreSheet(NamedTuple):
    game: str  # Game.key
    table: str  # its title
    paytables: tuple[str, ...]  # the ids of all that the table offered
    rounds: int  # dealt to the end
    finished: bool  # one that is broken off cannot pass
    milliseconds: int
    scores: tuple[Score, ...]  # one for each Part, in its order
    errors: tuple[Error, ...]
    practice: tuple[Skill, ...]  # three at most, the most pressing first

    @property
    def passed(self) -> bool:
        return self.finished and all(score.passed for score in self.scores)

    @property
    def verdict(self) -> str:
        return verdict(self.passed)

    @property
    def marks(self) -> Marks:
        return {score.part: score.mark for score in self.scores}
