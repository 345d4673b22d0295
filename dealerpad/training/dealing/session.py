"""One trainee dealing one round: each act is marked, and the felt follows."""

from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

from dealerpad.engine.arithmetic import chip_tip
from dealerpad.engine.cards import Cards, total
from dealerpad.engine.chips import worth
from dealerpad.engine.mistakes import Mistake
from dealerpad.engine.money import Money
from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import write_round
from dealerpad.layout.layout import LaidBet, Layout
from dealerpad.layout.spots import Spot, wager_spot
from dealerpad.training.answers import Answer, Mode
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, Act, Verb
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.faults import Fault, cards_at, done_wrongly, out_of_place, wrong_total
from dealerpad.training.dealing.harmless_acts import harmless, total_meant
from dealerpad.training.dealing.procedure import Procedure, payout_check, whole_round
from dealerpad.training.dealing.step_match import does_rightly, is_aimed_at, is_award_beside, moved, owed
from dealerpad.training.dealing.steps import Change, Need, Step

EXTRA_CALL = "Call the total."  # the prompt of a call that no step asked for


class Verdict(NamedTuple):
    right: bool
    words: str = ""
    tip: str = ""
    mistake: Mistake | None = None
    answer: Answer | None = None  # for the records: one for each step, on its first try
    step: Step | None = None  # the step that was done or missed; None for a harmless extra


class Miss(NamedTuple):
    step: Step
    mistake: Mistake
    overpaid: Money  # below zero where the player was shorted


