import io
import zipfile

import pytest
from openpyxl import Workbook

from dealerpad.engine.errors import UnreadableError
from dealerpad.records.class_list import Choices
from dealerpad.records.lists import workbook
from tests.records.lists.reading import read_class_list

SHEET = "xl/worksheets/sheet1.xml"
ANN, BO = [["Name"], ["Ann Sample"]], [["Name"], ["Bo Test"]]


def book(**sheets):
    made = Workbook()
    made.remove(made.active)
    for title, rows in sheets.items():
        sheet = made.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return made


def saved(made, change=lambda xml: xml):
    first, second = io.BytesIO(), io.BytesIO()
    made.save(first)
    with zipfile.ZipFile(first) as old, zipfile.ZipFile(second, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == SHEET else old.read(name))
    return second.getvalue()


def names(data, sheet=""):
    return [person.name for person in read_class_list(data, Choices(sheet)).people]


def test_cells_are_read_as_they_show():
    rows = [["Spring"], ["Student ID", "Name", "Class"], [7, "Ann Sample", "A"], [1002.0, "Bo Test"], [3, "Cy Other"]]
    made = book(List=[*rows, [4, "=B3"], [5, "=B4"]])
    sheet = made["List"]
    sheet.merge_cells("A1:C1")
    sheet.merge_cells("C3:C4")
    sheet["A3"].number_format = "000"
    sheet.row_dimensions[5].hidden = True
    worked = b'<c r="B7" t="str"><f>B4</f><v>Di Other</v></c>'
    found = read_class_list(saved(made, lambda xml: xml.replace(b'<c r="B7"><f>B4</f><v /></c>', worked)))
    assert found.people == [("Ann Sample", "A", "007"), ("Bo Test", "A", "1002"), ("Di Other", "", "5")]
    assert "hidden row" in found.notes[1] and "formula with no saved result" in found.notes[2]


def test_the_list_is_found_behind_other_sheets_which_are_named():
    made = book(Help=[["How to use"], ["Fill in the next sheet"], ["Send it back"]], Old=BO, Empty=[], List=ANN)
    made["Old"].sheet_state = "hidden"
    found = read_class_list(saved(made))
    assert found.people == [("Ann Sample", "", "")]
    assert found.notes == ['The sheet "List" was read, and not: Help, Old (hidden).']


def test_two_lists_are_asked_about():
    data = saved(book(**{"Day class": ANN, "Night": BO}))
    with pytest.raises(UnreadableError, match=r'--sheet "Day class".*Ann Sample.*--sheet Night.*Bo Test'):
        names(data)
    assert names(data, "night") == names(data, "2") == ["Bo Test"]
    with pytest.raises(UnreadableError, match="The sheets are Day class, Night"):
        names(data, "3")


@pytest.mark.parametrize("size", [b"A1:A1", b"A1:XFD1048576"])
def test_a_false_size_changes_nothing(size):
    data = saved(book(List=ANN), lambda xml: xml.replace(b"A1:A2", size).replace(b'r="2"', b'r="1000000"'))
    assert names(data) == ["Ann Sample"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda xml: xml + b" " * 40_000_000, "40 MB when unpacked"),
        (lambda xml: xml[:-40], "damaged"),
        (lambda xml: b'<!DOCTYPE x [<!ENTITY a "b">]>' + xml, "damaged"),
        (lambda xml: xml.replace(b'r="A2"', b'r="XFD2"'), "too many columns"),
        (
            lambda xml: xml.replace(b"</sheetData>", b"<row><c><v>1</v></c></row>" * 10_000 + b"</sheetData>"),
            "many rows",
        ),
    ],
)
def test_a_workbook_past_a_limit_or_damaged_is_refused(change, words):
    with pytest.raises(UnreadableError, match=words):
        names(saved(book(List=ANN), change))


def test_cells_are_counted_over_all_sheets(monkeypatch):
    monkeypatch.setattr(workbook, "MOST_CELLS", 3)
    with pytest.raises(UnreadableError, match="too many cells"):
        names(saved(book(One=ANN, Two=BO)))


@pytest.mark.parametrize(
    ("part", "words"), [("content.xml", r"\.ods"), ("word/document.xml", "Word"), ("a.csv", "ZIP")]
)
def test_another_kind_of_archive_is_named(part, words):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr(part, "")
    with pytest.raises(UnreadableError, match=words):
        names(data.getvalue())
