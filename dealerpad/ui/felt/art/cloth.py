"""The table itself: the room, the padded rail, the cloth and what is printed across it."""

from collections.abc import Callable
from functools import cache, lru_cache
from math import hypot
from random import Random

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QBrush, QImage, QPainter, QRadialGradient, QTransform

from dealerpad.layout.felt_print import ClothPrint
from dealerpad.layout.plan.frame import Frame
from dealerpad.ui.felt.art.brush import BLACK, CREAM, GOLD, WHITE, Style, color, fade_down, outline, plate, use
from dealerpad.ui.felt.art.lettering import Face, spaced_length, write_along
from dealerpad.ui.felt.look import cloth_of

ROOM = "#0d0e12"


def draw_table(painter: QPainter, rect: QRectF, style: Style, frame: Frame, words: ClothPrint) -> None:
    painter.fillRect(rect, color(WHITE if style.ink else ROOM))
    if not style.ink:
        _cloth(painter, frame, words.game)
    _band(painter, style, frame, words.band)
    _name_and_rules(painter, style, frame, words)
    _rail(painter, style, frame)


@cache
def _nap() -> QImage:
    """A tile of faint specks, the same every time."""
    side = 96
    specks = Random(21).randbytes(side * side).translate(bytes(shade % 22 for shade in range(256)))
    tile = QImage(specks, side, side, side, QImage.Format.Format_Alpha8)
    return tile.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)


def _cloth(painter: QPainter, frame: Frame, game: str) -> None:
    lit, dim = cloth_of(game)
    lamp = QRadialGradient(QPointF(0, 0), 1)
    lamp.setColorAt(0.12, color(lit))
    lamp.setColorAt(1, color(dim))
    light = QBrush(lamp)
    light.setTransform(QTransform(frame.width * 0.68, 0, 0, frame.height * 0.8, frame.width / 2, frame.height * 0.48))
    # The rail hides this edge, so it need not be smooth, and a plain fill is much quicker.
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    for fill in (light, QBrush(_nap())):
        use(painter, fill)
        painter.drawPolygon(_rail_line(frame, 0.5))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)


@lru_cache(maxsize=1)
def _rail_steps(frame: Frame) -> list[tuple[float, float, float, float]]:
    """Each point of the cloth's edge, and the step from it across the rail."""
    points, steps = frame.edge(), []
    for (x0, y0), (x, y), (x1, y1) in zip([points[0], *points], points, [*points[1:], points[-1]], strict=False):
        reach = frame.rail / (hypot(x1 - x0, y1 - y0) or 1)
        steps.append((x, y, (y1 - y0) * reach, (x0 - x1) * reach))
    return steps


def _rail_line(frame: Frame, out: float) -> list[QPointF]:
    """A line that follows the rail: 0 is the cloth's edge, and 1 the rail's far side."""
    return [QPointF(x + across * out, y + down * out) for x, y, across, down in _rail_steps(frame)]


def _rail(painter: QPainter, style: Style, frame: Frame) -> None:
    if style.ink:
        for out in (0, 1):
            use(painter, None, BLACK, 1.2)
            painter.drawPolyline(_rail_line(frame, out))
        return
    layers = (
        (-0.42, 0, "#1c000000"),
        (-0.2, 0, "#30000000"),
        (0, 1, "#1c110c"),
        (0.2, 0.92, "#2f1d14"),
        (0.32, 0.8, "#41291c"),
        (0.44, 0.68, "#523526"),
        (0.52, 0.6, "#654433"),
        (0, 0.1, "#b48f45"),
    )
    for inner, outer, fill in layers:
        use(painter, fill)
        painter.drawPolygon(_rail_line(frame, inner) + _rail_line(frame, outer)[::-1])
    ledge = QRectF(0, frame.height - frame.ledge, frame.width, frame.ledge)
    plate(painter, ledge, 0, fade_down(ledge, "#6b4526", "#2c190d"))


def _band(painter: QPainter, style: Style, frame: Frame, words: str) -> None:
    xs = [frame.band_left + (frame.width - 2 * frame.band_left) * step / 48 for step in range(49)]
    edges = [(x, frame.band_y(x)) for x in xs] + [(x, frame.band_y(x) + frame.band) for x in reversed(xs)]
    use(painter, None if style.ink else "#30000000", style.line(GOLD), max(1.0, frame.unit * 1.3))
    painter.drawPath(outline(*edges))
    size = frame.band * 0.66
    use(painter, style.line(CREAM))
    write_along(painter, _below(frame, frame.band * 0.73), frame.width / 2, words.upper(), Face.SERIF, size, 0.22)
    reach = spaced_length(words.upper(), Face.SERIF, 0.22) * size / 2
    use(painter, style.line(GOLD))
    for x in (frame.width / 2 + side * (reach + size * step) for side in (-1, 1) for step in (2, 3.2, 4.4)):
        y, arm = frame.band_y(x) + frame.band / 2, size * 0.26
        painter.drawPath(outline((x - arm, y), (x, y - arm), (x + arm, y), (x, y + arm)))


def _below(frame: Frame, by: float) -> Callable[[float], float]:
    return lambda x: frame.band_y(x) + by


def _name_and_rules(painter: QPainter, style: Style, frame: Frame, words: ClothPrint) -> None:
    unit, middle, span = frame.unit, frame.width / 2, frame.middle
    top = frame.band + unit * (0 if len(words.rules) > 2 else 5 if words.rules else 11)
    name = words.name.upper()
    size = min(27 * unit, span * 0.46 / spaced_length(name, Face.SERIF, 0.06))
    foot = top + 16 * unit + size * 0.35
    if not style.ink:
        use(painter, "#70000000")
        write_along(painter, _below(frame, foot + 1.2 * unit), middle, name, Face.SERIF, size, 0.06)
    capitals = QRectF(0, frame.band_y(middle) + foot - size * 0.7, 1, size * 0.76)
    use(painter, BLACK if style.ink else fade_down(capitals, "#fff1bd", GOLD, "#d2a23e"))
    write_along(painter, _below(frame, foot), middle, name, Face.SERIF, size, 0.06)

    def line(text: str, x: float, down: float, width: float, face: Face, ink: str) -> None:
        size = min(11.5 * unit, width / spaced_length(text, face, 0.04))
        use(painter, style.line(ink))
        write_along(painter, _below(frame, top + down * unit), x, text, face, size, 0.04)

    for side, flank in zip((-1, 1), words.flanks, strict=True):
        for text, down in zip(flank, (14, 26), strict=True):
            line(text.upper(), middle + side * span * 0.375, down, span * 0.24, Face.SERIF, CREAM)
    half = len(words.rules) if len(words.rules) < 3 else (len(words.rules) + 1) // 2
    for rules, down in ((words.rules[:half], 42), (words.rules[half:], 55)):
        if rules:
            line("  ·  ".join(rules), middle, down, span, Face.BOLD, GOLD)
