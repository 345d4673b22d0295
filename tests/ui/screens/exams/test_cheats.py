"""What a trainee might try, and what the instructor then sees."""

import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QPushButton

from dealerpad.files.exam_results import Ending, read_result
from dealerpad.files.exam_terms import Shown, Sitters
from dealerpad.files.exams import read_exam
from dealerpad.records import exports, log, merges, overview, pins, roster
from dealerpad.records.database import Database
from dealerpad.records.exam_marks import exam_mark
from dealerpad.records.pins import INSTRUCTOR
from dealerpad.ui.screens.classroom.screen import View
from dealerpad.ui.screens.exams.screen import ExamsScreen
from dealerpad.ui.shared.claims import sitting_claim
from dealerpad.ui.shell import app
from dealerpad.ui.shell.window import Window
from tests.ui.screens.drills.trainee import click, key_in, press
from tests.ui.screens.exams.test_exams_screen import ENTER, kept, pdf_words


def pin(digits):
    return lambda form: (QTest.keyClicks(form.pin, digits), click(form.yes))


def new_pin(digits):
    return lambda form: (QTest.keyClicks(form.pin, digits), QTest.keyClicks(form.again, digits), click(form.yes))


def words_of(widget):
    QApplication.processEvents()
    return "\n".join(each.text() for each in widget.findChildren(QLabel) if each.isVisible())


def start(screen):
    screen.window().activateWindow()  # no window manager gives it back the keys after a dialog
    click(screen.lobby.start)


def sit(screen, clock, *, right):
    start(screen)
    asked = []
    while screen.sitting.result:
        clock[0] += 2000
        asked.append(screen.sitting.quiz.question)
        key_in(asked[-1]) if right else click(screen.sitting.pane.answering.dont_know)
    return asked


@pytest.fixture
def strict(window, screen, context, dialogs, library):
    """An instructor has set a PIN, and then an exam with the terms that the form offers, but for a second try."""

    def fill_in(form):
        form.name.setText("A final")
        form.table.set_value(library.table("ride-free-nv"))
        form.count.setValue(8)
        form.tries.setValue(2)
        click(form.yes)

    dialogs.answer(new_pin("2468"), pin("2468"), fill_in)
    click(window.go("classroom").computer.pin)
    click(window.go("exams").lobby.new)
    return screen


def test_a_guest_and_a_throwaway_name_may_not_sit(strict, context, home):
    exam = read_exam(home / "exams" / "a-final.yaml")
    assert (exam.who, exam.answers, exam.varies) == (Sitters.LISTED, Shown.ON_RELEASE, True)
    assert strict.lobby.start.isEnabled()
    for trainee, why in (
        (None, "Guest may not"),
        (context.recorder.write(roster.add, "Nobody"), "not on this exam's list"),
    ):
        context.recorder.choose(trainee)
        click(strict.lobby.start)
        assert why in strict.lobby.refusal.text() and not context.exam_running


def test_a_second_try_has_other_cards_there_is_no_third_and_answers_wait(strict, context, dialogs, clock, home):
    dialogs.answer(True)
    first = sit(strict, clock, right=False)
    assert "Right:" not in words_of(strict) + pdf_words(kept(home, "pdf")) and not context.recorder.history.misses
    assert "Start try 1 of 2" in dialogs.shown[-1] and not context.recorder.history.mistakes("ride-free-nv")
    assert "A final, try 1 of 2" in pdf_words(kept(home, "pdf"))
    dialogs.answer(pin("0000"))
    click(strict.result_page.reveal)
    assert "Right:" not in words_of(strict)
    click(strict.result_page.back)
    dialogs.answer(True)
    second = sit(strict, clock, right=True)
    assert strict.result_page.verdict.text() == "Passed" and not any(each in first for each in second)
    click(strict.result_page.back)
    assert "used all 2 tries" in strict.lobby.refusal.text() and not strict.lobby.start.isEnabled()
    dialogs.answer(pin("2468"), True)
    click(strict.lobby.answers)
    strict.results.listed.setCurrentRow(1)
    click(strict.results.open)
    assert words_of(strict).count("Right:") == 8


