from dataclasses import replace
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.files.exam_results import Ending, Given, Interruption, Result, read_result, write_result
from dealerpad.files.exam_terms import Candidate, Shown, Sitters
from dealerpad.files.exams import Exam, PassMarks, read_exam, write_exam
from dealerpad.training.drills.questions import Entry
from dealerpad.training.exams import interruptions, scores
from dealerpad.training.exams.question_sets import asked_by, set_questions
from dealerpad.training.exams.second_marking import differences, given_of, marked_again
from tests.training.exams.test_exams import SAMPLE

EXAM = read_exam(SAMPLE)
NOON = datetime(2026, 3, 9, 12, tzinfo=UTC)
RIGHT = "Pay $52.50", "Pay $100", "21"  # 3 to 2 on $35; 20 to 1 on $5; 2, A, 4, 5, 9


def sat(*words, exam=EXAM, **more):
    """Every answer claims to be right."""
    answers = tuple(Given(True, each, 2000) for each in words)
    return Result(exam, "Ann Sample", datetime(2026, 3, 9), answers, 60_000, Ending.FINISHED, sitting="ab" * 16, **more)


def found(result, own=EXAM):
    return differences(result, marked_again(result, own), own)


@pytest.mark.parametrize("key", GAMES)
def test_every_kind_of_answer_is_marked_the_same_from_its_words(key, library):
    table = library.table(key)
    exam = Exam("Week 1", table, set_questions(table, 60, seed=4))
    asked = asked_by(exam.questions)
    wrong = {Entry.MONEY: Decimal("1234.25"), Entry.NUMBER: 99, Entry.CARDS: frozenset()}
    for right, responses in (
        (True, [each.solution.response for each in asked]),
        (False, [wrong.get(each.entry) for each in asked]),
    ):
        answers = (
            given_of(each.mark(given), 1)._replace(right=not right)
            for each, given in zip(asked, responses, strict=True)
        )
        result = read_result(write_result(replace(sat(exam=exam), answers=tuple(answers))))
        assert [given.right for given in marked_again(result).answers] == [right] * 60


def test_an_honest_result_has_no_difference_and_a_claimed_mark_is_found_out():
    assert found(sat(*RIGHT)) == []
    forged = sat("Pay $35", "Take $100", "21")
    assert [given.right for given in marked_again(forged).answers] == [False, False, True]
    assert found(forged) == ["Marked right there, and wrong here: questions 1, 2."]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"pass_marks": PassMarks(Decimal(10))}, 'To pass was "10% overall"'),
        ({"show_paytables": True}, 'Paytables was "Shown on the felt". Your copy has "Hidden"'),
        ({"minutes": None}, 'Time limit was "None"'),
        ({"varies": True}, "Dealt afresh"),
        ({"tries": 9}, ""),
        ({"who": Sitters.NAMED}, ""),
        ({"answers": Shown.ON_RELEASE}, ""),
    ],
)
def test_other_terms_give_another_code_and_are_named(change, words):
    theirs = replace(EXAM, **change)
    assert theirs.code == EXAM.code and theirs.full_code != EXAM.full_code
    assert words in " ".join(found(sat(*RIGHT, exam=theirs)))


def test_a_result_whose_exam_is_not_here_says_so_unless_it_is_release_1s():
    assert "no exam F3361B3B" in found(sat(*RIGHT), None)[0]
    assert found(replace(sat(*RIGHT), sitting=""), None) == []


def test_the_instructors_pass_mark_decides():
    result = sat("Pay $52.50", "Pay $1", "1", exam=replace(EXAM, pass_marks=PassMarks(Decimal(10))))
    assert scores.has_passed(marked_again(result)) and not scores.has_passed(marked_again(result, EXAM))


def test_answers_seen_early_and_easier_questions_are_found_out():
    assert "Answers were shown" in found(sat(*RIGHT), replace(EXAM, answers=Shown.ON_RELEASE))[0]
    easier = read_exam(SAMPLE.replace("main: 35", "main: 10")).questions
    assert found(sat("Pay $15", *RIGHT[1:], paper=easier)) == [
        "1 of its questions did not match your exam's skills and difficulty."
    ]


def test_only_an_exam_with_newer_terms_leaves_format_1_and_a_result_names_no_classmate():
    listed = (Candidate("No: 007", "Evening", "007", "ab"), Candidate("Bo Sample"))
    strict = replace(
        EXAM, varies=True, who=Sitters.LISTED, candidates=listed, tries=2, answers=Shown.LAST_TRY, is_held=True
    )
    assert write_exam(EXAM).startswith("format: 1") and write_exam(strict).startswith("format: 2")
    assert read_exam(write_exam(strict)) == strict
    text = write_result(sat(exam=strict))
    assert "Bo Sample" not in text and read_result(text).code == strict.full_code


@pytest.mark.parametrize(
    ("away", "left", "interruption"),
    [
        (90, 150_000, Interruption(2, 90_000, 90_000)),
        (3600, 0, Interruption(2, 3_600_000, 240_000)),
        (-600, 0, Interruption(2, None, 240_000, clock_set_back=True)),
        (-1, 240_000, Interruption(2, 0, 0)),
    ],
)
def test_the_clock_runs_through_an_interruption_and_no_more_than_was_lost_comes_back(away, left, interruption):
    result = interruptions.resumed(sat(RIGHT[0], saved=NOON), NOON + timedelta(seconds=away))
    assert (interruptions.time_left(result), result.interruptions) == (left, (interruption,))
    result = interruptions.give_back(result, 10**9)
    assert interruptions.time_left(result) == 240_000 and read_result(write_result(result)) == result


def test_a_sitting_that_release_1_left_unfinished_keeps_its_time():
    assert interruptions.time_left(interruptions.resumed(sat(RIGHT[0]), NOON)) == 240_000
