"""What the instructor does to the exams on this computer. Each act asks for the PIN, and each change is logged."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from dealerpad.engine.plurals import counted
from dealerpad.files.disk import remove, save
from dealerpad.files.documents import naming
from dealerpad.files.exam_store import keep_exam
from dealerpad.files.exams import Exam, read_exam, write_exam
from dealerpad.files.shelf import Shelf
from dealerpad.records import pins
from dealerpad.records.database import RecordsError
from dealerpad.records.exam_tries import enroll_candidates
from dealerpad.records.log import Kind
from dealerpad.training.exams.question_sets import asked_by
from dealerpad.training.exams.terms import changes, check_name
from dealerpad.ui.screens.exams.form import ExamForm
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.pin_forms import instructor_agrees
from dealerpad.ui.widgets import dialogs

_KINDS = "Exam files (*.yaml *.yml)"
_ELSEWHERE = '"Save a copy" takes this to other computers.'


class InstructorTools:
    """`path` is the exam that is chosen, and `show` lists the exams again, with that one chosen."""

    def __init__(
        self,
        parent: QWidget,
        context: Context,
        kept: Shelf[Exam],
        path: Path | None,
        show: Callable[[Path | None], None],
    ) -> None:
        self._parent, self._context, self._kept, self._path, self._show = parent, context, kept, path, show

    @property
    def _exam(self) -> Exam:
        assert self._path is not None
        return self._kept.items[self._path]

    def set_exam(self) -> None:
        if self._may("set an exam"):
            dialogs.run(ExamForm(self._context, self._parent, None, partial(self._keep, None)))

    def change(self) -> None:
        if self._may("change the exam"):
            dialogs.run(ExamForm(self._context, self._parent, self._exam, partial(self._keep, self._path)))

    def hold_or_release(self) -> None:
        if self._may("release the exam" if self._exam.is_held else "close the exam"):
            told = f"The exam is {'open' if self._exam.is_held else 'closed'} on this computer. {_ELSEWHERE}"
            self._keep(self._path, replace(self._exam, is_held=not self._exam.is_held), told)

    def release_answers(self) -> None:
        exam = self._exam
        words = (
            "Each result on this computer will show its mistakes, with the right answers. "
            "Anyone who still has a try will see them too, so you may want to close the exam first."
        )
        if self._may("hide the answers again" if exam.answers_released else "release the answers") and (
            exam.answers_released or dialogs.confirm(self._parent, "Release the answers?", words, yes="Release")
        ):
            told = f"The answers are {'hidden' if exam.answers_released else 'shown'} on this computer. {_ELSEWHERE}"
            self._keep(self._path, replace(exam, answers_released=not exam.answers_released), told)

    def open_file(self, path: Path | None = None) -> None:
        """A later copy of an exam that is here takes its place. A file that was not picked here is asked about."""
        if not self._may("add an exam") or not (file := path or dialogs.ask_open(self._parent, "Open an exam", _KINDS)):
            return
        with naming(file):
            exam = read_exam(file, self._context.library)
            check_name(exam)
            asked_by(exam.questions)  # refused now, and not when a class is waiting to start
        same = next((path for path, kept in self._kept.items.items() if kept.code == exam.code), None)
        changed = changes(self._kept.items[same], exam) if same else []

        def is_wanted() -> bool:
            if same:
                question = f'Replace this computer\'s copy of "{exam.name}"?'
                return dialogs.confirm(self._parent, question, "\n".join(changed), yes="Replace")
            question = f'Add the exam "{exam.name}" to this computer?'
            return path is None or dialogs.confirm(self._parent, question, f"It is in {file.name}.", yes="Add")

        if same and not changed:
            self._show(same)
        elif is_wanted():
            recorder = self._context.recorder
            added = recorder.write(enroll_candidates, exam) if exam.candidates else 0
            joined = f" {counted(added, 'trainee')} from its list joined the Class screen." * bool(added)
            self._keep(same, exam, f'"{exam.name}" is kept on this computer.{joined}')

    def save_copy(self) -> None:
        name = f"{self._exam.name}.yaml"
        if self._may("save a copy") and (
            path := dialogs.ask_save(self._parent, "Save a copy of the exam", name, _KINDS)
        ):
            save(path, write_exam(self._exam))
            self._context.notify(f'Saved {path.name}. On each other computer, click "Open a file".')

    def remove(self) -> None:
        question = f'Remove "{self._exam.name}"?'
        words = "Its results stay, but can no longer be checked against it."
        if (
            self._path
            and self._may("remove the exam")
            and dialogs.confirm(self._parent, question, words, yes="Remove", danger=True)
        ):
            remove(self._path)
            self._note(f'The exam "{self._exam.name}" was removed.')
            self._show(None)

    def _may(self, act: str) -> bool:
        return instructor_agrees(self._parent, self._context.recorder.database, act)

    def _keep(self, path: Path | None, exam: Exam, told: str = "") -> None:
        check_name(exam)
        before = self._kept.items[path] if path else None
        path = keep_exam(exam, self._kept, path)
        if before is None:
            self._note(f'The exam "{exam.name}" was added, with the code {exam.full_code}.')
        elif changed := changes(before, exam):
            self._note(f'The exam "{before.name}" was changed. {". ".join(changed)}.')
        self._show(path)
        self._context.notify(told or f'"{exam.name}" is kept on this computer. {_ELSEWHERE}')

    def _note(self, words: str) -> None:
        with suppress(RecordsError):  # the banner says that the records are not being saved
            self._context.recorder.database.write(pins.note_act, Kind.EXAM, words)
