"""The sheets of an .xlsx workbook, as the text that their cells show."""

import io
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from contextlib import closing
from importlib import import_module
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.read_only import ReadOnlyCell

from dealerpad.engine.errors import UnreadableError
from dealerpad.records.lists.rows import (
    LARGEST_UNPACKED,
    MOST_CELLS,
    MOST_SHEETS,
    SAVE_AS,
    Row,
    Sheet,
    check_size,
    tidy_cells,
)

UNWORKED_FORMULA = "#FORMULA!"

# openpyxl's own rows trust a sheet's stated size, fill in every gap, and do not say which are hidden.
_Parser: Any = import_module("openpyxl.worksheet._reader").WorkSheetParser
_FORMULA = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}f"
_OTHER_KINDS = {
    "content.xml": "an OpenDocument file (such as .ods)",
    "word/document.xml": "a Word document",
    "xl/workbook.bin": "a binary Excel workbook (.xlsb)",
    "Index/Document.iwa": "a Numbers or Pages file",
}


def workbook_sheets(data: bytes) -> list[Sheet]:
    try:
        _check_parts(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which do not matter here
            with closing(load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)) as book:
                if len(book.worksheets) > MOST_SHEETS:
                    raise UnreadableError(f"This workbook has too many sheets. The most is {MOST_SHEETS}.")
                reader = _Reader(book)
                return [Sheet(one.title, reader.rows(one), one.sheet_state != "visible") for one in book.worksheets]
    except UnreadableError:
        raise
    except Exception as error:  # a damaged part can fail anywhere in zipfile, the XML parser or openpyxl
        raise UnreadableError(f"This .xlsx workbook is damaged or cut short. {SAVE_AS}") from error


def _check_parts(data: bytes) -> None:
    """zipfile unpacks no more of a part than its stated size, so a false size cannot get past this."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
    names = {part.filename for part in parts}
    if kind := next((kind for name, kind in _OTHER_KINDS.items() if name in names), None):
        raise UnreadableError(f"This is {kind}, which cannot be read. {SAVE_AS} Or copy the names, and paste them.")
    if "[Content_Types].xml" not in names:
        raise UnreadableError("This is a ZIP archive, not a workbook. Unpack it, and import the list that is in it.")
    if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
        raise UnreadableError(
            f"This workbook is too large for a class list. The most is {LARGEST_UNPACKED // 10**6} MB when unpacked. "
            "Copy the names to a new workbook."
        )


class _Reader:
    def __init__(self, book: Any) -> None:
        self._book = book
        self._cells = 0
        self._formats: dict[int, str] = {}

    def rows(self, sheet: Any) -> list[Row]:
        rows: list[Row] = []
        with sheet._get_source() as source:
            parser = _Parser(source, sheet._shared_strings, True, self._book.epoch, self._book._date_formats)
            parse_cell = parser.parse_cell
            parser.parse_cell = lambda element: self._shown(sheet, parse_cell(element), element)
            for line, cells in parser.parse():
                hidden = parser.row_dimensions.pop(str(line), {}).get("hidden") in ("1", "true")
                if filled := {column: text for column, text in cells if text}:
                    check_size(len(rows) + 1, max(filled))
                    self._count(max(filled) - len(filled))
                    if tidied := tidy_cells(filled.get(column + 1, "") for column in range(max(filled))):
                        rows.append(Row(line, tidied, hidden=hidden))
        self._fill_down(rows, parser.merged_cells.mergeCell if parser.merged_cells else ())
        return rows

    def _count(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MOST_CELLS:
            raise UnreadableError(f"This workbook has too many cells for a class list. The most is {MOST_CELLS:,}.")

    def _shown(self, sheet: Any, cell: dict[str, Any], element: Any) -> tuple[int, str]:
        self._count(1)
        value = cell["value"]
        if value is None:
            unworked = cell["data_type"] == "n" and element.find(_FORMULA) is not None
            return cell["column"], UNWORKED_FORMULA if unworked else ""
        if cell["data_type"] == "n" and value == int(value):
            if cell["style_id"] not in self._formats:
                self._formats[cell["style_id"]] = ReadOnlyCell(sheet, **cell).number_format or ""
            pattern = self._formats[cell["style_id"]]  # "00000" shows an ID's leading zeros
            return cell["column"], str(int(value)).zfill(0 if pattern.strip("0") else len(pattern))
        return cell["column"], str(value).replace("_x000D_", " ")

    def _fill_down(self, rows: list[Row], merges: Any) -> None:
        """A cell that is merged down a column, as a class often is, belongs to each of its rows."""
        lines = [row.line for row in rows]
        for merge in merges:
            spanned = rows[bisect_left(lines, merge.min_row) : bisect_right(lines, merge.max_row)]
            if merge.min_col == merge.max_col and spanned and (text := spanned[0].cell(merge.min_col - 1)):
                for row in spanned[1:]:
                    self._count(max(merge.min_col - len(row.cells), 1))
                    row.cells.extend([""] * (merge.min_col - len(row.cells)))
                    row.cells[merge.min_col - 1] = text
