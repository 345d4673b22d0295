"""A dealer who picks at random among the equally right orders and ways to pay, in 1,000 rounds of each game."""

from dealerpad.engine.games import GAMES
from tests.benchmarks.figure import Figure
from tests.training.dealing.free_dealer import misses_in


def measure():
    return [
        Figure(f"Right rounds marked wrong in 1,000: {game.title}", len(list(misses_in(key, 1000))), "", 0)
        for key, game in GAMES.items()
    ]