def test_a_wrong_pin_changes_nothing(strict, dialogs, home):
    lobby, before = strict.lobby, {path: path.read_bytes() for path in (home / "exams").iterdir()}
    for tool in (lobby.new, lobby.open, lobby.change, lobby.copy, lobby.release, lobby.answers, lobby.remove):
        dialogs.answer(pin("1357"))
        click(tool)
        assert "instructor's PIN" in dialogs.shown[-1]
    assert {path: path.read_bytes() for path in (home / "exams").iterdir()} == before


def test_a_closed_exam_waits_for_its_release(strict, dialogs):
    for is_open in (False, True):
        dialogs.answer(pin("2468"))
        click(strict.lobby.release)
        assert strict.lobby.start.isEnabled() is is_open


def test_a_name_left_chosen_needs_its_pin(screen, context, dialogs):
    context.recorder.write(pins.change, context.recorder.uid, "9753")
    dialogs.answer(pin("0000"), pin("9753"))
    for is_running in (False, True):
        click(screen.lobby.start)
        assert context.exam_running is is_running


def test_a_forgotten_pin_loses_nothing_and_leaves_a_mark(window, strict, context, dialogs):
    dialogs.answer(lambda form: click(form.forgot), new_pin("1111"), False)
    click(strict.lobby.change)
    assert "Change the exam" in dialogs.shown[-1]
    classroom = window.go("classroom")
    assert "PIN was reset on" in classroom.computer.state.text() and classroom.grid.model().rowCount() == 1
    dialogs.answer(pin("1111"), lambda form: click(form.off))
    click(classroom.computer.pin)
    assert "PIN was reset on" in dialogs.shown[-2] and "PIN was reset on" in classroom.computer.state.text()
    assert not context.recorder.read(pins.is_set, INSTRUCTOR)


def test_a_mark_lowered_for_one_sitting_shows_in_class_and_in_the_log(window, screen, context, dialogs):
    def set_marks(overall, side_wagers):
        dialogs.answer(
            lambda form: (form.marks[0].setValue(overall), form.marks[2].setValue(side_wagers), click(form.yes))
        )
        click(screen.lobby.change)

    set_marks(10, 0)
    start(screen)
    press("52.50", ENTER, "1", ENTER, "2", ENTER)
    assert screen.result_page.verdict.text() == "Passed"
    click(screen.result_page.back)
    set_marks(50, 100)
    classroom = window.go("classroom")
    click(classroom.views.buttons[View.EXAMS])
    assert "1 to look at" in classroom.headline.text() and 'To pass was "10% overall"' in words_of(classroom.tries)
    click(next(each for each in classroom.tries.findChildren(QPushButton) if each.isVisible()))
    assert classroom.result_page.verdict.text() == "Not passed" and "Given: Pay $1" in words_of(classroom)
    assert "now 10% overall. No PIN was set." in context.recorder.read(log.lines)[1].words


def test_held_answers_opened_with_no_pin_are_flagged_on_the_instructors_computer(screen, context, dialogs, tmp_path):
    dialogs.answer(lambda form: (form.answers.set_value(Shown.ON_RELEASE), click(form.yes)), True)
    click(screen.lobby.change)
    start(screen)
    click(screen.sitting.give_up)
    click(screen.result_page.reveal)
    context.recorder.writer.flush()
    exports.export(context.recorder.database, tmp_path / "lab.dealerpad")
    merges.merge(desk := Database(tmp_path / "desk"), tmp_path / "lab.dealerpad")
    assert "Held answers were opened" in exam_mark(desk.read(overview.summaries)[0], "F3361B3B").in_full


def test_a_sitting_closes_another_window_and_keeps_its_work(qtbot, window, home, dialogs):
    calculator = window.go("calculator")
    press("blackjack $25")
    assert calculator.isVisible()
    other = sitting_claim()
    assert other.take()
    qtbot.waitUntil(lambda: not window.isVisible())
    assert "blackjack" in (home / "calculator.yaml").read_text(encoding="utf-8")
    other.release()


