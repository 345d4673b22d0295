"""Figures that others computed, most of them Wizard of Odds and Discount Gambling."""

from collections import Counter
from fractions import Fraction

import pytest

from dealerpad.engine.odds import Terms, exact_odds, percent
from dealerpad.engine.odds.poker_classes import by_ranks_and_flushes
from dealerpad.engine.poker import best_hand

SEVEN_CARD_HANDS = 133_784_560


def ways(paytable, decks, hands):
    return [chance * hands for chance in exact_odds(paytable, Terms(decks)).chances.values()]


def test_three_card_hands_from_six_decks(approved):
    assert ways(approved("ride-free-wa", "PT-FLT-213XT-03"), 6, 5_013_320) == [1_040, 10_368, 25_272, 155_520, 292_896]


@pytest.mark.parametrize(
    ("game", "id_", "decks", "edge"),
    [
        ("lucky-ladies", "PT-FLT-213-03", 2, "7.26%"),
        ("lucky-ladies", "PT-FLT-213-03", 6, "3.2386%"),
        ("lucky-ladies", "PT-FLT-213-03", 8, "2.74%"),
        ("lucky-ladies", "PT-FLT-213XT-01", 6, "13.39%"),
        ("lucky-ladies", "PT-FLT-LL-03", 6, "24.7089%"),
        ("lucky-ladies", "PT-FLT-LL-03", 8, "24.05%"),
        ("ride-free-wa", "PT-FLT-SB1-01", 6, "5.854%"),
        ("players-edge-21", "PT-FLT-PE-DM-01", 6, "3.055%"),
    ],
)
def test_house_edge(approved, game, id_, decks, edge):
    places = len(edge.partition(".")[2]) - 1
    assert percent(exact_odds(approved(game, id_), Terms(decks)).house_edge, places) == edge


@pytest.mark.parametrize(("decks", "chance"), [(1, "0.073362"), (6, "0.073536"), (8, "0.073544")])
def test_the_dealer_makes_22(approved, decks, chance):
    assert round(exact_odds(approved("ride-free-wa", "PT-FLT-SB1-03"), Terms(decks)).wins, 6) == Fraction(chance)


def test_hedge_22_by_row(approved):
    chances = ways(approved("ride-free-wa", "PT-FLT-SB1-01"), 6, 1_000_000)
    assert list(map(round, chances)) == [3_327, 11_659, 58_551]


def test_bust_bonus_by_up_card_after_the_peek(approved):
    edges = exact_odds(approved("lucky-ladies", "PT-FLT-BB-01"), Terms(6)).by_up_card
    assert ", ".join(f"{card} {percent(edge, 4)}" for card, edge in edges.items()) == (
        "Ace 9.0437%, 2 7.6644%, 3 8.4754%, 4 7.1892%, 5 8.9206%, 6 7.9793%, 7 6.1881%, 8 4.8772%, 9 10.3441%, "
        "10 8.8547%"
    )


def test_how_often_a_match_wins(approved):
    assert percent(exact_odds(approved("players-edge-21", "PT-FLT-PE-DM-01"), Terms(6)).wins, 3) == "15.411%"


def test_the_longest_flush_in_seven_cards(approved):
    flush = approved("daredevil-poker", "PT-FLT-HCF-FB-01")
    assert ways(flush, 1, SEVEN_CARD_HANDS) == [6_864, 267_696, 3_814_668, 26_137_540]


def test_the_longest_straight_flush_in_seven_cards(approved):
    straight_flush = approved("daredevil-poker", "PT-FLT-HCF-SF-01")
    assert ways(straight_flush, 1, SEVEN_CARD_HANDS) == [32, 1_592, 39_960, 676_196, 8_642_932]


def test_the_best_five_of_seven_as_the_paytables_pay_them(approved):
    jackpot, odds = (approved("daredevil-poker", id_) for id_ in ("PT-BJS-7CL-01", "PT-FLT-OD-02"))
    assert ways(jackpot, 1, SEVEN_CARD_HANDS) == [4_324, 37_260, 224_848, 3_473_184, 4_047_644]
    assert ways(odds, 1, SEVEN_CARD_HANDS)[-2:] == [6_180_020, 6_461_620]


def test_the_best_five_of_seven_below_any_pay():
    hands = Counter()
    for showing, count in by_ranks_and_flushes():
        assert len(set(showing.player)) == 7
        hands[best_hand(showing.player).category.name] += count
    assert (hands["TWO_PAIR"], hands["PAIR"], hands["HIGH_CARD"]) == (31_433_400, 58_627_800, 23_294_460)
    assert hands.total() == SEVEN_CARD_HANDS
