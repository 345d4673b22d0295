"""The table page: the felt, and under it the round in hand or its results."""

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from dealerpad.training.answers import LessonDone, Mode
from dealerpad.training.audition.marks import recall_marks
from dealerpad.training.audition.sheet import ScoreSheet
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.procedure import as_settled
from dealerpad.training.dealing.session import Session
from dealerpad.training.pace import clock, rounds_an_hour
from dealerpad.training.trainer import keys
from dealerpad.training.trainer.options import recall_options
from dealerpad.training.trainer.stints import Audition, Dealt, Stint
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.screens.trainer.coach import Coach
from dealerpad.ui.screens.trainer.header import Header
from dealerpad.ui.screens.trainer.lesson_page import LessonPage
from dealerpad.ui.screens.trainer.pad import Pad
from dealerpad.ui.screens.trainer.results import Results
from dealerpad.ui.screens.trainer.round_in_play import RoundInPlay
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.key_names import key_name
from dealerpad.ui.shared.strip import Strip
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.dialogs import confirm
from dealerpad.ui.widgets.labels import say
from dealerpad.ui.widgets.layouts import column, holder, row

_PAGES: dict[int, int] = {Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}


class TablePage(QWidget):
    ended = Signal()
    scored = Signal(object)  # an audition's ScoreSheet, which is already recorded

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.felt, self.coach, self.results, self.header = FeltView(), Coach(), Results(context), Header(context)
        self.pad, self.lesson, self.go_on = Pad(), LessonPage(), button("Go on (Enter)", role="primary")
        self.dealing = RoundInPlay(context, self.felt, self.coach, self.pad)
        self.stint: Stint | None = None
        self._context = context
        self._clock = QTimer(self, interval=200)
        self._dealt: list[int] = []  # each whole round's milliseconds, in this stint
        self.felt.set_keyboard_cursor(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # the keys are the dealer's, and the felt has no cursor here
        self.go_on.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._in_play = holder(row((self.coach, 1), self.pad, self.go_on, spacing=12))
        self._panels = QStackedWidget()
        for panel in (self._in_play, self.lesson, self.results):
            self._panels.addWidget(panel)
        self.header.setContentsMargins(4, 1, 4, 1)
        self.strip = Strip(row(self._panels, margin=5))
        self.setLayout(column(self.header, (self.felt, 1), self.strip, spacing=0))
        self._connect()
        self._apply_preferences()

    def _connect(self) -> None:
        self._clock.timeout.connect(self._show_time)
        self._context.preferences_changed.connect(self._apply_preferences)
        self.dealing.advanced.connect(self._show_progress)
        self.dealing.finished.connect(self._finish_round)
        self.header.end.clicked.connect(self.end)
        self.header.hint.clicked.connect(self.dealing.hint)
        self.header.options_changed.connect(self._apply_options)
        self.results.next.clicked.connect(self._next)
        self.results.again.clicked.connect(self._again)
        self.results.calculator.clicked.connect(self._open_in_calculator)
        self.results.looked_at.connect(self._show_mistake)
        self.go_on.clicked.connect(self.dealing.go_on)
        self.header.lesson.clicked.connect(self._read_lesson)
        self.lesson.begin.clicked.connect(self._show_steps)
        self.dealing.touched.connect(self._show_steps)

    def sit(self, stint: Stint, first: Deal) -> None:
        self.break_off()
        self.stint, self._dealt = stint, []
        self.header.pace.clear()
        if isinstance(stint, Audition):
            self._context.set_exam_running(True)
        self._deal(first)

    def stand_up(self) -> None:
        self.break_off()
        self.dealing.stop()
        self._clock.stop()
        self.stint = None

    def break_off(self) -> ScoreSheet | None:
        """Ends any audition. Once a step is marked its sheet is kept, however it ends."""
        stint, gestures = self.stint, self.dealing.gestures
        if not isinstance(stint, Audition):
            return None
        self.stint = None
        sheet = stint.sheet(recall_marks(self._context.memory), gestures.session.summary() if gestures else None)
        self.dealing.stop()
        self._context.set_exam_running(False)
        if not any(score.steps for score in sheet.scores):
            return None
        self._context.recorder.record(sheet)
        return sheet

    def end(self) -> None:
        stint = self.stint
        if isinstance(stint, Audition) and stint.rounds and len(stint.rounds) < len(stint.deals):
            words = "You get a score sheet for what you have dealt, and it cannot be a pass."
            if not confirm(self, "Give up this audition?", words, yes="Give up", no="Keep dealing"):
                return
        if sheet := self.break_off():
            self.scored.emit(sheet)
        else:
            self.ended.emit()

    def take_focus(self) -> None:
        if self.dealing.gestures:
            self.dealing.take_focus()
        else:
            self.results.next.setFocus()

    def _deal(self, deal: Deal) -> None:
        stint = self.stint
        assert stint is not None
        self.header.begin(stint.title, stint.mode, " ".join(filter(None, (stint.notice, deal.notice))))
        self._show_steps()
        self._read_options()
        self.dealing.begin(deal, stint.mode, waits=stint.number == 1 and not stint.is_timed)
        self._read_lesson()
        self._show_progress()
        self._clock.start()

    def _read_lesson(self) -> None:
        if self.stint and self.stint.lesson and self.dealing.gestures:
            self.lesson.show_lesson(self.stint.lesson)
            self._panels.setCurrentWidget(self.lesson)

    def _show_steps(self) -> None:
        self._panels.setCurrentWidget(self._in_play)

    def _show_pace(self, dealt: Dealt) -> None:
        """A lesson is read, and a payout check, a part of a round or a deal that ran by itself is no whole round."""
        round = dealt.deal.round
        is_whole = dealt.deal.is_whole and not (self.dealing.runs_routine or dealt.deal.taken_over)
        if self.stint and self.stint.mode is Mode.PRACTICE and is_whole:
            self._dealt.append(dealt.summary.milliseconds)
            players = None if round.table.game.is_poker else len(round.seats)
            self.header.pace.setText(rounds_an_hour(len(self._dealt), sum(self._dealt), players))

    def _finish_round(self) -> None:
        stint, gestures = self.stint, self.dealing.gestures
        assert stint is not None and gestures is not None
        dealt = Dealt(gestures.session.deal, gestures.session.summary())
        stint.finish(dealt)
        self._show_pace(dealt)
        self.dealing.stop()
        self._clock.stop()
        self._show_time()
        if isinstance(stint, Audition) and not stint.has_next:
            self.end()
            return
        if lesson := stint.lesson:
            self._context.recorder.record(LessonDone(dealt.deal.round.table.game.key, lesson.title))
        self.header.hint.hide()
        self.header.lesson.hide()
        self._panels.setCurrentWidget(self.results)
        shown, next_words = (
            None if isinstance(stint, Audition) else dealt,
            stint.next_words if stint.has_next else "Back",
        )
        self.results.show_round(
            shown, stint.headline(dealt), stint.note, next_words, offers_plan=stint.has_done_a_piece
        )
        self.take_focus()

    def _show_mistake(self) -> None:
        """The felt comes back as it was at that step, with the place lit."""
        if miss := self.results.chosen:
            is_pay = bool(miss.step.lines)
            felt = as_settled(miss.again) if is_pay else Session(miss.again, Mode.PRACTICE).layout(amounts=True)
            self.felt.show_layout(felt)
            self.felt.set_lit([miss.step.spot])

    def _next(self) -> None:
        stint = self.stint
        if stint is None or not stint.has_next:
            self.end()
        else:
            self._context.attempt(lambda: self._deal(stint.next_deal()))

    def _again(self) -> None:
        if dealt := self.results.dealt:
            self._deal(dealt.deal)

    def _open_in_calculator(self) -> None:
        if dealt := self.results.dealt:
            miss = self.results.chosen
            self._context.go("calculator", (miss.again if miss else dealt.deal).round)

    def _show_progress(self) -> None:
        if gestures := self.dealing.gestures:
            self.header.show_progress(*gestures.session.progress)
        self.go_on.setVisible(self.dealing.missed is not None)
        self.pad.setVisible(self.dealing.missed is None)
        self._show_time()

    def _show_time(self) -> None:
        stint, left, is_dealing = self.stint, self.dealing.time_left, self.dealing.gestures is not None
        before = stint.milliseconds if isinstance(stint, Audition) else 0
        words = clock(before + self.dealing.watch.milliseconds * is_dealing) if stint and stint.is_timed else ""
        say(self.header.clock, words if left is None else f"{-(-left // 1000)} s left")

    def _read_options(self) -> None:
        options = recall_options(self._context.memory, self._context.training.table.game)
        self.dealing.shows_amounts = options.amounts
        self.dealing.runs_routine = options.routine and not (self.stint and self.stint.needs_routine)

    def _apply_options(self) -> None:
        self._read_options()
        self.dealing.show()

    def _apply_preferences(self) -> None:
        self.felt.set_look(self._context.look)

    def event(self, event: QEvent) -> bool:
        """Time in another screen, dialog or program is not dealing time."""
        if event.type() in (QEvent.Type.Hide, QEvent.Type.WindowDeactivate):
            self.dealing.pause()
        elif event.type() in (QEvent.Type.Show, QEvent.Type.WindowActivate) and self.isVisible():
            self.dealing.resume()
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, is_dealing = key_name(event), self.dealing.gestures is not None
        if event.key() in _PAGES:
            bar = (self.coach if is_dealing else self.results).area.verticalScrollBar()
            bar.setValue(bar.value() + _PAGES[event.key()] * bar.pageStep())
        elif not key:
            event.ignore()
        elif event.isAutoRepeat():  # a key held down must not empty the shoe
            pass
        elif key == keys.ENTER and self.lesson.isVisible():
            self._show_steps()
        elif is_dealing:
            self.dealing.press(key)
        elif key == keys.ENTER:
            self._next()
