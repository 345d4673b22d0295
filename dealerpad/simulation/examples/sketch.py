"""A sketch is the few cards that decide one wager. A shape makes sketches of one sort, such as three of a rank."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from random import Random
from typing import NamedTuple

from dealerpad.engine.cards import ACE, RED_SUITS, Card, Cards, Suit
from dealerpad.engine.events import Showing
from dealerpad.engine.money import Money
from dealerpad.engine.rounds import Hand
from dealerpad.engine.tables import Table

SUITS = tuple(Suit)
_COLORS = tuple(tuple(suit for suit in SUITS if (suit in RED_SUITS) is red) for red in (True, False))


class Sketch(NamedTuple):
    player: Cards = ()
    dealer: Cards = ()
    hands: tuple[Hand, ...] = ()  # where the wager is about how the player's cards were played
    lammers: int = 0
    play: Cards = ()

    @property
    def cards(self) -> Cards:
        return self.dealer + (tuple(card for hand in self.hands for card in hand.cards) or self.player)

    def fits(self, table: Table) -> bool:
        return max(Counter(self.cards).values()) <= table.decks

    def showing(self, suit: Suit | None, stake: Money) -> Showing:
        return Showing(self.player, self.dealer, suit, self.lammers, len(self.play), stake)


class Picker:
    """Picks cards of one table's deck at random. Whether the shoe holds enough of them is checked afterwards."""

    def __init__(self, table: Table, rng: Random) -> None:
        self.table, self.rng = table, rng
        self.ranks = sorted({card.rank for card in table.game.deck})
        self.ten_values = [rank for rank in self.ranks if 10 <= rank < ACE]

    def chance(self, share: float) -> bool:
        return self.rng.random() < share

    def rank(self) -> int:
        return self.rng.choice(self.ranks)

    def ten(self) -> int:
        return self.rng.choice(self.ten_values)

    def card(self) -> Card:
        return self.rng.choice(self.table.game.deck)

    def suits(self) -> Sequence[Suit]:
        """One suit, one color or all four, equally often: the differences that paytables care about."""
        return self.rng.choice(((self.rng.choice(SUITS),), self.rng.choice(_COLORS), SUITS))

    def cards(self, ranks: Iterable[int], suits: Sequence[Suit] = ()) -> Cards:
        suits = suits or self.suits()
        return tuple(Card(rank, self.rng.choice(suits)) for rank in ranks)

    def suited(self, ranks: Iterable[int]) -> Cards:
        return self.cards(ranks, (self.rng.choice(SUITS),))

    def shuffled(self, cards: Sequence[Card]) -> Cards:
        return tuple(self.rng.sample(cards, len(cards)))


Shape = Callable[[Picker], Sketch]


class Shapes(NamedTuple):
    winners: tuple[Shape, ...]  # between them they meet every event of their kind
    decoys: tuple[Shape, ...]  # these look like winners, and mostly are not


def run(top: int, length: int) -> list[int]:
    """Ranks in sequence, down from the top. Past the ace or the 2 they wrap around."""
    return [(rank - 2) % 13 + 2 for rank in range(top, top - length, -1)]
