from dataclasses import replace
from itertools import combinations, product

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.money import Money
from dealerpad.engine.pays import SIX_TO_FIVE
from dealerpad.engine.tables import JackpotType, Limits, Options
from dealerpad.engine.wagers import Wager
from dealerpad.files.tables import read_table
from dealerpad.layout import felt_print
from dealerpad.layout.layout import Layout
from dealerpad.layout.plan.box import Box
from dealerpad.layout.spots import Area, wager_spot
from tests.layout.layouts import overlap, planned, within


def printed(table):
    words = felt_print.cloth_print(table)
    return " | ".join([*map(" ".join, words.flanks), *words.rules, words.band_line])


def test_the_cloth_follows_the_tables_options(library):
    table = library.table("lucky-ladies")
    assert printed(replace(table, options=Options())) == (
        "Blackjack pays 3 to 2 | Dealer hits soft 17 | Insurance pays 2 to 1"
    )
    changed = replace(table, options=Options(surrender=True, hit_soft_17=False, blackjack_pays=SIX_TO_FIVE))
    assert printed(changed) == (
        "Blackjack pays 6 to 5 | Dealer stands on soft 17 | Surrender offered | Insurance pays 2 to 1"
    )


def test_each_game_prints_its_own_rules(library):
    edge = library.table("players-edge-21")
    assert "Dealer 22 pushes" in printed(library.table("ride-free-nv"))
    assert "suited 5 to 1" in printed(edge)
    assert "Matched 20" in printed(replace(edge, options=Options(matched_20=True)))
    assert "Matched 20" not in printed(replace(edge, options=Options()))
    assert "four separate games" in felt_print.sign_print(Layout(edge)).placard
    assert "Insurance" not in printed(library.table("daredevil-poker"))


def test_the_sign_shows_the_live_meter_the_suit_the_limits_and_a_house_jackpots_notice(library):
    table = replace(library.table("ride-free-wa"), limits=Limits(Money(10), Money(500)), decks=6)
    sign = felt_print.sign_print(Layout(table, meters={Wager.JACKPOT_1: Money("31250.4")}))
    assert (sign.meters[0].amount, sign.meters[0].suit) == ("$31,250.40", table.jackpots[0].suit)
    assert (sign.limits, sign.notice) == (("Limits $10 – $500", "6 decks"), "")
    house = felt_print.sign_print(Layout(replace(table, jackpot_type=JackpotType.HOUSE)))
    assert house.notice.startswith("House Jackpot prizes are paid by the casino")


@pytest.mark.parametrize("size", [(1366, 540), (970, 355), (1920, 1080), (380, 240)])
@pytest.mark.parametrize("game", GAMES)
def test_every_row_of_every_paytable_is_printed_clear_of_all_else(library, game, size):
    table = library.table(game)
    plan = planned(Layout(table), *size)
    rows = [(each.wager, row[0]) for each, _ in plan.paytables for row in each.rows]
    for wager, paytable in (table.paytables | {wager: each.paytable for wager, each in table.sensors.items()}).items():
        assert sorted(event for owner, event in rows if owner is wager) == sorted(row.event for row in paytable.rows)
    boxes = [box for _, box in plan.paytables]
    others = [box for spot, box in plan.places.items() if spot.area is not Area.PAYTABLES]
    assert all(within(box, Box(0, 0, *size)) for box in boxes)
    assert not any(overlap(*pair) for pair in (*combinations(boxes, 2), *product(boxes, others)))


def test_the_super_bonus_and_both_envies_are_printed_and_have_a_place_at_each_seat(library):
    table = read_table("{game: players-edge-21, options: {super-bonus: true, sevens-envy: true}}")
    plan = planned(Layout(table), 1366, 540)
    pays = {each.wager: [pay for _, pay in each.rows] for each, _ in plan.paytables}
    assert pays[Wager.ENVY] == ["$100"]
    assert sorted(pays[Wager.SUPER_BONUS]) == ["$1,000, envy $50", "$5,000, envy $50"]
    assert {wager_spot(7, Wager.ENVY), wager_spot(7, Wager.SUPER_BONUS)} <= set(plan.places)


def test_the_cloth_prints_the_doubling_rules():
    table = read_table("{game: lucky-ladies, options: {double-on: 9-11, double-after-split: false}}")
    assert felt_print.cloth_print(table).rules == ("Double on hard 9, 10 or 11 only", "No double after a split")


@pytest.mark.parametrize(
    ("settings", "most", "terms"),
    [
        ("jurisdiction: washington, paytables: {21+3: PT-FLT-213XT-01}", [], ()),
        (
            "jurisdiction: washington, paytables: {21+3: PT-FLT-213XT-01, lucky-ladies: PT-FLT-LL-03}",
            ["Most paid $15,000 a hand"],
            ("No payout cap on 21+3",),
        ),
        (
            "house-rules: {over-limit: to-limit}, paytables: {21+3: PT-FLT-213XT-01}",
            ["Most paid $5,000 a hand"],
            ("Over-limit wagers paid to the limit only",),
        ),
    ],
)
def test_the_sign_shows_the_limits_that_really_hold(settings, most, terms):
    table = read_table(f"{{game: ride-free-wa, limits: {{max: 300}}, max-payout: 5000, {settings}}}")
    sign = felt_print.sign_print(Layout(table))
    assert (sign.limits, sign.terms) == (("Limits up to $300", *most, "6 decks"), terms)
