"""One wager in its own box: the spot, the chips, the pay beside them, the amount and the tag."""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from dealerpad.engine.chips import STACK_HEIGHT, Stack
from dealerpad.engine.money import dollars
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.layout import LaidBet
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.pieces import Group, Layer, Measure, Piece, Travel
from dealerpad.layout.plan.proportions import LAMMER_SHAPE, PILL_TEXT, TOP, Piles, piled, piles_size
from dealerpad.layout.spots import Area, Spot

SILVER_STACK_ROOM = 7
_TRAY, _RACK = Spot(Area.TRAY), Spot(Area.LAMMER_RACK)


class Sizes(NamedTuple):
    chip: float  # the widest that a chip is drawn
    line: float  # the height of a line of words
    by_color: bool  # each value in a pile of its own, where there is no color to read
    measure: Measure

    @property
    def gap(self) -> float:
        """Between the wager, each double and the pay, in chip widths."""
        return 0.5 if self.by_color else 0.16


def lay_side_bet(group: Group, spot: Spot, wager: Wager, bet: LaidBet | None, cell: Box, sizes: Sizes) -> None:
    group.places[spot] = cell
    body, foot = cell.inset(cell.width * 0.02).cut_bottom(min(sizes.line * 0.82, cell.height * 0.18))
    width = min(body.width * 0.92, body.height)
    ring = body.at_most(width, width, 1)
    covered = bool(bet and (bet.stacks or bet.paid))
    if wager in SENSORS:
        drawing = drawings.SENSOR(wager, bet is not None, covered)
        sizes = sizes._replace(chip=min(sizes.chip, width * 0.6))  # so that the light shows all round it
    else:
        drawing = drawings.SPOT(wager, covered)
    group.pieces.append(Piece((spot, "spot"), ring, drawing))
    if covered or (wager in SENSORS and cell.width > 44):
        group.pieces.append(
            Piece((spot, "name"), foot.at_most(foot.width * 0.94, foot.height), drawings.SPOT_NAME(wager))
        )
    if bet:
        lay_bet(group, spot, bet, body, ring, sizes)


def lay_bet(group: Group, spot: Spot, bet: LaidBet, room: Box, ring: Box, sizes: Sizes) -> None:
    """The tag goes above the chips and the amount below them, so that neither hides an edge."""
    line = min(sizes.line, room.height * 0.26)
    body, foot = room.cut_bottom(line if bet.amount is not None else 0)
    chips_room = body.cut_top(line + 1)[1] if bet.tag else body
    laid = _lay_chips(group, spot, bet, chips_room.cut_bottom(min(1, line / 4))[0], ring, sizes)
    if bet.amount is not None:
        staked = laid[: sum(map(bool, bet.stacks))] or [ring]
        words = dollars(bet.amount)
        box = worded(foot, words, (staked[0].x + staked[-1].right) / 2, sizes.measure)
        group.pieces.append(Piece((spot, "amount"), box, drawings.FIGURE(words), Layer.WORDS))
    if bet.tag:
        y = max(room.y, min([ring.y - line * 0.4, *(box.y - line - 2 for box in laid)]))
        box = worded(Box(room.x, y, room.width, line), bet.tag.text, ring.middle[0], sizes.measure)
        group.pieces.append(Piece((spot, "tag"), box, drawings.TAG(*bet.tag), Layer.WORDS))


def worded(line: Box, words: str, middle: float, measure: Measure) -> Box:
    """As much of the line as the words need, as near to this middle as they can be."""
    width = min(line.width, (measure(words) + 1) * line.height * PILL_TEXT)
    return line._replace(x=min(max(line.x, middle - width / 2), line.right - width), width=width)


def lay_flat_bet(group: Group, spot: Spot, bet: LaidBet, room: Box, sizes: Sizes) -> None:
    """For a room that is wide and low: the words go beside the chips."""
    words = {"tag": drawings.TAG(*bet.tag)} if bet.tag else {}
    if bet.amount is not None:
        words["amount"] = drawings.FIGURE(dollars(bet.amount))
    if words:
        room, beside = room.cut_left(room.width * 0.55 if bet.stacks or bet.paid else 0)
        lines = beside.at_most(beside.width, (sizes.line + 1) * len(words)).rows(len(words))
        for (name, drawing), line in zip(words.items(), lines, strict=True):
            group.pieces.append(Piece((spot, name), line.inset(0.5), drawing, Layer.WORDS))
    _lay_chips(group, spot, bet, room, room, sizes)


