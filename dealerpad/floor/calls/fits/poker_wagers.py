"""Daredevil Poker's wagers: a hand on each rung that a paytable has, and the strongest and weakest for the Ante."""

from collections.abc import Iterator
from functools import lru_cache, reduce
from itertools import combinations, permutations
from operator import or_

from dealerpad.engine.cards import ACE, KING, QUEEN, TEN, Cards, Suit
from dealerpad.engine.events import Needs, Showing, seven_cards
from dealerpad.engine.poker import BEST, Category, best_hand
from dealerpad.engine.rounds import MOST_PLAYED, POKER_CARDS, Hand
from dealerpad.engine.wagers import KINDS, Wager
from dealerpad.floor.calls.facts import NO_QUALIFIER, QUALIFIES, Ladder, SaidCard, SaidHand, Shape, shape
from dealerpad.floor.calls.fits.case import Case, Fits, TooOpenError, Trait, has_result
from dealerpad.floor.calls.fits.poker_hands import (
    ANY_HAND,
    besides,
    dealers_seven,
    find_any,
    is_best_five,
    players_seven,
    tying,
    wants_of,
)
from dealerpad.floor.calls.fits.poker_wants import holding, mask_of

NO_LONG_RUN = "The player has no 7-card straight flush, which Safety Net does not pay."
BEST_FIVE = "The dealer's five cards are the best five of the seven."
_LONGEST_RUN, _ANY_SHORTER_RUN = shape(Ladder.RUN, POKER_CARDS), Shape(Ladder.RUN, (), (POKER_CARDS - 1,))
_ROYAL = shape(Ladder.RUN, BEST, ACE)
_OTHER_STRAIGHT_FLUSHES = (
    shape(Ladder.RUN, 7, ACE),
    Shape(Ladder.RUN, (7,), (7, KING)),
    shape(Ladder.RUN, 6, ACE),
    Shape(Ladder.RUN, (6,), (6, KING)),
    Shape(Ladder.RUN, (BEST,), (BEST, KING)),
)
# For each reader, shapes that between them take in every hand, and within which it reads hands alike.
_RUNGS: dict[object, tuple[Shape, ...]] = {
    seven_cards.read_poker_hand: (
        *_OTHER_STRAIGHT_FLUSHES,  # and the royals, which `_royals` parts in two
        *(shape(Ladder.HAND, category) for category in Category if Category.TRIPS <= category <= Category.QUADS),
        Shape(Ladder.HAND, (), (Category.TWO_PAIR,)),
    ),
    seven_cards.read_straight_flush: (
        *_OTHER_STRAIGHT_FLUSHES,
        _ROYAL,
        shape(Ladder.RUN, 4),
        shape(Ladder.RUN, 3),
        Shape(Ladder.RUN, (), (2,)),
    ),
    seven_cards.read_flush: (*(shape(Ladder.SUIT, count) for count in range(4, 8)), Shape(Ladder.SUIT, (), (3,))),
    KINDS[Wager.PRIME_7.kind].read: (shape(Ladder.COLOR, 7), shape(Ladder.COLOR, 6), Shape(Ladder.COLOR, (), (5,))),
}


def fits(case: Case) -> Fits:
    assert case.kind is not None
    if case.wager is Wager.ANTE:
        found = _ante(case)
    elif case.kind.read is seven_cards.read_safety_net:
        found = _safety_net(case)
    else:
        return _seven(case)
    return found._replace(assumed=(*found.assumed, BEST_FIVE)) if is_best_five(case) else found


def _known(hand: SaidHand) -> Cards:
    return tuple(card.card for card in hand.cards if card.card)


def _seven(case: Case) -> Fits:
    assert case.kind is not None
    read, dealer = case.kind.read, _known(case.dealer)
    if case.kind.needs is Needs.BOTH_HANDS and len(dealer) < POKER_CARDS:
        raise TooOpenError
    if len(_known(case.seat.hand)) == POKER_CARDS:
        hands = [players_seven(case)]
    elif read in _RUNGS:
        hands = [players_seven(case, rung) for rung in _RUNGS[read]]
        hands += _royals(case) if read is seven_cards.read_poker_hand else ()
    else:
        raise TooOpenError
    return Fits([case.round(dealer, Hand(cards)) for cards in hands if cards])


def _royals(case: Case) -> Iterator[Cards]:
    """One with a suited king and queen beside it, and one without."""
    if not (royal := players_seven(case, _ROYAL)):
        return
    yield royal
    is_with_pair = _has_king_and_queen(royal)
    for beside in _without_king_and_queen() if is_with_pair else _with_king_and_queen():
        cards = players_seven(case, _ROYAL, more=holding(beside))
        if cards and _has_king_and_queen(cards) is not is_with_pair:
            yield cards
            return


