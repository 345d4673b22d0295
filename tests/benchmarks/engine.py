"""Settling seven seats at the built-in Ride Free (Washington) table: medians of 2,000 settlements.

The dealt rounds are 2,000 different ones from the trainer's shoe. The heaviest has every wager made at every seat.
"""

import statistics
import time
from itertools import islice

from dealerpad.engine.settle import settle
from dealerpad.files.rounds import read_round
from dealerpad.training.dealing.run import rounds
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


def milliseconds(rounds):
    times = []
    for round in rounds:
        started = time.perf_counter()
        settle(round)
        times.append(time.perf_counter() - started)
    return statistics.median(times) * 1000


def measure():
    seats = "".join(f"  - {{seat: {number}, bets: {BETS}, {hand}}}\n" for number, hand in enumerate(HANDS, 1))
    heaviest = read_round(f"table: ride-free-wa\ndealer: 6h Th 6d\nseats:\n{seats}")
    dealt = list(islice((each for each in rounds(heaviest.table, 1, 7) if len(each.seats) == 7), 2000))
    return [
        Figure("Settle a dealt seven-seat round", milliseconds(dealt), "ms", 1),
        Figure("Settle the heaviest seven-seat round", milliseconds([heaviest] * 2000), "ms", 1),
    ]
