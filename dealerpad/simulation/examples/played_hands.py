"""Shapes for the wagers that look at a finished blackjack hand, the dealer's or the player's."""

from collections.abc import Container

from dealerpad.engine.cards import ACE, Card, Cards, is_blackjack, total
from dealerpad.engine.rounds import MOST_HANDS, Hand
from dealerpad.simulation.examples.sketch import SUITS, Picker, Shape, Shapes, Sketch


def _dealer_hand(pick: Picker, aim: Container[int]) -> Sketch:
    """A hand drawn by the rules, which takes a card that reaches its aim whenever there is one."""
    suits = pick.suits()
    cards = pick.cards((pick.rank(), pick.rank()), suits)
    while pick.table.dealer_must_hit(cards):
        points = total(cards).points
        reaching = [rank for rank in pick.ranks if points + Card(rank, suits[0]).points in aim]
        cards += pick.cards([pick.rng.choice(reaching or pick.ranks)], suits)
    return Sketch(dealer=cards)


def _dealer_aiming(totals: Container[int]) -> Shape:
    return lambda pick: _dealer_hand(pick, totals)


def _three_eights(pick: Picker) -> Sketch:
    return Sketch(dealer=pick.cards((8, 8, 8)))


def _dealer_making(*totals: int) -> Shape:
    def shape(pick: Picker) -> Sketch:
        while True:
            sketch = _dealer_hand(pick, totals)
            if total(sketch.dealer).points in totals and not is_blackjack(sketch.dealer):
                return sketch

    return shape


def _free_hand(pick: Picker, first: Card, *, doubled: bool) -> Hand:
    """A hand that doubles on a hard 9 to 11, or else draws a card that it stands on."""
    if not doubled:
        return Hand((first, *pick.cards([pick.ten()], SUITS)))
    ranks = [rank for rank in range(2, 10) if 9 <= first.rank + rank <= 11 and rank != first.rank]
    return Hand((first, *pick.cards([pick.rng.choice(ranks)], SUITS))).doubled().hit(pick.card())


def _free_bets(pick: Picker) -> Sketch:
    rank, count = pick.rng.randint(2, 9), pick.rng.randint(1, MOST_HANDS)
    firsts = tuple(Card(rank, suit) for suit in pick.rng.sample(SUITS, count))
    hands = tuple(_free_hand(pick, first, doubled=count == 1 or pick.chance(0.7)) for first in firsts)
    # The second card dealt ends up on the last hand, since each re-split goes in ahead of it.
    dealt = (firsts[0], firsts[-1]) if count > 1 else hands[0].cards[:2]
    return Sketch(dealt, hands=hands, lammers=count - 1 + sum(len(hand.doubles) for hand in hands))


def _split_tens(pick: Picker) -> Sketch:
    tens = pick.cards(pick.rng.choices(pick.ten_values, k=2), SUITS)
    return Sketch(tens, hands=tuple(Hand((ten, *pick.cards([pick.rng.randint(7, 9)], SUITS))) for ten in tens))


def _paid_double(pick: Picker) -> Sketch:
    cards = pick.cards(pick.rng.choice(((ACE, 8), (ACE, 7), (ACE, 6), (5, 3), (2, 6))), SUITS)
    return Sketch(cards, hands=(Hand(cards).doubled().hit(pick.card()),))


def _hit_to(cards: Cards, dealer: Cards = ()) -> Sketch:
    return Sketch(cards, dealer, (Hand(cards),))


def _three_card_21(pick: Picker) -> Sketch:
    return _hit_to(pick.shuffled(pick.cards(pick.rng.choice(((6, 7, 8), (7, 7, 7))))))


def _making_21(pick: Picker, length: int) -> Sketch:
    """Small cards that reach 21 with the last of them and not before."""
    while True:
        ranks = pick.rng.choices((ACE, *range(2, 12 - length)), k=length - 1)
        short = 21 - sum(1 if rank == ACE else rank for rank in ranks)
        if 2 <= short <= 9:
            cards = pick.cards((*ranks, short), SUITS)
            if all(total(cards[:held]).points < 21 for held in range(2, length)):
                return _hit_to(cards)


def _long_21(pick: Picker) -> Sketch:
    return _making_21(pick, pick.rng.randint(5, 7))


def _four_card_21(pick: Picker) -> Sketch:
    return _making_21(pick, 4)


def _doubled_21(pick: Picker) -> Sketch:
    cards = _three_card_21(pick).player
    return Sketch(cards, hands=(Hand(cards[:2]).doubled().hit(cards[2]),))


def _sevens_against_a_seven(pick: Picker) -> Sketch:
    return _hit_to(pick.cards((7, 7, 7)), pick.cards((7,)))


def _suited_sevens(pick: Picker) -> Sketch:
    return _hit_to(pick.suited((7, 7, 7)), (pick.card(),))


_BUST = _dealer_aiming(range(22, 28))
ANY_DEALER_HAND = (_dealer_aiming(()), _BUST, _dealer_aiming(range(17)))  # any, a bust, and a long hand
HEDGE_22 = Shapes((_dealer_aiming((22,)),), (_dealer_making(23), _dealer_making(21, 23, 24)))
BUST_BONUS = Shapes((_BUST, _BUST, _three_eights), (_dealer_making(20, 21),))
SILVER_STACK = Shapes((_free_bets,), (_split_tens, _paid_double))
BONUS_21 = Shapes((_three_card_21, _long_21), (_four_card_21, _doubled_21))
SUPER_BONUS = Shapes((_sevens_against_a_seven,), (_sevens_against_a_seven, _suited_sevens))
