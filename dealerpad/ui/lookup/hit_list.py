"""The list of what a search found, under a heading for each group."""

from itertools import groupby

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt, Signal
from PySide6.QtGui import QFont, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from dealerpad.ui.colors import Color
from dealerpad.ui.lookup.index import Hit

ModelIndex = QModelIndex | QPersistentModelIndex


class _TwoLines(QStyledItemDelegate):
    """An item's text is its title and its detail, on two lines. A heading has only the one."""

    def sizeHint(self, option: QStyleOptionViewItem, index: ModelIndex) -> QSize:
        return QSize(0, option.fontMetrics.height() * len(index.data().splitlines()) + 10)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        title, _, detail = index.data().partition("\n")
        chosen = bool(option.state & QStyle.StateFlag.State_Selected)
        rect, height = option.rect, option.fontMetrics.height()
        if chosen or not detail or option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(rect, Color.GOLD_DIM.q if chosen else Color.PANEL.q)
        if chosen:
            painter.fillRect(QRect(rect.x(), rect.y(), 3, rect.height()), Color.GOLD.q)
        line = QRect(rect.x() + 10, rect.y() + 5, rect.width() - 16, height)
        small = QFont(option.font)
        small.setPixelSize(option.font.pixelSize() - 2)
        small.setBold(not detail)
        if detail:
            _write(painter, line, title, option.font, Color.GOLD_BRIGHT if chosen else Color.TEXT)
            _write(painter, line.translated(0, height), detail, small, Color.MUTED)
        else:
            _write(painter, line, title, small, Color.GOLD)


def _write(painter: QPainter, rect: QRect, text: str, font: QFont, color: Color) -> None:
    painter.setFont(font)
    painter.setPen(color.q)
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, rect.width())
    painter.drawText(rect, Qt.AlignmentFlag.AlignVCenter, shown)


class HitList(QListWidget):
    chosen = Signal(object)  # a Hit, by the user or by `step`

    def __init__(self) -> None:
        super().__init__()
        self.hits: dict[int, Hit] = {}  # by their rows in the list
        self.setAccessibleName("Paytables and rules found")
        self.setItemDelegate(_TwoLines(self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.currentRowChanged.connect(self._moved)

    def show_hits(self, hits: list[Hit]) -> None:
        self.hits = {}
        self.clear()
        for group, members in groupby(hits, key=lambda hit: hit.group):
            heading = QListWidgetItem(group, self)
            heading.setFlags(Qt.ItemFlag.NoItemFlags)
            for hit in members:
                self.hits[self.count()] = hit
                self.addItem(f"{hit.title}\n{hit.detail}")

    def mark(self, hit: Hit | None) -> None:
        """Moves the selection without choosing anything."""
        self.blockSignals(True)
        self.setCurrentRow(next((row for row, each in self.hits.items() if each is hit), -1))
        self.blockSignals(False)

    def step(self, by: int) -> None:
        rows = [row for row in list(self.hits)[::by] if (row - self.currentRow()) * by > 0]
        if rows:
            self.setCurrentRow(rows[0])

    def _moved(self, row: int) -> None:
        if row in self.hits:
            self.chosen.emit(self.hits[row])
