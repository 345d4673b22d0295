"""A progressive meter moves all day, so a share of it is in dollars only once the sign has been read."""

from collections.abc import Callable, Collection
from dataclasses import replace

from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.pays import Percent
from dealerpad.engine.results import Line, Outcome, Settlement
from dealerpad.engine.rounds import Round
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settle import settle
from dealerpad.engine.tables import JackpotType, Table
from dealerpad.engine.wagers import Wager

METER_QUESTION = "What does the sign show?"
_ABOUT_THE_AMOUNT = (Ruling.HIGHER_HAND, Ruling.MAXIMUM_AGGREGATE)


def progressives(table: Table) -> frozenset[Wager]:
    """The sensors whose stored meter is only a sample. A house jackpot's posted prize is the table's own."""
    return frozenset(table.sensors if table.jackpot_type is JackpotType.PROGRESSIVE else ())


def with_figures(round: Round, wagers: Collection[Wager], meter: Money | None, seed: Money | None) -> Round:
    """The round with another meter or seed on these sensors. None leaves that figure as it is."""
    if not wagers:
        return round
    jackpots = tuple(
        sensor._replace(meter=sensor.meter if meter is None else meter, seed=sensor.seed if seed is None else seed)
        if wager in wagers
        else sensor
        for wager, sensor in round.table.sensors.items()
    )
    return replace(round, table=replace(round.table, jackpots=jackpots))


def without_meters(round: Round, unread: Collection[Wager]) -> Round:
    """With nothing on those meters, so that no ruling or likely mistake can rest on a sample."""
    return with_figures(round, unread, ZERO, ZERO)


def without_meter(line: Line) -> Line:
    """A share of the meter, made pending with its row and its pay. Any other line comes back as it is."""
    if line.outcome is not Outcome.WIN or not isinstance(line.pay, Percent):
        return line
    return _held(line, METER_QUESTION)


def waits_for_meter(line: Line) -> bool:
    return line.reason.endswith(METER_QUESTION)


def settle_as_read(round: Round, unread: Collection[Wager], unseeded: Collection[Wager] = ()) -> Settlement:
    """Leaves undecided whatever rests on an `unread` meter, or on the seed of an `unseeded` one.

    An unseeded sensor comes with its seed at its meter, the most that the seed can be.
    """
    round = without_meters(round, unread)
    settlement = settle(round)
    meters = {wager: meter for wager, meter in settlement.meters.items() if wager not in unread}
    if unseeded:
        lowest = settle(with_figures(round, unseeded, None, ZERO))
        nets = {(line.seat, line.wager): line.net for line in lowest.lines if line.wager in unseeded}
        meters = {wager: meter for wager, meter in meters.items() if meter == lowest.meters[wager]}
        why = "Another seat is paid first, and what that leaves depends on the seed, which must be corrected."
        settlement = _each(
            settlement,
            lambda line: line if nets.get((line.seat, line.wager), line.net) == line.net else _held(line, why),
        )
    if unread:
        settlement = _each(settlement, lambda line: without_meter(line) if line.wager in unread else line)
    return replace(settlement, meters=meters)


def _held(line: Line, why: str) -> Line:
    share = f"pays {line.pay} of the"
    hand, _, figures = line.reason.rpartition(share)
    split = figures.partition(" meter")[2].partition(".")[0]
    rulings = tuple(ruling for ruling in line.rulings if ruling not in _ABOUT_THE_AMOUNT)
    return line._replace(
        outcome=Outcome.PENDING, net=None, reason=f"{hand}{share} meter{split}. {why}", rulings=rulings
    )


def _each(settlement: Settlement, change: Callable[[Line], Line]) -> Settlement:
    seats = tuple(replace(seat, lines=tuple(map(change, seat.lines))) for seat in settlement.seats)
    return replace(settlement, seats=seats)
