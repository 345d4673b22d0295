import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QNativeGestureEvent, QPointingDevice
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot, wager_spot
from tests.layout.aim import point_of, turn_wheel
from tests.layout.layouts import crowded

LEFT, MIDDLE, CTRL = Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton, Qt.KeyboardModifier.ControlModifier
HEDGE = wager_spot(3, Wager.HEDGE_22)


def press(key, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.keyClick(QApplication.focusWidget(), key, modifier)


def drag(felt, button, start, by):
    QTest.mousePress(felt, button, pos=start)
    for part in (0.5, 1):
        QTest.mouseMove(felt, start + by * part)
    QTest.mouseRelease(felt, button, pos=start + by)


def test_the_wheel_leans_in_about_the_pointer_and_touches_follow(room):
    felt = room.felt
    before = felt.rect_of(HEDGE)
    for _ in range(4):
        assert turn_wheel(felt, before.center(), 120)
    after = felt.rect_of(HEDGE)
    assert after.width() > 2 * before.width()
    assert (after.center() - before.center()).manhattanLength() <= 6
    QTest.mouseClick(felt, LEFT, pos=after.topLeft() + QPoint(4, 4))
    assert [(name, touch.spot, touch.seat) for name, touch in room.gestures] == [("tapped", HEDGE, 3)]
    for _ in range(4):
        turn_wheel(felt, QPoint(5, 500), -120)
    assert felt.rect_of(HEDGE) == before
    assert not turn_wheel(felt, before.center(), -120)  # which leaves a page free to scroll


def test_keys_lean_toward_the_lit_spot_wherever_the_focus_is(room):
    felt = room.felt
    felt.set_lit([HEDGE])
    before = felt.rect_of(HEDGE)
    press(Qt.Key.Key_Plus)
    press(Qt.Key.Key_Equal, CTRL)
    near = felt.rect_of(HEDGE)
    assert near.width() > 2 * before.width()
    assert near.contains(before.center())
    press(Qt.Key.Key_Right, Qt.KeyboardModifier.AltModifier)
    assert felt.rect_of(HEDGE).x() < near.x()
    press(Qt.Key.Key_Minus)
    assert before.width() < felt.rect_of(HEDGE).width() < near.width()
    press(Qt.Key.Key_W, CTRL)
    assert felt.rect_of(HEDGE) == before


def test_typing_keeps_its_signs_and_ctrl_still_leans(room):
    room.line.setFocus()
    QTest.keyClicks(room.line, "21+3 -*")
    room.felt.leave_plain_keys()
    room.button.setFocus()
    press(Qt.Key.Key_Plus)
    assert (room.line.text(), room.felt.lens.is_leaning) == ("21+3 -*", False)
    room.line.setFocus()
    press(Qt.Key.Key_Plus, CTRL)
    assert room.felt.lens.is_leaning


def test_the_buttons_lean_and_show_the_way_back(room):
    lens = room.felt.lens
    assert not lens.whole.isVisible()
    QTest.mouseClick(lens.closer, LEFT)
    assert (lens.is_leaning, lens.whole.isVisible()) == (True, True)
    QTest.mouseClick(lens.whole, LEFT)
    assert (lens.is_leaning, room.gestures) == (False, [])


@pytest.mark.parametrize("button", [LEFT, MIDDLE])
def test_dragging_bare_cloth_pans_and_is_no_gesture(room, button):
    felt = room.felt
    bare = felt.rect_of(wager_spot(4, Wager.MAIN)).center() - QPoint(94, 0)
    assert felt.spot_at(bare) is None
    for _ in range(3):
        turn_wheel(felt, bare, 120)
    before = felt.rect_of(HEDGE)
    drag(felt, button, bare, QPoint(60, 40))
    assert (felt.rect_of(HEDGE).topLeft() - before.topLeft(), room.gestures) == (QPoint(60, 40), [])
    zoom = felt.lens.zoom
    drag(felt, LEFT, point_of(felt, wager_spot(4, Wager.MAIN)), QPoint(60, 40))
    assert (felt.lens.zoom, room.gestures[-1][0]) == (zoom, "dropped")


def test_a_pinch_on_a_trackpad_leans_in(room):
    point, kind = QPointF(400, 200), Qt.NativeGestureType.ZoomNativeGesture
    pinch = QNativeGestureEvent(kind, QPointingDevice.primaryPointingDevice(), 2, point, point, point, 0.5, QPointF())
    QApplication.sendEvent(room.felt, pinch)
    assert room.felt.lens.zoom == (1.5, -200, -100)


def test_two_fingers_lean_in_and_are_no_gesture(qtbot, room):
    fingers, window, middle = QTest.createTouchDevice(), room.windowHandle(), QPoint(690, 280)
    QTest.touchEvent(window, fingers).press(0, middle - QPoint(40, 0)).press(1, middle + QPoint(40, 0)).commit()
    for apart in (QPoint(reach, 0) for reach in range(50, 130, 10)):
        QTest.touchEvent(window, fingers).move(0, middle - apart).move(1, middle + apart).commit()
    QTest.touchEvent(window, fingers).release(0, middle - apart).release(1, middle + apart).commit()
    qtbot.waitUntil(lambda: room.felt.lens.zoom.scale > 2)
    assert room.gestures == []


def test_a_click_on_the_paytables_leans_in_on_that_corner_and_another_leans_back(room):
    felt, clicks = room.felt, []
    felt.clicked.connect(clicks.append)
    for _, box in (
        min(felt.plan.paytables, key=lambda each: each[1].x),
        max(felt.plan.paytables, key=lambda each: each[1].x),
    ):
        QTest.mouseClick(felt, LEFT, pos=QPoint(*map(int, box.middle)))
        middle = QPoint(*map(int, felt.lens.zoom.seen(box).middle))
        assert felt.lens.zoom.scale > 2
        assert felt.rect().contains(middle)
        QTest.mouseClick(felt, LEFT, pos=middle)
        assert (felt.lens.is_leaning, clicks) == (False, [])


def test_the_keyboard_cursor_is_kept_in_view(room):
    for _ in range(6):
        turn_wheel(room.felt, QPoint(1300, 100), 120)
    room.felt.move_cursor(Spot(Area.SHOE))
    assert room.felt.rect().adjusted(-1, -1, 1, 1).contains(room.felt.rect_of(Spot(Area.SHOE)))


def test_at_rest_what_is_in_view_is_drawn_sharp_and_nothing_else_is_kept(qtbot, room, library):
    felt = room.felt
    felt.show_layout(crowded(library.table("ride-free-wa")))
    whole = felt.grab().toImage()
    with qtbot.waitSignal(felt.lens.rested):
        for _ in range(8):
            turn_wheel(felt, QPoint(683, 200), 120)
        coarse = felt.grab().toImage()
    assert felt.grab().toImage() != coarse
    assert 0 < sum(item.sharp is not None for item in felt.stage.items()) < len(felt.stage.items()) / 4
    with qtbot.waitSignal(felt.lens.rested):
        felt.lens.reset()
    assert felt.grab().toImage() == whole
    assert all(item.sharp is None for item in felt.stage.items())
