import pytest

from dealerpad.engine.errors import DealerPadError
from tests.engine.rounds_by_hand import (
    DAREDEVIL,
    EDGE,
    LADIES,
    NEVADA,
    RIDE_FREE,
    seat,
    settled,
    with_options,
    with_sensor,
)

POKER_BETS = {"ante": 5, "odds": 5}
SEVEN = "Ah Ad Qd 8c 6h 4d Jc"
DOUBLE_DOUBLE = with_options(EDGE, "double-double")
NO_RESPLIT = with_options(LADIES, **{"resplit-aces": False})


@pytest.mark.parametrize(
    ("table", "dealer", "hand", "cause"),
    [
        (RIDE_FREE, "9c", seat("Kh 5s 6d 2c"), "hit on 21"),
        (RIDE_FREE, "9c", seat("Ah Ks double 2c"), "double on 21"),
        (RIDE_FREE, "9c", seat("Kh 5s 9d 2c"), "busted with 24"),
        (RIDE_FREE, "9c", seat("5h 6s double 2c 3d"), "one card"),
        (RIDE_FREE, "9c", seat("5h 6s double $5 2c"), "free"),
        (RIDE_FREE, "9c", seat("5h 7s double $15 2c"), "$10 at most"),
        (RIDE_FREE, "9c", seat("5h 7s double 2c rescue"), "no rescue"),
        (RIDE_FREE, "9c", seat("Ah As", split=["Ah 2c 3c", "As 9d"]), "Split aces get one card"),
        (RIDE_FREE, "9c", seat("8h 8s", split=["8h 2c"]), "two to four hands"),
        (RIDE_FREE, "9c", seat("8h 8s", split=["8h 2c", "8d 2c"]), "cannot make hands"),
        (RIDE_FREE, "9c", seat("8h 8s", split=["8h 2c", "8s 2c", "9d 2c"]), "cannot make hands"),
        (RIDE_FREE, "9c", seat("8h 8s", split=["8h Kc", "8s Kc", "8d Kc", "8d Kc", "8c Kc"]), "four"),
        (RIDE_FREE, "Ac Kd", seat("8h 4s 5d"), "before anyone acts"),
        (RIDE_FREE, "Kd Ac", seat("8h 4s", {"main": 10, "insurance": 5}), "ace up"),
        (RIDE_FREE, "9c", seat("8h 4s", {"main": 10, "21+3": 5}), "does not offer 21+3"),
        (RIDE_FREE, "Ac 7d 2s", seat("8h 4s"), "soft 18"),
        (RIDE_FREE, "Kc 6d 9s 2h", seat("8h 4s"), "already busted"),
        (NEVADA | {"decks": 1}, "8h", seat("8h 4s"), "1 deck holds only 1"),
        (NO_RESPLIT, "9c", seat("Ah As", split=["Ah 2c", "As 9d", "Ad 9d"]), "re-split"),
        (with_options(LADIES, "surrender"), "9c", seat("8h 4s 2d surrender"), "first two cards"),
        (with_sensor(LADIES, "PT-BJS-LL-30"), "9c", seat("8h 4s", {"main": 10, "jackpot-1": 5}), "fixed wager"),
        (EDGE, "9c", seat("8h 8s", split=["8h 8c surrender", "8s Kc"]), "after a split"),
        (EDGE, "9c", seat("2h 3s double 2c double 2d"), "only once"),
        (EDGE, "9c", seat("8h 4s rescue"), "has not doubled"),
        (EDGE, "9c", seat("8h 4s double Kc rescue"), "busted"),
        (DOUBLE_DOUBLE, "9c", seat("2h 3s double $5 2c"), "no double for less"),
        (DOUBLE_DOUBLE, "9c", seat("2h 2s double 2c double 2d double 3d double 3c"), "three times"),
        (with_options(EDGE, "matched-20"), "9c", seat("Kh Kh", split=["Kh 9s", "Kh 9s"]), "Matched 20"),
        (DAREDEVIL, "", seat(SEVEN, POKER_BETS, play="Ah Ad Qd 8c 6h 4d"), "one to five"),
        (DAREDEVIL, "", seat(SEVEN + " 2c", POKER_BETS), "only seven"),
        (DAREDEVIL, "", seat(SEVEN, POKER_BETS, seat=7), "seats 1 to 6"),
    ],
)
def test_an_impossible_round_is_refused_with_its_cause(table, dealer, hand, cause):
    with pytest.raises(DealerPadError) as refusal:
        settled(table, dealer, hand)
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (NEVADA | {"decks": 4}, "1, 2, 6 or 8 decks"),
        (LADIES | {"decks": 4}, "PT-FLT-LL-03 is approved for 6 to 8 decks"),
        (LADIES | {"paytables": {"top-3": "PT-FLT-TOP3-01"}}, "only together with 21+3"),
        (EDGE | {"paytables": {"match-down": "PT-FLT-PE-DM-01"}}, "only together with Match-Up"),
        (LADIES | {"limits": {"min": 50, "max": 25}}, "above its maximum"),
        (LADIES | {"jackpots": [{"paytable": "PT-BJS-LL-30", "meter": 5000}]}, "seed"),
        (with_sensor(LADIES, "PT-BJS-LL-30", meter=500), "below its seed"),
        (with_sensor(LADIES, "PT-BJS-213-07"), "name its suit"),
        (with_options({"game": "players-edge-21", "decks": 2}, "super-bonus"), "2 decks"),
        (DAREDEVIL | {"limits": {"min": 3}}, "$5 steps"),
        (DAREDEVIL | {"paytables": {"ante": "PT-FLT-AW-02", "odds": "PT-FLT-OD-01"}, "limits": {"min": 5}}, "under $5"),
        (DAREDEVIL | {"paytables": {"ante": "PT-FLT-AW-01"}}, "Odds"),
    ],
)
def test_a_table_that_the_rules_forbid_is_refused_with_its_cause(table, cause):
    with pytest.raises(DealerPadError) as refusal:
        settled(table, "", seat("", {}))
    assert cause in str(refusal.value)


def test_a_sensor_needs_no_suit_where_the_suit_cannot_change_the_pay():
    table = with_sensor(RIDE_FREE, "PT-BJS-213-01")
    assert settled(table, "Ks", seat("Ks Ks", {"main": 10, "jackpot-1": 1})).line(1, "jackpot-1").paid == 50000


def test_every_fault_of_a_round_is_reported_at_once():
    with pytest.raises(DealerPadError) as refusal:
        settled(RIDE_FREE, "Kc 7d 2s", seat("Kh 5s 6d 2c"), seat("8h 9s", split=["8h 2c", "9s 2c"]))
    assert [problem.place[:2] for problem in refusal.value.problems] == [("dealer",), ("seats", 1), ("seats", 2)]
