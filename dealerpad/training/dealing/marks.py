"""The marks of one round: which steps were right the first time, and each mistake with its part of the score sheet."""

from typing import NamedTuple

from dealerpad.engine.mistakes import Mistake, Slip
from dealerpad.engine.money import Money
from dealerpad.files.rounds import write_round
from dealerpad.training.answers import Answer, Mode, Skill
from dealerpad.training.dealing.acts import Act
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.faults import Fault, Lapse
from dealerpad.training.dealing.score_parts import Part
from dealerpad.training.dealing.step_plan import Plan
from dealerpad.training.dealing.steps import Step
from dealerpad.training.dealing.table_craft import CRAFTS

_PARTS = {
    **dict.fromkeys((Duty.CALL_TOTAL, Duty.DEALERS_CALL, Duty.ALERT, Duty.NAME_HAND, Duty.QUALIFY), Part.CALLS),
    **dict.fromkeys((Duty.READ_STACK, Duty.PROVE, Duty.BUY_IN, Duty.CHANGE, Duty.COLOR_UP), Part.CHIPS),
    **dict.fromkeys((Duty.TOKE, Duty.COUNT_TRAY), Part.CHIPS),
    **dict.fromkeys((Duty.CHECK_WAGERS, Duty.REFUSE, Duty.CHECK_SETTING, Duty.SIGNAL), Part.PROTECTION),
    **dict.fromkeys((Duty.IRREGULARITY, Duty.FLOOR, Duty.APPROVAL, Duty.CLEAR_HANDS), Part.PROTECTION),
}
# The records get one right answer for the whole, or a single buy-in would master the skill.
_IN_SEVERAL_STEPS = (
    Duty.BUY_IN,
    Duty.CHANGE,
    Duty.COLOR_UP,
    Duty.COUNT_TRAY,
    Duty.TOKE,
    Duty.NEW_SHOE,
    Duty.IRREGULARITY,
)
_CRAFTS = {craft.duty for craft in CRAFTS}


class Miss(NamedTuple):
    step: Step
    mistake: Mistake
    overpaid: Money  # below zero where the player was shorted
    part: Part
    skill: Skill
    again: Deal  # the round from that step on
    act: Act


class Mark(NamedTuple):
    part: Part
    skill: Skill
    milliseconds: int


class Summary(NamedTuple):
    misses: tuple[Miss, ...]
    marks: tuple[Mark, ...]  # one for each step, and one more for each further error on it
    milliseconds: int

    @property
    def steps(self) -> int:
        return len(self.marks)

    @property
    def right(self) -> int:
        return self.steps - len(self.misses)

    @property
    def seconds_per_step(self) -> float:
        return self.milliseconds / 1000 / (self.steps or 1)


def part_of(step: Step, fault: Fault | None = None) -> Part:
    """A wager that is only out of turn is a fault of procedure, and so is an act that nothing called for."""
    kind = fault.mistake.kind if fault else None
    if step.lines and step.duty is not Duty.IRREGULARITY:
        if fault is None or isinstance(kind, Slip) or kind is Lapse.PAID_TWICE:
            return Part.PAYOUTS
        if kind is Lapse.WRONG_COLORS:
            return Part.CHIPS
    if kind in (Lapse.WRONG_TOTAL, Lapse.NEEDLESS_ALERT):
        return Part.CALLS
    return Part.PROCEDURE if fault and fault.is_stray else _PARTS.get(step.duty, Part.PROCEDURE)


class Marker:
    """Times are in milliseconds from the start of the round."""

    def __init__(self, mode: Mode) -> None:
        self.hinted: set[Step] = set()
        self.last = 0  # when the last step was done or missed
        self._mode = mode
        self._faults: dict[Step, list[Mistake]] = {}  # of each step that has a mark
        self._took: dict[Step, int] = {}
        self._marks: list[Mark] = []
        self._misses: list[Miss] = []

    def summary(self) -> Summary:
        return Summary(tuple(self._misses), tuple(self._marks), self.last)

    def right(self, plan: Plan, step: Step, now: int) -> Answer | None:
        took, self.last = max(now - self.last, 0), now
        if step in self.hinted or step in self._faults:
            return None
        self._faults[step] = []
        self._marks.append(Mark(part_of(step), step.skill, took))
        self._took[step] = took
        whole = [step]
        if step.duty in _IN_SEVERAL_STEPS:
            whole = [each for each in plan.steps if (each.duty, each.scene) == (step.duty, step.scene)]
        if step is not whole[-1] or any(self._faults.get(each) or each in self.hinted for each in whole):
            return None
        times = [self._took[each] for each in whole if each in self._took]
        return Answer(step.skill, True, sum(times) // len(times), self._mode, plan.table.title)

    def wrong(self, plan: Plan, fault: Fault, act: Act, now: int) -> Answer | None:
        """With nothing explained, a trainee may well grope, so in an audition a step is wrong once in each part."""
        step, took, self.last = fault.step, max(now - self.last, 0), now
        known, part = self._faults.setdefault(step, []), part_of(step, fault)
        is_groping = self._mode is Mode.AUDITION and any(miss[0] is step and miss.part is part for miss in self._misses)
        if step in self.hinted or fault.mistake in known or is_groping:
            return None
        known.append(fault.mistake)
        skill = fault.duty.skill(plan.table) if fault.duty else step.skill
        at = plan.steps.index(fault.at or step) if (fault.at or step) in plan.steps else 0
        again = plan.deal._replace(excerpt=range(at, plan.deal.excerpt.stop if plan.deal.excerpt else len(plan.steps)))
        self._marks.append(Mark(part, skill, took))
        self._misses.append(Miss(step, fault.mistake, fault.overpaid, part, skill, again, act))
        # A round's file holds no signal and no cash, so it could not ask those again.
        replay = "" if (fault.duty or step.duty) in _CRAFTS else write_round(plan.round)
        kind, title = str(fault.mistake.kind), plan.table.title
        return Answer(skill, False, took, self._mode, title, fault.overpaid, kind, replay, step.spot.seat)
