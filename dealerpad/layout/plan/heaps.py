"""Cash and chips that are no wager, set out as large as their room allows, so that they can be counted by eye."""

from collections.abc import Iterator, Sequence
from math import ceil
from typing import NamedTuple

from dealerpad.engine.chips import STACK_HEIGHT, Stack
from dealerpad.engine.money import Money
from dealerpad.layout.layout import Heap, Pile
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.pieces import Group, Layer, Piece, Travel
from dealerpad.layout.plan.proportions import BILL_SHAPE, PITCH, piled, piles_size, proved
from dealerpad.layout.spots import Area, Spot

_SPREAD, _ROW_GAP, _PILE_GAP = 0.52, 0.08, 0.34  # in chip widths
_TRAY = Spot(Area.TRAY)
Standing = list[tuple[Stack, Box]]


class Lot(NamedTuple):
    """One stack, or the odd chips of a cut, spread flat."""

    chips: Stack
    is_spread: bool = False

    @property
    def width(self) -> float:
        return 1 + _SPREAD * (len(self.chips) - 1) * self.is_spread

    @property
    def stacks(self) -> tuple[Stack, ...]:
        return piled(self.chips, 1) if self.is_spread else (self.chips,)


def _cut(chips: Stack) -> list[Lot]:
    return [Lot(stack, len(stack) < stack[0].proved_in) for stack in proved(chips)]


def _lots(pile: Pile, area: Area) -> list[Lot]:
    """The tray is counted in full stacks, and only its odd chips are cut."""
    whole = len(pile.chips) - len(pile.chips) % STACK_HEIGHT if area is Area.COUNT else len(pile.chips)
    if pile.is_proved and area is not Area.COUNT:
        whole = 0
    return [*map(Lot, piled(pile.chips[:whole])), *_cut(pile.chips[whole:])]


def _stand(lots: Sequence[Lot], width: float, *, odd_in_front: bool) -> Standing:
    """One pile in rows no wider than this, in chip widths. Its first row stands on y = 0."""
    rows: list[list[tuple[Stack, float]]] = [[]]
    x, was_full = 0.0, False
    for lot in lots:
        is_full = len(lot.chips) == STACK_HEIGHT
        if x and (x + lot.width > width or (odd_in_front and was_full and not is_full)):
            rows.append([])
            x = 0
        rows[-1] += [(stack, x + at * _SPREAD) for at, stack in enumerate(lot.stacks)]
        x, was_full = x + lot.width + PITCH - 1, is_full
    standing, foot = [], 0.0
    for row in rows:
        heights = [piles_size([stack])[1] for stack, _ in row]
        foot += (max(heights) + _ROW_GAP) * (row is not rows[0])
        standing += [(stack, Box(x, foot - tall, 1, tall)) for (stack, x), tall in zip(row, heights, strict=True)]
    return standing


def _bounds(pile: Standing) -> Box:
    return around(*(box for _, box in pile))


def _shelve(extents: Sequence[Box], across: int) -> list[Box]:
    """Where each pile goes: so many side by side, and the next ones in front of them."""
    shelved: list[Box] = []
    top = 0.0
    for start in range(0, len(extents), across):
        shelf = extents[start : start + across]
        whole, widths = around(*shelf), [box.width + _PILE_GAP for box in shelf]
        for at, box in enumerate(shelf):
            shelved.append(Box(sum(widths[:at]) - sum(widths) / 2, top + box.y - whole.y, box.width, box.height))
        top += whole.height + _PILE_GAP * 0.6
    return shelved


def _ways(piles: Sequence[Sequence[Lot]], area: Area) -> Iterator[tuple[float, list[Standing], list[Box]]]:
    """Each way to set the piles out, after how much it is favored. A pile in one row is the easiest to count."""
    for stacks in (10, 6, 5, 4, 3):
        standing = [_stand(lots, stacks * PITCH + 0.6, odd_in_front=area is Area.COUNT) for lots in piles]
        extents = [_bounds(pile) for pile in standing]
        for across in range(len(piles), 0, -1):
            yield 1 + stacks * 0.01, standing, _shelve(extents, across)


def lay_piles(group: Group, spot: Spot, piles: Sequence[Pile], room: Box, largest: float) -> float:
    """Returns the width of a chip."""
    lots = {index: _lots(pile, spot.area) for index, pile in enumerate(piles) if pile.chips}
    if not lots:
        return largest

    def chip_in(shelved: list[Box]) -> float:
        whole = around(*shelved)
        return min(largest, room.width / whole.width, room.height / whole.height)

    _, standing, shelved = max(_ways(list(lots.values()), spot.area), key=lambda way: way[0] * chip_in(way[2]))
    chip, (x, y) = chip_in(shelved), around(*shelved).middle
    chip = int(chip) if chip > 8 else chip
    player = Spot(Area.SEAT, spot.seat)
    travel = {Area.OFFER: Travel(player, player), Area.INCOMING: Travel(spot, _TRAY), Area.COUNT: Travel(_TRAY, _TRAY)}
    for index, pile, shelf in zip(lots, standing, shelved, strict=True):
        left, foot = room.middle[0] + (shelf.x - x) * chip, room.middle[1] + (shelf.y - _bounds(pile).y - y) * chip
        stood = [(stack, Box(left + box.x * chip, foot + box.y * chip, chip, box.height * chip)) for stack, box in pile]
        group.places[spot._replace(card=index)] = _bounds(stood)
        for at, (stack, box) in enumerate(stood):
            # Each lies a layer above the last, so that spread chips overlap the same way however they arrived.
            layer, slide = Layer.CHIPS + min(at, 49), travel.get(spot.area, Travel(_TRAY, spot))
            group.pieces.append(Piece((spot, index, at), box, drawings.PILES((stack,)), layer, slide))
    return chip


def _spread_bills(group: Group, spot: Spot, bills: Sequence[Money], room: Box, largest: float) -> None:
    def width_at(across: int) -> float:
        return min(largest, room.width / across, room.height / ceil(len(bills) / across) / BILL_SHAPE)

    across = max(range(1, len(bills) + 1), key=width_at)
    down, width = ceil(len(bills) / across), width_at(across)
    rows = room.at_most(width * across, width * BILL_SHAPE * down).rows(down)
    slots = (slot for row in rows for slot in row.columns(across))
    for at, (bill, slot) in enumerate(zip(bills, slots, strict=False)):
        box, travel = slot.inset(width * 0.02), Travel(spot, Spot(Area.DROP_BOX))
        group.pieces.append(Piece((spot, "bill", at), box, drawings.BILL(bill), Layer.CARDS, travel))


def lay_heap(group: Group, spot: Spot, heap: Heap, room: Box, largest: float) -> float:
    """A player's bills lie in a bunch, and any others are spread. Returns the width of a chip."""
    cash = room
    if heap.bills and heap.piles:
        cash, room = room.cut_left(room.width / 2)
    if heap.bills and spot.area is Area.OFFER:
        width = min(cash.width, cash.height / 0.72, largest * 2.8)
        box, player = cash.at_most(width, width * 0.72), Spot(Area.SEAT, spot.seat)
        group.pieces.append(Piece((spot, "bills"), box, drawings.BUNCH(heap.bills), Layer.CARDS, Travel(player, spot)))
    elif heap.bills:
        _spread_bills(group, spot, heap.bills, cash, largest * 2.6)
    return lay_piles(group, spot, heap.piles, room, largest)
