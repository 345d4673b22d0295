"""Exams: choose one, sit it, and see the result."""

import os
from dataclasses import replace
from datetime import datetime
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedLayout

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exam_results import Ending, Result
from dealerpad.files.exams import Exam
from dealerpad.records import exam_tries, pins, result_files, roster
from dealerpad.records.database import RecordsError
from dealerpad.records.roster import Trainee
from dealerpad.training.answers import MOCK_EXAM
from dealerpad.training.exams import interruptions
from dealerpad.ui.screens.exams.lobby import Lobby
from dealerpad.ui.screens.exams.result_keeper import ResultKeeper
from dealerpad.ui.screens.exams.result_list import ResultList
from dealerpad.ui.shared.claims import sitting_claim
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.questions.keys import ANSWER_KEYS
from dealerpad.ui.shared.screen import Help, Screen, later
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.layouts import column, holder, row

if TYPE_CHECKING:
    from dealerpad.training.drills.questions import Question
    from dealerpad.ui.screens.exams.exam_page import ExamPage
    from dealerpad.ui.shared.questions.exam_result import ResultPage

_HELP = """\
To sit an exam, choose it, check that your name is shown, and start. Each answer is final. For a winner give the \
winnings alone, and for a jackpot the whole award. Questions that you do not reach in time count as wrong. \
The mock exam deals new rounds each time, at the table in use.

To set an exam, choose its table, length, time limit and pass marks, who may sit, how many tries they have, and when \
they see the answers. "Save a copy" makes one file, and "Open a file" adds it on another computer. To keep trainees \
from changing it, set the instructor's PIN on the Class screen of each computer.

If the computer stops in the middle, the exam is listed under Results as not finished, and can be resumed. Its clock \
runs on meanwhile, and the instructor can give that time back. Every result is kept in the data folder, with its PDF, \
under exam-results. The Class screen shows everyone's scores and tries. To hand in a result from another computer, \
click Export records there."""
_PATIENCE_MS = 300  # another window holds the claim for an instant whenever it looks at it


