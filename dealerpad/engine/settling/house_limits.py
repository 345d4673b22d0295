"""What a table's smallest chip and maximum aggregate do to the felt's pays."""

from collections import defaultdict

from dealerpad.engine import washington
from dealerpad.engine.money import ZERO, Money, dollars, to_chip, whole_cents
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.tables import MaxPayout, Per, Rounding, Table
from dealerpad.engine.wagers import SENSORS, SIDE_WAGERS, Wager


def round_to_chips(table: Table, lines: list[Line]) -> list[Line]:
    return lines if table.smallest_chip is None else [_rounded(table, line) for line in lines]


def apply_maximum(table: Table, lines: list[Line]) -> list[Line]:
    posted = table.max_payout
    if posted is None:
        return lines
    return [_limited(table, line, posted, lines) if line.wager in SIDE_WAGERS and line.paid else line for line in lines]


def _limited(table: Table, line: Line, posted: MaxPayout, lines: list[Line]) -> Line:
    as_posted = _capped(table, line, posted, lines)
    if as_posted == line or not washington.governs(table):
        return as_posted
    lawful = washington.aggregate_on(table, line.wager)
    if why := washington.why_posted_gives_way(table, line.wager):
        line = line._replace(reason=f"{line.reason} {why}")
    line = _capped(table, line, lawful, lines) if lawful else line
    rests_on_our_reading = why or table.limits.max is None
    return line.flagged(Ruling.WASHINGTON_AGGREGATE) if rests_on_our_reading and line.net is not None else line


def note_uncapped(table: Table, lines: list[Line]) -> list[Line]:
    """Flag the pays that go past the posted maximum: the main game's, a jackpot's, or several side wagers' together."""
    posted = table.max_payout
    if posted is None:
        return lines

    def pool(line: Line) -> tuple[int | None, Wager | None]:
        return line.seat if posted.per is Per.HAND else None, None if line.wager in SIDE_WAGERS else line.wager

    paid: defaultdict[tuple[int | None, Wager | None], Money] = defaultdict(Money)
    for line in lines:
        paid[pool(line)] += line.paid
    return [
        line.flagged(Ruling.MAXIMUM_AGGREGATE)
        if line.paid and paid[pool(line)] > posted.amount and Ruling.WASHINGTON_AGGREGATE not in line.rulings
        else line
        for line in lines
    ]


def _on_chips(table: Table, amount: Money) -> Money:
    chip = table.smallest_chip
    return amount if chip is None else to_chip(amount, chip, up=table.rounding is Rounding.UP)


def _rounded(table: Table, line: Line) -> Line:
    paid = _on_chips(table, line.paid)
    if line.wager in SENSORS or paid == line.paid:
        return line
    chip = dollars(table.smallest_chip or ZERO)
    words = f"The smallest chip is {chip}, so {dollars(line.paid)} is rounded {table.rounding} to {dollars(paid)}."
    return line._replace(net=paid, reason=f"{line.reason} {words}")


def _capped(table: Table, line: Line, posted: MaxPayout, lines: list[Line]) -> Line:
    most = posted.amount
    rivals = [other for other in lines if other.wager is line.wager] if posted.per is Per.ROUND else [line]
    won = sum((other.paid for other in rivals), ZERO)
    waiting = [other for other in rivals if other.outcome is Outcome.PENDING]
    if waiting and won + sum(_best_case(table, other) for other in waiting) > most:
        return line.held_for(waiting[0].seat, f"the {dollars(most)} maximum per round may have to be shared")
    if won <= most:
        return line
    paid = whole_cents(most * line.paid / won)
    if won == line.paid:
        words = f"The table's maximum is {dollars(most)}, so the pay is {dollars(paid)}."
    else:
        words = (
            f"All seats together win {dollars(won)} on {line.wager.label}, and the maximum per round is "
            f"{dollars(most)}, so this seat's share is {dollars(paid)}."
        )
    return line._replace(net=paid, reason=f"{line.reason} {words}").flagged(Ruling.MAXIMUM_AGGREGATE)


def _best_case(table: Table, line: Line) -> Money:
    paytable = table.paytables[line.wager]
    return _on_chips(table, max((paytable.award(row, line.stake) for row in paytable.rows), default=ZERO))
