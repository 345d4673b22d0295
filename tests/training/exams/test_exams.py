from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from pathlib import Path

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import GAMES
from dealerpad.files.exam_results import Ending, Given, Interruption, Result, read_result, write_result
from dealerpad.files.exams import Exam, PassMarks, read_exam, write_exam
from dealerpad.files.house_paytables import house_paytable
from dealerpad.files.library import Library
from dealerpad.training.answers import MAIN_GAME
from dealerpad.training.exams import scores
from dealerpad.training.exams.question_sets import asked_by, cover, set_questions, shortest_exam
from dealerpad.training.exams.review import review

SAMPLE = Path(__file__).with_name("sample-exam.yaml").read_text(encoding="utf-8")
SAMPLE_RESULT = Path(__file__).with_name("sample-result.yaml").read_text(encoding="utf-8")


def questions_of(exam):
    return asked_by(exam.questions)


def result(*rights, ending=Ending.FINISHED):
    answers = tuple(Given(right, "Pay $1", 2000) for right in rights)
    return Result(read_exam(SAMPLE), "Sample Trainee", datetime(2026, 3, 9, 14, 30), answers, 61_000, ending)


def test_a_first_release_file_still_asks_the_same_questions():
    exam = read_exam(SAMPLE)
    assert (exam.minutes, exam.pass_marks, exam.show_paytables) == (5, PassMarks(50, 0, 100), False)
    assert [question.solution.answer for question in questions_of(exam)] == ["Pay $52.50", "Pay $100", "21"]


@pytest.mark.parametrize("changed", [SAMPLE.upper(), SAMPLE.lower(), SAMPLE.replace("\n", "\r\n").encode("utf-16")])
def test_letter_case_and_encoding_do_not_change_an_exam(changed):
    exam = read_exam(changed)
    assert questions_of(exam) == questions_of(read_exam(SAMPLE))
    assert exam.code == read_exam(SAMPLE).code


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("format: 1", "format: 3\nproctor: yes", "format 3, and this release reads format 2"),
        ("format: 1\n", "", "not an exam"),
        ("minutes: 5", "minutes: 0", "line 3: Minutes: The time limit"),
        ("minutes: 5", "tries: 0", "line 3: Tries: The tries must be"),
        ("minutes: 5", "show-answers: never", "after the last try"),
        ("minutes:", "minuts:", '"minutes"'),
        ("50%", "150%", "line 4"),
        ("dealer: 9h Th", "dealer: 9h Th 2c", "line 7: Question 1"),
        ("seat: 1, wager: main", "seat: 2, wager: main", 'Question 1: its round does not show "main"'),
        ("ask: Hand totals", "ask: Best five", 'Question 3: its round does not show "Best five"'),
        ("ask: Hand totals,", "", 'Question 3: Give either a "wager"'),
        ("PT-FLT-SB1-01}}", "PT-NONE}}", "line 5"),
    ],
)
def test_a_bad_exam_is_refused_with_its_place(old, new, words):
    with pytest.raises(DealerPadError) as refusal:
        questions_of(read_exam(SAMPLE.replace(old, new, 1)))
    assert words in str(refusal.value)


@pytest.mark.parametrize("key", [*GAMES, "ride-free-wa-beginner"])
@pytest.mark.parametrize("extra", [0, 25])
def test_even_the_shortest_exam_covers_every_wager_and_survives_its_file(key, extra, library):
    table = library.table(key)
    exam = Exam("Week 1: <b>", table, set_questions(table, shortest_exam(table) + extra, seed=extra))
    assert len(exam.questions) == shortest_exam(table) + extra
    assert set(table.wagers) <= {question.wager for question in exam.questions}
    again = read_exam(write_exam(exam))
    assert again == exam and len(questions_of(again)) == len(exam.questions)


