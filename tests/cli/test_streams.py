"""What reaches the user, and a script, through standard streams that are redirected, closed or missing."""

import io
import subprocess
import sys
from contextlib import suppress

import pytest

from dealerpad.cli import message_box
from dealerpad.cli.main import main
from dealerpad.records import pins, roster
from dealerpad.records.database import Database

COMMAND = [sys.executable, "-m", "dealerpad"]
NAME = "Nguyễn Thị 王"
windows_only = pytest.mark.skipif(sys.platform != "win32", reason="Windows' own streams")


@pytest.mark.parametrize("arguments", [["/?"], ["-?"], ["/H"], ["settle", "/help"], ["roster", "import", "/?"]])
def test_windows_ways_to_ask_for_help(arguments, capsys):
    with pytest.raises(SystemExit, match="0"):
        main(arguments)
    assert capsys.readouterr().out.startswith(" ".join(["usage: dealerpad", *arguments[:-1]]))


@pytest.mark.parametrize(("name", "words"), [("", "it is a folder"), ("*.csv", "Name one file")])
def test_a_command_for_one_file_says_so(tmp_path, capsys, name, words):
    for command in (["roster", "import"], ["report", "-o", str(tmp_path / "a.pdf")]):
        assert main([*command, str(tmp_path / name)]) == 2
        assert words in capsys.readouterr().err


def test_a_name_is_never_lost_in_silence(home, monkeypatch, capsys):
    Database(home).write(roster.add, NAME, "A")
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp1252"))
    assert main(["roster", "list"]) == 1
    assert "cp1252 does not have them" in capsys.readouterr().err


@windows_only
def test_redirected_output_is_utf_8_and_only_csv_in_a_file_is_marked(home, tmp_path, monkeypatch):
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    Database(home).write(roster.add, NAME, "A")
    assert subprocess.check_output([*COMMAND, "roster", "list"]) == f"{NAME}\r\n".encode()
    with (tmp_path / "log.csv").open("wb") as file:
        subprocess.run([*COMMAND, "disputes"], stdout=file, check=True)
    assert (tmp_path / "log.csv").read_bytes() == b"\xef\xbb\xbf" + subprocess.check_output([*COMMAND, "disputes"])


@windows_only
def test_a_closed_pipe_ends_quietly():
    pipes = dict.fromkeys(("stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "deal", "lucky-ladies", "--rounds", "9999"], **pipes) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_a_full_disk_is_said(monkeypatch, capsys):
    class Full(io.StringIO):
        def write(self, text):
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(sys, "stdout", Full())
    monkeypatch.setattr("dealerpad.cli.console.drop_output", lambda: None)
    assert main(["paytables", "lucky-ladies", "LL-03"]) == 1
    assert "No space left" in capsys.readouterr().err


def test_dealt_rounds_are_read_back_from_powershells_file(tmp_path, capsys):
    main(["deal", "players-edge-21", "--rounds", "2", "--seed", "1"])
    (tmp_path / "dealt.yaml").write_text(capsys.readouterr().out.encode().decode("cp437"), "utf-16", newline="\r\n")
    assert main(["settle", str(tmp_path / "dealt.yaml"), "--json"]) == 0
    assert len(capsys.readouterr().out.splitlines()) == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_pin_is_read_from_a_file_as_windows_saves_it(home, monkeypatch, encoding):
    database = Database(home)
    database.write(pins.change, pins.INSTRUCTOR, "2468")
    database.back_up()
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO("2468\r\n".encode(encoding)), "cp1252"))
    assert main(["backups", "restore"]) == 0


@pytest.mark.parametrize(("error", "words"), [(ImportError("no Qt"), "would not load"), (KeyError("x"), "its own")])
def test_a_fault_at_the_start_is_said_and_logged(home, monkeypatch, capsys, error, words):
    def fail():
        raise error

    monkeypatch.setattr("dealerpad.cli.open.window_problem", fail)
    assert main([]) == 1
    assert words in capsys.readouterr().err
    assert "Traceback" in (home / "errors.log").read_text(encoding="utf-8")


class Console(io.TextIOBase):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("streams", "is_alone", "is_command", "is_needed"),
    [
        ((None, None, None), False, True, True),
        ((None, io.StringIO(), None), False, False, False),
        ((Console(), Console(), Console()), True, False, True),
        ((Console(), Console(), Console()), True, True, False),
        ((Console(), Console(), Console()), False, False, False),
        ((Console(), Console(), io.StringIO()), True, False, False),
    ],
    ids=["windowed", "windowed in a script", "dropped on", "a task", "typed", "own console in a script"],
)
def test_a_box_is_only_for_words_that_nobody_would_see(monkeypatch, streams, is_alone, is_command, is_needed):
    for name, stream in zip(("__stdin__", "__stdout__", "__stderr__"), streams, strict=True):
        monkeypatch.setattr(sys, name, stream)
    monkeypatch.setattr(message_box, "_has_desktop", lambda: True)
    monkeypatch.setattr(message_box, "_console_ends_with_us", lambda: is_alone)
    assert message_box.is_needed(is_command=is_command) == is_needed


@windows_only
@pytest.mark.parametrize(
    ("arguments", "words"), [(["gone.pdf"], "gone.pdf"), (["--version"], "DealerPad 2"), (["pay"], "required")]
)
def test_refusals_and_help_reach_the_box(monkeypatch, arguments, words):
    shown = []
    monkeypatch.setattr(message_box, "is_needed", lambda is_command: True)
    monkeypatch.setattr(message_box, "show", lambda text, is_warning: shown.append(text))
    with suppress(SystemExit):
        main(arguments)
    assert len(shown) == 1 and words in shown[0]
