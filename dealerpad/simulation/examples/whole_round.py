"""Makes a whole round of a sketch, with ordinary wagers and the rest from a shoe, and has the engine judge it."""

from dataclasses import replace
from itertools import chain
from random import Random

from dealerpad.engine.cards import Cards, is_blackjack
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.events.player_hand import can_earn
from dealerpad.engine.money import Money
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, MAIN_GAME, ONLY_WITH, Wager
from dealerpad.simulation.bets import BY_THE_BOOK, base_bets, usual_stakes
from dealerpad.simulation.examples.search import Target
from dealerpad.simulation.examples.sketch import Sketch
from dealerpad.simulation.play_out import Playing
from dealerpad.simulation.shoe import Shoe

_MODEST_MAIN, _MODEST_SIDE = Money(75), Money(15)  # for a wager that the example is not about


def example_round(
    table: Table, wager: Wager, event: str, rng: Random, stake: Money | None = None, *, seat: int = 1
) -> Round | None:
    """A finished round in which this row is the one paid on this wager. None if no hand can reach the row here."""
    target = _target(table, wager, rng, stake, event)
    player = Seat(seat, bets_for(table, wager, target.stake, rng))
    rounds = (_filled(table, player, wager, sketch, rng) for sketch in target.paying(event, rng))
    return next((round for round in rounds if _row_paid(target, round, wager) == event), None)


def near_miss(table: Table, wager: Wager, rng: Random, stake: Money | None = None, *, seat: int = 1) -> Round:
    """A finished round in which this wager comes close and meets no row. A 21 that misses Bonus 21 still wins."""
    target = _target(table, wager, rng, stake)
    player = Seat(seat, bets_for(table, wager, target.stake, rng))
    for sketch in chain(target.falling_short(rng) if rng.random() < 0.4 else (), target.decoys(rng)):
        round = _filled(table, player, wager, sketch, rng)
        if _row_paid(target, round, wager) is None:
            return round
    raise ImpossibleError(f"No hand comes close to {target.paytable.label} and loses.")


def bets_for(table: Table, wager: Wager, stake: Money, rng: Random) -> dict[Wager, Money]:
    """The wager, with those that must lie beside it."""

    def modest(beside: Wager, most: Money) -> Money:
        stakes = usual_stakes(table, beside)
        return rng.choice([each for each in stakes if each <= most] or stakes[:1])

    if wager in MAIN_GAME or wager in AWARDS:
        return base_bets(table, stake)
    bets = base_bets(table, modest(table.game.base_wager, _MODEST_MAIN))
    if wager in ONLY_WITH:
        bets[ONLY_WITH[wager]] = modest(ONLY_WITH[wager], _MODEST_SIDE)
    return bets | {wager: stake}


def _target(table: Table, wager: Wager, rng: Random, stake: Money | None, event: str = "") -> Target:
    """At the stake asked for, unless a sensor's fixed wager or a Super Bonus row needs another."""
    paytable, sensor = table.paytable_for(wager), table.sensors.get(wager)
    if paytable is None:
        raise ImpossibleError(f"{table.title} has no paytable for {wager.label}.")
    if stake is None or sensor or not can_earn(event, stake):
        usual = usual_stakes(table, wager)
        stake = rng.choice([each for each in usual if can_earn(event, each)] or usual)
    return Target(table, paytable, stake, sensor.suit if sensor else None)


def _filled(table: Table, seat: Seat, wager: Wager, sketch: Sketch, rng: Random) -> Round:
    shoe, dealer = Shoe(table, rng, sketch.cards), sketch.dealer
    if not table.game.is_poker and len(dealer) < 2:
        dealer = _no_blackjack(dealer, shoe, in_the_hole=wager is Wager.MATCH_DOWN)
    if len(sketch.hands) == 1:
        seat = replace(seat, hand=sketch.hands[0])
    else:
        seat = replace(seat, hand=Hand(sketch.player), split=sketch.hands, play=sketch.play)
    players = {} if sketch.hands else {seat.number: BY_THE_BOOK}
    return Playing(shoe, rng, players).finish(Round(table, dealer, (seat,)))


def _no_blackjack(given: Cards, shoe: Shoe, *, in_the_hole: bool) -> Cards:
    """The dealer's first two cards, where the sketch gives one at most."""
    known = given[0] if given else shoe.draw()
    other = next(card for card in iter(shoe.draw, None) if not is_blackjack((known, card)))
    return (other, known) if in_the_hole else (known, other)


def _row_paid(target: Target, round: Round, wager: Wager) -> str | None:
    line = settle(round).line(round.seats[0].number, wager)
    return line.event if line and target.paytable.row(line.event) else None
