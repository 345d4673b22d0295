"""A player's or a dealer's Daredevil Poker cards that fit what was said, and have some further shape."""

from collections.abc import Iterable
from itertools import product

from dealerpad.engine.cards import Cards, Suit
from dealerpad.engine.poker import BEST, Category, best_hand
from dealerpad.engine.rounds import POKER_CARDS
from dealerpad.floor.calls.facts import Ladder, Likeness, SaidHand, Shape, said, shape
from dealerpad.floor.calls.fits.case import Case
from dealerpad.floor.calls.fits.poker_search import find
from dealerpad.floor.calls.fits.poker_wants import EVERY_CARD, Wants, holding, mask_of

ANY_HAND = Shape(Ladder.HAND, (), ())


def wants_of(hand: SaidHand) -> list[Wants]:
    """One for each suit, where the cards were said to be suited."""
    cards = [card.in_suits(hand.suits) for card in hand.cards]
    counts = [count or len(cards) for likeness, count in hand.looks if likeness is Likeness.SUITED]
    if not counts:
        return [holding(cards)]
    return [holding([*(card.in_suits((suit,)) for card in cards[: counts[0]]), *cards[counts[0] :]]) for suit in Suit]


def find_any(size: int, wants: Iterable[Wants], shapes: tuple[Shape, ...], allowed: int, high: bool = True) -> Cards:
    """Of the hands found for each of these, the strongest, or without `high` the weakest."""
    found = [cards for each in wants if (cards := find(size, each, shapes, allowed, high))]
    if len(found) < 2:
        return found[0] if found else ()
    return (max if high else min)(found, key=lambda cards: best_hand(cards).strength)


def besides(*hands: SaidHand) -> int:
    """The deck, less the cards that these are known to hold."""
    return EVERY_CARD & ~sum({mask_of(card) for hand in hands for card in hand.cards if card.card})


def tying(cards: Cards) -> Shape:
    return shape(Ladder.HAND, *best_hand(cards).strength)


def players_seven(case: Case, *shapes: Shape, more: Wants = ()) -> Cards:
    hand, play = case.seat.hand, case.seat.play
    wants = [own + on_play + more for own, on_play in product(wants_of(hand), wants_of(play))]
    return find_any(POKER_CARDS, wants, (*hand.shapes, *map(_picked_from, play.shapes), *shapes), besides(case.dealer))


def _picked_from(played: Shape) -> Shape:
    """A small hand on Play may have been picked out of a better one."""
    is_small = played.ladder is Ladder.HAND and played.least < (Category.STRAIGHT,)
    return played._replace(most=()) if is_small else played


def dealers_seven(case: Case, *shapes: Shape, high: bool = True) -> Cards:
    if is_best_five(case):
        return _around_five(case, shapes, high)
    allowed = besides(case.seat.hand, case.seat.play)
    return find_any(POKER_CARDS, wants_of(case.dealer), (*case.dealer.shapes, *shapes), allowed, high)


def is_best_five(case: Case) -> bool:
    """Five of the dealer's cards are taken to be the best five, unless any two more would better them."""
    return len(case.dealer.cards) == BEST and bool(_around_five(case, (), high=False))


def _around_five(case: Case, shapes: tuple[Shape, ...], high: bool) -> Cards:
    allowed = besides(case.seat.hand, case.seat.play)
    five = find_any(BEST, wants_of(case.dealer), (*case.dealer.shapes, *shapes, ANY_HAND), allowed, high)
    return five and find(POKER_CARDS, holding(said(five)), (tying(five),), allowed, False)
