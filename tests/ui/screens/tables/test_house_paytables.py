import json
from dataclasses import replace

import pytest

import dealerpad.engine.odds.tally as tally
from dealerpad.cli.main import main
from dealerpad.engine.games import LUCKY_LADIES, RIDE_FREE_NV
from dealerpad.engine.paytables import HOUSE_MARK
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.training.answers import Skill
from tests.records.samples import answer
from tests.ui.screens.tables.pit_boss import click, drop_down, picking, retype, select, words_in


def pays(paytable):
    return [str(row.pay) for row in paytable.rows]


@pytest.fixture
def pit(user):
    """A saved table in use, whose Hedge 22 is the house's own and was made from inside the table editor."""
    user.edit("Ride Free (Nevada)", "Pit 2")
    user.change_paytable("paytables/hedge-22", picking("PT-FLT-SB1-01", "copy_button"))
    user.type("Ours")
    user.pay("Dealer 22 (Suited)", "40:1")
    user.save_paytable()
    assert HOUSE_MARK in words_in(user.editor.wagers)
    click(user.editor.use_button)
    user.turn_to(user.shelves.tabs, user.shelves.house_page)
    select(user.paytables.list, "Ours")


def test_warnings_follow_the_keys_and_saving_repeats_them(user):
    user.copy_paytable("Lucky Ladies", "PT-FLT-LL-03", "Ours")
    check = user.house.check
    user.wait_for_odds()
    assert check.verdict.text() == "House edge 24.71%" and not check.note.isVisible()
    user.pay("Any 20", "10 to 1")
    assert "Suited 20 pays 9 to 1, less than the lower hand Any 20" in check.note.text()
    assert "favors the player" in check.note.text() and HOUSE_MARK in words_in(user.house)
    user.dialogs.answer(False, True)
    user.save_paytable()
    assert "favors the player" in user.dialogs.shown[-1] and user.house
    user.save_paytable()
    assert pays(user.library.paytable(LUCKY_LADIES, "Ours")) == [
        "1,000 to 1",
        "125 to 1",
        "19 to 1",
        "9 to 1",
        "10 to 1",
    ]
    assert HOUSE_MARK in user.paytables.browser.view.text()


def test_saving_before_the_odds_are_counted_waits_for_their_warning(user, monkeypatch):
    user.copy_paytable("Nevada", "PT-FLT-SB1-03", "Ours")
    for event in user.house.rows.fields:
        user.pay(event, "20 to 1")
    user.wait_for_odds()
    monkeypatch.setattr(tally, "_tallies", {})
    monkeypatch.setattr(tally, "_begun", {})
    user.dialogs.answer(False)
    at_the_click = []
    user.house.save_button.clicked.connect(lambda: at_the_click.append(user.house.check.counter.is_counting))
    click(user.house.save_button)
    assert at_the_click == [True]
    user.wait_for_odds()
    assert "favors the player" in user.dialogs.shown[-1]


def test_a_row_is_dropped_and_envy_is_changed(user):
    user.copy_paytable("Lucky Ladies", "PT-BJS-213-07", "Ours")
    rows = user.house.rows.fields
    click(rows["Flush"].kept)
    retype(rows["Straight Flush"].envy, "$3")
    user.pay("Straight", "5 to 1")
    assert "A jackpot pays dollars" in user.house.problem.text() and "No figure" in user.house.check.verdict.text()
    user.save_paytable()
    user.pay("Straight", "6")
    drop_down(user.house.check.decks, "8 decks")
    retype(user.house.check.meter, "900000")
    user.wait_for_odds()
    assert "With 8 decks and a meter of $900,000 this wager favors the player" in user.house.check.note.text()
    user.dialogs.answer(True)
    user.save_paytable()
    saved = user.library.paytable(LUCKY_LADIES, "Ours")
    assert saved.row("Flush") is None and saved.row("Straight Flush").envy == 3 and pays(saved)[-1] == "$6"


def test_an_ante_must_keep_its_last_row_and_no_paytable_may_be_empty(user):
    user.copy_paytable("Daredevil", "PT-FLT-AW-01", "Ours")
    *others, last = user.house.rows.fields.values()
    click(last.kept)
    assert "win nothing" in user.house.problem.text()
    for row in others:
        click(row.kept)
    user.save_paytable()
    assert "at least one row" in user.house.problem.text()


