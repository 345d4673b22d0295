"""How to do a step, by mouse and by key, and what a gesture half made is waiting for."""

from dealerpad.engine.chips import STACK_HEIGHT, cut, worth
from dealerpad.engine.money import Money, plain
from dealerpad.engine.poker import BEST
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.training.dealing.acts import SETTLING, Act, Verb
from dealerpad.training.dealing.heaps import PILES_OF, by_color, in_colors
from dealerpad.training.dealing.steps import Step
from dealerpad.training.movements import wager_at
from dealerpad.training.pay_in_hand import CHIP_KEYS
from dealerpad.training.trainer import keys
from dealerpad.training.trainer.buttons import button_words, call_words
from dealerpad.training.trainer.gestures import Gestures, base_wager
from dealerpad.training.trainer.keyboard import seat_after, wagers_at

_BY_MOUSE = {
    Verb.CORRECT: "Click Correct a wager, then the wager.",
    Verb.CLOSE_BETS: "Click the lock, left of the chip tray.",
    Verb.OFFER_INSURANCE: "Click Insurance open, under the felt.",
    Verb.EVEN_MONEY: "Click Even money? under the felt, then the seat.",
    Verb.CLOSE_INSURANCE: "Click Insurance closed, under the felt.",
    Verb.PEEK: "Click the peeker, right of the chip tray.",
    Verb.OFFER_BUST_BONUS: "Click a Bust Bonus spot, or its button under the felt.",
    Verb.LAMMER: "Drag a lammer from the rack to the wager.",
    Verb.SPLIT: "Drag the pair's top card to the side.",
    Verb.TUCK: "Drag the cards up to their wager.",
    Verb.TURN: "Click the lit cards.",
    Verb.PICK: "Click each of the five cards.",
    Verb.CALL_FLOOR: "Click the floor light, right of the chip tray.",
    Verb.TAKE: "Drag the wager toward you.",
    Verb.PUSH: "Drag the wager away from you, toward the player.",
    Verb.MOVE_LAMMERS: "Drag the lammers up to Silver Stack.",
    Verb.COLLECT_LAMMERS: "Drag the lammers toward you.",
    Verb.DISCARD: "Drag the cards to the discards.",
    Verb.SWEEP: "Click the discards, or drag your cards there.",
    Verb.ASK_SIGNAL: "Click Signal, please, under the felt.",
    Verb.ALERT: "Click Alert the floor, under the felt.",
    Verb.CLEAR_HANDS: "Click Clear hands, under the felt.",
    Verb.BRING_IN: "Click the player's money, or drag it in.",
    Verb.PASS: "Click the chips, or drag them to the player.",
    Verb.SIGN: "Click the slip.",
    Verb.OFFER_CUT: "Click the cut card, or drag it to a player.",
    Verb.CUT: "Click the cut card again.",
    Verb.PLACE_CUT_CARD: "Click the lit part of the decks.",
}


def is_sized(step: Step, gestures: Gestures) -> bool:
    """Whether the pay that is due is just the chips that lie there, matched."""
    act = gestures.session.next_act(step)
    wager = wager_at(gestures.layout, act.spot)
    sized = gestures.sizing(wager) if wager and act.verb is Verb.PAY else None
    return sized is not None and not step.by_floor and worth(sized.chips) == act.amount


def is_typed(step: Step, amount: Money) -> bool:
    """What the floor pays, odd cents, or more than a dealer would cut."""
    chips = cut(amount)
    return step.by_floor or bool(chips.coins) or chips.chip_count > STACK_HEIGHT


def by_mouse(step: Step, gestures: Gestures) -> str:
    act = gestures.session.next_act(step)
    if act.verb is Verb.DEAL:
        return _dealing(act, step.spot, gestures)
    if act.verb is Verb.REFUSE:
        return "Click Refuse." if gestures.speaker else "Click Refuse, then the seat."
    if act.total is not None:
        return f"Click {button_words(act)}, under the felt."
    if words := _with_money(act):
        return words
    if words := call_words(act):
        return f"Click {words}, under the felt."
    if act.amount is None:
        return _BY_MOUSE[act.verb]
    if is_sized(step, gestures):
        what = "lammer" if act.spot and act.spot.area is Area.LAMMERS else "wager"
        return f"Drag from the tray to the {what}, to set matching chips beside it (sizing in)."
    if is_typed(step, act.amount):
        return f"Click the lit spot, type {plain(act.amount)} and press Enter."
    return f"Click {cut(act.amount)} in the tray, then click the lit spot."


def _with_money(act: Act) -> str:
    """Between rounds, and for whatever is put away."""
    area = act.spot.area if act.spot else None
    if act.verb is Verb.CALL_AMOUNT and act.amount:
        return f"Type {plain(act.amount)} and press Enter."
    if act.verb is Verb.CUT_OUT:
        return f"Click {in_colors(act.chips)} in the tray, then the lit mat. One click can take 4, 5 or 20."
    if act.verb is Verb.PUT_AWAY:
        return "Drag them to the tray, or click Into the tray." if area is Area.TRAY else f"Click the {area}."
    if act.verb is Verb.DISCARD and area is Area.DEALER:
        return "Click the discards."
    return f"Click Prove in {PILES_OF[act.piles_of]}, under the felt." if act.piles_of else ""


def _dealing(act: Act, spot: Spot, gestures: Gestures) -> str:
    source = "deck" if gestures.layout.table.game.is_poker else "shoe"
    if spot.area is Area.DISCARDS:
        return f"Drag a card from the {source} to the discards."
    if gestures.is_opening:
        return f"Drag from the {source} along the seats, left to right, and on to your own place. Or click each place."
    if act.sideways:
        return "Right-click the hand, or press and hold it."
    return f"Click {'the hand' if spot.seat else 'your cards'}, or drag a card there from the {source}."


