"""CSV and workbooks for a spreadsheet: amounts that it can add, and text that it will not run."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import Money, two_decimals
from dealerpad.files.disk import cause, takes_files
from dealerpad.files.folders import portable_folder

FORMULA_SIGNS = ("=", "+", "-", "@")

Rows = Iterable[Sequence[object]]

_NOT_IN_XML = "[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]"
_NARROWEST, _WIDEST = 12, 40  # characters


class Sheet(NamedTuple):
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]


def workbook_file(sheets: Iterable[Sheet]) -> bytes:
    """A string is always text, whatever it looks like. A Decimal is shown to the places that it has."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.worksheets[0])
    for title, header, rows in sheets:
        page = book.create_sheet(title)
        for number, row in enumerate([header, *rows], 1):
            for place, value in enumerate(row, 1):
                if value is None or value == "":
                    continue
                cell = page.cell(number, place)
                cell.value = re.sub(_NOT_IN_XML, " ", value) if isinstance(value, str) else value
                if isinstance(value, str):
                    cell.data_type, cell.number_format = "s", "@"  # the format keeps it text when it is edited
                elif isinstance(value, Decimal):
                    cell.number_format = f"0.{'0' * len(str(value).partition('.')[2])}".rstrip(".")
        for place, heading in enumerate(header, 1):
            cell = page.cell(1, place)
            cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
            longest = max((len(str(row[place - 1] or "")) for row in rows), default=0)
            width = max(_NARROWEST, longest, len(heading) // 2 + 3)
            page.column_dimensions[get_column_letter(place)].width = min(width, _WIDEST) + 2
        page.freeze_panes = "B2"
    return _packed(book.save)


def _packed(write: Callable[[io.BytesIO], object]) -> bytes:
    """openpyxl passes each sheet through a temporary file, which a portable copy keeps off the computer."""
    import tempfile

    file, usual = io.BytesIO(), tempfile.tempdir
    if portable := portable_folder():
        tempfile.tempdir = str(portable)
    try:
        if portable and not takes_files(portable):  # Windows' tempfile would try other names without end
            raise OSError("the drive that DealerPad is on is write-protected")
        write(file)
    except OSError as error:
        raise DealerPadError(f"The workbook could not be made: {cause(error)}. Try again, or save as CSV.") from error
    finally:
        tempfile.tempdir = usual
    return file.getvalue()


def sheet_file(header: Sequence[str], rows: Rows) -> bytes:
    """Excel takes a file for UTF-8 only where it starts with a byte-order mark."""
    return sheet_text(header, rows, "\r\n").encode("utf-8-sig", "replace")


def sheet_text(header: Sequence[str], rows: Rows, line_end: str = "\n") -> str:
    """None is an empty cell, and a short row is filled with them."""
    text = io.StringIO()
    # Quoted text stays in one cell even in a spreadsheet that splits on semicolons too.
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator=line_end)
    writer.writerow(map(_cell, header))
    writer.writerows([*map(_cell, row), *[""] * (len(header) - len(row))] for row in rows)
    return text.getvalue()


def _cell(value: object) -> str:
    """An apostrophe stops a spreadsheet from running a cell as a formula."""
    if isinstance(value, Money):
        return two_decimals(value)
    text = "" if value is None else str(value)
    return f"'{text}" if unicodedata.normalize("NFKC", text).lstrip().startswith(FORMULA_SIGNS) else text
