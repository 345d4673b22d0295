"""Any screen can be the first at a start, so it must not load what it does not show."""

import subprocess
import sys

import pytest

OPEN = """
import sys
from dealerpad.ui.shell.app import make_window

app, window = make_window()
window.go(sys.argv[1])
print(*sys.modules)
window.shut_down()
"""
NOT_SHOWN = ("dealerpad.training.drills", "dealerpad.simulation", "dealerpad.records.exports", "fsrs")


@pytest.mark.parametrize("key", ["exams", "progress", "classroom"])
def test_a_screen_of_records_opens_without_the_drills_or_the_simulation(key):
    loaded = subprocess.run(
        [sys.executable, "-c", OPEN, key], capture_output=True, text=True, check=True
    ).stdout.split()
    assert f"dealerpad.ui.screens.{key}.screen" in loaded
    assert [name for name in loaded if name.startswith(NOT_SHOWN)] == []
