"""What the panel says must be in sight, and must not be open to misreading."""

from dataclasses import replace
from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dealerpad.engine.disputes import LineKey
from dealerpad.engine.rounds import Round
from dealerpad.engine.tables import Limits
from dealerpad.engine.wagers import Wager
from tests.ui.screens.calculator.supervisor import Supervisor


def test_a_wager_that_nobody_entered_is_never_a_red_loser_or_a_green_winner(window):
    user = Supervisor(window, "ride-free-wa")
    user.pick("8s 8d")
    assert user.amount == "Undecided" and "Lucky Ladies: would lose if bet" in user.rows
    user.pick("dealer 8h")
    assert user.amount == "Would pay 90 to 1"
    assert {row.tone for row in user.panel.list.rows} == {"gold", "muted"}


@pytest.mark.parametrize(
    ("keys", "working"),
    [
        ("$35 ks 7d vs 9c 9d", ""),
        ("$35 ks qd vs 9c 9d", ""),
        ("$35 as kd vs 9c 9d", "$35 at 3 to 2: $25 pays $37.50, $10 pays $15. Together $52.50."),
    ],
)
def test_the_working_is_given_only_where_there_is_a_sum_to_do(window, keys, working):
    user = Supervisor(window, "lucky-ladies")
    user.type(keys)
    assert user.panel.working.text() == working


def test_the_last_row_of_a_long_paytable_is_lit_in_sight(window):
    window.resize(1366, 706)
    user = Supervisor(window, "lucky-ladies")
    user.type("9s 9d vs 7c 9h kd, main $10, ladies $5, bust bonus $5, 21+3 $5, top 3 $5")
    user.ask_about("bust-bonus")
    QTest.qWait(1)
    view = user.panel.paytable
    assert view.height() > user.panel.pane.height()
    assert view.visibleRegion().boundingRect().contains(view.row_rect(view.lit))


def test_all_seats_are_read_together_and_one_is_opened(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("seat 1 ks qd, main $10, ladies $5, seat 2 ts 7d $25, dealer 9c 9d")
    user.control("L")
    seats = user.side.seats
    assert seats.total.text() == "The table in all: pay $30, take $25"
    assert seats.list.text().splitlines() == [
        "Seat 1 in all: pay $30",
        "Main · $10: Pay $10",
        "Lucky Ladies · $5: Pay $20",
        "Seat 2 in all: take $25",
        "Main · $25: Take $25",
    ]
    user.click(seats.list, seats.list.rect_of(LineKey(1, Wager.LUCKY_LADIES)).center())
    assert (user.panel.name.text(), user.amount) == ("Seat 1 · Lucky Ladies · $5", "Pay $20")


@pytest.mark.parametrize(
    ("table", "option", "keys", "amount"),
    [
        ("ride-free-wa", "surrender", "$10 ks 6d surrender vs kc", "Take $5"),
        ("players-edge-21", "double_double", "$10 2s 3d double 4h double kd vs 9c 8d", "Pay $40"),
    ],
)
def test_a_house_option_is_switched_on_for_the_round(window, dialogs, table, option, keys, amount):
    user = Supervisor(window, table)

    def switch_on(dialog):
        QTest.keyClick(dialog.options[option], Qt.Key.Key_Space)
        user.click(dialog.yes)

    dialogs.answer(switch_on)
    user.control("E")
    window.activateWindow()
    QTest.qWait(1)
    user.type(keys)
    assert user.amount == amount and user.side.own_table.text().endswith("is on.")


def test_a_toast_grows_with_the_text(window):
    window.context.notify("This is the round that was here last. New round clears it.")
    window.context.set_preferences(large_text=True)
    QTest.qWait(1)
    fits = window.toast.heightForWidth(window.toast.width()) <= window.toast.height()
    window.context.set_preferences(large_text=False)
    assert fits


def test_a_rounds_own_table_is_mentioned_only_with_what_differs(window):
    window.context.choose_table("ride-free-wa")
    table = window.context.table
    moved = replace(table, jackpots=tuple(each._replace(meter=each.meter + 1) for each in table.jackpots))
    assert not Supervisor(window, payload=Round(moved)).side.own_table.isVisible()
    user = Supervisor(window, payload=Round(replace(moved, decks=8, limits=Limits(min=Decimal(25)))))
    assert user.side.own_table.text() == "This round differs from the table: 8 decks; other limits."
