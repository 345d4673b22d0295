from datetime import timedelta
from functools import partial
from itertools import pairwise

import pytest

from dealerpad.files.preferences import Memory
from dealerpad.records.history import History
from dealerpad.records.overview import required_skills
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.syllabus import LessonChoice, syllabus
from dealerpad.training.dealing.table_craft import pace_skill
from dealerpad.training.plan.outline import lessons_for
from dealerpad.training.plan.pieces import Kind
from dealerpad.training.plan.words import duration, how_today_stands, load_warning
from dealerpad.training.skills import Sum, sum_skill
from tests.training.plan.trainee import FIRST_DAY, Trainee

BEGINNER, FULL = "ride-free-wa-beginner", "ride-free-wa"


@pytest.fixture
def trainee(library, home):
    return partial(Trainee, library, home)


def names(pieces):
    return [piece.name for piece in pieces]


@pytest.mark.parametrize("days", [0, 1, 2, 7, 60])
@pytest.mark.parametrize("key", [BEGINNER, FULL, "daredevil-poker"])
def test_every_skill_and_an_audition_are_planned_before_the_date(trainee, key, days):
    plan = trainee(key, days).plan
    every_day = [plan.today, *plan.later_days]
    assert [day.day for day in every_day] == [FIRST_DAY + timedelta(days=n) for n in range(days + 1)]
    pieces = [piece for day in every_day[: days or 1] for piece in day.pieces]
    assert {skill for piece in pieces for skill in piece.goals} == set(required_skills(plan.table))
    lessons = [piece.subject for piece in pieces if piece.kind is Kind.LESSON]
    assert lessons == [topic.title for topic in syllabus(plan.table.game) if topic.title in lessons]
    kinds = [piece.kind for piece in pieces]
    assert not any(piece.is_new for piece in pieces[kinds.index(Kind.AUDITION) :])


@pytest.mark.parametrize(
    ("key", "needed", "left_out"),
    [
        (BEGINNER, {"The free split", "A dealer 22", "Silver Stack"}, {"Sensors", "Lucky Ladies", "21+3 and Top 3"}),
        (FULL, {"Sensors", "The whole meter", "Lucky Ladies"}, set()),
        ("lucky-ladies-beginner", {"Say no", "Lucky Ladies"}, {"Blackjack at 6 to 5", "Bust Bonus", "Surrender"}),
        ("daredevil-poker-beginner", {"No qualifier, and Safety Net"}, {"Prime 7, Flush and Straight Flush"}),
    ],
)
def test_only_the_lessons_that_bear_on_the_table_are_asked(library, key, needed, left_out):
    titles = {outline.title for outline in lessons_for(library.table(key), library)}
    assert needed | {"Your first round"} <= titles and not left_out & titles


def test_a_paytable_is_drilled_after_its_lesson(trainee):
    today = names(trainee(FULL, 1).plan.today.pieces)
    assert today.index("Lesson: Silver Stack") < today.index("Drill: Silver Stack") < today.index("Lesson: Sensors")


def test_a_heavy_day_is_owned_up_to(trainee):
    rushed = trainee(FULL, 1)
    assert f"Today is heavy: about {duration(rushed.plan.today.minutes)}" in load_warning(rushed.plan)
    rushed.set_date(2)
    assert load_warning(rushed.plan).startswith("2 days will be heavy")
    rushed.set_date(60)
    assert load_warning(rushed.plan) == "" and rushed.plan.today.minutes < 40


def test_todays_list_is_ticked_and_not_replaced_even_after_a_restart(trainee, home):
    ann = trainee(BEGINNER, 7)
    listed = ann.plan.today.pieces
    for count, piece in enumerate(listed):
        assert f"{count} of {len(listed)} done" in how_today_stands(ann.plan)
        assert ann.do_next(right=False) == piece
        ann.memory.save()
        ann.memory = Memory(home, lambda: None)
        assert ann.plan.today.pieces == listed
    assert "is done" in how_today_stands(ann.plan)
    tomorrows_lesson = next(piece for piece in ann.plan.later_days[0].pieces if piece.kind is Kind.LESSON)
    assert tomorrows_lesson in [ann.do_next() for _ in range(6)]
    assert ann.plan.today.pieces == listed and tomorrows_lesson not in ann.plan.later_days[0].pieces


