"""Wagers that the dealer should have had corrected before the deal, and doubles that the table bars."""

from collections.abc import Iterable, Iterator
from functools import partial

from dealerpad.engine.money import ZERO, Money, dollars, whole_cents
from dealerpad.engine.moves import posted_against_double
from dealerpad.engine.results import BadBet
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.table_rules import ANTE_STEP, is_bet_in_steps
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import ONLY_WITH, Wager

# Player's Edge 21: a seat plays four games at most, and three at most for more than $5.
MOST_GAMES, MOST_LARGE_GAMES, SMALL_GAME = 4, 3, Money(5)
Faults = Iterator[tuple[Wager, str]]


def bad_bets(round: Round) -> tuple[BadBet, ...]:
    return tuple(bad for seat in round.seats for bad in _at_seat(round.table, seat))


def each_by_itself(round: Round, found: Iterable[BadBet]) -> tuple[BadBet, ...]:
    """Without those that say only that another wager is not there."""
    lone = {_bad(seat, *fault) for seat in round.seats for fault in _company(round.table, seat)} | {
        _bad(seat, wager, why)
        for seat in round.seats
        for wager, why in _ante_and_odds(round.table, seat)
        if wager not in seat.bets
    }
    return tuple(bad for bad in found if bad not in lone)


def _bad(seat: Seat, wager: Wager, why: str, maximum: Money | None = None) -> BadBet:
    return BadBet(seat.number, wager, f"Seat {seat.number}: {why}", maximum)


def _at_seat(table: Table, seat: Seat) -> Iterator[BadBet]:
    bad = partial(_bad, seat)
    for wager, amount in seat.bets.items():
        least, most = table.limits_for(wager)
        if least is not None and amount < least:
            yield bad(wager, f"The {wager.label} wager of {dollars(amount)} is under the {dollars(least)} minimum.")
        elif most is not None and amount > most:
            why = f"The {wager.label} wager of {dollars(amount)} is over the {dollars(most)} maximum."
            yield bad(wager, why, most)
    main, insurance = seat.bets.get(Wager.MAIN), seat.bets.get(Wager.INSURANCE)
    if main and insurance and insurance * 2 > main:
        why = f"Insurance of {dollars(insurance)} is more than half of the {dollars(main)} wager."
        yield bad(Wager.INSURANCE, why, whole_cents(main / 2))
    for check in (_company, _ante_and_odds, _four_games, _doubles):
        for wager, why in check(table, seat):
            yield bad(wager, why)


def _company(table: Table, seat: Seat) -> Faults:
    bets, base = seat.bets, table.game.base_wager
    if base not in bets:
        yield base, f"There is no {base.label} wager, and every player must make one."
    for wager, needed in ONLY_WITH.items():
        if wager in bets and needed not in bets:
            yield wager, f"{wager.label} may be bet only together with {needed.label}."


def _ante_and_odds(table: Table, seat: Seat) -> Faults:
    ante, odds = seat.bets.get(Wager.ANTE), seat.bets.get(Wager.ODDS, ZERO)
    paytable = table.paytables.get(Wager.ANTE)
    if ante is None or paytable is None:
        return
    if ante != odds:
        yield Wager.ODDS, f"Ante and Odds must be equal, and they are {dollars(ante)} and {dollars(odds)}."
    if ante % ANTE_STEP and is_bet_in_steps(paytable):
        yield Wager.ANTE, f"The Ante on {paytable.id} is bet in $5 steps, and this one is {dollars(ante)}."


def _four_games(table: Table, seat: Seat) -> Faults:
    if not table.game.is_players_edge:
        return
    games = [wager for wager in table.wagers if wager in seat.bets and wager is not Wager.INSURANCE]
    large = [wager for wager in games if seat.bets[wager] > SMALL_GAME]
    per_seat = Ruling.FOUR_GAMES_PER_SEAT
    if len(games) > MOST_GAMES:
        yield games[-1], f"A player may bet on four separate games at most, not {len(games)}. {per_seat}"
    elif len(large) > MOST_LARGE_GAMES:
        yield large[-1], f"A player may bet more than $5 on three games at most, not {len(large)}. {per_seat}"


def _doubles(table: Table, seat: Seat) -> Faults:
    for hand in seat.hands:
        if hand.doubles and (why := posted_against_double(table, hand.cards[: hand.doubles[0].after], len(seat.hands))):
            yield Wager.MAIN, f"{why} The double is settled as placed."
