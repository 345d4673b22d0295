"""Draws the example hand beside a paytable's row."""

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QFontMetrics, QPainter

from dealerpad.floor.lookup.example_hands import NO_HAND, Example
from dealerpad.ui.felt.art import CARD_SHAPE, paint_card
from dealerpad.ui.widgets.colors import Color

CARD_HEIGHT = 48
_CARD_WIDTH = CARD_HEIGHT / CARD_SHAPE
_GAP = 11


def example_width(example: Example, metrics: QFontMetrics, step: float = _CARD_WIDTH + 2) -> float:
    names = sum(metrics.horizontalAdvance(group.name) + _GAP for group in example if group.name)
    return names + sum((len(group.cards) - 1) * step + _CARD_WIDTH + _GAP for group in example)


def paint_example(painter: QPainter, rect: QRect, example: Example, *, four_color: bool) -> None:
    """The cards overlap only as far as they must to fit."""
    metrics, middle = painter.fontMetrics(), Qt.AlignmentFlag.AlignVCenter
    painter.setPen(Color.MUTED.q)
    if not example:
        painter.drawText(rect, middle | Qt.TextFlag.TextWordWrap, NO_HAND)
    overlaps = max(sum(len(group.cards) - 1 for group in example), 1)
    step = min(_CARD_WIDTH + 2, (rect.width() - example_width(example, metrics, 0)) / overlaps)
    left, top = float(rect.x()), rect.center().y() + 1 - CARD_HEIGHT / 2
    for group in example:
        if group.name:
            painter.setPen(Color.MUTED.q)
            painter.drawText(QRectF(left, top, rect.width(), CARD_HEIGHT), middle, group.name)
            left += metrics.horizontalAdvance(group.name) + _GAP
        painter.setOpacity(0.6 if group.dim else 1)
        for place, card in enumerate(group.cards):
            paint_card(painter, QRectF(left + place * step, top, _CARD_WIDTH, CARD_HEIGHT), card, four_color=four_color)
        left += (len(group.cards) - 1) * step + _CARD_WIDTH + _GAP
    painter.setOpacity(1)
