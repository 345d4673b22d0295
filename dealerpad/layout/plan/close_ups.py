"""A seat shown enlarged beside a small table, whose own print stays as it is."""

from functools import lru_cache

from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.frame import SeatRoom
from dealerpad.layout.plan.pieces import Group


def share(width: float, height: float, count: int) -> tuple[float, float, list[Box]]:
    """The table's width and height, and a panel for each close-up: on its right, or under it in a tall space."""
    if not count:
        return width, height, []
    if width < height * 1.5:
        table, rest = Box(0, 0, width, height).cut_top(min(height * 0.45, width * 0.5))
        return width, table.height, rest.at_most(rest.height * 1.1 * count, rest.height).columns(count)
    panels = min(height * 0.95 * count, width * (0.4 if count == 1 else 0.56))
    table, rest = Box(0, 0, width, height).cut_left(width - panels)
    return table.width, height, rest.columns(count)


def room_in(panel: Box, *, poker: bool) -> SeatRoom:
    """Poker has no insurance spot, and its cards take that room."""
    unit = min(panel.height / 355, panel.width / 200)
    rail, rest = panel.at_most(panel.width - 18 * unit, panel.height - 6 * unit).cut_top(26 * unit)
    body, foot = rest.cut_top(min(rest.height - (3 if poker else 33) * unit, rest.width * 2))
    return SeatRoom(rail, body, foot.at_most(33 * unit, 33 * unit, 0))


@lru_cache(maxsize=8)
def from_afar(seat: Group) -> Group:
    """The table's own copy of a seat that is also shown enlarged, under other keys."""
    group = Group(piece._replace(key=(piece.key, "afar"), travel=None) for piece in seat.pieces)
    group.places = seat.places
    return group
