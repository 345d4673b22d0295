"""Classes of like hands from a blackjack shoe: one hand of each class, with the number of ways to deal the class."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations_with_replacement, product
from math import comb, perm, prod

from dealerpad.engine.cards import ACE, TEN, Card, Cards, Suit, is_blackjack
from dealerpad.engine.events import Showing
from dealerpad.engine.tables import Table

Classes = Iterator[tuple[Showing, int]]

_VALUES = (ACE, *range(2, TEN + 1))  # one rank for each blackjack value
_LONGEST_DEALER_HAND = 13


def _ways(cards: Cards, decks: int, gone: Cards = ()) -> int:
    return prod(comb(max(decks - gone.count(card), 0), cards.count(card)) for card in set(cards))


def _hands(table: Table, size: int, gone: Cards = ()) -> Iterator[tuple[Cards, int]]:
    for cards in combinations_with_replacement(table.game.deck, size):
        if ways := _ways(cards, table.decks, gone):
            yield cards, ways


def every_deal(table: Table, suit: Suit) -> Classes:
    """The player's two cards and the up-card in every order, which takes nothing for granted about the rows."""
    for cards in product(table.game.deck, repeat=3):
        yield Showing(cards[:2], cards[2:], suit), prod(perm(table.decks, cards.count(card)) for card in set(cards))


def three_cards(table: Table, suit: Suit) -> Classes:
    """It does not matter which of the three is the up-card."""
    for cards, ways in _hands(table, 3):
        yield Showing(cards[:2], cards[2:], suit), ways


def two_cards_and_blackjack(table: Table, suit: Suit) -> Classes:
    """The dealer's two cards matter only as a blackjack, and then only by their suits."""
    tens = {each: [card for card in table.game.deck if card.points == 10 and card.suit is each] for each in Suit}
    no_blackjack = (Card(2, suit), Card(3, suit))
    for player, ways in _hands(table, 2):
        others = comb(len(table.game.deck) * table.decks - 2, 2)
        tens_left = {each: sum(table.decks - player.count(ten) for ten in tens[each]) for each in Suit}
        for ace_suit, ten_suit in product(Suit, Suit):
            ace = Card(ACE, ace_suit)
            blackjacks = (table.decks - player.count(ace)) * tens_left[ten_suit]
            others -= blackjacks
            yield Showing(player, (ace, tens[ten_suit][0]), suit), ways * blackjacks
        yield Showing(player, no_blackjack, suit), ways * others


def two_cards_and_one(table: Table, suit: Suit) -> Classes:
    """Matching treats all ranks and suits alike, so one card of the dealer's stands for any."""
    dealer = table.game.deck[:1]
    for player, ways in _hands(table, 2, dealer):
        yield Showing(player, dealer), ways


def two_cards_and_two(table: Table, suit: Suit) -> Classes:
    for showing, ways in two_cards_and_one(table, suit):
        gone = showing.player + showing.dealer
        for hole in table.game.deck:
            yield Showing(showing.player, (*showing.dealer, hole)), ways * (table.decks - gone.count(hole))


def dealer_hands(table: Table, suit: Suit) -> Classes:
    """By up-card and the values drawn, and then as all one suit, all one color or mixed."""
    size = len(table.game.deck) * table.decks
    in_a_suit = Counter(TEN if card.points == 10 else card.rank for card in table.game.deck if card.suit is suit)
    for ranks, orders in _finished_hands(table):
        # Every hand is dealt on to one length, so that short and long hands are counted in the same units.
        scale = orders * perm(size - len(ranks), _LONGEST_DEALER_HAND - len(ranks))
        counts = Counter(ranks).items()
        suited, one_color, every = (
            4 // suits * prod(perm(in_a_suit[rank] * suits * table.decks, count) for rank, count in counts)
            for suits in (1, 2, 4)
        )
        rest = tuple(Card(rank, Suit.SPADES) for rank in ranks[1:])
        for up_suit, ways in (
            (Suit.SPADES, suited),
            (Suit.CLUBS, one_color - suited),
            (Suit.HEARTS, every - one_color),
        ):
            yield Showing(dealer=(Card(ranks[0], up_suit), *rest)), scale * ways


def dealer_hands_after_peek(table: Table, suit: Suit) -> Classes:
    return ((showing, ways) for showing, ways in dealer_hands(table, suit) if not is_blackjack(showing.dealer))


def _finished_hands(table: Table) -> Iterator[tuple[tuple[int, ...], int]]:
    """Each up-card and set of further values that the dealer stops on, with the number of orders it can come in."""
    for up in _VALUES:
        drawing: Counter[tuple[int, ...]] = Counter({(): 1})
        while drawing:
            held, drawing = drawing, Counter()
            for drawn, orders in held.items():
                if table.dealer_must_hit(tuple(Card(rank, Suit.SPADES) for rank in (up, *drawn))):
                    for rank in _VALUES:
                        drawing[tuple(sorted((*drawn, rank)))] += orders
                else:
                    yield (up, *drawn), orders
