"""One wager in its own box: the chips, the pay beside them, the amount, the tag and any toke."""

from collections.abc import Sequence
from math import ceil
from typing import NamedTuple

from dealerpad.engine.chips import STACK_HEIGHT, Stack
from dealerpad.engine.money import ZERO, dollars
from dealerpad.engine.results import Outcome
from dealerpad.layout.layout import LaidBet, Toke
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.pieces import Group, Layer, Measure, Piece, Travel
from dealerpad.layout.plan.proportions import LAMMER_SHAPE, PILL_TEXT, TOP, Piles, piled, piles_size
from dealerpad.layout.spots import Area, Spot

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


def lay_bet(
    group: Group,
    spot: Spot,
    bet: LaidBet,
    room: Box,
    ring: Box,
    sizes: Sizes,
    *,
    words: Box | None = None,
    leftward: bool = False,
) -> None:
    """The tag goes above the chips and the amount below them, so that neither hides an edge.

    They may be as wide as `words`. With `leftward` the pay leaves the wager's right to its lammers.
    """
    line = min(sizes.line, room.height * 0.27)
    if bet.toke:
        crowded = len(bet.stacks) + (leftward and bool(bet.paid)) > 1
        room = words = _lay_toke(group, spot, bet.toke, room, room.x if crowded else ring.x, line, sizes)
    words = words or room
    if spot.hand is None and bet.tag and bet.amount is not None and not bet.toke and room.width > room.height * 1.6:
        _lay_with_amount_beside(group, spot, bet, room.at_most(room.width * 0.94, room.height), ring, line, sizes)
        return
    body = room.cut_bottom(line if bet.amount is not None else 0)[0]
    chips_room = body.cut_top(line + 0.5)[1] if bet.tag else body
    laid = _lay_chips(group, spot, bet, chips_room.cut_bottom(min(1, line / 12))[0], ring, sizes, leftward=leftward)
    if bet.amount is not None:
        staked = around(*[box for name, box in laid.items() if name != "paid"] or [ring])
        amount = dollars(bet.amount)
        box = worded(Box(words.x, body.bottom, words.width, line), amount, staked.middle[0], sizes.measure)
        group.pieces.append(Piece((spot, "amount"), box, drawings.FIGURE(amount), Layer.WORDS))
    if bet.tag:
        y = max(room.y, min([ring.y - line * 0.4, *(box.y - line - 2 for box in laid.values())]))
        middle = around(*laid.values() or [ring]).middle[0]
        box = worded(Box(words.x, y, words.width, line), bet.tag.text, middle, sizes.measure)
        group.pieces.append(Piece((spot, "tag"), box, drawings.TAG(*bet.tag), Layer.WORDS))


def _lay_with_amount_beside(
    group: Group, spot: Spot, bet: LaidBet, room: Box, ring: Box, line: float, sizes: Sizes
) -> None:
    """Where a spot is wide and low, which leaves its chips the height. It touches them, so it is no neighbor's."""
    amount = dollars(bet.amount or ZERO)
    box = worded(Box(room.x, room.bottom - line * 1.3, room.width * 0.4, line), amount, room.x, sizes.measure)
    first = len(group.pieces)
    lay_bet(group, spot, bet._replace(amount=None), room.cut_left(box.width)[1], ring, sizes)
    chips = [piece.box.x for piece in group.pieces[first:] if piece.layer == Layer.CHIPS]
    box = box._replace(x=min(chips, default=ring.middle[0] + box.width / 2) - box.width)
    group.pieces.append(Piece((spot, "amount"), box, drawings.FIGURE(amount), Layer.WORDS))


def _lay_toke(group: Group, spot: Spot, toke: Toke, room: Box, edge: float, line: float, sizes: Sizes) -> Box:
    """A small stack on the left edge of the spot, with its own words. Returns the room that is left for the wager."""
    width = min(room.width * 0.46, line * (4.6 if toke.amount is None else 4))
    column, rest = room.cut_left(max(width, edge + line * 0.4 - room.x))
    column = column.cut_left(column.width - width)[1].cut_left(width - 0.5)[0]
    body, foot = column.cut_bottom(line)
    name = "Dealer's toke" if toke.amount is None else f"Toke {dollars(toke.amount)}"
    group.pieces.append(Piece((spot, "toke", "amount"), foot, drawings.FIGURE(name), Layer.WORDS))
    if toke.tag:
        head, body = body.cut_top(line)
        group.pieces.append(Piece((spot, "toke", "tag"), head, drawings.TAG(*toke.tag), Layer.WORDS))
    if stacks := {name: stack for name, stack in (("chips", toke.chips), ("paid", toke.paid)) if stack}:
        sizes, body = sizes._replace(chip=sizes.chip * (0.75 if toke.amount is None else 0.62)), body.inset(0.5)
        broken = _broken_down(list(stacks.values()), body, sizes)
        chip, right = _chip_width(broken, body, sizes), body.right
        for name, piles in zip(stacks, broken, strict=True):
            across, down = (extent * chip for extent in piles_size(piles))
            box = Box(right - across, body.bottom - down, across, down)
            source = _TRAY if name == "paid" else Spot(Area.SEAT, spot.seat)
            travel = Travel(source, Spot(Area.TOKE_BOX) if toke.paid else _TRAY)
            group.pieces.append(Piece((spot, "toke", name), box, drawings.PILES(piles), Layer.CHIPS, travel))
            right = box.x - sizes.gap * chip
    return rest


