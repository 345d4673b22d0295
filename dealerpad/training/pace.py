"""How long answers take, and how that is said."""

from collections.abc import Iterable

from dealerpad.engine.plurals import counted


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


# Kilby's Casino Operations Management, for one to seven players.
_PLAIN_BLACKJACK = (209, 139, 105, 84, 70, 60, 52)


def rounds_an_hour(rounds: int, milliseconds: int, players: int | None) -> str:
    """`players` is None for a game with no published figure to set beside it."""
    if not milliseconds:
        return ""
    pace = f"Your pace: {round(rounds * 3_600_000 / milliseconds):,} rounds an hour."
    if not players:
        return pace
    return f"{pace} A real table of plain blackjack, {counted(players, 'player')}: {_PLAIN_BLACKJACK[players - 1]}."
