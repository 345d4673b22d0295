from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLineEdit

from dealerpad.engine.games import GAMES, LUCKY_LADIES, PLAYERS_EDGE_21, RIDE_FREE_WA
from dealerpad.engine.wagers import Wager
from dealerpad.files.tables import read_table
from dealerpad.layout.spots import wager_spot
from tests.layout.aim import point_of
from tests.ui.screens.tables.pit_boss import CONTROL, click, drop_down, picking, select, words_in

EVERYTHING = """
name: Pit <b>2</b> & co
game: lucky-ladies
decks: 8
limits: {min: 10, max: 1500, side-min: 2, side-max: 50}
options: {surrender: true, hit-soft-17: false, resplit-aces: false, blackjack-pays: 6 to 5,
  double-on: 9-11, double-after-split: false}
jurisdiction: nevada
house-rules: {over-limit: to-limit, missed-peek: dead-round, unwanted-card: take-back}
paytables: {lucky-ladies: PT-FLT-LL-01}
max-payout: {amount: 5000, per: round}
smallest-chip: 0.50
rounding: up
jackpot-winners: share
jackpots:
  - {paytable: PT-BJS-213-07, wager: 5, meter: 31250.75, seed: 12000, suit: hearts, contribution: 12.5%}
floor-call: 750
reminders: {tax-form: 1200, tax-form-odds: 250, dispute: 400}
"""
TYPED = {
    "name": "Pit <b>2</b> & co",
    "limits/min": "10",
    "limits/max": "$1,500",
    "limits/side-min": "2",
    "limits/side-max": "50",
    "max-payout": "5000",
    "smallest-chip": ".5",
    "jackpots/1/meter": "31,250.75",
    "jackpots/1/seed": "12000",
    "jackpots/1/wager": "5",
    "jackpots/1/contribution": "12.5%",
    "floor-call": "750",
    "reminders/tax-form": "1200",
    "reminders/tax-form-odds": "250",
    "reminders/dispute": "400",
}
CHOSEN = {
    "decks": "8 decks",
    "options/blackjack-pays": "6 to 5",
    "max-payout/per": "Per round",
    "rounding": "Round up",
    "options/double-on": "hard 9, 10 or 11",
    "over-limit": "To the limit only",
    "house-rules/missed-peek": "Dead round",
    "house-rules/unwanted-card": "Take the card back",
    "jackpot-winners": "Share",
    "jackpots/1/suit": "Hearts",
}


def test_every_setting_reaches_the_felt_and_the_saved_table(user):
    click(user.tables.new_button)
    user.choose("game", "Lucky Ladies")
    user.toggle("paytables/lucky-ladies", picking("PT-FLT-LL-01"))
    user.add_sensor("PT-BJS-213-07")
    user.choose("jurisdiction", "Nevada")
    for key, text in TYPED.items():
        user.fill(key, text)
    for key, words in CHOSEN.items():
        user.choose(key, words)
    for option in ("surrender", "hit-soft-17", "resplit-aces", "double-after-split"):
        user.toggle(f"options/{option}")
    wanted = read_table(EVERYTHING)
    assert user.editor.felt.shown.table == wanted
    click(user.editor.use_button)
    assert user.saved == {wanted.name: wanted} and user.window.context.table == wanted
    assert user.tables.heading.text() == wanted.name and "In use" in user.tables.hint.text()


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_a_built_in_table_is_edited_as_a_copy_and_fits_a_small_display(user, game):
    user.window.context.set_preferences(large_text=game.key == "lucky-ladies")
    built_in = user.library.table(game.key)
    user.edit(game.title)
    for page in user.editor.pages:
        user.turn_to(user.editor.tabs, page)
        controls = [each for kind in (QLineEdit, QComboBox, QAbstractButton) for each in page.findChildren(kind)]
        assert all(each.accessibleName() or each.text() for each in controls if each.isVisible())
        assert words_in(page) and not page.area.horizontalScrollBar().maximum()
    assert user.screen.width() <= 1366 and user.screen.height() <= 706
    user.save()
    (copy,) = user.saved.values()
    assert copy.name == f"Our {game.title}" and user.library.table(game.key) == built_in
    assert (copy.paytables, copy.jackpots, copy.limits) == (built_in.paytables, built_in.jackpots, built_in.limits)


def test_a_table_is_set_up_by_keys_alone(user):
    def take_the_second(chooser):
        for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
            QTest.keyClick(chooser.focusWidget(), key)

    user.press(Qt.Key.Key_N, CONTROL)
    user.type("Keys\t\t8\t\t ")
    user.press(Qt.Key.Key_Tab, CONTROL)
    user.type("15\t400")
    user.press(Qt.Key.Key_Tab, CONTROL)
    user.dialogs.answer(take_the_second)
    user.type(" ")
    user.press(Qt.Key.Key_Return, CONTROL)
    table = user.window.context.table
    assert (table.name, table.decks, table.options.surrender) == ("Keys", 8, True)
    assert (table.limits.min, table.limits.max) == (15, 400)
    assert [each.id for each in table.paytables.values()] == ["PT-FLT-SB1-02"]


