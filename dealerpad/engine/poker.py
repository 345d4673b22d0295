"""Poker hands of one to seven cards, ranked as Daredevil Poker ranks them."""

from collections.abc import Iterable
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from dealerpad.engine.cards import ACE, KING, RANK_NAMES, Card, Cards, Suit

BEST = 5  # cards in a whole poker hand


class Category(IntEnum):
    HIGH_CARD = 0
    PAIR = 1
    TWO_PAIR = 2
    TRIPS = 3
    STRAIGHT = 4
    FLUSH = 5
    FULL_HOUSE = 6
    QUADS = 7
    STRAIGHT_FLUSH = 8


_NAMES = {
    Category.HIGH_CARD: "{first} high",
    Category.PAIR: "a pair of {first}s",
    Category.TWO_PAIR: "two pair, {first}s and {fourth}s",
    Category.TRIPS: "three {first}s",
    Category.STRAIGHT: "a straight, {first} high",
    Category.FLUSH: "a flush, {first} high",
    Category.FULL_HOUSE: "a full house, {first}s over {fourth}s",
    Category.QUADS: "four {first}s",
    Category.STRAIGHT_FLUSH: "a straight flush, {first} high",
}


class PokerHand(NamedTuple):
    category: Category
    cards: Cards  # the best five or fewer, in the order that they break ties

    @property
    def strength(self) -> tuple[int, ...]:
        """Compares as hands do. A short hand is a short tuple, so a missing kicker loses to any kicker."""
        return (self.category, *[card.rank for card in self.cards])

    @property
    def name(self) -> str:
        ranks = [RANK_NAMES[card.rank] for card in self.cards]
        if self.category is Category.STRAIGHT_FLUSH and self.cards[0].rank == ACE:
            return "a royal flush"
        return _NAMES[self.category].format(first=ranks[0], fourth=ranks[:4][-1])

    @property
    def qualifies(self) -> bool:
        """The dealer needs king high or better."""
        return self.strength >= (Category.HIGH_CARD, KING)


class Run(NamedTuple):
    length: int
    top: int  # the highest rank in it


def longest_run(ranks: Iterable[int]) -> Run:
    """The longest sequence of ranks, the higher of two as long. The ace is high or low, and nothing wraps."""
    bits = 0
    for rank in ranks:
        bits |= 1 << rank
    bits |= (bits >> ACE & 1) << 1
    length = top = 0
    while bits:
        length, top = length + 1, bits.bit_length() - 1
        bits &= bits << 1
    return Run(length, top)


def by_suit(cards: Iterable[Card]) -> list[list[Card]]:
    """The cards of each suit that is present, in the order given."""
    suits: dict[Suit, list[Card]] = {}
    for card in cards:
        suits.setdefault(card.suit, []).append(card)
    return list(suits.values())


@lru_cache(maxsize=64)
def best_hand(cards: Cards) -> PokerHand:
    """The best five of these cards, or all of them where there are fewer. Straights and flushes need five."""
    high_first = sorted(cards, reverse=True)
    flush = max(by_suit(high_first), key=len)
    if len(flush) >= 5 and (straight_flush := _straight(flush)):
        return PokerHand(Category.STRAIGHT_FLUSH, straight_flush)
    sets = _sets(high_first)
    if sets.category < Category.FLUSH and len(flush) >= 5:
        return PokerHand(Category.FLUSH, tuple(flush[:5]))
    if sets.category < Category.STRAIGHT and (straight := _straight(high_first)):
        return PokerHand(Category.STRAIGHT, straight)
    return sets


def _straight(cards: list[Card]) -> Cards:
    of_rank = {card.rank: card for card in cards}
    length, top = longest_run(of_rank)
    return tuple(of_rank[rank if rank > 1 else ACE] for rank in range(top, top - 5, -1)) if length >= 5 else ()


def _sets(high_first: list[Card]) -> PokerHand:
    """The best hand made of like ranks, with the highest cards left as kickers."""
    of_rank: dict[int, list[Card]] = {}
    for card in high_first:
        of_rank.setdefault(card.rank, []).append(card)
    first, second, *_ = [*sorted(of_rank.values(), key=len, reverse=True), []]
    if len(first) in (2, 3) and len(second) >= 2:
        category, made = Category.FULL_HOUSE if len(first) == 3 else Category.TWO_PAIR, first + second[:2]
    else:
        category, made = (Category.HIGH_CARD, Category.PAIR, Category.TRIPS, Category.QUADS)[len(first) - 1], first
    return PokerHand(category, tuple(made + [card for card in high_first if card not in made])[:5])
