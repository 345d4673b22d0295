"""One trainee dealing one round: each act is marked, and the felt follows."""

from collections import Counter
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

from dealerpad.engine.arithmetic import chip_tip
from dealerpad.engine.cards import Cards
from dealerpad.engine.mistakes import Mistake
from dealerpad.engine.rounds import Round
from dealerpad.engine.wagers import Wager
from dealerpad.layout.from_round import shown_as_pay
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.answers import Answer, Mode
from dealerpad.training.dealing import examiner, felt_changes
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, SETTLING, Act, Verb
from dealerpad.training.dealing.colors import off_color
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.faults import (
    Fault,
    Lapse,
    done_wrongly,
    out_of_place,
    paid_twice,
    too_slow,
    wrong_amount,
    wrong_total,
)
from dealerpad.training.dealing.hands_called import calls_in_play, hand_meant, is_true, tip_on_call
from dealerpad.training.dealing.harmless_acts import harmless
from dealerpad.training.dealing.marked_felt import without_amounts, without_answers
from dealerpad.training.dealing.marks import Marker, Summary
from dealerpad.training.dealing.parts import Dues
from dealerpad.training.dealing.procedure import Procedure, payout_check, whole_round
from dealerpad.training.dealing.standing_errors import StandingError, error_that_stands
from dealerpad.training.dealing.step_match import does_rightly, is_aimed_at, is_award_beside, moved, owed
from dealerpad.training.dealing.step_plan import FLOOR_PAYS_IT
from dealerpad.training.dealing.steps import Change, Need, Step

EXTRA_CALL = "Call the total."  # the prompt of a call that no step asked for


class Verdict(NamedTuple):
    right: bool
    words: str = ""
    tip: str = ""
    mistake: Mistake | None = None
    answers: tuple[Answer, ...] = ()  # for the records: one for a step that is right first time, and each error
    step: Step | None = None  # the step that was done or missed; None for a harmless extra
    is_part: bool = False  # right so far, and the same wager has more to be moved
    next_up: str = ""  # after a mistake of order, the step that was due
    examiner_says: str = ""  # all that an audition tells of a mistake; nothing where the act stands


