"""Where to click for a spot, and how to turn the wheel there."""

TRIES = (0.5, 0.2, 0.8, 0.06, 0.94)


def pixel_of(plan, spot):
    """A whole pixel at which a click means this spot. Where its cards fill a place, that is one of them."""
    found = plan.find(spot)
    box = plan.places[found]
    points = [(int(box.x + box.width * x), int(box.y + box.height * y)) for y in TRIES for x in TRIES]
    return next((point for point in points if plan.spot_at(*point) == found), points[0])


def point_of(felt, spot):
    from PySide6.QtCore import QPoint

    found, rect = felt.plan.find(spot), felt.rect_of(spot)
    if found is None:
        raise KeyError(spot)
    points = [rect.topLeft() + QPoint(int(rect.width() * x), int(rect.height() * y)) for y in TRIES for x in TRIES]
    return next((point for point in points if felt.spot_at(point) == found), points[0])


def turn_wheel(felt, point, turn):
    """120 is one notch away from the user. Returns whether the felt took it."""
    from PySide6.QtCore import QCoreApplication, QPoint, Qt
    from PySide6.QtGui import QWheelEvent

    plain = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase, False
    event = QWheelEvent(point, felt.mapToGlobal(point), QPoint(), QPoint(0, turn), *plain)
    QCoreApplication.sendEvent(felt, event)
    return event.isAccepted()
