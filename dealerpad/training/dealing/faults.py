"""Says what is wrong with an act that no open step accepts."""

from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.arithmetic import explained
from dealerpad.engine.cards import faces, total
from dealerpad.engine.chips import worth
from dealerpad.engine.mistakes import Mistake, Slip, diagnose, due
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.moves import dealer_must_draw
from dealerpad.engine.poker import best_hand
from dealerpad.engine.results import Line, Outcome
from dealerpad.files.approved_paytables import approved
from dealerpad.layout.layout import CutCard, Signal
from dealerpad.layout.spots import Area, Spot, hand_spot
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, SETTLING, Act, Verb
from dealerpad.training.dealing.calls import call_text
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.examiner import step_gone_on_to
from dealerpad.training.dealing.heaps import in_colors
from dealerpad.training.dealing.new_shoe import FINISH_THE_ROUND
from dealerpad.training.dealing.not_yet import call_at, cards_at, holding, why_first
from dealerpad.training.dealing.parts import Dues, money_moved
from dealerpad.training.dealing.procedure import Procedure
from dealerpad.training.dealing.step_match import is_aimed_at, owed
from dealerpad.training.dealing.steps import MOST_LETTERS, Need, Step, fitted
from dealerpad.training.pace import seconds


class Lapse(StrEnum):
    """The kinds of mistake in procedure. Records store these words, so they never change."""

    BAD_WAGER_MISSED = "Bad wager missed"
    FORBIDDEN_ALLOWED = "Forbidden request allowed"
    BAD_SETTING_MISSED = "Wrong number of cards missed"
    FALSE_ALARM = "Stopped what was allowed"
    NO_FLOOR = "Floor not called"
    NO_PEEK = "Peek missed"
    NO_OFFER = "Offer missed"
    NO_LAMMER = "Lammer not given"
    NEEDLESS_LAMMER = "Lammer given when none was due"
    WAGER_NOT_KEPT = "Busted original wager not kept"
    CARDS_NOT_KEPT = "Cards discarded too soon"
    MISDEAL = "Card to the wrong place"
    OVERDRAW = "Drew when the dealer stands"
    SHORT_STOP = "Stood when the dealer draws"
    WRONG_TOTAL = "Wrong total"
    NOT_BEST_FIVE = "Not the best five"
    HAND_MISNAMED = "Hand misnamed"
    QUALIFIER = "Qualifier misread"
    SKIPPED = "Step skipped"
    OUT_OF_ORDER = "Out of order"
    NOT_DUE = "Not called for"
    PAID_TWICE = "Paid twice"
    WRONG_COLORS = "Not paid color for color"
    FROM_THE_TRAY = "Cut from the tray what the floor pays"
    DOUBLE_UPRIGHT = "Double card not sideways"
    CARD_SIDEWAYS = "Card sideways with no double"
    LAMMER_LEFT = "Lammer left on the felt"
    LAMMER_MISPLACED = "Lammer cleared wrongly"
    NEEDLESS_OFFER = "Offer made when none was due"
    NEEDLESS_PEEK = "Peeked when no peek was due"
    NEEDLESS_SPLIT = "Split when nobody asked"
    NEEDLESS_TUCK = "Cards put under the wager needlessly"
    NOTHING_TO_SETTLE = "Settled where nothing was due"
    SEAT_SKIPPED = "Seat skipped"
    ACTED_ON_WORDS = "Acted on words"
    NOT_A_DEALERS_CALL = "Not a dealer's call"
    CALL_MISSED = "Call not made"
    NO_ALERT = "Floor not alerted"
    NEEDLESS_ALERT = "Alert when none was due"
    NO_APPROVAL = "Did not wait for approval"
    MISCOUNTED = "Amount miscounted"
    WRONG_CHIPS = "Wrong chips cut"
    WRONG_PROOF = "Proved in the wrong piles"
    TOKE_WRONG = "Toke settled wrongly"
    SLIP_SIGNED = "Signed a wrong slip"
    CUT_CARD = "Cut card misplaced"
    TOO_SLOW = "Too slow"


