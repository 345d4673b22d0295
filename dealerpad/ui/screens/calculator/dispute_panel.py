"""What the dealer really did with each wager, who is owed what, and where, when and who."""

from functools import partial

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QGridLayout, QPlainTextEdit, QSizePolicy, QWidget

from dealerpad.engine.disputes import Finding, due, owed_words, verdict
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.wagers import AWARDS, SENSORS
from dealerpad.floor.calculator.bet_edits import set_given, set_particular
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.calculator.session import Session
from dealerpad.floor.disputes.account import Account
from dealerpad.ui.screens.calculator.actions import Actions
from dealerpad.ui.screens.calculator.controls import AmountField, quick_button
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.print_buttons import PrintButtons
from dealerpad.ui.widgets.fields import Choice, text_field
from dealerpad.ui.widgets.labels import RIGHT, ElidedLabel, ProblemLine, label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import rule
from dealerpad.ui.widgets.roles import set_tone

_PAID, _TOOK, _PUSHED = 1, -1, 0  # each is the sign of the amount moved
_DEEDS = ((None, "Not disputed"), (_PAID, "Dealer paid"), (_TOOK, "Dealer took"), (_PUSHED, "Dealer pushed"))
_AWARD_DEEDS = (*_DEEDS[:2], (_PUSHED, "Paid nothing"))
_PARTICULARS = {
    "table_number": "Table number",
    "time": "Date and time",
    "dealer": "Dealer",
    "player": "Player",
    "supervisor": "Supervisor",
}


