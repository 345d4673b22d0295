"""Scripted dealers sit seeded auditions: a perfect one 200 of each game, and each bad habit 40 of Ride Free.

They take turns at the game's beginner table, its full table and two house tables.
"""

from dealerpad.engine.games import GAMES
from tests.benchmarks.figure import Figure
from tests.training.audition.candidates import FreeCandidate
from tests.training.audition.test_audition import HABITS, tables


def measure():
    figures = []
    for key, game in GAMES.items():
        sheets = [FreeCandidate().sit(tables(key)[seed % 4], seed) for seed in range(200)]
        marked = sum(bool(sheet.errors) or not sheet.passed for sheet in sheets)
        figures.append(Figure(f"Perfect auditions marked down in 200: {game.title}", marked, "", 0))
        figures.append(Figure(f"Steps in one: {game.title}", sum(s.scores[-1].steps for s in sheets) / 200, ""))
    for candidate, part, drills in HABITS:
        sheets = [candidate().sit(tables("ride-free-wa")[seed % 2], seed) for seed in range(40)]
        failed = [
            ([score.part for score in sheet.scores if not score.passed], sheet.practice[0].name) for sheet in sheets
        ]
        astray = sum(parts != [part] or drill not in drills for parts, drill in failed)
        figures.append(
            Figure(f"Not failed on {part} alone and sent to its drill, in 40: {candidate.__name__}", astray, "", 0)
        )
    return figures
