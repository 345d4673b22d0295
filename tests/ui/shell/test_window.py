import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QWidget
from shiboken6 import delete

from dealerpad.ui.shared.screen import Help, Screen, later
from dealerpad.ui.shell.app import FaultHandler, open_first_screen, take_first_place
from dealerpad.ui.shell.screen_list import SCREENS, Entry
from dealerpad.ui.widgets.layouts import column
from dealerpad.ui.widgets.theme import apply_theme
from tests.ui.menus import submenu

CTRL = Qt.KeyboardModifier.ControlModifier
LEFT = Qt.MouseButton.LeftButton


class Probe(Screen):
    """Notes what the window asks of it, so that these tests do not depend on any real screen."""

    help = Help("First.\n\nSecond <b>paragraph</b>.", (("Ctrl+Z", "Undo"),))
    may_close = True

    def __init__(self, context):
        super().__init__(context)
        self.calls = []
        self.field = QLineEdit()
        self.setLayout(column(self.field))

    def opened(self, payload=None):
        self.calls.append(("opened", payload))

    def left(self):
        self.calls.append("left")

    def keep_work(self):
        self.calls.append("kept")

    def can_close(self):
        return self.may_close


@pytest.fixture
def probes(monkeypatch):
    monkeypatch.setattr(Entry, "build", lambda entry, context: Probe(context))


@pytest.fixture
def larger_text(qapp, context):
    context.set_preferences(large_text=True)
    yield
    apply_theme(qapp)


def fail(*_):
    raise RuntimeError("a sample fault")


def test_screens_are_built_when_first_wanted_and_told_when_left(qtbot, window, context, probes):
    context.go("calculator", "a round")
    qtbot.mouseClick(window.bar.tabs["lookup"], LEFT)
    assert list(window.screens) == ["calculator", "lookup"]
    assert window.screens["calculator"].calls == [("opened", "a round"), "left"]
    assert [key for key, tab in window.bar.tabs.items() if tab.isChecked()] == ["lookup"]
    assert window.windowTitle() == "Lookup - DealerPad"


def test_each_screen_has_a_key(qtbot, window, probes):
    for digit, key in zip("1234567890", SCREENS, strict=True):
        qtbot.keyClick(window, digit, CTRL)
        assert window.screen_key == key


def test_the_keyboard_goes_back_to_where_it_was_on_a_screen(qtbot, window, probes):
    field = window.go("calculator").field
    field.setFocus()
    window.go("lookup")
    assert not field.hasFocus()
    qtbot.mouseClick(window.bar.tabs["calculator"], LEFT)
    assert field.hasFocus()


def test_a_notice_does_not_follow_the_user_to_another_screen(qtbot, window, context, probes):
    window.go("calculator")
    context.notify("This is the round that was here last.")
    assert window.toast.isVisible()
    qtbot.keyClick(window, "1", CTRL)
    assert window.screen_key == "home" and not window.toast.isVisible()


def test_an_exam_locks_every_other_screen_and_the_table(qtbot, window, context, probes):
    window.go("exams")
    context.set_exam_running(True)
    qtbot.keyClick(window, "7", CTRL)
    qtbot.mouseClick(window.bar.tabs["lookup"], LEFT)
    context.go("calculator")
    assert (window.screen_key, window.bar.picker.isEnabled()) == ("exams", False)
    assert "exam" in window.toast.text()
    context.set_exam_running(False)
    qtbot.keyClick(window, "7", CTRL)
    assert window.screen_key == "calculator"


def test_f1_shows_the_help_of_the_screen_in_view(qtbot, window, dialogs, probes):
    window.go("drills")
    qtbot.keyClick(window, Qt.Key.Key_F1)
    assert {"Help: Drills", "Second <b>paragraph</b>.", "Ctrl+Z", "Undo", "F11"} <= set(dialogs.shown[0].splitlines())


def test_f11_goes_to_full_screen_and_back(qtbot, window):
    qtbot.keyClick(window, Qt.Key.Key_F11)
    assert window.isFullScreen()
    qtbot.keyClick(window, Qt.Key.Key_F11)
    assert not window.isFullScreen()


def choose(qtbot, menu, words):
    menu.popup(menu.parentWidget().mapToGlobal(menu.parentWidget().rect().topLeft()))
    action = next(action for action in menu.actions() if action.text().startswith(words))
    qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())


def test_the_picker_lists_a_saved_table_with_its_game(qtbot, window, context):
    context.library.save_table(replace(context.library.table("lucky-ladies"), name="Pit A&B"))
    menu = window.bar.picker.menu()
    menu.popup(window.pos())
    assert len([action for action in menu.actions() if action.text()]) == 4 + 4 + 1  # its tables, other games, set up
    ladies = submenu(menu, "Lucky Ladies")
    assert [action.text() for action in ladies.actions()] == [
        "Lucky Ladies",
        "Lucky Ladies, beginner",
        "Lucky Ladies with 21+3 and Top 3",
        "Lucky Ladies with Bust Bonus",
        "Pit A&&B\tsaved",
    ]
    choose(qtbot, ladies, "Pit A&&B")
    assert context.table.title == "Pit A&B"
    choose(qtbot, menu, "Lucky Ladies with Bust")
    assert context.table_key == "lucky-ladies-with-bust-bonus"


