from decimal import Decimal

import pytest

from dealerpad.engine.disputes import findings, name_of, record_of, verdict
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.files.disputes import read_dispute, write_dispute
from dealerpad.floor.disputes.account import Account
from dealerpad.floor.disputes.settled import settled
from dealerpad.floor.sign_readings import own_table, with_reading

QUEENS = "{bets: {jackpot-1: 1}, cards: Qh Qh}"
METER = Wager.JACKPOT_1


def dispute_of(*seats, table="lucky-ladies", dealer="Ac Kd", more=""):
    return read_dispute(f"table: {table}\ndealer: {dealer}\nseats: [{', '.join(seats)}]\n{more}")


def verdicts(dispute):
    return [verdict(line) for line in settled(dispute).lines if line.wager is METER]


def test_a_share_waits_for_the_sign_and_only_that_meter_is_reported():
    dispute = dispute_of(QUEENS)
    (line,) = settled(dispute).lines
    assert line.net is None and line.reason.endswith("pays 10% of the meter. What does the sign show?")
    assert settled(dispute).meters == {}
    given = with_reading(dispute, METER, Decimal("31482.17"))
    assert verdicts(given) == ["Pay $3,148.21"] and settled(given).meters == {METER: Decimal("28333.96")}


def test_a_house_jackpot_pays_from_its_posted_prize():
    table = "{game: lucky-ladies, jackpot-type: house, jackpots: [{paytable: PT-BJS-LL-34, meter: 900, suit: spades}]}"
    assert verdicts(dispute_of(QUEENS, table=table)) == ["Pay $90"]


def test_under_the_seed_the_first_winner_is_paid_and_the_next_waits_for_the_seed():
    dispute = dispute_of(QUEENS, QUEENS)
    low = with_reading(dispute, METER, Decimal(4000))
    assert verdicts(low) == ["Undecided", "Pay $400"] and settled(low).meters == {}
    assert own_table(low).jackpots[0].seed == 10000
    assert verdicts(with_reading(low, METER, Decimal(20000))) == ["Pay $1,800", "Pay $2,000"]


@pytest.mark.parametrize("meter", [None, Decimal(4000), Decimal(50000)])
def test_a_meter_comes_back_from_a_file_as_it_was_given(meter):
    dispute = with_reading(dispute_of(QUEENS), METER, meter)
    assert read_dispute(write_dispute(dispute)) == dispute and "format: 2" in write_dispute(dispute)


def test_a_file_with_every_meter_given_is_one_that_release_1_reads():
    dispute = dispute_of(QUEENS, more="dispute: {notes: Sample}")
    for wager in dispute.unread:
        dispute = with_reading(dispute, wager, Decimal(20000))
    assert "format: 1" in write_dispute(dispute) and not read_dispute(write_dispute(dispute)).unread


def test_no_likely_mistake_rests_on_the_stored_meter():
    paid = "dispute: {wagers: [{seat: 1, wager: jackpot-1, paid: 5000}]}"
    dispute = dispute_of(QUEENS, dealer="9c 9d", more=paid)
    (mistake,) = Account(dispute, settled(dispute)).mistakes
    assert "%" not in mistake
    dispute = dispute_of(QUEENS, more=paid)
    assert Account(dispute, settled(dispute)).conclusions == [
        "Seat 1: Not decided until the meter is read from the sign."
    ]


@pytest.mark.parametrize(
    ("table", "bets", "warnings"),
    [
        ("lucky-ladies", "lucky-ladies: 5", 0),
        ("lucky-ladies", "top-3: 5", 0),
        ("players-edge-21", "match-down: 5", 0),
        ("daredevil-poker", "odds: 5", 0),
        ("daredevil-poker", "ante: 5", 0),
        ("daredevil-poker", "ante: 5, odds: 10", 1),
        ("lucky-ladies", "lucky-ladies: 500", 1),
    ],
)
def test_a_wager_that_was_not_entered_is_no_fault(table, bets, warnings):
    dispute = dispute_of(f"{{bets: {{{bets}}}}}", table=table, dealer="")
    assert len(settled(dispute).warnings) == warnings and settle(dispute.round).warnings


@pytest.mark.parametrize(
    ("cards", "names"),
    [
        ("Kc Qd", ["Main", "Envy, seat 2's hand"]),
        ("7c Kd", ["Main", "Envy 1, seat 2's hand", "Envy 2, seat 2's hand"]),
        ("2c", ["Main", "Envy 1, seat 2's hand", "Envy 2, seat 2's hand"]),
    ],
)
def test_an_envy_names_the_hand_that_earned_it(cards, names):
    table = "{game: players-edge-21, options: {super-bonus: yes, sevens-envy: yes}}"
    seats = (f"{{bets: {{main: 5}}, cards: {cards}}}", "{bets: {main: 5}, cards: 7h 7h 7h}")
    dispute = dispute_of(*seats, table=table, dealer="7d Kd")
    assert [each.name for each in findings(dispute, settled(dispute)) if each.key.seat == 1] == names
    saved = record_of(settled(dispute), "2.0.0").lines
    assert [name_of(key, saved) for key in saved if key.seat == 1] == names
