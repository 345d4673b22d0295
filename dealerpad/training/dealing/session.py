"""One trainee dealing one round: each act is marked, and the felt follows."""

from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

from dealerpad.engine.arithmetic import chip_tip
from dealerpad.engine.cards import Cards, total
from dealerpad.engine.mistakes import Mistake
from dealerpad.engine.money import Money
from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import write_round
from dealerpad.layout.from_round import shown_as_pay
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Spot
from dealerpad.training.answers import Answer, Mode
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, Act, Verb
from dealerpad.training.dealing.colors import off_color
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.faults import (
    Fault,
    Lapse,
    done_wrongly,
    out_of_place,
    paid_twice,
    wrong_amount,
    wrong_total,
)
from dealerpad.training.dealing.harmless_acts import harmless, total_meant
from dealerpad.training.dealing.marked_felt import without_amounts, without_answers
from dealerpad.training.dealing.not_yet import cards_at
from dealerpad.training.dealing.parts import Dues
from dealerpad.training.dealing.procedure import Procedure, payout_check, whole_round
from dealerpad.training.dealing.step_match import does_rightly, is_aimed_at, is_award_beside, moved, owed
from dealerpad.training.dealing.step_plan import FLOOR_PAYS_IT
from dealerpad.training.dealing.steps import Change, Need, Step

EXTRA_CALL = "Call the total."  # the prompt of a call that no step asked for


class Verdict(NamedTuple):
    right: bool
    words: str = ""
    tip: str = ""
    mistake: Mistake | None = None
    answer: Answer | None = None  # for the records: one for a step that is right first time, or for each error
    step: Step | None = None  # the step that was done or missed; None for a harmless extra
    is_part: bool = False  # right so far, and the same wager has more to be moved
    next_up: str = ""  # after a mistake of order, the step that was due


class Miss(NamedTuple):
    step: Step
    mistake: Mistake
    overpaid: Money  # below zero where the player was shorted


class Summary(NamedTuple):
    misses: tuple[Miss, ...]
    steps: int  # the marks: one for each step, and one more for each further error on it
    milliseconds: int

    @property
    def right(self) -> int:
        return self.steps - len(self.misses)

    @property
    def seconds_per_step(self) -> float:
        return self.milliseconds / 1000 / (self.steps or 1)


