"""One round being dealt: gestures and keys become acts, and the felt and the words under it follow."""

from collections.abc import Callable

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from dealerpad.layout.spots import Area, Spot
from dealerpad.layout.touches import Touch
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.session import Session
from dealerpad.training.dealing.steps import Step
from dealerpad.training.stopwatch import Stopwatch
from dealerpad.training.trainer import directions, keyboard, keys
from dealerpad.training.trainer.feedback import advice, as_told
from dealerpad.training.trainer.gestures import Gestures
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.screens.trainer.coach import Coach
from dealerpad.ui.screens.trainer.pad import Pad
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.labels import say

ROUTINE_MILLISECONDS = 240


class RoundInPlay(QObject):
    touched = Signal()
    advanced = Signal()
    finished = Signal()

    def __init__(self, context: Context, felt: FeltView, coach: Coach, pad: Pad) -> None:
        super().__init__(felt)
        self.felt, self.coach, self.pad, self.watch = felt, coach, pad, Stopwatch()
        self.gestures: Gestures | None = None  # None between rounds
        self.shows_amounts = self.runs_routine = False
        self.missed: Step | None = None  # the payout check waits on a miss until it has been read
        self._context, self._waits = context, False
        self._hinted: Step | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._run_routine)
        felt.pointer.tapped.connect(self._tapped)
        felt.pointer.held.connect(self._held)
        felt.pointer.dragged.connect(self._dragged)
        felt.pointer.dropped.connect(self._dropped)
        pad.chosen.connect(self._chosen)
        pad.sized.connect(self._sized)
        pad.pay.changed.connect(self.show)
        pad.money.pay.changed.connect(self.show)
        pad.money.handful.chosen.connect(self._take_handfuls)

    def begin(self, deal: Deal, mode: Mode, *, waits: bool = False) -> None:
        """With `waits` the clock starts at the first touch: a trainee who has just sat down is reading."""
        self.gestures = Gestures(Session(deal, mode))
        self._waits = waits and self.gestures.session.time_left(0) is None
        self._hinted = self.missed = None
        self.watch.restart()
        self.coach.show_verdict(None)
        self.pad.set_table(deal.round.table)
        self.show(animate=False)
        self.take_focus()

    def stop(self) -> None:
        self.gestures = None
        self.pause()
        self.felt.pointer.cancel()
        self.felt.carry(None)
        self.felt.set_lit(())

    def pause(self) -> None:
        self.watch.pause()
        self._timer.stop()

    def resume(self) -> None:
        if self.gestures:
            if not self.missed:
                self.watch.resume()
            self._queue_routine()

    def press(self, key: str) -> None:
        if self.missed and key in (keys.ENTER, keys.REACH):
            self.go_on()
        elif key == keys.HINT:
            self.hint()
        else:
            self._make(lambda gestures: keyboard.press(gestures, key), deals=key == keys.TO_DEALER)

    @property
    def time_left(self) -> int | None:
        return self.gestures.session.time_left(self.watch.milliseconds) if self.gestures else None

    def hint(self) -> None:
        if self.gestures and self.gestures.session.mode is Mode.PRACTICE:
            self._hinted = self.gestures.session.hint()
            self.coach.show_verdict(None)
            self.show()

    def go_on(self) -> None:
        if self.gestures and self.missed:
            self.missed = None
            self.watch.resume()
            self.coach.show_verdict(None)
            self.gestures.rest()
            self._carry_on(self.gestures)

    def take_focus(self) -> None:
        if page := self.felt.parentWidget():
            page.setFocus(Qt.FocusReason.OtherFocusReason)

    def _tapped(self, touch: Touch) -> None:
        area = touch.spot.area if touch.spot else None
        self._make(lambda gestures: gestures.tap(touch), deals=area in (Area.SHOE, Area.HAND, Area.DEALER))

    def _held(self, touch: Touch) -> None:
        self._make(lambda gestures: gestures.hold(touch))

    def _dragged(self, start: Touch, now: Touch) -> None:
        if self._is_routine_next():
            self._is_ready()
            self._abandon_drag()
        elif (gestures := self.gestures) and not self.missed:
            for act in gestures.drag(start, now):
                self.touched.emit()
                if not self._mark(gestures, act):
                    self._abandon_drag()
                    return
            self.felt.carry(gestures.carried(start))

    def _abandon_drag(self) -> None:
        """A lap stops at a wrong card, or the rest of it would be so many more mistakes."""
        self.felt.pointer.cancel()
        self.felt.carry(None)
        if self.gestures:
            self.gestures.end_drag()

    def _dropped(self, start: Touch, end: Touch) -> None:
        self._make(lambda gestures: gestures.drop(start, end))

    def _chosen(self, act: Act) -> None:
        self._make(lambda gestures: gestures.choose(act))

    def _take_handfuls(self, count: int) -> None:
        if self.gestures:
            self.gestures.handful = count

    def _sized(self) -> None:
        self._make(lambda gestures: gestures.size_in(gestures.chosen) if gestures.chosen else None)

    def _make(self, gesture: Callable[[Gestures], Act | None], *, deals: bool = False) -> None:
        """A card that was meant for a deal that has just run by itself must not become a hit."""
        was_running = self._is_routine_next()
        if not (self._is_ready() and self.gestures) or (was_running and deals):
            return
        self.touched.emit()
        if act := gesture(self.gestures):
            self._mark(self.gestures, act)
        else:
            self.show()
        if self.gestures:
            self.take_focus()

    def _is_ready(self) -> bool:
        """Nothing waits for the routine steps: the trainee's next touch finishes them at once."""
        if self.missed or self.gestures is None:
            return False
        if self._waits:
            self._waits = False
            self.watch.restart(self.gestures.session.summary().milliseconds)
        self.watch.resume()
        while self._is_routine_next():
            self._run_routine()
        return True

    def _is_routine_next(self) -> bool:
        step = self.gestures.session.step if self.gestures and self.runs_routine else None
        return step is not None and step.routine

    def _queue_routine(self) -> None:
        if self._is_routine_next() and self.felt.isVisible() and not self._timer.isActive():
            self._timer.start(ROUTINE_MILLISECONDS if self.felt.look.animations else 0)

    def _run_routine(self) -> None:
        if self.gestures and self.runs_routine and self.gestures.session.run_routine(self.watch.milliseconds):
            self.gestures.rest()
            self._carry_on(self.gestures)

    def _mark(self, gestures: Gestures, act: Act) -> bool:
        session = gestures.session
        verdict = session.act(act, self.watch.milliseconds)
        for answer in verdict.answers:
            self._context.recorder.record(answer)
        told = as_told(verdict, act, session.mode)
        self.coach.show_verdict(told)
        gestures.rest(act)
        if not verdict.right and session.mode is Mode.PAYOUT_CHECK:
            self.missed = verdict.step
            self.watch.pause()
            gestures.let_go()
        elif not verdict.right and session.mode is not Mode.AUDITION and act.spot:
            self.felt.flash(act.spot)
        self._carry_on(gestures)
        return told.right

    def _carry_on(self, gestures: Gestures) -> None:
        self.show()
        self.advanced.emit()
        if gestures.session.finished and not self.missed:
            self.finished.emit()

    def show(self, *, animate: bool = True) -> None:
        if (gestures := self.gestures) is None:
            return
        session = gestures.session
        step = session.step
        taught = step if session.mode is Mode.LEARN or step is self._hinted else None
        layout = session.layout(self.shows_amounts and session.mode is not Mode.AUDITION, gestures.picked)
        if layout != self.felt.shown:
            self.felt.show_layout(layout, animate=animate)
        self.felt.set_lit(self._lit(gestures, taught))
        if not self.felt.pointer.is_dragging:
            self.felt.carry(gestures.carried())
        self.pad.show_for(gestures)
        self.coach.hear(layout, session.floor_says)
        self._coach(gestures, taught)
        self._queue_routine()

    def _lit(self, gestures: Gestures, taught: Step | None) -> tuple[Spot, ...]:
        """Outside a lesson, only what the trainee has chosen."""
        if self.missed:
            return (self.missed.spot,)
        at = (Spot(Area.SEAT, gestures.at),) if gestures.at and gestures.by_keys else ()
        if taught:
            return (*directions.lit_by(taught, gestures), *at)
        if (step := gestures.session.step) and step.time_allowed:  # the player points to it
            return (step.spot,)
        return (gestures.chosen,) if gestures.chosen else at

    def _coach(self, gestures: Gestures, taught: Step | None) -> None:
        coach, session = self.coach, gestures.session
        is_stopped = not coach.explanation.isHidden()
        if taught:
            mouse, pressed = directions.by_mouse(taught, gestures), directions.by_keys(taught, gestures)
            coach.card.show_step(taught, session.prompt(taught), mouse, pressed, with_why=not is_stopped)
        coach.card.setVisible(taught is not None)
        asked = (step.question for step in session.acceptable() if step.spot == gestures.chosen)
        say(coach.question, next(asked, "") if gestures.only_settles else "")
        say(coach.remark, gestures.remark or directions.waiting_for(gestures))
        say(coach.advice, "" if taught or is_stopped else advice(session.mode, gestures.layout))