def worded(line: Box, words: str, middle: float, measure: Measure) -> Box:
    """As much of the line as the words need, as near to this middle as they can be."""
    width = min(line.width, (measure(words) + 1) * line.height * PILL_TEXT)
    return line._replace(x=min(max(line.x, middle - width / 2), line.right - width), width=width)


def lay_flat_bet(group: Group, spot: Spot, bet: LaidBet, room: Box, ring: Box, sizes: Sizes) -> None:
    """For a room that is wide and low: the words go to the right of the spot, and the pay to its left."""
    words = {"tag": (bet.tag.text, drawings.TAG(*bet.tag))} if bet.tag else {}
    if bet.amount is not None:
        words["amount"] = dollars(bet.amount), drawings.FIGURE(dollars(bet.amount))
    room, beside = room.cut_left(ring.right - room.x)
    lines = beside.at_most(beside.width, (sizes.line + 1) * len(words)).rows(len(words)) if words else []
    for (name, (text, drawing)), line in zip(words.items(), lines, strict=True):
        box = worded(line.inset(0.5), text, line.x, sizes.measure)
        group.pieces.append(Piece((spot, name), box, drawing, Layer.WORDS))
    _lay_chips(group, spot, bet, room, ring, sizes, leftward=True)


def _chip_width(stacks: Sequence[Piles], room: Box, sizes: Sizes) -> float:
    extents = [piles_size(piles) for piles in stacks]
    across = sum(width for width, _ in extents) + sizes.gap * (len(extents) - 1)
    return min(sizes.chip, room.width / across, room.height / max(height for _, height in extents))


def _broken_down(stacks: Sequence[Stack], room: Box, sizes: Sizes) -> list[Piles]:
    """Stacks stay whole unless piles of ten or five would be much easier to see."""
    ways = [[piled(stack, height, by_color=sizes.by_color) for stack in stacks] for height in (STACK_HEIGHT, 10, 5)]
    scores = [_chip_width(way, room, sizes) * favor for way, favor in zip(ways, (1.3, 1.15, 1), strict=True)]
    return ways[scores.index(max(scores))]


def _lay_chips(
    group: Group, spot: Spot, bet: LaidBet, room: Box, ring: Box, sizes: Sizes, *, leftward: bool
) -> dict[int | str, Box]:
    """The wager keeps the middle of its spot while there is room, with its doubles on the left. Returns each box."""
    paid = () if sizes.by_color and bet.tag else bet.paid  # a pile for each value takes the room, and the tag says it
    row: list[tuple[int | str, Stack]] = list(reversed(list(enumerate(bet.stacks))))
    row.insert(0 if leftward else len(row), ("paid", paid))
    stacks = {name: stack for name, stack in row if stack}
    if not stacks:
        return {}

    def chip_in(row: dict[int | str, Stack], box: Box) -> float:
        return _chip_width(_broken_down(list(row.values()), box, sizes), box, sizes)

    rows = [(stacks, room)]
    if len(stacks) > 1 and chip_in(stacks, room) < sizes.chip * 0.5:  # a split hand's room is narrow, and may be deep
        names = sorted(stacks, key=lambda name: (name == "paid", str(name)))
        far = set(names[: ceil(len(names) / 2)])
        halves = [
            {name: stack for name, stack in stacks.items() if (name in far) == is_far} for is_far in (True, False)
        ]
        chip = min(map(chip_in, halves, room.rows(2)))
        if chip > chip_in(stacks, room) * 1.2:
            rows, sizes = list(zip(halves, room.rows(2), strict=True)), sizes._replace(chip=chip)
    return {name: box for row in rows for name, box in _lay_row(group, spot, bet, *row, ring, sizes).items()}


def _lay_row(
    group: Group, spot: Spot, bet: LaidBet, stacks: dict[int | str, Stack], room: Box, ring: Box, sizes: Sizes
) -> dict[int | str, Box]:
    broken = _broken_down(list(stacks.values()), room, sizes)
    chip = _chip_width(broken, room, sizes)
    chip = int(chip) if chip > 8 else chip
    extents = [piles_size(piles) for piles in broken]
    widths = [(width + sizes.gap) * chip for width, _ in extents]
    wager = list(stacks).index(0) if 0 in stacks else 0
    x = ring.middle[0] - sum(widths[:wager]) - extents[wager][0] * chip / 2
    x = min(max(room.x, x), room.right - sum(widths) + sizes.gap * chip)
    tallest = max(height for _, height in extents) * chip
    foot = min(room.bottom, max(ring.middle[1] + chip * TOP * 0.85, room.y + tallest))
    player = Spot(Area.SEAT, spot.seat)
    sink = player if bet.paid or (bet.tag and bet.tag.outcome in (Outcome.WIN, Outcome.PUSH)) else _TRAY
    boxes = {}
    for name, piles, (width, height) in zip(stacks, broken, extents, strict=True):
        box = boxes[name] = Box(x, foot - height * chip, width * chip, height * chip)
        travel = Travel(_TRAY if name == "paid" else player, sink)
        group.pieces.append(Piece((spot, "chips", name), box, drawings.PILES(piles), Layer.CHIPS, travel))
        x += (width + sizes.gap) * chip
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
