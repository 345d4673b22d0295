"""Finds Daredevil Poker cards that hold what was said, or shows that there are none.

A set of cards is a mask with a bit for each, and all that a hand must hold is "so many cards of this mask".
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from itertools import combinations, permutations, product

from dealerpad.engine.cards import ACE, DECK, RANKS, Card, Cards, Suit
from dealerpad.engine.events.seven_cards import commoner_color, longest_straight_flush
from dealerpad.engine.poker import BEST, Category, best_hand, by_suit
from dealerpad.floor.calls.facts import BLACK, RED, Ladder, SaidCard, Shape
from dealerpad.floor.calls.fits.walks import TooOpenError

Want = tuple[int, int]  # a mask, and how many of its cards
Wants = tuple[Want, ...]
Measure = tuple[int, ...]

_BIT = {card: 1 << at for at, card in enumerate(DECK)}
_OF_RANK = {rank: sum(_BIT[Card(rank, suit)] for suit in Suit) for rank in RANKS}
_OF_SUIT = {suit: sum(_BIT[Card(rank, suit)] for rank in RANKS) for suit in Suit}
_OF_COLOR = [sum(_OF_SUIT[suit] for suit in color) for color in (RED, BLACK)]
EVERY_CARD = sum(_BIT.values())
_NO_MOST = 99
_MOST_TRIES = 4_000
# How many of a category's cards cannot share a suit with the rest of it, and how many cannot share a color.
_REPEATS = {
    Category.PAIR: (1, 0),
    Category.TWO_PAIR: (2, 0),
    Category.TRIPS: (2, 1),
    Category.FULL_HOUSE: (3, 1),
    Category.QUADS: (3, 2),
}
MEASURES: dict[Ladder, Callable[[Cards], Measure]] = {
    Ladder.HAND: lambda cards: best_hand(cards).strength,
    Ladder.SUIT: lambda cards: (max(map(len, by_suit(cards))),),
    Ladder.RUN: longest_straight_flush,
    Ladder.COLOR: lambda cards: (len(commoner_color(cards)),),
}


def mask_of(said: SaidCard) -> int:
    return sum(_OF_RANK[rank] for rank in said.ranks) & sum(_OF_SUIT[suit] for suit in said.suits)


def holding(said: Iterable[SaidCard]) -> Wants:
    """A queen and the queen of hearts are two queens."""
    masks = [mask_of(card) for card in said]
    return tuple((mask, sum(other & mask == other for other in masks)) for mask in dict.fromkeys(masks))


@lru_cache(maxsize=512)
def find(size: int, wants: Wants, shapes: tuple[Shape, ...], allowed: int = EVERY_CARD, high: bool = True) -> Cards:
    """With a HAND shape, the strongest such hand, or without `high` the weakest. No cards where there is none."""
    bounds = {ladder: _bounds([each for each in shapes if each.ladder is ladder]) for ladder in Ladder}
    if any(least > (*most, _NO_MOST) for least, most in bounds.values()):
        return ()
    search = _Search(size, {ladder: most for ladder, (_, most) in bounds.items() if most}, allowed, high)
    others = [each for each in shapes if each.ladder is not Ladder.HAND]
    for parts in product(*(_ways(each) for each in others)):
        base = wants + sum(parts, ())
        if search.has_room(base, 0, 0, allowed):
            found = search.ranked(base, *bounds[Ladder.HAND]) if len(others) < len(shapes) else search.start(base)
            if found:
                return found
    return ()


def _bounds(shapes: list[Shape]) -> tuple[Measure, Measure]:
    least = max((each.least for each in shapes), default=())
    return least, min((each.most for each in shapes), key=lambda most: (*most, _NO_MOST), default=())


def _within(measure: Measure, least: Measure, most: Measure) -> bool:
    """Whether some measure that begins so is within the bounds."""
    return measure[: len(most)] <= most[: len(measure)] and measure[: len(least)] >= least[: len(measure)]


def _run(length: int, top: int) -> list[int]:
    return [rank if rank > 1 else ACE for rank in range(top, top - length, -1)]


def _ways(shape: Shape) -> list[Wants]:
    if not shape.least:
        return [()]
    count = shape.least[0]
    if shape.ladder is Ladder.SUIT:
        return [((_OF_SUIT[suit], count),) for suit in shape.suits]
    if shape.ladder is Ladder.COLOR:
        return [
            ((mask, count),) for mask, color in zip(_OF_COLOR, (RED, BLACK), strict=True) if color[0] in shape.suits
        ]
    tops = [top for top in range(count, ACE + 1) if _within((count, top), shape.least, shape.most)]
    return [_suited(_run(count, top), suit) for top in tops for suit in shape.suits]


def _suited(ranks: Iterable[int], suit: Suit) -> Wants:
    return tuple((_BIT[Card(rank, suit)], 1) for rank in ranks)


def _of_ranks(ranks: Measure) -> Wants:
    return tuple((_OF_RANK[rank], ranks.count(rank)) for rank in dict.fromkeys(ranks))


@cache
def _hands(category: Category) -> list[tuple[Measure, Wants]]:
    """Each way to make the category, weakest first, with the beginning of its strength."""
    tops = range(BEST, ACE + 1)
    if category is Category.STRAIGHT:
        return [((category, top), _of_ranks(tuple(_run(BEST, top)))) for top in tops]
    if category is Category.STRAIGHT_FLUSH:
        return [((category, top), _suited(_run(BEST, top), suit)) for top in tops for suit in Suit]
    if category is Category.FLUSH:
        return [((category, top), ((_OF_SUIT[suit], BEST), *_suited([top], suit))) for top in tops[2:] for suit in Suit]
    sets: Iterable[Measure]
    if category is Category.TWO_PAIR:
        sets = ((high, high, low, low) for low, high in combinations(RANKS, 2))
    elif category is Category.FULL_HOUSE:
        sets = ((three,) * 3 + (two,) * 2 for three, two in permutations(RANKS, 2))
    else:
        sets = ((rank,) * (1 + _REPEATS.get(category, (0,))[0]) for rank in RANKS)
    return [((category, *ranks), _of_ranks(ranks)) for ranks in sorted(sets)]


class _Search:
    def __init__(self, size: int, ceilings: dict[Ladder, Measure], allowed: int, high: bool) -> None:
        self._size, self._ceilings, self._allowed, self._high = size, ceilings, allowed, high
        self._ranks = sorted(RANKS, reverse=high)
        self._tries = 0

    def ranked(self, wants: Wants, least: Measure, most: Measure) -> Cards:
        floor = _without_suits(wants)
        in_suit, in_color = _longest(wants, _OF_SUIT.values()), _longest(wants, _OF_COLOR)
        for category in sorted(Category, reverse=self._high):
            off_suit, off_color = _REPEATS.get(category, (0, 0))
            most_suited = min(self._size - off_suit, BEST - 1 if category < Category.FLUSH else self._size)
            if in_suit > most_suited or in_color > self._size - off_color or not _within((category,), least, most):
                continue
            for start, made in _hands(category)[:: -1 if self._high else 1]:
                if self._is_too_low(start) or not _within(start, max(least, floor), most):
                    continue
                is_told = least == most and least[: len(start)] == start and category not in _WITHOUT_KICKERS
                self._ceilings[Ladder.HAND] = most if most[: len(start)] == start else start
                found = self.start(wants + made + (_of_ranks(least[1:]) if is_told else ()))
                if found and _within(best_hand(found).strength, least, most):
                    return found
        return ()

    def _is_too_low(self, start: Measure) -> bool:
        """Under so low a card there are too few ranks, or only a straight."""
        return start[0] == Category.HIGH_CARD and start[1] < self._size + 1 + (self._size >= BEST)

    def start(self, wants: Wants) -> Cards:
        most_suited, most_alike = (self._ceilings.get(each, (self._size,))[0] for each in (Ladder.SUIT, Ladder.COLOR))
        if self._ceilings.get(Ladder.HAND, (Category.FLUSH,))[0] < Category.FLUSH:
            most_suited = min(most_suited, BEST - 1)
        if not self.has_room(wants, 0, 0, self._allowed) or _longest(wants, _OF_SUIT.values()) > most_suited:
            return ()
        if _longest(wants, _OF_COLOR) > min(most_alike, 2 * most_suited):
            return ()
        return self._fill(wants, (), 0, self._allowed)

    def has_room(self, wants: Wants, count: int, held: int, left: int) -> bool:
        short = [(mask & left, need) for mask, wanted in wants if (need := wanted - (mask & held).bit_count()) > 0]
        taken = needed = 0
        for mask, need in sorted(short, key=lambda want: -want[1]):
            if mask.bit_count() < need:
                return False
            if not mask & taken:
                taken, needed = taken | mask, needed + need
        return max(needed, sum(_by_rank(short).values())) <= self._size - count

    def _fill(self, wants: Wants, cards: Cards, held: int, left: int) -> Cards:
        if len(cards) == self._size:
            return cards
        unmet = [mask & left for mask, wanted in wants if (mask & held).bit_count() < wanted]
        for alike in self._choices(min(unmet, key=int.bit_count, default=left), unmet, held):
            for card in alike:
                self._tries += 1
                if self._tries > _MOST_TRIES:
                    raise TooOpenError
                bit, more = _BIT[card], (*cards, card)
                if not self.has_room(wants, len(more), held | bit, left & ~bit):
                    break
                if all(MEASURES[ladder](more)[: len(most)] <= most for ladder, most in self._ceilings.items()):
                    if found := self._fill(wants, more, held | bit, left & ~bit):
                        return found
                    break
            left &= ~sum(_BIT[card] for card in alike)
        return ()

    def _choices(self, among: int, unmet: list[int], held: int) -> Iterator[list[Card]]:
        """Cards of a rank that meet the same wants are tried once, in the suit that the hand has least of."""
        suits = sorted(
            Suit, key=lambda suit: ((_OF_SUIT[suit] & held).bit_count(), (_OF_COLOR[suit in BLACK] & held).bit_count())
        )
        for rank in self._ranks:
            if _OF_RANK[rank] & among:
                alike: dict[tuple[bool, ...], list[Card]] = {}
                for card in (Card(rank, suit) for suit in suits):
                    if _BIT[card] & among:
                        alike.setdefault(tuple([not _BIT[card] & mask for mask in unmet]), []).append(card)
                yield from (alike[key] for key in sorted(alike, key=sum))


_WITHOUT_KICKERS = (Category.STRAIGHT, Category.FLUSH, Category.STRAIGHT_FLUSH)


def _by_rank(wants: Iterable[Want]) -> dict[int, int]:
    """How many cards of each rank these call for, at the least."""
    counts: dict[int, int] = {}
    singles: dict[int, int] = {}
    for mask, need in wants:
        rank = DECK[mask.bit_length() - 1].rank
        if mask & _OF_RANK[rank] == mask:
            if mask.bit_count() == 1:
                singles[rank] = singles.get(rank, 0) | mask
            counts[rank] = max(counts.get(rank, 0), need, singles.get(rank, 0).bit_count())
    return counts


def _without_suits(wants: Wants) -> Measure:
    """The strength of the ranks that are called for, which no hand that holds them is under."""
    ranks = sorted(rank for rank, count in _by_rank(wants).items() for _ in range(min(count, len(Suit))))
    return (
        best_hand(tuple(Card(rank, suit) for rank, suit in zip(ranks, tuple(Suit) * 4, strict=False))).strength
        if ranks
        else ()
    )


def _longest(wants: Wants, groups: Iterable[int]) -> int:
    """The most cards that are called for within one of these suits or colors."""
    singles = sum({mask for mask, _ in wants if mask.bit_count() == 1})
    return max(
        max([(singles & group).bit_count(), *(need for mask, need in wants if mask & group == mask)])
        for group in groups
    )
