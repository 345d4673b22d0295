"""Orders that are equally right are accepted, and those that a rule or the practice fixes are enforced."""

import pytest

from dealerpad.training.dealing.faults import Lapse
from tests.training.dealing.scripts import dealt, play, refused, round_of


def two_seats_with_side_wagers(dealer):
    return round_of(
        "ride-free-wa",
        dealer,
        "seat: 1, bets: {main: 10, 21+3: 5, lucky-ladies: 5, hedge-22: 5}, cards: Kh Jd",
        "seat: 2, bets: {main: 10, 21+3: 5, lucky-ladies: 5, hedge-22: 5}, cards: Js 7h",
    )


SEAT_BY_SEAT = "take 2/21+3, take 2/lucky-ladies, take 1/21+3, pay 1/lucky-ladies 20"
TO_THE_DEALERS_18 = "call_total 1 20, call_total 2 17, turn dealer, call_total dealer 18"


@pytest.mark.parametrize(
    "in_view",
    [
        SEAT_BY_SEAT,
        "take 2/lucky-ladies, take 2/21+3, pay 1/lucky-ladies 20, take 1/21+3",
        "take 2/21+3, take 1/21+3, take 2/lucky-ladies, pay 1/lucky-ladies 20",
        "take 2/lucky-ladies, pay 1/lucky-ladies 20, take 2/21+3, take 1/21+3",
    ],
)
@pytest.mark.parametrize(
    "last_pass",
    [
        "take 2/hedge-22, take 2, take 1/hedge-22, pay 1 10",
        "take 2, take 2/hedge-22, discard 2, pay 1 10, take 1/hedge-22, discard 1",
        "take 2/hedge-22, take 1/hedge-22, take 2, pay 1 10",
    ],
)
def test_seat_by_seat_or_one_kind_of_wager_at_a_time(in_view, last_pass):
    session = dealt(two_seats_with_side_wagers("7c Ad"))
    assert play(session, f"{in_view}, {TO_THE_DEALERS_18}, {last_pass}, sweep").finished


def test_wagers_are_settled_from_the_right_and_before_anyone_acts():
    session = dealt(two_seats_with_side_wagers("7c Ad"))
    assert refused(session, "take 1/21+3").mistake.kind == Lapse.OUT_OF_ORDER
    play(session, f"{SEAT_BY_SEAT}, {TO_THE_DEALERS_18}")
    assert refused(session, "pay 1 10").mistake.kind == Lapse.OUT_OF_ORDER
    assert refused(session, "discard 2").mistake.kind == Lapse.CARDS_NOT_KEPT


@pytest.mark.parametrize("opening", [f"peek, {SEAT_BY_SEAT}", f"{SEAT_BY_SEAT}, peek"])
def test_the_peek_under_a_ten_comes_before_or_after_the_wagers_in_view(opening):
    assert play(dealt(two_seats_with_side_wagers("Kc 8d")), f"{opening}, {TO_THE_DEALERS_18}").step.spot.seat == 2


def test_under_an_ace_insurance_is_offered_and_closed_before_the_peek():
    session = play(
        dealt(two_seats_with_side_wagers("Ac 7d")), "take 2/21+3, take 2/lucky-ladies, pay 1/lucky-ladies 20"
    )
    play(session, "take 1/21+3")
    assert refused(session, "peek").mistake.kind == Lapse.NO_OFFER
    play(session, "offer_insurance")
    refused(session, "peek")
    play(session, "close_insurance, peek")


BLACKJACK_AT_SEAT_3 = ("seat: 1, bets: {main: 10}, cards: 9h 5d 5c", "seat: 3, bets: {main: 10}, cards: As Kd")


@pytest.mark.parametrize("table", ["ride-free-nv", "lucky-ladies-beginner", "players-edge-21"])
@pytest.mark.parametrize(
    "order",
    [
        "pay 3 15, discard 3, deal 1, call_total 1 19",
        "pay 3 15, deal 1, call_total 1 19, discard 3",
        "deal 1, call_total 1 19, call_total 3 21, pay 3 15, discard 3",
    ],
)
def test_a_blackjack_is_paid_after_the_peek_or_in_turn(table, order):
    session = dealt(round_of(table, "Kc 8d", *BLACKJACK_AT_SEAT_3))
    assert refused(session, "pay 3 15").mistake.kind == Lapse.NO_PEEK
    assert play(session, f"peek, {order}, turn dealer, call_total dealer 18, pay 1 10, sweep").finished


