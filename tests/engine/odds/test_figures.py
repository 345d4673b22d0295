"""Figures with no published source, against counts short enough to do by hand."""

from decimal import Decimal
from fractions import Fraction
from itertools import combinations
from math import comb

import pytest

from dealerpad.engine.cards import Suit
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.odds import Terms, counting, exact_odds, one_in, tally, why_no_figure

HANDS = comb(52, 7)


def test_prime_7(approved):
    figures = exact_odds(approved("daredevil-poker", "PT-FLT-P7-01"), Terms(1))
    assert list(figures.chances.values()) == [Fraction(2 * comb(26, 7), HANDS), Fraction(2 * comb(26, 6) * 26, HANDS)]


def test_the_rarest_odds_rows(approved):
    def ways(id_):
        return [chance * HANDS for chance in exact_odds(approved("daredevil-poker", id_), Terms(1)).chances.values()]

    assert ways("PT-FLT-OD-01")[:3] == [32, 4 * 3, 4_324 - 4 - 12]
    assert ways("PT-FLT-OD-03")[0] == 4 * 46
    assert ways("PT-FLT-OD-05")[:3] == [32, 1_592, 4_324 - 4 * 46]


def test_safety_net_is_queen_high_less_the_seven_card_straight_flushes(approved):
    straights = [set(range(low, low + 5)) for low in range(2, 9)]
    queen_high = [set(ranks) for ranks in combinations(range(2, 13), 7) if not any(s <= set(ranks) for s in straights)]
    no_flush = 4**7 - 4 * (comb(7, 5) * 9 + 7 * 3 + 1)
    fails = Fraction(len(queen_high) * no_flush, HANDS)
    withheld = fails - exact_odds(approved("daredevil-poker", "PT-FLT-DNQ-01"), Terms(1)).wins
    # Taking seven cards of one suit out of the deck changes the dealer's chance, but not by half.
    assert 0.5 < withheld / (fails * Fraction(32, HANDS)) < 1.5


def test_four_of_a_kind_from_a_shoe_without_tens(approved):
    chances = exact_odds(approved("players-edge-21", "PT-BJS-PE-MM-04"), Terms(6)).chances
    suited, one_color, every = 48 * comb(6, 4), 24 * comb(12, 4), 12 * comb(24, 4)
    assert [chance * comb(288, 4) for chance in chances.values()][:3] == [suited, one_color - suited, every - one_color]


def test_the_hole_card_makes_no_trips_for_the_jackpot(approved):
    chances = exact_odds(approved("players-edge-21", "PT-BJS-PE-BJ-01"), Terms(6)).chances
    assert sum(list(chances.values())[:4]) == Fraction(12 * comb(24, 3), comb(288, 3))


@pytest.mark.parametrize(("suit", "tens"), [(Suit.SPADES, 24), (Suit.HEARTS, 22)])
def test_the_queens_are_missing_from_a_blackjack_in_hearts(approved, suit, tens):
    chances = exact_odds(approved("lucky-ladies", "PT-BJS-LL-34"), Terms(6, suit=suit)).chances
    assert next(iter(chances.values())) == Fraction(comb(6, 2) * 6 * tens, comb(312, 2) * comb(310, 2))


def test_a_jackpot_returns_its_awards_for_1(approved):
    jackpot = approved("daredevil-poker", "PT-BJS-7CL-01")
    fixed = 37_260 * 500 + 224_848 * 100 + 3_473_184 * 5 + 4_047_644 * 2
    assert exact_odds(jackpot, Terms(1)).house_edge is None
    assert exact_odds(jackpot, Terms(1, Decimal(10_000))).house_edge == 1 - Fraction(fixed + 4_324 * 10_000, HANDS)
    at_five = exact_odds(jackpot, Terms(1, Decimal(10_000), Decimal(5)))
    assert at_five.house_edge == 1 - Fraction(fixed + 4_324 * 2_000, HANDS)
    assert at_five.break_even_meter == 5 * (HANDS - fixed) // 4_324 + 1


def test_a_fixed_pay_leaves_the_wager_and_a_push_returns_it(approved):
    figures = exact_odds(approved("daredevil-poker", "PT-FLT-OD-04"), Terms(1, stake=Decimal(10)))
    wins = {184: 2_500, 4_140: 500, 37_260: 150, 224_848: 25, 3_473_184: 4, 4_047_644: 3, 6_180_020: 1}
    losses = 31_433_400 + 58_627_800 + 23_294_460
    assert figures.house_edge == Fraction(losses - sum(ways * pay for ways, pay in wins.items()), HANDS)
    assert figures.wins == Fraction(sum(wins), HANDS)


def test_a_dealer_who_stands_on_soft_17_busts_less(approved):
    bust_bonus = approved("lucky-ladies", "PT-FLT-BB-01")
    hits, stands = (exact_odds(bust_bonus, Terms(6, hit_soft_17=hit)).by_up_card for hit in (True, False))
    assert stands["6"] > hits["6"]
    assert stands["7"] == hits["7"]  # a 7 up can never be part of a soft 17


def test_nevada_s_hedge_22_says_that_it_depends_on_play(approved):
    assert "depends on play" in exact_odds(approved("ride-free-nv", "PT-FLT-SB1-01"), Terms(6)).notes[0]


@pytest.mark.parametrize(
    ("game", "id_"),
    [
        ("ride-free-nv", "PT-FLT-SB2-01"),
        ("daredevil-poker", "PT-FLT-AW-01"),
        ("players-edge-21", "PT-FLT-PE-BP-01"),
        ("players-edge-21", "PT-FLT-PE-SB-01"),
    ],
)
def test_a_wager_that_depends_on_play_has_no_figure(approved, game, id_):
    paytable = approved(game, id_)
    assert "the player" in why_no_figure(paytable)
    with pytest.raises(ImpossibleError, match="no exact figure"):
        exact_odds(paytable, Terms(paytable.decks[0]))


def test_decks_that_the_paytable_does_not_allow_are_refused(approved):
    with pytest.raises(ImpossibleError, match="approved for 6 to 8 decks, not 2"):
        exact_odds(approved("lucky-ladies", "PT-FLT-LL-03"), Terms(2))


def test_an_interrupted_count_goes_on_from_where_it_stopped(approved, monkeypatch):
    def steps(before):
        monkeypatch.setattr(tally, "_tallies", {})
        for _ in range(before):
            next(counting(match, Terms(6)))
        return len(list(counting(match, Terms(6)))), exact_odds(match, Terms(6))

    match = approved("players-edge-21", "PT-FLT-PE-DM-01")
    whole, figures = steps(before=0)
    assert steps(before=3) == (whole - 3, figures)


@pytest.mark.parametrize(("number", "suited", "unsuited", "decks"), [(3, 13, 3, 8), (4, 10, 4, 6), (4, 10, 4, 8)])
def test_the_approved_match_paytables_that_favor_the_player(approved, number, suited, unsuited, decks):
    left = 48 * decks - 1
    won = Fraction(2 * ((decks - 1) * suited + 3 * decks * unsuited), left)  # each card is paid by itself
    lost = Fraction(comb(44 * decks, 2), comb(left, 2))
    figures = exact_odds(approved("players-edge-21", f"PT-FLT-PE-DM-0{number}"), Terms(decks))
    assert figures.house_edge == lost - won < 0
    assert figures.verdict.startswith("Favors the player")


def test_a_chance_in_words():
    chances = (Fraction(0), Fraction(2, 19), Fraction(32, HANDS))
    assert list(map(one_in, chances)) == ["never", "1 in 9.5", "1 in 4,180,768"]
