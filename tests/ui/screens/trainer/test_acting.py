"""Acting on the felt: what is in hand, what a spot offers, and the keys."""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.layout.touches import Carried
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.given_rounds import deal_of
from dealerpad.training.dealing.session import Session
from dealerpad.training.pay_in_hand import CHIP_KEYS
from dealerpad.training.trainer.buttons import at_a_hand
from dealerpad.training.trainer.gestures import Gestures
from dealerpad.training.trainer.keyboard import press
from tests.ui.hands import LEFT, RIGHT
from tests.ui.screens.trainer.dealers import DEALER, RACK, SHOE, TRAY, at

STANDS = "seat: 3, bets: {main: 25}, cards: Kh 9s"
FREE_DOUBLE = "seat: 4, bets: {main: 25}, cards: 6h 5s double 9d"
GREEN, RED, PINK = (CHIP_KEYS[letter] for letter in "GRP")
OPENING = ("C", "3", "D", "3", "D")


def cards_at(dealer, *seats):
    return [len(dealer.felt.shown.seat(seat).hands[0].cards) for seat in seats]


def test_a_round_by_the_keys_in_the_manual(sit, round_of):
    dealer = sit(round_of("8c 6d 4h", "seat: 3, bets: {main: 10, hedge-22: 5}, cards: Kh 3s 4c", FREE_DOUBLE))
    dealer.press("C", *["3", "4", "D"] * 2)
    dealer.press("D", "17", "Enter", "L", "Shift+D", "20", "Enter")
    dealer.press("H", "D", "18", "Enter")
    dealer.press("Left", "E", "E", "Shift+L", "Left", "Space", "H", "T", "T", "W")
    assert dealer.results.heading.text() == "✓ Round done: no mistakes"


def test_a_card_in_hand_is_shown_and_can_be_put_back(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", STANDS))
    for put_back in (lambda: dealer.press("Esc"), lambda: dealer.click(Spot(Area.SIGN), RIGHT)):
        dealer.click(SHOE)
        assert dealer.felt.carried == Carried(cards=1) and dealer.coach.remark.text().startswith("A card in hand")
        put_back()
        assert dealer.felt.carried is None and not dealer.coach.remark.isVisible()
    dealer.click(SHOE)
    dealer.click(SHOE)
    assert dealer.felt.carried == Carried(cards=1, sideways=True)
    dealer.click(RACK)
    assert dealer.felt.carried == Carried(lammers=1)
    assert not answers


def three_players(sit, round_of):
    seats = (f"seat: {seat}, bets: {{main: 10}}, cards: Kh 9s" for seat in (2, 4, 7))
    dealer = sit(round_of("8c Kd", *seats))
    dealer.press("C")
    return dealer


def test_one_drag_deals_a_lap_and_another_pass_of_it_the_next(sit, round_of, answers):
    dealer = three_players(sit, round_of)
    lap = (hand_spot(2), hand_spot(7), DEALER)
    dealer.hands.drag(SHOE, *lap)
    assert (cards_at(dealer, 2, 4, 7), len(dealer.felt.shown.dealer)) == ([1, 1, 1], 1)
    dealer.hands.drag(SHOE, *lap, *lap)  # nothing more comes out once everyone has two
    assert (cards_at(dealer, 2, 4, 7), len(dealer.felt.shown.dealer)) == ([2, 2, 2], 2)
    assert all(answer.right for answer in answers)


@pytest.mark.parametrize("path", [(hand_spot(4), hand_spot(7), DEALER), (hand_spot(2), hand_spot(4), DEALER)])
def test_a_lap_that_skips_a_seat_is_one_mistake(sit, round_of, answers, path):
    dealer = three_players(sit, round_of)
    dealer.hands.drag(SHOE, *path)
    assert [answer.right for answer in answers].count(False) == 1
    assert cards_at(dealer, 2, 4, 7).count(0) >= 1 and dealer.session.step.act.verb is Verb.CALL_FLOOR


def test_a_hit_is_a_click_and_a_double_card_a_long_press(sit, round_of, qtbot, answers):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 10}, cards: Kh 3s 4c", FREE_DOUBLE))
    dealer.deal(dealer.by_keys, lambda step: len(dealer.felt.shown.dealer) == 2)
    dealer.click(hand_spot(3))
    assert cards_at(dealer, 3) == [3]
    dealer.deal(dealer.by_keys, lambda step: step.act.sideways)
    dealer.click(hand_spot(4))
    assert not answers[-1].right and "sideways" in dealer.coach.explanation.words.text()
    point = dealer.hands.point(hand_spot(4))
    QTest.mousePress(dealer.felt, LEFT, pos=point)
    qtbot.waitUntil(lambda: cards_at(dealer, 4) == [3])
    QTest.mouseRelease(dealer.felt, LEFT, pos=point)
    assert cards_at(dealer, 4) == [3]


