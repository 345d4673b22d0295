"""Events in Daredevil Poker's seven cards."""

from functools import lru_cache

from dealerpad.engine.cards import ACE, KING, QUEEN, RANK_NAMES, RED_SUITS, TEN, Cards, is_suited
from dealerpad.engine.events.kind import Reading, Showing
from dealerpad.engine.poker import Category, Run, best_hand, by_suit, longest_run
from dealerpad.engine.rulings import Ruling

ANTE_EVENTS = ("One Card", "Two Cards", "Three Cards", "Four Cards", "Five Cards")
NET_EVENTS = ("Dealer Does Not Qualify",)
FLUSH_EVENTS = tuple(f"{length}-Card Flush" for length in (7, 6, 5, 4))
_RUNS = tuple(f"{length}-Card Straight Flush" for length in (7, 6, 5, 4, 3))
TOP_RUN = "7-Card or 6-Card Ace High Straight Flush"
LOWER_SIX = "6-Card (King High or Lower) Straight Flush"
STRAIGHT_FLUSH_EVENTS = (TOP_RUN, LOWER_SIX, *_RUNS)

SIX_CARD_ROYAL = "6-Card Royal Flush"
ROYAL_WITH_KQ = "5-Card Royal Flush w/ KQ Suited"
ROYAL = "5-Card Royal Flush"
QUADS = "Four-of-a-Kind"
FULL_HOUSE = "Full House"
FLUSH = "5-Card Flush"
STRAIGHT = "5-Card Straight"
TRIPS = "Three-of-a-Kind"
POKER_EVENTS = (*_RUNS[:3], SIX_CARD_ROYAL, ROYAL_WITH_KQ, ROYAL, QUADS, FULL_HOUSE, FLUSH, STRAIGHT, TRIPS)


def longest_straight_flush(cards: Cards) -> Run:
    return max(longest_run([card.rank for card in suit]) for suit in by_suit(cards))


def read_ante(showing: Showing) -> Reading:
    """For a hand that has beaten the dealer's."""
    events = ANTE_EVENTS[showing.played - 1 :]
    return Reading(events, f"{events[0].lower()} played")


def read_safety_net(showing: Showing) -> Reading:
    dealer = best_hand(showing.dealer)
    if dealer.qualifies:
        return Reading((), f"Dealer qualifies with {dealer.name}")
    if longest_straight_flush(showing.player).length == 7:
        words = "The dealer does not qualify, but Safety Net does not pay a player with a 7-card straight flush"
        return Reading((), words, (Ruling.SAFETY_NET_LOSES,))
    return Reading(NET_EVENTS, f"Dealer has only {dealer.name}")


@lru_cache(maxsize=1)
def commoner_color(cards: Cards) -> Cards:
    """Each of Prime 7's rows asks about the same hand."""
    reds = [card for card in cards if card.suit in RED_SUITS]
    return tuple(reds if 2 * len(reds) >= len(cards) else [card for card in cards if card.suit not in RED_SUITS])


def color_words(showing: Showing) -> str:
    alike = commoner_color(showing.player)
    return f"{len(alike)} of the seven cards are {'red' if alike[0].is_red else 'black'}"


def read_flush(showing: Showing) -> Reading:
    suit = max(by_suit(sorted(showing.player)), key=len)
    return Reading(FLUSH_EVENTS[7 - len(suit) :], f"The longest suit is {len(suit)} {suit[0].suit.word}")


def read_straight_flush(showing: Showing) -> Reading:
    length, top = longest_straight_flush(showing.player)
    events = _RUNS[7 - length :]
    if length >= 6:
        events += (TOP_RUN, LOWER_SIX) if length == 7 or top == ACE else (LOWER_SIX,)
    if length < 3:
        return Reading(events, "No three cards run in one suit")
    return Reading(events, f"{length} cards run in one suit, {RANK_NAMES[top]} high")


def read_poker_hand(showing: Showing) -> Reading:
    cards = showing.player
    best = best_hand(cards)
    events = _below_straight_flush(cards, best.category) if best.category >= Category.TRIPS else []
    if best.category is Category.STRAIGHT_FLUSH:
        events += _straight_flushes(cards)
    return Reading(tuple(events), f"The seven cards make {best.name}")


def _below_straight_flush(cards: Cards, category: Category) -> list[str]:
    ranks = [card.rank for card in cards]
    most, next_most, *_ = sorted(map(ranks.count, set(ranks)), reverse=True)
    met = (
        (QUADS, most == 4),
        (FULL_HOUSE, most >= 3 and next_most >= 2),
        (FLUSH, category in (Category.FLUSH, Category.STRAIGHT_FLUSH)),
        (STRAIGHT, longest_run(ranks).length >= 5),
        (TRIPS, most >= 3),
    )
    return [event for event, meets in met if meets]


def _straight_flushes(cards: Cards) -> list[str]:
    length, top = longest_straight_flush(cards)
    events = list(_RUNS[7 - length : 3])
    if top == ACE:
        events += (ROYAL, SIX_CARD_ROYAL) if length >= 6 else (ROYAL,)
        suit = best_hand(cards).cards[0].suit
        others = [card for card in cards if card.suit is not suit or card.rank < TEN]
        if sorted(card.rank for card in others) == [QUEEN, KING] and is_suited(others):
            events.append(ROYAL_WITH_KQ)
    return events
