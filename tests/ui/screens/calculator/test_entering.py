import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from dealerpad.engine.games import GAMES
from dealerpad.engine.wagers import Wager
from dealerpad.files.hand_notation import read_card, read_cards, write_cards, write_hand
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from tests.ui.screens.calculator.supervisor import Supervisor

SPLIT_ON_22 = [
    "Main, hand 1 · $25: Push",
    "Main, hand 2: Push",
    "Hedge 22 · $5: Pay $100",
    "Silver Stack · $5: Pay $50",
]
SEVEN = "ah ad qd 9c 7s 4d 2c"
DEALERS_SEVEN = "as ac 9s 7c 3s 2h 5d"


@pytest.mark.parametrize(
    ("table", "keys", "rows"),
    [
        ("ride-free-wa", "8s 8d split, 8s 3c double kh, 8d kd, dealer 6h th 6d\t25\t5\t5", SPLIT_ON_22),
        ("lucky-ladies", "as kd vs 9c 8d $25", ["Main · $25: Pay $37.50"]),
        ("lucky-ladies", "5s 6d double for $10, 9h vs 9c 8d main $25", ["Main · $25: Pay $35"]),
        ("players-edge-21", "2s 3d 4h 5c 7d $10", ["Main · $10: Pay $15"]),
        ("players-edge-21", "5h 6c double 2d rescue vs kd $10", ["Main · $10: Take $10"]),
        ("players-edge-21", "kh 6c surrender vs kd $10", ["Main · $10: Take $5"]),
    ],
)
def test_a_round_is_typed_straight_away(window, table, keys, rows):
    user = Supervisor(window, table)
    user.type(keys)
    assert [row for row in user.rows if "if bet" not in row] == rows


@pytest.mark.parametrize("table", ["ride-free-wa", "ride-free-nv"])
def test_ride_free_by_picker_and_chips(window, table):
    user = Supervisor(window, table)
    user.pick("8s 8d split 3c double kh kd dealer 6h th 6d")
    user.click(user.entry.bets.chips[25])
    user.bet("hedge-22", 5)
    user.bet("silver-stack", 5)
    assert user.rows == SPLIT_ON_22
    assert (user.amount, user.panel.paytable.lit) == ("Pay $100", "Dealer 22 (Same Color)")
    assert "20 to 1" in user.panel.reason.text() and "Appendix A" in user.panel.source.text()
    assert user.panel.total.text() == "Seat 1 in all: pay $150"
    assert user.prompt == "All the cards are in"


def test_lucky_ladies_by_picker_with_insurance(window):
    user = Supervisor(window, "lucky-ladies")
    assert not user.entry.bets.fields[Wager.INSURANCE].isEnabled()
    user.pick("9s 7d stand ah kh")
    user.bet("main", 5, 5)
    user.bet("insurance", 5)
    assert user.rows == ["Main · $10: Take $10", "Insurance · $5: Pay $10"]


def test_players_edge_by_picker_has_no_tens(window):
    user = Supervisor(window, "players-edge-21")
    assert set(user.entry.picker.unavailable) == set(read_cards("ts th td tc"))
    user.pick("6d ts")
    assert "no 10s" in user.fault
    user.pick("7d 8d 9d")
    user.bet("main", 5, 5)
    assert (user.amount, user.fault) == ("Pay $30", "")
    assert "not a printed rule" in user.panel.rulings.text()


@pytest.mark.parametrize("way", ["type", "pick"])
def test_daredevil_needs_the_kicker_on_play(window, way):
    user = Supervisor(window, "daredevil-poker")
    getattr(user, way)(f"{SEVEN} play ah ad dealer {DEALERS_SEVEN}")
    user.click(user.entry.bets.chips[5])
    assert user.round.seats[0].bets == {Wager.ANTE: 5, Wager.ODDS: 5}
    assert user.rows[0] == "Ante · $5: Take $5"
    assert read_card("as") in user.entry.picker.unavailable
    user.touch(Spot(Area.DONT_PLAY, 1, card=0))
    assert write_cards(user.round.seats[0].play) == "Ah Ad Qd"
    assert user.rows[0].startswith("Ante · $5: Pay")


def test_daredevil_cards_can_be_entered_as_they_lie(window):
    user = Supervisor(window, "daredevil-poker")
    user.pick("play ah ad qd player 9c 7s 4d 2c as")
    assert (write_cards(user.round.seats[0].play), len(user.round.seats[0].cards)) == ("Ah Ad Qd", 7)
    assert write_cards(user.round.dealer) == "As"


