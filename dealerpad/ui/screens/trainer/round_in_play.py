"""One round being dealt: clicks and keys become acts, and the felt and the words beside it follow."""

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from dealerpad.engine.chips import Chip
from dealerpad.layout.felt_print import side_spots
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.lessons import Lesson
from dealerpad.training.dealing.session import Session
from dealerpad.training.dealing.steps import Step
from dealerpad.training.stopwatch import Stopwatch
from dealerpad.training.trainer import directions, keys
from dealerpad.training.trainer.feedback import advice, as_told
from dealerpad.training.trainer.gestures import Gestures
from dealerpad.training.trainer.offers import Offer, carried, is_betting_open, wager_name
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.screens.trainer.coach import Coach
from dealerpad.ui.screens.trainer.overlays import InHand, KeyCaps, SpotMenu
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.labels import say

ROUTINE_MILLISECONDS = 240
# The pixels that a hand needs. With that much for each, no seat is enlarged and nothing moves under the pointer.
_ROOM_FOR_POKER, _ROOM_FOR_MANY_SPOTS, _ROOM = 230, 200, 140
_FEW_SPOTS = 3


def is_crowded(layout: Layout, width: int) -> bool:
    table = layout.table
    if table.game.is_poker:
        room = _ROOM_FOR_POKER
    else:
        room = _ROOM_FOR_MANY_SPOTS if len(side_spots(table)) > _FEW_SPOTS else _ROOM
    return sum(len(seat.hands) for seat in layout.seats) * room > width


