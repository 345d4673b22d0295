"""An audition's examiner marks in silence. A wrong amount or call stands, and so does going on without a word."""

from functools import partial

from dealerpad.engine.chips import worth
from dealerpad.engine.results import Outcome
from dealerpad.layout.from_round import shown_as_pay, stack_of
from dealerpad.layout.layout import LaidBet, Tag
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.parts import Dues
from dealerpad.training.dealing.procedure import Procedure
from dealerpad.training.dealing.step_match import is_aimed_at
from dealerpad.training.dealing.steps import Change, Need, Step

HOLD_ON = "Examiner: “Hold on.” Something else comes first."
STEPS_IN = "The examiner steps in, and moves the round on one step."
PUTS_RIGHT = "The examiner reaches in, and sets that straight."
TRIES = 3  # at a step that the round cannot go on without, before the examiner steps in
# The cards and the money come out the same without these.
_CAN_BE_LEFT_OUT = (
    *(Verb.CALL_TOTAL, Verb.NAME_HAND, Verb.QUALIFY, Verb.CALL_AMOUNT, Verb.ALERT, Verb.ASK_SIGNAL, Verb.CALL_FLOOR),
    *(Verb.OFFER_INSURANCE, Verb.EVEN_MONEY, Verb.CLOSE_INSURANCE, Verb.OFFER_BUST_BONUS, Verb.CLEAR_HANDS, Verb.PROVE),
)


def step_gone_on_to(procedure: Procedure, act: Act) -> Step | None:
    """The step that this act is for, if only steps that can be left out stand before it."""
    aimed = [step for step in procedure.left if is_aimed_at(act, step)]
    if not aimed or any(map(procedure.is_open, aimed)):
        return None
    return aimed[0] if waits_only_for_words(procedure, aimed[0]) else None


def waits_only_for_words(procedure: Procedure, step: Step) -> bool:
    waiting, seen = list(step.after), set()
    while waiting:
        earlier = waiting.pop()
        if earlier in procedure.left and earlier not in seen:
            if earlier.need is Need.REQUIRED and earlier.act.verb not in _CAN_BE_LEFT_OUT:
                return False
            seen.add(earlier)
            waiting += earlier.after
    return True


def as_given(act: Act, step: Step, before: LaidBet, dues: Dues | None) -> Change:
    """The wager as the trainee left it, in place of how it should lie."""
    paid = before.paid + (dues.paid if dues else ())
    if act.verb is Verb.PAY:
        chips = paid + (act.chips or (shown_as_pay(stack_of(act.amount), act.amount) if act.amount else ()))
        left = before._replace(paid=tuple(sorted(chips, reverse=True)), tag=Tag("Paid", Outcome.WIN))
    elif act.verb is Verb.PUSH:
        left = before._replace(tag=Tag("Push", Outcome.PUSH))
    else:
        rest = sum(map(worth, before.stacks)) - act.amount if act.amount else 0
        left = before._replace(stacks=(stack_of(rest),) if rest > 0 else (), amount=None)
    return lying_as(step, left)


def lying_as(step: Step, bet: LaidBet) -> Change:
    return partial(felt_changes.change_bet, step.spot, lambda _: bet)
