"""How much of a verdict each mode tells, and what it says between verdicts."""

from dealerpad.engine.money import dollars
from dealerpad.layout.layout import Layout
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.session import EXTRA_CALL, Verdict
from dealerpad.training.dealing.step_match import owed
from dealerpad.training.dealing.steps import Step
from dealerpad.training.trainer.buttons import call_words

PUT_RIGHT = "A mistake. This step was done for you:"
# These leave little to see on the felt, so the trainee is told that they were done.
_HEARD = {
    Verb.CLOSE_BETS: "No more bets.",
    Verb.OFFER_INSURANCE: "Insurance is open.",
    Verb.CLOSE_INSURANCE: "Insurance is closed.",
    Verb.OFFER_BUST_BONUS: "Bust Bonus is down.",
    Verb.CALL_FLOOR: "The floor is here, and says to go ahead.",
}
_TO_BEGIN = "Read the wagers: a right click counts a stack. If all are good, click the lock to close the betting."
_DEALING = "Drag from the {source} along the seats, left to right, and on to your own place."
_BURNING = "On a fresh shoe, first click the discards to burn a card. "
_PLAYING = (
    "Click a hand to hit it, or right-click for a double card. Call each finished total, under Say. Click your own "
    "cards to turn or draw."
)
_PLAYING_POKER = "Click face-down cards to turn them, and five of your own to play them. Name your hand, under Say."
_MONEY = (
    "Drag a losing wager toward you, or a tied one toward the player. For even money, drag from the tray to the "
    "wager. For other pays, click chips and then the wager."
)
_SWEEPING = " Last, click the discards."


def advice(mode: Mode, layout: Layout) -> str:
    """How the gestures go. It follows only what anyone can see on the felt, so it gives no step away."""
    is_poker = layout.table.game.is_poker
    if mode is Mode.PAYOUT_CHECK:
        return _MONEY
    if not layout.sensors_locked:
        rule = " There are no hints, and no results until the end." * (mode is Mode.AUDITION)
        return _TO_BEGIN + rule
    if len(layout.dealer) < 2:
        return _DEALING.format(source="deck") if is_poker else _BURNING + _DEALING.format(source="shoe")
    return f"{_PLAYING_POKER if is_poker else _PLAYING} {_MONEY}{_SWEEPING}"


def as_told(verdict: Verdict, mode: Mode) -> Verdict:
    """An audition tells only what a dealer would hear at the table."""
    step = verdict.step
    heard = verdict.words or (_heard(step.act) if step else "")
    if mode is Mode.AUDITION:
        return Verdict(True, heard) if verdict.right else Verdict(False, _put_right(verdict))
    if not verdict.right:  # in a lesson the step's own card says what comes next
        return verdict._replace(next_up="") if mode is Mode.LEARN else verdict
    return verdict if verdict.is_part else verdict._replace(words=heard or _confirmed(step))


def _heard(act: Act) -> str:
    if words := call_words(act):
        return f"You called “{words}”."
    return f"You called {act.total}." if act.total else _HEARD.get(act.verb, "")


def _put_right(verdict: Verdict) -> str:
    """Without the step's name, a trainee cannot tell where the round now stands."""
    step = verdict.step
    if step is None or step.prompt == EXTRA_CALL:
        return "A mistake: that is not the total. Carry on."
    return f"{PUT_RIGHT} {step.prompt} {step.result}".strip()


def _confirmed(step: Step | None) -> str:
    if step is None or not step.lines:
        return ""
    amount = owed(step)
    moved = f"paid {dollars(amount)}" if amount > 0 else f"took {dollars(-amount)}" if amount else "no money moves"
    return f"✓ Right: {moved}."
