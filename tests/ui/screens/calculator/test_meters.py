"""A share of a progressive is in dollars only from the sign, and an option that is off is spoken of."""

from PySide6.QtTest import QTest

from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import read_round
from tests.ui.screens.calculator.supervisor import Supervisor

METER = Wager.JACKPOT_1


def queens(user):
    user.pick("qh qh dealer ac kd")
    user.click(user.entry.bets.sensors[METER])
    return user


def test_the_meter_is_asked_for_in_place_and_is_for_one_round(window):
    user = queens(Supervisor(window, "lucky-ladies"))
    assert (user.amount, user.rows[0]) == ("10% of the meter", "Jackpot 1 · $1: 10% of the meter")
    assert "$5,000" not in user.panel.reason.text() and "main wager" not in user.panel.warnings.text().lower()
    user.fill(user.panel.meter.field, "31,482.17")
    assert user.amount == "Pay $3,148.21" and not user.panel.warnings.text().count("seed")
    assert user.round.table.jackpots[0].seed == 10000 and not user.side.own_table.text()
    user.type("x")
    assert user.amount == "10% of the meter" and user.panel.meter.problem.isVisible()
    user.click(user.screen.toolbar.new_button)
    assert queens(user).amount == "10% of the meter" and user.panel.meter.field.text() == ""


def test_a_meter_under_the_seed_is_used_and_the_seed_can_be_corrected(window, dialogs):
    user = queens(Supervisor(window, "lucky-ladies"))
    user.fill(user.panel.meter.field, "4000")
    assert user.amount == "Pay $400" and "seed is higher, at $10,000" in user.panel.warnings.text()

    def correct(dialog):
        assert [field.text() for field in dialog.meters.values()] == ["4000", ""] and dialog.yes.isEnabled()
        dialog.seeds[METER].selectAll()
        QTest.keyClicks(dialog.seeds[METER], "2000")
        user.click(dialog.yes)

    dialogs.answer(correct)
    user.click(user.screen.toolbar.paytables_button)
    assert user.amount == "Pay $400" and "seed" not in user.panel.warnings.text()
    assert user.side.own_table.text() == "Changed here: Jackpot 1 seed $2,000."
    user.click(user.screen.toolbar.new_button)
    assert queens(user).amount == "10% of the meter" and user.round.table.jackpots[0].seed == 2000
    assert window.context.table.jackpots[0].seed == 10000


def test_a_round_from_the_trainer_has_its_meter(window):
    round = read_round("{table: lucky-ladies, dealer: Ac Kd, seats: [{bets: {jackpot-1: 1}, cards: Qh Qh}]}")
    assert Supervisor(window, "lucky-ladies", round).amount == "Pay $5,000"


def test_the_super_bonus_is_spoken_of_under_the_amount(window):
    user = Supervisor(window, "players-edge-21")
    user.pick("7h 7h 7h dealer 7c")
    user.bet("main", 25)
    assert user.amount == "Pay $50" and "this seat would get $5,000 more" in user.panel.options_off.text()
