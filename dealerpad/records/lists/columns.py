"""Which columns hold the name, the ID and the class: by their headings, by what is in them, or as chosen."""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from dealerpad.engine.errors import UnreadableError
from dealerpad.records.lists import cells
from dealerpad.records.lists.headings import NAME_PARTS, Heading, Part, Trait, heading, headings_of, plain
from dealerpad.records.lists.rows import Row, letter

NO_COLUMN = "none"

Columns = dict[Part, int]

_SAMPLE = 200  # rows
_WIDEST = 50  # columns that are looked through where there are no headings


class Layout(NamedTuple):
    columns: Columns
    doubt: str = ""  # why the names may be elsewhere
    rivals: Sequence[Columns] = ()  # the ways to read them, while in doubt
    note: str = ""


def mostly(rows: Sequence[Row], column: int, test: Callable[[str], object]) -> bool:
    """Of the cells that are filled."""
    filled = [cell for row in rows[:_SAMPLE] if (cell := row.cell(column))]
    return 2 * sum(bool(test(cell)) for cell in filled) > len(filled)


def _is_words(cell: str) -> bool:
    return cells.has_letters(cells.whole_name(cell))


def _has_digits(cell: str) -> bool:
    return re.search(r"\d", cells.whole_name(cell)) is not None


def _has_space(cell: str) -> bool:
    return " " in cells.without_marker(cell)


def _is_code(cell: str) -> bool:
    return (
        re.fullmatch(r"[A-Za-z]{0,4}-?\d{3,12}[A-Za-z]?", code := cells.student_id(cell)) is not None and len(code) > 3
    )


def _counts_rows(rows: Sequence[Row], column: int) -> bool:
    """Small numbers that could be 1, 2, 3 after some were sorted or taken out."""
    numbers = [cells.student_id(row.cell(column)).rstrip(".)") for row in rows]
    numbers = [number for number in numbers if re.fullmatch(r"\d{1,12}", number)]
    if not numbers or any(number.startswith("0") for number in numbers):
        return False
    return max(map(int, numbers)) <= max(2 * len(rows), 9) and 2 * len(numbers) >= len(rows)


def by_headings(header: Row, rows: Sequence[Row], span: range) -> Layout:
    found = {column: one for column, one in headings_of(header.cells).items() if column in span}
    filled = {column for column in found if any(row.cell(column) for row in rows)}
    columns: Columns = {}
    for column in sorted(found, key=lambda column: (column not in filled, found[column].rank)):
        if found[column].part != Part.ID or _holds_ids(column, found, rows):
            columns.setdefault(found[column].part, column)
    for part in (Part.ACCOUNT, Part.TIME, Part.OTHER):
        columns.pop(part, None)
    _settle_name(columns, found, filled, rows)
    if Part.NAME in columns:
        return _one_of_the_names(columns, found, rows)
    if Part.FIRST in columns and Part.LAST in columns:
        return Layout(columns)
    part, missing = (Part.FIRST, Part.LAST) if Part.FIRST in columns else (Part.LAST, Part.FIRST)
    beside = [column for column in _worded(rows) if abs(column - columns.get(part, -2)) == 1 and column not in found]
    if not beside or mostly(rows, columns[part], _has_space):
        return Layout(columns)
    rivals = [{part: columns[part], missing: column} for column in beside] + [{Part.NAME: columns[part]}]
    return Layout(columns, f"There is a column of {part} names, but none is headed as {missing} names.", rivals)


def _holds_ids(column: int, found: Mapping[int, Heading], rows: Sequence[Row]) -> bool:
    if mostly(rows, column, lambda cell: "@" in cell) or not any(cells.student_id(row.cell(column)) for row in rows):
        return any(cells.is_rounded(row.cell(column)) for row in rows)
    if found[column].trait == Trait.PLAIN:
        return True
    if column == 0 and any(one.part == Part.TIME for one in found.values()):
        return False  # a form numbers its submissions
    return not _counts_rows(rows, column) and (found[column].trait == Trait.WEAK or mostly(rows, column, _is_code))


