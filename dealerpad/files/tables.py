"""A table's document, read and written."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache, partial
from typing import Any

from dealerpad.engine.errors import ImpossibleError, UnreadableError
from dealerpad.engine.games import Game, Jurisdiction
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.remedies import ErrorKind
from dealerpad.engine.table_rules import table_problems
from dealerpad.engine.tables import (
    USUAL_CONTRIBUTION,
    USUAL_REMINDERS,
    USUAL_SENSOR_WAGER,
    DoubleOn,
    JackpotType,
    JackpotWinners,
    Limits,
    MaxPayout,
    Options,
    OverLimit,
    Per,
    Reminders,
    Rounding,
    Sensor,
    Table,
)
from dealerpad.engine.wagers import Wager
from dealerpad.files.approved_paytables import CHARTS, approved
from dealerpad.files.documents import Inline, read_document, write_document
from dealerpad.files.fields import Field, Section
from dealerpad.files.house_paytables import paytable_document, paytable_from
from dealerpad.files.names import Names, keys, one_of
from dealerpad.files.notation import (
    read_count,
    read_game,
    read_money,
    read_name,
    read_number,
    read_odds,
    read_percent,
    read_remedy,
    read_suit,
    read_wager,
    read_yes_or_no,
    write_pay,
)
from dealerpad.files.paytable_library import PaytableLibrary
from dealerpad.files.streams import Source

_TABLE = keys(
    "a key of a table",
    *("name", "game", "decks", "limits", "options", "paytables", "max-payout", "smallest-chip", "rounding"),
    *("jackpot-type", "jackpot-winners", "jackpots", "floor-call", "reminders", "jurisdiction", "house-rules"),
)
_LIMITS = keys("a limit", "min", "max", "side-min", "side-max")
_MAX_PAYOUT = keys("a key of max-payout", "amount", "per")
_SENSOR = keys("a key of a jackpot", "paytable", "wager", "meter", "seed", "suit", "contribution")
_REMINDERS = keys("a reminder", "tax-form", "tax-form-odds", "dispute")
_PER = keys("what a maximum is for", *Per)
_ROUNDING = keys("a way to round", *Rounding)
_TYPES = Names("a type of jackpot", {each.value: each for each in JackpotType} | {"bonus": JackpotType.HOUSE})
_WINNERS = keys("a way to pay several winners", *JackpotWinners)
_JURISDICTIONS = Names(
    "a jurisdiction",
    {each.value: each for each in Jurisdiction} | {"wa": Jurisdiction.WASHINGTON, "nv": Jurisdiction.NEVADA},
)
_HOUSE_RULES = keys("a house rule", "over-limit", *ErrorKind)
_OVER_LIMIT = keys("a way to settle a wager over the limit", *OverLimit)
_DOUBLE_ON: Names[DoubleOn] = keys("what may be doubled", *DoubleOn)


def read_table(text: Source, library: PaytableLibrary | None = None) -> Table:
    """Raises UnreadableError, or ImpossibleError for a table that the approved rules forbid."""
    root = read_document(text, "table")
    table = table_from(root, library or PaytableLibrary())
    root.check(UnreadableError if table is None else ImpossibleError)
    assert table is not None
    return table


def table_from(field: Field, library: PaytableLibrary) -> Table | None:
    """None if any of it is unreadable. What the rules forbid is noted among the field's problems too."""
    before = len(field.problems)
    section = field.section(_TABLE, ["game"])
    game = section.read("game", read_game)
    if game is None:
        return None
    table = _table(section, game, library)
    unread = {problem.place[len(field.place) :][:1] for problem in field.problems[before:]}
    forbidden = table_problems(table)
    if unread:
        # What is missing only because it could not be read must not be reported again as forbidden.
        sound = not unread & {(), ("decks",), ("limits",), ("options",), ("jackpot-type",)}
        forbidden = [problem for problem in forbidden if sound and problem.place[:1] not in unread]
    field.report(field.located(forbidden))
    return None if unread else table


def _table(section: Section, game: Game, library: PaytableLibrary) -> Table:
    limits, reminders = section.section_of("limits", _LIMITS), section.section_of("reminders", _REMINDERS)
    sensors = [_sensor(each, game, library) for each in section.items_of("jackpots")]
    house = section.section_of("house-rules", _HOUSE_RULES)
    return Table(
        game=game,
        decks=section.read("decks", read_count, game.default_decks),
        name=section.read("name", read_name, ""),
        limits=Limits(*(limits.read(key, read_money) for key in _LIMITS.values)),
        options=_options(section, game),
        paytables=_paytables(section, game, library),
        charts=charts_for(game),
        max_payout=_max_payout(section),
        smallest_chip=section.read("smallest-chip", read_money),
        rounding=section.read("rounding", _ROUNDING, Rounding.DOWN),
        jackpot_type=section.read("jackpot-type", _TYPES, JackpotType.PROGRESSIVE),
        jackpot_winners=section.read("jackpot-winners", _WINNERS, JackpotWinners.IN_TURN),
        jackpots=tuple(sensor for sensor in sensors if sensor),
        floor_call=section.read("floor-call", read_money),
        reminders=Reminders(
            reminders.read("tax-form", read_money, USUAL_REMINDERS.tax_form),
            reminders.read("tax-form-odds", _read_to_one, USUAL_REMINDERS.tax_form_odds),
            reminders.read("dispute", read_money, USUAL_REMINDERS.dispute),
        ),
        jurisdiction=section.read("jurisdiction", _JURISDICTIONS),
        over_limit=house.read("over-limit", _OVER_LIMIT, OverLimit.AS_PLACED),
        remedies={what: remedy for what in ErrorKind if (remedy := house.read(what, read_remedy))},
    )


