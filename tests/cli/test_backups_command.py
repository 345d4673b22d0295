import io

import pytest

from dealerpad.cli.main import main
from dealerpad.records import pins
from dealerpad.records.database import Database


@pytest.fixture
def records(home, tmp_path, capsys):
    (tmp_path / "class.csv").write_text("Name\nAnn Sample\nBo Sample\n", encoding="utf-8")
    assert main(["roster", "import", str(tmp_path / "class.csv")]) == 0
    capsys.readouterr()
    return home / "records.sqlite"


@pytest.mark.parametrize("left", [None, slice(0), slice(-3)])
def test_listing_tells_of_a_loss_until_the_backup_is_restored(records, capsys, left):
    records.write_bytes(records.read_bytes()[left]) if left else records.unlink()
    for _ in range(2):
        assert main(["roster", "list"]) == 0
        assert "holds 2 trainees" in capsys.readouterr().err
    assert main(["backups", "restore"]) == 0
    capsys.readouterr()
    assert main(["roster", "list"]) == 0
    assert tuple(capsys.readouterr()) == ("Ann Sample\nBo Sample\n", "")


def test_the_pin_outlasts_the_loss_and_guards_the_answer(records, home, capsys, monkeypatch):
    monkeypatch.setattr(pins, "COST", (2, 1, 1))
    Database(home).write(pins.change, pins.INSTRUCTOR, "4321")
    Database(home).back_up()
    records.unlink()
    for action, typed, status in (("restore", "", 2), ("decline", "1111\n", 2), ("decline", "4321\n", 0)):
        monkeypatch.setattr("sys.stdin", io.StringIO(typed))
        assert main(["backups", action]) == status
    capsys.readouterr()
    assert main(["backups", "list"]) == 0
    out, err = capsys.readouterr()
    assert "2 trainees" in out and not err


def test_with_no_backup_nothing_is_written(home, capsys):
    assert (main(["backups", "list"]), main(["backups", "restore"]), main(["backups", "restore", "0"])) == (0, 2, 2)
    assert not list(home.iterdir())
