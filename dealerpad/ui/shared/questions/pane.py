"""A question on the felt, with its words and the means to answer beside it. Drills and exams both use it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from dealerpad.training.drills.questions import Marked, Option, Question, Response
from dealerpad.training.stopwatch import Stopwatch
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.questions.answer_controls import SIDE_BY_SIDE, AnswerControls
from dealerpad.ui.shared.questions.feedback import Feedback
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import Panel

_PANEL_LETTERS = 27  # the panel's width, in type sizes
_WORDS_LINES = 9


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
        self.felt.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click on it leaves the keys with the answer
        self.feedback.hide()
        self.prompt, self.note = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self._words = holder(column(self.prompt, self.note, STRETCH))
        self._panel = Panel(self._words, (self.answering, 1), (self.feedback, 1))
        self.setLayout(row((self.felt, 1), self._panel, spacing=10))
        self.felt.clicked.connect(self.answering.felt_clicked)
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
        self.note.setText(question.wording.note)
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
        # With room kept for the longest note, the tray stays under the hand from one question to the next.
        has_list = self._question is not None and len(self._question.options) > SIDE_BY_SIDE
        self._words.setMinimumHeight(_WORDS_LINES * self.fontMetrics().lineSpacing() if is_open and not has_list else 0)
        self.note.setVisible(is_open)
        self.answering.setVisible(is_open)
        self.feedback.setVisible(not is_open)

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
        self._panel.setFixedWidth(_PANEL_LETTERS * self.fontInfo().pixelSize())

    def _answered(self, response: Response | None) -> None:
        self.answered.emit(response, self._watch.milliseconds)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The answer's keys work while the felt has the focus too."""
        if self._solved:
            event.ignore()
        else:
            self.answering.keyPressEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self._watch.pause()

    def showEvent(self, event: QShowEvent) -> None:
        self._watch.resume()
        self._restyle()