def test_no_window_opens_during_a_sitting_which_itself_stays(qtbot, window, screen, dialogs):
    click(screen.lobby.start)
    assert app.run("calculator") == 2 and "being sat in another window" in dialogs.shown[-1]
    assert sum(isinstance(each, Window) for each in QApplication.topLevelWidgets()) == 1  # it would save its size
    window._make_way()
    assert screen.sitting.isVisible()


def test_a_killed_sitting_keeps_no_window_shut(window, home):
    code = "import os; from dealerpad.ui.shared.claims import sitting_claim as c; held = c(); held.take(); os._exit(0)"
    subprocess.run([sys.executable, "-c", code], check=True)
    calculator = window.go("calculator")
    assert (home / "sitting.lock").exists()
    window._make_way()
    assert calculator.isVisible()


def test_the_clock_runs_through_a_crash_and_only_the_instructor_gives_it_back(strict, dialogs, clock, home):
    dialogs.answer(True)
    start(strict)
    clock[0] = 60_000
    key_in(strict.sitting.quiz.question)
    looked_up = strict.sitting.result.paper[1:]
    strict.left()
    assert "Overall" not in words_of(strict)
    clock[0] += 240_000
    strict.opened()
    dialogs.answer(True)
    click(strict.results.resume)
    assert strict.sitting.time.text() == "5:00 left" and not any(
        each in looked_up for each in strict.sitting.result.paper
    )
    dialogs.answer(pin("0000"), pin("2468"), lambda form: (form.amount.set_value(60_000), click(form.yes)))
    for left in ("5:00 left", "6:00 left"):
        click(strict.sitting.more_time)
        assert strict.sitting.time.text() == left
    dialogs.answer(True)
    click(strict.sitting.give_up)
    assert "Interrupted at question 2, for 4:00. Of the time lost, 1:00 was given back." in pdf_words(kept(home, "pdf"))


@pytest.mark.parametrize("gives", [False, True])
def test_time_that_ran_out_during_a_crash_ends_the_exam_unless_it_is_given_back(screen, dialogs, clock, home, gives):
    click(screen.lobby.start)
    screen.left()
    clock[0] += 3_600_000
    screen.opened()
    dialogs.answer(*((lambda form: (click(form.give), click(form.yes)), True) if gives else (True,)))
    click(screen.results.resume)
    assert read_result(kept(home)).ending is (Ending.INTERRUPTED if gives else Ending.TIME_RAN_OUT)
    assert not gives or screen.sitting.time.text() == "5:00 left"


@pytest.fixture
def unsaved(screen, home, monkeypatch):
    """A sitting whose last save failed. Gives what puts the disk right."""
    start(screen)
    press("52.50", ENTER, "100", ENTER)
    folder = home / "exam-results"
    folder.rename(home / "away")
    folder.write_text("in the way", encoding="utf-8")
    press("21", ENTER)
    assert screen.result_page.verdict.text() == "Passed"
    folder.unlink()
    (home / "away").rename(folder)
    assert read_result(kept(home)).ending is Ending.INTERRUPTED


def test_a_last_save_that_fails_is_tried_until_it_holds(qtbot, screen, unsaved, context, home):
    assert "keeps trying" in context.warnings["exam"]
    screen.keeper._timer.start(0)
    qtbot.waitUntil(lambda: "exam" not in context.warnings)
    assert read_result(kept(home)).ending is Ending.FINISHED and "Passed: 3 of 3" in pdf_words(kept(home, "pdf"))


def test_it_ends_once_even_if_the_window_dies_before_that(screen, unsaved, context, home):
    screen.keeper._timer.stop()
    next_start = ExamsScreen(context)
    next_start.opened()
    assert "Passed, 3 of 3" in next_start.results.listed.item(0).text() and next_start.results.resume.isHidden()
    assert read_result(kept(home)).ending is Ending.FINISHED and len(context.recorder.history.sittings) == 1
    press(Qt.Key.Key_Escape)
    next_start.deleteLater()
