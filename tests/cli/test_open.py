import subprocess
import sys
from pathlib import Path

import pytest

from dealerpad.cli import system
from dealerpad.cli.main import main

ROUND = "table: ride-free-wa\ndealer: 6h\nseats:\n  - {seat: 1, bets: {main: 25}, cards: 8s 8d}\n"


@pytest.fixture
def linux(monkeypatch):
    """A Linux computer with no display."""
    monkeypatch.setattr(system, "_is_linux", lambda: True)
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def started(monkeypatch):
    calls = []
    monkeypatch.setattr("dealerpad.ui.shell.app.run", lambda *args: calls.append(args) or 0)
    return calls


def test_with_no_display_it_points_to_the_commands(linux, capsys):
    assert main([]) == 2
    said = capsys.readouterr().err
    assert "no display" in said
    assert "dealerpad settle" in said


def test_a_display_that_does_not_answer_is_no_display(linux, monkeypatch):
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr(system, "_loads", lambda library: True)
    monkeypatch.setattr(system, "_x_server_answers", lambda: False)
    assert system.window_problem() == system.NO_DISPLAY


def test_the_apt_line_names_just_what_is_missing(linux, monkeypatch, capsys):
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr(system, "_loads", lambda library: library not in ("libEGL.so.1", "libxcb-icccm.so.4"))
    assert main(["open"]) == 2
    assert "    sudo apt-get install -y libegl1 libxcb-icccm4\n" in capsys.readouterr().err


def test_wayland_needs_no_x11_libraries(linux, monkeypatch):
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    monkeypatch.setattr(system, "_loads", lambda library: "xcb" not in library)
    assert system.window_problem() == ""


def test_a_round_goes_to_the_calculator(tmp_path, started):
    path = tmp_path / "round.yaml"
    path.write_text(ROUND, encoding="utf-8")
    assert main(["open", str(path)]) == 0
    assert started == [("calculator", path)]


@pytest.mark.parametrize("text", [None, "", ROUND.replace("8d", "8x")], ids=["missing", "empty", "bad card"])
def test_a_bad_file_is_named_and_opens_no_window(tmp_path, started, capsys, text):
    path = tmp_path / "round.yaml"
    if text is not None:
        path.write_text(text, encoding="utf-8")
    assert (main(["open", str(path)]), started) == (2, [])
    assert "round.yaml" in capsys.readouterr().err


def test_the_system_check_runs_before_anything_is_installed():
    script = "import runpy, sys; print(runpy.run_path(sys.argv[1])['install_line'](['libgl1']))"
    done = subprocess.run([sys.executable, "-I", "-S", "-c", script, system.__file__], capture_output=True, check=True)
    assert done.stdout.strip() == b"sudo apt-get install -y libgl1"


RELEASE_1 = Path(__file__).parent.parent / "releases" / "1"


@pytest.mark.parametrize("command", [[], ["open"]])
def test_exports_go_to_the_class(tmp_path, started, command):
    paths = [tmp_path / "Lớp tối 晚.DealerPad", RELEASE_1 / "evening.dealerpad"]
    paths[0].write_bytes(paths[1].read_bytes())
    assert main([*command, *map(str, paths)]) == 0
    assert started == [("classroom", paths)]


def test_an_exam_goes_to_exams_and_a_dispute_to_the_calculator(started):
    exam, dispute = (next((RELEASE_1 / "home" / folder).glob("*.yaml")) for folder in ("exams", "disputes"))
    assert (main([str(exam)]), main([str(dispute)])) == (0, 0)
    assert started == [("exams", exam), ("calculator", dispute)]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("ours.yaml", "game: lucky-ladies", "is a table. Open DealerPad, go to Tables"),
        ("ours.yaml", "id: Ours\ngame: lucky-ladies\nrows: {Any 20: 4 to 1}", "is a house paytable."),
        ("result.yaml", "trainee: Ann\nexam: {name: Final}", "is an exam's result."),
        ("class.CSV", "Name\nAnn Sample", "go to Class"),
        ("report.pdf", "%PDF-1.4\n\0", "is a PDF."),
        ("letter", "Dear all", "is not a file that DealerPad opens."),
        ("", None, "is a folder."),
        ("gone.dealerpad", None, "could not be read"),
        ("*.yaml", None, "Name one file."),
    ],
)
def test_any_other_file_is_told_where_it_belongs(tmp_path, started, capsys, name, text, words):
    if text:
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert (main([str(tmp_path / name)]), started) == (2, [])
    assert words in capsys.readouterr().err


def test_files_of_several_kinds_are_each_named(tmp_path, started, capsys):
    (tmp_path / "round.txt").write_text(ROUND, encoding="utf-8")
    assert (main([str(tmp_path / "round.txt"), str(RELEASE_1 / "evening.dealerpad")]), started) == (2, [])
    said = capsys.readouterr().err
    assert all(words in said for words in ("one file at a time", "round.txt is a round", "dealerpad is an export"))


@pytest.mark.parametrize(
    ("version", "is_refused"),
    [((6, 3, 9600), True), ((10, 0, 17134), True), ((10, 0, 17763), False), ((10, 0, 22000), False), ((), False)],
)
def test_a_windows_before_1809_is_refused(monkeypatch, version, is_refused):
    monkeypatch.setattr(system, "_is_linux", lambda: False)
    monkeypatch.setattr(system, "_windows_version", lambda: version)
    assert ("version 1809" in system.window_problem()) == is_refused
