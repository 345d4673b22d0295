"""Floor calls: each keystroke of the most open-ended ones, and `dealerpad ask` as a whole process.

A call is typed letter by letter, and all that the search had kept is forgotten before each new call. The table's
vocabulary stays, as it does in the window. A keystroke's figure is its median over five typings.
"""

import sys
from contextlib import suppress
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from time import perf_counter, process_time

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.meters import progressives
from dealerpad.files.library import Library
from dealerpad.floor.calls.ask import reply_to
from tests.benchmarks.commands import RUNS, SETTLE, run
from tests.benchmarks.figure import Figure

TYPINGS = 5
CALLS = {
    "lucky-ladies": (
        "twenty against nineteen, twenty-five dollars",
        "$25",
        "K-Q ladies $10",
        "two queens of hearts, ladies $10",
        "21+3 $5",
        "bust bonus $5",
        "ladies jackpot",
        "split 8s, got 19 and 17, dealer 18, $10",
    ),
    "ride-free-wa": (
        "hedge $5",
        "silver stack $5",
        "$10, doubled, dealer busts",
        "$10, split 8s, first hand doubled to 20, second hand 18, dealer 19",
    ),
    "players-edge-21": (
        "21 $10",
        "five card 21",
        "suited 777 v 7 $25",
        "match up $5, match down $5",
        "jackpot",
        "$10, split 8s, got 21 and 18, dealer 19",
    ),
    "daredevil-poker": (
        "ante $10",
        "5-card straight flush, odds $5",
        "royal jackpot",
        "played a pair of aces, dealer a pair of kings, ante $10",
        "5h 6h 7h 8h 2d kd qd straight flush $15",
        "dealer doesn't qualify, safety net $5",
    ),
}


def forget():
    for name, module in list(sys.modules.items()):
        if name.startswith("dealerpad.floor.calls.fits"):
            for kept in vars(module).values():
                if hasattr(kept, "cache_clear"):
                    kept.cache_clear()


def typed(table, call, clock):
    forget()
    for length in range(1, len(call) + 1):
        started = clock()
        with suppress(DealerPadError):
            reply_to(table, call[:length], progressives(table))
        yield (clock() - started) * 1000


def keystrokes(clock):
    """The milliseconds that each takes, with the text so far."""
    for name, calls in CALLS.items():
        table = Library().table(name)
        for call in calls:
            typings = zip(*(list(typed(table, call, clock)) for _ in range(TYPINGS)), strict=True)
            yield from ((median(times), call[:length]) for length, times in enumerate(typings, 1))


def by_keystroke():
    for clock, words in ((perf_counter, ""), (process_time, ", CPU time")):
        times = [time for time, _ in keystrokes(clock)]
        yield Figure(f"Reply to a keystroke{words}: median", median(times), "ms")
        yield Figure(f"Reply to a keystroke{words}: 99th percentile", quantiles(times, n=100)[-1], "ms", 16)
        yield Figure(f"Reply to a keystroke{words}: slowest", max(times), "ms")


def command(folder):
    script = f"{SETTLE}; sys.exit(status)"
    for table, call in (("lucky-ladies", "K-Q ladies $10"), ("daredevil-poker", "ante $10")):
        pairs = [(run(folder, "pass")[0], run(folder, script, "ask", table, call)[0]) for _ in range(RUNS + 1)][1:]
        empty, asked = map(median, zip(*pairs, strict=True))
        yield Figure(f"ask {table} '{call}'", asked * 1000, "ms")
        yield Figure(f"ask {table} '{call}', against python -c pass", asked / empty, "times", 12)


def measure():
    with TemporaryDirectory() as name:
        return [*by_keystroke(), *command(Path(name))]
