"""The finished blackjack hands that fit what was said, one of each class that is paid differently."""

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import NamedTuple

from dealerpad.engine.cards import Cards, is_suited
from dealerpad.engine.rounds import Hand
from dealerpad.floor.calls.facts import SaidHand
from dealerpad.floor.calls.fits.case import Case
from dealerpad.floor.calls.fits.suitings import suitings
from dealerpad.floor.calls.fits.walks import (
    DEALER,
    LONGEST_TOLD_APART,
    NO_MEMORY,
    VALUES,
    Memory,
    Notes,
    Rules,
    Way,
    ends,
    rules_of,
)

_LOWEST_TOLD_APART = 16  # no dealer stands on less than 17
_NO_BONUS = (0,)


class Suited(NamedTuple):
    way: Way
    suitings: list[Cards]


def _bonus_ranks(notes: Notes, rank: int) -> Notes:
    """The ranks so far, while they could still be 6-7-8 or 7-7-7."""
    return tuple(sorted((*notes, rank))) if 6 <= rank <= 8 and len(notes) < 3 and notes != _NO_BONUS else _NO_BONUS


_BONUS_21 = Memory(_bonus_ranks, LONGEST_TOLD_APART)
UP_CARD = Memory(lambda notes, rank: notes or (VALUES[rank],))


def player_ways(case: Case, said: SaidHand) -> list[Way]:
    """For one of the seat's hands, telling apart only totals and moves."""
    return ends(rules_of(case.table), said._replace(result=None), len(case.seat.hands), NO_MEMORY)


def has_acted(case: Case) -> bool:
    """Whether the player must have drawn or made a move. A dealer blackjack ends the round before anyone can."""
    seat = case.seat
    if seat.split or seat.lammers or seat.hand.length not in (None, 2) or len(seat.hand.cards) > 2:
        return True
    return seat.hand.is_said and all(way.ending for way in player_ways(case, seat.hand._replace(length=2)))


def is_decided(case: Case, hand: Hand) -> bool:
    """Whether it is paid alike whatever the dealer has, so that one dealer's hand will do."""
    points = hand.total.points
    wins_at_once = points == 21 and case.table.game.is_players_edge
    return not case.asked.even_money and (wins_at_once or points > 21 or hand.ending is not None)


def dealer_ways(case: Case, memory: Memory = NO_MEMORY) -> list[Suited]:
    """One for each total that is paid differently, with each of the memory's notes."""
    ways = _dealer_ways(rules_of(case.table), case.dealer, memory)
    if any(way.is_blackjack for way, _ in ways) and has_acted(case):
        return [each for each in ways if not each.way.is_blackjack]
    return ways


@lru_cache(maxsize=64)
def _dealer_ways(rules: Rules, said: SaidHand, memory: Memory) -> list[Suited]:
    any_bust = 23 if rules.game.is_ride_free else 22

    def paid_by(way: Way) -> Hashable:
        return min(way.points, any_bust), way.is_blackjack, way.notes

    return _one_of_each(ends(rules, said, DEALER, memory), said, rules.decks, paid_by)


def dealer_hands(case: Case, memory: Memory = NO_MEMORY, *, blackjack_suits: bool = False) -> list[Cards]:
    """With `blackjack_suits`, a blackjack comes both suited and not."""
    ways = dealer_ways(case, memory)
    return [cards for way, suited in ways for cards in (suited if blackjack_suits and way.is_blackjack else suited[:1])]


def player_hands(case: Case, said: SaidHand) -> list[Hand]:
    """For the main wager on one of the seat's hands."""
    return _player_hands(rules_of(case.table), said._replace(result=None), len(case.seat.hands))


@lru_cache(maxsize=64)
def _player_hands(rules: Rules, said: SaidHand, hands: int) -> list[Hand]:
    has_bonus = rules.table.has_bonus_21

    def suits_matter_to(way: Way) -> Notes:
        """The ranks of a 6-7-8, a 7-7-7 or what could be a Matched 20."""
        if rules.options.matched_20 and len(way.cards) == 2 and way.hard == 20:
            return (10, 10) if way.cards[0].rank == way.cards[1].rank else ()
        return way.notes if way.points == 21 and len(way.notes) == 3 and not way.doubles else ()

    def paid_by(way: Way) -> Hashable:
        length = min(len(way.cards), LONGEST_TOLD_APART if has_bonus else 3) if way.points == 21 else 0
        return min(max(way.points, _LOWEST_TOLD_APART), 22), length, way.free, way.ending, suits_matter_to(way)

    ways = ends(rules, said, hands, _BONUS_21 if has_bonus else NO_MEMORY)
    return [
        way.hand(cards)
        for way, (plainest, *others) in _one_of_each(ways, said, rules.decks, paid_by)
        for cards in (plainest, *(filter(is_suited, others) if suits_matter_to(way) else ()))
    ]


def _one_of_each(ways: list[Way], said: SaidHand, decks: int, key: Callable[[Way], Hashable]) -> list[Suited]:
    """Of those that can be given the suits that were said."""
    found: dict[Hashable, Suited] = {}
    for way in ways:
        if (alike := key(way)) not in found and (suited := suitings(way, said, decks)):
            found[alike] = Suited(way, suited)
    return list(found.values())
