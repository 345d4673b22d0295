from dataclasses import replace
from decimal import Decimal
from io import BytesIO

import pytest
from pypdf import PdfReader

from dealerpad.engine.games import GAMES
from dealerpad.engine.tables import JackpotType, MaxPayout, Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.house_paytables import house_paytable
from dealerpad.ui.reports.output import Paper, pdf_bytes
from dealerpad.ui.reports.pay_card import pay_card

pytestmark = pytest.mark.usefixtures("qapp")


def card(table, paper=Paper.LETTER):
    """Asks whether the one page holds some words, whatever the spacing."""
    [page] = PdfReader(BytesIO(pdf_bytes(pay_card(table), paper))).pages
    text = "".join(page.extract_text().replace("ﬀ", "ff").replace("ﬁ", "fi").split())
    return lambda words: "".join(words.split()) in text


@pytest.mark.parametrize("paper", Paper)
@pytest.mark.parametrize("key", GAMES)
def test_every_row_of_a_full_table_fits_one_page(library, key, paper):
    table = library.table(key)
    says = card(table, paper)
    paytables = [paytable for wager in table.wagers if (paytable := table.paytable_for(wager))]
    rows = [row for paytable in paytables for row in paytable.rows]
    # A long name may wrap after its first words, but a figure must come out whole.
    assert [row for row in rows if not says(" ".join(row.event.split()[:2])) or not says(str(row.pay))] == []
    assert all(says(paytable.id) for paytable in paytables)


def test_amounts_follow_the_house_s_settings(library):
    table = library.table("lucky-ladies")
    ladies = table.paytables[Wager.LUCKY_LADIES]
    says = card(
        replace(
            table,
            name="<i>Sample pit",
            paytables={Wager.LUCKY_LADIES: house_paytable(ladies, "Ours", ladies.rows[1:])},
            max_payout=MaxPayout(Decimal(1_000)),
            jackpot_type=JackpotType.HOUSE,
            jackpots=(table.jackpots[0]._replace(wager=Decimal(5)),),
        )
    )
    assert says("<i>Sample pit")
    assert says("Queen of Hearts Pair 125 to 1 $625 $1,000")
    assert says("Queen of Hearts Pair $1,250")
    assert says("house paytable, not from the approved rules")
    assert says("House Jackpot prizes are paid by the casino")


def test_a_table_with_no_side_wagers(library):
    assert card(Table(GAMES["lucky-ladies"], 6))("Blackjack pays 3 to 2")
