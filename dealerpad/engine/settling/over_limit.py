"""A wager over its maximum: settled as placed, or only to the limit. Either way the warning gives the other amount."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from dealerpad.engine.money import ZERO, Money, dollars, whole_cents
from dealerpad.engine.results import BadBet, Line
from dealerpad.engine.rounds import Round
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.tables import OverLimit
from dealerpad.engine.wagers import Wager

Cuts = dict[tuple[int, Wager], Money]  # what each wager counts for, by seat
LinesOf = Callable[[Round], list[Line]]


def to_the_limit(round: Round, found: Iterable[BadBet]) -> Round:
    """The round that this house settles."""
    if round.table.over_limit is OverLimit.AS_PLACED:
        return round
    return _with_cuts(round, _all_cuts(round, found))


def with_limit_words(round: Round, found: Iterable[BadBet], lines: list[Line]) -> list[Line]:
    """`round` is as it was placed."""
    if round.table.over_limit is OverLimit.AS_PLACED:
        over = {place for bad in found for place in _cuts(round, bad)}
        return [line.flagged(Ruling.OVER_MAXIMUM) if line.net and line[:2] in over else line for line in lines]
    cuts = _all_cuts(round, found)
    return [_cut(round, line, cuts[line[:2]]) if line[:2] in cuts and line.net is not None else line for line in lines]


def with_other_amount(round: Round, bad: BadBet, lines_of: LinesOf) -> BadBet:
    cuts = _cuts(round, bad)
    if not cuts:
        return bad
    if round.table.over_limit is OverLimit.AS_PLACED:
        policy, other, lines = "It is settled as placed.", "At the maximum", lines_of(_with_cuts(round, cuts))
    else:
        policy, other, lines = "This house pays and takes only to the limit.", "As placed", lines_of(round)
    amounts = []
    for place in cuts:
        nets = [line.net for line in lines if line[:2] == place]
        if None not in nets and (net := sum(filter(None, nets), ZERO)):
            subject = "it" if len(cuts) == 1 else f"the {place[1].label}"
            amounts.append(f"{subject} would {'win' if net > 0 else 'lose'} {dollars(abs(net))}")
    return bad._replace(message=f"{bad.message} {policy}" + f" {other} {' and '.join(amounts)}." * bool(amounts))


def _cuts(round: Round, bad: BadBet) -> Cuts:
    """The Odds must equal the Ante, so it goes along."""
    seat, most = round.seat(bad.seat), bad.maximum
    if seat is None or most is None:
        return {}
    wagers = (Wager.ANTE, Wager.ODDS) if bad.wager is Wager.ANTE else (bad.wager,)
    return {(bad.seat, wager): most for wager in wagers if seat.bets.get(wager, ZERO) > most}


def _all_cuts(round: Round, found: Iterable[BadBet]) -> Cuts:
    """Insurance covers only as much of a main wager as counts."""
    cuts = {place: most for bad in found for place, most in _cuts(round, bad).items()}
    for seat in round.seats:
        main = cuts.get((seat.number, Wager.MAIN))
        if main and seat.bets.get(Wager.INSURANCE, ZERO) * 2 > main:
            cuts[seat.number, Wager.INSURANCE] = whole_cents(main / 2)
    return cuts


def _with_cuts(round: Round, cuts: Cuts) -> Round:
    seats = (
        replace(seat, bets={wager: cuts.get((seat.number, wager), stake) for wager, stake in seat.bets.items()})
        for seat in round.seats
    )
    return replace(round, seats=tuple(seats))


def _cut(round: Round, line: Line, most: Money) -> Line:
    seat = round.seat(line.seat)
    assert seat is not None
    placed = seat.bets[line.wager]
    words = f"The {dollars(placed)} wager counts as {dollars(most)}, and {dollars(placed - most)} goes back."
    return line._replace(reason=f"{words} {line.reason}").flagged(Ruling.TO_THE_LIMIT)
