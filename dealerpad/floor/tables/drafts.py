"""Work that is not saved yet: a table, or a house paytable, as it stands in its editor."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from dealerpad.engine.errors import DealerPadError, Place
from dealerpad.engine.money import plain
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.files.approved_paytables import find_approved
from dealerpad.files.house_paytables import house_paytable, row_fault
from dealerpad.files.names import quoted
from dealerpad.files.notation import read_money, read_pay
from dealerpad.floor.tables import edits


def key_of(place: Place) -> str:
    """The name of the setting at one of the engine's places: "jackpots/1/meter"."""
    return "/".join(map(str, place))


def value_at(whole: Any, key: str) -> Any:
    """A key is also the way to its setting from the table."""
    for step in key.split("/"):
        whole = whole[int(step) - 1] if step.isdigit() else getattr(whole, step.replace("-", "_"))
    return whole


def _with_value(whole: Any, key: str, value: object) -> Any:
    step, _, rest = key.partition("/")
    part = _with_value(value_at(whole, step), rest, value) if rest else value
    if step.isdigit():
        return (*whole[: int(step) - 1], part, *whole[int(step) :])
    change: dict[str, Any] = {step.replace("-", "_"): part}
    return replace(whole, **change) if isinstance(whole, Table) else whole._replace(**change)


class TableDraft(NamedTuple):
    table: Table  # the rules may forbid it as it stands
    start: Table  # what the editor opened with
    key: str = ""  # of the saved table that it will replace
    typed: Mapping[str, str] = {}  # text that cannot be read, by its setting's key

    @property
    def is_changed(self) -> bool:
        return self.table != self.start or bool(self.typed)

    def setting(self, key: str, value: object) -> "TableDraft":
        typed = {each: text for each, text in self.typed.items() if each != key}
        return self._replace(table=_with_value(self.table, key, value), typed=typed)

    def typing(self, key: str, text: str) -> "TableDraft":
        return self._replace(typed={**self.typed, key: text})

    def with_paytable(self, wager: Wager, paytable: Paytable) -> "TableDraft":
        """A new sensor's meter starts empty, so that no made-up amount is ever saved."""
        draft = self._replace(table=edits.with_paytable(self.table, wager, paytable))
        is_new_sensor = wager in SENSORS and wager not in self.table.sensors
        return draft.typing(f"jackpots/{len(draft.table.jackpots)}/meter", "") if is_new_sensor else draft

    def without(self, *wagers: Wager) -> "TableDraft":
        """What was typed for a sensor goes with it, or moves up with it."""
        kept = [number for number, wager in enumerate(self.table.sensors, 1) if wager not in wagers]
        typed = {key: text for key, text in self.typed.items() if not key.startswith("jackpots/")}
        for new, old in enumerate(kept, 1):
            own = ((key, text) for key, text in self.typed.items() if key.startswith(f"jackpots/{old}/"))
            typed |= {key.replace(str(old), str(new), 1): text for key, text in own}
        return self._replace(table=edits.without(self.table, *wagers), typed=typed)


class TypedRow(NamedTuple):
    pays: str
    envy: str = ""
    kept: bool = True


def typed_rows(paytable: Paytable) -> dict[str, TypedRow]:
    """Each row of the approved paytable behind this one. A dropped row keeps its approved pay, to come back with."""
    rows = {}
    for approved in approved_base(paytable).rows:
        own = paytable.row(approved.event)
        row = own or approved
        rows[row.event] = TypedRow(str(row.pay), plain(row.envy) if row.envy else "", kept=own is not None)
    return rows


def approved_base(paytable: Paytable) -> Paytable:
    return find_approved(paytable.game, paytable.based_on or paytable.id) or paytable


class RowProblem(NamedTuple):
    event: str
    message: str
    in_envy: bool = False


class PaytableDraft(NamedTuple):
    start: Paytable  # the paytable being changed, or the unchanged copy under its suggested name
    name: str
    rows: Mapping[str, TypedRow]  # by event
    is_new: bool = True
    wager: Wager | None = None  # of the table in the editor, which takes this paytable once it is saved

    @property
    def is_changed(self) -> bool:
        return self.name != self.start.id or self.rows != typed_rows(self.start)

    def read(self) -> tuple[Paytable, list[RowProblem]]:
        """The paytable with the rows that can be read, and what is wrong with the others."""
        read = [self._row(event, typed) for event, typed in self.rows.items() if typed.kept]
        rows = [row for row in read if isinstance(row, Row)]
        return house_paytable(self.start, self.name, rows), [each for each in read if isinstance(each, RowProblem)]

    def _row(self, event: str, typed: TypedRow) -> Row | RowProblem:
        if not typed.pays.strip():
            return RowProblem(event, f"Type what {quoted(event)} pays, or clear its box to drop the row.")
        try:
            row = Row(event, read_pay(typed.pays, jackpot=self.start.is_jackpot))
        except DealerPadError as error:
            return RowProblem(event, f"{event}: {error}")
        try:
            row = row._replace(envy=read_money(typed.envy.strip() or "0", allow_zero=True))
        except DealerPadError as error:
            return RowProblem(event, f"{event}, envy: {error}", in_envy=True)
        fault = row_fault(approved_base(self.start), row)
        return RowProblem(event, f"{event}: {fault}") if fault else row