class Session:
    """Times are in milliseconds from the start of the round."""

    def __init__(self, deal: Deal, mode: Mode) -> None:
        plan = payout_check(deal) if mode is Mode.PAYOUT_CHECK else whole_round(deal)
        self.deal, self.mode = deal, mode
        self._procedure, self._marker = Procedure(plan), Marker(mode)
        self._last_hand: Spot | None = None  # that was touched, which a call may still be for
        self._begun: tuple[Step, Dues] | None = None  # a wager whose money has moved in part
        self._tries: Counter[Step] = Counter()

    @property
    def round(self) -> Round:
        """With any error that has been made in it."""
        return self._procedure.plan.deal.round

    @property
    def step(self) -> Step | None:
        """The next step in the order that the trainer shows."""
        return self._begun[0] if self._begun else self._procedure.shown(taught=self.mode is Mode.LEARN)

    def dues(self, step: Step) -> Dues:
        """Of a take, push or pay."""
        return self._begun[1] if self._begun and self._begun[0] is step else self._procedure.plan.dues(step)

    def next_act(self, step: Step) -> Act:
        """The next single movement that is taught for this step."""
        return (self.dues(step).next_act if step.lines and not step.by_floor else None) or step.act

    def prompt(self, step: Step) -> str:
        """Asks for `next_act`."""
        return (self.dues(step).prompt(self._place(step)) if step.lines and not step.by_floor else "") or step.prompt

    def _place(self, step: Step) -> str:
        return self._procedure.plan.name(step.lines[0].seat, step.lines[0].hand)

    @property
    def finished(self) -> bool:
        return self._procedure.shown(taught=False) is None

    @property
    def progress(self) -> tuple[int, int]:
        required = [step for step in self._procedure.own_steps if step.need is Need.REQUIRED]
        return sum(step not in self._procedure.left for step in required), len(required)

    @property
    def is_insurance_open(self) -> bool:
        left = {step.act.verb for step in self._procedure.left}
        return Verb.CLOSE_INSURANCE in left and Verb.OFFER_INSURANCE not in left

    @property
    def floor_says(self) -> str:
        return next((step.floor_says for step in self._procedure.open_steps() if step.floor_says), "")

    @property
    def skipped_seat(self) -> int | None:
        return next((each.seat for each in self.round.irregularities), None)

    def calls_in_play(self) -> list[Act]:
        """The proper call of each hand that a call could now be for."""
        return calls_in_play(self._procedure, self._last_hand)

    def time_left(self, now: int) -> int | None:
        """For a step that is against the clock."""
        allowed = self.step.time_allowed if self.step and self.mode is not Mode.LEARN else None
        return None if allowed is None else max(allowed - (now - self._marker.last), 0)

    def is_settled(self, wager: Spot) -> bool:
        return not any(step.act.verb in SETTLING and step.spot == wager for step in self._procedure.left)

    def acceptable(self) -> list[Step]:
        if self._begun:
            return [self._begun[0]]
        return [] if self.finished else list(self._procedure.open_steps())

    def hint(self) -> Step | None:
        """The next step, which then counts neither for nor against the trainee."""
        if step := self.step:
            self._marker.hinted.add(step)
        return step

    def layout(self, amounts: bool = False, picked: Cards = ()) -> Layout:
        """`picked` pushes forward the dealer's cards that are chosen so far."""
        layout = self._procedure.layout()
        if self._begun:
            layout = felt_changes.change_bet(self._begun[0].spot, self._begun[1].laid, layout)
        layout = felt_changes.pick(picked, layout) if picked else layout
        layout = layout if self.mode is Mode.LEARN else without_answers(layout)
        return layout if amounts else without_amounts(layout)

    def summary(self) -> Summary:
        return self._marker.summary()

    def run_routine(self, now: int) -> Step | None:
        """Do the next step for the trainee, if it is routine."""
        step = self.step
        if step is None or not step.routine:
            return None
        self._procedure.do(step)
        self._marker.last = now
        return step

    def act(self, act: Act, now: int) -> Verdict:
        procedure = self._procedure
        shown = procedure.shown(taught=False)
        if shown is None:
            return Verdict(True, "The round is over.")
        if act.verb is Verb.CALL_TOTAL and act.spot is None:
            act = act._replace(spot=hand_meant(procedure, act, self._last_hand))
        if self._begun and _leaves(act, self._begun[0]):
            return self._left_unfinished(*self._begun, act, now)
        if self.mode is Mode.AUDITION and (later := examiner.step_gone_on_to(procedure, act)):
            return self._left_out(later, act, now)
        if unfit := self._wrong_chips(act):
            return self._done_wrongly(unfit, act, now)
        if steps := self._steps_done_by(act):
            return self._right(act, steps, now)
        if aimed := self._aimed_at(act):
            return self._not_whole(act, aimed, now)
        if act.verb is Verb.PAY and (paid := self._paid_already(act)):
            return self._marked(paid_twice(paid, moved(act, paid)), act, now)
        if act.verb is Verb.CALL_TOTAL and act.spot and not is_true(procedure, act, act.spot):
            extra = replace(shown, skill=Duty.CALL_TOTAL.skill(self.round.table), prompt=EXTRA_CALL)
            return self._marked(Fault(wrong_total(procedure, act, act.spot), extra, at=shown), act, now)
        if (tip := harmless(procedure, act)) is not None:
            return Verdict(True, tip=tip)
        lets_stand = self.mode in (Mode.PRACTICE, Mode.AUDITION) and self.deal.is_whole
        if lets_stand and (error := error_that_stands(procedure, act, shown)):
            return self._let_stand(error, act, now)
        return self._out_of_place(out_of_place(procedure, act, shown), act, now)

    def _not_whole(self, act: Act, step: Step, now: int) -> Verdict:
        """An act on an open step that does not finish it: a right part, or a mistake."""
        if not step.lines:
            return self._done_wrongly(done_wrongly(self._procedure, act, step), act, now)
        if self._begin(act, step):
            return Verdict(True, step=step, is_part=True)
        return self._done_wrongly(wrong_amount(self._procedure, act, step, self.dues(step)), act, now)

    def _marked(self, fault: Fault, act: Act, now: int) -> Verdict:
        answer = self._marker.wrong(self._procedure.plan, fault, act, now)
        mistake, answers = fault.mistake, (answer,) if answer else ()
        return Verdict(False, mistake.words, "", mistake, answers, fault.step, next_up=fault.next_up)

    def _touch(self, spot: Spot) -> None:
        if spot.hand or spot.area is Area.DEALER:
            self._last_hand = spot

    def _pass_over(self, step: Step, *as_it_lies: Change) -> None:
        self._begun = None if self._begun and self._begun[0] is step else self._begun
        self._procedure.do(step, *as_it_lies)
        self._touch(step.spot)

    def _done_wrongly(self, fault: Fault, act: Act, now: int) -> Verdict:
        verdict, step = self._marked(fault, act, now), fault.step
        if self.mode is Mode.AUDITION and act.verb in SETTLING:
            bet = felt_changes.bet_at(self._procedure.layout(), step.spot)
            self._pass_over(step, examiner.as_given(act, step, bet, self._begun and self._begun[1]))
        elif self.mode in (Mode.AUDITION, Mode.PAYOUT_CHECK):
            self._pass_over(step)
        is_redone = act.verb in (Verb.DEAL, Verb.PICK, Verb.CUT_OUT, Verb.PROVE, Verb.PLACE_CUT_CARD)
        return verdict._replace(examiner_says=examiner.PUTS_RIGHT * is_redone)

    def _left_unfinished(self, step: Step, dues: Dues, act: Act, now: int) -> Verdict:
        fault = Fault(dues.shortfall(self._place(step)), step, dues.moved - dues.owed)
        if self.mode is not Mode.AUDITION:
            return self._out_of_place(fault, act, now)
        verdict = self._marked(fault, act, now)
        self._pass_over(step, examiner.lying_as(step, felt_changes.bet_at(self.layout(amounts=True), step.spot)))
        return _followed_by(verdict, self.act(act, now))

    def _left_out(self, later: Step, act: Act, now: int) -> Verdict:
        missed = self._procedure.first_missed(later)
        verdict = self._marked(out_of_place(self._procedure, act, missed, later), act, now)
        self._pass_over(missed)
        return _followed_by(verdict, self.act(act, now))

    def _out_of_place(self, fault: Fault, act: Act, now: int) -> Verdict:
        verdict, step = self._marked(fault, act, now), fault.step
        self._tries[step] += 1
        if self.mode is Mode.AUDITION and self._tries[step] >= examiner.TRIES:
            self._pass_over(step)
            return verdict._replace(examiner_says=examiner.STEPS_IN)
        if self.mode is Mode.PAYOUT_CHECK:  # with the missed step put right, the act may now stand
            self._pass_over(step)
            if not self._wrong_chips(act) and (steps := self._steps_done_by(act)):
                self._do(act, steps)
            elif not self._wrong_chips(act) and (aimed := self._aimed_at(act)):
                self._begin(act, aimed)
        return verdict._replace(examiner_says=examiner.HOLD_ON)

    def _let_stand(self, error: StandingError, act: Act, now: int) -> Verdict:
        verdict = self._marked(error.fault, act, now)
        plan = whole_round(self.deal._replace(round=error.round, taken_over=False, coming_on=False))
        self._procedure.follow(plan, error.changes, error.dealt, stops=self.mode is Mode.PRACTICE)
        return verdict

    def _wrong_chips(self, act: Act) -> Fault | None:
        """A right amount, in chips that it must not be paid in."""
        step = self._aimed_at(act) if act.verb is Verb.PAY and act.chips else None
        if step is None or not step.lines or self.dues(step).after(act) is None:
            return None
        if step.by_floor:
            return Fault(Mistake(Lapse.FROM_THE_TRAY, f"The amount is right. {FLOOR_PAYS_IT}"), step)
        mistake = off_color(self.dues(step), act)
        return Fault(mistake, step) if mistake else None

    def _begin(self, act: Act, step: Step) -> bool:
        if dues := self.dues(step).after(act):
            self._begun = step, dues
        return dues is not None

    def _aimed_at(self, act: Act) -> Step | None:
        if self._begun and is_aimed_at(act, self._begun[0]):
            return self._begun[0]
        return next((step for step in self._procedure.left if self._is_for(act, step)), None)

    def _paid_already(self, act: Act) -> Step | None:
        if any(is_aimed_at(act, step) for step in self._procedure.left):
            return None
        paid = (step for step in self._procedure.own_steps if step.lines and is_aimed_at(act, step))
        return next((step for step in paid if moved(act, step) > 0), None)

    def _is_for(self, act: Act, step: Step) -> bool:
        return is_aimed_at(act, step) and self._procedure.is_open(step)

    def _steps_done_by(self, act: Act) -> list[Step]:
        """Usually one. One call brings the floor for every pay, and one reach moves a seat's lammers or its envy."""
        procedure, dealer = self._procedure, self.round.dealer
        if act.verb in (Verb.CALL_FLOOR, *CLEARING_LAMMERS):
            return [step for step in procedure.left if self._is_for(act, step)]
        for step in procedure.left:
            if self._is_for(act, step) and self._finishes(act, step):
                # Of two blackjacks, nobody can tell which was called.
                alike = (other for other in procedure.open_steps() if other.calls and other.calls == step.calls)
                return list(dict.fromkeys((step, *alike))) if step.calls else [step]
        if self._begun:
            return []
        awards = [step for step in procedure.left if is_award_beside(act, step) and procedure.is_open(step)]
        envies = [step for step in awards if step.spot.wager is Wager.ENVY]
        if envies and moved(act, envies[0]) == sum(map(owed, envies)):
            return envies
        return [step for step in awards if does_rightly(act, step, dealer)][:1]

    def _finishes(self, act: Act, step: Step) -> bool:
        if not step.lines:
            return does_rightly(act, step, self.round.dealer)
        dues = self.dues(step).after(act)
        return dues is not None and dues.is_whole

    def _do(self, act: Act, steps: list[Step]) -> None:
        for step in steps:
            as_done = _as_done(act, step, self.dues(step).after(act) if step.lines else None)
            if step.lines:
                self._begun = None
            if step in self._procedure.left:
                self._procedure.do(step, *as_done)

    def _right(self, act: Act, steps: list[Step], now: int) -> Verdict:
        step = steps[0]
        tip, is_late = self._tip(act, step), step is self.step and self.time_left(now) == 0
        self._do(act, steps)
        self._touch(step.spot)
        if is_late and step not in self._marker.hinted:
            return self._marked(too_slow(step, now - self._marker.last), act, now)
        answer = self._marker.right(self._procedure.plan, step, now)
        return Verdict(True, step.result, tip, None, (answer,) if answer else (), step)

    def _tip(self, act: Act, step: Step) -> str:
        if step.act.verb is not Verb.PAY or not act.chips or not step.lines or self.dues(step).parts:
            return tip_on_call(act, step)
        return chip_tip(act.chips, tuple(chain.from_iterable(felt_changes.bet_at(self.layout(), step.spot).stacks)))


