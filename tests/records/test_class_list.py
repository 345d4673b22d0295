import csv
import io
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dealerpad.engine.errors import UnreadableError
from dealerpad.records import roster
from dealerpad.records.class_list import Person
from dealerpad.records.enrollment import enroll
from tests.records.lists.reading import read_class_list
from tests.records.samples import labels

NAMES = ["Ann Sample", "José O’Example", "Bo Test"]
PLAIN = "Name,Class\nAnn Sample,Monday\nJosé O’Example,Monday\nBo Test,Tuesday\n"
PEOPLE = [Person(*pair) for pair in zip(NAMES, ["Monday", "Monday", "Tuesday"], strict=True)]
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=100)


def read(text):
    return read_class_list(text.encode("utf-8"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end(encoding, line_end):
    found = read_class_list(PLAIN.replace("\n", line_end).encode(encoding))
    assert found.people == PEOPLE
    assert ["CSV UTF-8" in note for note in found.notes] == [True] * (encoding == "cp1252")


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.replace(",", ";"),
        PLAIN.replace(",", "\t"),
        PLAIN.replace(",", "|"),
        "sep=;\n" + PLAIN.replace(",", ";"),
        "Dealer school, spring 2026\n\n" + PLAIN,
        "Trainees,\n,\n" + PLAIN,
        PLAIN.replace("\n", ",,\n,,,\n\n"),
        PLAIN.replace(",", " \u00a0, ").replace("Ann ", "Ann   "),
        PLAIN + "Name,Class\nTotal,3\n",
        PLAIN.removeprefix("Name,Class\n"),
        "Spring roster\n" + PLAIN.removeprefix("Name,Class\n"),
        "Student #,LAST NAME,First_Name,Group\n1,Sample,Ann,Monday\n2,O’Example,José,Monday\n3,Test,Bo,Tuesday",
        "Class;Surname;Name\nMonday;Sample;Ann\nMonday;O’Example;José\nTuesday;Test;Bo",
        'Student,Class\n"Sample, Ann",Monday\n"O’Example, José",Monday\n"Test,\nBo",Tuesday',
        "Sample, Ann;Monday\nO’Example, José;Monday\nTest, Bo;Tuesday",
        "1,Ann,Sample,Monday\n2,José,O’Example,Monday\n3,Bo,Test,Tuesday",
    ],
)
def test_layouts_with_a_class(text):
    assert read(text).people == PEOPLE


@pytest.mark.parametrize(
    "text",
    [
        "Ann Sample\nJosé O’Example\nBo Test",
        "Class list\nAnn Sample\nJosé O’Example\nBo Test",
        "Trainees\n\nName\nAnn Sample\nJosé O’Example\nBo Test",
        "Name\nSample, Ann\nO’Example, José\nTest, Bo",
        '"Last, First"\n"Sample, Ann"\n"O’Example, José"\n"Test, Bo"',
        "Sample, Ann\nO’Example, José\nTest, Bo",
        "Ann Sample\nO’Example, José\nBo Test",
        "Ann,Sample\nJosé,O’Example\nBo,Test",
        "Ann Sample,a@example.com\nJosé O’Example,j@example.com\nBo Test,b@example.com",
        "Student,Student name,Instructor name\nS1,Ann Sample,Cy\nS2,José O’Example,Cy\nS3,Bo Test,Cy",
    ],
)
def test_layouts_without_a_class(text):
    assert read(text).people == [Person(name) for name in NAMES]


def test_a_suffix_is_not_a_first_name():
    people = read('Name\n"Bo Test, Jr."\n"Sample, Cy, III"\n"de la Muestra, Ana María"').people
    assert [person.name for person in people] == ["Bo Test Jr.", "Cy Sample III", "Ana María de la Muestra"]


def test_a_name_that_is_like_a_heading_or_a_footer_is_kept():
    assert len(read("Ann,Sample\nBo,Last\nCy,Test").people) == 3
    assert len(read("Name\nAnn Sample\nCount Sample\nTotal Sample").people) == 3


