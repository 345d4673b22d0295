"""The jurisdiction, the house's remedies and what the law says of a setting."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from dealerpad.engine.games import RIDE_FREE_WA
from dealerpad.files.tables import read_table
from dealerpad.floor.tables.unsaved_drafts import UnsavedDrafts
from dealerpad.ui.shared.claims import FileClaim
from tests.ui.screens.tables.pit_boss import click, words_in

OURS = """
name: Pit 4
game: lucky-ladies
jurisdiction: washington
limits: {min: 5, max: 300}
options: {double-on: 10-11, double-after-split: false}
paytables: {lucky-ladies: PT-FLT-LL-03}
max-payout: {amount: 5000, per: round}
jackpot-type: house
jackpot-winners: share
jackpots: [{paytable: PT-BJS-213-07, meter: 25000, seed: 10000, suit: spades}]
house-rules: {over-limit: to-limit, missed-peek: dead-round, short-hand: dead-hand}
"""


@pytest.fixture
def ours(user):
    user.library.save_table(read_table(OURS))
    user.window.context.library_changed.emit()
    user.select("Pit 4")
    return read_table(OURS)


def tabs(user):
    return [user.editor.tabs.tabText(number) for number in range(user.editor.tabs.count())]


def test_the_summary_gives_the_house_rules_and_what_is_unlawful(user, ours):
    words = words_in(user.tables.summary)
    for said in (
        "Washington card room",
        "To the limit only",
        "Double on hard 10 or 11; No double after a split",
        "Missed peek: dead round\nHand dealt short: dead hand",
        "Set at $5,000 per round, but paid up to $15,000",
        "each winner is paid from the whole posted prize",
    ):
        assert said in words
    assert words.count("Unlawful in a Washington card room") == 3


def test_each_unlawful_setting_is_put_right_in_one_click(user, ours):
    user.edit("Pit 4")
    assert [title for title in tabs(user) if "unlawful" in title] == ["Limits (unlawful)", "Jackpots (unlawful)"]
    for key, section in (("max-payout", "490(3)"), ("jackpot-winners", "671(1)(b)"), ("jackpots/1/seed", "671(1)(b)")):
        setting = user.setting(key)
        assert f"WAC 230-15-{section}" in words_in(setting)
        click(setting.law.mend_button)
        assert not setting.law.isVisible()
    assert user.setting("max-payout").field.text() == "$15,000" and "unlawful" not in " ".join(tabs(user))
    user.save()
    lawful = OURS.replace("amount: 5000", "amount: 15000").replace("share", "in-turn").replace("seed: 10000, ", "")
    assert user.saved == {"Pit 4": read_table(lawful)}


def test_the_warning_follows_the_jurisdiction(user, ours):
    user.edit("Pit 4")
    user.choose("jurisdiction", "Not set")
    assert "would be unlawful in a Washington" in words_in(user.setting("max-payout"))
    assert "unlawful" not in " ".join(tabs(user))
    user.choose("jurisdiction", "tribal")
    assert "WAC" not in words_in(user.setting("max-payout"))


def test_an_unlawful_table_is_still_copied_exported_and_kept_whole(user, ours, tmp_path):
    user.dialogs.answer(tmp_path / "pit.yaml")
    click(user.tables.export_button)
    assert read_table(tmp_path / "pit.yaml") == ours
    click(user.tables.copy_button)
    user.fill("name", "Pit 5")
    draft = user.editor.open_table.draft
    user.save()
    assert user.saved["Pit 5"] == replace(ours, name="Pit 5")
    claims = {}
    UnsavedDrafts(user.library, lambda path: claims.setdefault(path, FileClaim(path))).keep(draft, None)
    for claim in claims.values():
        claim.release()
    keeper = UnsavedDrafts(user.library, FileClaim)
    assert keeper.restore() == (draft, None)
    keeper.keep(None, None)


def test_a_change_of_game_keeps_the_house_rules_that_fit(user, ours):
    def errors():
        user.turn_to(user.editor.tabs, user.editor.errors)
        return [each.key.partition("/")[2] for each in user.editor.errors.settings if each.isVisible()]

    user.edit("Pit 4")
    assert errors() == ["dealer-overdrew", "missed-peek", "unwanted-card", "short-hand", "wrong-card"]
    assert user.setting("house-rules/missed-peek").choice.currentText() == "Dead round"
    user.dialogs.answer(True)
    user.choose("game", "Daredevil")
    assert errors() == ["short-hand", "wrong-card", "miscount"]
    table = user.table
    assert (table.jurisdiction, table.over_limit) == ("washington", "to-limit")
    assert table.remedies == {"short-hand": "dead-hand"}
    user.choose("house-rules/short-hand", "No house rule")
    assert user.table.remedies == {} and "usual remedy applies: play on" in words_in(user.editor.errors)


def test_nevadas_rules_in_a_washington_card_room_offer_washingtons(user):
    user.edit("Ride Free (Nevada)")
    user.choose("jurisdiction", "Washington")
    user.dialogs.answer(True)
    user.setting("game").law.mend_button.setFocus()
    user.press(Qt.Key.Key_Return)
    assert (user.table.game, user.table.jurisdiction) == (RIDE_FREE_WA, "washington")


@pytest.mark.parametrize(
    ("title", "where", "is_shown"),
    [
        ("Ride Free (Nevada)", "Not set", True),
        ("Ride Free (Nevada)", "tribal", False),
        ("Lucky Ladies", "Not set", False),
        ("Lucky Ladies", "Nevada", True),
    ],
)
def test_the_dispute_amount_is_nevadas_alone(user, title, where, is_shown):
    user.edit(title)
    user.choose("jurisdiction", where)
    assert user.setting("reminders/dispute").isVisible() == is_shown
    assert "The figure for 2026 is $2,000." in words_in(user.editor.floor)
