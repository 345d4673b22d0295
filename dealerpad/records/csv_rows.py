"""A spreadsheet's CSV as rows of tidy cells, whichever encoding and separator it was saved with."""

import csv
import io
import re
from collections.abc import Callable
from typing import NamedTuple

from dealerpad.engine.errors import Problem, UnreadableError
from dealerpad.files.text_encoding import decode
from dealerpad.records.names import tidy

LARGEST_SHEET = 1_000_000  # bytes
MOST_ROWS = 10_000

_SEPARATORS = "\t;|,"  # the comma is last, as it also comes in "Last, First"
_SAMPLE_LINES = 60
_SAVE_AS = "In the spreadsheet program choose File, Save As, CSV, and import that file."
_NOT_CSV = {
    b"PK\x03\x04": "a workbook (such as .xlsx or .ods) or a Word document",
    b"\xd0\xcf\x11\xe0": "an older Excel or Word file",
    b"%PDF-": "a PDF",
    b"{\\rtf": "a word processor's file",
    b"SQLite format": "a records file",
}


class Row(NamedTuple):
    line: int
    cells: list[str]  # with no empty ones at the end
    spaced: bool  # a space follows its first comma, as in a typed "Last, First"

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


def read_sheet(data: bytes, headings_in: Callable[[Row], int]) -> list[Row]:
    """The rows that are not blank. The separator is the one that shows the most headings, or splits the most rows."""
    for start, kind in _NOT_CSV.items():
        if data.startswith(start):
            raise UnreadableError(f"This is {kind}, not a CSV file. {_SAVE_AS}")
    if len(data) > LARGEST_SHEET:
        raise UnreadableError(f"This file is too large for a class list. The most is {LARGEST_SHEET:,} bytes.")
    text = decode(data)
    if re.search(r"[\x00-\x08]", text) or re.match(r"\s*<(\?xml|html|!doctype|table)", text, re.IGNORECASE):
        raise UnreadableError(f"This is not a CSV file. {_SAVE_AS}")
    if declared := re.match(r'"?sep=([^"\n])"?[,;\t ]*\n', text, re.IGNORECASE):
        return _split(text[declared.end() - 1 :], declared[1])
    sample = [line[:2000] for line in text.split("\n") if line.strip(f'{_SEPARATORS} "')][:_SAMPLE_LINES]

    def fit(separator: str) -> tuple[int, bool, int]:
        split = [_cells(line, separator) for line in sample]
        wide = sum(len(cells) > 1 for cells in split)
        headings = max((headings_in(_row(0, cells, "")) for cells in split), default=0)
        return headings, 2 * wide > len(split), wide if 2 * wide <= len(split) else 0

    return _split(text, max(_SEPARATORS, key=fit))


def _cells(line: str, separator: str) -> list[str]:
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True))


def _row(line: int, cells: list[str], source: str) -> Row:
    tidied = [tidy(cell) for cell in cells]
    while tidied and not tidied[-1]:
        tidied.pop()
    return Row(line, tidied, re.match(r"[^,;\t|]*,\s", source) is not None)


def _split(text: str, separator: str) -> list[Row]:
    # A quote that is never closed swallows the rest of the file, and so the blank line that is added here.
    lines = io.StringIO(f"{text}\n\n").readlines()
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows, line = [], 1
    try:
        for cells in reader:
            if cells and reader.line_num == len(lines):
                raise UnreadableError([Problem('A quotation mark (") is opened here and never closed.', line=line)])
            if any(cells):
                rows.append(_row(line, cells, lines[line - 1]))
            if len(rows) > MOST_ROWS:
                raise UnreadableError(f"This file has too many rows for a class list. The most is {MOST_ROWS:,}.")
            line = reader.line_num + 1
    except csv.Error as error:
        raise UnreadableError(
            [Problem("A cell here is far too long. Is a quotation mark missing?", line=line)]
        ) from error
    return [row for row in rows if row.cells]
