"""Tries sketches until the engine agrees that one is what was asked for."""

from collections.abc import Iterator
from itertools import chain, islice
from random import Random
from typing import NamedTuple

from dealerpad.engine.cards import Suit
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.events import KINDS, Needs
from dealerpad.engine.money import Money
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.quotes import can_earn
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.simulation.examples import first_cards, played_hands, poker_hands
from dealerpad.simulation.examples.sketch import Picker, Shape, Shapes, Sketch
from dealerpad.simulation.examples.whole_round import bets_for, filled, usual_stakes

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
_A_FEW_TRIES = 30


class _Target(NamedTuple):
    """What decides which row a sketch meets."""

    table: Table
    paytable: Paytable
    stake: Money
    suit: Suit | None

    def events(self, sketch: Sketch) -> tuple[str, ...]:
        return KINDS[self.paytable.kind].read(sketch.showing(self.suit, self.stake)).events

    def winners(self, rng: Random, tries: int) -> Iterator[Sketch]:
        return _sketches(self.table, _shapes(self.paytable).winners, rng, tries)

    def paying(self, event: str, rng: Random, tries: int = _TRIES) -> Iterator[Sketch]:
        for sketch in self.winners(rng, tries if self.paytable.row(event) else 0):
            events = self.events(sketch)
            if event in events and self.paytable.rows_met(events)[0].event == event:
                yield sketch

    def falling_short(self, rng: Random) -> Iterator[Sketch]:
        """Hands that another paytable would pay, such as an unsuited 20, tempt a dealer the most."""
        readings = ((sketch, self.events(sketch)) for sketch in self.winners(rng, _A_FEW_TRIES))
        return (sketch for sketch, events in readings if events and not self.paytable.rows_met(events))


def example_round(
    table: Table, wager: Wager, event: str, rng: Random, stake: Money | None = None, *, seat: int = 1
) -> Round | None:
    """A finished round in which this row is the one paid on this wager. None if no hand can reach the row here."""
    target = _target(table, wager, _stake(table, wager, rng, stake, event))
    for sketch in target.paying(event, rng):
        round_ = filled(table, Seat(seat, bets_for(table, wager, target.stake, rng)), wager, sketch, rng)
        if _row_paid(round_, seat, wager) == event:
            return round_
    return None


def example_sketch(paytable: Paytable, event: str, rng: Random, decks: int, suit: Suit) -> Sketch | None:
    """Only the cards that make this row, to show beside it. Of a few, it is the one that meets the least else."""
    table = Table(paytable.game, decks)
    target = _Target(table, paytable, _stake(table, Wager.MAIN, rng, None, event), suit)
    found = list(target.paying(event, rng, _A_FEW_TRIES)) or list(islice(target.paying(event, rng), 1))
    return min(found, key=lambda sketch: len(target.events(sketch)), default=None)


def near_miss(table: Table, wager: Wager, rng: Random, stake: Money | None = None, *, seat: int = 1) -> Round:
    """A finished round in which this wager comes close and meets no row. A 21 that misses Bonus 21 still wins."""
    target = _target(table, wager, _stake(table, wager, rng, stake))
    short = target.falling_short(rng) if rng.random() < 0.4 else iter(())
    for sketch in chain(short, _sketches(table, _shapes(target.paytable).decoys, rng, _TRIES)):
        round_ = filled(table, Seat(seat, bets_for(table, wager, target.stake, rng)), wager, sketch, rng)
        if _row_paid(round_, seat, wager) is None:
            return round_
    raise ImpossibleError(f"No hand comes close to {target.paytable.label} and loses.")


def _target(table: Table, wager: Wager, stake: Money) -> _Target:
    sensor = table.sensors.get(wager)
    return _Target(table, _paytable(table, wager), stake, sensor.suit if sensor else None)


def _paytable(table: Table, wager: Wager) -> Paytable:
    paytable = table.paytable_for(wager)
    if paytable is None:
        raise ImpossibleError(f"{table.title} has no paytable for {wager.label}.")
    return paytable


def _stake(table: Table, wager: Wager, rng: Random, asked: Money | None, event: str = "") -> Money:
    """The stake asked for, unless a sensor's fixed wager or a Super Bonus row needs another."""
    usual = usual_stakes(table, wager)
    stakes = usual if asked is None or wager in table.sensors else [asked]
    earning = [stake for stake in stakes if can_earn(event, stake)]
    return rng.choice(earning or [stake for stake in usual if can_earn(event, stake)] or stakes)


def _shapes(paytable: Paytable) -> Shapes:
    """A kind with no shapes of its own borrows those of a wager that looks at the same cards."""
    like = "bust-bonus" if KINDS[paytable.kind].needs is Needs.DEALER_HAND else "21+3"
    return SHAPES.get(paytable.kind) or SHAPES[like]


def _sketches(table: Table, shapes: tuple[Shape, ...], rng: Random, tries: int) -> Iterator[Sketch]:
    pick = Picker(table, rng)
    sketches = (rng.choice(shapes)(pick) for _ in range(tries))
    return (sketch for sketch in sketches if sketch.fits(table))


def _row_paid(round_: Round, seat: int, wager: Wager) -> str | None:
    line = settle(round_).line(seat, wager)
    return line.event if line and _paytable(round_.table, wager).row(line.event) else None
