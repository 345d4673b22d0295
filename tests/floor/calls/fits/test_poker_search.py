"""The strongest and weakest hands that are found, against every hand that holds the same cards."""

import os
from itertools import combinations
from random import Random

import pytest

from dealerpad.engine.cards import DECK
from dealerpad.engine.poker import best_hand
from dealerpad.floor.calls.facts import QUALIFIES, Ladder, said, shape
from dealerpad.floor.calls.fits.poker_search import find
from dealerpad.floor.calls.fits.poker_wants import EVERY_CARD, holding

HANDS = int(os.environ.get("DEALERPAD_CALL_TABLES", "8"))


@pytest.mark.parametrize(("size", "known"), [(7, 5), (5, 3), (4, 2)])
def test_both_ends_of_each_category(size, known):
    rng = Random(size)
    for _ in range(HANDS):
        deck = rng.choice((DECK, DECK[:20], [card for card in DECK if card.rank < 9]))
        cards = tuple(rng.sample(deck, known))
        rest = [card for card in DECK if card not in cards]
        every = {best_hand(cards + more).strength for more in combinations(rest, size - known)}
        for bound in (QUALIFIES, *(shape(Ladder.HAND, category) for category in range(9))):
            within = [each for each in every if each >= bound.least and each[: len(bound.most)] <= bound.most]
            for high, end in ((True, max), (False, min)):
                found = find(size, holding(said(cards)), (bound,), EVERY_CARD, high)
                assert (best_hand(found).strength if found else None) == end(within, default=None), (cards, bound)
