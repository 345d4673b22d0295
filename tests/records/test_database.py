import sqlite3
from contextlib import closing
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from dealerpad.records import merges, overview, roster
from dealerpad.records.database import Database, RecordsError
from dealerpad.records.history import history_of
from dealerpad.records.schema import MIGRATIONS
from tests.records.samples import GAME, TOTALS, answer, counts, give, labels

NEXT_STEP = ("ALTER TABLE trainees ADD COLUMN badge TEXT", "UPDATE trainees SET badge = upper(name)")


def query(path, sql):
    with closing(sqlite3.connect(path)) as db:
        return db.execute(sql).fetchall()


def make_version_1(path):
    with closing(sqlite3.connect(path)) as db:
        db.executescript((Path(__file__).parent / "version-1.sql").read_text(encoding="utf-8"))


def assert_holds_version_1s_records(database):
    (summary,) = database.read(overview.summaries)
    assert summary.trainee.label == "Ann Sample (Monday)"
    assert summary.totals[GAME] == (2, 1, Decimal("12.50"), 0, date(2026, 3, 2))
    assert summary.exams(GAME) == (1, 1)
    (miss,) = database.read(history_of, summary.trainee.uid).misses
    assert (miss.skill, miss.mistake, miss.seat) == (TOTALS, "Paid even money", 3)


def test_records_of_the_first_release_open(database):
    make_version_1(database.path)
    assert_holds_version_1s_records(database)


def test_a_first_release_file_is_copied_once_however_many_steps_it_takes(database, home):
    make_version_1(database.path)
    database.check()
    assert sorted(path.name for path in home.iterdir()) == ["records-version-1.sqlite", "records.sqlite"]


def test_an_export_of_the_first_release_merges(database, tmp_path):
    make_version_1(tmp_path / "old.dealerpad")
    merges.merge(database, tmp_path / "old.dealerpad")
    assert_holds_version_1s_records(database)


def test_a_migration_runs_once_after_a_backup(database, ann, home):
    give(database, ann, answer())
    later = Database(home, [*MIGRATIONS, NEXT_STEP])
    assert counts(later) == counts(later) == {"Ann Sample (Monday)": 1}
    assert query(later.path, "SELECT badge FROM trainees WHERE id > 0") == [("ANN SAMPLE",)]
    (backup,) = home.glob("records-version-*")
    assert query(backup, "PRAGMA user_version") == [(len(MIGRATIONS),)]
    assert query(backup, "SELECT count(*) FROM answers") == [(1,)]


def test_a_migration_that_fails_halfway_changes_nothing_and_is_backed_up_once(database, ann, home):
    before = database.path.read_bytes()
    later = Database(home, [*MIGRATIONS, (*NEXT_STEP, "UPDATE nothing SET x = 1")])
    for _ in range(3):
        with pytest.raises(RecordsError):
            later.read(roster.everyone)
    assert database.path.read_bytes() == before
    assert len(list(home.glob("records-version-*"))) == 1


def test_a_newer_file_is_refused_untouched(database, home):
    Database(home, [*MIGRATIONS, NEXT_STEP]).write(roster.add, "Ann Sample")
    before = {path: path.read_bytes() for path in home.iterdir()}
    with pytest.raises(RecordsError, match="newer DealerPad"):
        database.write(roster.add, "Bo Sample")
    assert {path: path.read_bytes() for path in home.iterdir()} == before


def test_each_damaged_file_is_set_aside_whole(database, home):
    for rubbish in (b"not a database" * 100, b"nor is this" * 100):
        database.path.write_bytes(rubbish)
        database.write(roster.add, "Ann Sample")
        assert labels(database) == ["Ann Sample"]
        notice = database.notices.pop()
        (aside,) = [path for path in home.glob("records-damaged-*") if str(path) in notice]
        assert aside.read_bytes() == rubbish
    assert len(list(home.glob("records-damaged-*"))) == 2


def test_another_programs_database_is_set_aside(database, home):
    query(database.path, "CREATE TABLE recipes (name)")
    assert labels(database) == []
    assert query(next(home.glob("records-damaged-*")), "SELECT name FROM sqlite_master") == [("recipes",)]


@pytest.mark.parametrize("harm", ["a page overwritten", "cut short"])
def test_what_can_be_read_of_a_damaged_file_is_kept(database, ann, home, harm):
    give(database, ann, *(answer(mistake=f"<{number}>") for number in range(1000)))
    data = bytearray(database.path.read_bytes())
    page = data.index(b"<500>" if harm == "a page overwritten" else b"<900>") // 4096 * 4096
    data[page:] = b"\xff" * 4096 + data[page + 4096 :] if harm == "a page overwritten" else b""
    database.path.write_bytes(data)
    database.check()
    kept = counts(database)["Ann Sample (Monday)"]
    assert 850 < kept < 1000
    assert database.read(overview.summaries)[0].totals[GAME].answered == kept
    assert f"{kept} answers could be read" in database.notices.pop()
    assert next(home.glob("records-damaged-*")).read_bytes() == data


@pytest.mark.parametrize(
    ("sound", "garbled"),
    [
        (b"mistake TEXT", b"mistakx TEXT"),
        (b"IS date(", b"IS datS("),
        (b"id INTEGER PRIMARY KEY,", b"id INTEGER PRIMARY_KEY,"),
    ],
)
def test_a_garbled_schema_is_damage_too(database, ann, sound, garbled):
    give(database, ann, answer())
    database.path.write_bytes(database.path.read_bytes().replace(sound, garbled))
    give(database, ann, answer())
    assert counts(database) == {"Ann Sample (Monday)": 2}
    assert "set aside" in database.notices.pop()


@pytest.mark.parametrize("harm", ["UPDATE skills SET id = 99", "UPDATE tallies SET trainee = 99"])
def test_a_garbled_number_is_damage_even_if_a_read_meets_it_before_any_check(database, ann, harm):
    give(database, ann, answer())
    with closing(sqlite3.connect(database.path)) as db, db:
        db.execute(harm)
    assert [one.trainee for one in database.read(overview.summaries)] == [ann]
    assert "set aside" in database.notices.pop()


def test_a_fault_in_the_program_is_not_taken_for_damage(database, ann, home):
    with pytest.raises(KeyError):
        database.read(lambda db: {}["missing"])
    assert [path.name for path in home.iterdir()] == ["records.sqlite"]


def test_a_full_disk_is_not_taken_for_damage(database, ann, home):
    def fill_up(db):
        db.execute("PRAGMA max_page_count = 1")  # SQLite then reports a full disk as soon as the file must grow
        db.execute("UPDATE trainees SET name = zeroblob(100000)")

    with pytest.raises(RecordsError, match="The disk is full"):
        database.write(fill_up)
    assert labels(database) == ["Ann Sample (Monday)"]
    assert [path.name for path in home.iterdir()] == ["records.sqlite"]
