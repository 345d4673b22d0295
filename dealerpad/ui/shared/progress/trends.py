"""Accuracy and pace over time."""

from collections import Counter
from collections.abc import Iterator, Mapping
from datetime import date
from itertools import groupby
from math import ceil

from PySide6.QtWidgets import QWidget

from dealerpad.engine.plurals import counted
from dealerpad.records.history import MOST_DAYS, Day, runs
from dealerpad.records.progress_words import percent, short_date
from dealerpad.training.pace import seconds
from dealerpad.ui.shared.progress.chart import Chart, Point
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import Panel


class Trends(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.accuracy = Chart("Accuracy over time", Color.PAY, percent)
        self.pace = Chart("Pace over time", Color.PUSH, lambda value: f"{value / 1000:g} s")
        self.overall_accuracy, self.overall_pace = label(role="strong"), label(role="strong")
        panels = (
            Panel(row(label(caption, "caption"), STRETCH, overall), (chart, 1), spacing=2)
            for caption, overall, chart in (
                ("Accuracy", self.overall_accuracy, self.accuracy),
                ("Pace (lower is faster)", self.overall_pace, self.pace),
            )
        )
        self.setLayout(column(*panels, spacing=10))

    def show_days(self, days: Mapping[date, Day]) -> None:
        parts = list(_named_runs(days))
        whole, charted = Day.sum(run for _, _, run in parts), min(len(days), MOST_DAYS)
        lately = f", in {charted} days" * (charted < len(days))
        self.overall_accuracy.setText(f"{_right(whole)}{lately}" if days else "")
        self.overall_pace.setText(_usual(whole) if days else "")
        lowest = min((run.accuracy for _, _, run in parts), default=0)
        floor = next(floor for floor in (0.8, 0.5, 0) if floor <= lowest)
        self.accuracy.show_points(
            [Point(run.accuracy, day, f"{name}: {_right(run)}") for day, name, run in parts],
            (floor, (floor + 1) / 2, 1),
        )
        half = 1000 * max(1, ceil(max((run.pace for _, _, run in parts), default=10_000) / 2000))
        self.pace.show_points(
            [Point(run.pace, day, f"{name}: {_usual(run)}") for day, name, run in parts], (0, half, 2 * half)
        )


def _named_runs(days: Mapping[date, Day]) -> Iterator[tuple[str, str, Day]]:
    """The day, the point's name and its answers. A part of a day says which part, so as not to pass for the whole."""
    found = runs(days)
    parts = Counter(day for day, _ in found)
    for day, of_the_day in groupby(found, key=lambda each: each[0]):
        name = short_date(day)
        for part, (_, run) in enumerate(of_the_day, 1):
            yield name, f"{name}, part {part} of {parts[day]}" if parts[day] > 1 else name, run


def _right(answers: Day) -> str:
    return f"{percent(answers.accuracy)} of {counted(answers.answered, 'answer')}"


def _usual(answers: Day) -> str:
    return f"usually {seconds(answers.pace)}"
