"""Wagers that a player placed for the dealer. Each is settled by itself, so none can change a player's amount."""

from collections.abc import Callable
from dataclasses import replace

from dealerpad.engine import washington
from dealerpad.engine.results import Line
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settling.blackjack import toke_line
from dealerpad.engine.settling.house_limits import round_to_chips
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SIDE_WAGERS, Wager


def toke_lines(round: Round, seat: Seat, settle_wager: Callable[[Round, Seat, Wager], list[Line]]) -> list[Line]:
    table, dealers = round.table, replace(seat, bets=seat.tokes)
    lines = [
        toke_line(round, seat) if wager is Wager.MAIN else settle_wager(round, dealers, wager)[0]
        for wager in table.wagers
        if wager in seat.tokes
    ]
    return [_as_a_toke(table, seat, line) for line in round_to_chips(table, lines)]


def _as_a_toke(table: Table, seat: Seat, line: Line) -> Line:
    line = line._replace(toke=True, reason=line.reason.replace("stays with the player", "stays up"))
    if line.wager is Wager.MAIN and (seat.split or seat.hand.doubles):
        return line.flagged(Ruling.TOKE_ON_FIRST_HAND)
    if line.wager in SIDE_WAGERS and table.max_payout and line.paid > table.max_payout.amount:
        rule = f" ({washington.TOKE_RULE})" * washington.governs(table)
        return line._replace(reason=f"{line.reason} A toke is outside the posted maximum{rule}.")
    return line
