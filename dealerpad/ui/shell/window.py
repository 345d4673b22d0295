"""The window: the top bar, and under it one screen at a time."""

from contextlib import ExitStack

from PySide6.QtCore import QByteArray, QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QInputDevice
from PySide6.QtWidgets import QApplication, QDialog, QScrollArea, QStackedWidget, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.ui.shared.claims import is_exam_being_sat
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import Screen, later
from dealerpad.ui.shell.notices import Banner, Toast
from dealerpad.ui.shell.screen_list import AT_THE_TRAINEES_TABLE, EXAMS, HOME, SCREENS, TRAINER
from dealerpad.ui.shell.top_bar import TopBar
from dealerpad.ui.widgets.key_layouts import ShortcutKeys
from dealerpad.ui.widgets.layouts import column
from dealerpad.ui.widgets.panels import scrolling
from dealerpad.ui.widgets.theme import apply_theme

WATCH_MS = 1000  # between looks for an exam in another window


def _application() -> QApplication:
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    return app


class Window(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.screens: dict[str, Screen] = {}
        self.screen_key = ""
        self._pages: dict[str, QScrollArea] = {}
        self._shut = False
        self._apply_preferences()
        self.bar = TopBar(context, self)
        self.banner = Banner(context)
        self._stack = QStackedWidget()
        self.setLayout(column(self.bar, self.banner, (self._stack, 1), spacing=0))
        self.toast = Toast(self)
        self.setWindowTitle("DealerPad")
        self.setMinimumSize(1024, 560)
        self.bar.help_wanted.connect(self.show_help)
        for tab in self.bar.tabs.values():
            tab.pressed.connect(self.toast.hide)  # it spoke of the screen that is being left
        context.going.connect(self.go)
        context.notified.connect(self.toast.say)
        context.failed.connect(self._show_refusal)
        context.preferences_changed.connect(self._apply_preferences)
        self._watch = QTimer(self, interval=WATCH_MS)
        self._watch.timeout.connect(self._make_way)
        self._watch.start()
        self._keys = ShortcutKeys(self)
        _application().focusChanged.connect(self._follow_focus)

    @property
    def current(self) -> Screen | None:
        return self.screens.get(self.screen_key)

    def go(self, key: str, payload: object = None) -> Screen | None:
        """Show a screen, and return it. None means that it may not be used now."""
        if self.context.exam_running and key != self.screen_key:
            self.context.notify(f"Finish or end the {'exam' if self.screen_key == EXAMS else 'audition'} first.")
            return None
        if key in AT_THE_TRAINEES_TABLE:
            self.context.seat_trainee(quietly=key == TRAINER)  # which shows the table, and the others
        screen = self.screens.get(key) or self._build(key)
        if self.current is not None and self.current is not screen:
            self.current.left()
        self.screen_key = key
        self._stack.setCurrentWidget(self._pages[key])
        self.bar.mark(key)
        self.banner.follow(key)
        self.setWindowTitle(f"{SCREENS[key].title} - DealerPad")
        self.context.memory.remember("screen", key)
        if not screen.isAncestorOf(self.focusWidget() or self):
            (screen.focusWidget() or screen).setFocus()
        screen.opened(payload)
        return screen

    def _build(self, key: str) -> Screen:
        screen = self.screens[key] = SCREENS[key].build(self.context)
        # On a display too small for it, a screen scrolls and nothing is cut off.
        page = self._pages[key] = scrolling(QWidget())
        self._stack.addWidget(page)
        page.setWidget(screen)  # last, because each change of parent restyles the whole screen
        return screen

    def last_screen(self) -> str:
        key = self.context.memory.recall("screen", HOME)
        return key if key in SCREENS else HOME

    def restore_size(self) -> None:
        """As it was left; the first time, as large as a small display allows."""
        if self.restoreGeometry(
            QByteArray.fromBase64(self.context.memory.recall("window", "").encode("ascii", "ignore"))
        ):
            return
        room = self.screen().availableGeometry()
        self.resize(min(1440, room.width()), min(860, room.height()))
        if room.width() <= 1440 or room.height() <= 900:
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def show_help(self) -> None:
        from dealerpad.ui.shell.help import show_help

        if self.current is not None:
            show_help(self, SCREENS[self.screen_key], self.current.help_now())

    def _make_way(self) -> None:
        """Closes for an exam in another window. Work in hand is kept, and waits here if it cannot be."""
        is_own = self.context.exam_running and self.screen_key == EXAMS
        must_go = not is_own and is_exam_being_sat()
        if must_go == self._stack.isHidden():
            return
        self._stack.setHidden(must_go)
        self.bar.setDisabled(must_go)
        self.context.warn("sitting", "An exam is being sat in another window." * must_go)
        if must_go:
            for dialog in reversed(self.findChildren(QDialog)):
                dialog.reject()
            later(self, self.close)  # once those dialogs have returned

    def changeEvent(self, event: QEvent) -> None:
        """A new desktop theme or font can replace ours."""
        if event.type() in (QEvent.Type.ThemeChange, QEvent.Type.StyleChange, QEvent.Type.FontChange):
            later(self, self._apply_preferences)

    def closeEvent(self, event: QCloseEvent) -> None:
        screens = list(self.screens.values())
        if self._shut or (all(screen.can_close() for screen in screens) and self.context.can_close(self)):
            self.shut_down()
        else:
            event.ignore()

    def shut_down(self) -> None:
        """Put everything away, asking nothing. A fault in one step must not cost the work that the others keep."""
        if self._shut:
            return
        self._shut = True
        self._watch.stop()
        with ExitStack() as steps:  # runs them all, last first
            steps.callback(self.context.close)
            for screen in self.screens.values():
                steps.callback(screen.keep_work)
            if self.current is not None:
                steps.callback(self.current.left)
            self.context.memory.remember("window", bytes(self.saveGeometry().toBase64().data()).decode("ascii"))

    def _apply_preferences(self) -> None:
        apply_theme(_application(), large_text=self.context.preferences.large_text)

    def _follow_focus(self) -> None:
        """Every dialog and drop-down list takes the focus as it opens, so this reaches them all."""
        self._keys.watch(QApplication.focusWidget())
        if any(device.type() == QInputDevice.DeviceType.TouchScreen for device in QInputDevice.devices()):
            from dealerpad.ui.widgets.finger_scroll import watch_fingers

            watch_fingers()

    def _show_refusal(self, error: DealerPadError) -> None:
        from dealerpad.ui.widgets.dialogs import tell

        tell(QApplication.activeModalWidget() or self, "That could not be done", "\n".join(map(str, error.problems)))
