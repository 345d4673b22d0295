"""What the dealer really did with each wager, who is owed what, and where, when and who."""

from functools import partial

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QGridLayout, QPlainTextEdit, QWidget

from dealerpad.engine.disputes import owed_words
from dealerpad.floor.calculator.bet_edits import decide_as_due, set_particular
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.calculator.session import DisputeField, Session
from dealerpad.floor.disputes.account import Account
from dealerpad.ui.screens.calculator.actions import Actions
from dealerpad.ui.screens.calculator.controls import quick_button
from dealerpad.ui.screens.calculator.wager_row import WagerRow
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.print_buttons import PrintButtons
from dealerpad.ui.widgets.fields import text_field
from dealerpad.ui.widgets.labels import ProblemLine, label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import rule

_PARTICULARS = {
    "table_number": "Table number",
    "time": "Date and time",
    "dealer": "Dealer",
    "player": "Player",
    "supervisor": "Supervisor",
}


class DisputePanel(QWidget):
    def __init__(self, context: Context, session: Session, do: Actions) -> None:
        super().__init__()
        self._session = session
        self.conclusion = label(role="heading", tone="gold", wrap=True)
        self.errors = label(tone="warning", wrap=True)
        self.lead = label(role="muted", wrap=True)
        self.rows: list[WagerRow] = []
        self._rows = column(spacing=6)
        self.goodwill = QCheckBox("I decide otherwise, as goodwill")
        self.goodwill.setAccessibleName(self.goodwill.text())
        self.goodwill.clicked.connect(self._goodwill_switched)
        do.started.connect(lambda: self.goodwill.setChecked(False))
        do.started.connect(session.changed)
        self.mistakes = label(wrap=True)
        self.unread = ProblemLine()
        self.remarks = ProblemLine()
        self.fields = {name: text_field(words) for name, words in _PARTICULARS.items()}
        self.fields["time"].setPlaceholderText("Filled in when you save")
        self.fields["supervisor"].setPlaceholderText("Who decided")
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
        self.setLayout(
            column(
                self.errors, self.lead, self._rows, self.goodwill, self.mistakes, self.remarks, rule(), form, STRETCH
            )
        )

    def refresh(self) -> None:
        draft, settlement = self._session.draft, self._session.answer.settlement
        assert settlement is not None
        account = Account(draft.dispute, settlement, self._session.answer.findings)
        found = [finding for finding in account.findings if finding.key.seat == draft.seat_number]
        self._fit_rows(len(found))
        self.goodwill.setVisible(bool(found))
        self.goodwill.setChecked(self.goodwill.isChecked() or bool(account.decisions))
        for wager_row, finding in zip(self.rows, found, strict=False):
            wager_row.show_finding(finding, with_decision=self.goodwill.isChecked())
        say(self.errors, "\n".join(account.errors))
        unread = list(self._session.unreadable.values())
        self.unread.say("\n".join(unread))
        say(self.conclusion, "" if unread else "\n".join(account.conclusions_from(draft.seat_number)))
        self.lead.setText("What did the dealer really do?" if found else "Enter this seat's cards and wagers first.")
        wrong = [
            f"{each.name}: {owed_words(each.owed, toke=each.key.toke)}. {account.mistake(each)}".strip()
            for each in found
            if each.owed is not None and (each.owed or each.slip)
        ]
        wrong += account.decisions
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
            *(control for each in self.rows for control in each.tab_stops()),
            self.goodwill,
            *self.fields.values(),
            self.notes,
            self.save_button,
            self.print_buttons.print_button,
            self.print_buttons.save_button,
        ]

    def _goodwill_switched(self, is_on: bool) -> None:
        session = self._session
        if is_on:
            session.changed()
        else:
            typed = [each for each in session.unreadable if isinstance(each, DisputeField) and each.is_decision]
            session.unreadable = {each: why for each, why in session.unreadable.items() if each not in typed}
            session.change(decide_as_due)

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
