"""What a supervisor reads out where a player expects more than the line pays."""

import pytest

from dealerpad.engine.rulings import Ruling
from tests.engine.rounds_by_hand import DAREDEVIL, EDGE, LADIES, nets, seat, settled, with_options, with_sensor


def capped(table, amount, per="hand"):
    return table | {"max-payout": {"amount": amount, "per": per}}


def flagged(settlement):
    return [(line.seat, line.wager) for line in settlement.lines if Ruling.MAXIMUM_AGGREGATE in line.rulings]


@pytest.mark.parametrize(
    ("per", "expected"), [("hand", [(1, "main")]), ("round", [(1, "main"), (2, "main")])], ids=["hand", "round"]
)
def test_a_main_wager_paid_past_the_maximum_carries_the_ruling(per, expected):
    settlement = settled(capped(LADIES, 100, per), "9c 9d", seat("Ah Ks", 100), seat("Kh Qs", 100), seat("Kd 7s"))
    assert nets(settlement, "main") == ["150.00", "100.00", "-10.00"]
    assert flagged(settlement) == expected


def test_a_jackpot_paid_past_the_maximum_carries_the_ruling():
    table = capped(with_sensor(LADIES, "PT-BJS-LL-26"), 100)
    settlement = settled(table, "9c 9d", seat("Qh Qh", {"main": 10, "jackpot-1": 1}))
    assert nets(settlement, "jackpot-1") == ["199.00"]
    assert flagged(settlement) == [(1, "jackpot-1")]


@pytest.mark.parametrize(("most", "expected"), [(69, {"21+3", "lucky-ladies"}), (70, set())])
def test_side_wagers_that_pass_the_maximum_only_together_are_paid_in_full_with_the_ruling(most, expected):
    settlement = settled(capped(LADIES, most), "2h 9d 8c", seat("Kh Jh", {"main": 5, "21+3": 5, "lucky-ladies": 5}))
    assert nets(settlement, "21+3") + nets(settlement, "lucky-ladies") == ["25.00", "45.00"]
    assert {wager for _, wager in flagged(settlement)} == expected


def test_a_split_7_7_7_says_why_it_is_no_super_bonus():
    split = seat("7h 7s", 25, split=["7h 7h 7h", "7s Kd"])
    sevens, other = settled(with_options(EDGE, "super-bonus"), "7c Kd", split).lines
    assert sevens.net == 50
    assert "Super Bonus is not paid after a split" in sevens.reason
    assert "Super Bonus" not in other.reason


@pytest.mark.parametrize(("dealer", "said"), [("Kc 9h", True), ("Kc 8h", False)])
def test_the_jackpot_says_why_a_matching_hole_card_does_not_count(dealer, said):
    table = with_sensor(EDGE, "PT-BJS-PE-BJ-01")
    line = settled(table, dealer, seat("9h 9d", {"main": 10, "jackpot-1": 1})).line(1, "jackpot-1")
    assert line.net == -1
    assert ("hole card counts only toward four of a kind" in line.reason) is said


def test_each_match_wager_names_its_own_dealer_card():
    settlement = settled(EDGE, "Kc 9h", seat("Kh 8d", {"main": 10, "match-up": 5, "match-down": 5}))
    assert "the up-card K♣" in settlement.line(1, "match-up").reason
    assert "the hole card 9♥" in settlement.line(1, "match-down").reason


def test_a_hand_that_other_paytables_pay_is_said_to_lose_on_this_one():
    table = with_sensor(LADIES, "PT-BJS-LL-37")
    line = settled(table, "9c 9d", seat("Kh Qs", {"main": 10, "jackpot-1": 1})).line(1, "jackpot-1")
    assert line.net == -1
    assert "not a paying hand on this paytable" in line.reason


def test_a_lost_ante_names_the_winner_first():
    aces = seat("Ah Ad Qd 8c 6h 4d Jc", {"ante": 10, "odds": 10}, play="Ah Ad")
    line = settled(DAREDEVIL, "Ks Kc 9s 9c 5d 3h 2s", aces).line(1, "ante")
    assert line.reason == "The dealer wins with two pair, kings and 9s, against a pair of aces. $10 loses."
