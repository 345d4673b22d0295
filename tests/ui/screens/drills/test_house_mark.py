"""A house paytable is marked wherever a trainee or an instructor meets it."""

from dataclasses import replace

import pytest

from dealerpad.engine.paytables import HOUSE_MARK
from dealerpad.files.exam_results import Given, read_result
from dealerpad.records import roster
from dealerpad.training.answers import Skill
from dealerpad.training.drills.quiz import Quiz
from dealerpad.training.drills.round_questions import questions_about
from dealerpad.training.exams.question_sets import asked_by
from dealerpad.training.exams.review import review
from dealerpad.training.exams.terms import terms
from dealerpad.training.skills import Sum, sum_skill
from dealerpad.ui.screens.progress.screen import SKILLS
from tests.records.samples import answer, give
from tests.training.exams.test_exams import SAMPLE_RESULT
from tests.ui.screens.drills.trainee import key_in
from tests.ui.screens.tables.pit_boss import words_in


@pytest.fixture
def result(context):
    """Its table is the one in use, and has a Hedge 22 of its own that the library has not."""
    sat = read_result(SAMPLE_RESULT)
    context.choose_table(context.library.save_table(replace(sat.exam.table, name="Pit 2")))
    return sat


def test_in_progress_and_the_class(window, context, result):
    trainee = context.recorder.write(roster.add, "Ann Sample")
    give(context.recorder.database, trainee, answer(Skill("ride-free-nv", "Ours", "Losing hand"), right=False))
    window.go("progress").tabs.buttons[SKILLS].click()
    assert f"Hedge 22 (Ours: {HOUSE_MARK})" in words_in(window.current.view.map)
    assert f"Hedge 22 (Ours: {HOUSE_MARK})" in words_in(window.go("classroom").misses)


def test_in_the_drills(window, result):
    screen, question = window.go("drills"), asked_by(result.questions)[1]
    assert "house paytable" in screen.menu.tiles["Hedge 22"].words.text()
    screen._run(Quiz.of_questions("Hedge 22", [question]))
    key_in(question)
    assert "Right" in words_in(screen.running.pane.feedback) and HOUSE_MARK in words_in(screen.running.pane.feedback)
    (check,) = questions_about(sum_skill(result.exam.table, Sum.CHECKING), question.round, None)
    assert HOUSE_MARK in check.wording.note


def test_in_an_exam_and_its_result(window, result):
    assert HOUSE_MARK in terms(result.exam)["Pays by"]
    assert review(result)[0][-1].name == "Hedge 22 (house paytable): Dealer 22 (Same Color)"
    screen = window.go("exams")
    screen.result_page.show_result(replace(result, answers=(Given(False, "Pay $1", 2000),) * 2))
    screen.pages.setCurrentWidget(screen.result_page)
    assert words_in(screen.result_page).count(HOUSE_MARK) == 1
