"""What a movement of the hand over the felt comes to. It reads only what lies there, never what would be right.

The trainer, the drills and the exams all take their gestures from here.
"""

from itertools import chain

from dealerpad.engine.chips import Stack
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.layout.layout import LaidBet, Layout
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.layout.touches import Carried, Touch
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.felt_changes import bet_at, hand_at
from dealerpad.training.pay_in_hand import PayInHand

# How far a thing must be moved, in seat widths, for that to be meant.
_TOWARD_THE_DEALER, _TOWARD_THE_PLAYER, _APART = 0.2, 0.12, 0.16
NOTHING_TO_SIZE = "There are no chips there to size into."
_POKER_CARDS = (Area.PLAY, Area.DONT_PLAY)


def wager_at(layout: Layout, spot: Spot | None) -> Spot | None:
    """The wager that lies there. Lammers stand for theirs, and envy and the Super Bonus need only a player."""
    seat = layout.seat(spot.seat or 0) if spot else None
    if spot is None or seat is None:
        return None
    if spot.area is Area.LAMMERS:
        return wager_spot(seat.number, Wager.MAIN, spot.hand)
    if spot.area is Area.TOKE:
        return spot.whole if bet_at(layout, spot).stacks else None
    is_there = spot.wager is Wager.MAIN or spot.wager in seat.bets or spot.wager in AWARDS
    return spot if spot.area is Area.WAGER and is_there else None


def _bet(layout: Layout, spot: Spot) -> LaidBet:
    if spot.area is Area.SILVER_STACK_LAMMERS:
        spot = wager_spot(spot.seat or 0, Wager.SILVER_STACK)
    return bet_at(layout, spot) if layout.seat(spot.seat or 0) else LaidBet()


def first_wager(layout: Layout, number: int | None) -> Stack:
    seat = layout.seat(number or 0)
    return next(iter(seat.hands[0].bet.stacks), ()) if seat and seat.hands else ()


def sized_into(layout: Layout, spot: Spot, original: Stack = ()) -> Act | None:
    """Chips to match those on a wager, or the original wager for each of a hand's lammers."""
    wager = wager_at(layout, spot)
    if wager is None:
        return None
    bet = _bet(layout, wager)
    is_for_lammers = bet.lammers and wager.wager is Wager.MAIN and (spot.area is Area.LAMMERS or not bet.stacks)
    if is_for_lammers:
        chips = (original or first_wager(layout, wager.seat)) * bet.lammers
        wager = Spot(Area.LAMMERS, wager.seat, hand=wager.hand)
    else:
        chips = tuple(chain.from_iterable(bet.stacks))
    return Act(Verb.PAY, wager, chips=tuple(sorted(chips, reverse=True))) if chips else None


def set_down(layout: Layout, spot: Spot | None, pay: PayInHand) -> Act | None:
    """A pay that has been built goes to the wager there."""
    wager = wager_at(layout, spot)
    return Act(Verb.PAY, wager, pay.amount, pay.chips) if wager and pay.amount is not None else None


def picked_up(layout: Layout, start: Touch) -> Carried | None:
    """What a drag that began there has in hand. From the tray it is the chips that the hand will size in with."""
    spot = start.spot
    if spot is None:
        return None
    if spot.area is Area.TRAY:
        return Carried(chips=(start.chip,) * 5) if start.chip else None
    if spot.area in (Area.SHOE, Area.LAMMER_RACK):
        return Carried(cards=1) if spot.area is Area.SHOE else Carried(lammers=1)
    if spot.area in (Area.HAND, Area.DEALER):
        cards = layout.dealer if spot.area is Area.DEALER else hand_at(layout, spot).cards
        return Carried(cards=min(len(cards), 2)) if cards else None
    bet = _bet(layout, spot)
    if spot.area in (Area.WAGER, Area.TOKE) and bet.stacks:
        return Carried(chips=tuple(chain.from_iterable(bet.stacks)))
    return Carried(lammers=bet.lammers) if bet.lammers and spot.area not in (Area.SEAT, *_POKER_CARDS) else None


