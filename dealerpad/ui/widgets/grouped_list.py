"""A list of things with a title and some small print, under a heading for each group."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any, Protocol

from PySide6.QtCore import QRect, QSize, Qt, Signal
from PySide6.QtGui import QCursor, QFont, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.lists import ModelIndex


class Member(Protocol):
    @property
    def group(self) -> str: ...

    @property
    def title(self) -> str: ...

    @property
    def detail(self) -> str: ...


class _Lines(QStyledItemDelegate):
    """An item's text is its title, with its detail on the lines below. A heading has only the one line."""

    def __init__(self, owner: QListWidget) -> None:
        super().__init__(owner)
        self._owner = owner

    def sizeHint(self, option: QStyleOptionViewItem, index: ModelIndex) -> QSize:
        return QSize(0, option.fontMetrics.height() * len(index.data().splitlines()) + 10)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        title, _, detail = index.data().partition("\n")
        rect, height, view = option.rect, option.fontMetrics.height(), self._owner.viewport()
        # Not from option.state, which loads all of QStyle's enums and so delays a first screen.
        chosen = self._owner.selectionModel().isSelected(index)
        if chosen or not detail or (view.underMouse() and rect.contains(view.mapFromGlobal(QCursor.pos()))):
            painter.fillRect(rect, Color.GOLD_DIM.q if chosen else Color.PANEL.q)
        if chosen:
            painter.fillRect(QRect(rect.x(), rect.y(), 3, rect.height()), Color.GOLD.q)
        line = QRect(rect.x() + 10, rect.y() + 5, rect.width() - 16, height)
        small = QFont(option.font)
        small.setPixelSize(option.font.pixelSize() - 2)
        small.setBold(not detail)
        if detail:
            _write(painter, line, title, option.font, Color.GOLD_BRIGHT if chosen else Color.TEXT)
        else:
            _write(painter, line, title, small, Color.GOLD)
        for number, words in enumerate(detail.splitlines(), 1):
            _write(painter, line.translated(0, height * number), words, small, Color.MUTED)


def _write(painter: QPainter, rect: QRect, text: str, font: QFont, color: Color) -> None:
    painter.setFont(font)
    painter.setPen(color.q)
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, rect.width())
    painter.drawText(rect, Qt.AlignmentFlag.AlignVCenter, shown)


class GroupedList(QListWidget):
    chosen = Signal(object)  # a member, by the user or by `step`

    def __init__(self, name: str) -> None:
        super().__init__()
        self.members: dict[int, Any] = {}  # by their rows in the list
        self.setViewport(QWidget())  # PySide would load every widget class to wrap the one that Qt made
        self.setAccessibleName(name)
        self.setItemDelegate(_Lines(self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.currentRowChanged.connect(self._moved)

    @property
    def member(self) -> Any:
        """The one that is selected, or None."""
        return self.members.get(self.currentRow())

    def show_members(self, members: Iterable[Member]) -> None:
        self.members = {}
        self.clear()
        for group, grouped in groupby(members, key=lambda member: member.group):
            heading = QListWidgetItem(group, self)
            heading.setFlags(Qt.ItemFlag.NoItemFlags)
            for member in grouped:
                self.members[self.count()] = member
                self.addItem(_words(member))

    def reword(self) -> None:
        """For members whose words have changed. The selection and the scrolling stay as they are."""
        for row, member in self.members.items():
            self.item(row).setText(_words(member))

    def mark(self, member: Member | None) -> None:
        """Moves the selection without choosing anything."""
        self.blockSignals(True)
        self.setCurrentRow(next((row for row, each in self.members.items() if each is member), -1))
        self.blockSignals(False)

    def step(self, by: int) -> None:
        rows = [row for row in list(self.members)[::by] if (row - self.currentRow()) * by > 0]
        if rows:
            self.setCurrentRow(rows[0])

    def _moved(self, row: int) -> None:
        if row in self.members:
            self.chosen.emit(self.members[row])


def _words(member: Member) -> str:
    return f"{member.title}\n{member.detail}"
