"""The answer: the seat's wagers, and for one of them the amount, the chips, the reason and the paytable."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from dealerpad.engine.arithmetic import arithmetic
from dealerpad.engine.capitals import small
from dealerpad.engine.error_signs import errors_if_over
from dealerpad.engine.meters import progressives
from dealerpad.engine.money import dollars
from dealerpad.engine.pays import Percent
from dealerpad.engine.reminders import pay_reminders
from dealerpad.engine.results import Settlement
from dealerpad.floor.calculator.answer import AnswerRow, in_all, paid_on, reason_for
from dealerpad.floor.calculator.session import Session
from dealerpad.floor.disputes.account import Account
from dealerpad.floor.sign_readings import seed_notes
from dealerpad.ui.felt.strips import ChipStrip
from dealerpad.ui.screens.calculator.answer_list import AnswerList, listed, tone_of
from dealerpad.ui.screens.calculator.controls import quick_button, rename
from dealerpad.ui.screens.calculator.meter_box import MeterBox
from dealerpad.ui.screens.calculator.paytable_pane import PaytablePane
from dealerpad.ui.screens.calculator.question_box import QuestionBox
from dealerpad.ui.widgets.labels import FittedLabel, ProblemLine, label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import rule
from dealerpad.ui.widgets.roles import set_tone

_SWITCH_ON = "If the felt offers it, switch it on under Pays, meters."


class AnswerPanel(QWidget):
    def __init__(
        self,
        session: Session,
        change_paytable: Callable[[], None],
        see_remedies: Callable[[], None],
        write_up: Callable[[], None],
    ) -> None:
        super().__init__()
        self._session = session
        self.shown: AnswerRow | None = None
        self.list = AnswerList("Wagers at this seat")
        self.list.chosen.connect(session.choose)
        self.remedy = ProblemLine()
        self.remedies_button = quick_button("", see_remedies)
        self.write_up_button = quick_button("Write it up...", write_up, tip="Save or print it, under Dispute")
        self.total = label(role="heading", wrap=True)
        self.name = label(role="strong", tone="gold", wrap=True)
        self.amount = FittedLabel("amount")
        self.question = QuestionBox(session)
        self.meter = MeterBox(session)
        self.assumed = label(role="muted", wrap=True)
        self.rule = rule()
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
        headline = column(self.name, self.amount, self.question, self.meter, self.meter_button, spacing=0)
        why = (
            self.chips,
            self.reason,
            self.working,
            self.source,
            self.assumed,
            self.options_off,
            self.rulings,
            self.warnings,
        )
        paytable = ((self.pane, 1000), row(self.change_button, STRETCH))  # it has first call on the room that is left
        self.setLayout(
            column(
                self.remedy,
                row(self.remedies_button, self.write_up_button, STRETCH, spacing=4),
                self.list,
                self.total,
                self.rule,
                headline,
                *why,
                *paytable,
                STRETCH,
                spacing=4,
            )
        )

    def refresh(self) -> None:
        answer = self._session.answer
        self.shown = answer.row(self._session.chosen)
        if self.shown and answer.settlement:
            self.list.show_rows(tuple(map(listed, answer.rows)), self.shown.key)
            for part in (self.list, self.rule):
                part.setVisible(len(answer.rows) > 1)
            assumed = answer.reply.assumed if answer.reply else ()
            say(self.assumed, f"Taken for granted: {' '.join(assumed)}" if assumed else "")
            say(self.total, self._total(answer.settlement))
            self.warnings.say("\n\n".join(self._warnings(self.shown, answer.settlement)), warning=True)
            is_off = any("is off" in words for words in answer.options_off)
            self.options_off.say("\n".join([*answer.options_off, *[_SWITCH_ON] * is_off]), warning=True)
            self._show_errors(answer.settlement)
            self._show(self.shown)

    def tab_stops(self) -> list[QWidget]:
        return [
            self.remedies_button,
            self.write_up_button,
            self.list,
            *self.question.choices.buttons,
            self.meter.field,
            self.meter_button,
            self.change_button,
        ]

    def _show_errors(self, settlement: Settlement) -> None:
        """The remedy that the amounts rest on, or else a hand that is short of cards."""
        draft = self._session.draft
        named = [f"{each.irregularity.title}: {small(each.remedy.label)}." for each in settlement.remedied]
        short = [] if named else errors_if_over(draft.round)
        asked = [f"Seat {each.seat} is a card short. Was it dealt so?" for each in short]
        self.remedy.say("\n".join(named + asked), warning=True)
        self.remedies_button.setVisible(bool(named or asked))
        self.write_up_button.setVisible(bool(named))
        rename(self.remedies_button, "Other remedies..." if named else "Name the dealing error...")

    def _show(self, row: AnswerRow) -> None:
        line, table = row.line, self._session.draft.table
        self.name.setText(self._title(row))
        self.amount.setText(row.verdict if row.is_bet else row.verdict.removesuffix(" of the meter"))
        set_tone(self.amount, tone_of(row))
        paid = paid_on(row)
        self.chips.setVisible(bool(paid))
        self.chips.set_amount(paid or None)
        say(self.reason, reason_for(row))
        is_one_line = row.said is None or len(row.said.only.lines if row.said.only else ()) == 1
        say(self.working, arithmetic(line) if row.is_bet and is_one_line else "")
        say(self.source, f"Source: {line.source}" if line.source else "")
        lines = row.said.only.lines if row.said and row.said.only else (line,)
        rulings = " ".join(dict.fromkeys(ruling for each in lines for ruling in each.rulings))
        self.rulings.say(f"Our ruling, not a printed rule: {rulings}" if rulings else "", warning=True)
        self.pane.show_paytable(line.paytable, line.event)
        self.change_button.setVisible(line.wager in table.paytables or line.wager in table.sensors)
        shares = [each.lines[0].pay for each in row.said.outcomes] if row.said else [line.pay]
        sensor = table.sensors.get(line.wager) if all(isinstance(pay, Percent) for pay in shares or [None]) else None
        is_posted = line.wager not in progressives(table)
        reply = self._session.answer.reply
        is_in_the_line = reply is not None and line.wager in dict(reply.call.meters)
        has_box = sensor is not None and not is_posted and not is_in_the_line
        self.meter.show_for(line.wager if has_box else None)
        self.question.show_for(row, has_box)
        self.meter_button.setVisible(sensor is not None and is_posted)
        if sensor and is_posted:
            rename(self.meter_button, f"Meter {dollars(sensor.meter)}: change it...")

    def _title(self, row: AnswerRow) -> str:
        reply = self._session.answer.reply
        seat = f"Seat {row.line.seat}" if reply is None or reply.call.names_seats else ""
        return " · ".join(filter(None, (seat, listed(row).title, "" if row.is_bet else "no wager entered")))

    def _total(self, settlement: Settlement) -> str:
        number = self._session.draft.seat_number
        lines = [line for line in settlement.lines if line.seat == number]
        total, reply = in_all(lines) if len(lines) > 1 else "", self._session.answer.reply
        if reply and len(reply.answers) == 1:
            return ""
        return total and (f"Seat {number} {total}" if reply is None or reply.call.names_seats else total.capitalize())

    def _warnings(self, row: AnswerRow, settlement: Settlement) -> list[str]:
        draft = self._session.draft
        account = Account(draft.dispute, settlement, self._session.answer.findings)

        def is_shown(seat: int) -> bool:
            return bool(draft.dispute.call) or (seat == draft.seat_number and bool(draft.seat.bets))

        return [
            *account.changes,
            *account.decisions,
            *filter(None, [account.short_stop]),
            *(f"{note} If the seed is wrong, correct it under Pays, meters." for note in seed_notes(draft.dispute)),
            *(pay_reminders(draft.table, row.line) if row.is_bet else ()),
            *(bad.message for bad in settlement.cautions if is_shown(bad.seat)),
        ]