def test_cards_alone_say_what_they_would_pay_and_what_is_awaited(window):
    user = Supervisor(window, "ride-free-wa")
    user.pick("qh qh dealer")
    assert user.prompt == "Next: the dealer's up-card"
    assert user.screen.felt.lit == (Spot(Area.DEALER),)
    assert "21+3: needs the up-card" in user.rows
    user.pick("6s")
    assert user.amount == "Would pay 125 to 1"
    assert not user.panel.warnings.isVisible()
    user.ask_about("lucky-ladies")
    user.click(user.entry.bets.chips[5])
    assert user.amount == "Pay $625"


def test_a_jackpot_shows_the_award_and_reminds_of_the_floor_and_the_tax_form(window):
    user = Supervisor(window, "ride-free-wa")
    user.pick("as as dealer as")
    user.click(user.entry.bets.sensors[Wager.JACKPOT_1])
    assert user.amount == "100% of the meter" and "Call the floor" in user.panel.warnings.text()
    user.fill(user.panel.meter.field, "25000")
    assert user.amount == "Pay $25,000"
    assert "Call the floor" in user.panel.warnings.text() and "W-2G" in user.panel.warnings.text()


def test_a_resplit_with_a_hand_that_stands_short(window):
    user = Supervisor(window, "lucky-ladies")
    user.pick("dealer 6h player 8s 8d split 8h split 5c")
    assert user.prompt == "Next: hand 1 hits 13. If not, click Stand"
    user.pick("stand kd stand 2c 9s stand")
    assert [write_hand(hand) for hand in user.round.seats[0].split] == ["8s 5c", "8h Kd", "8d 2c 9s"]
    assert user.prompt == "Next: the dealer's hole card"


