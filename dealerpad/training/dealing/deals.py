"""A deal: a finished, legal round, with what happened on the way that the round itself does not show."""

from collections.abc import Mapping
from typing import NamedTuple

from dealerpad.engine.cards import Card
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.moves import Move
from dealerpad.engine.rounds import Round
from dealerpad.engine.tables import JackpotType
from dealerpad.engine.wagers import Wager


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


Incident = BadWager | BadRequest | BadSetting | FaceUpCard


class Deal(NamedTuple):
    round: Round
    incidents: tuple[Incident, ...] = ()
    new_shoe: bool = False
    shoe_left: int | None = None  # before the first card; None is a full shoe
    meters_before: Mapping[Wager, Money] = {}  # until the sensors are locked; with none, worked back from the round
    seed: int = 0  # for how the players stack their chips
    notice: str = ""  # what the trainee should know of a round that is not straight from the shoe


def meters_before(round: Round) -> dict[Wager, Money]:
    """A round's meters show its own wagers, so a progressive one stood lower until the lock, but not under its seed."""
    meters = {}
    for wager, sensor in round.table.sensors.items() if round.table.jackpot_type is JackpotType.PROGRESSIVE else ():
        rise = sensor.contribution.of(sum((seat.bets.get(wager, ZERO) for seat in round.seats), ZERO))
        meters[wager] = max(sensor.meter - rise, min(sensor.seed or ZERO, sensor.meter))
    return meters
