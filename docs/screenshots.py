"""Remakes the manual's pictures from the real window: `python docs/screenshots.py [FOLDER]`.

It works in an empty data folder with seeded sample records, and runs offscreen where there is no display.
"""

import os
import sys
from collections import Counter
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from math import dist
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest

from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.tables import Table
from dealerpad.files.disputes import file_dispute, read_dispute
from dealerpad.files.rounds import read_round
from dealerpad.records import entries, roster
from dealerpad.records.overview import required_skills
from dealerpad.training.answers import PROCEDURE, Answer, ExamSummary, Mode
from dealerpad.training.dealing.acts import Verb
from dealerpad.ui.shell.app import make_window
from dealerpad.ui.shell.window import Window

WIDTH, HEIGHT = 1366, 768
SEED = 21

BUSY_TABLE = """
table: ride-free-nv
dealer: 5c Kd 3h
seats:
  - {seat: 1, bets: {main: 15, hedge-22: 5}, cards: Qs 7h}
  - {seat: 3, bets: {main: 30, hedge-22: 5, silver-stack: 5}, cards: 9h 9c, split: [9h Ah, 9c 2d double Js]}
  - {seat: 5, bets: {main: 110, silver-stack: 10}, cards: 6d 4s double Ac}
"""
OVERDRAWN = """
table: ride-free-nv
dealer: Kc 7d 5h
seats:
  - {seat: 2, bets: {main: 25, hedge-22: 5}, cards: Qs 9h}
  - {seat: 5, bets: {main: 50}, tokes: {main: 5}, cards: 6d 4s double 5c}
"""
DISPUTE = """
table: lucky-ladies
dealer: 9c 9d
seats:
  - {seat: 2, bets: {main: 25, lucky-ladies: 10}, cards: Kh Kh}
dispute:
  format: 1
  table-number: BJ 4
  time: 2026-03-09 21:40
  wagers: [{seat: 2, wager: lucky-ladies, paid: 90}]
"""
# Each sample trainee's days of practice, and the share of answers that they end up getting right.
SAMPLE_CLASS = ((12, 0.97), (14, 1.0), (10, 0.9), (14, 0.995), (7, 0.85), (12, 0.94), (3, 0.75), (9, 0.92))


def calculator(window: Window) -> None:
    window.context.choose_table("lucky-ladies")
    window.go("calculator", "K-Q against 19, main $25, ladies $10")


def remedies(window: Window) -> None:
    window.context.choose_table("ride-free-nv")
    window.go("calculator", read_round(OVERDRAWN))


def dispute(window: Window) -> None:
    window.context.choose_table("lucky-ladies")
    window.go("calculator", file_dispute(read_dispute(DISPUTE), window.context.library).path)


def trainer(window: Window) -> None:
    """A round dealt as far as a pay on a lammer."""
    window.context.choose_table("ride-free-nv")
    dealing = window.go("trainer", read_round(BUSY_TABLE)).table.dealing
    gestures = dealing.gestures
    while not ((step := gestures.session.step).act.verb is Verb.PAY and step.spot.seat == 3):
        if not gestures.session.act(step.act, 0).right:
            sys.exit(f"The trainer refused its own step: {step.prompt}")
    gestures.rest()
    dealing.hint()


def progress(window: Window) -> None:
    window.context.choose_table("ride-free-nv")
    window.go("progress")


def classroom(window: Window) -> None:
    window.context.choose_table("ride-free-nv")
    window.go("classroom")


PICTURES: dict[str, Callable[[Window], None]] = {
    "calculator": calculator,
    "remedies": remedies,
    "dispute": dispute,
    "trainer": trainer,
    "progress": progress,
    "class": classroom,
}


def enroll_samples(window: Window) -> None:
    recorder, table = window.context.recorder, window.context.library.table("ride-free-nv")
    rng, trainees = Random(SEED), []
    for number, (days, accuracy) in enumerate(SAMPLE_CLASS, 1):
        trainees.append(recorder.write(roster.add, f"Trainee {number}", "Sample class"))
        recorder.write(entries.save, practice(trainees[-1].uid, table, days, accuracy, rng))
    recorder.choose(trainees[2])


def practice(uid: str, table: Table, days: int, accuracy: float, rng: Random) -> list[entries.Entry]:
    """A trainee who gets surer and quicker day by day, up to yesterday."""
    skills, made = required_skills(table), []
    for day in range(days):
        green = 1 - day / days
        start = datetime.combine(date.today() - timedelta(days=days - day), time(10))
        for turn, skill in enumerate(rng.choices(skills, k=2 * len(skills))):
            right = rng.random() < accuracy - 0.3 * green**3
            cost = ZERO if right or skill.group == PROCEDURE else Money(rng.choice((-25, -5, 5, 10)))
            milliseconds = round(rng.uniform(3000, 6000) * (3 - 2 * accuracy) * (1 + green))
            answer = Answer(skill, right, milliseconds, Mode.DRILL, table.title, cost)
            made.append(entries.stamp(uid, answer, start + timedelta(seconds=15 * turn)))
    score = round(30 * accuracy)
    exam = ExamSummary(
        "Sample exam", "SAMPLE", table.game.key, table.title, 30, score, 420_000, score >= 27, "finished"
    )
    return [*made, entries.stamp(uid, exam, start + timedelta(hours=2))]


def in_few_colors(picture: QImage) -> QImage:
    """The felt's grain doubles a full-color file. This keeps the commonest colors, then rare ones far from those."""
    picture = picture.convertToFormat(QImage.Format.Format_RGB32)
    commonest = [color for color, _ in Counter(picture.constBits().cast("I")).most_common(6000)]
    kept: dict[int, bytes] = {}
    for apart, room in ((3, 110), (40, 200), (14, 256)):
        for color in commonest:
            if len(kept) < room and all(dist(color.to_bytes(4), other) >= apart for other in kept.values()):
                kept[color] = color.to_bytes(4)
    return picture.convertToFormat(QImage.Format.Format_Indexed8, list(kept))


def take_pictures(folder: Path) -> None:
    _, window = make_window()
    window.context.set_preferences(animations=False)
    enroll_samples(window)
    window.setFixedSize(WIDTH, HEIGHT)
    window.show()
    window.activateWindow()
    for name, set_up in PICTURES.items():
        set_up(window)
        QTest.qWait(300)
        window.toast.hide()
        picture = window.grab().toImage().scaledToWidth(WIDTH, Qt.TransformationMode.SmoothTransformation)
        path = folder / f"{name}.png"
        if not in_few_colors(picture).save(str(path), quality=0):  # for a PNG, the tightest packing
            sys.exit(f"{path} could not be written.")
        print(f"{path}  {path.stat().st_size // 1000} KB")
    window.shut_down()


if __name__ == "__main__":
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with TemporaryDirectory() as home:
        os.environ["DEALERPAD_HOME"] = home
        take_pictures(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent / "images")