def test_the_chooser_shows_pays_and_edges_and_refuses_the_wrong_decks(user, qtbot):
    def look(chooser):
        select(chooser.browser.list, "PT-FLT-LL-03")
        assert "Any 20: 4 to 1" in chooser.browser.view.text() and not chooser.yes.isEnabled()
        assert "approved for 6 to 8 decks, and this table has 4" in chooser.problem.text()
        assert "change the decks" in chooser.problem.text()
        QTest.keyClick(chooser.browser.list, Qt.Key.Key_Return)
        assert chooser.isVisible()
        chooser.reject()

    def see_the_edge(chooser):
        select(chooser.browser.list, "PT-FLT-LL-03")
        qtbot.waitUntil(lambda: not chooser.browser.counter.is_counting)
        assert "24.71%" in chooser.browser.verdict.text() and "24.71%" in chooser.browser.list.currentItem().text()
        click(chooser.yes)

    click(user.tables.new_button)
    user.choose("decks", "4 decks")
    user.toggle("paytables/lucky-ladies", look)
    assert not user.table.paytables and not user.setting("paytables/lucky-ladies").box.isChecked()
    user.choose("decks", "6 decks")
    user.toggle("paytables/lucky-ladies", see_the_edge)
    assert user.paytable_id("lucky-ladies") == "PT-FLT-LL-03"


def test_a_click_on_the_felt_changes_that_wagers_paytable(user):
    user.edit("Ride Free (Nevada)")
    felt = user.editor.felt
    words_in(felt)
    user.dialogs.answer(picking("PT-FLT-SB1-03"))
    click(felt, point_of(felt, wager_spot(4, Wager.HEDGE_22)))
    assert user.paytable_id("hedge-22") == "PT-FLT-SB1-03"


def test_fewer_decks_say_what_must_change_and_can_be_declined(user):
    def refit(dialog):
        assert "PT-FLT-TOP3-01 is approved for 4 to 8 decks" in words_in(dialog)
        assert dialog.rows[Wager.LUCKY_LADIES].view.paytable.id == "PT-FLT-LL-01"
        drop_down(dialog.rows[Wager.JACKPOT_2].choice, "PT-BJS-LL-26")
        click(dialog.yes)

    user.edit("Ride Free (Washington)")
    before = user.table
    user.dialogs.answer(False, refit)
    user.choose("decks", "2 decks")
    assert user.table == before and user.setting("decks").choice.value == 6
    user.choose("decks", "2 decks")
    assert (user.table.decks, user.paytable_id("top-3"), user.paytable_id("lucky-ladies")) == (2, None, "PT-FLT-LL-01")
    assert [(each.paytable.id, each.meter) for each in user.table.jackpots] == [("PT-BJS-LL-26", 50000)]
    top_3 = user.setting("paytables/top-3")
    assert not top_3.box.isEnabled() and "4 to 8 decks, and this table has 2" in top_3.hint.text()
    user.save()
    assert user.saved


@pytest.mark.parametrize("game", [RIDE_FREE_WA, LUCKY_LADIES, PLAYERS_EDGE_21], ids=repr)
def test_no_number_of_decks_is_a_dead_end(user, game):
    user.edit(game.title)
    for decks in reversed(game.decks):
        user.dialogs.answer(lambda dialog: click(dialog.yes))
        user.choose("decks", f"{decks} deck")
        user.dialogs.answers.clear()
        assert user.table.decks == decks
        assert all(key.endswith("suit") for key in user.editor.open_table.problems)


def test_two_decks_turn_off_the_super_bonus_and_match_down_needs_match_up(user):
    def refit(dialog):
        assert "The Super Bonus is not offered with 2 decks" in words_in(dialog)
        drop_down(dialog.rows[Wager.MATCH_UP].choice, "Take it off")
        assert not dialog.yes.isEnabled() and "only together with Match-Up" in dialog.problem.text()
        drop_down(dialog.rows[Wager.MATCH_DOWN].choice, "Take it off")
        click(dialog.yes)

    user.edit("Player's Edge 21")
    user.toggle("options/super-bonus")
    user.dialogs.answer(refit)
    user.choose("decks", "2 decks")
    option = user.setting("options/super-bonus")
    assert not option.box.isChecked() and not option.box.isEnabled() and "2 decks" in option.hint.text()
    assert not user.table.paytables and not user.editor.jackpots.add_button.isEnabled()


