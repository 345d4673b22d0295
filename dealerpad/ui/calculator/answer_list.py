"""The seat's wagers, a line each. It is painted, because it changes on every keystroke."""

import re

from PySide6.QtCore import QEvent, QRect, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from dealerpad.engine.disputes import LineKey
from dealerpad.engine.money import dollars
from dealerpad.engine.results import Outcome
from dealerpad.ui.calculator.answer import AnswerRow
from dealerpad.ui.colors import Color

TONES = {Outcome.WIN: "pay", Outcome.PUSH: "push", Outcome.PENDING: "muted"}
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def tone_of(row: AnswerRow) -> str:
    return TONES.get(row.line.outcome, "take")


def _title(row: AnswerRow) -> str:
    return f"{row.name} · {dollars(row.line.stake)}" if row.is_bet and row.line.stake else row.name


def _result(row: AnswerRow) -> str:
    if row.line.outcome is Outcome.PENDING:
        awaited = re.split("[:,.]", row.line.reason)[0].replace("Waiting for", "needs", 1)
        return re.sub("dealer's (?=hole|up-card)", "", awaited)
    return row.verdict if row.is_bet else f"if bet: {row.verdict.lower()}"


class AnswerList(QWidget):
    chosen = Signal(object)  # a LineKey

    def __init__(self) -> None:
        super().__init__()
        self.rows: tuple[AnswerRow, ...] = ()
        self.current: LineKey | None = None
        self.setAccessibleName("Wagers at this seat")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def show_rows(self, rows: tuple[AnswerRow, ...], current: LineKey | None) -> None:
        if (rows, current) != (self.rows, self.current):
            self.rows, self.current = rows, current
            self.setAccessibleDescription(self.text())
            self._fit()
            self.update()

    def text(self) -> str:
        return "\n".join(f"{_title(row)}: {_result(row)}" for row in self.rows)

    def rect_of(self, key: LineKey) -> QRect:
        at = [row.key for row in self.rows].index(key)
        return QRect(0, at * self._step, self.width(), self._step)

    @property
    def _step(self) -> int:
        return self.fontMetrics().height() + (8 if len(self.rows) < 7 else 5)

    def _fit(self) -> None:
        self.setFixedHeight(self._step * len(self.rows))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._fit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._choose(int(event.position().y()) // self._step)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(Qt.Key(event.key()))
        if step:
            self.step(step)
        else:
            event.ignore()

    def step(self, step: int) -> None:
        if self.current is not None:
            self._choose(([row.key for row in self.rows].index(self.current) + step) % len(self.rows))

    def _choose(self, at: int) -> None:
        if 0 <= at < len(self.rows):
            self.chosen.emit(self.rows[at].key)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for row in self.rows:
                self._paint_row(painter, row, self.rect_of(row.key))

    def _paint_row(self, painter: QPainter, row: AnswerRow, rect: QRect) -> None:
        current, pending = row.key == self.current, row.line.outcome is Outcome.PENDING
        if current:
            painter.setPen(Color.FOCUS.q if self.hasFocus() else Color.GOLD.q)
            painter.setBrush(QColor(255, 255, 255, 20))
            painter.drawRoundedRect(rect.toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
        rect, title = rect.adjusted(7, 0, -7, 0), _title(row)
        painter.setFont(self.font())
        painter.setPen(Color.TEXT.q if row.is_bet or current else Color.MUTED.q)
        painter.drawText(rect, _LEFT, title)
        font = QFont(self.font())
        font.setBold(row.is_bet and not pending)
        if pending:
            font.setPixelSize(self.fontInfo().pixelSize() - 2)
        room = rect.width() - self.fontMetrics().horizontalAdvance(title) - 10
        painter.setFont(font)
        painter.setPen(Color[tone_of(row).upper()].q)
        painter.drawText(rect, _RIGHT, QFontMetrics(font).elidedText(_result(row), Qt.TextElideMode.ElideRight, room))
