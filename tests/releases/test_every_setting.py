"""A table, a paytable and a round in the first release's formats, with the settings that its data folder lacks."""

import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from dealerpad import read_round, settle
from dealerpad.engine.cards import Suit
from dealerpad.engine.games import LUCKY_LADIES
from dealerpad.engine.tables import Limits, MaxPayout, Per, Reminders

SAMPLES = Path(__file__).parent / "1" / "every-setting"


@pytest.fixture
def saved(home, library):
    for name in ("table", "paytable"):
        (home / f"{name}s").mkdir()
        shutil.copy(SAMPLES / f"{name}.yaml", home / f"{name}s")
    return library


def test_a_house_paytable_opens(saved):
    paytable = saved.paytable(LUCKY_LADIES, "Sample Ladies")
    assert paytable.is_house and not saved.problems()
    assert [(row.event, str(row.pay)) for row in paytable.rows] == [("Suited 20", "8 to 1"), ("Any 20", "3 to 1")]


def test_a_table_opens_with_every_setting(saved):
    table = saved.table("Sample Pit")
    (sensor,) = table.jackpots
    assert (table.limits, table.max_payout) == (Limits(5, 500, 1, 25), MaxPayout(50000, Per.ROUND))
    assert (table.options.surrender, table.options.hit_soft_17) == (True, False)
    assert (table.smallest_chip, table.rounding, table.jackpot_winners) == (Decimal("0.50"), "up", "share")
    assert (table.floor_call, table.reminders) == (1000, Reminders(1200, 250, 100))
    assert (sensor.wager, sensor.meter, sensor.seed) == (2, Decimal("25000.50"), 10000)
    assert (sensor.suit, sensor.contribution.share) == (Suit.HEARTS, 15)
    assert table == read_round(SAMPLES / "round.yaml").table


def test_a_round_settles_as_it_did():
    """A suited 20 at 8 to 1, $8.40 rounded up, a double for less and a loser after a split, and a surrender."""
    lines = settle(read_round(SAMPLES / "round.yaml")).lines
    assert [line.net for line in lines] == [25, 40, Decimal("8.50"), 30, -20, -5]