def _chip_width(stacks: Sequence[Piles], room: Box, sizes: Sizes) -> float:
    extents = [piles_size(piles) for piles in stacks]
    across = sum(width for width, _ in extents) + sizes.gap * (len(extents) - 1)
    return min(sizes.chip, room.width / across, room.height / max(height for _, height in extents))


def _broken_down(stacks: Sequence[Stack], room: Box, sizes: Sizes) -> list[Piles]:
    """Stacks stay whole unless piles of ten or five would be much easier to see."""
    ways = [[piled(stack, height, by_color=sizes.by_color) for stack in stacks] for height in (STACK_HEIGHT, 10, 5)]
    scores = [_chip_width(way, room, sizes) * favor for way, favor in zip(ways, (1.3, 1.15, 1), strict=True)]
    return ways[scores.index(max(scores))]


def _lay_chips(group: Group, spot: Spot, bet: LaidBet, room: Box, ring: Box, sizes: Sizes) -> list[Box]:
    """Returns the box of each stack, with the pay last."""
    paid = () if sizes.by_color and bet.tag else bet.paid  # a pile for each value takes the room, and the tag says it
    stacks = {name: stack for name, stack in (*enumerate(bet.stacks), ("paid", paid)) if stack}
    if not stacks:
        return []
    broken = _broken_down(list(stacks.values()), room, sizes)
    chip = _chip_width(broken, room, sizes)
    chip = int(chip) if chip > 8 else chip
    extents = [piles_size(piles) for piles in broken]
    across = (sum(width for width, _ in extents) + sizes.gap * (len(broken) - 1)) * chip
    tallest = max(height for _, height in extents) * chip
    x = min(max(room.x, ring.middle[0] - across / 2), room.right - across)
    foot = min(room.bottom, max(ring.middle[1] + chip * TOP * 0.75, room.y + tallest))
    player = Spot(Area.SEAT, spot.seat)
    sink = player if bet.paid or (bet.tag and bet.tag.outcome in (Outcome.WIN, Outcome.PUSH)) else _TRAY
    boxes = []
    for name, piles, (width, height) in zip(stacks, broken, extents, strict=True):
        box = Box(x, foot - height * chip, width * chip, height * chip)
        travel = Travel(_TRAY if name == "paid" else player, sink)
        group.pieces.append(Piece((spot, "chips", name), box, drawings.PILES(piles), Layer.CHIPS, travel))
        x += (width + sizes.gap) * chip
        boxes.append(box)
    return boxes


def lay_lammers(group: Group, spot: Spot, slots: Sequence[Box]) -> None:
    for index, slot in enumerate(slots):
        width = min(slot.width * 0.94, slot.height * 0.94 / LAMMER_SHAPE)
        box = slot.at_most(width, width * LAMMER_SHAPE)
        travel = Travel(_RACK, _RACK, (spot.seat, "lammer"))
        group.pieces.append(Piece((spot, "lammer", index), box, drawings.LAMMER(), Layer.CHIPS, travel))


def lay_hand_lammers(group: Group, spot: Spot, count: int, room: Box, ring: Box) -> None:
    group.places[spot] = room
    if count:
        across = ceil(count / 4)
        down = ceil(count / across)
        height = min(room.height, down * room.width / across * LAMMER_SHAPE * 1.08)
        top = min(max(room.y, ring.middle[1] - height / 2), room.bottom - height)
        rows = Box(room.x, top, room.width, height).rows(down)
        lay_lammers(group, spot, [slot for row in rows for slot in row.columns(across)][:count])


def lay_silver_stack_room(group: Group, seat: int, count: int, room: Box) -> None:
    spot, places = Spot(Area.SILVER_STACK_LAMMERS, seat), max(SILVER_STACK_ROOM, count)
    group.places[spot] = room
    printed = room.at_most(room.width, room.width / places * LAMMER_SHAPE * 1.06)
    group.pieces.append(Piece((spot, "room"), printed, drawings.LAMMER_ROOM(places)))
    lay_lammers(group, spot, printed.columns(places)[:count])
