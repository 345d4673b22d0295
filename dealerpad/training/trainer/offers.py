"""What is offered at a spot: all that can be done to what lies there, whether or not it would be right."""

from typing import NamedTuple

from dealerpad.engine.poker import Category
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.layout.felt_print import side_spots
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.training.dealing.acts import CLEARING_LAMMERS, Act, Verb, verbs_for
from dealerpad.training.dealing.felt_changes import bet_at, hand_at
from dealerpad.training.trainer.keys import SPLIT_HANDS, TAKE_PART, WAGER_KEYS, key_of, takes_parts

# What can physically be done at a place, likeliest first. A wager and the dealer's cards depend on what lies there.
_AT_AREA = {
    Area.DISCARDS: (Verb.SWEEP,),
    Area.SENSOR_LOCK: (Verb.CLOSE_BETS,),
    Area.PEEKER: (Verb.PEEK,),
    Area.FLOOR: (Verb.CALL_FLOOR,),
    Area.INSURANCE_LINE: (Verb.OFFER_INSURANCE, Verb.CLOSE_INSURANCE),
    Area.SIGN: (Verb.OFFER_BUST_BONUS,),
    Area.SEAT: (Verb.REFUSE, Verb.EVEN_MONEY, Verb.CORRECT),
    Area.HAND: (Verb.CALL_TOTAL, Verb.SPLIT, Verb.DISCARD, Verb.TUCK, Verb.REFUSE),
    Area.LAMMERS: CLEARING_LAMMERS,
    Area.SILVER_STACK_LAMMERS: CLEARING_LAMMERS,
    Area.PLAY: (Verb.TURN, Verb.REFUSE),
    Area.DONT_PLAY: (Verb.TURN, Verb.REFUSE),
}
_CARRIED_TO = {Area.DISCARDS: Verb.DISCARD, Area.TRAY: Verb.TAKE, Area.LAMMER_RACK: Verb.COLLECT_LAMMERS}
TOTALS = range(4, 31)
HAND_NAMES = {category: category.name.replace("_", " ").capitalize() for category in Category}
HAND_NAMES |= {Category.TRIPS: "Three of a kind", Category.QUADS: "Four of a kind"}
VERDICTS = {True: "Qualifies", False: "Does not qualify"}


class Offer(NamedTuple):
    words: str
    key: str
    act: Act

    @classmethod
    def of(cls, act: Act, words: str = "") -> "Offer":
        return cls(words or str(act.verb), key_of(act), act)


def offers_at(layout: Layout, spot: Spot) -> list[Offer]:
    """None at most places that are empty."""
    seat = layout.seat(spot.seat or 0)
    if spot.wager is Wager.INSURANCE and not (seat and spot.wager in seat.bets):  # it looks like part of the line
        return offers_at(layout, Spot(Area.INSURANCE_LINE))
    if spot.seat and not seat:
        return []
    if spot.area is Area.WAGER:
        return _at_wager(layout, spot)
    if spot.area is Area.DEALER:
        return _at_dealer(layout, spot)
    offers: list[Offer] = []
    used = verbs_for(layout.table)
    for verb in _AT_AREA.get(spot.area, ()):
        if verb in used and _can(layout, verb, spot):
            offers += _totals(spot) if verb is Verb.CALL_TOTAL else [Offer.of(Act(verb, spot))]
    if spot.area is Area.LAMMERS and spot.seat and offers:  # on a free hand they are all the wager there is
        offers += _at_wager(layout, wager_spot(spot.seat, Wager.MAIN, spot.hand))
    return offers


def carried(layout: Layout, start: Spot, end: Spot) -> Act | None:
    """What a drag comes to: cards to the discards, a wager to the tray, lammers to Silver Stack or the rack."""
    to_silver_stack = end.area is Area.SILVER_STACK_LAMMERS or end.wager is Wager.SILVER_STACK
    verb = Verb.MOVE_LAMMERS if to_silver_stack and end.seat == start.seat else _CARRIED_TO.get(end.area)
    return next((offer.act for offer in offers_at(layout, start) if offer.act.verb is verb), None)


def is_betting_open(layout: Layout) -> bool:
    return not layout.sensors_locked


