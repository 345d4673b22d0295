import csv
import io

from openpyxl import load_workbook

from dealerpad.records import gradebook, overview, roster
from dealerpad.training.answers import SittingBegun
from tests.records.samples import GAME, MONDAY, error, give, sheet, sitting


def both(database):
    school = database.read(overview.summaries)
    rows = list(csv.reader(io.StringIO(gradebook.gradebook_csv(school).decode("utf-8-sig"))))
    return rows, load_workbook(io.BytesIO(gradebook.gradebook_xlsx(school)))


def test_each_exam_and_audition_has_a_column_and_no_score_rounds_up(database, ann, library):
    table = library.table(GAME)
    database.write(roster.add, "Bo Sample", "", "007")
    give(database, ann, sitting(), sheet(table), sheet(table, error()))
    give(database, ann, sitting(False)._replace(fingerprint="def", questions=3, right=2), when=MONDAY.replace(day=3))
    (header, first, second), book = both(database)
    exams = ["Sample exam, code abc (%)", "Sample exam, code def (%)"]
    assert header[:6] == ["Name", "Student ID", "Class", *exams, "Audition: Ride Free (Washington)"]
    assert first[3:8] == ["95.0", "66.6", "Pass", "Sample exam, code def", "Audition: Ride Free (Washington): 2"]
    assert second == ["Bo Sample", "007", *[""] * 7]
    assert [row[1:5] for row in book["Gradebook"].values][1:] == [(None, "Monday", 95, 66.6), ("007", None, None, None)]
    assert [row[5:7] for row in book["Details"].values][1:] == [("Passed", 1), ("Not passed", 1), ("Pass", 2)]


def test_no_text_becomes_a_formula_or_breaks_the_workbook(database):
    trainee = database.write(roster.insert, roster.Trainee("uid", "=SUM(A1)\x07\uffff", "#N/A", "+1"))
    give(database, trainee, sitting()._replace(exam="=1+1\x1b"))
    rows, book = both(database)
    assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row)
    texts = [book.active[place] for place in ("A2", "B2", "C2", "D1")]
    assert [(cell.value.strip(), cell.data_type) for cell in texts] == [
        (text, "s") for text in ("=SUM(A1)", "+1", "#N/A", "=1+1  (%)")
    ]


def test_unfinished_tries_are_no_zero_and_differences_are_said(database, ann):
    give(database, ann, *(SittingBegun(uid, "Sample exam", "abc-1", GAME, "A table", 20) for uid in (b"1", b"2")))
    (_, row), book = both(database)
    assert row[3:6] == ["", "Sample exam", "Sample exam: 2"] and row[6].count("has not been finished") == 2
    assert book["Details"]["F2"].value == "Not finished"
