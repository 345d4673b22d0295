"""What one seat's jackpot means for the others: the meter that they share, and envy."""

from collections.abc import Iterator
from itertools import groupby

from dealerpad.engine import washington
from dealerpad.engine.money import ZERO, Money, dollars, whole_cents
from dealerpad.engine.pays import Dollars, Percent
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Round
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.settling.bet import Bet
from dealerpad.engine.settling.side_wagers import as_dealt, jackpot_words
from dealerpad.engine.tables import JackpotWinners, Sensor
from dealerpad.engine.wagers import KINDS, Wager

Winners = tuple[Percent, list[Line]]  # the seats that split one award


def pay_from_meters(round: Round, lines: list[Line]) -> tuple[list[Line], dict[Wager, Money]]:
    """The lines with each percentage paid from the meter as it then stands, and the meters after."""
    meters = {}
    for wager, sensor in round.table.sensors.items():
        played = [line for line in lines if line.wager is wager]
        paid, meters[wager] = _pay_winners(round, sensor, played)
        if washington.pays_each_winner_whole(round.table):
            paid, meters[wager] = _whole_prizes(played, paid, meters[wager] < sensor.meter), sensor.meter
        if paid:
            lines = [paid.get(line.seat, line) if line.wager is wager else line for line in lines]
    return lines, meters


def envy(round: Round, lines: list[Line]) -> list[Line]:
    return [line for wager, sensor in round.table.sensors.items() for line in _envy(wager, sensor, lines)]


def _pay_winners(round: Round, sensor: Sensor, played: list[Line]) -> tuple[dict[int, Line], Money]:
    share = round.table.jackpot_winners is JackpotWinners.SHARE
    turns = _turns(played, share)
    several = sum(len(winners) for _, winners in turns) > 1
    waiting = max((line.seat for line in played if line.outcome is Outcome.PENDING), default=0)
    meter = sensor.meter
    paid: dict[int, Line] = {}
    for percent, winners in turns:
        if waiting and (share or waiting > winners[0].seat):
            paid |= {line.seat: line.held_for(waiting, "it could hit the same meter") for line in winners}
            continue
        award = percent.of(meter)
        for line in winners if several else ():
            ruling = Ruling.WINNERS_SHARE if share else Ruling.WINNERS_IN_TURN
            paid[line.seat] = _repaid(round, sensor, line, meter, award, len(winners)).flagged(ruling)
        meter = max(meter - award, sensor.floor)
    return paid, meter


def _whole_prizes(played: list[Line], otherwise: dict[int, Line], would_fall: bool) -> dict[int, Line]:
    """Each percentage stays as if its seat alone had hit, and says why wherever the table's setting differs."""
    words = f"Under {washington.JACKPOT_RULE} each winner gets the posted prize whole, and the prize does not fall."
    return {
        line.seat: line._replace(reason=f"{line.reason} {words}")
        for line in played
        if isinstance(line.pay, Percent) and (would_fall or otherwise.get(line.seat, line).net != line.net)
    }


def _turns(played: list[Line], share: bool) -> list[Winners]:
    hits = [(line.pay, line) for line in played if isinstance(line.pay, Percent)]
    if not share:
        return [(percent, [line]) for percent, line in sorted(hits, key=lambda hit: -hit[1].seat)]
    smaller_first = groupby(sorted(hits, key=lambda hit: hit[0].share), key=lambda hit: hit[0])
    return [(percent, [line for _, line in group]) for percent, group in smaller_first]


def _repaid(round: Round, sensor: Sensor, line: Line, meter: Money, award: Money, ways: int) -> Line:
    """A line that was figured as if its seat alone had hit, figured again in its turn."""
    own = whole_cents(award / ways)
    alone = jackpot_words(line.pay, line.stake, sensor.meter, line.paid)
    now = jackpot_words(line.pay, line.stake, meter, own, f", split {ways} ways" if ways > 1 else "")
    line = line._replace(net=own - line.stake, reason=line.reason.removesuffix(alone) + now)
    return line.flagged(Ruling.HIGHER_HAND) if own < _best_fixed_award(round, sensor, line) else line


def _best_fixed_award(round: Round, sensor: Sensor, line: Line) -> Money:
    paytable = sensor.paytable
    seat = next(seat for seat in round.seats if seat.number == line.seat)
    kind = KINDS[paytable.kind]
    rows = paytable.rows_met(kind.read(as_dealt(round, seat, kind.needs, sensor)).events)
    return max((paytable.award(row, line.stake) for row in rows if isinstance(row.pay, Dollars)), default=ZERO)


def _envy(wager: Wager, sensor: Sensor, lines: list[Line]) -> Iterator[Line]:
    paytable = sensor.paytable
    played = [line for line in lines if line.wager is wager]
    for winner in played:
        row = paytable.row(winner.event) if winner.event else None
        if row is None or not row.envy:
            continue
        amount = paytable.envy(row, sensor.wager)
        times = "" if sensor.wager == 1 else f" ({dollars(row.envy)} for each $1 of the {dollars(sensor.wager)} wager)"
        reason = f"Seat {winner.seat} hit {row.event} on {wager.label}: each other seat on that sensor gets "
        reason += f"{dollars(amount)} envy{times}."
        for other in played:
            if other is not winner:
                bet = Bet(other.seat, Wager.ENVY, ZERO, paytable.source, paytable)
                yield bet.line(Outcome.WIN, amount, reason, row.event, Dollars(row.envy))
