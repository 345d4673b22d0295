import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QHelpEvent, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip, QVBoxLayout, QWidget
from shiboken6 import isValid

from dealerpad.engine.cards import DECK
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import LaidBet, LaidCard, LaidHand, LaidSeat, Layout
from dealerpad.layout.plan import drawings
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.ui.felt import sprites, stage
from dealerpad.ui.felt.art.brush import Style
from dealerpad.ui.felt.look import Look
from dealerpad.ui.felt.view import FeltView
from tests.layout.aim import point_of
from tests.layout.layouts import bet, called, crowded, ordinary

LEFT = Qt.MouseButton.LeftButton


class Screen(QWidget):
    def __init__(self):
        super().__init__()
        self.felt, self.clicks, self.keys = FeltView(), [], []
        self.felt.clicked.connect(self.clicks.append)
        QVBoxLayout(self).addWidget(self.felt)

    def keyPressEvent(self, event):
        self.keys.append(event.key())


@pytest.fixture
def table(library):
    return library.table("ride-free-wa")


@pytest.fixture
def screen(qtbot, table):
    made = Screen()
    qtbot.addWidget(made)
    made.resize(970, 620)
    made.felt.show_layout(ordinary(table, [1, 2, 5]))
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    made.felt.grab()
    return made


@pytest.fixture
def felt(screen):
    return screen.felt


@pytest.fixture
def stopped_clock(monkeypatch):
    monkeypatch.setattr(stage, "monotonic", lambda: 0.0)


def seen(felt):
    return felt.grab().toImage()


def in_flight(felt):
    """The places that the sliding items are over."""
    return [felt.spot_at(item.rect.center().toPoint()) for item in felt.stage.flights if item.opacity]


def lying(felt):
    return sorted(
        (*item.rect.getRect(), item.pixmap.width(), item.piece.layer, item.opacity) for item in felt.stage.items()
    )


def one_seat(table, cards=(), main=None):
    return Layout(table, seats=(LaidSeat(1, (LaidHand(tuple(map(LaidCard, cards)), main or LaidBet()),)),))


def test_clicks_name_the_spot_and_the_card(screen, felt):
    spots = [
        *(Spot(area) for area in (Area.SHOE, Area.DISCARDS, Area.TRAY, Area.LAMMER_RACK, Area.SENSOR_LOCK)),
        *(Spot(area) for area in (Area.PEEKER, Area.FLOOR, Area.INSURANCE_LINE, Area.SIGN, Area.DEALER)),
        Spot(Area.DEALER, card=1),
        hand_spot(2)._replace(card=0),
        hand_spot(7),
        Spot(Area.SEAT, 7),
        wager_spot(5, Wager.MAIN),
        wager_spot(4, Wager.HEDGE_22),
        wager_spot(1, Wager.INSURANCE),
        Spot(Area.LAMMERS, 2, hand=1),
        Spot(Area.SILVER_STACK_LAMMERS, 5),
    ]
    for spot in spots:
        QTest.mouseClick(felt, LEFT, pos=point_of(felt, spot))
    QTest.mouseClick(felt, LEFT, pos=QPoint(2, 2))
    QTest.mouseClick(felt, Qt.MouseButton.RightButton, pos=point_of(felt, spots[0]))
    assert screen.clicks == spots


def test_a_click_on_a_plaque_names_its_hand(screen, felt, table):
    felt.show_layout(called(table))
    for piece in felt.plan.pieces:
        if piece.art.name == "plaque":
            QTest.mouseClick(felt, LEFT, pos=QPoint(*map(int, piece.box.middle)))
    assert screen.clicks == [Spot(Area.DEALER), *(hand_spot(3, number) for number in (1, 2, 3, 4))]


def test_a_tap_is_a_click(qtbot, screen, felt):
    finger, point = QTest.createTouchDevice(), felt.mapTo(screen, point_of(felt, Spot(Area.SHOE)))
    QTest.touchEvent(screen.windowHandle(), finger).press(0, point).commit()
    QTest.touchEvent(screen.windowHandle(), finger).release(0, point).commit()
    qtbot.waitUntil(lambda: screen.clicks == [Spot(Area.SHOE)])


