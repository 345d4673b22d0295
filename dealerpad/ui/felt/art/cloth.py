"""The table itself: the room, the padded rail, the cloth and what is printed across it."""

from collections.abc import Callable
from functools import cache, lru_cache
from itertools import cycle
from math import hypot
from random import Random

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QImage, QPainter, QRadialGradient, QTransform

from dealerpad.layout.felt_print import ClothPrint
from dealerpad.layout.plan.frame import Frame
from dealerpad.ui.felt.art.brush import (
    BLACK,
    CREAM,
    GOLD,
    Style,
    color,
    fade,
    fade_down,
    inset,
    plate,
    use,
)
from dealerpad.ui.felt.art.lettering import Face, length, spaced_length, write, write_along
from dealerpad.ui.felt.look import cloth_of

ROOM = "#0d0e12"


def draw_table(painter: QPainter, rect: QRectF, style: Style, frame: Frame, words: ClothPrint) -> None:
    painter.setClipRect(rect, Qt.ClipOperation.IntersectClip if painter.hasClipping() else Qt.ClipOperation.ReplaceClip)
    if not style.ink:
        _cloth(painter, frame, words.game)
    _band(painter, style, frame, words.band)
    _name_and_rules(painter, style, frame, words)
    _flanks(painter, style, frame, words)
    _rail(painter, style, frame)


def draw_close_up(painter: QPainter, rect: QRectF, style: Style, game: str, rail: float) -> None:
    """A piece of the same cloth and rail, in a frame of its own."""
    rect, (lit, dim) = inset(rect, rail * 0.1), cloth_of(game)
    if not style.ink:
        for fill in (fade(rect.topLeft(), rect.bottomLeft() + QPointF(0, rect.height()), lit, dim), QBrush(_nap())):
            plate(painter, rect, rail * 0.3, fill)
        top = QRectF(rect.x(), rect.y(), rect.width(), rail * 0.92)
        plate(painter, top, rail * 0.3, fade_down(top, "#2f1d14", "#654433", "#1c110c"))
    plate(painter, rect, rail * 0.3, None, style.line("#b48f45"), rail * 0.06)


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


def _band(painter: QPainter, style: Style, frame: Frame, phrases: tuple[str, ...]) -> None:
    """The insurance spots are strung on it like beads, with its words between them. Poker's has no spots."""
    spans = [(frame.seat_x(seat), frame.seat_x(seat + 1)) for seat in range(1, frame.seats)]
    if len(phrases) == 1:
        spans = [(frame.width / 2 - frame.pitch * 0.94, frame.width / 2 + frame.pitch * 0.94)]
    for (left, right), words in zip(spans, cycle(phrases), strict=False):
        edges = []
        for down in (0, frame.band):
            start, end = (
                _off_bead(frame, x, way, down) if len(spans) > 1 else x for x, way in ((left, 1), (right, -1))
            )
            xs = [start + (end - start) * step / 12 for step in range(13)]
            edges.append([QPointF(x, frame.band_y(x) + down) for x in xs])
        use(painter, None if style.ink else "#30000000")
        painter.drawPolygon(edges[0] + edges[1][::-1])
        use(painter, None, style.line(GOLD), frame.unit * 1.3)
        for line in edges if len(spans) > 1 else [edges[0] + edges[1][::-1] + edges[0][:1]]:
            painter.drawPolyline(line)
        size = min(
            frame.band * 0.64, (right - left - frame.bead) * 0.88 / spaced_length(words.upper(), Face.SERIF, 0.16)
        )
        use(painter, style.line(CREAM))
        along = _below(frame, frame.band / 2 + size * 0.35)
        write_along(painter, along, (left + right) / 2, words.upper(), Face.SERIF, size, 0.16)


def _off_bead(frame: Frame, x: float, way: int, down: float) -> float:
    """Where an edge of the band leaves the insurance spot at x."""
    middle, steps = frame.band_y(x) + frame.band / 2, (x + way * frame.bead * step / 40 for step in range(20, 0, -1))
    return next((at for at in steps if hypot(at - x, frame.band_y(at) + down - middle) < frame.bead * 0.49), x)


def _below(frame: Frame, by: float) -> Callable[[float], float]:
    return lambda x: frame.band_y(x) + by


def _name_and_rules(painter: QPainter, style: Style, frame: Frame, words: ClothPrint) -> None:
    """Between the band and the dealer's cards, as large as that room allows."""
    middle, span = frame.width / 2, frame.middle
    top = (frame.band + frame.bead) / 2
    room = frame.cards_row.y - frame.band_y(middle) - top
    rules = ["  ·  ".join(words.rules)] if words.rules else []
    if len(words.rules) > 1 and room > 56 * frame.unit:
        half = (len(words.rules) + 1) // 2
        rules = ["  ·  ".join(each) for each in (words.rules[:half], words.rules[half:])]
    unit = min(room / (26 + 14 * len(rules)), frame.unit * 1.45)
    top += (room - unit * (25 + 13 * len(rules))) * 0.4
    bend = 0.0 if room < 56 * frame.unit else 0.5  # a flat line keeps clear of the shoe and the discards

    def below(down: float) -> Callable[[float], float]:
        return lambda x: frame.band_y(middle) * (1 - bend) + frame.band_y(x) * bend + top + down * unit

    name = words.name.upper()
    size = min(27 * unit, span * 0.5 / spaced_length(name, Face.SERIF, 0.06))
    foot = 12 + size / unit * 0.35
    if not style.ink:
        use(painter, "#70000000")
        write_along(painter, below(foot + 1.2), middle, name, Face.SERIF, size, 0.06)
    capitals = QRectF(0, below(foot)(middle) - size * 0.7, 1, size * 0.76)
    use(painter, BLACK if style.ink else fade_down(capitals, "#fff1bd", GOLD, "#d2a23e"))
    write_along(painter, below(foot), middle, name, Face.SERIF, size, 0.06)

    use(painter, style.line(GOLD))
    for index, text in enumerate(rules):
        face = Face.NARROW if len(text) > 90 else Face.BOLD
        size = min(11 * unit, span * 0.94 / spaced_length(text, face, 0.03))
        write_along(painter, below(35.5 + 13 * index), middle, text, face, size, 0.03)


def _flanks(painter: QPainter, style: Style, frame: Frame, words: ClothPrint) -> None:
    """The two chief rules, on either side of the dealer's box."""
    row, box = frame.cards_place, frame.dealer_box(poker=len(words.band) == 1)
    box = row.at_most(max(box.width, min(row.height * 2.25, row.width * 0.6)), row.height)  # room for a third card
    width = (box.x - row.x) * 0.88
    size = min(15 * frame.unit, *(width / length(text.upper(), Face.SERIF) for flank in words.flanks for text in flank))
    for x, flank in zip(((row.x + box.x) / 2, (row.right + box.right) / 2), words.flanks, strict=True):
        for index, text in enumerate(flank):
            line = QRectF(x - width / 2, row.middle[1] + (index - 1) * size * 1.25, width, size * 1.25)
            write(painter, line, text.upper(), style.line(CREAM), Face.SERIF, size=size)
