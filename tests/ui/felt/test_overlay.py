import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.chips import CHIPS
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import LaidBet, LaidHand, LaidSeat, Layout
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.layout.touches import Carried
from tests.layout.aim import point_of

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
GREEN, RED, WHITE = (next(chip for chip in CHIPS if chip.value == value) for value in (25, 5, 1))
MAIN, HEDGE = wager_spot(2, Wager.MAIN), wager_spot(2, Wager.HEDGE_22)


@pytest.fixture
def felt(room):
    main = LaidBet(((GREEN,) * 6 + (RED,) * 7 + (WHITE,) * 2,))
    seat = LaidSeat(2, (LaidHand(bet=main),), {Wager.HEDGE_22: LaidBet(((RED, WHITE, WHITE),))})
    room.felt.show_layout(Layout(room.felt.shown.table, seats=(seat,)))
    return room.felt


def piles(overlay):
    return [pile for piece in overlay.pieces if piece.art.name == "piles" for pile in piece.art.details[0]]


def test_a_right_click_cuts_a_stack_down_in_fours_and_fives_until_the_next_touch(felt):
    before = felt.plan
    QTest.mouseClick(felt, RIGHT, pos=point_of(felt, MAIN))
    assert piles(felt.counted) == [(GREEN,) * 4, (GREEN,) * 2, (RED,) * 5, (RED,) * 2, (WHITE,) * 2]
    mat, *chips = felt.counted.pieces
    assert (mat.art.details[0], {piece.art.name for piece in chips}) == ("Seat 2, main wager", {"piles"})
    assert min(piece.box.width for piece in chips) >= 44
    assert not any(felt.rect_of(spot).intersects(felt.counted.rect) for spot in before.places if spot.seat)
    assert felt.plan == before
    QTest.mouseClick(felt, LEFT, pos=QPoint(683, 250))
    assert not felt.counted.pieces


def test_a_long_press_cuts_down_and_is_no_tap(qtbot, room, felt):
    QTest.mousePress(felt, LEFT, pos=point_of(felt, HEDGE))
    qtbot.waitUntil(lambda: felt.counted.spot == HEDGE)
    QTest.mouseRelease(felt, LEFT, pos=point_of(felt, HEDGE))
    assert (piles(felt.counted), room.gestures) == ([(RED,), (WHITE, WHITE)], [])
    QTest.mouseClick(felt, LEFT, pos=felt.counted.rect.center())
    assert (felt.counted.spot, room.gestures) == (None, [])


def test_the_star_cuts_down_each_lit_wager_in_turn(room, felt):
    felt.set_lit([Spot(Area.SHOE), MAIN, wager_spot(5, Wager.MAIN), HEDGE])
    for spot in (MAIN, HEDGE, None):
        QTest.keyClick(room.button, Qt.Key.Key_Asterisk)
        assert felt.counted.spot == spot


def test_chips_that_have_left_the_felt_are_no_longer_shown_cut_down(felt):
    felt.cut_down(MAIN)
    felt.show_layout(Layout(felt.shown.table))
    assert not felt.counted.pieces


def test_what_is_carried_follows_the_mouse_and_rests_by_the_tray_without_one(felt):
    QApplication.sendEvent(felt, QEvent(QEvent.Type.Leave))
    plain, tray = felt.grab().toImage(), felt.rect_of(Spot(Area.TRAY))
    felt.carry(Carried(chips=(RED, GREEN, RED)))
    assert piles(felt.in_hand) == [(GREEN,), (RED, RED)]
    resting = felt.in_hand.rect.translated(0, 0)
    assert not resting.intersects(tray)
    assert resting.translated(0, 8).intersects(tray)
    assert felt.grab().toImage() != plain
    for point in (QPoint(300, 260), QPoint(900, 200), QPoint(1360, 3)):
        QTest.mouseMove(felt, point)
        assert felt.in_hand.rect.adjusted(-12, -12, 12, 12).contains(point)
        assert felt.rect().contains(felt.in_hand.rect)
    QApplication.sendEvent(felt, QEvent(QEvent.Type.Leave))
    assert felt.in_hand.rect == resting
    felt.carry(None)
    assert felt.grab().toImage() == plain


def test_a_carried_card_is_face_down_and_can_be_turned_sideways(felt):
    for sideways in (False, True):
        felt.carry(Carried(cards=1, sideways=sideways, lammers=2))
        card, *lammers = felt.in_hand.pieces
        assert (card.art.details[0], card.box.width > card.box.height) == (None, sideways)
        assert [piece.art.name for piece in lammers] == ["lammer"] * 2