def bust_bonus_round():
    return round_of(
        "lucky-ladies",
        "6c Kd 9h",
        "seat: 1, bets: {main: 10, bust-bonus: 5}, cards: Kh 6d 8c",
        "seat: 2, bets: {main: 10, bust-bonus: 5}, cards: Qs 9d",
    )


@pytest.mark.parametrize(
    "order",
    [
        "offer_bust_bonus, deal 1, call_total 1 24, take 1, call_total 2 19",
        "deal 1, call_total 1 24, take 1, call_total 2 19, offer_bust_bonus",
        "deal 1, take 1, offer_bust_bonus, call_total 1 24, call_total 2 19",
    ],
)
def test_bust_bonus_is_offered_before_or_after_the_players_act(order):
    ending = "turn dealer, deal dealer, call_total dealer 25, pay 2/bust-bonus 5, pay 2 10, pay 1/bust-bonus 5, sweep"
    assert play(dealt(bust_bonus_round()), f"{order}, {ending}").finished


def test_bust_bonus_is_offered_before_the_hole_card_and_settled_before_the_main_wager():
    session = play(dealt(bust_bonus_round()), "deal 1, call_total 1 24, take 1, call_total 2 19")
    assert refused(session, "turn dealer").mistake.kind == Lapse.NO_OFFER
    play(session, "offer_bust_bonus")
    assert "Bust Bonus" in refused(session, "discard 1").words
    play(session, "turn dealer, deal dealer, call_total dealer 25")
    assert refused(session, "pay 2 10").mistake.kind == Lapse.OUT_OF_ORDER


def free_split(table, first="8s Kh"):
    seat = f"seat: 1, bets: {{main: 10, silver-stack: 5}}, cards: 8s 8d, split: [{first}, 8d 3c double 9h]"
    return dealt(round_of(table, "7c Kd", seat))


SECOND_HAND = "deal 1.2, lammer 1.2, double 1.2, call_total 1.2 20, turn dealer, call_total dealer 17"
BOTH_HANDS = f"lammer 1, split 1, deal 1, call_total 1 18, {SECOND_HAND}"
SILVER_STACK = "pay 1/silver-stack 50, collect_lammers 1/stack, sweep"


@pytest.mark.parametrize("table", ["ride-free-wa", "ride-free-nv"])
@pytest.mark.parametrize("split", ["lammer 1, split 1", "split 1, lammer 1.2"])
@pytest.mark.parametrize("hands", ["pay 1.2 20, pay 1 10", "pay 1 10, pay 1.2 20"])
def test_split_hands_are_settled_from_either_side(table, split, hands):
    session = play(free_split(table), split)
    assert [hand.bet.lammers for hand in session.layout().seats[0].hands] == [0, 1]
    play(session, f"deal 1, call_total 1 18, {SECOND_HAND}, {hands}, move_lammers 1/stack, {SILVER_STACK}")
    assert session.finished


def test_washington_may_move_a_lammer_as_soon_as_its_hand_is_settled():
    session = play(free_split("ride-free-wa"), BOTH_HANDS)
    refused(session, "move_lammers 1.2")
    assert play(session, f"pay 1.2 20, move_lammers 1.2, pay 1 10, {SILVER_STACK}").finished


def test_nevada_moves_lammers_after_every_hand():
    session = play(free_split("ride-free-nv"), f"{BOTH_HANDS}, pay 1.2 20")
    refused(session, "move_lammers 1.2")
    play(session, "pay 1 10")
    refused(session, "collect_lammers 1.2")
    assert play(session, f"move_lammers 1.2, {SILVER_STACK}").finished


def test_one_split_hand_is_finished_before_the_next_gets_a_card():
    assert "hand 1" in refused(play(free_split("ride-free-wa"), "lammer 1, split 1, deal 1"), "deal 1.2").words


