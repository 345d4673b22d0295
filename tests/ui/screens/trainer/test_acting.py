"""Acting on the felt: what is in hand, what a spot offers, and the keys."""

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Verb
from tests.layout.aim import point_of
from tests.ui.screens.trainer.dealers import at

SHOE, DEALER = Spot(Area.SHOE), Spot(Area.DEALER)
STANDS = "seat: 3, bets: {main: 25}, cards: Kh 9s"
FREE_DOUBLE = "seat: 4, bets: {main: 25}, cards: 6h 5s double 9d"
OPENING = ("C", "D", "3", "D", "D", "D", "3", "D", "D")


def test_a_round_by_the_keys_in_the_manual(sit, round_of):
    dealer = sit(round_of("8c 6d 4h", "seat: 3, bets: {main: 10, hedge-22: 5}, cards: Kh 3s 4c", FREE_DOUBLE))
    dealer.press("C", *["D", "3", "D", "4", "D", "D"] * 2)
    dealer.press("D", "17", "Enter", "L", "Shift+D", "20", "Enter")
    dealer.press("H", "D", "D", "18", "Enter")
    dealer.press("Space", "Space", "G", "G", "Enter", "Shift+L", "Space", "H", "T", "T", "W")
    assert dealer.results.heading.text() == "✓ Round done: no mistakes"


def test_a_card_in_hand_is_shown_and_can_be_put_back(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", STANDS))
    in_hand = dealer.dealing.in_hand
    ways_back = (
        lambda: dealer.press("Esc"),
        lambda: dealer.click(hand_spot(3), Qt.MouseButton.RightButton),
        lambda: QTest.mouseClick(dealer.felt, Qt.MouseButton.LeftButton, pos=QPoint(2, 2)),
    )
    for put_back in ways_back:
        dealer.click(SHOE)
        assert in_hand.isVisible() and in_hand.heading.text() == "A card in hand"
        put_back()
        assert not in_hand.isVisible()
    dealer.click(SHOE)
    dealer.click(SHOE)
    assert in_hand.heading.text() == "A card, sideways, in hand"
    dealer.click(Spot(Area.LAMMER_RACK))
    assert in_hand.heading.text() == "A lammer in hand"
    assert not answers


def test_a_card_may_be_dragged_from_the_shoe(sit, round_of):
    dealer = sit(round_of("8c Kd", STANDS))
    dealer.press("C")
    QTest.mousePress(dealer.felt, Qt.MouseButton.LeftButton, pos=point_of(dealer.felt, SHOE))
    QTest.mouseRelease(dealer.felt, Qt.MouseButton.LeftButton, pos=point_of(dealer.felt, hand_spot(3)))
    assert len(dealer.felt.shown.seat(3).hands[0].cards) == 1


def test_a_key_settles_the_live_hand_and_not_a_busted_free_one(sit, round_of):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 10}, cards: 8h 8s, split: [8h Kc, 8s 6d Qh]"))
    dealer.deal(dealer.by_keys, at(Verb.PUSH))
    dealer.press("S")
    assert dealer.coach.verdict.text() == "✓ Right: no money moves."


def test_a_spot_offers_the_wrong_acts_too(sit, round_of):
    dealer = sit(round_of("8c Kd", STANDS))
    dealer.press(*OPENING)
    dealer.click(hand_spot(3))
    assert {"Split", "Discard", "Under wager", "Refuse", "4", "19", "30"} <= set(dealer.dealing.menu.buttons)
    dealer.click(wager_spot(3, Wager.MAIN))
    assert list(dealer.dealing.menu.buttons) == ["Take", "Push", "Pay"]


