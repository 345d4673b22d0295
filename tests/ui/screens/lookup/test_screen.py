from dataclasses import replace
from decimal import Decimal

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from dealerpad.engine.cards import Suit
from dealerpad.engine.games import GAMES, RIDE_FREE_WA, Jurisdiction
from dealerpad.engine.odds import tally
from dealerpad.engine.tables import JackpotType, MaxPayout
from dealerpad.files.house_paytables import house_paytable
from dealerpad.ui.screens.lookup.grids import AMOUNT, CHANCE, CHIPS, COUNTING, EDGE, EXAMPLE, HAND, PAYS

Key, LEFT = Qt.Key, Qt.MouseButton.LeftButton


@pytest.fixture
def screen(window):
    return window.go("lookup")


@pytest.fixture
def keys(qtbot, screen):
    """Types wherever the focus is, and pauses until the page has followed."""

    def press(*typed):
        for each in typed:
            (qtbot.keyClicks if isinstance(each, str) else qtbot.keyClick)(QApplication.focusWidget(), each)
        qtbot.waitUntil(lambda: not screen.page_timer.isActive())

    return press


@pytest.fixture
def counted(qtbot, screen):
    return lambda: qtbot.waitUntil(lambda: not screen.page.counter.is_counting)


def column(grid, number):
    return [grid.text(row, number).replace("\N{NO-BREAK SPACE}", " ") for row in range(grid.rowCount())]


def choose_saved(context, table):
    context.choose_table(context.library.save_table(replace(table, name="Sample pit")))


@pytest.mark.parametrize("key", GAMES)
def test_it_opens_on_the_chosen_table(context, window, key):
    context.choose_table(key)
    screen = window.go("lookup")
    assert (screen.page.paytable.game.key, screen.page.badge.isVisible()) == (key, True)
    assert screen.box.hasFocus()


def test_the_chips_are_drawn_but_not_for_a_share_of_the_meter(screen, keys):
    keys("LL-34", Key.Key_Return)
    rows = screen.page.rows
    assert rows.chips[0] is None and rows.text(0, CHIPS) == "Call the floor"
    keys(Key.Key_Escape, "suited 20", Key.Key_Return, "5")
    picture = rows.viewport().grab(rows.visualRect(rows.model().index(3, CHIPS))).toImage()
    colors = [picture.pixelColor(x, y) for x in range(picture.width()) for y in range(picture.height())]
    assert any(color.green() > 2 * color.red() + 40 for color in colors)  # the $25 chip of $45


def test_a_search_and_a_wager_by_keys_alone(screen, keys, counted):
    keys("suited 20", Key.Key_Return, "15")
    rows = screen.page.rows
    lit = [column(rows, number)[rows.currentRow()] for number in (HAND, PAYS, AMOUNT, CHIPS)]
    assert lit == ["Suited 20", "9 to 1", "$135", "1 × $100 + 1 × $25 + 2 × $5"]
    assert rows.text(1, EXAMPLE) == "Q♥ Q♥"
    assert 'Appendix D. For 6 to 8 decks. Pays "to 1"' in screen.page.facts.text()
    counted()
    assert screen.page.verdict.text() == "House edge 24.71%"
    keys(Key.Key_Tab, Key.Key_Down, Key.Key_Down)
    counted()
    assert screen.page.verdict.text() == "House edge 24.05%"


def test_the_window_answers_keys_while_it_counts(screen, keys, counted, monkeypatch):
    monkeypatch.setattr(tally, "_tallies", {})
    monkeypatch.setattr(tally, "_begun", {})
    screen.opened("PT-FLT-HCF-SF-01")
    keys(Key.Key_Return, "2")
    assert (screen.page.rows.text(0, AMOUNT), screen.page.rows.text(0, CHANCE)) == ("$16,000", COUNTING)
    counted()
    assert screen.page.rows.text(0, CHANCE) == "1 in 4,180,768"


def test_an_unreadable_wager_shows_no_amount(screen, keys):
    keys(Key.Key_Return, "1,25")
    assert screen.page.problem.isVisible()
    assert column(screen.page.rows, AMOUNT) == ["", "", ""]


