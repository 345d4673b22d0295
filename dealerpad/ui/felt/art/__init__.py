"""The felt's art. The functions here are for other screens and for paper; each fits its drawing in the rectangle."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from dealerpad.engine.cards import Card, Suit
from dealerpad.engine.chips import Chip, Stack
from dealerpad.layout.layout import PartCard
from dealerpad.layout.plan.proportions import CARD_SHAPE, piled
from dealerpad.ui.felt.art.brush import Style, fitted, kept
from dealerpad.ui.felt.art.cards import draw_card
from dealerpad.ui.felt.art.chips import draw_chip_face, draw_lammer, draw_piles
from dealerpad.ui.felt.art.suits import draw_suit, suit_ink

__all__ = ["CARD_SHAPE", "paint_card", "paint_chip", "paint_lammer", "paint_stack", "paint_suit", "suit_color"]


def paint_card(
    painter: QPainter,
    rect: QRectF,
    card: Card | PartCard,
    *,
    face_up: bool = True,
    four_color: bool = False,
    ink: bool = False,
) -> None:
    with kept(painter):
        draw_card(painter, fitted(rect, CARD_SHAPE), Style(ink, four_color), card if face_up else None, 0, False)


def paint_chip(painter: QPainter, rect: QRectF, chip: Chip) -> None:
    with kept(painter):
        draw_chip_face(painter, rect, chip)


def paint_stack(painter: QPainter, rect: QRectF, stack: Stack) -> None:
    draw_piles(painter, rect, Style(), piled(stack))


def paint_lammer(painter: QPainter, rect: QRectF) -> None:
    with kept(painter):
        draw_lammer(painter, rect, Style())


def paint_suit(painter: QPainter, rect: QRectF, suit: Suit | None, *, four_color: bool = False) -> None:
    with kept(painter):
        draw_suit(painter, rect, Style(four_color=four_color), suit)


def suit_color(suit: Suit | None, four_color: bool = False) -> QColor:
    return QColor(suit_ink(suit, Style(four_color=four_color)))
