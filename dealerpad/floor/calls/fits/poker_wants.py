"""What a Daredevil Poker hand must hold. A set of cards is a mask, and each want is "so many cards of this mask"."""

from collections.abc import Iterable
from functools import cache
from itertools import combinations, permutations

from dealerpad.engine.cards import ACE, DECK, RANKS, Card, Suit
from dealerpad.engine.poker import BEST, Category
from dealerpad.floor.calls.facts import BLACK, RED, Ladder, SaidCard, Shape

Want = tuple[int, int]  # a mask, and how many of its cards
Wants = tuple[Want, ...]
Measure = tuple[int, ...]  # a hand's place on a ladder

BIT = {card: 1 << at for at, card in enumerate(DECK)}
OF_RANK = {rank: sum(BIT[Card(rank, suit)] for suit in Suit) for rank in RANKS}
OF_SUIT = {suit: sum(BIT[Card(rank, suit)] for rank in RANKS) for suit in Suit}
OF_COLOR = {color: sum(OF_SUIT[suit] for suit in color) for color in (BLACK, RED)}
EVERY_CARD = sum(BIT.values())
_OF_ONE_RANK = {Category.HIGH_CARD: 1, Category.PAIR: 2, Category.TRIPS: 3, Category.QUADS: 4}


def mask_of(said: SaidCard) -> int:
    return sum(OF_RANK[rank] for rank in said.ranks) & sum(OF_SUIT[suit] for suit in said.suits)


def holding(said: Iterable[SaidCard]) -> Wants:
    """A queen and the queen of hearts are two queens."""
    masks = [mask_of(card) for card in said]
    return tuple((mask, sum(other & mask == other for other in masks)) for mask in dict.fromkeys(masks))


def is_in_every_suit(mask: int) -> bool:
    return mask == (mask & OF_SUIT[Suit.SPADES]) * OF_RANK[min(RANKS)]


def is_within(measure: Measure, least: Measure, most: Measure) -> bool:
    """Whether some measure that begins so is within the bounds."""
    return measure[: len(most)] <= most[: len(measure)] and measure[: len(least)] >= least[: len(measure)]


def ways_to_reach(shape: Shape) -> list[Wants]:
    """Each way for a hand to be at least that shape, on any ladder but HAND."""
    if not shape.least:
        return [()]
    count = shape.least[0]
    if shape.ladder is Ladder.SUIT:
        return [((OF_SUIT[suit], count),) for suit in shape.suits]
    if shape.ladder is Ladder.COLOR:
        return [((mask, count),) for color, mask in OF_COLOR.items() if color[0] in shape.suits]
    tops = [top for top in range(count, ACE + 1) if is_within((count, top), shape.least, shape.most)]
    return [_suited(_run(count, top), suit) for top in tops for suit in shape.suits]


@cache
def ways_to_make(category: Category) -> list[tuple[Measure, Wants]]:
    """Weakest first, each with the beginning of its strength."""
    tops = range(BEST, ACE + 1)
    if category is Category.STRAIGHT:
        return [((category, top), of_ranks(_run(BEST, top))) for top in tops]
    if category is Category.STRAIGHT_FLUSH:
        return [((category, top), _suited(_run(BEST, top), suit)) for top in tops for suit in Suit]
    if category is Category.FLUSH:
        return [((category, top), ((OF_SUIT[suit], BEST), *_suited([top], suit))) for top in tops[2:] for suit in Suit]
    if category is Category.TWO_PAIR:
        pairs = sorted((high, low) for low, high in combinations(RANKS, 2))
        return [((category, high, high, low, low), ((OF_RANK[high], 2), (OF_RANK[low], 2))) for high, low in pairs]
    if category is Category.FULL_HOUSE:
        return [
            ((category, three, three, three, two, two), ((OF_RANK[three], 3), (OF_RANK[two], 2)))
            for three, two in permutations(RANKS, 2)
        ]
    count = _OF_ONE_RANK[category]
    return [((category, *[rank] * count), ((OF_RANK[rank], count),)) for rank in RANKS]


def of_ranks(ranks: Measure) -> Wants:
    return tuple((OF_RANK[rank], ranks.count(rank)) for rank in dict.fromkeys(ranks))


def _run(length: int, top: int) -> Measure:
    return tuple(rank if rank > 1 else ACE for rank in range(top, top - length, -1))


def _suited(ranks: Iterable[int], suit: Suit) -> Wants:
    return tuple([(BIT[Card(rank, suit)], 1) for rank in ranks])


def by_rank(wants: Iterable[Want]) -> dict[int, int]:
    """How many cards of each rank these call for, at the least."""
    counts: dict[int, int] = {}
    singles: dict[int, int] = {}
    for mask, need in wants:
        rank = DECK[mask.bit_length() - 1].rank
        if mask & OF_RANK[rank] == mask:
            if mask.bit_count() == 1:
                singles[rank] = singles.get(rank, 0) | mask
                need = max(need, singles[rank].bit_count())
            if need > counts.get(rank, 0):
                counts[rank] = need
    return counts


def most_within(wants: Wants, groups: Iterable[int]) -> int:
    """The most cards that are called for within one of these suits or colors."""
    singles = sum({mask for mask, _ in wants if mask.bit_count() == 1})
    return max(
        max([(singles & group).bit_count(), *[need for mask, need in wants if mask & group == mask]])
        for group in groups
    )


def fewest_more(wants: Wants, held: int, left: int) -> int:
    """A floor under how many of the cards left it takes to meet the wants. More than a deck, if they cannot be met."""
    short = [(mask & left, need) for mask, wanted in wants if (need := wanted - (mask & held).bit_count()) > 0]
    taken = needed = 0
    for mask, need in short:
        if mask.bit_count() < need:
            return len(DECK) + 1
    for mask, need in sorted(short, key=lambda want: -want[1]):
        if not mask & taken:  # wants that share no card add up
            taken, needed = taken | mask, needed + need
    return needed if len(short) < 2 else max(needed, sum(by_rank(short).values()))
