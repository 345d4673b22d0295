import pytest

from dealerpad.engine.rulings import Ruling
from tests.engine.rounds_by_hand import DAREDEVIL, EDGE, LADIES, NEVADA, RIDE_FREE, nets, seat, settled, with_sensor

LL_04 = {"game": "lucky-ladies", "paytables": {"lucky-ladies": "PT-FLT-LL-04"}}
QUEEN_HIGH = "Qs Jc 9s 7c 5d 3h 2s"


def side(wager, cards, stake=5, **more):
    return seat(cards, {"main": 10, wager: stake}, **more)


def test_a_reason_can_be_read_aloud():
    line = settled(RIDE_FREE, "6h Th 6d", side("hedge-22", "Kh 9s")).line(1, "hedge-22")
    assert line.reason == "Dealer 22, all red: Same Color pays 20 to 1. $5 wins $100."
    assert line.source == "Ride Free, Washington, Appendix A"


@pytest.mark.parametrize(
    ("table", "wager", "dealer", "cards", "expected"),
    [
        (LADIES, "lucky-ladies", "", "Kh Qs", "20.00"),
        (LADIES, "lucky-ladies", "", "Qh Qh", None),
        (LADIES, "lucky-ladies", "9c", "Qh Qh", "625.00"),
        (LADIES, "lucky-ladies", "Ac", "Qh Qh", None),
        (LADIES, "lucky-ladies", "Kc", "Qs Qs", "95.00"),
        (LADIES, "lucky-ladies", "Kc 5d 6h", "Qh Qh", "625.00"),
        (LL_04, "lucky-ladies", "Ac", "Qh Qh", "500.00"),
        (LADIES, "21+3", "", "Qh Kh", None),
        (LADIES, "21+3", "3h", "Ah 2h", "150.00"),
        (LADIES, "bust-bonus", "6h Kh", "Kd 9s", None),
        (LADIES, "bust-bonus", "Qh 5h Kh", "Kd 9s", "100.00"),
        (EDGE, "match-up", "Kc", "Kh Qc", "20.00"),
        (EDGE, "match-down", "Kc", "Kh Qc", None),
        (EDGE, "match-down", "Kc Qc", "Kh Qc", "45.00"),
        (NEVADA, "hedge-22", "6h", "Kh Qd Jc", "-5.00"),
        (NEVADA, "hedge-22", "6h Th 6d", "", None),
        (RIDE_FREE, "hedge-22", "6h Th 6d", "", "100.00"),
        (RIDE_FREE, "silver-stack", "6h Th", "6s 4d double Kh", "15.00"),
        (RIDE_FREE, "silver-stack", "6h Th", "6s 2d double Kh", "-5.00"),
    ],
)
def test_a_wager_is_settled_as_soon_as_no_card_can_change_it(table, wager, dealer, cards, expected):
    assert nets(settled(table, dealer, side(wager, cards)), wager) == [expected]


@pytest.mark.parametrize(
    ("paytable", "cards", "expected"),
    [
        ("PT-BJS-PE-BJ-01", "9h 9h", "3.00"),
        ("PT-BJS-PE-BJ-01", "9h 4d", "-1.00"),
        ("PT-BJS-PE-BJ-01", "Kh Kd", None),
        ("PT-BJS-PE-MM-04", "9h 4d", None),
    ],
)
def test_a_players_edge_jackpot_waits_only_where_the_hole_card_counts(paytable, cards, expected):
    assert nets(settled(with_sensor(EDGE, paytable), "Kc", side("jackpot-1", cards, 1)), "jackpot-1") == [expected]


def test_nevada_looks_at_the_first_hand_of_a_split():
    first_over = side("hedge-22", "Kh Ks", split=["Kh Qd Jc", "Ks 9c"])
    second_over = side("hedge-22", "Kh Ks", split=["Kh 9c", "Ks Qd Jc"])
    lines = [line for line in settled(NEVADA, "6h Th 6d", first_over, second_over).lines if line.wager == "hedge-22"]
    assert [(line.net, line.rulings) for line in lines] == [(-5, (Ruling.HAND_OVER_29,)), (100, (Ruling.HAND_OVER_29,))]


@pytest.mark.parametrize(
    ("cards", "expected"),
    [("4d 6d 7d 8d 9d Td Jd", "150.00"), ("6d 7d 8d 9d Td Jd Qd", "-5.00"), ("6d 7d", None), ("6d 7h", "150.00")],
)
def test_safety_net_is_not_paid_to_a_seven_card_straight_flush(cards, expected):
    hand = seat(cards, {"ante": 5, "odds": 5, "safety-net": 5})
    settlement = settled(DAREDEVIL, QUEEN_HIGH, hand)
    assert nets(settlement, "safety-net") == [expected]
    assert nets(settlement, "ante") == ["0.00"]


def test_an_ante_names_the_kicker_that_decided_it():
    hand = seat("Ah Ad Qd 8c 6h 4d Jc", {"ante": 5, "odds": 5}, play="Ah Ad")
    line = settled(DAREDEVIL, "As Ac 9s 7c 5d 3h 2s", hand).line(1, "ante")
    assert line.reason == "Both play a pair of aces, and the dealer's 9 beats the player's missing kicker. $5 loses."


def test_a_maximum_per_hand_caps_each_side_wager_and_never_the_main_game():
    table = LADIES | {"max-payout": {"amount": 100, "per": "hand"}}
    settlement = settled(table, "Qh 7d", seat("Qh Qh", {"main": 500, "lucky-ladies": 5, "21+3": 10}))
    assert {line.wager: line.net for line in settlement.lines} == {"main": 500, "lucky-ladies": 100, "21+3": 100}
    assert settlement.line(1, "21+3").rulings == (Ruling.MAXIMUM_AGGREGATE,)


def test_rounding_up_never_passes_the_maximum():
    table = LADIES | {"max-payout": {"amount": 21}, "smallest-chip": 25, "rounding": "up"}
    assert nets(settled(table, "9c", side("lucky-ladies", "Kh Qs")), "lucky-ladies") == ["21.00"]


@pytest.mark.parametrize(("maximum", "expected"), [(1000, [None, None]), (6000, ["20.00", None])])
def test_a_maximum_per_round_waits_for_a_seat_that_could_reach_it(maximum, expected):
    table = LADIES | {"max-payout": {"amount": maximum, "per": "round"}}
    seats = side("lucky-ladies", "Kh Qs"), side("lucky-ladies", "Qh Qh")
    assert nets(settled(table, "Ac", *seats), "lucky-ladies") == expected
