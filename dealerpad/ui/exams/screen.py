"""Exams: choose one, sit it, and see the result."""

from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QStackedLayout

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exam_results import Ending, Result
from dealerpad.files.exam_store import ExamStore
from dealerpad.files.exams import Exam
from dealerpad.records import roster
from dealerpad.training.answers import MOCK_EXAM
from dealerpad.training.exams.scoring import summary
from dealerpad.training.exams.setting import questions_of
from dealerpad.ui.context import Context
from dealerpad.ui.drills.pane import ANSWER_KEYS
from dealerpad.ui.exams.lobby import Lobby
from dealerpad.ui.exams.result_page import ResultPage
from dealerpad.ui.exams.results import Results
from dealerpad.ui.exams.sitting import ExamSitting
from dealerpad.ui.printing.buttons import chosen_paper
from dealerpad.ui.printing.exam_result import exam_result
from dealerpad.ui.printing.output import save_pdf
from dealerpad.ui.screen import Help, Screen
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.layouts import column, holder, row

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
        self._store = ExamStore(context.library)
        self._result_path = Path()
        self.lobby, self.results = Lobby(context, self._store), Results(self._store)
        self.sitting, self.result_page = ExamSitting(context), ResultPage(context)
        self.front = holder(row((self.lobby, 5), (self.results, 2), spacing=12))
        self.pages = QStackedLayout()
        self.setLayout(column(self.pages, margin=12))
        for page in (self.front, self.sitting, self.result_page):
            self.pages.addWidget(page)
        self.lobby.started.connect(self._start)
        self.results.chosen.connect(self._open_result)
        self.results.resumed.connect(self._ask_to_resume)
        self.sitting.progressed.connect(self._keep)
        self.sitting.ended.connect(self._ended)
        self.result_page.closed.connect(self._show_front)
        context.table_changed.connect(self._table_changed)

    def opened(self, payload: object = None) -> None:
        if self.sitting.result:
            self.sitting.pane.take_focus()
        else:  # never a result left open: it may be another trainee's by now
            self._show_front()

    def can_close(self) -> bool:
        return self.sitting.result is None or self.sitting.ask_to_end()

    def left(self) -> None:
        """Nothing but the window's closing leaves a running exam."""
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
        trainee, now = self.context.recorder.trainee, datetime.now().replace(microsecond=0)
        blank = Result(exam, trainee.name, now, trainee_id=trainee.uid) if trainee else Result(exam, "Guest", now)
        self._run(blank, self._store.new_result_path(blank))

    def _ask_to_resume(self, path: Path) -> None:
        result = self._store.result(path)
        number = min(len(result.answers) + 1, len(result.exam.questions))
        words = f"It goes on from question {number}, with the time that was left. The result will say so."
        if dialogs.confirm(self, f"Resume {result.exam.name} as {result.trainee}?", words, yes="Resume"):
            self.context.recorder.choose(self.context.recorder.read(roster.find, result.trainee_id))
            self.context.attempt(partial(self._run, replace(result, resumed_at=(*result.resumed_at, number)), path))

    def _run(self, so_far: Result, path: Path) -> None:
        questions, self._result_path = questions_of(so_far.exam), path
        self.context.set_exam_running(True)
        self.pages.setCurrentWidget(self.sitting)
        self.sitting.start(so_far, questions)

    def _keep(self, result: Result, *, with_pdf: bool = False) -> None:
        """After every answer, so that a crash or a power cut leaves a result too."""
        try:
            self._store.keep_result(result, self._result_path)
            if with_pdf:
                save_pdf(self._result_path.with_suffix(".pdf"), exam_result(result), chosen_paper(self.context))
        except DealerPadError as error:
            self.context.warn("exam", f"The result is not being kept, so save its PDF elsewhere at the end. {error}")
        else:
            self.context.warn("exam", "")

    def _ended(self, result: Result) -> None:
        self.context.set_exam_running(False)
        if result.ending is not Ending.INTERRUPTED:  # one that is resumed must count once
            self.context.recorder.record_exam(summary(result))
        self._keep(result, with_pdf=True)
        self._show_result(result)

    def _open_result(self, path: Path) -> None:
        self.context.attempt(lambda: self._show_result(self._store.result(path)))

    def _show_result(self, result: Result) -> None:
        self.result_page.show_result(result)
        self.pages.setCurrentWidget(self.result_page)
        self.result_page.setFocus()  # not a button: an Enter meant for the last answer must not skip the result
