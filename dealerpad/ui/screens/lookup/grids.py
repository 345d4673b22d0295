"""The two grids of the lookup screen: one paytable's rows, and a wager's paytables side by side."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from textwrap import fill

from PySide6.QtCore import QEvent, QRect, Qt, Signal
from PySide6.QtGui import QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
)

from dealerpad.engine.chips import Cut
from dealerpad.engine.money import dollars
from dealerpad.engine.odds import Figures, percent
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.table_rules import deck_counts
from dealerpad.floor.lookup.example_hands import Example, in_words
from dealerpad.floor.lookup.row_amounts import Offer
from dealerpad.ui.screens.lookup.chip_row import paint_chips
from dealerpad.ui.screens.lookup.example_hands import CARD_HEIGHT, example_width, paint_example
from dealerpad.ui.shared.screen import later
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.labels import LEFT, RIGHT
from dealerpad.ui.widgets.lists import ModelIndex, set_up_grid

HAND, EXAMPLE, PAYS, AMOUNT, CHIPS, CHANCE = range(6)
EDGE, DECKS = range(2)
_SUMMARY = ("House edge", "Decks allowed")
_CENTER = Qt.AlignmentFlag.AlignCenter
COUNTING = "counting..."
_PADDING = 8

Picture = Callable[[QPainter, QRect], None]


def _pay_words(row: Row) -> str:
    return f"{row.pay}\nenvy {dollars(row.envy)}" if row.envy else str(row.pay)


class _Grid(QTableWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        set_up_grid(self, name)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange and self.rowCount():
            later(self, self._fit)  # once the headers have the new font too

    def _fit(self) -> None:
        self.resizeColumnsToContents()
        self.resizeRowsToContents()

    def text(self, row: int, column: int) -> str:
        item = self.item(row, column)
        return item.text() if item else ""

    def _put(self, row: int, column: int, text: str, align: Qt.AlignmentFlag, color: Color = Color.TEXT) -> None:
        item = QTableWidgetItem(text)
        item.setTextAlignment(align)
        item.setForeground(color.q)
        self.setItem(row, column, item)


class _PictureCell(QStyledItemDelegate):
    """Where a row has a picture, the cell's words are only for a screen reader."""

    def __init__(self, grid: QTableWidget, picture_of: Callable[[int], Picture | None]) -> None:
        super().__init__(grid)
        self._picture_of = picture_of

    def initStyleOption(self, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        super().initStyleOption(option, index)
        if self._picture_of(index.row()):
            option.text = ""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        super().paint(painter, option, index)
        if picture := self._picture_of(index.row()):
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            picture(painter, option.rect.adjusted(_PADDING, 0, 0, 0))
            painter.restore()


class RowGrid(_Grid):
    def __init__(self) -> None:
        super().__init__("Rows of the paytable")
        self.examples: list[Example] = []
        self.chips: list[Cut | None] = []
        self.four_color = False
        self.setColumnCount(CHANCE + 1)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setItemDelegateForColumn(EXAMPLE, _PictureCell(self, self._example_picture))
        self.setItemDelegateForColumn(CHIPS, _PictureCell(self, self._chips_picture))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().hide()

    def _example_picture(self, row: int) -> Picture:
        return partial(paint_example, example=self.examples[row], four_color=self.four_color)

    def _chips_picture(self, row: int) -> Picture | None:
        return partial(paint_chips, chips=chips) if (chips := self.chips[row]) else None

    def show_offer(self, offer: Offer, examples: list[Example]) -> None:
        self.examples, self.chips = examples, [offer.chips(row) for row in offer.paytable.rows]
        self.setRowCount(len(examples))
        stake, jackpot = offer.terms.stake, offer.paytable.is_jackpot
        wins = f"{dollars(stake)} {'gets' if jackpot else 'wins'}" if stake else "Wins"
        titles = ("Hand", "Example", "Pays, for 1" if jackpot else "Pays", wins, "Chips", "Chance")
        aligns = (LEFT, LEFT, RIGHT, RIGHT, LEFT, RIGHT)
        for column, (title, align) in enumerate(zip(titles, aligns, strict=True)):
            item = QTableWidgetItem(title)
            item.setTextAlignment(align)
            self.setHorizontalHeaderItem(column, item)
        colors = (Color.TEXT, Color.TEXT, Color.TEXT, Color.PAY, Color.MUTED)
        for place, (row, example) in enumerate(zip(offer.paytable.rows, examples, strict=True)):
            chips = offer.chip_words(row)
            event = f"{row.event} *" if row.ruling else row.event
            for column, text in enumerate((event, in_words(example), _pay_words(row), offer.amount_words(row), chips)):
                self._put(place, column, text, aligns[column], colors[column])
        self._fit()

    def show_chances(self, chances: Sequence[str]) -> None:
        """With none, the column is hidden."""
        self.setColumnHidden(CHANCE, not chances)
        for place, chance in enumerate(chances):
            self._put(place, CHANCE, chance, RIGHT)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """Figures are never cut short. The words wrap, and the cards overlap, in what room is left."""
        metrics, room = self.fontMetrics(), self.viewport().width()
        for column, sample in ((PAYS, ""), (AMOUNT, "$10,000"), (CHANCE, "1 in 10,000,000")):
            lines = [line for row in range(self.rowCount()) for line in self.text(row, column).splitlines()]
            widest = max(map(metrics.horizontalAdvance, (sample, *lines))) + 3 * _PADDING
            self.setColumnWidth(column, max(widest, self.horizontalHeader().sectionSizeHint(column)))
            room -= self.columnWidth(column)
        cards = max((example_width(example, metrics) for example in self.examples), default=0) + 2 * _PADDING
        self.setColumnWidth(EXAMPLE, round(min(cards, room * 0.55)))
        room -= self.columnWidth(EXAMPLE)
        names = max((metrics.horizontalAdvance(self.text(row, HAND)) for row in range(self.rowCount())), default=0)
        self.setColumnWidth(HAND, round(min(names + 4 * _PADDING, room * 0.6)))
        self.setColumnWidth(CHIPS, room - self.columnWidth(HAND))
        for row in range(self.rowCount()):
            self.setRowHeight(row, max(CARD_HEIGHT + 6, self._text_height(row, HAND)))
        if self.currentRow() >= 0:  # the lit row stays in view as the grid's room changes
            self.updateGeometries()
            self.scrollTo(self.currentIndex())

    def _text_height(self, row: int, column: int) -> int:
        width = self.columnWidth(column) - 3 * _PADDING
        return (
            self.fontMetrics().boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, self.text(row, column)).height()
            + 6
        )


