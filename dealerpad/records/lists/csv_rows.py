"""Text as rows of cells: a CSV with any separator, a plain list, or the addresses of an email."""

import csv
import io
import re

from dealerpad.engine.errors import Problem, UnreadableError
from dealerpad.records.lists.headings import known_in
from dealerpad.records.lists.rows import SAVE_AS, Row, check_size, tidy_cells

_SEPARATORS = "\t;|,"  # the comma is last, as it also comes in "Last, First"
_SAMPLE_LINES = 60
_SPACED = re.compile(r"[^,;\t|]*,[^\S\t\n]")
_ADDRESS = re.compile(r"<(?:mailto:)?([^\s<>]{1,64}@[^\s<>]{1,200})>|([^\s<>,;|\"'@]{1,64}@[^\s<>,;|\"']{1,200})")
_RECIPIENTS = re.compile(r'"?(?:to|cc|bcc|para|an|à|кому) ?:', re.IGNORECASE)
_OTHER_FIELD = re.compile(r'"?[^\W\d][\w-]{1,10} ?:')
_EDGES = " \t,;|\"'"


def text_rows(text: str) -> list[Row]:
    """The rows that are not blank. The separator is the one that shows the most headings, or splits the most rows."""
    if re.search(r"[\x00-\x08]", text) or re.match(r"\s*<(\?xml|html|!doctype|table)", text, re.IGNORECASE):
        raise UnreadableError(f"This is not a CSV file. {SAVE_AS}")
    if declared := re.match(r'"?sep=([^"\n])"?[,;|\t ]*\n', text, re.IGNORECASE):
        return _split(text[declared.end() - 1 :], declared[1])
    sample = [line[:2000] for line in text.split("\n") if line.strip(f'{_SEPARATORS} "')][:_SAMPLE_LINES]
    if _are_addresses(sample):
        return _addresses(text)
    if len(sample) > 1 and all(re.search(r"\S {3,}\S", line) and not re.search("[\t;|,]", line) for line in sample):
        return _split(re.sub(" {2,}", "\t", text), "\t")  # columns lined up with spaces

    def fit(separator: str) -> tuple[int, bool, int]:
        split = [next(csv.reader([line], delimiter=separator, skipinitialspace=True)) for line in sample]
        wide = sum(len(cells) > 1 for cells in split)
        headings = max((known_in(tidy_cells(cells)) for cells in split), default=0)
        return headings, 2 * wide > len(split), wide if 2 * wide <= len(split) else 0

    return _one_to_a_row(_split(text, max(_SEPARATORS, key=fit)))


def _split(text: str, separator: str) -> list[Row]:
    # A quote that is never closed swallows the rest of the file, and so the blank line that is added here.
    lines = io.StringIO(f"{text}\n\n").readlines()
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows, line = [], 1
    try:
        for cells in reader:
            if cells and reader.line_num == len(lines):
                raise UnreadableError([Problem('A quotation mark (") is opened here and never closed.', line=line)])
            if any(cells) and (tidied := tidy_cells(cells)):
                rows.append(Row(line, tidied, separator == "," and _SPACED.match(lines[line - 1]) is not None))
                check_size(len(rows), len(tidied))
            line = reader.line_num + 1
    except csv.Error as error:
        raise UnreadableError(
            [Problem("A cell here is far too long. Is a quotation mark missing?", line=line)]
        ) from error
    return rows


def _one_to_a_row(rows: list[Row]) -> list[Row]:
    """Whole names that were typed along a single line."""
    cells = rows[0].cells if len(rows) == 1 else []
    if len(cells) > 2 and all(" " in cell and not re.search(r"[\d@]", cell) for cell in cells) and not known_in(cells):
        return [Row(rows[0].line, [cell.removeprefix("and ")]) for cell in cells]
    return rows


def _are_addresses(sample: list[str]) -> bool:
    if any(_RECIPIENTS.match(line) and "@" in line for line in sample):
        return True
    bracketed = [len(re.findall(r"<[^\s<>@]+@", line)) for line in sample]
    if not any(bracketed) or any(known_in(tidy_cells(re.split("[\t;|,]", line))) > 1 for line in sample[:3]):
        return False
    plain = r'(?:[^\t;|,<]|, )*<[^<>]+>[\s,;|"]*|\S+@\S+\s*'
    return max(bracketed) > 1 or all(re.fullmatch(plain, line) for line in sample if "@" in line)


def _addresses(text: str) -> list[Row]:
    """A row for each address, with its name beside it."""
    rows: list[Row] = []
    carried = ""  # the start of a name that a long line of addresses was wrapped in
    for line, words in enumerate(text.split("\n"), 1):
        if field := _RECIPIENTS.match(words):
            words = words[field.end() :]
        elif _OTHER_FIELD.match(words):  # the sender, the subject or the date
            rows.append(Row(line, tidy_cells([words])))
            continue
        words, start = f"{carried} {words}", 0
        for found in _ADDRESS.finditer(words) if "@" in words else ():
            name = words[start : found.start()].strip(f"{_EDGES}(")
            rows.append(Row(line, tidy_cells([name, found[1] or found[2].rstrip(")")])))
            check_size(len(rows), 0)
            start = found.end()
        rest = words[start:].strip(_EDGES)
        carried = rest if start else ""
        if rest and not start:
            rows.append(Row(line, tidy_cells([rest])))
        check_size(len(rows), 0)
    if carried:
        rows.append(Row(rows[-1].line, tidy_cells([carried])))
    return [row for row in rows if row.cells]