def test_two_quick_clicks_are_both_reported(screen, felt):
    point = felt.mapTo(screen, point_of(felt, Spot(Area.SHOE)))
    QTest.mouseDClick(screen.windowHandle(), LEFT, pos=point)
    assert screen.clicks == [Spot(Area.SHOE)] * 2


def test_a_place_that_the_game_lacks_has_no_point(felt):
    with pytest.raises(KeyError):
        point_of(felt, Spot(Area.PLAY, 1))


def test_hiding_the_paytables_moves_nothing_else(felt):
    point, before = point_of(felt, Spot(Area.PAYTABLES)), felt.plan
    felt.set_look(Look(show_paytables=False))
    assert felt.spot_at(point) is None
    assert felt.plan.places == {spot: box for spot, box in before.places.items() if spot.area is not Area.PAYTABLES}
    assert felt.plan.printed == tuple(piece for piece in before.printed if piece.art.name != "paytable")


def test_resting_on_a_paytable_gives_that_one_in_a_tooltip(felt):
    for paytable, box in felt.plan.paytables:
        point = QPoint(*map(int, box.middle))
        QApplication.sendEvent(felt, QHelpEvent(QEvent.Type.ToolTip, point, felt.mapToGlobal(point)))
        assert paytable.title in QToolTip.text()
    QToolTip.hideText()


def test_the_keyboard_moves_a_cursor_and_clicks(screen, felt):
    felt.setFocus()
    felt.move_cursor(None)
    for key in (
        Qt.Key.Key_Space,
        Qt.Key.Key_Right,
        Qt.Key.Key_Space,
        Qt.Key.Key_Right,
        Qt.Key.Key_Return,
        Qt.Key.Key_H,
    ):
        QTest.keyClick(felt, key)
    assert screen.clicks == [Spot(Area.SHOE), Spot(Area.DEALER)]
    assert screen.keys == [Qt.Key.Key_Space, Qt.Key.Key_H]
    assert felt.accessibleDescription().startswith("Dealer's cards")
    felt.set_lit([wager_spot(5, Wager.MAIN)])
    QTest.keyClick(felt, Qt.Key.Key_Home)
    assert felt.cursor_spot == wager_spot(5, Wager.MAIN)


def test_with_the_cursor_off_the_screen_gets_the_arrows(screen, felt):
    felt.set_keyboard_cursor(False)
    QTest.keyClick(felt, Qt.Key.Key_Left)
    assert (screen.keys, felt.cursor_spot) == ([Qt.Key.Key_Left], None)


def test_lights_come_and_go(qtbot, felt):
    felt.move_cursor(None)
    plain = seen(felt)
    felt.set_lit([hand_spot(7), Spot(Area.PLAY, 1)])
    assert seen(felt) != plain
    felt.set_lit([])
    assert seen(felt) == plain
    felt.flash(Spot(Area.SHOE))
    assert seen(felt) != plain
    qtbot.wait(700)
    qtbot.waitUntil(lambda: seen(felt) == plain)


def test_pointing_shows_a_light_and_a_tooltip(felt):
    plain, point = seen(felt), point_of(felt, wager_spot(2, Wager.HEDGE_22))
    QTest.mouseMove(felt, point)
    assert seen(felt) != plain
    QApplication.sendEvent(felt, QHelpEvent(QEvent.Type.ToolTip, point, felt.mapToGlobal(point)))
    assert "Seat 2, Hedge 22" in QToolTip.text()
    QToolTip.hideText()


@pytest.mark.usefixtures("stopped_clock")
@pytest.mark.parametrize(
    ("cards", "main", "source"),
    [(DECK[:1], bet(25), Area.SHOE), ((), bet(25, lammers=1), Area.LAMMER_RACK), ((), bet(25, paid=25), Area.TRAY)],
)
def test_things_slide_in_from_where_the_dealer_keeps_them(felt, table, cards, main, source):
    felt.show_layout(one_seat(table, main=bet(25)))
    felt.show_layout(one_seat(table, cards, main), animate=True)
    assert Spot(source) in in_flight(felt)


