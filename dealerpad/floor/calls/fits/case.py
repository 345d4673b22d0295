"""One wager of a call, on its way to being answered."""

from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto
from typing import NamedTuple

from dealerpad.engine.cards import Cards
from dealerpad.engine.events import Kind
from dealerpad.engine.money import Money
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import wager_lines
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import KINDS, Wager
from dealerpad.floor.calls.facts import Asked, SaidHand, SaidSeat

_NO_CARDS = Hand()


class TooOpenError(Exception):
    """So little was said that the rounds cannot all be gone through. Its message is the question to ask."""

    def __init__(self, question: str = "What were the cards?") -> None:
        super().__init__(question)


class Trait(Enum):
    """Something about a round that can be asked."""

    TWO_SUITED = auto()
    THREE_SUITED = auto()
    DEALER_BLACKJACK = auto()
    DEALER_SUITED = auto()
    DEALER_22 = auto()
    DEALER_TOTAL = auto()
    UP_CARD = auto()
    PLAYER_TOTAL = auto()
    FREE_DOUBLE = auto()
    FREE_SPLIT = auto()
    QUALIFIES = auto()
    PLAYED = auto()
    WINNER = auto()


class Case(NamedTuple):
    table: Table
    dealer: SaidHand
    seat: SaidSeat
    asked: Asked
    stake: Money  # as much of it as counts; a trial one, where none was said
    is_toke: bool = False

    @property
    def wager(self) -> Wager:
        return self.asked.wager

    @property
    def kind(self) -> Kind | None:
        paytable = self.table.paytable_for(self.wager)
        return KINDS[paytable.kind] if paytable else None

    def round(self, dealer: Cards, hand: Hand = _NO_CARDS, split: tuple[Hand, ...] = (), play: Cards = ()) -> Round:
        return Round(self.table, dealer, (Seat(self.seat.number, {self.wager: self.stake}, hand, split, play),))

    def as_placed(self, round: Round) -> Round:
        """A toke is searched as if it were the player's wager, and settled as what it is."""
        seat = round.seats[0]
        return round.with_seat(replace(seat, bets={}, tokes=seat.bets)) if self.is_toke else round

    def lines(self, round: Round) -> list[Line]:
        """Before the table's rounding and maximum."""
        return wager_lines(round, round.seats[0], self.wager)


class Fits(NamedTuple):
    rounds: Sequence[Round]
    traits: tuple[Trait, ...] = ()  # each of their values is here with each pay that it can come with
    assumed: tuple[str, ...] = ()


def has_result(line: Line, result: Outcome | None) -> bool:
    """None is any result."""
    is_given_up = line.outcome in (Outcome.SURRENDER, Outcome.RESCUE)
    return result in (None, Outcome.LOSE if is_given_up else line.outcome)
