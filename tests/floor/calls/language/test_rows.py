"""Every row of every paytable can be asked for by its printed name."""

from dataclasses import replace
from decimal import Decimal

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import GAMES
from dealerpad.engine.pays import Dollars, Odds, Percent
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.floor.calls.ask import ask
from dealerpad.floor.calls.reply import TwoReadingsError
from dealerpad.simulation.examples.plain_tables import table_for

METER = 20_000


def printed(pay, stake, is_jackpot):
    """The player's gain at the printed figure. A sensor's dollar is not given back."""
    if isinstance(pay, Odds):
        return stake * pay.wins / pay.per
    if isinstance(pay, Percent):
        return METER * pay.share / 100 - 1
    return pay.amount - is_jackpot if isinstance(pay, Dollars) else 0


def may_be_more(event):
    """Bare ranks are cards of any suits, and the hole card can raise a pair of queens."""
    is_queens = event in ("Queen of Hearts Pair", "Pair of Queens", "Suited Pair of Queens")
    return is_queens or event in ("7-7-7", "6-7-8")


def found(table, wager, call):
    """In each reading: a row that two of the table's wagers have reads two ways."""
    try:
        replies = [ask(table, call)]
    except TwoReadingsError as error:
        replies = error.readings
    except DealerPadError as error:
        return str(error)
    answers = [answer for reply in replies for answer in reply.answers]
    own = [answer for answer in answers if answer.wager is wager] or answers  # two that pay alike are one reading
    return [each.net for answer in own for each in answer.outcomes]


def faults_of(paytable, library):
    table, wager = table_for(paytable, library)
    for row in paytable.rows:
        stake = 25 if "$25" in row.event else 10
        if paytable.is_jackpot:
            calls = [f"{row.event}, {paytable.title}, meter {METER}", f"jackpot {row.event} meter {METER}"]
        else:
            name = Wager.MAIN.label if wager in AWARDS else wager.label
            calls = [f"{row.event}, {name} ${stake}", f"{name} ${stake} {row.event}", f"{row.event}, ${stake}"]
        wanted = printed(row.pay, stake, paytable.is_jackpot)
        for call in calls:
            nets = found(table, wager, call)
            if nets != [wanted] and not (may_be_more(row.event) and isinstance(nets, list) and wanted in nets):
                yield paytable.id, call, wanted, nets


@pytest.mark.parametrize("game", GAMES)
def test_each_shipped_row_pays_its_printed_figure(library, game):
    paytables = library.paytables(GAMES[game])
    assert paytables
    assert [fault for paytable in paytables for fault in faults_of(paytable, library)] == []


def test_a_house_paytables_rows_pay_the_houses_figures(library):
    approved = library.table("lucky-ladies").paytables[Wager.LUCKY_LADIES]
    rows = tuple(row._replace(pay=Odds(Decimal(77 - at))) for at, row in enumerate(approved.rows))
    house = replace(approved, id="pit-2", title="Velvet Queens", rows=rows, based_on=approved.id)
    assert list(faults_of(house, library)) == []
    table, wager = table_for(house, library)
    assert found(table, wager, "any 20, velvet queens $2") == [2 * house.row("Any 20").pay.wins]
