"""Nothing of a reopened dispute steers the round after it."""

import pytest

from dealerpad.engine.wagers import Wager
from tests.ui.screens.calculator.supervisor import Supervisor

DISPUTE = """
table: lucky-ladies
dealer: 9c 9d
seats:
  - {seat: 2, bets: {main: 25, lucky-ladies: 10}, cards: Kh Kh}
dispute:
  wagers:
    - {seat: 2, wager: lucky-ladies, paid: 90}
"""
FOCUS = {
    "typing box": lambda user: user.box,
    "main": lambda user: user.entry.bets.fields[Wager.MAIN],
    "ladies": lambda user: user.entry.bets.fields[Wager.LUCKY_LADIES],
    "top 3": lambda user: user.entry.bets.fields[Wager.TOP_3],
    "sensor": lambda user: user.entry.bets.sensors[Wager.JACKPOT_2],
    "amount paid": lambda user: user.dispute_row("lucky-ladies").amount,
}


@pytest.fixture
def path(tmp_path):
    (tmp_path / "dispute.yaml").write_text(DISPUTE, encoding="utf-8")
    return tmp_path / "dispute.yaml"


@pytest.mark.parametrize("focus", FOCUS)
@pytest.mark.parametrize(("table", "base"), [("ride-free-wa", "main"), ("daredevil-poker", "ante")])
def test_the_first_chip_of_a_new_round_goes_to_the_main_wager(window, path, table, base, focus):
    user = Supervisor(window, table, path)
    FOCUS[focus](user).setFocus()
    user.click(user.screen.toolbar.new_button)
    assert user.fault == "" and user.box.hasFocus()
    assert set(user.entry.bets.fields) == set(window.context.table.wagers) - set(window.context.table.sensors)
    user.click(user.entry.bets.chips[25])
    assert user.round.seats[0].bets[base] == 25


@pytest.mark.parametrize("focus", ["typing box", "main", "ladies", "top 3"])
def test_undo_across_tables_marks_no_wager_by_itself(window, path, focus):
    user = Supervisor(window, "ride-free-wa")
    user.click(user.entry.bets.chips[25])
    window.go("calculator", path)
    FOCUS[focus](user).setFocus()
    user.control("Z")
    assert user.screen.session.draft.wager is Wager.MAIN and user.fault == "" and user.box.hasFocus()


def test_a_change_to_another_tables_dispute_does_not_keep_that_table(window, dialogs, path):
    user = Supervisor(window, "ride-free-wa", path)

    def allow_surrender(dialog):
        dialog.options["surrender"].click()
        user.click(dialog.yes)

    dialogs.answer(allow_surrender, True)
    user.control("E")
    assert user.round.table.options.surrender
    user.click(user.screen.toolbar.new_button)
    assert user.round.table == window.context.table
