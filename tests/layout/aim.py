"""Where to click for a spot."""

TRIES = (0.5, 0.2, 0.8, 0.06, 0.94)


def pixel_of(plan, spot):
    """A whole pixel at which a click means this spot. Where its cards fill a place, that is one of them."""
    found = plan.find(spot)
    box = plan.places[found]
    points = [(int(box.x + box.width * x), int(box.y + box.height * y)) for y in TRIES for x in TRIES]
    return next((point for point in points if plan.spot_at(*point) == found), points[0])


def point_of(felt, spot):
    from PySide6.QtCore import QPoint

    return QPoint(*pixel_of(felt.plan, spot))
