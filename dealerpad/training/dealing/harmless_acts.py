"""Acts that no step asks for and that do no harm. Marking one wrong would be as bad as a wrong payout."""

from dealerpad.engine.money import dollars
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, Act, Verb
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.procedure import Procedure
from dealerpad.training.dealing.step_match import does_rightly, is_aimed_at
from dealerpad.training.dealing.step_plan import is_spent_lammer

# Doing one of these a second time changes nothing.
_REPEATABLE = (
    *(Verb.CLOSE_BETS, Verb.CLOSE_INSURANCE, Verb.TURN, Verb.PICK, Verb.NAME_HAND, Verb.QUALIFY),
    *(Verb.TAKE, Verb.PUSH, Verb.TUCK, Verb.DISCARD, Verb.MOVE_LAMMERS, Verb.COLLECT_LAMMERS),
    *(Verb.ALERT, Verb.CALL_AMOUNT, Verb.PROVE, Verb.SIGN),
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
    if act.verb in (Verb.CALL_TOTAL, Verb.CLEAR_HANDS):
        return ""
    if (tip := _tip_on_a_word(procedure, act)) is not None:
        return tip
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
    done = (step for step in plan.steps if procedure.is_done(step) and is_aimed_at(act, step))
    if not any(does_rightly(act, step, plan.round.dealer) for step in done):
        return None
    return "That is called already. Chips are cut from the tray, not typed." * (act.verb is Verb.CALL_AMOUNT)


def _tip_on_a_word(procedure: Procedure, act: Act) -> str | None:
    """For asking, looking or calling in a way that was not needed."""
    if act.verb is Verb.ASK_SIGNAL:
        signals = (f"Seat {seat.number} {seat.signal}." for seat in procedure.layout().seats if seat.signal)
        return next(signals, "Nobody has a decision to signal.")
    if act.verb is Verb.BRING_IN and any(step.duty is Duty.READ_STACK for step in procedure.open_steps()):
        return "The player only wants to know. Type the amount, and press Enter."
    if act.verb is Verb.CALL_FLOOR and any(step.act.verb is Verb.ALERT for step in procedure.open_steps()):
        return "This needs only an alert, so that the game does not stop."
    if act.verb is Verb.CALL_FLOOR and procedure.layout().is_exchanging:
        return "" if procedure.layout().floor_called else "Nothing here is waiting for the floor."
    if act.verb is Verb.PROVE and procedure.layout().slip:
        return "These are counted as they stand. A full stack is 20 chips."
    is_error = any(step.reports_an_error for step in procedure.open_steps())
    return "An alert does not bring the floor over. Click its light." if act.verb is Verb.ALERT and is_error else None


def _when_to_call(table: Table) -> str:
    pays = [f"a pay of {dollars(table.floor_call)} or more" if table.floor_call else "a very large pay"]
    pays += ["a share of a meter"] * bool(table.jackpots) + ["a Super Bonus"] * table.options.super_bonus
    return f"The floor is not needed yet. Call for {', '.join(pays)} or an error."


def _moves_nothing(procedure: Procedure, act: Act) -> bool:
    """A reach at a free hand's empty circle once it is decided, or a push of what a settled wager left the player."""
    is_decided = not any(step.act.verb in (Verb.DEAL, Verb.TURN) for step in procedure.left)
    for step in (step for step in procedure.plan.steps if step.lines and is_aimed_at(act, step)):
        if is_spent_lammer(step.lines[0]):
            return is_decided and not act.amount
        if act.verb is Verb.PUSH and step not in procedure.left:
            return step.lines[0].outcome is not Outcome.LOSE
    return False
