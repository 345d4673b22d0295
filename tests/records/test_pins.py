import hashlib
import sqlite3
from contextlib import closing

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.records import exports, log, merges, pins, roster
from dealerpad.records.database import Database
from dealerpad.records.pins import INSTRUCTOR

REAL_COST = pins.COST


def test_only_a_salted_scrypt_hash_is_kept_and_no_export_has_it(database, tmp_path, monkeypatch):
    monkeypatch.setattr(pins, "COST", REAL_COST)
    database.write(pins.change, INSTRUCTOR, "correct horse")
    (kept,) = database.read(lambda db: db.execute("SELECT hash FROM pins").fetchone())
    *_, salt, digest = kept.split("$")
    assert hashlib.scrypt(b"correct horse", salt=bytes.fromhex(salt), n=2**14, r=8, p=5, dklen=32).hex() == digest
    exports.export(database, tmp_path / "out.dealerpad")
    assert b"correct horse" not in database.path.read_bytes()
    assert digest.encode() not in (tmp_path / "out.dealerpad").read_bytes()
    with closing(sqlite3.connect(tmp_path / "out.dealerpad")) as export:
        assert not pins.is_set(export, INSTRUCTOR)


def test_each_pin_is_its_owners_alone_and_a_short_one_is_refused(database):
    ann = database.write(roster.add, "Ann Sample")
    database.write(pins.change, ann.uid, "1111")
    assert not database.read(pins.is_set, INSTRUCTOR)
    database.write(pins.change, INSTRUCTOR, "2222")
    assert database.write(pins.refusal, INSTRUCTOR, "1111") and not database.write(pins.refusal, ann.uid, " 1111")
    with pytest.raises(DealerPadError, match="from 4"):
        database.write(pins.change, ann.uid, "12")
    assert not database.write(pins.refusal, ann.uid, "1111")


def test_five_misses_mean_a_wait_and_a_line_in_the_log(database, monkeypatch):
    database.write(pins.change, INSTRUCTOR, "2222")
    monkeypatch.setattr(pins.time, "time", lambda: 1000)
    assert {database.write(pins.refusal, INSTRUCTOR, f"000{n}") for n in range(5)} == {"That is not the PIN."}
    assert "60 seconds" in database.write(pins.refusal, INSTRUCTOR, "2222")
    assert "wrongly 5 times" in database.read(log.lines)[0].words
    monkeypatch.setattr(pins.time, "time", lambda: 1060)
    assert database.write(pins.refusal, INSTRUCTOR, "2222") == ""


def test_a_reset_travels_to_the_instructors_computer_once(database, tmp_path):
    database.write(pins.reset, INSTRUCTOR, "3333")
    exports.export(database, tmp_path / "lab.dealerpad")
    desk = Database(tmp_path / "desk")
    for _ in range(2):
        merges.merge(desk, tmp_path / "lab.dealerpad")
    lines = desk.read(log.lines)
    assert "was reset on" in log.resets_in_words(lines) and "lab.dealerpad" in log.resets_in_words(lines)
    assert log.resets_in_words(lines, here_only=True) == ""
