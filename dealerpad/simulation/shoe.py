"""A shuffled shoe with a cut card."""

from collections import Counter
from collections.abc import Iterable
from random import Random

from dealerpad.engine.cards import Card, Cards
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.tables import Table

CARDS_A_HAND = 6  # the cut card leaves room for one more round at this many cards a hand


class Shoe:
    def __init__(self, table: Table, rng: Random, without: Iterable[Card] = ()) -> None:
        """`without` names cards that are already on the felt."""
        self._rng = rng
        self._is_poker = table.game.is_poker
        self._whole = list((Counter(table.game.deck * table.decks) - Counter(without)).elements())
        self._cards: list[Card] = []
        self._on_felt: list[Card] = []
        self._cut_card = 0
        self.shuffle()

    def __len__(self) -> int:
        return len(self._cards)

    @property
    def is_fresh(self) -> bool:
        return len(self._cards) == len(self._whole)

    def shuffle(self) -> None:
        self._cards, self._on_felt = self._whole.copy(), []
        self._rng.shuffle(self._cards)
        self._cut_card = self._rng.randint(len(self._whole) // 6, len(self._whole) // 3)

    def is_spent(self, players: int) -> bool:
        return len(self) <= max(self._cut_card, CARDS_A_HAND * (players + 1))

    def start_round(self, players: int) -> None:
        """Shuffle if the cut card has come out. Poker takes a fresh deck for every round."""
        self._on_felt = []
        if (self.is_spent(players) or self._is_poker) and not self.is_fresh:
            self.shuffle()

    def draw(self) -> Card:
        if not self._cards:
            self._shuffle_discards()
        self._on_felt.append(self._cards.pop())
        return self._on_felt[-1]

    def draw_many(self, count: int) -> Cards:
        return tuple(self.draw() for _ in range(count))

    def _shuffle_discards(self) -> None:
        """A single deck can run out in the middle of a round at a full table."""
        self._cards = list((Counter(self._whole) - Counter(self._on_felt)).elements())
        if not self._cards:
            raise ImpossibleError("The shoe has too few cards to finish this round.")
        self._rng.shuffle(self._cards)
