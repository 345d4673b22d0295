"""Chips seen from the dealer's height, so that their edges can be counted, and lammers."""

from functools import cache
from math import cos, radians, sin
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath

from dealerpad.engine.chips import HALF_DOLLAR, PINK, Chip, Stack
from dealerpad.layout.plan.proportions import EDGE, LAMMER_SHAPE, PITCH, TOP, Piles, piles_size
from dealerpad.ui.felt.art.brush import (
    BLACK,
    WHITE,
    Style,
    color,
    fade_down,
    fitted,
    inset,
    kept,
    outline,
    part,
    plate,
    use,
    work_in,
)
from dealerpad.ui.felt.art.lettering import Face, write


class Clay(NamedTuple):
    body: str
    spot: str
    marks: tuple[tuple[float, float], ...]  # each edge spot's stripes, in degrees; no two values share a pattern


_ONE, _WIDE, _TWO, _THREE = ((-6, 6),), ((-15, 15),), ((-15, -5), (5, 15)), ((-14, -9.5), (-2.2, 2.2), (9.5, 14))
CLAYS = {
    "orange": Clay("#f08a1c", "#54280a", ((-12, 0), (6, 10))),
    "purple": Clay("#7a3fb8", "#ffe58a", ((-22, -17), (-10, 10), (17, 22))),
    "black": Clay("#26272c", "#f4f4f0", _THREE),
    "green": Clay("#159447", "#f4f4f0", _TWO),
    "red": Clay("#d3222e", "#f4f4f0", _WIDE),
    "pink": Clay("#f59ac0", "#7c1745", ((-13, -10), (10, 13))),
    "white": Clay("#f3f1e8", "#2d62c4", _ONE),
    "silver": Clay("#b9bec6", "#7d838c", tuple((angle, angle + 2.5) for angle in range(-45, 45, 9))),
}


def chip_words(chip: Chip) -> str:
    if chip == HALF_DOLLAR:
        return "50¢"
    return "2.50" if chip == PINK else f"{chip.value:.0f}"


def draw_piles(painter: QPainter, rect: QRectF, style: Style, piles: Piles) -> None:
    across, down = piles_size(piles)
    rect = fitted(rect, down / across)
    width = rect.width() / across
    for index, pile in enumerate(piles):
        with kept(painter):
            painter.translate(rect.x() + width * (index * PITCH + 0.5), rect.bottom() - width * TOP / 2)
            painter.scale(width / 100, width / 100)
            _pile(painter, style, pile, width)


def _rim(angle: float, rise: float = 0, radius: float = 1) -> tuple[float, float]:
    """A point on a chip 100 wide. Angle 0 faces the dealer."""
    return 50 * radius * sin(radians(angle)), 50 * TOP * radius * cos(radians(angle)) - rise


def _steps(start: float, end: float) -> list[float]:
    count = max(1, round((end - start) / 7))
    return [start + (end - start) * step / count for step in range(count + 1)]


@cache
def _edge(start: float = -90, end: float = 90, chips: int = 1) -> QPainterPath:
    angles = _steps(start, end)
    return outline(*[_rim(angle) for angle in angles], *[_rim(angle, EDGE * 100 * chips) for angle in reversed(angles)])


@cache
def _shade(chips: int) -> tuple[QPainterPath, ...]:
    """The sides of a pile where they turn from the light, measured from its top."""
    sides = ((-90, -42), (-90, -60), (24, 90), (42, 90), (60, 90))
    return tuple(_edge(start, end, chips).translated(0, EDGE * 100 * chips) for start, end in sides)


@cache
def _edge_spots(name: str, turn: int) -> QPainterPath:
    path = QPainterPath()
    for middle in (turn - 90, turn, turn + 90):
        for start, end in CLAYS[name].marks:
            if middle + end > -90 and middle + start < 90:
                path.addPath(_edge(max(-90, middle + start), min(90, middle + end)))
    return path


