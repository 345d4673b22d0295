"""Asks the engine's events about each class of hands, and keeps the count for every paytable that reads hands alike."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import partial

from dealerpad.engine.cards import Suit
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.events import SPECIFIC_SUIT_EVENTS, Alike, Kind, Needs
from dealerpad.engine.money import Money
from dealerpad.engine.odds import poker_classes, shoe_classes
from dealerpad.engine.odds.shoe_classes import Classes
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.tables import Options, Table
from dealerpad.engine.wagers import KINDS

# The ways to deal each set of events, by the value of the up-card where the wager is made after seeing it.
Tally = Counter[tuple[int | None, tuple[str, ...]]]

_SHOE_CLASSES = {
    None: shoe_classes.every_deal,
    Alike.ANY_ORDER: shoe_classes.three_cards,
    Alike.MATCHES: shoe_classes.two_cards_and_one,
    Alike.MATCHES_IN_FOUR: shoe_classes.two_cards_and_two,
    Alike.BLACKJACK_SUITS: shoe_classes.two_cards_and_blackjack,
    Alike.VALUES: shoe_classes.dealer_hands,
    Alike.VALUES_AFTER_PEEK: shoe_classes.dealer_hands_after_peek,
}
_POKER_CLASSES = {
    Alike.SUITS_AND_RUNS: poker_classes.by_suits_and_runs,
    Alike.POKER_HANDS: poker_classes.by_ranks_and_flushes,
    Alike.QUALIFYING: poker_classes.both_hands,
}
_CLASSES_IN_A_STEP = 50
_tallies: dict[Hashable, Tally] = {}
_begun: dict[Hashable, Iterator[None]] = {}


@dataclass(frozen=True)
class Terms:
    """What a paytable's figures depend on besides its rows."""

    decks: int
    meter: Money | None = None  # without one, a paytable with percentage rows has no house edge
    stake: Money | None = None  # matters for fixed-dollar and percentage pays
    suit: Suit = Suit.SPADES  # the sensor's specific suit
    hit_soft_17: bool = True

    @classmethod
    def at(cls, table: Table, paytable: Paytable) -> "Terms":
        """The terms on which this table offers the paytable."""
        sensor = next((sensor for sensor in table.jackpots if sensor.paytable == paytable), None)
        if sensor:
            return cls(table.decks, sensor.meter, sensor.wager, sensor.suit or Suit.SPADES)
        return cls(table.decks, stake=table.limits.min, hit_soft_17=table.options.hit_soft_17)

    def check(self, paytable: Paytable) -> None:
        if self.decks not in paytable.decks:
            raise ImpossibleError(f"{paytable.id} is approved for {deck_counts(paytable.decks)}, not {self.decks}.")

    def stake_for(self, paytable: Paytable) -> Money:
        return self.stake or Money(1 if paytable.is_jackpot else 5)


def is_countable(paytable: Paytable) -> bool:
    kind = KINDS[paytable.kind]
    return kind.alike is not None or kind.needs is Needs.UP_CARD


def has_specific_suit(paytable: Paytable) -> bool:
    return any(row.event in SPECIFIC_SUIT_EVENTS for row in paytable.rows)


def counting(paytable: Paytable, terms: Terms) -> Iterator[None]:
    """Does the slow part of the odds a few milliseconds at a time, so that a window can stay alive meanwhile."""
    if not is_countable(paytable):
        return
    key, classes = _question(paytable, terms)
    if key not in _tallies:
        # Not `yield from`, which would close a count that a keystroke interrupts. The next request goes on with it.
        for _ in _begun.setdefault(key, _count(KINDS[paytable.kind], key, classes)):
            yield


def _count(kind: Kind, key: Hashable, classes: Callable[[], Classes]) -> Iterator[None]:
    read, by_up_card = kind.read, kind.alike is Alike.VALUES_AFTER_PEEK
    counts: Tally = Counter()
    for done, (showing, ways) in enumerate(classes(), 1):
        if ways:
            counts[showing.dealer[0].points if by_up_card else None, read(showing).events] += ways
        if done % _CLASSES_IN_A_STEP == 0:
            yield
    _tallies[key] = counts
    del _begun[key]


def tally(paytable: Paytable, terms: Terms) -> Tally:
    for _ in counting(paytable, terms):
        pass
    return _tallies[_question(paytable, terms)[0]]


def _question(paytable: Paytable, terms: Terms) -> tuple[Hashable, Callable[[], Classes]]:
    kind = KINDS[paytable.kind]
    if kind.alike in _POKER_CLASSES:
        return kind, _POKER_CLASSES[kind.alike]
    table = Table(paytable.game, terms.decks, options=Options(hit_soft_17=terms.hit_soft_17))
    suit = terms.suit if has_specific_suit(paytable) else Suit.SPADES
    key = (kind, len(table.game.deck), terms.decks, suit, terms.hit_soft_17)
    return key, partial(_SHOE_CLASSES[kind.alike], table, suit)
