"""A question's cards and wagers in black and white, small enough for two across a page."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFont, QPainter

from dealerpad.engine.chips import worth
from dealerpad.engine.money import dollars
from dealerpad.engine.plurals import counted
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat
from dealerpad.training.drills.questions import Question
from dealerpad.ui.felt.art import CARD_SHAPE, paint_card

_CARD = 27  # points wide
_CARD_HEIGHT = _CARD * CARD_SHAPE
_GAP = 2.5
_NAME = 34  # the room for a row's name
_WAGERS = 62  # the least room for a hand's wager, beside its cards
_TYPE = 8
_WRAP = int(Qt.TextFlag.TextWordWrap)
_MIDDLE = int(Qt.AlignmentFlag.AlignVCenter)
_ROW = _CARD_HEIGHT + 4
_LINE = 12


class Row(NamedTuple):
    name: str
    cards: tuple[LaidCard, ...] = ()
    words: str = ""  # beside the cards, or with none across the row

    @property
    def height(self) -> float:
        return _ROW if self.cards else _LINE


def write(painter: QPainter, rect: QRectF, text: str, size: int = _TYPE, *, bold: bool = False, flags: int = 0) -> None:
    font = QFont(painter.font())
    font.setPixelSize(size)
    font.setBold(bold)
    painter.setFont(font)
    painter.setPen(Qt.GlobalColor.black)
    painter.drawText(rect, _WRAP | flags, text)


def hands_height(question: Question) -> float:
    return sum(row.height for row in rows_of(question))


def paint_hands(painter: QPainter, rect: QRectF, question: Question) -> None:
    top = rect.top()
    for row in rows_of(question):
        line = QRectF(rect.left(), top, rect.width(), row.height - 4 * bool(row.cards))
        write(painter, line.adjusted(0, 0, _NAME - line.width(), 0), row.name, bold=True, flags=_MIDDLE)
        room = line.adjusted(_NAME, 0, 0, 0)
        used = _paint_cards(painter, room.adjusted(0, 0, -_WAGERS * bool(row.words), 0), row.cards)
        write(painter, room.adjusted(used + 4 * bool(used), -2, 0, 2), row.words, flags=_MIDDLE)
        top += row.height


def _paint_cards(painter: QPainter, room: QRectF, cards: tuple[LaidCard, ...]) -> float:
    """Gives the width used. A long hand overlaps, and each corner still shows."""
    if not cards:
        return 0
    step = min(_CARD + _GAP, (room.width() - _CARD) / max(len(cards) - 1, 1))
    for index, laid in enumerate(cards):
        place = QRectF(room.left() + index * step, room.top(), _CARD, _CARD_HEIGHT)
        paint_card(painter, place, laid.card, face_up=laid.face_up, ink=True)
    return (len(cards) - 1) * step + _CARD


def rows_of(question: Question) -> Iterator[Row]:
    layout = question.layout(amounts=True)
    yield Row("Dealer", layout.dealer)
    for seat in layout.seats:
        yield from _seat_rows(seat)


def _seat_rows(seat: LaidSeat) -> Iterator[Row]:
    name = f"Seat {seat.number}"
    if seat.play:
        yield Row(f"{name} Play", seat.play)
        yield Row("Don't Play", seat.dont_play)
    for number, hand in enumerate(() if seat.play else seat.hands, 1):
        yield Row(f"{name} hand {number}" if len(seat.hands) > 1 else name, hand.cards, _main_wager(hand))
    if seat.bets:
        yield Row("", words="    ".join(f"{wager.label}: {_chips(bet)}" for wager, bet in seat.bets.items()))


def _chips(bet: LaidBet) -> str:
    """In figures, since a chip's color does not print."""
    return dollars(bet.amount) if bet.amount is not None else ""


def _main_wager(hand: LaidHand) -> str:
    bet, doubles = hand.bet, sum(card.sideways for card in hand.cards)
    doubled = ("", "doubled", "doubled twice", "doubled 3 times")[doubles]
    stacks = [dollars(worth(stack)) for stack in bet.stacks]
    money = " + ".join(stacks) if len(stacks) > 1 else _chips(bet)
    lammers = counted(bet.lammers, "lammer") if bet.lammers else ""
    return "\n".join(filter(None, (f"Main: {money}" if money else "", lammers, doubled)))
