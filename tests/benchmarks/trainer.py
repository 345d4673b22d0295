"""Memory over 500 rounds on the trainer's screen, which stand in for well over an hour of training.

The real window is 1366x706, with animations on and every answer saved. A scripted trainee deals Practice rounds by
real key presses, and the window is painted after each step. The game changes every ten rounds, and with it three
players take turns with a full table. Every tenth round has a wrong act, and a look closer by the wheel. Memory is the
process's peak resident size. It rises for the first 300 rounds, while the drawing caches fill with five games, so
growth is measured from there. A step's time is the CPU time from its last key to the end of the painting that follows.
"""

import sys
from array import array
from itertools import cycle
from statistics import median, quantiles
from time import process_time

from PySide6.QtCore import QEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.games import GAMES
from dealerpad.training.answers import Mode
from dealerpad.training.trainer.directions import by_keys
from tests.benchmarks.felt import peak_mebibytes
from tests.benchmarks.figure import Figure
from tests.benchmarks.gestures import active_window
from tests.layout.aim import turn_wheel
from tests.offscreen import use_offscreen
from tests.ui.screens.trainer.dealers import Dealer

ROUNDS, WARM, AT_A_TABLE = 500, 300, 10


def deal_round(dealer, times):
    def timed(step):
        *first, last = (
            key for keys in by_keys(step, dealer.dealing.gestures) for key in (keys if keys[0].isdigit() else [keys])
        )
        for key in first:
            dealer.press(key)
        QApplication.processEvents()
        start = process_time()
        dealer.press(last)
        QApplication.processEvents()
        QApplication.processEvents()  # the felt asks for its repaint from the event loop
        times.append((process_time() - start) * 1000)

    dealer.deal(timed)
    dealer.press("Enter")
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def measure() -> list[Figure]:
    use_offscreen()
    window = active_window()
    games, times, memory = cycle(GAMES), array("f"), {}
    for number in range(ROUNDS):
        if number % AT_A_TABLE == 0:
            window.context.choose_table(next(games))
            window.context.memory.remember("trainer.seed", str(number))
            window.context.memory.remember("trainer.players", 7 if number // AT_A_TABLE % 2 else 3)
            dealer = Dealer(window.go("trainer", Mode.PRACTICE))
            dealer.press("W")
            for turn in (120, 120, -120, -120):
                turn_wheel(dealer.felt, dealer.felt.rect().center(), turn)
                QTest.qWait(250)
        deal_round(dealer, times)
        if sys.platform != "win32":
            memory[number + 1] = peak_mebibytes()
    window.close()
    figures = [
        Figure("trainer: one step, from its last key to the screen", median(times), "ms", 16),
        Figure("trainer: the same, 99th percentile", quantiles(times, n=100)[-1], "ms", 16),
    ]
    if memory:
        figures += [
            Figure("trainer: memory after 100 rounds", memory[100], "MiB"),
            Figure(f"trainer: memory after {ROUNDS} rounds", memory[ROUNDS], "MiB", 150),
            Figure(f"trainer: memory growth from round {WARM}", memory[ROUNDS] - memory[WARM], "MiB", 3),
        ]
    return figures
