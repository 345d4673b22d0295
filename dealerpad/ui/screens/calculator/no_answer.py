"""What stands where the answer would: a welcome before there is one, or whatever is in its way."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget

from dealerpad.engine.cards import faces
from dealerpad.engine.games import Game
from dealerpad.engine.irregularities import overdraw
from dealerpad.floor.calculator.card_edits import burn_extra_cards
from dealerpad.floor.calculator.session import Session
from dealerpad.ui.screens.calculator.controls import quick_button, rename
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import column
from dealerpad.ui.widgets.roles import set_role, set_tone

_WELCOME = (
    "What does this hand pay?\n\n"
    "1.  Click the player's cards under the felt, or just type them: {example}.\n\n"
    "2.  Add the dealer's cards. The gold line says which card is next.\n\n"
    "3.  Add the wagers to see it in dollars.\n\n"
    "The answer appears here as you go. To put a wrong card right, click it on the felt."
)


class Welcome(QLabel):
    def __init__(self) -> None:
        super().__init__()
        set_role(self, "lead")
        set_tone(self, "muted")
        self.setWordWrap(True)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)

    def show_for(self, game: Game) -> None:
        self.setText(_WELCOME.format(example="as ks qs js 10s 4d 4c" if game.is_poker else "qh 10s"))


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
