"""Shares the arc among the seats, and arranges each seat in its share."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice
from math import ceil
from typing import NamedTuple

from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import LaidBet, LaidSeat
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.bets import Sizes, lay_flat_bet, lay_side_bet, lay_silver_stack_room
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.frame import Frame
from dealerpad.layout.plan.main_game import lay_blackjack, lay_poker
from dealerpad.layout.plan.pieces import Group, Layer, Measure, Piece
from dealerpad.layout.spots import Area, Spot, wager_spot

# A seat is measured in scales: one scale is the width of a side wager's cell.
CELL, SILVER_ROOM = 1.34, 0.4
LARGEST_SCALE, LARGEST_EMPTY = 66, 36
LARGEST_CARD = 74  # in units, and not much over the dealer's
_SIDES_AT_MOST = 0.85  # of the largest scale
MAIN_OVER_SIDES = 1.42
FOCUS_WEIGHT, EMPTY_WEIGHT = 2.3, 0.5


class Print(NamedTuple):
    """What is printed at every seat of a table."""

    sides: tuple[Wager, ...]
    poker: bool
    lammers: bool
    by_color: bool


class Share(NamedTuple):
    """One seat's part of the arc."""

    column: Box
    room: Box  # the part of the column that is clear of the rail and the insurance arc
    taken: bool
    divided: bool  # a line parts it from a player on its left


class Arrangement(NamedTuple):
    scale: float  # of the side wagers
    main_scale: float
    across: int  # side wagers in a row


def _weights(hands: tuple[int, ...], focus: int | None) -> list[float]:
    """The fewer the players, the more of the arc each one takes from the empty seats."""
    players = sum(map(bool, hands))
    player = {1: 3.4, 2: 2.0, 3: 1.7, 4: 1.3}.get(players, 1.0)
    weights = [player * (1 + 0.3 * (count - 1)) if count else EMPTY_WEIGHT for count in hands]
    if players == 1 and not any(hands[2:-2]):  # a lone seat near an end needs more, as the table is shallow there
        focus = focus or hands.index(max(hands)) + 1
    if focus is not None and 1 <= focus <= len(hands):
        weights[focus - 1] *= {1: 1.8, 2: 1.8}.get(players, FOCUS_WEIGHT) if hands[focus - 1] else FOCUS_WEIGHT * player
    # An empty seat keeps enough width to be clicked.
    least = sum(weight for weight, count in zip(weights, hands, strict=True) if count) * 0.055
    return [max(weight, least) for weight in weights]


@lru_cache(maxsize=64)
def share_arc(frame: Frame, hands: tuple[int, ...], focus: int | None) -> tuple[Share, ...]:
    """`hands` counts each seat's hands, and is 0 for an empty seat. Cards and chips never move a seat."""
    margin = frame.side + 9 * frame.unit
    span = frame.width - 2 * margin
    weights = _weights(hands, focus)
    shares, x = [], margin
    for count, weight, neighbor in zip(hands, weights, (0, *hands), strict=False):
        width = span * weight / sum(weights)
        column = Box(x, 0, width, frame.height)
        shares.append(Share(column, _clear_room(frame, column), count > 0, count > 0 and neighbor > 0))
        x += width
    # Seats of one width get one height, so that their cards and chips match.
    heights = {round(each.column.width): each.room.height for each in sorted(shares, key=lambda s: -s.room.height)}
    return tuple(
        each._replace(room=each.room.at_most(each.room.width, heights[round(each.column.width)], 0.3))
        for each in shares
    )


def _clear_room(frame: Frame, column: Box) -> Box:
    gap = min(4 * frame.unit + column.width * (0.03 if column.width > 320 * frame.unit else 0.012), column.width * 0.06)
    left, right = column.x + gap, column.right - gap
    if column.width > 420 * frame.unit:  # a wide seat keeps out of the table's low corners
        corner = max(80 * frame.unit, min(frame.width * 0.2, column.width - 460 * frame.unit))
        left, right = max(left, corner), min(right, frame.width - corner)
    into = min((right - left) * 0.14, 22 * frame.unit)
    top = max(frame.rail_y(left + into), frame.rail_y(right - into)) + 3 * frame.unit
    bottom = frame.band_y(min(max(frame.width / 2, left + into), right - into)) - 2 * frame.unit
    return Box(left, top, right - left, bottom - top)


