"""How to do a step, by mouse and by key, and what a gesture half made is waiting for."""

from dealerpad.engine.chips import STACK_HEIGHT, cut, worth
from dealerpad.engine.money import Money, dollars, plain
from dealerpad.engine.pays import EVEN_MONEY
from dealerpad.engine.poker import BEST
from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.training.dealing.acts import SETTLING, Verb
from dealerpad.training.dealing.steps import Step
from dealerpad.training.trainer import keys
from dealerpad.training.trainer.gestures import Gestures
from dealerpad.training.trainer.offers import HAND_NAMES, VERDICTS, wagers_at

_BY_MOUSE = {
    Verb.CORRECT: "Click the wager, then Correct wager.",
    Verb.CLOSE_BETS: "Click the lock, at the left of the chip tray.",
    Verb.OFFER_INSURANCE: "Click the insurance line, then Offer insurance.",
    Verb.EVEN_MONEY: "Click the seat's number on the rail, then Offer even money.",
    Verb.CLOSE_INSURANCE: "Click the insurance line, then Close insurance.",
    Verb.PEEK: "Click the peeker, at the right of the chip tray.",
    Verb.OFFER_BUST_BONUS: "Click any player's Bust Bonus spot, then Offer Bust Bonus.",
    Verb.REFUSE: "Click the lit place, then Refuse.",
    Verb.LAMMER: "Click the lammer rack, then the wager.",
    Verb.SPLIT: "Click the pair, then Split.",
    Verb.TUCK: "Click the cards, then Under wager.",
    Verb.TURN: "Click the lit cards.",
    Verb.CALL_TOTAL: "Click the lit cards, then their total.",
    Verb.PICK: "Click each of the five cards.",
    Verb.CALL_FLOOR: "Click the floor light, at the right of the chip tray.",
    Verb.TAKE: "Click the wager, then Take.",
    Verb.PUSH: "Click the wager, then Push.",
    Verb.MOVE_LAMMERS: "Click the lammers, then To Silver Stack.",
    Verb.COLLECT_LAMMERS: "Click the lammers, then Collect lammers.",
    Verb.DISCARD: "Click the cards, then Discard.",
    Verb.SWEEP: "Click the discards, then Sweep.",
}
_PLACES = {Area.DEALER: "your own place", Area.DISCARDS: "the discards"}


def by_mouse(step: Step, gestures: Gestures) -> str:
    act = step.act
    if act.verb is Verb.DEAL:
        source = "deck" if gestures.layout.table.game.is_poker else "shoe"
        twice = " twice, to turn the card sideways" if act.sideways else ""
        return f"Click the {source}{twice}, then {_PLACES.get(step.spot.area, f'seat {step.spot.seat}')}."
    if act.category is not None:
        return f"Click {HAND_NAMES[act.category]}, above your cards."
    if act.qualifies is not None:
        return f"Click {VERDICTS[act.qualifies]}, above your cards."
    if act.verb is Verb.TAKE and act.amount is not None:
        return f"Click the wager, then Take part. {_counting(act.amount)}, then click Take."
    if act.amount is not None:
        line = step.lines[0]
        is_even = line.pay == EVEN_MONEY and not (line.stake and act.amount % line.stake)  # or it was rounded
        how = f"Cut {dollars(act.amount)} from the tray in the wager's own colors" if is_even else _counting(act.amount)
        return f"{'' if gestures.wager == step.spot else 'Click the lit spot. '}{how}, then click Pay."
    return _BY_MOUSE[act.verb]


def _counting(amount: Money) -> str:
    chips = cut(amount)
    if chips.coins:
        return f"Chips cannot make odd cents, so type {plain(amount)}"
    if chips.chip_count > STACK_HEIGHT:
        return f"That is a lot of chips, so type {plain(amount)}"
    return f"Cut {chips} from the tray"


