"""The wagers that the first three or four cards of a blackjack round decide.

Ranks are chosen first and suits after. For each, a reader's `Sorting` says all that its rows can tell apart, and one
deal of each sort is kept. A reader that has none is given every deal.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from functools import lru_cache
from itertools import combinations, product
from math import prod
from typing import NamedTuple

from dealerpad.engine.cards import ACE, QUEEN, RED_SUITS, TEN, Card, Cards, Suit, is_suited
from dealerpad.engine.events import Alike, Kind, Needs, Showing, three_cards, twenties
from dealerpad.engine.rounds import Hand
from dealerpad.floor.calls.facts import ANY_SUIT, SaidCard, SaidHand, Suits
from dealerpad.floor.calls.fits.case import Case, Fits, TooOpenError, Trait
from dealerpad.floor.calls.fits.played_hands import has_acted, player_ways
from dealerpad.floor.calls.fits.suitings import looks_right
from dealerpad.floor.calls.fits.walks import DEALER, VALUES, Rules, openings, rules_of

Ranks = tuple[int, ...]  # the player's two, and then the dealer's
_MOST_READINGS = 6_000
_ANY_CARD = SaidCard()
_BLACKJACKS = {pair for ten in range(TEN, ACE) for pair in ((ACE, ten), (ten, ACE))}
_STRAIGHTS = {frozenset((low if low > 1 else ACE, low + 1, low + 2)) for low in range(1, QUEEN + 1)}
_WAYS_TO_MATCH = {3: 5, 4: 15}  # in which so many cards can share ranks
_LIKENESS = {(one, other): (one is other, (one in RED_SUITS) is (other in RED_SUITS)) for one in Suit for other in Suit}


class Sorting(NamedTuple):
    ranks: Callable[[list[Ranks], list[Ranks]], list[Ranks]]  # from the player's and the dealer's, one of each sort
    suits: Callable[[Ranks], Callable[[Suits], Hashable]]  # for those ranks, equal for the suits of one sort
    traits: tuple[Trait, ...] = ()


def _three_card_ranks(players: list[Ranks], dealers: list[Ranks]) -> list[Ranks]:
    """Which cards share a rank, whether they run, and the rank of trips from queens up."""
    found: dict[Hashable, Ranks] = {}
    for (first, second), (up,) in product(players, dealers):
        high_trips = first == second == up >= QUEEN and up
        is_straight = frozenset((first, second, up)) in _STRAIGHTS
        found[first == second, first == up, second == up, high_trips, is_straight] = first, second, up
    return list(found.values())


def _three_card_suits(_: Ranks) -> Callable[[Suits], Hashable]:
    return lambda suits: suits[0] is suits[1] is suits[2] and suits[0]


def _twenty_ranks(players: list[Ranks], dealers: list[Ranks]) -> list[Ranks]:
    """Whether they make 20, pair or are queens, and whether the dealer's make a blackjack."""
    hands = {
        (_is_twenty(one, other), one == other, one == QUEEN, other == QUEEN): (one, other) for one, other in players
    }
    peeks = {ranks in _BLACKJACKS: ranks for ranks in dealers}
    return [hand + peek for hand, peek in product(hands.values(), peeks.values())]


def _is_twenty(one: int, other: int) -> bool:
    return VALUES[one] + VALUES[other] == 20 or {one, other} == {ACE, 9}


def _is_blackjack_to_queens(ranks: Ranks) -> bool:
    return ranks[:2] == (QUEEN, QUEEN) and ranks[2:] in _BLACKJACKS


def _twenty_suits(ranks: Ranks) -> Callable[[Suits], Hashable]:
    """Whether they are suited, which queens are hearts, and the suit of a blackjack against two queens."""
    queens = [at for at in (0, 1) if ranks[at] == QUEEN]
    is_read = _is_blackjack_to_queens(ranks)
    if not queens:
        return lambda suits: suits[0] is suits[1]
    return lambda suits: (
        suits[0] is suits[1],
        suits[queens[0]] is Suit.HEARTS,
        suits[queens[-1]] is Suit.HEARTS,
        is_read and suits[2] is suits[3] and suits[2],
    )


def _match_ranks(players: list[Ranks], dealers: list[Ranks]) -> list[Ranks]:
    """Which cards share a rank."""
    found: dict[Hashable, Ranks] = {}
    for player, dealer in product(players, dealers):
        ranks = player + dealer
        found.setdefault(tuple(map(ranks.index, ranks)), ranks)
        if len(found) == _WAYS_TO_MATCH[len(ranks)]:
            break
    return list(found.values())


def _match_suits(ranks: Ranks) -> Callable[[Suits], Hashable]:
    """Which cards of one rank share a suit, or a color."""
    pairs = [(one, other) for one, other in combinations(range(len(ranks)), 2) if ranks[one] == ranks[other]]
    return lambda suits: tuple([_LIKENESS[suits[one], suits[other]] for one, other in pairs])


_THREE_CARDS = Sorting(_three_card_ranks, _three_card_suits, (Trait.THREE_SUITED,))
_TWENTIES = Sorting(_twenty_ranks, _twenty_suits, (Trait.TWO_SUITED, Trait.DEALER_BLACKJACK))
_MATCHES = Sorting(_match_ranks, _match_suits)
_UNSORTED = Sorting(lambda players, dealers: [one + other for one in players for other in dealers], lambda _: tuple)


