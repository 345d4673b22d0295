"""Classes of like seven-card hands: one hand of each class, with the number of hands in the class."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import combinations, combinations_with_replacement, cycle, product
from math import comb, prod

from dealerpad.engine.cards import ACE, DECK, RANKS, Card, Cards, Suit
from dealerpad.engine.events import Showing
from dealerpad.engine.odds.shoe_classes import Classes
from dealerpad.engine.poker import longest_run

Ranks = tuple[int, ...]
_LONG_SUIT, *_OTHER_SUITS = Suit


def _spread(ranks: Iterable[int]) -> Cards:
    """The ranks dealt around the suits, which makes no flush."""
    return tuple(map(Card, sorted(ranks), cycle(Suit)))


def _suited(ranks: Iterable[int]) -> Cards:
    return tuple(Card(rank, _LONG_SUIT) for rank in ranks)


def by_suits_and_runs() -> Classes:
    """Hands are alike when each suit has as many cards, as long a run, and an ace on top of that run or not."""
    holdings: list[list[tuple[Ranks, int]]] = []
    for size in range(8):
        alike: dict[tuple[int, bool], list[Ranks]] = {}
        for ranks in combinations(RANKS, size):
            length, top = longest_run(ranks)
            alike.setdefault((length, top == ACE), []).append(ranks)
        holdings.append([(each[0], len(each)) for each in alike.values()])
    for sizes in product(range(8), repeat=4):
        if sum(sizes) == 7:
            for suits in product(*(holdings[size] for size in sizes)):
                cards = tuple(Card(rank, suit) for suit, (ranks, _) in zip(Suit, suits, strict=True) for rank in ranks)
                yield Showing(cards), prod(count for _, count in suits)


def by_ranks_and_flushes() -> Classes:
    """Hands are alike when they have the same ranks, sets of the same sizes, and a flush or none."""
    for size in range(2, 8):
        for distinct in combinations(RANKS, size):
            for repeats, alike in _repeats(distinct):
                for cards, ways in _suitings(distinct, repeats):
                    yield Showing(cards), alike * ways


def _repeats(distinct: Ranks) -> list[tuple[Ranks, int]]:
    """The ways to make up seven cards from these ranks. Which rank repeats matters only beside a straight."""
    has_straight = longest_run(distinct).length >= 5
    alike: dict[Ranks, list[Ranks]] = {}
    for repeats in combinations_with_replacement(distinct, 7 - len(distinct)):
        sizes = tuple(sorted(map(repeats.count, repeats)))
        if max(sizes, default=0) < 4:
            alike.setdefault(repeats if has_straight else sizes, []).append(repeats)
    return [(each[0], len(each)) for each in alike.values()]


def _suitings(distinct: Ranks, repeats: Ranks) -> Iterator[tuple[Cards, int]]:
    """Every straight flush by itself, then all other flushes as one class, and the rest as another."""
    counts = Counter(distinct + repeats)
    unflushed, flushes, flush = prod(comb(4, count) for count in counts.values()), 0, distinct
    for size in range(5, len(distinct) + 1):
        for ranks in combinations(distinct, size):
            others = [rank for rank in distinct if rank not in ranks] + list(repeats)
            ways = 4 * (3 if len(others) == 2 and others[0] == others[1] else 3 ** len(others))
            unflushed -= ways
            if longest_run(ranks).length >= 5:
                yield from ((_suited(ranks) + cards, 4) for cards in _off_suit(others))
            else:
                flushes, flush = flushes + ways, ranks
    if flushes:
        yield _suited(flush) + tuple(map(Card, (counts - Counter(flush)).elements(), _OTHER_SUITS)), flushes
    yield _spread(distinct + repeats), unflushed


def _off_suit(ranks: list[int]) -> set[Cards]:
    dealt = (set(map(Card, ranks, suits)) for suits in product(_OTHER_SUITS, repeat=len(ranks)))
    return {tuple(sorted(cards)) for cards in dealt if len(cards) == len(ranks)}


def both_hands() -> Classes:
    """The dealer's hand by its ranks where it has no pair or flush, against each 7-card straight flush and the rest."""
    sevens = [ranks for ranks in combinations(RANKS, 7) if longest_run(ranks).length == 7]
    any_player, second_hands = _spread(RANKS[:7]), comb(len(DECK) - 7, 7)
    made = comb(len(DECK), 7) * second_hands
    for ranks in combinations(RANKS, 7):
        dealer = tuple(map(Card, ranks, cycle(_OTHER_SUITS)))
        others = _unflushed(0) * second_hands
        made -= others
        for seven in sevens:
            ways = 4 * _unflushed(len(set(ranks) & set(seven)))
            others -= ways
            yield Showing(_suited(seven), dealer), ways
        yield Showing(any_player, dealer), others
    yield Showing(any_player, _spread((*RANKS[-6:], ACE))), made


@cache
def _unflushed(short: int) -> int:
    """The ways to suit seven unlike ranks without a flush, when the player holds this many of them in one suit."""
    hands: Counter[tuple[int, ...]] = Counter({(0, 0, 0, 0): 1})
    for card in range(7):
        held, hands = hands, Counter()
        for (lengths, ways), suit in product(held.items(), range(card < short, 4)):
            hands[tuple(length + (each == suit) for each, length in enumerate(lengths))] += ways
    return sum(ways for lengths, ways in hands.items() if max(lengths) < 5)
