"""Text that always fits its place, whatever fonts the computer has. It is never read as markup."""

from collections.abc import Callable
from enum import Enum
from functools import cache, lru_cache
from math import hypot

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF, QPainter, QPainterPath, QTransform

from dealerpad.ui.felt.art.brush import color

_SIZE = 100  # each face is loaded at this one size and scaled, since every further size is slow to load
# Shaping would add only kerning, and slows the first paint.
_STRATEGY = QFont.StyleStrategy(
    QFont.StyleStrategy.NoSubpixelAntialias.value | QFont.StyleStrategy.PreferNoShaping.value
)
_SANS = ("Segoe UI", "Helvetica Neue", "Nimbus Sans", "Liberation Sans", "Arial", "DejaVu Sans")
_NARROW = ("Arial Narrow", "Nimbus Sans Narrow", "Liberation Sans Narrow", *_SANS)
_SERIF = ("Palatino Linotype", "Palatino", "P052", "Georgia", "Liberation Serif", "DejaVu Serif")


class Face(Enum):
    PLAIN = (_SANS, False)
    BOLD = (_SANS, True)
    FINE = (_NARROW, False)
    NARROW = (_NARROW, True)
    SERIF = (_SERIF, True)


@cache
def _installed() -> set[str]:
    """One list is quicker than asking for each name. A family from several foundries is listed as "Name [foundry]"."""
    return {name.partition(" [")[0] for name in QFontDatabase.families()}


@cache
def _font(face: Face) -> QFont:
    made = QFont(next((name for name in face.value[0] if name in _installed()), QFont().family()))
    made.setPixelSize(_SIZE)
    made.setBold(face.value[1])
    made.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    made.setStyleStrategy(_STRATEGY)
    return made


@cache
def _metrics(face: Face) -> QFontMetricsF:
    return QFontMetricsF(_font(face))


@lru_cache(maxsize=2048)
def length(text: str, face: Face = Face.BOLD) -> float:
    """The text's width at a size of one."""
    return max(_metrics(face).horizontalAdvance(text) / _SIZE, 0.01)


def write(
    painter: QPainter, rect: QRectF, text: str, ink: str, face: Face = Face.BOLD, align: float = 0.5, size: float = 0
) -> None:
    """One line, squeezed a little and then made smaller until it fits. `align` runs from 0, left, to 1, right."""
    if rect.width() <= 0 or rect.height() <= 0:
        return
    before = painter.transform()
    pixels = min(size or rect.height() * 0.86, rect.width() / length(text, face) / 0.82)
    is_crisp = before.m22() == 1 and pixels > 5  # whole pixels, where the canvas is measured in them
    pixels = round(pixels) if is_crisp else pixels
    width = length(text, face) * pixels
    squeeze = min(1.0, rect.width() / width)
    left = rect.x() + (rect.width() - width * squeeze) * align
    baseline = rect.center().y() + pixels * 0.35
    painter.setFont(_font(face))
    painter.setPen(color(ink))
    painter.translate(left, round(baseline) if is_crisp else baseline)
    painter.scale(squeeze * pixels / _SIZE, pixels / _SIZE)
    painter.drawText(QPointF(0, 0), text)
    painter.setTransform(before)


def wrapped(text: str, face: Face, width: float) -> list[str]:
    """The text in lines no longer than this, at a size of one."""
    lines: list[str] = []
    for word in text.split():
        if lines and length(f"{lines[-1]} {word}", face) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def write_lines(painter: QPainter, rect: QRectF, text: str, ink: str, face: Face, size: float) -> None:
    """A centered paragraph at the largest size, up to this one, at which all of it fits."""
    pixels = max(1, round(size))
    while len(lines := wrapped(text, face, rect.width() / pixels)) * pixels * 1.05 > rect.height() and pixels > 1:
        pixels -= 1
    step = min(pixels * 1.2, rect.height() / max(1, len(lines)))
    top = rect.center().y() - step * len(lines) / 2
    for index, line in enumerate(lines):
        write(painter, QRectF(rect.x(), top + index * step, rect.width(), step), line, ink, face, size=pixels)


@lru_cache(maxsize=256)
def shape_of(text: str, face: Face) -> QPainterPath:
    """The outline of the text at a size of 100, starting at the origin."""
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    path.addText(0, 0, _font(face), text)
    return path


def spaced_length(text: str, face: Face, spacing: float) -> float:
    return sum(length(letter, face) + spacing for letter in text) - spacing


def write_along(
    painter: QPainter, curve: Callable[[float], float], middle: float, text: str, face: Face, size: float, gap: float
) -> None:
    """In the painter's brush, standing on a curve and centered on x = middle, with `gap` ems between its letters."""
    # Letter by letter, since Qt fills many small outlines sooner than one wide one.
    x = middle - spaced_length(text, face, gap) * size / 2
    for letter in text:
        width, y = length(letter, face) * size, curve(x)
        slope = (curve(x + width) - y) / width
        cos = size / _SIZE / hypot(1, slope)
        painter.drawPath(QTransform(cos, cos * slope, -cos * slope, cos, x, y).map(shape_of(letter, face)))
        x += (width + gap * size) / hypot(1, slope)
