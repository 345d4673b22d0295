"""Tries sketches until the engine agrees that one is what was asked for."""

from collections.abc import Iterator
from itertools import chain
from random import Random

from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.events import KINDS
from dealerpad.engine.events.player_hand import SUPER_BONUS_WAGERS
from dealerpad.engine.money import Money
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.training.examples import first_cards, played_hands, poker_hands
from dealerpad.training.examples.filling import bets_for, filled, usual_stakes
from dealerpad.training.examples.sketch import Picker, Shape, Sketch

SHAPES = {
    "hedge-22": played_hands.HEDGE_22,
    "bust-bonus": played_hands.BUST_BONUS,
    "silver-stack": played_hands.SILVER_STACK,
    "bonus-21": played_hands.BONUS_21,
    "super-bonus": played_hands.SUPER_BONUS,
    **dict.fromkeys(("21+3", "top-3", "21+3-jackpot"), first_cards.THREE_CARDS),
    **dict.fromkeys(("lucky-ladies", "lucky-ladies-jackpot"), first_cards.TWENTIES),
    "match": first_cards.MATCH,
    "players-edge-jackpot": first_cards.JACKPOT,
    "monster-match": first_cards.MONSTER_MATCH,
    "ante": poker_hands.ANTE,
    "safety-net": poker_hands.SAFETY_NET,
    "prime-7": poker_hands.PRIME_7,
    "flush": poker_hands.FLUSH,
    **dict.fromkeys(("straight-flush", "straight-flush-jackpot"), poker_hands.STRAIGHT_FLUSH),
    **dict.fromkeys(("odds", "seven-card-jackpot"), poker_hands.POKER_HAND),
}
# The rarest row takes some 300 sketches on average, so one that thousands do not meet cannot be met.
_TRIES = 8000
_TRIES_TO_FALL_SHORT = 20


def example_round(
    table: Table, wager: Wager, event: str, rng: Random, stake: Money | None = None, *, seat: int = 1
) -> Round | None:
    """A finished round in which this row is the one paid on this wager. None if no hand can reach the row here."""
    stake = _stake(table, wager, rng, stake, event)
    for sketch in _sketches_paying(table, wager, event, rng, stake):
        round_ = filled(table, Seat(seat, bets_for(table, wager, stake, rng)), wager, sketch, rng)
        if _row_paid(round_, seat, wager) == event:
            return round_
    return None


def example_sketch(table: Table, wager: Wager, event: str, rng: Random) -> Sketch | None:
    """Only the cards that make this row, to show beside it."""
    return next(_sketches_paying(table, wager, event, rng, _stake(table, wager, rng, None, event)), None)


def near_miss(table: Table, wager: Wager, rng: Random, stake: Money | None = None, *, seat: int = 1) -> Round:
    """A finished round in which this wager comes close and meets no row. A 21 that misses Bonus 21 still wins."""
    paytable, stake = _paytable(table, wager), _stake(table, wager, rng, stake)
    shapes = SHAPES[paytable.kind]
    tried = _sketches(table, shapes.winners, rng, _TRIES_TO_FALL_SHORT if rng.random() < 0.4 else 0)
    # Hands that another paytable would pay, such as an unsuited 20, tempt a dealer the most.
    readings = ((sketch, _events(table, wager, sketch, stake)) for sketch in tried)
    short = (sketch for sketch, events in readings if events and not paytable.rows_met(events))
    for sketch in chain(short, _sketches(table, shapes.decoys, rng, _TRIES)):
        round_ = filled(table, Seat(seat, bets_for(table, wager, stake, rng)), wager, sketch, rng)
        if _row_paid(round_, seat, wager) is None:
            return round_
    raise ImpossibleError(f"No hand comes close to {paytable.label} and loses.")


def _paytable(table: Table, wager: Wager) -> Paytable:
    paytable = table.paytable_for(wager)
    if paytable is None:
        raise ImpossibleError(f"{table.title} has no paytable for {wager.label}.")
    return paytable


def _stake(table: Table, wager: Wager, rng: Random, asked: Money | None, event: str = "") -> Money:
    """The stake asked for, unless a sensor's fixed wager or a Super Bonus row needs another."""
    usual = usual_stakes(table, wager)
    stakes = usual if asked is None or wager in table.sensors else [asked]
    if event in SUPER_BONUS_WAGERS:
        stakes = _earning(event, stakes) or _earning(event, usual) or stakes
    return rng.choice(stakes)


def _earning(event: str, stakes: list[Money]) -> list[Money]:
    def row_for(stake: Money) -> str | None:
        return next((row for row, least in SUPER_BONUS_WAGERS.items() if stake >= least), None)

    return [stake for stake in stakes if row_for(stake) == event]


def _sketches(table: Table, shapes: tuple[Shape, ...], rng: Random, tries: int) -> Iterator[Sketch]:
    pick = Picker(table, rng)
    sketches = (rng.choice(shapes)(pick) for _ in range(tries))
    return (sketch for sketch in sketches if sketch.fits(table))


def _sketches_paying(table: Table, wager: Wager, event: str, rng: Random, stake: Money) -> Iterator[Sketch]:
    paytable = _paytable(table, wager)
    for sketch in _sketches(table, SHAPES[paytable.kind].winners, rng, _TRIES if paytable.row(event) else 0):
        events = _events(table, wager, sketch, stake)
        if event in events and paytable.rows_met(events)[0].event == event:
            yield sketch


def _events(table: Table, wager: Wager, sketch: Sketch, stake: Money) -> tuple[str, ...]:
    sensor = table.sensors.get(wager)
    showing = sketch.showing(sensor.suit if sensor else None, stake)
    return KINDS[_paytable(table, wager).kind].read(showing).events


def _row_paid(round_: Round, seat: int, wager: Wager) -> str | None:
    line = settle(round_).line(seat, wager)
    return line.event if line and _paytable(round_.table, wager).row(line.event) else None
