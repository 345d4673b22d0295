"""The table page: the felt, and under it the round in hand or its results."""

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from dealerpad.engine.plurals import counted
from dealerpad.training.answers import LessonDone, Mode
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.procedure import as_settled
from dealerpad.training.pace import clock, rounds_an_hour
from dealerpad.training.trainer import keys
from dealerpad.training.trainer.options import REPEAT, recall_options
from dealerpad.training.trainer.stints import Audition, Dealt, Stint, headline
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
from dealerpad.ui.widgets.layouts import column, holder, row

_PAGES: dict[int, int] = {Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}


def _to_repeat(word: str) -> str:
    return f"To repeat this run, type {word} under {REPEAT}." if word else ""


class TablePage(QWidget):
    ended = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.felt, self.coach, self.results, self.header = FeltView(), Coach(), Results(), Header(context)
        self.pad, self.lesson, self.go_on = Pad(), LessonPage(), button("Go on (Enter)", role="primary")
        self.dealing = RoundInPlay(context, self.felt, self.coach, self.pad)
        self.stint: Stint | None = None
        self._context = context
        self._is_over = False  # an audition has given its results
        self._is_replay = False  # a round of a finished audition, dealt again as practice
        self._clock = QTimer(self, interval=250)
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
        self.stint, self._is_over, self._dealt = stint, False, []
        self.header.pace.clear()
        self._deal(first)

    def stand_up(self) -> None:
        self.dealing.stop()
        self._clock.stop()
        self.stint = None

    def end(self) -> None:
        """An audition that is given up shows its results so far first."""
        stint, gestures = self.stint, self.dealing.gestures
        if isinstance(stint, Audition) and not self._is_over:
            stint.is_given_up = True
            if gestures and gestures.session.summary().steps:
                stint.finish(Dealt(gestures.session.deal, gestures.session.summary()))
            if stint.rounds:
                self._show_audition(stint)
                return
        if isinstance(stint, Audition) and self._is_replay:
            self._show_audition(stint)
        else:
            self.ended.emit()

    def take_focus(self) -> None:
        if self.dealing.gestures:
            self.dealing.take_focus()
        else:
            (self.results if self._is_final else self.results.next).setFocus()

    @property
    def _is_final(self) -> bool:
        """An audition's results cannot be called back, so an Enter pressed from habit must not dismiss them."""
        return self._is_over and not self._is_replay

    def _deal(self, deal: Deal, *, replay: bool = False) -> None:
        assert self.stint is not None
        stint, self._is_replay = self.stint, replay
        mode = Mode.PRACTICE if replay else stint.mode
        title = "Practice: from your audition" if replay else stint.title
        self.header.begin(title, mode, " ".join(filter(None, (stint.notice, deal.notice))))
        self._show_steps()
        self._read_options()
        self.dealing.begin(deal, mode)
        self._read_lesson()
        self._show_progress()
        if mode is Mode.AUDITION:
            self._clock.start()
            self._show_time()

    def _read_lesson(self) -> None:
        if self.stint and self.stint.lesson and self.dealing.gestures:
            self.lesson.show_lesson(self.stint.lesson)
            self._panels.setCurrentWidget(self.lesson)

    def _show_steps(self) -> None:
        self._panels.setCurrentWidget(self._in_play)

    def _show_pace(self, dealt: Dealt) -> None:
        """A lesson is read, and a payout check or a deal that ran by itself is no whole round."""
        round = dealt.deal.round
        if self.stint and self.stint.mode in (Mode.PRACTICE, Mode.AUDITION) and not self.dealing.runs_routine:
            self._dealt.append(dealt.summary.milliseconds)
            players = None if round.table.game.is_poker else len(round.seats)
            self.header.pace.setText(rounds_an_hour(len(self._dealt), sum(self._dealt), players))

    def _finish_round(self) -> None:
        stint, gestures = self.stint, self.dealing.gestures
        assert stint is not None and gestures is not None
        dealt = Dealt(gestures.session.deal, gestures.session.summary())
        if self._is_replay:
            self._show_results([dealt], headline([dealt], "Round done"), "", "Back to the audition")
            return
        stint.finish(dealt)
        self._show_pace(dealt)
        if lesson := stint.lesson:
            self._context.recorder.record(LessonDone(dealt.deal.round.table.game.key, lesson.title))
            note = (
                "" if stint.has_next else "That was the last lesson. Practice deals from a real shoe, with no prompts."
            )
            next_words = stint.next_words if stint.has_next else "Back to the start"
            self._show_results([dealt], headline([dealt], "Lesson done"), note, next_words)
        elif not isinstance(stint, Audition):
            note = f"So far {stint.right} of {counted(stint.steps, 'step')} right. {_to_repeat(stint.used_seed)}"
            self._show_results([dealt], headline([dealt], "Round done"), note, stint.next_words)
        elif stint.has_next:
            self._show_results([], f"Round {stint.number} is done", "The clock has stopped.", stint.next_words)
        else:
            self._show_audition(stint)

    def _show_audition(self, audition: Audition) -> None:
        self._is_over, self._is_replay = True, False
        rounds, share = len(audition.rounds), audition.right * 100 // (audition.steps or 1)
        ended_early = f"Ended in round {audition.number} of {audition.length}"
        length = ended_early if audition.is_given_up else counted(rounds, "round")
        note = f"{length}: {share}% right in {clock(audition.milliseconds)}. {_to_repeat(audition.seed)}"
        self.header.begin("Audition results", Mode.AUDITION, "")
        self._show_results(audition.rounds, headline(audition.rounds, "Audition"), note, "Back to the start")
        self.header.clock.hide()

    def _show_results(self, rounds: list[Dealt], heading: str, note: str, next_words: str) -> None:
        self.dealing.stop()
        self._clock.stop()
        self.header.hint.hide()
        self.header.lesson.hide()
        self._panels.setCurrentWidget(self.results)
        self.results.show_rounds(rounds, heading, note, next_words, keys.END if self._is_final else keys.ENTER)
        self.take_focus()

    def _show_mistake(self) -> None:
        """The round comes back as it ended, with the place of the mistake lit."""
        if (chosen := self.results.chosen) and (miss := chosen[1]):
            self.felt.show_layout(as_settled(chosen[0].deal))
            self.felt.set_lit([miss.step.spot])

    def _next(self) -> None:
        stint = self.stint
        if stint is None or self._is_over or not stint.has_next:
            self.end()
        else:
            self._context.attempt(lambda: self._deal(stint.next_deal()))

    def _again(self) -> None:
        if chosen := self.results.chosen:
            self._deal(chosen[0].deal, replay=isinstance(self.stint, Audition))

    def _open_in_calculator(self) -> None:
        if chosen := self.results.chosen:
            self._context.go("calculator", chosen[0].deal.round)

    def _show_progress(self) -> None:
        if gestures := self.dealing.gestures:
            self.header.show_progress(*gestures.session.progress)
        self.go_on.setVisible(self.dealing.missed is not None)
        self.pad.setVisible(self.dealing.missed is None)

    def _show_time(self) -> None:
        if isinstance(self.stint, Audition):
            self.header.clock.setText(clock(self.stint.milliseconds + self.dealing.watch.milliseconds))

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
        elif key == keys.ENTER and not self._is_final:
            self._next()
