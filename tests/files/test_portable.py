import shutil
import sys
import tempfile
from pathlib import Path

import pytest

from dealerpad.files.folders import data_folder
from dealerpad.files.sheets import Sheet, workbook_file
from dealerpad.records import backups, losses, merges, restores, roster
from dealerpad.records.database import Database
from dealerpad.records.exports import export


@pytest.fixture
def stick(tmp_path, monkeypatch):
    folder = tmp_path / "first #1 100%"
    folder.mkdir()
    (folder / "portable.txt").touch()
    monkeypatch.delenv("DEALERPAD_HOME")
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "executable", str(folder / "dealerpad.exe"))
    return folder


def test_a_portable_copy_keeps_its_data_beside_itself_unless_told_otherwise(stick, monkeypatch):
    assert data_folder() == stick / "data"
    monkeypatch.setenv("DEALERPAD_HOME", "elsewhere")
    assert data_folder() == Path("elsewhere")


@pytest.mark.parametrize("is_built", [True, False])
def test_it_takes_both_a_built_copy_and_the_file(stick, monkeypatch, is_built):
    monkeypatch.setattr(sys, "frozen", is_built)
    if is_built:
        (stick / "portable.txt").unlink()
    assert data_folder().name == "DealerPad"


def test_no_name_passes_through_the_computers_temporary_folder(stick, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(stick.parent / "not to be used"))
    database = Database(data_folder())
    database.write(roster.add, "Ann Sample", "A")
    export(database, stick / "a.dealerpad")
    assert len(merges.merge(Database(stick / "other"), stick / "a.dealerpad")) == 1
    assert workbook_file([Sheet("Marks", ["Name"], [["Ann Sample"]])]).startswith(b"PK")
    assert sorted(path.name for path in stick.iterdir()) == ["a.dealerpad", "data", "other", "portable.txt"]


def test_a_loss_is_still_mended_under_another_drive_letter(stick):
    database = Database(data_folder())
    database.write(roster.add, "Ann Sample", "A")
    database.back_up()
    database.path.write_bytes(b"damaged" * 999)
    database.check()
    folder = Path(shutil.move(stick, stick.with_name("second"))) / "data"
    assert not [path for path in folder.rglob("*") if path.is_file() and stick.name.encode() in path.read_bytes()]
    (backup,) = losses.offered(folder)
    assert restores.restore(Database(folder), backup) == backups.Contents(1, 0, 0, 0)
