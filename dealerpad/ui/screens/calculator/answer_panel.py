"""The answer: the seat's wagers, and for one of them the amount, the chips, the reason and the paytable."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from dealerpad.engine.arithmetic import arithmetic
from dealerpad.engine.cards import faces
from dealerpad.engine.disputes import Dispute, changes
from dealerpad.engine.meters import METER_QUESTION, progressives
from dealerpad.engine.money import dollars
from dealerpad.engine.pays import Percent
from dealerpad.engine.reminders import pay_reminders
from dealerpad.engine.results import Outcome, Settlement
from dealerpad.floor.calculator.answer import AnswerRow, in_all
from dealerpad.floor.calculator.session import Session
from dealerpad.floor.sign_readings import seed_notes
from dealerpad.ui.felt.strips import ChipStrip
from dealerpad.ui.screens.calculator.answer_list import AnswerList, listed, tone_of
from dealerpad.ui.screens.calculator.controls import quick_button, rename
from dealerpad.ui.screens.calculator.meter_box import MeterBox
from dealerpad.ui.screens.calculator.paytable_pane import PaytablePane
from dealerpad.ui.widgets.labels import ProblemLine, label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import rule
from dealerpad.ui.widgets.roles import set_tone

_SWITCH_ON = "If the felt offers it, switch it on under Pays, meters."


def _irregularity(dispute: Dispute) -> list[str]:
    """In brief. The remedy has been read by now, and the dispute gives it again."""
    found = dispute.irregularity
    if found is None:
        return []
    return [f"{found.name}. The amounts here are without {faces(found.extra)}." if found.extra else str(found)]


class AnswerPanel(QWidget):
    def __init__(self, session: Session, change_paytable: Callable[[], None]) -> None:
        super().__init__()
        self._session = session
        self.shown: AnswerRow | None = None
        self.list = AnswerList("Wagers at this seat")
        self.list.chosen.connect(session.choose)
        self.total = label(role="strong", wrap=True)
        self.name = label(role="strong", tone="gold", wrap=True)
        self.amount = label(role="amount", wrap=True)
        self.meter = MeterBox(session)
        self.options_off = ProblemLine()
        self.chips = ChipStrip(height=58)
        self.reason = label(wrap=True)
        self.working = label(role="muted", wrap=True)
        self.source = label(role="small", wrap=True)
        self.rulings = ProblemLine()
        self.warnings = ProblemLine()
        self.pane = PaytablePane()
        self.paytable = self.pane.view
        self.meter_button = quick_button("", change_paytable, tip="Type what the sign reads (Ctrl+E)")
        self.change_button = quick_button("Change the paytable...", change_paytable, "quiet")
        headline = column(self.name, self.amount, self.meter, self.meter_button, self.options_off, spacing=0)
        why = (self.chips, self.reason, self.working, self.rulings, self.warnings, self.source)
        paytable = ((self.pane, 1000), row(self.change_button, STRETCH))  # it has first call on the room that is left
        self.setLayout(column(self.list, self.total, rule(), headline, *why, *paytable, STRETCH, spacing=4))

    def refresh(self) -> None:
        answer = self._session.answer
        self.shown = answer.row(self._session.chosen)
        if self.shown and answer.settlement:
            self.list.show_rows(tuple(map(listed, answer.rows)), self.shown.key)
            say(self.total, self._total(answer.settlement))
            self.warnings.say("\n\n".join(self._warnings(self.shown, answer.settlement)), warning=True)
            self.options_off.say(
                " ".join([*answer.options_off, _SWITCH_ON]) if answer.options_off else "", warning=True
            )
            self._show(self.shown)

    def tab_stops(self) -> list[QWidget]:
        return [self.list, self.meter.field, self.meter_button, self.change_button]

    def _show(self, row: AnswerRow) -> None:
        line, table = row.line, self._session.draft.table
        decided = line.outcome is not Outcome.PENDING
        self.name.setText(f"Seat {line.seat} · {row.name}" + ("" if row.is_bet else " · no wager entered"))
        self.amount.setText(row.verdict if row.is_bet else row.verdict.removesuffix(" of the meter"))
        set_tone(self.amount, tone_of(row))
        self.chips.setVisible(row.is_bet and bool(line.paid))
        self.chips.set_amount(line.paid if row.is_bet and line.paid else None)
        supposing = f"If {dollars(line.stake)} were bet: " if decided and line.stake and not row.is_bet else ""
        self.reason.setText(supposing + line.reason.removesuffix(METER_QUESTION).rstrip())  # the box asks it
        say(self.working, arithmetic(line) if row.is_bet else "")
        self.source.setText(f"Source: {line.source}")
        rulings = " ".join(line.rulings)
        self.rulings.say(f"Our ruling, not a printed rule: {rulings}" if rulings else "", warning=True)
        self.pane.show_paytable(line.paytable, line.event)
        self.change_button.setVisible(line.wager in table.paytables or line.wager in table.sensors)
        sensor = table.sensors.get(line.wager) if isinstance(line.pay, Percent) else None
        is_posted = line.wager not in progressives(table)
        self.meter.show_for(line.wager if sensor and not is_posted else None)
        self.meter_button.setVisible(sensor is not None and is_posted)
        if sensor and is_posted:
            rename(self.meter_button, f"Meter {dollars(sensor.meter)}: change it...")

    def _total(self, settlement: Settlement) -> str:
        number = self._session.draft.seat_number
        lines = [line for line in settlement.lines if line.seat == number]
        total = in_all(lines) if len(lines) > 1 else ""
        return total and f"Seat {number} {total}"

    def _warnings(self, row: AnswerRow, settlement: Settlement) -> list[str]:
        draft = self._session.draft
        return [
            *changes(draft.dispute.record, settlement),
            *_irregularity(draft.dispute),
            *(f"{note} If the seed is wrong, correct it under Pays, meters." for note in seed_notes(draft.dispute)),
            *(pay_reminders(draft.table, row.line) if row.is_bet else ()),
            *(bad.message for bad in settlement.bad_bets if bad.seat == draft.seat_number and draft.seat.bets),
        ]
