import random
import sqlite3
import subprocess
import sys
import threading
import time
from contextlib import closing

from dealerpad.records import entries, overview, writer
from dealerpad.records.database import Database
from dealerpad.records.writer import Writer
from tests.records.samples import GAME, answer, answered, give

# Saves answers until it has saved enough or is killed, and prints the id of each that is acknowledged.
SAVER = """
import os, sys, time
from pathlib import Path
from dealerpad.records import database, entries, writer
from dealerpad.training.answers import Answer, Mode, Skill

def acknowledge(saved):
    for entry in saved:
        os.write(1, entry.uid.hex().encode() + b"\\n")

saver = writer.Writer(database.Database(Path(sys.argv[1])), acknowledge)
for number in range(int(sys.argv[3])):
    skill = Skill("ride-free-wa", "Main game", str(number % 5))
    saver.put(entries.stamp(sys.argv[2], Answer(skill, False, 900, Mode.DRILL, "Sample", replay="x" * 2000)))
    time.sleep(0.001)
sys.exit(not saver.close())
"""


def start_saver(home, trainee, answers):
    return subprocess.Popen([sys.executable, "-c", SAVER, home, trainee.uid, str(answers)], stdout=subprocess.PIPE)


def saved_uids(db):
    return {uid.hex().encode() for (uid,) in db.execute("SELECT uid FROM answers")}


def test_every_acknowledged_answer_survives_a_kill(database, ann, home):
    moments, acknowledged = random.Random(1), set()
    for _ in range(12):
        with start_saver(home, ann, 20_000) as saver:
            first = saver.stdout.readline()
            time.sleep(moments.uniform(0, 0.06))
            saver.kill()
            acknowledged |= set((first + saver.stdout.read()).split())
        assert first
        database.check()
        saved = database.read(saved_uids)
        assert acknowledged <= saved
        assert database.read(overview.summaries)[0].totals[GAME].answered == len(saved)
    assert not database.notices


def test_two_programs_at_once_lose_nothing(database, ann, home):
    with start_saver(home, ann, 150) as first, start_saver(home, ann, 150) as second:
        first.communicate(), second.communicate()
    assert (first.returncode, second.returncode) == (0, 0)
    assert answered(database, ann) == database.read(overview.summaries)[0].totals[GAME].answered == 300


def test_two_windows_can_make_the_file_at_the_same_moment(home):
    writers = [Writer(Database(home)) for _ in range(4)]
    for each in writers:
        each.put(entries.stamp(None, answer()))
    assert [each.close() for each in writers] == [True] * 4
    assert answered(Database(home), None) == 4
    assert [path.name for path in home.iterdir()] == ["records.sqlite"]


def test_an_answer_is_taken_while_the_file_is_locked_and_acknowledged_only_after(database, ann):
    saver = Writer(database)
    with closing(sqlite3.connect(database.path)) as other:
        other.execute("BEGIN EXCLUSIVE")
        saver.put(entries.stamp(ann.uid, answer()))
        assert not saver.flush(0.05)
    assert saver.close()
    assert answered(database, ann) == 1


def test_it_catches_up_by_itself_once_the_folder_can_be_made(tmp_path, monkeypatch):
    monkeypatch.setattr(writer, "RETRY_SECONDS", 0.01)
    (tmp_path / "stick").touch()
    database = Database(tmp_path / "stick" / "data")
    saver = Writer(database)
    saver.put(entries.stamp(None, answer()))
    assert not saver.flush()
    assert "cannot be written to" in saver.trouble
    (tmp_path / "stick").unlink()
    deadline = time.monotonic() + 20
    while saver.unsaved and time.monotonic() < deadline:
        time.sleep(0.01)
    assert (saver.trouble, answered(database, None)) == ("", 1)
    saver.close()


def test_records_that_are_read_only_can_still_be_read_and_catch_up(database, ann, monkeypatch):
    """File modes do not bind root, so SQLite is told to open the file read-only, as it would on a locked stick."""
    connect = sqlite3.connect
    with monkeypatch.context() as locked:
        locked.setattr(sqlite3, "connect", lambda path, **more: connect(f"{path.as_uri()}?mode=ro", uri=True, **more))
        saver = Writer(database)
        saver.put(entries.stamp(ann.uid, answer()))
        assert not saver.flush()
        assert "read-only" in saver.trouble
        assert answered(database, ann) == 0
    assert saver.close()
    assert answered(database, ann) == 1 and not database.notices


def test_damage_that_no_read_meets_is_found_in_the_first_pause(database, ann, monkeypatch):
    monkeypatch.setattr(writer, "QUIET_SECONDS", 0.01)
    give(database, ann, *(answer(mistake=f"<{number}>") for number in range(300)))
    data = database.path.read_bytes()
    page = data.index(b"<150>") // 4096 * 4096
    database.path.write_bytes(data[:page] + b"\xff" * 4096 + data[page + 4096 :])
    told = threading.Event()
    saver = Writer(database, lambda saved: database.notices and told.set())
    assert told.wait(30) and saver.close()
    assert "set aside" in database.notices.pop()
