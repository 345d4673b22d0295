"""A round's steps, and how far a dealer has come through them."""

from collections import Counter
from collections.abc import Iterator

from dealerpad.engine.chips import worth
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.layout.from_round import lay_out
from dealerpad.layout.layout import LaidBet, Layout
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.between_rounds import write_between_rounds
from dealerpad.training.dealing.blackjack import write_blackjack
from dealerpad.training.dealing.daredevil import write_daredevil
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.floor_rulings import write_ruling
from dealerpad.training.dealing.new_shoe import write_new_shoe
from dealerpad.training.dealing.step_plan import Plan, is_spent_lammer, reasoned
from dealerpad.training.dealing.steps import Change, Need, Step


def whole_round(deal: Deal) -> Plan:
    plan = Plan(deal)
    if not deal.round.dealer:
        write_between_rounds(plan)
        return plan
    (write_daredevil if plan.table.game.is_poker else write_blackjack)(plan)
    if plan.error or deal.taken_over:
        write_ruling(plan)
    if deal.cut_card:
        write_new_shoe(plan)
    return plan


def payout_check(deal: Deal) -> Plan:
    """The round lies finished and only the money is left. It is shown from the right, and any order is accepted."""
    plan = Plan(deal, is_money_only=True)
    plan.start = lambda _empty: _as_stacked(plan, lay_out(plan.round, calls=False))
    in_turn = sorted(
        plan.lines,
        key=lambda line: (
            line.wager is Wager.ENVY,
            -line.seat,
            line.wager is not Wager.BUST_BONUS,
            line.wager in AWARDS,
        ),
    )
    for line in in_turn:
        need = Need.ALLOWED if is_spent_lammer(line) else Need.REQUIRED
        plan.settle(Duty.HANDS, [line], (), need=need, why=reasoned(line))
    return plan


def as_settled(deal: Deal) -> Layout:
    """The round with its cards out and every wager tagged, to look back on."""
    plan = Plan(deal)
    return _as_stacked(plan, lay_out(deal.round, settle(deal.round)))


def _as_stacked(plan: Plan, layout: Layout) -> Layout:
    """In the chips that the players put up, which need not be the fewest."""

    def restacked(bet: LaidBet) -> LaidBet:
        return bet._replace(stacks=tuple(plan.stack(worth(stack)) for stack in bet.stacks))

    return felt_changes.lock(felt_changes.each_bet(restacked, layout))


class Procedure:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.left = dict.fromkeys(plan.steps)  # in the order shown
        self._cued: set[Step] = set()
        self._layout: Layout | None = None
        self._unshown: list[Change] = []  # applied only when somebody looks
        own = plan.deal.excerpt or range(plan.taken_over_at, len(plan.steps))
        self.own_steps = plan.steps[own.start : own.stop]  # the others are dealt by somebody else, or not at all
        for step in plan.steps[: own.start]:
            if step.need is not Need.ALLOWED:
                self.do(step)
        self._not_dealt = set(plan.steps[own.stop :])
        for step in self._not_dealt:
            del self.left[step]

    def follow(self, plan: Plan, changes: tuple[Change, ...], dealt: Step | None, *, stops: bool) -> None:
        """An error has changed the round. With `stops`, nothing more is done until the floor is called."""
        done = Counter(_key(step) for step in self.plan.steps if step not in self.left or step is dealt)
        self.layout()
        self._unshown += (*changes, *(dealt.changes if dealt and dealt.spot.seat else ()))
        self.plan, self.own_steps, left = plan, plan.steps, []
        for step in plan.steps:
            done[_key(step)] -= 1
            if done[_key(step)] < 0:
                left.append(step)
        if dealt and not dealt.spot.seat:  # the dealer's seven set off the players' setting, as the new round has it
            cards = [step for step in plan.steps if _key(step) == _key(dealt) and step not in left]
            self._unshown += cards[-1].changes
        called = next(step for step in left if step.reports_an_error)
        for step in left if stops else ():
            step.after += (called,) * (step is not called)
        self.left = dict.fromkeys((called, *left) if stops else left)

    def is_done(self, step: Step) -> bool:
        return step not in self.left and step not in self._not_dealt

    def is_open(self, step: Step) -> bool:
        """May this step come next?"""
        return step in self.left and self.blocker(step) is None

    def blocker(self, step: Step) -> Step | None:
        """A required step that this one still waits for."""
        for earlier in step.after:
            if earlier in self.left and (found := earlier if earlier.need is Need.REQUIRED else self.blocker(earlier)):
                return found
        return None

    def first_missed(self, step: Step) -> Step:
        """The open step that stands in the way of this one."""
        while blocker := self.blocker(step):
            step = blocker
        return step

    def open_steps(self) -> Iterator[Step]:
        return (step for step in self.left if self.is_open(step))

    def shown(self, *, taught: bool) -> Step | None:
        needs = (Need.REQUIRED, Need.TAUGHT) if taught else (Need.REQUIRED,)
        return next((step for step in self.left if step.need in needs), None)

    def do(self, step: Step, *more: Change) -> None:
        """Carry a step out, with any that the dealer was free to pass over on the way."""
        for passed in step.after:
            if passed in self.left:
                self.do(passed)
        self._cue(step)
        del self.left[step]
        self._unshown += (*step.changes, *more)

    def _cue(self, step: Step) -> None:
        if step.cues and step not in self._cued:
            self._cued.add(step)
            self._unshown += step.cues

    def layout(self) -> Layout:
        """The felt as it stands, with every amount and with what the players are saying."""
        acting = [step for step in self.left if (step.says or step.signal or step.cues) and self.is_open(step)]
        for step in acting:
            self._cue(step)
        layout = self._layout or self.plan.first_layout()
        for change in self._unshown:
            layout = change(layout)
        self._layout, self._unshown = layout, []
        for step in [step for step in reversed(acting) if step.says or step.signal]:
            seat = step.speaker or step.spot.seat
            layout = layout.with_seat(seat, says=step.says, signal=step.signal, signal_hand=step.signal_hand)
        return layout


def _key(step: Step) -> tuple[object, ...]:
    """The same for a step before an error and after it. A wager that was to be paid may now be returned."""
    return (step.spot,) if step.lines else (step.duty, step.act.verb, step.spot)
