"""Under an amount that is not certain: the question that decides, its answers, and what the wager could come to."""

from PySide6.QtWidgets import QWidget

from dealerpad.floor.calculator import pad
from dealerpad.floor.calculator.answer import AnswerRow
from dealerpad.floor.calculator.session import Session
from dealerpad.ui.screens.calculator.choice_list import ChoiceList
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import column

_MOST_CHOICES = 12


class QuestionBox(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._words: list[str] = []
        self.question = label(role="heading", wrap=True)
        self.choices = ChoiceList(lambda at: session.enter(pad.say, self._words[at]))
        self.possible = label(role="muted", wrap=True)
        self.setLayout(column(self.question, self.choices, self.possible, spacing=4))

    def show_for(self, row: AnswerRow, has_meter_box: bool) -> None:
        said = row.said
        question = said.question if said and not (said.only and has_meter_box) else None
        self.setVisible(question is not None)
        if said is None or question is None:
            return
        choices = question.choices if len(question.choices) <= _MOST_CHOICES else ()
        self._words = [each.words for each in choices]
        self.question.setText(question.text)
        self.choices.show_offers([(each.label, each.verdict) for each in choices])
        is_told = said.only or (choices and all(each.verdict for each in choices))
        say(self.possible, "" if is_told else "\n".join(f"{each.verdict}: {each.when}" for each in said.outcomes))