class Fault(NamedTuple):
    mistake: Mistake
    step: Step  # the open step that it counts against
    overpaid: Money = ZERO
    duty: Duty | None = None  # the skill at fault, where it is not that step's own
    next_up: str = ""  # what was due instead
    is_stray: bool = False  # the act was for no step at all
    at: Step | None = None  # where in the round it was made, if `step` is not one of its own


_PASSED_OVER = {
    Duty.CHECK_WAGERS: Lapse.BAD_WAGER_MISSED,
    Duty.REFUSE: Lapse.FORBIDDEN_ALLOWED,
    Duty.CHECK_SETTING: Lapse.BAD_SETTING_MISSED,
    Duty.FLOOR: Lapse.NO_FLOOR,
    Duty.PEEK: Lapse.NO_PEEK,
    Duty.OFFER_INSURANCE: Lapse.NO_OFFER,
    Duty.EVEN_MONEY: Lapse.NO_OFFER,
    Duty.OFFER_BUST_BONUS: Lapse.NO_OFFER,
    Duty.LAMMER: Lapse.NO_LAMMER,
    Duty.TUCK: Lapse.WAGER_NOT_KEPT,
    Duty.DRAW: Lapse.SHORT_STOP,
    Duty.DRAW_FOR_SIDE_WAGER: Lapse.SHORT_STOP,
    Duty.CALL_TOTAL: Lapse.CALL_MISSED,
    Duty.DEALERS_CALL: Lapse.CALL_MISSED,
    Duty.ALERT: Lapse.NO_ALERT,
    Duty.APPROVAL: Lapse.NO_APPROVAL,
}
_CATCHES = (Duty.CHECK_WAGERS, Duty.REFUSE, Duty.CHECK_SETTING)
_NOT_DUE = {
    Verb.CORRECT: (Lapse.FALSE_ALARM, "No wager at that seat needs correcting."),
    Verb.REFUSE: (Lapse.FALSE_ALARM, "That player is doing nothing that the rules forbid."),
    Verb.LAMMER: (Lapse.NEEDLESS_LAMMER, "No free split or double is waiting there."),
    Verb.DEAL: (Lapse.MISDEAL, "No card is due there."),
    Verb.OFFER_INSURANCE: (Lapse.NEEDLESS_OFFER, "Insurance is offered once, with an ace up, before the peek."),
    Verb.CLOSE_INSURANCE: (Lapse.NOT_DUE, "Insurance is not open."),
    Verb.EVEN_MONEY: (Lapse.NEEDLESS_OFFER, "Even money is for a 3 to 2 blackjack that could push against an ace."),
    Verb.PEEK: (Lapse.NEEDLESS_PEEK, "You peek once, and only under an ace or a ten-value."),
    Verb.OFFER_BUST_BONUS: (Lapse.NEEDLESS_OFFER, "Bust Bonus cannot be bet now."),
    Verb.SPLIT: (Lapse.NEEDLESS_SPLIT, "Nobody has asked to split that hand."),
    Verb.TUCK: (Lapse.NEEDLESS_TUCK, "Only a busted original hand with free hands beside it goes under its wager."),
    Verb.MOVE_LAMMERS: (Lapse.LAMMER_MISPLACED, "No lammer there is bound for a Silver Stack wager."),
    Verb.COLLECT_LAMMERS: (Lapse.LAMMER_MISPLACED, "No lammer there is ready for the rack."),
    Verb.DISCARD: (Lapse.CARDS_NOT_KEPT, "Those cards cannot go yet."),
    Verb.ALERT: (Lapse.NEEDLESS_ALERT, "Alerts are for a double for less or on a hard 12 up, split tens, a shuffle."),
    Verb.CALL_AMOUNT: (Lapse.MISCOUNTED, "That is not the amount, and none is waiting to be called."),
    Verb.PUT_AWAY: (Lapse.NOT_DUE, "Cash goes in the drop box, chips in the tray, and a toke in the toke box."),
    **dict.fromkeys(SETTLING, (Lapse.NOTHING_TO_SETTLE, "No wager is waiting to be settled there.")),
}
# A needless peek shows a weakness in peeking, not in whatever was due instead.
_DUTY_OF = {
    Verb.CORRECT: Duty.CHECK_WAGERS,
    Verb.LAMMER: Duty.LAMMER,
    Verb.OFFER_INSURANCE: Duty.OFFER_INSURANCE,
    Verb.PEEK: Duty.PEEK,
    Verb.ALERT: Duty.ALERT,
    Verb.TUCK: Duty.TUCK,
    Verb.DISCARD: Duty.DISCARD,
    Verb.MOVE_LAMMERS: Duty.MOVE_LAMMERS,
    Verb.COLLECT_LAMMERS: Duty.COLLECT_LAMMERS,
}
# A later step of these kinds would give away what a player has yet to ask for, unless only words come first.
_ON_REQUEST = (Verb.LAMMER, Verb.REFUSE, Verb.SPLIT, Verb.TUCK, Verb.ALERT)
_WRONGLY = {Verb.CALL_AMOUNT: Lapse.MISCOUNTED, Verb.PROVE: Lapse.WRONG_PROOF, Verb.PLACE_CUT_CARD: Lapse.CUT_CARD}