def test_a_wager_and_then_its_lammer_are_each_sized_into(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", FREE_DOUBLE))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    dealer.hands.drag(TRAY, wager_spot(4, Wager.MAIN))
    dealer.hands.drag(TRAY, Spot(Area.LAMMERS, 4, hand=1))
    assert dealer.coach.verdict.text() == "✓ Right: paid $50." and all(answer.right for answer in answers)


def test_sizing_into_a_blackjack_pays_only_even_money(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 10}, cards: As Kh"))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    dealer.hands.drag(TRAY, wager_spot(3, Wager.MAIN))
    assert answers[-1].overpaid == -5


def test_every_drag_has_a_way_by_clicks_alone(sit, round_of):
    doubles = "seat: 4, bets: {main: 25, silver-stack: 5}, cards: 6h 5s double 9d"
    busts = "seat: 2, bets: {main: 10}, cards: Kh 6s Qd"
    splits = "seat: 5, bets: {main: 10}, cards: 8h 8s, split: [8h 6d Qh, 8s Kc]"
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 10}, cards: Kh 8d", busts, doubles, splits))
    words, used = {offer.act.verb: offer.words for offer in at_a_hand(dealer.session.round.table)}, set()

    def by_clicks(step):
        act = dealer.session.next_act(step)
        if act.verb not in (*words, Verb.TAKE, Verb.PUSH):
            dealer.by_keys(step)
            return
        is_at_a_hand = act.spot.wager is None
        dealer.click(wager_spot(act.spot.seat, Wager.MAIN, act.spot.hand) if is_at_a_hand else act.spot)
        dealer.push(dealer.pad.buttons[words[act.verb]] if is_at_a_hand else dealer.pad.settling[act.verb])
        used.add(act.verb)

    assert not dealer.deal(by_clicks).summary().misses
    assert used == {*words, Verb.TAKE, Verb.PUSH}


def test_a_key_settles_the_live_hand_and_not_a_busted_free_one(sit, round_of):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 10}, cards: 8h 8s, split: [8h Kc, 8s 6d Qh]"))
    dealer.deal(dealer.by_keys, at(Verb.PUSH))
    dealer.press("Left", "S")
    assert dealer.coach.verdict.text() == "✓ Right: no money moves."


def test_the_buttons_are_the_same_whatever_is_due(sit):
    dealer, seen = sit(Mode.AUDITION), set()

    def look(step):
        seen.add(tuple(words for words, made in dealer.pad.buttons.items() if made.isVisible() and made.isEnabled()))
        dealer.by_mouse(step)

    dealer.deal(dealer.by_mouse, until=at(Verb.CLOSE_BETS))  # money between rounds has buttons of its own
    dealer.deal(look)
    assert len(seen) == 1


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
    assert dealer.coach.remark.isVisible()
    assert len(answers) == given


def test_an_amount_typed_before_its_wager_is_not_marked_as_a_total(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 50}, cards: Kh 9s"))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    dealer.press("50", "Enter")
    assert "press Space" in dealer.coach.remark.text()
    assert all(answer.right for answer in answers)


def test_chips_from_the_felts_tray_are_set_down_with_one_click(sit, round_of):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 35}, cards: As Kh"))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    for chip in (GREEN, RED, PINK, GREEN):
        dealer.click(dealer.hands.tube(chip))
    dealer.click(dealer.hands.tube(RED), RIGHT)
    assert dealer.felt.carried == Carried(chips=(GREEN, GREEN, PINK))
    dealer.click(hand_spot(3))  # a miss neither spills the pay nor deals a card
    dealer.click(wager_spot(3, Wager.MAIN))
    assert dealer.coach.verdict.text() == "✓ Right: paid $52.50."


def test_the_felts_tray_serves_the_payout_check(sit):
    dealer = sit(Mode.PAYOUT_CHECK)
    dealer.click(dealer.hands.tube(GREEN))
    assert dealer.pad.pay.chips.text() == "1 × $25"


@pytest.mark.parametrize("seat", [3, 6])
def test_insurance_is_offered_at_any_box_that_bears_its_name(sit, round_of, seat):
    dealer = sit(round_of("Ac 7d", STANDS))
    dealer.deal(dealer.by_keys, at(Verb.OFFER_INSURANCE))
    dealer.click(wager_spot(seat, Wager.INSURANCE))
    assert dealer.coach.verdict.text().startswith("Insurance is open.")


@pytest.mark.parametrize(
    "keys",
    [
        ("Space", "Space", "12.50", "T"),
        ("Space", "Space", "R", "R", "P", "T"),
        ("T", "Space", "Space", "12.50", "Enter"),
    ],
)
def test_a_surrender_takes_half(sit, round_of, keys):
    dealer = sit(round_of("9c Kd", "seat: 3, bets: {main: 25}, cards: Kh 6s surrender", table="players-edge-21"))
    dealer.deal(dealer.by_keys, at(Verb.TAKE))
    dealer.press(*keys)
    assert dealer.coach.verdict.text() == "✓ Right: took $12.50."


