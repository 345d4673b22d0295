"""Acts that no step asks for and that do no harm. Marking one wrong would be as bad as a wrong payout."""

from dealerpad.engine.cards import total
from dealerpad.engine.money import dollars
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, Act, Verb
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.not_yet import cards_at
from dealerpad.training.dealing.opening import DEALER
from dealerpad.training.dealing.procedure import Procedure
from dealerpad.training.dealing.step_match import does_rightly, is_aimed_at
from dealerpad.training.dealing.step_plan import is_spent_lammer

# Doing one of these a second time changes nothing.
_REPEATABLE = (
    *(Verb.CLOSE_BETS, Verb.CLOSE_INSURANCE, Verb.TURN, Verb.PICK, Verb.NAME_HAND, Verb.QUALIFY),
    *(Verb.TAKE, Verb.PUSH, Verb.TUCK, Verb.DISCARD, Verb.MOVE_LAMMERS, Verb.COLLECT_LAMMERS),
)
# An offer may be repeated until this is done.
_OPEN_UNTIL = {
    Verb.OFFER_INSURANCE: Duty.PEEK,
    Verb.EVEN_MONEY: Duty.PEEK,
    Verb.OFFER_BUST_BONUS: Duty.HOLE_CARD,
}


def harmless(procedure: Procedure, act: Act) -> str | None:
    """A tip, maybe empty, if the act does no harm. None if it is a mistake. A total is checked before this."""
    plan = procedure.plan
    if act.verb is Verb.CALL_TOTAL:
        return ""
    if act.verb is Verb.CALL_FLOOR:
        is_to_come = any(step.duty is Duty.FLOOR for step in procedure.left)
        is_there = procedure.layout().floor_called and not is_to_come
        return "" if is_there else _when_to_call(plan.table)
    if act.verb is Verb.CORRECT and any(act.spot and bad.seat == act.spot.seat for bad in plan.settlement.bad_bets):
        return "Well caught. This round is dealt as it was entered, so the wager stands."
    if act.verb in CLEARING_LAMMERS and plan.is_money_only:
        return ""
    if act.verb in (Verb.TAKE, Verb.PUSH) and _moves_nothing(procedure, act):
        return ""
    is_open = any(step.duty is _OPEN_UNTIL.get(act.verb) for step in procedure.left)
    if act.verb not in _REPEATABLE and not is_open:
        return None
    done = (step for step in plan.steps if step not in procedure.left and is_aimed_at(act, step))
    return "" if any(does_rightly(act, step, plan.round.dealer) for step in done) else None


def _when_to_call(table: Table) -> str:
    pays = [f"a pay of {dollars(table.floor_call)} or more" if table.floor_call else "a very large pay"]
    pays += ["a share of a meter"] * bool(table.jackpots) + ["a Super Bonus"] * table.options.super_bonus
    return f"The floor is not needed yet. Call for {', '.join(pays)} or an error."


def _moves_nothing(procedure: Procedure, act: Act) -> bool:
    """A reach at a free hand's empty circle once it is decided, or a push of what a settled wager left the player."""
    is_decided = not any(step.act.verb in (Verb.DEAL, Verb.TURN) for step in procedure.left)
    for step in (step for step in procedure.plan.steps if is_aimed_at(act, step)):
        if is_spent_lammer(step.lines[0]):
            return is_decided and not act.amount
        if act.verb is Verb.PUSH and step not in procedure.left:
            return step.lines[0].outcome is not Outcome.LOSE
    return False


def total_meant(procedure: Procedure, act: Act, last_touched: Spot | None) -> Spot:
    """The hand that a bare call is for: the one in play, or the one that just took a card."""
    steps = sorted(procedure.open_steps(), key=lambda step: step.duty is not Duty.CALL_TOTAL)
    spots = [*(step.spot for step in steps), *([last_touched] if last_touched else [])]
    hands = [spot for spot in spots if spot.hand or spot.area is Area.DEALER] or [DEALER]
    return next((spot for spot in hands if total(cards_at(procedure, spot)).points == act.total), hands[0])
