"""The events that a paytable's rows may name. Each is read in one place for every game."""

from dealerpad.engine.events import three_cards, twenties
from dealerpad.engine.events.kind import Alike, Kind, Needs, Reading, Showing

__all__ = ["SPECIFIC_SUIT_EVENTS", "Alike", "Kind", "Needs", "Reading", "Showing"]

# Rows that are met only in the suit set on the sensor.
SPECIFIC_SUIT_EVENTS = frozenset(
    {twenties.LADIES_SPECIFIC_SUIT, *(event for event in three_cards.EVENTS if event.endswith("(Specific Suit)"))}
)
