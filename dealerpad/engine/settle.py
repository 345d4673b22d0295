"""The one place where a round becomes a settlement."""

from dataclasses import replace

from dealerpad.engine.bad_bets import bad_bets
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.results import BadBet, Line, SeatResult, Settlement
from dealerpad.engine.round_rules import round_problems
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settling import blackjack, daredevil, house_limits, jackpots, sevens, side_wagers
from dealerpad.engine.wagers import MAIN_GAME, Wager


def settle(round: Round) -> Settlement:
    """Settle what the cards decide, and leave the rest pending. Raises ImpossibleError if the round cannot happen."""
    if problems := round_problems(round):
        raise ImpossibleError(problems)
    return settle_unchecked(round)


def settle_unchecked(round: Round) -> Settlement:
    """For a round that was built by the rules, where checking it would take longer than settling it."""
    lines, meters = _settle_as_placed(round)
    warnings = bad_bets(round)
    if over := {(bad.seat, wager) for bad in warnings for wager in _cut_to_maximum(round, bad)}:
        lines = [
            line.flagged(Ruling.OVER_MAXIMUM) if line.net and (line.seat, line.wager) in over else line
            for line in lines
        ]
        warnings = tuple(_with_amount_at_maximum(round, bad) for bad in warnings)
    by_seat: dict[int, list[Line]] = {seat.number: [] for seat in round.seats}
    for line in lines:
        by_seat[line.seat].append(line)
    return Settlement(tuple(SeatResult(number, tuple(own)) for number, own in by_seat.items()), meters, warnings)


def _settle_as_placed(round: Round) -> tuple[list[Line], dict[Wager, Money]]:
    table = round.table
    offered = table.wagers
    lines = [
        line
        for seat in round.seats
        for wager in offered
        if wager in seat.bets
        for line in wager_lines(round, seat, wager)
    ]
    lines = house_limits.apply_maximum(table, house_limits.round_to_chips(table, lines))
    envy = jackpots.envy(round, lines)
    lines, meters = jackpots.pay_from_meters(round, lines)
    return house_limits.note_uncapped(table, [*sevens.with_awards(round, lines), *envy]), meters


def wager_lines(round: Round, seat: Seat, wager: Wager) -> list[Line]:
    """One wager of an unchecked round, before the table's rounding and maximum and any other seat."""
    if wager not in MAIN_GAME or wager is Wager.ODDS:
        return [side_wagers.line(round, seat, wager)]
    if wager is Wager.MAIN:
        return blackjack.main_lines(round, seat)
    return [daredevil.ante_line(round, seat) if wager is Wager.ANTE else blackjack.insurance_line(round, seat)]


def _cut_to_maximum(round: Round, bad: BadBet) -> dict[Wager, Money]:
    """The wagers that a house paying only to the maximum would cut. The Odds must equal the Ante, so it goes along."""
    seat, most = round.seat(bad.seat), bad.maximum
    if seat is None or most is None:
        return {}
    wagers = (Wager.ANTE, Wager.ODDS) if bad.wager is Wager.ANTE else (bad.wager,)
    return {wager: most for wager in wagers if seat.bets.get(wager, ZERO) > most}


def _with_amount_at_maximum(round: Round, bad: BadBet) -> BadBet:
    """Many houses pay only to the maximum, so the warning says what that would come to."""
    seat, cut = round.seat(bad.seat), _cut_to_maximum(round, bad)
    if seat is None or not cut:
        return bad
    lines, _ = _settle_as_placed(round.with_seat(replace(seat, bets={**seat.bets, **cut})))
    amounts = []
    for wager in cut:
        nets = [line.net for line in lines if line.seat == bad.seat and line.wager is wager]
        if None not in nets and (net := sum(filter(None, nets), ZERO)):
            subject = "it" if len(cut) == 1 else f"the {wager.label}"
            amounts.append(f"{subject} would {'win' if net > 0 else 'lose'} {dollars(abs(net))}")
    at_maximum = f" At the maximum {' and '.join(amounts)}." if amounts else ""
    return bad._replace(message=f"{bad.message} It is settled as placed.{at_maximum}")
