"""Key presses as Windows and X11 report them on Russian, French and German keyboards."""

import sys

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QLineEdit

from dealerpad.ui.shared.key_names import key_name
from dealerpad.ui.shared.questions.answer_controls import TotalField
from dealerpad.ui.widgets.keys import bind

PLAIN, SHIFT = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier
CONTROL, ALT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier
ALT_GR = (CONTROL | ALT, 0) if sys.platform == "win32" else (PLAIN, 0x80)


def press(text, keycode, virtual_key, modifiers=PLAIN, native=0):
    return QKeyEvent(QEvent.Type.KeyPress, ord(text.upper()), modifiers, keycode, ord(virtual_key), native, text)


@pytest.mark.parametrize(
    ("key", "name"),
    [
        (("в", 40, "D"), "D"),
        (("Ш", 31, "I", SHIFT), "Shift+I"),
        (("ь", 0, "\xe7"), "M"),
        (("δ", 40, "D"), "D"),
        (("ж", 47, "\xba"), ""),
        (("?", 16, "7", SHIFT), "?"),
        (("a", 24, "A"), "A"),
        (("z", 29, "Z"), "Z"),
        (("é", 11, "2"), "2"),
        (("2", 11, "2", SHIFT), "2"),
        (("è", 16, "7", ALT), "Alt+7"),
        (("@", 19, "0", *ALT_GR), ""),
    ],
)
def test_a_key_has_the_name_that_the_screens_print(key, name):
    assert key_name(press(*key)) == name


def test_shortcuts_work_from_a_field_whose_text_stays_as_typed(window):
    pressed, field = [], QLineEdit(window)
    bind(window, {key: lambda key=key: pressed.append(key) for key in ("Alt+1", "Ctrl+K", "Ctrl+-", "-", "D")})
    window.context.going.disconnect()
    window.context.going.connect(lambda key, _: pressed.append(key))
    field.show()
    field.setFocus()
    for key in (("é", 11, "2"), ("в", 40, "D"), (")", 20, "\xdb")):
        QApplication.sendEvent(field, press(*key))
    assert (field.text(), pressed) == ("éв)", [])
    for key in (("&", 10, "1", ALT), ("л", 45, "K", CONTROL), ("è", 16, "7", CONTROL), (")", 20, "\xdb", CONTROL)):
        QApplication.sendEvent(field, press(*key))
    assert (field.text(), pressed) == ("éв)", ["Alt+1", "Ctrl+K", "calculator", "Ctrl+-"])


def test_a_letter_presses_its_button_and_else_stays_text(window):
    home, pressed = window.go("home"), []
    bind(home, {"D": lambda: pressed.append("D")})
    for key in (("в", 40, "D"), ("ж", 47, "\xba")):
        QApplication.sendEvent(window.focusWidget(), press(*key))
    assert (pressed, home.call.line.text()) == (["D"], "ж")
    home.cards["lucky-ladies"].setFocus()
    QApplication.sendEvent(window.focusWidget(), press("é", 11, "2"))
    assert (pressed, home.call.line.text()) == (["D"], "жé")


def test_a_french_top_row_types_a_total(qtbot):
    qtbot.addWidget(field := TotalField())
    for key in (("&", 10, "1"), ("è", 16, "7")):
        QApplication.sendEvent(field, press(*key))
    assert field.text() == "17"


def test_the_keypads_enter_works_where_return_does(qtbot, window):
    pressed = []
    bind(window, {"Ctrl+Return": lambda: pressed.append(True)})
    qtbot.keyClick(window, Qt.Key.Key_Enter, CONTROL | Qt.KeyboardModifier.KeypadModifier)
    assert pressed == [True]