def done_wrongly(procedure: Procedure, act: Act, step: Step) -> Fault:
    """The right step, with the wrong call, or with its card laid the wrong way."""
    if step.toke:
        overpaid = money_moved(act, step.toke.wager, step.toke.stake) - due(step.toke)
        return Fault(Mistake(Lapse.TOKE_WRONG, fitted(step.working, Duty.TOKE.why)), step, overpaid)
    if act.verb in _WRONGLY:
        return Fault(Mistake(_WRONGLY[act.verb], step.working), step)
    if act.verb is Verb.CUT_OUT:
        given = worth(act.chips)
        words = f"You cut {in_colors(act.chips)}, which is {dollars(given)}. {step.working}"
        return Fault(Mistake(Lapse.WRONG_CHIPS, words), step, given - worth(step.act.chips))
    if act.verb is Verb.DEAL and step.act.sideways:
        words = f"{holding(procedure, step.spot)} and doubled. {Duty.DOUBLE.why}"
        return Fault(Mistake(Lapse.DOUBLE_UPRIGHT, words), step)
    if act.verb is Verb.DEAL:
        words = "Nobody doubled for this card. Only a double card goes sideways, to show that the hand takes no more."
        return Fault(Mistake(Lapse.CARD_SIDEWAYS, words), step)
    dealer = procedure.plan.round.dealer
    if act.verb is Verb.PICK:
        best = best_hand(dealer)
        words = f"Your best five are {faces(best.cards)}: {best.name}. {step.why}"
        return Fault(Mistake(Lapse.NOT_BEST_FIVE, words), step)
    if act.verb is Verb.CALL_TOTAL:
        return Fault(wrong_total(procedure, act, step.spot), step)
    kind = Lapse.HAND_MISNAMED if act.verb is Verb.NAME_HAND else Lapse.QUALIFIER
    return Fault(Mistake(kind, f"You have {best_hand(dealer).name}. {step.why}"), step)


def wrong_amount(procedure: Procedure, act: Act, step: Step, dues: Dues) -> Fault:
    if twice := dues.repeats(act):
        return paid_twice(step, twice)
    given = dues.moved + dues.amount_of(act)
    line, overpaid = step.lines[0], given - owed(step)
    if len(step.lines) > 1:
        words = f"The player took even money, which is {dollars(owed(step))}. {step.why}"
        return Fault(Mistake(Slip.BLACKJACK_ODDS if given > 0 else Slip.UNPAID_WINNER, words), step, overpaid)
    kind, words = diagnose(procedure.plan.round, line, given, approved)
    amount = f"The right pay is {dollars(owed(step))}." if owed(step) > 0 else ""
    has_room = len(words) + len(line.reason) < MOST_LETTERS
    more = (line.reason, explained(line).removeprefix(line.reason).strip()) if has_room else (amount,)
    return Fault(Mistake(kind, fitted(words, *more)), step, overpaid)


