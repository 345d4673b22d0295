"""The exams kept on this computer: choosing one to sit, and the buttons for the instructor's work on them."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QPushButton, QWidget

from dealerpad.engine.plurals import counted
from dealerpad.files.exam_store import kept_exams
from dealerpad.files.exam_terms import Shown
from dealerpad.files.exams import USUAL_MINUTES, Exam
from dealerpad.files.shelf import Shelf
from dealerpad.records import log, pins
from dealerpad.records.exam_tries import Admission, admission
from dealerpad.training.answers import MOCK_EXAM
from dealerpad.training.exams.terms import terms
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.trainee_picker import TraineePicker
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ProblemLine, label, say
from dealerpad.ui.widgets.layouts import STRETCH, FlowLayout, column, holder, row
from dealerpad.ui.widgets.lists import wrapping_list
from dealerpad.ui.widgets.panels import Panel, rule, scrolling

if TYPE_CHECKING:
    from dealerpad.ui.screens.exams.instructor_tools import InstructorTools

_NO_PIN = "No PIN is set on this computer, so trainees can use these buttons too. Set one on Class."
_RULES = (
    "Each answer is final, and you learn your score at the end. Until then the other screens stay closed, "
    "and so does any other DealerPad window."
)


class Lobby(QWidget):
    started = Signal(object)  # the Exam; a mock exam has no questions yet

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._kept: Shelf[Exam]  # read at each refresh
        self._paths: list[Path | None] = []  # one for each line of the list; None is the mock exam
        self.listed = wrapping_list("Exams")
        self.problem, self.refusal = ProblemLine(), ProblemLine()
        self.new = self._tool("Set an exam...", lambda tools: tools.set_exam(), "")
        self.open = self._tool(
            "Open a file...", lambda tools: tools.open_file(), "", "Add an exam that was set on another computer"
        )
        self.name, self._about = label(role="title", wrap=True), label(role="muted", wrap=True)
        self._terms = QFormLayout(horizontalSpacing=18, verticalSpacing=4)
        self.start = button("Start the exam", lambda: self.started.emit(self._exam), "primary")
        self.next_try, self.guard = label(role="muted"), label(role="small", tone="warning", wrap=True)
        self.copy = self._tool(
            "Save a copy...", lambda tools: tools.save_copy(), tip="A file to take to other computers"
        )
        self.change = self._tool("Change...", lambda tools: tools.change())
        self.release = self._tool("Release the exam", lambda tools: tools.hold_or_release())
        self.answers = self._tool("Release the answers", lambda tools: tools.release_answers())
        self.remove = self._tool("Remove...", lambda tools: tools.remove())
        exams = Panel((self.listed, 1), self.problem, row(self.new, self.open), caption="Exams")
        sit, tools = row(self.start, TraineePicker(context), self.next_try, STRETCH), FlowLayout()
        for each in (self.change, self.copy, self.release, self.answers, self.remove):
            tools.addWidget(each)
        self._tools = holder(column(rule(), label("For the instructor", "caption"), tools, self.guard))
        parts = self.name, self._terms, self._about, sit, self.refusal, self._tools, STRETCH
        self.setLayout(
            row((exams, 2), (Panel(scrolling(column(*parts, spacing=10, margin=4), sideways=False)), 4), spacing=12)
        )
        self.listed.currentRowChanged.connect(self._show_chosen)
        self.listed.itemActivated.connect(lambda: self.start.setFocus())
        context.recorder.trainee_changed.connect(self._show_chosen)

    def _tool(
        self, text: str, act: Callable[["InstructorTools"], None], role: str = "compact", tip: str = ""
    ) -> QPushButton:
        return button(text, lambda: self.use_tool(act), role, tip=tip)

    def use_tool(self, act: Callable[["InstructorTools"], None]) -> None:
        from dealerpad.ui.screens.exams.instructor_tools import InstructorTools

        self._context.attempt(lambda: act(InstructorTools(self, self._context, self._kept, self._path, self.refresh)))

    @property
    def _path(self) -> Path | None:
        return self._paths[self.listed.currentRow()] if self._paths else None

    @property
    def _exam(self) -> Exam:
        if self._path:
            return self._kept.items[self._path]
        return Exam(MOCK_EXAM, self._context.training.table, (), USUAL_MINUTES)

    def refresh(self, chosen: Path | None = None) -> None:
        chosen, self._paths = chosen or self._path, []
        self.listed.clear()
        self._kept = kept_exams(self._context.library)
        kept = sorted(self._kept.items.items(), key=lambda item: item[1].name.casefold())
        self.listed.addItems([_line(exam) for _, exam in kept])
        self.listed.addItem(f"{MOCK_EXAM}\nNew rounds each time")
        self._paths = [*(path for path, _ in kept), None]
        self.listed.setCurrentRow(self._paths.index(chosen) if chosen and chosen in self._paths else 0)
        recorder = self._context.recorder
        resets = log.resets_in_words(recorder.read(log.lines), here_only=True)
        say(self.guard, resets if recorder.read(pins.is_set, pins.INSTRUCTOR) else f"{resets} {_NO_PIN}".strip())
        self.problem.say("\n".join(str(problem) for problem in self._kept.problems()[:3]), warning=True)

    def _show_chosen(self) -> None:
        exam, is_kept, recorder = self._exam, self._path is not None, self._context.recorder
        while self._terms.rowCount():
            self._terms.removeRow(0)
        for name, value in (terms(exam) | ({"Exam code": exam.full_code} if is_kept else {})).items():
            count = f" ({len(exam.candidates):,})" if name == "Who may sit" and exam.candidates else ""
            self._terms.addRow(label(name, "muted"), label(value + count, "strong", wrap=True))
        self.name.setText(exam.name)
        instructors = "" if is_kept else '\n\nInstructors: "Set an exam" gives a whole class the same test.'
        self._about.setText(_RULES + instructors)
        number, refusal, is_unfinished = recorder.read(admission, exam, recorder.trainee) if is_kept else Admission()
        self.start.setEnabled(not refusal)
        _name(self.start, "Start another try" if is_unfinished else "Start the exam")
        unfinished = 'A try is not finished. To go on with it, choose it under Results and click "Resume the exam".'
        self.refusal.say(f"{refusal} {unfinished * is_unfinished}".strip(), warning=True)
        say(self.next_try, f"This will be try {number}." if number > 1 or (number and exam.tries) else "")
        _name(self.release, "Release the exam" if exam.is_held else "Close the exam")
        _name(self.answers, "Hide the answers" if exam.answers_released else "Release the answers")
        self.answers.setVisible(exam.answers is not Shown.AT_ONCE)
        self._tools.setVisible(is_kept)


def _line(exam: Exam) -> str:
    held = "\nNot open yet" if exam.is_held else ""
    return f"{exam.name}\n{exam.table.title}, {counted(len(exam.questions), 'question')}{held}"


def _name(tool: QPushButton, words: str) -> None:
    tool.setText(words)
    tool.setAccessibleName(words)
