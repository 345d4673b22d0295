"""Daredevil Poker's wagers: a hand on each rung that a paytable has, and the strongest and weakest for the Ante."""

from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import product
from operator import or_

from dealerpad.engine.cards import ACE, KING, QUEEN, TEN, Cards, Suit
from dealerpad.engine.events import seven_cards
from dealerpad.engine.poker import BEST, Category, best_hand
from dealerpad.engine.round_rules import MOST_PLAYED, POKER_CARDS
from dealerpad.engine.rounds import Hand
from dealerpad.engine.settle import wager_lines
from dealerpad.engine.wagers import KINDS, Wager
from dealerpad.floor.calls.facts import (
    NO_QUALIFIER,
    QUALIFIES,
    Ladder,
    Likeness,
    SaidCard,
    SaidHand,
    Shape,
    said,
    shape,
)
from dealerpad.floor.calls.fits.case import Case, Fits, Trait
from dealerpad.floor.calls.fits.played_hands import has_result
from dealerpad.floor.calls.fits.poker_search import EVERY_CARD, Wants, find, holding, mask_of
from dealerpad.floor.calls.fits.walks import TooOpenError

NO_LONG_RUN = "The player has no 7-card straight flush, which Safety Net does not pay."
_ANY_HAND = Shape(Ladder.HAND, (), ())
_LONGEST_RUN, _ANY_SHORTER_RUN = shape(Ladder.RUN, POKER_CARDS), Shape(Ladder.RUN, (), (POKER_CARDS - 1,))
_STRAIGHT_FLUSHES = (
    _LONGEST_RUN,
    *(each for count in (6, 5) for each in (shape(Ladder.RUN, count, ACE), Shape(Ladder.RUN, (count,), (count, KING)))),
)
# For each reader, shapes that between them take in every hand, and within which it reads hands alike.
_RUNGS: dict[object, tuple[Shape, ...]] = {
    seven_cards.read_poker_hand: (
        *_STRAIGHT_FLUSHES,
        *(shape(Ladder.HAND, category) for category in Category if Category.TRIPS <= category <= Category.QUADS),
        Shape(Ladder.HAND, (), (Category.TWO_PAIR,)),
    ),
    seven_cards.read_straight_flush: (
        *_STRAIGHT_FLUSHES,
        shape(Ladder.RUN, 4),
        shape(Ladder.RUN, 3),
        Shape(Ladder.RUN, (), (2,)),
    ),
    seven_cards.read_flush: (*(shape(Ladder.SUIT, count) for count in range(4, 8)), Shape(Ladder.SUIT, (), (3,))),
    KINDS[Wager.PRIME_7.kind].read: (
        shape(Ladder.COLOR, 7),
        shape(Ladder.COLOR, 6),
        Shape(Ladder.COLOR, (), (5,)),
    ),
}


def _wants(hand: SaidHand) -> list[Wants]:
    """One for each suit, where the cards were said to be suited."""
    cards = [card.in_suits(hand.suits) for card in hand.cards]
    counts = [count or len(cards) for likeness, count in hand.looks if likeness is Likeness.SUITED]
    if not counts:
        return [holding(cards)]
    return [holding([*(card.in_suits((suit,)) for card in cards[: counts[0]]), *cards[counts[0] :]]) for suit in Suit]


def _first(size: int, wants: Iterable[Wants], shapes: tuple[Shape, ...], allowed: int, high: bool = True) -> Cards:
    return next(filter(None, (find(size, each, shapes, allowed, high) for each in wants)), ())


def _besides(*hands: SaidHand) -> int:
    return EVERY_CARD & ~sum({mask_of(card) for hand in hands for card in hand.cards if card.card})


def _players(case: Case, *shapes: Shape, more: Wants = ()) -> Cards:
    """A small hand on Play may have been picked out of a better one."""
    hand, play = case.seat.hand, case.seat.play
    played = (
        each._replace(most=()) if each.least < (Category.STRAIGHT,) and each.ladder is Ladder.HAND else each
        for each in play.shapes
    )
    wants = [own + on_play + more for own, on_play in product(_wants(hand), _wants(play))]
    return _first(POKER_CARDS, wants, (*hand.shapes, *played, *shapes), _besides(case.dealer))


