"""What the dealer has out between rounds: money coming in and going out, the tray's count, a slip, the decks."""

from functools import lru_cache

from dealerpad.layout.layout import CutCard, Heap, LaidBet, Layout, TraySlip
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.frame import Frame
from dealerpad.layout.plan.heaps import lay_heap
from dealerpad.layout.plan.pieces import Group, Layer, Piece, Travel
from dealerpad.layout.plan.proportions import CARD_SHAPE, QUARTERS
from dealerpad.layout.plan.seat_print import SeatPrint
from dealerpad.layout.spots import Area, Spot

_CHIP, _SMALL_CHIP, _TITLE = 50, 27, 15  # in units


def groups_between(layout: Layout, frame: Frame, seats: tuple[SeatPrint, ...]) -> list[Group]:
    """From the cloth up. Each mat is cloth of the game's color, so that no print shows through what is counted."""
    game, groups = layout.table.game.key, []
    if layout.cut_card:
        groups.append(_by_the_shoe(frame) if layout.cut_card is CutCard.OUT else _decks(frame, game, layout.cut_card))
    if layout.tray_count:
        has_wagers = any(seat.bets or any(hand.bet != LaidBet() for hand in seat.hands) for seat in layout.seats)
        groups.append(_count(frame, game, layout.tray_count, _count_room(frame, seats, has_wagers=has_wagers)))
    elif layout.is_exchanging:
        groups += [_mat(frame, game, Area.INCOMING, layout.incoming), _mat(frame, game, Area.OUTGOING, layout.outgoing)]
    if layout.slip:
        groups.append(_slip(frame, layout.slip))
    return groups


def _below_seats(frame: Frame, left: float, right: float, foot: float) -> Box:
    """Clear of every seat's room, where a player's own money may lie."""
    bodies = [frame.seat_room(number).body for number in range(1, frame.seats + 1)]
    top = max((body.bottom for body in bodies if body.x < right and left < body.right), default=bodies[0].bottom)
    top = max(top + 2 * frame.unit, foot - 210 * frame.unit)
    return Box(left, top, right - left, foot - top)


def _in_front(frame: Frame, left: float, right: float) -> Box:
    return _below_seats(frame, left, right, frame.tray_row.y - 3 * frame.unit)


def _on_mat(frame: Frame, game: str, spot: Spot, title: str, mat: Box) -> tuple[Group, Box]:
    """A group with its mat laid, and the room on that."""
    group = Group([Piece((spot, "mat"), mat, drawings.CLOTH_MAT(game, title, _TITLE * frame.unit), Layer.MATS)])
    group.places[spot] = mat
    return group, mat.inset(5 * frame.unit).cut_top((_TITLE - 2) * frame.unit)[1]


@lru_cache(maxsize=8)
def _mat(frame: Frame, game: str, area: Area, heap: Heap) -> Group:
    """Between the shoe and the discards. It spreads over one of them only for chips that would be too small."""
    unit, spot, middle = frame.unit, Spot(area), frame.width / 2

    def out_to(outer: float) -> tuple[Group, float]:
        mat = _in_front(frame, outer, middle)
        mat = mat if area is Area.INCOMING else mat._replace(x=frame.width - mat.right)
        group, room = _on_mat(frame, game, spot, "IN" if area is Area.INCOMING else "OUT", mat)
        return group, lay_heap(group, spot, heap, room, _CHIP * unit)

    narrow, chip = out_to(frame.cards_place.x - 4 * unit)
    if chip >= _SMALL_CHIP * unit:
        return narrow
    wide, larger = out_to(frame.cards_row.x - 3 * unit)
    return wide if larger > chip else narrow


def _slip_box(frame: Frame) -> Box:
    left, right = frame.wing(right=True)
    room = _below_seats(frame, left, min(right, left + 172 * frame.unit), frame.foot)
    return room.at_most(room.width, 180 * frame.unit, 1)


def _count_room(frame: Frame, seats: tuple[SeatPrint, ...], *, has_wagers: bool) -> Box:
    """Across the seats' own print, but short of any wagers that are down."""
    unit = frame.unit
    foot = min(frame.cards_row.y, _slip_box(frame).y) - 4 * unit
    if has_wagers:
        left, top = seats[1].room.body.x, seats[1].cards.y + unit
    else:
        left = seats[0].room.body.x + 4 * unit
        top = max(frame.rail_y(left) + 4 * unit, foot - 300 * unit)
    return Box(left, top, frame.width - 2 * left, foot - top)


@lru_cache(maxsize=4)
def _count(frame: Frame, game: str, heap: Heap, mat: Box) -> Group:
    spot = Spot(Area.COUNT)
    group, room = _on_mat(frame, game, spot, "THE TRAY", mat)
    lay_heap(group, spot, heap, room, _CHIP * frame.unit)
    return group


@lru_cache(maxsize=4)
def _slip(frame: Frame, slip: TraySlip) -> Group:
    spot, box = Spot(Area.SLIP), _slip_box(frame)
    group = Group([Piece((spot, "slip"), box, drawings.SLIP(slip), Layer.CARDS, Travel(spot, Spot(Area.DROP_BOX)))])
    group.places[spot] = box
    return group


def _lay_cut_card(group: Group, box: Box, *, is_in: bool = False) -> None:
    spot, shoe = Spot(Area.CUT_CARD), Spot(Area.SHOE)
    group.pieces.append(Piece((spot, "card"), box, drawings.CUT_CARD(is_in), Layer.CHIPS, Travel(shoe, shoe)))
    group.places[spot] = box


@lru_cache(maxsize=2)
def _by_the_shoe(frame: Frame) -> Group:
    """Just beyond it. On a shallow table it lies partly on the shoe, to keep clear of any insurance."""
    group, row, height = Group(), frame.cards_row, 34 * frame.unit
    card = Box(row.x + 2 * frame.unit, row.bottom - 80 * frame.unit - height, height * CARD_SHAPE, height)
    bead = frame.seat_room(frame.seat_at(card.right)).bead
    _lay_cut_card(group, card._replace(y=max(card.y, bead.bottom)))
    return group


@lru_cache(maxsize=4)
def _decks(frame: Frame, game: str, cut_card: CutCard) -> Group:
    """Their front is toward the shoe."""
    unit, spot, place = frame.unit, Spot(Area.DECKS), frame.cards_place
    group, room = _on_mat(frame, game, spot, "", _in_front(frame, place.x - 4 * unit, place.right + 4 * unit))
    room = group.places[spot].inset(8 * unit)
    rest, beside = room.at_most(room.width, 130 * unit).cut_left(room.width - 62 * unit)
    above, rest = rest.cut_top(rest.height * 0.27)
    decks, names = rest.cut_bottom(18 * unit)
    group.pieces.append(Piece((spot, "decks"), decks, drawings.DECKS(cut_card is CutCard.CUT), Layer.CARDS))
    for name, x in (("FRONT", names.x), ("BACK", names.right - 50 * unit)):
        box = Box(x, names.y + 4 * unit, 50 * unit, 15 * unit)
        group.pieces.append(Piece((spot, name), box, drawings.PRINT(name), Layer.WORDS))
    for index, quarter in enumerate(decks.columns(QUARTERS)):
        group.places[spot._replace(card=index)] = quarter
    if cut_card is CutCard.IN_DECKS:
        _lay_cut_card(group, above.at_most(50 * unit, above.height), is_in=True)
    else:
        _lay_cut_card(
            group, Box(beside.right - 52 * unit, decks.y, 52 * unit, min(decks.height, 52 * unit * CARD_SHAPE))
        )
    return group
