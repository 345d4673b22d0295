"""Where the sign's figure is typed, under a share of the meter."""

from functools import partial

from PySide6.QtWidgets import QWidget

from dealerpad.engine.meters import METER_QUESTION
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calculator.bet_edits import set_meter
from dealerpad.floor.calculator.session import Session
from dealerpad.floor.sign_readings import reading
from dealerpad.ui.screens.calculator.controls import AmountField
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import column, row


class MeterBox(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._wager: Wager | None = None
        self.field = AmountField("Meter on the sign")
        self.field.changed.connect(self._typed)
        self.problem = ProblemLine()
        self.setLayout(column(row(label(METER_QUESTION, "strong"), (self.field, 1)), self.problem, spacing=2))

    def show_for(self, wager: Wager | None) -> None:
        self.setVisible(wager is not None)
        meter = reading(self._session.draft.dispute, wager) if wager else None
        being_typed = wager is self._wager and meter is None and self.field.problem and self.field.hasFocus()
        self._wager = wager
        if not being_typed:
            self.field.set_amount(meter)
        self.problem.say(self.field.problem)

    def _typed(self) -> None:
        """Text that is no amount leaves the meter unread. Blocking the answer would take this box away with it."""
        assert self._wager is not None
        self._session.fill(("meter", self._wager), "", partial(set_meter, wager=self._wager, meter=self.field.amount))
