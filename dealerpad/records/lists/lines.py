"""A sheet's rows as lines of a class list: each is a person, or says why it is left out."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.records.enrollment import Person
from dealerpad.records.lists import cells
from dealerpad.records.lists.blocks import Block, blocks_of, spans_of, titles_over
from dealerpad.records.lists.columns import (
    Columns,
    Layout,
    as_chosen,
    by_contents,
    by_headings,
    find_column,
    puts_family_first,
    telling_apart,
)
from dealerpad.records.lists.headings import NAME_PARTS, Part, is_someone_else, known_in, plain
from dealerpad.records.lists.rows import MOST_COLUMNS, Row, letter, shortened, unescaped
from dealerpad.records.names import LONGEST_NAME, fold, read_class, read_name

AGAIN = "is listed again, and counts once"

_STATUS_WITHIN = 12  # columns; further on, "Dropped" is said of a grade
_WESTERN_ORDER = (Part.FIRST, Part.MIDDLE, Part.LAST, Part.SECOND_LAST)
_EASTERN_ORDER = (Part.LAST, Part.MIDDLE, Part.FIRST)


class Line(NamedTuple):
    row: Row
    person: Person | None  # who it would add, even if it is left out
    left_out: str = ""  # why, as the rest of a sentence
    fault: str = ""  # what must be mended in the file

    @property
    def note(self) -> str:
        if self.left_out == AGAIN and self.person:
            return f"Line {self.row.line}: {self.person.name} {AGAIN}."
        return f'Line {self.row.line} was left out: "{self.row.text}" {self.left_out}.'


class Table(NamedTuple):
    """One reading of a sheet. The layout and the header are those of its first list of names."""

    lines: list[Line]
    layout: Layout
    header: Row | None
    labels: list[str]  # each column's letter, with its heading or a sample
    notes: list[str]

    @property
    def people(self) -> list[Person]:
        return [line.person for line in self.lines if line.person and not line.left_out]


class _Part(NamedTuple):
    block: Block
    span: range
    layout: Layout
    titles: list[str]


def read_table(rows: list[Row], chosen: Mapping[Part, str]) -> Table:
    blocks = blocks_of(rows, chosen.values())
    parts = list(_parts(blocks, side_by_side=not chosen.keys() & set(NAME_PARTS)))
    main = next((part for part in parts if _has_names(part)), parts[0])
    header, width = main.block.header, max((len(row.cells) for row in rows), default=0)
    picked = {part: find_column(wanted, header, width) for part, wanted in chosen.items()}
    for place, part in enumerate(parts):
        if part.span == main.span and _words(part.block.header) == _words(header):
            parts[place] = part._replace(layout=as_chosen(part.layout, picked))
    layout = as_chosen(main.layout, picked)
    classes = [_class_of(part) for part in parts]
    if len({name for name, part in zip(classes, parts, strict=True) if name and part.block.rows}) < 2 or (
        Part.CLASS in picked
    ):
        classes = [""] * len(parts)  # one title is the whole list's, and may be anything
    lines = [_title_line(row, classes) for block in blocks for row in block.titles]
    lines += [line for part, class_name in zip(parts, classes, strict=True) for line in _lines(part, class_name)]
    if header and not known_in(header.cells) and len(parts) == 1:
        lines.append(next(_lines(parts[0], "", header))._replace(left_out="was taken for the headings", fault=""))
    lines.sort(key=lambda line: line.row.line)
    notes = [layout.note] if layout.note else []
    lines = list(_once_each(lines))
    if not layout.doubt and Part.ID not in layout.columns and Part.ID not in picked:
        alike = {row.line for block in blocks if _words(block.header) == _words(header) for row in block.rows}
        under = [line for line in lines if line.row.line in alike]
        layout = _with_namesakes(layout, under, telling_apart(header, main.block.rows, layout.columns))
    if any(cells.is_rounded(line.row.cell(layout.columns.get(Part.ID))) for line in lines):
        notes.append("Some IDs were rounded by a spreadsheet, as in 1.2E+11, and are not kept. Import the .xlsx file.")
    return Table(lines, layout, header, [_label(column, main.block) for column in range(min(width, 200))], notes)


def _words(header: Row | None) -> list[str]:
    return [plain(cell) for cell in header.cells] if header else []


def _parts(blocks: list[Block], *, side_by_side: bool) -> Iterator[_Part]:
    whole = range(MOST_COLUMNS)
    # Blocks under the same headings are judged together, so that a short one is read as the others are.
    alike: dict[tuple[str, ...], list[Row]] = {}
    for block in blocks:
        alike.setdefault(tuple(_words(block.header)), []).extend(block.rows)
    layouts: dict[tuple[tuple[str, ...], range], Layout] = {}
    for block in blocks:
        header, key = block.header, tuple(_words(block.header))
        if header and side_by_side and not header.alone and all(cells.names_a_class(one) for one in key if one):
            for column, title in enumerate(header.cells):  # a column of names for each class
                yield _Part(block, range(column, column + 1), Layout({Part.NAME: column}), [title])
            continue
        for span in spans_of(block) if side_by_side else [whole]:
            if (key, span) not in layouts and header and known_in(header.cells):
                layouts[key, span] = by_headings(header, alike[key], span)
            elif (key, span) not in layouts:
                layouts[key, span] = by_contents(alike[key], headed=header is not None)
            yield _Part(block, span, layouts[key, span], titles_over(block.titles, span))


def _has_names(part: _Part) -> bool:
    columns = [column for name, column in part.layout.columns.items() if name in NAME_PARTS]
    return any(cells.has_letters(row.cell(column)) for row in part.block.rows for column in columns)


def _class_of(part: _Part) -> str:
    names = [name for title in reversed(part.titles) if 0 < len(name := cells.class_in(title)) <= LONGEST_NAME]
    return next(filter(cells.names_a_class, names), names[0] if names else "")


def _label(column: int, block: Block) -> str:
    if block.header and block.header.cell(column):
        return f"{letter(column)}: {shortened(block.header.cell(column), 40)}"
    sample = [cell for row in block.rows[:2] if (cell := row.cell(column))]
    return f"{letter(column)}: {shortened(', '.join(sample), 40)}" if sample else letter(column)


def _title_line(row: Row, classes: list[str]) -> Line:
    name = cells.whole_name(row.alone)
    person = Person(name) if cells.has_letters(name) and len(name) <= LONGEST_NAME else None
    named = name and cells.class_in(row.alone) in filter(None, classes)
    return Line(row, person, "was taken for the name of a class" if named else "was taken for a title")


def _lines(part: _Part, class_name: str, only: Row | None = None) -> Iterator[Line]:
    header, columns, span = part.block.header, part.layout.columns, part.span
    order = _EASTERN_ORDER if puts_family_first(header, columns) else _WESTERN_ORDER
    title = part.titles[-1] if part.titles else ""
    staff = title and (cells.is_staff(title) or (span.start > 0 and ":" not in title and is_someone_else(title)))
    renamed = header is not None and "original name" in plain(header.cell(columns.get(Part.NAME)))
    for row in [only] if only else part.block.rows:
        if not any(row.cells[span.start : span.stop]):
            continue
        name = _name(row, columns, header, order)
        why = _why_left_out(row, name, columns, span) or ("is not listed as a trainee" if staff else "")
        if renamed:  # Zoom adds the account's name to the one that was typed
            name = re.sub(r"(?<=\S) ?\(.*\)$", "", name)
        try:
            if header and not header.alone and len(row.cells) > len(header.cells) and row.spaced and not header.spaced:
                raise DealerPadError(
                    "This row has more cells than the header. Put a name with a comma in quotation marks."
                )
            own_class = unescaped(row.cell(columns.get(Part.CLASS)))
            student_id = cells.student_id(row.cell(columns.get(Part.ID)))[:LONGEST_NAME]
            if Part.ID not in columns:
                name, student_id = cells.name_and_id(name)
            person = Person(read_name(name), read_class(own_class) or class_name, student_id)
            yield Line(row, person if cells.has_letters(name) else None, why)
        except DealerPadError as error:
            yield Line(row, None, why or "cannot be read", "" if why else str(error))


def _name(row: Row, columns: Columns, header: Row | None, order: tuple[Part, ...]) -> str:
    if Part.NAME not in columns:
        words = [cells.without_marker(unescaped(row.cell(columns.get(part)))) for part in order]
        return " ".join(word for word in words if word.strip("-."))
    if columns == {Part.NAME: 0} and len(row.cells) > 1:
        # Nothing else is on the line, so a comma belongs to the name.
        typed = row.spaced and (" " not in cells.without_marker(row.cells[0]) or " " not in row.cells[1])
        if header.alone if header else typed and not cells.names_a_class(row.cells[1]):
            rest = [cell for cell in row.cells[1:] if not re.search(r"\d", cells.whole_name(cell))]
            return cells.whole_name(", ".join([row.cells[0], *rest]))
    return cells.whole_name(row.cell(columns[Part.NAME]))


def _why_left_out(row: Row, name: str, columns: Columns, span: range) -> str:
    if why := cells.why_no_trainee(name) or (row.alone and cells.why_no_trainee(cells.without_marker(row.alone))):
        return why
    first = row.cells[0]
    labelled = first.endswith(":") and columns.get(Part.CLASS) != 0
    if labelled or (cells.is_total(first) and (0 not in columns.values() or re.search(r"\d", name))):
        return "is not a person"
    if Part.LAST in columns and name == first and " " in name and cells.names_a_class(name):
        return "was taken for a title"
    if Part.ROLE in columns and cells.is_staff(role := row.cell(columns[Part.ROLE])):
        return f"is listed as {role}"
    if gone := next(filter(None, map(cells.has_left, row.cells[span.start : span.stop][:_STATUS_WITHIN])), ""):
        return f"is listed as {gone}"
    return "is in a hidden row" if row.hidden else ""


def _once_each(lines: list[Line]) -> Iterator[Line]:
    """Namesakes with different IDs are two people. So are two names that were given one ID."""
    kept = [line.person for line in lines if line.person and not line.left_out]
    seen = {(fold(one.name), fold(one.class_name), "") for one in kept if one.student_id}
    for line in lines:
        if (person := line.person) and not line.left_out:
            key = fold(person.name), "" if person.student_id else fold(person.class_name), fold(person.student_id)
            line = line._replace(left_out=AGAIN) if key in seen else line
            seen.add(key)
        yield line


def _with_namesakes(layout: Layout, lines: list[Line], others: list[int]) -> Layout:
    """One name with two email addresses may be one person or two."""
    if not any(line.left_out == AGAIN for line in lines):
        return layout
    for column in others:
        firsts: dict[tuple[str, str], str] = {}
        for row, person, left_out, _ in lines:
            if person and left_out in ("", AGAIN) and (value := fold(row.cell(column))):
                first = firsts.setdefault((fold(person.name), fold(person.class_name)), value)
                if first != value:
                    doubt = f"{person.name} is listed with both {first} and {value}, and may be two people or one."
                    return layout._replace(doubt=doubt, rivals=[{Part.ID: column}, {}])
    return layout
