import pytest

from dealerpad.engine.rulings import Ruling
from tests.engine.rounds_by_hand import DAREDEVIL, EDGE, LADIES, seat, settled, with_sensor

LIMITED = LADIES | {"limits": {"min": 5, "max": 300, "side-min": 1, "side-max": 25}}
FOUR_GAMES = with_sensor(EDGE, "PT-BJS-PE-BJ-01", wager=10)
FIVE_GAMES = EDGE | {"jackpots": with_sensor(EDGE, "PT-BJS-PE-BJ-01")["jackpots"] * 2}


@pytest.mark.parametrize(
    ("table", "bets", "cause"),
    [
        (LIMITED, {"main": 3}, "under the $5 minimum"),
        (LIMITED, {"main": 5, "21+3": 30}, "over the $25 maximum"),
        (LIMITED, {"21+3": 5}, "no Main wager"),
        (LIMITED, {"main": 15, "insurance": 8}, "more than half"),
        (EDGE, {"main": 5, "match-down": 5}, "only together with Match-Up"),
        (FOUR_GAMES, {"main": 10, "match-up": 10, "match-down": 10, "jackpot-1": 10}, "more than $5"),
        (FIVE_GAMES, {"main": 5, "match-up": 1, "match-down": 1, "jackpot-1": 1, "jackpot-2": 1}, "four separate"),
        (DAREDEVIL, {"ante": 7, "odds": 7}, "$5 steps"),
        (DAREDEVIL, {"ante": 5}, "must be equal"),
    ],
)
def test_a_bad_wager_gets_one_warning(table, bets, cause):
    (warning,) = settled(table, "As", seat("9h 8d", bets)).warnings
    assert warning.startswith("Seat 1: ")
    assert cause in warning


@pytest.mark.parametrize(
    ("table", "bets"),
    [
        (LIMITED, {"main": 300, "insurance": 150, "21+3": 25, "lucky-ladies": 1}),
        (FOUR_GAMES, {"main": 20, "insurance": 10, "match-up": 10, "match-down": 5, "jackpot-1": 10}),
    ],
)
def test_wagers_at_the_limits_are_good(table, bets):
    assert settled(table, "As", seat("9h 8d", bets)).warnings == ()


def test_a_wager_over_the_maximum_is_paid_as_placed_and_the_warning_gives_the_other_amount():
    settlement = settled(LIMITED, "9c", seat("Ah Ks", 400))
    assert (settlement.lines[0].net, settlement.lines[0].rulings) == (600, (Ruling.OVER_MAXIMUM,))
    assert "At the maximum it would win $450." in settlement.warnings[0]


def test_insurance_over_half_is_paid_as_placed_and_the_warning_gives_the_pay_on_half():
    settlement = settled(LADIES, "As Kd", seat("9h 8d", {"main": 15, "insurance": 10}))
    insurance = settlement.line(1, "insurance")
    assert (insurance.net, insurance.rulings) == (20, (Ruling.OVER_MAXIMUM,))
    assert "At the maximum it would win $15." in settlement.warnings[0]


def test_the_odds_go_to_the_maximum_with_their_ante():
    full_house = seat("Kh Kd 8d 8c 8h 4d Jc", {"ante": 200, "odds": 200}, play="Kh Kd 8d 8c")
    settlement = settled(DAREDEVIL | {"limits": {"max": 100}}, "As Ac 9s 7c 5d 3h 2s", full_house)
    assert [(line.net, line.rulings) for line in settlement.lines] == [
        (240, (Ruling.OVER_MAXIMUM,)),
        (1000, (Ruling.OVER_MAXIMUM,)),
    ]
    (warning,) = settlement.warnings
    assert "the Ante would win $120 and the Odds would win $500." in warning
