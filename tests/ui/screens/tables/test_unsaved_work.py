import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import Qt

from dealerpad.files.library import Library
from dealerpad.floor.tables.unsaved_drafts import PAYTABLE_FILE, TABLE_FILE, UnsavedDrafts
from dealerpad.ui.shared.claims import FileClaim
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shell.window import Window
from tests.ui.screens.tables.pit_boss import PitBoss, click, picking


@pytest.fixture
def after_a_crash(home, tmp_path, dialogs, qtbot):
    """Starts again on a copy of the data folder as it is now, with nothing put away first."""
    windows = []

    def start():
        windows.append(Window(Context(Library(shutil.copytree(home, tmp_path / "home")))))
        qtbot.addWidget(windows[0])
        windows[0].show()
        return PitBoss(windows[0], dialogs)

    yield start
    for window in windows:
        window.shut_down()


def test_a_table_half_set_up_survives_a_crash(user, home, qtbot, after_a_crash):
    user.edit("Player's Edge 21", "Pit: #2")
    user.add_sensor("PT-BJS-PE-MM-02")
    user.fill("limits/min", "900")
    user.fill("limits/side-max", "1,25")
    qtbot.waitUntil(lambda: (home / TABLE_FILE).exists() and "1,25" in (home / TABLE_FILE).read_text("utf-8"))
    again = after_a_crash()
    assert again.editor.open_table.draft == user.editor.open_table.draft
    texts = [again.setting(key).field.text() for key in ("name", "limits/min", "limits/side-max", "jackpots/2/meter")]
    assert texts == ["Pit: #2", "$900", "1,25", ""]


def test_a_paytable_being_made_for_a_table_survives_with_it(user, after_a_crash):
    user.edit("Ride Free (Nevada)")
    user.change_paytable("paytables/hedge-22", picking("PT-FLT-SB1-01", "copy_button"))
    user.pay("Dealer 22 (Suited)", "40 to")
    click(user.house.rows.fields["Dealer 22 (Same Color)"].kept)
    user.screen.keep_work()
    again = after_a_crash()
    assert again.house.draft == user.house.draft
    again.pay("Dealer 22 (Suited)", "40 to 1")
    again.save_paytable()
    assert again.paytable_id("hedge-22") == "Our Hedge 22" and not (again.library.home / PAYTABLE_FILE).exists()
    again.save()
    assert again.saved and not (again.library.home / TABLE_FILE).exists()


def test_changes_wait_while_another_screen_shows_and_are_dropped_only_after_asking(user, home):
    user.edit("Lucky Ladies")
    user.press(Qt.Key.Key_Escape)
    assert user.editor is None and not user.dialogs.shown
    user.edit("Lucky Ladies", "Pit 2")
    user.window.go("home")
    assert "not saved yet" in user.window.toast.text() and (home / TABLE_FILE).exists()
    user.window.go("tables")
    user.dialogs.answer(False, True)
    user.press(Qt.Key.Key_Escape)
    assert user.table.name == "Pit 2"
    click(user.editor.cancel_button)
    assert user.editor is None and not user.saved and not (home / TABLE_FILE).exists()


def test_closing_asks_only_if_the_changes_cannot_be_kept(user, home):
    user.edit("Lucky Ladies", "Pit 2")
    assert user.screen.can_close()
    (home / TABLE_FILE).unlink()
    (home / TABLE_FILE).mkdir()
    user.dialogs.answer(False)
    assert not user.window.close() and "would not survive a crash" in user.window.banner.words.text()


@pytest.mark.parametrize(
    ("name", "text"), [(TABLE_FILE, "start: {game: roulette}\ntable: 5"), (TABLE_FILE, ""), (PAYTABLE_FILE, "start: 5")]
)
def test_a_draft_that_cannot_be_read_is_set_aside(window, dialogs, home, name, text):
    (home / name).write_text(text, encoding="utf-8")
    user = PitBoss(window, dialogs)
    assert user.shelves.isVisible() and "could not be brought back" in window.banner.words.text()
    assert (home / name.replace(".", "-unreadable.")).read_text(encoding="utf-8") == text


def test_a_second_window_neither_takes_nor_removes_the_firsts_work(user, home, qtbot, dialogs, after_a_crash):
    user.edit("Lucky Ladies", "First")
    user.screen.keep_work()
    window = Window(Context(Library(home)))
    qtbot.addWidget(window)
    window.show()
    second = PitBoss(window, dialogs)
    assert second.editor is None
    second.screen.keep_work()
    second.edit("Lucky Ladies", "Second")
    window.shut_down()
    again = after_a_crash()
    assert again.table.name == "First"
    assert UnsavedDrafts(again.library, FileClaim).restore()[0].table.name == "Second"


def lay_down_samples(home, old="", new=""):
    for name in (TABLE_FILE, PAYTABLE_FILE):
        text = Path(__file__).with_name(f"format-1-{name}").read_text(encoding="utf-8")
        (home / name).write_text(text.replace(old, new), encoding="utf-8")


def test_drafts_of_the_first_release_come_back(home, library):
    lay_down_samples(home)
    table, paytable = UnsavedDrafts(library, FileClaim).restore()
    assert (table.table.name, table.start.name, table.key) == ("Pit 2", "Pit 1", "pit-1")
    assert table.typed == {"limits/max": "1,25"}
    assert (paytable.name, paytable.wager, paytable.is_new) == ("Our 22", "hedge-22", True)
    assert paytable.rows["Dealer 22 (Suited)"] == ("40 to", "", False)


def test_drafts_of_a_newer_release_are_left_as_they_are(window, dialogs, home):
    lay_down_samples(home, "format: 1", "format: 2\ncolor: red")
    before = {path: path.read_bytes() for path in home.glob("unsaved-*.yaml")}
    user = PitBoss(window, dialogs)
    assert "newer DealerPad" in window.banner.words.text()
    user.edit("Lucky Ladies", "Pit 3")
    user.screen.keep_work()
    user.save()
    assert {path: path.read_bytes() for path in home.glob("unsaved-*.yaml")} == before


def test_one_unreadable_draft_does_not_replace_another(home, library):
    for text in ("first: [", "second: ["):
        (home / TABLE_FILE).write_text(text, encoding="utf-8")
        assert UnsavedDrafts(library, FileClaim).restore() == (None, None)
    assert {path.read_text(encoding="utf-8") for path in home.glob("*unreadable*")} == {"first: [", "second: ["}
