"""What an audition holds, and whom it passes. `python -m tests.benchmarks auditions` sits 200 of each game."""

import re
from collections import Counter
from functools import cache

import pytest

from dealerpad.engine.cards import is_blackjack, total
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import GAMES
from dealerpad.engine.settle import settle
from dealerpad.engine.stakes import is_free_double, is_free_split
from dealerpad.engine.wagers import SIDE_WAGERS, Wager
from dealerpad.training.answers import Mode
from dealerpad.training.audition.replay import moment_of
from dealerpad.training.audition.rounds import audition_deals, hard_moments
from dealerpad.training.audition.sheet import DEFAULT_MARKS
from dealerpad.training.dealing.deals import Exchange, FaceUpCard
from dealerpad.training.dealing.score_parts import Part
from dealerpad.training.dealing.session import Session
from dealerpad.training.trainer.options import Options
from dealerpad.training.trainer.stints import Audition, Drill, stint_for
from tests.training.audition import candidates
from tests.training.dealing.houses import tables_of
from tests.training.dealing.scripts import finish, library, table_of

every_game = pytest.mark.parametrize("game", GAMES)


@cache
def tables(game):
    return [table_of(f"{game}-beginner"), *tables_of(game)]


@every_game
def test_a_perfect_dealer_passes_with_no_mistake_and_is_tested_in_every_part(game):
    for seed in range(12):
        sheet = candidates.FreeCandidate().sit(tables(game)[seed % 4], seed)
        assert sheet.passed and sheet.errors == () and sheet.rounds == 8
        assert all(score.steps for score in sheet.scores) and len(sheet.practice) == 3


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("key", ["ride-free-wa", "ride-free-nv-beginner"])
def test_ride_free_is_sure_to_hold_its_hard_moments(key, seed):
    table = table_of(key)
    deals = audition_deals(table, seed)
    rounds = [deal.round for deal in deals if not deal.round.irregularities]
    seats = [seat for round in rounds for seat in round.seats]
    assert any(seat.split and is_free_split(table, seat.first_two) for seat in seats)
    assert any(seat.hand.doubles and is_free_double(table, seat.first_two) for seat in seats)
    assert any(total(round.dealer).points == 22 for round in rounds)
    assert any(is_blackjack(seat.cards) and seat.bets[Wager.MAIN] % 2 == 1 for seat in seats)
    assert any(line.paid for round in rounds for line in settle(round).lines if line.wager in SIDE_WAGERS)
    incidents = [incident for deal in deals for incident in deal.incidents]
    assert any(isinstance(each, Exchange) and each.bills for each in incidents)
    assert len(deals) - len(rounds) + sum(isinstance(each, FaceUpCard) for each in incidents) == 1


@every_game
def test_every_game_holds_all_of_its_own_moments(game):
    for seed, table in enumerate(tables(game)[:2] * 2):
        held = [(deal.round, line) for deal in audition_deals(table, seed) for line in settle(deal.round).lines]
        live = [(round, line) for round, line in held if not line.is_dead]
        assert [name for name, moment in hard_moments(table).items() if not any(moment(*each) for each in live)] == []


def test_the_order_cannot_be_learned():
    table = table_of("ride-free-wa-beginner")
    auditions = [audition_deals(table, seed) for seed in range(24)]
    for holds in (lambda deal: deal.taken_over, lambda deal: total(deal.round.dealer).points == 22):
        places = Counter(at for deals in auditions for at, deal in enumerate(deals) if holds(deal))
        assert len(places) >= 6
    same_word = Options(seed="ace")
    first, second = (stint_for(Mode.AUDITION, 0, table, same_word, library(), lambda game: {}) for _ in range(2))
    assert first.deals != second.deals


HABITS = [
    (candidates.ShortsThreeToTwo, Part.PAYOUTS, ["Blackjack at 3 to 2"]),
    (candidates.ForgetsLammers, Part.PROCEDURE, ["Give a lammer"]),
    (candidates.ActsOnWords, Part.PROTECTION, ["Act on the signal"]),
    (candidates.NeverCallsTheFloor, Part.PROTECTION, ["Handle an irregularity", "Wait for approval", "Call the floor"]),
    (candidates.Silent, Part.CALLS, ["Hand totals"]),
    (candidates.NeverProves, Part.CHIPS, ["Cut and prove"]),
    (candidates.Slow, Part.PACE, ["Keep up the pace"]),
]


@pytest.mark.parametrize(("candidate", "part", "drills"), HABITS)
def test_one_bad_habit_fails_that_part_alone_and_is_sent_to_its_drill(candidate, part, drills):
    for seed, key in enumerate(["ride-free-wa", "ride-free-nv-beginner"] * 2):
        sheet = candidate().sit(table_of(key), seed)
        assert [score.part for score in sheet.scores if not score.passed] == [part]
        assert sheet.verdict == "Not yet" and sheet.practice[0].name in drills


@pytest.mark.parametrize("game", ["lucky-ladies", "players-edge-21", "daredevil-poker"])
def test_the_other_games_fail_the_same_habits(game):
    of_every_game = (candidates.NeverCallsTheFloor, candidates.NeverProves, candidates.Slow)
    for candidate, part, _ in HABITS:
        if candidate in of_every_game or (game != "daredevil-poker" and candidate is not candidates.ForgetsLammers):
            sheet = candidate().sit(table_of(game), 1)
            assert [score.part for score in sheet.scores if not score.passed] == [part]


def test_the_instructors_marks_decide():
    sheet = candidates.Slow().sit(table_of("lucky-ladies"), 1, {**DEFAULT_MARKS, Part.PACE: 9000})
    assert sheet.passed and sheet.marks[Part.PACE] == 9000


def test_an_audition_that_is_broken_off_cannot_pass():
    audition = Audition(table_of("lucky-ladies"), 1)
    session = Session(audition.next_deal(), audition.mode)
    session.act(session.step.act, 1000)
    sheet = audition.sheet(DEFAULT_MARKS, session.summary())
    assert not sheet.errors and not sheet.passed and sheet.rounds == 0


@pytest.mark.parametrize("candidate", [candidates.NeverCallsTheFloor, candidates.ActsOnWords, candidates.NeverProves])
def test_each_mistake_comes_back_at_its_own_step_and_can_be_dealt_from_there(candidate):
    for seed, game in enumerate(GAMES):
        for error in candidate().sit(table_of(game), seed).errors:
            session = Session(moment_of(error, library()).deal, Mode.PRACTICE)
            assert session.step.prompt == error.due and finish(session)


@pytest.mark.parametrize("replay", ["", "step: 1", "round: 'table: ride-free-wa'", "round: [1]", "round: x\nspeaks: 1"])
def test_a_replay_that_was_not_kept_whole_is_refused_in_words(replay):
    error = candidates.ActsOnWords().sit(table_of("lucky-ladies-beginner"), 1).errors[0]
    with pytest.raises(DealerPadError):
        moment_of(error._replace(replay=replay), library())


def test_the_drill_for_pace_is_timed_whole_rounds():
    table = table_of("lucky-ladies")
    drill = Drill(table, candidates.Slow().sit(table, 1).practice[0], Options(routine=True))
    assert drill.is_timed and drill.needs_routine and drill.next_deal().is_whole


def test_the_sheet_says_what_was_done():
    error = candidates.ShortsThreeToTwo().sit(table_of("lucky-ladies"), 1).errors[0]
    assert re.match(rf"You paid \$\d+ on Main at seat {error.seat}\. \w", error.words) and error.overpaid == -0.5
