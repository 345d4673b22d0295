"""On Windows the files are really held open. Elsewhere a stand-in refuses as Windows does."""

import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.files import disk
from dealerpad.files.names import windows_objection
from dealerpad.files.rounds import read_round
from dealerpad.records import merges, roster
from dealerpad.records.class_list import ListFile
from dealerpad.records.database import Database
from dealerpad.records.exports import export

HELD = "open in another program, such as Excel or a PDF reader. Close it there"
windows_only = pytest.mark.skipif(sys.platform != "win32", reason="only Windows refuses this")


@pytest.fixture
def hold(monkeypatch):
    monkeypatch.setattr(disk, "sleep", lambda seconds: None)

    @contextmanager
    def really(path):
        import ctypes

        kernel = ctypes.WinDLL("kernel32")
        handle = kernel.CreateFileW(str(path), 0x80000000, 0, None, 3, 0, None)  # to read, shared with nobody
        assert handle != -1
        yield
        kernel.CloseHandle(handle)

    @contextmanager
    def stand_in(path):
        def refusing(act):
            def run(*args, **kwargs):
                if any(map(disk.is_held, args)):
                    raise PermissionError(13, "Permission denied")
                return act(*args, **kwargs)

            return run

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(disk, "is_held", lambda other: other == path)
            for name in ("open", "replace", "unlink"):
                patch.setattr(Path, name, refusing(getattr(Path, name)))
            yield

    return really if sys.platform == "win32" else stand_in


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "marks.csv"
    path.write_bytes(b"old")
    return path


def test_a_save_waits_for_a_scanner(old, hold, monkeypatch):
    waits = []
    with ExitStack() as scanner:
        scanner.enter_context(hold(old))
        monkeypatch.setattr(
            disk, "sleep", lambda seconds: waits.append(seconds) or (len(waits) > 3 and scanner.close())
        )
        disk.save(old, "new")
    assert (old.read_bytes(), list(old.parent.iterdir()), len(waits)) == (b"new", [old], 4)


@pytest.mark.parametrize(
    ("act", "advice"),
    [
        (lambda path, home: disk.save(path, "new"), ", or choose another name."),
        (lambda path, home: export(Database(home), path), ", or choose another name."),
        (lambda path, home: disk.remove(path), " and try again."),
        (lambda path, home: ListFile.open(path), " and try again."),
        (lambda path, home: read_round(path), " and try again."),
        (lambda path, home: merges.preview(Database(home), path), " and try again."),
    ],
    ids=["save", "export", "remove", "class list", "round", "merge"],
)
def test_a_file_that_stays_open_is_said_to_be_and_stays_whole(old, hold, home, act, advice):
    with hold(old), pytest.raises(DealerPadError) as refusal:
        act(old, home)
    assert str(refusal.value).endswith(HELD + advice)
    assert (old.read_bytes(), list(old.parent.iterdir())) == (b"old", [old])


def test_a_want_of_rights_is_not_blamed_on_another_program(old, monkeypatch):
    def forbidden(*args):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", forbidden)
    with pytest.raises(DealerPadError, match="saved: access is denied"):
        disk.save(old, "new")
    monkeypatch.setattr(Path, "open", forbidden)
    with pytest.raises(DealerPadError, match="its folder is read-only, or its drive is write-protected"):
        disk.save(old, "new")


@windows_only
def test_a_reader_that_shares_the_file_still_bars_a_save(old, hold):
    with old.open("rb"), pytest.raises(DealerPadError, match=HELD):
        disk.save(old, "new")


@windows_only
def test_records_that_another_program_holds_are_not_called_read_only(home, hold):
    database = Database(home)
    database.write(roster.add, "Ann Sample", "A")
    with hold(database.path), pytest.raises(DealerPadError, match="open in another program"):
        database.read(roster.everyone)
    assert len(database.read(roster.everyone)) == 1


@windows_only
def test_a_device_is_not_saved_to(tmp_path):
    with pytest.raises(DealerPadError, match="Windows keeps the name NUL for a device"):
        disk.save(tmp_path / "nul.pdf", "new")


def test_names_that_windows_would_refuse_or_change():
    bad = ["CON", "aux.csv", "com¹.pdf", "nul .txt", r"prn\a.pdf", "12:30.pdf", "a?.pdf", "a.pdf.", r"old \a.pdf"]
    good = [r"C:\a.pdf", "C:a.pdf", r"\\server\share\a#1%.pdf", r"\\?\C:\a.pdf", r"..\.\console.pdf", "com10.pdf"]
    assert list(filter(windows_objection, bad + good)) == bad
