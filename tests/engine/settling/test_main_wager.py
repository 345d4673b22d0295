import pytest

from dealerpad.engine.rulings import Ruling
from tests.engine.rounds_by_hand import EDGE, LADIES, RIDE_FREE, nets, seat, settled, with_options

DOUBLE_DOUBLE = with_options(EDGE, "double-double") | {"limits": {"max": 300}}


@pytest.mark.parametrize(
    ("table", "dealer", "hand", "expected"),
    [
        (RIDE_FREE, "9c 8d", seat("Kh 2c double 7d", 25), ["50.00"]),
        (RIDE_FREE, "9c 8d", seat("Kh 2c double $10 7d", 25), ["35.00"]),
        (RIDE_FREE, "9c 8d", seat("Kh 2c double $10 Qd", 25), ["-35.00"]),
        (RIDE_FREE, "9c 8d", seat("5h 5c double 7d", 25), ["0.00"]),
        (RIDE_FREE, "6c Td 7s", seat("5h 5c double 2d", 25), ["50.00"]),
        (RIDE_FREE, "6c Td 6s", seat("Kh 5c Qd"), ["-10.00"]),
        (RIDE_FREE, "9c 9d", seat("8s 8d", split=["8s 9h", "8d 9s"]), ["-10.00", "0.00"]),
        (RIDE_FREE, "9c 8c", seat("8s 8d", split=["8s Kh", "8d 4s double 7h"]), ["10.00", "20.00"]),
        (RIDE_FREE, "9c 8c", seat("8s 8d", split=["8s Kh", "8d 3s double 7h"]), ["10.00", "20.00"]),
        (LADIES, "6c Td 6s", seat("Kh 5c"), ["10.00"]),
        (LADIES, "9c 9d", seat("6h 5c double 2d"), ["-20.00"]),
        (LADIES, "Ac Kd", seat("Ah Ks"), ["0.00"]),
        (LADIES, "7c 4d Kd", seat("Ah Ks"), ["15.00"]),
        (with_options(LADIES, **{"blackjack-pays": "6 to 5"}), "9c", seat("Ah Ks", 35), ["42.00"]),
        (with_options(LADIES, **{"hit-soft-17": False}), "6c Ad", seat("Kh 8s"), ["10.00"]),
        (with_options(LADIES, "surrender"), "Kc", seat("Kh 6s surrender", "1.15"), ["-0.57"]),
        (EDGE, "Ac", seat("Ah Ks"), ["15.00"]),
        (EDGE, "9c", seat("2h 2s 3d 3c 4h 7s"), ["20.00"]),
        (EDGE, "9c", seat("2h 2s 2d 2c 3h 3s 3d 4c"), ["30.00"]),
        (EDGE, "9c", seat("8s 6s 7s"), ["20.00"]),
        (EDGE, "9c 9d", seat("7d 7d", split=["7d 6d 8d", "7d Kh"]), ["30.00", "-10.00"]),
        (EDGE, "7c 4d Kd", seat("Ah As", split=["Ah Kh", "As 5h 4c"]), ["10.00", "-10.00"]),
        (EDGE, "Kc Qd", seat("Kh Kh"), ["0.00"]),
        (EDGE, "9c 8d", seat("2h 3s 4d double Kh"), ["20.00"]),
        (DOUBLE_DOUBLE, "9c 8d", seat("2h 3s double 2d double 4c double 9s"), ["80.00"]),
        (DOUBLE_DOUBLE, "9c 8d", seat("2h 3s double 2d double 4c double 9s", 100), ["700.00"]),
        (DOUBLE_DOUBLE, "9c 8d", seat("2h 3s double 2d double 4c rescue"), ["-20.00"]),
    ],
)
def test_the_main_wager_pays_by_the_rules(table, dealer, hand, expected):
    assert nets(settled(table, dealer, hand), "main") == expected


@pytest.mark.parametrize(
    ("dealer", "cards", "missing"),
    [
        ("", "Kh 9s", "up-card"),
        ("9c", "Kh 9s", "hole card"),
        ("Kc", "Ah Ks", "hole card"),
        ("6c Ad", "Kh 9s", "soft 17 must hit"),
        ("9c 9d", "Kh", "second card"),
        ("9c 9d", "6h 5s double", "double card"),
    ],
)
def test_an_undecided_hand_names_the_card_that_it_waits_for(dealer, cards, missing):
    (line,) = settled(RIDE_FREE, dealer, seat(cards)).lines
    assert (line.outcome, line.net) == ("pending", None)
    assert missing in line.reason


def test_a_lammer_is_not_part_of_the_stake():
    first, second = settled(RIDE_FREE, "9c 8c", seat("8s 8d", 25, split=["8s Kh", "8d 3s double 7h"])).lines
    assert (first.stake, first.lammers, second.stake, second.lammers) == (25, 0, 0, 2)
    assert second.reason == "18 beats the dealer's 17 and pays even money. Two lammers worth $25 each win $50."
    assert second.source == "Ride Free, Washington, Ride Free Split and Ride Free Double"


@pytest.mark.parametrize(
    ("table", "dealer", "expected"),
    [(LADIES, "As Ks", "10.00"), (EDGE, "As Kd", "10.00"), (EDGE, "As Ks", "25.00"), (EDGE, "As 9s", "-5.00")],
)
def test_insurance(table, dealer, expected):
    assert nets(settled(table, dealer, seat("9h 9c", {"main": 10, "insurance": 5})), "insurance") == [expected]


def test_rounding_up_shows_both_amounts():
    (line,) = settled(LADIES | {"smallest-chip": "0.50", "rounding": "up"}, "9c", seat("Ah Ks", "7.50")).lines
    assert f"{line.net:.2f}" == "11.50"
    assert "$11.25 is rounded up to $11.50" in line.reason


def test_only_a_21_that_rests_on_a_ruling_is_flagged():
    assert settled(EDGE, "9c", seat("6h 7s 8d")).lines[0].rulings == (Ruling.BONUS_21_WHOLE_PAY,)
    assert settled({"game": "players-edge-21", "decks": 2}, "9c", seat("6h 7s 8d")).lines[0].rulings == (
        Ruling.TWO_DECK_21,
    )
    assert settled(EDGE, "9c", seat("5h 7s 9d")).lines[0].rulings == ()
