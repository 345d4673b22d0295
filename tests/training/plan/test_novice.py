import pytest

from dealerpad.engine.games import GAMES
from dealerpad.files.library import beginner_key
from dealerpad.records.overview import required_skills
from dealerpad.training.mastery import readiness
from dealerpad.training.plan.outline import lessons_for
from tests.training.plan.novice import Novice


@pytest.mark.parametrize(
    ("key", "days"),
    [*((beginner_key(game), 2) for game in GAMES.values()), ("daredevil-poker", 2), ("ride-free-wa", 7)],
)
def test_a_novice_who_follows_only_the_plan_meets_every_skill_before_the_date(library, home, key, days):
    novice = Novice(library, home, key, days)
    for _ in range(days):
        listed = novice.plan.today
        novice.do_today()
        assert novice.plan.today == listed and not novice.plan.still_to_do.pieces
        novice.sleep()
    plan = novice.plan
    assert plan.days_left == 0 and plan.record.auditions
    assert [skill.name for skill in required_skills(plan.table) if not plan.record.standing(skill).answered] == []
    assert {outline.title for outline in lessons_for(plan.table, library)} == set(plan.record.lessons)
    if days == 7:
        assert not readiness(required_skills(plan.table), plan.record.standings).weak
