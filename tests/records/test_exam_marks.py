"""Sittings at lab computers, as the instructor's computer sees them."""

import os
import shutil
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import count
from pathlib import Path

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exam_results import Ending, Interruption
from dealerpad.files.exam_store import ResultStore, keep_exam, kept_exams
from dealerpad.files.exam_terms import Candidate, Sitters
from dealerpad.files.exams import PassMarks
from dealerpad.files.library import Library
from dealerpad.records import entries, exports, merges, overview, result_files, roster
from dealerpad.records.database import Database
from dealerpad.records.exam_marks import exam_mark
from dealerpad.records.exam_tries import admission, candidate_of, enroll_candidates, use_try
from dealerpad.records.history import history_of
from dealerpad.records.result_checks import check_results
from tests.training.exams.test_second_marking import EXAM, RIGHT, sat

TWO_TRIES = replace(EXAM, tries=2)
WRONG = "Pay $1", "Pay $1", "1"
MINUTES = count()


class Computer:
    def __init__(self, home, exam=None):
        self.database, self.library, self.store = Database(home), Library(home), ResultStore(Library(home))
        if exam:
            keep_exam(exam, kept_exams(self.library))

    def add(self, *words):
        return self.database.write(roster.add, *words)

    def sit(self, trainee, words, exam=TWO_TRIES, **changes):
        uid, when = os.urandom(16), datetime(2026, 3, 9) + timedelta(minutes=next(MINUTES))
        number = self.database.write(use_try, exam, trainee, uid)
        result = replace(sat(*words, exam=exam), trainee=trainee.name, trainee_id=trainee.uid, sitting=uid.hex())
        answers = tuple(given._replace(right=given.words in RIGHT) for given in result.answers)
        result = replace(result, **{"try_number": number, "answers": answers, "started": when} | changes)
        whats = [result_files.begun(result), *[result_files.ended(result)] * result.has_ended]
        self.database.write(entries.save, [entries.stamp(trainee.uid, what, when) for what in whats])
        self.store.keep(result, self.store.new_path(result))

    def merge(self, *others):
        for other in others:
            exports.export(other.database, path := other.library.home / "out.dealerpad")
            merges.merge(self.database, path)

    def mark(self, code=EXAM.code):
        check_results(self.database, self.library)
        (summary,) = (one for one in self.database.read(overview.summaries) if one.tries)
        return exam_mark(summary, code)


@pytest.fixture
def lab(tmp_path):
    return Computer(tmp_path / "lab")


@pytest.fixture
def desk(tmp_path):
    return Computer(tmp_path / "desk", TWO_TRIES)


def test_honest_tries_arrive_whole_and_unflagged(lab, desk):
    ann = lab.add("Ann Sample")
    lab.sit(ann, WRONG)
    lab.sit(ann, RIGHT)
    desk.merge(lab)
    mark = desk.mark()
    assert (mark.words, mark.differences) == ("100%, passed, try 2", [])
    whole = desk.database.read(result_files.kept_result, mark.tries[0].sitting.uid)
    assert tuple(given.words for given in whole.answers) == WRONG


def test_a_lowered_pass_mark_fails_under_the_instructors(lab, desk):
    lab.sit(lab.add("Ann Sample"), (RIGHT[0], *WRONG[1:]), replace(TWO_TRIES, pass_marks=PassMarks(Decimal(10))))
    desk.merge(lab)
    mark = desk.mark()
    assert mark.words == "33%, not passed !" and "1 right, passed" in mark.in_full and '"10% overall"' in mark.in_full
    assert desk.database.read(overview.summaries)[0].exams("ride-free-nv") == (0, 1)
    (ann,) = desk.database.read(roster.everyone)
    assert not desk.database.read(history_of, ann.uid).sittings[0].summary.passed


def test_wrong_answers_that_claim_to_be_right_are_marked_wrong(lab, desk):
    lab.sit(lab.add("Ann Sample"), WRONG, answers=sat(*WRONG).answers)
    desk.merge(lab)
    assert desk.mark().words == "0%, not passed !"


def test_an_easier_copy_beside_the_exam_does_not_become_the_standard(desk):
    easier = replace(TWO_TRIES, name="A copy", show_paytables=True)
    keep_exam(easier, kept_exams(desk.library))
    desk.sit(desk.add("Ann Sample"), RIGHT, easier)
    assert "Shown on the felt" in desk.mark().in_full


def test_removing_a_name_gives_no_try_back_and_the_missing_one_shows(lab, desk):
    lab.sit(first := lab.add("Ann Sample"), WRONG)
    lab.database.write(roster.remove, [first.uid])
    lab.sit(again := lab.add("ann sample"), RIGHT)
    with pytest.raises(DealerPadError, match="all 2 tries"):
        lab.sit(again, RIGHT)
    desk.merge(lab)
    assert "an earlier try is missing" in desk.mark().differences[0]


