"""Gives suits to a blackjack hand whose ranks are settled."""

from collections.abc import Hashable
from functools import lru_cache

from dealerpad.engine.cards import RED_SUITS, Card, Cards, Suit
from dealerpad.floor.calls.facts import Likeness, Look, SaidHand, Suits
from dealerpad.floor.calls.fits.walks import Way

_OF_RANKS = (Likeness.PAIRED, Likeness.MATCHED)


def looks_right(said: SaidHand, cards: Cards, *, is_whole: bool = True) -> bool:
    """Without `is_whole`, these are only the hand's first cards."""
    return all(
        likeness.holds(cards[:count])
        for likeness, count in said.looks
        if is_whole or likeness.is_of_every_part or (count is not None and count <= len(cards))
    )


def suitings(way: Way, said: SaidHand, decks: int) -> list[Cards]:
    """The hand in mixed colors, in one color and in each suit, as far as what was said allows. No row tells more."""
    ranks = [card.rank for card in way.cards]
    if ranks[0] != ranks[1] and any(look.likeness in _OF_RANKS for look in said.looks):
        return []
    looks = tuple(
        Look(Likeness.SUITED, 2) if look.likeness is Likeness.MATCHED else look
        for look in said.looks
        if look.likeness is not Likeness.PAIRED
    )
    allowed = tuple([tuple([suit for suit in card.suits if suit in said.suits]) for card in way.said])
    known = [card.rank or 0 for card in way.said]
    scarce = tuple([rank if known.count(rank) > decks else 0 for rank in known])
    return [tuple(map(Card, ranks, suits)) for suits in _suit_runs(allowed, scarce, looks, decks)]


@lru_cache(maxsize=128)
def _suit_runs(allowed: tuple[Suits, ...], scarce: tuple[int, ...], looks: tuple[Look, ...], decks: int) -> list[Suits]:
    """`scarce` has the rank of each card that the shoe could run out of, and 0 for the others.

    Card by card, it keeps one run for each set of suits so far and each choice of scarce cards. Nothing else can bear
    on what may follow.
    """
    runs: dict[tuple[frozenset[Suit], Cards], Suits] = {(frozenset(), ()): ()}
    for at, (suits, rank) in enumerate(zip(allowed, scarce, strict=True)):
        due = [likeness for likeness, count in looks if min(count or len(allowed), len(allowed)) == at + 1]
        in_turn = suits[at % 4 :] + suits[: at % 4]  # so that the first run found repeats few cards
        longer: dict[tuple[frozenset[Suit], Cards], Suits] = {}
        for (held, taken), run in runs.items():
            for suit in in_turn:
                if not rank:
                    longer.setdefault((held | {suit}, taken), (*run, suit))
                elif taken.count(card := Card(rank, suit)) < decks:
                    longer.setdefault((held | {suit}, tuple(sorted((*taken, card)))), (*run, suit))
        runs = (
            {key: run for key, run in longer.items() if all(_is_like(each, key[0]) for each in due)} if due else longer
        )
    found: dict[Hashable, Suits] = {}
    for (held, _), run in runs.items():
        found.setdefault(held if len(held) == 1 else len({suit in RED_SUITS for suit in held}), run)
    return sorted(found.values(), key=lambda run: (len({suit in RED_SUITS for suit in run}) == 1, len(set(run)) == 1))


@lru_cache(maxsize=64)
def _is_like(likeness: Likeness, suits: frozenset[Suit]) -> bool:
    return likeness.holds(tuple([Card(0, suit) for suit in suits]))
