"""Lists in the shapes that schools' programs and people give them."""

import csv
import io

import pytest

from dealerpad.engine.errors import UnreadableError
from dealerpad.records.class_list import Choices, ListFile
from dealerpad.records.lists.headings import Part
from tests.records.lists.reading import read_class_list

# The cells of a sample are parted by ¦, and each sample is saved in several ways.
TWO = [("Ann Sample", "", ""), ("Bo Test", "", "")]
WITH_IDS = [("Ann Sample", "", "007"), ("Bo Test", "", "1002")]
IN_CLASSES = [("Ann Sample", "Morning", ""), ("Bo Test", "Evening", "")]
SAMPLES = {
    "Canvas": (
        "Student¦ID¦SIS User ID¦SIS Login ID¦Section¦Quiz (5)\n¦¦¦¦¦Manual Posting\n    Points Possible¦¦¦¦¦10.00\n"
        "Sample, Ann¦511¦007¦as¦¦8\nTest, Bo¦512¦1002¦bt¦¦\nStudent, Test¦599¦¦0f3a¦¦",
        WITH_IDS,
    ),
    "Canvas with no SIS": ("Student¦ID¦SIS User ID\nSample, Ann¦007¦\nTest, Bo¦1002¦", WITH_IDS),
    "Classroom": (
        "Last Name¦First Name¦Email Address¦Quiz\nDate¦¦¦3-Mar\nPoints¦¦¦100\nClass average¦¦¦80\n"
        "Sample¦Ann¦a@example.com¦80\nTest¦Bo¦b@example.com¦",
        TWO,
    ),
    "Moodle": (
        "First name¦Surname¦ID number¦Institution¦Roles\nAnn¦Sample¦007¦School¦Student\n"
        "Cy¦Other¦9¦School¦Non-editing teacher\nBo¦Test¦1002.0¦School¦Student\n¦Overall average¦¦¦",
        WITH_IDS,
    ),
    "Blackboard": (
        "Last Name¦First Name¦Username¦Student ID¦Total [Total Pts: 10] |77\nSample¦Ann¦as¦007¦9\nTest¦Bo¦bt¦1002¦8\n"
        "Other_PreviewUser¦Cy¦co_previewuser¦¦",
        WITH_IDS,
    ),
    "Brightspace": (
        "OrgDefinedId¦Username¦Last Name¦First Name¦End-of-Line Indicator\n#007¦#as¦Sample¦Ann¦#\n#1002¦#bt¦Test¦Bo¦#\n"
        "#Demo¦#demo¦ZZStudent¦ZZDemo¦#",
        WITH_IDS,
    ),
    "Schoology": ('First Name¦Last Name¦Unique User ID\nAnn¦Sample¦="007"\nBo¦Test¦="1002"', WITH_IDS),
    "Teams": (
        "1. Summary\nMeeting title¦Blackjack\nAttended participants¦3\n\n2. Participants\n"
        "Name¦First Join¦Email¦Participant ID (UPN)¦Role\nCy Other¦9:00¦c@example.com¦c@example.com¦Organizer\n"
        "Ann Sample (Guest)¦9:01¦¦¦Presenter\nBo Test¦9:02¦b@example.com¦b@example.com¦Attendee\n\n"
        "3. In-Meeting Activities\nName¦Join Time¦Email¦Role\nCy Other¦9:00¦c@example.com¦Organizer\n"
        "Bo Test¦9:02¦b@example.com¦Attendee",
        TWO,
    ),
    "Zoom": (
        "Meeting ID¦Topic¦Start Time¦User Email¦Participants\n812¦Blackjack¦9:00¦c@example.com¦4\n\n"
        "Name (Original Name)¦User Email¦Duration (Minutes)¦Guest\nAnn Sample (annie)¦¦50¦Yes\niPhone¦¦2¦Yes\n"
        "Cy Other (Host)¦¦60¦No\nBo Test (he/him)¦¦20¦Yes\nBo Test¦¦30¦Yes",
        TWO,
    ),
    "Google Forms": (
        "Timestamp¦What is your first name?¦Last name (required)¦Your instructor's name¦What is your student ID?\n"
        "3/2 9:14¦Ann¦Sample¦Cy Other¦007\n3/2 9:15¦Bo¦Test¦Cy Other¦1002\n3/2 9:16¦ann¦sample¦Cy Other¦007",
        WITH_IDS,
    ),
    "Microsoft Forms": (
        "ID¦Start time¦Email¦Name¦Please enter your full name\n41¦9:14¦anonymous¦¦Ann Sample\n"
        "42¦9:15¦anonymous¦¦Bo Test\n43¦9:16¦anonymous¦¦Bo Test",
        TWO,
    ),
    "titles and totals": (
        "Dealer school\nInstructor:¦Cy Other\n\nNo.¦Name¦Parent name\n1¦Ann Sample¦Di Sample\n2¦Bo Test¦Ed Test\n\n"
        "¦Total students: 2\nPrinted on 3 March",
        TWO,
    ),
    "a row number called ID": ("ID¦Name\n1¦Ann Sample\n2¦Bo Test", TWO),
    "IDs under No.": ("No.¦Name\n1001¦Ann Sample", [("Ann Sample", "", "1001")]),
    "IDs with no header": ("1001¦Ann Sample\n1002¦Bo Test", [("Ann Sample", "", "1001"), ("Bo Test", "", "1002")]),
    "namesakes": ("Student ID¦Name\n1¦Bo Test\n2¦Bo Test", [("Bo Test", "", "1"), ("Bo Test", "", "2")]),
    "one ID for two": ("Student ID¦Name\n7¦Ann Sample\n7¦Bo Test", [("Ann Sample", "", "7"), ("Bo Test", "", "7")]),
    "IDs that are none": ("Student ID¦Name\nN/A¦Ann Sample\n1.2E+11¦Bo Test", TWO),
    "blocks": ("Morning\nName¦Phone\nAnn Sample¦1\n\nClass: Evening\nPhone¦Name\n2¦Bo Test", IN_CLASSES),
    "blocks with no gap": ("Morning\nName\nAnn Sample\nEvening\nName\nBo Test", IN_CLASSES),
    "blocks with any titles": (
        "Craps\nFirst name¦Last name\nAnn¦Sample\nPoker\nFirst name¦Last name\nBo¦Test",
        [("Ann Sample", "Craps", ""), ("Bo Test", "Poker", "")],
    ),
    "blocks with a column added": (
        "First name¦Last name¦a\nAnn¦Sample¦b\nEvening class¦¦c\nFirst name¦Last name¦d\nBo¦Test¦e",
        TWO,
    ),
    "titles under one header": ("Name¦Phone\nMorning\nAnn Sample¦1\nEvening\nBo Test¦2", IN_CLASSES),
    "titles with no header": ("Morning:\n- Ann Sample\n\nEvening:\n- Bo Test\n\nInstructors:\n- Cy Other", IN_CLASSES),
    "pages": ("Spring\nName¦Age\nAnn Sample¦21\nPage 1 of 2\n\nSpring\nName¦Age\nBo Test¦22", TWO),
    "side by side": ("Morning¦¦¦Evening\n#¦Name¦¦#¦Name\n1¦Ann Sample¦¦1¦Bo Test", IN_CLASSES),
    "a column for each class": ("Morning¦Evening\nAnn Sample¦Bo Test", IN_CLASSES),
    "parents at the side": (
        "Trainee¦¦Parent\nFirst name¦Last name¦First name¦Last name\nAnn¦Sample¦Di¦Sample",
        TWO[:1],
    ),
    "numbered": ("Blackjack\n1. Ann Sample\n2) Test, Bo", TWO),
    "bulleted": ("• Ann Sample\n* Bo Test", TWO),
    "addresses": ("Ann Sample <a@example.com>\nTest, Bo <b@example.com>", TWO),
    "roles with no header": ("Ann Sample¦Student\nCy Other¦Teacher\nBo Test¦Student", TWO),
    "middle names": ("Last¦First¦MI\nSample¦Ann¦B.", [("Ann B. Sample", "", "")]),
    "a first name of Trainee": ("Trainee¦One\nTrainee¦Two", [("Trainee One", "", ""), ("Trainee Two", "", "")]),
    "a whole name beside a part": ("Name¦Last name\nAnn Sample¦Sample\nBo Test¦Test", TWO),
    "our gradebook": ("Name¦Student ID¦Class¦Week 1 (%)\nAnn Sample¦007¦¦90\nBo Test¦1002¦¦", WITH_IDS),
    "two surnames": ("Apellido paterno¦Apellido materno¦Nombre(s)\nSample¦Test¦Ann", [("Ann Sample Test", "", "")]),
    "a patronymic": ("Фамилия¦Имя¦Отчество\nTest¦Ann¦Bo", [("Ann Bo Test", "", "")]),
}
for heading in ("Nombre", "Nom", "Nome", "Họ và tên", "Pangalan", "ФИО", "姓名", "이름", "氏名", "Nom de l'élève"):
    SAMPLES[heading] = f"{heading}¦X\nAnn Sample¦1\nBo Test¦2", TWO
