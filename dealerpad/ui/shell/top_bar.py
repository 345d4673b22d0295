"""The bar across the top: the screens, the table in use, settings and help."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QFrame, QPushButton, QWidget

from dealerpad.ui.shared.context import Context
from dealerpad.ui.shell.screen_list import AT_THE_TRAINEES_TABLE, FOR_THE_FLOOR, FOR_TRAINING, SCREENS
from dealerpad.ui.shell.settings_menu import SettingsMenu
from dealerpad.ui.shell.table_picker import TablePicker
from dealerpad.ui.widgets.buttons import Button
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import rule
from dealerpad.ui.widgets.roles import set_role, set_tip


class _Tab(Button):
    def nextCheckState(self) -> None:
        """The window marks the tab, and only once its screen is really in view."""


class TopBar(QFrame):
    help_wanted = Signal()

    def __init__(self, context: Context, window: QWidget) -> None:
        super().__init__()
        self.setObjectName("topBar")
        self.setFixedHeight(46)
        self.tabs = {key: _tab(entry.title, entry.shortcut, entry.purpose) for key, entry in SCREENS.items()}
        for key, tab in self.tabs.items():
            tab.setCheckable(True)
            tab.clicked.connect(partial(_go, context, key))
        self.picker = TablePicker(context)
        self.settings = _tab("Settings", "F10", "Suit colors, text size, animations, paper and full screen")
        self.settings.setMenu(SettingsMenu(context, window))
        self.help = _tab("Help", "F1", "How to use this screen, and its keys")
        self.help.clicked.connect(self.help_wanted)
        line = row(
            *(self.tabs[entry.key] for entry in FOR_TRAINING),
            column(rule(upright=True), margin=10),
            *(self.tabs[entry.key] for entry in FOR_THE_FLOOR),
            STRETCH,
            row(self.picker, margin=6),
            self.settings,
            self.help,
            spacing=0,
        )
        line.setContentsMargins(6, 0, 6, 0)
        self.setLayout(line)
        context.exam_changed.connect(self._lock)

    def mark(self, screen_key: str) -> None:
        self.picker.name_trainees_table(screen_key in AT_THE_TRAINEES_TABLE)
        for key, tab in self.tabs.items():
            tab.setChecked(key == screen_key)

    def _lock(self, exam_running: bool) -> None:
        self.picker.setEnabled(not exam_running)
        for tab in self.tabs.values():
            tab.setEnabled(tab.isChecked() or not exam_running)


def _go(context: Context, key: str, _checked: bool = False) -> None:
    context.go(key)


def _tab(title: str, key: str, purpose: str) -> QPushButton:
    tab = _Tab(title)
    set_role(tab, "tab")
    set_tip(tab, f"{purpose} ({key})")
    tab.setAccessibleName(title)
    tab.setAccessibleDescription(purpose)
    tab.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keyboard with the screen
    # A button's own shortcut acts a tenth of a second late, and the keys typed meanwhile would go astray.
    QShortcut(QKeySequence(key), tab, tab.click, autoRepeat=False)
    return tab
