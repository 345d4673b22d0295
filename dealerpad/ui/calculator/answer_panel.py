"""The answer: the seat's wagers, and for one of them the amount, the chips, the reason and the paytable."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from dealerpad.engine.cards import faces
from dealerpad.engine.disputes import Dispute, changes
from dealerpad.engine.irregularities import overdraw
from dealerpad.engine.money import dollars
from dealerpad.engine.pays import Percent
from dealerpad.engine.reminders import pay_reminders
from dealerpad.engine.results import Outcome, Settlement
from dealerpad.ui.calculator.answer import AnswerRow, in_all
from dealerpad.ui.calculator.answer_list import AnswerList, listed, tone_of
from dealerpad.ui.calculator.card_edits import burn_extra_cards
from dealerpad.ui.calculator.controls import quick_button, rename, say
from dealerpad.ui.calculator.paytable_pane import PaytablePane
from dealerpad.ui.calculator.session import Session
from dealerpad.ui.disputes.account import arithmetic
from dealerpad.ui.felt.strips import ChipStrip
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import rule
from dealerpad.ui.widgets.roles import set_tone

_WELCOME = (
    "What does this hand pay?\n\n"
    "1.  Click the player's cards under the felt, or just type them: {example}.\n\n"
    "2.  Add the dealer's cards. The gold line says which card is next.\n\n"
    "3.  Add the wagers to see it in dollars.\n\n"
    "The answer appears here as you go. To put a wrong card right, click it on the felt."
)


def _irregularity(dispute: Dispute) -> list[str]:
    """In brief. The remedy has been read by now, and the dispute gives it again."""
    found = dispute.irregularity
    if found is None:
        return []
    return [f"{found.name}. The amounts here are without {faces(found.extra)}." if found.extra else str(found)]


class Blocked(QWidget):
    """Stands in for every amount while the round cannot be settled."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.heading = label(role="heading", tone="error", wrap=True)
        self.problems = ProblemLine()
        self.remedy = label(wrap=True)
        self.mend_button = quick_button("", lambda: session.change(burn_extra_cards), "primary")
        self.undo_button = quick_button("Undo the last entry", session.undo, "")
        self.setLayout(column(self.heading, self.problems, self.remedy, self.mend_button, self.undo_button))

    def refresh(self) -> bool:
        """Whether there is anything in the way of an answer."""
        session = self._session
        problems = session.problems
        self.setVisible(bool(problems))
        if problems:
            found = overdraw(session.draft.round)
            heading = "This round cannot have happened" if session.answer.problems else "An amount cannot be read"
            self.heading.setText(found.name if found else heading)
            self.problems.say("\n".join(problems))
            self.remedy.setText(found.remedy if found else "Nothing is lost. Put it right, and the answer comes back.")
            self.mend_button.setVisible(found is not None)
            self.undo_button.setVisible(session.history.can_undo)
            if found:
                rename(self.mend_button, f"Settle without {faces(found.extra[:4])}")
        return bool(problems)


class AnswerPanel(QWidget):
    def __init__(self, session: Session, change_paytable: Callable[[], None]) -> None:
        super().__init__()
        self._session = session
        self.shown: AnswerRow | None = None
        self.welcome = label(role="lead", tone="muted", wrap=True)
        self.list = AnswerList("Wagers at this seat")
        self.list.chosen.connect(session.choose)
        self.total = label(role="strong", wrap=True)
        self.name = label(role="strong", tone="gold", wrap=True)
        self.amount = label(role="amount", wrap=True)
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
        headline = column(self.name, self.amount, self.meter_button, spacing=0)
        why = (self.chips, self.reason, self.working, self.rulings, self.warnings, self.source)
        paytable = ((self.pane, 1000), row(self.change_button, STRETCH))  # it has first call on the room that is left
        self._answer = holder(column(self.list, self.total, rule(), headline, *why, *paytable, STRETCH, spacing=4))
        self.welcome.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setLayout(column((self.welcome, 1), (self._answer, 1)))

    def refresh(self) -> None:
        session, draft = self._session, self._session.draft
        answer = session.answer
        self.shown = answer.row(session.chosen)
        example = "as ks qs js 10s 4d 4c" if draft.table.game.is_poker else "qh 10s"
        say(self.welcome, "" if self.shown else _WELCOME.format(example=example))
        self._answer.setVisible(self.shown is not None)
        if self.shown and answer.settlement:
            self.list.show_rows(tuple(map(listed, answer.rows)), self.shown.key)
            say(self.total, self._total(answer.settlement))
            self.warnings.say("\n\n".join(self._warnings(self.shown, answer.settlement)), warning=True)
            self._show(self.shown)

    def _show(self, row: AnswerRow) -> None:
        line, table = row.line, self._session.draft.table
        decided = line.outcome is not Outcome.PENDING
        self.name.setText(f"Seat {line.seat} · {row.name}" + ("" if row.is_bet else " · no wager entered"))
        self.amount.setText(row.verdict.removesuffix(" of the meter"))
        set_tone(self.amount, tone_of(row))
        self.chips.setVisible(row.is_bet and bool(line.paid))
        self.chips.set_amount(line.paid if row.is_bet and line.paid else None)
        supposing = f"If {dollars(line.stake)} were bet: " if decided and line.stake and not row.is_bet else ""
        self.reason.setText(supposing + line.reason)
        say(self.working, arithmetic(line) if row.is_bet else "")
        self.source.setText(f"Source: {line.source}")
        rulings = " ".join(line.rulings)
        self.rulings.say(f"Our ruling, not a printed rule: {rulings}" if rulings else "", warning=True)
        self.pane.show_paytable(line.paytable, line.event)
        self.change_button.setVisible(line.wager in table.paytables or line.wager in table.sensors)
        sensor = table.sensor(line.wager) if isinstance(line.pay, Percent) else None
        self.meter_button.setVisible(sensor is not None)
        if sensor:  # the table's own figure is seldom what the sign reads tonight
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
            *(pay_reminders(draft.table, row.line) if row.is_bet else ()),
            *(bad.message for bad in settlement.bad_bets if bad.seat == draft.seat_number and draft.seat.bets),
        ]
