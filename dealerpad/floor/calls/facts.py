"""What a call says about a round. Whatever it does not say is left open here."""

from enum import Enum, StrEnum
from typing import NamedTuple

from dealerpad.engine.cards import ACE, KING, QUEEN, RANKS, RED_SUITS, TEN, Card, Cards, Suit, is_one_color, is_suited
from dealerpad.engine.money import Money
from dealerpad.engine.moves import Move
from dealerpad.engine.poker import Category
from dealerpad.engine.remedies import Irregularity
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import Wager

Suits = tuple[Suit, ...]
ANY_RANK, TEN_VALUES, ANY_SUIT = tuple(RANKS), tuple(range(TEN, ACE)), tuple(Suit)
RED, BLACK = (tuple(suit for suit in Suit if (suit in RED_SUITS) is red) for red in (True, False))


class SaidCard(NamedTuple):
    ranks: tuple[int, ...] = ANY_RANK
    suits: Suits = ANY_SUIT

    @property
    def rank(self) -> int | None:
        return self.ranks[0] if len(self.ranks) == 1 else None

    @property
    def suit(self) -> Suit | None:
        return self.suits[0] if len(self.suits) == 1 else None

    @property
    def card(self) -> Card | None:
        return Card(self.rank, self.suit) if self.rank and self.suit else None

    @property
    def values(self) -> set[int]:
        return {Card(rank, Suit.SPADES).points for rank in self.ranks}

    def in_suits(self, suits: Suits) -> "SaidCard":
        return self._replace(suits=tuple(suit for suit in self.suits if suit in suits))


def said(cards: Cards) -> tuple[SaidCard, ...]:
    return tuple(SaidCard((rank,), (suit,)) for rank, suit in cards)


class Points(NamedTuple):
    """A total that the hand reached, by cards that may not have been said."""

    least: int
    most: int
    soft: bool | None = None

    @property
    def exactly(self) -> int | None:
        return self.least if self.least == self.most else None


BUST, STANDING = Points(22, 99), Points(0, 21)


class Doubled(NamedTuple):
    free: bool | None = None
    for_less: bool = False
    amount: Money | None = None


Step = SaidCard | Points | Doubled | Move


class Likeness(StrEnum):
    """Each value is how it is said back."""

    SUITED = "suited"
    OFFSUIT = "offsuit"
    ONE_COLOR = "same color"
    MIXED_COLORS = "mixed colors"
    PAIRED = "paired"
    MATCHED = "matched"

    @property
    def is_of_every_part(self) -> bool:
        """Part of a suited hand is suited, but part of an offsuit hand need not be offsuit."""
        return self not in (Likeness.OFFSUIT, Likeness.MIXED_COLORS)

    def holds(self, cards: Cards) -> bool:
        if self in (Likeness.SUITED, Likeness.OFFSUIT):
            return is_suited(cards) is (self is Likeness.SUITED)
        if self in (Likeness.ONE_COLOR, Likeness.MIXED_COLORS):
            return is_one_color(cards) is (self is Likeness.ONE_COLOR)
        return cards[0] == cards[1] if self is Likeness.MATCHED else cards[0].rank == cards[1].rank


class Look(NamedTuple):
    likeness: Likeness
    cards: int | None = None  # how many of the hand's first cards it is about; None is all of them


class Ladder(Enum):
    """The ways in which Daredevil Poker measures a hand."""

    HAND = "hand"  # its strength: the category, then the ranks that break ties
    SUIT = "suit"  # the length of its longest suit
    RUN = "run"  # the length of its longest straight flush, then that run's top rank
    COLOR = "color"  # how many cards are of its commoner color


class Shape(NamedTuple):
    """A poker hand by name. Each bound is the beginning of a measure, and an empty one is no bound."""

    ladder: Ladder
    least: tuple[int, ...]
    most: tuple[int, ...]
    suits: Suits = ANY_SUIT  # of the cards that are counted, on every ladder but HAND


def shape(ladder: Ladder, *measure: int, suits: Suits = ANY_SUIT) -> Shape:
    return Shape(ladder, measure, measure, suits)


QUALIFIES = Shape(Ladder.HAND, (Category.HIGH_CARD, KING), ())
NO_QUALIFIER = Shape(Ladder.HAND, (), (Category.HIGH_CARD, QUEEN))


class SaidHand(NamedTuple):
    steps: tuple[Step, ...] = ()  # in the order that they happened; in poker, just cards
    length: int | None = None  # how many cards
    suits: Suits = ANY_SUIT  # of all its cards
    looks: tuple[Look, ...] = ()
    blackjack: bool | None = None
    but_not: int | None = None  # a total that it did not end on
    result: Outcome | None = None
    shapes: tuple[Shape, ...] = ()

    @property
    def cards(self) -> tuple[SaidCard, ...]:
        return tuple(step for step in self.steps if isinstance(step, SaidCard))

    @property
    def leading(self) -> tuple[SaidCard, ...]:
        """The cards whose places in the hand are known."""
        cut = next((at for at, step in enumerate(self.steps) if not isinstance(step, SaidCard)), None)
        return self.cards[:cut]

    @property
    def doubles(self) -> tuple[Doubled, ...]:
        return tuple(step for step in self.steps if isinstance(step, Doubled))

    @property
    def points(self) -> Points | None:
        """The total that it was said to end on."""
        last = next((step for step in reversed(self.steps) if step not in ENDINGS), None)
        return last if isinstance(last, Points) else None

    @property
    def is_said(self) -> bool:
        return self != NO_HAND


NO_HAND = SaidHand()
ENDINGS = (Move.STAND, Move.SURRENDER, Move.RESCUE)


class Named(NamedTuple):
    """A paytable's row, said by its name."""

    event: str
    is_exact: bool = True  # the cards that make it make no better one
    is_met: bool = True
    wager: Wager | None = None  # where two wagers have this row and read different cards


class Asked(NamedTuple):
    wager: Wager
    stake: Money | None = None
    row: str = ""  # the event that decided it, said in quotes after its name
    result: Outcome | None = None
    even_money: bool = False  # with full insurance, which is settled together with it


class SaidSeat(NamedTuple):
    number: int = 1
    wagers: tuple[Asked, ...] = ()
    hand: SaidHand = NO_HAND  # as in a Seat: after a split, just the pair
    split: tuple[SaidHand, ...] = ()
    free_split: bool | None = None
    lammers: int | None = None
    play: SaidHand = NO_HAND
    named: tuple[Named, ...] = ()
    deal: SaidHand = NO_HAND  # the suits of the player's two cards and the up-card, taken together
    tokes: tuple[Asked, ...] = ()  # placed for the dealer

    @property
    def hands(self) -> tuple[SaidHand, ...]:
        return self.split or (self.hand,)

    def asked(self, wager: Wager) -> Asked | None:
        return next((each for each in self.wagers if each.wager is wager), None)


class Call(NamedTuple):
    seats: tuple[SaidSeat, ...]
    dealer: SaidHand = NO_HAND
    meters: tuple[tuple[Wager, Money], ...] = ()
    names_seats: bool = False
    names_wagers: bool = True
    moved: Money | None = None  # what the dealer is said to have paid, or below zero to have taken
    irregularities: tuple[Irregularity, ...] = ()  # the hands above are as they lay, before any remedy
    assumed: tuple[str, ...] = ()  # in reading it
