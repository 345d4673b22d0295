import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.layouts import column
from dealerpad.ui.widgets.lists import plain_list
from dealerpad.ui.widgets.panels import scrolling

ROWS = [f"Row {number}" for number in range(100)]


@pytest.fixture(scope="session")
def touch_screen(qapp):
    return QTest.createTouchDevice()


@pytest.fixture
def put(touch_screen, window):
    def put(widget):
        widget.setParent(window)
        widget.setGeometry(50, 100, 400, 300)
        widget.show()
        widget.setFocus()
        QApplication.processEvents()
        return widget

    return put


@pytest.fixture
def finger(touch_screen):
    def stroke(widget, *heights):
        top = widget.window()
        points = [widget.mapTo(top, QPoint(100, height)) for height in heights]
        for act, point in (("press", points[0]), *(("move", each) for each in points[1:]), ("release", points[-1])):
            touches = QTest.touchEvent(top.windowHandle(), touch_screen, False)
            getattr(touches, act)(0, point, top.windowHandle())
            touches.commit()

    return stroke


@pytest.fixture
def rows(put):
    made = plain_list("Rows")
    made.addItems(ROWS)
    return put(made)


def test_a_finger_scrolls_a_list_by_pixels_and_only_a_tap_selects(rows, finger):
    top = rows.visualItemRect(rows.item(0)).top()
    finger(rows, 250, 230, 150, 113)
    assert rows.visualItemRect(rows.item(0)).top() == top - 137
    assert rows.selectedItems() == []


def test_a_tap_selects_and_a_mouse_still_drags_the_selection(rows, finger):
    finger(rows, rows.visualItemRect(rows.item(3)).center().y())
    assert rows.selectedItems() == [rows.item(3)]
    window = rows.window()
    start, end = (rows.mapTo(window, rows.visualItemRect(rows.item(row)).center()) for row in (6, 1))
    QTest.mousePress(window.windowHandle(), Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(window.windowHandle(), end)
    QTest.mouseRelease(window.windowHandle(), Qt.MouseButton.LeftButton, pos=end)
    assert (rows.selectedItems(), rows.verticalScrollBar().value()) == ([rows.item(1)], 0)


def test_a_page_scrolls_under_a_button_but_not_under_the_felt(put, finger):
    pressed, felt = [], FeltView()
    made = button("Pay", lambda: pressed.append(True))
    made.setFixedHeight(150)
    felt.setFixedHeight(600)
    page = put(scrolling(column(made, felt), "Page"))
    finger(felt, 100, 60, 20)
    assert page.verticalScrollBar().value() == 0
    finger(made, 100)
    assert pressed == [True]
    finger(made, 100, 80, 60)
    assert (page.verticalScrollBar().value(), pressed) == (40, [True])


def test_a_drop_down_list_scrolls_and_stays_open(put, finger):
    choice = put(Choice("Rows", enumerate(ROWS)))
    choice.setFixedHeight(30)
    choice.showPopup()
    QApplication.processEvents()
    finger(choice.view(), 200, 150, 100)
    assert (choice.view().isVisible(), choice.view().verticalScrollBar().value(), choice.value) == (True, 100, 0)
    choice.hidePopup()
