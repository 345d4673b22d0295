"""Events in the player's two cards and the up-card: 21+3, Top 3 and the 21+3 jackpot."""

from dealerpad.engine.cards import ACE, KING, QUEEN, faces
from dealerpad.engine.events.kind import Reading, Showing

SUITED_TRIPS = "Three-of-a-Kind (Suited)"
STRAIGHT_FLUSH = "Straight Flush"
TRIPS = "Three-of-a-Kind"
OFFSUIT_TRIPS = "Three-of-a-Kind (Offsuit)"
STRAIGHT = "Straight"
FLUSH = "Flush"
# Each jackpot's top hand, with the lowest rank that makes it.
_HIGH_TRIPS = {"Three Aces": ACE, "Three Aces or Kings": KING, "Three Aces, Kings, or Queens": QUEEN}

EVENTS = (
    *(f"{name} ({suits})" for name in _HIGH_TRIPS for suits in ("Specific Suit", "Suited")),
    *(SUITED_TRIPS, STRAIGHT_FLUSH, TRIPS, OFFSUIT_TRIPS, STRAIGHT, FLUSH),
)


def read(showing: Showing) -> Reading:
    (first, second), up = showing.player, showing.dealer[0]
    low, middle, high = sorted((first.rank, second.rank, up.rank))
    flush = first.suit is second.suit is up.suit
    events: tuple[str, ...] = (FLUSH,) if flush else ()
    if low == high:
        suited = (*_high_trips(low, up.suit is showing.suit), SUITED_TRIPS, TRIPS, FLUSH)
        events = suited if flush else (TRIPS, OFFSUIT_TRIPS)
    elif low + 1 == middle and (middle + 1 == high or (low == 2 and high == ACE)):
        events = (STRAIGHT_FLUSH, STRAIGHT, FLUSH) if flush else (STRAIGHT,)
    return Reading(events, f"{faces(showing.player)} with the up-card {up.face}")


def _high_trips(rank: int, in_specific_suit: bool) -> list[str]:
    suits = ("Specific Suit", "Suited") if in_specific_suit else ("Suited",)
    return [f"{name} ({suit})" for name, lowest in _HIGH_TRIPS.items() if rank >= lowest for suit in suits]