def test_what_is_assumed_or_passed_over_is_said():
    assert read("Name,Class\nAnn Sample,A\n,A\nANN SAMPLE,a").notes == [
        'Line 3 was left out: "A" has no name.',
        "Line 4: ANN SAMPLE is listed again, and counts once.",
    ]
    assert "single word" in read("First name,Last name\n,Sample\n,Test").notes[0]
    assert "first name, then last name" in read("Ann,Sample\nBo,Test").notes[0]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"PK\x03\x04\x14\x00", r"\.xlsx.*Save As, CSV"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "older Excel"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "has a password"),
        (b"%PDF-1.7", "a PDF.*paste"),
        (b"Name" + b",x" * 1000, "too many columns"),
        (b"<html><table>", "not a CSV"),
        (b"", "no names"),
        (b"Name,Class\n", "no names"),
        (b"1,2\n3,4", "header row"),
        (b'Name\nAnn Sample\n"Bo Test\nCy Test', "line 3: A quotation mark"),
        (b"Name,Class\nSample, Ann,Monday", "line 2: This row has more cells"),
        (b"Name\n" + b"x" * 81, "line 2: .* too long"),
        (b"a\n" * 10_001, "too many rows"),
        (b"x" * 10_000_001, "too large"),
        (b"Name\n" + b"\n".join(b"Sample %d" % n for n in range(5001)), "The most is 5,000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_the_cause(data, words):
    with pytest.raises(UnreadableError, match=words):
        read_class_list(data)


PIECES = [*",;\t|\"\n\r ='#1\x00é", "Name", "First", "Last", "Class", "sep=", "Ann", "Jr", "Total", "\ufeff", "\u2028"]


@seeded
@given(st.binary(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=30).map(lambda p: "".join(p).encode()))
def test_anything_gives_tidy_names_or_a_message(data):
    with suppress(UnreadableError):
        for name, _, _ in read_class_list(data).people:
            assert 0 < len(name) <= 80 and name == " ".join(name.split())


words = st.text("abcé'-", min_size=1, max_size=6).map("Q".__add__)


@seeded
@given(
    st.lists(st.tuples(words, words, words), min_size=1, max_size=6, unique=True),
    st.sampled_from(",;\t|"),
    st.sampled_from(["utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from([csv.QUOTE_ALL, csv.QUOTE_MINIMAL]),
    st.booleans(),
)
def test_a_saved_list_reads_back(people, separator, encoding, quoting, one_column):
    rows = [("Name", "Class")] if one_column else [("First name", "Last name", "Class")]
    rows += [(f"{last}, {first}", group) if one_column else (first, last, group) for first, last, group in people]
    text = io.StringIO()
    csv.writer(text, delimiter=separator, quoting=quoting).writerows([["Spring, 2026"], [], *rows])
    expected = [Person(f"{first} {last}", group) for first, last, group in people]
    assert read_class_list(text.getvalue().encode(encoding)).people == expected


def test_importing_again_adds_nobody_even_after_a_rename_and_a_move(database):
    assert len(database.write(enroll, PEOPLE).new) == 3
    ann, bo, _ = database.read(roster.everyone)
    database.write(roster.change, ann.uid, "Anne Sample", "Monday")
    database.write(roster.move, [bo.uid], "Friday")
    for people in (PEOPLE, [Person(name.upper()) for name in NAMES]):
        assert database.write(enroll, people).new == []
    assert labels(database) == ["Anne Sample (Monday)", "Bo Test (Friday)", "José O’Example (Monday)"]


def test_a_list_gives_a_class_to_a_trainee_with_none(database):
    database.write(roster.add, "Ann Sample")
    database.write(enroll, PEOPLE[:1])
    assert labels(database) == ["Ann Sample (Monday)"]


def test_a_namesake_in_another_class_is_added_and_pointed_out(database, ann):
    (note,) = database.write(enroll, [Person("Ann Sample", "Tuesday")]).notes
    assert "different person from Ann Sample (Monday)" in note
    assert labels(database) == ["Ann Sample (Monday)", "Ann Sample (Tuesday)"]


@pytest.mark.parametrize(
    "text", ["Ann Sample - 1001\nAnn Sample (1002)\n", "Badge,Name\n1001,Ann Sample\n1002,Ann Sample\n"]
)
def test_an_id_beside_a_name_keeps_namesakes_apart(text):
    assert read(text).people == [Person("Ann Sample", "", "1001"), Person("Ann Sample", "", "1002")]


def test_namesakes_with_codes_under_an_unknown_heading_are_asked_about():
    with pytest.raises(UnreadableError, match="may be two people or one"):
        read("Gaming card,Name\nG1001,Ann Sample\nG1002,Ann Sample\n")


def test_a_student_who_withdrew_is_left_out_and_said():
    found = read("Name,Status\nAnn Sample,Enrolled\nBo Test,DROPPED\nCy Test (withdrawn),\n")
    assert (found.people, len(found.notes)) == ([Person("Ann Sample")], 2)