for headings in (
    "Nombre¦Apellidos¦Matrícula",
    "Prénom¦Nom¦N° étudiant",
    "Nome¦Sobrenome¦Matrícula",
    "Vorname¦Name¦Matrikelnummer",
    "Nome¦Cognome¦Matricola",
    "Pangalan¦Apelyido¦LRN",
    # The family name comes first in these.
    "Họ¦Tên¦Mã sinh viên",
    "姓¦名¦学号",
    "성¦이름¦학번",
):
    SAMPLES[headings] = f"{headings}\nAnn¦Sample¦007\nBo¦Test¦1002", WITH_IDS

WAYS = [
    (",", "\n", "utf-8", str),
    (";", "\r\n", "utf-8-sig", str.upper),
    ("\t", "\r\n", "utf-16", str.lower),
    ("|", "\r", "utf-16-be", str),
    (",", "\r\n", "utf-32-le", str.lower),
]


@pytest.mark.parametrize("name", SAMPLES)
def test_a_list_gives_its_trainees_however_it_is_saved(name):
    text, people = SAMPLES[name]
    for separator, line_end, encoding, case in WAYS:
        saved = io.StringIO()
        rows = [line.split("¦") if line else [] for line in case(text).split("\n")]
        csv.writer(saved, delimiter=separator, lineterminator=line_end).writerows(rows)
        found = read_class_list(saved.getvalue().encode(encoding)).people
        assert found == [tuple(map(case, person)) for person in people], (separator, encoding)


