"""The example hand beside a paytable's row: which cards to show, and in what order."""

from functools import lru_cache
from random import Random
from typing import NamedTuple

from dealerpad.engine.cards import ACE, Card, Cards, Suit, faces
from dealerpad.engine.events import seven_cards
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.poker import best_hand, by_suit, longest_run
from dealerpad.engine.wagers import KINDS
from dealerpad.simulation.examples.search import example_sketch
from dealerpad.simulation.examples.sketch import Sketch

NO_HAND = "Not possible with this shoe"


class Group(NamedTuple):
    cards: Cards
    name: str = ""  # whose they are, where they are not the player's
    dim: bool = False  # dealt, but no part of the winning hand


Example = tuple[Group, ...]


@lru_cache(maxsize=32)
def examples_of(paytable: Paytable, decks: int, suit: Suit) -> list[Example]:
    """One for each row, the same each time. A row that no hand can reach gets no cards."""
    examples = []
    for row in paytable.rows:
        sketch = example_sketch(paytable, row.event, Random(row.event), decks, suit)
        examples.append(tuple(group for group in _groups(paytable, row.event, sketch) if group.cards) if sketch else ())
    return examples


def in_words(example: Example) -> str:
    return ", ".join(f"{group.name} {faces(group.cards)}".strip() for group in example) or NO_HAND


def _groups(paytable: Paytable, event: str, sketch: Sketch) -> list[Group]:
    if sketch.play:
        return [Group(sketch.play), Group(best_hand(sketch.dealer).cards, "dealer")]
    if not paytable.game.is_poker:
        hands = [hand.cards for hand in sketch.hands] or [sketch.player]
        return [*map(Group, hands), Group(sketch.dealer, "dealer")]
    if sketch.dealer:
        player = () if paytable.kind == "safety-net" else sketch.player
        return [Group(_high_first(player)), Group(_high_first(sketch.dealer), "dealer")]
    made = _made_hand(paytable.kind, _high_first(sketch.player))
    rest = tuple(card for card in _high_first(sketch.player) if card not in made)
    return [Group(made), Group(rest, dim=event != seven_cards.ROYAL_WITH_KQ)]


def _high_first(cards: Cards) -> Cards:
    return tuple(sorted(cards, reverse=True))


def _made_hand(kind: str, cards: Cards) -> Cards:
    """Those of the seven cards that the wager pays on."""
    if kind == "prime-7":
        return seven_cards.commoner_color(cards)
    if kind == "flush":
        longest = max(by_suit(cards), key=len)
        return tuple(longest)
    read = KINDS[kind].read
    if read not in (seven_cards.read_poker_hand, seven_cards.read_straight_flush):
        return cards
    length, top = run = seven_cards.longest_straight_flush(cards)
    if length < 5 and read is seven_cards.read_poker_hand:
        return best_hand(cards).cards
    suit = next(each[0].suit for each in by_suit(cards) if longest_run(card.rank for card in each) == run)
    return tuple(Card(rank if rank > 1 else ACE, suit) for rank in range(top, top - length, -1))
