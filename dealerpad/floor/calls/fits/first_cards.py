"""The wagers that the first three or four cards of a blackjack round decide."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from functools import cache, lru_cache
from itertools import product

from dealerpad.engine.cards import ACE, QUEEN, TEN, Card, Cards, Suit, is_suited
from dealerpad.engine.events import Alike, Kind, Needs, Showing, three_cards, twenties
from dealerpad.engine.rounds import Hand
from dealerpad.floor.calls.facts import ANY_SUIT, SaidCard, SaidHand, SaidSeat, Suits
from dealerpad.floor.calls.fits.case import Case, Fits, Trait
from dealerpad.floor.calls.fits.played_hands import has_acted, player_ends
from dealerpad.floor.calls.fits.walks import DEALER, Rules, TooOpenError, looks_right, openings, rules_of

Ranks = tuple[int, ...]
Pairs = list[tuple[int, int]]
_MOST_READINGS = 6_000
_ANY_CARD = SaidCard()
_BLACKJACKS = {pair for ten in range(TEN, ACE) for pair in ((ACE, ten), (ten, ACE))}
_TRAITS: dict[object, tuple[Trait, ...]] = {
    three_cards.read: (Trait.THREE_SUITED,),
    twenties.read: (Trait.TWO_SUITED, Trait.DEALER_BLACKJACK),
}


def fits(case: Case, needs: Needs) -> Fits:
    assert case.kind is not None
    sensor = case.table.sensors.get(case.wager)
    seat = case.seat._replace(number=1, wagers=(), named=())  # so that typing an amount finds these kept
    is_two = all(len(way.cards) == 2 for way in player_ends(case, seat.hand, 1))
    terms = (rules_of(case.table), case.kind, needs, sensor.suit if sensor else None)
    deals = _deals(*terms, seat, case.dealer, case.bare_21s, is_two, has_acted(case))
    return Fits([case.round(cards[2:], Hand(cards[:2])) for cards in deals], _TRAITS.get(case.kind.read, ()))


def showing(cards: Cards, kind: Kind, needs: Needs, suit: Suit | None) -> Showing:
    """Of the player's two cards and then the dealer's. Match-Down reads the hole card as if it were up."""
    return Showing(cards[:2], cards[3:] if needs is not kind.needs else cards[2:], suit)


@lru_cache(maxsize=64)
def _deals(
    rules: Rules,
    kind: Kind,
    needs: Needs,
    suit: Suit | None,
    seat: SaidSeat,
    dealer: SaidHand,
    bare_21s: bool,
    is_two: bool,
    acted: bool,
) -> list[Cards]:
    players = [pair for pair in openings(rules, seat.hand, 1, bare_21s) if _may_be_split(seat, pair)]
    dealers = [pair for pair in openings(rules, dealer, DEALER, bare_21s) if not (acted and pair in _BLACKJACKS)]
    size = 3 if needs is Needs.UP_CARD else 4
    said = [*_first_two(seat.hand), *_first_two(dealer)][:size]
    later = Counter(filter(None, (card.card for card in (*seat.hand.cards[2:], *dealer.cards[size - 2 :]))))
    allowed = tuple(card.in_suits(seat.deal.suits if at < 3 else ANY_SUIT).suits for at, card in enumerate(said))
    is_free = rules.decks > 2 and not (
        dealer.looks or seat.deal.looks or (seat.hand.looks and kind.read is not twenties.read)
    )
    has_traits = kind.read in _TRAITS
    found: dict[Hashable, Cards] = {}
    readings = 0
    for ranks in _rank_classes(kind, size, players, dealers):
        is_natural = ranks[2:] in _BLACKJACKS
        for suits in _suit_classes(kind, ranks, allowed, is_free):
            cards = tuple(map(Card, ranks, suits))
            if (
                looks_right(seat.hand, cards[:2], is_whole=is_two)
                and (size < 4 or looks_right(dealer, cards[2:], is_whole=is_natural))
                and looks_right(seat.deal, cards[:3])
                and (rules.decks >= size + later.total() or _in_shoe(cards, said, later, rules.decks))
            ):
                traits = has_traits and (suits[0] is suits[1], is_natural if size > 3 else is_suited(cards))
                found.setdefault((kind.read(showing(cards, kind, needs, suit)).events, traits), cards)
                readings += 1
        if readings > _MOST_READINGS:
            raise TooOpenError
    return list(found.values())


def _first_two(hand: SaidHand) -> list[SaidCard]:
    return [card.in_suits(hand.suits) for card in (*hand.leading, _ANY_CARD, _ANY_CARD)[:2]]


def _may_be_split(seat: SaidSeat, pair: tuple[int, int]) -> bool:
    first, second = (Card(rank, Suit.SPADES).points for rank in pair)
    return not seat.split or first == second


def _in_shoe(cards: Cards, said: list[SaidCard], later: Counter[Card], decks: int) -> bool:
    """A rank that was not said stands for others, so the later cards are no bar to it."""
    return all(
        cards.count(card) + later[card] * bool(each.rank) <= decks for card, each in zip(cards, said, strict=True)
    )


def _rank_classes(kind: Kind, size: int, players: Pairs, dealers: Pairs) -> Iterator[Ranks]:
    """One deal of each class whose ranks read alike, whatever their suits."""
    rests: list[Ranks] = list(dict.fromkeys(pair[: size - 2] for pair in dealers))
    if kind.read is twenties.read:
        hands = {(_in_hearts(kind.read, pair), pair[0] == pair[1]): pair for pair in players}
        peeks = {rest in _BLACKJACKS: rest for rest in rests}
        return (hand + rest for hand, rest in product(hands.values(), peeks.values()))
    if kind.read is three_cards.read:
        deals = {
            (*sorted(deal), deal[0] == deal[1]): deal for deal in (pair + rest for pair in players for rest in rests)
        }
        classes = {(_in_hearts(kind.read, key[:3]), key[3], len(set(deal))): deal for key, deal in deals.items()}
        return iter(classes.values())
    if kind.alike in (Alike.MATCHES, Alike.MATCHES_IN_FOUR):
        return _by_matches(players, rests)
    return (pair + rest for pair in players for rest in rests)


def _by_matches(players: Pairs, rests: list[Ranks]) -> Iterator[Ranks]:
    found: dict[Hashable, Ranks] = {}
    holding = {rank: [rest for rest in rests if rank in rest] for rank in SaidCard().ranks}
    others = [rest for rest in rests if rest[0] == rest[-1]][:3] + [rest for rest in rests if rest[0] != rest[-1]][:60]
    for first, second in dict.fromkeys(players):
        for rest in (*holding[first], *holding[second], *others):
            up, hole = rest[0], rest[-1]
            key = first == second, first == up, second == up, first == hole, second == hole, up == hole
            if key not in found:
                found[key] = (first, second, *rest)
    return iter(found.values())


@cache
def _in_hearts(read: Callable[[Showing], tuple[tuple[str, ...], object, object]], ranks: Ranks) -> tuple[str, ...]:
    """In one suit, and the queens' own, ranks meet every event that they ever can."""
    cards = tuple(Card(rank, Suit.HEARTS) for rank in ranks)
    return read(Showing(cards[:2], cards[2:], Suit.HEARTS))[0]


def _suit_classes(kind: Kind, ranks: Ranks, allowed: tuple[Suits, ...], is_free: bool) -> list[Suits]:
    """With `is_free`, nothing was said of how the suits go together, so those that no row reads need not vary."""
    if kind.alike in (Alike.MATCHES, Alike.MATCHES_IN_FOUR) and is_free:
        read = tuple(at for at, rank in enumerate(ranks) if ranks.count(rank) > 1)
        return _varying(allowed, read, all(allowed[at] == ANY_SUIT for at in read))
    # The dealer's suits are read only in a blackjack, against a pair of queens.
    if kind.read is twenties.read and is_free and not (ranks[:2] == (QUEEN, QUEEN) and ranks[2:] in _BLACKJACKS):
        allowed = (*allowed[:2], *(suits[:1] for suits in allowed[2:]))
    return list(product(*allowed))


@lru_cache(maxsize=64)
def _varying(allowed: tuple[Suits, ...], read: tuple[int, ...], is_symmetric: bool) -> list[Suits]:
    """Matches are alike in every suit, so where none was named the first card that is read keeps to one."""
    varies = read[is_symmetric:]
    return list(product(*(suits if at in varies else suits[:1] for at, suits in enumerate(allowed))))
