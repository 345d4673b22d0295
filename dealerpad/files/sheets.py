"""CSV for a spreadsheet: amounts that it can add, and text that it will not run."""

import csv
import io
import unicodedata
from collections.abc import Iterable, Sequence

from dealerpad.engine.money import Money, two_decimals

FORMULA_SIGNS = ("=", "+", "-", "@")

Rows = Iterable[Sequence[object]]


def sheet_file(header: Sequence[str], rows: Rows) -> bytes:
    """Excel takes a file for UTF-8 only where it starts with a byte-order mark."""
    return sheet_text(header, rows, "\r\n").encode("utf-8-sig", "replace")


def sheet_text(header: Sequence[str], rows: Rows, line_end: str = "\n") -> str:
    """None is an empty cell, and a short row is filled with them."""
    text = io.StringIO()
    # Quoted text stays in one cell even in a spreadsheet that splits on semicolons too.
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator=line_end)
    writer.writerow(header)
    writer.writerows([*map(_cell, row), *[""] * (len(header) - len(row))] for row in rows)
    return text.getvalue()


def _cell(value: object) -> str:
    """An apostrophe stops a spreadsheet from running a cell as a formula."""
    if isinstance(value, Money):
        return two_decimals(value)
    text = "" if value is None else str(value)
    return f"'{text}" if unicodedata.normalize("NFKC", text).lstrip().startswith(FORMULA_SIGNS) else text