class CompareGrid(_Grid):
    opened = Signal(object)  # a Paytable

    def __init__(self) -> None:
        super().__init__("The wager's paytables side by side")
        self.paytables: list[Paytable] = []
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectColumns)
        # By whole columns, so that 250 to 1 is never cut down to 50 to 1.
        self.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerItem)
        self.setCornerButtonEnabled(False)
        self.verticalHeader().setSectionsClickable(False)
        self.cellActivated.connect(lambda _, column: self.opened.emit(self.paytables[column]))

    def show_offers(self, offers: list[Offer]) -> None:
        self.paytables = [offer.paytable for offer in offers]
        events = _all_events(self.paytables)
        self.setColumnCount(len(offers))
        self.setRowCount(len(_SUMMARY) + len(events))
        self.setHorizontalHeaderLabels([_column_title(paytable) for paytable in self.paytables])
        self.setVerticalHeaderLabels([*_SUMMARY, *map(_on_two_lines, events)])
        for column, paytable in enumerate(self.paytables):
            self._put(DECKS, column, _decks(paytable), _CENTER, Color.MUTED)
            for place, event in enumerate(events, len(_SUMMARY)):
                row = paytable.row(event)
                self._put(place, column, _pay_words(row) if row else "–", _CENTER, Color.TEXT if row else Color.MUTED)

    def show_figures(self, offers: list[Offer], figures: Sequence[Figures | None], waiting: str = "") -> None:
        """Where they are not all counted for the same shoe, each says which."""
        one_shoe = len({offer.terms.decks for offer in offers}) == 1
        for column, (offer, each) in enumerate(zip(offers, figures, strict=True)):
            edge = waiting
            if each:
                edge = "no meter" if each.house_edge is None else percent(each.house_edge)
            shoe = "" if one_shoe else f"\n{deck_counts([offer.terms.decks])}"
            self._put(EDGE, column, edge + shoe, _CENTER, Color.GOLD_BRIGHT)
        self._fit()

    def point_to(self, paytable: Paytable) -> None:
        column = self.paytables.index(paytable)
        self.selectColumn(column)
        self.scrollTo(self.model().index(0, column), QTableWidget.ScrollHint.PositionAtCenter)


def _decks(paytable: Paytable) -> str:
    return deck_counts(paytable.decks).rpartition(" ")[0].replace(" or", ",")


def _column_title(paytable: Paytable) -> str:
    """The part that all ids share goes on a line above, so that more columns fit."""
    if paytable.is_house:
        return f"{fill(paytable.id, 18)}\n(house paytable)"
    return re.sub(r"^(PT-[A-Z]+-)", r"\1\n", paytable.id) + " *" * bool(paytable.misprint)


def _on_two_lines(event: str) -> str:
    return event.replace(" with Dealer", "\nwith Dealer") if len(event) > 45 else event


def _all_events(paytables: list[Paytable]) -> list[str]:
    """Every row that any of them has. The longest sets the order, and each other row follows the one above it."""
    events: list[str] = []
    for paytable in sorted(paytables, key=lambda each: -len(each.rows)):
        place = 0
        for row in paytable.rows:
            if row.event not in events:
                events.insert(place, row.event)
            place = max(place, events.index(row.event) + 1)
    return events
