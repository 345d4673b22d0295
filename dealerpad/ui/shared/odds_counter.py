"""Counts exact odds between the window's events."""

from collections.abc import Iterable, Iterator
from itertools import chain

from PySide6.QtCore import QElapsedTimer, QObject, QTimer, Signal

from dealerpad.engine.odds import Terms, counting
from dealerpad.engine.paytables import Paytable

_SLICE_MS = 8


class OddsCounter(QObject):
    """A thread would hold Python's lock against every repaint. Short slices on a timer leave the window its turn."""

    finished = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._steps: Iterator[None] = iter(())
        self._timer = QTimer(self, interval=1)
        self._timer.timeout.connect(self._count_a_slice)

    @property
    def is_counting(self) -> bool:
        return self._timer.isActive()

    def count(self, questions: Iterable[tuple[Paytable, Terms]]) -> None:
        """Replaces any earlier request. What has been counted before is finished before this returns."""
        self._steps = chain.from_iterable([counting(paytable, terms) for paytable, terms in questions])
        for _ in self._steps:
            self._timer.start()
            return
        self._finish()

    def stop(self) -> None:
        self._timer.stop()

    def _count_a_slice(self) -> None:
        clock = QElapsedTimer()
        clock.start()
        for _ in self._steps:
            if clock.hasExpired(_SLICE_MS):
                return
        self._finish()

    def _finish(self) -> None:
        self._timer.stop()
        self.finished.emit()