def charts_for(game: Game) -> dict[str, Paytable]:
    """What `Table.charts` holds in this game."""
    return {kind: chart for kind in CHARTS for chart in approved(game, kind)}


def _read_to_one(text: str) -> Decimal:
    if "to" not in text.lower() and ":" not in text:
        return read_number(text)
    odds = read_odds(text)
    return round(odds.wins / odds.per, 4)


@cache
def _option_keys(game: Game) -> Names[str]:
    return keys(f"an option of {game.title}", *map(_key, game.options))


def _key(attribute: str) -> str:
    return attribute.replace("_", "-")


def read_option(game: Game, name: str, text: str) -> dict[str, Any]:
    """One option, as a keyword argument for Options."""
    key = _option_keys(game)(name)
    readers: dict[str, Callable[[str], object]] = {"blackjack-pays": read_odds, "double-on": _read_double_on}
    return {key.replace("-", "_"): readers.get(key, read_yes_or_no)(text)}


def _read_double_on(text: str) -> DoubleOn:
    """As a sign has it: "9 to 11", "10 or 11"."""
    return _DOUBLE_ON(re.sub(r"(?i)(?<=\d) *(to|or|and|\N{EN DASH}) *(?=\d)", "-", text))


def _options(table: Section, game: Game) -> Options:
    chosen: dict[str, Any] = {}
    for key, field in table.section_of("options", _option_keys(game)).items():
        chosen |= field.read(partial(read_option, game, key)) or {}
    return Options(**chosen)


def _max_payout(table: Section) -> MaxPayout | None:
    if "max-payout" in table and table["max-payout"].node.text:
        section = Section(amount=table["max-payout"])
    else:
        section = table.section_of("max-payout", _MAX_PAYOUT, ["amount"])
    amount, per = section.read("amount", read_money), section.read("per", _PER, Per.HAND)
    return MaxPayout(amount, per) if amount else None


def _paytables(table: Section, game: Game, library: PaytableLibrary) -> dict[Wager, Paytable]:
    found = {}
    for wager, field in table.entries_of("paytables", read_wager).items():
        if wager not in game.wagers:
            field.fault(f"{game.title} takes no paytable for {wager.label}, only for {one_of(game.wagers)}.")
        elif paytable := _paytable(field, game, [wager.kind], library):
            found[wager] = paytable
    return found


def _paytable(field: Field, game: Game, kinds: Sequence[str], library: PaytableLibrary) -> Paytable | None:
    if field.node.pairs is not None:
        return paytable_from(field, game)
    if field.node.is_blank:
        field.fault("Name its paytable, or leave the wager out.")
        return None
    return field.read(partial(library.paytable, game, kinds=kinds))


def _sensor(field: Field, game: Game, library: PaytableLibrary) -> Sensor | None:
    if not game.jackpots:
        field.fault(f"{game.title} has no jackpots.")
        return None
    section = field.section(_SENSOR, ["paytable", "meter"])
    paytable = _paytable(section["paytable"], game, game.jackpots, library) if "paytable" in section else None
    meter, wager = section.read("meter", read_money), section.read("wager", read_money, USUAL_SENSOR_WAGER)
    seed, suit = section.read("seed", partial(read_money, allow_zero=True)), section.read("suit", read_suit)
    contribution = section.read("contribution", read_percent, USUAL_CONTRIBUTION)
    return Sensor(paytable, meter, wager, seed, suit, contribution) if paytable and meter else None


def write_table(table: Table) -> str:
    """House paytables are written in place, so that the one file is all that another computer needs."""
    return write_document(table_document(table))


def table_document(table: Table) -> dict[str, object]:
    maximum, progressive = table.max_payout, table.jackpot_type is JackpotType.PROGRESSIVE
    over_limit = {} if table.over_limit is OverLimit.AS_PLACED else {"over-limit": table.over_limit}
    return {
        "name": table.name or None,
        "game": table.game.key,
        "decks": table.decks,
        "limits": _changes(table.limits),
        "options": _changes(table.options),
        "paytables": {wager: _written_paytable(each) for wager, each in table.paytables.items()} or None,
        "max-payout": maximum and Inline(amount=maximum.amount, per=maximum.per),
        "smallest-chip": table.smallest_chip,
        "rounding": None if table.rounding is Rounding.DOWN else table.rounding,
        "jackpot-type": None if progressive and not table.jackpots else table.jackpot_type,
        "jackpot-winners": None if table.jackpot_winners is JackpotWinners.IN_TURN else table.jackpot_winners,
        "jackpots": [_written_sensor(sensor) for sensor in table.jackpots] or None,
        "floor-call": table.floor_call,
        "reminders": _changes(table.reminders),
        "jurisdiction": table.jurisdiction,
        "house-rules": Inline(over_limit | {what.value: remedy for what, remedy in table.remedies.items()}) or None,
    }


def _changes(settings: Limits | Options | Reminders) -> Inline | None:
    """The settings that differ from their defaults."""
    usual = settings._field_defaults
    return Inline({_key(name): value for name, value in settings._asdict().items() if value != usual[name]}) or None


def _written_paytable(paytable: Paytable) -> object:
    return paytable_document(paytable) if paytable.is_house else paytable.id


def _written_sensor(sensor: Sensor) -> dict[str, object]:
    written = {
        "paytable": _written_paytable(sensor.paytable),
        "wager": sensor.wager,
        "meter": sensor.meter,
        "seed": sensor.seed,
        "suit": sensor.suit and sensor.suit.word,
        "contribution": None if sensor.contribution == USUAL_CONTRIBUTION else write_pay(sensor.contribution),
    }
    return written if sensor.paytable.is_house else Inline(written)
