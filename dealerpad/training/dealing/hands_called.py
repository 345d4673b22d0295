"""A call names no seat. Which hand it is for, and whether it is true of that hand."""

from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.calls import call_text, true_calls
from dealerpad.training.dealing.examiner import waits_only_for_words
from dealerpad.training.dealing.not_yet import call_at, cards_at
from dealerpad.training.dealing.opening import DEALER
from dealerpad.training.dealing.procedure import Procedure
from dealerpad.training.dealing.steps import Step


def _hands_in_play(procedure: Procedure, last_touched: Spot | None) -> list[Spot]:
    """The one in play, the one that just took a card, and the next, for a dealer who has left out a call."""
    steps = sorted(procedure.open_steps(), key=lambda step: step.act.verb is not Verb.CALL_TOTAL)
    calls = (step for step in procedure.left if step.act.verb is Verb.CALL_TOTAL and step not in steps)
    ahead = [step.spot for step in [next(calls, None)] if step and waits_only_for_words(procedure, step)]
    spots = [*(step.spot for step in steps), *([last_touched] if last_touched else []), *ahead]
    return [spot for spot in spots if spot.hand or spot.area is Area.DEALER] or [DEALER]


def calls_in_play(procedure: Procedure, last_touched: Spot | None) -> list[Act]:
    return [call_at(procedure, spot) for spot in _hands_in_play(procedure, last_touched) if cards_at(procedure, spot)]


def hand_meant(procedure: Procedure, act: Act, last_touched: Spot | None) -> Spot:
    hands = _hands_in_play(procedure, last_touched)
    return next((spot for spot in hands if cards_at(procedure, spot) and is_true(procedure, act, spot)), hands[0])


def is_true(procedure: Procedure, act: Act, spot: Spot) -> bool:
    """Where no card lies face up, nothing is false."""
    cards = () if procedure.plan.table.game.is_poker else cards_at(procedure, spot)
    return not cards or call_text(act) in true_calls(call_at(procedure, spot), cards)


def tip_on_call(act: Act, step: Step) -> str:
    is_other = act.verb is Verb.CALL_TOTAL and call_text(act) != call_text(step.act)
    return f"A dealer calls that “{call_text(step.act)}”." * is_other
