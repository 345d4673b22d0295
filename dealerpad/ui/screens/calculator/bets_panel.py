"""The wagers at the seat in view: a field for each, a switch for each sensor, and chips to click."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt, Signal
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QGridLayout, QLabel, QPushButton, QSizePolicy, QWidget

from dealerpad.engine.chips import CHIPS, Chip
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS, SIDE_WAGERS, Wager
from dealerpad.floor.calculator import bet_edits
from dealerpad.floor.calculator.session import Session
from dealerpad.ui.felt.art import paint_chip
from dealerpad.ui.screens.calculator.controls import AmountField, Refusals, quick_button
from dealerpad.ui.widgets.labels import ElidedLabel
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, row
from dealerpad.ui.widgets.roles import set_tip, set_tone

_COLUMNS = 4
_SHORTEST_COLUMN = 11  # in letters of a wager's name
_DOUBLE_FIELD = "double"
_CHIP_SIZE = 36
_USUAL_SIDE_WAGER = Money(5)
_CHIP_VALUES = {Money(value) for value in ("1", "2.50", "5", "25", "100", "500")}


def _chip_button(chip: Chip, add: Callable[[Money], None]) -> QPushButton:
    made = quick_button("", partial(add, chip.value), "quiet")
    face = QPixmap(_CHIP_SIZE * 2, _CHIP_SIZE * 2)
    face.fill(Qt.GlobalColor.transparent)
    with QPainter(face) as painter:
        paint_chip(painter, QRectF(face.rect()).adjusted(1, 1, -1, -1), chip)
    made.setIcon(QIcon(face))
    made.setIconSize(QSize(_CHIP_SIZE, _CHIP_SIZE))
    made.setFixedSize(_CHIP_SIZE + 6, _CHIP_SIZE + 4)
    made.setAccessibleName(f"Add a {dollars(chip.value)} chip")
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # by keyboard the amount is typed
    return made


class BetsPanel(QWidget):
    chip_added = Signal()
    _reached = Signal(object)  # the Wager whose box was entered; silent while the panel's signals are blocked

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._reached.connect(lambda wager: session.look(bet_edits.choose_wager, wager))
        self._table: Table | None = None
        self._grid = QGridLayout()
        self._grid.setHorizontalSpacing(6)
        self._grid.setVerticalSpacing(1)
        self._names: dict[Wager, QLabel] = {}
        self._refusals = Refusals(session, self)
        self.fields: dict[Wager, AmountField] = {}
        self.fives: dict[Wager, QPushButton] = {}
        self.sensors = {wager: quick_button(wager.label, partial(self._switch, wager)) for wager in SENSORS}
        for switch in self.sensors.values():
            switch.setCheckable(True)
        self.chips = {
            chip.value: _chip_button(chip, self._add_chip) for chip in reversed(CHIPS) if chip.value in _CHIP_VALUES
        }
        self.double_name = ElidedLabel("Doubled for", "small")
        self.double_field = AmountField("Doubled for", "In full")
        set_tip(self.double_field, "If the player doubled for less, type the amount")
        self.double_field.changed.connect(self._doubled_for)
        self.clear_button = quick_button("Clear", self._clear, tip="Take the chips off the marked wager")
        self.tokes_button = quick_button("Tokes...", lambda: None, tip="Wagers that were placed for the dealer")
        self.hint = ElidedLabel(role="small")
        self.setLayout(
            column(
                self._grid,
                row(*self.sensors.values(), STRETCH, spacing=4),
                STRETCH,
                row((self.hint, 1), self.tokes_button, spacing=4),
                row(*self.chips.values(), STRETCH, self.clear_button, spacing=1),
                spacing=3,
            )
        )

    def refresh(self) -> None:
        draft = self._session.draft
        if draft.table is not self._table:
            self._lay_out(draft.table)
        for wager, field in self.fields.items():
            stake = draft.seat.bets.get(wager)
            being_typed = stake is None and field.hasFocus() and field.is_zero
            if wager not in self._session.unreadable and not being_typed:
                field.set_amount(stake)
            if wager is Wager.INSURANCE:
                self._refusals.set(field, bet_edits.bet_refusal(draft, wager))
            marked = wager is draft.wager
            name = f"▸ {wager.label}" if marked else wager.label
            if name != self._names[wager].text():
                self._names[wager].setText(name)
            set_tone(self._names[wager], "gold" if marked else "")
        self._refresh_double()
        set_tone(self.tokes_button, "pay" if draft.seat.tokes else "")
        self.hint.setText(f"Type, or click chips onto ▸ {draft.wager.label}")
        for wager, sensor in draft.table.sensors.items():
            lit = wager in draft.seat.bets
            self.sensors[wager].setChecked(lit)
            self.sensors[wager].setText(f"{'●' if lit else '○'} {wager.label}, {dollars(sensor.wager)}")

    def tab_stops(self) -> list[QWidget]:
        """Insurance comes last, so that Tab goes from the main wager straight to the side wagers."""
        return [*self.fields.values(), self.double_field, *self.sensors.values(), self.tokes_button, self.clear_button]

    def _refresh_double(self) -> None:
        draft, unreadable = self._session.draft, self._session.unreadable
        doubled = bet_edits.paid_double(draft)
        for part in (self.double_name, self.double_field):
            part.setVisible(doubled is not None and not draft.table.options.double_double)
        name = f"Hand {min(draft.last_hand, len(draft.seat.hands))} double" if draft.seat.split else "Doubled for"
        if name != self.double_name.text():
            self.double_name.setText(name)
        if doubled is None:
            unreadable.pop(_DOUBLE_FIELD, None)
        elif _DOUBLE_FIELD not in unreadable:
            self.double_field.set_amount(doubled.doubles[-1].amount)

    def _doubled_for(self) -> None:
        field = self.double_field
        problem = f"The double: {field.problem}" if field.problem else ""
        self._session.fill(_DOUBLE_FIELD, problem, lambda draft: bet_edits.double_for(draft, field.amount))

    def _lay_out(self, table: Table) -> None:
        self._table = table
        for wager, switch in self.sensors.items():
            sensor = table.sensors.get(wager)
            switch.setVisible(sensor is not None)
            set_tip(switch, f"{sensor.paytable.title}: on if the player lit this sensor" if sensor else "")
        wagers = sorted((each for each in table.wagers if each not in SENSORS), key=lambda w: w is Wager.INSURANCE)
        if wagers == list(self.fields):
            return
        for part in (self.double_name, self.double_field):
            self._grid.removeWidget(part)
        clear(self._grid)
        self.fives = {}
        self.fields = {wager: self._field(wager) for wager in wagers}
        self._names = {wager: ElidedLabel(wager.label, "small") for wager in wagers}
        cells = [(self._names[wager], self.fields[wager]) for wager in wagers]
        for at, (name, field) in enumerate([*cells, (self.double_name, self.double_field)]):
            line, place = divmod(at, _COLUMNS)
            name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            self._grid.addWidget(name, 2 * line, place)
            self._grid.addWidget(field, 2 * line + 1, place)
        for place in range(_COLUMNS):
            longest = max((len(wager.label) for wager in wagers[place::_COLUMNS]), default=0)
            self._grid.setColumnStretch(place, max(longest + 1, _SHORTEST_COLUMN))

    def _field(self, wager: Wager) -> AmountField:
        field = AmountField(f"{wager.label} wager")
        field.changed.connect(partial(self._typed, wager, field))
        field.reached.connect(partial(self._reached.emit, wager))
        if wager in SIDE_WAGERS:
            self.fives[wager] = five = quick_button(f"+{_USUAL_SIDE_WAGER}", partial(self._add_five, wager), "inset")
            five.setAccessibleName(f"Put {dollars(_USUAL_SIDE_WAGER)} on {wager.label}")
            set_tip(five, five.accessibleName())
            five.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            five.setCursor(Qt.CursorShape.PointingHandCursor)
            field.setLayout(row(STRETCH, five, margin=3))
            field.textChanged.connect(lambda text: five.setVisible(not text))  # or it would read as 5 + 5
        return field

    def _add_five(self, wager: Wager) -> None:
        self._session.look(bet_edits.choose_wager, wager)
        self._add_chip(_USUAL_SIDE_WAGER)

    def _typed(self, wager: Wager, field: AmountField) -> None:
        problem = f"{wager.label}: {field.problem}" if field.problem and not field.is_zero else ""
        self._session.fill(wager, problem, lambda draft: bet_edits.set_bet(draft, wager, field.amount))

    def _switch(self, wager: Wager) -> None:
        self._session.enter(bet_edits.choose_wager, wager)

    def _clear(self) -> None:
        wager = self._session.draft.wager
        self._session.unreadable.pop(wager, None)
        self._session.change(bet_edits.set_bet, wager, None)

    def _add_chip(self, value: Money) -> None:
        self._session.unreadable.pop(self._session.draft.wager, None)
        self._session.enter(bet_edits.add_chip, value)
        self.chip_added.emit()