def test_a_try_too_many_at_another_computer_does_not_count(lab, desk, tmp_path):
    ann, other = lab.add("Ann Sample"), Computer(tmp_path / "other")
    lab.sit(ann, WRONG)
    lab.sit(ann, WRONG)
    other.sit(other.add("Ann Sample"), RIGHT)
    desk.merge(lab, other)
    assert desk.mark().words == "0%, not passed, try 2 !" and "does not count" in desk.mark().differences[-1]
    keep_exam(replace(EXAM, tries=3), shelf := kept_exams(desk.library), next(iter(shelf.items)))
    assert desk.mark().words == "100%, passed, try 3 !"


def test_each_interruption_an_abandoned_try_and_another_name_show(lab, desk):
    nobody = lab.add("Nobody")
    lab.sit(nobody, WRONG[:1], ending=Ending.INTERRUPTED)
    lab.sit(nobody, RIGHT, interruptions=(Interruption(2, 90_000, 90_000, 60_000),))
    lab.database.write(roster.change, nobody.uid, "Ann Sample", "")
    desk.merge(lab)
    assert desk.mark().differences == [
        "Try 1: It was begun, and has not been finished.",
        "Try 2: Interrupted at question 2, for 1:30. Of the time lost, 1:00 was given back.",
        "Try 2: It was sat under the name Nobody.",
    ]


def test_a_place_on_the_list_goes_to_one_trainee(lab, tmp_path):
    listed = replace(EXAM, who=Sitters.LISTED, candidates=(Candidate("Ann Sample", "Evening", uid="elsewhere"),))
    loose, stranger, namesake = lab.add("Ann Sample"), lab.add("Bo", "Evening"), lab.add("Ann Sample", "Morning")

    def may_sit(*trainees):
        return [not lab.database.read(admission, listed, one).refusal for one in trainees]

    assert may_sit(loose, stranger, namesake, None) == [True, False, False, False]
    lab.sit(loose, WRONG, listed)
    exact = lab.add("Ann Sample", "Evening")
    assert may_sit(exact, loose) == [True, False] and lab.database.read(admission, listed, exact).try_number == 2
    lab.database.write(roster.remove, [loose.uid])
    lab.sit(stranger, RIGHT, EXAM)
    desk = Computer(tmp_path / "desk", listed)
    desk.merge(lab)
    assert desk.mark().differences == ["Try 1: Bo is not on your exam's list."]


def test_an_exams_list_brings_its_namesakes_to_a_lab_and_adds_nobody_twice(lab, desk):
    school = [desk.add("Ann Sample", "Evening", "1001"), desk.add("Ann Sample", "Evening", "1002"), desk.add("Bo")]
    listed, own = replace(TWO_TRIES, who=Sitters.LISTED, candidates=tuple(map(candidate_of, school))), lab.add("Bo")
    assert [lab.database.write(enroll_candidates, listed) for _ in range(2)] == [2, 0]
    assert lab.database.read(roster.everyone) == [*school[:2], own]
    lab.sit(school[1], RIGHT, listed)
    desk.merge(lab)
    assert [len(one.tries) for one in desk.database.read(overview.summaries)] == [0, 1, 0]


def test_scores_and_their_trainee_come_back_from_the_result_files_once(desk, tmp_path):
    desk.sit(desk.add("Ann Sample", "Evening"), RIGHT, class_name="Evening")
    shutil.copytree(
        desk.library.home,
        tmp_path / "lost",
        ignore=lambda _, names: set(names) - {"exams", "exam-results"} if "exams" in names else (),
    )
    lost = Computer(tmp_path / "lost")
    assert lost.mark().words == lost.mark().words == "100%, passed"
    lost.merge(desk)
    assert len(lost.mark().tries) == 1 and lost.database.read(roster.everyone)[0].label == "Ann Sample (Evening)"


def test_release_1s_result_is_rebuilt_and_yields_to_its_real_row(tmp_path):
    old = Path(__file__).parents[1] / "releases" / "1"
    shutil.copytree(old / "home", tmp_path / "lost", ignore=shutil.ignore_patterns("*.sqlite"))
    lost = Computer(tmp_path / "lost")
    assert lost.mark("63FB8E17").words == "0%, not passed"
    merges.merge(lost.database, old / "evening.dealerpad")
    mark = lost.mark("63FB8E17")
    assert (mark.words, [one.is_whole for one in mark.tries]) == ("0%, not passed", [True])
