"""Which of a trainee's misses "My mistakes" asks again."""

from collections.abc import Iterable

from dealerpad.engine.games import Game
from dealerpad.training.answers import Answer
from dealerpad.training.skills import Sum

MOST_MISTAKES = 30


def misses_at(game: Game, misses: Iterable[Answer]) -> list[Answer]:
    """The latest of this game, each round once. The 6 to 5 drill of any blackjack game is dealt as Lucky Ladies."""
    ours = (
        miss
        for miss in misses
        if miss.skill.game == game.key or (miss.skill.name == Sum.SIX_TO_FIVE and not game.is_poker)
    )
    return list({(miss.skill, miss.replay, miss.seat): miss for miss in ours if miss.replay}.values())[:MOST_MISTAKES]
