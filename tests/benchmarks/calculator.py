"""A keystroke in the calculator, answered on screen.

The real window is shown offscreen at 1366x706. Each figure runs from the key press until the event loop has nothing
left to lay out or paint, and every key counts.

Calls: at each of the five built-in tables, calls are typed key by key, each as a new question. A third of them are the
most open-ended that can be asked, and none is typed twice, so nothing is answered from an earlier one.

Seven seats: six hold finished hands from the trainer's shoe on the Ride Free (Washington) table, and the line mirrors
them. The seventh seat's cards and wagers are typed at its end, and then a wager is typed in its own box.
"""

import gc
import os
import tempfile
import time
from dataclasses import replace
from itertools import islice
from statistics import median, quantiles

from tests.benchmarks.figure import Figure
from tests.offscreen import use_offscreen

ROUNDS = 12
CALLS = {
    "ride-free-wa": (
        "twenty against nineteen, twenty-five dollars",
        "split 8s, got 19 and doubled to 20, dealer 18, main $10, silver stack $5",
        "dealer 22 all red, hedge 22 $10",
        "Qh Qh, dealer Ac Kd, ladies jackpot, meter $31,482.17",
        "split, $25",
        "main $25, hedge $5, silver $5, 21+3 $5, top 3 $5, ladies $5",
    ),
    "ride-free-nv": ("free double 20 vs 18 $25", "3 lammers $5", "19, dealer busts, $25", "hedge $5", "doubled, $50"),
    "lucky-ladies": (
        "what does a blackjack pay on $35",
        "two queens of hearts, ladies $10",
        "8,8 v 8, 21+3 $5, top 3 $5",
        "dealer busts with a 7 up, mixed suits, bust bonus $10",
        "bust bonus $5",
        "21+3 jackpot",
    ),
    "players-edge-21": (
        "five card 21 $35",
        "7s 7s 7s dealer 7h $25",
        "Kh Ks vs Kh, match up $5",
        "doubled on 11, got a 4, rescue, $20",
        "21 $10",
        "split three times, $10",
        "jackpot",
    ),
    "daredevil-poker": (
        "four card straight flush $15",
        "won with two cards, ante $25",
        "5h 6h 7h 8h 2d kd qd, straight flush $15, flush $5",
        "pair of aces against king high, played two cards, ante $10",
        "ante $10, odds $10",
        "boat, flush $5, straight flush $5, prime 7 $5",
    ),
}


def keystroke_times(clock=time.perf_counter):
    """In milliseconds: for the calls, and for seven seats."""
    from PySide6.QtCore import Qt
    from PySide6.QtTest import QTest

    from dealerpad.files.hand_notation import write_hand
    from dealerpad.training.dealing.run import rounds
    from dealerpad.ui.shell.app import make_window

    app, window = make_window()
    window.resize(1366, 706)
    window.show()
    window.activateWindow()
    window.go("calculator")
    gc.freeze()  # as the real start does

    def press(widget, key):
        start = clock()
        QTest.keyClick(widget, key)
        for _ in range(3):  # a change of layout asks for its repaint on the next turn of the loop
            app.processEvents()
        return (clock() - start) * 1000

    calls, seats = [], []
    for table, texts in CALLS.items():
        window.context.choose_table(table)
        for text in texts:
            screen = window.go("calculator", "")
            QTest.qWait(400)  # a person takes longer to begin
            calls += [press(screen.line.box, key) for key in text]

    window.context.choose_table("ride-free-wa")
    dealt = (each for each in rounds(window.context.table, 1, 7) if len(each.seats) == 7 and not each.seats[6].split)
    for round in islice(dealt, ROUNDS):
        screen = window.go("calculator", replace(round, seats=round.seats[:6]))
        QTest.mouseClick(screen.toolbar.seats.buttons[7], Qt.MouseButton.LeftButton)
        QTest.qWait(20)
        seats += [press(screen.line.box, key) for key in f" {write_hand(round.seats[6].hand)}, main $25, hedge $5"]
        assert screen.session.answer.settlement, screen.session.problems
        seats += [press(list(screen.entry.bets.fields.values())[3], key) for key in ("1", "5", Qt.Key.Key_Backspace)]
    window.shut_down()
    return calls, seats


def measure():
    use_offscreen()
    with tempfile.TemporaryDirectory() as home:
        os.environ["DEALERPAD_HOME"] = home
        calls, seats = keystroke_times()
    return [
        figure
        for name, times in (("a call", calls), ("seven seats", seats))
        for figure in (
            Figure(f"keystroke to answer, {name}, 99th percentile", quantiles(times, n=100)[98], "ms", 16),
            Figure(f"keystroke to answer, {name}, median", median(times), "ms"),
        )
    ]
