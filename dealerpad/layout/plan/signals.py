"""Where a player's signal is drawn: as near to its wager as it can be, on whatever cloth is bare."""

from collections.abc import Iterator, Sequence

from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import LaidSeat, Signal
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.pieces import Group, Layer, Piece
from dealerpad.layout.plan.proportions import SIGNAL_SHAPE
from dealerpad.layout.plan.seat_print import SeatPrint
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot

# Each is worth so much distance, at the seat's scale: a smaller signal, and one that lies over a side wager.
_WIDTHS = {76: 0, 68: 9, 60: 24, 52: 60, 42: 150}
_OVER_SIDE_WAGER = 110


def lay_signal(group: Group, printed: SeatPrint, seat: LaidSeat, signal: Signal) -> None:
    """After all else at the seat. It has no place, so a touch goes through it."""
    spot, scale, is_split = Spot(Area.SEAT, seat.number), printed.scale, len(seat.hands) > 1
    number = min(max(seat.signal_hand, 1), max(len(seat.hands), 1))
    own = wager_spot(seat.number, Wager.ANTE if printed.offer.poker else Wager.MAIN, number)
    lying = [(piece.key[0], piece) for piece in group.pieces if isinstance(piece.key, tuple)]
    chips = [piece.box for at, piece in lying if at == own and piece.layer == Layer.CHIPS]
    wager = around(*chips) if chips else group.places[own].at_most(printed.ring.width, printed.ring.height)
    sides = [piece.box for at, piece in lying if at.wager in printed.cells and at.wager not in (own.wager, Wager.ODDS)]
    kept_clear = [wager, *(piece.box for _, piece in lying if piece.box not in sides)]
    x = group.places[hand_spot(seat.number, number)].middle[0] if is_split else wager.middle[0]
    box = _bare_cloth(printed, x, kept_clear, sides, 1.6 if is_split else 0.6)
    on_right = box.middle[0] > wager.middle[0]
    group.pieces.append(Piece((spot, "signal"), box, drawings.SIGNAL(signal, on_right), Layer.SIGNALS))
    if signal is Signal.LINE:
        line = wager.cut_top(wager.height * 0.4)[0].inset(-10 * scale)
        group.pieces.append(Piece((spot, "line"), line, drawings.LINE_BEHIND(on_right), Layer.MATS))
    cards = [piece.box for at, piece in lying if at == hand_spot(seat.number, number) and piece.layer < Layer.CHIPS]
    if is_split and cards:  # the signal is wider than a split hand, so it cannot show which by where it lies
        group.pieces.append(Piece((spot, "signalled"), around(*cards).inset(-3), drawings.SIGNALLED(), Layer.MATS))


def _bare_cloth(printed: SeatPrint, x: float, kept_clear: Sequence[Box], sides: Sequence[Box], aside: float) -> Box:
    """`aside` is what a step across costs, against one toward or away from the player."""
    scale, body = min(printed.scale, printed.room.body.width / 165), printed.room.body
    room = Box(body.x - body.width * 0.04, body.y, body.width * 1.08, body.height)
    best, least = room.at_most(min(_WIDTHS) * scale, min(_WIDTHS) * scale * SIGNAL_SHAPE, 0), float("inf")
    for width, smaller in _WIDTHS.items():
        if smaller >= least:
            break
        size = width * scale, width * scale * SIGNAL_SHAPE
        wanted = Box(x - size[0] / 2, printed.cards.y - size[1], *size)
        for box in _clear_boxes(wanted, room, kept_clear, sides):
            cost = smaller + (abs(box.x - wanted.x) * aside + abs(box.y - wanted.y) * 1.3) / scale
            if cost < least and (cost := cost + _OVER_SIDE_WAGER * any(map(box.overlaps, sides))) < least:
                best, least = box, cost
    return best


def _clear_boxes(wanted: Box, room: Box, kept_clear: Sequence[Box], sides: Sequence[Box]) -> Iterator[Box]:
    """The best place is the one wanted, or else lies against something."""
    _, _, width, height = wanted
    every = [*kept_clear, *sides]
    for y in sorted({wanted.y, *(round(y) for box in every for y in (box.bottom + 1, box.y - height - 1))}):
        if not room.y <= y <= room.bottom - height:
            continue
        level = [box for box in kept_clear if box.y < y + height and y < box.bottom]
        for x in (
            wanted.x,
            room.x,
            room.right - width,
            *(x for box in level for x in (box.x - width - 1, box.right + 1)),
        ):
            if room.x <= x <= room.right - width and not any(box.x < x + width and x < box.right for box in level):
                yield Box(x, y, width, height)
