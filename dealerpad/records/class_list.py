"""Reads the people out of a class list. What it leaves out it says, and what it cannot tell it asks."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from types import MappingProxyType
from typing import Literal, NamedTuple

from dealerpad.engine.errors import Problem, UnreadableError
from dealerpad.engine.plurals import counted
from dealerpad.files.disk import cause, open_to_read
from dealerpad.files.text_encoding import decode
from dealerpad.records.enrollment import Person
from dealerpad.records.lists import code_pages
from dealerpad.records.lists.code_pages import ENCODINGS, WESTERN
from dealerpad.records.lists.columns import NO_COLUMN, Columns
from dealerpad.records.lists.csv_rows import text_rows
from dealerpad.records.lists.headings import NAME_PARTS, Part, headings_of, known_in
from dealerpad.records.lists.lines import Table, read_table
from dealerpad.records.lists.rows import LARGEST_FILE, MOST_NAMES, SAVE_AS, Row, Sheet, letter, shortened
from dealerpad.records.names import fold

_ADD_HEADER = "Put a header row above the names, with a column called Name, or First name and Last name."
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_NOT_LISTS = {
    _OLD_OFFICE: f"an older Excel or Word file (.xls or .doc), which cannot be read. {SAVE_AS}",
    b"%PDF-": "a PDF, which cannot be read. Copy its names and paste them, or ask for the list as .xlsx or CSV.",
    b"{\\rtf": "a word processor's file, which cannot be read. Copy the names from it, and paste them.",
    b"SQLite format": "a records file, not a class list.",
}
_SAMPLE_ROWS = 300  # read in each code page, to show how the names would look


class Choices(NamedTuple):
    """What the user has said about a file. Whatever is left empty is worked out."""

    sheet: str = ""
    encoding: str = ""
    columns: Mapping[Part, str] = MappingProxyType({})  # each a heading, a letter, a number or "none"

    @property
    def flags(self) -> str:
        given = {"sheet": self.sheet, "encoding": self.encoding}
        given |= {f"{part}-column": column for part, column in self.columns.items()}
        words = [(flag, value if value.replace("-", "").isalnum() else f'"{value}"') for flag, value in given.items()]
        return " ".join(f"--{flag} {value}" for flag, value in words if value != '""')


class Answer(NamedTuple):
    title: str
    sample: str  # the names, as they would read
    choices: Choices


class Doubt(NamedTuple):
    about: Literal["encoding", "sheet", "columns"]
    cause: str
    answers: list[Answer]


class ClassList(NamedTuple):
    table: Table
    sheet: str = ""
    encoding: str = ""  # none for Unicode and for a workbook
    doubt: Doubt | None = None  # while there is one, nothing may be imported
    remarks: tuple[str, ...] = ()

    @property
    def people(self) -> list[Person]:
        return self.table.people

    @property
    def warnings(self) -> list[str]:
        """What is to be said of the list as a whole."""
        names = [person.name for person in self.people]
        found = [*self.remarks]
        if names and not any(" " in name or max(name) > "\u2e7f" for name in names):
            found.append("Each name is a single word. Is a column of first or last names missing?")
        if lost := next((name for name in names if "\ufffd" in name or "?" in name), None):
            found.append(f'"{lost}" lost a letter when the list was saved. Save it again as .xlsx or "CSV UTF-8".')
        return found + self.table.notes

    @property
    def notes(self) -> list[str]:
        return self.warnings + [line.note for line in self.table.lines if line.left_out]

    def check(self) -> None:
        """Refuses a list that cannot be imported as it stands, with the flags that would settle a doubt."""
        if self.doubt:
            ways = [f"  {answer.choices.flags}  ({answer.title}): {answer.sample}" for answer in self.doubt.answers]
            first = f"{self.doubt.cause} Nothing was imported. Run the command again with the right one of these:"
            raise UnreadableError(map(Problem, [first, *ways]))
        if faults := [Problem(line.fault, line=line.row.line) for line in self.table.lines if line.fault]:
            raise UnreadableError(faults[:10])
        if not self.people:
            first = f"There are no names in this file. {'' if self.table.header else _ADD_HEADER}".strip()
            raise UnreadableError(map(Problem, [first, *self.notes[:5]]))
        check_count(len(self.people))


def check_count(names: int) -> None:
    if names > MOST_NAMES:
        raise UnreadableError(f"This list has {names:,} names. The most is {MOST_NAMES:,}.")


def placed_in(people: Iterable[Person], class_name: str) -> list[Person]:
    """The people, once each, with this class for those whom the list gives none."""
    placed = (Person(name, own or class_name, student_id) for name, own, student_id in people)
    return list({tuple(map(fold, person)): person for person in placed}.values())


class ListFile:
    """A file's bytes or pasted text, which can be read again with other choices."""

    def __init__(self, data: bytes) -> None:
        if data.startswith(_OLD_OFFICE) and "EncryptedPackage".encode("utf-16-le") in data:
            raise UnreadableError("This workbook has a password. Open it, save a copy with none, and import the copy.")
        if kind := next((kind for start, kind in _NOT_LISTS.items() if data.startswith(start)), None):
            raise UnreadableError(f"This is {kind}")
        if len(data) > LARGEST_FILE:
            raise UnreadableError(f"This file is too large for a class list. The most is {LARGEST_FILE // 10**6} MB.")
        self._data = data
        self.sheets: list[Sheet] = []  # none for text
        if data.startswith(b"PK\x03\x04"):
            from dealerpad.records.lists.workbook import workbook_sheets  # openpyxl is slow to load

            self.sheets = workbook_sheets(data) or [Sheet("", [])]

    @classmethod
    def open(cls, path: Path) -> "ListFile":
        try:
            with open_to_read(path) as file:
                return cls(file.read(LARGEST_FILE + 1))
        except OSError as error:
            raise UnreadableError(f"{path} cannot be opened: {cause(error)}.") from error

    def read(self, choices: Choices) -> ClassList:
        if self.sheets:
            return self._read_workbook(choices)
        if choices.sheet:
            raise UnreadableError("This file is not a workbook, so it has no sheets to choose from.")
        if choices.encoding:
            rows = text_rows(code_pages.text_in(self._data, choices.encoding))
            return _read(rows, choices)._replace(encoding=choices.encoding)
        text = code_pages.unicode_text(self._data)
        return self._read_code_page(choices) if text is None else _read(text_rows(text), choices)

    def _read_workbook(self, choices: Choices) -> ClassList:
        if choices.sheet:
            sheet = self._sheet(choices.sheet)
            return _read(sheet.rows, choices)._replace(sheet=sheet.title)
        shown = [sheet for sheet in self.sheets if not sheet.hidden and sheet.rows] or self.sheets[:1]
        tables = {sheet.title: read_table(sheet.rows, {}) for sheet in self.sheets if len(self.sheets) > 1}
        listed = [sheet for sheet in self.sheets if tables and _lists_people(tables[sheet.title])]
        likely = [sheet for sheet in listed if not sheet.hidden] or listed
        sheet = (likely or shown)[0]
        found = self._read_workbook(choices._replace(sheet=sheet.title)) if sheet.title else _read([], choices)
        if (
            sheet.hidden
            or len({frozenset(tables[one.title].people) for one in likely}) > 1
            or (shown[1:] and not likely)
        ):
            answers = [
                Answer(_sheet_title(one), _sample(tables[one.title].people), choices._replace(sheet=one.title))
                for one in (listed or shown)
                if tables
            ]
            why = "The only sheet with names is hidden." if sheet.hidden else "More than one sheet could be the list."
            return found._replace(doubt=Doubt("sheet", why, answers)) if answers else found
        others = ", ".join(_sheet_title(one) for one in self.sheets if one.rows and one is not sheet)
        return found._replace(remarks=(f'The sheet "{sheet.title}" was read, and not: {others}.',)) if others else found

    def _sheet(self, wanted: str) -> Sheet:
        by_number = {str(number): sheet for number, sheet in enumerate(self.sheets, 1)}
        if sheet := (by_number | {fold(one.title).strip(): one for one in self.sheets}).get(fold(wanted).strip()):
            return sheet
        titles = ", ".join(map(_sheet_title, self.sheets))
        raise UnreadableError(f'There is no sheet "{wanted}". The sheets are {titles}.')

    def _read_code_page(self, choices: Choices) -> ClassList:
        text = decode(self._data)
        rows = text_rows(text)
        table = read_table(rows, {})
        with suppress(UnreadableError):  # a heading that was chosen may be there only in another code page
            table = read_table(rows, choices.columns) if choices.columns else table
        names = [" ".join(line.person) for line in table.lines if line.person and "title" not in line.left_out]
        sure = table.people and not table.layout.doubt
        if code_pages.could_be_western("\n".join(names) if sure else text, text):
            odd = next((name for person in table.people for name in person if not name.isascii()), None)
            remark = f'If "{odd}" looks wrong, choose the encoding, or save the list again as "CSV UTF-8".'
            remarks = (f"{remark} It was read as Western European.",) if odd else ()
            return _read(rows, choices)._replace(encoding=WESTERN, remarks=remarks)
        readings = self._readings(choices)
        # Headings that are words in just one code page show which it is.
        if len(headed := [answer for answer, worded in readings if worded]) == 1:
            remark = f"The list was read as {headed[0].title}, in which its headings are words."
            return self.read(headed[0].choices)._replace(remarks=(remark,))
        why = "This file is in an old code page, and does not say which alphabet (encoding) its letters are in."
        return ClassList(table, doubt=Doubt("encoding", why, [answer for answer, _ in readings]))

    def _readings(self, choices: Choices) -> list[tuple[Answer, bool]]:
        """Each different way that the names read, likeliest first, and whether its headings are known words."""
        found: dict[tuple[Person, ...], tuple[float, Answer, bool]] = {}
        for encoding, title in list(ENCODINGS.items())[2:]:
            with suppress(UnreadableError):
                lines = code_pages.text_in(self._data, encoding).split("\n")
                rows = text_rows(
                    "\n".join(lines[:40] + [one for one in lines[40:] if not one.isascii()][:_SAMPLE_ROWS])
                )
                table = read_table(rows, {})
                texts = [text for person in table.people for text in person if not text.isascii()]
                texts = texts or [row.text for row in rows if not row.text.isascii()]
                header = table.header.cells if table.header and known_in(table.header.cells) else []
                worded = any(len(header[n]) > 1 and not header[n].isascii() for n in headings_of(header))
                sample = shortened(", ".join(list(dict.fromkeys(texts))[:3]), 70)
                odd = code_pages.oddness(" ".join(texts), encoding)
                answer = Answer(title, sample, choices._replace(encoding=encoding))
                found.setdefault((*table.people, Person(sample)), (odd - worded, answer, worded and not odd))
        ranked = sorted(found.values(), key=lambda one: one[0])
        likely = [one for one in ranked if one[0] < 0.5 or one[1].choices.encoding == WESTERN]
        return [(answer, worded) for _, answer, worded in (likely if len(likely) > 1 else ranked)]


