import subprocess
import sys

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
