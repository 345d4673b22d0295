"""All that a trainee is told, over seeded rounds with wrong acts: it fits the strip, and belongs to the table."""

import re
from functools import cache
from random import Random

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.mistake_names import _NAMES, mistake_name
from dealerpad.engine.mistakes import Slip
from dealerpad.engine.wagers import Wager
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act, Verb, verbs_for
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.faults import Lapse
from dealerpad.training.dealing.lean import Lean
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.session import Session
from tests.training.dealing.houses import tables_of
from tests.training.dealing.scripts import dealt, finish, play, refused, round_of

every_game = pytest.mark.parametrize("game", GAMES)


@cache
def told(game):
    """For each table, its prompts and its longer words."""
    rng, found = Random(3), []
    for table in tables_of(game):
        run = Run(table, 3, None, lean=Lean(rare=True, share=0.3))
        prompts, words = set(), {run.notice}
        for _ in range(14):
            session = Session(run.next_deal(), Mode.LEARN)
            spots = [step.spot for step in Session(session.deal, Mode.PAYOUT_CHECK).acceptable()]
            while step := session.step:
                prompts |= {step.prompt, step.question, session.prompt(step)}
                amount = rng.choice([1, 2, 5, 10, 20]) * step.lines[0].stake if step.lines else None
                stray = Act(rng.choice(verbs_for(table)), rng.choice([step.spot, *spots]), total=rng.randint(4, 26))
                verdict = session.act(Act(Verb.PAY, step.spot, amount) if amount and rng.random() < 0.5 else stray, 0)
                words |= {session.deal.notice, step.why, step.result, verdict.words, verdict.tip, verdict.next_up}
                if session.step is step:
                    assert session.act(session.next_act(step), 0).right or session.finished
        found.append((table, prompts, words))
    return found


def foreign_to(table):
    game, offered = table.game, table.paytables
    has_ladies = any("lucky-ladies" in each.kind for each in (*offered.values(), *(s.paytable for s in table.jackpots)))
    belongs = {
        r"PT-|LL/JP|\bNext:|worth nothing|Not yet": False,
        "lammer|free (split|double)|Silver Stack|Hedge": game.is_ride_free,
        "Super Bonus": table.options.super_bonus,
        "meter|jackpot|sensor": table.jackpots,
        "Bust Bonus": Wager.BUST_BONUS in offered,
        "queens": has_ladies or game.is_poker,
        "rescue|Match-|Bonus 21": game.is_players_edge,
        "shoe|hole card|insurance|blackjack|peek|up-card": not game.is_poker,
        r"\bAnte\b|qualif|best five": game.is_poker,
    }
    return re.compile("|".join(words for words, is_here in belongs.items() if not is_here), re.IGNORECASE)


@every_game
def test_nothing_is_told_of_another_game_or_in_paytable_numbers(game):
    for table, prompts, words in told(game):
        assert [each for each in prompts | words if foreign_to(table).search(each)] == []


@every_game
def test_the_words_fit_the_strip(game):
    for _, prompts, words in told(game):
        assert [each for each in prompts if len(each) >= 80] == []
        assert [each for each in words if len(each) > 230] == []


def test_a_step_out_of_turn_is_explained_with_the_cards():
    seats = "seat: 5, bets: {main: 10}, cards: 9h 5s 5d", "seat: 6, bets: {main: 10}, cards: Kh 2s 7d"
    verdict = refused(dealt(round_of("lucky-ladies", "8c Kd", *seats)), "deal 6")
    assert verdict.mistake.words == "Seat 5 has 14 and has asked for a card, and hands are played from your left."
    assert verdict.next_up.startswith("Deal a card to seat 5.")


def test_a_losing_lammer_is_said_to_count_for_silver_stack():
    round = round_of("ride-free-wa", "8c Kd", "seat: 1, bets: {main: 10, silver-stack: 5}, cards: 6h 5s double 2d")
    session = dealt(round)
    assert "A lammer is a house marker" in session.step.why
    play(session, "lammer 1, double 1, call_total 1 13, turn dealer, call_total dealer 18")
    assert "still counts for Silver Stack" in session.step.why


def test_in_daredevil_poker_the_calls_are_common_practice():
    seat = "seat: 1, bets: {ante: 5, odds: 5}, cards: Ah Qs Td 8c 5h 4d 2s, play: Ah"
    steps = finish(dealt(round_of("daredevil-poker", "9c 9d 9h 9s Kc Kd 2h", seat)))
    assert {step.duty for step in steps if step.is_rule} == {Duty.TURN_DEALER, Duty.BEST_FIVE}


def test_every_stored_kind_has_a_name_of_its_own():
    kinds = {*Slip, *Lapse}
    assert set(_NAMES) <= kinds and len(set(map(mistake_name, kinds))) == len(kinds)
    assert mistake_name("A lower row") == "Paid for a smaller hand"
