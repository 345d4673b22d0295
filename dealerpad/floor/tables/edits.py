"""Changes to a table, and what the engine says against each. No rule is decided here."""

from dataclasses import replace
from typing import Any

from dealerpad.engine.errors import Place, Problem
from dealerpad.engine.games import Game
from dealerpad.engine.money import Money
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.remedies import ErrorKind, Remedy
from dealerpad.engine.table_rules import deck_counts, misfit, table_problems
from dealerpad.engine.tables import Sensor, Table, paytables_of
from dealerpad.engine.wagers import MAIN_GAME, ONLY_WITH, SENSORS, Wager
from dealerpad.files.library import Library
from dealerpad.files.tables import charts_for

UNSET_METER = Money("0.01")  # a sensor must hold some meter while its own is still to be typed


def bare_table(game: Game, like: Table, library: Library) -> Table:
    """A table of this game with no side wagers, and the name, limits, house amounts and house rules of another."""
    table = Table(game, game.default_decks, like.name, like.limits, charts=charts_for(game))
    table = replace(table, max_payout=like.max_payout, smallest_chip=like.smallest_chip, rounding=like.rounding)
    for wager in (wager for wager in game.wagers if wager in MAIN_GAME):
        table = with_paytable(table, wager, (fitting(table, wager, library) or offered(table, wager, library))[0])
    remedies = {what: remedy for what, remedy in like.remedies.items() if what.happens_in(poker=game.is_poker)}
    table = replace(table, jurisdiction=like.jurisdiction, over_limit=like.over_limit, remedies=remedies)
    return replace(table, floor_call=like.floor_call, reminders=like.reminders)


def in_use(table: Table) -> dict[Wager, Paytable]:
    """The paytable of each felt wager and sensor, in the order of the felt."""
    return {wager: each for wager, each in paytables_of(table).items() if wager not in (Wager.MAIN, Wager.SUPER_BONUS)}


def offered(table: Table, wager: Wager, library: Library) -> list[Paytable]:
    """Every paytable of the wager's kind. A table may hold a house paytable that the library no longer has."""
    kinds = table.game.jackpots if wager in SENSORS else (wager.kind,)
    listed = [paytable for kind in kinds for paytable in library.paytables(table.game, kind)]
    own = in_use(table).get(wager)
    return listed if own is None or own in listed else [*listed, own]


def fitting(table: Table, wager: Wager, library: Library) -> list[Paytable]:
    return [paytable for paytable in offered(table, wager, library) if not objection(table, wager, paytable)]


def objection(table: Table, wager: Wager, paytable: Paytable) -> str:
    """Why the wager cannot take this paytable here, or "" if it can."""
    if wager in SENSORS:
        return misfit(table, paytable)
    return problem_at(with_paytable(table, wager, paytable), place_of(wager))


def why_barred(table: Table, wager: Wager, library: Library) -> str:
    """Why the table cannot offer this felt wager with any paytable, or "" if it can."""
    if fitting(table, wager, library):
        return ""
    paytables = offered(table, wager, library)
    decks = sorted({decks for paytable in paytables for decks in paytable.decks})
    if table.decks in decks:
        return objection(table, wager, next(each for each in paytables if table.decks in each.decks))
    return f"{wager.label} is approved for {deck_counts(decks)}, and this table has {table.decks}."


def why_no_sensor(table: Table, library: Library) -> str:
    """Why the table cannot take one more sensor of any kind, or "" if it can."""
    if not table.game.jackpots:
        return f"{table.game.title} has no jackpots."
    if why := problem_at(replace(table, jackpots=(*table.jackpots, *table.jackpots[:1])), ("jackpots",)):
        return why
    fits = fitting(table, SENSORS[len(table.jackpots)], library)
    return "" if fits else f"No jackpot of {table.game.name} is approved for this number of decks."


def problem_at(table: Table, place: Place) -> str:
    return next((problem.message for problem in table_problems(table) if problem.place == place), "")


def new_problems(before: Table, after: Table) -> list[Problem]:
    known = {problem.place for problem in table_problems(before)}
    return [problem for problem in table_problems(after) if problem.place not in known]


def place_of(wager: Wager) -> Place:
    """Where the engine reports a fault in this wager's paytable."""
    return ("jackpots", SENSORS.index(wager) + 1, "paytable") if wager in SENSORS else ("paytables", wager.value)


def option_place(name: str) -> Place:
    return ("options", name.replace("_", "-"))


def with_paytable(table: Table, wager: Wager, paytable: Paytable) -> Table:
    if wager in table.sensors:
        return with_sensor(table, wager, paytable=paytable)
    if wager in SENSORS:
        return replace(table, jackpots=(*table.jackpots, Sensor(paytable, UNSET_METER)))
    paytables = {**table.paytables, wager: paytable}
    return replace(table, paytables={each: paytables[each] for each in table.game.wagers if each in paytables})


def with_sensor(table: Table, sensor: Wager, /, **changes: Any) -> Table:
    return replace(table, jackpots=tuple({**table.sensors, sensor: table.sensors[sensor]._replace(**changes)}.values()))


def with_option(table: Table, name: str, value: Any) -> Table:
    return replace(table, options=table.options._replace(**{name: value}))


def remedies_with(table: Table, what: ErrorKind, remedy: Remedy | None) -> dict[ErrorKind, Remedy]:
    """The house's remedies, with this one set or taken out."""
    chosen = {**table.remedies, what: remedy}
    return {each: own for each in ErrorKind if (own := chosen.get(each))}


def without(table: Table, *wagers: Wager) -> Table:
    return replace(
        table,
        paytables={wager: paytable for wager, paytable in table.paytables.items() if wager not in wagers},
        jackpots=tuple(sensor for wager, sensor in table.sensors.items() if wager not in wagers),
    )


def dependents(table: Table, wager: Wager) -> list[Wager]:
    """The wagers here that are offered only beside this one."""
    return [each for each in table.paytables if ONLY_WITH.get(each) is wager]
