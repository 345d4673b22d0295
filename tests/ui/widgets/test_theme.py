import pytest
from PySide6.QtCore import QEvent
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QAbstractItemView, QApplication, QMenu, QToolTip, QWidget

from dealerpad.ui.shell.window import Window
from dealerpad.ui.widgets.theme import apply_theme


def give_classes_a_small_font():
    small = QFont()
    small.setPixelSize(11)
    for name in ("QAbstractItemView", "QHeaderView", "QMenu", "QTipLabel"):
        QApplication.setFont(small, name)


def sizes(window):
    widgets = (*window.findChildren(QAbstractItemView), *window.findChildren(QMenu), QToolTip)
    return {widget.font().pixelSize() for widget in widgets}


@pytest.fixture
def desktop(qapp, monkeypatch):
    """Qt takes the desktop's fonts again when it is given its first style sheet. Offscreen there are none to take."""
    set_style_sheet = qapp.setStyleSheet
    with monkeypatch.context() as patch:
        patch.setattr(qapp, "setStyleSheet", lambda sheet: (set_style_sheet(sheet), give_classes_a_small_font()))
        qapp.setProperty("largeText", None)
        apply_theme(qapp)


def test_lists_menus_and_tips_have_our_size_and_rows_follow_it(desktop, window):
    window.go("tables")
    rows = window.current.findChild(QAbstractItemView)
    assert sizes(window) == {14}
    height = rows.sizeHintForRow(1)
    window.context.set_preferences(large_text=True)
    assert sizes(window) == {16}
    assert rows.sizeHintForRow(1) > height
    window.context.set_preferences(large_text=False)
    assert (sizes(window), rows.sizeHintForRow(1)) == ({14}, height)


def test_a_new_desktop_font_does_not_replace_our_size(qtbot, window):
    font = QApplication.font()
    font.setPointSize(8)
    QApplication.setFont(font)
    give_classes_a_small_font()
    QApplication.sendEvent(window, QEvent(QEvent.Type.ThemeChange))
    qtbot.waitUntil(lambda: sizes(window) == {14})


def test_the_window_that_brings_the_theme_has_no_small_print(qtbot, qapp, context):
    qapp.setStyleSheet("")
    qapp.setFont(QFont(qapp.font().family(), 8))
    qapp.setProperty("largeText", None)
    qtbot.addWidget(window := Window(context))
    window.go("home")
    window.show()
    context.notify("Saved.")
    assert min(widget.font().pixelSize() for widget in window.findChildren(QWidget)) >= 12
    assert window.toast.font().pixelSize() == 14
