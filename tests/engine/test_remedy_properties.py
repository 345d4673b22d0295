"""What must hold of any dealt round of any game, once it has a remedy or a toke."""

from dataclasses import replace
from decimal import Decimal
from functools import cache
from itertools import islice
from random import Random

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.moves import with_hand
from dealerpad.engine.remedies import ErrorKind, Irregularity, Remedy
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import MaxPayout, Per
from dealerpad.engine.wagers import SENSORS
from dealerpad.files.library import Library
from dealerpad.layout.from_round import lay_out
from dealerpad.layout.plan.table import plan_table
from dealerpad.simulation.examples.whole_round import example_round
from dealerpad.training.dealing.run import rounds

BLACKJACK_GAMES = [key for key, game in GAMES.items() if not game.is_poker]


@cache
def dealt(game):
    """With a maximum that is shared, so that one seat's wager bears on another's."""
    table = replace(Library().table(game), max_payout=MaxPayout(Decimal(60), Per.ROUND))
    return list(islice(rounds(table, 11, None), 120))


def amounts(settlement, without=None):
    return [(*line[:2], line.hand, line.net) for line in settlement.lines if line.seat != without], settlement.meters


def spare_card(round, rng):
    return rng.choice([card for card in round.table.game.deck if round.cards.count(card) < round.table.decks])


def settled_and_laid(round):
    settlement = settle(round)
    plan_table(lay_out(round, settlement), 950, 400, len)
    return settlement


@pytest.mark.parametrize("game", GAMES)
def test_a_dead_hand_nets_nothing_and_the_rest_settle_as_if_it_were_not_there(game):
    rng = Random(1)
    for round in dealt(game):
        dead = rng.choice(round.seats)
        error = Irregularity(ErrorKind.WRONG_CARD, dead.number, remedy=Remedy.DEAD_HAND)
        settlement = settled_and_laid(replace(round, irregularities=(error,)))
        lines = [line for line in settlement.lines if line.seat == dead.number]
        assert {line.wager for line in lines} == set(dead.bets) and {line.net for line in lines} == {0}
        others = replace(round, seats=tuple(seat for seat in round.seats if seat is not dead))
        assert amounts(settlement, without=dead.number) == amounts(settle(others))


@pytest.mark.parametrize("game", [key for key, game in GAMES.items() if game.jackpots])
@pytest.mark.parametrize("what", [ErrorKind.WRONG_CARD, ErrorKind.MISDEAL])
def test_a_dead_winner_of_the_whole_meter_moves_no_meter(game, what):
    table = Library().table(game)
    for wager, sensor in table.sensors.items():
        round = example_round(table, wager, sensor.paytable.rows[0].event, Random(2))
        assert settle(round).meters[wager] < sensor.meter
        error = Irregularity(what, round.seats[0].number if what.needs_seat else None, remedy=what.remedies[-1])
        settlement = settle(replace(round, irregularities=(error,)))
        assert settlement.meters[wager] == sensor.meter and settlement.seats[0].net == 0


@pytest.mark.parametrize("game", BLACKJACK_GAMES)
def test_a_burned_card_changes_no_amount(game):
    rng = Random(3)
    finished = [round for round in dealt(game) if not round.table.dealer_must_hit(round.dealer)]
    assert len(finished) > 60
    for round in finished:
        error = Irregularity(ErrorKind.DEALER_OVERDREW)
        drawn = replace(round, dealer=(*round.dealer, spare_card(round, rng)), irregularities=(error,))
        assert amounts(settled_and_laid(drawn)) == amounts(settle(round))


@pytest.mark.parametrize("game", BLACKJACK_GAMES)
def test_a_card_taken_back_changes_no_amount(game):
    rng = Random(4)
    for round in dealt(game):
        seat = rng.choice(round.seats)
        number = rng.randrange(len(seat.hands)) + 1
        given = round.with_seat(with_hand(seat, number, seat.hands[number - 1].hit(spare_card(round, rng))))
        error = Irregularity(ErrorKind.UNWANTED_CARD, seat.number, number)
        assert amounts(settled_and_laid(replace(given, irregularities=(error,)))) == amounts(settle(round))


@pytest.mark.parametrize("game", GAMES)
def test_a_toke_never_changes_a_players_amount(game):
    rng = Random(5)
    for round in dealt(game):
        seats = tuple(
            replace(seat, tokes={each: Decimal(rng.choice((1, 5, 500))) for each in seat.bets if each not in SENSORS})
            for seat in round.seats
        )
        plain, toked = settle(round), settled_and_laid(replace(round, seats=seats))
        assert (toked.lines, toked.meters, toked.warnings) == (plain.lines, plain.meters, plain.warnings)
        assert [len(each.tokes) for each in toked.seats] == [len(seat.tokes) for seat in seats]
