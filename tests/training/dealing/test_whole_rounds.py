"""Scripted dealers work through seeded rounds of every rule set."""

from collections import Counter
from itertools import cycle, islice
from random import Random

import pytest

from dealerpad.engine.chips import worth
from dealerpad.engine.games import GAMES
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import SENSORS
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import SETTLING, Act, Verb, verbs_for
from dealerpad.training.dealing.lean import Lean
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.session import Session
from dealerpad.training.dealing.steps import Need
from dealerpad.training.trainer.gestures import Gestures
from tests.training.dealing.houses import tables_of

every_game = pytest.mark.parametrize("game", GAMES)


def deals(game, count, seed):
    runs = [Run(table, seed, None, lean=Lean(rare=True, share=0.04)) for table in tables_of(game)]
    return (run.next_deal() for run in islice(cycle(runs), count))


def deal_through(session, choose):
    """Returns what each seat gained, counted from the dealer's acts alone."""
    gained = Counter({seat.number: -sum(seat.bets.get(wager, 0) for wager in SENSORS) for seat in session.round.seats})
    while not session.finished:
        step = choose(session)
        verdict = session.act(step.act, 0)
        assert verdict.right, (step.prompt, verdict.words)
        if step.act.verb is Verb.PAY:
            gained[step.spot.seat] += step.act.amount
        elif step.act.verb is Verb.TAKE and step.spot.wager not in SENSORS:
            gained[step.spot.seat] -= step.act.amount or step.lines[0].stake
    assert not session.summary().misses
    return dict(gained)


def nets(round):
    return {seat.seat: seat.net for seat in settle(round).seats}


@every_game
def test_a_perfect_dealer_moves_what_the_engine_settles_in_1000_rounds(game):
    for deal, mode in zip(deals(game, 1000, 1), cycle([Mode.LEARN, Mode.PRACTICE, Mode.AUDITION])):
        assert deal_through(Session(deal, mode), lambda session: session.step) == nets(deal.round)


@every_game
def test_any_order_of_acceptable_acts_finishes_with_the_same_money(game):
    rng = Random(2)
    for deal in deals(game, 120, 2):
        session = Session(deal, Mode.PRACTICE)
        assert deal_through(session, lambda session: rng.choice(session.acceptable())) == nets(deal.round)
        felt = session.layout()
        assert not any(hand.cards or hand.bet.lammers for seat in felt.seats for hand in seat.hands)
        assert not any(bet.lammers for seat in felt.seats for bet in seat.bets.values())


@every_game
def test_the_payout_check_is_only_money(game):
    for deal in deals(game, 60, 3):
        session = Session(deal, Mode.PAYOUT_CHECK)
        assert len(session.layout().dealer) == len(deal.round.dealer)
        assert {step.act.verb for step in session.acceptable()} <= set(SETTLING)
        assert deal_through(session, lambda session: session.step) == nets(deal.round)
        with_money = [line for line in settle(session.round).lines if line.stake or line.paid]
        assert session.summary().steps == len(with_money)


@every_game
def test_the_felt_shows_each_wager_and_every_card_before_it_is_settled(game):
    for deal in deals(game, 60, 4):
        session, seen = Session(deal, Mode.LEARN), Counter()
        while step := session.step:
            felt = session.layout()
            seen |= Counter(card.card for card in felt.dealer) + Counter(
                card.card
                for seat in felt.seats
                for cards in (seat.play, seat.dont_play, *(hand.cards for hand in seat.hands))
                for card in cards
            )
            assert step.act.verb in verbs_for(deal.round.table)
            if step.act.verb is Verb.PICK:
                assert Gestures(session).is_picking
            for line in step.lines[:1]:
                seat = felt.seat(line.seat)
                bet = seat.hands[line.hand - 1].bet if line.hand else seat.bets.get(line.wager)
                if line.stake and line.wager not in SENSORS and bet:
                    assert sum(map(worth, bet.stacks)) == line.stake, step.prompt
                assert not line.hand or bet.lammers == line.lammers
            session.act(step.act, 0)
        assert set(seen) == set(deal.round.cards)
        burned = deal.new_shoe + sum(type(each).__name__ == "FaceUpCard" for each in deal.incidents)
        assert session.layout().discards - Session(deal, Mode.LEARN).layout().discards == len(deal.round.cards) + burned


@every_game
def test_an_audition_reaches_the_end_whatever_the_trainee_does(game):
    rng = Random(5)
    for deal in deals(game, 12, 5):
        session = Session(deal, Mode.AUDITION)
        spots = [None, *(step.spot for step in Session(deal, Mode.PAYOUT_CHECK).acceptable())]
        for _ in range(2000):
            spots += [step.spot for step in session.acceptable()[:1] if step.need is Need.REQUIRED]
            verdict = session.act(Act(rng.choice(list(Verb)), rng.choice(spots), total=rng.randint(4, 26)), 0)
            assert verdict.right or (verdict.words and verdict.mistake.kind)
            if session.finished:
                break
        assert session.finished
        assert session.summary().misses
        assert not session.layout().dealer