def _dealers(case: Case, *shapes: Shape, high: bool = True) -> Cards:
    """Five cards are the dealer's best five."""
    dealer, allowed = case.dealer, _besides(case.seat.hand, case.seat.play)
    wants = _wants(dealer)
    if len(dealer.cards) != BEST:
        return _first(POKER_CARDS, wants, (*dealer.shapes, *shapes), allowed, high)
    five = _first(BEST, wants, (*dealer.shapes, *shapes), allowed, high)
    return five and _first(POKER_CARDS, [holding(said(five))], (_tying(five),), allowed)


def has_hands(case: Case) -> tuple[bool, bool]:
    """Whether any seven cards fit the player, and any the dealer."""
    return bool(_players(case)), bool(_dealers(case))


def seven(case: Case) -> Fits:
    assert case.kind is not None
    known = [card.card for card in case.seat.hand.cards]
    if len(known) == POKER_CARDS and all(known):
        return Fits([case.round(_said_dealer(case), Hand(_players(case)))])
    if case.kind.read not in _RUNGS:
        raise TooOpenError
    hands = [_players(case, rung) for rung in _RUNGS[case.kind.read]]
    if case.kind.read is seven_cards.read_poker_hand and hands[3]:
        hands += [*_royals(case)]
    return Fits([case.round((), Hand(cards)) for cards in hands if cards])


def _said_dealer(case: Case) -> Cards:
    return tuple(filter(None, (card.card for card in case.dealer.cards)))


def _royals(case: Case) -> Iterator[Cards]:
    """With a suited king and queen beside it, and with a card that rules those out."""
    royal = shape(Ladder.RUN, BEST, ACE)
    for suit, other in product(Suit, repeat=2):
        if suit is not other:
            top = [SaidCard((rank,), (suit,)) for rank in range(TEN, ACE + 1)]
            beside = [SaidCard((rank,), (other,)) for rank in (KING, QUEEN)]
            if cards := _players(case, royal, more=holding([*top, *beside])):
                yield cards
                break
    yield _players(case, royal, more=holding([SaidCard(tuple(range(2, TEN)))]))


def safety_net(case: Case) -> Fits:
    dealers = [cards for each in (QUALIFIES, NO_QUALIFIER) if (cards := _dealers(case, each))]
    shorter = _players(case, _ANY_SHORTER_RUN)
    could_lose = shorter and _players(case, _LONGEST_RUN) and _dealers(case, NO_QUALIFIER)
    rounds = [case.round(dealer, Hand(shorter or _players(case))) for dealer in dealers]
    return Fits(rounds, (Trait.QUALIFIES,), (NO_LONG_RUN,) * bool(could_lose))


def ante(case: Case) -> Fits:
    """Any hand between the weakest and the strongest does as one of them does, unless it ties."""
    play, hand = case.seat.play, case.seat.hand
    allowed = _besides(case.dealer)
    if len(hand.cards) == POKER_CARDS:
        allowed &= reduce(or_, map(mask_of, hand.cards))
    best = tuple(each._replace(least=()) for each in hand.shapes if each.ladder is Ladder.HAND)
    shapes, wants = (*play.shapes, *best, _ANY_HAND), _wants(play)
    counts = [play.length] if play.length else range(max(len(play.cards), 1), MOST_PLAYED + 1)
    plays = [_first(count, wants, shapes, allowed, high) for count in counts for high in (True, False)]
    dealers = [_dealers(case, QUALIFIES), _dealers(case, QUALIFIES, high=False), _dealers(case, NO_QUALIFIER)]
    pairs = [(mine, theirs) for mine, theirs in product(plays, dealers) if mine and theirs]
    if MOST_PLAYED in counts:
        for mine, theirs in [pair for pair in pairs if len(pair[0]) == BEST and best_hand(pair[1]).qualifies]:
            pairs.append((_first(BEST, wants, (*shapes, _tying(theirs)), allowed), theirs))
            pairs.append((mine, _dealers(case, QUALIFIES, _tying(mine))))
    rounds = [case.round(theirs, Hand(mine), play=mine) for mine, theirs in dict.fromkeys(pairs) if mine and theirs]
    if result := play.result:
        rounds = [each for each in rounds if has_result(wager_lines(each, each.seats[0], Wager.ANTE)[0], result)]
    return Fits(rounds, (Trait.QUALIFIES, Trait.PLAYED, Trait.WINNER))


def _tying(cards: Cards) -> Shape:
    return shape(Ladder.HAND, *best_hand(cards).strength)
