"""Whether an act is aimed at a step, and whether it does that step rightly."""

from dealerpad.engine.cards import Cards
from dealerpad.engine.mistakes import due, is_right
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.poker import BEST, best_hand
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import HOMES, PLACELESS, SETTLING, Act, Verb
from dealerpad.training.dealing.calls import call_text
from dealerpad.training.dealing.parts import money_moved
from dealerpad.training.dealing.steps import Step

_ANYWHERE_AT_THE_SEAT = (Verb.CORRECT, Verb.REFUSE, Verb.EVEN_MONEY, Verb.LAMMER)
# A hand's cards and lammers stand for the wager that rides on them.
_STANDS_FOR = {Area.HAND: Wager.MAIN, Area.LAMMERS: Wager.MAIN, Area.PLAY: Wager.ANTE}


def is_aimed_at(act: Act, step: Step) -> bool:
    """The same kind of act in the same place, whatever its amount or call."""
    spot, verb = act.spot, act.verb
    if verb in SETTLING and (step.toke or (spot and spot.area is Area.TOKE)):
        return spot == step.spot
    if verb in SETTLING:
        return spot is not None and bool(step.lines) and spot.seat == step.spot.seat and _is_on_wager(spot, step)
    if verb is not step.act.verb:
        return False
    if verb in HOMES or verb in PLACELESS:
        return True
    if spot is None or spot.seat != step.spot.seat:
        return False
    if spot.seat is None or verb is Verb.TURN:
        return spot.area is step.spot.area
    return verb in _ANYWHERE_AT_THE_SEAT or spot.hand in (None, step.spot.hand)


def _is_on_wager(spot: Spot, step: Step) -> bool:
    if spot.area is Area.SEAT:
        return step.spot.wager in AWARDS
    wager = spot.wager or _STANDS_FOR.get(spot.area)
    return any(line.wager is wager and spot.hand in (None, line.hand) for line in step.lines)


def is_award_beside(act: Act, step: Step) -> bool:
    """Envy and the Super Bonus have no wager of their own, so they may be set down anywhere at the seat."""
    at_seat = act.verb is Verb.PAY and act.spot is not None and act.spot.seat == step.spot.seat
    return at_seat and step.spot.wager in AWARDS


def owed(step: Step) -> Money:
    return sum(map(due, step.lines), ZERO)


def moved(act: Act, step: Step) -> Money:
    """On a wager that nothing has moved on yet."""
    return money_moved(act, step.lines[0].wager, step.lines[0].stake)


def does_rightly(act: Act, step: Step, dealer: Cards) -> bool:
    """For an act that is aimed at this step."""
    expected = step.act
    if step.lines:
        given = moved(act, step)
        return is_right(step.lines[0], given) if len(step.lines) == 1 else given == owed(step)
    if step.toke:
        return is_right(step.toke, money_moved(act, step.toke.wager, step.toke.stake))
    if act.verb is Verb.CALL_TOTAL:
        return call_text(act) in step.calls
    if act.verb is Verb.CUT_OUT:
        return sorted(act.chips) == sorted(expected.chips)
    if act.verb is Verb.PLACE_CUT_CARD:
        return act.spot == expected.spot
    if act.verb is Verb.PICK:
        five = tuple(dict.fromkeys(act.cards))
        are_the_dealers = len(five) == BEST and set(five) <= set(dealer)
        return are_the_dealers and best_hand(five).strength == best_hand(expected.cards).strength
    if act.verb is Verb.DEAL:
        return act.sideways == expected.sideways
    calls = zip(_called(act), _called(expected), strict=True)
    return all(said == right for said, right in calls if right is not None)


def _called(act: Act) -> tuple[object, ...]:
    return act.category, act.qualifies, act.amount, act.piles_of