def test_a_jackpot_here_has_the_sensor_s_wager_and_suit_but_not_its_stored_meter(context, screen, keys):
    sensor = context.table.jackpots[0]._replace(wager=Decimal(5), suit=Suit.CLUBS)
    choose_saved(context, replace(context.table, jackpots=(sensor,)))
    keys("213-07")
    assert screen.page.rows.text(0, AMOUNT) == "needs a meter"
    keys(Key.Key_Return, Key.Key_Tab, "25000")
    assert column(screen.page.rows, AMOUNT)[:3] == ["$25,000", "$10,000", "$750"]
    assert column(screen.page.rows, CHIPS)[:2] == ["Call the floor", "10 × $1,000"]
    assert screen.page.rows.text(0, EXAMPLE).count("♣") == 3
    assert '"for 1"' in screen.page.facts.text()


def test_a_house_jackpot_has_its_posted_prize(context, screen, keys):
    choose_saved(context, replace(context.table, jackpot_type=JackpotType.HOUSE))
    keys("213-07")
    assert screen.page.rows.text(0, AMOUNT) == "$25,000"


def test_another_jackpot_waits_for_a_meter(screen, keys):
    keys("7CL-E01")
    assert screen.page.rows.text(0, AMOUNT) == "needs a meter"
    keys(Key.Key_Return, "2", Key.Key_Tab, "$9,000")
    assert column(screen.page.rows, AMOUNT)[:2] == ["$9,000\nenvy $500", "$1,000"]


def test_the_table_s_maximum_shows_in_the_amounts(context, screen):
    choose_saved(context, replace(context.table, max_payout=MaxPayout(Decimal(200))))
    assert column(screen.page.rows, AMOUNT) == ["$200", "$100", "$40"]
    assert "at most $200 a hand" in screen.page.notes.text()


def test_in_a_washington_card_room_the_lawful_maximum_shows(context, screen):
    table = replace(context.table, max_payout=MaxPayout(Decimal(200)), jurisdiction=Jurisdiction.WASHINGTON)
    choose_saved(context, table)
    assert column(screen.page.rows, AMOUNT) == ["$250", "$100", "$40"]
    assert "at most $15,000 a hand" in screen.page.notes.text() and "WAC 230-15-490" in screen.page.notes.text()


def test_a_state_rule_is_marked_as_one(screen, keys):
    keys("aggregate")
    assert "State rule: In a Washington card room an aggregate" in screen.rules.sheet.toPlainText()


def test_a_wager_that_depends_on_play_says_why_it_has_no_odds(screen, keys):
    keys("SB2-02")
    assert screen.page.rows.isColumnHidden(CHANCE)
    assert "no exact figure" in screen.page.notes.text()
    assert "a second PT-FLT-SB2-01" in screen.page.caveat.text()


def test_compare_and_open_another_column(qtbot, screen, keys, counted):
    keys("xtreme")
    qtbot.mouseClick(screen.page.view.buttons[True], LEFT)
    counted()
    grid = screen.page.compared
    assert [grid.text(EDGE, number) for number in (0, 1)] == ["3.24%", "13.39%"]
    assert column(grid, 1)[2:] == ["–", "30 to 1", "20 to 1", "10 to 1", "5 to 1"]
    assert "We call it PT-FLT-213XT-04" in screen.page.notes.text()
    place = grid.visualItemRect(grid.item(2, 3)).center()
    qtbot.mouseClick(grid.viewport(), LEFT, pos=place)
    keys(Key.Key_Return)
    assert (screen.page.paytable.id, screen.page.rows.isVisible()) == ("PT-FLT-213XT-03", True)


def test_a_house_paytable_is_marked_and_its_name_stays_text(context, screen, keys):
    approved = context.library.paytable(RIDE_FREE_WA, "PT-FLT-LL-03")
    context.library.save_paytable(house_paytable(approved, "<b>Ours", approved.rows[1:]))
    context.library_changed.emit()
    keys("ours")
    assert screen.page.title.text() == "Lucky Ladies · <b>Ours"
    assert "house paytable, not from the approved rules" in screen.page.caveat.text()
    assert "house paytable" in screen.found.currentItem().text()


def test_rules_by_search_and_by_button(qtbot, screen, keys):
    keys("rescue")
    assert (screen.rules.isVisible(), screen.rules.title.text()) == (True, "Player's Edge 21 rules")
    assert screen.rules.sheet.verticalScrollBar().value() > 0
    keys(Key.Key_Escape, Key.Key_Down)
    assert screen.page.paytable.id == "PT-FLT-SB2-01"
    qtbot.mouseClick(screen.page.rules_button, LEFT)
    assert "› Silver Stack" in screen.rules.sheet.toPlainText()


