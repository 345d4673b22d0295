"""The list that exams and results are both shown in."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget


def wrapping_list(name: str) -> QListWidget:
    """A name that is too long wraps, and never scrolls sideways."""
    listed = QListWidget()
    listed.setAccessibleName(name)
    listed.setWordWrap(True)
    listed.setTextElideMode(Qt.TextElideMode.ElideNone)
    listed.setSpacing(2)
    listed.setResizeMode(QListWidget.ResizeMode.Adjust)
    listed.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return listed
