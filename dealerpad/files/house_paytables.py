"""A house's own paytable: an approved one with pays changed or rows dropped."""

from collections.abc import Iterable
from dataclasses import replace

from dealerpad.engine.errors import UnreadableError
from dealerpad.engine.games import Game
from dealerpad.engine.pays import Dollars, Odds, Percent, Push
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.files.approved_paytables import CHARTS, approved, find_approved, is_approved_name, kinds_of, read_row
from dealerpad.files.documents import Inline, read_document, write_document
from dealerpad.files.fields import Field
from dealerpad.files.names import fold, keys, quoted, unknown
from dealerpad.files.notation import read_game, read_name, write_pay
from dealerpad.files.streams import Source

_HEADINGS = ("Main game", "Procedure")  # records list skills under these and under paytables' ids
_PAYTABLE = keys("a key of a house paytable", "id", "game", "based-on", "rows")
_ROW = keys("a key of a row", "pays", "envy")


def house_paytable(base: Paytable, name: str, rows: Iterable[Row]) -> Paytable:
    """The house's copy of a paytable, with these rows in the approved order. It equals what a file reads back."""
    base = _base(base.game, base.based_on or base.id)
    own = {row.event: row for row in rows}
    # A ruling on a printed figure says nothing about a figure that the house chose.
    kept = (
        own[row.event]._replace(ruling=row.ruling if own[row.event].pay == row.pay else None)
        for row in base.rows
        if row.event in own
    )
    source = f"House paytable, based on {base.id} ({base.source})"
    return replace(base, id=name, rows=tuple(kept), source=source, aliases=(), misprint="", based_on=base.id)


def read_paytable(source: Source) -> Paytable:
    root = read_document(source, "paytable")
    paytable = paytable_from(root)
    root.check()
    assert paytable is not None
    return paytable


def paytable_from(field: Field, table_game: Game | None = None) -> Paytable | None:
    """None once a fault has been noted. In a table, the game may be left out."""
    before = len(field.problems)
    section = field.section(_PAYTABLE, ["id", "based-on", "rows", *([] if table_game else ["game"])])
    name, game = section.read("id", read_house_id), section.read("game", read_game) or table_game
    if game and table_game and game is not table_game:
        section["game"].fault(f"This paytable is for {game.title}, and the table is {table_game.title}.")
    base = section.read("based-on", lambda text: _base(game, text)) if game else None
    rows = _rows(section["rows"], base) if base and "rows" in section else []
    return house_paytable(base, name, rows) if base and name and len(field.problems) == before else None


def read_house_id(text: str) -> str:
    name = read_name(text)
    if not any(letter.isalnum() for letter in name):
        raise UnreadableError("A house paytable needs a name, with a letter or a digit in it.")
    if fold(name) in map(fold, _HEADINGS):
        raise UnreadableError(f"{quoted(name)} is a heading in trainees' records. Give the paytable another name.")
    if is_approved_name(name):
        raise UnreadableError(f"{quoted(name)} is an approved paytable's id. A house paytable needs a name of its own.")
    return name


def row_fault(base: Paytable, row: Row) -> str:
    """Why a copy of this paytable cannot have this row, or "" if it can."""
    if base.is_jackpot and isinstance(row.pay, Odds | Push):
        return f"A jackpot pays dollars or a share of the meter, such as $200 or 10%, not {row.pay}."
    if not base.is_jackpot and isinstance(row.pay, Percent):
        return f"Only a jackpot has a meter to pay {row.pay} of."
    if row.envy and not base.is_jackpot and not any(each.envy for each in base.rows):
        return f"{base.id} pays no envy, so a copy of it cannot."
    return ""


def _base(game: Game, name: str) -> Paytable:
    base = find_approved(game, name)
    if base is None:
        ids = [paytable.id for kind in kinds_of(game) for paytable in approved(game, kind)]
        raise UnreadableError(unknown(name, f"an approved paytable of {game.title}", ids))
    if base.kind in CHARTS:
        raise UnreadableError(f"{base.title} is part of the game's rules, so a house cannot change it.")
    return base


def _rows(field: Field, base: Paytable) -> list[Row]:
    if field.node.pairs == []:
        field.fault("A paytable needs at least one row.")
    rows = []
    for event, each in field.entries(keys(f"a row of {base.id}", *(row.event for row in base.rows))).items():
        if row := read_row(event, each, jackpot=base.is_jackpot, known=_ROW):
            rows.append(row)
            if fault := row_fault(base, row):
                each.fault(fault)
    return rows


def write_paytable(paytable: Paytable) -> str:
    return write_document(paytable_document(paytable))


def paytable_document(paytable: Paytable) -> dict[str, object]:
    rows = {row.event: _written_row(row) for row in paytable.rows}
    return {"id": paytable.id, "game": paytable.game.key, "based-on": paytable.based_on, "rows": rows}


def _written_row(row: Row) -> object:
    return Inline(pays=write_pay(row.pay), envy=write_pay(Dollars(row.envy))) if row.envy else write_pay(row.pay)
