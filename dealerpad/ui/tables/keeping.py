"""The files in which unsaved work outlives a crash."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.engine.tables import Table
from dealerpad.files.documents import Inline, read_document, write_document
from dealerpad.files.fields import Field
from dealerpad.files.house import paytable_document, paytable_from
from dealerpad.files.library import Library
from dealerpad.files.names import keys
from dealerpad.files.saving import remove, save
from dealerpad.files.tables import table_document, table_from
from dealerpad.files.text import read_wager, read_yes_or_no
from dealerpad.ui.tables.drafts import PaytableDraft, TableDraft, TypedRow, typed_rows

T = TypeVar("T")

TABLE_FILE, PAYTABLE_FILE = "unsaved-table.yaml", "unsaved-paytable.yaml"

_TABLE = keys("a key of an unsaved table", "table", "start", "replaces", "typed")
_PAYTABLE = keys("a key of an unsaved paytable", "start", "name", "rows", "new", "wager")
_ROW = keys("a key of a row", *TypedRow._fields)


def keep(library: Library, table: TableDraft | None, paytable: PaytableDraft | None) -> None:
    _put(library.home / TABLE_FILE, _table_document(table) if table else None)
    _put(library.home / PAYTABLE_FILE, _paytable_document(paytable) if paytable else None)


def kept_table(library: Library) -> TableDraft | None:
    return _kept(library.home / TABLE_FILE, lambda root: _read_table(root, library))


def kept_paytable(library: Library) -> PaytableDraft | None:
    return _kept(library.home / PAYTABLE_FILE, _read_paytable)


def _put(path: Path, document: dict[str, object] | None) -> None:
    if document:
        save(path, write_document(document))
    elif path.is_file():
        remove(path)


def _kept(path: Path, read: Callable[[Field], T]) -> T | None:
    """A file that cannot be read is set aside, so that nothing overwrites it."""
    if not path.is_file():
        return None
    try:
        return read(read_document(path, "draft"))
    except DealerPadError as error:
        aside = path.with_stem(f"{path.stem}-unreadable")
        with suppress(OSError):
            path.replace(aside)
        raise DealerPadError(f"Your unsaved changes could not be brought back. They are in {aside}. {error}") from None


def _table_document(draft: TableDraft) -> dict[str, object]:
    return {
        "table": table_document(draft.table),
        "typed": dict(draft.typed) or None,
        "replaces": draft.key or None,
        "start": table_document(draft.start),
    }


def _read_table(root: Field, library: Library) -> TableDraft:
    section = root.section(_TABLE, ["table", "start"])
    typed = {key: field.read(str) or "" for key, field in section.entries_of("typed", str).items()}
    key = section.read("replaces", str, "")
    root.check()
    return TableDraft(_any_table(section["table"], library), _any_table(section["start"], library), key, typed)


def _any_table(field: Field, library: Library) -> Table:
    """Even one that the rules forbid, as a table half set up may be."""
    table = table_from(field, library)
    if table is None:
        raise UnreadableError(field.problems)
    return table


def _paytable_document(draft: PaytableDraft) -> dict[str, object]:
    return {
        "name": draft.name,
        "rows": {event: Inline(row._asdict()) for event, row in draft.rows.items()},
        "new": draft.is_new,
        "wager": draft.wager,
        "start": paytable_document(draft.start),
    }


def _read_paytable(root: Field) -> PaytableDraft:
    section = root.section(_PAYTABLE, ["start"])
    start = paytable_from(section["start"]) if "start" in section else None
    root.check()
    assert start is not None
    rows = typed_rows(start)
    for event, field in section.entries_of("rows", keys("a row", *rows)).items():
        row = field.section(_ROW)
        rows[event] = TypedRow(
            row.read("pays", str, ""), row.read("envy", str, ""), row.read("kept", read_yes_or_no, True)
        )
    is_new, wager = section.read("new", read_yes_or_no, True), section.read("wager", read_wager)
    draft = PaytableDraft(start, section.read("name", str, ""), rows, is_new, wager)
    root.check()
    return draft