def test_a_look_round_the_table_costs_nothing(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", STANDS))
    curious = (DEALER, hand_spot(3), hand_spot(6), wager_spot(3, Wager.MAIN), wager_spot(3, Wager.TOP_3))
    for spot in (*curious, *map(Spot, (Area.SIGN, Area.DISCARDS, Area.INSURANCE_LINE, Area.TRAY))):
        dealer.click(spot)
        dealer.press("Esc")
    assert not answers


def test_what_a_player_says_is_on_the_felt_and_beside_it(sit, round_of):
    dealer = sit(round_of("8c Kd", FREE_DOUBLE))
    dealer.deal(dealer.by_keys, at(Verb.LAMMER))
    assert dealer.felt.shown.seat(4).says == "Double"
    assert dealer.coach.speech.isVisible() and dealer.coach.speech.text() == "Seat 4: “Double”"


@pytest.mark.parametrize("typed", [(), ("1,25",), ("...",)])
def test_a_pay_with_no_amount_asks_for_one(sit, round_of, answers, typed):
    dealer = sit(round_of("8c Kd", STANDS))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    given = len(answers)
    dealer.press("Space", "Space")
    QTest.keyClicks(QApplication.focusWidget(), "".join(typed))
    dealer.press("Enter")
    assert dealer.coach.till.remark.text().startswith("How much do you pay?")
    assert len(answers) == given


def test_an_amount_typed_before_its_wager_is_not_marked_as_a_total(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 50}, cards: Kh 9s"))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    dealer.press("50", "Enter")
    assert "press Space" in dealer.coach.advice.text()
    assert all(answer.right for answer in answers)


def click_tube(dealer, place, click=QTest.mouseClick):
    """Counted from the left as they are printed: 50 cents, $1, $5, $25 and so on, ten in all."""
    tray = dealer.felt.plan.places[Spot(Area.TRAY)]
    point = QPoint(int(tray.x + tray.width * (place - 0.5) / 10), int(tray.middle[1]))
    click(dealer.felt, Qt.MouseButton.LeftButton, pos=point)


def test_chips_from_the_felts_tray_go_to_the_wager_clicked(sit, round_of):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 31}, cards: Kh 9s"))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    click_tube(dealer, 4)
    click_tube(dealer, 3)
    assert dealer.dealing.in_hand.heading.text() == "$30 in hand"
    dealer.click(wager_spot(3, Wager.MAIN))
    click_tube(dealer, 2, QTest.mouseDClick)  # the second half of a double click is a click too
    assert dealer.coach.till.tray.amount == 31
    dealer.click(wager_spot(3, Wager.MAIN))
    assert dealer.coach.verdict.text() == "✓ Right: paid $31."


def test_the_felts_tray_serves_the_payout_check(sit):
    dealer = sit(Mode.PAYOUT_CHECK)
    click_tube(dealer, 5)
    assert dealer.coach.till.tray.amount == 100


def test_wagers_cards_and_lammers_may_be_dragged_to_their_places(sit, round_of):
    def drag(start, end):
        QTest.mousePress(dealer.felt, Qt.MouseButton.LeftButton, pos=point_of(dealer.felt, start))
        QTest.mouseRelease(dealer.felt, Qt.MouseButton.LeftButton, pos=point_of(dealer.felt, end))

    ends = {
        Verb.TAKE: Spot(Area.TRAY),
        Verb.DISCARD: Spot(Area.DISCARDS),
        Verb.MOVE_LAMMERS: wager_spot(4, Wager.SILVER_STACK),
        Verb.COLLECT_LAMMERS: Spot(Area.LAMMER_RACK),
    }
    doubles = "seat: 4, bets: {main: 25, silver-stack: 5}, cards: 6h 5s double 9d"
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 10}, cards: Kh 6s Qd", doubles))
    for verb, end in ends.items():
        step = dealer.deal(dealer.by_keys, at(verb)).step
        drag(step.spot, end)
        assert dealer.session.step is not step
    assert not dealer.deal(dealer.by_keys).summary().misses


@pytest.mark.parametrize("seat", [3, 6])
def test_insurance_is_offered_at_any_box_that_bears_its_name(sit, round_of, seat):
    dealer = sit(round_of("Ac 7d", STANDS))
    dealer.deal(dealer.by_keys, at(Verb.OFFER_INSURANCE))
    dealer.click(wager_spot(seat, Wager.INSURANCE))
    dealer.choose("Offer insurance")
    assert dealer.coach.verdict.text() == "Insurance is open."


