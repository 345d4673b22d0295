import subprocess
import sys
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
    context.going.connect(lambda key, payload: keys.append(key if payload is None else (key, payload)))
    return keys


def test_a_click_on_each_card_chooses_its_game(qtbot, screen, context):
    for key in reversed(GAMES):
        qtbot.mouseClick(screen.cards[key], LEFT)
        assert context.table_key == key
    assert not screen.grab().isNull()


def test_a_beginner_stays_one_from_game_to_game(qtbot, screen, context):
    qtbot.mouseClick(screen.level.buttons[True], LEFT)
    assert screen.offer.text() == "Ride Free (Washington), beginner: the main game with Hedge 22 and Silver Stack."
    qtbot.mouseClick(screen.cards["ride-free-nv"], LEFT)
    assert (context.table_key, screen.level.buttons[True].isEnabled()) == ("ride-free-nv-beginner", True)
    qtbot.mouseClick(screen.cards["daredevil-poker"], LEFT)
    assert context.table_key == "daredevil-poker-beginner"
    assert screen.offer.text().endswith("with no side wagers.")


def test_the_two_choices(qtbot, screen, went):
    qtbot.mouseClick(screen.train, LEFT)
    qtbot.mouseClick(screen.look_up, LEFT)
    assert went == ["trainer", ("calculator", "")]


def test_by_keyboard_alone(qtbot, screen, context, went):
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Right):
        qtbot.keyClick(QApplication.focusWidget(), key)
    qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_B, Qt.KeyboardModifier.AltModifier)
    for key in (Qt.Key.Key_Tab, Qt.Key.Key_Tab, Qt.Key.Key_Return):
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


def type_in(qtbot, text):
    for letter in text:
        qtbot.keyClicks(QApplication.focusWidget(), letter)


def test_a_call_is_typed_with_no_click_and_no_letter_is_a_shortcut(qtbot, screen, context, went):
    call = "twenty beats nineteen for twenty-five dollars"
    type_in(qtbot, call)
    assert (screen.call.line.text(), context.table_key, went) == (call, "ride-free-wa", [])
    assert screen.call.answer.words == ["Main", "Pay $25"]
    qtbot.keyClick(screen.call.line, Qt.Key.Key_Return)
    qtbot.mouseClick(screen.call.open_button, LEFT)
    assert went == [("calculator", call)] * 2


def test_it_asks_the_question_and_shows_no_amount_in_the_middle_of_a_word(qtbot, screen):
    answer = screen.call.answer
    type_in(qtbot, "K-Q ladies $10")
    assert (answer.words, answer.question.text()) == (["Lucky Ladies", "At least $40"], "Are the two cards suited?")
    assert "K-Q" in answer.understood.text()
    type_in(qtbot, " suit")
    assert "$" not in "".join(answer.words)
    type_in(qtbot, "ed")
    assert answer.words == ["Lucky Ladies", "Pay $90"]


def test_the_call_follows_the_table_and_is_gone_on_coming_back(qtbot, window, screen):
    type_in(qtbot, "boat $10")
    assert (screen.call.answer.words, "boat" in screen.call.answer.problem.text()) == ([], True)
    qtbot.mouseClick(screen.cards["daredevil-poker"], LEFT)
    assert (screen.call.answer.words, screen.call.answer.problem.isVisible()) == (["Odds", "Pay $50"], False)
    window.go("lookup")
    window.go("home")
    assert (screen.call.line.text(), screen.call.answer.words) == ("", [])


@pytest.mark.parametrize("key", GAMES)
def test_each_game_s_example_has_an_amount(qtbot, screen, context, key):
    context.choose_table(key)
    type_in(qtbot, screen.call.line.placeholderText().removeprefix("For example: "))
    assert (
        screen.call.answer.words[1]
        == {
            "ride-free-wa": "Pay $50",
            "ride-free-nv": "Pay $50",
            "lucky-ladies": "Pay $25",
            "players-edge-21": "Pay $52.50",
            "daredevil-poker": "Pay $50",
        }[key]
    )


def test_nothing_moves_as_it_answers_and_all_fits_in_larger_text(qtbot, window, screen, context):
    context.set_preferences(large_text=True)
    window.resize(1280, 720)
    qtbot.wait(50)
    places = set()
    for call in ("", "suited 20", "bust bonus", "Kh Qh vs 6h 6d Kd, $25, ladies $5, hedge $5, 21+3 $5"):
        screen.call.line.setText(call)
        qtbot.wait(10)
        places.add((screen.call.geometry().getRect(), screen.call.line.geometry().getRect()))
    assert len(places) == 1
    assert screen.height() < window.height() and screen.width() <= 1280
    assert screen.call.answer.words[::2] == ["Main", "Lucky Ladies", "Hedge 22", "21+3"]


@pytest.mark.parametrize("key", ["home", "lookup"])
def test_the_reader_of_calls_is_not_loaded_with_the_screen(key):
    code = f"import sys, dealerpad.ui.screens.{key}.screen; sys.exit('dealerpad.floor.calls' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_it_says_what_an_option_that_is_off_would_have_paid(qtbot, screen, context):
    context.choose_table("players-edge-21")
    type_in(qtbot, "7s 7s 7s vs 7h, $25")
    assert "$5,000" in screen.call.answer.question.text()
