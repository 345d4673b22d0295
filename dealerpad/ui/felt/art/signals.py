"""A player's signals. Each has its own pose and its own marks of motion, so that it reads while it stands still."""

from math import hypot
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath

from dealerpad.layout.layout import Signal
from dealerpad.layout.plan.proportions import SIGNAL_SHAPE
from dealerpad.ui.felt.art.brush import BLACK, WHITE, Style, fade, fitted, kept, outline, plate, use, work_in
from dealerpad.ui.felt.art.paper import draw_bill

Point = tuple[float, float]
_SKIN, _SHADE, _CREASE, _NAIL, _MOTION = "#f0c49c", "#d69a6c", "#6e3f20", "#fde8dc", "#9ff3ff"


class Finger(NamedTuple):
    joints: tuple[Point, ...]  # from the knuckle out
    has_nail: bool = True
    width: float = 12.5


class Pose(NamedTuple):
    """On a canvas 100 across, with the wrist at the top and the thumb on the right."""

    fingers: tuple[Finger, ...]  # from the little finger to the thumb
    folded: tuple[Finger, ...] = ()  # over the palm, when that is up
    turn: float = 0  # degrees, about the middle of the palm
    size: float = 1


def _curled(x: float, tip: float) -> Finger:
    return Finger(((x, 58), (x, tip)), False)


_FIST = (_curled(31, 68), _curled(42, 73), _curled(53.5, 76))
_TUCKED = Finger(((64, 38), (77, 52), (77, 66)), width=13.5)
_FOLDED = tuple(Finger(((x, foot), (x + 1, foot - 15))) for x, foot in ((31, 68), (42.5, 72), (54, 73)))
_POSES = {
    Signal.TAP: Pose((*_FIST, Finger(((65, 58), (63, 82), (59, 103))), _TUCKED), size=0.95),
    Signal.SCRATCH: Pose(
        (
            Finger(((32, 56), (23, 69), (26, 77)), width=11),
            Finger(((43, 58), (38, 76), (41, 84))),
            Finger(((54, 58), (54, 78), (56, 86))),
            Finger(((64, 58), (71, 75), (70, 83))),
            Finger(((64, 38), (80, 47), (85, 60)), width=13.5),
        ),
        size=0.92,
    ),
    Signal.WAVE: Pose(
        (
            Finger(((32, 56), (25, 74), (21, 88)), width=11),
            Finger(((43, 58), (39, 82), (36, 101))),
            Finger(((54, 58), (53, 84), (52, 106))),
            Finger(((64, 58), (67, 82), (68, 100))),
            Finger(((64, 38), (79, 50), (88, 66)), width=13.5),
        ),
        size=0.92,
    ),
    Signal.ONE_FINGER: Pose(
        (Finger(((64, 58), (65, 88), (65, 116)), False, 13.5),),
        (*_FOLDED, Finger(((68, 38), (70, 53), (52, 58)), width=13.5)),
    ),
    Signal.TWO_FINGERS: Pose(
        (Finger(((52, 58), (43, 88), (34, 114)), False, 13.5), Finger(((64, 58), (73, 87), (82, 112)), False, 13.5)),
        (*_FOLDED[:2], Finger(((68, 38), (66, 52), (47, 56)), width=13.5)),
    ),
    Signal.LINE: Pose((*_FIST, Finger(((65, 58), (65, 84), (64, 108))), _TUCKED), turn=-36, size=0.95),
    Signal.CASH: Pose((*_FIST, _curled(65, 75), Finger(((64, 38), (77, 56), (72, 80)), width=13.5)), size=0.9),
}


def _through(points: tuple[Point, ...]) -> QPainterPath:
    """A straight line through two points, or a curve that bends at the middle one of three."""
    path = QPainterPath(QPointF(*points[0]))
    path.quadTo(QPointF(*points[-2]), QPointF(*points[-1]))
    return path


def _finger(painter: QPainter, style: Style, finger: Finger) -> None:
    path = _through(finger.joints)
    for line, more in ((style.line(_CREASE), 1.6), (WHITE if style.ink else _SKIN, -1.6)):
        use(painter, None, line, finger.width + more)
        painter.drawPath(path)
    use(painter, None, style.line("#a06e3f20"), 1)
    for along in (0.45, 0.7) if path.length() > 34 else ():
        with kept(painter):
            painter.translate(path.pointAtPercent(along))
            painter.rotate(-path.angleAtPercent(along))
            painter.drawLine(QLineF(0, -2.6, 0, 2.6))
    if finger.has_nail:
        with kept(painter):
            painter.translate(*finger.joints[-1])
            painter.rotate(-path.angleAtPercent(1))
            plate(painter, QRectF(-4.5, -3.5, 8.5, 7), 3, style.fill(_NAIL), style.line("#906e3f20"), 0.8)


