"""Shortcuts, and the order of Tab."""

from collections.abc import Callable, Iterable, Mapping
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QWidget

ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def bind(owner: QWidget, actions: Mapping[str, Callable[[], object]], *, with_focus: bool = False) -> None:
    """Each key works while its owner is in view, or only while it has the focus."""
    reach = Qt.ShortcutContext.WidgetShortcut if with_focus else Qt.ShortcutContext.WindowShortcut
    for key, action in actions.items():
        for name in {key, key.replace("Return", "Enter")}:  # to Qt, the keypad's is another key
            QShortcut(QKeySequence(name), owner, context=reach).activated.connect(action)


def order_tabs(stops: Iterable[QWidget]) -> None:
    for before, after in pairwise(stops):
        QWidget.setTabOrder(before, after)
