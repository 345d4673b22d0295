"""A sheet cut into blocks of names, each with its own header and title, one under another or side by side."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from dealerpad.records.lists import cells
from dealerpad.records.lists.columns import mostly
from dealerpad.records.lists.headings import NAME_PARTS, Part, Trait, heading, headings_of, known_in, plain
from dealerpad.records.lists.rows import MOST_COLUMNS, Row

_TOP = 40  # rows in which the first header is looked for


@dataclass
class Block:
    header: Row | None
    titles: list[Row] = field(default_factory=list)  # whatever stands above it
    rows: list[Row] = field(default_factory=list)


def blocks_of(rows: list[Row], named: Collection[str] = ()) -> list[Block]:
    """`named` are headings that the user gave, which show the header where none of its words is known."""
    start = _first_header(rows, named)
    if start is None:
        start = _below_titles(rows)
        blocks = [Block(None, rows[:start])]
    else:
        blocks = [Block(rows[start], rows[:start])]
        start += 1
    for place in range(start, len(rows)):
        row, block = rows[place], blocks[-1]
        if _is_next_header(row, rows[place - 1], block.header or blocks[0].header):
            titles = _take_titles(block, row)
            blocks.append(Block(row, titles))
        elif row.alone and _is_subtitle(row, rows[min(place + 1, len(rows) - 1)]):
            if block.rows:
                blocks.append(block := Block(block.header))
            block.titles.append(row)
        else:
            block.rows.append(row)
    return blocks


def _first_header(rows: list[Row], named: Collection[str]) -> int | None:
    top, wanted = rows[:_TOP], {plain(name) for name in named if len(name) > 2 and not name.isdecimal()} - {"none"}
    for place, row in enumerate(top if wanted else ()):
        if wanted <= {plain(cell) for cell in row.cells}:
            return place
    found = [(size, place) for place, row in enumerate(top) if (size := known_in(row.cells)) and _heads(rows, place)]
    # A title such as "Trainees", or a line such as "Name: Spring", gives way to a fuller header below it.
    for size, place in found:
        later = [(other, there) for other, there in found if there > place]
        lone = rows[place].alone and not _is_weak(rows[place]) and all(there > place + 2 for _, there in later)
        if size > 1 or lone or not any(other > 1 or there == place + 1 for other, there in later):
            return place
    return next((place for place in range(min(len(top), 6)) if _has_unknown_headings(rows, place)), None)


def _is_weak(row: Row) -> bool:
    return all(one.trait != Trait.PLAIN for one in headings_of(row.cells).values() if one.part in NAME_PARTS)


def _heads(rows: list[Row], place: int) -> bool:
    """A trainee whose surname is Last, or whose role is Student, does not make a header."""
    row, below = rows[place], rows[place + 1 : place + 30]
    found = headings_of(row.cells).values()
    if any(one.trait == Trait.PLAIN for one in found) or len({one.part for one in found} - {Part.MIDDLE}) > 1:
        return not _is_weak(row) or known_in(row.cells) > 1 or place == 0
    if not row.alone and all(one.part != Part.NAME for one in found):
        return False
    if row.alone:
        return not any(len(other.cells) > 1 and not other.spaced for other in below[:1])
    column = next(column for column, one in headings_of(row.cells).items() if one.part in NAME_PARTS)
    recurs = any(cells.is_role(other.cell(column)) for other in below)
    return not recurs and all(other.alone or ":" in other.cells[0] for other in rows[:place])


def _has_unknown_headings(rows: list[Row], place: int) -> bool:
    """Words above a column of numbers or addresses, or known headings of which none is a name's."""
    row, below = rows[place], rows[place + 1 :]
    if row.alone or not below or not all(other.alone for other in rows[:place]):
        return False
    if any(one.trait == Trait.PLAIN and one.part != Part.CLASS for one in headings_of(row.cells).values()):
        return True
    if all(cells.names_a_class(cell) for cell in row.cells if cell):
        return True

    def is_data(cell: str) -> bool:
        return "@" in cell or 2 * sum(map(str.isdigit, cell)) >= len(cell)

    over_data = (cell and mostly(below, column, is_data) for column, cell in enumerate(row.cells[:50]))
    return not any(map(is_data, filter(None, row.cells))) and any(over_data)


