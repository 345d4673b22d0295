"""The layout: everything that lies on the felt at one moment, as the dealer sees it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from dealerpad.engine.cards import Card
from dealerpad.engine.chips import Stack
from dealerpad.engine.money import Money
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager


class LaidCard(NamedTuple):
    card: Card
    face_up: bool = True
    sideways: bool = False  # a double card
    picked: bool = False  # pushed forward, as the dealer's best five are


class Tag(NamedTuple):
    """A verdict shown beside a wager: "Pay $100"."""

    text: str
    outcome: Outcome


@dataclass(frozen=True)
class LaidBet:
    stacks: tuple[Stack, ...] = ()  # the wager, then each paid double beside it
    amount: Money | None = None  # printed beside the chips; None leaves them to be read
    lammers: int = 0  # beside a main wager, or in front of Silver Stack
    paid: Stack = ()  # what the dealer has cut beside it
    tag: Tag | None = None


@dataclass(frozen=True)
class LaidHand:
    cards: tuple[LaidCard, ...] = ()
    bet: LaidBet = LaidBet()  # this hand's part of the main wager
    under_wager: bool = False  # busted, and face down under the original wager
    call: str = ""  # the total or the hand's name, where it is shown


@dataclass(frozen=True)
class LaidSeat:
    number: int
    hands: tuple[LaidHand, ...] = (LaidHand(),)
    bets: Mapping[Wager, LaidBet] = field(default_factory=dict, hash=False)  # all but main; a sensor in here is lit
    play: tuple[LaidCard, ...] = ()
    dont_play: tuple[LaidCard, ...] = ()
    says: str = ""


@dataclass(frozen=True)
class Layout:
    table: Table
    dealer: tuple[LaidCard, ...] = ()
    dealer_call: str = ""
    seats: tuple[LaidSeat, ...] = ()
    meters: Mapping[Wager, Money] = field(default_factory=dict)  # where they differ from the table's
    sensors_locked: bool = False
    floor_called: bool = False
    shoe_left: int | None = None  # cards; None draws a full shoe
    discards: int = 0

    def seat(self, number: int) -> LaidSeat | None:
        return next((seat for seat in self.seats if seat.number == number), None)