def test_a_new_date_keeps_what_was_done_today(trainee):
    ann = trainee(BEGINNER, 30)
    done, light = ann.do_today(), ann.plan.today
    ann.set_date(40)
    assert ann.plan.today == light
    ann.set_date(1)
    assert list(ann.plan.today.pieces[: len(done)]) == done and ann.plan.today.pieces[-1].kind is Kind.AUDITION


@pytest.mark.parametrize("days", [None, -3])
def test_with_no_date_ahead_there_is_still_a_next_step(trainee, days):
    plan = trainee(BEGINNER, days).plan
    assert plan.date is None and plan.begin(plan.next) == LessonChoice("ride-free-wa", "Your first round")


def test_a_trainee_who_misses_everything_still_meets_every_skill(trainee):
    ann = trainee(BEGINNER, 5)
    for _ in range(5):
        done = ann.do_today(right=False)
        assert len({(piece.name, *piece.goals) for piece in done}) == len(done)
        ann.sleep()
    assert set(required_skills(ann.table)) <= set(ann.plan.record.standings)
    ann.do_today(right=False)
    ahead = [ann.do_next(right=False) for _ in range(8)]
    assert all(first.topics != second.topics for first, second in pairwise(ahead))


def test_a_piece_left_twice_gives_way_until_tomorrow(trainee):
    ann = trainee(BEGINNER, 7)
    starts = [(plan := ann.plan).begin(plan.next).title for _ in range(3)]
    assert starts == ["Your first round", "Your first round", "Blackjacks, busts and pushes"]
    ann.sleep()
    assert ann.plan.next.piece.subject == "Your first round"


def test_the_day_after_an_audition_opens_with_what_its_sheet_said(trainee):
    ann = trainee(BEGINNER, 1)
    lammers, peek, pace = ann.advice = (
        sum_skill(ann.table, Sum.LAMMERS),
        Duty.PEEK.skill(ann.table),
        pace_skill(ann.table),
    )
    assert ann.do_today()[-1].kind is Kind.AUDITION
    assert list(ann.plan.next.piece.goals) == [peek]
    ann.sleep()
    ann.set_date(3)
    plan = ann.plan
    first, second, third = (plan.begin(item) for item in plan.items[:3])
    assert (first, second, third.owed) == (peek, pace, (lammers,) * 3)
    assert plan.begin(plan.items[-1]) is Mode.AUDITION


def test_weak_skills_come_before_due_ones_and_a_sure_one_rests(trainee):
    ann = trainee(BEGINNER, 30)
    weak, due, sure = (sum_skill(ann.table, name) for name in (Sum.LAMMERS, Sum.TOTALS, Sum.INSURANCE))
    ann.give([due] * 3)
    ann.today += timedelta(days=10)
    ann.give([weak] * 3, right=False)
    ann.give([sure] * 3)
    assert ann.plan.next.piece.owed(ann.plan.record) == (weak, weak, weak, due)


def test_rounds_dealt_before_its_turn_do_not_tick_practice(trainee):
    ann = trainee(BEGINNER, 30)
    close = Duty.CLOSE_BETS.skill(ann.table)
    assert ann.plan.next.piece.kind is Kind.LESSON
    ann.give([close] * 9)
    while ann.plan.next.piece.kind is not Kind.PRACTICE:
        assert not ann.plan.next.is_ahead
        ann.do_next()
    ann.give([close] * 4)
    assert ann.plan.next.piece.kind is Kind.PRACTICE
    ann.give([close])
    assert not ann.plan.still_to_do.pieces


def test_a_list_is_made_again_once_its_answers_have_gone_to_a_trainee(trainee):
    guest = trainee(BEGINNER)
    guest.give([sum_skill(guest.table, Sum.LAMMERS)] * 3, right=False)
    assert guest.plan.next.piece.kind is Kind.QUIZ
    guest.history = History()
    assert guest.plan.next.piece.kind is Kind.LESSON


@pytest.mark.parametrize(
    "junk", [7, [], {"guest": 7}, {"guest": ["", 0, [[["?"], 0, 0, 0]]]}, {"guest": ["", "x", []]}]
)
def test_a_damaged_list_is_made_again(trainee, junk):
    ann = trainee(BEGINNER, 7)
    ann.memory.remember("plan.lists", {FIRST_DAY.isoformat(): junk})
    assert ann.plan.next.piece.name == "Lesson: Your first round"


def test_times_are_said_in_hours_and_minutes():
    assert [duration(minutes) for minutes in (7, 60, 135)] == ["7 min", "1 h", "2 h 15 min"]
