"""The "Training as ..." button."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy

from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import Button
from dealerpad.ui.widgets.roles import literal, set_role, set_tip

_NAME_WIDTH = 150


class TraineePicker(Button):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._recorder = context.recorder
        set_role(self, "quiet")
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.setDisabled(context.exam_running)
        context.exam_changed.connect(self.setDisabled)
        self._recorder.trainee_changed.connect(self._show_name)
        self.clicked.connect(self.ask)
        self._show_name()

    def ask(self) -> None:
        from dealerpad.ui.shared.who_is_training import WhoIsTraining
        from dealerpad.ui.widgets import dialogs

        dialogs.run(WhoIsTraining(self.window(), self._recorder))

    def _show_name(self) -> None:
        trainee = self._recorder.trainee
        name = trainee.name if trainee else "Guest"
        short = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, _NAME_WIDTH)
        self.setText(literal(f"Training as {short} ›"))
        self.setAccessibleName(f"Training as {name}")
        set_tip(
            self, f"Answers are saved for {trainee.label}. Click to change." if trainee else "Click to give your name."
        )
