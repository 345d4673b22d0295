"""Plain lists and grids."""

from collections.abc import Iterable

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QHeaderView, QListWidget, QTableView, QTreeWidget, QWidget

ModelIndex = QModelIndex | QPersistentModelIndex


def plain_list(name: str) -> QListWidget:
    """It never scrolls sideways."""
    made = QListWidget()
    made.setAccessibleName(name)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return made


def wrapping_list(name: str) -> QListWidget:
    """A line that is too long wraps."""
    listed = plain_list(name)
    listed.setWordWrap(True)
    listed.setTextElideMode(Qt.TextElideMode.ElideNone)
    listed.setSpacing(2)
    listed.setResizeMode(QListWidget.ResizeMode.Adjust)
    return listed


def headed_list(name: str, *headings: str, wide: Iterable[int]) -> QTreeWidget:
    """The `wide` columns share the room that the others leave."""
    listed = QTreeWidget()
    listed.setAccessibleName(name)
    listed.setHeaderLabels(headings)
    listed.setRootIsDecorated(False)
    listed.header().setTextElideMode(Qt.TextElideMode.ElideRight)
    listed.header().setStretchLastSection(False)
    listed.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    for column in wide:
        listed.header().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
    return listed


def set_up_grid(grid: QTableView, name: str) -> None:
    """A grid to read, and not to type in."""
    grid.setViewport(QWidget())  # PySide would load every widget class to wrap the one that Qt made
    grid.setAccessibleName(name)
    grid.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
    grid.setAlternatingRowColors(True)
    grid.setShowGrid(False)
    grid.setTabKeyNavigation(False)
    grid.horizontalHeader().setHighlightSections(False)


def first_few(lines: list[str], most: int) -> list[str]:
    return lines if len(lines) <= most else [*lines[:most], f"And {len(lines) - most:,} more."]
