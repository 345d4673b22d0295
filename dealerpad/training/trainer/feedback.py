"""How much of a verdict each mode tells, and what it says between verdicts."""

from dealerpad.engine.money import dollars
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Verb
from dealerpad.training.dealing.session import EXTRA_CALL, Verdict
from dealerpad.training.dealing.step_match import owed
from dealerpad.training.dealing.steps import Step

PUT_RIGHT = "A mistake. This step was done for you:"
# These leave little to see on the felt, so the trainee is told that they were done.
_HEARD = {
    Verb.CLOSE_BETS: "No more bets.",
    Verb.OFFER_INSURANCE: "Insurance is open.",
    Verb.CLOSE_INSURANCE: "Insurance is closed.",
    Verb.OFFER_BUST_BONUS: "Bust Bonus is down.",
    Verb.CALL_FLOOR: "The floor is here, and says to go ahead.",
}
_TO_BEGIN = "The wagers are down. Click one that needs correcting, or click the lock to close the betting."
_ADVICE = {
    Mode.PRACTICE: "Deal as you would at a table. Click the shoe and then the place for the card. Click cards or a "
    "wager to see what can be done there.",
    Mode.AUDITION: "No hints, and no results until the end. A mistake is noted and put right.",
}


def advice(mode: Mode, *, stopped: bool, betting: bool) -> str:
    if stopped and mode is Mode.PRACTICE:
        return "Nothing has moved. Try it again."
    return _TO_BEGIN if betting and mode is Mode.PRACTICE else _ADVICE.get(mode, "")


def as_told(verdict: Verdict, mode: Mode) -> Verdict:
    """An audition tells only what a dealer would hear at the table."""
    step, mistake = verdict.step, verdict.mistake
    heard = verdict.words or (_HEARD.get(step.act.verb, "") if step else "")
    if mode is Mode.AUDITION:
        return Verdict(True, heard) if verdict.right else Verdict(False, _put_right(verdict))
    if mode is Mode.LEARN and step and mistake:  # the step's own card already says what comes next
        words = mistake.words.partition(" Next: ")[0]
        words = f"{words} The step below comes first." if words != mistake.words else words
        return verdict._replace(mistake=mistake._replace(words=words))
    return verdict._replace(words=heard or _confirmed(step)) if verdict.right else verdict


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