def line_at_fault(step: Step | None, mistake: Mistake) -> Line | None:
    """Only where the amount was wrong. A wager that was merely skipped keeps its answer to itself."""
    return step.lines[0] if step and len(step.lines) == 1 and isinstance(mistake.kind, Slip) else None


def paid_twice(step: Step, amount: Money) -> Fault:
    """A pay on a wager, or on a part of one, that is settled already."""
    line = step.lines[0]
    if step.act.verb is Verb.PAY:
        mistake = Mistake(Lapse.PAID_TWICE, f"That was paid already, so this is {dollars(amount)} too much.")
    else:
        kind = Slip.PAID_PUSH if line.outcome is Outcome.PUSH else Slip.PAID_LOSER
        mistake = Mistake(kind, fitted("That wager is settled, and nothing is paid on it.", line.reason))
    return Fault(mistake, step, amount)


def too_slow(step: Step, milliseconds: int) -> Fault:
    allowed = (step.time_allowed or 0) // 1000
    words = f"The amount is right, but it took {seconds(milliseconds)}, and you have {allowed}. {step.why}"
    return Fault(Mistake(Lapse.TOO_SLOW, words), step)


def wrong_total(procedure: Procedure, act: Act, spot: Spot) -> Mistake:
    cards, proper = cards_at(procedure, spot), call_at(procedure, spot)
    count = total(cards)
    if act.word or (act.total == count.points and (proper.soft or proper.word)):
        why = " A soft hand is called both ways while it may take a card." * proper.soft
        return Mistake(Lapse.NOT_A_DEALERS_CALL, f"{faces(cards)} make {count}: call “{call_text(proper)}”.{why}")
    if act.soft and not count.soft:
        return Mistake(Lapse.WRONG_TOTAL, f"{faces(cards)} make a hard {count}, so it is called one way only.")
    is_the_ace = any(card.points == 1 for card in cards) and abs(count.points - (act.total or 0)) == 10
    ace = " An ace counts 11 unless that would bust the hand." if is_the_ace else ""
    return Mistake(Lapse.WRONG_TOTAL, f"{faces(cards)} make {count}.{ace}")


def out_of_place(procedure: Procedure, act: Act, shown: Step, later: Step | None = None) -> Fault:
    """An act that no open step is waiting for. `later` is the step that it was for, if that is known."""
    if unheeded := _unheeded(procedure, act, shown if later else None):
        return unheeded
    later = later or (step_gone_on_to if act.verb in _ON_REQUEST else _later_step)(procedure, act)
    missed = procedure.first_missed(later) if later else shown
    first = why_first(procedure, missed, later)
    if missed.duty in _CATCHES and act.verb not in (Verb.CORRECT, Verb.REFUSE):
        kind, words = _PASSED_OVER[missed.duty], first
    elif special := _special(procedure, act, missed, later):
        kind, words = special[0], special[1] or first
    elif later:
        is_early_pay = (bool(later.lines) or act.verb in CLEARING_LAMMERS) and bool(missed.lines)
        usual = Lapse.OUT_OF_ORDER if is_early_pay else Lapse.SKIPPED
        kind = usual if missed.lines else _PASSED_OVER.get(missed.duty, usual)
        is_only_order = bool(missed.lines) and missed.spot.seat != later.spot.seat
        words = fitted(first, "" if is_only_order else later.too_soon)
    else:
        kind, words = _NOT_DUE.get(act.verb, (Lapse.NOT_DUE, "That step is not needed now."))
        words = fitted(words, first)
    # Say which wager is next, but leave its amount for the trainee to work out.
    basis = "The approved rules require it." if missed.is_rule else "Houses expect it, as common practice."
    next_up = f"{missed.question or missed.prompt} {basis}"
    is_stray = kind is Lapse.CARDS_NOT_KEPT or (later is None and missed.duty not in _CATCHES)
    return Fault(Mistake(kind, words), missed, ZERO, _DUTY_OF.get(act.verb) if is_stray else None, next_up, is_stray)


