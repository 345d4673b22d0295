"""The window, started on release 1's data folder, shows all that is in it."""

import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from dealerpad.ui.screens.classroom.screen import View
from tests.releases.test_readers import ASKED, DISPUTE, RESULT, SAT
from tests.ui.screens.calculator.supervisor import Supervisor
from tests.ui.screens.classroom.test_classroom_screen import cells
from tests.ui.screens.drills.trainee import click, press
from tests.ui.screens.exams.test_exams_screen import pdf_words


@pytest.fixture
def old_window(old_home, request):
    """The folder is in place before anything reads it, and no screen may warn about it."""
    window = request.getfixturevalue("window")
    yield window
    assert not window.context.warnings


def test_the_class_has_its_trainees_and_their_scores(old_window):
    screen = old_window.go("classroom")
    assert cells(screen, "Name") == ["Trainee One", "Trainee Three", "Trainée Twö"]
    assert cells(screen, "Class") == ["Evening", "Morning", "Evening"]
    assert cells(screen, "Answers") == ["11", "", ""]
    click(screen.views.buttons[View.EXAMS])
    assert cells(screen, "Week 1") == ["0%, not passed", "Not sat", "Not sat"]


def test_progress_is_that_of_the_trainee_who_was_training(old_window):
    screen = old_window.go("progress")
    assert screen.name.text() == "Trainee One (Evening)" and screen.mistakes.isEnabled()
    assert screen.view.cost.sides.text() == "$60 overpaid, $1,463.50 shorted"
    assert screen.view.trends.overall_accuracy.text() == "0% of 11 answers"
    assert screen.view.exams.lines[0].text().endswith("Not passed, 0 of 9, Week 1")


def test_the_exam_is_sat_again_under_its_old_code(old_window):
    screen = old_window.go("exams")
    words = {label.text() for label in screen.lobby.findChildren(QLabel)}
    assert {"Week 1", "10 minutes", "90% overall"} <= words and any(each.startswith("63FB8E17-") for each in words)
    click(screen.lobby.start)
    for *_, answer in ASKED:
        press(re.sub("[^0-9.]", "", answer), Qt.Key.Key_Return)
    old, new = (sitting.summary for sitting in old_window.context.recorder.history.sittings)
    assert old == SAT and (new.code, new.right, new.passed) == ("63FB8E17", 9, True)


def test_the_result_opens_and_prints_what_its_pdf_says(old_window, old_home, dialogs, tmp_path):
    screen = old_window.go("exams")
    assert screen.results.listed.item(0).text() == "Trainee One\nWeek 1\nNot passed, 0 of 9 (0%)\n2026-12-24 14:01"
    click(screen.results.open)
    assert screen.result_page.verdict.text() == "Not passed" and screen.result_page.mistakes.count() == 9
    dialogs.answer(tmp_path / "again.pdf")
    click(screen.result_page.output.save_button)
    for path in ((old_home / RESULT).with_suffix(".pdf"), tmp_path / "again.pdf"):
        words = pdf_words(path)
        assert re.findall(r"Right: (Pay \S+)", words) == [answer for *_, answer in ASKED]
        for expected in (
            "Not passed: 0 of 9 (0%)",
            "Exam code 63FB8E17",
            "Finished. Time used: 0:33 of 10:00.",
            "Main game 0 of 2 (0%) 1.6 s",
            "Side wagers and jackpots 0 of 7 (0%) 1.9 s",
            "Silver Stack: 5 Lammers 0 of 1 (0%) 11.3 s",
        ):
            assert expected in words


def test_the_dispute_is_listed_with_what_is_owed(old_window):
    """The dealer paid $190 of $1,250."""
    screen = old_window.go("disputes")
    (entry,) = screen.entries
    assert entry.cells == ["2026-12-24 14:02", "Ride Free (Washington)", "", "$1,060 to player"]
    assert "$1,060" in screen.preview.conclusion.text() and not screen.problems.isVisible()
    assert "Notes: Paid as a matched 20." in screen.preview.words.text()


def test_the_calculator_has_its_round_and_knows_it_for_the_saved_dispute(old_window, old_home):
    user = Supervisor(old_window)
    assert user.screen.session.draft.filed.path == old_home / DISPUTE and user.side.state.text() == "Saved"
    user.click(user.side.tabs.buttons["Answer"])
    assert user.rows[:2] == ["Main · $25: Pay $25", "Lucky Ladies · $10: Pay $1,250"]
    user.control("D")
    assert user.dispute_row("lucky-ladies").amount.text() == "190"


def test_the_tables_and_the_house_paytable_are_listed(old_window):
    shelves = old_window.go("tables").shelves
    assert [line.title for line in shelves.tables.list.members.values()][:2] == ["Pit 1", "Pit 2"]
    bar = shelves.tabs.tabBar()
    click(bar, bar.tabRect(1).center())
    assert shelves.paytables.list.item(1).text().startswith("Our Ladies")
    assert not shelves.broken.isVisible()


def test_the_preferences_bring_back_the_screen_and_the_trainee(old_window):
    assert old_window.last_screen() == "calculator"
    assert old_window.context.recorder.trainee.label == "Trainee One (Evening)"


def test_the_export_merges_on_another_computer(window, dialogs, old_export):
    screen = window.go("classroom")
    dialogs.answer(old_export, True)
    click(screen.ways_in[3])
    assert "This adds 2 trainees, 11 answers and 1 exam." in dialogs.shown[-1]
    assert cells(screen, "Week 1") == ["0%, not passed", "Not sat"]
    click(screen.views.buttons[View.THIS_TABLE])
    assert cells(screen, "Name") == ["Trainee One", "Trainée Twö"] and cells(screen, "Answers") == ["11", ""]