def _settle_name(columns: Columns, found: Mapping[int, Heading], filled: set[int], rows: Sequence[Row]) -> None:
    """Leaves either a whole name or its parts. "Name" beside a part is the other part, unless it has that in it."""
    parts = [part for part in (Part.FIRST, Part.LAST) if part in columns]
    if Part.NAME not in columns or not parts:
        return
    name = columns[Part.NAME]
    pairs = [(plain(row.cell(columns[parts[0]])), plain(row.cell(name))) for row in rows[:_SAMPLE]]
    within = [part in whole and part != whole for part, whole in pairs if part and whole]
    whole = name in filled and not any(columns[part] in filled for part in parts)
    if len(parts) == 1 and not whole and 2 * sum(within) <= len(within) and mostly(rows, name, _is_words):
        columns[Part.LAST if parts == [Part.FIRST] else Part.FIRST] = columns.pop(Part.NAME)
    elif whole or (len(parts) == 1 and mostly(rows, name, _is_words)):
        for part in parts:
            del columns[part]
    else:
        del columns[Part.NAME]


def _one_of_the_names(columns: Columns, found: Mapping[int, Heading], rows: Sequence[Row]) -> Layout:
    """A form has the name of the account that was signed in, as well as the name that was typed."""
    name = columns[Part.NAME]
    on_a_form = any(one.part == Part.TIME or one.asked for one in found.values())
    for other, one in found.items():
        if on_a_form and one.part == Part.NAME and one.trait == Trait.PLAIN and mostly(rows, other, _is_words):
            pairs = [[plain(cells.whole_name(row.cell(column))) for column in (name, other)] for row in rows]
            if any(theirs and ours != theirs for ours, theirs in pairs):
                rivals = [{Part.NAME: name}, {Part.NAME: other}]
                return Layout(columns, "Two columns hold names, and they differ.", rivals)
    return Layout(columns)


def _worded(rows: Sequence[Row]) -> list[int]:
    sample = rows[:_SAMPLE]
    width = min(max((len(row.cells) for row in sample), default=0), _WIDEST)
    return [column for column in range(width) if 2 * sum(_is_words(row.cell(column)) for row in sample) > len(sample)]


def by_contents(rows: Sequence[Row], *, headed: bool) -> Layout:
    """With no header, the first column of words holds the names. `headed` is for headings that are not known."""
    worded = _worded(rows) or ([0] if any(_is_words(row.cell(0)) for row in rows) else [])
    while len(worded) > 1 and mostly(rows, worded[0], _has_digits):
        del worded[0]
    if not worded:
        return Layout({})
    columns: Columns = {}
    if (role := next((column for column in worded[1:] if mostly(rows, column, cells.is_role)), None)) is not None:
        columns[Part.ROLE] = worded.pop(worded.index(role))
    names, words = _name_columns(rows, worded)
    columns |= names
    rest = [column for column in worded if column not in names.values()]
    if rest and len({plain(row.cell(rest[0])) for row in rows}) < len(rows):
        columns[Part.CLASS], words = rest[0], f"{words}, then class"
    codes = [column for column in range(worded[0]) if mostly(rows, column, _is_code) and not _counts_rows(rows, column)]
    if len(codes) == 1 and len({row.cell(codes[0]) for row in rows}) == len(rows):
        columns[Part.ID], words = codes[0], f"student ID, then {words}"
    if doubt := "No heading says which column holds the names." if headed else _unclear(rows, worded):
        return Layout(names, doubt, _every_way(rows, worded))
    note = f"There is no header row, so the columns were read as {words}. If that is wrong, choose the columns."
    return Layout(columns, note=note if len(worded) > 1 or Part.ID in columns else "")


def _name_columns(rows: Sequence[Row], worded: list[int]) -> tuple[Columns, str]:
    if len(worded) == 1 or mostly(rows, worded[0], _has_space) or mostly(rows, worded[1], _has_digits):
        return {Part.NAME: worded[0]}, "name"
    if 2 * sum(row.spaced for row in rows) > len(rows):
        return {Part.LAST: worded[0], Part.FIRST: worded[1]}, "last name, then first name"
    return {Part.FIRST: worded[0], Part.LAST: worded[1]}, "first name, then last name"


