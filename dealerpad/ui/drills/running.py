"""A drill under way: the question pane, under a line that shows the streak and the pace."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QKeyEvent
from PySide6.QtWidgets import QCheckBox, QWidget

from dealerpad.training.answers import Mode
from dealerpad.training.drills.checking import CheckQuestion
from dealerpad.training.drills.questions import Response
from dealerpad.training.drills.sitting import Sitting
from dealerpad.training.pace import seconds
from dealerpad.ui.context import Context
from dealerpad.ui.drills.keys import AMOUNTS_KEY, PAYTABLES_KEY
from dealerpad.ui.drills.pane import QuestionPane
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import column, row

RIGHT_SHOWS_FOR = 900  # milliseconds, before the next question comes by itself


class Running(QWidget):
    ended = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.sitting: Sitting | None = None
        self.pane = QuestionPane(context)
        self.title, self.tally = ElidedLabel(role="heading"), label(role="strong")
        self.amounts = self._aid(f"Hint: wager amounts ({AMOUNTS_KEY})", "drills.amounts", False)
        self.paytables = self._aid(f"Paytables on the felt ({PAYTABLES_KEY})", "drills.paytables", True)
        self.stop = button("Stop (Esc)", self.ended.emit, "compact")
        header = row((self.title, 1), self.tally, self.amounts, self.paytables, self.stop, spacing=18)
        self.setLayout(column(header, (self.pane, 1)))
        self._onward = QTimer(self, singleShot=True, interval=RIGHT_SHOWS_FOR)
        self._onward.timeout.connect(self._next)
        self.pane.answered.connect(self._answered)
        self.pane.feedback.done.connect(self._next)
        self._show_aids()

    def _aid(self, text: str, key: str, usual: bool) -> QCheckBox:
        box = QCheckBox(text)
        box.setChecked(self._context.recall(key, usual))
        box.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keys with the answer
        box.setObjectName(key)
        box.toggled.connect(self._show_aids)
        return box

    def _show_aids(self) -> None:
        for box in (self.amounts, self.paytables):
            self._context.remember(box.objectName(), box.isChecked())
        self.pane.set_aids(amounts=self.amounts.isChecked(), paytables=self.paytables.isChecked())

    def start(self, sitting: Sitting) -> None:
        self.sitting = sitting
        trainee = self._context.recorder.trainee  # named, since another screen may have started this
        self.title.setText(f"{sitting.title}: {trainee.name}" if trainee else sitting.title)
        self._next()

    def _next(self) -> None:
        self._onward.stop()
        if self.sitting and (question := self.sitting.ask()):
            self.pane.ask(question)
            self.amounts.setVisible(not isinstance(question, CheckQuestion))  # it always shows them
            self._show_tally(self.sitting, len(self.sitting.marked) + 1)
        else:
            self.ended.emit()

    def _answered(self, response: Response | None, milliseconds: int) -> None:
        if self.sitting is None:
            return
        marked = self.sitting.answer(response, milliseconds)
        self._context.recorder.record(marked.answer(Mode.DRILL))
        self.pane.reveal(marked)
        self._show_tally(self.sitting, len(self.sitting.marked))
        if marked.mark.right:
            self._onward.start()

    def _show_tally(self, sitting: Sitting, number: int) -> None:
        pace = f"  ·  {seconds(sitting.pace)} each" if sitting.marked else ""
        self.tally.setText(f"{number} of {sitting.length}  ·  Streak {sitting.streak}{pace}")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        aid = {AMOUNTS_KEY: self.amounts, PAYTABLES_KEY: self.paytables}.get(event.text().upper())
        if aid:
            aid.toggle()
        elif event.key() == Qt.Key.Key_Escape and not event.isAutoRepeat():
            self.ended.emit()
        else:
            event.ignore()

    def hideEvent(self, event: QHideEvent) -> None:
        self._onward.stop()
