"""A deal: a finished round, with what happened on the way that the round itself does not show."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.cards import Card
from dealerpad.engine.chips import Stack, worth
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.moves import Move
from dealerpad.engine.rounds import Round
from dealerpad.engine.tables import JackpotType
from dealerpad.engine.wagers import Wager
from dealerpad.training.dealing.calls import Calls
from dealerpad.training.dealing.duties import Duty


class BadWager(NamedTuple):
    """A seat's wagers as the player first put them down."""

    seat: int
    bets: Mapping[Wager, Money]


class BadRequest(NamedTuple):
    """A player asks for a move that the rules forbid, or asks to have a paid one free."""

    seat: int
    turn: int  # which of the seat's turns it comes before, from 1
    move: Move
    free: bool = False


class BadSetting(NamedTuple):
    """Daredevil Poker: a player first sets none or six cards on Play."""

    seat: int
    played: int


class FaceUpCard(NamedTuple):
    """The round's first card is found face up in the shoe."""

    card: Card


class Spoken(NamedTuple):
    """A player who hits or stands says so with no signal, or says the opposite of the signal."""

    seat: int
    turn: int
    against_signal: bool = False


class StackToRead(NamedTuple):
    seat: int
    chips: Stack


class Exchange(NamedTuple):
    """Before the round, a player hands in cash or chips for chips."""

    seat: int
    bills: tuple[Money, ...] = ()
    chips: Stack = ()
    wants: Stack = ()  # none for a color-up, which is paid in the fewest
    from_hand: bool = False  # the cash is first held out

    @property
    def duty(self) -> Duty:
        return Duty.BUY_IN if self.bills else Duty.CHANGE if self.wants else Duty.COLOR_UP

    @property
    def amount(self) -> Money:
        return sum(self.bills, worth(self.chips))


class Shift(StrEnum):
    """Why the chips are counted, as the slip is headed."""

    OPENING = "Opener"
    CLOSING = "Closer"
    FILL = "Fill"


class TrayCount(NamedTuple):
    shift: Shift
    chips: Stack
    on_slip: Stack

    @property
    def is_right(self) -> bool:
        return sorted(self.chips) == sorted(self.on_slip)


Incident = BadWager | BadRequest | BadSetting | FaceUpCard | Spoken | StackToRead | Exchange | TrayCount


class Deal(NamedTuple):
    round: Round
    incidents: tuple[Incident, ...] = ()
    new_shoe: bool = False
    shoe_left: int | None = None  # before the first card; None is a full shoe
    meters_before: Mapping[Wager, Money] = {}  # until the sensors are locked; with none, worked back from the round
    seed: int = 0  # for how the players stack their chips
    notice: str = ""  # what the trainee should know of a round that is not straight from the shoe
    calls: Calls = Calls.FINISHED
    by_hand: bool = False  # the players signal without a word
    cut_card: bool = False  # it comes out in this round
    coming_on: bool = False  # the dealer has just come to the table
    taken_over: bool = False  # another dealer began the round
    excerpt: range | None = None  # of the round's steps, where only some are dealt

    def with_incident(self, incident: Incident) -> "Deal":
        return self._replace(incidents=(*self.incidents, incident))

    @property
    def is_whole(self) -> bool:
        """A deal with no cards has only what comes before a round."""
        return self.excerpt is None and bool(self.round.dealer)


def meters_before(round: Round) -> dict[Wager, Money]:
    """A round's meters show its own wagers, so a progressive one stood lower until the lock, but not under its seed."""
    meters = {}
    for wager, sensor in round.table.sensors.items() if round.table.jackpot_type is JackpotType.PROGRESSIVE else ():
        rise = sensor.contribution.of(sum((seat.bets.get(wager, ZERO) for seat in round.seats), ZERO))
        meters[wager] = max(sensor.meter - rise, min(sensor.seed or ZERO, sensor.meter))
    return meters