def _main_game_needs(seat_print: Print, hands: int) -> tuple[float, float]:
    if seat_print.poker:
        return 2.9, 3.5
    return (2.3, 3.2) if hands == 1 else (1.3 * hands, 3.6)


@lru_cache(maxsize=128)
def arrange(seat_print: Print, hands: int, width: float, height: float, largest: float) -> Arrangement:
    """The rows of side wagers that draw the seat largest. They lie beyond the main game, which keeps the middle."""
    count, (main_width, main_height) = len(seat_print.sides), _main_game_needs(seat_print, hands)
    ways = []
    for across in sorted({ceil(count / rows) for rows in range(1, count + 1)} or {1}, reverse=True):
        down = _sides_height(seat_print, across)
        scale = min(largest * _SIDES_AT_MOST, width / max(across, 2.3), height / (down + main_height * 1.1))
        # Split hands can stand in columns, so a narrow seat does not hold them to their full width.
        main = min(largest, width / min(main_width, 2.9), (height - down * scale) / main_height)
        ways.append(Arrangement(scale, min(main, scale * MAIN_OVER_SIDES if count else main), across))
    return max(ways, key=lambda way: way.scale * way.main_scale**1.1)


def _sides_height(seat_print: Print, across: int) -> float:
    return ceil(len(seat_print.sides) / across) * CELL + SILVER_ROOM * (Wager.SILVER_STACK in seat_print.sides)


def seat_group(frame: Frame, seat_print: Print, share: Share, seat: LaidSeat, measure: Measure) -> Group:
    return _seat_group(frame, seat_print, share, seat._replace(bets=dict(seat.bets)), measure)  # the cache keeps a copy


@lru_cache(maxsize=48)
def _seat_group(frame: Frame, seat_print: Print, share: Share, seat: LaidSeat, measure: Measure) -> Group:
    group, room = Group(), share.room
    main_game = (Wager.ANTE, Wager.ODDS) if seat_print.poker else (Wager.INSURANCE,)
    if strays := tuple(wager for wager in seat.bets if wager not in (*seat_print.sides, *main_game, Wager.MAIN)):
        seat_print = seat_print._replace(sides=seat_print.sides + strays)  # not on offer, but it lies there
    _lay_player(group, frame, share, seat, measure)
    if share.divided:
        _lay_divider(group, frame, share.column.x, seat.number)
    if not seat_print.poker:
        room = room.cut_bottom(11 * frame.unit)[0]
    largest = (LARGEST_SCALE if share.taken else LARGEST_EMPTY) * frame.unit
    way = arrange(seat_print, len(seat.hands), round(room.width, 2), round(room.height, 2), largest)
    sides, main = room.cut_top(_sides_height(seat_print, way.across) * way.scale)
    sizes = Sizes(way.scale * 0.76, _line(frame, way.scale), seat_print.by_color, measure)
    _lay_sides(group, seat, seat_print, sides, way, sizes)
    scale = way.main_scale
    line = _line(frame, min(scale, main.width / max(1, len(seat.hands))))
    sizes = Sizes(scale * 0.84, line, seat_print.by_color, measure)
    card = min(scale * (1.42 if seat_print.poker else 1.3), LARGEST_CARD * frame.unit)
    if seat_print.poker:
        lay_poker(group, seat, main, scale, card, sizes)
    else:
        main = _lay_insurance(group, frame, seat, main, share.room.bottom, sizes)
        lay_blackjack(group, seat, main, scale, card, sizes, lammers=seat_print.lammers)
    return group


def _line(frame: Frame, scale: float) -> float:
    """Words shrink more slowly than chips, to stay legible."""
    return min(max(scale * 0.26, min(12 * max(frame.unit, frame.unit**0.4), scale * 0.38)), 19 * frame.unit)


