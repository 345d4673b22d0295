"""How much of a verdict each mode tells, and what it says between verdicts."""

from dealerpad.engine.mistakes import due
from dealerpad.engine.money import dollars
from dealerpad.layout.layout import CutCard, Layout
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.calls import call_text
from dealerpad.training.dealing.session import Verdict
from dealerpad.training.dealing.step_match import owed
from dealerpad.training.dealing.steps import Step
from dealerpad.training.trainer.between_rounds import is_shuffling
from dealerpad.training.trainer.buttons import call_words

# These leave little to see on the felt, so the trainee is told that they were done.
_HEARD = {
    Verb.CLOSE_BETS: "No more bets.",
    Verb.OFFER_INSURANCE: "Insurance is open.",
    Verb.CLOSE_INSURANCE: "Insurance is closed.",
    Verb.OFFER_BUST_BONUS: "Bust Bonus is down.",
    Verb.CALL_FLOOR: "The floor is here.",
    Verb.ALERT: "The floor has heard you.",
    Verb.CLEAR_HANDS: "Your hands are clear.",
}
_TO_BEGIN = "Read the wagers: a right click counts a stack. If all are good, click the lock to close the betting."
_DEALING = "Drag from the {source} along the seats, left to right, and on to your own place."
_BURNING = "On a fresh shoe, first click the discards to burn a card. "
_PLAYING = (
    "Click a hand to hit it, right-click for a double card, or drag a pair apart. When a player stands, call the "
    "total. Click your own cards to turn or draw."
)
_PLAYING_POKER = (
    "Click face-down cards to turn them, and five of your own to play them. Name your hand with the buttons here."
)
_MONEY = (
    "Drag a losing wager toward you, or a tied one toward the player. For even money, drag from the tray to the "
    "wager. For other pays, click chips and then the wager."
)
_EXCHANGING = (
    "Click a player's money to bring it in. Type an amount and press Enter to call it. To cut chips, click them in "
    "the tray, then click the OUT mat. Prove them, pass them, and put away what came in. "
    "This house has the floor approve color, and $100 or more: click its light."
)
_COUNTING = (
    "A full stack is 20 chips. Type what each color comes to, and press Enter. Then sign the slip, or call the floor "
    "if it is wrong. Clear your hands on coming and on leaving."
)
_READING = "Type the amount, and press Enter."
_CUTTING = "Click the cut card to offer it, and again to cut. Then click the part of the decks where it goes."
_SWEEPING = " Click the discards to clear a finished hand, and at the end to sweep."
_SHUFFLING = "The cut card has come out, so the shoe is finished. Start with Alert the floor."


def advice(mode: Mode, layout: Layout) -> str:
    """How the gestures go. It follows only what anyone can see on the felt, so it gives little away."""
    is_poker = layout.table.game.is_poker
    if mode is Mode.PAYOUT_CHECK:
        return _MONEY
    if layout.is_exchanging:
        is_one_stack = any(len(set(pile.chips)) > 1 for seat in layout.seats for pile in seat.offer.piles)
        return _COUNTING if layout.slip else _READING if is_one_stack else _EXCHANGING
    if layout.cut_card is CutCard.OUT and not layout.dealer:
        return _SHUFFLING
    if is_shuffling(layout):
        return _CUTTING
    if not layout.sensors_locked:
        rule = " There are no hints, and no results until the end." * (mode is Mode.AUDITION)
        return _TO_BEGIN + rule
    if len(layout.dealer) < 2:
        return _DEALING.format(source="deck") if is_poker else _BURNING + _DEALING.format(source="shoe")
    return f"{_PLAYING_POKER if is_poker else _PLAYING} {_MONEY}{_SWEEPING}"


def as_told(verdict: Verdict, act: Act, mode: Mode) -> Verdict:
    """An audition tells only what a dealer would hear at the table, so a mistake that stands sounds like any act."""
    step = verdict.step
    if mode is Mode.AUDITION:
        if verdict.examiner_says:
            return Verdict(False, verdict.examiner_says)
        is_heard = step is not None and step.act.verb is act.verb and act.verb not in (Verb.CORRECT, Verb.REFUSE)
        return Verdict(True, (step.result if step and is_heard else "") or _heard(act) or _answer(verdict, act))
    if not verdict.right:  # in a lesson the step's own card says what comes next
        return verdict._replace(next_up="") if mode is Mode.LEARN else verdict
    heard = verdict.words or (_heard(act) if step or act.verb is Verb.CLEAR_HANDS else "")
    return verdict if verdict.is_part else verdict._replace(words=heard or _confirmed(step))


def _answer(verdict: Verdict, act: Act) -> str:
    return verdict.tip if act.verb is Verb.ASK_SIGNAL else ""


def _heard(act: Act) -> str:
    words = (
        call_words(act)
        or call_text(act)
        or (dollars(act.amount) if act.verb is Verb.CALL_AMOUNT and act.amount else "")
    )
    return f"You called “{words}”." if words else _HEARD.get(act.verb, "")


def _confirmed(step: Step | None) -> str:
    if step is None or not (step.lines or step.toke):
        return ""
    amount = due(step.toke) if step.toke else owed(step)
    moved = f"paid {dollars(amount)}" if amount > 0 else f"took {dollars(-amount)}" if amount else "no money moves"
    return f"✓ Right: {moved}."
