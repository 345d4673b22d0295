from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from dealerpad.engine.games import GAMES

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def screen(window):
    return window.go("home")


@pytest.fixture
def went(context, window, screen):
    """The screens asked for, which are not built."""
    keys = []
    context.going.disconnect(window.go)
    context.going.connect(lambda key, payload: keys.append(key))
    return keys


def test_a_click_on_each_card_chooses_its_game(qtbot, screen, context):
    for key in reversed(GAMES):
        qtbot.mouseClick(screen.cards[key], LEFT)
        assert context.table_key == key
    assert not screen.grab().isNull()


def test_a_beginner_stays_one_across_a_game_with_no_beginner_table(qtbot, screen, context):
    qtbot.mouseClick(screen.level.buttons[True], LEFT)
    assert screen.offer.text() == "Ride Free (Washington), beginner: the main game with Hedge 22 and Silver Stack."
    qtbot.mouseClick(screen.cards["ride-free-nv"], LEFT)
    assert (context.table_key, screen.level.buttons[True].isEnabled()) == ("ride-free-nv", False)
    qtbot.mouseClick(screen.cards["daredevil-poker"], LEFT)
    assert context.table_key == "daredevil-poker-beginner"
    assert screen.offer.text().endswith("with no side wagers.")


def test_the_two_choices(qtbot, screen, went):
    qtbot.mouseClick(screen.train, LEFT)
    qtbot.mouseClick(screen.look_up, LEFT)
    assert went == ["trainer", "calculator"]


def test_by_keyboard_alone(qtbot, screen, context, went):
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Right, Qt.Key.Key_B, Qt.Key.Key_Tab, Qt.Key.Key_Tab, Qt.Key.Key_Return):
        qtbot.keyClick(QApplication.focusWidget(), key)
    assert (context.table_key, went) == ("lucky-ladies-beginner", ["trainer"])


def test_a_saved_table_is_shown_and_left_in_use(qtbot, screen, context):
    key = context.library.save_table(replace(context.library.table("lucky-ladies"), name="Pit 4"))
    context.choose_table(key)
    qtbot.mouseClick(screen.cards["lucky-ladies"], LEFT)
    assert (context.table_key, screen.level.value) == (key, None)
    assert screen.offer.text().startswith("Pit 4:")
    qtbot.mouseClick(screen.level.buttons[False], LEFT)
    assert context.table_key == "lucky-ladies"
