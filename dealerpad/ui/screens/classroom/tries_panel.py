"""One trainee's exams, try by try, with each difference and interruption."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.records.exam_marks import LOOK, Try, exam_mark
from dealerpad.records.overview import Summary
from dealerpad.training.answers import ExamSummary
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, holder, row
from dealerpad.ui.widgets.panels import Panel, scrolling

_WIDTH = 26  # in type sizes


class TriesPanel(Panel):
    chosen = Signal(object)  # a Try whose whole result is here

    def __init__(self) -> None:
        name, lines = label(role="heading", wrap=True), column(spacing=6)
        super().__init__(name, (scrolling(column(lines, STRETCH), "Tries", sideways=False), 1), caption="Each try")
        self.name, self.lines = name, lines

    def show_tries(self, summary: Summary | None, exams: Sequence[ExamSummary]) -> None:
        clear(self.lines)
        self.setFixedWidth(_WIDTH * self.fontInfo().pixelSize())
        self.name.setText(summary.trainee.label if summary else "")
        marks = [(exam, mark) for exam in exams if summary and (mark := exam_mark(summary, exam.code)).tries]
        for exam, mark in marks:
            self.lines.addWidget(label(exam.exam, "strong", wrap=True))
            for one in mark.tries:
                self.lines.addWidget(self._try(one, counts=one.sitting is mark.counted and len(mark.tries) > 1))
        if not marks:
            words = "No exam sat yet." if summary else "Click one trainee to see their tries."
            self.lines.addWidget(label(words, "muted", wrap=True))

    def _try(self, one: Try, *, counts: bool) -> QWidget:
        top = row((label(one.words + " (counts)" * counts, wrap=True), 1))
        if one.is_whole:
            see = button("See it", partial(self.chosen.emit, one), "compact")
            see.setAccessibleName(f"See try {one.number} of {one.sitting.summary.exam}")
            top.addWidget(see)
        notes = [label(f"{LOOK} {each}", "small", tone="warning", wrap=True) for each in one.differences]
        remarks = [label(one.remark, "small", wrap=True)] if one.remark else []
        return holder(column(top, *notes, *remarks, spacing=2))
