"""Which skill comes next: the ones lately missed or slow come up most."""

from collections.abc import Iterable, Mapping
from random import Random
from typing import NamedTuple

from dealerpad.training.answers import Skill
from dealerpad.training.skills import GOOD_PACE, SLOW_PACE, Standing

MISS_PULL = 100  # a skill that is always missed comes up this much more than a sure one
SLOW_PULL = 8
UNTRIED = 0.12  # a skill never met is drawn as if this share of it were missed
LATEST = 0.25  # how much of a need is the latest answer


class Need(NamedTuple):
    """Running averages from 0 to 1."""

    misses: float
    slowness: float

    @classmethod
    def of(cls, standing: Standing) -> "Need":
        return cls(1 - standing.accuracy, _slowness(standing.milliseconds)) if standing.answered else cls(UNTRIED, 0)

    def after(self, right: bool, milliseconds: int) -> "Need":
        return Need(
            self.misses + LATEST * ((not right) - self.misses),
            self.slowness + LATEST * (_slowness(milliseconds) - self.slowness),
        )

    @property
    def pull(self) -> float:
        """Misses are squared, so that one slip on a sure skill does not crowd out the weak ones."""
        return 1 + MISS_PULL * self.misses**2 + SLOW_PULL * self.slowness


def _slowness(milliseconds: int) -> float:
    brisk = GOOD_PACE / 2
    return min(max((milliseconds - brisk) / (SLOW_PACE - brisk), 0), 1)


class Draw:
    """Draws by each skill's share times its need. The skills that are `owed` come first, once each."""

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
