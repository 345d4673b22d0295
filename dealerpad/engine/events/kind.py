"""What every kind of paytable has in common."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from dealerpad.engine.cards import Cards, Suit
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.rulings import Ruling


class Showing(NamedTuple):
    """The part of the felt that one wager looks at."""

    player: Cards = ()  # the first two cards; the whole hand for Bonus 21; all seven in poker
    dealer: Cards = ()
    suit: Suit | None = None  # the sensor's specific suit
    lammers: int = 0
    played: int = 0  # how many cards are on Play
    stake: Money = ZERO


class Reading(NamedTuple):
    events: tuple[str, ...]  # every event that the cards meet, not just the best
    words: str  # the cards as a supervisor would read them out
    rulings: tuple[Ruling, ...] = ()


class Needs(Enum):
    """What must be on the felt before a kind can be read."""

    UP_CARD = auto()  # the player's two cards and the up-card
    HOLE_CARD = auto()  # those and the hole card, unless no hole card could change the pay
    DEALER_HAND = auto()  # the dealer's finished hand
    PLAYER_HAND = auto()  # the player's finished hands; in poker, all seven
    BOTH_HANDS = auto()


@dataclass(frozen=True)
class Kind:
    key: str
    events: tuple[str, ...]  # all that a row of this kind may name
    read: Callable[[Showing], Reading]
    needs: Needs
