"""The over-limit policy, posted doubling rules, Washington's sections and each state's reminders."""

import pytest

from dealerpad.engine.disputes import Dispute, LineKey, findings
from dealerpad.engine.reminders import dispute_reminders, pay_reminders
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import read_round
from dealerpad.files.tables import read_table, write_table
from tests.engine.rounds_by_hand import DAREDEVIL, LADIES, nets, seat, settled

CARD_ROOM = {"jurisdiction": "washington"}
POSTED = LADIES | {"limits": {"max": 300}, "max-payout": {"amount": 5000}}
TO_LIMIT = {"limits": {"max": 300, "side-max": 25}, "house-rules": {"over-limit": "to-limit"}}
STRAIGHT_FLUSH = "7h Td", seat("5h 6h 9c", {"main": 200, "21+3": 200})  # 30 to 1
LADIES_WITH_BLACKJACK = "Ac Kd", seat("Qh Qh", {"main": 25, "lucky-ladies": 25})  # 1,000 to 1
HOUSE_JACKPOT = {
    "game": "lucky-ladies",
    "jackpot-type": "house",
    "jackpots": [{"paytable": "PT-BJS-213-07", "meter": 10000, "seed": 2000, "suit": "spades"}],
}
TWO_WINNERS = "Ks 9d", *[seat("Ks Ks", {"main": 10, "jackpot-1": 1})] * 2


def test_washington_allows_no_aggregate_under_50_to_1():
    settlement = settled(POSTED | CARD_ROOM, *STRAIGHT_FLUSH)
    assert nets(settlement, "21+3") == ["6000.00"] and not settlement.warnings
    assert "WAC 230-15-490" in settlement.lines[1].reason and "$5,000" in settlement.lines[1].reason


def test_washington_raises_an_aggregate_to_fifty_times_the_maximum():
    line = settled(POSTED | CARD_ROOM, *LADIES_WITH_BLACKJACK).lines[1]
    assert line.net == 15000 and Ruling.WASHINGTON_AGGREGATE in line.rulings
    assert all(words in line.reason for words in ("$5,000", "$15,000", "WAC 230-15-490"))


@pytest.mark.parametrize(("change", "paid"), [({"limits": {}}, 5000), ({"max-payout": {"amount": 20000}}, 20000)])
def test_a_posted_aggregate_stands_where_it_is_lawful_or_no_maximum_is_set(change, paid):
    assert settled(POSTED | CARD_ROOM | change, *LADIES_WITH_BLACKJACK).lines[1].net == paid


def test_a_pay_that_no_aggregate_reaches_cites_nothing():
    line = settled(POSTED | CARD_ROOM, "7h Td", seat("5h 6h 9c", {"main": 5, "21+3": 5})).lines[1]
    assert line.net == 150 and "WAC" not in line.reason and not line.rulings


def test_with_no_jurisdiction_the_amount_stays_and_a_warning_gives_the_other():
    settlement = settled(POSTED, *STRAIGHT_FLUSH)
    assert nets(settlement, "21+3") == ["5000.00"]
    assert "$6,000, not $5,000 (WAC 230-15-490)" in settlement.warnings[0]
    assert not settled(POSTED | {"jurisdiction": "other"}, *STRAIGHT_FLUSH).warnings


@pytest.mark.parametrize(("winners", "elsewhere"), [("share", ["4999.00"] * 2), ("in-turn", ["1999.00", "9999.00"])])
def test_each_winner_gets_a_washington_house_jackpot_whole(winners, elsewhere):
    table = HOUSE_JACKPOT | {"jackpot-winners": winners}
    lawful = settled(table | CARD_ROOM, *TWO_WINNERS)
    assert nets(lawful, "jackpot-1") == ["9999.00"] * 2 and lawful.meters[Wager.JACKPOT_1] == 10000
    assert "WAC 230-15-671" in lawful.lines[1].reason
    unsaid = settled(table, *TWO_WINNERS)
    assert nets(unsaid, "jackpot-1") == elsewhere and "$10,000" in unsaid.warnings[0]


