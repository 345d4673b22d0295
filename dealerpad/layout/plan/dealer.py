"""The dealer's side of the table: the cards, the equipment and the sign."""

from functools import lru_cache
from math import ceil
from typing import NamedTuple

from dealerpad.layout.felt_print import SignPrint, sign_lines
from dealerpad.layout.layout import LaidCard, Layout
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.bets import worded
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.drawings import Art
from dealerpad.layout.plan.fans import PUSH, Spread, lay_fan, lay_plaque
from dealerpad.layout.plan.frame import SHOE_WIDTH, Frame
from dealerpad.layout.plan.pieces import Group, Layer, Measure, Piece
from dealerpad.layout.plan.proportions import CARD_SHAPE, FULL
from dealerpad.layout.spots import Area, Spot


class Equipment(NamedTuple):
    poker: bool
    lammers: bool
    sensors: bool
    locked: bool
    floor_called: bool
    shoe: int  # of FULL
    discards: int

    @classmethod
    def of(cls, layout: Layout) -> "Equipment":
        table, game = layout.table, layout.table.game
        cards = max(1, table.decks * len(game.deck))
        left = cards if layout.shoe_left is None else layout.shoe_left
        shoe, discards = (min(max(ceil(count / cards * FULL), 0), FULL) for count in (left, layout.discards))
        return cls(
            game.is_poker,
            game.is_ride_free,
            bool(table.jackpots),
            layout.sensors_locked,
            layout.floor_called,
            shoe,
            discards,
        )


def _put(group: Group, area: Area, box: Box, drawing: Art) -> None:
    group.pieces.append(Piece(area, box, drawing))
    group.places[Spot(area)] = box


@lru_cache(maxsize=8)
def equipment_group(frame: Frame, kit: Equipment) -> Group:
    group, unit = Group(), frame.unit
    upper, lower = frame.cards_row, frame.tray_row
    upper = upper.at_most(upper.width, 78 * unit, 1)
    width = SHOE_WIDTH * unit
    shoe = (drawings.DECK if kit.poker else drawings.SHOE)(kit.shoe)
    _put(group, Area.SHOE, upper.cut_left(width)[0], shoe)
    _put(group, Area.DISCARDS, upper.cut_left(upper.width - width)[1], drawings.DISCARDS(kit.discards))
    tray = lower.at_most(336 * unit, lower.height)
    _put(group, Area.TRAY, tray, drawings.TRAY())

    def beside(step: int) -> Box:
        """So many cases out from the tray, to its left if negative."""
        left = tray.right + (42.5 * step - 40) * unit if step > 0 else tray.x + 42.5 * step * unit
        return Box(left, tray.y + 2 * unit, 40 * unit, 46 * unit)

    _put(group, Area.TOKE_BOX, beside(-3), drawings.TOKE_BOX())
    _put(group, Area.SENSOR_LOCK, beside(-2), drawings.SENSOR_LOCK(kit.locked, kit.sensors))
    if kit.lammers:
        _put(group, Area.LAMMER_RACK, beside(-1), drawings.LAMMER_RACK())
    if not kit.poker:
        _put(group, Area.PEEKER, beside(1), drawings.PEEKER())
        group.places[Spot(Area.INSURANCE_LINE)] = _stretch_of_band(frame)
    _put(group, Area.DROP_BOX, beside(2), drawings.DROP_BOX())
    _put(group, Area.FLOOR, beside(3), drawings.FLOOR_LIGHT(kit.floor_called))
    return group


def _stretch_of_band(frame: Frame) -> Box:
    """Between two seats' spots. The rest of the band answers to a touch as well."""
    seat = (frame.seats + 1) // 2 + 1
    x, width = frame.seat_x(seat - 0.5), max(frame.pitch * 0.1, frame.pitch - frame.bead * 4.5)
    top = max(frame.band_y(x), frame.seat_room(seat).body.bottom)
    return Box(x - width / 2, top, width, max(frame.unit, frame.band_y(x) + frame.band - top))


@lru_cache(maxsize=8)
def dealer_group(frame: Frame, cards: tuple[LaidCard, ...], call: str, poker: bool, measure: Measure) -> Group:
    group, spot = Group(), Spot(Area.DEALER)
    group.places[spot] = place = frame.cards_place
    # The call lies on the cards' foot, clear of their indexes, so that they can be as large as the players'.
    room, foot = place.inset(place.height * 0.025), place.cut_bottom(place.height * 0.19)[1]
    pushed = poker or any(card.picked for card in cards)
    largest = room.height / (CARD_SHAPE + PUSH * pushed)
    if call and len(cards) < 2:
        _lay_called_hand(group, spot, cards, call, room.cut_top(largest * PUSH * pushed)[1], measure)
        return group
    if cards:
        spread = Spread.ROW if poker else Spread.APART
        if len(cards) == 1 and not poker:  # the up-card leaves room for the hole card
            room = room.at_most(int(largest) * 2.06, room.height).cut_left(largest)[0]
        lay_fan(group, spot, cards, room, largest, largest * PUSH * pushed, spread)
    if call:
        box = worded(foot, call, foot.middle[0], measure)
        group.pieces.append(Piece((spot, "call"), box, drawings.FIGURE(call), Layer.WORDS))
    return group


def _lay_called_hand(
    group: Group, spot: Spot, up: tuple[LaidCard, ...], call: str, room: Box, measure: Measure
) -> None:
    """The plaque stands for the cards that were not named, beside the up-card if that was."""
    card = room.height / CARD_SHAPE
    if up:
        needs = min(max(card * 1.7, (measure(call) + 1.3) * room.height * 0.36), card * 4.2)
        beside, room = room.at_most(card * 1.15 + needs, room.height).cut_left(card * 1.15)
        lay_fan(group, spot, up, beside.cut_left(card)[0], card, 0, Spread.APART)
    lay_plaque(group, spot, call, room, card, measure)


def sign_box(frame: Frame, sign: SignPrint) -> Box:
    """In the dealer's left corner. Its size comes from what it lists, and never from what a meter reads."""
    left, right = frame.wing(right=False)
    width = min(right - left, (215 if sign.meters or sign.placard else 170) * max(frame.unit, 0.9))
    height = min(frame.foot - frame.clear_below(left, left + width), sign_lines(sign) * width * 0.078)
    return Box(left, frame.foot - height, min(width, height / sign_lines(sign) * 21), height)


@lru_cache(maxsize=8)
def sign_group(frame: Frame, sign: SignPrint) -> Group:
    group = Group()
    _put(group, Area.SIGN, sign_box(frame, sign), drawings.SIGN(sign))
    return group