def _palm() -> QPainterPath:
    path = QPainterPath(QPointF(36, 14))
    path.cubicTo(36, 32, 24, 36, 25.5, 59)
    path.quadTo(48, 68, 70.5, 60)
    path.cubicTo(75, 40, 63, 30, 63, 14)
    path.closeSubpath()
    return path


def _hand(painter: QPainter, style: Style, pose: Pose) -> None:
    painter.translate(50, 46 * pose.size)
    painter.rotate(pose.turn)
    painter.scale(pose.size, pose.size)
    painter.translate(-50, -46)
    palm = _palm()
    for finger in () if style.ink else pose.fingers:
        use(painter, None, "#50000000", finger.width)
        painter.drawPath(_through(finger.joints).translated(2, 3.5))
    use(painter, None, style.line(_CREASE), 3.2)
    painter.drawPath(palm)
    for finger in pose.fingers:
        _finger(painter, style, finger)
    use(painter, style.fill(fade(QPointF(0, 14), QPointF(0, 44), _SHADE, _SKIN)))
    painter.drawPath(palm)  # over the fingers' roots, which makes one hand of them
    use(painter, None, style.line("#806e3f20"), 1.1)
    for x in () if pose.folded else (33, 43, 54, 64):
        painter.drawArc(QRectF(x - 3.5, 52 - abs(x - 52) * 0.14, 7, 5), 200 * 16, 140 * 16)
    for finger in pose.folded:
        _finger(painter, style, finger)
    use(painter, style.fill(fade(QPointF(0, -4), QPointF(0, 10), "#00262b36", "#262b36")))
    painter.drawPath(outline((28, -4), (71, -4), (68, 14), (31, 14)))
    plate(painter, QRectF(32.5, 12, 34, 8), 2, WHITE, style.line("#59606c"), 1.1)


def _mark(painter: QPainter, style: Style, path: QPainterPath, width: float) -> None:
    """Bright with a dark edge, to show on any cloth."""
    for line, more in ((BLACK, 0),) if style.ink else (("#b0000000", width * 0.6), (_MOTION, 0)):
        use(painter, None, line, width + more)
        painter.drawPath(path)


def _arrow(*points: Point, head: float = 8, both_ways: bool = False) -> QPainterPath:
    path = _through(points)
    for (x, y), (from_x, from_y) in [(points[-1], points[-2]), (points[0], points[1])][: 1 + both_ways]:
        reach = head / (hypot(from_x - x, from_y - y) or 1)
        across, down = (from_x - x) * reach, (from_y - y) * reach
        path.moveTo(x + across - down * 0.7, y + down + across * 0.7)
        path.lineTo(x, y)
        path.lineTo(x + across + down * 0.7, y + down - across * 0.7)
    return path


def _motion(signal: Signal) -> QPainterPath:
    path = QPainterPath()
    if signal is Signal.TAP:
        for radius in (13, 25, 37):
            path.addEllipse(QPointF(58, 103), radius, radius * 0.5)
    elif signal is Signal.SCRATCH:
        for x, top in ((26, 86), (43, 92), (60, 93), (77, 88)):
            path.addPath(_arrow((x, top + 29), (x, top), head=7))
    elif signal is Signal.WAVE:
        path = _arrow((5, 98), (50, 138), (95, 98), head=10, both_ways=True)
    return path


def draw_signal(painter: QPainter, rect: QRectF, style: Style, signal: Signal, on_right: bool) -> None:
    """On the wager's right it is the player's other hand."""
    work_in(painter, fitted(rect, SIGNAL_SHAPE), 100, 100 * SIGNAL_SHAPE)
    for turn in (62, 112, 88) if signal is Signal.CASH else ():
        with kept(painter):
            painter.translate(50, 60)
            painter.rotate(turn)
            draw_bill(painter, QRectF(0, -16, 64, 32), style, None)
    if on_right:
        painter.translate(100, 0)
        painter.scale(-1, 1)
    _mark(painter, style, _motion(signal), 3.4)
    _hand(painter, style, _POSES[signal])


def draw_line_behind(painter: QPainter, rect: QRectF, style: Style, from_right: bool) -> None:
    """The finger's track, round the player's side of the wager."""
    start, end = (rect.right(), rect.left()) if from_right else (rect.left(), rect.right())
    path = QPainterPath(QPointF(start, rect.bottom()))
    path.quadTo(start, rect.top(), rect.center().x(), rect.top())
    width = min(rect.width() * 0.05, rect.height() * 0.09)
    path.addPath(_arrow((rect.center().x(), rect.top()), (end, rect.top()), (end, rect.bottom()), head=width * 2.4))
    _mark(painter, style, path, width)


def draw_signalled(painter: QPainter, rect: QRectF, style: Style) -> None:
    """Round the split hand that a signal is for."""
    path = QPainterPath()
    path.addRoundedRect(rect, 5, 5)
    _mark(painter, style, path, 2)
