"""One trainee's progress, opened from the class."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from dealerpad.records.history import history_of
from dealerpad.records.roster import Trainee
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.progress.view import ProgressView
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ElidedLabel
from dealerpad.ui.widgets.layouts import column, row
from dealerpad.ui.widgets.panels import EmptyState

_HOW = (
    'A trainee picks their name under "Training as" before they practice. '
    "If they train on another computer, merge its records here."
)


class TraineePage(QWidget):
    def __init__(self, context: Context, go_back: Callable[[], None]) -> None:
        super().__init__()
        self._context = context
        self._uid = ""
        self.back = button("‹ Back to the class", go_back, key="Esc")
        self.name = ElidedLabel(role="title")
        self.view = ProgressView(context, EmptyState("No answers at this game yet", _HOW))
        self.setLayout(column(row(self.back, (self.name, 1), spacing=14), (self.view, 1), spacing=10))

    def show_trainee(self, trainee: Trainee) -> None:
        self._uid = trainee.uid
        self.name.setText(trainee.label)
        self.refresh()

    def refresh(self) -> None:
        self.view.show_history(self._context.recorder.read(history_of, self._uid), self._context.table)
