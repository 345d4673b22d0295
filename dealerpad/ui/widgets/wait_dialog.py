"""Long work, such as a large merge, behind a window that still paints."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TypeVar

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import column

T = TypeVar("T")

UNNOTICED = 0.25  # seconds


class _Wait(QDialog):
    def __init__(self, parent: QWidget, words: str) -> None:
        super().__init__(parent)
        self.setWindowTitle("DealerPad")
        self.setMinimumWidth(360)
        self.setLayout(column(label(words, "heading"), QProgressBar(minimum=0, maximum=0), spacing=14, margin=20))

    def reject(self) -> None:
        """The work cannot be stopped halfway, so neither Esc nor the close button ends the wait."""


def wait_for(parent: QWidget, words: str, work: Callable[[], T]) -> T:
    """`work` runs on another thread, and must touch no widget."""
    with ThreadPoolExecutor(1) as pool:
        job = pool.submit(work)
        if not wait([job], UNNOTICED).done:
            dialog = _Wait(parent, words)
            timer = QTimer(dialog, interval=50)
            timer.timeout.connect(lambda: dialog.accept() if job.done() else None)
            timer.start()
            dialog.exec()
            dialog.deleteLater()
        return job.result()