def test_a_click_in_the_list_and_a_search_that_finds_nothing(qtbot, screen, keys):
    qtbot.mouseClick(screen.found.viewport(), LEFT, pos=screen.found.visualItemRect(screen.found.item(4)).center())
    assert screen.page.paytable.id == "PT-FLT-TOP3-01"
    qtbot.keyClick(screen.found, Key.Key_F, Qt.KeyboardModifier.ControlModifier)
    keys("baccarat", Key.Key_Down, Key.Key_Return)
    assert screen.nothing.isVisible()


def test_another_screen_sends_a_paytable(context, window):
    screen = window.go("lookup", context.library.paytable(GAMES["lucky-ladies"], "LL/JP 7"))
    assert "$10" in column(screen.page.rows, PAYS)
    assert "Our ruling: LL/JP 7, 8 and 9" in screen.page.notes.text()
    assert window.go("lookup").page.paytable.id == "LL/JP 7"


def test_every_kind_of_paytable_has_an_example_for_each_row(context, screen):
    for paytable in {each.kind: each for game in GAMES.values() for each in context.library.paytables(game)}.values():
        screen.opened(paytable)
        screen.page.rows.grab()
        assert len(list(filter(None, screen.page.rows.examples))) == len(paytable.rows)


def test_the_pay_card_is_saved(qtbot, screen, dialogs, tmp_path):
    dialogs.answer(tmp_path / "card.pdf")
    qtbot.mouseClick(screen.printing.save_button, LEFT)
    assert "PT-FLT-SB1-01" in PdfReader(tmp_path / "card.pdf").pages[0].extract_text()


def lit_row(screen):
    rows = screen.page.rows
    return [rows.text(each.row(), HAND) for each in rows.selectionModel().selectedRows()]


def test_a_call_lights_its_row_and_leaves_nothing_to_the_next_search(qtbot, context, window, screen, keys):
    context.choose_table("players-edge-21")
    keys("five card 21 $35")
    rows = screen.page.rows
    assert (screen.answer.words, lit_row(screen)) == (["Main", "Pay $52.50"], ["5-Card 21"])
    assert (screen.page.wager.amount, rows.text(rows.currentRow(), AMOUNT)) == (35, "$52.50")
    qtbot.waitUntil(lambda: rows.viewport().rect().contains(rows.visualRect(rows.currentIndex()).center()))
    went = []
    context.going.disconnect(window.go)
    context.going.connect(lambda *sent: went.append(sent))
    qtbot.mouseClick(screen.to_calculator, LEFT)
    qtbot.keyClick(screen.box, Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    assert went == [("calculator", "five card 21 $35")] * 2
    keys(Key.Key_Escape, "777")
    assert (screen.page.wager.amount, lit_row(screen)) == (None, [])
    keys(Key.Key_Escape, "bonus 21")
    assert (screen.page.wager.amount, lit_row(screen), screen.strip.isVisible()) == (5, [], False)


def test_a_call_s_meter_goes_in_the_box_for_that_search_alone(screen, keys):
    keys("Qh Qh, dealer Ac Kd, ladies jackpot, meter 31,482.17")
    assert (screen.answer.words[1], screen.page.meter.amount) == ("Pay $3,148.21", Decimal("31482.17"))
    keys(Key.Key_Escape, "ladies jackpot")
    assert screen.page.meter.amount is None


def test_a_half_typed_word_has_no_amount_until_enter(screen, keys):
    keys("suited 20 $10 he")
    assert (screen.answer.words, lit_row(screen), screen.page.wager.amount) == ([], [], None)
    keys(Key.Key_Return)
    assert (screen.answer.words[1], lit_row(screen)) == ("Pay $90", ["Suited 20"])


def test_another_game_s_hand_is_marked_and_has_no_amount(screen, keys):
    keys("boat $10")
    assert (screen.answer.words, screen.page.badge.text()) == (["Not at this table"], "Another game: Daredevil Poker")
    assert (lit_row(screen), any(column(screen.page.rows, AMOUNT))) == (["Full House"], False)
    assert not screen.to_calculator.isVisible()
