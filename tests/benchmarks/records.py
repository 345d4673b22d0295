"""The class view of a large school, and what saving an answer costs the window.

A records file is filled with 50 sample trainees and 500,000 answers, over 60 days and every skill of every built-in
table. The class view is timed from the click on its tab in an open window to its first painting: importing, building
and reading included. Saving is the time that `Recorder.record` holds the window's thread, for 300 answers given
10 ms apart while the writer commits each to that same file. The longest stall of a 1 ms timer meanwhile shows whether
the writer's thread holds up the window.
"""

import os
import random
import time
from datetime import datetime, timedelta
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from dealerpad.files.library import Library
from dealerpad.records import entries, roster, tallies
from dealerpad.records.database import Database
from dealerpad.records.overview import required_skills
from dealerpad.training.answers import Answer, Mode
from tests.benchmarks.figure import Figure
from tests.offscreen import use_offscreen

TRAINEES, ANSWERS_EACH, DAYS = 50, 10_000, 60


def fill(db, skills):
    rng, start = random.Random(1), datetime.now() - timedelta(days=DAYS)
    rows = [entries.skill_row(db, skill) for skill in skills]
    moments = [start + timedelta(days=DAYS * n / ANSWERS_EACH) for n in range(ANSWERS_EACH)]
    moments = [(int(moment.timestamp() * 1000), moment.date().isoformat()) for moment in moments]
    db.execute("PRAGMA cache_size = -200000")

    def answers(trainee):
        for (at, day), skill in zip(moments, rng.choices(rows, k=ANSWERS_EACH), strict=True):
            right = rng.random() < 0.9
            miss = (0, "", None, "") if right else (750, "Paid even money", 1, "x" * 600)
            yield trainee, skill, rng.randbytes(16), at, day, right, 2000 + at % 5000, "drill", "Sample table", *miss

    for number in range(TRAINEES):
        trainee = roster.row_of(db, roster.add(db, f"Sample Trainee {number}", f"Class {number % 3}").uid)
        db.executemany(entries.insertion("answers"), answers(trainee))
    tallies.recount(db, db.execute("SELECT DISTINCT trainee, skill FROM answers").fetchall())


def milliseconds(action):
    start = time.perf_counter()
    action()
    return (time.perf_counter() - start) * 1000


def saving(recorder, answer):
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    costs, ticks, loop = [], [], QEventLoop()

    def tick():
        ticks.append(time.perf_counter())
        if len(ticks) % 10 == 0:
            costs.append(milliseconds(lambda: recorder.record(answer)))
        if len(costs) == 300:
            loop.quit()

    timer = QTimer(interval=1, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    timer.stop()
    assert recorder.writer.flush()
    return sorted(costs)[296], max(later - earlier for earlier, later in pairwise(ticks)) * 1000


def measure() -> list[Figure]:
    use_offscreen()
    with TemporaryDirectory() as home:
        os.environ["DEALERPAD_HOME"] = home
        skills = list(dict.fromkeys(skill for one in Library().tables() for skill in required_skills(one.table)))
        Database(Path(home)).write(fill, skills)
        from dealerpad.ui.shell.app import make_window

        app, window = make_window()
        window.resize(1366, 706)
        window.show()
        window.go("home")
        app.processEvents()
        opening = milliseconds(lambda: (window.go("classroom"), app.processEvents(), window.repaint()))
        assert window.current.grid.model().rowCount() == TRAINEES
        recorder = window.context.recorder
        recorder.choose(recorder.read(roster.everyone)[0])
        progress = milliseconds(lambda: (window.go("progress"), app.processEvents(), window.repaint()))
        app.processEvents()
        cost, stall = saving(recorder, Answer(skills[0], True, 2500, Mode.DRILL, "Sample table"))
        window.shut_down()
    return [
        Figure("class view, 50 trainees and 500,000 answers", opening, "ms", 500),
        Figure("progress view, 10,000 answers", progress, "ms"),
        Figure("saving an answer, window's thread, 99th percentile", cost, "ms", 1),
        Figure("longest stall of the window while saving", stall, "ms", 16),
    ]
