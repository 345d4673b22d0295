"""The tiles of the drills menu: a patch of felt with a few cards, and how the trainee stands."""

from collections.abc import Callable

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent

from dealerpad.engine.cards import Cards
from dealerpad.training.mastery import Readiness
from dealerpad.ui.felt.art import CARD_SHAPE, paint_card
from dealerpad.ui.felt.art.brush import fade, plate
from dealerpad.ui.felt.look import cloth_of
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.progress.levels import ReadinessBar
from dealerpad.ui.widgets.buttons import Tile
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import row
from dealerpad.ui.widgets.roles import set_role, set_tone

_PATCH, _INSET, _CARD = 92, 7, 38
_FAN = 0.42  # of a card's width, which is enough to show its corner


class DrillTile(Tile):
    def __init__(self, context: Context, title: str, blurb: str, cards: Cards, action: Callable[[], object]) -> None:
        super().__init__(title, blurb, action)
        self._context, self.cards = context, cards
        if cards:
            self.body.setContentsMargins(_PATCH + _INSET + 11, 8, 10, 8)
            self.body.setSpacing(1)
            set_role(self.words, "small")

    def show_standing(self, state: Readiness, words: str, *, toned: bool = True) -> None:
        bar, tone = ReadinessBar(), "warning" if state.weak else "pay" if state.skilled else ""
        bar.show_readiness(state)
        bar.setFixedHeight(6)
        bar.setMinimumWidth(24)
        self.body.addLayout(row((bar, 1), label(words, "small", tone=tone) if toned else label(words)))
        self.setAccessibleDescription(f"{self.words.text()} {words}")

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.cards:
            patch = QRectF(_INSET, _INSET, _PATCH, self.height() - 2 * _INSET)
            with QPainter(self) as painter:
                _paint_felt(painter, patch, self._context)
                self._paint_cards(painter, patch)

    def _paint_cards(self, painter: QPainter, patch: QRectF) -> None:
        height, gaps = min(_CARD * CARD_SHAPE, patch.height() - 8), len(self.cards) - 1
        width = height / CARD_SHAPE
        step = min(width * _FAN, (patch.width() - 8 - width) / (gaps or 1))
        left, top = patch.center().x() - (width + step * gaps) / 2, patch.center().y() - height / 2
        for number, card in enumerate(self.cards):
            place = QRectF(left + number * step, top, width, height)
            paint_card(painter, place, card, four_color=self._context.look.four_color)


class LeadingTile(DrillTile):
    """The one to click when in doubt: all felt, with what looks like a button."""

    def __init__(self, context: Context, title: str, blurb: str, action: Callable[[], object]) -> None:
        super().__init__(context, title, blurb, (), action)
        start = label("Start  ›", "call")
        set_tone(self, "gold")
        set_role(self.heading, "title")
        set_role(self.words, "")
        self.body.removeWidget(self.heading)
        self.body.insertLayout(0, row((self.heading, 1), start))
        self.body.setContentsMargins(20, 14, 18, 14)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            _paint_felt(painter, self.rect().toRectF().adjusted(4, 4, -4, -4), self._context)


def _paint_felt(painter: QPainter, rect: QRectF, context: Context) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    plate(painter, rect, 6, fade(rect.topLeft(), rect.bottomRight(), *cloth_of(context.table.game.key)))
