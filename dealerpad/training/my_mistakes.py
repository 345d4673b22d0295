"""Which of a trainee's misses "My mistakes" asks again."""

from collections.abc import Iterable

from dealerpad.engine.games import Game
from dealerpad.training.answers import Answer
from dealerpad.training.skills import Sum

MOST_ROUNDS = 30


def misses_at(game: Game, misses: Iterable[Answer]) -> list[Answer]:
    """Those of the latest rounds of this game, each once. Any game's 6 to 5 drill is dealt as Lucky Ladies."""
    ours = (
        miss
        for miss in misses
        if miss.skill.game == game.key or (miss.skill.name == Sum.SIX_TO_FIVE and not game.is_poker)
    )
    once = {(miss.skill, miss.replay, miss.seat): miss for miss in ours if miss.replay}.values()
    latest = set(rounds_of(once)[:MOST_ROUNDS])
    return [miss for miss in once if miss.replay in latest]


def rounds_of(misses: Iterable[Answer]) -> list[str]:
    """One round may hold many mistakes."""
    return list(dict.fromkeys(miss.replay for miss in misses))
