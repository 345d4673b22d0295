"""A game as a card to pick: a corner of its felt, with a hand that shows what the game is about."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen, QRadialGradient
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from dealerpad.engine.cards import CARD_NAMED
from dealerpad.engine.games import Game
from dealerpad.ui.felt.art import CARD_SHAPE, paint_card
from dealerpad.ui.felt.look import cloth_of
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.colors import Color


class Pitch(NamedTuple):
    hand: str
    words: str
    state: str = ""  # where a game has more than one set of rules


PITCHES = {
    "ride-free-wa": Pitch("8s 8d", "Free doubles and splits, with side wagers and jackpots.", "Washington"),
    "ride-free-nv": Pitch("6h 5c", "Free doubles and splits, with Hedge 22 and Silver Stack.", "Nevada"),
    "lucky-ladies": Pitch("Qh Qh", "Blackjack with a side wager on being dealt 20."),
    "players-edge-21": Pitch("7s 7s 7s", "No tens in the shoe, and bonuses for making 21."),
    "daredevil-poker": Pitch("Ah Ad Ac Ks Kh", "Seven cards each. The player chooses which to play."),
}
_RING = 6  # room around the card for the focus ring
_CENTERED = int(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop) | int(Qt.TextFlag.TextWordWrap)


class GameCard(QAbstractButton):
    def __init__(self, game: Game, context: Context) -> None:
        super().__init__()
        self.game = game
        self._context = context
        self._pitch = PITCHES.get(game.key, Pitch("As Kh", ""))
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
            words_top = self._paint_words(painter, face.adjusted(10, 0, -10, -4))
            self._paint_hand(painter, QRectF(face.topLeft(), QPointF(face.right(), words_top)))
            if self.isChecked():
                _paint_check(painter, face.topRight() + QPointF(-22, 22))
            if self.hasFocus():
                painter.setPen(QPen(Color.FOCUS.q, 2))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(face.adjusted(-5, -5, 5, 5), 18, 18)

    def _paint_cloth(self, painter: QPainter, face: QRectF) -> None:
        lit, dim = cloth_of(self.game.key)
        lamp = QRadialGradient(face.center() - QPointF(0, face.height() / 5), face.height() * 0.8)
        lamp.setColorAt(0, QColor(lit).lighter(118 if self.underMouse() else 100))
        lamp.setColorAt(1, QColor(dim))
        painter.setBrush(lamp)
        painter.setPen(QPen(Color.GOLD.q, 4) if self.isChecked() else QPen(QColor(lit), 1))
        painter.drawRoundedRect(face, 14, 14)

    def _paint_words(self, painter: QPainter, room: QRectF) -> float:
        """Sets the words from the foot of the card upward, and gives the height at which they begin."""
        size = min(self.fontInfo().pixelSize(), int(room.width() / 13))
        top = room.bottom()
        for words, pixels, lines, color in (
            (self._pitch.words, size - 1, 3, Color.TEXT),
            (self._pitch.state, size, 1.2, Color.GOLD_BRIGHT),
            (self.game.name, min(size + 6, int(room.width() / 10)), 1, Color.GOLD_BRIGHT),
        ):
            font = QFont(self.font())
            font.setPixelSize(pixels)
            font.setBold(color is not Color.TEXT)
            painter.setFont(font)
            painter.setPen(color.q)
            top -= lines * painter.fontMetrics().lineSpacing()
            painter.drawText(QRectF(QPointF(room.left(), top), room.bottomRight()), _CENTERED, words)
        return top

    def _paint_hand(self, painter: QPainter, room: QRectF) -> None:
        cards = [CARD_NAMED[name] for name in self._pitch.hand.split()]
        height = min(room.height() * 0.68, room.width() * 0.47)
        width = height / CARD_SHAPE
        pivot = height * 1.15  # how far below the cards the fan turns
        step = min(18, 40 / (len(cards) - 1))  # degrees
        for number, card in enumerate(cards):
            painter.save()
            painter.translate(room.center() + QPointF(0, pivot + 4))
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
