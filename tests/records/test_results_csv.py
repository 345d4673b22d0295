import csv
import io

from dealerpad.records import overview, roster
from dealerpad.records.results_csv import results_csv
from dealerpad.training.answers import LessonDone
from dealerpad.training.audition.sheet import DEFAULT_MARKS
from dealerpad.training.dealing.score_parts import Part
from dealerpad.training.dealing.syllabus import syllabus
from tests.records.lists.reading import read_class_list
from tests.records.samples import GAME, answer, error, give, sheet, sitting


def rows_of(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def test_a_row_gives_the_trainees_figures(database, ann, library):
    misses = answer(right=False, overpaid="12.5"), answer(right=False, overpaid="-1000")
    give(database, ann, answer(), *misses, sitting(False), sitting())
    data = results_csv(database.read(overview.summaries), [library.table(GAME)])
    assert data.startswith(b"\xef\xbb\xbf") and data.endswith(b"\r\n")
    assert dict(zip(*rows_of(data), strict=True)) == {
        "Name": "Ann Sample",
        "Class": "Monday",
        "Game": "Ride Free (Washington)",
        "Ready for": "",
        "Answers": "3",
        "Right": "1",
        "Accuracy (%)": "33.3",
        "Recent pace (seconds)": "3.0",
        "Overpaid ($)": "12.50",
        "Shorted ($)": "1000.00",
        "Exams passed": "1",
        "Exams taken": "2",
        "Exam scores": "Sample exam: 19 of 20 / Sample exam: 19 of 20",
        "Last practiced": "2026-03-02",
        "Latest audition": "",
        "Auditions passed": "0",
        "Auditions taken": "0",
        "Auditions with other marks": "0",
        "Lessons finished": "0",
        "Student ID": "",
    }


def test_it_names_the_tables_that_a_trainee_is_ready_for(database, ann, library):
    beginner, full = library.table(f"{GAME}-beginner"), library.table(GAME)
    give(database, ann, *(answer(skill) for skill in overview.required_skills(beginner) * 3))
    assert rows_of(results_csv(database.read(overview.summaries), [beginner, full]))[1][3] == ""
    give(database, ann, sheet(beginner))
    assert rows_of(results_csv(database.read(overview.summaries), [beginner, full]))[1][3] == beginner.title


def test_no_name_becomes_a_formula_and_each_imports_back(database):
    names = {"=SUM(A1)", "+Ann", "-Bo", "@Cy", "Zoë; =A1"}
    for name in names:
        database.write(roster.add, name, "=B2")
    data = results_csv(database.read(overview.summaries), [])
    assert not any(cell.startswith(tuple("=+-@")) for row in rows_of(data) for cell in row)
    assert set(read_class_list(data).people) == {(name, "=B2", "") for name in names}


def test_a_record_with_a_miss_is_never_100_percent(database, ann):
    give(database, ann, *[answer()] * 2499, answer(right=False))
    row = dict(zip(*rows_of(results_csv(database.read(overview.summaries), [])), strict=True))
    assert row["Accuracy (%)"] == "99.9"


def test_auditions_and_lessons_come_after_the_first_releases_columns(database, ann, library):
    table = library.table(GAME)
    lessons = [LessonDone(GAME, title) for title in (syllabus(table.game)[0].title, "No longer in the course")]
    easier = {**DEFAULT_MARKS, Part.PAYOUTS: 1}
    give(database, ann, sheet(table), sheet(table, error(), marks=easier), sheet(table, error()), *lessons)
    header, row = rows_of(results_csv(database.read(overview.summaries), [table]))
    assert (header[13], row[14:]) == ("Exam scores", ["Not yet", "2", "3", "1", "1", ""])


def test_the_id_is_the_last_column_whether_or_not_a_trainee_has_started(database):
    give(database, database.write(roster.add, "Ann Sample", "", "007"), answer())
    database.write(roster.add, "Ann Sample", "", "008")
    assert [row[-1] for row in rows_of(results_csv(database.read(overview.summaries), []))] == [
        "Student ID",
        "007",
        "008",
    ]
