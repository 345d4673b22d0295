"""Wagers, a line each. It is painted, because it changes on every keystroke."""

import re
from typing import NamedTuple

from PySide6.QtCore import QEvent, QRect, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from dealerpad.engine.disputes import LineKey
from dealerpad.engine.meters import waits_for_meter
from dealerpad.engine.money import dollars
from dealerpad.engine.results import Outcome
from dealerpad.floor.calculator.answer import AnswerRow
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.keys import ENTER_KEYS
from dealerpad.ui.widgets.labels import LEFT, RIGHT

TONES = {Outcome.WIN: "pay", Outcome.PUSH: "push", Outcome.PENDING: "muted"}


class Listed(NamedTuple):
    key: LineKey | None  # a heading has none
    title: str
    result: str
    tone: str
    is_bet: bool = True


def tone_of(row: AnswerRow) -> str:
    """Green and red are for money that moves, so a wager that nobody entered gets neither."""
    if row.said and row.is_bet:
        only = row.said.only
        return TONES.get(only.outcome, "take") if only and only.net is not None else "gold"
    if not row.is_bet:
        return "gold" if row.wins else "muted"
    return "gold" if waits_for_meter(row.line) else TONES.get(row.line.outcome, "take")


def listed(row: AnswerRow) -> Listed:
    stake = row.said.stake if row.said else row.line.stake
    title = f"{row.name} · {dollars(stake)}" if row.is_bet and stake else row.name
    return Listed(row.key, title, _result(row), tone_of(row), row.is_bet)


def _result(row: AnswerRow) -> str:
    if row.line.outcome is Outcome.PENDING and not row.wins and not row.said:
        awaited = re.split("[:,.]", row.line.reason)[0].replace("Waiting for", "needs", 1)
        return re.sub("dealer's (?=hole|up-card)|that the player set ", "", awaited)
    return (
        row.verdict
        if row.is_bet
        else f"{row.verdict.lower()} if bet".replace(" of the meter", "").replace("even money", "1 to 1")
    )


class AnswerList(QWidget):
    chosen = Signal(object)  # a LineKey
    opened = Signal()  # by a click or Enter, not by the arrow keys

    def __init__(self, name: str) -> None:
        super().__init__()
        self.rows: tuple[Listed, ...] = ()
        self.current: LineKey | None = None
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def show_rows(self, rows: tuple[Listed, ...], current: LineKey | None) -> None:
        if (rows, current) != (self.rows, self.current):
            self.rows, self.current = rows, current
            self.setAccessibleDescription(self.text())
            self._fit()
            self.update()

    def text(self) -> str:
        return "\n".join(f"{row.title}{':' if row.key else ''} {row.result}" for row in self.rows)

    def rect_of(self, key: LineKey) -> QRect:
        return self._rect_at([row.key for row in self.rows].index(key))

    def _rect_at(self, at: int) -> QRect:
        return QRect(0, at * self._step, self.width(), self._step)

    @property
    def _step(self) -> int:
        return self.fontMetrics().height() + 5

    def _fit(self) -> None:
        self.setFixedHeight(self._step * len(self.rows))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._fit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        below = self.rows[int(event.position().y()) // self._step :]
        if key := next((row.key for row in below if row.key), None):
            self.chosen.emit(key)
            self.opened.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.step(-1 if key is Qt.Key.Key_Up else 1)
        elif key in ENTER_KEYS:
            self.opened.emit()
        else:
            event.ignore()

    def step(self, step: int) -> None:
        if keys := [row.key for row in self.rows if row.key]:
            self.chosen.emit(keys[(keys.index(self.current) + step) % len(keys)] if self.current in keys else keys[0])

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for at, row in enumerate(self.rows):
                if self._rect_at(at).intersects(event.rect()):
                    self._paint_row(painter, row, self._rect_at(at))

    def _paint_row(self, painter: QPainter, row: Listed, rect: QRect) -> None:
        heading, quiet = row.key is None, row.tone == "muted"
        current = not heading and row.key == self.current
        if current or heading:
            painter.setPen(QColor(0, 0, 0, 0) if heading else Color.FOCUS.q if self.hasFocus() else Color.GOLD.q)
            painter.setBrush(QColor(255, 255, 255, 20))
            painter.drawRoundedRect(rect.toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
        rect, font = rect.adjusted(7, 0, -7, 0), QFont(self.font())
        font.setBold(heading)
        painter.setFont(font)
        painter.setPen(Color.GOLD.q if heading else Color.TEXT.q if row.is_bet or current else Color.MUTED.q)
        painter.drawText(rect, LEFT, row.title)
        room = rect.width() - QFontMetrics(font).horizontalAdvance(row.title) - 10
        font.setBold(row.is_bet and not quiet and not heading)
        if quiet or heading:
            font.setPixelSize(self.fontInfo().pixelSize() - 2)
        painter.setFont(font)
        painter.setPen(Color[row.tone.upper()].q)
        painter.drawText(rect, RIGHT, QFontMetrics(font).elidedText(row.result, Qt.TextElideMode.ElideRight, room))
