from itertools import pairwise
from random import Random

import pytest

from dealerpad.engine.results import Outcome
from dealerpad.training.drills.menu import drill_owing, drills_for, todays_practice
from dealerpad.training.drills.next_skill import Draw
from dealerpad.training.drills.quiz import Quiz
from dealerpad.training.mastery import Standing
from dealerpad.training.skills import Sum, skills_of, sum_skill

SURE, SHAKY = Standing(10, 0.95, 3000), Standing(10, 0.4, 3000)


def share_met(table, library, weak, standings, rng, length):
    """A trainee who misses six in ten on the weak skills, and one in twenty on the others."""
    drill = next(each for each in drills_for(table, library) if each.title == "Everything mixed")
    quiz = Quiz.of_drill(drill, standings, rng, length)
    while question := quiz.ask():
        missed = rng.random() < (0.6 if question.skill in weak else 0.05)
        quiz.answer(None if missed else question.solution.response, 3000)
    return sum(each.question.skill in weak for each in quiz.marked) / length


@pytest.mark.parametrize("key", ["ride-free-nv", "players-edge-21", "daredevil-poker"])
def test_five_weak_skills_come_up_three_times_as_often_from_a_blank_record(key, library):
    table, rng = library.table(key), Random(1)
    skills = skills_of(table)
    assert share_met(table, library, rng.sample(skills, 5), {}, rng, 600) >= 3 * 5 / len(skills)


@pytest.mark.parametrize("weakness", ["misses", "slowness"])
def test_it_holds_for_every_seed_at_the_game_with_the_fewest_skills(weakness, library):
    """Five of Nevada's twenty skills must fill three quarters of the questions."""
    skills = skills_of(library.table("ride-free-nv"))
    for seed in range(30):
        rng = Random(seed)
        weak, draw, met = rng.sample(skills, 5), Draw(dict.fromkeys(skills, 1), {}, rng), 0
        for _ in range(600):
            skill = draw.next_skill()
            met += skill in weak
            missed = rng.random() < (0.6 if skill in weak and weakness == "misses" else 0.05)
            draw.learn(skill, not missed, 21_000 if skill in weak and weakness == "slowness" else 3000)
        assert met / 600 >= 3 * 5 / len(skills), seed


def test_and_in_short_sittings_once_the_records_know_them(library):
    table, rng = library.table("ride-free-wa"), Random(2)
    skills = skills_of(table)
    weak = rng.sample(skills, 5)
    standings = {skill: SHAKY if skill in weak else SURE for skill in skills}
    shares = [share_met(table, library, weak, standings, rng, 20) for _ in range(20)]
    assert sum(shares) / len(shares) >= 3 * 5 / len(skills)


def test_a_slow_skill_comes_up_more_though_it_is_never_missed(library):
    skills = skills_of(library.table("ride-free-nv"))
    draw, met = Draw(dict.fromkeys(skills, 1), {}, Random(3)), 0
    for _ in range(2000):
        skill = draw.next_skill()
        met += skill == skills[0]
        draw.learn(skill, True, 20_000 if skill == skills[0] else 2000)
    assert met >= 3 * 2000 / len(skills)


def test_todays_practice_asks_each_weak_due_and_new_skill(library):
    table = library.table("ride-free-wa")
    weak, due, new, *others = skills_of(table)
    standings = dict.fromkeys(others, SURE) | {weak: SHAKY, due: SURE._replace(due=True)}
    drill = todays_practice(table, standings)
    assert drill.blurb == "Asks 3 of the pays and sums that are weak, due or new to you."
    quiz = Quiz.of_drill(drill, standings, Random(4), 3)
    while quiz.ask():
        quiz.answer(None, 1000)
    assert {each.question.skill for each in quiz.marked} == {weak, due, new}


def test_a_beginner_gets_ten_new_skills_from_across_the_table(library):
    owed = todays_practice(library.table("ride-free-wa"), {}).owed
    assert len(owed) == 10 and len({skill.group for skill in owed}) == 8


def test_with_nothing_due_today_is_a_review(library):
    table = library.table("ride-free-nv")
    drill = todays_practice(table, dict.fromkeys(skills_of(table), SURE))
    assert not drill.owed and set(drill.shares) == set(skills_of(table))


def test_streak_and_pace(library):
    quiz = Quiz.of_drill(drills_for(library.table("ride-free-nv"), library)[0], {}, Random(5), 5)
    for right, milliseconds in ((True, 1000), (True, 2000), (True, 3000), (False, 4000), (True, 9_000_000)):
        response = quiz.ask().solution.response
        quiz.answer(response if right else None, milliseconds)
    assert (quiz.right, quiz.streak, quiz.best_streak, quiz.pace) == (4, 1, 3, 3000)
    assert quiz.marked[-1].milliseconds == 120_000
    assert quiz.ask() is None


@pytest.mark.parametrize("name", [Sum.LAMMERS, Sum.INSURANCE, Sum.DOUBLES])
def test_no_two_questions_in_a_row_on_a_pay_both_lose(library, name):
    table = library.table("ride-free-wa")
    skill = sum_skill(table, name)
    quiz = Quiz.of_drill(drill_owing("Pays", table, (skill,) * 30), {}, Random(2))
    while quiz.ask():
        quiz.answer(None, 1000)
    wins = [each.question.line.outcome is Outcome.WIN for each in quiz.marked]
    assert not all(wins) and all(first or second for first, second in pairwise(wins))
