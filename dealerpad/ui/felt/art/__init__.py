"""The felt's art. The functions here are for other screens and for paper; each fits its drawing in the rectangle."""

from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QColor, QPainter

from dealerpad.engine.cards import Card, Suit
from dealerpad.engine.chips import Stack
from dealerpad.ui.felt.art.brush import Style, art, fitted
from dealerpad.ui.felt.art.cards import CARD_SHAPE, draw_card
from dealerpad.ui.felt.art.chips import draw_lammer, draw_piles, piled
from dealerpad.ui.felt.art.suits import draw_suit, suit_ink

__all__ = ["CARD_SHAPE", "paint_card", "paint_lammer", "paint_stack", "paint_suit", "suit_color"]


def paint_card(
    painter: QPainter,
    rect: QRectF | QRect,
    card: Card,
    *,
    face_up: bool = True,
    four_color: bool = False,
    ink: bool = False,
) -> None:
    drawing = art(draw_card, card if face_up else None, 0, False)
    drawing.paint(painter, fitted(QRectF(rect), CARD_SHAPE), Style(ink, four_color))


def paint_stack(painter: QPainter, rect: QRectF | QRect, stack: Stack, *, ink: bool = False) -> None:
    """In ink each value gets a pile of its own, so that every value can be read from a face."""
    if stack:
        art(draw_piles, piled(stack, by_color=ink)).paint(painter, QRectF(rect), Style(ink))


def paint_lammer(painter: QPainter, rect: QRectF | QRect, *, ink: bool = False) -> None:
    art(draw_lammer).paint(painter, QRectF(rect), Style(ink))


def paint_suit(
    painter: QPainter, rect: QRectF | QRect, suit: Suit, *, four_color: bool = False, ink: bool = False
) -> None:
    art(draw_suit, suit, False).paint(painter, QRectF(rect), Style(ink, four_color))


def suit_color(suit: Suit, four_color: bool = False) -> QColor:
    return QColor(suit_ink(suit, Style(four_color=four_color)))
