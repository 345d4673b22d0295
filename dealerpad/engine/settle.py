"""The one place where a round becomes a settlement."""

from collections.abc import Iterator
from dataclasses import replace

from dealerpad.engine import washington
from dealerpad.engine.bad_bets import bad_bets
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.games import Jurisdiction
from dealerpad.engine.irregularities import mend
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.results import LawNote, Line, SeatResult, Settlement
from dealerpad.engine.round_rules import round_problems, with_lines_to_add
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.settling import blackjack, daredevil, house_limits, jackpots, over_limit, sevens, side_wagers
from dealerpad.engine.settling.remedied import dead_lines, with_remedies
from dealerpad.engine.settling.tokes import toke_lines
from dealerpad.engine.wagers import MAIN_GAME, SENSORS, Wager


def settle(round: Round) -> Settlement:
    """Settle what the cards decide, and leave the rest pending. Raises ImpossibleError if the round cannot happen."""
    if problems := round_problems(round):
        raise ImpossibleError(with_lines_to_add(round, problems))
    return settle_unchecked(round)


def settle_unchecked(round: Round) -> Settlement:
    """For a round that was built by the rules, where checking it would take longer than settling it."""
    mended = mend(round)
    live = mended.round
    warnings = bad_bets(live)
    counted = over_limit.to_the_limit(live, warnings)
    lines, meters = _lines_and_meters(counted)
    notes = tuple(_in_a_card_room(counted, lines))
    if warnings:
        lines = over_limit.with_limit_words(live, warnings, lines)
        warnings = tuple(over_limit.with_other_amount(live, bad, _lines) for bad in warnings)
    lines += [line for seat in live.seats if seat.tokes for line in toke_lines(live, seat, wager_lines)]
    if mended.remedied:
        lines = [with_remedies(round, mended, line) for line in lines]
        lines += [line for seat in mended.dead for line in dead_lines(round, mended, seat)]
    by_seat: dict[int, tuple[list[Line], list[Line]]] = {seat.number: ([], []) for seat in round.seats}
    for line in lines:
        by_seat[line.seat][line.toke].append(line)
    seats = tuple(SeatResult(number, tuple(own), tuple(tokes)) for number, (own, tokes) in by_seat.items())
    return Settlement(seats, meters, warnings, notes, mended.remedied)


def _lines(round: Round) -> list[Line]:
    return _lines_and_meters(round)[0]


def _lines_and_meters(round: Round) -> tuple[list[Line], dict[Wager, Money]]:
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


def _in_a_card_room(round: Round, lines: list[Line]) -> Iterator[LawNote]:
    """Where the table does not say whether Washington's rules hold, each amount that they would raise."""
    table = round.table
    if not (washington.may_change_a_pay(table) and any(line.paid and line.rulings for line in lines)):
        return
    lawful = _lines(replace(round, table=replace(table, jurisdiction=Jurisdiction.WASHINGTON)))
    for line, other in zip(lines, lawful, strict=True):
        if line.net is not None and other.paid > line.paid:
            rule = washington.JACKPOT_RULE if line.wager in SENSORS else washington.AGGREGATE_RULE
            words = (
                f"Seat {line.seat}: In a Washington card room {line.wager.label} pays {dollars(other.paid)}, not "
                f"{dollars(line.paid)} ({rule}). This table names no jurisdiction, so its own setting is used."
            )
            yield LawNote(line.seat, line.wager, words)
