"""The four suits, as shapes."""

from functools import cache

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QTransform

from dealerpad.engine.cards import RED_SUITS, Suit
from dealerpad.ui.felt.art.brush import BLACK, WHITE, Style, fitted, inset, use

_TWO_COLORS = {Suit.SPADES: "#15171c", Suit.CLUBS: "#15171c", Suit.HEARTS: "#c8102e", Suit.DIAMONDS: "#c8102e"}
_FOUR_COLORS = _TWO_COLORS | {Suit.CLUBS: "#0b7a35", Suit.DIAMONDS: "#1257c9"}
_NO_SUIT = "#5e584e"  # like none of the four colors


def suit_ink(suit: Suit | None, style: Style) -> str:
    return style.line((_FOUR_COLORS if style.four_color else _TWO_COLORS)[suit] if suit else _NO_SUIT)


@cache
def suit_shape(suit: Suit) -> QPainterPath:
    """In a square of 100."""
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    if suit is Suit.HEARTS:
        path.moveTo(50, 98)
        path.cubicTo(36, 74, 3, 55, 3, 29)
        path.cubicTo(3, 0, 42, -5, 50, 25)
        path.cubicTo(58, -5, 97, 0, 97, 29)
        path.cubicTo(97, 55, 64, 74, 50, 98)
        return path
    if suit is Suit.DIAMONDS:
        path.moveTo(50, 0)
        for bend, corner in (((68, 28), (91, 50)), ((68, 72), (50, 100)), ((32, 72), (9, 50)), ((32, 28), (50, 0))):
            path.quadTo(*bend, *corner)
        return path
    if suit is Suit.SPADES:
        path.moveTo(50, 0)
        path.cubicTo(64, 22, 95, 39, 95, 61)
        path.cubicTo(95, 85, 60, 89, 50, 66)
        path.cubicTo(40, 89, 5, 85, 5, 61)
        path.cubicTo(5, 39, 36, 22, 50, 0)
    else:
        for x, y in ((28, 1), (1, 38), (55, 38)):
            path.addEllipse(x, y, 44, 44)
        path.addEllipse(39, 38, 22, 26)
    path.moveTo(53, 55)
    path.quadTo(53, 88, 68, 100)
    path.lineTo(32, 100)
    path.quadTo(47, 88, 47, 55)
    path.closeSubpath()
    return path


def suit_in(rect: QRectF, suit: Suit, *, inverted: bool = False) -> QPainterPath:
    square = fitted(rect, 1)
    scale = square.width() / 100
    corner = square.bottomRight() if inverted else square.topLeft()
    scale = -scale if inverted else scale
    return QTransform(scale, 0, 0, scale, corner.x(), corner.y()).map(suit_shape(suit))


def draw_suit(painter: QPainter, rect: QRectF, style: Style, suit: Suit | None, inverted: bool = False) -> None:
    """On paper the red suits are hollow, because some pays turn on color."""
    if suit is None:
        _no_suit(painter, fitted(rect, 1), style)
        return
    if style.ink and suit in RED_SUITS:
        use(painter, WHITE, BLACK, min(rect.width(), rect.height()) * 0.09)
    else:
        use(painter, suit_ink(suit, style))
    painter.drawPath(suit_in(rect, suit, inverted=inverted))


def _no_suit(painter: QPainter, square: QRectF, style: Style) -> None:
    """An empty square in dashes: a solid outline could pass for a red suit on paper, and a round one for a zero."""
    side = square.width()
    use(painter, None, suit_ink(None, style), side * 0.08)
    pen = painter.pen()
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setDashPattern([6, 4])  # in widths of the pen, of which a side is ten
    pen.setDashOffset(3)  # a dash turns each corner
    painter.setPen(pen)
    painter.drawRect(inset(square, side * 0.1))