@pytest.mark.parametrize("name", ["Ours", "Renamed"])
def test_a_change_reaches_the_tables_that_use_it(user, pit, name):
    assert 'Used by "Pit 2"' in user.paytables.users.text()
    click(user.paytables.edit_button)
    assert 'changes the pays at "Pit 2"' in user.house.users.text()
    retype(user.house.name, name)
    user.pay("Dealer 22 (Suited)", "30 to 1")
    user.save_paytable()
    in_use = user.window.context.table.paytables[Wager.HEDGE_22]
    assert (in_use.id, pays(in_use)) == (name, ["30 to 1", "20 to 1", "8 to 1"])
    assert [each for each in user.library.paytables(RIDE_FREE_NV) if each.is_house] == [in_use]


@pytest.mark.parametrize(
    ("act", "name", "kept_under"), [("edit", "New", "New"), ("edit", "OURS", "OURS"), ("copy", "New", "Ours")]
)
def test_progress_follows_a_new_name_but_not_a_copy(user, pit, act, name, kept_under):
    recorder, skill = user.window.context.recorder, Skill(RIDE_FREE_NV.key, "Ours", "Dealer 22 (Suited)")
    recorder.record(answer(skill))
    click(getattr(user.paytables, f"{act}_button"))
    retype(user.house.name, name)
    user.save_paytable()
    assert list(recorder.standings(RIDE_FREE_NV)) == [skill._replace(group=kept_under)]


def test_the_commands_pay_by_a_table_saved_in_the_window(pit, tmp_path, capsys):
    path = tmp_path / "round.yaml"
    seats = "seats: [{seat: 1, bets: {main: 10, hedge-22: 5}, cards: Ks Qd}]"
    path.write_text(f"table: Pit 2\ndealer: 6h Th 6h\n{seats}\n", encoding="utf-8")
    assert main(["settle", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["seats"][0]["net"] == "200.00"


def test_a_name_cannot_be_anothers(user, pit):
    click(user.paytables.copy_button)
    for name, why in (("ours", "already has a house paytable"), ("PT-FLT-SB1-02", "approved paytable's id")):
        retype(user.house.name, name)
        user.save_paytable()
        assert why in user.house.problem.text()
    user.dialogs.answer(True)
    click(user.house.cancel_button)
    assert user.house is None and pays(user.library.paytable(RIDE_FREE_NV, "Ours"))[0] == "40 to 1"


def test_tables_keep_a_paytable_that_is_deleted(user, pit):
    before = user.saved["Pit 2"]
    user.dialogs.answer(False, True)
    click(user.paytables.delete_button)
    assert user.paytables.browser.selected.paytable.id == "Ours"
    click(user.paytables.delete_button)
    assert 'go on paying by it: "Pit 2"' in user.dialogs.shown[-1]
    assert not any(each.is_house for each in user.library.paytables(RIDE_FREE_NV))
    user.edit("Pit 2", "Pit 3")
    user.change_paytable("paytables/hedge-22", picking("Ours"))
    user.save()
    assert user.saved == {"Pit 3": replace(before, name="Pit 3")}


def test_a_paytable_that_changed_meanwhile_is_replaced_only_after_asking(user, pit, home):
    click(user.paytables.edit_button)
    user.pay("Dealer 22 (Suited)", "45:1")
    retype(user.house.name, "Renamed")
    ours = user.library.paytable(RIDE_FREE_NV, "Ours")
    Library(home).save_paytable(replace(ours, rows=ours.rows[:2]))
    user.dialogs.answer(False, True)
    user.save_paytable()
    assert "has changed since" in user.dialogs.shown[-1] and len(user.library.paytable(RIDE_FREE_NV, "Ours").rows) == 2
    user.save_paytable()
    assert [each.id for each in user.library.paytables(RIDE_FREE_NV) if each.is_house] == ["Renamed"]
    assert pays(user.saved["Pit 2"].paytables[Wager.HEDGE_22])[0] == "45 to 1"