@pytest.mark.parametrize("key", GAMES)
def test_the_file_names_no_row_and_still_asks_what_was_set(key, library):
    table = library.table(key)
    text, asked = write_exam(Exam("Week 1", table, set_questions(table, 40, seed=1))), cover(table, 40, seed=1)
    assert questions_of(read_exam(text)) == asked
    assert not [each.skill for each in asked if each.skill.group != MAIN_GAME and each.skill.name in text]


def test_an_exam_too_short_for_its_table_is_refused(library):
    with pytest.raises(DealerPadError, match="at least 4 questions"):
        set_questions(library.table("ride-free-nv"), 3, 1)


def test_a_house_paytable_travels_in_the_exam(library, tmp_path):
    table = library.table("ride-free-nv")
    wager, base = next(iter(table.paytables.items()))
    table = replace(table, paytables={wager: house_paytable(base, "Ours", base.rows[:2])})
    exam = Exam("House", table, set_questions(table, 8, 1))
    assert questions_of(read_exam(write_exam(exam), Library(tmp_path))) == questions_of(exam)


@pytest.mark.parametrize(
    ("rights", "passed"),
    [
        ((True, True, False), True),
        ((True, False, True), False),
        ((False, True), False),
        ((True, True), True),
        ((), False),
    ],
)
def test_every_pass_mark_must_be_met_and_unreached_questions_are_wrong(rights, passed):
    assert scores.has_passed(result(*rights)) is passed


def test_a_score_just_under_the_mark_never_reads_as_the_mark():
    score = scores.Score("Overall", 179, 200, None, Decimal(90))
    assert (score.figure, score.met) == ("179 of 200 (89%)", False)


def test_the_score_by_skill_and_the_mistakes():
    sat = result(False, True, ending=Ending.TIME_RAN_OUT)
    skills, misses = review(sat)
    assert [(each.name, each.right, each.pace) for each in skills] == [
        ("Hand totals", 0, ""),
        ("Blackjack at 3 to 2", 0, "2.0 s"),
        ("Hedge 22: Dealer 22 (Same Color)", 1, "2.0 s"),
    ]
    assert [miss.number for miss in misses] == [1]
    assert scores.how_it_went(sat).startswith("Time ran out. Time used: 1:01 of 5:00.")


@pytest.mark.parametrize("rights", [(), (True, False)])
def test_a_result_survives_its_file(rights):
    sat = replace(
        result(*rights),
        trainee='O\'Sample: "no", #1',
        trainee_id="0123",
        interruptions=(Interruption(1), Interruption(2, 0)),
    )
    assert read_result(write_result(sat)) == sat


def test_an_exam_keeps_its_code_in_every_release():
    """Records group a class's scores by it."""
    assert read_exam(SAMPLE).code == "F3361B3B"
    assert read_result(SAMPLE_RESULT).exam.code == "1DC22880"


def test_a_first_release_result_still_opens():
    sat = read_result(SAMPLE_RESULT)
    assert (sat.trainee, sat.trainee_id, sat.started) == ("Ann Sample", "c0a2677e", datetime(2026, 3, 9, 14, 30))
    assert (sat.ending, sat.interruptions, sat.milliseconds) == (Ending.TIME_RAN_OUT, (Interruption(2),), 300_000)
    assert sat.answers == (Given(False, "Pay $35", 4000, "Paid even money."), Given(True, "Pay $125", 2500))
    assert [question.solution.answer for question in questions_of(sat.exam)] == ["Pay $52.50", "Pay $125", "21"]


def test_a_newer_result_is_refused():
    with pytest.raises(DealerPadError, match=r"exam result in format 3.*Update DealerPad"):
        read_result(SAMPLE_RESULT.replace("format: 1", "format: 3\nproctor: yes", 1))


@pytest.mark.parametrize("name", ["null", "~", "no", "007", "=1+1", "../x", "- a: [", "\U0001f600"])
def test_any_name_survives_a_results_file(name):
    assert read_result(write_result(replace(result(), trainee=name))).trainee == name
