"""What each key comes to. A key acts at the seat where the trainee's hands are, in every mode alike."""

from dealerpad.engine.poker import Category
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.layout.felt_print import side_spots
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.training.dealing.acts import SETTLING, Act, Verb
from dealerpad.training.pay_in_hand import BACKSPACE
from dealerpad.training.trainer import keys
from dealerpad.training.trainer.gestures import Gestures, base_wager

_HIGHEST_TOTAL = 31
_ALONG, _AMONG = {keys.LEFT: -1, keys.RIGHT: 1}, {keys.UP: -1, keys.DOWN: 1}
NO_SEAT = "Go to a seat first, with the left or right arrow."


def wagers_at(layout: Layout, number: int) -> dict[str, Spot]:
    """A seat's wagers by their letters. Envy and the Super Bonus are always there, so as to give nothing away."""
    seat = layout.seat(number)
    if seat is None:
        return {}
    letters = keys.SPLIT_HANDS if len(seat.hands) > 1 else keys.WAGER_KEYS[Wager.MAIN]
    hands = {} if layout.table.game.is_poker else dict(zip(letters, range(1, len(seat.hands) + 1), strict=False))
    wagers = [*seat.bets, *(wager for wager in side_spots(layout.table) if wager in AWARDS)]
    spots = {key: wager_spot(number, Wager.MAIN, hand) for key, hand in hands.items()}
    return spots | {keys.WAGER_KEYS[wager]: wager_spot(number, wager) for wager in wagers}


def seat_after(gestures: Gestures, seat: int | None, step: int) -> int:
    """From the dealer's own place, the right arrow goes to the first seat and the left arrow to the last."""
    seats = [each.number for each in gestures.layout.seats]
    if seat not in seats:
        return seats[0 if step > 0 else -1]
    return seats[(seats.index(seat) + step) % len(seats)]


def press(gestures: Gestures, key: str) -> Act | None:
    gestures.by_keys, gestures.remark = True, ""
    if key == keys.ESCAPE:
        gestures.put_back()
    elif key in _ALONG:
        gestures.let_go()
        gestures.at = seat_after(gestures, gestures.at, _ALONG[key])
    elif key in _AMONG or key == keys.REACH or gestures.is_reaching:
        _reach(gestures, key)
    elif gestures.chosen and gestures.pay.press(key):
        pass
    elif key == keys.ENTER and gestures.chosen:
        return gestures.settle(Verb.PAY, gestures.chosen)
    elif key.isdigit() or key in (keys.ENTER, BACKSPACE):
        return None if gestures.only_settles else _figure(gestures, key)
    else:
        return _command(gestures, key)
    return None


def _reach(gestures: Gestures, key: str) -> None:
    """Space and a letter, Space twice for the main wager, or the up and down arrows."""
    chosen, was_reaching = gestures.chosen, gestures.is_reaching
    gestures.let_go()
    seat = gestures.at = gestures.at or seat_after(gestures, None, -1)  # money is settled from the right
    wagers = wagers_at(gestures.layout, seat)
    spots = list(wagers.values())
    if key in _AMONG:
        gestures.chosen = spots[(spots.index(chosen) + _AMONG[key]) % len(spots)] if chosen in spots else spots[0]
    elif was_reaching:
        gestures.chosen = base_wager(gestures, seat) if key == keys.REACH else wagers.get(key)
    gestures.is_reaching = gestures.chosen is None


def _figure(gestures: Gestures, key: str) -> Act | None:
    """A digit is a seat while the first cards go out, then a card or a hand's name in poker, and else a total."""
    layout = gestures.layout
    if gestures.is_opening:
        return Act(Verb.DEAL, gestures.at_seat(Act(Verb.DEAL), int(key))) if _is_seated(layout, key) else None
    if layout.table.game.is_poker:
        return _poker_digit(gestures, int(key)) if key.isdigit() else None
    if key != keys.ENTER:
        gestures.typed = gestures.typed[:-1] if key == BACKSPACE else (gestures.typed + key)[:6]
        return None
    typed, gestures.typed = gestures.typed, ""
    if typed and not 2 <= int(typed) <= _HIGHEST_TOTAL:
        gestures.remark = f"No hand totals {typed}. To pay, press Space and choose the wager first."
        return None
    return Act(Verb.CALL_TOTAL, total=int(typed)) if typed else None


def _is_seated(layout: Layout, key: str) -> bool:
    return key.isdigit() and layout.seat(int(key)) is not None


def _poker_digit(gestures: Gestures, digit: int) -> Act | None:
    if gestures.is_picking:
        return gestures.pick(digit - 1)
    if digit and any(step.act.verb is Verb.NAME_HAND for step in gestures.session.acceptable()):
        return Act(Verb.NAME_HAND, category=Category(digit - 1))
    gestures.remark = "To pay, press Space and choose the wager first."
    return None


def _command(gestures: Gestures, key: str) -> Act | None:
    binding, seat = keys.bindings(gestures.layout.table).get(key), gestures.at
    if binding is None or (gestures.only_settles and binding.act.verb not in SETTLING):
        return None
    act = binding.act
    if act.verb is Verb.REFUSE and not gestures.layout.sensors_locked:
        act = Act(Verb.CORRECT)
    if act.verb is Verb.DEAL and (gestures.is_opening or seat is None):
        return act._replace(spot=Spot(Area.DEALER))
    if act.verb is Verb.DISCARD and gestures.is_opening:
        return Act(Verb.DEAL, Spot(Area.DISCARDS))
    if not act.verb.needs_spot or act.spot == Spot(Area.DEALER):
        return act
    if seat is None and len(gestures.layout.seats) > 1:
        gestures.remark = NO_SEAT
        return None
    seat = seat or seat_after(gestures, None, -1)
    if act.verb in SETTLING:
        wager = gestures.chosen or base_wager(gestures, seat)
        if not gestures.chosen and gestures.session.is_settled(wager):
            gestures.remark = "That wager is settled. For another at this seat, press Space and its letter first."
            return None
        return gestures.size_in(wager) if act.verb is Verb.PAY else gestures.settle(act.verb, wager)
    return gestures.choose(act) if gestures.chosen else act._replace(spot=gestures.at_seat(act, seat))
