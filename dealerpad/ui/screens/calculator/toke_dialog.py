"""The wagers that the player in view placed for the dealer."""

from PySide6.QtWidgets import QGridLayout, QWidget

from dealerpad.engine.errors import UnreadableError
from dealerpad.engine.wagers import SENSORS
from dealerpad.floor.calculator.bet_edits import bet_refusal, set_tokes
from dealerpad.floor.calculator.draft import Draft
from dealerpad.ui.screens.calculator.controls import AmountField
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.labels import label

_ABOUT = "A toke is a wager that the player placed for the dealer. It is settled by itself, on the same cards."


class TokeDialog(Form):
    def __init__(self, parent: QWidget, draft: Draft) -> None:
        tokes, grid = draft.seat.tokes, QGridLayout()
        wagers = (each for each in draft.table.wagers if each not in SENSORS)
        fields = {w: AmountField(f"Toke on {w.label}") for w in wagers if w in tokes or not bet_refusal(draft, w)}
        for at, (wager, field) in enumerate(fields.items()):
            field.set_amount(tokes.get(wager))
            grid.addWidget(label(f"On {wager.label}"), at, 0)
            grid.addWidget(field, at, 1)
        heading = f"Tokes at seat {draft.seat_number}"
        super().__init__(parent, heading, label(_ABOUT, "muted", wrap=True), grid, yes="Use them", save=self._read)
        self.draft, self.fields = draft, fields
        next(iter(fields.values())).setFocus()

    def _read(self) -> None:
        for wager, field in self.fields.items():
            if field.problem and not field.is_zero:
                raise UnreadableError(f"On {wager.label}: {field.problem}")
        self.draft = set_tokes(self.draft, {wager: each.amount for wager, each in self.fields.items() if each.amount})
