"""Slips that a player could make in a given round, for the trainee to catch."""

from collections.abc import Iterator
from random import Random

from dealerpad.engine.cards import is_blackjack
from dealerpad.engine.money import Money
from dealerpad.engine.moves import Move, is_live
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.stakes import is_free_double, is_free_split
from dealerpad.engine.tables import DoubleOn, Table
from dealerpad.engine.wagers import ONLY_WITH, SIDE_WAGERS, Wager
from dealerpad.simulation.bets import Bets, can_cut, is_good
from dealerpad.simulation.strategy import dealers_refusal
from dealerpad.training.dealing.deals import BadRequest, BadSetting, BadWager, Incident
from dealerpad.training.dealing.turns import Turn, turns

LATE_WAGERS = (Wager.INSURANCE, Wager.BUST_BONUS)  # placed once the cards are out
_BAD_WAGERS = 0.1  # of rounds
_BAD_REQUESTS = 0.12


def opening_bets(seat: Seat) -> dict[Wager, Money]:
    return {wager: stake for wager, stake in seat.bets.items() if wager not in LATE_WAGERS}


def draw_incidents(round: Round, rng: Random) -> tuple[Incident, ...]:
    found: list[Incident] = []
    if rng.random() < _BAD_WAGERS and (wagers := bad_wagers(round.table, rng.choice(round.seats))):
        found.append(rng.choice(wagers))
    if rng.random() < _BAD_REQUESTS:
        if round.table.game.is_poker:
            found.append(BadSetting(rng.choice(round.seats).number, rng.choice((0, 6))))
        elif requests := bad_requests(round):
            found.append(rng.choice(requests))
    return tuple(found)


def bad_wagers(table: Table, seat: Seat) -> list[BadWager]:
    slips = [bets for bets in _slips(table, opening_bets(seat)) if all(s > 0 and can_cut(s) for s in bets.values())]
    return [BadWager(seat.number, bets) for bets in slips if not is_good(table, bets)]


def _slips(table: Table, bets: dict[Wager, Money]) -> Iterator[Bets]:
    """Wagers that are one slip away from these. The engine says which of them are bad."""
    for wager in bets:
        least, most = table.limits_for(wager)
        together = (Wager.ANTE, Wager.ODDS) if wager is Wager.ANTE else (wager,)
        if least:
            yield bets | dict.fromkeys(together, least - 1)
        if most:
            yield bets | dict.fromkeys(together, most + 5)
    if Wager.ANTE in bets:
        yield bets | {Wager.ODDS: bets[Wager.ANTE] + 5}
        yield bets | dict.fromkeys((Wager.ANTE, Wager.ODDS), bets[Wager.ANTE] + 2)
    least = table.limits.side_min or Money(1)
    for wager, needed in ONLY_WITH.items():
        if wager in table.paytables and needed not in bets:
            yield bets | {wager: least}
    if table.game.is_players_edge:
        extras = {wager: least for wager in table.wagers if wager in SIDE_WAGERS}
        extras |= {wager: sensor.wager for wager, sensor in table.sensors.items()}
        yield from (bets | {wager: stake} for wager, stake in extras.items() if wager not in {*bets, *ONLY_WITH})


def bad_requests(round: Round) -> list[BadRequest]:
    if is_blackjack(round.dealer):
        return []
    return [
        BadRequest(seat.number, index, move, free)
        for seat in round.seats
        for index, turn in enumerate(turns(seat), 1)
        for move, free in _temptations(round, turn)
    ]


def _temptations(round: Round, turn: Turn) -> Iterator[tuple[Move, bool]]:
    """What a real player might ask for here in vain."""
    table, cards, (points, soft) = round.table, turn.hand.cards, turn.hand.total
    if turn.move is None or not is_live(table, turn.seat, turn.number) or points >= 21:
        return
    tempting = {
        Move.HIT: points <= 16 and turn.move is Move.STAND,
        Move.DOUBLE: 9 <= points <= 11 or (table.options.double_on is not DoubleOn.ANY and soft and points <= 18),
        Move.SPLIT: len(cards) == 2 and cards[0].points == cards[1].points,
        Move.SURRENDER: not soft and 15 <= points <= 16 and round.dealer[0].points in (1, 10),
        Move.RESCUE: table.game.is_players_edge and bool(turn.hand.doubles) and points <= 16,
    }
    if table.game.is_players_edge and turn.hand.doubles:  # its signal would be a rescue's, which is allowed
        del tempting[Move.SURRENDER]
    for move, tempts in tempting.items():
        if tempts and dealers_refusal(table, turn.seat, turn.number, move):
            yield move, False
    if table.game.is_ride_free and turn.move in (Move.DOUBLE, Move.SPLIT) and not is_free(table, turn):
        yield turn.move, True


def is_free(table: Table, turn: Turn) -> bool:
    """Does this split or double go on a lammer?"""
    return (is_free_split if turn.move is Move.SPLIT else is_free_double)(table, turn.hand.cards)