def _below_titles(rows: list[Row]) -> int:
    wide = 2 * sum(not row.alone for row in rows) > len(rows)
    numbered = 2 * sum(cells.without_marker(row.cells[0]) != row.cells[0] for row in rows) > len(rows)
    dated = not mostly(rows, 0, lambda cell: re.search(r"\d", cells.without_marker(cell)))
    for place, (row, below) in enumerate(pairwise(rows)):
        text = row.alone or (row.text if row.spaced and not below.spaced else "")
        marked = cells.without_marker(text) != text
        named = cells.is_title(text) or cells.why_no_trainee(text) or (dated and re.search(r"\d{4}", text))
        apart = row.alone and (numbered or (wide and row.line + 1 < rows[-1].line and not below.spaced))
        if not text or (marked and numbered) or not (named or apart or _stands_apart(rows, place)):
            return place
    return max(len(rows) - 1, 0)


def _stands_apart(rows: list[Row], place: int) -> bool:
    """One word over a blank line, above whole names that have none between them."""
    row, below = rows[place], rows[place + 1 : place + 4]
    close = len(below) > 1 and below[-1].line - below[0].line == len(below) - 1
    return close and below[0].line > row.line + 1 and " " not in row.text and all(" " in one.text for one in below)


def _is_next_header(row: Row, above: Row, header: Row | None) -> bool:
    if header and len(row.cells) == len(header.cells) and plain("\t".join(row.cells)) == plain("\t".join(header.cells)):
        return True
    first = next(filter(None, row.cells))
    again = header is not None and plain(first) in map(plain, header.cells[:3])
    apart = row.line > above.line + 1 or (above.alone and not row.alone)
    if not (again or apart or (" " not in first and heading(first))):
        return False
    size = known_in(row.cells)
    return (size > 1 and (size > 2 or not _is_weak(row))) or (size == 1 and bool(row.alone) and not _is_weak(row))


def _is_subtitle(row: Row, below: Row) -> bool:
    text = row.alone
    if text.isalpha() and below.alone.isalpha() and not heading(below.alone):
        return False  # among names of one word, Friday is one too
    if cells.without_marker(text) != text or "@" in text or cells.why_no_trainee(text) == "is not a person":
        return False
    known = heading(text)
    learners = known and known.part == Part.NAME and text.lower().rstrip(":").endswith("s")
    return bool(learners) or text.endswith(":") or cells.names_a_class(text) or cells.is_staff(text)


def _take_titles(block: Block, header: Row) -> list[Row]:
    """Takes from the end of a block the rows that belong to the header after it."""
    if not block.rows:
        titles, block.titles = block.titles, []
        return titles
    above, start = block.rows, len(block.rows)
    wide = block.header is not None and not block.header.alone and not all(row.alone for row in above)
    for place in range(len(above) - 1, max(len(above) - 4, 0), -1):
        row = above[place]
        if not row.alone and not all(cells.names_a_class(cell) for cell in row.cells if cell):
            break
        titled = bool(block.titles) and wide and place == len(above) - 1
        if row.line > above[place - 1].line + 1 or cells.is_title(row.text) or titled:
            start = place
    titles, block.rows = above[start:], above[:start]
    return titles


def spans_of(block: Block) -> list[range]:
    """The columns of each list, where several stand side by side under the same headings."""
    whole = [range(MOST_COLUMNS)]
    words = [plain(cell) for cell in block.header.cells] if block.header else []
    names = [column for column, one in headings_of(words).items() if one.part in NAME_PARTS]
    if not names or words.count(words[names[0]]) < 2:
        return whole
    first = next(column for column, word in enumerate(words) if word)
    starts = [column - names[0] + first for column, word in enumerate(words) if word == words[names[0]]]
    spans = [range(*ends) for ends in pairwise([*starts, MOST_COLUMNS])]
    lists = {tuple(filter(None, words[span.start : span.stop])) for span in spans}
    return spans if len(lists) == 1 or all(not words[start - 1] for start in starts[1:]) else whole


def titles_over(titles: Sequence[Row], span: range) -> list[str]:
    return [" ".join(found) for row in titles if (found := [*filter(None, row.cells[span.start : span.stop])])]