@pytest.mark.parametrize("mode", [Mode.LEARN, Mode.PRACTICE, Mode.AUDITION])
def test_a_key_means_the_same_in_every_mode(round_of, mode):
    gestures = Gestures(Session(deal_of(round_of("8c Kd", "seat: 3, bets: {main: 10}, cards: Kh 6s Qd")), mode))
    while (step := gestures.session.step).act.verb is not Verb.DISCARD:
        gestures.session.act(step.act, 0)
        gestures.rest(step.act)
    assert press(gestures, "X") == Act(Verb.DISCARD, hand_spot(3))


def test_a_key_goes_where_it_is_right_for_a_dealer_who_keeps_another_order(sit, round_of):
    """A settled seat's cards may go before the next seat is paid, though that one is in play by then."""
    dealer = sit(round_of("8c Kd", STANDS, "seat: 5, bets: {main: 10}, cards: Qh 7s"))
    dealer.deal(dealer.by_keys, at(Verb.TAKE))
    dealer.press("Left", "T", "X")
    assert not dealer.felt.shown.seat(5).hands[0].cards
    assert not dealer.deal(dealer.by_keys).summary().misses


def test_a_card_picked_by_mistake_can_be_put_back(sit):
    dealer = sit(Mode.PRACTICE, "daredevil-poker")
    dealer.deal(dealer.by_keys, at(Verb.PICK))
    dealer.press("1", "2", "1")
    assert [card.picked for card in dealer.felt.shown.dealer] == [False, True] + [False] * 5
    assert dealer.coach.remark.text().startswith("1 of 5 picked")


def test_a_key_held_down_deals_one_card(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 25}, cards: 2h 3s 4c Kc"))
    dealer.press(*OPENING, "D")
    held = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_D, Qt.KeyboardModifier.NoModifier, "d", True)
    QApplication.sendEvent(dealer.felt, held)
    assert len(dealer.felt.shown.seat(3).hands[0].cards) == 3


def test_the_felt_keeps_its_size_and_its_spots_through_a_round_and_its_results(sit):
    dealer, seen = sit(Mode.PRACTICE, players=7), set()

    def look(step=None):
        QApplication.processEvents()
        seen.add((dealer.felt.size().toTuple(), dealer.felt.rect_of(wager_spot(4, Wager.TOP_3)).getRect()))

    dealer.press("W")
    dealer.deal(lambda step: (look(), dealer.by_keys(step)))
    look()
    assert len(seen) == 1


def test_a_double_click_on_the_tray_takes_two_chips(sit, window):
    dealer = sit(Mode.PAYOUT_CHECK)
    QTest.mouseDClick(window.windowHandle(), LEFT, pos=dealer.felt.mapTo(window, dealer.hands.tube(GREEN)))
    assert dealer.dealing.gestures.pay.amount == 50


def test_a_finger_deals_a_lap(sit, round_of, window):
    dealer, screen = three_players(sit, round_of), QTest.createTouchDevice()
    path = [dealer.felt.mapTo(window, dealer.hands.point(spot)) for spot in (SHOE, hand_spot(2), hand_spot(7), DEALER)]
    for move, point in zip(("press", "move", "move", "move", "release"), [*path, path[-1]], strict=True):
        getattr(QTest.touchEvent(window.windowHandle(), screen, False), move)(0, point, window.windowHandle()).commit()
    assert (cards_at(dealer, 2, 4, 7), len(dealer.felt.shown.dealer)) == ([1, 1, 1], 1)


@pytest.mark.parametrize("table", ["ride-free-wa", "daredevil-poker"])
def test_a_card_may_be_carried_over_a_seat_that_has_had_its_own(sit, answers, table):
    dealer = sit(Mode.PRACTICE, table, players=3)
    dealer.deal(dealer.by_keys, lambda step: step.act.verb is Verb.DEAL and step.spot.seat)
    seats = [hand_spot(seat.number) for seat in dealer.felt.shown.seats]
    for count in range(1, len(seats) + 1):
        dealer.hands.drag(SHOE, *seats[:count])
    assert dealer.session.step.spot == DEALER and all(answer.right for answer in answers)


def test_a_key_goes_to_the_only_wager_left_and_otherwise_says_how_to_choose(sit, round_of):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 10, hedge-22: 5, silver-stack: 4}, cards: Kh 7s"))
    dealer.deal(dealer.by_keys, at(Verb.TAKE))
    dealer.press("T", "T")
    assert "press Space and its letter" in dealer.coach.remark.text()
    dealer.press("Space", "H", "T", "T")
    assert dealer.coach.verdict.text() == "✓ Right: took $4."


def test_an_offer_of_insurance_that_was_stopped_does_not_open_it(sit, round_of):
    dealer = sit(round_of("Ac 7d", STANDS))
    dealer.press("C", "I")
    dealer.deal(dealer.by_keys, at(Verb.OFFER_INSURANCE))
    for heard in ("Insurance is open.", "Insurance is closed."):
        dealer.click(Spot(Area.INSURANCE_LINE))
        assert dealer.coach.verdict.text().startswith(heard)