def test_a_toke_is_outside_the_aggregate():
    table = POSTED | CARD_ROOM | {"max-payout": {"amount": 15000, "per": "round"}}
    dealer, player = LADIES_WITH_BLACKJACK
    (result,) = settled(table, dealer, player | {"tokes": {"lucky-ladies": 20}}).seats
    assert (result.lines[1].net, result.tokes[0].net, result.net) == (15000, 20000, 14975)
    assert "WAC 230-15-491" in result.tokes[0].reason


@pytest.mark.parametrize(
    ("dealer", "player", "expected"),
    [
        ("Tc Jd", seat("Th 9d", 400), [-300]),
        ("Tc 8d", seat("5h 6d double 9c", 400), [600]),
        ("Tc 8d", seat("5h 6d double $350 9c", 400), [600]),
        ("Tc 8d", seat("Ah Kd", 400), [450]),
        ("Tc Jd", seat("Kh Qh", {"main": 10, "lucky-ladies": 40}), [0, 225]),
        ("Ac Kd", seat("Th 9d", {"main": 400, "insurance": 200}), [-300, 300]),
    ],
)
def test_a_house_may_pay_and_take_only_to_the_limit(dealer, player, expected):
    settlement = settled(LADIES | TO_LIMIT, dealer, player)
    assert [line.net for line in settlement.lines] == expected
    assert "goes back" in settlement.lines[-1].reason and "As placed" in settlement.warnings[0]


def test_the_odds_is_cut_with_the_ante():
    player = seat("Qh Jd 9d 8c 6h 4d 2c", {"ante": 400, "odds": 400}, play="Qh")
    assert [each.net for each in settled(DAREDEVIL | TO_LIMIT, "Ks Kc 9s 7c 5d 3h 2s", player).lines] == [-300, -300]


@pytest.mark.parametrize(
    ("options", "player", "is_barred"),
    [
        ({"double-on": "9-11"}, seat("5h 3d double Ks"), True),
        ({"double-on": "9 to 11"}, seat("5h 4d double Ks"), False),
        ({"double-on": "9-11"}, seat("Ah 8d double Ks"), True),
        ({"double-on": "10-11"}, seat("5h 4d double Ks"), True),
        ({"double-after-split": False}, seat("5h 6d double Ks"), False),
        ({"double-after-split": False}, seat("8h 8d", split=["8h 3c double Ks", "8d Kd"]), True),
    ],
)
def test_a_double_that_the_table_bars_is_settled_as_placed_with_a_warning(options, player, is_barred):
    settlement = settled(LADIES | {"options": options}, "6c Td 9s", player)
    assert settlement.lines[0].net == 20 and bool(settlement.warnings) == is_barred


def test_the_new_settings_are_written_as_they_are_read():
    table = read_table(
        "{game: lucky-ladies, jurisdiction: Washington, options: {double-on: 10-11, double-after-split: no},"
        " house-rules: {over-limit: to limit, short-hand: dead-hand}}"
    )
    assert read_table(write_table(table)) == table and table.remedies == {"short-hand": "dead-hand"}


def reminders(table, stake):
    round = read_round(f"table: {table}\ndealer: Tc 8d\nseats: [{{bets: {{main: {stake}}}, cards: Th 9d}}]")
    return dispute_reminders(round.table, findings(Dispute(round, {LineKey(1, Wager.MAIN): 0}), settle(round)))


@pytest.mark.parametrize("table", ["ride-free-wa", "lucky-ladies", "{game: ride-free-nv, jurisdiction: other}"])
def test_nevadas_reminder_stays_in_nevada(table):
    assert reminders(table, 600) == []


@pytest.mark.parametrize("table", ["ride-free-nv", "{game: lucky-ladies, jurisdiction: nevada}"])
def test_in_nevada_the_board_or_the_patron_is_told(table):
    (large,), (small,) = reminders(table, 500), reminders(table, 499)
    assert "must be reported" in large and "right to ask" not in large
    assert "right to ask the Board" in small and "NRS 463.362" in small


def test_the_tax_figure_names_its_year():
    line = settled(LADIES, *LADIES_WITH_BLACKJACK).lines[1]
    assert "$2,000 or more (the 2026 figure)" in pay_reminders(read_table("game: lucky-ladies"), line)[0]
