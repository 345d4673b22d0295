"""The median of 2,000 settlements of one seven-seat Ride Free round, every wager placed, with splits and doubles."""

import statistics
import time

from dealerpad.engine.settle import settle
from dealerpad.files.rounds import read_round
from tests.benchmarks.figure import Figure

BETS = "{main: 25, hedge-22: 5, silver-stack: 5, 21+3: 5, top-3: 5, lucky-ladies: 5, jackpot-1: 1, jackpot-2: 1}"
HANDS = (
    "cards: 8s 8d, split: [8s 3c double Kh, 8d Kd]",
    "cards: Qh Qh",
    "cards: Ah Js",
    "cards: 7h 8h",
    "cards: 5c 6d double 9s",
    "cards: Tc 2d 3s Ks",
    "cards: 9c 9d",
)


def measure():
    seats = "".join(f"  - {{seat: {number}, bets: {BETS}, {hand}}}\n" for number, hand in enumerate(HANDS, 1))
    round = read_round(f"table: ride-free-wa\ndealer: 6h Th 6d\nseats:\n{seats}")
    times = []
    for _ in range(2000):
        started = time.perf_counter()
        settle(round)
        times.append(time.perf_counter() - started)
    return [Figure("Settle a seven-seat round", statistics.median(times) * 1000, "ms", 1)]