def _rows_of(sides: Sequence[Wager], across: int) -> list[list[Wager]]:
    """Even rows, the shorter ones first, where the rail curves. Silver Stack is in the middle of the last."""
    count = ceil(len(sides) / across)
    others = iter(sorted(sides, key=lambda wager: wager is Wager.SILVER_STACK))
    rows = [list(islice(others, (len(sides) + row) // count)) for row in range(count)]
    if Wager.SILVER_STACK in sides:
        rows[-1].insert(len(rows[-1]) // 2, rows[-1].pop())
    return rows


def _lay_sides(group: Group, seat: LaidSeat, seat_print: Print, room: Box, way: Arrangement, sizes: Sizes) -> None:
    width = min(room.width / way.across, way.scale * 1.45)
    for wagers in _rows_of(seat_print.sides, way.across):
        row, room = room.cut_top(way.scale * CELL)
        for wager, cell in zip(wagers, row.at_most(width * len(wagers), row.height).columns(len(wagers)), strict=True):
            lay_side_bet(group, wager_spot(seat.number, wager), wager, seat.bets.get(wager), cell, sizes)
    if Wager.SILVER_STACK in seat_print.sides:
        strip = room.at_most(way.scale * 3.5, room.height)
        under = group.places[wager_spot(seat.number, Wager.SILVER_STACK)].middle[0] - strip.width / 2
        strip = strip._replace(x=min(max(room.x, under), room.right - strip.width))
        lay_silver_stack_room(group, seat.number, seat.bets.get(Wager.SILVER_STACK, LaidBet()).lammers, strip)


def _lay_insurance(group: Group, frame: Frame, seat: LaidSeat, main: Box, floor: float, sizes: Sizes) -> Box:
    """The insurance spot touches the arc. A wager on it takes a little of the cards' room; returns what is left."""
    spot, bet = wager_spot(seat.number, Wager.INSURANCE), seat.bets.get(Wager.INSURANCE)
    x = main.middle[0]
    width, height = min(main.width, 62 * frame.unit), 11 * frame.unit
    foot = max(floor, min(frame.band_y(x - width / 2), frame.band_y(x + width / 2)) - 1)
    mark = Box(x - width / 2, foot - height, width, height)
    words = "INSURANCE" if width > 44 * frame.unit else "INS"
    group.pieces.append(Piece((spot, "spot"), mark, drawings.BOX(words, 8.5 * frame.unit)))
    group.places[spot] = mark
    if not bet:
        return main
    top = min(main.bottom, mark.y - min(sizes.chip * 0.95, main.height * 0.25))
    strip = Box(main.x, top, main.width, foot - top).at_most(
        max(width, sizes.chip * (3.4 if bet.paid else 2.6), sizes.line * 8), foot - top
    )
    group.places[spot] = strip
    lay_flat_bet(group, spot, bet, strip.cut_bottom(height)[0], sizes._replace(chip=sizes.chip * 0.8))
    return main.cut_top(top - main.y)[0]


def _lay_divider(group: Group, frame: Frame, x: float, number: int) -> None:
    top = frame.rail_y(x) + 6 * frame.unit
    line = Box(x - 0.5, top, 1, max(1, frame.band_y(x) - top))
    group.pieces.append(Piece((number, "divider"), line, drawings.DIVIDER()))


def _lay_player(group: Group, frame: Frame, share: Share, seat: LaidSeat, measure: Measure) -> None:
    """The seat's number on the rail, with what the player says beside it."""
    spot, column, unit = Spot(Area.SEAT, seat.number), share.column.inset(1), frame.unit
    x, size = share.room.middle[0], min(19 * unit, column.width)
    y = min(frame.rail_y(x), share.room.y) - frame.rail * 0.54
    place = Box(column.x, y - 13 * unit, column.width, 26 * unit)
    width = size + (measure(seat.says) * 14 * unit + 18 * unit if seat.says else 0)
    width = min(width, column.width)
    said = Box(min(max(column.x, x - width / 2), column.right - width), place.y, width, place.height)
    badge, bubble = said.cut_left(size)
    group.places[spot] = (
        said if seat.says else Box(x - 22 * unit, place.y, 44 * unit, place.height).at_most(column.width, place.height)
    )
    number = drawings.SEAT_NUMBER(seat.number, share.taken)
    group.pieces.append(Piece((spot, "number"), badge.at_most(size, size), number))
    if seat.says and bubble.width > 4:
        group.pieces.append(Piece((spot, "says"), bubble, drawings.SPEECH(seat.says), Layer.WORDS))