def _read(rows: list[Row], choices: Choices) -> ClassList:
    table = read_table(rows, choices.columns)
    if not table.layout.doubt:
        return ClassList(table)
    answers = []
    for rival in table.layout.rivals:
        given = {part: _column_name(column, table) for part, column in rival.items()} or {Part.ID: NO_COLUMN}
        columns = {**choices.columns, **given}
        sample = _sample(read_table(rows, columns).people)
        answers.append(Answer(_described(rival), sample, choices._replace(columns=columns)))
    return ClassList(table, doubt=Doubt("columns", table.layout.doubt, answers))


def _column_name(column: int, table: Table) -> str:
    """Its letter, unless a heading is spelled the same."""
    taken = table.header and fold(letter(column)) in map(fold, table.header.cells)
    return str(column + 1) if taken else letter(column)


def _described(columns: Columns) -> str:
    if not columns.keys() & set(NAME_PARTS):
        return f"Two people, told apart by column {letter(columns[Part.ID])}" if columns else "One person"
    words = {Part.NAME: "names", Part.FIRST: "first names", Part.LAST: "last names"}
    text = ", ".join(f"{words[part]} in column {letter(column)}" for part, column in columns.items())
    return text[0].upper() + text[1:]


def _lists_people(table: Table) -> bool:
    """A sheet of instructions or settings has words too, but no heading for names, and few that look like one."""
    if table.header and known_in(table.header.cells):
        return bool(table.people)
    names = [name for name, _, _ in table.people if 0 < name.count(" ") < 4 and name.split()[-1][0].isupper()]
    return len(names) > 1 and 2 * len(names) > len(table.people)


def _sheet_title(sheet: Sheet) -> str:
    return f"{sheet.title} (hidden)" if sheet.hidden else sheet.title


def _sample(people: list[Person]) -> str:
    names = shortened(", ".join(person.name for person in people[:3]), 70)
    return f"{names} ({counted(len(people), 'name')})".strip()
