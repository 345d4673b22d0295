"""Which skill comes next: the ones lately missed or slow come up most."""

from collections.abc import Iterable, Mapping
from random import Random
from typing import NamedTuple

from dealerpad.training.answers import Skill
from dealerpad.training.mastery import GOOD_PACE, SLOW_PACE, Standing

MISS_PULL = 800  # a skill that is always missed comes up this much more than a sure one
SLOW_PULL = 40
DOUBT = 0.3  # before its first answer, a skill is taken to be missed this often
MEMORY = 8  # the latest answer is never less than one part in this many of a need


class Need(NamedTuple):
    """Running averages from 0 to 1, and how many answers they rest on. The doubt counts as one."""

    misses: float
    slowness: float
    answers: int

    @classmethod
    def of(cls, standing: Standing) -> "Need":
        known = min(standing.answered, MEMORY - 1)
        misses = (DOUBT + known * (1 - standing.accuracy)) / (known + 1)
        return cls(misses, _slowness(standing.milliseconds), known + 1)

    def after(self, right: bool, milliseconds: int) -> "Need":
        answers = min(self.answers + 1, MEMORY)
        return Need(
            self.misses + ((not right) - self.misses) / answers,
            self.slowness + (_slowness(milliseconds) - self.slowness) / (answers - 1),
            answers,
        )

    @property
    def pull(self) -> float:
        """The powers keep one slip or pause on a sure skill from crowding out the weak ones."""
        return 1 + MISS_PULL * self.misses**3 + SLOW_PULL * self.slowness**2


def _slowness(milliseconds: int) -> float:
    brisk = GOOD_PACE / 2
    return min(max((milliseconds - brisk) / (SLOW_PACE - brisk), 0), 1)


class Draw:
    """Draws by each skill's share times its need. The skills that are `owed` come first."""

    def __init__(
        self,
        shares: Mapping[Skill, float],
        standings: Mapping[Skill, Standing],
        rng: Random,
        owed: Iterable[Skill] = (),
    ) -> None:
        self._shares = dict(shares)
        self._needs = {skill: Need.of(standings.get(skill, Standing())) for skill in shares}
        self._rng = rng
        self._owed = list(owed)
        self._last: Skill | None = None
        rng.shuffle(self._owed)

    def next_skill(self) -> Skill | None:
        if self._owed:
            self._last = self._owed.pop()
        elif self._shares:
            self._last = self._rng.choices(list(self._shares), [self._weight(skill) for skill in self._shares])[0]
        else:
            return None
        return self._last

    def _weight(self, skill: Skill) -> float:
        # The answer just shown is still in the trainee's head, so a repeat gets no extra pull.
        return self._shares[skill] * (1 if skill == self._last else self._needs[skill].pull)

    def learn(self, skill: Skill, right: bool, milliseconds: int) -> None:
        if skill in self._needs:
            self._needs[skill] = self._needs[skill].after(right, milliseconds)

    def drop(self, skill: Skill) -> None:
        """Stop drawing a skill that no hand at this table can show."""
        self._shares.pop(skill, None)
