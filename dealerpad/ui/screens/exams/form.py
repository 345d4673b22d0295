"""The form in which an instructor sets an exam."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from PySide6.QtWidgets import QCheckBox, QFormLayout, QSpinBox, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.tables import Table
from dealerpad.files.exam_terms import Shown, Sitters
from dealerpad.files.exams import (
    MOST_MINUTES,
    MOST_QUESTIONS,
    MOST_TRIES,
    USUAL_MINUTES,
    USUAL_QUESTIONS,
    Exam,
    PassMarks,
)
from dealerpad.files.limits import LONGEST_NAME
from dealerpad.files.notation import read_name
from dealerpad.records import pins, roster
from dealerpad.records.exam_tries import candidate_of
from dealerpad.records.roster import Trainee
from dealerpad.training.exams.question_sets import set_questions, shortest_exam
from dealerpad.training.exams.terms import SHOWN
from dealerpad.ui.screens.exams.sitters_field import SittersField
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.fields import Choice, number_field, text_field
from dealerpad.ui.widgets.keys import order_tabs
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, row


def _mark_field(name: str, mark: Decimal) -> QSpinBox:
    field = number_field(f"Pass mark, {name}", 0, 100, int(mark), "%")
    field.setSpecialValueText("No mark")
    field.setToolTip("Every mark that is set must be met.")
    return field


def _usual_exam(table: Table, trainees: list[Trainee], *, has_pin: bool) -> Exam:
    """An instructor who has set a PIN wants marks that can be trusted, so the terms start strict."""
    exam = Exam("", table, (), USUAL_MINUTES, varies=True)
    if not has_pin:
        return exam
    who, listed = Sitters.LISTED if trainees else Sitters.NAMED, tuple(map(candidate_of, trainees))
    return replace(exam, who=who, candidates=listed, tries=1, answers=Shown.ON_RELEASE)


class ExamForm(Form):
    """Changing an exam keeps its questions, unless the table or their number changes."""

    def __init__(self, context: Context, parent: QWidget, exam: Exam | None, keep: Callable[[Exam], object]) -> None:
        form = QFormLayout(verticalSpacing=8, horizontalSpacing=14)
        heading = "Change the exam" if exam else "Set an exam"
        super().__init__(parent, heading, form, yes="Save the exam", save=self._save_exam)
        trainees = context.recorder.read(roster.everyone)
        self._before, self._keep = exam, keep
        has_pin = context.recorder.read(pins.is_set, pins.INSTRUCTOR)
        exam = exam or _usual_exam(context.training.table, trainees, has_pin=has_pin)
        table, marks = exam.table, exam.pass_marks
        tables = [listed.table for listed in context.library.tables()]
        self.name = text_field("Name")
        self.name.setMaxLength(LONGEST_NAME)
        self.name.setText(exam.name)
        self.table = Choice("Table")
        self.table.set_choices([(each, each.title) for each in (tables if table in tables else [table, *tables])])
        self.table.set_value(table)
        self.count = number_field("Questions", 1, MOST_QUESTIONS, len(exam.questions) or USUAL_QUESTIONS)
        self.minutes = number_field("Time limit", 0, MOST_MINUTES, exam.minutes or 0, " min")
        self.minutes.setSpecialValueText("No limit")
        self.marks = [
            _mark_field(name, mark) for name, mark in zip(("overall", "main game", "side wagers"), marks, strict=True)
        ]
        self.paytables = QCheckBox("Show the paytables on the felt")
        self.paytables.setChecked(exam.show_paytables)
        self.varies = QCheckBox("Deal each sitting other cards and stakes, in another order")
        self.varies.setChecked(exam.varies)
        self.who = SittersField(trainees, exam.who, exam.candidates)
        self.tries = number_field("Tries", 0, MOST_TRIES, exam.tries or 0)
        self.tries.setSpecialValueText("No limit")
        self.answers = Choice("Answers shown", SHOWN.items())
        self.answers.set_value(exam.answers)
        self.held = QCheckBox("Keep it closed until I release it")
        self.held.setChecked(exam.is_held)
        self._cover, self._each = label(role="small"), label(role="small")
        self._lay_out(form)
        if not has_pin:
            form.addRow(label("No PIN is set, so a trainee could change these terms. Set one on Class.", "small"))
        self.table.chosen.connect(self._explain)
        for field in (self.count, self.minutes):
            field.valueChanged.connect(self._explain)
        self._explain()
        self.setMinimumWidth(48 * self.fontInfo().pixelSize())
        self.name.setFocus()

    def _lay_out(self, form: QFormLayout) -> None:
        form.addRow("Name", self.name)
        form.addRow("Table", self.table)
        form.addRow("Questions", row(self.count, self._cover, STRETCH))
        form.addRow("Time limit", row(self.minutes, self._each, STRETCH))
        names = "Overall", "Main game", "Side wagers, jackpots"
        marks = (column(field, label(name, "small"), spacing=2) for field, name in zip(self.marks, names, strict=True))
        form.addRow("Pass marks", row(*marks, STRETCH))
        form.addRow("Who may sit", self.who)
        form.addRow("Tries", row(self.tries, STRETCH))
        form.addRow("Answers shown", row(self.answers, STRETCH))
        form.addRow("", column(self.varies, self.paytables, self.held, spacing=2))
        terms = self.who.choice, self.who.pick, self.tries, self.answers, self.varies, self.paytables, self.held
        order_tabs((self.name, self.table, self.count, self.minutes, *self.marks, *terms, self.yes))

    def _explain(self) -> None:
        table, minutes = self.table.value, self.minutes.value()
        self.count.setMinimum(shortest_exam(table))
        self.name.setPlaceholderText(self._usual_name())
        is_another = self._before and (self._before.table, len(self._before.questions)) != (table, self.count.value())
        least = f"At least {shortest_exam(table)}, so that every wager is asked."
        self._cover.setText("This makes it a new exam, with its own tries and marks." if is_another else least)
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
        (who, candidates), tries, answers = self.who.value, self.tries.value() or None, self.answers.value
        if answers is Shown.LAST_TRY and tries is None:
            raise DealerPadError(
                "With no limit on tries there is no last one. Set a limit, or show the answers at another time."
            )
        first = name, table, questions, self.minutes.value() or None, marks, self.paytables.isChecked()
        released = bool(
            before and before.answers_released and (before.answers, before.questions) == (answers, questions)
        )
        self._keep(
            Exam(*first, self.varies.isChecked(), who, candidates, tries, answers, self.held.isChecked(), released)
        )
