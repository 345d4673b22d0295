"""Where the arrow keys take the keyboard cursor."""

from dealerpad.layout.layout import Layout
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.table import Plan
from dealerpad.layout.spots import LAID_OVER, Area, Spot


def stops(plan: Plan, layout: Layout) -> dict[Spot, Box]:
    """Every place but an empty seat's spots, and those that something lies over.

    Single cards are stops only where the dealer picks among them.
    """
    over = [box for spot, box in plan.places.items() if spot.area in LAID_OVER]
    seated = {None, *(seat.number for seat in layout.seats)}
    picking = layout.table.game.is_poker and bool(layout.dealer)

    def is_stop(spot: Spot) -> bool:
        if spot.area is Area.DEALER:
            return (spot.card is not None) == picking
        if spot.area is Area.DECKS:
            return spot.card is not None
        return spot.card is None and (spot.seat in seated or spot.area is Area.SEAT)

    def is_hidden(spot: Spot, box: Box) -> bool:
        return spot.area not in LAID_OVER and any(cover.holds(*box.middle) for cover in over)

    return {spot: box for spot, box in plan.places.items() if is_stop(spot) and not is_hidden(spot, box)}


def step(places: dict[Spot, Box], start: Spot, origin: Box, across: int, down: int) -> Spot:
    """The nearest place in that direction, favoring those in line. At the edge the cursor stays."""
    x, y = origin.middle

    def cost(box: Box) -> float:
        other_x, other_y = box.middle
        if across:
            ahead, aside, clear = (other_x - x) * across, other_y - y, max(box.y - y, y - box.bottom, 0)
            reach = max(box.x - origin.right, origin.x - box.right, 0)
        else:
            ahead, aside, clear = (other_y - y) * down, other_x - x, max(box.x - x, x - box.right, 0)
            reach = max(box.y - origin.bottom, origin.y - box.bottom, 0)
        level = ahead < (origin.width if across else origin.height) * 0.3
        return float("inf") if level else reach + ahead * 0.2 + clear * 2.5 + abs(aside) * 0.3

    costs = {spot: cost(box) for spot, box in places.items() if spot != start}
    nearest = min(costs, key=costs.__getitem__, default=start)
    return nearest if costs.get(nearest, 0) < float("inf") else start
