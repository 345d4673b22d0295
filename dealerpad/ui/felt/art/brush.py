"""What all the felt's art shares: its style, its colors and a few strokes."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QLinearGradient, QPainter, QPainterPath, QPen, QPolygonF

GOLD, CREAM, BLACK, WHITE = "#ecc96f", "#f6efd9", "#000000", "#ffffff"
Fill = str | QBrush | None


class Style(NamedTuple):
    ink: bool = False  # black on white, for paper
    four_color: bool = False

    def line(self, color: str) -> str:
        return BLACK if self.ink else color

    def fill(self, fill: Fill) -> Fill:
        return WHITE if self.ink else fill


@contextmanager
def kept(painter: QPainter) -> Iterator[None]:
    """Smooth strokes, and the painter as it was afterwards."""
    painter.save()
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    try:
        yield
    finally:
        painter.restore()


@lru_cache(maxsize=256)
def color(name: str) -> QColor:
    """#rrggbb, or #aarrggbb."""
    return QColor(name)


@lru_cache(maxsize=256)
def _brush(name: str | None) -> QBrush:
    return QBrush() if name is None else QBrush(color(name))


@lru_cache(maxsize=256)
def _pen(line: str | None, width: float) -> QPen:
    stroke = Qt.PenStyle.SolidLine if line else Qt.PenStyle.NoPen
    return QPen(_brush(line), width, stroke, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)


def use(painter: QPainter, fill: Fill, line: str | None = None, width: float = 1.0) -> None:
    painter.setBrush(fill if isinstance(fill, QBrush) else _brush(fill))
    painter.setPen(_pen(line, width))


def plate(
    painter: QPainter, rect: QRectF, radius: float, fill: Fill, line: str | None = None, width: float = 1
) -> None:
    use(painter, fill, line, width)
    painter.drawRoundedRect(rect, radius, radius)


def shadow(painter: QPainter, rect: QRectF, radius: float, style: Style) -> None:
    if not style.ink:
        plate(painter, rect.adjusted(-1, 0, 2, 3), radius + 1, "#48000000")


def fade(start: QPointF, end: QPointF, *colors: str) -> QBrush:
    gradient = QLinearGradient(start, end)
    for index, name in enumerate(colors):
        gradient.setColorAt(index / (len(colors) - 1), color(name))
    return QBrush(gradient)


def fade_down(rect: QRectF, *colors: str) -> QBrush:
    return fade(rect.topLeft(), rect.bottomLeft(), *colors)


def part(rect: QRectF, x: float, y: float, width: float, height: float) -> QRectF:
    """A part of a rectangle, in fractions of it."""
    across, down = rect.width(), rect.height()
    return QRectF(rect.x() + x * across, rect.y() + y * down, width * across, height * down)


def inset(rect: QRectF, by: float) -> QRectF:
    return rect.adjusted(by, by, -by, -by)


def fitted(rect: QRectF, shape: float) -> QRectF:
    """The largest rectangle of this height-to-width shape, centered in another."""
    width = min(rect.width(), rect.height() / shape)
    return QRectF(rect.center().x() - width / 2, rect.center().y() - width * shape / 2, width, width * shape)


def work_in(painter: QPainter, rect: QRectF, width: float, height: float) -> None:
    """Makes the rectangle a canvas of this many units."""
    painter.translate(rect.topLeft())
    painter.scale(rect.width() / width, rect.height() / height)


def outline(*points: tuple[float, float]) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(x, y) for x, y in points]))
    path.closeSubpath()
    return path
