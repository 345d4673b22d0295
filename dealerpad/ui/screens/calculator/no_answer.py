"""What stands where the answer would: a welcome before there is one, or whatever is in its way."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget

from dealerpad.engine.games import Game
from dealerpad.floor.calculator.pad import reword
from dealerpad.floor.calculator.session import Session
from dealerpad.floor.example_calls import example_calls
from dealerpad.ui.screens.calculator.choice_list import ChoiceList
from dealerpad.ui.screens.calculator.controls import quick_button
from dealerpad.ui.widgets.labels import ProblemLine, label, say
from dealerpad.ui.widgets.layouts import column
from dealerpad.ui.widgets.roles import set_role, set_tone

_WELCOME = (
    "What does this hand pay?\n\n"
    "Type it in the line over the felt, as it was told to you:\n\n{examples}\n\n"
    "Or click it in under the felt: a card, a rank with no suit, a total, or a hand by its name.\n\n"
    "You need not know every card. If something is missing that could change the pay, you are asked."
)


class Welcome(QLabel):
    def __init__(self) -> None:
        super().__init__()
        set_role(self, "lead")
        set_tone(self, "muted")
        self.setWordWrap(True)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)

    def show_for(self, game: Game) -> None:
        self.setText(_WELCOME.format(examples="\n".join(f"    {each}" for each in example_calls(game))))


class Blocked(QWidget):
    """Stands in for every amount while the round cannot be settled."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.heading = label(role="heading", tone="error", wrap=True)
        self.problems = ProblemLine()
        self.remedy = label(wrap=True)
        self.undo_button = quick_button("Undo the last entry", session.undo, "")
        self.readings = ChoiceList(lambda at: session.change(reword, session.answer.readings[at]))
        self.setLayout(column(self.heading, self.problems, self.readings, self.remedy, self.undo_button))

    def refresh(self) -> bool:
        """Whether there is anything in the way of an answer."""
        session = self._session
        answer, problems = session.answer, session.problems
        is_blocked = bool(problems) or answer.is_half_typed
        self.setVisible(is_blocked)
        if is_blocked:
            self.heading.setText(self._heading())
            set_tone(self.heading, "muted" if answer.is_half_typed else "gold" if answer.readings else "error")
            self.problems.say("" if answer.readings else "\n".join(problems))
            self.readings.show_offers([(each, "") for each in answer.readings])
            say(self.remedy, self._advice())
            self.undo_button.setVisible(session.history.can_undo and not session.draft.dispute.call)
        return is_blocked

    def _heading(self) -> str:
        answer = self._session.answer
        if answer.is_half_typed:
            return "Go on..."
        if answer.readings:
            return "Which is meant?"
        if not answer.problems:
            return "An amount cannot be read"
        return "No amount yet" if self._session.draft.is_spoken else "This round cannot have happened"

    def _advice(self) -> str:
        answer = self._session.answer
        if answer.is_half_typed:
            return "The answer comes when the word is finished. If it is, press Enter."
        return "" if answer.readings else "Nothing is lost. Put it right, and the answer comes back."
