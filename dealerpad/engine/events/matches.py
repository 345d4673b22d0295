"""Events that match the player's two cards with the dealer's: Match-Up, Match-Down and Player's Edge 21's jackpots."""

from dealerpad.engine.cards import Card, Cards, faces, is_one_color, is_suited
from dealerpad.engine.events.kind import Reading, Showing
from dealerpad.engine.rulings import Ruling

ONE_SUITED, TWO_UNSUITED, ONE_UNSUITED = "1 Suited Match", "2 Unsuited Matches", "1 Unsuited Match"
MATCH_EVENTS = ("2 Suited Matches", "1 Unsuited Match & 1 Suited Match", ONE_SUITED, TWO_UNSUITED, ONE_UNSUITED)
JACKPOT_EVENTS = SUITED_QUADS, COLOR_QUADS, QUADS, SUITED_TRIPS, COLOR_TRIPS, TRIPS, SUITED_PAIR = (
    "Four-of-a-Kind (Suited)",
    "Four-of-a-Kind (Same Color)",
    "Four-of-a-Kind",
    "Three-of-a-Kind (Suited)",
    "Three-of-a-Kind (Same Color)",
    "Three-of-a-Kind",
    "Pair (Suited)",
)
# By how many of the two cards match in rank, and how many of those in suit too.
_MATCHES: dict[tuple[int, int], tuple[str, ...]] = {
    (0, 0): (),
    (1, 0): (ONE_UNSUITED,),
    (1, 1): (ONE_SUITED, ONE_UNSUITED),
    (2, 0): (TWO_UNSUITED, ONE_UNSUITED),
    (2, 1): MATCH_EVENTS[1:],
    (2, 2): MATCH_EVENTS,
}


def read_match(showing: Showing) -> Reading:
    """The dealer's card to match comes first: the up-card for Match-Up, the hole card for Match-Down."""
    (first, second), card = showing.player, showing.dealer[0]
    ranks = (first.rank == card.rank) + (second.rank == card.rank)
    words = f"{faces(showing.player)} against the up-card {card.face}"
    return Reading(_MATCHES[ranks, showing.player.count(card)], words)


def read_jackpot(showing: Showing) -> Reading:
    """The hole card counts only toward four of a kind."""
    player, up = showing.player, showing.dealer[0]
    quads = _quads(player + showing.dealer[:2])
    events = (*quads, *_trips_and_pair((*player, up)))
    shown = f"the dealer's {faces(showing.dealer[:2])}" if quads else f"the up-card {up.face}"
    if not quads and len(_trips_and_pair(player + showing.dealer[:2])) > len(events):
        shown += " (the hole card counts only toward four of a kind)"
    leans_on_up_card = events == (SUITED_PAIR,) and player[0] != player[1]
    return Reading(events, f"{faces(player)} with {shown}", (Ruling.PAIR_WITH_UP_CARD,) if leans_on_up_card else ())


def read_monster_match(showing: Showing) -> Reading:
    cards = showing.player + showing.dealer[:2]
    words = f"{faces(showing.player)} with the dealer's {faces(showing.dealer[:2])}"
    return Reading((*_quads(cards), *_trips_and_pair(cards)), words)


def _quads(cards: Cards) -> list[str]:
    if len(cards) < 4 or len({card.rank for card in cards}) > 1:
        return []
    met = ((SUITED_QUADS, is_suited(cards)), (COLOR_QUADS, is_one_color(cards)), (QUADS, True))
    return [event for event, meets in met if meets]


def _trips_and_pair(cards: Cards) -> list[str]:
    events = [SUITED_PAIR] if len(set(cards)) < len(cards) else []
    # Among three or four cards, any three of a kind include the middle one by rank.
    rank = sorted(cards)[1].rank
    alike: list[Card] = [card for card in cards if card.rank == rank]
    if len(alike) >= 3:
        events.append(TRIPS)
        reds = sum(card.is_red for card in alike)
        if max(reds, len(alike) - reds) >= 3:
            events.append(COLOR_TRIPS)
        if max(map(alike.count, alike)) >= 3:
            events.append(SUITED_TRIPS)
    return events
