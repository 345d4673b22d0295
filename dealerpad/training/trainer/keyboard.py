"""What each key comes to. A key acts at the seat where the trainee's hands are, in every mode alike."""

from dealerpad.engine.poker import Category
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.layout.felt_print import side_spots
from dealerpad.layout.layout import Layout
from dealerpad.layout.plan.proportions import QUARTERS
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, SETTLING, Act, Verb, Word
from dealerpad.training.dealing.felt_changes import bet_at
from dealerpad.training.movements import into_discards
from dealerpad.training.pay_in_hand import BACKSPACE, CHIP_KEYS
from dealerpad.training.trainer import between_rounds, keys
from dealerpad.training.trainer.gestures import Gestures, base_wager

_HIGHEST_TOTAL = 31
_ALONG, _AMONG = {keys.LEFT: -1, keys.RIGHT: 1}, {keys.UP: -1, keys.DOWN: 1}
_TIDYING = (Verb.DISCARD, Verb.SWEEP, Verb.CALL_FLOOR, Verb.PEEK, *CLEARING_LAMMERS)
_CHOOSE_A_WAGER = "To pay, press Space and choose the wager first."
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
    toke = Spot(Area.TOKE, number, layout.table.game.base_wager)
    spots |= {keys.TOKE: toke} if bet_at(layout, toke).stacks else {}
    return spots | {keys.WAGER_KEYS[wager]: wager_spot(number, wager) for wager in wagers}


def seat_after(gestures: Gestures, seat: int | None, step: int) -> int:
    """From the dealer's own place, the right arrow goes to the first seat and the left arrow to the last."""
    seats = [each.number for each in gestures.layout.seats]
    if seat not in seats:
        return seats[0 if step > 0 else -1]
    return seats[(seats.index(seat) + step) % len(seats)]


def press(gestures: Gestures, key: str) -> Act | None:
    gestures.by_keys, gestures.remark = True, gestures.remark * (key == keys.ENTER)
    if key == keys.ESCAPE:
        gestures.put_back()
    elif gestures.is_between_rounds:
        return _between_rounds(gestures, key)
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
    elif key.startswith(keys.SOFT):
        has_hands = not (gestures.only_settles or gestures.is_opening or gestures.layout.table.game.is_poker)
        return Act(Verb.CALL_TOTAL, total=10 + (int(key[-1]) or 10), soft=True) if has_hands else None
    else:
        return _command(gestures, key)
    return None


def _between_rounds(gestures: Gestures, key: str) -> Act | None:
    layout, pay = gestures.layout, gestures.pay
    if between_rounds.is_shuffling(layout):
        if key.isdigit() and 1 <= int(key) <= QUARTERS:
            return Act(Verb.PLACE_CUT_CARD, Spot(Area.DECKS, card=int(key) - 1))
        return between_rounds.with_cut_card(layout) if key == between_rounds.CUT_KEY else None
    if key in CHIP_KEYS:
        gestures.take_chips(CHIP_KEYS[key])
    elif key.isdigit() and pay.chips:
        gestures.typed = (gestures.typed + key)[-2:]
    elif key == keys.ENTER:
        return gestures.choose(Act(Verb.CUT_OUT if pay.chips else Verb.CALL_AMOUNT))
    elif not pay.press(key):
        offered = {each: act for _, each, act in between_rounds.OFFERS}
        others = {keys.key_of(Act(verb)): Act(verb) for verb in (Verb.CALL_FLOOR, Verb.CLOSE_BETS)}
        return (offered | others).get(key)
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
    if key.isdigit():
        return _total(gestures, key)
    gestures.typed *= key == keys.ENTER
    return None


def _total(gestures: Gestures, key: str) -> Act | None:
    """Nobody takes a 7 for a 17, so the last digit is enough. A first digit waits for the second."""
    if all(step.act.verb in (*SETTLING, *_TIDYING) for step in gestures.session.acceptable()):
        gestures.remark = _CHOOSE_A_WAGER  # the figures are an amount, and must not be marked as a call
        return None
    calls, typed, gestures.typed = gestures.session.calls_in_play(), gestures.typed + key, ""
    total = int(typed)
    if len(typed) == 1:
        may_start_one = key in "12" or bool(calls and str(calls[0].total).startswith(key) and key == "3")
        fitting = (call.total for call in (calls[:1] if may_start_one else calls) if str(call.total).endswith(key))
        total = next(fitting, None) or (0 if may_start_one else 10 + (total or 10))
        gestures.typed = "" if total else key
    if total > _HIGHEST_TOTAL:
        gestures.remark = f"No hand totals {typed}. {_CHOOSE_A_WAGER}"
    is_push = any(call.word is Word.PUSH_22 and call.total == total for call in calls)
    act = Act(Verb.CALL_TOTAL, total=total, word=Word.PUSH_22 if is_push else None)
    return act if 0 < total <= _HIGHEST_TOTAL else None


def _is_seated(layout: Layout, key: str) -> bool:
    return key.isdigit() and layout.seat(int(key)) is not None


def _poker_digit(gestures: Gestures, digit: int) -> Act | None:
    if gestures.is_picking:
        return gestures.pick(digit - 1)
    if digit and any(step.act.verb is Verb.NAME_HAND for step in gestures.session.acceptable()):
        return Act(Verb.NAME_HAND, category=Category(digit - 1))
    gestures.remark = _CHOOSE_A_WAGER
    return None


def _command(gestures: Gestures, key: str) -> Act | None:
    binding, seat = keys.bindings(gestures.layout.table).get(key), gestures.at
    if binding is None or (gestures.only_settles and binding.act.verb not in SETTLING):
        return None
    act = binding.act
    if act.verb is Verb.REFUSE and not gestures.layout.sensors_locked and not gestures.speaker:
        act = Act(Verb.CORRECT)
    if act.verb is Verb.DEAL and (gestures.is_opening or seat is None):
        return act._replace(spot=Spot(Area.DEALER))
    if act.verb is Verb.DISCARD and gestures.is_opening:
        return Act(Verb.DEAL, Spot(Area.DISCARDS))
    if act.verb is Verb.DISCARD and into_discards(gestures.layout).verb is Verb.DISCARD:
        return into_discards(gestures.layout)
    if not act.verb.needs_spot or act.spot in (Spot(Area.DEALER), Spot(Area.TOKE_BOX)):
        return act
    if seat is None and len(gestures.layout.seats) > 1:
        gestures.remark = NO_SEAT
        return None
    if act.verb is Verb.DISCARD and seat == gestures.speaker:  # the next player spoke up, and drew the keys there
        seat = gestures.worked_at or seat
    seat = seat or seat_after(gestures, None, -1)
    if act.verb in SETTLING:
        wager = gestures.chosen or base_wager(gestures, seat)
        if not gestures.chosen and gestures.session.is_settled(wager):
            gestures.remark = "That wager is settled. For another at this seat, press Space and its letter first."
            return None
        return gestures.size_in(wager) if act.verb is Verb.PAY else gestures.settle(act.verb, wager)
    return gestures.choose(act) if gestures.chosen else act._replace(spot=gestures.at_seat(act, seat))
