"""The form in which an instructor sets an exam."""

from collections.abc import Callable
from decimal import Decimal

from PySide6.QtWidgets import QCheckBox, QFormLayout, QSpinBox, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exams import MOST_MINUTES, MOST_QUESTIONS, USUAL_MINUTES, USUAL_QUESTIONS, Exam, PassMarks
from dealerpad.files.limits import LONGEST_NAME
from dealerpad.files.notation import read_name
from dealerpad.training.exams.question_sets import set_questions, shortest_exam
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.fields import Choice, number_field, text_field
from dealerpad.ui.widgets.keys import order_tabs
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, row


def _mark_field(name: str, mark: Decimal) -> QSpinBox:
    field = number_field(f"Pass mark, {name}", 0, 100, int(mark), "%")
    field.setSpecialValueText("No mark")
    return field


class ExamForm(Form):
    """Changing an exam keeps its questions, unless the table or their number changes."""

    def __init__(self, context: Context, parent: QWidget, exam: Exam | None, keep: Callable[[Exam], object]) -> None:
        form = QFormLayout(verticalSpacing=8, horizontalSpacing=14)
        heading = "Change the exam" if exam else "Set an exam"
        super().__init__(parent, heading, form, yes="Save the exam", save=self._save_exam)
        self._before, self._keep = exam, keep
        table, marks = (exam.table, exam.pass_marks) if exam else (context.training.table, PassMarks())
        tables = [listed.table for listed in context.library.tables()]
        self.name = text_field("Name")
        self.name.setMaxLength(LONGEST_NAME)
        self.name.setText(exam.name if exam else "")
        self.table = Choice("Table")
        self.table.set_choices([(each, each.title) for each in (tables if table in tables else [table, *tables])])
        self.table.set_value(table)
        self.count = number_field("Questions", 1, MOST_QUESTIONS, len(exam.questions) if exam else USUAL_QUESTIONS)
        self.minutes = number_field(
            "Time limit", 0, MOST_MINUTES, (exam.minutes or 0) if exam else USUAL_MINUTES, " min"
        )
        self.minutes.setSpecialValueText("No limit")
        self.marks = [
            _mark_field(name, mark) for name, mark in zip(("overall", "main game", "side wagers"), marks, strict=True)
        ]
        self.paytables = QCheckBox("Show the paytables on the felt")
        self.paytables.setChecked(bool(exam and exam.show_paytables))
        self._cover, self._each = label(role="small"), label(role="small")
        self._lay_out(form)
        self.table.chosen.connect(self._explain)
        for field in (self.count, self.minutes):
            field.valueChanged.connect(self._explain)
        self._explain()
        self.setMinimumWidth(44 * self.fontInfo().pixelSize())
        self.name.setFocus()

    def _lay_out(self, form: QFormLayout) -> None:
        overall, main_game, side_wagers = self.marks
        form.addRow("Name", self.name)
        form.addRow("Table", self.table)
        form.addRow("Questions", row(self.count, self._cover, STRETCH))
        form.addRow("Time limit", row(self.minutes, self._each, STRETCH))
        form.addRow("", self.paytables)
        form.addRow(label("Pass marks", "caption"))
        form.addRow("Overall", row(overall, STRETCH))
        form.addRow("Main game", row(main_game, label("Every mark set must be met.", "small"), STRETCH))
        form.addRow("Side wagers, jackpots", row(side_wagers, STRETCH))
        fields = (self.name, self.table, self.count, self.minutes, self.paytables, *self.marks, self.yes)
        order_tabs(fields)

    def _explain(self) -> None:
        table, minutes = self.table.value, self.minutes.value()
        self.count.setMinimum(shortest_exam(table))
        self.name.setPlaceholderText(self._usual_name())
        self._cover.setText(f"At least {shortest_exam(table)}, so that every wager is asked.")
        self._each.setText(f"{minutes * 60 // self.count.value()} seconds a question." if minutes else "")

    def _usual_name(self) -> str:
        return f"{self.table.value.title[: LONGEST_NAME - 5]} exam"

    def _save_exam(self) -> None:
        table, count, before = self.table.value, self.count.value(), self._before
        if before and (before.table, len(before.questions)) == (table, count):
            questions = before.questions
        else:
            questions = set_questions(table, count)
        # A file may give 87.5%, which the field shows as 87.
        pairs = zip(self.marks, before.pass_marks if before else PassMarks(), strict=True)
        marks = PassMarks(*(mark if field.value() == int(mark) else Decimal(field.value()) for field, mark in pairs))
        if not any(marks):
            raise DealerPadError("Set at least one pass mark, or everyone would pass.")
        name = read_name(self.name.text()) or self._usual_name()
        self._keep(Exam(name, table, questions, self.minutes.value() or None, marks, self.paytables.isChecked()))
