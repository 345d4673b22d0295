"""When a skill comes back. It follows from the answers alone, so merged records agree on every computer."""

from datetime import UTC, date, datetime, time
from enum import IntEnum
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from dealerpad.training.mastery import GOOD_PACE, WEAK_ACCURACY

if TYPE_CHECKING:
    from fsrs import Scheduler

LONGEST_REST = 60  # days
RETENTION = 0.9
# FSRS 6's weights, as fsrs 6.3 has them. The library's own differ from one release to another.
WEIGHTS = (
    *(0.212, 1.2931, 2.3065, 8.2956, 6.4133, 0.8334, 3.0194, 0.001, 1.8722, 0.1666, 0.796),
    *(1.4835, 0.0614, 0.2629, 1.6483, 0.6014, 1.8729, 0.5425, 0.0912, 0.0658, 0.1542),
)


class Grade(IntEnum):
    """FSRS's ratings, by its own numbers."""

    AGAIN = 1
    HARD = 2
    GOOD = 3


def grade(answered: int, right: int, milliseconds: int) -> Grade:
    """All of one day's answers on a skill make one review."""
    if right / answered < WEAK_ACCURACY:
        return Grade.AGAIN
    return Grade.GOOD if right == answered and milliseconds <= GOOD_PACE * answered else Grade.HARD


@lru_cache(maxsize=1024)
def comes_back(reviews: tuple[tuple[date, Grade], ...]) -> date:
    """The day of the next review, after these in order of date."""
    from fsrs import Card, Rating

    card = Card(card_id=0)
    for day, result in reviews:
        card, _ = _scheduler().review_card(card, Rating(result), datetime.combine(day, time(), UTC))
    return card.due.date()


@cache
def _scheduler() -> "Scheduler":
    from fsrs import Scheduler

    # Steps of minutes are left out: within a sitting, the drills draw by recent misses.
    return Scheduler(
        parameters=WEIGHTS,
        desired_retention=RETENTION,
        learning_steps=(),
        relearning_steps=(),
        maximum_interval=LONGEST_REST,
        enable_fuzzing=False,
    )
