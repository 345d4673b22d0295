"""A large school's list: importing it, and keeping it in the window.

`dealerpad roster import` is timed as a whole process on an empty data folder, with 5,000 names, IDs and classes, from
CSV and from .xlsx. The median of 3 runs is given. In the window, each act is timed on every trainee, from the click to
the next painting, with its dialogs answered at once.
"""

import csv
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from unittest.mock import patch

from dealerpad.files.sheets import Sheet, workbook_file
from dealerpad.records import roster
from dealerpad.records.database import Database
from dealerpad.records.enrollment import Person, enroll
from tests.benchmarks.commands import SETTLE, run
from tests.benchmarks.figure import Figure
from tests.benchmarks.records import milliseconds
from tests.offscreen import use_offscreen

MOST = 5000


def people(count):
    surnames = ("".join("abcdefghij"[int(digit)] for digit in f"{number:04}").title() for number in range(count))
    return [Person(f"Sample {name}", f"Class {n % 20}", f"{n + 1:06}") for n, name in enumerate(surnames)]


def imports(folder):
    header, rows = ("Name", "Class", "Student ID"), people(MOST)
    with (folder / "list.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    (folder / "list.xlsx").write_bytes(workbook_file([Sheet("List", header, rows)]))
    for kind in ("csv", "xlsx"):
        times = []
        for _ in range(4):  # the first fills the bytecode cache
            home = folder / "home"
            times.append(run(home, f"{SETTLE}; sys.exit(status)", "roster", "import", folder / f"list.{kind}")[0])
            assert {one[1:] for one in Database(home).read(roster.everyone)} == set(rows)
            for path in home.glob("records*"):
                path.unlink()
        yield Figure(f"roster import, 5,000 trainees from .{kind}", median(times[1:]), "s", 2)


def in_the_window(folder):
    from PySide6.QtWidgets import QComboBox

    from dealerpad.ui.shell.app import make_window

    def agree(dialog):
        if field := dialog.findChild(QComboBox):
            field.setEditText("Friday")
        dialog.accept()
        dialog.deleteLater()
        return True

    def timed(*acts):
        return milliseconds(lambda: ([act() for act in acts], app.processEvents(), window.repaint()))

    app, window = make_window()
    window.resize(1366, 706)
    window.show()
    screen, database = window.go("classroom"), window.context.recorder.database
    for count in (500, MOST):
        other = Database(folder / str(count))
        for each in (database, other):
            each.write(enroll, people(count))
        with patch.multiple("dealerpad.ui.widgets.dialogs", run=agree, pick=lambda _, path=other.path: path):
            yield Figure(f"class view, {count:,} trainees", timed(screen.opened), "ms")
            yield Figure(f"previewing and merging {count:,}", timed(screen.merge.click), "ms")
            yield Figure(f"selecting {count:,}", timed(screen.grid.selectAll), "ms")
            yield Figure(f"moving {count:,}", timed(screen.move_to.click), "ms", 500 if count == 500 else None)
            assert [one.class_name for one in database.read(roster.everyone)] == ["Friday"] * count
            yield Figure(f"removing {count:,}", timed(screen.remove.click), "ms")
            assert not database.read(roster.everyone)
    window.shut_down()


def measure():
    use_offscreen()
    with TemporaryDirectory() as name:
        return [*imports(Path(name)), *in_the_window(Path(name))]