class Summary(NamedTuple):
    misses: tuple[Miss, ...]
    steps: int  # those that the trainee was marked on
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
        self._unmarked: set[Step] = set()  # already missed, or given away by a hint
        self._skipped: set[Step] = set()  # missed for their place in the round, with the amount still to be given
        self._misses: list[Miss] = []
        self._marked = 0

    @property
    def step(self) -> Step | None:
        """The next step in the order that the trainer shows."""
        return self._procedure.shown(taught=self.mode is Mode.LEARN)

    @property
    def finished(self) -> bool:
        return self._procedure.shown(taught=False) is None

    @property
    def progress(self) -> tuple[int, int]:
        required = [step for step in self._procedure.plan.steps if step.need is Need.REQUIRED]
        return sum(step not in self._procedure.left for step in required), len(required)

    @property
    def seat_in_play(self) -> int | None:
        """Where the next step has no seat of its own, such as a Bust Bonus offer left for later, the one after it.

        An audition gives no help, so there a seat is in play only while its player is speaking.
        """
        shown = self.step
        if shown and shown.duty in (Duty.OFFER_BUST_BONUS, Duty.FLOOR):
            shown = next((step for step in self._procedure.left if step.need is Need.REQUIRED and step.spot.seat), None)
        if shown is None or (self.mode is Mode.AUDITION and not (shown.says and self._procedure.is_open(shown))):
            return None
        return shown.seat_in_play

    def acceptable(self) -> list[Step]:
        return [] if self.finished else list(self._procedure.open_steps())

    def hint(self) -> Step | None:
        """The next step, which then counts neither for nor against the trainee."""
        if step := self.step:
            self._unmarked.add(step)
            self._skipped.discard(step)
        return step

    def layout(self, amounts: bool = False, picked: Cards = ()) -> Layout:
        """`picked` pushes forward the dealer's cards that are chosen so far."""
        layout = self._procedure.layout()
        layout = felt_changes.pick(picked, layout) if picked else layout
        return layout if amounts else felt_changes.each_bet(_to_be_read, layout)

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
        if steps := self._steps_done_by(act):
            return self._right(act, steps, now)
        if aimed := next((step for step in self._procedure.left if self._is_for(act, step)), None):
            return self._wrong(done_wrongly(self._procedure, act, aimed), now)
        if act.verb is Verb.CALL_TOTAL and act.spot and not self.round.table.game.is_poker:
            cards = cards_at(self._procedure, act.spot)
            if cards and total(cards).points != act.total:
                extra = replace(shown, skill=Duty.CALL_TOTAL.skill(self.round.table), prompt=EXTRA_CALL)
                return self._wrong(Fault(wrong_total(cards, act), extra), now)
        if (tip := harmless(self._procedure, act)) is not None:
            return Verdict(True, tip=tip)
        verdict = self._wrong(out_of_place(self._procedure, act, shown), now)
        if self._goes_on:  # with the missed step put right, the act may now stand
            for step in self._steps_done_by(act):
                self._procedure.do(step)
        return verdict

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
            if self._is_for(act, step) and does_rightly(act, step, dealer):
                return [step]
        awards = [step for step in procedure.left if is_award_beside(act, step) and procedure.is_open(step)]
        envies = [step for step in awards if step.spot.wager is Wager.ENVY]
        if envies and moved(act, envies[0]) == sum(map(owed, envies)):
            return envies
        return [step for step in awards if does_rightly(act, step, dealer)][:1]

    def _right(self, act: Act, steps: list[Step], now: int) -> Verdict:
        step = steps[0]
        tip, as_done = self._tip(act, step), _as_done(act, step)
        for each in steps:
            if each in self._procedure.left:
                self._procedure.do(each, *as_done)
        answer = self._answer(step, now)
        self._last, self._last_spot = now, step.spot
        return Verdict(True, step.result, tip, None, answer, step)

    def _tip(self, act: Act, step: Step) -> str:
        if act.verb is Verb.DEAL and act.sideways != step.act.sideways:
            return "Lay a double card sideways." if step.act.sideways else "Only a double card goes sideways."
        if act.verb is not Verb.PAY or not act.chips:
            return ""
        bet, seat = felt_changes.bet_at(self._procedure.layout(), step.spot), self.round.seat(step.lines[0].seat)
        colors = tuple(chain.from_iterable(bet.stacks))
        if seat and step.spot == wager_spot(seat.number, Wager.MAIN, step.spot.hand):
            colors += self._procedure.plan.stack(seat.bets[Wager.MAIN]) * bet.lammers
        return chip_tip(act.chips, colors)

    def _wrong(self, fault: Fault, now: int) -> Verdict:
        step = fault.step
        if fault.overpaid and step in self._skipped:  # a wrong amount is a mistake of its own, and its dollars count
            self._skipped.remove(step)
            self._unmarked.remove(step)
        answer = self._answer(step, now, fault)
        if answer and not fault.overpaid:
            self._skipped.add(step)
        if answer:
            self._misses.append(Miss(step, fault.mistake, fault.overpaid))
        if self._goes_on and step in self._procedure.left:
            self._procedure.do(step)
            self._last_spot = step.spot
        self._last = now
        return Verdict(False, fault.mistake.words, "", fault.mistake, answer, step)

    def _answer(self, step: Step, now: int, fault: Fault | None = None) -> Answer | None:
        if step in self._unmarked:
            return None
        self._unmarked.add(step)
        self._marked += 1
        answer = Answer(step.skill, fault is None, max(now - self._last, 0), self.mode, self.round.table.title)
        if fault is None:
            return answer
        kind, replay = str(fault.mistake.kind), write_round(self.round)
        skill = fault.duty.skill(self.round.table) if fault.duty else step.skill
        return answer._replace(skill=skill, overpaid=fault.overpaid, mistake=kind, replay=replay, seat=step.spot.seat)


def _as_done(act: Act, step: Step) -> tuple[Change, ...]:
    """The felt shows the trainee's own chips and cards, where others would have been as right."""
    if act.verb is Verb.PICK:
        return (partial(felt_changes.pick, act.cards),)
    return (partial(felt_changes.cut_pay, step.spot, act.chips),) if act.verb is Verb.PAY and act.chips else ()


def _to_be_read(bet: LaidBet) -> LaidBet:
    """An amount that chips cannot show stays in figures."""
    return bet._replace(amount=None) if worth(chain.from_iterable(bet.stacks)) == bet.amount else bet
