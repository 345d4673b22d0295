from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt

from dealerpad.engine.paytables import HOUSE_MARK
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.files.tables import read_table
from tests.ui.screens.tables.pit_boss import click, naming, retype, words_in

TRAVELER = """
name: Pit 2
game: ride-free-nv
paytables:
  hedge-22: {id: Our Hedge, based-on: PT-FLT-SB1-01, rows: {Dealer 22 (Suited): PAY to 1, Dealer 22 (Other): 9 to 1}}
"""


@pytest.fixture
def pits(user):
    for name, game in (("Pit 1", "lucky-ladies"), ("Pit 2", "ride-free-nv")):
        user.library.save_table(replace(user.library.table(game), name=name))
    user.window.context.library_changed.emit()


def bring_in(user, path, *answers):
    user.dialogs.answer(path, *answers)
    click(user.tables.import_button)


def traveler(folder, pay):
    path = folder / f"pays-{pay}.yaml"
    path.write_text(TRAVELER.replace("PAY", str(pay)), encoding="utf-8")
    return path


def top_pay(table):
    return table.paytables[Wager.HEDGE_22].id, str(table.paytables[Wager.HEDGE_22].rows[0].pay)


def test_use_rename_and_delete(user, pits):
    def try_the_others_name(dialog):
        retype(dialog.field, "pit 2")
        assert not dialog.yes.isEnabled() and "already named" in dialog.problem.text()
        naming("High limit")(dialog)

    context = user.window.context
    user.select("Pit 1")
    click(user.tables.use_button)
    user.dialogs.answer(try_the_others_name, False, True)
    user.press(Qt.Key.Key_F2)
    assert list(user.saved) == ["High limit", "Pit 2"] and context.table.title == "High limit"
    user.press(Qt.Key.Key_Delete)
    assert "High limit" in user.saved
    click(user.tables.delete_button)
    assert list(user.saved) == ["Pit 2"] and context.table_key == "lucky-ladies"
    assert user.tables.selected.built_in and not user.tables.delete_button.isEnabled()


def test_a_copy_gets_a_free_name_and_cannot_take_anothers(user, pits):
    before = user.saved
    for name in ("Copy of Pit 1", "Copy of Pit 1 (2)"):
        user.select("Pit 1")
        click(user.tables.copy_button)
        assert user.table.name == name
        user.fill("name", "PIT 2")
        user.save()
        assert "already named" in user.editor.problem.text()
        user.type(name)
        user.save()
    assert len(user.saved) == 4 and all(user.saved[name] == table for name, table in before.items())


def test_a_file_that_changed_meanwhile_is_replaced_only_after_asking(user, pits, home):
    user.edit("Pit 1")
    user.fill("limits/max", "200")
    Library(home).save_table(replace(user.saved["Pit 1"], decks=8))
    user.dialogs.answer(False, True)
    user.save()
    assert user.saved["Pit 1"].decks == 8
    user.save()
    assert (user.saved["Pit 1"].decks, user.saved["Pit 1"].limits.max) == (6, 200)


def test_a_house_paytable_travels_inside_its_table(user, tmp_path):
    bring_in(user, traveler(tmp_path, 40))
    table = user.saved["Pit 2"]
    assert '"Our Hedge" came with it' in user.dialogs.shown[-1] and user.tables.selected.table == table
    assert user.library.paytable(table.game, "Our Hedge") == table.paytables[Wager.HEDGE_22]
    assert HOUSE_MARK in words_in(user.tables.summary) and HOUSE_MARK in user.tables.list.currentItem().text().lower()
    user.dialogs.answer(tmp_path / "out.yaml", tmp_path / "card.pdf")
    click(user.tables.export_button)
    assert read_table(tmp_path / "out.yaml", Library(tmp_path / "elsewhere")) == table
    click(user.tables.print_buttons.save_button)
    card = " ".join(PdfReader(tmp_path / "card.pdf").pages[0].extract_text().split())
    assert all(words in card for words in ("Pit 2", "40 to 1", HOUSE_MARK))
    bring_in(user, tmp_path / "out.yaml")
    assert "already here" in user.window.toast.text() and len(user.saved) == 1


def test_an_import_replaces_nothing_unless_told_to(user, tmp_path):
    bring_in(user, traveler(tmp_path, 40))
    bring_in(user, traveler(tmp_path, 30), False)
    assert len(user.saved) == 1 and len(user.library.paytables(user.saved["Pit 2"].game, "hedge-22")) == 4
    bring_in(user, traveler(tmp_path, 30), True)
    pays = {name: top_pay(table) for name, table in user.saved.items()}
    assert pays == {"Pit 2": ("Our Hedge", "40 to 1"), "Pit 2 (2)": ("Our Hedge (2)", "30 to 1")}
    bring_in(user, traveler(tmp_path, 30), lambda dialog: click(dialog.replace_button))
    assert top_pay(user.saved["Pit 2"]) == ("Our Hedge (2)", "30 to 1") and len(user.saved) == 2


def test_a_bad_import_names_its_line(user, tmp_path):
    path = tmp_path / "bad.yaml"
    path.write_text("game: lucky-ladies\npaytables:\n  top-3: PT-FLT-TOP3-01\n", encoding="utf-8")
    bring_in(user, path)
    assert "bad.yaml, line 3" in user.dialogs.shown[-1] and "21+3" in user.dialogs.shown[-1] and not user.saved


def test_broken_files_are_listed_left_alone_and_stop_nothing(user, pits, home):
    table, paytable = home / "tables" / "new-table.yaml", home / "paytables" / "ours.yaml"
    paytable.parent.mkdir()
    table.write_text("game: lucky-ladies\ndecks: 9x\n", encoding="utf-8")
    paytable.write_text("id: Ours\ngame: lucky-ladies\nbased-on: PT-FLT-LL-03\nrows:\n  Any 20: 4\n", encoding="utf-8")
    user.window.go("tables")
    listed = words_in(user.shelves.broken)
    assert all(words in listed for words in ("new-table.yaml, line 2", "9x", "ours.yaml, line 5", "ambiguous"))
    click(user.tables.new_button)
    user.save()
    assert len(user.saved) == 3 and "9x" in table.read_text(encoding="utf-8")
    table.write_text("game: lucky-ladies\nname: Mended\n", encoding="utf-8")
    paytable.unlink()
    click(user.shelves.reread_button)
    user.select("Mended")
    assert not user.shelves.broken.isVisible()


def test_a_save_that_fails_keeps_the_editor_open(user, home):
    (home / "tables").write_text("in the way", encoding="utf-8")
    user.edit("Lucky Ladies", "Pit 9")
    user.save()
    assert "could not be saved" in user.dialogs.shown[-1] and user.table.name == "Pit 9"


def test_renaming_keeps_what_another_window_changed(user, pits, home):
    user.select("Pit 1")
    Library(home).save_table(replace(user.saved["Pit 1"], decks=8))
    user.dialogs.answer(naming("High limit"))
    click(user.tables.rename_button)
    assert user.saved["High limit"].decks == 8
