"""Figures are from WAC 230-15-490(3)(b), whose own example is $300 times fifty, and from the printed paytables."""

import pytest

from dealerpad.engine.games import RIDE_FREE_WA
from dealerpad.engine.table_law import law_findings
from dealerpad.files.tables import read_table

LONG = "lucky-ladies: PT-FLT-LL-03"  # 1,000 to 1
SHORT = "21+3: PT-FLT-213XT-01"  # 30 to 1
SENSOR = "{paytable: PT-BJS-213-07, meter: 25000, suit: spades, seed: %s}"


def findings(settings, where="washington", game="ride-free-wa"):
    return law_findings(read_table(f"{{game: {game}, {settings}{f', jurisdiction: {where}' * bool(where)}}}"))


def capped(amount, paytables=LONG):
    return f"limits: {{max: 300}}, max-payout: {{amount: {amount}, per: round}}, paytables: {{{paytables}}}"


def test_an_aggregate_under_fifty_times_the_maximum_is_unlawful():
    (found,) = findings(capped("14999.99"))
    assert (found.place, found.is_unlawful, found.mend.value) == (("max-payout",), True, (15000, "round"))
    assert "WAC 230-15-490(3)" in found.message and "$15,000" in found.message
    assert findings(capped(15000)) == []


def test_an_aggregate_on_short_odds_alone_must_go():
    (found,) = findings(capped(20000, SHORT))
    assert (found.is_unlawful, found.mend.value) == (True, None) and "21+3 (30 to 1)" in found.message


def test_a_lawful_aggregate_names_the_wagers_that_it_leaves_out():
    (found,) = findings(capped(15000, f"{LONG}, {SHORT}, hedge-22: PT-FLT-SB1-01"))  # Hedge 22 tops out at just 50
    assert (found.is_unlawful, found.mend) == (False, None)
    assert "does not cover 21+3 (30 to 1):" in found.message


def test_an_aggregate_cannot_be_checked_without_a_maximum_wager():
    (found,) = findings(f"max-payout: 100, paytables: {{{LONG}}}")
    assert not found.is_unlawful and "Set the table maximum" in found.message


def test_a_house_jackpot_is_neither_shared_nor_lowered():
    sensors = f"jackpot-winners: share, jackpots: [{SENSOR % 25000}, {SENSOR % 10000}]"
    found = findings(f"jackpot-type: house, {sensors}")
    assert [(each.place, each.mend.value) for each in found] == [
        (("jackpot-winners",), "in-turn"),
        (("jackpots", 2, "seed"), None),
    ]
    assert all(each.is_unlawful and "WAC 230-15-671(1)(b)" in each.message for each in found)
    assert findings(f"jackpot-type: progressive, {sensors}") == []


def test_nevadas_rules_are_not_for_a_washington_card_room():
    (found,) = findings("decks: 6", game="ride-free-nv")
    assert (found.place, found.is_unlawful, found.mend.value) == (("game",), True, RIDE_FREE_WA)


def test_a_washington_game_with_no_jurisdiction_is_told_mildly():
    (found,) = findings(capped(5000), where="")
    assert not found.is_unlawful and "would be unlawful in a Washington card room" in found.message
    assert findings("max-payout: 5, limits: {max: 300}, paytables: {hedge-22: PT-FLT-SB1-01}", "", "ride-free-nv") == []


@pytest.mark.parametrize("where", ["nevada", "other"])
def test_washingtons_rules_stop_at_its_card_rooms(where):
    assert findings(f"{capped(5000)}, jackpot-type: house, jackpots: [{SENSOR % 10000}]", where) == []