def _followed_by(missed: Verdict, then: Verdict) -> Verdict:
    """A step was passed over, and the act was then marked for itself."""
    return missed._replace(answers=missed.answers + then.answers, step=then.step, examiner_says=then.examiner_says)


def _leaves(act: Act, begun: Step) -> bool:
    """Calling that hand's total, or the floor, is not going on to something else."""
    is_its_total = act.verb is Verb.CALL_TOTAL and act.spot is not None and act.spot.seat == begun.spot.seat
    return not (is_aimed_at(act, begun) or is_its_total or act.verb is Verb.CALL_FLOOR)


def _as_done(act: Act, step: Step, dues: Dues | None) -> tuple[Change, ...]:
    """The felt shows the trainee's own chips and cards, where others would have been as right."""
    if act.verb is Verb.PICK:
        return (partial(felt_changes.pick, act.cards),)
    if dues and dues.is_pushed:
        return (partial(felt_changes.change_bet, step.spot, lambda bet: bet._replace(stacks=(), amount=None)),)
    if dues and dues.parts and dues.owed > 0 and not step.by_floor:
        return (partial(felt_changes.cut_pay, step.spot, shown_as_pay(dues.paid, dues.owed) or act.chips),)
    is_cut = step.act.verb is Verb.PAY and bool(act.chips) and step.spot.wager is not Wager.ENVY  # envies add up
    return (partial(felt_changes.cut_pay, step.spot, act.chips),) if is_cut else ()