def by_keys(step: Step, gestures: Gestures) -> list[str]:
    """The keys to press. A number is typed digit by digit."""
    at_another_wager = gestures.wager is not None and not (step.lines and gestures.wager == step.spot)
    return [keys.ESCAPE] * at_another_wager + _keys(step, gestures)


def _keys(step: Step, gestures: Gestures) -> list[str]:
    act, spot = step.act, step.spot
    if act.verb is Verb.CALL_TOTAL:
        return [str(act.total), keys.ENTER]
    if act.verb is Verb.PICK:
        return [str(index) for index, laid in enumerate(gestures.layout.dealer, 1) if laid.card in act.cards]
    if act.verb in SETTLING:
        return _settling(step, gestures)
    key = keys.key_of(act)
    if act.verb is Verb.DEAL and spot.seat is None:
        return [key, keys.TO_DEALER if spot.area is Area.DEALER else keys.TO_DISCARDS]
    return [key, *_seat_key(spot, gestures)]


def lit_by(step: Step, gestures: Gestures) -> tuple[Spot, ...]:
    """Where the hand goes next: the shoe or the rack as well, until something is held."""
    if step.act.verb is Verb.PICK:
        cards = enumerate(laid.card for laid in gestures.layout.dealer)
        return tuple(step.spot._replace(card=index) for index, card in cards if card in step.act.cards)
    if step.act.verb is Verb.OFFER_BUST_BONUS:
        return tuple(wager_spot(seat.number, Wager.BUST_BONUS) for seat in gestures.layout.seats)
    return (step.spot,) if gestures.holding or step.act.verb is Verb.PAY else step.spots


def waiting_for(gestures: Gestures) -> tuple[str, str]:
    """What is in hand and what may be done with it, or nothing."""
    held = gestures.holding
    if gestures.reaching == 0:
        return "Which seat?", "Press its number. Esc cancels."
    if gestures.reaching:
        return f"Which wager at seat {gestures.reaching}?", "Press its letter, or another seat's number. Esc cancels."
    if gestures.typed:
        return f"Call {gestures.typed}", "Enter calls that total. Esc cancels."
    if gestures.picked:
        return f"{len(gestures.picked)} of {BEST} picked", "Pick a card again to put it back."
    if held is None:
        return "", ""
    if held.verb is Verb.DEAL:
        what = (
            "Seven cards" if gestures.layout.table.game.is_poker else "A card, sideways," if held.sideways else "A card"
        )
        where = "A seat's number, D for yourself, X to burn." if gestures.by_keys else "Click the place."
        return f"{what} in hand", f"{where} Esc puts it back."
    if held.verb is Verb.PAY:
        what = dollars(worth(held.chips)) if held.chips else "Chips"
        return f"{what} in hand", "Click more chips, or the wager to pay. Esc puts them back."
    if held.verb is Verb.LAMMER:
        return "A lammer in hand", "Click the wager, or press the seat's number. Esc puts it back."
    return f"{held.verb}: which seat?", "Press its number, or click it. Esc cancels."


def _seat_key(spot: Spot, gestures: Gestures) -> list[str]:
    return [] if spot.seat in (None, gestures.session.seat_in_play) else [str(spot.seat)]


def _settling(step: Step, gestures: Gestures) -> list[str]:
    act, spot = step.act, step.spot
    is_base = spot.wager in (Wager.MAIN, Wager.ANTE)
    letters = wagers_at(gestures.layout, spot.seat or 0, settled_too=True)
    letter = keys.REACH if is_base else next(key for key, each in letters.items() if each == spot)
    reach = [keys.REACH, *_seat_key(spot, gestures), letter]
    if gestures.wager == spot:
        reach = []
    if act.amount is None:
        return [keys.key_of(act)] if is_base and not _seat_key(spot, gestures) else [*reach, keys.key_of(act)]
    return [*(reach if act.verb is Verb.PAY else [keys.TAKE_PART]), plain(act.amount), keys.ENTER]
