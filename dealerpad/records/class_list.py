"""Reads the names out of a class list. Whatever it assumes or passes over, it says."""

import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError, Problem, UnreadableError
from dealerpad.files.disk import cause
from dealerpad.files.sheets import FORMULA_SIGNS
from dealerpad.records.csv_rows import LARGEST_SHEET, Row, read_sheet
from dealerpad.records.enrollment import Person
from dealerpad.records.names import alphabetical, fold, read_class, read_name

MOST_NAMES = 5000

_WHO = "(?:student|trainee|dealer|employee|participant|learner|attendee|pupil|candidate)s?"
# Matched against a heading's letters alone. Where two columns could hold one thing, the earlier pattern wins.
_HEADINGS = [
    (role, re.compile(pattern))
    for role, pattern in (
        ("first", f"(?:{_WHO})?(?:legal)?(?:first|given|fore|f)(?:names?)?|vorname|prenom"),
        ("last", f"(?:{_WHO})?(?:legal)?(?:last|family|sur|l)(?:names?)?|apellidos?|nachname"),
        ("name", f"(?:{_WHO})?(?:full|legal|display)?names?(?:of{_WHO})?(?:lastfirst|firstlast)?"),
        ("name", "last(?:name)?first(?:name)?|first(?:name)?(?:and)?last(?:name)?|nombre(?:completo)?|nom"),
        ("name", _WHO),
        ("middle", "middle(?:name|initial)?|mi"),
        ("class", "class(?:name)?|clase|klasse|classe"),
        ("class", "(?:group|cohort|section|course|session|batch|grupo)(?:name)?"),
    )
]
_SUFFIX = re.compile(r"(?:jr|sr|ii|iii|iv)\.?", re.IGNORECASE)
_TITLE = re.compile(r"\b(?:class|roster|list|school|trainees|students|academy|course|report)\b|\d{4}|:", re.IGNORECASE)
_FOOTER = re.compile(
    rf"(?:(?:grand |sub)?totals?|count)(?: {_WHO})?\W*(?:\d|$)|(?:end of|printed|exported|generated) |#\D|page \d", re.I
)
_ADD_HEADER = "Put a header row above the names, with a column called Name, or First name and Last name."


class ClassList(NamedTuple):
    people: list[Person]
    notes: list[str]

    def placed_in(self, class_name: str) -> list[Person]:
        """The people, with this class for those whom the list gives none."""
        placed = (Person(name, own or class_name) for name, own, _ in self.people)
        return list({(fold(person.name), fold(person.class_name)): person for person in placed}.values())


Columns = dict[str, int]


def open_class_list(path: Path) -> ClassList:
    try:
        with path.open("rb") as file:
            return read_class_list(file.read(LARGEST_SHEET + 1))
    except OSError as error:
        raise UnreadableError(f"{path} cannot be opened: {cause(error)}.") from error


def read_class_list(data: bytes) -> ClassList:
    rows = read_sheet(data, lambda row: len(_headings(row)))
    notes: list[str] = []
    header = _header(rows)
    if header:
        columns, body = _headings(header), [row for row in rows if row.line > header.line and row.cells != header.cells]
    else:
        body = _below_title(rows, notes)
        columns = _guess_columns(body, notes)
    people: dict[tuple[str, str], Person] = {}
    for line, person in _people(body, columns, header, notes):
        if people.setdefault((fold(person.name), fold(person.class_name)), person) is not person:
            notes.append(f"Line {line}: {person.name} is listed again, and counts once.")
    if not people:
        raise UnreadableError(f"There are no names in this file. {'' if header else _ADD_HEADER}".strip())
    if len(people) > MOST_NAMES:
        raise UnreadableError(f"This list has {len(people):,} names. The most is {MOST_NAMES:,}.")
    return ClassList(list(people.values()), _doubts(data, people.values()) + notes)


def _doubts(data: bytes, people: Collection[Person]) -> list[str]:
    doubts = []
    if not any(" " in person.name for person in people):
        doubts.append("Each name is a single word. Is a column of first or last names missing?")
    # A file that is not Unicode does not say which alphabet it is in.
    guessed = b"\0" not in data and "\ufffd" in data.decode("utf-8", "replace")
    if guessed and (odd := next((person.name for person in people if not person.name.isascii()), None)):
        doubts.append(f'If "{odd}" looks wrong, save the list again as "CSV UTF-8". It was read as Western European.')
    return doubts


def _headings(row: Row) -> Columns:
    """The columns that this row names, if it is a header."""
    # "Student #" is a number, and must not pass for "Student".
    words = [re.sub("[^a-z0-9#]", "", alphabetical(cell[:60])) for cell in row.cells[:200]]
    columns: Columns = {}
    for role, pattern in _HEADINGS:
        for column, word in enumerate(words):
            if column not in columns.values() and pattern.fullmatch(word):
                columns.setdefault(role, column)
    if {"first", "last"} <= columns.keys():
        columns.pop("name", None)
    elif {"name", "last"} <= columns.keys():
        columns["first"] = columns.pop("name")
    return columns if columns.keys() & {"name", "first", "last"} else {}