def _has_king_and_queen(royal: Cards) -> bool:
    return seven_cards.ROYAL_WITH_KQ in seven_cards.read_poker_hand(Showing(royal)).events


def _with_king_and_queen() -> Iterator[list[SaidCard]]:
    for suit, other in permutations(Suit, 2):
        top = [SaidCard((rank,), (suit,)) for rank in range(TEN, ACE + 1)]
        yield [*top, SaidCard((KING,), (other,)), SaidCard((QUEEN,), (other,))]


def _without_king_and_queen() -> Iterator[list[SaidCard]]:
    """With the royal's own, these are: a card of another rank, two kings, two queens, and one of each offsuit."""
    other_rank, king, queen = SaidCard((*range(2, QUEEN), ACE)), SaidCard((KING,)), SaidCard((QUEEN,))
    yield from ([other_rank] * 4, [king] * 3, [queen] * 3)
    for one, other in permutations(Suit, 2):
        yield [king.in_suits((one,)), queen.in_suits((other,)), king, queen]


def _safety_net(case: Case) -> Fits:
    qualifier, no_qualifier = dealers_seven(case, QUALIFIES), dealers_seven(case, NO_QUALIFIER)
    shorter = players_seven(case, _ANY_SHORTER_RUN)
    could_lose = shorter and no_qualifier and players_seven(case, _LONGEST_RUN)
    hand = Hand(shorter or players_seven(case))
    rounds = [case.round(dealer, hand) for dealer in (qualifier, no_qualifier) if dealer]
    return Fits(rounds, (Trait.QUALIFIES,), (NO_LONG_RUN,) if could_lose else ())


def _ante(case: Case) -> Fits:
    """For each number of cards played, a hand between the weakest and the strongest does as one of them, or ties."""
    play = case.seat.play
    counts = [play.length] if play.length else range(max(len(play.cards), 1), MOST_PLAYED + 1)
    plays = {count: _both_ends(_played(case, count), _played(case, count, high=False)) for count in counts}
    qualifiers = _both_ends(dealers_seven(case, QUALIFIES), dealers_seven(case, QUALIFIES, high=False))
    no_qualifier = dealers_seven(case, NO_QUALIFIER)
    pairs = [(ends[at], qualifiers[~at]) for ends in plays.values() for at in (0, -1) if ends and qualifiers]
    pairs += [(ends[0], no_qualifier) for ends in plays.values() if ends and no_qualifier]
    if plays.get(BEST) and qualifiers:
        pairs += _ties(case, plays[BEST], qualifiers)
    rounds = [case.round(theirs, Hand(mine), play=mine) for mine, theirs in dict.fromkeys(pairs)]
    if play.result:
        rounds = [round for round in rounds if has_result(case.lines(round)[0], play.result)]
    return Fits(rounds, (Trait.QUALIFIES, Trait.PLAYED, Trait.WINNER))


def _both_ends(strongest: Cards, weakest: Cards) -> list[Cards]:
    """Just one, where they tie."""
    return list({best_hand(cards).strength: cards for cards in (strongest, weakest) if cards}.values())


def _played(case: Case, count: int, *shapes: Shape, high: bool = True) -> Cards:
    """They come out of the seven, so they are no better than the seven were said to be."""
    play, hand = case.seat.play, case.seat.hand
    if len(seven := _known(hand)) == POKER_CARDS and not (play.steps or play.shapes or shapes):
        return _by_strength(seven, count)[-1 if high else 0]
    allowed = besides(case.dealer)
    if len(hand.cards) == POKER_CARDS:
        allowed &= reduce(or_, map(mask_of, hand.cards))
    at_best = (each._replace(least=()) for each in hand.shapes if each.ladder is Ladder.HAND)
    return find_any(count, wants_of(play), (*play.shapes, *at_best, ANY_HAND, *shapes), allowed, high)


@lru_cache(maxsize=MOST_PLAYED)
def _by_strength(seven: Cards, count: int) -> list[Cards]:
    return sorted(combinations(seven, count), key=lambda cards: best_hand(cards).strength)


def _ties(case: Case, plays: list[Cards], dealers: list[Cards]) -> list[tuple[Cards, Cards]]:
    """Only five cards can tie the dealer's five. Each list has its strongest first."""
    mine, theirs = ([best_hand(cards).strength for cards in ends] for ends in (plays, dealers))
    if mine[0] < theirs[-1] or mine[-1] > theirs[0]:
        return []
    if len(plays) == 1:
        tied = [(plays[0], dealers_seven(case, QUALIFIES, tying(plays[0])))]
    elif len(dealers) == 1:
        tied = [(_played(case, BEST, tying(dealers[0])), dealers[0])]
    else:  # both are open, and they overlap, so a tie is let in without being looked for
        tied = [(best_hand(dealers[0]).cards, dealers[0])]
    return [pair for pair in tied if all(pair)]
