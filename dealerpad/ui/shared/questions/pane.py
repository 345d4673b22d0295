"""A question on the felt, with its words and the means to answer under it. Drills and exams both use it."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from dealerpad.layout.touches import Touch
from dealerpad.training.drills.questions import Entry, Marked, Option, Question, Response
from dealerpad.training.stopwatch import Stopwatch
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.questions.answer_controls import AnswerControls
from dealerpad.ui.shared.questions.feedback import Feedback
from dealerpad.ui.shared.strip import Strip
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import scrolling

_HOW = "Use the felt as in the trainer, or type the amount."
_ANSWER_LETTERS = 42  # the width of the controls, in type sizes


class QuestionPane(QWidget):
    answered = Signal(object, int)  # the Response or None, and the milliseconds that it took

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._question: Question | None = None
        self._solved = False
        self._amounts, self._paytables = False, True
        self._watch = Stopwatch()
        self.felt, self.answering, self.feedback = FeltView(), AnswerControls(), Feedback()
        self.felt.set_keyboard_cursor(False)  # the keys stay with the answer
        self.feedback.hide()
        self.prompt, self.note = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.remark = label(tone="warning", wrap=True)
        self._words = scrolling(column(self.prompt, self.remark, self.note, STRETCH, spacing=1), sideways=False)
        strip = Strip(row((self._words, 1), self.answering, (self.feedback, 1), spacing=12, margin=4))
        self.setLayout(column((self.felt, 1), strip, spacing=0))
        self.felt.clicked.connect(self.answering.felt_clicked)
        self.felt.pointer.tapped.connect(self.answering.tapped)
        self.felt.pointer.held.connect(self.answering.held)
        self.felt.pointer.dragged.connect(self._show_hand)
        self.felt.pointer.dropped.connect(self.answering.dropped)
        self.answering.hand_changed.connect(self._show_hand)
        self.answering.picks_changed.connect(self._lay)
        self.answering.answered.connect(self._answered)
        context.preferences_changed.connect(self._restyle)

    def set_aids(self, *, amounts: bool, paytables: bool) -> None:
        self._amounts, self._paytables = amounts, paytables
        self._restyle()
        self._lay()

    def ask(self, question: Question) -> None:
        self._question, self._solved = question, False
        self.prompt.setText(question.wording.prompt)
        self.note.setText(" ".join([*question.wording.note.splitlines(), _HOW * (question.entry is Entry.MONEY)]))
        self._show_open(True)
        self.answering.ask(question, self._context.look)
        self.answering.setAccessibleDescription(" ".join(question.wording))
        self._lay()
        self.felt.set_lit([question.spot] if question.spot else [])
        self._watch.restart()

    def reveal(self, marked: Marked) -> None:
        self._solved = True
        self.feedback.show_mark(marked)
        self.setFocus()  # before the control that holds the focus is hidden
        self._show_open(False)
        self.feedback.next.setFocus()
        self._lay()
        right = marked.question.solution.response
        if isinstance(right, Option) and right.spot:
            self.felt.set_lit([right.spot])

    def _show_open(self, is_open: bool) -> None:
        self._words.setVisible(is_open)
        self.answering.setVisible(is_open)
        self.feedback.setVisible(not is_open)

    def _show_hand(self, start: Touch | None = None) -> None:
        on_felt = self.answering.on_felt
        self.felt.carry(on_felt.carried(start) if on_felt else None)
        say(self.remark, on_felt.remark if on_felt else "")

    def take_focus(self) -> None:
        if self._solved:
            self.feedback.next.setFocus()
        else:
            self.answering.take_focus()

    def _lay(self) -> None:
        if (question := self._question) is None:
            return
        layout = question.solved_layout() if self._solved else question.layout(amounts=self._amounts)
        if picks := self.answering.picks:
            layout = layout._replace(dealer=tuple(card._replace(picked=card.card in picks) for card in layout.dealer))
        self.felt.show_layout(layout)

    def _restyle(self) -> None:
        self.felt.set_look(self._context.look._replace(show_paytables=self._paytables))
        self.answering.setFixedWidth(_ANSWER_LETTERS * self.fontInfo().pixelSize())

    def _answered(self, response: Response | None) -> None:
        self.answered.emit(response, self._watch.milliseconds)

    def hideEvent(self, event: QHideEvent) -> None:
        self._watch.pause()

    def showEvent(self, event: QShowEvent) -> None:
        self._watch.resume()
        self._restyle()
