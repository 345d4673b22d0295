"""Exams: choose one, sit it, and see the result."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedLayout

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exam_results import Ending, Result
from dealerpad.files.exam_store import ResultStore
from dealerpad.files.exams import Exam
from dealerpad.records import roster
from dealerpad.training.answers import MOCK_EXAM
from dealerpad.training.exams.scores import summary
from dealerpad.ui.screens.exams.lobby import Lobby
from dealerpad.ui.screens.exams.result_list import ResultList
from dealerpad.ui.shared.claims import FileClaim
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.questions.keys import ANSWER_KEYS
from dealerpad.ui.shared.screen import Help, Screen
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.layouts import column, holder, row

if TYPE_CHECKING:
    from dealerpad.ui.screens.exams.exam_page import ExamPage
    from dealerpad.ui.screens.exams.result_page import ResultPage

_HELP = """\
To sit an exam, choose it, check that your name is shown, and start. Each answer is final. For a winner give the \
winnings alone, and for a jackpot the whole award. Questions that you do not reach in time count as wrong. \
The mock exam deals new rounds each time, at the table in use.

To set an exam, choose its table, length, time limit and pass marks. "Save a copy" makes one file that holds the table \
and the rounds, and "Open a file" adds it on another computer, so everyone gets the same questions.

If the computer stops in the middle, the exam is listed under Results as not finished, and can be resumed with the \
time that was left. The result says that it was. Every result is kept in the data folder, with its PDF, under \
exam-results. The Class screen shows everyone's scores."""


class ExamsScreen(Screen):
    help = Help(_HELP, ANSWER_KEYS)

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._store = ResultStore(context.library)
        self._claim: FileClaim | None = None  # on the result of the exam that is running
        self.lobby, self.results = Lobby(context), ResultList(self._store)
        self.front = holder(row((self.lobby, 5), (self.results, 2), spacing=12))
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
        page.progressed.connect(self._keep)
        page.ended.connect(self._ended)
        self.pages.addWidget(page)
        return page

    @cached_property
    def result_page(self) -> "ResultPage":
        from dealerpad.ui.screens.exams.result_page import ResultPage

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

    def can_close(self) -> bool:
        return not self._is_being_sat or self.sitting.ask_to_end()

    def left(self) -> None:
        """Nothing but the window's closing leaves a running exam."""
        if self._is_being_sat:
            self.sitting.end(Ending.INTERRUPTED)

    def _table_changed(self) -> None:
        if self.front.isVisible():
            self.lobby.refresh()

    def _show_front(self) -> None:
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
        from dealerpad.training.exams.question_sets import set_questions

        exam = exam if exam.questions else replace(exam, questions=set_questions(exam.table))
        trainee, now = self.context.recorder.trainee, datetime.now().replace(microsecond=0)
        blank = Result(exam, trainee.name, now, trainee_id=trainee.uid) if trainee else Result(exam, "Guest", now)
        self._run(self._store.new_path(blank), lambda: blank)

    def _ask_to_resume(self, path: Path) -> None:
        if not self.context.attempt(partial(self._resume, path)):
            self.results.refresh()

    def _resume(self, path: Path) -> None:
        result = self._store.resumed(path)
        words = (
            f"It goes on from question {result.resumed_at[-1]}, with the time that was left. The result will say so."
        )
        if dialogs.confirm(self, f"Resume {result.exam.name} as {result.trainee}?", words, yes="Resume"):
            self._run(path, partial(self._store.resumed, path))

    def _run(self, path: Path, so_far: Callable[[], Result]) -> None:
        """`so_far` is asked only once no other window can change the file."""
        from dealerpad.training.exams.question_sets import questions_of

        claim, recorder = FileClaim(path), self.context.recorder
        if not claim.take():
            raise DealerPadError("That exam is still being sat in another window.")
        try:
            result = so_far()
            questions = questions_of(result.exam)
        except DealerPadError:
            claim.release()
            raise
        if result.resumed_at:
            recorder.choose(recorder.read(roster.find, result.trainee_id))
        self._claim = claim
        self.context.set_exam_running(True)
        self.pages.setCurrentWidget(self.sitting)
        self.sitting.start(result, questions)

    def _keep(self, result: Result, *, with_pdf: bool = False) -> None:
        """After every answer, so that a crash or a power cut leaves a result too."""
        assert self._claim is not None
        path = self._claim.path
        try:
            self._store.keep(result, path)
            if with_pdf:
                self._keep_pdf(result, path.with_suffix(".pdf"))
        except DealerPadError as error:
            self.context.warn("exam", f"The result is not being kept, so save its PDF elsewhere at the end. {error}")
        else:
            self.context.warn("exam", "")

    def _keep_pdf(self, result: Result, path: Path) -> None:
        from dealerpad.ui.reports.exam_result import exam_result
        from dealerpad.ui.reports.output import save_pdf
        from dealerpad.ui.shared.print_dialogs import chosen_paper

        save_pdf(path, exam_result(result), chosen_paper(self.context))

    def _ended(self, result: Result) -> None:
        self.context.set_exam_running(False)
        if result.ending is not Ending.INTERRUPTED:  # one that is resumed must count once
            self.context.recorder.record(summary(result))
        self._keep(result, with_pdf=True)
        if self._claim:
            self._claim.release()
        self._show_result(result)

    def _open_result(self, path: Path) -> None:
        self.context.attempt(lambda: self._show_result(self._store.read(path)))

    def _show_result(self, result: Result) -> None:
        self.result_page.show_result(result)
        self.pages.setCurrentWidget(self.result_page)
        self.result_page.setFocus()  # not a button: an Enter meant for the last answer must not skip the result