def may_take_part(table: Table, spot: Spot) -> bool:
    return spot.wager is Wager.MAIN and takes_parts(table)


def wagers_at(layout: Layout, number: int, *, settled_too: bool = False) -> dict[str, Spot]:
    """A seat's wagers by their letters. Envy and the Super Bonus are always there, so as to give nothing away."""
    seat = layout.seat(number)
    if seat is None:
        return {}
    wagers = [wager for wager, bet in seat.bets.items() if settled_too or not bet.tag]
    wagers += [wager for wager in side_spots(layout.table) if wager in AWARDS]
    keys = SPLIT_HANDS if len(seat.hands) > 1 else WAGER_KEYS[Wager.MAIN]
    hands = {} if layout.table.game.is_poker else dict(zip(keys, range(1, len(seat.hands) + 1), strict=False))
    spots = {key: wager_spot(number, Wager.MAIN, hand) for key, hand in hands.items()}
    return spots | {WAGER_KEYS[wager]: wager_spot(number, wager) for wager in wagers}


def wager_name(layout: Layout, spot: Spot) -> str:
    seat = layout.seat(spot.seat or 0)
    if spot.wager in (None, Wager.MAIN):
        return f"Seat {spot.seat}: " + (f"hand {spot.hand}" if seat and len(seat.hands) > 1 else "main wager")
    return f"Seat {spot.seat}: {spot.wager.label}"


def _totals(spot: Spot) -> list[Offer]:
    return [Offer(str(total), "", Act(Verb.CALL_TOTAL, spot, total=total)) for total in TOTALS]


def _at_wager(layout: Layout, spot: Spot) -> list[Offer]:
    seat = layout.seat(spot.seat or 0)
    if spot.wager in AWARDS:
        return [] if is_betting_open(layout) else [Offer.of(Act(Verb.PAY, spot))]
    if seat is None or not (spot.wager is Wager.MAIN or spot.wager in seat.bets):
        is_offered = spot.wager is Wager.BUST_BONUS and not is_betting_open(layout)
        return [Offer.of(Act(Verb.OFFER_BUST_BONUS))] if is_offered else []
    if is_betting_open(layout):
        return [Offer.of(Act(Verb.CORRECT, spot))]
    take, push, pay = (Offer.of(Act(verb, spot)) for verb in (Verb.TAKE, Verb.PUSH, Verb.PAY))
    part = [Offer("Take part", TAKE_PART, take.act)] if may_take_part(layout.table, spot) else []
    return [take, *part, push, pay]


def _at_dealer(layout: Layout, spot: Spot) -> list[Offer]:
    if not layout.dealer:
        return []
    if not all(card.face_up for card in layout.dealer):
        return [Offer.of(Act(Verb.TURN, spot))]
    if not layout.table.game.is_poker:
        return _totals(spot)
    names = [Offer.of(Act(Verb.NAME_HAND, category=category), name) for category, name in HAND_NAMES.items()]
    return names + [Offer.of(Act(Verb.QUALIFY, qualifies=said), words) for said, words in VERDICTS.items()]


def _can(layout: Layout, verb: Verb, spot: Spot) -> bool:
    seat = layout.seat(spot.seat or 0)
    if seat is None:
        return True
    if spot.area is Area.SEAT:
        return (verb is Verb.CORRECT) == is_betting_open(layout)
    if verb in CLEARING_LAMMERS:
        is_stacked = spot.area is Area.SILVER_STACK_LAMMERS
        lammers = bet_at(layout, wager_spot(seat.number, Wager.SILVER_STACK) if is_stacked else spot).lammers
        return bool(lammers) and not (is_stacked and verb is Verb.MOVE_LAMMERS)
    if spot.area is Area.HAND:
        cards = hand_at(layout, spot).cards
        return bool(cards) and not layout.table.game.is_poker and (verb is not Verb.SPLIT or len(cards) == 2)
    if verb is Verb.REFUSE:  # a setting can be refused until the dealer's cards are shown
        return bool(seat.play or seat.dont_play) and not any(card.face_up for card in layout.dealer)
    return not all(card.face_up for card in (seat.play if spot.area is Area.PLAY else seat.dont_play))
