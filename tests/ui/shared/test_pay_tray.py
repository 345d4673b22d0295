import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QVBoxLayout, QWidget

from dealerpad.engine.chips import CHIPS
from dealerpad.engine.money import Money
from dealerpad.ui.shared.pay_tray import PayTray

LEFT = Qt.MouseButton.LeftButton
GREEN, RED, PINK = CHIPS[3:6]


class Screen(QWidget):
    def __init__(self):
        super().__init__()
        self.tray, self.keys = PayTray(), []
        QVBoxLayout(self).addWidget(self.tray)

    def keyPressEvent(self, event):
        self.keys.append(event.key())


@pytest.fixture
def screen(qtbot):
    made = Screen()
    qtbot.addWidget(made)
    made.resize(360, 200)
    with qtbot.waitExposed(made):
        made.show()
    return made


@pytest.fixture
def tray(screen):
    return screen.tray


def test_clicking_chips_builds_a_pay_with_the_highest_first(qtbot, tray):
    assert tray.amount is None
    for chip in (RED, PINK, GREEN, RED):
        with qtbot.waitSignal(tray.changed):
            QTest.mouseClick(tray.buttons[chip], LEFT)
    assert (tray.amount, tray.chips) == (Money("37.50"), (GREEN, RED, RED, PINK))
    assert tray.total.text() == "Pay $37.50"


def test_chips_come_back_by_mouse(tray):
    QTest.keyClicks(tray.field, "grrp")
    QTest.mouseClick(tray.buttons[RED], Qt.MouseButton.RightButton)
    QTest.mouseClick(tray.pile, LEFT, pos=tray.pile.columns()[0][3].center().toPoint())
    assert tray.chips == (RED, PINK)
    QTest.mouseClick(tray.clear_button, LEFT)
    assert tray.amount is None


def test_chips_come_back_by_key(tray):
    QTest.keyClicks(tray.field, "prrg")
    QTest.keyClick(tray.field, Qt.Key.Key_Backspace)
    QTest.keyClick(tray.field, "R", Qt.KeyboardModifier.ShiftModifier)
    assert tray.chips == (RED, PINK)
    QTest.keyClick(tray.field, Qt.Key.Key_Escape)
    assert tray.chips == ()


def test_typing_and_chips_replace_each_other(qtbot, tray):
    QTest.keyClicks(tray.field, "gg$1,250.50")
    assert (tray.amount, tray.chips) == (Money("1250.50"), ())
    with qtbot.waitSignal(tray.entered):
        QTest.keyClick(tray.field, Qt.Key.Key_Return)
    QTest.keyClicks(tray.field, "r")
    assert (tray.amount, tray.field.text()) == (5, "")


def test_what_is_no_amount_is_said_and_not_entered(qtbot, tray):
    QTest.keyClicks(tray.field, "1,25")
    with qtbot.assertNotEmitted(tray.entered):
        QTest.keyClick(tray.field, Qt.Key.Key_Return)
    assert (tray.amount, tray.total.text(), tray.field.text()) == (None, "Not an amount", "1,25")


def test_other_keys_go_to_the_screen(screen, tray):
    QTest.keyClicks(tray.field, "tr")
    assert (screen.keys, tray.chips) == ([Qt.Key.Key_T], (RED,))


def test_it_is_a_panel_or_a_bar_as_its_width_allows(qtbot, screen, tray):
    assert screen.width() == 360
    assert tray.field.y() > tray.pile.y()
    screen.resize(900, 200)
    qtbot.waitUntil(lambda: tray.height() < 80 and tray.field.x() > tray.pile.x())
    screen.resize(360, 200)
    qtbot.waitUntil(lambda: tray.width() < 360 and tray.field.y() > tray.pile.geometry().bottom())


def test_the_total_can_be_one_to_take(tray):
    tray.set_verb("Take")
    QTest.keyClicks(tray.field, "rrp")
    assert tray.total.text() == "Take $12.50"
