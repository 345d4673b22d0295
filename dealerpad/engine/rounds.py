"""A round: what lies on the felt. Any part of it may still be missing."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.cards import Card, Cards, Total, total
from dealerpad.engine.money import Money
from dealerpad.engine.remedies import Irregularity
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager

MOST_HANDS = 4
POKER_CARDS, MOST_PLAYED = 7, 5


class Double(NamedTuple):
    after: int  # how many cards the hand held, which is also the index of the double card
    amount: Money | None = None  # named only for a double for less


class Ending(StrEnum):
    SURRENDER = "surrender"
    RESCUE = "rescue"


@dataclass(frozen=True)
class Hand:
    cards: Cards = ()
    doubles: tuple[Double, ...] = ()
    ending: Ending | None = None

    @property
    def total(self) -> Total:
        return total(self.cards)

    @property
    def awaits_double_card(self) -> bool:
        return bool(self.doubles) and self.doubles[-1].after == len(self.cards)

    def hit(self, card: Card) -> "Hand":
        return replace(self, cards=(*self.cards, card))

    def doubled(self, amount: Money | None = None) -> "Hand":
        return replace(self, doubles=(*self.doubles, Double(len(self.cards), amount)))

    def ended(self, ending: Ending) -> "Hand":
        return replace(self, ending=ending)


@dataclass(frozen=True)
class Seat:
    number: int  # 1 is on the dealer's left
    bets: Mapping[Wager, Money] = field(default_factory=dict)
    hand: Hand = Hand()  # the whole hand; after a split, just the two cards dealt; in poker, all seven
    split: tuple[Hand, ...] = ()  # the hands as they ended; the first carries the original wager
    play: Cards = ()  # Daredevil Poker: the cards set on Play
    tokes: Mapping[Wager, Money] = field(default_factory=dict)  # placed for the dealer

    @property
    def hands(self) -> tuple[Hand, ...]:
        return self.split or (self.hand,)

    @property
    def has_acted(self) -> bool:
        """Whether a blackjack hand did anything but stand on its first two cards."""
        return bool(self.split or self.hand.doubles or self.hand.ending) or len(self.hand.cards) > 2

    @property
    def is_empty(self) -> bool:
        return not (self.bets or self.tokes or self.cards)

    @property
    def first_two(self) -> Cards:
        return self.hand.cards[:2]

    @property
    def cards(self) -> Cards:
        """Every card at the seat, each once."""
        return tuple(card for hand in self.split for card in hand.cards) if self.split else self.hand.cards


@dataclass(frozen=True)
class Round:
    table: Table
    dealer: Cards = ()  # up-card, hole card, then the draws; in poker, all seven
    seats: tuple[Seat, ...] = ()
    irregularities: tuple[Irregularity, ...] = ()  # the cards above are as they lay, before any remedy

    @property
    def cards(self) -> Cards:
        return self.dealer + tuple(card for seat in self.seats for card in seat.cards)

    def seat(self, number: int) -> Seat | None:
        return next((seat for seat in self.seats if seat.number == number), None)

    def with_seat(self, seat: Seat) -> "Round":
        """This round with the seat added, or put in place of the one with its number."""
        others = [other for other in self.seats if other.number != seat.number]
        return replace(self, seats=tuple(sorted([*others, seat], key=lambda each: each.number)))