def test_swept_cards_go_to_the_discards_and_taken_chips_to_the_tray(qtbot, monkeypatch, felt, table, stopped_clock):
    felt.show_layout(one_seat(table, DECK[:1], bet(25)))
    felt.show_layout(one_seat(table), animate=True)
    monkeypatch.setattr(stage, "monotonic", lambda: stage.SLIDE_SECONDS * 0.9)
    qtbot.waitUntil(lambda: set(in_flight(felt)) == {Spot(Area.DISCARDS), Spot(Area.TRAY)})


@pytest.mark.usefixtures("stopped_clock")
def test_a_split_moves_the_card_and_draws_no_new_one(felt, table):
    felt.show_layout(one_seat(table, DECK[:2]))
    hands = tuple(LaidHand((LaidCard(card),)) for card in DECK[:2])
    felt.show_layout(Layout(table, seats=(LaidSeat(1, hands),)), animate=True)
    assert felt.is_animating
    assert Spot(Area.SHOE) not in in_flight(felt)


def test_slides_leave_everything_where_it_would_be_without_them(qtbot, felt, table):
    felt.move_cursor(None)
    for layout in (crowded(table), one_seat(table), ordinary(table, seed=4)):
        felt.show_layout(layout, animate=True)
        qtbot.wait(30)
    qtbot.waitUntil(lambda: not felt.is_animating)
    slid = lying(felt)
    felt.hide()
    felt.show()
    felt.move_cursor(None)
    seen(felt)
    assert lying(felt) == slid


@pytest.mark.usefixtures("stopped_clock")
def test_a_click_does_not_wait_for_a_slide(screen, felt, table):
    felt.show_layout(one_seat(table, DECK[:2]), animate=True)
    QTest.mouseClick(felt, LEFT, pos=point_of(felt, hand_spot(1)._replace(card=1)))
    assert felt.is_animating
    assert screen.clicks == [hand_spot(1)._replace(card=1)]


def test_animations_can_be_turned_off(felt, table):
    felt.set_look(Look(animations=False))
    felt.show_layout(ordinary(table), animate=True)
    assert not felt.is_animating


@pytest.mark.usefixtures("stopped_clock")
@pytest.mark.parametrize("upset", ["game", "resize", "close"])
def test_an_upset_in_mid_slide_ends_the_slides(qtbot, screen, felt, library, table, upset):
    felt.show_layout(ordinary(table), animate=True)
    assert felt.is_animating
    if upset == "game":
        felt.show_layout(ordinary(library.table("daredevil-poker")), animate=True)
    elif upset == "resize":
        screen.resize(600, 500)
    else:
        screen.close()
    qtbot.wait(40)
    assert not felt.is_animating


def test_deleting_the_felt_in_mid_slide_is_safe(qtbot, felt, table):
    felt.show_layout(ordinary(table), animate=True)
    felt.flash(Spot(Area.SHOE))
    felt.deleteLater()
    qtbot.wait(60)
    assert not isValid(felt)


def test_the_stage_keeps_nothing_of_an_earlier_layout(felt, table):
    felt.show_layout(one_seat(table))
    before = lying(felt)
    felt.show_layout(ordinary(table), animate=True)
    felt.show_layout(one_seat(table))
    assert lying(felt) == before


def test_the_pictures_kept_stay_within_their_budget(qapp):
    kept = sprites.Sprites()
    for card in DECK:
        kept.get(drawings.CARD(card, 0, False), 200, 280, Style(), 1.0)
    assert sprites.BUDGET / 2 < kept.bytes <= sprites.BUDGET


def on_display(screen):
    """As it was last painted, where `seen` would paint it all afresh."""
    QApplication.processEvents()
    return screen.screen().grabWindow(screen.winId()).toImage().convertToFormat(QImage.Format.Format_RGB32)


def test_slides_and_changes_leave_no_trail(qtbot, screen, felt, library, table):
    other = ordinary(library.table("daredevil-poker"))
    for layout in (one_seat(table), one_seat(table, DECK[:1]), crowded(table), one_seat(table, DECK[:2]), other):
        before = on_display(screen)
        felt.show_layout(layout, animate=True)
        qtbot.waitUntil(lambda: not felt.is_animating)
        assert before != on_display(screen) == seen(screen).convertToFormat(QImage.Format.Format_RGB32)
