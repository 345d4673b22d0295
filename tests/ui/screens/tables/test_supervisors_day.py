"""In each game: set up a table, enter a mispaid round, save it, change the table, reopen the dispute, and print it."""

from typing import NamedTuple

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt

from tests.ui.screens.calculator.supervisor import Supervisor
from tests.ui.screens.tables.pit_boss import click, picking


class Story(NamedTuple):
    wager: str
    paytable: str
    keys: str  # the cards and bets, as they are typed in the calculator
    paid: str
    owed: str
    later_paytable: str


STORIES = {
    # A suited dealer 22 pays 50 to 1, and the dealer paid the 8 to 1 of any other 22.
    "Ride Free (Washington)": Story(
        "hedge-22", "PT-FLT-SB1-01", "ks qd vs 6h th 6h, hedge $5", "40", "$210", "PT-FLT-SB1-03"
    ),
    # One free double is one lammer, at 3 to 1.
    "Ride Free (Nevada)": Story(
        "silver-stack", "PT-FLT-SB2-01", "free double, silver stack $5", "5", "$10", "PT-FLT-SB2-02"
    ),
    # A suited 20 pays 9 to 1, and the dealer paid the 4 to 1 of any 20.
    "Lucky Ladies": Story("lucky-ladies", "PT-FLT-LL-03", "suited 20, ladies $5", "20", "$25", "PT-FLT-LL-01"),
    # One suited match pays 9 to 1, and the dealer paid the 4 to 1 of an unsuited one.
    "Player's Edge 21": Story(
        "match-up", "PT-FLT-PE-DM-01", "9c qs vs 9c, match up $5", "20", "$25", "PT-FLT-PE-DM-02"
    ),
    # A 5-card flush pays 10 to 1, and the dealer paid the even money of a 4-card flush.
    "Daredevil Poker": Story(
        "flush",
        "PT-FLT-HCF-FB-01",
        "ah kh 9h 7h 4h 2c 3d, flush $5",
        "5",
        "$45",
        "PT-FLT-HCF-FB-02",
    ),
}


@pytest.mark.parametrize("game", STORIES)
def test_a_dispute_reads_the_same_after_its_table_is_changed(user, window, tmp_path, game):
    story = STORIES[game]
    owed = f"The player is owed {story.owed}"
    click(user.tables.new_button)
    user.type("Pit 2")
    user.choose("game", game)
    user.toggle(f"paytables/{story.wager}", picking(story.paytable))
    click(user.editor.use_button)

    user.press(Qt.Key.Key_7, Qt.KeyboardModifier.ControlModifier)
    assert window.screen_key == "calculator"
    floor = Supervisor(window)
    floor.type(story.keys)
    floor.control("D")
    row = floor.dispute_row(story.wager)
    row.deed.setFocus()
    floor.press(Qt.Key.Key_Down)
    floor.type(story.paid)
    assert owed in floor.side.dispute.conclusion.text()
    floor.click(floor.side.dispute.save_button)
    dispute = floor.screen.session.draft.dispute
    floor.click(floor.screen.toolbar.new_button)

    floor.control("0")
    user.edit("Pit 2", "Pit 3")
    user.change_paytable(f"paytables/{story.wager}", picking(story.later_paytable))
    user.fill("limits/min", "100")
    user.save()
    assert floor.round.table.paytables[story.wager].id == story.later_paytable

    user.press(Qt.Key.Key_9, Qt.KeyboardModifier.ControlModifier)
    floor.click(window.current.reopen_button)
    assert floor.screen.session.draft.dispute == dispute and owed in floor.side.dispute.conclusion.text()
    user.dialogs.answer(tmp_path / "report.pdf")
    floor.click(floor.side.dispute.print_buttons.save_button)
    printed = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages).split())
    assert all(words in printed for words in (owed, "Pit 2", story.paytable))
    assert "Pit 3" not in printed and story.later_paytable not in printed
