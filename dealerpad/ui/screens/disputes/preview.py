"""One saved dispute, to read without reopening it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from dealerpad.engine.disputes import Dispute
from dealerpad.engine.errors import ImpossibleError
from dealerpad.floor.disputes.account import Account
from dealerpad.floor.disputes.register import Entry
from dealerpad.floor.disputes.settled import laid_out, seats_to_enlarge
from dealerpad.layout.layout import Layout
from dealerpad.ui.felt.look import Look
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.widgets.labels import ProblemLine, label, say
from dealerpad.ui.widgets.layouts import STRETCH, column


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.conclusion = label(role="heading", tone="gold", wrap=True)
        self.particulars = label(role="muted", wrap=True)
        self.errors = label(role="strong", wrap=True)
        self.mistakes = label(wrap=True)
        self.decisions = label(wrap=True)
        self.felt = FeltView()
        self.felt.set_keyboard_cursor(False)
        self.felt.setFixedHeight(300)
        self.remarks = ProblemLine()
        self.words = label(wrap=True)
        self.words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        account = self.conclusion, self.particulars, self.errors, self.mistakes, self.decisions
        self.setLayout(column(*account, self.felt, self.remarks, self.words, STRETCH))

    def show_entry(self, entry: Entry, look: Look) -> None:
        dispute, said = entry.dispute, entry.dispute.particulars
        people = (("Dealer", said.dealer), ("Player", said.player), ("Supervisor", said.supervisor))
        self.particulars.setText(" · ".join([*entry.cells[:2], *(f"{role}: {name}" for role, name in people if name)]))
        self.words.setText("\n\n".join(entry.as_saved))
        self.felt.set_look(look)
        for words in (self.errors, self.mistakes, self.decisions):
            say(words, "")
        try:
            account = Account(dispute, entry.settled())
        except ImpossibleError as error:
            self.conclusion.setText(f"Owed as saved: {entry.cells[-1]}")
            self._show_felt(dispute, laid_out(dispute))
            self.remarks.say(f"This release cannot settle the round. {error}")
            return
        self.conclusion.setText("\n".join(account.conclusions) or "No wager was put in question.")
        self._show_felt(dispute, laid_out(dispute, account.settlement))
        self.remarks.say("\n\n".join(account.remarks), warning=True)
        say(self.errors, "\n".join(account.errors))
        say(self.mistakes, "\n".join(account.mistakes))
        say(self.decisions, "\n".join(account.decisions))

    def _show_felt(self, dispute: Dispute, layout: Layout) -> None:
        self.felt.lens.reset()
        self.felt.show_enlarged(*seats_to_enlarge(dispute, layout))
        self.felt.show_layout(layout)
