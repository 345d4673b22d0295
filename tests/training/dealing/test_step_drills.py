"""Every step has a drill that ends, and Practice brings in a craft once it has been taught."""

from collections import Counter

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.calls import Calls
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.procedure import whole_round
from dealerpad.training.dealing.session import Session
from dealerpad.training.dealing.steps import Need
from dealerpad.training.dealing.table_craft import CRAFTS, crafts, dealing_skills
from dealerpad.training.trainer.options import Options
from dealerpad.training.trainer.stints import stint_for
from tests.training.dealing.scripts import library, table_of


def sit(wanted, table, lessons=(), **options):
    return stint_for(wanted, 0, table, Options(seed="7", **options), library(), lambda game: {}, lessons)


@pytest.mark.parametrize("game", GAMES)
def test_each_skills_drill_asks_it_at_least_three_times(game):
    table = table_of(game)
    for skill in dealing_skills(table):
        drill, asked = sit(skill, table), Counter()
        while drill.has_next:
            session = Session(drill.next_deal(), drill.mode)
            while not session.finished:
                asked.update(answer.skill for answer in session.act(session.step.act, 0).answers if answer.right)
        assert asked[skill] >= 3 and drill.number <= 8, skill.name


def duties_in_practice(game, lessons, **options):
    practice = sit(Mode.PRACTICE, table_of(game), lessons, **options)
    plans = [whole_round(practice.next_deal()) for _ in range(150)]
    return {step.duty for plan in plans for step in plan.steps if step.need is Need.REQUIRED}


@pytest.mark.parametrize("game", ["ride-free-nv", "daredevil-poker"])
def test_practice_brings_in_a_craft_only_after_its_lesson(game):
    own = {craft.duty for craft in crafts(GAMES[game])}
    lessons = {craft.lesson for craft in CRAFTS}
    assert duties_in_practice(game, lessons) >= own
    assert duties_in_practice(game, ()) & own <= {Duty.IRREGULARITY}  # a card face up in the shoe
    assert duties_in_practice(game, {"Tokes"}) & own - {Duty.IRREGULARITY} == {Duty.TOKE}


def test_the_trainee_may_turn_them_off_and_set_the_calls():
    lessons = {craft.lesson for craft in CRAFTS}
    duties = duties_in_practice("lucky-ladies", lessons, crafts=False, calls="finished")
    assert duties & {craft.duty for craft in CRAFTS} <= {Duty.IRREGULARITY}
    assert sit(Mode.PRACTICE, table_of("lucky-ladies"), calls="every").next_deal().calls is Calls.EVERY
