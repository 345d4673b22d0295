"""The table editor's unsaved work, kept on disk so that it outlives a crash."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TypeVar

from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.engine.tables import Table
from dealerpad.files.crash_files import ClaimOn, Slot, set_aside, slots, take_empty
from dealerpad.files.disk import remove, save
from dealerpad.files.documents import Inline, read_document, write_document
from dealerpad.files.fields import Field
from dealerpad.files.format_numbers import NewerFormatError, check_format
from dealerpad.files.house_paytables import paytable_document, paytable_from
from dealerpad.files.library import Library
from dealerpad.files.names import keys
from dealerpad.files.notation import read_wager, read_yes_or_no
from dealerpad.files.tables import table_document, table_from
from dealerpad.floor.tables.drafts import PaytableDraft, TableDraft, TypedRow, typed_rows

T = TypeVar("T")
Unsaved = tuple[TableDraft | None, PaytableDraft | None]

FORMAT = 1
TABLE_FILE, PAYTABLE_FILE = "unsaved-table.yaml", "unsaved-paytable.yaml"

_MOST_WINDOWS = 20
_TABLE = keys("a key of an unsaved table", "format", "table", "start", "replaces", "typed")
_PAYTABLE = keys("a key of an unsaved paytable", "format", "start", "name", "rows", "new", "wager")
_ROW = keys("a key of a row", *TypedRow._fields)


class UnsavedDrafts:
    """Touches only the files that this window wrote or took over."""

    def __init__(self, library: Library, claim_on: ClaimOn) -> None:
        self.problems: list[str] = []  # why kept work could not be brought back
        self._library, self._claim_on = library, claim_on
        self._slot: Slot | None = None

    def restore(self) -> Unsaved:
        """The work of one window that is no longer open."""
        for slot in self._slots():
            if slot.is_empty or not slot.claim.take():
                continue
            try:
                table = self._read(slot.paths[0], partial(_read_table, library=self._library))
                paytable = self._read(slot.paths[1], _read_paytable)
            except NewerFormatError:
                self.problems.append(
                    f"Unsaved changes from a newer DealerPad are left as they are in {self._library.home}."
                )
                table = paytable = None
            if table or paytable:
                self._slot = slot
                return table, paytable
            slot.claim.release()
        return None, None

    def keep(self, table: TableDraft | None, paytable: PaytableDraft | None) -> None:
        if self._slot is None and not (table or paytable):
            return
        slot = self._slot = self._slot or take_empty(self._slots())
        _put(slot.paths[0], _table_document(table) if table else None)
        _put(slot.paths[1], _paytable_document(paytable) if paytable else None)
        if not (table or paytable):
            slot.claim.release()
            self._slot = None

    def _slots(self) -> Iterator[Slot]:
        home = self._library.home
        return islice(slots(self._claim_on, home / TABLE_FILE, home / PAYTABLE_FILE), _MOST_WINDOWS)

    def _read(self, path: Path, read: Callable[[Field], T]) -> T | None:
        if not path.is_file():
            return None
        try:
            root = read_document(path, "draft")
            check_format(root, "a file of unsaved changes", FORMAT)
            return read(root)
        except NewerFormatError:
            raise
        except DealerPadError as error:
            path = set_aside(path, path.stem)
            self.problems.append(f"Your unsaved changes could not be brought back. They are in {path}. {error}")
            return None


def _put(path: Path, document: dict[str, object] | None) -> None:
    if document:
        save(path, write_document({"format": FORMAT, **document}))
    elif path.is_file():
        remove(path)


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
