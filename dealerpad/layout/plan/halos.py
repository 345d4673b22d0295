"""The lights over spots: hovered, lit, under the keyboard cursor, or wrong."""

from collections.abc import Iterable

from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.drawings import Halo
from dealerpad.layout.plan.pieces import Group, Layer, Piece
from dealerpad.layout.plan.proportions import CARD_SHAPE
from dealerpad.layout.plan.table import Plan
from dealerpad.layout.spots import Area, Spot

_HOLD_CARDS = (Area.HAND, Area.DEALER)


def halo_group(plan: Plan, halos: Iterable[tuple[Halo, Spot | None]]) -> Group:
    found = {(halo, known): None for halo, spot in halos if spot and (known := plan.find(spot))}
    return Group(Piece(key, _outline(plan, key[1]), drawings.HALO(key[0]), Layer.HALOS + key[0].value) for key in found)


def _outline(plan: Plan, spot: Spot) -> Box:
    """The part of the place that is in use, so that a light hugs what it points at. An empty hand is card-shaped."""
    place = plan.places[spot]
    if spot.card is not None:
        return _uncovered(place, plan.places.get(spot._replace(card=spot.card + 1)))
    if spot.area is Area.INSURANCE_LINE:  # the arc rises above its place, which keeps clear of the seats
        top = plan.frame.band_y(place.middle[0]) - 1
        return place._replace(y=top, height=place.bottom - top)
    if spot.area not in _HOLD_CARDS and spot.hand is None:
        return place
    group = next(group for group in plan.groups if spot in group.places)
    boxes = [piece.box for piece in group.pieces if isinstance(piece.key, tuple) and piece.key[0] == spot]
    if not boxes:
        width = min(place.width * 0.9, place.height * 0.8 / CARD_SHAPE)
        return place.at_most(width, width * CARD_SHAPE, 0.2) if spot.area in _HOLD_CARDS else place
    left, top = min(box.x for box in boxes) - 3, min(box.y for box in boxes) - 4
    return Box(left, top, max(box.right for box in boxes) + 3 - left, max(box.bottom for box in boxes) + 3 - top)


def _uncovered(card: Box, above: Box | None) -> Box:
    if above is None:
        return card
    if card.x + card.width * 0.25 < above.x < card.right:
        return card._replace(width=above.x - card.x)
    if abs(above.middle[0] - card.middle[0]) < 1 and above.y < card.bottom:
        return card._replace(height=above.y - card.y)
    return card
