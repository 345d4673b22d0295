"""A settlement: one line for each wager, with its amount and its reason."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.irregularities import Remedied
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.pays import Pay
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.wagers import SENSORS, Wager


class Outcome(StrEnum):
    WIN = "win"
    LOSE = "lose"
    PUSH = "push"
    SURRENDER = "surrender"
    RESCUE = "rescue"
    PENDING = "pending"


class Decider(StrEnum):
    """A line's event where no paytable row decided it."""

    BLACKJACK = "Blackjack"
    BOTH_BLACKJACKS = "Both Have Blackjack"
    DEALER_BLACKJACK = "Dealer Blackjack"
    SUITED_DEALER_BLACKJACK = "Dealer Blackjack (Suited)"
    BUST = "Bust"
    DEALER_BUSTS = "Dealer Busts"
    DEALER_22 = "Dealer 22"
    HIGHER = "Higher Hand"
    LOWER = "Lower Hand"
    TIE = "Tie"
    SURRENDER = "Surrender"
    RESCUE = "Rescue"
    TWENTY_ONE = "Player 21"
    MATCHED_20 = "Matched 20"
    NO_QUALIFIER = "Dealer Does Not Qualify"
    SUPER_BONUS_ENVY = "Super Bonus Envy"
    SEVENS_ENVY = "7-7-7-7 Envy"
    DEAD_HAND = "Dead Hand"
    DEAD_ROUND = "Dead Round"


class Line(NamedTuple):
    seat: int
    wager: Wager
    outcome: Outcome
    stake: Money  # the player's own money on it, with paid doubles; a lammer is not money
    net: Money | None  # the player's gain or loss; None while pending
    reason: str
    source: str  # the section of the approved rules
    paytable: Paytable | None = None
    event: str | None = None  # the row that paid, or a Decider
    pay: Pay | None = None
    rulings: tuple[Ruling, ...] = ()
    hand: int | None = None  # from 1, on main wagers
    lammers: int = 0
    toke: bool = False  # the wager was placed for the dealer, whose gain or loss `net` is

    @property
    def is_dead(self) -> bool:
        return self.event in (Decider.DEAD_HAND, Decider.DEAD_ROUND)

    @property
    def paid(self) -> Money:
        """What the dealer hands over. A jackpot's wager was collected before the deal, so its whole award goes out."""
        if self.net is None or self.outcome is not Outcome.WIN:
            return ZERO
        return self.net + self.stake if self.wager in SENSORS else self.net

    @property
    def taken(self) -> Money:
        """What the player forfeits on a line that did not win."""
        return ZERO if self.net is None or self.outcome is Outcome.WIN else abs(self.net)

    def flagged(self, ruling: Ruling) -> "Line":
        return self if ruling in self.rulings else self._replace(rulings=(*self.rulings, ruling))

    def held_for(self, seat: int, why: str) -> "Line":
        """A winner whose amount waits on another seat's wager."""
        reason = f"{self.event} wins, but the amount is waiting for seat {seat}'s {self.wager.label}: {why}."
        return self._replace(outcome=Outcome.PENDING, net=None, reason=reason, rulings=())


@dataclass(frozen=True)
class SeatResult:
    seat: int
    lines: tuple[Line, ...]
    tokes: tuple[Line, ...] = ()  # outside the player's net

    @property
    def net(self) -> Money | None:
        """None while any of the seat's wagers is pending."""
        nets = [line.net for line in self.lines if line.net is not None]
        return sum(nets, ZERO) if len(nets) == len(self.lines) else None


class BadBet(NamedTuple):
    """A wager that the dealer should have had corrected."""

    seat: int
    wager: Wager
    message: str
    maximum: Money | None = None  # where the fault is that the wager is over it


class LawNote(NamedTuple):
    """What a wager would pay under a state's rules, at a table that does not say whether they hold."""

    seat: int
    wager: Wager
    message: str


@dataclass(frozen=True)
class Settlement:
    seats: tuple[SeatResult, ...]
    meters: Mapping[Wager, Money]  # after the round
    bad_bets: tuple[BadBet, ...] = ()
    law_notes: tuple[LawNote, ...] = ()
    remedied: tuple[Remedied, ...] = ()

    @property
    def lines(self) -> tuple[Line, ...]:
        return tuple(line for seat in self.seats for line in seat.lines)

    @property
    def lines_and_tokes(self) -> tuple[Line, ...]:
        return tuple(line for seat in self.seats for line in (*seat.lines, *seat.tokes))

    @property
    def cautions(self) -> tuple[BadBet | LawNote, ...]:
        return (*self.bad_bets, *self.law_notes)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(each.message for each in self.cautions)

    @property
    def is_finished(self) -> bool:
        return all(line.net is not None for seat in self.seats for line in (*seat.lines, *seat.tokes))

    def line(self, seat: int, wager: Wager, hand: int | None = None) -> Line | None:
        """The seat's first line for this wager, or the one for that hand."""
        found = (line for line in self.lines if line.seat == seat and line.wager == wager)
        return next((line for line in found if hand in (None, line.hand)), None)
