"""Resuming a sitting, and the instructor's giving back of the time that it lost."""

from PySide6.QtWidgets import QWidget

from dealerpad.files.exam_results import Result
from dealerpad.records.database import Database
from dealerpad.training.exams.interruptions import give_back, time_left, time_lost
from dealerpad.training.pace import clock
from dealerpad.ui.shared.pin_forms import instructor_agrees
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.dialogs import Dialog
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, row

ALL_OF_IT = 10**12  # milliseconds; the loss grows while a dialog is open
_MINUTES = (1, 2, 3, 5, 10, 15, 30, 60)


class TimeForm(Dialog):
    def __init__(self, parent: QWidget, result: Result) -> None:
        lost = time_lost(result)
        parts = [(minutes * 60_000, clock(minutes * 60_000)) for minutes in _MINUTES if minutes * 60_000 < lost]
        amount = Choice("Time to give back", [(ALL_OF_IT, f"All of it ({clock(lost)})"), *parts])
        words = label("The result will say how much was lost, and how much you gave back.", wrap=True)
        super().__init__(parent, f"Give {result.trainee} time back", amount, words, yes="Give it back", no="Cancel")
        self.amount = amount


def ask_for_time(parent: QWidget, database: Database, result: Result) -> int:
    """The milliseconds that the instructor gives back."""
    if not instructor_agrees(parent, database, "give time back"):
        return 0
    form = TimeForm(parent, result)
    return form.amount.value if dialogs.run(form) else 0


class ResumeForm(Dialog):
    """`result` is the sitting as it would be if resumed now."""

    def __init__(self, parent: QWidget, database: Database, result: Result) -> None:
        words, give = label(wrap=True), button("Instructor: give time back...", self._ask, "compact")
        heading = f"Resume {result.exam.name} as {result.trainee}?"
        super().__init__(parent, heading, words, row(give, STRETCH), yes="Resume", no="Cancel")
        self.words, self.give, self.given = words, give, 0
        self._database, self._result = database, result
        self._explain()

    def _ask(self) -> None:
        self.given = ask_for_time(self, self._database, self._result) or self.given
        self._explain()
        self.yes.setFocus()

    def _explain(self) -> None:
        result = give_back(self._result, self.given)
        left, lost, last = time_left(result), time_lost(result), result.interruptions[-1]
        ran = f"The clock ran on while the exam was closed, and {clock(lost)} was lost. " if lost else ""
        if lost and last.clock_set_back:
            ran = "The computer's clock has been set back, so only the instructor can say how much time is left. "
        time = "" if left is None else f", with {clock(left)} left"
        goes_on = f"It goes on from question {last.question}{time}. The result will show the interruption."
        over = "No time is left. Unless the instructor gives some back, the questions not reached count as wrong."
        self.words.setText(ran + (over if left == 0 else goes_on))
        self.yes.setText("End the exam" if left == 0 else "Resume")
        self.yes.setAccessibleName(self.yes.text())
        self.give.setVisible(bool(time_lost(self._result)))
        if left == 0 and self.no:  # a stray Enter must not end it
            self.no.setDefault(True)
            self.no.setFocus()
        else:
            self.yes.setDefault(True)