def _unclear(rows: Sequence[Row], worded: list[int]) -> str:
    if len(worded) == 1:
        return ""
    first, second = worded[:2]
    spaced, classes = ([mostly(rows, one, test) for one in worded[:2]] for test in (_has_space, cells.names_a_class))
    repeats = [2 * len({plain(row.cell(column)) for row in rows}) <= len(rows) for column in (first, second)]
    unique = len({plain(row.cell(second)) for row in rows}) == len(rows)
    two_names = all(spaced) and unique and not classes[1] and not mostly(rows, second, _has_digits)
    if classes[0] or two_names or (repeats[0] and spaced[1]) or (classes[1] and not spaced[0]):
        return "There is no header row, and more than one column could hold the names."
    return ""


def _every_way(rows: Sequence[Row], worded: list[int]) -> list[Columns]:
    worded = [column for column in worded if not mostly(rows, column, _has_digits)][:4] or worded[:1]
    ways: list[Columns] = [{Part.NAME: column} for column in worded]
    for left, right in pairwise(worded[:3]):
        ways += [{Part.FIRST: left, Part.LAST: right}, {Part.LAST: left, Part.FIRST: right}]
    return ways


def telling_apart(header: Row | None, rows: Sequence[Row], columns: Columns) -> list[int]:
    """The columns that are not read, and might be all that tells namesakes apart."""
    if header is None:
        width = min(max((len(row.cells) for row in rows), default=0), _WIDEST)
        found = [column for column in range(width) if mostly(rows, column, lambda cell: "@" in cell or _is_code(cell))]
    else:
        known = headings_of(header.cells)
        form = any(one.part == Part.TIME for one in known.values())
        found = [
            column
            for column, one in known.items()
            if one.part == Part.ACCOUNT or (one.part == Part.ID and one.trait != Trait.ROW_NUMBER and not form)
        ]
        unknown = (column for column in range(min(len(header.cells), _WIDEST)) if column not in known)
        found += [column for column in unknown if mostly(rows, column, _is_code)]
    return [column for column in found if column not in columns.values()]


def find_column(wanted: str, header: Row | None, width: int) -> int | None:
    """By heading, letter or number. None is for "none"."""
    words = plain(" ".join(wanted.split()))
    titles = [plain(cell) for cell in header.cells] if header else []
    if words.isdecimal() and len(words) < 5 and 0 < int(words) <= width:
        return int(words) - 1
    if words in titles:
        return titles.index(words)
    if words == NO_COLUMN:
        return None
    if words.upper() in (letters := [letter(column) for column in range(width)]):
        return letters.index(words.upper())
    there = [
        f"{name} ({title})" if header and (title := header.cell(n)) else name for n, name in enumerate(letters[:20])
    ]
    raise UnreadableError(f'There is no column "{wanted}". The columns are {", ".join(there)}.')


def as_chosen(layout: Layout, chosen: Mapping[Part, int | None]) -> Layout:
    columns = dict(layout.columns)
    names = chosen.keys() & set(NAME_PARTS)
    if chosen.get(Part.NAME) is not None:
        columns = {part: column for part, column in columns.items() if part in (Part.ID, Part.CLASS, Part.ROLE)}
    elif names and (whole := columns.pop(Part.NAME, None)) is not None and Part.NAME not in chosen:
        columns[Part.LAST if Part.FIRST in chosen else Part.FIRST] = whole
    columns = {part: column for part, column in columns.items() if part not in chosen and column not in chosen.values()}
    columns |= {part: column for part, column in chosen.items() if column is not None}
    return Layout(columns) if names else layout._replace(columns=columns, note="" if chosen else layout.note)


def puts_family_first(header: Row | None, columns: Columns) -> bool:
    found = heading(header.cell(columns.get(Part.LAST))) if header else None
    return found is not None and found.trait == Trait.FAMILY_FIRST