def _sorting(kind: Kind) -> Sorting:
    if kind.alike in (Alike.MATCHES, Alike.MATCHES_IN_FOUR):
        return _MATCHES
    return _THREE_CARDS if kind.read is three_cards.read else _TWENTIES if kind.read is twenties.read else _UNSORTED


class _Said(NamedTuple):
    """All that bears on the deal. It leaves out the stake, so that typing one finds the deals kept."""

    rules: Rules
    hand: SaidHand
    dealer: SaidHand
    three: SaidHand  # the player's two and the up-card, taken together
    is_split: bool
    has_acted: bool
    has_just_two: bool  # so that what was said of the whole hand is said of these


def fits(case: Case, needs: Needs) -> Fits:
    assert case.kind is not None
    seat, sensor = case.seat, case.table.sensors.get(case.wager)
    has_just_two = bool(seat.hand.looks) and all(len(way.cards) == 2 for way in player_ways(case, seat.hand))
    said = _Said(
        rules_of(case.table), seat.hand, case.dealer, seat.deal, bool(seat.split), has_acted(case), has_just_two
    )
    deals = _one_for_each_reading(said, case.kind, needs, sensor.suit if sensor else None)
    return Fits([case.round(cards[2:], Hand(cards[:2])) for cards in deals], _sorting(case.kind).traits)


@lru_cache(maxsize=64)
def _one_for_each_reading(said: _Said, kind: Kind, needs: Needs, suit: Suit | None) -> list[Cards]:
    sorting = _sorting(kind)
    found: dict[Hashable, Cards] = {}
    for cards in _deals(said, sorting, 3 if needs is Needs.UP_CARD else 4):
        dealer = cards[2:] if needs is kind.needs else cards[3:]  # Match-Down reads the hole card as if it were up
        is_natural = tuple([card.rank for card in cards[2:]]) in _BLACKJACKS
        traits = sorting.traits and ((is_suited(cards[:2]), is_natural) if sorting is _TWENTIES else is_suited(cards))
        found.setdefault((kind.read(Showing(cards[:2], dealer, suit)).events, traits), cards)
    return list(found.values())


def _deals(said: _Said, sorting: Sorting, size: int) -> Iterator[Cards]:
    players: list[Ranks] = [
        (one, other)
        for one, other in openings(said.rules, said.hand, 1)
        if not said.is_split or VALUES[one] == VALUES[other]
    ]
    peeks = [pair for pair in openings(said.rules, said.dealer, DEALER) if not (said.has_acted and pair in _BLACKJACKS)]
    dealers: list[Ranks] = list(dict.fromkeys(pair[: size - 2] for pair in peeks))
    check = _Check(said, sorting, size, _BLACKJACKS.issuperset(peeks))
    every_ranks, allowed = sorting.ranks(players, dealers), check.allowed
    if sorting is _MATCHES and not check.later and all(suits == ANY_SUIT for suits in allowed):
        allowed[0] = ANY_SUIT[:1]  # no suit was named and no row names one, so any will do for the first card
    if len(every_ranks) * prod(map(len, allowed)) > _MOST_READINGS:
        raise TooOpenError
    players_suits, dealers_suits = list(product(*allowed[:2])), list(product(*allowed[2:]))
    for ranks in every_ranks:
        sort_of, done = sorting.suits(ranks), set()
        is_players_alone = sorting is _TWENTIES and not _is_blackjack_to_queens(ranks)
        for own in players_suits:
            for theirs in dealers_suits:
                sort = sort_of(own + theirs)
                if sort not in done and check.passes(cards := tuple(map(Card, ranks, own + theirs))):
                    done.add(sort)
                    yield cards
                if is_players_alone and sort in done:
                    break


class _Check:
    """Holds a deal to what was said of its suits, and to what the shoe holds."""

    def __init__(self, said: _Said, sorting: Sorting, size: int, is_natural: bool) -> None:
        self._said, self._is_natural = said, is_natural
        self._cards = [*_first_two(said.hand), *_first_two(said.dealer)][:size]
        self.allowed = [
            card.in_suits(said.three.suits if at < 3 else ANY_SUIT).suits for at, card in enumerate(self._cards)
        ]
        self.later = Counter(card.card for card in (*said.hand.cards[2:], *said.dealer.cards[size - 2 :]) if card.card)
        self._has_looks = bool(said.hand.looks or said.dealer.looks or said.three.looks)
        # For twenties, a rank that the dealer shares with the player stands for those that are not shared.
        self._ranks_told = 2 if sorting is _TWENTIES else size

    def passes(self, cards: Cards) -> bool:
        return (not self._has_looks or self._looks_right(cards)) and self._is_in_shoe(cards)

    def _looks_right(self, cards: Cards) -> bool:
        said = self._said
        return (
            looks_right(said.hand, cards[:2], is_whole=said.has_just_two)
            and (len(cards) < 4 or looks_right(said.dealer, cards[2:], is_whole=self._is_natural))
            and looks_right(said.three, cards[:3])
        )

    def _is_in_shoe(self, cards: Cards) -> bool:
        decks = self._said.rules.decks
        if decks >= len(cards) + self.later.total():
            return True
        told = cards[: self._ranks_told]
        known = [card for card, said in zip(cards, self._cards, strict=True) if said.rank]
        has_told = all(told.count(card) <= decks for card in told)
        return has_told and all(known.count(card) + self.later[card] <= decks for card in known)


def _first_two(hand: SaidHand) -> list[SaidCard]:
    return [card.in_suits(hand.suits) for card in (*hand.leading, _ANY_CARD, _ANY_CARD)[:2]]