class Session:
    """Times are in milliseconds from the start of the round."""

    def __init__(self, deal: Deal, mode: Mode) -> None:
        plan = payout_check(deal) if mode is Mode.PAYOUT_CHECK else whole_round(deal)
        self.deal, self.mode, self.round = deal, mode, deal.round
        self._procedure = Procedure(plan)
        self._last = 0
        self._last_spot: Spot | None = None
        self._hinted: set[Step] = set()
        self._answered: set[Step] = set()
        self._errors: set[tuple[Step, Mistake]] = set()
        self._begun: tuple[Step, Dues] | None = None  # a wager whose money has moved in part
        self._misses: list[Miss] = []
        self._marked = 0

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
        required = [step for step in self._procedure.plan.steps if step.need is Need.REQUIRED]
        return sum(step not in self._procedure.left for step in required), len(required)

    @property
    def is_insurance_open(self) -> bool:
        left = {step.act.verb for step in self._procedure.left}
        return Verb.CLOSE_INSURANCE in left and Verb.OFFER_INSURANCE not in left

    def is_settled(self, wager: Spot) -> bool:
        return not any(step.lines and step.spot == wager for step in self._procedure.left)

    def acceptable(self) -> list[Step]:
        if self._begun:
            return [self._begun[0]]
        return [] if self.finished else list(self._procedure.open_steps())

    def hint(self) -> Step | None:
        """The next step, which then counts neither for nor against the trainee."""
        if step := self.step:
            self._hinted.add(step)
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
        return Summary(tuple(self._misses), self._marked, self._last)

    def run_routine(self, now: int) -> Step | None:
        """Do the next step for the trainee, if it is routine."""
        step = self.step
        if step is None or not step.routine:
            return None
        self._procedure.do(step)
        self._last = now
        return step

    def act(self, act: Act, now: int) -> Verdict:
        shown = self._procedure.shown(taught=False)
        if shown is None:
            return Verdict(True, "The round is over.")
        if act.verb is Verb.CALL_TOTAL and act.spot is None:
            act = act._replace(spot=total_meant(self._procedure, act, self._last_spot))
        if self._begun and _leaves(act, self._begun[0]):
            step, dues = self._begun
            fault = Fault(dues.shortfall(self._place(step)), step, dues.moved - dues.owed)
            return self._passed_over(fault, act, now)
        if unfit := self._wrong_chips(act):
            return self._wrong(unfit, now)
        if steps := self._steps_done_by(act):
            return self._right(act, steps, now)
        if aimed := self._aimed_at(act):
            return self._not_whole(act, aimed, now)
        if act.verb is Verb.PAY and (paid := self._paid_already(act)):
            return self._wrong(paid_twice(paid, moved(act, paid)), now)
        if act.verb is Verb.CALL_TOTAL and act.spot and not self.round.table.game.is_poker:
            cards = cards_at(self._procedure, act.spot)
            if cards and total(cards).points != act.total:
                extra = replace(shown, skill=Duty.CALL_TOTAL.skill(self.round.table), prompt=EXTRA_CALL)
                return self._wrong(Fault(wrong_total(cards, act), extra), now)
        if (tip := harmless(self._procedure, act)) is not None:
            return Verdict(True, tip=tip)
        return self._passed_over(out_of_place(self._procedure, act, shown), act, now)

    def _not_whole(self, act: Act, step: Step, now: int) -> Verdict:
        """An act on an open step that does not finish it: a right part, or a mistake."""
        if not step.lines:
            return self._wrong(done_wrongly(self._procedure, act, step), now)
        if self._begin(act, step):
            return Verdict(True, step=step, is_part=True)
        return self._wrong(wrong_amount(self._procedure, act, step, self.dues(step)), now)

    def _passed_over(self, fault: Fault, act: Act, now: int) -> Verdict:
        verdict = self._wrong(fault, now)
        if self._goes_on:  # with the missed step put right, the act may now stand
            if fault.mistake.kind is Lapse.LAMMER_LEFT:
                self._do(act, [step for step in self._procedure.open_steps() if step.act.verb in CLEARING_LAMMERS])
            if self._wrong_chips(act):
                return verdict
            if steps := self._steps_done_by(act):
                self._do(act, steps)
            elif (aimed := self._aimed_at(act)) and aimed.lines:
                self._begin(act, aimed)
        return verdict

    def _wrong_chips(self, act: Act) -> Fault | None:
        """A right amount, in chips that it must not be paid in."""
        step = self._aimed_at(act) if act.verb is Verb.PAY and act.chips else None
        if step is None or self.dues(step).after(act) is None:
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
        paid = (step for step in self._procedure.plan.steps if is_aimed_at(act, step))
        return next((step for step in paid if moved(act, step) > 0), None)

    @property
    def _goes_on(self) -> bool:
        return self.mode not in (Mode.LEARN, Mode.PRACTICE)

    def _is_for(self, act: Act, step: Step) -> bool:
        return is_aimed_at(act, step) and self._procedure.is_open(step)

    def _steps_done_by(self, act: Act) -> list[Step]:
        """Usually one. One call brings the floor for every pay, and one reach moves a seat's lammers or its envy."""
        procedure, dealer = self._procedure, self.round.dealer
        if act.verb in (Verb.CALL_FLOOR, *CLEARING_LAMMERS):
            return [step for step in procedure.left if self._is_for(act, step)]
        for step in procedure.left:
            if self._is_for(act, step) and self._finishes(act, step):
                return [step]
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
        tip = self._tip(act, step)
        self._do(act, steps)
        answer = self._answer(step, now)
        self._last, self._last_spot = now, step.spot
        return Verdict(True, step.result, tip, None, answer, step)

    def _tip(self, act: Act, step: Step) -> str:
        if step.act.verb is not Verb.PAY or not act.chips or self.dues(step).parts:
            return ""
        return chip_tip(act.chips, tuple(chain.from_iterable(felt_changes.bet_at(self.layout(), step.spot).stacks)))

    def _wrong(self, fault: Fault, now: int) -> Verdict:
        step = fault.step
        answer = self._answer(step, now, fault)
        if answer:
            self._misses.append(Miss(step, fault.mistake, fault.overpaid))
        if self._goes_on and step in self._procedure.left:
            self._begun = None if self._begun and self._begun[0] is step else self._begun
            self._procedure.do(step)
            self._last_spot = step.spot
        self._last = now
        return Verdict(False, fault.mistake.words, "", fault.mistake, answer, step, next_up=fault.next_up)

    def _answer(self, step: Step, now: int, fault: Fault | None = None) -> Answer | None:
        if step in self._hinted or ((step, fault.mistake) in self._errors if fault else step in self._answered):
            return None
        self._answered.add(step)
        if fault:
            self._errors.add((step, fault.mistake))
        self._marked += 1
        answer = Answer(step.skill, fault is None, max(now - self._last, 0), self.mode, self.round.table.title)
        if fault is None:
            return answer
        kind, replay = str(fault.mistake.kind), write_round(self.round)
        skill = fault.duty.skill(self.round.table) if fault.duty else step.skill
        return answer._replace(skill=skill, overpaid=fault.overpaid, mistake=kind, replay=replay, seat=step.spot.seat)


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