class WagerRow(QWidget):
    """One wager: what is due, what the dealer did, and whether that was right."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.finding: Finding | None = None
        self.name = ElidedLabel(role="caption")
        self.due = label()
        self.deed = Choice("What the dealer did", _DEEDS)
        self.deed.chosen.connect(self._deed_chosen)
        self.amount = AmountField("Amount that the dealer moved")
        self.amount.setFixedWidth(self.fontMetrics().horizontalAdvance("25,000.00") + 20)
        self.amount.changed.connect(self._amount_typed)
        self.mark = ElidedLabel(role="strong")
        self.mark.setAlignment(RIGHT)
        # A row keeps its height whatever is typed, or the next one would slide from under the pointer.
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        said = row(self.deed, self.amount, (self.mark, 1), spacing=4)
        self.setLayout(column(row((self.name, 1), self.due), said, spacing=1))

    def show_finding(self, finding: Finding) -> None:
        line, before = finding.line, self.finding
        self.finding = finding
        problem = self._session.unreadable.get(finding.key, "")
        another = before is None or before.key != finding.key
        if another:
            self.deed.set_choices(_AWARD_DEEDS if line.wager in (*SENSORS, *AWARDS) else _DEEDS)
            self.deed.setAccessibleName(f"What the dealer did with {finding.name}")
            self.amount.setAccessibleName(f"Amount that the dealer moved on {finding.name}")
        if another or (not problem and (finding.given != self._given() or self._problem())):
            self.deed.set_value(None if finding.given is None else int(finding.given.compare(ZERO)))
            self.amount.set_amount(abs(finding.given) if finding.given else None)
        self.name.setText(f"{finding.name} · {dollars(line.stake)}" if line.stake else finding.name)
        self.due.setText(f"Due: {verdict(line)}")
        owed = finding.owed
        self.mark.setText("" if problem or owed is None else "Wrong" if owed else "Right")
        set_tone(self.mark, "warning" if owed else "pay")

    def _given(self) -> Money | None:
        deed, amount = self.deed.value, self.amount.amount
        if deed == _PUSHED or self.amount.is_zero:
            return ZERO
        return None if deed is None or amount is None else deed * amount

    def _problem(self) -> str:
        if self.deed.value is None or self._given() is not None:
            return ""
        return self.amount.problem or f"Type what the {self.deed.currentText().lower()}, or choose Not disputed."

    def _deed_chosen(self, deed: int | None) -> None:
        assert self.finding is not None
        if not deed:
            self.amount.set_amount(None)
        else:
            if deed == _TOOK and self.amount.amount is None:
                self.amount.set_amount(self.finding.line.stake or None)
            self.amount.setFocus()
            self.amount.selectAll()
        self._tell()

    def _amount_typed(self) -> None:
        """An amount alone is enough: it is taken to have gone the way that was due."""
        assert self.finding is not None
        if self.amount.text() and not self.deed.value:
            self.deed.set_value(_TOOK if (due(self.finding.line) or ZERO) < 0 else _PAID)
        self._tell()

    def _tell(self) -> None:
        assert self.finding is not None
        key, given, problem = self.finding.key, self._given(), self._problem()
        self._session.fill(key, problem, lambda draft: set_given(draft, key, given))


class DisputePanel(QWidget):
    def __init__(self, context: Context, session: Session, do: Actions) -> None:
        super().__init__()
        self._session = session
        self.conclusion = label(role="heading", tone="gold", wrap=True)
        self.lead = label(role="muted", wrap=True)
        self.rows: list[WagerRow] = []
        self._rows = column(spacing=6)
        self.mistakes = label(wrap=True)
        self.unread = ProblemLine()
        self.remarks = ProblemLine()
        self.fields = {name: text_field(words) for name, words in _PARTICULARS.items()}
        self.fields["time"].setPlaceholderText("Filled in when you save")
        self.notes = QPlainTextEdit()
        self.notes.setAccessibleName("Notes")
        self.notes.setTabChangesFocus(True)
        self.notes.setFixedHeight(76)
        self.notes.textChanged.connect(lambda: self._said("notes", self.notes.toPlainText()))
        form = QGridLayout()
        form.setVerticalSpacing(4)
        for line, (name, field) in enumerate(self.fields.items()):
            field.setMaxLength(100)
            field.textEdited.connect(partial(self._said, name))
            form.addWidget(label(_PARTICULARS[name], "muted"), line, 0)
            form.addWidget(field, line, 1)
        form.addWidget(label("Notes", "muted"), len(self.fields), 0)
        form.addWidget(self.notes, len(self.fields), 1)
        self.outcome = holder(column(self.unread, self.conclusion))
        self.save_button = quick_button("Save", do.save_dispute, "primary", tip="Save the dispute (Ctrl+S)")
        self.print_buttons = PrintButtons(context, do.report)
        # For the side panel to keep in sight while this scrolls.
        self.footer = holder(column(self.outcome, row(self.save_button, STRETCH, self.print_buttons), spacing=6))
        self.setLayout(column(self.lead, self._rows, self.mistakes, self.remarks, rule(), form, STRETCH))

    def refresh(self) -> None:
        draft, settlement = self._session.draft, self._session.answer.settlement
        assert settlement is not None
        account = Account(draft.dispute, settlement, self._session.answer.findings)
        found = [finding for finding in account.findings if finding.key.seat == draft.seat_number]
        self._fit_rows(len(found))
        for wager_row, finding in zip(self.rows, found, strict=False):
            wager_row.show_finding(finding)
        unread = list(self._session.unreadable.values())
        self.unread.say("\n".join(unread))
        say(self.conclusion, "" if unread else "\n".join(account.conclusions_from(draft.seat_number)))
        self.lead.setText("What did the dealer really do?" if found else "Enter this seat's cards and wagers first.")
        wrong = [f"{each.name}: {owed_words(each.owed)}. {account.mistake(each)}" for each in found if each.owed]
        say(self.mistakes, "" if unread else "\n\n".join(wrong))
        self.remarks.say("\n\n".join(account.remarks), warning=True)
        self._show_particulars(draft)

    def first_field(self) -> QWidget:
        """The amount of the wager whose answer was in view."""
        shown = self._session.answer.row(self._session.chosen)
        rows = (each for each in self.rows if shown and each.finding and each.finding.key == shown.key)
        return next((each.amount for each in rows if not each.isHidden()), self.fields["table_number"])

    def tab_stops(self) -> list[QWidget]:
        return [
            *(control for each in self.rows for control in (each.deed, each.amount)),
            *self.fields.values(),
            self.notes,
            self.save_button,
            self.print_buttons.print_button,
            self.print_buttons.save_button,
        ]

    def _fit_rows(self, count: int) -> None:
        for _ in range(count - len(self.rows)):
            self.rows.append(WagerRow(self._session))
            self._rows.addWidget(self.rows[-1])
        for at, wager_row in enumerate(self.rows):
            wager_row.setVisible(at < count)

    def _show_particulars(self, draft: Draft) -> None:
        said = draft.dispute.particulars
        for name, field in self.fields.items():
            if field.text() != getattr(said, name):
                field.setText(getattr(said, name))
        if self.notes.toPlainText() != said.notes:
            with QSignalBlocker(self.notes):
                self.notes.setPlainText(said.notes)

    def _said(self, name: str, text: str) -> None:
        self._session.fill(name, "", lambda draft: set_particular(draft, name, text))