def test_the_settings_menu_switches_preferences_and_shows_about(qtbot, window, context, dialogs):
    menu = window.bar.settings.menu()
    choose(qtbot, menu, "Four")
    choose(qtbot, menu, "&Animations")
    assert (context.preferences.four_color, context.preferences.animations) == (True, False)
    choose(qtbot, menu, "A&bout")
    for words in ("independent training aid", "belong to their owner", "approved internal controls govern", "Lesser"):
        assert words in dialogs.shown[0]


def test_the_bar_fits_a_small_display_with_larger_text_and_a_long_name(qtbot, window, context, larger_text):
    context.choose_table(context.library.save_table(replace(context.table, name="Very long name " * 6)))
    assert window.banner.words.font().pixelSize() == 16
    assert window.bar.minimumSizeHint().width() <= window.minimumWidth() < 1100
    assert window.minimumHeight() < 620


def test_a_banner_stays_until_cleared_or_hidden(qtbot, window, context):
    context.warn("records", "Answers are not being saved.")
    assert window.banner.isVisible()
    qtbot.mouseClick(window.banner.hide_button, LEFT)
    assert not window.banner.isVisible()
    context.warn("disk", "The disk is full.")
    assert window.banner.words.text() == "The disk is full."
    context.warn("disk", "")
    assert not window.banner.isVisible()


def test_a_screen_out_of_view_can_stop_the_close_and_keeps_its_work_after(window, probes):
    tables = window.go("tables")
    window.go("lookup")
    tables.may_close = False
    assert not window.close()
    tables.may_close = True
    assert window.close()
    assert tables.calls[-1] == "kept"
    assert window.current.calls[-2:] == ["left", "kept"]


def test_the_next_start_returns_to_the_last_screen(window, context, probes):
    assert window.last_screen() == "home"
    window.go("lookup")
    assert window.last_screen() == "lookup"
    context.memory.remember("screen", "no-such-screen")
    assert window.last_screen() == "home"


def test_an_unexpected_error_keeps_work_logs_and_tells_once(qtbot, window, dialogs, home, probes, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", FaultHandler(window).catch)
    calculator = window.go("calculator")
    window.go("lookup")
    for _ in range(3):
        later(window, fail)
    qtbot.waitUntil(lambda: bool(dialogs.shown))
    assert len(dialogs.shown) == 1
    assert "Your work has been kept" in dialogs.shown[0]
    assert "Traceback" not in dialogs.shown[0]
    assert "kept" in calculator.calls
    log = (home / "errors.log").read_text(encoding="utf-8")
    assert (log.count("Traceback"), log.count("RuntimeError: a sample fault")) == (1, 1)


def test_a_call_for_later_is_dropped_with_its_owner(qtbot, window):
    gone, calls = QWidget(window), []
    later(gone, lambda: calls.append("gone"))
    later(window, lambda: calls.append("here"), 1)
    delete(gone)
    qtbot.waitUntil(lambda: bool(calls))
    assert calls == ["here"]


def test_the_message_is_honest_when_neither_work_nor_log_can_be_kept(qtbot, window, dialogs, home, probes):
    (home / "errors.log").mkdir()
    broken, sound = window.go("calculator"), window.go("lookup")
    broken.keep_work = fail
    FaultHandler(window).catch(RuntimeError, RuntimeError(), None)
    qtbot.waitUntil(lambda: bool(dialogs.shown))
    del broken.keep_work
    assert "may not have been saved" in dialogs.shown[0]
    assert "could not be written" in dialogs.shown[0]
    assert "kept" in sound.calls


def test_a_screen_that_fails_at_the_start_gives_way_to_home(qtbot, window, context, dialogs, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", FaultHandler(window).catch)
    monkeypatch.setattr(Entry, "build", lambda entry, context: Probe(context) if entry.key == "home" else fail())
    context.memory.remember("screen", "trainer")
    open_first_screen(window)
    qtbot.waitUntil(lambda: bool(dialogs.shown))
    assert (window.screen_key, window.last_screen()) == ("home", "home")


def test_a_file_opened_over_another_window_says_so(qtbot, window, context, monkeypatch):
    monkeypatch.setattr("dealerpad.ui.shell.app._SETTLED_MS", 0)
    first = take_first_place(window, is_for_a_file=True)
    qtbot.waitUntil(first.path.exists)
    assert not context.warnings
    take_first_place(window, is_for_a_file=True)
    qtbot.waitUntil(lambda: "second window" in window.banner.words.text())
    first.release()
