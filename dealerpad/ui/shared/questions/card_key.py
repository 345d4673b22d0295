"""A card that is picked by a click or by the number under it."""

from collections.abc import Callable

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent

from dealerpad.engine.cards import Card
from dealerpad.ui.felt.art import paint_card
from dealerpad.ui.felt.look import Look
from dealerpad.ui.widgets.buttons import Button
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.roles import set_role

_HEIGHT, _CARD_HEIGHT, _LIFT, _NUMBER = 76, 50, 7, 17


class CardKey(Button):
    """A picked card rises, so that color is not the only sign."""

    def __init__(self, number: int, action: Callable[[], object]) -> None:
        super().__init__()
        self._number = number
        self._card: Card | None = None
        self._look = Look()
        set_role(self, "tile")
        self.setCheckable(True)
        self.setMinimumWidth(20)
        self.setFixedHeight(_HEIGHT)
        self.clicked.connect(lambda: action())

    def show_card(self, card: Card, look: Look) -> None:
        self._card, self._look = card, look
        self.setChecked(False)
        self.setAccessibleName(f"Card {self._number}, {card.face}")
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._card is None:
            return
        place = QRectF(3, 4 if self.isChecked() else 4 + _LIFT, self.width() - 6, _CARD_HEIGHT)
        with QPainter(self) as painter:
            paint_card(painter, place, self._card, four_color=self._look.four_color)
            painter.setPen(Color.TEXT.q)
            under = QRectF(0, self.height() - _NUMBER, self.width(), _NUMBER)
            painter.drawText(under, Qt.AlignmentFlag.AlignCenter, str(self._number))