@pytest.mark.parametrize("keys", [("Shift+T", "12.50", "Enter"), ("Space", "Space", "R", "R", "P", "T")])
def test_a_surrender_takes_half(sit, round_of, keys):
    dealer = sit(round_of("9c Kd", "seat: 3, bets: {main: 25}, cards: Kh 6s surrender", table="players-edge-21"))
    dealer.deal(dealer.by_keys, at(Verb.TAKE))
    dealer.press(*keys)
    assert dealer.coach.verdict.text() == "✓ Right: took $12.50."


def test_a_key_goes_where_it_is_right_for_a_dealer_who_keeps_another_order(sit, round_of):
    """A settled seat's cards may go before the next seat is paid, though that one is in play by then."""
    dealer = sit(round_of("8c Kd", STANDS, "seat: 5, bets: {main: 10}, cards: Qh 7s"))
    dealer.deal(dealer.by_keys, at(Verb.TAKE))
    dealer.press("T", "X")
    assert not dealer.felt.shown.seat(5).hands[0].cards
    assert not dealer.deal(dealer.by_keys).summary().misses


def test_a_card_picked_by_mistake_can_be_put_back(sit):
    dealer = sit(Mode.PRACTICE, "daredevil-poker")
    dealer.deal(dealer.by_keys, at(Verb.PICK))
    assert [cap.text() for cap in dealer.dealing.caps.caps if cap.isVisible()] == list("1234567")
    dealer.press("1", "2", "1")
    assert [card.picked for card in dealer.felt.shown.dealer] == [False, True] + [False] * 5
    assert dealer.dealing.in_hand.heading.text() == "1 of 5 picked"


def test_the_arrow_keys_reach_a_spot_and_enter_clicks_it(sit):
    dealer = sit(Mode.LEARN)
    dealer.press("Right", "Enter")  # the cursor starts on the lit spot
    assert dealer.felt.shown.sensors_locked


def test_a_key_held_down_deals_one_card(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 25}, cards: 2h 3s 4c Kc"))
    dealer.press(*OPENING, "D")
    held = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_D, Qt.KeyboardModifier.NoModifier, "d", True)
    QApplication.sendEvent(dealer.felt, held)
    assert len(dealer.felt.shown.seat(3).hands[0].cards) == 3


def test_seats_keep_their_places_unless_the_table_is_crowded(sit, round_of):
    dealer = sit(round_of("8c Kd", STANDS, FREE_DOUBLE))
    places = set()
    dealer.deal(lambda step: (dealer.by_keys(step), places.add(point_of(dealer.felt, Spot(Area.SEAT, 4)).toTuple())))
    assert len(places) == 1

    dealer = sit(Mode.PRACTICE, players=7)
    dealer.deal(dealer.by_keys, at(Verb.CALL_TOTAL))
    widths = {seat: dealer.felt.plan.places[hand_spot(seat)].width for seat in range(1, 8)}
    assert max(widths, key=widths.get) == dealer.session.seat_in_play


@pytest.mark.parametrize(("table", "size"), [("ride-free-nv", (1366, 706)), ("ride-free-wa", (1920, 1020))])
def test_a_full_table_stays_still_where_it_has_room(sit, round_of, window, table, size):
    window.resize(*size)
    seats = (f"seat: {seat}, bets: {{main: 10}}, cards: {seat + 1}h As" for seat in range(2, 8))
    dealer = sit(round_of("8c Kd", "seat: 1, bets: {main: 10}, cards: Kh Qs", *seats, table=table))
    before = point_of(dealer.felt, Spot(Area.SEAT, 4))
    dealer.deal(dealer.by_keys, at(Verb.SWEEP))
    assert point_of(dealer.felt, Spot(Area.SEAT, 4)) == before