class ExamsScreen(Screen):
    help = Help(_HELP, ANSWER_KEYS)

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.keeper = ResultKeeper(context, self)
        self._store, self._claim = self.keeper.store, sitting_claim()
        self._path = Path()  # of the result of the exam that is running
        self.lobby, self.results = Lobby(context), ResultList(self._store)
        self.front = holder(row((self.lobby, 3), (self.results, 1), spacing=12))
        self.pages = QStackedLayout()
        self.setLayout(column(self.pages, margin=12))
        self.pages.addWidget(self.front)
        self.lobby.started.connect(self._start)
        self.results.chosen.connect(self._open_result)
        self.results.resumed.connect(self._ask_to_resume)
        context.training.changed.connect(self._table_changed)

    @cached_property
    def sitting(self) -> "ExamPage":
        """The pages after the first are loaded when they are wanted, so that the screen opens sooner."""
        from dealerpad.ui.screens.exams.exam_page import ExamPage

        page = ExamPage(self.context)
        page.progressed.connect(lambda result: self.keeper.keep(result, self._path))
        page.ended.connect(self._ended)
        self.pages.addWidget(page)
        return page

    @cached_property
    def result_page(self) -> "ResultPage":
        from dealerpad.ui.shared.questions.exam_result import ResultPage

        page = ResultPage(self.context)
        page.closed.connect(self._show_front)
        self.pages.addWidget(page)
        return page

    @property
    def _is_being_sat(self) -> bool:
        return self.pages.currentWidget() is not self.front and self.sitting.result is not None

    def opened(self, payload: object = None) -> None:
        if self._is_being_sat:
            self.sitting.pane.take_focus()
        else:  # never a result left open: it may be another trainee's by now
            self._show_front()
            if isinstance(payload, Path):  # an exam's file, offered once the window is up
                later(self, lambda: self.lobby.use_tool(lambda tools: tools.open_file(payload)))

    def can_close(self) -> bool:
        return not self._is_being_sat or self.sitting.ask_to_end()

    def left(self) -> None:
        """Nothing but the window's closing leaves a running exam."""
        if self._is_being_sat:
            self.sitting.end(Ending.INTERRUPTED)

    def keep_work(self) -> None:
        self.keeper.save()

    def _table_changed(self) -> None:
        if self.front.isVisible():
            self.lobby.refresh()

    def _show_front(self) -> None:
        if self._store.paths():
            from dealerpad.ui.widgets.wait_dialog import wait_for  # its threads are slow to load

            recorder = self.context.recorder
            recorder.writer.flush(1.0)
            self.keeper.save()
            wait_for(self, "Reading the results", partial(result_files.reconcile, recorder.database, self._store))
            recorder.refresh()
        self.lobby.refresh()
        self.results.refresh()
        self.pages.setCurrentWidget(self.front)
        self.lobby.listed.setFocus()

    def _start(self, exam: Exam) -> None:
        words = 'The result will carry no name. To give yours, click "Training as Guest" first.'
        is_nameless = self.context.recorder.trainee is None and exam.name != MOCK_EXAM
        if not is_nameless or dialogs.confirm(self, "Sit this exam as a guest?", words, yes="Start as a guest"):
            self.context.attempt(partial(self._sit, exam))

    def _sit(self, exam: Exam) -> None:
        from dealerpad.training.exams.papers import deal_paper
        from dealerpad.training.exams.question_sets import asked_by, set_questions

        trainee, sitting = self.context.recorder.trainee, os.urandom(16)
        if exam.name == MOCK_EXAM:
            exam = replace(exam, questions=set_questions(exam.table))
        elif not (self._is_themselves(trainee, "sit the exam") and self._means_to_use_a_try(exam, trainee)):
            return
        paper = deal_paper(exam.table, exam.questions) if exam.varies else ()
        questions = asked_by(paper or exam.questions)
        uid, name, class_name, student_id = trainee or Trainee("", "Guest")
        self._take_claim()
        try:
            number = 0 if exam.name == MOCK_EXAM else self._use_try(exam, trainee, sitting)
        except DealerPadError:
            self._claim.release()
            self.lobby.refresh()
            raise
        blank = Result(exam, name, datetime.now().replace(microsecond=0), trainee_id=uid, sitting=sitting.hex())
        blank = replace(blank, class_name=class_name, student_id=student_id, try_number=number, paper=paper)
        self.context.recorder.record(result_files.begun(blank))
        self._run(self._store.new_path(blank), blank, questions)

    def _means_to_use_a_try(self, exam: Exam, trainee: Trainee | None) -> bool:
        if not (exam.tries and trainee):
            return True
        recorder = self.context.recorder
        number = recorder.read(exam_tries.admission, exam, trainee).try_number or exam.tries
        words = "It counts from the first question, even if you do not finish."
        if not recorder.read(pins.is_set, trainee.uid):
            words += '\n\nYour name has no PIN, so anyone could use your tries. You can set one under "Training as".'
        return dialogs.confirm(self, f"Start try {number} of {exam.tries} as {trainee.label}?", words, yes="Start")

    def _is_themselves(self, trainee: Trainee | None, act: str) -> bool:
        """A name stays chosen after its owner has left the computer."""
        from dealerpad.ui.shared.pin_forms import trainee_agrees

        return trainee is None or trainee_agrees(self, self.context.recorder.database, trainee, act)

    def _use_try(self, exam: Exam, trainee: Trainee | None, sitting: bytes) -> int:
        recorder = self.context.recorder
        try:
            return recorder.write(exam_tries.use_try, exam, trainee, sitting)
        except RecordsError as error:
            number, refusal, _ = recorder.read(exam_tries.admission, exam, trainee)
            if exam.tries or refusal:
                raise DealerPadError(
                    refusal or f"The exam cannot start, since its tries cannot be counted. {error}"
                ) from error
            return number

    def _take_claim(self) -> None:
        if not self._claim.take(_PATIENCE_MS):
            raise DealerPadError("An exam is being sat in another window.")

    def _ask_to_resume(self, path: Path) -> None:
        if not self.context.attempt(partial(self._resume, path)):
            self._show_front()

    def _resume(self, path: Path) -> None:
        from dealerpad.training.exams.papers import with_the_rest_dealt_again
        from dealerpad.training.exams.question_sets import asked_by
        from dealerpad.ui.screens.exams.time_forms import ResumeForm

        recorder, result = self.context.recorder, self._unfinished(path)
        trainee = recorder.read(roster.find, result.trainee_id)
        if not self._is_themselves(trainee, "resume the exam"):
            return
        form = ResumeForm(self, recorder.database, interruptions.resumed(result, interruptions.wall_clock()))
        if not dialogs.run(form):
            return
        self._take_claim()
        try:
            result = interruptions.resumed(self._unfinished(path), interruptions.wall_clock())
            result = replace(with_the_rest_dealt_again(result), sitting=result_files.uid_of(result).hex())
            questions = asked_by(result.questions)
        except DealerPadError:
            self._claim.release()
            raise
        recorder.choose(trainee)
        self._run(path, interruptions.give_back(result, form.given), questions)

    def _unfinished(self, path: Path) -> Result:
        """The records are asked too, in case the file missed its last save."""
        result = self._store.read(path)
        if result.has_ended or self.context.recorder.read(result_files.has_ended, result):
            raise DealerPadError("That exam has already ended.")
        return result

    def _run(self, path: Path, so_far: Result, questions: "list[Question]") -> None:
        self._path = path
        self.context.set_exam_running(True)
        self.pages.setCurrentWidget(self.sitting)
        self.sitting.start(so_far, questions)

    def _ended(self, result: Result) -> None:
        if result.has_ended:
            self.context.recorder.record(result_files.ended(result))
        self.keeper.keep(result, self._path)
        self._claim.release()
        self.context.set_exam_running(False)
        self._show_result(result)

    def _open_result(self, path: Path) -> None:
        self.context.attempt(lambda: self._show_result(self._store.read(path)))

    def _show_result(self, result: Result) -> None:
        self.result_page.show_result(result)
        self.pages.setCurrentWidget(self.result_page)
        self.result_page.setFocus()  # not a button: an Enter meant for the last answer must not skip the result
