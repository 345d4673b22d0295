"""With most cards known, every way to deal the rest is settled, and the amounts listed must be exactly theirs."""

import os
from itertools import combinations, product
from random import Random

import pytest

from dealerpad.engine.cards import DECK, Card, Suit
from dealerpad.engine.poker import best_hand
from dealerpad.engine.wagers import Wager
from dealerpad.simulation.examples.whole_round import example_round
from tests.floor.calls.fits.oracle import listed, net
from tests.floor.calls.spoken import built_in

TABLE = built_in("daredevil-poker")
ON_THE_SEVEN = (Wager.ODDS, Wager.PRIME_7, Wager.FLUSH, Wager.STRAIGHT_FLUSH, Wager.JACKPOT_1, Wager.JACKPOT_2)
HANDS = int(os.environ.get("DEALERPAD_CALL_TABLES", "8"))


def sevens(rng):
    """Hands that hit a row of any wager, so that they come close on the others."""
    for _ in range(HANDS):
        wager = rng.choice(ON_THE_SEVEN)
        round = example_round(TABLE, wager, rng.choice(TABLE.paytable_for(wager).rows).event, rng)
        yield rng.sample(round.seats[0].cards, 7)


def words(cards):
    return " ".join(map(str, cards))


def filled(cards, size, besides=()):
    rest = [card for card in DECK if card not in cards and card not in besides]
    return [(*cards, *more) for more in combinations(rest, size - len(cards))]


@pytest.mark.parametrize("wager", ON_THE_SEVEN)
@pytest.mark.parametrize("known", [5, 6])
def test_the_last_cards_unknown(wager, known):
    for cards in list(sevens(Random(f"{wager} {known}")))[: HANDS // 3 if known == 5 else None]:
        nets = {net(TABLE, wager, hand) for hand in filled(cards[:known], 7)}
        assert listed(TABLE, wager, f"player {words(cards[:known])}") == nets, words(cards[:known])


@pytest.mark.parametrize("wager", ON_THE_SEVEN)
def test_three_suits_unknown(wager):
    for cards in sevens(Random(wager)):
        hands = product(
            *([card] for card in cards[:4]), *([Card(card.rank, suit) for suit in Suit] for card in cards[4:])
        )
        nets = {net(TABLE, wager, hand) for hand in hands if len(set(hand)) == 7}
        said = f"player {words(cards[:4])}, {', '.join(card.corner for card in cards[4:])}"
        assert listed(TABLE, wager, said) == nets, said


def test_the_ante_against_six_of_the_dealers_cards():
    rng = Random(6)
    for _ in range(HANDS * 8):
        deck = [card for card in DECK if card.rank > rng.choice((1, 1, 7))]
        dealt = rng.sample(deck, 13)
        dealer, play = dealt[:6], best_hand(tuple(dealt[6:])).cards[: rng.randint(1, 5)]
        nets = {net(TABLE, Wager.ANTE, play, hand, play) for hand in filled(dealer, 7, play)}
        said = f"player played {words(play)}; dealer {words(dealer)}"
        assert listed(TABLE, Wager.ANTE, said) == nets, said


def test_the_ante_in_close_hands_of_the_same_ranks():
    """Kickers decide these, and ties come up."""
    rng = Random(7)
    for _ in range(HANDS * 8):
        dealer = rng.sample(DECK, 7)
        rest = [card for card in DECK if card not in dealer]
        twins = [[card for card in rest if card.rank == each.rank] for each in best_hand(tuple(dealer)).cards]
        play = list(dict.fromkeys(rng.choice(cards) for cards in twins if cards))
        nets = {net(TABLE, Wager.ANTE, play, hand, play) for hand in filled(dealer[:6], 7, play)}
        said = f"player played {words(play)}; dealer {words(dealer[:6])}"
        assert listed(TABLE, Wager.ANTE, said) == nets, said
