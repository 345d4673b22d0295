"""Signals, tokes and what is out between rounds, on a real felt."""

import pytest
from PySide6.QtCore import QEvent, QPointF, QSize, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import CutCard, LaidBet, LaidHand, LaidSeat, Layout, Signal, Toke
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.layout.touches import Carried
from dealerpad.ui.felt.picture import picture
from tests.layout.aim import point_of
from tests.layout.layouts import CASH, CHIP, MIXED, SLIP, TRAY, overlap, piles_of, wagers_down, within

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
RED, GREEN = CHIP["red"], CHIP["green"]


def states(dealt):
    down = wagers_down(dealt)
    yield from (dealt.with_seat(4, signal=signal) for signal in Signal)
    yield from (down._replace(cut_card=cut_card) for cut_card in CutCard)
    yield from (down.with_seat(1, offer=offer) for offer in (CASH, MIXED))
    for slip in (SLIP, SLIP._replace(is_signed=True), SLIP._replace(face_up=False)):
        yield down._replace(incoming=CASH, slip=slip)
    yield down._replace(tray_count=TRAY)


def test_every_state_looks_different_and_leaves_nothing_behind(room):
    felt, dealt, seen = room.felt, room.felt.shown, []
    before = felt.grab().toImage()
    for layout in states(dealt):
        felt.show_layout(layout)
        seen.append(felt.grab().toImage())
    assert len({bytes(image.constBits()) for image in (before, *seen)}) == len(seen) + 1
    felt.show_layout(dealt)
    assert felt.grab().toImage() == before


@pytest.mark.parametrize("size", [(3, 2), (40, 900), (2000, 30), (400, 240)])
def test_every_state_prints_in_gray_at_any_size(room, size):
    for layout in states(room.felt.shown):
        assert picture(layout, QSize(*size), ink=True).allGray()


def test_a_signal_is_told_in_its_own_words_while_it_lasts(room):
    felt, dealt = room.felt, room.felt.shown
    felt.show_layout(dealt.with_seat(4, signal=Signal.SCRATCH))
    assert felt.accessibleDescription() == "Seat 4, the player: scratches the felt"
    point = QPointF(*next(piece.box.middle for piece in felt.plan.pieces if piece.art.name == "signal")).toPoint()
    QApplication.sendEvent(felt, QHelpEvent(QEvent.Type.ToolTip, point, felt.mapToGlobal(point)))
    assert "scratches the felt" in QToolTip.text()
    QToolTip.hideText()
    felt.show_layout(dealt)
    assert felt.accessibleDescription() == ""


@pytest.mark.parametrize(("game", "wager"), [("ride-free-wa", Wager.MAIN), ("daredevil-poker", Wager.ANTE)])
def test_a_toke_and_its_wager_each_take_their_own_click(room, library, game, wager):
    felt, clicks = room.felt, []
    bet = LaidBet(((GREEN,),), paid=(GREEN,), toke=Toke((RED,), paid=(RED,)))
    seat = LaidSeat(2, (LaidHand(bet=bet),)) if wager is Wager.MAIN else LaidSeat(2, bets={wager: bet})
    felt.show_layout(Layout(library.table(game), seats=(seat,)))
    felt.clicked.connect(clicks.append)
    toke, own = Spot(Area.TOKE, 2, wager), wager_spot(2, wager)
    boxes = {piece.key: piece.box for piece in felt.plan.pieces}
    chips, paid, staked = boxes[own, "toke", "chips"], boxes[own, "toke", "paid"], boxes[own, "chips", 0]
    for box in (chips, paid, staked):
        QTest.mouseClick(felt, LEFT, pos=QPointF(*box.middle).toPoint())
    assert clicks == [toke, toke, own]
    assert felt.plan.find(toke) == toke
    assert within(paid, felt.plan.places[toke])
    assert not overlap(chips, paid)


def test_a_right_click_cuts_down_the_pile_under_it(room):
    felt = room.felt
    felt.show_layout(wagers_down(felt.shown)._replace(incoming=piles_of(green=9, red=7)))
    QTest.mouseClick(felt, RIGHT, pos=point_of(felt, Spot(Area.INCOMING, card=1)))
    mat, *piles = felt.counted.pieces
    assert (mat.art.details[0], [piece.art.details[0] for piece in piles]) == (
        "Coming in",
        [((RED,) * 5,), ((RED,) * 2,)],
    )


def test_bills_and_the_cut_card_are_carried(room):
    plain = room.felt.grab().toImage()
    room.felt.carry(Carried(bills=2, cut_card=True))
    assert [piece.art.name for piece in room.felt.in_hand.pieces] == ["cut card", "bill", "bill"]
    assert room.felt.grab().toImage() != plain
