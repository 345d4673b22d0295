"""Finds Daredevil Poker cards that hold what was said, or shows that there are none.

A shape's least is turned into wants, in each way that it can be reached. Its most is a ceiling: a card never lowers a
hand on any ladder, so cards that are already over it can be given up. The rest is a search, card by card.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import cycle, product

from dealerpad.engine.cards import RANKS, Card, Cards, Suit
from dealerpad.engine.events.seven_cards import longest_straight_flush
from dealerpad.engine.poker import BEST, Category, best_hand
from dealerpad.floor.calls.facts import ANY_SUIT, BLACK, RED, Ladder, Shape
from dealerpad.floor.calls.fits.case import TooOpenError
from dealerpad.floor.calls.fits.poker_wants import (
    BIT,
    OF_COLOR,
    OF_RANK,
    OF_SUIT,
    Measure,
    Wants,
    by_rank,
    fewest_more,
    is_in_every_suit,
    is_within,
    most_within,
    of_ranks,
    ways_to_make,
    ways_to_reach,
)

Bounds = tuple[Measure, Measure]
_NO_MOST = 99
_MOST_TRIES = 4_000
_FEWEST_CARDS = {Category.HIGH_CARD: 1, Category.PAIR: 2, Category.TRIPS: 3, Category.TWO_PAIR: 4, Category.QUADS: 4}
_WITHOUT_KICKERS = (Category.STRAIGHT, Category.STRAIGHT_FLUSH)
# How many of a category's cards cannot share a suit with the rest of it, and how many cannot share a color.
_REPEATS = {
    Category.PAIR: (1, 0),
    Category.TWO_PAIR: (2, 0),
    Category.TRIPS: (2, 1),
    Category.FULL_HOUSE: (3, 1),
    Category.QUADS: (3, 2),
}
_MEASURES: dict[Ladder, Callable[[Cards, int], Measure]] = {  # of the cards, which come as a mask too
    Ladder.HAND: lambda cards, _: best_hand(cards).strength,
    Ladder.SUIT: lambda _, held: (max((held & mask).bit_count() for mask in OF_SUIT.values()),),
    Ladder.RUN: lambda cards, _: longest_straight_flush(cards),
    Ladder.COLOR: lambda _, held: (max((held & mask).bit_count() for mask in OF_COLOR.values()),),
}
_COLOR_OF = {suit: OF_COLOR[color] for color in (RED, BLACK) for suit in color}
_CARDS = {rank: {suit: (Card(rank, suit), BIT[Card(rank, suit)]) for suit in Suit} for rank in RANKS}


@lru_cache(maxsize=512)
def find(size: int, wants: Wants, shapes: tuple[Shape, ...], allowed: int, high: bool) -> Cards:
    """With a HAND shape, the strongest such hand, or without `high` the weakest. No cards where there is none."""
    bounds = _bounds(shapes)
    if any(least > (*most, _NO_MOST) for least, most in bounds.values()):
        return ()
    others = [each for each in shapes if each.ladder is not Ladder.HAND]
    is_ranked = len(others) < len(shapes)
    names_no_suit = all(each.suits == ANY_SUIT for each in others) and all(is_in_every_suit(mask) for mask, _ in wants)
    if others and names_no_suit and is_in_every_suit(allowed):
        others[0] = others[0]._replace(suits=(Suit.SPADES,))  # then any one suit stands for all four
    search = _Search(size, bounds, allowed, high)
    hands = (
        search.ranked(every) if is_ranked else search.first(every)
        for parts in product(*map(ways_to_reach, others))
        if fewest_more(every := wants + sum(parts, ()), 0, allowed) <= size
    )
    return next(filter(None, hands), ())


def _bounds(shapes: tuple[Shape, ...]) -> dict[Ladder, Bounds]:
    """On each ladder, with what a place on one implies for the next."""
    least: dict[Ladder, Measure] = dict.fromkeys(Ladder, ())
    most = least.copy()
    for each in shapes:
        least[each.ladder] = max(least[each.ladder], each.least)
        most[each.ladder] = min(most[each.ladder], each.most, key=lambda bound: (*bound, _NO_MOST))
    if least[Ladder.HAND] >= (Category.STRAIGHT_FLUSH,):
        least[Ladder.RUN] = max(least[Ladder.RUN], (BEST, *least[Ladder.HAND][1:2]))
    if least[Ladder.RUN] >= (BEST,):
        least[Ladder.HAND] = max(least[Ladder.HAND], (Category.STRAIGHT_FLUSH,))
    least[Ladder.SUIT] = max(least[Ladder.SUIT], least[Ladder.RUN][:1])
    least[Ladder.COLOR] = max(least[Ladder.COLOR], least[Ladder.SUIT])
    if least[Ladder.SUIT] >= (BEST,):
        least[Ladder.HAND] = max(least[Ladder.HAND], (Category.FLUSH,))
    return {ladder: (least[ladder], most[ladder]) for ladder in Ladder}


class _Search:
    def __init__(self, size: int, bounds: dict[Ladder, Bounds], allowed: int, high: bool) -> None:
        self._size, self._allowed, self._high = size, allowed, high
        self._strengths = bounds[Ladder.HAND]
        self._ceilings = {ladder: most for ladder, (_, most) in bounds.items() if most}
        self._ranks = sorted(RANKS, reverse=high)
        self._tries = 0
        # How many of a suit must be held before one more could go over a ceiling by its suit.
        self._fewest_for_suits = BEST - 1 if self._ceilings.keys() <= {Ladder.HAND} else 0

    def ranked(self, wants: Wants) -> Cards:
        """Goes through the hands by strength, and takes the first that the wants can be met in."""
        least, most = self._strengths
        floor = max(least, _without_suits(wants))
        for category in self._categories(wants, floor, most):
            for start, made in ways_to_make(category)[:: -1 if self._high else 1]:
                if not is_within(start, floor, most) or self._is_too_low(start) or not self._is_allowed(made):
                    continue
                self._ceilings[Ladder.HAND] = most if most[: len(start)] == start else start
                every = wants + made + self._kickers(start, made)
                found = self.first(every)
                if found and self._high and category is Category.FLUSH:
                    found = self._in_longer_suit(found, every, made[0][0])
                if found and is_within(best_hand(found).strength, least, most):
                    return found
        return ()

    def _in_longer_suit(self, flush: Cards, wants: Wants, suit: int) -> Cards:
        """A sixth or seventh card of its suit can better a flush, though nothing wants it."""
        longer = (self.first((*wants, (suit, count))) for count in range(BEST + 1, self._size + 1))
        return max((flush, *filter(None, longer)), key=lambda cards: best_hand(cards).strength)

    def _categories(self, wants: Wants, floor: Measure, most: Measure) -> Iterator[Category]:
        """Less those that leave no room for as many cards of a suit or a color as are wanted."""
        in_suit, in_color = most_within(wants, OF_SUIT.values()), most_within(wants, OF_COLOR.values())
        for category in sorted(Category, reverse=self._high):
            off_suit, off_color = _REPEATS.get(category, (0, 0))
            most_suited = min(self._size - off_suit, BEST - 1 if category < Category.FLUSH else self._size)
            has_room = in_suit <= most_suited and in_color <= self._size - off_color
            if has_room and _FEWEST_CARDS.get(category, BEST) <= self._size and is_within((category,), floor, most):
                yield category

    def _kickers(self, start: Measure, made: Wants) -> Wants:
        """Where the strength was said to the last card or part of the way, its ranks are wanted."""
        least, most = self._strengths
        if least != most or least[: len(start)] != start or start[0] in _WITHOUT_KICKERS:
            return ()
        suit = made[0][0] if start[0] == Category.FLUSH else -1
        return tuple((mask & suit, count) for mask, count in of_ranks(least[1:]))

    def _is_allowed(self, made: Wants) -> bool:
        return all((mask & self._allowed).bit_count() >= count for mask, count in made)

    def _is_too_low(self, start: Measure) -> bool:
        """Under so low a card there are too few ranks, or only a straight."""
        return start[0] == Category.HIGH_CARD and start[1] < self._size + 1 + (self._size >= BEST)

    def first(self, wants: Wants) -> Cards:
        held = sum({mask for mask, _ in wants if mask.bit_count() == 1})
        if held.bit_count() > self._size or fewest_more(wants, 0, self._allowed) > self._size:
            return ()
        most_suited, most_alike = (self._ceilings.get(each, (self._size,))[0] for each in (Ladder.SUIT, Ladder.COLOR))
        if self._ceilings.get(Ladder.HAND, (Category.FLUSH,))[0] < Category.FLUSH:
            most_suited = min(most_suited, BEST - 1)
        if most_within(wants, OF_SUIT.values()) > most_suited:
            return ()
        if most_within(wants, OF_COLOR.values()) > min(most_alike, 2 * most_suited):
            return ()
        cards = tuple([card for card, bit in BIT.items() if bit & held]) if held else ()
        left = self._allowed & ~held
        if cards and not (fewest_more(wants, held, left) <= self._size - len(cards) and self._is_under(cards, held)):
            return ()
        return self._fill(wants, cards, held, left)

    def _is_under(self, cards: Cards, held: int) -> bool:
        return all(_MEASURES[ladder](cards, held)[: len(most)] <= most for ladder, most in self._ceilings.items())

    def _fill(self, wants: Wants, cards: Cards, held: int, left: int) -> Cards:
        """The next card is for the want that has the fewest to choose from."""
        if len(cards) == self._size:
            return cards
        wants = tuple([want for want in wants if (want[0] & held).bit_count() < want[1]])
        unmet = [mask & left for mask, _ in wants]
        for alike in self._choices(min(unmet, key=int.bit_count, default=left), unmet, held):
            for card, bit in alike:
                self._tries += 1
                if self._tries > _MOST_TRIES:
                    raise TooOpenError
                more = (*cards, card)
                if wants and fewest_more(wants, held | bit, left & ~bit) > self._size - len(more):
                    break
                if self._is_under(more, held | bit):
                    if found := self._fill(wants, more, held | bit, left & ~bit):
                        return found
                    break
                if (OF_SUIT[card.suit] & held).bit_count() < self._fewest_for_suits:
                    break  # it was the rank that went over, so no other suit will do
            left &= ~sum(bit for _, bit in alike)  # every hand with one of these has been tried
        return ()

    def _choices(self, among: int, unmet: list[int], held: int) -> Iterator[list[tuple[Card, int]]]:
        """Cards of a rank that meet the same wants are alike, and come with the suit that the hand has least of first.

        Only one of them is followed, since it is the furthest from any ceiling on suits or colors.
        """
        suits = sorted(
            ANY_SUIT, key=lambda suit: ((OF_SUIT[suit] & held).bit_count(), (_COLOR_OF[suit] & held).bit_count())
        )
        if Ladder.COLOR in self._ceilings:
            suits.sort(key=lambda suit: (_COLOR_OF[suit] & held).bit_count())
        for rank in self._ranks:
            if OF_RANK[rank] & among:
                alike: dict[tuple[bool, ...], list[tuple[Card, int]]] = {}
                for suit in suits:
                    if (bit := _CARDS[rank][suit][1]) & among:
                        alike.setdefault(tuple([not bit & mask for mask in unmet]), []).append(_CARDS[rank][suit])
                yield from (alike[key] for key in sorted(alike, key=sum))


def _without_suits(wants: Wants) -> Measure:
    """The strength of the ranks that are called for, which no hand that holds them is under."""
    ranks = sorted(rank for rank, count in by_rank(wants).items() for _ in range(min(count, len(Suit))))
    return best_hand(tuple(map(Card, ranks, cycle(Suit)))).strength if ranks else ()
