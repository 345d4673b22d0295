"""The start page, its settings, what other screens send, and what a round survives."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from dealerpad.engine.games import GAMES
from dealerpad.records import roster
from dealerpad.training.answers import PROCEDURE, Answer, Mode, Skill
from dealerpad.training.dealing.acts import Verb
from dealerpad.training.trainer.options import Options, recall_options
from dealerpad.ui.shared.context import Context
from tests.ui.screens.trainer.dealers import at

STANDS = "seat: 3, bets: {main: 25}, cards: Kh 9s"
SPLITTING = Skill("lucky-ladies", PROCEDURE, "Split a pair")


def is_clipped(button):
    return button.width() < button.sizeHint().width()


def test_settings_are_remembered(sit, context, library):
    dealer = sit(seed="")
    start = dealer.screen.start
    dealer.push(start.players.buttons[5])
    QTest.keyClick(start.calls, Qt.Key.Key_End)
    for switch in start.switches.values():
        QTest.mouseClick(switch, Qt.MouseButton.LeftButton, pos=QPoint(10, switch.height() // 2))
    start.seed.setFocus()
    QTest.keyClicks(start.seed, "apple")  # its letters are the modes' keys too
    assert start.isVisible()
    context.flush()
    assert recall_options(Context(library).memory, library.table("ride-free-wa").game) == Options(
        5, True, True, True, "apple", "every", False
    )


def test_settings_that_do_not_fit_the_table_are_brought_within_it(sit):
    start = sit(table="daredevil-poker", players=70, calls="loud").screen.start
    assert (start.players.value, start.calls.value) == (6, "as-learned")
    assert not start.players.buttons[7].isVisible()


@pytest.mark.parametrize(
    ("key", "mode"), [("L", Mode.LEARN), ("P", Mode.PRACTICE), ("A", Mode.AUDITION), ("C", Mode.PAYOUT_CHECK)]
)
def test_each_mode_has_a_key_and_a_way_back(sit, qtbot, key, mode):
    dealer = sit()
    dealer.press(key)
    assert dealer.session.mode is mode
    dealer.press("Ctrl+E")
    qtbot.waitUntil(dealer.screen.start.isVisible)


def test_a_lesson_is_ticked_for_the_trainee_who_dealt_it(sit, context):
    dealer = sit(Mode.LEARN)
    start = dealer.screen.start
    dealer.deal(dealer.by_keys)
    dealer.push(dealer.header.end)
    assert "✓" in start.course.item(0).text() and "✓" not in start.course.item(1).text()
    assert start.buttons[Mode.LEARN].text().startswith("Start lesson 2")
    context.recorder.choose(context.recorder.write(roster.add, "Sample Trainee"))
    assert "✓" not in start.course.item(0).text()


def test_a_seed_repeats_a_run(sit):
    first, again, other = (sit(Mode.PRACTICE, seed=seed).session.round for seed in ("Apple", " apple", "pear"))
    assert first == again != other


def test_a_run_with_no_seed_tells_the_one_that_repeats_it(sit):
    dealer = sit(Mode.PAYOUT_CHECK, seed="", players=1)
    round, seed = dealer.deal(dealer.by_keys).round, dealer.stint.seed
    assert f"type {seed} under Same cards again" in dealer.results.note.text()
    assert sit(Mode.PAYOUT_CHECK, seed=seed).session.round == round


def test_amounts_can_be_shown_in_the_middle_of_a_round(sit, round_of):
    dealer = sit(round_of("8c Kd", STANDS))
    assert dealer.felt.shown.seat(3).hands[0].bet.amount is None
    dealer.push(dealer.header.options)
    menu = dealer.header.menu
    QTest.mouseClick(
        menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(dealer.header.switches["amounts"]).center()
    )
    assert dealer.felt.shown.seat(3).hands[0].bet.amount == 25


def test_routine_steps_run_by_themselves_and_hold_nothing_up(sit, round_of, qtbot, answers):
    dealer = sit(round_of("8c Kd", STANDS), routine=True)
    dealer.press("C")
    qtbot.waitUntil(lambda: bool(dealer.felt.shown.seat(3).hands[0].cards))
    dealer.press("19", "Enter")  # before the deal is over
    assert dealer.coach.verdict.text() == "You called “19”."
    dealer.deal(dealer.by_keys, at(Verb.SWEEP))
    qtbot.waitUntil(dealer.results.isVisible)
    assert all(answer.right and answer.skill.name not in ("Opening deal", "Sweep") for answer in answers)


def test_a_leaned_shoe_says_so_and_brings_back_a_weak_skill(sit, context):
    for _ in range(3):
        context.recorder.record(Answer(SPLITTING, False, 1000, Mode.PRACTICE, "Lucky Ladies"))
    dealer = sit(Mode.PRACTICE, "lucky-ladies", lean=True, players=2)
    assert "leaned toward skills to practice and rare hands" in dealer.header.notice.text()
    rounds = [dealer.stint.next_deal().round for _ in range(60)]
    assert sum(any(seat.split for seat in round.seats) for round in rounds) >= 9  # an honest shoe gives about 3
    assert "leaned" not in sit(Mode.AUDITION, "lucky-ladies").header.notice.text()


def test_a_skill_sent_here_is_practiced_at_its_own_game(sit, context):
    dealer = sit(SPLITTING)
    assert context.table.game.key == "lucky-ladies" and "Split a pair" in dealer.header.title.text()
    assert any(seat.split for seat in dealer.session.round.seats)


def test_an_unfinished_round_is_filled_in_and_an_empty_one_refused(sit, round_of, dialogs):
    round = round_of("8c", STANDS)
    dealer = sit(round)
    assert "unfinished" in dealer.header.notice.text()
    session = dealer.session
    sit(replace(round, seats=()))
    assert "nothing to deal" in dialogs.shown[-1]
    assert dealer.session is session


def in_mid_animation(sit, qtbot):
    dealer = sit(Mode.PRACTICE, routine=True, players=7)
    dealer.deal(dealer.by_keys, at(Verb.DEAL))
    qtbot.waitUntil(lambda: dealer.felt.is_animating)
    return dealer


def test_a_change_of_game_in_mid_animation(sit, qtbot, context):
    dealer = in_mid_animation(sit, qtbot)
    context.choose_table("daredevil-poker")
    qtbot.wait(300)
    assert dealer.screen.start.isVisible() and "Daredevil" in dealer.screen.start.title.text()
    dealer.press("C")
    assert not dealer.deal(dealer.by_keys).summary().misses


def test_a_resize_in_mid_animation(sit, qtbot, window):
    dealer = in_mid_animation(sit, qtbot)
    window.resize(1920, 1040)
    dealer.press("Esc")
    dealer.deal(dealer.by_mouse, at(Verb.CALL_TOTAL))
    window.resize(1100, 640)
    qtbot.wait(1)
    dealer.deal(dealer.by_mouse, at(Verb.SWEEP))
    assert not dealer.session.summary().misses


def test_closing_in_mid_animation_keeps_the_answers(sit, qtbot, window, library):
    dealer = in_mid_animation(sit, qtbot)
    done = dealer.session.progress
    assert window.close()
    qtbot.wait(300)
    assert dealer.session.progress == done
    later = Context(library)
    assert Skill("ride-free-wa", PROCEDURE, "Close the betting") in later.recorder.standings(later.table.game)
    later.close()


@pytest.mark.parametrize("game", GAMES)
def test_nothing_is_cut_off_with_large_text(sit, context, window, qtbot, game):
    context.set_preferences(large_text=True)
    dealer = sit(Mode.PRACTICE, game)
    qtbot.wait(1)
    assert dealer.screen.width() <= window.width() and dealer.screen.height() <= window.height() - window.bar.height()
    assert [words for words, made in dealer.pad.buttons.items() if made.isVisible() and is_clipped(made)] == []


def test_a_game_with_no_lessons_says_so(sit, dialogs, monkeypatch):
    monkeypatch.setattr("dealerpad.training.dealing.syllabus._is_of", lambda game, table: False)
    screen = sit(Mode.LEARN).screen
    assert "has no lessons yet" in dialogs.shown[-1]
    assert not screen.is_at_table and not screen.start.buttons[Mode.LEARN].isEnabled()
