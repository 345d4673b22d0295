"""The answer: the seat's wagers, and for one of them the amount, the chips, the reason and the paytable."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from dealerpad.engine.cards import faces
from dealerpad.engine.disputes import changes, due
from dealerpad.engine.irregularities import overdraw
from dealerpad.engine.money import ZERO, dollars
from dealerpad.engine.reminders import pay_reminders
from dealerpad.engine.results import Outcome, Settlement
from dealerpad.training.arithmetic import working
from dealerpad.ui.calculator.answer import AnswerRow
from dealerpad.ui.calculator.answer_list import AnswerList, tone_of
from dealerpad.ui.calculator.card_edits import burn_extra_cards
from dealerpad.ui.calculator.controls import quick_button, say
from dealerpad.ui.calculator.session import Session
from dealerpad.ui.disputes.account import Account
from dealerpad.ui.felt.strips import ChipStrip
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import rule
from dealerpad.ui.widgets.paytable_view import PaytableView
from dealerpad.ui.widgets.roles import set_tone

_WELCOME = (
    "What does this hand pay?\n\n"
    "1.  Click the player's cards under the felt, or just type them: {example}.\n\n"
    "2.  Add the dealer's cards. The gold line says which card is next.\n\n"
    "3.  Add the wagers to see it in dollars.\n\n"
    "The answer appears here as you go."
)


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
                self.mend_button.setText(f"Settle without {faces(found.extra[:4])}")
                self.mend_button.setAccessibleName(self.mend_button.text())
        return bool(problems)


class AnswerPanel(QWidget):
    def __init__(self, session: Session, change_paytable: Callable[[], None]) -> None:
        super().__init__()
        self._session = session
        self.shown: AnswerRow | None = None
        self.welcome = label(role="lead", tone="muted", wrap=True)
        self.list = AnswerList()
        self.list.chosen.connect(session.choose)
        self.total = label(role="strong", wrap=True)
        self.name = label(role="caption", wrap=True)
        self.amount = label(role="amount", wrap=True)
        self.chips = ChipStrip(height=66)
        self.reason = label(wrap=True)
        self.working = label(role="muted", wrap=True)
        self.source = label(role="small", wrap=True)
        self.rulings = ProblemLine()
        self.warnings = ProblemLine()
        self.paytable = PaytableView(compact=True)
        self.change_button = quick_button("", change_paytable, "quiet")
        why = (
            self.reason,
            self.working,
            self.source,
            self.rulings,
            self.warnings,
            self.paytable,
            row(self.change_button, STRETCH),
        )
        headline = column(self.name, self.amount, spacing=0)
        self._answer = holder(column(self.list, self.total, rule(), headline, self.chips, *why, STRETCH, spacing=5))
        self.setLayout(column(self.welcome, self._answer, STRETCH))

    def refresh(self) -> None:
        session, draft = self._session, self._session.draft
        answer = session.answer
        self.shown = answer.row(session.chosen)
        example = "as ks qs js 10s 4d 4c" if draft.table.game.is_poker else "qh 10s"
        say(self.welcome, "" if self.shown else _WELCOME.format(example=example))
        self._answer.setVisible(self.shown is not None)
        if self.shown and answer.settlement:
            self.list.show_rows(answer.rows, self.shown.key)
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
        say(self.working, working(line) if row.is_bet else "")
        self.source.setText(f"Source: {line.source}")
        rulings = " ".join(line.rulings)
        self.rulings.say(f"Our ruling, not a printed rule: {rulings}" if rulings else "", warning=True)
        self.paytable.show_paytable(line.paytable, line.event)
        self.paytable.setVisible(line.paytable is not None)
        self.change_button.setVisible(line.wager in table.paytables or line.wager in table.sensors)
        self.change_button.setText(f"Change the paytable{' or meter' if line.wager in table.sensors else ''}...")
        self.change_button.setAccessibleName(self.change_button.text())

    def _total(self, settlement: Settlement) -> str:
        number = self._session.draft.seat_number
        amounts = [due(line) for line in settlement.lines if line.seat == number]
        decided = [amount for amount in amounts if amount is not None]
        if len(amounts) < 2 or not decided:
            return ""
        paid, taken = sum((each for each in decided if each > 0), ZERO), -sum((e for e in decided if e < 0), ZERO)
        parts = [f"{verb} {dollars(amount)}" for verb, amount in (("pay", paid), ("take", taken)) if amount]
        extent = "in all" if len(decided) == len(amounts) else "so far"
        return f"Seat {number} {extent}: {', '.join(parts) or 'no money moves'}"

    def _warnings(self, row: AnswerRow, settlement: Settlement) -> list[str]:
        draft = self._session.draft
        return [
            *changes(draft.dispute.record, settlement),
            *filter(None, [Account(draft.dispute, settlement).irregularity]),
            *(pay_reminders(draft.table, row.line) if row.is_bet else ()),
            *(bad.message for bad in settlement.bad_bets if bad.seat == draft.seat_number and draft.seat.bets),
        ]
