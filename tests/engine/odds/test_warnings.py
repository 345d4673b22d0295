from dataclasses import replace
from decimal import Decimal

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.odds import Terms, paytable_warnings, ranking_warnings
from dealerpad.files.notation import read_pay
from tests.paytables.printed import PRINTED


def changed(paytable, pays):
    """A house's copy with these pays. None drops the row."""
    kept = [row for row in paytable.rows if pays.get(row.event, "kept")]
    rows = tuple(row._replace(pay=read_pay(pays[row.event])) if row.event in pays else row for row in kept)
    return replace(paytable, id="Ours", based_on=paytable.id, rows=rows)


@pytest.mark.parametrize("game", GAMES)
def test_no_approved_paytable_pays_a_better_hand_less(approved, game):
    paytables = [approved(game, printed.id) for printed in PRINTED if printed.game == game]
    assert [warning for each in paytables for warning in ranking_warnings(each, Terms(each.decks[0]))] == []


@pytest.mark.parametrize(
    ("game", "id_", "event", "pay", "lower"),
    [
        ("lucky-ladies", "PT-FLT-LL-03", "Matched 20", "8 to 1", "Suited 20 at 9 to 1"),
        ("lucky-ladies", "PT-FLT-BB-01", "Bust with 7 Up (Suited)", "1 to 1", "Bust with 7 Up (Off-suit) at 2 to 1"),
        (
            "lucky-ladies",
            "PT-FLT-BB-01",
            "Bust with Three 8s (Off-suit)",
            "5 to 1",
            "Bust with 8 Up (Suited) at 10 to 1",
        ),
        ("players-edge-21", "PT-FLT-PE-BP-01", "7-7-7 Suited", "1 to 1", "7-7-7 at 3 to 2"),
        ("players-edge-21", "PT-BJS-PE-MM-12", "Four-of-a-Kind (Suited)", "5%", "Four-of-a-Kind (Same Color) at 10%"),
        ("daredevil-poker", "PT-FLT-OD-02", "5-Card Flush", "Push", "5-Card Straight at 1 to 1"),
    ],
)
def test_a_better_hand_that_pays_less(approved, game, id_, event, pay, lower):
    ours = changed(approved(game, id_), {event: pay})
    assert ranking_warnings(ours, Terms(6)) == (f"{event} pays {pay}, less than the lower hand {lower}.",)


def test_a_share_of_a_small_meter_can_pay_less_than_dollars(approved):
    [warning] = ranking_warnings(approved("players-edge-21", "PT-BJS-PE-MM-12"), Terms(6, Decimal(1_000)))
    assert warning.startswith("Four-of-a-Kind (Same Color) pays 10%, less than")


def test_a_wager_that_favors_the_player(approved):
    # 292,896 flushes in 5,013,320 hands add 5.8424% to a wager with an edge of 3.2386%.
    ours = changed(approved("lucky-ladies", "PT-FLT-213-03"), {"Flush": "10 to 1"})
    assert paytable_warnings(ours, Terms(6))[-1] == "With 6 decks this wager favors the player by 2.60%."


def test_one_up_card_that_favors_the_player(approved):
    ours = changed(approved("lucky-ladies", "PT-FLT-BB-01"), {"Bust with 6 Up (Off-suit)": "3 to 2"})
    [warning] = paytable_warnings(ours, Terms(6))
    assert "the dealer showing 6, this wager favors the player" in warning


def test_a_jackpot_whose_dollar_pays_alone_favor_the_player(approved):
    ours = changed(approved("daredevil-poker", "PT-BJS-7CL-01"), {"Full House": "$50"})
    assert "whatever the meter shows" in paytable_warnings(ours, Terms(1))[-1]


def test_a_dropped_row_that_leaves_a_better_hand_losing(approved):
    original = approved("lucky-ladies", "PT-FLT-TOP3-01")
    assert paytable_warnings(changed(original, {"Straight Flush": None}), Terms(6), original) == (
        "Without its row, Straight Flush can lose, while Three-of-a-Kind pays 90 to 1.",
    )


def test_a_dropped_row_that_falls_to_the_next_needs_no_warning(approved):
    original = approved("lucky-ladies", "PT-FLT-LL-03")
    assert paytable_warnings(changed(original, {"Matched 20": None}), Terms(6), original) == ()