def test_a_double_for_less_has_its_own_field(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("$25 5s 6d double 9h vs 9c 8d")
    user.fill(user.entry.bets.double_field, "30")
    assert user.amount is None and "$25 at most" in user.side.blocked.problems.text()
    user.type("\b\b10")
    assert user.amount == "Pay $35"


def test_a_forbidden_move_says_why_whether_clicked_or_typed(window):
    user = Supervisor(window, "ride-free-wa")
    user.pick("8s 9d")
    assert not user.entry.moves["split"].isEnabled()
    user.move("split")
    assert "equal value" in user.fault
    user.type(" surrender")
    assert "does not offer surrender" in user.problem and user.amount is None


@pytest.mark.parametrize("slip", ["9x", "dubbel", "$1.255", "!@%"])
def test_a_slip_stays_in_the_line_and_wipes_nothing(window, slip):
    user = Supervisor(window, "ride-free-wa")
    user.type(f"8s {slip} ")
    assert slip[-1] in user.problem and user.box.text() == f"8s {slip} " and user.amount is None
    user.type("\b" * (len(slip) + 1) + "9d")
    assert (write_hand(user.round.seats[0].hand), user.problem, user.round.seats[0].bets) == ("8s 9d", "", {})


def test_no_amount_shows_while_a_wager_cannot_be_read(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("as kd vs 9c 8d\t10")
    assert user.amount == "Pay $15"
    user.type("x")
    assert user.amount is None and user.screen.felt.shown.seats[0].hands[0].bet.tag is None
    user.type("\b0")
    assert user.amount == "Pay $150"


def test_an_impossible_round_is_lit_and_can_be_mended(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("$10 5s 6d 9h vs as kd")
    assert user.amount is None and "dealer blackjack" in user.side.blocked.problems.text()
    assert user.screen.felt.lit == (hand_spot(1),)
    user.touch(Spot(Area.DEALER, card=1))
    assert user.prompt == "Next: the card to replace K♦"
    user.pick("8d")
    assert user.amount == "Pay $10"


def test_changing_a_split_card_changes_the_pair_that_was_dealt(window):
    user = Supervisor(window, "ride-free-wa")
    user.pick("8s 8d split kc stand")
    user.touch(Spot(Area.HAND, 1, hand=2, card=0))
    user.pick("8h")
    seat = user.round.seats[0]
    assert (write_hand(seat.hand), write_hand(seat.split[1])) == ("8s 8h", "8h")


def test_take_back_undo_and_redo(window):
    user = Supervisor(window, "ride-free-wa")
    user.pick("8s 8d split 3c double kh")
    user.click(user.entry.bets.chips[25])
    whole = user.round
    for _ in range(5):
        user.click(user.entry.back_button)
    assert (write_hand(user.round.seats[0].hand), user.round.seats[0].split) == ("8s 8d", ())
    for _ in range(5):
        user.control("Y")
    assert user.round == whole
    user.click(user.screen.toolbar.new_button)
    assert not user.round.cards
    user.control("Z")
    assert user.round == whole


def test_take_back_takes_apart_a_round_that_was_opened(window):
    user = Supervisor(window, "ride-free-wa")
    user.pick("8s 8d split 3c double kh kd dealer 6h th 6d")
    whole = user.round
    user.control("N")
    user = Supervisor(window, payload=whole)
    for _ in range(10):
        user.click(user.entry.back_button)
    assert not user.round.cards


def test_more_seats_by_the_felt_and_by_key(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("$10 ks qd vs 9c 8d")
    user.touch(wager_spot(4, Wager.MAIN))
    user.type("15\n")
    user.pick("9s 7d")
    assert user.rows == ["Main · $15: Take $15"]
    for _ in range(3):
        user.press(Qt.Key.Key_PageUp)
    assert (user.amount, [seat.number for seat in user.round.seats]) == ("Pay $10", [1, 4])


def test_typing_reaches_the_box_from_a_button_and_the_picker_works_by_keys(window):
    user = Supervisor(window, "ride-free-wa")
    user.entry.picker.setFocus()
    user.press(Qt.Key.Key_Down)
    user.press(Qt.Key.Key_Right)
    user.type("\n")
    user.type("k")
    user.type("d")
    assert write_hand(user.round.seats[0].hand) == "2h Kd"


def test_a_paytable_is_changed_with_its_pays_in_view_and_stays_for_the_next_round(window, dialogs):
    user = Supervisor(window, "ride-free-wa")
    user.type("ks qd vs 6h th 6d hedge $5")

    def choose(dialog):
        before = dialog.view.paytable.id
        user.click(dialog.choices.viewport(), dialog.choices.visualItemRect(dialog.choices.item(1)).center())
        assert dialog.view.paytable.id != before
        user.click(dialog.yes)

    dialogs.answer(choose)
    user.click(user.panel.change_button)
    assert user.panel.paytable.paytable.id == "PT-FLT-SB1-02"
    user.click(user.screen.toolbar.new_button)
    assert user.round.table.paytables[Wager.HEDGE_22].id == "PT-FLT-SB1-02"
    user.click(user.side.table_button)
    assert user.round.table == window.context.table


def test_the_supervisors_path_from_a_cold_start_is_seven_clicks_beyond_the_cards(window):
    home = window.go("home")
    (tile,) = [each for each in home.findChildren(QPushButton) if each.accessibleName().startswith("Look up a payout")]
    QTest.mouseClick(tile, Qt.MouseButton.LeftButton)
    user = Supervisor(window)
    moves, bets = user.entry.moves, user.entry.bets
    side_wagers = [bets.fives[Wager.HEDGE_22], bets.fives[Wager.SILVER_STACK]]
    for step in ["8s 8d", moves["split"], "3c", moves["double"], "kh kd dealer 6h th 6d", bets.chips[25], *side_wagers]:
        (user.pick if isinstance(step, str) else user.click)(step)
    assert user.rows == SPLIT_ON_22
    assert not bets.fives[Wager.HEDGE_22].isVisible()


def test_after_a_chip_typing_goes_back_to_the_cards_and_undo_works_from_a_field(window):
    user = Supervisor(window, "ride-free-wa")
    user.bet("hedge-22", 5)
    user.type(" 8s\t25")
    assert user.round.seats[0].bets == {Wager.HEDGE_22: 5, Wager.MAIN: 25}
    user.control("Z")
    assert (user.round.seats[0].bets, write_cards(user.round.cards)) == ({Wager.HEDGE_22: 5}, "8s")


def test_a_hand_moves_to_another_seat_with_what_was_said_about_it(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("as kd vs 9c 8d $25")
    user.control("D")
    user.type("25")
    user.screen.toolbar.moves[5].trigger()
    assert user.side.dispute.conclusion.text() == "Seat 5: The player is owed $12.50."
    assert [seat.number for seat in user.round.seats] == [5]


def test_it_fits_a_small_laptop_with_large_text_in_every_game(window):
    window.context.set_preferences(large_text=True)
    user = Supervisor(window)
    for table in GAMES:
        window.context.choose_table(table)
        user.control("N")
        user.type("9s 4d double vs 6h" if table != "daredevil-poker" else SEVEN)
        QTest.qWait(1)
        least = user.screen.minimumSizeHint()
        assert least.width() <= 1366 and least.height() <= 660, table
    window.context.set_preferences(large_text=False)