@pytest.mark.parametrize(
    ("title", "wager", "needed"), [("Lucky Ladies", "top-3", "21+3"), ("Player's Edge 21", "match-down", "match-up")]
)
def test_a_wager_cannot_stand_without_the_one_that_it_needs(user, title, wager, needed):
    user.edit(title)
    user.toggle(f"paytables/{needed}", False)
    assert user.paytable_id(wager) and user.setting(f"paytables/{needed}").box.isChecked()
    user.toggle(f"paytables/{needed}", True)
    user.toggle(f"paytables/{wager}")
    assert user.paytable_id(wager) is None and user.paytable_id(needed) is None
    assert f"only together with {Wager(needed).label}" in user.setting(f"paytables/{wager}").hint.text()


def test_the_ante_paytable_follows_the_minimum_both_ways(user):
    def too_soon(chooser):
        select(chooser.browser.list, "PT-FLT-AW-02")
        assert not chooser.yes.isEnabled() and "change the minimum" in chooser.problem.text()
        chooser.reject()

    user.edit("Daredevil Poker")
    limits = user.editor.limits
    user.change_paytable("paytables/ante", too_soon)
    user.fill("limits/min", "7")
    assert "No other Ante paytable fits" in words_in(limits) and not limits.ante_button.isVisible()
    user.save()
    assert not user.saved and "$5 steps" in user.editor.problem.text()
    for minimum, ante in (("3", "PT-FLT-AW-02"), ("10", "PT-FLT-AW-01")):
        user.fill("limits/min", minimum)
        user.dialogs.answer(lambda chooser: click(chooser.yes))
        click(limits.ante_button)
        assert user.paytable_id("ante") == ante and not user.editor.open_table.problems


def test_sensors_are_two_at_most_of_one_type_and_need_their_amounts(user):
    user.edit("Player's Edge 21")
    user.add_sensor("PT-BJS-PE-MM-02")
    page = user.editor.jackpots
    assert not page.add_button.isEnabled() and "two jackpot sensors at most" in page.add_hint.text()
    assert "do not let one table mix" in words_in(page)
    user.dialogs.answer(True)
    click(page.remove_buttons[Wager.JACKPOT_1])
    user.save()
    assert not user.saved and "Type the meter" in user.editor.problem.text()
    user.type("8000\t9000")
    assert "below its seed" in user.setting("jackpots/1/meter").problem
    user.fill("jackpots/1/seed", "")
    user.fill("jackpots/1/contribution", "lots")
    assert "must name its seed" in words_in(page)
    user.choose("jackpot-type", "House")
    user.save()
    (table,) = user.saved.values()
    assert [(each.paytable.id, each.meter, each.seed) for each in table.jackpots] == [("PT-BJS-PE-MM-02", 8000, None)]
    assert table.jackpot_name == "Bonus Jackpot"


def test_nevada_has_no_jackpots_and_a_change_of_game_asks_first(user):
    user.edit("Lucky Ladies")
    user.fill("jackpots/1/meter", "x")
    user.dialogs.answer(False, True)
    user.choose("game", "Nevada")
    assert user.table.jackpots and user.setting("game").choice.currentText() == "Lucky Ladies"
    user.choose("game", "Nevada")
    assert not user.table.paytables and not user.editor.open_table.draft.typed and user.table.limits.max == 300
    assert not user.editor.jackpots.add_button.isEnabled() and "no jackpots" in user.editor.jackpots.add_hint.text()


def test_what_is_wrong_stays_as_typed_and_saving_goes_to_it(user):
    user.edit("Ride Free (Washington), beginner")
    user.choose("jurisdiction", "Nevada")
    for key, text, why in (
        ("reminders/dispute", "", "Type the dispute amount"),
        ("limits/max", "1,25", "ambiguous"),
        ("limits/min", "500", "above its maximum"),
        ("name", "", "Give the table a name"),
        ("name", "lucky  LADIES", "A built-in table is already named"),
    ):
        user.fill(key, text)
        user.setting("jackpot-type")
        user.save()
        field = user.editor.settings[key].field
        assert not user.saved and why in user.editor.problem.text()
        assert field.isVisible() and field.text() == text and user.editor.focusWidget() is field
        assert "to fix" in user.editor.tabs.tabText(user.editor.tabs.currentIndex())


def test_retyping_the_maximum_keeps_it_per_round(user):
    user.edit("Ride Free (Nevada)")
    user.fill("max-payout", "5000")
    user.choose("max-payout/per", "Per round")
    user.fill("max-payout", "2500")
    assert (user.table.max_payout.amount, user.table.max_payout.per) == (Decimal(2500), "round")