def _header(rows: list[Row]) -> Row | None:
    """A title such as "Trainees" can look like a header, so the fullest is taken, and the later of two in a row."""
    found = [(len(columns), place) for place, row in enumerate(rows[:30]) if (columns := _headings(row))]
    # A trainee whose surname is Last does not make a header.
    found = [(size, place) for size, place in found if size > 1 or place == 0 or "name" in _headings(rows[place])]
    if not found:
        return None
    size, place = max(found, key=lambda one: one[0])
    while (size, place + 1) in found:
        place += 1
    return rows[place]


def _below_title(rows: list[Row], notes: list[str]) -> list[Row]:
    wide = 2 * sum(len(row.cells) > 1 for row in rows) > len(rows)
    for place, row in enumerate(rows):
        alone = len(row.cells) == 1 and (_TITLE.search(row.cells[0]) or (wide and row.line + 1 < rows[-1].line))
        if not alone or place == len(rows) - 1:
            return rows[place:]
        notes.append(f'Line {row.line}: "{row.cells[0][:60]}" was taken for a title.')
    return []


def _guess_columns(rows: list[Row], notes: list[str]) -> Columns:
    """With no header, the first column of words holds the names. Numbers and email addresses are passed over."""

    def mostly(pattern: str, column: int) -> bool:
        return 2 * sum(bool(re.search(pattern, row.cell(column)[:200])) for row in rows) > len(rows)

    width = min(max((len(row.cells) for row in rows), default=0), 50)
    worded = [column for column in range(width) if mostly(r"[^\W\d_]", column) and not mostly("@", column)]
    while len(worded) > 1 and mostly(r"\d", worded[0]):
        del worded[0]
    if not worded:
        return {}
    if 2 * sum(row.spaced for row in rows) > len(rows) and len(worded) > 1 and not mostly(" ", worded[0]):
        columns, words = {"last": worded[0], "first": worded[1]}, "last name, then first name"
    elif len(worded) > 1 and not mostly(" ", worded[0]):
        columns, words = {"first": worded[0], "last": worded[1]}, "first name, then last name"
    else:
        columns, words = {"name": worded[0]}, "name"
    rest = worded[len(columns) :]
    if rest and len({fold(row.cell(rest[0])) for row in rows}) < len(rows):
        columns["class"], words = rest[0], f"{words}, then class"
    if len(worded) > 1:
        notes.append(f"There is no header row, so the columns were read as {words}. If that is wrong, add a header.")
    return columns


def _people(rows: list[Row], columns: Columns, header: Row | None, notes: list[str]) -> Iterator[tuple[int, Person]]:
    problems = []
    for row in rows:
        try:
            name = _name(row, columns, header)
            if _FOOTER.match(name) or _FOOTER.match(row.cells[0]) or not any(c.isalpha() for c in name):
                notes.append(f"Line {row.line} has no name, and was passed over.")
            else:
                yield row.line, Person(read_name(name), read_class(_unescaped(row.cell(columns.get("class")))))
        except DealerPadError as error:
            problems.append(Problem(str(error), line=row.line))
    if problems:
        raise UnreadableError(problems[:10])


def _name(row: Row, columns: Columns, header: Row | None) -> str:
    lone_column = len(header.cells) == 1 if header else columns == {"name": 0} and row.spaced and " " not in row.cell(0)
    if lone_column:  # nothing else is on the line, so a comma belongs to the name
        return _first_name_first(", ".join(row.cells))
    if header and len(row.cells) > len(header.cells) and row.spaced and not header.spaced:
        raise UnreadableError("This row has more cells than the header. Put a name with a comma in quotation marks.")
    if "name" in columns:
        return _first_name_first(row.cell(columns["name"]))
    return " ".join(_unescaped(row.cell(columns.get(part))) for part in ("first", "middle", "last")).strip()


def _first_name_first(name: str) -> str:
    """Turns "Last, First" around, and leaves "First Last, Jr." in its order."""
    parts = [part.strip() for part in _unescaped(name).split(",") if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    parts = parts[:1] + [part for part in parts[1:] if part not in suffixes]
    return " ".join([*parts[1:], *parts[:1], *suffixes])


def _unescaped(cell: str) -> str:
    """Takes off what keeps a spreadsheet from changing a cell: '=text or ="text"."""
    if wrapped := re.fullmatch(r'="(.*)"', cell):
        return wrapped[1]
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(FORMULA_SIGNS) else cell
