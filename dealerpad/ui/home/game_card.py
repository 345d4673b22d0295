"""A game as a card to pick: a corner of its felt, with a hand that shows what the game is about."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen, QRadialGradient
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from dealerpad.engine.games import Game
from dealerpad.files.text import read_cards
from dealerpad.ui.colors import Color
from dealerpad.ui.context import Context
from dealerpad.ui.felt.art import CARD_SHAPE, paint_card
from dealerpad.ui.felt.look import CLOTHS


class Pitch(NamedTuple):
    hand: str
    words: str


PITCHES = {
    "ride-free-wa": Pitch("8s 8d", "Washington rules. Free doubles and splits, side wagers and jackpots."),
    "ride-free-nv": Pitch("6h 5c", "Nevada rules. Free doubles and splits, Hedge 22 and Silver Stack."),
    "lucky-ladies": Pitch("Qh Qh", "Blackjack with a side wager that the first two cards make 20."),
    "players-edge-21": Pitch("7s 7s 7s", "No tens in the shoe, Match wagers, and bonuses for 21."),
    "daredevil-poker": Pitch("Ah Ad Ac Ks Kh", "Seven cards each. The player chooses which to play."),
}
_RING = 6  # room around the card for the focus ring
_CENTERED = int(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop) | int(Qt.TextFlag.TextWordWrap)


class GameCard(QAbstractButton):
    def __init__(self, game: Game, context: Context) -> None:
        super().__init__()
        self.game = game
        self._context = context
        self._pitch = PITCHES[game.key]
        self.setCheckable(True)
        self.setText(game.title)
        self.setAccessibleDescription(self._pitch.words)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMaximumHeight(360)

    def sizeHint(self) -> QSize:
        return QSize(240, 290)

    def minimumSizeHint(self) -> QSize:
        return QSize(180, 200)

    def paintEvent(self, event: QPaintEvent) -> None:
        face = self.rect().toRectF().adjusted(_RING, _RING, -_RING, -_RING)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint_cloth(painter, face)
            words_top = self._paint_words(painter, face.adjusted(10, 0, -10, -12))
            self._paint_hand(painter, QRectF(face.topLeft(), QPointF(face.right(), words_top)))
            if self.isChecked():
                _paint_check(painter, face.topRight() + QPointF(-22, 22))
            if self.hasFocus():
                painter.setPen(QPen(Color.FOCUS.q, 2))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(face.adjusted(-5, -5, 5, 5), 18, 18)

    def _paint_cloth(self, painter: QPainter, face: QRectF) -> None:
        lit, dim = CLOTHS[self.game.key]
        lamp = QRadialGradient(face.center() - QPointF(0, face.height() / 5), face.height() * 0.8)
        lamp.setColorAt(0, QColor(lit).lighter(118 if self.underMouse() else 100))
        lamp.setColorAt(1, QColor(dim))
        painter.setBrush(lamp)
        painter.setPen(QPen(Color.GOLD.q, 4) if self.isChecked() else QPen(QColor(lit), 1))
        painter.drawRoundedRect(face, 14, 14)

    def _paint_words(self, painter: QPainter, room: QRectF) -> float:
        """Sets the name and the pitch at the foot of the card, and gives the height at which they begin."""
        size = self.fontInfo().pixelSize()
        name, pitch = QFont(self.font()), QFont(self.font())
        name.setBold(True)
        name.setPixelSize(min(size + 6, int(room.width() / 10)))
        pitch.setPixelSize(size - 1)
        painter.setFont(pitch)
        # Room for the longest pitch, so that the names line up across the cards.
        top = room.bottom() - max(
            painter.boundingRect(room, _CENTERED, each.words).height() for each in PITCHES.values()
        )
        painter.setPen(Color.TEXT.q)
        painter.drawText(QRectF(QPointF(room.left(), top), room.bottomRight()), _CENTERED, self._pitch.words)
        top -= name.pixelSize() * 1.6
        painter.setFont(name)
        painter.setPen(Color.GOLD_BRIGHT.q)
        painter.drawText(QRectF(QPointF(room.left(), top), room.bottomRight()), _CENTERED, self.game.name)
        return top

    def _paint_hand(self, painter: QPainter, room: QRectF) -> None:
        cards = read_cards(self._pitch.hand)
        height = min(room.height() * 0.66, room.width() * 0.5)
        width = height / CARD_SHAPE
        pivot = height * 1.5  # how far below the cards the fan turns
        step = min(16, 44 / (len(cards) - 1))  # degrees
        for number, card in enumerate(cards):
            painter.save()
            painter.translate(room.center() + QPointF(0, pivot))
            painter.rotate((number - (len(cards) - 1) / 2) * step)
            place = QRectF(-width / 2, -pivot - height / 2, width, height)
            paint_card(painter, place, card, four_color=self._context.preferences.four_color)
            painter.restore()


def _paint_check(painter: QPainter, center: QPointF) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(Color.GOLD.q)
    painter.drawEllipse(center, 12, 12)
    painter.setPen(QPen(Color.ON_GOLD.q, 3, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
    painter.drawPolyline([center + QPointF(-5, 0), center + QPointF(-1.5, 4), center + QPointF(5, -4)])
