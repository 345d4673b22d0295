"""What every kind of paytable has in common."""

from collections.abc import Callable, Mapping
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from dealerpad.engine.cards import Cards, Suit, faces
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


class Needs(StrEnum):
    """The cards that a kind reads. A wager is settled once they are on the felt."""

    UP_CARD = auto()  # the player's two cards and the up-card
    PEEK = auto()  # the player's two cards, and the dealer's only as a blackjack
    HOLE_CARD = auto()  # the player's two and the dealer's two; read without the hole card if none could change the pay
    DEALER_HAND = auto()  # the dealer's finished hand
    LAMMERS = auto()  # no cards, but the seat's free splits and doubles
    PLAYED_HAND = auto()  # a finished blackjack hand; only for the charts of the main game
    SEVEN_CARDS = auto()  # the player's, in poker
    BOTH_HANDS = auto()  # the player's seven and the dealer's


class Alike(Enum):
    """All that a kind's rows tell apart. Exact odds read one hand of each class, so a wrong claim gives wrong odds."""

    ANY_ORDER = auto()  # three cards, but not which is the up-card
    MATCHES = auto()  # how the player's two match the up-card, but not its rank or suit
    MATCHES_IN_FOUR = auto()  # the same, with the hole card
    BLACKJACK_SUITS = auto()  # the player's two cards, and the suits of a dealer blackjack
    VALUES = auto()  # the up-card's value, the others' in any order, and whether all are of one suit or of one color
    VALUES_AFTER_PEEK = auto()  # the same, for a wager made once the up-card is seen and there is no blackjack
    SUITS_AND_RUNS = auto()  # each suit's length, its longest run, and whether an ace tops that
    POKER_HANDS = auto()  # the sort of poker hand, but not its ranks unless it is a straight flush
    QUALIFYING = auto()  # whether the dealer qualifies, and whether the player has a 7-card straight flush


class Kind(NamedTuple):
    needs: Needs
    events: tuple[str, ...]  # all that a row of this kind may name
    read: Callable[[Showing], Reading]
    alike: Alike | None = None  # without it, only the deals of three cards are few enough to be counted one by one
    says_why: bool = False  # its reading tells by itself why the wager lost


def _read_out(showing: Showing) -> str:
    player, dealer = faces(showing.player), faces(showing.dealer)
    return f"{player} with the dealer's {dealer}" if player and dealer else player or f"Dealer {dealer}"


def by_rows(
    needs: Needs,
    rows: Mapping[str, Callable[[Cards], bool]],
    alike: Alike | None = None,
    words: Callable[[Showing], str] = _read_out,
) -> Kind:
    """A kind with no reader of its own. Each event has a test of the cards needed, the player's coming first."""

    def read(showing: Showing) -> Reading:
        cards = showing.player + showing.dealer
        return Reading(tuple([event for event, is_met in rows.items() if is_met(cards)]), words(showing))

    return Kind(needs, tuple(rows), read, alike)
