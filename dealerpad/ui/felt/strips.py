"""A few cards, or an amount in chips, for a panel beside the felt."""

from collections.abc import Iterable

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from dealerpad.engine.cards import Card
from dealerpad.engine.chips import CHIPS, STACK_HEIGHT, Chip, Cut, cut
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.layout.layout import LaidCard
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.fans import Spread, lay_cards
from dealerpad.layout.plan.pieces import Group
from dealerpad.layout.plan.proportions import CARD_SHAPE, Piles, piled, piles_size
from dealerpad.layout.spots import Area, Spot
from dealerpad.ui.felt.art.brush import Style, kept
from dealerpad.ui.felt.art.chips import draw_piles
from dealerpad.ui.felt.art.lettering import length, write
from dealerpad.ui.felt.look import Look
from dealerpad.ui.felt.painters import paint

_GAP = 10


class _Strip(QWidget):
    def __init__(self, parent: QWidget | None, height: int, name: str) -> None:
        super().__init__(parent)
        self.setFixedHeight(height)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setAccessibleName(name)

    def sizeHint(self) -> QSize:
        return QSize(self.height() * 3, self.height())


class CardStrip(_Strip):
    def __init__(self, parent: QWidget | None = None, height: int = 56) -> None:
        super().__init__(parent, height, "Cards")
        self.cards: tuple[LaidCard, ...] = ()
        self._style = Style()

    def set_cards(self, cards: Iterable[Card | LaidCard]) -> None:
        self.cards = tuple(card if isinstance(card, LaidCard) else LaidCard(card) for card in cards)
        self.setAccessibleDescription(" ".join(laid.card.face if laid.face_up else "face down" for laid in self.cards))
        self.update()

    def set_look(self, look: Look) -> None:
        self._style = Style(four_color=look.four_color)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        group, room = Group(), Box(0, 0, max(self.width(), 12), self.height()).inset(2)
        lay_cards(group, Spot(Area.HAND), self.cards, room, room.height / CARD_SHAPE, Spread.APART)
        with QPainter(self) as painter:
            painter.translate(room.x - min((piece.box.x for piece in group.pieces), default=0), 0)
            for piece in group.pieces:
                paint(painter, QRectF(*piece.box), self._style, piece.art)


class ChipStrip(_Strip):
    """One pile for each value, with its count beneath it. A pile is drawn 20 high at most; the count is exact."""

    def __init__(self, parent: QWidget | None = None, height: int = 72) -> None:
        super().__init__(parent, height, "Chips")
        self.cut = Cut((), ZERO)

    def set_amount(self, amount: Money | None) -> None:
        shown = cut(abs(amount or ZERO))
        if shown != self.cut:
            self.cut = shown
            self.setAccessibleDescription(str(shown))
            self.update()

    def columns(self) -> list[tuple[Chip | None, Piles, str, QRectF]]:
        """Each value's piles, their caption and their place. Coins come last, with no chip."""
        parts: list[tuple[Chip | None, Piles, str]] = [
            (chip, piled((chip,) * min(count, STACK_HEIGHT), chip.proved_in), f"{count:,} × {dollars(chip.value)}")
            for chip, count in self.cut.piles
        ]
        if self.cut.coins:
            parts.append((None, (), f"{dollars(self.cut.coins)} in coin"))
        chip_width, size = self._chip_width(), self._line() * 0.86
        widths = [max(length(words) * size, chip_width * len(piles) * 1.05) + _GAP for _, piles, words in parts]
        squeeze = min(1.0, self.width() / (sum(widths) or 1))
        lefts = [sum(widths[:index]) * squeeze for index in range(len(parts))]
        return [
            (*part, QRectF(left, 0, width * squeeze, self.height()))
            for part, left, width in zip(parts, lefts, widths, strict=True)
        ]

    def caption_color(self) -> str:
        return self.palette().windowText().color().name()

    def _line(self) -> float:
        return min(self.fontMetrics().height(), self.height() * 0.26)

    def _chip_width(self) -> float:
        return (self.height() - self._line() - 6) / piles_size([CHIPS[:5]])[1]

    def paintEvent(self, event: QPaintEvent) -> None:
        columns, line = self.columns(), self._line()
        rooms = [(place.width() - 4) / piles_size(piles)[0] for _, piles, _, place in columns if piles]
        chip = min([self._chip_width(), *rooms])
        ink = self.caption_color()
        with QPainter(self) as painter, kept(painter):
            for _, piles, words, place in columns:
                write(painter, place.adjusted(2, place.height() - line, -2, 0), words, ink)
                if piles and chip > 0:
                    width, height = (extent * chip for extent in piles_size(piles))
                    rect = QRectF(place.center().x() - width / 2, place.bottom() - line - 4 - height, width, height)
                    draw_piles(painter, rect, Style(), piles)
