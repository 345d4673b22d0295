"""The lights over spots: hovered, lit, under the keyboard cursor, or wrong."""

from collections.abc import Iterable

from dealerpad.engine.wagers import Wager
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.drawings import Halo
from dealerpad.layout.plan.pieces import Group, Layer, Piece
from dealerpad.layout.plan.proportions import CARD_SHAPE
from dealerpad.layout.plan.table import Plan
from dealerpad.layout.spots import LAID_OVER, Area, Spot

_HOLD_CARDS = (Area.HAND, Area.DEALER)


def halo_group(plan: Plan, halos: Iterable[tuple[Halo, Spot | None]]) -> Group:
    found = {(halo, known): None for halo, spot in halos if spot and (known := plan.find(spot))}
    found = {key: None for key in found if key[1].area is not Area.PAYTABLES or key[0] is Halo.CURSOR}
    return Group(Piece(key, _outline(plan, key[1]), drawings.HALO(key[0]), Layer.HALOS + key[0].value) for key in found)


def _outline(plan: Plan, spot: Spot) -> Box:
    """The part of the place that is in use, so that a light hugs what it points at. An empty hand is card-shaped."""
    place = plan.places[spot]
    if spot.card is not None and spot.area in LAID_OVER:
        return place.inset(0 if spot.area is Area.DECKS else -3)
    if spot.card is not None:
        return _uncovered(place, plan.places.get(spot._replace(card=spot.card + 1)))
    if spot.area is Area.INSURANCE_LINE:  # its place is only one stretch of the band
        frame = plan.frame
        left, top = frame.width / 2 - frame.pitch * 0.9, frame.band_y(frame.width / 2) - 2
        return Box(left, top, frame.pitch * 1.8, frame.band_y(left) + frame.band + 2 - top)
    if spot.area not in _HOLD_CARDS:
        return place.inset(-2) if spot.wager in (Wager.MAIN, Wager.INSURANCE) else place  # these hug their chips
    group = next(group for group in reversed(plan.groups) if spot in group.places)
    boxes = [piece.box for piece in group.pieces if isinstance(piece.key, tuple) and piece.key[0] == spot]
    if not boxes:
        width = min(place.width * 0.9, place.height * 0.8 / CARD_SHAPE)
        has_box = spot.area is Area.DEALER or any(each.area is Area.PLAY for each in plan.places)
        return place.at_most(width, width * CARD_SHAPE, 0.5 if has_box else 0.2)
    return around(*boxes).inset(-3)


def _uncovered(card: Box, above: Box | None) -> Box:
    if above is None:
        return card
    if card.x + card.width * 0.25 < above.x < card.right:
        return card._replace(width=above.x - card.x)
    if abs(above.middle[0] - card.middle[0]) < 1 and above.y < card.bottom:
        return card._replace(height=above.y - card.y)
    return card