@pytest.mark.parametrize(
    "text",
    [
        'To: "Sample, Ann" <a@example.com>; Bo Test <b@example.com>; c@example.com',
        "From: Cy Other <c@example.com>\nTo: Ann Sample <a@example.com>, Bo\n Test <b@example.com>\nSubject: Monday",
        "Sample, Ann <a@example.com>; Test, Bo <b@example.com>",
        "1. Sample, Ann\n2. Test, Bo",
        "Ann Sample (a@example.com)\nBo Test - b@example.com",
        "Hi all,\nHere are the names:\n\nAnn Sample\nBo Test\nCy Other (instructor)\n\nThanks,",
        "Name         Phone\nAnn Sample   555 0100\nBo Test      555 0101",
    ],
)
def test_a_list_from_an_email(text):
    assert read_class_list(text.encode()).people == TWO


@pytest.mark.parametrize("name", ["Canvas", "Classroom", "Teams", "Zoom", "titles and totals"])
def test_every_row_is_a_trainee_a_header_or_is_said_to_be_left_out(name):
    rows = SAMPLES[name][0].replace("¦", "\t").split("\n")
    found = read_class_list("\n".join(rows).encode())
    headers = {"Teams": 2, "Zoom": 2}.get(name, 1)
    assert len(found.people) + len(found.notes) + headers == sum(map(bool, rows))


def test_names_that_are_also_other_words_are_kept():
    names = ["Ann Date", "Bo Points", "Sunday Sample", "Cy List", "Di Host", "Ed Test", "Mean Sample", "Flo Page", "Gi"]
    assert [one.name for one in read_class_list("\n".join(["Name", *names]).encode()).people] == names


@pytest.mark.parametrize(
    ("text", "flags", "sample"),
    [
        ("Opiskelija,Pisteet\nAnn Sample,80\nBo Test,90", "--name-column A", "Ann Sample, Bo Test"),
        ("Email,Who\na@example.com,Ann Sample", "--name-column B", "Ann Sample"),
        ("Cy Other,Ann Sample\nDi Other,Bo Test", "--name-column B", "Ann Sample, Bo Test"),
        ("Evening,Ann Sample\nEvening,Bo Test", "--name-column B", "Ann Sample, Bo Test"),
        ("First name,Sukunimi\nAnn,Sample", "--first-column A --last-column B", "Ann Sample"),
        ("Start time,Name,What is your name?\n9:00,Front Desk,Bo Test", "--name-column C", "Bo Test"),
        ("Name,Email\nBo Test,b@example.com\nBo Test,t@example.com", "--id-column B", "Bo Test, Bo Test"),
        ("ID,Name\n1,Bo Test\n2,Bo Test", "--id-column A", "Bo Test, Bo Test"),
        ("ID,Name\n1,Bo Test\n2,Bo Test", "--id-column none", "Bo Test"),
    ],
)
def test_columns_in_doubt_are_asked_about_and_the_answer_settles_it(text, flags, sample):
    with pytest.raises(UnreadableError, match=f"Nothing was imported.*{flags} .*: {sample}"):
        read_class_list(text.encode())
    (answer,) = (one for one in ListFile(text.encode()).read(Choices()).doubt.answers if one.choices.flags == flags)
    assert ", ".join(one.name for one in read_class_list(text.encode(), answer.choices).people) == sample


@pytest.mark.parametrize("column", ["kuka", "B", "2"])
def test_a_column_is_chosen_by_heading_letter_or_number(column):
    data = b"Name,Kuka,Class\nCy Other,Ann Sample,X\nDi Other,Bo Test,X"
    assert read_class_list(data, Choices(columns={Part.NAME: column, Part.CLASS: "none"})).people == TWO
    with pytest.raises(UnreadableError, match=r'no column "Z".*A \(Name\), B \(Kuka\)'):
        read_class_list(data, Choices(columns={Part.NAME: "Z"}))


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Name\nAnn\nFriday\nTong", ["Ann", "Friday", "Tong"]),
        ("Name\nBo Cy Di Test Snr.", ["Bo Cy Di Test Snr."]),
        ("Mi,Ho\nAnn,Sample", ["Mi Ho", "Ann Sample"]),
        ("Ho,Ann\nBo,Test", ["Ho Ann", "Bo Test"]),
    ],
)
def test_a_short_name_is_not_taken_for_a_heading_a_title_or_a_total(text, names):
    assert [person.name for person in read_class_list(text.encode()).people] == names
