"""Cash, chips, tokes and the shoe, as PROCEDURES has them."""

from decimal import Decimal

import pytest

from dealerpad.layout.layout import CutCard
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.deals import Deal, Exchange, Shift, StackToRead, TrayCount
from dealerpad.training.dealing.faults import Lapse
from dealerpad.training.dealing.session import Session
from tests.training.dealing.scripts import act_of, chips_of, dealt, play, refused, round_of

SEAT = "seat: 3, bets: {main: 10}, cards: Kh 9s"


def before(*incidents, mode=Mode.PRACTICE):
    return Session(Deal(round_of("lucky-ladies-beginner", "9c 8d", SEAT), incidents), mode)


def buy_in(bills, wants, **more):
    return before(Exchange(3, tuple(map(Decimal, bills)), (), chips_of(wants), **more))


@pytest.mark.parametrize(
    "middle",
    [
        "call_amount 170, call_floor, cut_out 4 green 14 red, prove 5",
        "call_floor, call_amount 170, cut_out 14 red 4 green, prove 5",
        "call_amount 170, cut_out 4 green 14 red, prove 5, call_floor",
    ],
)
def test_a_large_buy_in_is_approved_at_any_time_before_the_chips_are_passed(middle):
    session = play(buy_in((100, 50, 20), "4 green 14 red"), f"bring_in, {middle}, pass, put_away box, close_bets")
    assert not session.layout().is_exchanging and not session.summary().misses


def test_each_slip_of_a_buy_in_is_named():
    session = buy_in((100, 50, 20), "4 green 14 red", from_hand=True)
    assert "hand to hand" in refused(session, "close_bets").words
    play(session, "refuse 3/seat, bring_in")
    assert "$100 + $50 + $20 = $170" in refused(session, "call_amount 160").words
    over = refused(play(session, "call_amount 170"), "cut_out 4 green 15 red")
    assert over.mistake.kind is Lapse.WRONG_CHIPS and over.answers[0].overpaid == 5
    assert "colors asked for" in refused(session, "cut_out 6 green 4 red").words
    assert refused(play(session, "cut_out 4 green 14 red"), "prove 4").mistake.kind is Lapse.WRONG_PROOF
    play(session, "prove 5")
    assert {refused(session, act).mistake.kind for act in ("alert", "pass")} == {Lapse.NO_APPROVAL}
    assert "drop box" in refused(play(session, "call_floor, pass"), "put_away tray").words


def test_a_small_buy_in_waits_for_nobody():
    play(buy_in((50, 20, 20, 5), "19 red"), "bring_in, call_amount 95, cut_out 19 red, prove 5, pass, put_away box")


def test_a_color_up_waits_for_the_floor_and_is_paid_in_the_fewest_chips():
    session = before(Exchange(3, chips=chips_of("9 green 13 red 3 white")))
    assert refused(session, "bring_in").mistake.kind is Lapse.NO_APPROVAL
    play(session, "call_floor, bring_in, prove 4, prove 5, call_amount 293")
    assert "fewest" in refused(session, "cut_out 2 black 2 green 8 red 3 white").words
    play(session, "cut_out 2 black 3 green 3 red 3 white, pass, put_away tray, close_bets")


@pytest.mark.parametrize(("milliseconds", "kinds"), [(9_900, []), (10_100, [Lapse.TOO_SLOW])])
def test_a_stack_is_read_against_the_clock(milliseconds, kinds):
    session = before(StackToRead(3, chips_of("2 green 3 red 1 pink")))
    assert session.time_left(4000) == 6000
    session.act(act_of("call_amount 67.50"), milliseconds)
    assert [miss.mistake.kind for miss in session.summary().misses] == kinds and session.time_left(0) is None


def test_the_tray_is_counted_before_the_slip_is_seen_and_a_wrong_slip_is_not_signed():
    tray = chips_of("23 black 41 red")
    session = play(before(TrayCount(Shift.OPENING, tray, tray)), "clear_hands, call_amount 2300")
    assert not session.layout().slip.face_up and not session.layout().seats
    play(session, "call_amount 205, sign, put_away tray, close_bets, deal 3")
    session = play(
        before(TrayCount(Shift.CLOSING, tray, chips_of("24 black 41 red"))), "call_amount 2300, call_amount 205"
    )
    assert refused(session, "sign").mistake.kind is Lapse.SLIP_SIGNED
    refused(play(session, "call_floor"), "close_bets")
    play(session, "clear_hands, close_bets")


@pytest.mark.parametrize(
    ("cards", "script"),
    [
        ("Kh 9s", "call_total 3 19, turn dealer, call_total - 17, pay 3/toke 5, pay 3/main 10, put_away tokes"),
        ("Kh 7s", "call_total 3 17, turn dealer, call_total - 17, push 3/main, push 3/toke"),
        ("Kh 6s", "call_total 3 16, turn dealer, call_total - 17, take 3/main, take 3/toke"),
        ("Ah Ks", "pay 3/main 15, pay 3/toke 7.50, put_away tokes, discard 3, turn dealer"),
    ],
)
def test_a_toke_is_settled_like_the_players_wager(cards, script):
    round = round_of(
        "lucky-ladies-beginner", "9c 8d", f"seat: 3, bets: {{main: 10}}, tokes: {{main: 5}}, cards: {cards}"
    )
    *most, last = script.split(",")
    session = play(dealt(round), ",".join(most))
    refused(session, "sweep")
    assert play(session, f"{last}, sweep").finished
    assert (session.layout().seat(3).hands[0].bet.toke is not None) == (cards == "Kh 7s")


def test_at_the_cut_card_the_round_is_finished_and_then_the_shoe_is_made_new():
    session = dealt(round_of("lucky-ladies-beginner", "9c 8d", SEAT), cut_card=True)
    assert session.layout().cut_card is CutCard.OUT and "to its end" in refused(session, "alert").words
    play(session, "call_total 3 19, turn dealer, call_total - 17, pay 3/main 10, sweep, alert, offer_cut, cut")
    assert refused(session, "place_cut_card 1").mistake.kind is Lapse.CUT_CARD
    assert play(session, "place_cut_card 4, deal discards").finished
    assert (session.layout().shoe_left, session.layout().discards) == (311, 1)


@pytest.mark.parametrize(("slips", "rights"), [([], [True]), (["call_amount 60"], [False])])
def test_a_whole_buy_in_is_one_answer_in_the_records(slips, rights):
    session = buy_in((20, 20, 10), "10 red")
    acts = ["bring_in", *slips, "call_amount 50", "cut_out 10 red", "prove 5", "pass", "put_away box"]
    answers = [answer for act in acts for answer in session.act(act_of(act), 0).answers]
    assert [answer.right for answer in answers if answer.skill.name == "Take a buy-in"] == rights
