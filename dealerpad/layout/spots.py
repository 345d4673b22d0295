"""Places on the felt. A step says where to act with one, and the felt reports a click as one."""

from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.wagers import Wager


class Area(StrEnum):
    SHOE = "shoe"  # the deck, in Daredevil Poker
    DISCARDS = "discards"
    TRAY = "tray"
    LAMMER_RACK = "lammer rack"
    SENSOR_LOCK = "sensor lock"
    PEEKER = "peeker"
    FLOOR = "floor"  # the call light
    INSURANCE_LINE = "insurance line"
    SIGN = "sign"
    PAYTABLES = "paytables"  # the felt leans in on them itself, and reports no click
    DEALER = "dealer's cards"
    SEAT = "seat"  # the player, at the rail
    HAND = "hand"  # in Daredevil Poker, the seven cards before they are set
    WAGER = "wager"  # a betting spot or a sensor
    LAMMERS = "lammers"  # those beside one hand's wager
    SILVER_STACK_LAMMERS = "Silver Stack lammers"  # the room in front of that wager
    PLAY = "Play"
    DONT_PLAY = "Don't Play"
    TOKE = "toke"  # at the edge of the wager that it rides on
    TOKE_BOX = "toke box"
    DROP_BOX = "drop box"
    OFFER = "player's money"  # on the cloth in front of a seat, between rounds
    INCOMING = "money coming in"  # on the dealer's left
    OUTGOING = "chips going out"  # on the dealer's right
    COUNT = "tray's chips"  # stood out on the cloth to be counted
    SLIP = "slip"
    DECKS = "shuffled decks"  # `card` is the quarter of them, from the front
    CUT_CARD = "cut card"


# These lie over the table's own places, and take their touches.
LAID_OVER = (Area.OFFER, Area.INCOMING, Area.OUTGOING, Area.COUNT, Area.SLIP, Area.DECKS, Area.CUT_CARD)


class Spot(NamedTuple):
    area: Area
    seat: int | None = None
    wager: Wager | None = None
    hand: int | None = None  # from 1: on HAND, LAMMERS and a main WAGER, as on a settlement's lines
    card: int | None = None  # from 0, where one card or pile of several is meant

    @property
    def whole(self) -> "Spot":
        """The same place, with no one card singled out."""
        return self._replace(card=None)


def wager_spot(seat: int, wager: Wager, hand: int | None = None) -> Spot:
    return Spot(Area.WAGER, seat, wager, (hand or 1) if wager is Wager.MAIN else None)


def hand_spot(seat: int, hand: int = 1) -> Spot:
    return Spot(Area.HAND, seat, hand=hand)
