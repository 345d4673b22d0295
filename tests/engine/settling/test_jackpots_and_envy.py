import pytest

from dealerpad.engine.rulings import Ruling
from tests.engine.rounds_by_hand import DAREDEVIL, EDGE, LADIES, nets, seat, settled, with_options, with_sensor

QUEENS = seat("Qh Qh", {"main": 10, "jackpot-1": 1})
POKER_BETS = {"ante": 5, "odds": 5, "jackpot-1": 1}
ACES = "As Ac 9s 7c 5c 3s 2s"
SIX_RUN = seat("2h 3h 4h 5h 6h 7h Kc", POKER_BETS, play="3h 4h 5h 6h 7h")
SEVEN_RUN = seat("2d 3d 4d 5d 6d 7d 8d", POKER_BETS, play="4d 5d 6d 7d 8d")
SEVENS = with_options(EDGE, "super-bonus", "sevens-envy")


def test_a_second_full_winner_is_paid_from_the_seed():
    settlement = settled(with_sensor(LADIES, "PT-BJS-LL-30"), "Kc Ad", QUEENS, QUEENS)
    assert nets(settlement, "jackpot-1") == ["9999.00", "49999.00"]
    assert settlement.meters == {"jackpot-1": 10000}
    assert "100% of the $10,000 meter" in settlement.line(1, "jackpot-1").reason


@pytest.mark.parametrize(
    ("winners", "expected"), [("in-turn", ["999.00", "49999.00"]), ("share", ["4999.00", "44999.00"])]
)
def test_unequal_percentages(winners, expected):
    table = with_sensor(DAREDEVIL, "PT-BJS-HCF-SF-01") | {"jackpot-winners": winners}
    assert nets(settled(table, ACES, SIX_RUN, SEVEN_RUN), "jackpot-1") == expected


def test_a_house_meter_with_no_seed_stays_at_its_posted_amount():
    table = LADIES | {"jackpot-type": "house", "jackpots": [{"paytable": "PT-BJS-LL-32", "meter": 20000}]}
    settlement = settled(table, "Kc Ad", QUEENS)
    assert (nets(settlement, "jackpot-1"), settlement.meters) == (["4999.00"], {"jackpot-1": 20000})


def test_a_percentage_of_a_small_meter_is_paid_although_a_lower_row_pays_more():
    table = with_sensor(LADIES, "PT-BJS-LL-37", meter=2000, seed=1000)
    line = settled(table, "Kc Ad", QUEENS).line(1, "jackpot-1")
    assert (line.paid, line.rulings) == (200, (Ruling.HIGHER_HAND,))


def test_the_specific_suit_is_the_dealers_and_is_flagged():
    line = settled(with_sensor(LADIES, "PT-BJS-LL-34", suit="hearts"), "Ks As", QUEENS).line(1, "jackpot-1")
    assert (line.paid, line.rulings) == (12500, (Ruling.SPECIFIC_SUIT,))


def test_a_percentage_waits_for_a_higher_seat_that_could_hit_too():
    table, unseen = with_sensor(DAREDEVIL, "PT-BJS-HCF-SF-E01"), seat("", POKER_BETS)
    settlement = settled(table, ACES, SIX_RUN, unseen)
    assert nets(settlement, "jackpot-1") == [None, None]
    assert (nets(settlement, "envy"), settlement.meters) == (["200.00"], {"jackpot-1": 50000})
    assert nets(settled(table, ACES, unseen, SIX_RUN), "jackpot-1") == [None, "49999.00"]


def test_two_winners_envy_each_other():
    third = seat("Ah Kh Qc Jc 9d 8s 6s", POKER_BETS, play="Ah")
    settlement = settled(with_sensor(DAREDEVIL, "PT-BJS-HCF-SF-E01"), ACES, SIX_RUN, SEVEN_RUN, third)
    envy = [(line.seat, line.net) for line in settlement.lines if line.wager == "envy"]
    assert envy == [(1, 200), (2, 200), (3, 200), (3, 200)]


@pytest.mark.parametrize(
    ("dealer", "sevens", "bonus", "envy"),
    [
        ("7c Kd", seat("7s 7s 7s", "24.50"), ["1000.00"], ["50.00", "100.00"]),
        ("7c Kd", seat("7s 7s 7s", 4), [], ["100.00"]),
        ("Kd 7c", seat("7s 7s 7s", 25), [], ["100.00"]),
        ("7c Kd", seat("7s 7s double 7s", 25), [], []),
        ("7c Kd", seat("7s 7s 7d", 25), [], []),
        ("7c Kd", seat("7s 7s", 25, split=["7s 7s 7s", "7s Kh"]), [], ["100.00"]),
    ],
)
def test_what_a_7_7_7_earns(dealer, sevens, bonus, envy):
    settlement = settled(SEVENS, dealer, sevens, seat("Kh 2c 7h"))
    assert (nets(settlement, "super-bonus"), nets(settlement, "envy")) == (bonus, envy)


def test_a_wager_too_small_for_the_super_bonus_is_flagged():
    assert Ruling.SUPER_BONUS_ENVY in settled(SEVENS, "7c Kd", seat("7s 7s 7s", 4)).lines[0].rulings


def test_the_sevens_envy_waits_for_a_seat_that_may_still_draw_a_7():
    assert nets(settled(SEVENS, "9c", seat("7s 7s 7s"), seat("Kh 2c"), seat("Kh 5c Qd")), "envy") == [None]
