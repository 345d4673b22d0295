"""The settings menu."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.key_layouts import as_meant

# Each field of Preferences, and its words in the menu.
SWITCHES = {
    "four_color": "Four-&color suits",
    "large_text": "&Larger text",
    "animations": "&Animations",
    "a4_paper": "Print on A4 &paper",
}


class SettingsMenu(QMenu):
    def __init__(self, context: Context, window: QWidget) -> None:
        super().__init__(window)
        self._context = context
        self._window = window
        self.switches = {name: self.addAction(words, partial(self._flip, name)) for name, words in SWITCHES.items()}
        self.full_screen = self.addAction("&Full screen", QKeySequence("F11"), self._flip_full_screen)
        for action in self.actions():
            action.setCheckable(True)
        self.addSeparator()
        self.about = self.addAction("A&bout DealerPad", self._show_about)
        leave = self.addAction("&Quit", QKeySequence("Ctrl+Q"), window.close)
        window.addActions([self.full_screen, leave])  # so that their keys work while the menu is shut
        self.aboutToShow.connect(self._show_state)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(as_meant(event))

    def _show_state(self) -> None:
        for name, action in self.switches.items():
            action.setChecked(getattr(self._context.preferences, name))
        self.full_screen.setChecked(self._window.isFullScreen())

    def _flip(self, name: str) -> None:
        self._context.set_preferences(**{name: not getattr(self._context.preferences, name)})

    def _flip_full_screen(self) -> None:
        self._window.setWindowState(self._window.windowState() ^ Qt.WindowState.WindowFullScreen)
        if self._window.isFullScreen():
            self._context.notify("Press F11 to leave full screen.")

    def _show_about(self) -> None:
        from dealerpad.ui.shell.about import show_about

        show_about(self._window)