@cache
def _face_spots(name: str, turn: int) -> QPainterPath:
    path = QPainterPath()
    for middle in range(turn, turn + 360, 90):
        for start, end in CLAYS[name].marks:
            angles = _steps(middle + start, middle + end)
            path.addPath(outline(*[_rim(a) for a in angles], *[_rim(a, radius=0.8) for a in reversed(angles)]))
    return path


def _pile(painter: QPainter, style: Style, pile: Stack, width: float) -> None:
    """The spots are staggered from chip to chip, as they fall in a real stack, which is what makes it countable."""
    seam = max(1.3, 65 / max(width, 8))
    if not style.ink:
        use(painter, "#58000000")
        painter.drawEllipse(QPointF(1.5, 3), 52, 50 * TOP + 1)
    turn = 0
    for index, chip in enumerate(pile):
        clay, turn = CLAYS[chip.color], (-24, 21, -12, 33)[index % 4]
        painter.fillPath(_edge(), color(WHITE if style.ink else clay.body))
        painter.fillPath(_edge_spots(chip.color, turn), color("#777777" if style.ink else clay.spot))
        use(painter, None, style.line("#6a6d75" if chip.color == "black" else "#b0000000"), seam)
        painter.drawPath(_edge())
        painter.translate(0, -EDGE * 100)
    if not style.ink:
        # Flat bands, since a PDF turns a see-through gradient solid.
        for band in _shade(len(pile)):
            painter.fillPath(band, color("#20000000"))
    _face(painter, style, pile[-1], turn, seam)


def _face(painter: QPainter, style: Style, chip: Chip, turn: int, seam: float) -> None:
    clay = CLAYS[chip.color]
    use(painter, style.fill(clay.body), style.line("#6a6d75" if chip.color == "black" else "#90000000"), seam)
    painter.drawEllipse(QPointF(0, 0), 50, 50 * TOP)
    painter.fillPath(_face_spots(chip.color, turn), color("#777777" if style.ink else clay.spot))
    if not style.ink:
        use(painter, "#dfe3e8" if chip == HALF_DOLLAR else "#fffdf4", "#50000000", 1)
        painter.drawEllipse(QPointF(0, 0), 31, 33 * TOP)
    write(painter, QRectF(-33, -20, 66, 40) if style.ink else QRectF(-26, -17, 52, 34), chip_words(chip), "#000000")


def draw_chip_face(painter: QPainter, rect: QRectF, chip: Chip) -> None:
    """One chip from above."""
    clay = CLAYS[chip.color]
    work_in(painter, fitted(rect, 1), 100, 100)
    painter.translate(50, 50)
    use(painter, clay.body, "#80808080", 2)
    painter.drawEllipse(QPointF(0, 0), 50, 50)
    with kept(painter):
        painter.scale(1, 1 / TOP)
        painter.fillPath(_face_spots(chip.color, 45), color(clay.spot))
    use(painter, "#fffdf4", "#50000000", 1.5)
    painter.drawEllipse(QPointF(0, 0), 32, 32)
    write(painter, QRectF(-28, -19, 56, 38), chip_words(chip), BLACK)


def draw_lammer(painter: QPainter, rect: QRectF, style: Style) -> None:
    """A flat plaque with square shoulders and a word on it: nothing like a chip."""
    rect = fitted(rect, LAMMER_SHAPE)
    radius, line = rect.width() * 0.1, max(0.7, rect.width() * 0.025)
    if not style.ink:
        plate(painter, rect.translated(0.5, 1.5), radius, "#70000000")
    plate(painter, rect, radius, style.fill(fade_down(rect, "#fff3a6", "#f2c230")), style.line("#6b4e00"), line)
    if rect.width() > 26:
        plate(painter, inset(rect, rect.width() * 0.06), radius / 2, None, style.line("#a07a0c"), line * 0.7)
    write(painter, part(rect, 0.11, 0.16, 0.78, 0.68), "FREE", style.line("#16254f"), Face.NARROW)