def _unheeded(procedure: Procedure, act: Act, only: Step | None) -> Fault | None:
    """While one of these is open, it is what went wrong, whatever the act was."""
    for step in [only] if only else procedure.open_steps():
        kind = None
        if step.reports_an_error:
            kind = Lapse.NO_FLOOR
        elif step.duty is Duty.SIGNAL and (only or _follows_words(act, step)):
            kind = Lapse.ACTED_ON_WORDS
        elif step.duty is Duty.APPROVAL and act.verb is Verb.ALERT:
            kind = Lapse.NO_APPROVAL
        elif step.duty is Duty.COUNT_TRAY and step.act.verb is Verb.CALL_FLOOR and act.verb is Verb.SIGN:
            kind = Lapse.SLIP_SIGNED
        if kind:
            return Fault(Mistake(kind, why_first(procedure, step, None)), step, next_up=step.question)
    return None


def _follows_words(act: Act, asking: Step) -> bool:
    """A player who speaks against a wave asks for a card, and one who speaks against a tap asks for none."""
    if asking.signal is None or act.verb not in (Verb.DEAL, Verb.TURN):
        return act.verb in (Verb.DEAL, Verb.TURN)
    return (asking.signal is Signal.WAVE) == (act.spot is not None and act.spot.seat == asking.spot.seat)


def _later_step(procedure: Procedure, act: Act) -> Step | None:
    steps = (step for step in procedure.left if is_aimed_at(act, step) and procedure.blocker(step))
    return next((step for step in steps if step.need is not Need.ALLOWED or act.verb is Verb.DISCARD), None)


def _special(procedure: Procedure, act: Act, missed: Step, later: Step | None) -> tuple[Lapse, str] | None:
    """With no words where those of the missed step say it."""
    plan, spot = procedure.plan, act.spot
    if act.verb is Verb.SWEEP and missed.act.verb in CLEARING_LAMMERS:
        return Lapse.LAMMER_LEFT, ""
    if act.verb is Verb.ALERT and procedure.layout().cut_card is CutCard.OUT:
        return Lapse.NEEDLESS_ALERT, FINISH_THE_ROUND
    if spot is None:
        return None
    if missed.duty is Duty.TUCK and not missed.lines and spot.seat == missed.spot.seat:
        return Lapse.WAGER_NOT_KEPT, ""
    if act.verb is Verb.COLLECT_LAMMERS and any(
        step.duty is Duty.MOVE_LAMMERS and step.spot.seat == spot.seat for step in procedure.left
    ):
        return Lapse.LAMMER_MISPLACED, "This seat has bet Silver Stack, so its lammers go there to be counted first."
    if act.verb is Verb.DISCARD and (why := plan.kept.get(hand_spot(spot.seat or 0, spot.hand or 1))):
        is_finished = not any(step.spot.seat == spot.seat and step.act.verb is Verb.DEAL for step in procedure.left)
        return (Lapse.CARDS_NOT_KEPT, why) if is_finished else None
    if act.verb is Verb.DISCARD and missed.lines:
        return Lapse.CARDS_NOT_KEPT, ""
    if act.verb is Verb.DEAL and later and missed.duty is Duty.OPENING_DEAL:
        return Lapse.MISDEAL, ""
    is_draw = act.verb is Verb.DEAL and spot.area is Area.DEALER and not plan.table.game.is_poker
    if is_draw and cards_at(procedure, spot) == plan.round.dealer:
        is_short = plan.table.dealer_must_hit(plan.round.dealer) and not dealer_must_draw(plan.round)
        why = "Nothing on the felt needs your hand played out." if is_short else "Your hand is finished."
        return Lapse.OVERDRAW, f"{holding(procedure, spot)}. {why} The floor would have an extra card burned."
    return None
