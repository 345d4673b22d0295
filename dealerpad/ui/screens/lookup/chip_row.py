"""The chips for a pay, small enough for a row of a paytable: one face for each color, with its count under it."""

from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QPainter

from dealerpad.engine.chips import Cut
from dealerpad.engine.money import dollars
from dealerpad.ui.felt.art import paint_chip
from dealerpad.ui.felt.art.brush import kept
from dealerpad.ui.felt.art.lettering import write
from dealerpad.ui.widgets.colors import Color

_FACE = 34
_CAPTION = 15
_GAP = 4


def paint_chips(painter: QPainter, rect: QRect, chips: Cut) -> None:
    """They shrink to fit, so that no color is ever cut off."""
    step = min(_FACE + _GAP, rect.width() / (len(chips.piles) + bool(chips.coins)))
    face = step - _GAP
    top = rect.center().y() + 1 - (face + _CAPTION) / 2
    with kept(painter):
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for at, (chip, count) in enumerate(chips.piles):
            left = rect.x() + at * step
            paint_chip(painter, QRectF(left, top, face, face), chip)
            write(painter, QRectF(left, top + face + 1, face, _CAPTION), f"×{count:,}", Color.TEXT.q.name())
        if chips.coins:
            left = rect.x() + len(chips.piles) * step
            write(painter, QRectF(left, top + face / 2 - 7, face, _CAPTION), dollars(chips.coins), Color.TEXT.q.name())
            write(painter, QRectF(left, top + face + 1, face, _CAPTION), "coin", Color.MUTED.q.name())