def test_a_busted_original_wager_stays_until_the_free_hands_are_settled():
    session = play(free_split("ride-free-wa", "8s 7h Kh"), "lammer 1, split 1, deal 1, deal 1, call_total 1 25")
    assert refused(session, "take 1").mistake.kind == Lapse.WAGER_NOT_KEPT
    hand = play(session, "tuck 1").layout().seats[0].hands[0]
    assert hand.under_wager and hand.bet.stacks and not any(card.face_up for card in hand.cards)
    play(session, SECOND_HAND)
    refused(session, "take 1")
    assert play(session, f"pay 1.2 20, take 1, move_lammers 1.2, {SILVER_STACK}").finished


def test_a_busted_free_hand_leaves_its_lammer_until_the_last_pass():
    seat = "seat: 1, bets: {main: 10}, cards: 8s 8d, split: [8s Kh, 8d 7c Qh]"
    session = dealt(round_of("ride-free-wa", "7c Kd", seat))
    play(session, "lammer 1, split 1, deal 1, call_total 1 18, deal 1.2, deal 1.2, call_total 1.2 25, discard 1.2")
    refused(session, "collect_lammers 1.2")
    assert play(session, "turn dealer, call_total dealer 17, pay 1 10, collect_lammers 1.2, sweep").finished


def test_queens_wait_for_the_peek_only_under_an_ace_or_ten():
    seat = "seat: 1, bets: {main: 10, lucky-ladies: 1}, cards: Qh Qh"
    session = dealt(round_of("lucky-ladies-beginner", "Kc 8d", seat))
    assert refused(session, "pay 1/lucky-ladies 125").mistake.kind == Lapse.NO_PEEK
    play(session, "peek, pay 1/lucky-ladies 125")
    play(dealt(round_of("lucky-ladies-beginner", "9c 8d", seat)), "pay 1/lucky-ladies 125")


def test_correct_totals_and_a_needless_floor_call_are_harmless():
    session = dealt(round_of("ride-free-nv", "7c Kd", "seat: 1, bets: {main: 10}, cards: 2h Ad 5c"))
    play(session, "call_total 1 13, call_total dealer 7, call_floor, close_bets, deal 1, call_total - 18")
    play(session, "turn dealer, turn dealer, call_total - 17, call_total 1 18, pay 1 10, sweep")
    assert session.finished and not session.summary().misses


def daredevil():
    seat = "seat: {}, bets: {{ante: 5, odds: 5, flush: 5}}, cards: {}, play: {}"
    return dealt(
        round_of(
            "daredevil-poker",
            "9c 9d 9h 9s Kc Kd 2h",
            seat.format(1, "Ah Qs Td 8c 5h 4d 2s", "Ah"),
            seat.format(2, "As Qh Tc 8d 5s 4c 2d", "As"),
        )
    )


@pytest.mark.parametrize("kicker", ["Kc", "Kd"])
@pytest.mark.parametrize(
    "seat",
    [
        "turn N/play, take N/ante, turn N/rest, take N/odds, take N/flush",
        "turn N/play, turn N/rest, take N/flush, take N/odds, take N/ante",
    ],
)
def test_daredevil_takes_any_equally_good_five_and_a_seats_wagers_in_any_order(kicker, seat):
    session = play(daredevil(), f"turn dealer, pick {kicker} 9c 9d 9h 9s, qualify yes, name_hand quads")
    assert play(session, f"{seat.replace('N', '2')}, {seat.replace('N', '1')}, sweep").finished


def test_daredevil_catches_each_wrong_call_and_keeps_its_order():
    session = play(daredevil(), "turn dealer")
    for five in ("9c 9d 9h 9s 2h", "9c 9d 9h Kc Kd", "9c 9d 9h 9s", "9c 9d 9h 9s Kh"):
        assert refused(session, f"pick {five}").mistake.kind == Lapse.NOT_BEST_FIVE
    play(session, "pick 9c 9d 9h 9s Kc")
    assert refused(session, "name_hand full_house").mistake.kind == Lapse.HAND_MISNAMED
    assert refused(session, "qualify no").mistake.kind == Lapse.QUALIFIER
    play(session, "name_hand quads, qualify yes")
    refused(session, "turn 1/play")
    refused(session, "take 2/ante")
    play(session, "turn 2/play, take 2/ante")
    refused(session, "take 2/odds")


