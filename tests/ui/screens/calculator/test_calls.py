"""A floor call in the window: typed as it was spoken, or clicked in with what is unknown left unknown."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from dealerpad.cli.main import main
from dealerpad.files.disputes import read_dispute
from dealerpad.files.hand_notation import write_cards
from dealerpad.layout.layout import PartCard
from tests.ui.menus import submenu
from tests.ui.screens.calculator.supervisor import Supervisor
from tests.ui.screens.disputes.test_disputes import text_of


def tags(user):
    seats = user.screen.felt.shown.seats
    bets = [bet for seat in seats for bet in (*seat.bets.values(), *(hand.bet for hand in seat.hands))]
    return [bet.tag.text for bet in bets if bet.tag]


@pytest.mark.parametrize(
    ("table", "call", "amount"),
    [
        ("lucky-ladies", "twenty against nineteen, twenty-five dollars", "Pay $25"),
        ("lucky-ladies", "20 dealer 19", "Pays even money"),
        ("lucky-ladies", "5h 6h 7h top 3 $5", "Pay $900"),
        ("ride-free-wa", "dealer 22 same color, hedge 22 $10", "Pay $200"),
        ("players-edge-21", "2s 3h 4d 5c 7s $35", "Pay $52.50"),
        ("daredevil-poker", "5h 6h 7h 8h 2d kd qd straight flush $15", "Pay $900"),
        ("daredevil-poker", "six red cards prime 7 $5", "Pay $20"),
    ],
)
def test_the_line_keeps_the_call_and_says_it_back(window, table, call, amount):
    user = Supervisor(window, table)
    user.type(call)
    assert (user.amount, user.box.text()) == (amount, call)
    assert user.prompt.startswith("Understood: ")


def test_each_amount_goes_to_the_wager_beside_it(window):
    user = Supervisor(window, "ride-free-wa")
    user.type("10s 9d vs 10c 8h $25 main $10 hedge")
    assert user.rows == ["Main · $25: Pay $25", "Hedge 22 · $10: Take $10"]


def test_the_amount_is_the_largest_type_with_the_chips_reason_rule_and_assumptions_under_it(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("blackjack on $35")
    QTest.qWait(1)
    panel = user.panel
    others = [each for each in window.findChildren(QLabel) if each.isVisible() and each is not panel.amount]
    assert panel.amount.fontInfo().pixelSize() > max(each.fontInfo().pixelSize() for each in [*others, user.box])
    under = [panel.amount, panel.chips, panel.reason, panel.source, panel.assumed]
    assert all(each.isVisible() for each in under) and under == sorted(under, key=lambda each: each.y())
    assert "no blackjack" in panel.assumed.text() and user.amount == "Pay $52.50"


@pytest.mark.parametrize("word", ["doubled", "hedge", "surrender"])
def test_no_amount_shows_while_a_word_is_half_typed(window, word):
    user = Supervisor(window, "ride-free-wa")
    user.type("20 vs 19 $25 ")
    assert (user.amount, tags(user)) == ("Pay $25", ["Pay $25"])
    user.type(word[:2])
    assert (user.amount, tags(user), user.problem) == (None, [], "")
    assert user.screen.felt.shown.dealer_call == "19"


@pytest.mark.parametrize("way", ["click", "key"])
def test_the_question_that_decides_is_answered_by_a_click_or_a_key(window, way):
    user = Supervisor(window, "lucky-ladies")
    user.type("K-Q ladies $10")
    assert (user.amount, list(user.choices)) == ("At least $40", ["Yes: Pay $90", "No: Pay $40"])
    assert [laid.card for laid in user.screen.felt.shown.seats[0].hands[0].cards] == [PartCard(13), PartCard(12)]
    if way == "click":
        user.click(user.choices["Yes: Pay $90"])
    else:
        user.press(Qt.Key.Key_1, Qt.KeyboardModifier.AltModifier)
    assert user.amount == "Pay $90" and user.box.text().startswith("K-Q ladies $10") and not user.choices
    user.control("Z")
    assert user.amount == "At least $40"


def test_a_call_that_reads_two_ways_has_no_amount_until_one_is_chosen(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("trips $5")
    assert user.amount is None and len(user.choices) == 2
    user.click(next(button for words, button in user.choices.items() if "Top 3" in words))
    assert user.amount == "Pay $450"


def test_two_clicked_queens_of_hearts_are_at_least_their_pay(window):
    user = Supervisor(window, "lucky-ladies")
    user.pick("qh qh")
    user.bet("lucky-ladies", 5, 5)
    assert user.amount == "At least $1,250"
    user.click(user.choices["Yes: Pay $10,000"])
    assert user.amount == "Pay $10,000"


@pytest.mark.parametrize(
    ("table", "clicks", "wager", "amount"),
    [
        ("lucky-ladies", "20 dealer 19", "main", "Pay $5"),
        ("lucky-ladies", "bj", "main", "Pay $7.50"),
        ("lucky-ladies", "8 8 dealer 8", "21+3", "Pay $100"),
        ("lucky-ladies", "kh 9 dealer 10 8", "main", "Pay $5"),
        ("ride-free-wa", "5 6 double 9 dealer 18", "main", "Pay $10"),
        ("ride-free-wa", "8 8 split 19 17 dealer 18", "main", "Pay $5"),
        ("players-edge-21", "2s 3h 4d 5c 7s", "main", "Pay $7.50"),
        ("daredevil-poker", "play a a won", "ante", "Pay $15"),
    ],
)
def test_clicks_give_ranks_and_totals_and_no_card_is_the_dealers_unasked(window, table, clicks, wager, amount):
    user = Supervisor(window, table)
    user.pick(clicks)
    user.bet(wager, 5)
    assert user.amount == amount


def test_the_dealer_keeps_the_cards_until_the_player_is_chosen(window):
    user = Supervisor(window, "lucky-ladies")
    user.pick("dealer 6h 4c 9d player ks qs")
    assert (write_cards(user.round.dealer), write_cards(user.round.seats[0].cards)) == ("6h 4c 9d", "Ks Qs")
    assert "K♠ Q♠" in user.box.text()


def test_a_hand_is_chosen_by_its_name(window):
    user = Supervisor(window, "daredevil-poker")
    menu = user.entry.pad.menu
    menu.aboutToShow.emit()
    odds = submenu(menu, "Odds")
    next(action for action in odds.actions() if action.text() == "Full House").trigger()
    assert user.amount == "Pays 5 to 1" and user.screen.felt.shown.seats[0].hands[0].call == "Full House"
    user.click(user.choices["$10"])
    assert user.amount == "Pay $50"


def test_a_wagers_box_changes_only_its_amount_in_the_line(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("he has 20 against 19, $20")
    user.fill(user.entry.bets.fields["main"], "35")
    assert (user.box.text(), user.amount) == ("he has 20 against 19, $35", "Pay $35")


@pytest.mark.parametrize("way", ["home", "enter", "escape", "another screen"])
def test_a_new_question_starts_clean_and_the_old_one_is_a_step_back(window, way):
    user = Supervisor(window, "lucky-ladies")
    user.type("ks qh ladies $10")
    assert user.amount == "Pay $40"
    if way in ("enter", "escape"):
        user.type("\n" if way == "enter" else "\x1b")
    else:
        home = window.go("home")
        user.click(home.look_up if way == "home" else window.bar.tabs["calculator"])
    user.type("qh qh")
    assert user.box.text() == "qh qh" and "$" not in user.amount and not user.round.seats[0].bets
    for _ in range(2):
        if user.box.text() != "ks qh ladies $10":
            user.control("Z")
    assert user.amount == "Pay $40"


def test_a_meter_goes_with_the_call_that_it_was_given_for(window):
    user, call = Supervisor(window, "lucky-ladies"), "qh qh dealer ac kd ladies jackpot"
    user.type(call + " meter 31,482.17")
    assert user.amount == "Pay $3,148.21"
    user.type("\b" * len(" meter 31,482.17"))
    assert user.amount == "10% of the meter"
    user.fill(user.panel.meter.field, "20000")
    assert user.amount == "Pay $2,000"
    user.type("\n\n" + call)
    assert user.amount == "10% of the meter"


def test_typing_over_an_unsaved_dispute_asks_first(window, dialogs):
    user = Supervisor(window, "lucky-ladies")
    user.type("20 vs 19 $25")
    user.control("D")
    user.type("20\n\n")
    dialogs.answer(False)
    user.type("1")
    assert user.box.text() == "20 vs 19 $25" and "owed $5" in user.side.dispute.conclusion.text()


def test_at_a_pause_the_side_wagers_that_the_cards_would_win_are_listed(window, qtbot):
    user = Supervisor(window, "lucky-ladies")
    user.type("Ks Qs")
    qtbot.waitUntil(lambda: "Lucky Ladies: would pay 9 to 1 if bet" in user.rows)


def test_what_the_dealer_paid_goes_into_the_dispute_and_leaves_with_its_words(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("20 vs 19 $25, dealer paid $20")
    assert user.amount == "Pay $25"
    for _ in "dealer paid $20":
        user.press(Qt.Key.Key_Backspace)
    assert not user.screen.session.draft.dispute.given
    user.type("dealer paid $10")
    assert "owed $15" in user.panel.options_off.text()
    user.control("D")
    assert user.side.dispute.conclusion.text() == "The player is owed $15."
    user.fill(user.dispute_row("main").amount, ".50")
    assert user.side.dispute.conclusion.text() == "The player is owed $14.50."
    assert "$15" not in user.side.dispute.remarks.text()
    user.control("D")
    assert "$15" not in user.panel.options_off.text()


def test_a_call_is_saved_reopened_and_printed_with_its_unknowns_left_unknown(window, home, tmp_path):
    user = Supervisor(window, "lucky-ladies")
    user.type("K-Q vs 19, main $25, ladies $10")
    user.control("D")
    user.fill(user.dispute_row("main").amount, "20")
    assert user.side.dispute.conclusion.text() == "The player is owed $5."
    user.control("S")
    (path,) = (home / "disputes").iterdir()
    assert not read_dispute(path).round.cards and "format: 2" in path.read_text(encoding="utf-8")
    user.control("N")
    user = Supervisor(window, payload=path)
    assert user.box.text() == "K-Q vs 19, main $25, ladies $10"
    assert main(["report", str(path), "-o", str(tmp_path / "report.pdf")]) == 0
    page = " ".join(text_of(tmp_path / "report.pdf").split())
    assert all(words in page for words in ("K-Q vs 19", "owed $5", "$40", "$90", "suited?"))
    assert not set("♠♥♦♣") & set(page) and "50,000" not in page


def test_a_call_with_unsaid_cards_is_not_handed_to_the_trainer(window, dialogs):
    user = Supervisor(window, "lucky-ladies")
    user.type("20 vs 19 $25")
    user.click(user.screen.toolbar.trainer_button)
    assert "unsaid" in dialogs.shown[-1] and window.screen_key == "calculator"


def test_a_call_follows_a_change_of_table(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("19 dealer 22 $25")
    assert user.amount == "Pay $25"
    window.context.choose_table("ride-free-nv")
    assert user.amount == "Push"


def test_a_second_total_is_the_dealers_and_a_click_that_would_spoil_the_line_is_not_taken(window):
    user = Supervisor(window, "lucky-ladies")
    user.pick("18 bust")
    user.bet("main", 25)
    assert user.amount == "Pay $25"
    line = user.box.text()
    user.pick("19")
    assert (user.amount, user.box.text()) == ("Pay $25", line) and user.fault
