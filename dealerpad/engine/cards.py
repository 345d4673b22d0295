"""Playing cards, and what they count in blackjack."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

TEN, JACK, QUEEN, KING, ACE = 10, 11, 12, 13, 14
RANKS = range(2, ACE + 1)
RANK_LETTERS = dict(zip(RANKS, "23456789TJQKA", strict=True))
RANK_NAMES = {rank: str(rank) for rank in RANKS} | {JACK: "jack", QUEEN: "queen", KING: "king", ACE: "ace"}
_POINTS = (0, 0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10, 10, 10, 1)


class Suit(StrEnum):
    SPADES = "s"
    HEARTS = "h"
    DIAMONDS = "d"
    CLUBS = "c"

    @property
    def word(self) -> str:
        return self.name.lower()

    @property
    def symbol(self) -> str:
        return _SYMBOLS[self]


_SYMBOLS = dict(zip(Suit, "♠♥♦♣", strict=True))
RED_SUITS = frozenset({Suit.HEARTS, Suit.DIAMONDS})


class Card(NamedTuple):
    rank: int  # 2 to 14, ace high
    suit: Suit

    def __str__(self) -> str:
        """The card as files spell it: Th."""
        return RANK_LETTERS[self.rank] + self.suit

    @property
    def corner(self) -> str:
        """The rank as the card prints it: 10, not T."""
        return "10" if self.rank == TEN else RANK_LETTERS[self.rank]

    @property
    def face(self) -> str:
        """The card as people read it: 10♥."""
        return _FACES[self]

    @property
    def points(self) -> int:
        """Its blackjack value, with an ace as 1."""
        return _POINTS[self.rank]

    @property
    def is_red(self) -> bool:
        return self.suit in RED_SUITS


Cards = tuple[Card, ...]
DECK: Cards = tuple(Card(rank, suit) for suit in Suit for rank in RANKS)
CARD_NAMED = {str(card): card for card in DECK}
_FACES = {card: card.corner + card.suit.symbol for card in DECK}


class Total(NamedTuple):
    points: int
    soft: bool

    def __str__(self) -> str:
        return f"soft {self.points}" if self.soft and self.points < 21 else str(self.points)

    @property
    def busted(self) -> bool:
        return self.points > 21


_TOTALS = {(points, soft): Total(points, soft) for points in range(32) for soft in (False, True)}


def total(cards: Iterable[Card]) -> Total:
    """The best blackjack total: one ace counts 11 where that does not bust."""
    points, ace = 0, False
    for rank, _ in cards:
        points += _POINTS[rank]
        ace = ace or rank == ACE
    key = (points + 10, True) if ace and points <= 11 else (points, False)
    return _TOTALS.get(key) or Total(*key)


def is_blackjack(cards: Sequence[Card]) -> bool:
    return len(cards) == 2 and total(cards).points == 21


def is_suited(cards: Iterable[Card]) -> bool:
    return len({suit for _, suit in cards}) == 1


def is_one_color(cards: Iterable[Card]) -> bool:
    return len({suit in RED_SUITS for _, suit in cards}) == 1


def faces(cards: Iterable[Card]) -> str:
    return " ".join([_FACES[card] for card in cards])
