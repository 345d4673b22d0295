"""A keystroke in the calculator, answered on screen, with seven seats on the felt.

The real window is shown offscreen at 1366x706 on the built-in Ride Free (Washington) table. Six seats hold finished
hands from the trainer's shoe. At the seventh, the player's cards, moves and wagers from other dealt rounds are typed
key by key and taken back with Backspace, and a wager is typed in its own field. Each figure runs from the key press
until the event loop has nothing left to lay out or paint. Every key counts, the first ones too.
"""

import gc
import os
import tempfile
import time
from dataclasses import replace
from itertools import islice
from statistics import median, quantiles

from tests.benchmarks.figure import Figure

ROUNDS = 30


def keys_for(seat):
    """A seat's hands as a supervisor types them. Splits that were split again are left at their first two cards."""
    from dealerpad.files.hand_notation import write_cards, write_hand

    if len(seat.split) != 2:
        return f"{write_hand(seat.hand)} "
    first, second = (write_hand(hand).partition(" ")[2] for hand in seat.split)
    return f"{write_cards(seat.first_two)} /{first} {second} "


def keystroke_times(clock=time.perf_counter):
    from PySide6.QtCore import Qt
    from PySide6.QtTest import QTest

    from dealerpad.training.dealing.run import rounds
    from dealerpad.ui.shell.app import make_window

    app, window = make_window()
    window.resize(1366, 706)
    window.show()
    window.activateWindow()
    window.go("calculator")
    gc.freeze()  # as the real start does
    times = []

    def press(widget, key):
        start = clock()
        QTest.keyClick(widget, key)
        for _ in range(3):  # a change of layout asks for its repaint on the next turn of the loop
            app.processEvents()
        times.append((clock() - start) * 1000)

    dealt = (each for each in rounds(window.context.table, 1, 7) if len(each.seats) == 7)
    for round in islice(dealt, ROUNDS):
        screen = window.go("calculator", replace(round, seats=round.seats[:6]))
        QTest.mouseClick(screen.toolbar.seats.buttons[7], Qt.MouseButton.LeftButton)
        QTest.qWait(20)
        for key in [*keys_for(round.seats[6]), Qt.Key.Key_Escape, *"$25 $5 $5 ", *[Qt.Key.Key_Backspace] * 2]:
            press(screen.entry.box, key)
        for key in ("1", "5", Qt.Key.Key_Backspace):
            press(list(screen.entry.bets.fields.values())[3], key)
    window.shut_down()
    return times


def measure():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as home:
        os.environ["DEALERPAD_HOME"] = home
        times = keystroke_times()
    return [
        Figure("keystroke to answer, seven seats, 99th percentile", quantiles(times, n=100)[98], "ms", 16),
        Figure("keystroke to answer, seven seats, median", median(times), "ms"),
    ]
