from dataclasses import replace
from decimal import Decimal

from dealerpad.engine.games import PLAYERS_EDGE_21
from dealerpad.engine.quotes import quote
from dealerpad.engine.tables import MaxPayout
from dealerpad.engine.wagers import Wager


def quotes(paytable, stake, meter=None, table=None):
    return [quote(paytable, row, Decimal(stake), meter, table) for row in paytable.rows]


def test_a_table_rounds_and_caps_only_its_own_paytables(library):
    table = replace(library.table("ride-free-nv"), smallest_chip=Decimal(5), max_payout=MaxPayout(Decimal(100)))
    own, other, _ = library.paytables(table.game, "hedge-22")
    assert quotes(own, 3, table=table) == [100, 60, 20]
    assert quotes(other, 3, table=table) == [150, 60, 21]


def test_a_larger_sensor_wager_multiplies_dollars_but_not_a_share(library):
    jackpot = library.table("lucky-ladies").paytable_for(Wager.JACKPOT_1)
    assert quotes(jackpot, 5, Decimal(40_000)) == [40_000, 10_000, 4_000, 1_250, 125, 50, 10]
    assert quotes(jackpot, 5)[2:4] == [None, 1_250]


def test_a_wager_earns_only_its_own_super_bonus_row(library):
    chart = library.paytable(PLAYERS_EDGE_21, "PT-FLT-PE-SB-01")
    assert [quotes(chart, stake) for stake in (4, 24, 25)] == [[None, None], [None, 1_000], [5_000, None]]
