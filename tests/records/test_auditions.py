"""Score sheets, finished lessons and audition dates, on every road that an answer takes."""

import json
import sqlite3
from contextlib import closing
from datetime import date, timedelta

import pytest

from dealerpad.records import entries, merges, overview, roster
from dealerpad.records.database import Database
from dealerpad.records.exports import export, export_unsaved
from dealerpad.records.history import history_of
from dealerpad.records.sheet_text import read_sheet_text, sheet_text
from dealerpad.training.answers import AuditionDate, LessonDone
from tests.records.samples import GAME, MONDAY, error, give, sheet

DAY, TUESDAY, JUNE = MONDAY.date(), MONDAY + timedelta(days=1), date(2026, 6, 1)


@pytest.fixture
def table(library):
    return library.table(GAME)


@pytest.fixture
def all_three(table):
    return sheet(table, error("table: x")), LessonDone(GAME, "Splits"), AuditionDate(GAME, JUNE)


def held(database, uid, unsaved=()):
    history = database.read(history_of, uid, unsaved)
    return history.sheets(GAME), history.lessons(GAME), history.audition_date(GAME)


@pytest.fixture
def whole(all_three):
    return [(DAY, all_three[0])], {"Splits": DAY}, JUNE


def test_they_count_once_whether_saved_or_waiting(database, ann, all_three, whole):
    waiting = [entries.stamp(ann.uid, what, MONDAY) for what in all_three]
    for _ in range(3):
        assert held(database, ann.uid, waiting) == whole
        database.write(entries.save, waiting)
    history = database.read(history_of, ann.uid)
    assert (history.sheets("other"), history.lessons("other"), history.audition_date("other")) == ([], {}, None)


def test_a_lesson_keeps_its_first_day(database, ann):
    for when in (TUESDAY, MONDAY, TUESDAY):
        give(database, ann, LessonDone(GAME, "Splits"), when=when)
    assert held(database, ann.uid)[1] == {"Splits": DAY}
    assert database.read(overview.summaries)[0].lessons == {GAME: {"Splits"}}


def test_the_date_given_last_holds_even_where_the_clock_went_back(database, ann):
    give(database, ann, AuditionDate(GAME, JUNE), when=TUESDAY)
    give(database, ann, AuditionDate(GAME, None), when=MONDAY)
    assert held(database, ann.uid)[2] is None


def test_they_follow_a_claim_and_a_combining_and_go_with_a_removal(database, ann, all_three, whole):
    give(database, None, *all_three)
    assert database.read(roster.guest_has_entries)
    database.write(roster.claim_guest, ann.uid)
    assert held(database, ann.uid) == whole and not database.read(roster.guest_has_entries)
    bo = database.write(roster.add, "Bo Sample")
    database.write(roster.combine, ann.uid, bo.uid)
    assert held(database, bo.uid) == whole
    database.write(roster.remove, [bo.uid])
    assert not any(word in database.path.read_bytes() for word in (b"Splits", b"Insurance pays", b"2026-06-01"))


def test_an_export_carries_them_once_and_leaves_the_guests(database, ann, all_three, whole, tmp_path):
    other, file = Database(tmp_path / "other"), tmp_path / "out.dealerpad"
    give(database, ann, *all_three)
    give(database, None, LessonDone(GAME, "Private"))
    export(database, file)
    promised = merges.preview(other, file).arrivals
    assert merges.gains(promised) == (
        "1 trainee, 0 answers, 0 exams, 1 score sheet, 1 finished lesson and 1 audition date"
    )
    assert merges.merge(other, file) == promised
    assert not any(one.changes_anything for one in merges.preview(other, file).arrivals + merges.merge(other, file))
    assert held(other, ann.uid) == whole and b"Private" not in file.read_bytes()
    give(other, ann, AuditionDate(GAME, None), when=TUESDAY)
    assert merges.merge(database, other.path)[0].changes_anything and held(database, ann.uid)[2] is None


def test_unsaved_ones_go_to_a_file_that_merges(database, ann, all_three, whole, tmp_path):
    export_unsaved([entries.stamp(ann.uid, what, MONDAY) for what in all_three], {ann.uid: ann}, tmp_path / "file")
    merges.merge(database, tmp_path / "file")
    assert held(database, ann.uid) == whole


def test_they_are_rescued_from_a_damaged_file(database, ann, all_three, whole):
    give(database, ann, *all_three)
    database.path.write_bytes(database.path.read_bytes().replace(b"mistake TEXT", b"mistakx TEXT"))
    assert held(database, ann.uid) == whole and "set aside" in database.notices.pop()


def test_a_pass_counts_for_tables_with_no_more_paytables(database, ann, table, library):
    beginner = library.table(f"{GAME}-beginner")

    def passes():
        history, (summary,) = database.read(history_of, ann.uid), database.read(overview.summaries)
        found = [history.has_passed(one) for one in (beginner, table, library.table("daredevil-poker"))]
        assert [summary.readiness(one, []).auditioned for one in (beginner, table)] == found[:2]
        return found

    give(database, ann, sheet(table, error()), sheet(table, finished=False), sheet(table, game="other"))
    assert passes() == [False, False, False]
    give(database, ann, sheet(beginner))
    assert passes() == [True, False, False]
    give(database, ann, sheet(table), sheet(table, error()))
    assert passes() == [True, True, False]


@pytest.mark.parametrize("rubbish", ["", "[]", "null", '{"format": 1}', "[" * 100_000, b"\xff", 7], ids=range(7))
def test_a_sheet_that_cannot_be_read_is_left_out_and_is_not_damage(database, ann, table, rubbish):
    give(database, ann, sheet(table))
    with closing(sqlite3.connect(database.path)) as db, db:
        db.execute("UPDATE sheets SET sheet = ?1, paytables = ?1, marks = ?1", (rubbish,))
    assert held(database, ann.uid)[0] == [] and not database.read(history_of, ann.uid).has_passed(table)
    assert len(database.read(overview.summaries)[0].auditions(GAME)) == 1 and not database.notices


@pytest.mark.parametrize(
    ("key", "value"),
    [("format", 2), ("scores", []), ("rounds", -1), ("finished", "yes"), ("practice", [["a"]]), ("table", 5)],
)
def test_one_wrong_value_spoils_a_sheet(table, key, value):
    assert read_sheet_text(json.dumps(json.loads(sheet_text(sheet(table))) | {key: value})) is None


@pytest.mark.parametrize("amount", ['"NaN"', '"1e999999"', "12.5"])
def test_an_amount_must_be_dollars_and_cents(table, amount):
    assert read_sheet_text(sheet_text(sheet(table, error())).replace('"-12.50"', amount)) is None
