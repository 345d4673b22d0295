"""How long answers take, and how that is said."""

from collections.abc import Iterable


def usual_pace(milliseconds: Iterable[int]) -> int:
    """The median, which one trip to the coffee machine does not spoil. 0 with no answers."""
    times = sorted(milliseconds)
    half = len(times) // 2
    return int(times[half] + times[~half]) // 2 if times else 0


def seconds(milliseconds: float) -> str:
    return f"{milliseconds / 1000:.1f} s"


def clock(milliseconds: int) -> str:
    minutes, rest = divmod(milliseconds // 1000, 60)
    return f"{minutes}:{rest:02}"
