"""Shapes for the wagers that the first cards of a blackjack round decide."""

from dealerpad.engine.cards import ACE, KING, QUEEN, Card, Cards, Suit
from dealerpad.simulation.examples.sketch import SUITS, Picker, Shape, Shapes, Sketch, run


def _dealt(pick: Picker, cards: Cards) -> Sketch:
    """Any two of the cards go to the player, and the rest to the dealer."""
    cards = pick.shuffled(cards)
    return Sketch(cards[:2], cards[2:])


def _of_a_rank(count: int, others: int = 0) -> Shape:
    return lambda pick: _dealt(pick, (*pick.cards([pick.rank()] * count), *(pick.card() for _ in range(others))))


def _high_trips(pick: Picker) -> Sketch:
    return _dealt(pick, pick.suited([pick.rng.choice((QUEEN, KING, ACE))] * 3))


def _straight(pick: Picker) -> Sketch:
    return _dealt(pick, pick.cards(run(pick.rng.randint(3, ACE), 3)))


def _any_three(pick: Picker) -> Sketch:
    return _dealt(pick, pick.cards(pick.rank() for _ in range(3)))


def _around_the_ace(pick: Picker) -> Sketch:
    return _dealt(pick, pick.cards((KING, ACE, 2)))


def _gapped_straight(pick: Picker) -> Sketch:
    top = pick.rng.randint(5, ACE)
    return _dealt(pick, pick.cards((top, top - pick.rng.randint(1, 2), top - 3)))


def _pair(pick: Picker) -> Sketch:
    return _dealt(pick, pick.cards([pick.rank()] * 2 + [pick.rank()]))


def _twenty(pick: Picker) -> Sketch:
    ranks = (ACE, 9) if pick.chance(0.15) else pick.rng.choices(pick.ten_values, k=2)
    return _dealt(pick, pick.cards(ranks))


def _queens(pick: Picker) -> Sketch:
    queens = pick.cards((QUEEN, QUEEN), (Suit.HEARTS,) if pick.chance(0.6) else SUITS)
    blackjack = pick.shuffled(pick.cards((ACE, pick.ten())))
    return Sketch(queens, blackjack if pick.chance(0.7) else ())


def _one_queen(pick: Picker) -> Sketch:
    return _dealt(pick, pick.cards((QUEEN, pick.rank())))


def _almost_twenty(pick: Picker) -> Sketch:
    ten = pick.ten()
    return _dealt(pick, pick.cards(pick.rng.choice(((ten, 9), (ten, ACE), (ACE, 8), (9, 9), (ACE, ACE)))))


def _one_match(pick: Picker) -> Sketch:
    card, match = pick.cards([pick.rank()] * 2)
    return Sketch(pick.shuffled((match, pick.card())), (card,))


def _like_valued(pick: Picker) -> Sketch:
    """A king does not match a queen."""
    return _dealt(pick, pick.cards(pick.rng.sample(pick.ten_values, 3)))


def _trips_with_the_hole_card(pick: Picker) -> Sketch:
    rank = pick.rank()
    first, second, hole = (Card(rank, suit) for suit in pick.rng.sample(SUITS, 3))
    return Sketch((first, second), (pick.card(), hole))


def _any_four(pick: Picker) -> Sketch:
    """The dealer's are a blackjack far more often than chance would have it."""
    dealer = (ACE, pick.ten()) if pick.chance(0.5) else (pick.rank(), pick.rank())
    return Sketch(pick.rng.choice(ANY_THREE)(pick).player, pick.shuffled(pick.cards(dealer)))


_TRIPS, _QUADS = _of_a_rank(3), _of_a_rank(4)
_TRIPS_IN_FOUR, _PAIR_IN_FOUR = _of_a_rank(3, others=1), _of_a_rank(2, others=2)
ANY_THREE = (_TRIPS, _straight, _pair, _any_three)
ANY_FOUR = (_QUADS, _TRIPS_IN_FOUR, _PAIR_IN_FOUR, _any_four, _any_four)
THREE_CARDS = Shapes((_TRIPS, _high_trips, _straight, _any_three), (_around_the_ace, _gapped_straight, _pair))
TWENTIES = Shapes((_twenty, _queens, _one_queen), (_almost_twenty,))
MATCH = Shapes((_one_match, _TRIPS), (_like_valued, _pair))
JACKPOT = Shapes((_QUADS, _TRIPS, _pair), (_PAIR_IN_FOUR, _trips_with_the_hole_card))
MONSTER_MATCH = Shapes((_QUADS, _TRIPS_IN_FOUR, _PAIR_IN_FOUR), (_PAIR_IN_FOUR,))
