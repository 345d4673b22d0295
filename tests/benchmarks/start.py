"""Start to a usable window, against an empty PySide6 window.

Each start is a new process, timed from its launch until its window has been painted and the event loop is idle.
The empty window and a start that returns to each of the ten screens take turns, so that a busy moment falls on all
alike. Each ratio is of the medians of eleven starts, after one that fills the disk and bytecode caches, as an
installed copy has them.
Windows are 1366x706, on the display if QT_QPA_PLATFORM names one and otherwise offscreen.
Memory is the process's peak resident size at that moment.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from tests.benchmarks.figure import Figure
from tests.offscreen import use_offscreen

STARTS = 11
SCREENS = ("home", "trainer", "drills", "exams", "progress", "classroom", "calculator", "lookup", "disputes", "tables")

# Both programs call QWidget.show, which this replaces to fix the size, report the first paint and leave.
_WATCH = """
import os
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication, QWidget

class Watch(QObject):
    def eventFilter(self, window, event):
        if event.type() == QEvent.Type.Paint:
            QTimer.singleShot(0, report)
        return False

def report():
    print("up", flush=True)
    if os.name == "posix":
        import resource, sys
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        print(peak / (2**20 if sys.platform == "darwin" else 2**10), flush=True)
    os._exit(0)

def show(widget):
    if widget.isWindow():
        widget.setWindowState(widget.windowState().WindowNoState)  # a small display has it maximized
        widget.resize(1366, 706)
        widget.installEventFilter(Watch(widget))
        widget.showNormal()
    else:
        widget.setVisible(True)

QWidget.show = show
"""
_EMPTY = "app = QApplication([]); window = QWidget(); window.show(); app.exec()"
_DEALERPAD = "from dealerpad.cli.main import main; main([])"


def _start(program: str, screen: str, bytecode: str) -> tuple[float, float]:
    """Seconds, and MiB where the system tells."""
    with tempfile.TemporaryDirectory() as home:
        if screen != "home":
            Path(home, "preferences.json").write_text(json.dumps({"screen": screen}), encoding="utf-8")
        use_offscreen()
        environment = {**os.environ, "DEALERPAD_HOME": home}
        environment |= {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": bytecode}
        command = [sys.executable, "-c", _WATCH + program]
        began = time.perf_counter()
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            up = process.stdout.readline()
            seconds = time.perf_counter() - began
            memory, errors = process.stdout.read(), process.stderr.read()
        if not up or Path(home, "errors.log").exists():
            raise RuntimeError(f"The {screen} screen did not start. {errors.decode(errors='replace')}")
    return seconds, float(memory or 0)


def _in_turn(screens: tuple[str, ...], starts: int, bytecode: str) -> tuple[float, dict[str, float], float]:
    """The empty window's seconds, each screen's ratio to them, and the most memory."""
    programs = {"empty": _EMPTY} | dict.fromkeys(screens, _DEALERPAD)
    _, *turns = [{name: _start(programs[name], name, bytecode) for name in programs} for _ in range(starts + 1)]
    seconds = {name: median(turn[name][0] for turn in turns) for name in programs}
    memory = max(turn[name][1] for turn in turns for name in screens)
    return seconds["empty"], {name: seconds[name] / seconds["empty"] for name in screens}, memory


def measure() -> list[Figure]:
    with tempfile.TemporaryDirectory() as bytecode:
        empty, ratios, memory = _in_turn(SCREENS, STARTS, bytecode)
    return [
        Figure("Start of an empty PySide6 window", empty * 1000, "ms"),
        *(Figure(f"Start to the {name} screen", ratios[name], "times", 2) for name in SCREENS),
        *([Figure("Memory of the window just started", memory, "MiB", 150)] if memory else []),
    ]
