"""A small line chart. The pointer or the arrow keys pick a point, and its figures show above the line."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QLinearGradient, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from dealerpad.ui.widgets.colors import Color

_MIDDLE = Qt.AlignmentFlag.AlignVCenter


class Point(NamedTuple):
    value: float
    day: str
    words: str  # all that is known of it


class Chart(QWidget):
    """Points are evenly spaced: a week away from practice leaves no gap."""

    def __init__(self, name: str, color: Color, axis_words: Callable[[float], str]) -> None:
        super().__init__()
        self.points: Sequence[Point] = ()
        self.picked = -1
        self._ticks: Sequence[float] = (0, 1)
        self._color, self._axis_words = color, axis_words
        self.setAccessibleName(name)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(260, 110)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_points(self, points: Sequence[Point], ticks: Sequence[float]) -> None:
        """`ticks` are the grid lines, lowest first. They span every value."""
        self.points, self._ticks = points, ticks
        self._pick(len(points) - 1)

    def _pick(self, place: int) -> None:
        self.picked = max(0, min(place, len(self.points) - 1))
        self.setAccessibleDescription(self.points[self.picked].words if self.points else "No answers yet")
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        plot = self._plot()
        self._pick(int((event.position().x() - plot.left()) / plot.width() * len(self.points)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._pick(len(self.points) - 1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if step := {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(Qt.Key(event.key())):
            self._pick(self.picked + step)
        else:
            event.ignore()

    def _plot(self) -> QRectF:
        metrics = self.fontMetrics()
        return (
            self.rect()
            .toRectF()
            .adjusted(metrics.horizontalAdvance("100%") + 6, metrics.height() + 10, -4, -metrics.height() - 4)
        )

    def _height_of(self, value: float, plot: QRectF) -> float:
        low, high = self._ticks[0], self._ticks[-1]
        return plot.bottom() - plot.height() * (value - low) / (high - low)

    def paintEvent(self, event: QPaintEvent) -> None:
        plot, font = self._plot(), self.font()
        font.setPixelSize(self.fontInfo().pixelSize() - 2)
        with QPainter(self) as painter:
            painter.setFont(font)
            self._paint_grid(painter, plot)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.points:
                step = plot.width() / len(self.points)
                spots = [
                    QPointF(plot.left() + step * (place + 0.5), self._height_of(point.value, plot))
                    for place, point in enumerate(self.points)
                ]
                self._paint_days(painter, plot, spots)
                self._paint_line(painter, plot, spots)
            if self.hasFocus():
                painter.setPen(Color.FOCUS.q)
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(self.rect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)

    def _paint_grid(self, painter: QPainter, plot: QRectF) -> None:
        for tick in self._ticks:
            y = round(self._height_of(tick, plot))
            painter.setPen(Color.LINE.q)
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y))
            painter.setPen(Color.MUTED.q)
            beside = QRectF(0, y - 10, plot.left() - 6, 20)
            painter.drawText(beside, _MIDDLE | Qt.AlignmentFlag.AlignRight, self._axis_words(tick))
        above = QRectF(plot.left(), 0, plot.width(), plot.top() - 8)
        words = painter.fontMetrics().elidedText(
            self.accessibleDescription(), Qt.TextElideMode.ElideRight, int(plot.width())
        )
        painter.drawText(above, _MIDDLE | Qt.AlignmentFlag.AlignRight, words)

    def _paint_days(self, painter: QPainter, plot: QRectF, spots: list[QPointF]) -> None:
        """Each day's name goes under its first point, if there is room."""
        free, last = 0.0, ""
        for point, spot in zip(self.points, spots, strict=True):
            width = painter.fontMetrics().horizontalAdvance(point.day)
            left = min(spot.x() - width / 2, self.width() - width - 3)
            if point.day != last and left >= free:
                painter.drawText(
                    QRectF(left, plot.bottom(), width + 2, self.height() - plot.bottom()), _MIDDLE, point.day
                )
                free = left + width + 22
            last = point.day

    def _paint_line(self, painter: QPainter, plot: QRectF, spots: list[QPointF]) -> None:
        color, fade = self._color.q, QLinearGradient(plot.topLeft(), plot.bottomLeft())
        for stop, alpha in ((0, 70), (1, 5)):
            fade.setColorAt(stop, QColor(color.red(), color.green(), color.blue(), alpha))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(fade)
        painter.drawPolygon([QPointF(spots[0].x(), plot.bottom()), *spots, QPointF(spots[-1].x(), plot.bottom())])
        painter.setPen(QPen(color, 2, j=Qt.PenJoinStyle.RoundJoin))
        painter.drawPolyline(spots)
        painter.setBrush(color)
        for spot in spots if len(spots) <= 30 else ():
            painter.drawEllipse(spot, 2, 2)
        painter.setBrush(Color.PANEL.q)
        painter.drawEllipse(spots[self.picked], 5, 5)
