"""Tries sketches until the engine agrees that one is what was asked for."""

from collections.abc import Iterator
from itertools import islice
from random import Random
from typing import NamedTuple

from dealerpad.engine.cards import Suit
from dealerpad.engine.events import Needs
from dealerpad.engine.events.player_hand import can_earn
from dealerpad.engine.money import Money
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import KINDS
from dealerpad.simulation.examples import first_cards, played_hands, poker_hands
from dealerpad.simulation.examples.sketch import Picker, Shape, Shapes, Sketch

_MADE_FOR = {
    "hedge-22": played_hands.HEDGE_22,
    "bust-bonus": played_hands.BUST_BONUS,
    "silver-stack": played_hands.SILVER_STACK,
    "bonus-21": played_hands.BONUS_21,
    "super-bonus": played_hands.SUPER_BONUS,
    "21+3": first_cards.THREE_CARDS,
    "lucky-ladies": first_cards.TWENTIES,
    "match": first_cards.MATCH,
    "players-edge-jackpot": first_cards.JACKPOT,
    "monster-match": first_cards.MONSTER_MATCH,
    "ante": poker_hands.ANTE,
    "safety-net": poker_hands.SAFETY_NET,
    "prime-7": poker_hands.PRIME_7,
    "flush": poker_hands.FLUSH,
    "straight-flush": poker_hands.STRAIGHT_FLUSH,
    "odds": poker_hands.POKER_HAND,
}
# Shapes made for one kind serve all that read alike. Any other kind is searched for among the cards that it needs.
_BY_READER = {KINDS[kind].read: shapes for kind, shapes in _MADE_FOR.items()}
_BY_CARDS = {
    Needs.UP_CARD: first_cards.ANY_THREE,
    Needs.PEEK: first_cards.ANY_FOUR,
    Needs.HOLE_CARD: first_cards.ANY_FOUR,
    Needs.DEALER_HAND: played_hands.ANY_DEALER_HAND,
    Needs.LAMMERS: played_hands.SILVER_STACK.winners,
    Needs.SEVEN_CARDS: poker_hands.ANY_SEVEN,
    Needs.BOTH_HANDS: poker_hands.ANY_TWO_HANDS,
}
# The rarest row takes some 300 sketches on average, so one that thousands do not meet cannot be met.
_TRIES = 8000
_A_FEW_TRIES = 30
_STAKES = tuple(map(Money, (5, 10, 15, 20, 25, 35, 50, 75)))  # among them, one for each Super Bonus row


class Target(NamedTuple):
    """What decides which row a sketch meets."""

    table: Table
    paytable: Paytable
    stake: Money
    suit: Suit | None

    def events(self, sketch: Sketch) -> tuple[str, ...]:
        return KINDS[self.paytable.kind].read(sketch.showing(self.suit, self.stake)).events

    def winners(self, rng: Random, tries: int) -> Iterator[Sketch]:
        return _sketches(self.table, _shapes(self.paytable).winners, rng, tries)

    def decoys(self, rng: Random) -> Iterator[Sketch]:
        return _sketches(self.table, _shapes(self.paytable).decoys, rng, _TRIES)

    def paying(self, event: str, rng: Random, tries: int = _TRIES) -> Iterator[Sketch]:
        for sketch in self.winners(rng, tries if self.paytable.row(event) else 0):
            events = self.events(sketch)
            if event in events and self.paytable.rows_met(events)[0].event == event:
                yield sketch

    def falling_short(self, rng: Random) -> Iterator[Sketch]:
        """Hands that another paytable would pay, such as an unsuited 20, tempt a dealer the most."""
        readings = ((sketch, self.events(sketch)) for sketch in self.winners(rng, _A_FEW_TRIES))
        return (sketch for sketch, events in readings if events and not self.paytable.rows_met(events))


def example_sketch(paytable: Paytable, event: str, rng: Random, decks: int, suit: Suit) -> Sketch | None:
    """Only the cards that make this row, to show beside it. Of a few, it is the one that meets the least else."""
    stake = rng.choice([each for each in _STAKES if can_earn(event, each)])
    target = Target(Table(paytable.game, decks), paytable, stake, suit)
    found = list(target.paying(event, rng, _A_FEW_TRIES)) or list(islice(target.paying(event, rng), 1))
    return min(found, key=lambda sketch: len(target.events(sketch)), default=None)


def _shapes(paytable: Paytable) -> Shapes:
    kind = KINDS[paytable.kind]
    return _BY_READER.get(kind.read) or Shapes(_BY_CARDS[kind.needs], _BY_CARDS[kind.needs])


def _sketches(table: Table, shapes: tuple[Shape, ...], rng: Random, tries: int) -> Iterator[Sketch]:
    pick = Picker(table, rng)
    sketches = (rng.choice(shapes)(pick) for _ in range(tries))
    return (sketch for sketch in sketches if sketch.fits(table))
