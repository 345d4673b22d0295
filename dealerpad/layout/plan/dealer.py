"""The dealer's side of the table: the cards, the equipment, the sign and the paytables."""

from functools import lru_cache
from math import ceil
from typing import NamedTuple

from dealerpad.layout.felt_print import Page, PaytablePrint, SignPrint, paginate, sign_lines
from dealerpad.layout.layout import LaidCard, Layout
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.bets import worded
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.drawings import Art
from dealerpad.layout.plan.fans import PUSH, lay_fan, lay_plaque
from dealerpad.layout.plan.frame import Frame
from dealerpad.layout.plan.pieces import Group, Layer, Measure, Piece
from dealerpad.layout.plan.proportions import CARD_SHAPE, FULL
from dealerpad.layout.spots import Area, Spot

_BESIDE_CARDS = 72  # units for the shoe, and for the discards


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
    upper = frame.centered(frame.middle, 64, 84)
    width = (_BESIDE_CARDS - 8) * unit
    shoe = (drawings.DECK if kit.poker else drawings.SHOE)(kit.shoe)
    _put(group, Area.SHOE, upper.cut_left(width)[0], shoe)
    _put(group, Area.DISCARDS, upper.cut_left(upper.width - width)[1], drawings.DISCARDS(kit.discards))
    tray = frame.centered(frame.middle - 232 * unit, 3, 50)
    _put(group, Area.TRAY, tray, drawings.TRAY())

    def beside(left: float, width: float) -> Box:
        return Box(left, tray.y + 2 * unit, width * unit, 42 * unit)

    _put(group, Area.SENSOR_LOCK, beside(upper.x, 50), drawings.SENSOR_LOCK(kit.locked, kit.sensors))
    if kit.lammers:
        _put(group, Area.LAMMER_RACK, beside(tray.x - 61 * unit, 55), drawings.LAMMER_RACK())
    if not kit.poker:
        _put(group, Area.PEEKER, beside(tray.right + 6 * unit, 55), drawings.PEEKER())
        reach, top = 130 * unit, frame.band_y(frame.width / 2 + 165 * unit)
        group.places[Spot(Area.INSURANCE_LINE)] = Box(frame.width / 2 - reach, top, 2 * reach, frame.band - 3 * unit)
    _put(group, Area.FLOOR, beside(upper.right - 50 * unit, 50), drawings.FLOOR_LIGHT(kit.floor_called))
    return group


@lru_cache(maxsize=8)
def dealer_group(frame: Frame, cards: tuple[LaidCard, ...], call: str, poker: bool, measure: Measure) -> Group:
    group, spot, unit = Group(), Spot(Area.DEALER), frame.unit
    group.places[spot] = place = frame.centered(frame.middle - 2 * _BESIDE_CARDS * unit, 55, 98)
    # The call lies on the cards' foot, clear of their indexes, so that they can be as large as the players'.
    room, foot = place.cut_bottom(4 * unit)[0], place.cut_bottom(17 * unit)[1]
    pushed = poker or any(card.picked for card in cards)
    largest = room.height / (CARD_SHAPE + PUSH * pushed)
    if call and len(cards) < 2:
        _lay_called_hand(group, spot, cards, call, room.cut_top(largest * PUSH * pushed)[1], measure)
        return group
    if cards:
        lay_fan(group, spot, cards, room, largest, largest * PUSH * pushed, apart=not poker)
    else:
        box = room.at_most(largest * (4.7 if poker else 2.1), largest * CARD_SHAPE, 1)
        group.pieces.append(Piece((spot, "box"), box, drawings.BOX("DEALER", 12 * unit)))
    if call:
        box = worded(foot.cut_top(1.5 * unit)[1], call, foot.middle[0], measure)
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
        lay_fan(group, spot, up, beside.cut_left(card)[0], card, 0, apart=True)
    lay_plaque(group, spot, call, room, card, measure)


@lru_cache(maxsize=8)
def sign_group(frame: Frame, sign: SignPrint) -> Group:
    group, wing, unit = Group(), frame.wing(right=False), frame.unit
    room = wing.cut_left(min(wing.width, (330 if sign.meters else 230) * unit))[0]
    _put(group, Area.SIGN, room.at_most(room.width, sign_lines(sign) * 16 * unit, 1), drawings.SIGN(sign))
    return group


def _paytable_line(frame: Frame) -> float:
    """Type grows more slowly than the table, so that a large window holds more paytables."""
    return min(11 * max(1.0, frame.unit**0.5), 13 * frame.unit)


def paytable_pages(frame: Frame, paytables: tuple[PaytablePrint, ...]) -> tuple[Page, ...]:
    wing, line = frame.wing(right=True), _paytable_line(frame)
    return paginate(paytables, max(1, int(wing.width / (line * 15))), int(wing.height / line) - 1)


@lru_cache(maxsize=8)
def paytables_group(frame: Frame, page: Page | None) -> Group:
    group = Group()
    if page:
        _put(group, Area.PAYTABLES, frame.wing(right=True), drawings.PAYTABLES(page, _paytable_line(frame)))
    return group
