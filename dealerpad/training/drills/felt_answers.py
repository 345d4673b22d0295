"""Answers a question with the trainer's own gestures: size in, sweep, push, or build a pay and set it down."""

from dealerpad.engine.chips import worth
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, Spot
from dealerpad.layout.touches import Carried, Touch
from dealerpad.training import movements
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, Act, Verb
from dealerpad.training.dealing.felt_changes import bet_at
from dealerpad.training.drills.pay_questions import NO_PAY, PUSH, TAKE, PayQuestion
from dealerpad.training.drills.questions import Response
from dealerpad.training.pay_in_hand import PayInHand

ELSEWHERE = "This question is about the lit wager."


class FeltAnswer:
    """A gesture gives the answer at once, unless the felt itself shows that the wager has another part."""

    def __init__(self, question: PayQuestion, pay: PayInHand) -> None:
        self.remark = ""
        self._question, self._pay = question, pay
        self._layout: Layout = question.layout(amounts=False)
        self._sized = 0  # of the wager and its lammers
        self._is_swept = False  # the whole of a wager that was given up is in the tray
        self._pushed_back = ZERO

    @property
    def pays(self) -> bool:
        """Whether an amount in hand goes to the player."""
        return self._is_swept or not self._question.takes

    def carried(self, start: Touch | None) -> Carried | None:
        if self._pay.chips and (start is None or start.chip):
            return Carried(chips=self._pay.chips)
        return movements.picked_up(self._layout, start) if start else None

    def tap(self, touch: Touch) -> Response | None:
        self.remark = ""
        if touch.chip:
            self._pay.add(touch.chip)
        elif self._pay and self._is_asked(touch.spot):
            return self.entered()
        elif self._pay and touch.spot:
            self.remark = ELSEWHERE
        return None

    def hold(self, touch: Touch) -> None:
        if touch.chip:
            self._pay.take_back(touch.chip)
        elif not (touch.spot and touch.spot.area is Area.WAGER):
            self.put_back()

    def put_back(self) -> None:
        self._pay.clear()
        self._sized = 0

    def drop(self, start: Touch, end: Touch) -> Response | None:
        act = movements.dragged(self._layout, start, end, PayInHand() if self._sized else self._pay)
        if act is None or not self._is_asked(act.spot):
            self.remark = ELSEWHERE if act else ""
            return None
        return self._size(act) if act.verb is Verb.PAY and act.amount is None else self._moved(act)

    def size_in(self) -> Response | None:
        spot = self._question.spot
        lammers = Spot(Area.LAMMERS, spot.seat, hand=spot.hand)
        act = movements.sized_into(self._layout, lammers if self._sized else spot)
        self.remark = "" if act else movements.NOTHING_TO_SIZE
        return self._size(act) if act else None

    def entered(self) -> Response | None:
        """The amount in hand, as the question wants it."""
        amount = self._pay.amount
        if amount is None or not self._is_swept:
            return amount
        self.remark = "That is more than the wager." * (amount > self._lies_there)
        return None if self.remark else self._lies_there - amount

    @property
    def _lies_there(self) -> Money:
        return sum(map(worth, bet_at(self._layout, self._question.spot).stacks), ZERO)

    def _is_asked(self, spot: Spot | None) -> bool:
        question = self._question
        if question.line.wager in (Wager.ENVY, Wager.SUPER_BONUS):
            return spot is not None and spot.seat == question.seat
        return movements.wager_at(self._layout, spot) == question.spot

    def _size(self, act: Act) -> Response | None:
        bet = bet_at(self._layout, self._question.spot)
        if self._question.takes and not self._is_swept:
            self.remark = "This player has given up the hand."
            return None
        if not self._sized:
            self._pay.clear()
        self._pay.add(*act.chips)
        self._sized += 1
        if self._sized == 1 and bet.stacks and bet.lammers and self._question.line.wager is Wager.MAIN:
            self.remark = "Size in again, or click the wager if that is all."
            return None
        return self.entered()

    def _moved(self, act: Act) -> Response | None:
        if act.verb is Verb.PAY:
            return self.entered()
        if self._question.takes:
            return self._given_up(act)
        wanted = {Verb.PUSH: (PUSH,)}.get(act.verb, (TAKE, NO_PAY))
        if act.verb in CLEARING_LAMMERS and bet_at(self._layout, self._question.spot).stacks:
            return None  # the wager beside them is still to be settled
        return next((option for option in wanted if option in self._question.options), None)

    def _given_up(self, act: Act) -> Response | None:
        stacks = bet_at(self._layout, self._question.spot).stacks
        if act.verb is Verb.PUSH and len(stacks) > 1 and not self._is_swept:
            self._pushed_back = worth(stacks[-1])
            self.remark = f"The last {dollars(self._pushed_back)} has gone back to the player."
        elif act.verb is Verb.TAKE and self._pushed_back:
            return self._lies_there - self._pushed_back
        elif act.verb is Verb.TAKE:
            self._is_swept, self.remark = True, "You have the whole wager. Now pay back the player's part."
        return None
