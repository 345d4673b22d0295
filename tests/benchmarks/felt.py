"""How quickly the felt draws.

The view is 1366 by 540 pixels, as in the trainer, on the offscreen platform, which paints in software as the desktop
platforms do.
The table is Ride Free (Washington). "Crowded" is seven seats of four split hands with every wager made and paid;
"full" is seven seats of one hand. A repaint is of the whole view, and a change is show_layout plus the painting that it
causes. Times are CPU time: medians, or the 99th percentile where it says so. Memory is the growth of the process's
peak size from round 100 to round 500, each round a new full table. A zoom frame is one notch of
the wheel and the painting that it causes.
As in the real window, what exists after the first paint is frozen out of garbage collection.
"""

import gc
import sys
from functools import partial
from itertools import product
from statistics import median, quantiles
from time import process_time, sleep

from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication

from dealerpad.engine.cards import DECK
from dealerpad.files.library import Library
from dealerpad.layout.layout import LaidCard
from dealerpad.ui.felt.lens import REST_MILLISECONDS
from dealerpad.ui.felt.view import FeltView
from tests.benchmarks.figure import Figure
from tests.layout.aim import turn_wheel
from tests.layout.layouts import crowded, ordinary
from tests.offscreen import use_offscreen


def milliseconds(action, *arguments):
    start = process_time()
    action(*arguments)
    QApplication.processEvents()
    return (process_time() - start) * 1000


def with_card(layout, card):
    seat = layout.seats[3]
    hand = seat.hands[0]._replace(cards=(*seat.hands[0].cards, LaidCard(card)))
    return layout._replace(seats=(*layout.seats[:3], seat._replace(hands=(hand, *seat.hands[1:])), *layout.seats[4:]))


def zoom(view):
    """In and out again at several points. Returns the time of each frame, and of each sharp picture."""
    frames, rests = [], []
    for x, turn in product(range(100, 1366, 160), (120, -120)):
        frames += [milliseconds(turn_wheel, view, QPoint(x, 200), turn) for _ in range(6)]
        if turn > 0:
            sleep(REST_MILLISECONDS / 1000 + 0.03)
            rests.append(milliseconds(QApplication.processEvents))
    return frames, rests


def peak_mebibytes():
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def growth(view, table):
    for seed in range(500):
        if seed == 100:
            before = peak_mebibytes()
        milliseconds(partial(view.show_layout, animate=True), ordinary(table, seed=seed, settled=True))
    return peak_mebibytes() - before


def measure() -> list[Figure]:
    use_offscreen()
    app = QApplication.instance() or QApplication([])
    table = Library().table("ride-free-wa")
    full, view = ordinary(table), FeltView()
    view.resize(1366, 540)
    view.show_layout(full)
    figures = [Figure("felt: first paint of a full table", milliseconds(view.show), "ms")]
    gc.freeze()
    for name, layout in (("full", full), ("crowded", crowded(table))):
        milliseconds(view.show_layout, layout)
        repaints = [milliseconds(view.repaint) for _ in range(100)]
        changes = [milliseconds(view.show_layout, with_card(layout, card)) for card in DECK * 3]
        figures += [
            Figure(f"felt: repaint a {name} table", median(repaints), "ms", 8),
            Figure(f"felt: one card changes on a {name} table", median(changes), "ms", 8),
            Figure(f"felt: the same on a {name} table, 99th percentile", quantiles(changes, n=100)[-1], "ms", 16),
        ]
        frames, rests = zoom(view)
        figures += [
            Figure(f"felt: a zoom frame on a {name} table, 99th percentile", quantiles(frames, n=100)[-1], "ms", 16),
            Figure(f"felt: redraw a {name} table sharp when the zoom rests", median(rests), "ms"),
        ]
    if sys.platform != "win32":
        figures.append(Figure("felt: memory growth over 400 rounds", growth(view, table), "MiB", 3))
    view.close()
    app.processEvents()
    return figures
