"""The settings of a table that its jurisdiction forbids. They are warned of and never refused, so the table opens."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from dealerpad.engine import washington
from dealerpad.engine.errors import Place
from dealerpad.engine.games import RIDE_FREE_NV, RIDE_FREE_WA, Jurisdiction
from dealerpad.engine.money import dollars
from dealerpad.engine.tables import JackpotWinners, Table
from dealerpad.engine.washington import AGGREGATE_ODDS, AGGREGATE_RULE, JACKPOT_RULE

_GAMES_RULE = "WAC 230-15-035"
_FIXED_PRIZE = f"{JACKPOT_RULE}(1)(b) makes a house jackpot a fixed prize, awarded to each winner"


class Mend(NamedTuple):
    """The lawful value of a setting."""

    label: str
    value: object


class LawFinding(NamedTuple):
    place: Place  # a key of the table's own document
    message: str
    is_unlawful: bool = True  # otherwise it is only worth knowing
    mend: Mend | None = None


def law_findings(table: Table) -> list[LawFinding]:
    if washington.governs(table):
        return [_headed(each, "Unlawful in a Washington card room: ") for each in _in_washington(table)]
    if not washington.may_govern(table):
        return []
    found = _in_washington(replace(table, jurisdiction=Jurisdiction.WASHINGTON))
    heading = "No jurisdiction is set. This would be unlawful in a Washington card room: "
    return [_headed(each, heading)._replace(is_unlawful=False) for each in found]


def _headed(finding: LawFinding, heading: str) -> LawFinding:
    return finding._replace(message=heading * finding.is_unlawful + finding.message)


def _in_washington(table: Table) -> Iterator[LawFinding]:
    if table.game is RIDE_FREE_NV:
        message = (
            f"{_GAMES_RULE} allows only a game that the state has authorized, and these are Nevada's rules. "
            f"Washington's own differ ({RIDE_FREE_WA.approval})."
        )
        yield LawFinding(("game",), message, mend=Mend(f"Change to {RIDE_FREE_WA.title}", RIDE_FREE_WA))
    yield from _aggregate(table)
    if table.jackpots and washington.pays_each_winner_whole(table):
        yield from _house_jackpots(table)


def _aggregate(table: Table) -> Iterator[LawFinding]:
    posted, lawful, place = table.max_payout, washington.aggregate_in_force(table), ("max-payout",)
    if posted is None:
        return
    uncapped = ", ".join(
        f"{wager.label} ({washington.top_odds(table.paytables[wager])})" for wager in washington.left_uncapped(table)
    )
    too_short = f"{AGGREGATE_RULE}(3) allows no aggregate on a wager whose top odds are under {AGGREGATE_ODDS} to 1"
    if lawful is None:
        if uncapped:
            message = f"{too_short}, and that is every side wager here: {uncapped}."
            yield LawFinding(place, message, mend=Mend("Remove the aggregate", None))
        return
    if table.limits.max is None:
        message = (
            f"In a Washington card room {AGGREGATE_RULE}(3) wants an aggregate of at least {AGGREGATE_ODDS} times the "
            "maximum wager. Set the table maximum to have it checked."
        )
        yield LawFinding(place, message, is_unlawful=False)
    elif lawful != posted:
        message = (
            f"{AGGREGATE_RULE}(3) requires an aggregate of at least {dollars(lawful.amount)}, which is "
            f"{AGGREGATE_ODDS} times the {dollars(table.limits.max)} maximum wager."
        )
        yield LawFinding(place, message, mend=Mend(f"Raise it to {dollars(lawful.amount)}", lawful))
    if uncapped:
        message = f"In a Washington card room the aggregate does not cover {uncapped}: {too_short}."
        yield LawFinding(place, message, is_unlawful=False)


def _house_jackpots(table: Table) -> Iterator[LawFinding]:
    if table.jackpot_winners is JackpotWinners.SHARE:
        mend = Mend("Pay each winner whole", JackpotWinners.IN_TURN)
        yield LawFinding(("jackpot-winners",), f"{_FIXED_PRIZE}, so winners may not share it.", mend=mend)
    for number, (wager, sensor) in enumerate(table.sensors.items(), 1):
        if sensor.floor < sensor.meter:
            message = (
                f"{_FIXED_PRIZE}, so {wager.label} may not fall from {dollars(sensor.meter)} to a seed of "
                f"{dollars(sensor.floor)}."
            )
            yield LawFinding(("jackpots", number, "seed"), message, mend=Mend("Clear the seed", None))
