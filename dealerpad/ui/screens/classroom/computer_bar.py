"""What belongs to this computer and not to a class: the PIN, the audition marks, the backups and the log."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.records import log, pins
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import row
from dealerpad.ui.widgets.roles import set_tone

_NO_PIN = "No PIN is set, so anyone here can change an exam or remove a trainee."


class ComputerBar(QWidget):
    changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.pin = button("Instructor's PIN", self._set_pin, "compact", tip="Guard the exams and the list of trainees")
        self.marks = button("Audition marks", self._set_marks, "compact", tip="Set what it takes to pass an audition")
        self.backups = button("Backups", self._restore, "compact", tip="Bring back records from a dated backup")
        self.log = button("Log", self._show_log, "compact", tip="What was done to exams, PINs and records")
        self.state = ElidedLabel()
        self.setLayout(
            row(label("This computer", "caption"), self.pin, self.marks, self.backups, self.log, (self.state, 1))
        )

    def refresh(self) -> None:
        """A reset is never taken off, or whoever made it could do that too."""
        recorder = self._context.recorder
        resets = log.resets_in_words(recorder.read(log.lines))
        has_pin = recorder.read(pins.is_set, pins.INSTRUCTOR)
        self.state.setText(" ".join(filter(None, (resets, "" if has_pin else _NO_PIN))) or "A PIN is set.")
        set_tone(self.state, "warning" if resets else "")

    def _set_pin(self) -> None:
        from dealerpad.ui.shared.pin_forms import set_pin

        self._context.attempt(lambda: set_pin(self, self._context.recorder.database, None))
        self.refresh()

    def _set_marks(self) -> None:
        from dealerpad.ui.screens.classroom.marks_form import MarksForm
        from dealerpad.ui.shared.pin_forms import instructor_agrees
        from dealerpad.ui.widgets import dialogs

        context = self._context
        may = instructor_agrees(self, context.recorder.database, "set the audition marks")
        if may and dialogs.run(MarksForm(self, context.memory)):
            context.notify("Auditions on this computer are now scored against these marks.")
        self.changed.emit()

    def _restore(self) -> None:
        from dealerpad.ui.shared.backups import offer_backups

        self._context.attempt(lambda: offer_backups(self, self._context))
        self.changed.emit()

    def _show_log(self) -> None:
        from dealerpad.ui.screens.classroom.log_dialog import LogDialog
        from dealerpad.ui.widgets import dialogs

        dialogs.run(LogDialog(self, self._context.recorder))
