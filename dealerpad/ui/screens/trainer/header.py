"""Above the felt: the way back, the trainee, the round, and what may change in the middle of one."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QProgressBar, QSizePolicy, QWidget

from dealerpad.training.answers import Mode
from dealerpad.training.trainer import keys
from dealerpad.training.trainer.options import AMOUNTS, ROUTINE, recall_options, remember_option
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.trainee_picker import TraineePicker
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import row
from dealerpad.ui.widgets.roles import set_role, set_tone


class Header(QWidget):
    options_changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.end = button("‹ Back", role="quiet", key=keys.END, tip="Leave the table")
        self.hint = button(f"Hint ({keys.HINT})", role="compact", tip="Show the next step, which is then not marked")
        self.lesson = button("Lesson text", role="compact", tip="Read this lesson again")
        self.options = button("Options", self._show_menu, "compact", key="Ctrl+O")
        self.title, self.clock = label(role="strong"), label(role="strong", tone="gold")
        self.notice, self.progress, self.menu = ElidedLabel(), QProgressBar(), QMenu(self)
        self.switches = {
            name: self.menu.addAction(words) for name, words in (("routine", ROUTINE), ("amounts", AMOUNTS))
        }
        for name, switch in self.switches.items():
            switch.setCheckable(True)
            switch.triggered.connect(partial(self._switch, name))
        self.picker = picker = TraineePicker(context)
        for control in (self.end, picker, self.hint, self.lesson, self.options):
            control.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keys with the felt
        set_role(self.progress, "thin")
        self.progress.setAccessibleName("Steps done")
        self.clock.setAccessibleName("Time")
        self.progress.setFixedWidth(140)
        set_tone(self.notice, "warning")
        self.pace = label(tone="gold")
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        parts = (self.pace, self.progress, self.clock, self.hint, self.lesson, self.options, picker)
        self.setLayout(row(self.end, self.title, (self.notice, 1), *parts, spacing=10))

    def begin(self, title: str, mode: Mode, notice: str) -> None:
        self.title.setText(title)
        self.notice.setText(notice)
        self.lesson.setVisible(mode is Mode.LEARN)
        self.hint.setVisible(mode is Mode.PRACTICE)
        self.progress.setVisible(mode in (Mode.LEARN, Mode.PAYOUT_CHECK))  # elsewhere it would tell what is to come
        self.options.setVisible(mode is not Mode.AUDITION)
        self.end.setText("‹ Give up" if mode is Mode.AUDITION else "‹ Back")
        self.end.setAccessibleName(self.end.text())

    def show_progress(self, done: int, steps: int) -> None:
        self.progress.setRange(0, max(steps, 1))
        self.progress.setValue(done)

    def _show_menu(self) -> None:
        options = recall_options(self._context.memory, self._context.table.game)
        for name, switch in self.switches.items():
            switch.setChecked(getattr(options, name))
        self.menu.popup(self.options.mapToGlobal(self.options.rect().bottomLeft()))

    def _switch(self, name: str) -> None:
        remember_option(self._context.memory, name, self.switches[name].isChecked())
        self.options_changed.emit()