def dragged(layout: Layout, start: Touch, end: Touch, pay: PayInHand, original: Stack = ()) -> Act | None:
    """For a drag of anything but a card from the shoe or a lammer from the rack, which only need a place."""
    spot = start.spot
    if spot and spot.area is Area.TRAY:
        aim = _aimed_at(end)
        return set_down(layout, aim, pay) if pay or aim is None else sized_into(layout, aim, original)
    is_to_discards = end.spot is not None and end.spot.area is Area.DISCARDS
    if spot is None or spot.area in (Area.DEALER, *_POKER_CARDS) or (layout.table.game.is_poker and not spot.wager):
        return into_discards(layout) if is_to_discards and layout.dealer else None
    if spot.area is Area.HAND:
        return _cards_moved(layout, spot, start, end)
    if spot.area is Area.TOKE and end.spot and end.spot.area is Area.TOKE_BOX:
        return Act(Verb.PUT_AWAY, end.spot)
    bet = _bet(layout, spot)
    is_lammer_alone = spot.wager is Wager.MAIN and bet.lammers and not (bet.stacks or bet.paid)
    if spot.area in (Area.LAMMERS, Area.SILVER_STACK_LAMMERS) or is_lammer_alone:
        lammers = Spot(Area.LAMMERS, spot.seat, hand=spot.hand) if is_lammer_alone else spot
        return _lammers_moved(layout, lammers, start, end) if bet.lammers else None
    wager = wager_at(layout, spot)
    if wager is None or wager.wager in AWARDS or not layout.sensors_locked:
        return None
    if end.y - start.y > _TOWARD_THE_DEALER:
        return Act(Verb.TAKE, wager)
    return Act(Verb.PUSH, wager) if start.y - end.y > _TOWARD_THE_PLAYER and wager.wager not in SENSORS else None


def into_discards(layout: Layout) -> Act:
    """A card that the floor has struck from the dealer's hand goes alone."""
    return Act(Verb.DISCARD, Spot(Area.DEALER)) if any(card.struck for card in layout.dealer) else Act(Verb.SWEEP)


def _aimed_at(end: Touch) -> Spot | None:
    """Chips that come down on a hand's cards are for its wager."""
    spot = end.spot
    if spot and spot.seat and spot.area is Area.HAND:
        return wager_spot(spot.seat, Wager.MAIN, spot.hand)
    return spot


def _cards_moved(layout: Layout, spot: Spot, start: Touch, end: Touch) -> Act | None:
    hand, cards = hand_spot(spot.seat or 0, spot.hand or 1), hand_at(layout, spot).cards
    across, down = abs(end.x - start.x), end.y - start.y
    if not cards:
        return None
    if end.seat is None:
        return Act(Verb.DISCARD, hand)
    if -down > max(across, _TOWARD_THE_PLAYER):
        return Act(Verb.TUCK, hand) if layout.table.game.is_ride_free else None
    return Act(Verb.SPLIT, hand) if across > max(down, _APART) and len(cards) == 2 else None


def _lammers_moved(layout: Layout, spot: Spot, start: Touch, end: Touch) -> Act | None:
    if end.y - start.y > _TOWARD_THE_DEALER:
        return Act(Verb.COLLECT_LAMMERS, spot)
    there = end.spot
    is_on_silver_stack = there and (there.area is Area.SILVER_STACK_LAMMERS or there.wager is Wager.SILVER_STACK)
    is_toward_it = end.seat == start.seat and (is_on_silver_stack or start.y - end.y > _TOWARD_THE_PLAYER)
    has_one = Wager.SILVER_STACK in layout.table.paytables
    return Act(Verb.MOVE_LAMMERS, spot) if is_toward_it and has_one and spot.area is Area.LAMMERS else None
