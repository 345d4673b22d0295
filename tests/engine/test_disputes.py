from dataclasses import replace
from decimal import Decimal

import pytest

from dealerpad.engine.disputes import Dispute, LineKey, balances, findings, verdict
from dealerpad.engine.error_signs import short_stop
from dealerpad.engine.irregularities import overdrawn
from dealerpad.engine.reminders import dispute_reminders, pay_reminders
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import Reminders
from dealerpad.engine.wagers import Wager
from dealerpad.files.hand_notation import write_cards
from dealerpad.files.rounds import read_round


def round_of(dealer, seat="bets: {main: 10}, cards: Ks Qd", table="ride-free-wa"):
    return read_round(f"table: {table}\ndealer: {dealer}\nseats: [{{{seat}}}]")


@pytest.mark.parametrize(
    ("dealer", "kept"),
    [("Tc 7d 4h", "Tc 7d"), ("Ac 7d 2h 3c", "Ac 7d"), ("Tc 6d 6h 2c", "Tc 6d 6h"), ("Ac Kd 5h", "Ac Kd")],
)
def test_cards_drawn_to_a_finished_hand_are_left_out(dealer, kept):
    assert f"{kept} {write_cards(overdrawn(round_of(dealer)))}" == dealer


def test_a_draw_to_soft_17_is_irregular_only_where_the_dealer_stands_on_it():
    assert not overdrawn(round_of("Ac 6d 4h"))
    assert overdrawn(round_of("Ac 6d 4h", table="{game: lucky-ladies, options: {hit-soft-17: false}}"))


def test_stopping_short_needs_a_wager_that_waits_for_the_draw():
    assert "soft 17" in short_stop(round_of("Ac 6d"))
    assert short_stop(round_of("Tc 6d", "bets: {main: 10}, cards: Ks 6d Qd")) == ""
    assert short_stop(round_of("Tc")) == ""


def test_a_sensor_is_due_its_whole_award_and_nothing_when_it_loses():
    round = round_of("As", "bets: {main: 10, jackpot-1: 1, jackpot-2: 1}, cards: As As")
    given = {LineKey(1, Wager.JACKPOT_1): Decimal(24999), LineKey(1, Wager.JACKPOT_2): Decimal(0)}
    found = findings(Dispute(round, given), settle(round))
    assert [(verdict(each.line), each.owed) for each in found[1:3]] == [("Pay $25,000", 1), ("No pay", 0)]
    assert balances(found) == {1: 1}


def test_a_hand_on_a_lammer_that_loses_is_no_push():
    round = round_of("Tc Kd", "bets: {main: 10}, cards: 8s 8d, split: [8s Kc, 8d Kh]")
    assert [verdict(line) for line in settle(round).lines] == ["Take $10", "Take the lammer"]


@pytest.mark.parametrize(
    ("dealer", "stake", "reminders"),
    [("Ac Kd", 1, ["floor"]), ("Ac Kd", 2, ["floor", "W-2G"]), ("9c Kd", 25, ["floor"]), ("9c Kd", 5, [])],
)
def test_the_tax_form_needs_both_the_amount_and_the_odds(dealer, stake, reminders):
    round = round_of(dealer, f"bets: {{lucky-ladies: {stake}}}, cards: Qh Qh")  # 1,000 or 125 to 1
    said = pay_reminders(round.table, settle(round).lines[0])
    assert len(said) == len(reminders) and all(word in words for word, words in zip(reminders, said, strict=True))


@pytest.mark.parametrize(("paid", "amount", "reminded"), [(0, 500, True), (1, 500, False), (400, 100, True)])
def test_the_dispute_reminder_comes_at_the_tables_own_amount(paid, amount, reminded):
    round = round_of("Tc 7d", "bets: {main: 500}, cards: Ks Qd", "ride-free-nv")
    table = replace(round.table, reminders=Reminders(dispute=Decimal(amount)))
    found = findings(Dispute(round, {LineKey(1, Wager.MAIN): Decimal(paid)}), settle(round))
    assert ("right to ask" not in dispute_reminders(table, found)[0]) is reminded
