"""An exam under way: the clock, the questions, and no word on right or wrong."""

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from dealerpad.engine.money import ZERO
from dealerpad.files.exam_results import Ending, Result
from dealerpad.files.exam_terms import Shown
from dealerpad.training.answers import Mode
from dealerpad.training.drills.questions import Question, Response
from dealerpad.training.drills.quiz import Quiz
from dealerpad.training.exams import interruptions, scores
from dealerpad.training.exams.second_marking import given_of
from dealerpad.training.pace import clock
from dealerpad.training.stopwatch import Stopwatch
from dealerpad.ui.screens.exams.time_forms import ask_for_time
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.questions.pane import QuestionPane
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import column, row
from dealerpad.ui.widgets.roles import set_role, set_tone

_TICK = 200
_LAST_MINUTE = 60_000
# The next question takes the last one's place at once, and the second half of a double click must not answer it.
_DOUBLE_CLICK = 300


class ExamPage(QWidget):
    progressed = Signal(object)  # the Result so far
    ended = Signal(object)  # the final Result

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.result: Result | None = None  # while an exam runs
        self.quiz = Quiz.of_questions("", [])
        self._last_response: list[Response | None] = []  # empty before the first
        self._watch = Stopwatch()
        self._ticks = QTimer(self, interval=_TICK)
        self._ticks.timeout.connect(self._tick)
        self.pane = QuestionPane(context)
        self.title, self.place, self.time = ElidedLabel(role="heading"), label(role="strong"), label(role="heading")
        self._bar = QProgressBar(textVisible=False)
        self._bar.setMaximumWidth(160)
        self._bar.setAccessibleName("Questions answered")
        set_role(self._bar, "thin")
        self.give_up = button("End the exam...", self.ask_to_end, "compact")
        self.more_time = button("Give time back...", self._give_time, "compact", tip="For the instructor")
        for each in (self.give_up, self.more_time):
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        header = row((self.title, 1), self.place, self._bar, self.time, self.more_time, self.give_up, spacing=18)
        self.setLayout(column(header, (self.pane, 1)))
        self.pane.answered.connect(self._answered)

    def start(self, so_far: Result, questions: list[Question]) -> None:
        """From the first question that has no answer, with the time that is left."""
        self.result, self.quiz = so_far, Quiz.of_questions(so_far.exam.name, questions[len(so_far.answers) :])
        self.title.setText(f"{scores.title(so_far)}: {so_far.trainee}")
        self._bar.setMaximum(len(questions))
        self.pane.set_aids(amounts=False, paytables=so_far.exam.show_paytables)
        self._last_response = []
        self._watch.restart(so_far.milliseconds)
        self._ticks.start()
        self._progress(so_far)
        self._tick()
        self._next()

    def _progress(self, result: Result) -> None:
        self.result = replace(result, milliseconds=self._watch.milliseconds, saved=interruptions.wall_clock())
        self.more_time.setVisible(bool(interruptions.time_lost(result)))
        self.progressed.emit(self.result)

    def _give_time(self) -> None:
        given = ask_for_time(self, self._context.recorder.database, self.result) if self.result else 0
        if self.result is None:  # the time ran out meanwhile
            return
        result = interruptions.give_back(replace(self.result, milliseconds=self._watch.milliseconds), given)
        self._watch.restart(result.milliseconds)
        self._progress(result)
        self._tick()
        self.pane.take_focus()

    def ask_to_end(self) -> bool:
        """The clock runs on while the question waits."""
        words = "The questions that you have not reached will count as wrong, and the result will be kept."
        if dialogs.confirm(self, "End the exam now?", words, yes="End the exam", no="Keep going", danger=True):
            self.end(Ending.GIVEN_UP)
        elif self.result:
            self.pane.take_focus()
        return self.result is None

    def end(self, ending: Ending) -> None:
        if (result := self.result) is None:
            return
        self._ticks.stop()
        used = self._watch.milliseconds + min(self._time_left() or 0, 0)
        self.result = None
        self.ended.emit(replace(result, ending=ending, milliseconds=used, saved=interruptions.wall_clock()))

    def _time_left(self) -> int | None:
        minutes = self.result.exam.minutes if self.result else None
        return minutes * 60_000 - self._watch.milliseconds if minutes else None

    def _tick(self) -> None:
        left = self._time_left()
        if left is None:
            self.time.setText(f"{clock(self._watch.milliseconds)} so far")
        elif left > 0:
            self.time.setText(f"{clock(left + 999)} left")
        else:
            self.end(Ending.TIME_RAN_OUT)
        set_tone(self.time, "warning" if left is not None and left <= _LAST_MINUTE else "")

    def _next(self) -> None:
        if self.result and (question := self.quiz.ask()):
            self.place.setText(f"Question {len(self.result.answers) + 1} of {len(self.result.exam.questions)}")
            self._bar.setValue(len(self.result.answers))
            self.pane.ask(question)
        else:
            self.end(Ending.FINISHED)

    def _answered(self, response: Response | None, milliseconds: int) -> None:
        self._tick()  # an answer after the limit does not count
        if self.result is None:
            return
        is_echo = milliseconds < _DOUBLE_CLICK and self._last_response == [response]
        if not is_echo:
            self._last_response = [response]
            marked = self.quiz.answer(response, milliseconds)
            answer, given = marked.answer(Mode.EXAM), given_of(marked.mark, marked.milliseconds)
            if self.result.exam.answers is not Shown.AT_ONCE:  # Progress, Class and the file would give it away
                answer, given = answer._replace(replay="", mistake="", overpaid=ZERO), given._replace(mistake="")
            self._context.recorder.record(answer)
            self._progress(replace(self.result, answers=(*self.result.answers, given)))
        self._next()
