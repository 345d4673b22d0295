"""A drill under way: the question pane, under a line that shows the streak and the pace."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QWidget

from dealerpad.training.answers import Mode
from dealerpad.training.drills.check_questions import CheckQuestion
from dealerpad.training.drills.questions import Response
from dealerpad.training.drills.quiz import Quiz
from dealerpad.training.pace import seconds
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.questions.keys import AMOUNTS_KEY, PAYTABLES_KEY
from dealerpad.ui.shared.questions.pane import QuestionPane
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.key_layouts import as_meant
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import column, row


class DrillPage(QWidget):
    ended = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.quiz: Quiz | None = None
        self.pane = QuestionPane(context)
        self.title, self.tally = ElidedLabel(role="heading"), label(role="strong")
        self.amounts = self._aid(f"Hint: wager amounts ({AMOUNTS_KEY})", "drills.amounts", False)
        self.paytables = self._aid(f"Paytables on the felt ({PAYTABLES_KEY})", "drills.paytables", True)
        self.stop = button("Stop (Esc)", self.ended.emit, "compact")
        header = row((self.title, 1), self.tally, self.amounts, self.paytables, self.stop, spacing=18)
        self.setLayout(column(header, (self.pane, 1)))
        self.pane.answered.connect(self._answered)
        self.pane.feedback.done.connect(self._next)
        self._show_aids()

    def _aid(self, text: str, key: str, usual: bool) -> QCheckBox:
        box = QCheckBox(text)
        box.setChecked(self._context.memory.recall(key, usual))
        box.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keys with the answer
        box.setObjectName(key)
        box.toggled.connect(self._show_aids)
        return box

    def _show_aids(self) -> None:
        for box in (self.amounts, self.paytables):
            self._context.memory.remember(box.objectName(), box.isChecked())
        self.pane.set_aids(amounts=self.amounts.isChecked(), paytables=self.paytables.isChecked())

    def start(self, quiz: Quiz) -> None:
        self.quiz = quiz
        trainee = self._context.recorder.trainee  # named, since another screen may have started this
        self.title.setText(f"{quiz.title}: {trainee.name}" if trainee else quiz.title)
        self._next()

    def _next(self) -> None:
        if self.quiz and (question := self.quiz.ask()):
            self.pane.ask(question)
            self.amounts.setVisible(not isinstance(question, CheckQuestion))  # it always shows them
            self._show_tally(self.quiz, len(self.quiz.marked) + 1)
        else:
            self.ended.emit()

    def _answered(self, response: Response | None, milliseconds: int) -> None:
        if self.quiz is None:
            return
        marked = self.quiz.answer(response, milliseconds)
        self._context.recorder.record(marked.answer(Mode.DRILL))
        self.pane.reveal(marked)
        self._show_tally(self.quiz, len(self.quiz.marked))

    def _show_tally(self, quiz: Quiz, number: int) -> None:
        pace = f"  ·  {seconds(quiz.pace)} each" if quiz.marked else ""
        self.tally.setText(f"{number} of {quiz.length}  ·  Streak {quiz.streak}{pace}")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        aid = {AMOUNTS_KEY: self.amounts, PAYTABLES_KEY: self.paytables}.get(as_meant(event).text().upper())
        if aid:
            aid.toggle()
        elif event.key() == Qt.Key.Key_Escape and not event.isAutoRepeat():
            self.ended.emit()
        else:
            event.ignore()