class RoundInPlay(QObject):
    advanced = Signal()
    finished = Signal()

    def __init__(self, context: Context, felt: FeltView, coach: Coach) -> None:
        super().__init__(felt)
        self.felt, self.coach, self.watch = felt, coach, Stopwatch()
        self.menu, self.in_hand, self.caps = SpotMenu(felt), InHand(felt), KeyCaps(felt)
        self.gestures: Gestures | None = None  # None between rounds
        self.shows_amounts = self.runs_routine = False
        self._context = context
        self._hinted: Step | None = None
        self._missed: Step | None = None  # the payout check waits on a miss until it has been read
        self._enlarged: int | None = None
        self._pressed: Spot | None = None  # where a drag would have begun
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._run_routine)
        felt.clicked.connect(self.click)
        self.menu.chosen.connect(self.choose)
        coach.till.chosen.connect(self.choose)
        coach.go_on.clicked.connect(self._go_on)

    def begin(self, deal: Deal, mode: Mode, lesson: Lesson | None = None) -> None:
        self.gestures = Gestures(Session(deal, mode))
        self.gestures.rest()
        self._hinted = self._missed = self._enlarged = None
        self.watch.restart()
        self.coach.begin(lesson)
        self.coach.legend.show_keys(deal.round.table)
        self.felt.move_cursor(None)
        self.show(animate=False)
        self.take_focus()

    def stop(self) -> None:
        self.gestures = None
        self.pause()
        self.menu.offer(None, ())
        self.in_hand.hide()
        self.caps.show({})
        self.felt.set_lit(())

    def pause(self) -> None:
        self.watch.pause()
        self._timer.stop()

    def resume(self) -> None:
        if self.gestures:
            if not self._missed:
                self.watch.resume()
            self._queue_routine()

    def click(self, spot: Spot) -> None:
        """Once an amount is cut, a click on its wager sets it down."""
        if not (self.gestures and self._is_ready(deals=spot.area is Area.SHOE)):
            return
        self._pressed = None if self.gestures.holding else spot.whole
        if spot == self.gestures.wager and self.coach.till.tray.amount is not None:
            self.coach.till.enter()
        else:
            self._do(self.gestures.click(spot))

    def take_chip(self, chip: Chip) -> None:
        """From the felt's own tray: for the wager that is chosen, or to be carried to one."""
        if self.gestures and self._is_ready():
            self.gestures.take_chip(chip)
            self._do(None)

    def drop(self, spot: Spot) -> None:
        """Whatever a dealer carries may be dragged to its place, too."""
        if self.gestures is None or self._missed:
            return
        if self.gestures.holding and (spot.seat or spot.area in (Area.DEALER, Area.DISCARDS)):
            self.click(spot)
        elif self._pressed and (act := carried(self.gestures.layout, self._pressed, spot)):
            self._do(act)
        self._pressed = None

    def press(self, key: str) -> None:
        if self._missed and key in (keys.ENTER, keys.REACH):
            self._go_on()
        elif key == keys.HINT:
            self.hint()
        elif self.gestures and self._is_ready(deals=key == "D"):
            self._do(self.gestures.press(key))

    def choose(self, offer: Offer) -> None:
        if self.gestures and self._is_ready():
            self._do(self.gestures.choose(offer))

    def let_go(self) -> None:
        if self.gestures and not self._missed:
            self.gestures.put_back()
            self._do(None)

    def hint(self) -> None:
        if self.gestures and self.gestures.session.mode is Mode.PRACTICE:
            self._hinted = self.gestures.session.hint()
            self.coach.show_verdict(None)
            self.show()

    def take_focus(self) -> None:
        coach = self.coach
        target = coach.go_on if self._missed else self.felt if coach.till.isHidden() else coach.till.tray
        target.setFocus(Qt.FocusReason.OtherFocusReason)

    def _is_ready(self, *, deals: bool = False) -> bool:
        """Nothing waits for the routine steps: the trainee's next touch finishes them at once."""
        if self._missed:
            return False
        self.watch.resume()
        was_running = self._is_routine_next()
        while self._is_routine_next():
            self._run_routine()
        return self.gestures is not None and not (was_running and deals)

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

    def _do(self, act: Act | None) -> None:
        gestures = self.gestures
        assert gestures is not None
        if act and act.verb in (Verb.TAKE, Verb.PAY):
            self._open_till(gestures)
            if (act := self.coach.till.complete(act)) is None:
                gestures.shows_offers = False
                self.show()
                self.take_focus()
                self.coach.till.ask_for_amount()
                return
        if act:
            self._mark(gestures, act)
        else:
            self.show()
        if self.gestures:
            self.take_focus()

    def _mark(self, gestures: Gestures, act: Act) -> None:
        session = gestures.session
        verdict = session.act(act, self.watch.milliseconds)
        if verdict.answer:
            self._context.recorder.record(verdict.answer)
        self.coach.show_verdict(as_told(verdict, session.mode))
        self.coach.till.tray.clear()
        gestures.rest()
        gestures.note(act)
        if not verdict.right and session.mode is Mode.PAYOUT_CHECK:
            self._missed = verdict.step
            self.watch.pause()
            gestures.let_go()
        elif not verdict.right and session.mode is not Mode.AUDITION and act.spot:
            self.felt.flash(act.spot)
        self._carry_on(gestures)

    def _go_on(self) -> None:
        if self.gestures and self._missed:
            self._missed = None
            self.watch.resume()
            self.coach.show_verdict(None)
            self.gestures.rest()
            self._carry_on(self.gestures)
            if self.gestures:
                self.take_focus()

    def _carry_on(self, gestures: Gestures) -> None:
        self.show()
        self.advanced.emit()
        if gestures.session.finished and not self._missed:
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
        self.place_overlays()
        self._open_till(gestures)
        self._coach(gestures, layout, taught)
        self._queue_routine()

    def place_overlays(self) -> None:
        if gestures := self.gestures:
            self.menu.offer(gestures.touched, gestures.offers if gestures.shows_offers else ())
            self.in_hand.say(*directions.waiting_for(gestures), gestures.holding)
            self.caps.show(gestures.lettered)

    def _seat_to_enlarge(self, gestures: Gestures, layout: Layout) -> int | None:
        """On a crowded table. A seat stays large until another is in play, so that the felt moves seldom."""
        if is_crowded(layout, self.felt.width()):
            missed = self._missed.spot.seat if self._missed else None
            self._enlarged = missed or gestures.session.seat_in_play or gestures.working_at or self._enlarged
        return self._enlarged

    def _lit(self, gestures: Gestures, taught: Step | None) -> tuple[Spot, ...]:
        if self._missed:
            return (self._missed.spot,)
        if taught:
            return directions.lit_by(taught, gestures)
        if gestures.touched:
            return (gestures.touched,)
        seat = gestures.reaching or gestures.session.seat_in_play
        return (Spot(Area.SEAT, seat),) if seat and gestures.by_keys else ()

    def _open_till(self, gestures: Gestures) -> None:
        wager = gestures.wager
        name = wager_name(gestures.layout, wager) if wager else ""
        self.coach.till.open_for(wager, name, gestures.offers if wager else (), takes_part=gestures.takes_part)
        for chip in gestures.hand_over():
            self.coach.till.tray.add_chip(chip)
        if wager is None and self.coach.till.tray.field.hasFocus():
            self.felt.setFocus(Qt.FocusReason.OtherFocusReason)  # or hiding it would send the focus astray
        self.coach.till.setVisible(wager is not None)

    def _coach(self, gestures: Gestures, layout: Layout, taught: Step | None) -> None:
        coach, session = self.coach, gestures.session
        is_check, seat = session.mode is Mode.PAYOUT_CHECK, session.seat_in_play
        coach.hear(layout)
        coach.card.setVisible(taught is not None)
        if taught:
            coach.card.show_step(taught, directions.by_mouse(taught, gestures), directions.by_keys(taught, gestures))
            coach.card.why.setVisible(not coach.explanation.gives_reason)
        asked = (step.question for step in session.acceptable() if step.spot == gestures.touched) if is_check else ()
        say(coach.question, next(iter(asked), ""))
        is_stopped, wager = not coach.explanation.isHidden(), gestures.wager
        coach.show_paytable(
            layout.table.paytable_for(wager.wager) if wager and wager.wager and not (taught or is_stopped) else None
        )
        usual = advice(session.mode, stopped=is_stopped, betting=is_betting_open(layout))
        say(coach.advice, gestures.remark or ("" if wager or taught else usual))
        coach.go_on.setVisible(self._missed is not None)
        has_room = coach.till.isHidden() and (coach.explanation.isHidden() or not coach.explanation.paytable.paytable)
        coach.lesson.setVisible(has_room and session.mode is Mode.LEARN)
        coach.legend.setVisible(has_room and not taught and not is_check)
        coach.legend.where.setText(f"Keys act at seat {seat}" if seat and gestures.by_keys else "Keys")
