"""The trainee's table, and the table in use that it leaves alone."""

import json
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from dealerpad.engine.games import GAMES
from dealerpad.records import roster
from dealerpad.training.answers import MAIN_GAME, Answer, Mode, Skill
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.who_is_training import WhoIsTraining

LEFT = Qt.MouseButton.LeftButton
FULL, BEGINNER = "ride-free-wa", "ride-free-wa-beginner"


def answer(context):
    context.recorder.record(Answer(Skill(FULL, MAIN_GAME, "Insurance"), True, 900, Mode.DRILL, "A table"))


def enroll(context, name):
    trainee = context.recorder.write(roster.add, name, "")
    context.recorder.choose(trainee)
    return trainee


@pytest.mark.parametrize("game", GAMES)
def test_a_first_start_trains_on_the_beginners_table_and_answers_calls_on_the_full_one(qtbot, window, context, game):
    qtbot.mouseClick(window.go("home").cards[game], LEFT)
    start = window.go("trainer").start
    assert (context.training.key, context.table_key) == (f"{game}-beginner", game)
    assert start.table.currentText().startswith("Beginner: ")
    assert window.bar.picker.accessibleDescription() == f"{GAMES[game].title}, beginner"
    window.go("home")
    assert window.bar.picker.accessibleDescription() == GAMES[game].title


def test_the_floors_screens_keep_every_wager_after_a_trainee_has_been(qtbot, window):
    window.go("trainer")
    call = window.go("home").call
    qtbot.keyClicks(call.line, "K-Q suited ladies $10")
    assert call.answer.words == ["Lucky Ladies", "Pay $90"]
    assert window.go("calculator").session.draft.table.title == "Ride Free (Washington)"


def test_the_list_says_what_each_table_has_and_the_choice_lasts(qtbot, window, context, library):
    library.save_table(replace(library.table(BEGINNER), name="Pit 4"))
    library.save_table(replace(library.table("lucky-ladies"), name="Pit 5"))
    choice = window.go("trainer").start.table
    choice.setFocus()
    assert [choice.itemText(place) for place in range(choice.count())] == [
        "Beginner: Hedge 22 and Silver Stack",
        "Usual: Hedge 22, Silver Stack and 21+3",
        "Usual: Hedge 22, Lucky Ladies and a jackpot",
        "Everything: Hedge 22, Silver Stack, 21+3, Top 3, Lucky Ladies and two jackpots",
        "Pit 4 (your house's): Hedge 22 and Silver Stack",
    ]
    qtbot.keyClick(choice, Qt.Key.Key_Down)
    assert (context.training.key, context.table_key) == ("ride-free-wa-with-21-3", FULL)
    tiles = window.go("drills").menu.tiles
    assert "21+3" in tiles and "Lucky Ladies" not in tiles
    headings = [each.text() for each in window.go("progress").view.map.findChildren(QLabel)]
    assert headings == ["Main game", "Hedge 22", "Silver Stack", "21+3 Xtreme", "Procedure"]
    context.flush()
    again = Context(library)
    assert (again.training.key, again.table_key) == ("ride-free-wa-with-21-3", FULL)


def test_each_trainee_has_a_table_and_only_one_with_no_answers_starts_as_a_beginner(window, context):
    ann = enroll(context, "Ann")
    answer(context)
    window.go("trainer")
    assert context.training.key == FULL
    context.choose_table("ride-free-wa-with-ladies")
    enroll(context, "Bo")
    assert (context.training.key, context.table_key) == (BEGINNER, "ride-free-wa-with-ladies")
    context.recorder.choose(ann)
    assert context.training.key == "ride-free-wa-with-ladies"


def test_a_guest_who_gives_a_name_stays_at_their_table(qtbot, window, context):
    window.go("trainer")
    answer(context)
    form = WhoIsTraining(window, context.recorder)
    qtbot.keyClicks(form.name, "Ann")
    form.accept()
    assert (context.recorder.trainee.name, context.training.key) == ("Ann", BEGINNER)


def test_a_table_chosen_by_name_is_the_trainees_too(qtbot, window, context):
    window.go("trainer")
    context.choose_table(FULL)
    assert window.go("trainer").start.title.text() == "Deal Ride Free (Washington)"


def test_a_removed_table_gives_way_to_the_one_in_use(window, context, library):
    context.training.choose(key := library.save_table(replace(context.table, name="Pit 4")))
    assert context.training.table.title == "Pit 4"
    library.remove_table(key)
    context.library_changed.emit()
    assert context.training.key == FULL


@pytest.fixture
def remembered_by_release_1(home):
    (home / "preferences.json").write_text(json.dumps({"table": "lucky-ladies", "game": "lucky-ladies"}))


def test_the_table_that_release_1_remembered_is_kept(remembered_by_release_1, window, context):
    window.go("trainer")
    assert (context.training.key, context.table_key) == ("lucky-ladies", "lucky-ladies")


def test_a_table_is_chosen_from_the_open_list(qtbot, window, context):
    choice = window.go("trainer").start.table
    choice.setFocus()
    qtbot.keyClick(choice, Qt.Key.Key_F4)
    qtbot.waitUntil(choice.view().isVisible)
    qtbot.keyClick(choice.view(), Qt.Key.Key_Down)
    qtbot.keyClick(choice.view(), Qt.Key.Key_Return)
    assert context.training.key == "ride-free-wa-with-21-3"
