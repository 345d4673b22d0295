import random
from itertools import pairwise

import pytest
from phevaluator import evaluate_cards

from dealerpad.engine.cards import DECK
from dealerpad.engine.poker import best_hand
from dealerpad.files.hand_notation import read_cards

# A thin deck makes the rare hands common.
POOLS = (
    DECK,
    [card for card in DECK if card.suit in "hs"],
    [card for card in DECK if card.rank in (14, 2, 3, 4, 5, 6)],
)


@pytest.mark.parametrize("size", [5, 6, 7])
def test_hands_rank_in_the_same_order_as_phevaluator_ranks_them(size):
    shuffle = random.Random(size)
    hands = [tuple(shuffle.sample(pool, size)) for pool in POOLS for _ in range(5000)]
    ranked = sorted({(-evaluate_cards(*map(str, hand)), best_hand(hand).strength) for hand in hands})
    assert len(ranked) > 1500
    assert all(worse[0] < better[0] and worse[1] < better[1] for worse, better in pairwise(ranked))


@pytest.mark.parametrize(
    ("better", "worse"),
    [
        ("As Ac 9s 7c 3s", "Ah Ad"),
        ("Ah Ad Qd", "As Ac 9s 7c 3s"),
        ("As Ac 9s 7c 3s", "Ah Ad 9h 7d"),
        ("2h 2d", "Ah Kh Qh Jh"),
        ("Ah", "Ks Qd Jc 9s 7c"),
        ("2h 2d 2s 2c", "Ah Ad As Kc Kd"),
        ("3h 3d 2s 2c", "Ah Ad Ks Qc Jd"),
    ],
)
def test_short_hands(better, worse):
    assert best_hand(read_cards(better)).strength > best_hand(read_cards(worse)).strength


@pytest.mark.parametrize(
    ("cards", "qualifies"),
    [("Ks 9c 8d 7h 4s 3c 2d", True), ("Qs Jc Td 9h 7s 6c 5d", False), ("2s 2c 4d 5h 7s 8c 9d", True)],
)
def test_the_dealer_qualifies_with_king_high(cards, qualifies):
    assert best_hand(read_cards(cards)).qualifies is qualifies
