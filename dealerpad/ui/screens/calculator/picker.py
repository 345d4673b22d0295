"""The card picker: thirteen ranks by four suits and by none, each card painted again only when it changes."""

from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from dealerpad.engine.cards import ACE, RANK_NAMES, Card, Suit
from dealerpad.layout.layout import PartCard
from dealerpad.ui.felt.art import paint_suit, suit_color
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.keys import ENTER_KEYS
from dealerpad.ui.widgets.roles import plain_tip

_RANKS = (ACE, *range(2, ACE))
_SUITS = (*Suit, None)
_GRID = tuple(PartCard(rank, suit) for suit in _SUITS for rank in _RANKS)
_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: -len(_RANKS), Qt.Key.Key_Down: len(_RANKS)}
_FACE, _PLAYED = QColor("#fffdf4"), QColor("#ffe08a")


class _Look(NamedTuple):
    gone: bool
    held: bool
    dimmed: bool
    played: bool
    four_color: bool


def _whole(card: PartCard) -> Card | None:
    return Card(card.rank, card.suit) if card.rank and card.suit else None


class CardPicker(QWidget):
    picked = Signal(object)  # a Card, even one that is grayed out: the screen then says why it is
    rank_picked = Signal(int)  # from the row with no suit, likewise

    def __init__(self) -> None:
        super().__init__()
        self.unavailable: Mapping[Card, str] = {}
        self.held: frozenset[Card] = frozenset()
        self.played: frozenset[Card] = frozenset()
        self._four_color = False
        self._cursor = 0
        self._hovered: PartCard | None = None
        self._sheet = QPixmap()
        self._looks = {card: self._look_of(card) for card in _GRID}
        self._drawn: dict[PartCard, _Look] = {}  # as each card is on the sheet
        self.setAccessibleName("Card picker")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the typing where it was
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setMouseTracking(True)

    def show_cards(
        self, unavailable: Mapping[Card, str], held: frozenset[Card], played: frozenset[Card], *, four_color: bool
    ) -> None:
        """`held` are ringed, as the ones to choose Play from, and `played` are filled in."""
        state = (unavailable, held, played, four_color)
        if state != (self.unavailable, self.held, self.played, self._four_color):
            self.unavailable, self.held, self.played, self._four_color = state
            self._looks = {card: self._look_of(card) for card in _GRID}
            for card in self._changed():
                self.update(self._cell_of(card))

    def rect_of(self, card: Card) -> QRect:
        return self._cell_of(PartCard(*card))

    def rect_of_rank(self, rank: int) -> QRect:
        return self._cell_of(PartCard(rank))

    def sizeHint(self) -> QSize:
        return QSize(500, 124)

    def minimumSizeHint(self) -> QSize:
        return QSize(390, 124)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            card = self._card_at(event.pos())
            tip = (self._why_gone(card) or ("" if card.suit else card.words.capitalize())) if card else ""
            QToolTip.showText(event.globalPos(), plain_tip(tip), self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        card = self._card_at(event.position().toPoint())
        if card and event.button() is Qt.MouseButton.LeftButton:
            self._pick(card)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hover(self._card_at(event.position().toPoint()))

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _STEPS:
            self._cursor = (self._cursor + _STEPS[key]) % len(_GRID)
            self.setAccessibleDescription(_GRID[self._cursor].words)
            self.update()
        elif key in (Qt.Key.Key_Space, *ENTER_KEYS):
            self._pick(_GRID[self._cursor])
        else:
            event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        self._draw_sheet()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._sheet)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            cursor = _GRID[self._cursor] if self.hasFocus() else None
            for card, color in ((self._hovered, Color.GOLD), (cursor, Color.FOCUS)):
                if card:
                    painter.setPen(QPen(color.q, 3))
                    painter.drawRoundedRect(self._face_of(card), 4, 4)

    def _pick(self, card: PartCard) -> None:
        if whole := _whole(card):
            self.picked.emit(whole)
        else:
            self.rank_picked.emit(card.rank)

    def _why_gone(self, card: PartCard) -> str:
        """A rank with no suit is gone once it is gone in every suit."""
        reasons = [
            why for gone, why in self.unavailable.items() if gone.rank == card.rank and card.suit in (gone.suit, None)
        ]
        if card.rank is None or len(reasons) < (1 if card.suit else len(Suit)):
            return ""
        return reasons[0] if len(set(reasons)) == 1 else f"Every {RANK_NAMES[card.rank]} is already out."

    def _cell_of(self, card: PartCard) -> QRect:
        line, place = divmod(_GRID.index(card), len(_RANKS))
        width, height = self.width() // len(_RANKS), self.height() // len(_SUITS)
        return QRect(place * width, line * height, width, height)

    def _card_at(self, point: QPoint) -> PartCard | None:
        return next((card for card in _GRID if self._cell_of(card).contains(point)), None)

    def _hover(self, card: PartCard | None) -> None:
        if card != self._hovered:
            self._hovered = card
            self.update()

    def _face_of(self, card: PartCard) -> QRectF:
        return self._cell_of(card).toRectF().adjusted(2, 1.5, -2, -1.5)

    def _look_of(self, card: PartCard) -> _Look:
        whole, gone = _whole(card), bool(self._why_gone(card))
        held = whole in self.held
        return _Look(gone, held, bool(self.held) and not held, whole in self.played, self._four_color)

    def _changed(self) -> dict[PartCard, _Look]:
        return {card: look for card, look in self._looks.items() if look != self._drawn.get(card)}

    def _draw_sheet(self) -> None:
        if self._sheet.size() != self.size() * self.devicePixelRatioF():
            self._sheet, self._drawn = QPixmap(self.size() * self.devicePixelRatioF()), {}
            self._sheet.setDevicePixelRatio(self.devicePixelRatioF())
            self._sheet.fill(Qt.GlobalColor.transparent)
        changed = self._changed()
        self._drawn |= changed
        font, face = QFont(self.font()), self._face_of(_GRID[0])
        font.setBold(True)
        font.setPixelSize(max(8, round(min(face.height() * 0.7, face.width() * 0.4))))
        with QPainter(self._sheet) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(font)
            for card, look in changed.items():
                painter.setOpacity(1)
                painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Clear)
                painter.fillRect(self._cell_of(card), Qt.GlobalColor.black)
                painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
                self._draw_card(painter, card, look)

    def _draw_card(self, painter: QPainter, card: PartCard, look: _Look) -> None:
        face, (gone, held, dimmed, played, _) = self._face_of(card), look
        painter.setOpacity(0.18 if gone else 0.72 if dimmed else 1)
        painter.setPen(QPen(Color.GOLD.q, 3) if held else Qt.PenStyle.NoPen)
        painter.setBrush(_PLAYED if played else _FACE)
        painter.drawRoundedRect(face, 4, 4)
        painter.setPen(suit_color(card.suit, self._four_color))
        rank = face.adjusted(1, 0, -face.width() * 0.42, 0)
        painter.drawText(rank, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, card.corner)
        side = min(face.width() * 0.37, face.height() * 0.6)
        pip = QRectF(rank.right(), face.center().y() - side / 2, side, side)
        paint_suit(painter, pip, card.suit, four_color=self._four_color)
        if played:  # underlined, so that the fill is not the only sign
            painter.fillRect(QRectF(face.left() + 4, face.bottom() - 3.5, face.width() - 8, 2.5), Color.ON_GOLD.q)
        if gone:
            painter.setOpacity(1)
            painter.setPen(QPen(Color.DISABLED.q, 1.5))
            painter.drawLine(face.bottomLeft(), face.topRight())
