"""The exams kept on this computer: choosing one to sit, and the instructor's work on them."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QWidget

from dealerpad.files.disk import remove, save
from dealerpad.files.documents import naming
from dealerpad.files.exam_store import keep_exam, kept_exams
from dealerpad.files.exams import USUAL_MINUTES, Exam, read_exam, write_exam
from dealerpad.files.shelf import Shelf
from dealerpad.training.answers import MOCK_EXAM
from dealerpad.training.exams.scores import check_name, terms
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.trainee_picker import TraineePicker
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.lists import wrapping_list
from dealerpad.ui.widgets.panels import Panel, rule

_KINDS = "Exam files (*.yaml *.yml)"
_RULES = (
    "Each answer is final, and you learn your score at the end. "
    "The calculator, the lookup and the other screens stay closed until then."
)


class Lobby(QWidget):
    started = Signal(object)  # the Exam; a mock exam has no questions yet

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._kept: Shelf[Exam]  # read at each refresh
        self._paths: list[Path | None] = []  # one for each line of the list; None is the mock exam
        self.listed = wrapping_list("Exams")
        self.problem = ProblemLine()
        self.new = button("Set an exam...", partial(self._set, None))
        self.open = button("Open a file...", self._open, tip="Add an exam that was set on another computer")
        self.name, self._about = label(role="title", wrap=True), label(role="muted", wrap=True)
        self._terms = QFormLayout(horizontalSpacing=18, verticalSpacing=8)
        self.start = button("Start the exam", lambda: self.started.emit(self._exam), "primary")
        self.copy = button("Save a copy...", self._copy, "compact", tip="A file to take to other computers")
        self.change = button("Change...", lambda: self._set(self._path), "compact")
        self.remove = button("Remove...", self._remove, "compact")
        exams = Panel((self.listed, 1), self.problem, row(self.new, self.open), caption="Exams")
        sit = row(self.start, TraineePicker(context), STRETCH)
        tools = row(self.copy, self.change, self.remove, STRETCH)
        self._tools = holder(column(rule(), label("For the instructor", "caption"), tools))
        chosen = Panel(self.name, self._terms, self._about, sit, self._tools, STRETCH, spacing=14, margin=18)
        self.setLayout(row((exams, 2), (chosen, 3), spacing=12))
        self.listed.currentRowChanged.connect(self._show_chosen)
        self.listed.itemActivated.connect(lambda: self.start.setFocus())

    @property
    def _path(self) -> Path | None:
        return self._paths[self.listed.currentRow()] if self._paths else None

    @property
    def _exam(self) -> Exam:
        return (
            self._kept.items[self._path]
            if self._path
            else Exam(MOCK_EXAM, self._context.training.table, (), USUAL_MINUTES)
        )

    def refresh(self, chosen: Path | None = None) -> None:
        chosen, self._paths = chosen or self._path, []
        self.listed.clear()
        self._kept = kept_exams(self._context.library)
        kept = sorted(self._kept.items.items(), key=lambda item: item[1].name.casefold())
        self.listed.addItems([f"{exam.name}\n{exam.table.title}, {len(exam.questions)} questions" for _, exam in kept])
        self.listed.addItem(f"{MOCK_EXAM}\nNew rounds each time")
        self._paths = [*(path for path, _ in kept), None]
        self.listed.setCurrentRow(self._paths.index(chosen) if chosen and chosen in self._paths else 0)
        self.problem.say("\n".join(str(problem) for problem in self._kept.problems()[:3]), warning=True)

    def _show_chosen(self) -> None:
        exam, is_kept = self._exam, self._path is not None
        while self._terms.rowCount():
            self._terms.removeRow(0)
        for name, value in terms(exam):
            self._terms.addRow(label(name, "muted"), label(value, "strong", wrap=True))
        self.name.setText(exam.name)
        instructors = "" if is_kept else '\n\nInstructors: "Set an exam" gives a whole class the same rounds.'
        self._about.setText(_RULES + instructors)
        self._tools.setVisible(is_kept)

    def _set(self, path: Path | None) -> None:
        from dealerpad.ui.screens.exams.form import ExamForm

        exam = self._kept.items[path] if path else None
        dialogs.run(ExamForm(self._context, self, exam, partial(self._keep, path)))

    def _keep(self, path: Path | None, exam: Exam) -> None:
        check_name(exam)
        self.refresh(keep_exam(exam, self._kept, path))
        self._context.notify(f'"{exam.name}" is kept on this computer. "Save a copy" takes it to others.')

    def _open(self) -> None:
        if path := dialogs.ask_open(self, "Open an exam", _KINDS):
            self._context.attempt(partial(self._add, path))

    def _add(self, path: Path) -> None:
        from dealerpad.training.exams.question_sets import questions_of

        with naming(path):
            exam = read_exam(path, self._context.library)
            check_name(exam)
            questions_of(exam)  # refused now, and not when a class is waiting to start
        self.refresh(keep_exam(exam, self._kept))

    def _copy(self) -> None:
        path = dialogs.ask_save(self, "Save a copy of the exam", f"{self._exam.name}.yaml", _KINDS)
        if path and self._context.attempt(partial(save, path, write_exam(self._exam))):
            self._context.notify(f"Saved {path}")

    def _remove(self) -> None:
        path, question = self._path, f'Remove "{self._exam.name}"?'
        if path and dialogs.confirm(self, question, "Its results stay.", yes="Remove", danger=True):
            self._context.attempt(partial(remove, path))
            self.refresh()
