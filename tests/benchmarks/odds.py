"""Exact odds: each kind of paytable is counted with nothing cached, in the steps that the window takes.

The figures are the slowest kind's whole count, and the longest single step, which is how long a key could wait.
"""

from itertools import pairwise
from time import perf_counter

from dealerpad.engine.games import GAMES
from dealerpad.engine.odds import Terms, counting, tally
from dealerpad.files.library import Library
from tests.benchmarks.figure import Figure


def measure() -> list[Figure]:
    library = Library()
    counts, steps = [], []
    for paytable in {each.kind: each for game in GAMES.values() for each in library.paytables(game)}.values():
        tally._tallies.clear()
        times = [perf_counter(), *(perf_counter() for _ in counting(paytable, Terms(paytable.decks[-1])))]
        counts.append(perf_counter() - times[0])
        steps += [after - before for before, after in pairwise(times)]
    return [
        Figure("exact odds of the slowest paytable, first time", max(counts), "s", 5),
        Figure("longest step of a count in the window", 1000 * max(steps), "ms", 50),
    ]
