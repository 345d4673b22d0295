import sqlite3
from contextlib import closing

import pytest
from PySide6.QtCore import Qt

from dealerpad.records import roster
from dealerpad.records.overview import required_skills
from dealerpad.training.answers import LessonDone
from dealerpad.training.audition.marks import recall_marks
from dealerpad.training.audition.sheet import DEFAULT_MARKS, OUR_MARKS
from dealerpad.training.dealing.score_parts import Part
from dealerpad.training.dealing.syllabus import syllabus
from tests.records.samples import GAME, answer, error, give, sheet
from tests.ui.screens.classroom.test_classroom_screen import cells, click_row, typing
from tests.ui.screens.drills.trainee import click, press

EASIER = {**DEFAULT_MARKS, Part.PACE: 6500}


@pytest.fixture
def screen(window):
    """Ann passed at her second try. Bo has every skill and no pass. Cy passed under an easier mark."""
    database, table = window.context.recorder.database, window.context.table
    ann, bo, cy = (database.write(roster.add, f"{name} Sample") for name in ("Ann", "Bo", "Cy"))
    skills = [answer(skill) for skill in required_skills(table) * 3]
    lessons = [LessonDone(GAME, topic.title) for topic in syllabus(table.game)[:2]]
    give(database, ann, *skills, *lessons, sheet(table, error()), sheet(table))
    give(database, bo, *skills, sheet(table, error()))
    give(database, cy, sheet(table, marks=EASIER, pace=6000))
    return window.go("classroom")


def test_the_class_shows_auditions_and_lessons_and_ready_needs_a_pass(screen):
    assert cells(screen, "Mastered") == ["Ready", "100%", "Not started"]
    assert cells(screen, "Audition (tries passed)") == ["Pass, 1 of 2", "Not yet, 0 of 1", "Pass, 1 of 1 *"]
    assert cells(screen, "Lessons finished") == [f"2 of {len(syllabus(screen.context.table.game))}", "", ""]
    assert screen.other_marks.isVisible() and screen.headline.text().startswith("1 of 3 ready")


def test_the_instructor_sets_the_marks_and_restores_them(qtbot, screen, dialogs):
    def restore(form):
        assert form.fields[Part.PACE].value() == 6.5
        click(form.restore)
        click(form.yes)

    def give_up(form):
        click(form.restore)
        click(form.no)

    dialogs.answer(typing(qtbot, lambda form: form.fields[Part.PACE], "6.5"), give_up, restore)
    for _ in ("set", "canceled"):
        click(screen.computer.marks)
        assert recall_marks(screen.context.memory) == EASIER and OUR_MARKS in dialogs.shown[0]
        assert cells(screen, "Audition (tries passed)") == ["Pass, 1 of 2 *", "Not yet, 0 of 1 *", "Pass, 1 of 1"]
    click(screen.computer.marks)
    assert recall_marks(screen.context.memory) == DEFAULT_MARKS


@pytest.mark.parametrize("is_training", [False, True])
def test_a_trainees_sheets_open_from_their_page(screen, is_training):
    screen.context.recorder.choose(screen.grid.selected[0] if is_training else None)
    click(screen.open)
    page = screen.trainee_page
    page.sheets.choice.setFocus()
    press(Qt.Key.Key_Down)
    click(page.sheets.open)
    assert page.sheet_page.isVisible() and page.sheet_page.form.facts[0].text() == "Ann Sample"
    assert (page.sheet_page.verdict.text(), len(page.sheet_page.drills)) == ("Not yet", is_training)
    press(Qt.Key.Key_Escape)
    assert page.view.isVisible()
    press(Qt.Key.Key_Escape)
    assert screen.grid.isVisible()


def test_a_sheet_with_other_marks_says_so_and_one_that_cannot_be_read_is_told_of(qtbot, screen):
    click_row(qtbot, screen, 2)
    click(screen.open)
    sheets = screen.trainee_page.sheets
    assert "Pass, other marks" in sheets.choice.currentText()
    with closing(sqlite3.connect(screen.context.recorder.database.path)) as db, db:
        db.execute("UPDATE sheets SET sheet = '{'")
    press(Qt.Key.Key_F5)
    assert (sheets.unreadable.text(), sheets.open.isEnabled()) == ("1 sheet cannot be read", False)
