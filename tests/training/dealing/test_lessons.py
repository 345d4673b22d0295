"""Each game's course can be dealt, and leaves nothing untaught."""

from functools import cache

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.moves import refusal
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.deals import BadRequest
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.given_rounds import deal_of
from dealerpad.training.dealing.lean import Lean
from dealerpad.training.dealing.lessons import course
from dealerpad.training.dealing.procedure import whole_round
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.session import Session
from dealerpad.training.dealing.table_craft import crafts, dealing_skills
from dealerpad.training.dealing.turns import turns
from tests.training.dealing.houses import tables_of
from tests.training.dealing.scripts import finish, library, table_of

every_game = pytest.mark.parametrize("game", GAMES)


@cache
def taught(game):
    return [step for lesson in course(GAMES[game], library()) for step in finish(Session(lesson.deal, Mode.LEARN))]


@every_game
def test_each_lesson_is_a_finished_legal_round_with_words_of_its_own(game):
    lessons = course(GAMES[game], library())
    assert len({lesson.title for lesson in lessons}) == len({lesson.text for lesson in lessons}) == len(lessons)
    for deal in (lesson.deal for lesson in lessons if lesson.deal.is_whole):
        assert settle(deal.round).is_finished and not settle(deal.round).warnings
        assert deal.round.irregularities or deal.round.seats[0].tokes or deal_of(deal.round).round == deal.round
        for request in (each for each in deal.incidents if isinstance(each, BadRequest) and not each.free):
            turn = list(turns(deal.round.seat(request.seat)))[request.turn - 1]
            assert refusal(deal.round.table, turn.seat, turn.number, request.move)


@every_game
def test_every_wager_is_paid_in_some_lesson(game):
    rules = GAMES[game]
    wagers = {
        *rules.wagers,
        *(SENSORS if rules.jackpots else ()),
        *(() if rules.is_poker else (Wager.MAIN, Wager.INSURANCE)),
    }
    wagers |= {Wager.ENVY} if rules.is_poker else {Wager.ENVY, Wager.SUPER_BONUS} if rules.is_players_edge else set()
    assert {line.wager for step in taught(game) for line in step.lines if line.paid} == wagers


@every_game
def test_every_kind_of_step_that_the_game_deals_is_taught(game):
    runs = [Run(table, 1, None, lean=Lean(rare=True, share=0.1)) for table in tables_of(game)]
    met = {step.duty for run in runs for _ in range(100) for step in whole_round(run.next_deal()).steps}
    assert met - {step.duty for step in taught(game)} == set()
    assert set(dealing_skills(table_of(game))) <= {step.skill for step in taught(game)}


def test_no_kind_of_step_is_left_out_of_every_course():
    assert {step.duty for game in GAMES for step in taught(game)} == set(Duty)


@every_game
def test_each_craft_is_taught_by_the_lesson_that_it_names(game):
    deals = {lesson.title: lesson.deal for lesson in course(GAMES[game], library())}
    for craft in crafts(GAMES[game]):
        assert craft.duty in {step.duty for step in finish(Session(deals[craft.lesson], Mode.LEARN))}