@pytest.mark.parametrize("hole", ["7d", "Kd"])
def test_a_hand_that_took_even_money_may_go_before_the_peek(hole):
    round = round_of("ride-free-nv", f"Ac {hole}", "seat: 1, bets: {main: 30, insurance: 15}, cards: Ah Ks")
    session = play(dealt(round), "offer_insurance, even_money 1")
    refused(session, "discard 1")
    assert play(session, "pay 1 30, discard 1, close_insurance, peek, turn dealer, sweep").finished


@pytest.mark.parametrize("hedge", ["", ", hedge-22: 5"])
def test_a_busted_original_hand_goes_with_its_wager_once_every_free_hand_has_busted(hedge):
    seat = f"seat: 1, bets: {{main: 10{hedge}}}, cards: 8s 8d, split: [8s 7h Kh, 8d 7c Qh]"
    session = dealt(round_of("ride-free-wa", "7c Kd", seat))
    play(session, "lammer 1, split 1, deal 1, deal 1, call_total 1 25, tuck 1, deal 1.2, deal 1.2, call_total 1.2 25")
    refused(session, "discard 1")
    play(session, "take 1")
    if hedge:
        refused(session, "discard 1")
    else:
        assert not play(session, "discard 1").layout().seats[0].hands[0].cards


def test_cards_left_out_for_the_floor_or_for_envy_may_go_once_all_is_paid():
    table = "{game: players-edge-21, options: {super-bonus: true, sevens-envy: true}}"
    seats = "seat: 1, bets: {main: 10}, cards: Kh 7d", "seat: 2, bets: {main: 10}, cards: 7h 7h 7h"
    session = play(dealt(round_of(table, "7c Kd", *seats)), "call_total 1 17, deal 2, call_total 2 21, pay 2 20")
    play(session, "call_floor, pay 2/seat 1000, turn dealer, call_total dealer 17, push 1")
    refused(session, "discard 1")
    refused(session, "discard 2")
    assert play(session, "pay 1/seat 150, discard 2, discard 1, sweep").finished


@pytest.mark.parametrize("table", ["ride-free-wa", "ride-free-nv"])
def test_a_silver_stack_that_cannot_win_is_taken_when_its_hand_is_finished(table):
    seats = (f"seat: {n}, bets: {{main: 10, silver-stack: 5}}, cards: {c}" for n, c in ((1, "Ah Ks"), (2, "9h 5s 5d")))
    session = play(dealt(round_of(table, "8c Kd", *seats)), "pay 1 15, take 1/silver-stack, discard 1")
    refused(session, "take 2/silver-stack")
    play(session, "deal 2, call_total 2 19, take 2/silver-stack, turn dealer, call_total dealer 18, pay 2 10, sweep")


@pytest.mark.parametrize("table", ["ride-free-wa", "ride-free-nv"])
@pytest.mark.parametrize("last", ["collect_lammers 1.2, pay 1 10", "push 1.2, pay 1 10, collect_lammers 1.2, take 1.2"])
def test_a_free_hand_that_lost_is_settled_by_collecting_its_lammer(table, last):
    session = dealt(round_of(table, "8c Kd", "seat: 1, bets: {main: 10}, cards: 9s 9d, split: [9s Kh, 9d 8h]"))
    play(session, "lammer 1, split 1, deal 1, call_total 1 19, deal 1.2, call_total 1.2 17, turn dealer")
    assert play(session, f"call_total dealer 18, {last}, sweep").finished


def test_a_seat_that_will_bust_has_its_bust_bonus_down_before_the_card():
    session = dealt(bust_bonus_round())
    assert [bool(seat.bets) for seat in session.layout().seats] == [True, False]
    play(session, "deal 1, call_total 1 24, take 1, call_total 2 19, offer_bust_bonus")
    assert [seat.bets["bust-bonus"].amount for seat in session.layout(amounts=True).seats] == [5, 5]


@pytest.mark.parametrize(("dealer", "peek"), [("8c Kd", ""), ("Kd 8c", "peek")])
def test_bust_bonus_may_be_offered_before_the_wagers_in_view(dealer, peek):
    session = dealt(round_of("lucky-ladies", dealer, "seat: 1, bets: {main: 10, lucky-ladies: 5}, cards: Kh 9s"))
    play(session, f"{peek}, offer_bust_bonus, take 1/lucky-ladies")
