from dataclasses import replace
from decimal import Decimal
from random import Random

import pytest

from dealerpad.engine.cards import ACE, KING, total
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.games import GAMES
from dealerpad.engine.pays import Dollars, Odds, Percent
from dealerpad.engine.results import Outcome
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import Limits
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.files.library import Library
from dealerpad.simulation.examples.plain_tables import table_for
from dealerpad.simulation.examples.whole_round import example_round, near_miss
from tests.paytables.printed import PRINTED

# Three identical 8s take three decks. Every other printed row can be reached with every number of decks allowed.
UNREACHABLE = {("PT-FLT-BB-01", "Bust with Three 8s (Suited)", decks) for decks in (1, 2)}
each_paytable = pytest.mark.parametrize("printed", PRINTED, ids=lambda printed: f"{printed.game} {printed.id}")


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return Library(tmp_path_factory.mktemp("home"))


def line_of(round_, wager, seat=1):
    settlement = settle(round_)
    assert settlement.is_finished
    assert settlement.warnings == ()
    return settlement.line(seat, wager)


def printed_net(pay, table, wager, stake):
    if isinstance(pay, Percent):
        return table.sensors[wager].meter * pay.share / 100 - stake
    if isinstance(pay, Dollars):
        return pay.amount * stake - stake if wager in SENSORS else pay.amount
    return stake * pay.wins / pay.per if isinstance(pay, Odds) else 0


@each_paytable
def test_each_printed_row_gets_a_hand_that_is_paid_the_printed_figure(library, printed):
    paytable, rng = library.paytable(GAMES[printed.game], printed.id), Random(printed.id)
    for decks in {*printed.decks[:2], printed.decks[-1]}:
        table, wager = table_for(paytable, library, decks)
        for event, (pay, _) in printed.rows.items():
            round_ = example_round(table, wager, event, rng)
            assert (round_ is None) == ((printed.id, event, decks) in UNREACHABLE), (event, decks)
            if round_:
                line = line_of(round_, wager)
                assert (line.event, line.net) == (event, printed_net(pay, table, wager, line.stake))


@each_paytable
def test_a_near_miss_is_not_paid(library, printed):
    table, wager = table_for(library.paytable(GAMES[printed.game], printed.id), library)
    rng = Random(printed.id)
    for _ in range(5):
        line = line_of(near_miss(table, wager, rng), wager)
        if wager is Wager.SUPER_BONUS:
            assert line is None or not line.net
        elif wager is Wager.MAIN:
            assert line.net == line.stake
        else:
            assert line.outcome is Outcome.LOSE


@pytest.mark.parametrize("key", GAMES)
def test_every_wager_of_a_full_table_at_another_seat(library, key):
    table, rng = library.table(key), Random(key)
    for wager in table.wagers:
        for row in paytable.rows if (paytable := table.paytable_for(wager)) else ():
            assert line_of(example_round(table, wager, row.event, rng, seat=4), wager, 4).event == row.event


def test_near_misses_are_the_tempting_ones(library):
    table, rng = library.table("ride-free-wa"), Random(1)
    threes = [near_miss(table, Wager.TWENTY_ONE_PLUS_3, rng) for _ in range(30)]
    assert {KING, ACE, 2} in [{card.rank for card in (*each.seats[0].first_two, each.dealer[0])} for each in threes]
    assert 23 in [total(near_miss(table, Wager.HEDGE_22, rng).dealer).points for _ in range(10)]
    table, wager = table_for(library.paytable(table.game, "LL/JP 11"), library)
    assert 20 in [total(near_miss(table, wager, rng).seats[0].first_two).points for _ in range(30)]


def test_a_house_paytable_with_rows_dropped(library):
    original = library.paytable(GAMES["daredevil-poker"], "PT-FLT-OD-05")
    table, wager = table_for(replace(original, id="Ours", based_on=original.id, rows=original.rows[1::2]), library)
    for row in original.rows[1::2]:
        assert line_of(example_round(table, wager, row.event, Random(1)), wager).event == row.event
    assert example_round(table, wager, original.rows[0].event, Random(1)) is None


def test_the_seed_alone_decides_the_round(library):
    table = library.table("lucky-ladies")
    cards = [example_round(table, Wager.LUCKY_LADIES, "Any 20", Random(seed)).cards for seed in (*range(20), 0)]
    assert len(set(cards)) == 20
    assert cards[0] == cards[-1]


def test_stakes_keep_to_the_limits_unless_one_is_asked_for(library):
    table = replace(library.table("lucky-ladies"), limits=Limits(*map(Decimal, (100, 500, 25, 50))))
    assert example_round(table, Wager.TOP_3, "Straight Flush", Random(1), Decimal(35)).seats[0].bets == {
        Wager.MAIN: 100,
        Wager.TWENTY_ONE_PLUS_3: 25,
        Wager.TOP_3: 35,
    }


def test_a_wager_that_the_table_does_not_offer(library):
    with pytest.raises(ImpossibleError, match="no paytable for Top 3"):
        near_miss(library.table("ride-free-nv"), Wager.TOP_3, Random(1))
