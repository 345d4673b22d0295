"""A sheet's rows of tidy cells, and how much of a file is read."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from dealerpad.engine.errors import UnreadableError
from dealerpad.files.sheets import FORMULA_SIGNS
from dealerpad.records.names import tidy

LARGEST_FILE = 10_000_000  # bytes
LARGEST_UNPACKED = 40_000_000  # bytes in a workbook's parts together
MOST_SHEETS = 50
MOST_ROWS = 10_000  # in a sheet, without the blank ones
MOST_COLUMNS = 1_000
MOST_CELLS = 1_000_000  # in a workbook
MOST_NAMES = 5_000
LONGEST_CELL = 300  # characters; the rest cannot be part of a name

SAVE_AS = "In the spreadsheet program choose File, Save As, CSV UTF-8 or Excel Workbook (.xlsx), and import that file."


class Row(NamedTuple):
    line: int
    cells: list[str]  # with no empty ones at the end
    spaced: bool = False  # a space follows its first comma, as in a typed "Last, First"
    hidden: bool = False

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def alone(self) -> str:
        """The text of its only filled cell, if it has just one."""
        return "" if any(self.cells[:-1]) or not self.cells else self.cells[-1]

    @property
    def text(self) -> str:
        return shortened(", ".join(filter(None, self.cells[:20])))


class Sheet(NamedTuple):
    title: str
    rows: list[Row]
    hidden: bool = False


def tidy_cells(cells: Iterable[str]) -> list[str]:
    tidied = [tidy(cell.strip()[:LONGEST_CELL]) for cell in cells]
    while tidied and not tidied[-1]:
        tidied.pop()
    return tidied


def check_size(rows: int, columns: int) -> None:
    if rows > MOST_ROWS:
        raise UnreadableError(f"This file has too many rows for a class list. The most is {MOST_ROWS:,}.")
    if columns > MOST_COLUMNS:
        raise UnreadableError(f"This file has too many columns for a class list. The most is {MOST_COLUMNS:,}.")


def unescaped(cell: str) -> str:
    """Takes off what keeps a spreadsheet from changing a cell: '=text or ="text"."""
    if cell.startswith('="') and (wrapped := re.fullmatch(r'="(.*)"', cell)):
        return wrapped[1].strip()
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(FORMULA_SIGNS) else cell


def shortened(text: str, most: int = 60) -> str:
    return text if len(text) <= most else f"{text[: most - 3]}..."


def letter(column: int) -> str:
    """A spreadsheet's name for a column that is counted from 0."""
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
