"""Every deal that fits is settled, and the amounts listed must be exactly theirs."""

from collections import Counter
from dataclasses import replace
from itertools import combinations_with_replacement, product
from random import Random

import pytest

from dealerpad.engine.cards import ACE, DECK, KING, QUEEN, RANKS, Card, Suit, is_blackjack, is_suited, total
from dealerpad.engine.wagers import Wager
from tests.floor.calls.dealt import every_paytable
from tests.floor.calls.fits.oracle import listed, net
from tests.floor.calls.spoken import built_in

LADIES, EDGE = built_in("lucky-ladies"), built_in("players-edge-21")
SUITS = {"": lambda cards: True, " suited": is_suited, " offsuit": lambda cards: not is_suited(cards)}


def of_rank(rank):
    return [Card(rank, suit) for suit in Suit]


def name(rank):
    return Card(rank, Suit.SPADES).corner


def in_shoe(table, cards):
    return max(Counter(cards).values()) <= table.decks


def three_card_nets(table, wager, deals):
    return {net(table, wager, cards[:2], cards[2:]) for cards in deals if in_shoe(table, cards)}


@pytest.mark.parametrize("decks", [1, 6])
def test_every_three_ranks(decks):
    table, wager = replace(LADIES, decks=decks), Wager.TWENTY_ONE_PLUS_3
    for ranks in combinations_with_replacement(RANKS, 3):
        first, up, second = map(name, ranks)
        deals = product(*map(of_rank, ranks))
        assert listed(table, wager, f"player {first}-{second}; dealer {up} up") == three_card_nets(table, wager, deals)


@pytest.mark.parametrize("wager", [Wager.TWENTY_ONE_PLUS_3, Wager.TOP_3, Wager.JACKPOT_2])
@pytest.mark.parametrize("suits", SUITS)
def test_two_cards_with_any_up_card(wager, suits):
    for one, other in ((ACE, ACE), (QUEEN, QUEEN), (5, 5), (ACE, 2), (QUEEN, ACE), (KING, 2), (6, 8), (9, 4)):
        deals = [cards for cards in product(of_rank(one), of_rank(other), DECK) if SUITS[suits](cards[:2])]
        words = f"player {name(one)}-{name(other)}{suits}; dealer no blackjack"
        assert listed(LADIES, wager, words) == three_card_nets(LADIES, wager, deals), words


@pytest.mark.parametrize("decks", [2, 6])
@pytest.mark.parametrize("wager", [Wager.LUCKY_LADIES, Wager.JACKPOT_1])
def test_every_two_ranks_with_every_dealer_blackjack(wager, decks):
    table = replace(LADIES, decks=decks)
    dealers = [*product(of_rank(ACE), of_rank(KING)), (Card(5, Suit.CLUBS), Card(6, Suit.CLUBS))]
    for ranks in combinations_with_replacement(RANKS, 2):
        hands = list(product(*map(of_rank, ranks)))
        peeks = dealers if total(hands[0]).points == 20 else dealers[-2:]
        nets = {(is_blackjack(dealer), net(table, wager, hand, dealer)) for hand in hands for dealer in peeks}
        words = f"player {name(ranks[0])}-{name(ranks[1])}"
        assert listed(table, wager, words) == {each for _, each in nets}, words
        assert listed(table, wager, f"{words}; dealer blackjack") == {each for is_one, each in nets if is_one}, words


@pytest.mark.parametrize(
    ("wager", "decks"), [(Wager.MATCH_UP, 2), (Wager.MATCH_DOWN, 2), (Wager.MATCH_DOWN, 6), (Wager.JACKPOT_1, 6)]
)
def test_matches(wager, decks):
    """Three ranks are enough for the hole card to match either of the player's cards, or neither."""
    rng = Random(decks)
    match = next(each for each in every_paytable(EDGE.game) if each.kind == "match" and decks in each.decks)
    paytables = dict.fromkeys((Wager.MATCH_UP, Wager.MATCH_DOWN), match)
    table = replace(EDGE, decks=decks, paytables=paytables, jackpots=EDGE.jackpots if decks > 2 else ())
    cards = [card for rank in (4, 5, 6) for card in of_rank(rank)]
    for _ in range(25):
        deal = rng.choices(cards[:8], k=3)
        words = [str(card) if rng.random() < 0.4 else card.corner for card in deal]
        known = [[card] if word == str(card) else of_rank(card.rank) for card, word in zip(deal, words, strict=True)]
        deals = [each for each in product(*known, cards) if in_shoe(table, each)]
        if nets := {net(table, wager, each[:2], each[2:]) for each in deals}:
            assert listed(table, wager, f"player {words[0]}, {words[1]}; dealer {words[2]} up") == nets, words
