"""Accuracy and pace over time."""

from collections.abc import Mapping
from datetime import date
from math import ceil

from PySide6.QtWidgets import QWidget

from dealerpad.engine.plurals import counted
from dealerpad.records.history import Day, runs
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
        whole, parts = Day.sum(days.values()), [(short_date(day), run) for day, run in runs(days)]
        self.overall_accuracy.setText(
            f"{percent(whole.accuracy)} of {counted(whole.answered, 'answer')}" if days else ""
        )
        self.overall_pace.setText(f"{seconds(whole.pace)} an answer" if days else "")
        lowest = min((run.accuracy for _, run in parts), default=0)
        floor = next(floor for floor in (0.8, 0.5, 0) if floor <= lowest)
        self.accuracy.show_points(
            [
                Point(r.accuracy, day, f"{day}: {percent(r.accuracy)} of {counted(r.answered, 'answer')}")
                for day, r in parts
            ],
            (floor, (floor + 1) / 2, 1),
        )
        half = 1000 * max(1, ceil(max((run.pace for _, run in parts), default=10_000) / 2000))
        self.pace.show_points(
            [Point(run.pace, day, f"{day}: {seconds(run.pace)} an answer") for day, run in parts], (0, half, 2 * half)
        )