def by_keys(step: Step, gestures: Gestures) -> list[str]:
    """The keys to press. A number is typed digit by digit."""
    act = gestures.session.next_act(step)
    is_at_it = act.verb in SETTLING and gestures.chosen == step.spot and not gestures.pay
    is_busy = bool(gestures.chosen or gestures.pay or gestures.is_reaching or gestures.picked or gestures.typed)
    if is_at_it or (is_busy and not gestures.only_settles):
        return _settling(step, gestures, []) if is_at_it else [keys.ESCAPE, *_keys(step, gestures)]
    return _keys(step, gestures)


def _keys(step: Step, gestures: Gestures) -> list[str]:
    act, spot = gestures.session.next_act(step), step.spot
    if act.verb is Verb.CALL_AMOUNT and act.amount:
        return [plain(act.amount), keys.ENTER]
    if act.verb is Verb.CUT_OUT:
        letters = {chip: letter for letter, chip in CHIP_KEYS.items()}
        return [*(key for chips, _ in by_color(act.chips) for key in (str(len(chips)), letters[chips[0]])), keys.ENTER]
    if not act.verb.needs_spot and act.verb is not Verb.PICK:
        return [keys.key_of(act)]
    if act.verb is Verb.PICK:
        return [str(index) for index, laid in enumerate(gestures.layout.dealer, 1) if laid.card in act.cards]
    if act.verb is Verb.DEAL and gestures.is_opening:
        return [str(spot.seat) if spot.seat else keys.TO_DEALER if spot.area is Area.DEALER else keys.TO_DISCARDS]
    arrows = _arrows(gestures, spot.seat)
    if act.verb not in SETTLING:
        return [*arrows, keys.key_of(act)]
    is_base = spot == base_wager(gestures, spot.seat or 0)
    letter = next((key for key, each in wagers_at(gestures.layout, spot.seat or 0).items() if each == spot), "")
    needs_choosing = gestures.only_settles or not is_base or (act.amount is not None and not is_sized(step, gestures))
    return _settling(step, gestures, [*arrows, *[keys.REACH, keys.REACH if is_base else letter] * needs_choosing])


def _settling(step: Step, gestures: Gestures, reach: list[str]) -> list[str]:
    act = gestures.session.next_act(step)
    if act.amount is None or is_sized(step, gestures):
        return [*reach, keys.key_of(act)]
    return [*reach, plain(act.amount), keys.ENTER if act.verb is Verb.PAY else keys.key_of(act)]


def _arrows(gestures: Gestures, seat: int | None) -> list[str]:
    ways = []
    for key, step in ((keys.LEFT, -1), (keys.RIGHT, 1)) if seat else ():
        at, count = gestures.at, 0
        while at != seat:
            at, count = seat_after(gestures, at, step), count + 1
        ways.append([key] * count)
    return min(ways, key=len, default=[])


def lit_by(step: Step, gestures: Gestures) -> tuple[Spot, ...]:
    """Where the hand goes next: the shoe, the rack or the tray as well, until something is held."""
    act = gestures.session.next_act(step)
    if act.verb is Verb.PICK:
        cards = enumerate(laid.card for laid in gestures.layout.dealer)
        return tuple(step.spot._replace(card=index) for index, card in cards if card in act.cards)
    if act.verb is Verb.OFFER_BUST_BONUS:
        return tuple(wager_spot(seat.number, Wager.BUST_BONUS) for seat in gestures.layout.seats)
    place = act.spot or step.spot
    if act.verb is Verb.CUT_OUT:
        return Spot(Area.TRAY), place
    if act.verb is Verb.CLEAR_HANDS or (act.verb is Verb.ALERT and not place.seat):
        return ()
    if act.verb is Verb.DISCARD and place.area is Area.DEALER:
        return (Spot(Area.DISCARDS),)
    if act.verb is Verb.PAY:
        return (place,) if is_typed(step, act.amount or Money(0)) else (Spot(Area.TRAY), place)
    is_one_click = act.verb is Verb.DEAL and not gestures.is_opening
    return (place,) if gestures.holding or is_one_click or act.verb in SETTLING else step.spots


def waiting_for(gestures: Gestures) -> str:
    """What is in hand and what may be done with it, or nothing."""
    held = gestures.holding
    if gestures.is_reaching and gestures.at:
        wagers = wagers_at(gestures.layout, gestures.at).items()
        return "Which wager?  " + "   ".join(f"{key}: {wager_name(gestures.layout, spot)}" for key, spot in wagers)
    if gestures.typed:
        return f"{gestures.typed}… " + ("of which color?" if gestures.is_between_rounds else "Type the other digit.")
    if gestures.picked:
        return f"{len(gestures.picked)} of {BEST} picked. Pick a card again to put it back."
    if held is None:
        return ""
    if held.verb is Verb.DEAL:
        card = "A card, sideways," if held.sideways else "A card"
        return f"{'Seven cards' if gestures.layout.table.game.is_poker else card} in hand. Click the place."
    return "A lammer in hand. Click the wager." if held.verb is Verb.LAMMER else f"{held.verb}: click the seat."


def wager_name(layout: Layout, spot: Spot) -> str:
    seat = layout.seat(spot.seat or 0)
    if spot.area is Area.TOKE:
        return "your toke"
    if spot.wager is None or spot.wager is Wager.MAIN:
        return f"hand {spot.hand}" if seat and len(seat.hands) > 1 else "main wager"
    return spot.wager.label
