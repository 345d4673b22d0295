"""Release 1's finished lessons, which it kept among the preferences."""

import json
import shutil
import sqlite3
from contextlib import closing

from dealerpad.records import roster
from dealerpad.records.database import Database
from dealerpad.records.history import history_of
from dealerpad.records.old_lessons import carry_over
from dealerpad.training.answers import Mode
from dealerpad.ui.shared.context import Context
from tests.records.samples import GAME, MONDAY, answer, give
from tests.releases.conftest import SAVED
from tests.releases.test_readers import ONE


def every_row(path, tables=("trainees", "uids", "former_names", "skills", "answers", "sittings", "tallies")):
    with closing(sqlite3.connect(path)) as db:
        return [db.execute(f"SELECT * FROM {table}").fetchall() for table in tables]


def test_release_1s_folder_keeps_every_row_and_gains_its_lessons_once(qapp, home, library):
    shutil.copytree(SAVED / "home", home, dirs_exist_ok=True)
    before, file = every_row(home / "records.sqlite"), home / "preferences.json"
    courses = {f"{ONE} {GAME}": ["Splits", "Doubles"], "guest daredevil-poker": ["The deal"]}
    file.write_text(json.dumps(json.loads(file.read_bytes()) | {"trainer.lessons": courses}), encoding="utf-8")
    for _ in range(2):
        context = Context(library)
        assert set(context.recorder.history.lessons(GAME)) == {"Splits", "Doubles"}
        assert list(context.recorder.read(history_of, None).lessons("daredevil-poker")) == ["The deal"]
        context.close()
        assert json.loads(file.read_bytes())["trainer.lessons"] == {}
    (backup,) = home.glob("records-version-*")
    assert every_row(backup) == before
    assert every_row(home / "records.sqlite") == [[(*row, "", 0) for row in before[0]], *before[1:]]  # no student IDs
    assert len(every_row(home / "records.sqlite", ["lessons"])[0]) == 3


def test_they_stay_in_the_preferences_while_the_records_are_out_of_reach(home, context):
    (home / "records.sqlite").mkdir()
    context.memory.remember("trainer.lessons", {f"guest {GAME}": ["Splits"]})
    assert context.recorder.history.lessons(GAME) == {}
    assert context.memory.recall("trainer.lessons", {}) == {f"guest {GAME}": ["Splits"]}


def test_a_strangers_wait_and_those_of_somebody_removed_go_to_nobody(home, ann):
    database = Database(home)
    gone = database.write(roster.add, "Bo Sample")
    database.write(roster.remove, [gone.uid])
    give(database, ann, answer(mode=Mode.LEARN))
    courses = {f"{uid} {GAME}": ["Splits", 5] for uid in (ann.uid, gone.uid, "stranger")} | {"guest": [], "a b": 1}
    assert database.write(carry_over, courses) == {f"stranger {GAME}": ["Splits", 5]}
    assert database.read(history_of, ann.uid).lessons(GAME) == {"Splits": MONDAY.date()}
    assert not database.read(roster.guest_has_entries)
