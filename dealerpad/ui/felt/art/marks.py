"""The print at a seat, and the words and lights that lie over it."""

from math import cos, pi, sin

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath

from dealerpad.engine.cards import Suit
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import AWARDS, Wager
from dealerpad.layout.plan.drawings import Halo
from dealerpad.layout.plan.proportions import PILL_TEXT
from dealerpad.ui.felt.art.brush import (
    BLACK,
    CREAM,
    GOLD,
    WHITE,
    Style,
    fade_down,
    fitted,
    inset,
    outline,
    part,
    plate,
    shadow,
    use,
)
from dealerpad.ui.felt.art.lettering import Face, length, write, write_lines
from dealerpad.ui.felt.art.suits import suit_in
from dealerpad.ui.felt.look import cloth_of

FAINT = "#70f6efd9"
# Any other spot is a gold circle.
_CORNERS = {Wager.HEDGE_22: 6, Wager.BUST_BONUS: 8, Wager.SAFETY_NET: 6, Wager.PRIME_7: 7, Wager.MATCH_DOWN: 6}
_SQUARE = {Wager.SILVER_STACK, Wager.TOP_3, Wager.STRAIGHT_FLUSH}
_TINTS = {Wager.SILVER_STACK: "#dfe6ee", Wager.LUCKY_LADIES: "#ffb3c7", Wager.HEDGE_22: "#ffc48a"}
_TAGS = {Outcome.WIN: ("#ffe066", "#1a1500"), Outcome.PUSH: ("#dfe7ef", "#15202b"), Outcome.PENDING: ("#39424e", WHITE)}


def _spot_shape(rect: QRectF, wager: Wager) -> QPainterPath:
    if wager is Wager.LUCKY_LADIES:
        return suit_in(inset(rect, -rect.width() * 0.05), Suit.HEARTS)
    if corners := _CORNERS.get(wager):
        middle, radius = rect.center(), rect.width() * 0.53
        angles = [2 * pi * (index + 0.5) / corners for index in range(corners)]
        return outline(*[(middle.x() + radius * sin(angle), middle.y() + radius * cos(angle)) for angle in angles])
    path = QPainterPath()
    radius = rect.width() * (0.18 if wager in _SQUARE else 0.5)
    path.addRoundedRect(rect, radius, radius)
    return path


def draw_spot(painter: QPainter, rect: QRectF, style: Style, wager: Wager) -> None:
    """A betting spot with its emblem. Its name is printed beneath it, where chips leave it uncovered."""
    width, tint = rect.width(), style.line(_TINTS.get(wager, GOLD))
    line = "#909090" if style.ink else FAINT if wager in AWARDS else tint
    use(painter, None if style.ink or wager in AWARDS else "#26000000", line, max(0.7, width * 0.036))
    if wager in AWARDS:
        pen = painter.pen()
        pen.setStyle(Qt.PenStyle.DotLine)
        painter.setPen(pen)
    painter.drawPath(_spot_shape(inset(rect, width * 0.02), wager))
    if wager in (Wager.MAIN, Wager.ANTE, Wager.ODDS):
        use(painter, None, line, width * 0.014)
        painter.drawEllipse(inset(rect, width * 0.09))
    room = part(rect, 0.2, 0.22, 0.6, 0.42) if wager is Wager.LUCKY_LADIES else part(rect, 0.17, 0.29, 0.66, 0.42)
    painter.setOpacity(0.5 if wager in AWARDS else 0.7)
    size = width * (0.22 if wager is Wager.MAIN else 0.3 if wager is Wager.INSURANCE else 0.36)
    write(painter, room, wager.short, "#707070" if style.ink else tint, Face.SERIF, size=size)


def draw_spot_name(painter: QPainter, rect: QRectF, style: Style, wager: Wager) -> None:
    write(painter, rect, wager.label, style.line(_TINTS.get(wager, GOLD)), Face.NARROW, size=rect.height() * 0.96)


def draw_sensor(painter: QPainter, rect: QRectF, style: Style, wager: Wager, lit: bool) -> None:
    """A lit sensor has rays as well as color."""
    middle, radius = rect.center(), rect.width() / 2
    if lit and not style.ink:
        use(painter, "#38ff5a3c")
        for step in range(5):
            painter.drawEllipse(inset(rect, radius * (step * 0.045 - 0.16)))
    if lit:
        use(painter, None, style.line("#ffe9a8"), max(1, radius * 0.07))
        for ray in range(12):
            reach = QPointF(sin(ray * pi / 6), cos(ray * pi / 6)) * radius
            painter.drawLine(middle + reach * 0.95, middle + reach * 1.08)
    use(painter, style.fill(fade_down(rect, "#e8ebef", "#5d636c")), style.line("#80000000"), 0.8)
    painter.drawEllipse(middle, radius * 0.9, radius * 0.9)
    use(painter, style.fill(fade_down(rect, "#ffd36b", "#ff3b24") if lit else fade_down(rect, "#120a0b", "#4a1c1e")))
    painter.drawEllipse(middle, radius * 0.77, radius * 0.77)
    write(painter, part(rect, 0.26, 0.29, 0.48, 0.42), wager.short, style.line("#3d0a00" if lit else "#e0c0b8"))


def draw_box(painter: QPainter, rect: QRectF, style: Style, words: str, size: float) -> None:
    """A printed place for cards or lammers."""
    line = "#a0a0a0" if style.ink else FAINT
    plate(painter, inset(rect, 0.5), min(6, rect.height() * 0.25), None if style.ink else "#14000000", line, 0.9)
    if words:
        ink = "#606060" if style.ink else "#c8f6efd9"
        write(painter, rect.adjusted(2, 0, -2, 0), words, ink, Face.NARROW, size=min(size, rect.height() * 0.8))


def draw_named_box(painter: QPainter, rect: QRectF, style: Style, words: str, size: float) -> None:
    plate(painter, rect, size * 0.5, None if style.ink else "#1c000000", "#909090" if style.ink else GOLD, size * 0.1)
    name = QRectF(rect.x() + size * 0.4, rect.y() + size * 0.15, rect.width(), size)
    write(painter, name, words, style.line(GOLD), Face.NARROW, align=0, size=size * 0.92)


def draw_lammer_room(painter: QPainter, rect: QRectF, style: Style, places: int) -> None:
    ink, width = "#a0a0a0" if style.ink else "#90dfe6ee", rect.width() / places
    for index in range(places):
        slot = inset(QRectF(rect.x() + index * width, rect.y(), width, rect.height()), width * 0.06)
        plate(painter, slot, width * 0.1, None, ink, 0.7)
        if width > 11:
            write(painter, slot, str(index + 1), ink, Face.FINE)


def draw_print(painter: QPainter, rect: QRectF, style: Style, words: str) -> None:
    write(painter, rect, words, style.line(GOLD), Face.NARROW, size=rect.height())


def _pill(painter: QPainter, rect: QRectF, text: str, fill: str, ink: str, line: str | None) -> None:
    size = rect.height() * PILL_TEXT
    face = Face.BOLD if length(text) * size + size * 0.6 <= rect.width() else Face.NARROW
    width = min(rect.width(), length(text, face) * size + size)
    pill = QRectF(rect.center().x() - width / 2, rect.y(), width, rect.height())
    plate(painter, pill, rect.height() * 0.3, fill, line, 0.8)
    write(painter, pill.adjusted(1, 0, -1, 0), text, ink, face, size=size)


def draw_figure(painter: QPainter, rect: QRectF, style: Style, text: str) -> None:
    """An amount, or a hand's total."""
    _pill(painter, rect, text, WHITE if style.ink else "#0c1118", style.line(WHITE), None)


def draw_plaque(painter: QPainter, rect: QRectF, style: Style, call: str, size: float) -> None:
    """A hand known only by its call. It is dark and framed, so that it cannot pass for a card."""
    edge = min(rect.width(), rect.height()) * 0.05
    shadow(painter, rect, edge * 2, style)
    plate(painter, rect, edge * 2, style.fill(fade_down(rect, "#262b36", "#0c1118")), style.line(GOLD), 1.4)
    plate(painter, inset(rect, edge), edge * 1.2, None, style.line("#70ecc96f"), 0.6)
    room = inset(rect, edge * 1.7)
    words = call.split()
    face = Face.BOLD if max(map(length, words), default=0) * size <= room.width() else Face.NARROW
    longest = max((length(word, face) for word in words), default=1)
    write_lines(painter, room, call, style.line(WHITE), face, min(size, room.width() / longest / 0.9))


def draw_mat(painter: QPainter, rect: QRectF, style: Style, title: str, line: float) -> None:
    """What a stack is cut down on. It is gray, so that black chips show as well as white."""
    shadow(painter, rect, line / 2, style)
    plate(painter, rect, line / 2, fade_down(rect, "#2b313b", "#4b5462"), GOLD, 1.5)
    write(painter, QRectF(rect.x() + 4, rect.y() + line * 0.25, rect.width() - 8, line), title, CREAM)


def draw_cloth_mat(painter: QPainter, rect: QRectF, style: Style, game: str, title: str, line: float) -> None:
    """Plain cloth with a stitched edge, laid over the print."""
    plate(painter, rect, line / 2, style.fill(cloth_of(game)[0]))
    plate(painter, rect, line / 2, None if style.ink else "#14ffffff", style.line("#50000000"))
    use(painter, None, style.line(FAINT), line * 0.07)
    pen = painter.pen()
    pen.setStyle(Qt.PenStyle.DashLine)
    painter.setPen(pen)
    painter.drawRoundedRect(inset(rect, line * 0.17), line * 0.4, line * 0.4)
    name = QRectF(rect.x(), rect.y() + line * 0.25, rect.width(), line)
    write(painter, name, title, style.line("#c8f6efd9"), Face.SERIF)


def draw_tag(painter: QPainter, rect: QRectF, style: Style, text: str, outcome: Outcome) -> None:
    fill, ink = _TAGS.get(outcome, ("#a3141f", WHITE))
    if style.ink:
        fill, ink = (BLACK, WHITE) if outcome is Outcome.WIN else (WHITE, BLACK)
    _pill(painter, rect, text, fill, ink, style.line("#90ffffff" if ink == WHITE else "#70000000"))


def draw_seat_number(painter: QPainter, rect: QRectF, style: Style, number: int) -> None:
    disc = fitted(rect, 1)
    use(painter, style.fill(fade_down(disc, "#f8e3a0", "#b98d2c")), style.line("#3a2a08"), 0.8)
    painter.drawEllipse(disc)
    write(painter, inset(disc, disc.width() * 0.1), str(number), style.line("#241800"))


def draw_speech(painter: QPainter, rect: QRectF, style: Style, words: str) -> None:
    """A bubble whose tail points at the seat."""
    tail, x = rect.height() * 0.16, rect.center().x()
    body = rect.adjusted(0, 0.5, 0, -tail)
    bubble = QPainterPath()
    bubble.addRoundedRect(body, tail * 2, tail * 2)
    use(painter, WHITE, style.line("#40301a"))
    foot = body.bottom() - 1
    painter.drawPath(bubble.united(outline((x - tail * 1.5, foot), (x + tail * 1.5, foot), (x, rect.bottom()))))
    write_lines(painter, body.adjusted(tail, 0, -tail, 0), words, BLACK, Face.BOLD, rect.height() * 0.55)


def draw_halo(painter: QPainter, rect: QRectF, style: Style, halo: Halo) -> None:
    """Each kind has its own shape as well as its own color: an arrow, dashes, a cross."""
    radius = min(9.0, rect.height() / 3)
    if halo is Halo.HOVER:
        plate(painter, rect, radius, "#1cffffff", "#90ffffff", 1.2)
    elif halo is Halo.CURSOR:
        plate(painter, rect, radius, None, BLACK, 4)
        use(painter, None, WHITE, 2)
        pen = painter.pen()
        pen.setStyle(Qt.PenStyle.DashLine)
        painter.setPen(pen)
        painter.drawRoundedRect(rect, radius, radius)
    elif halo is Halo.LIT:
        for width, line in ((11, "#2cfff27a"), (7, "#50fff27a"), (4, "#90000000"), (2.5, "#fff27a")):
            plate(painter, rect, radius, None, line, width)
        x, y = rect.center().x(), rect.y()
        use(painter, "#fff27a", BLACK)
        painter.drawPath(outline((x - 8, y - 7.5), (x + 8, y - 7.5), (x, y + 3)))
    else:
        plate(painter, rect, radius, "#50ff2020", "#ff5050", 3)
        arm, middle = min(14.0, rect.width() / 3, rect.height() / 3), rect.center()
        for line, width in (("#7a0000", 7), (CREAM, 3.5)):
            use(painter, None, line, width)
            for reach in (QPointF(arm, arm), QPointF(arm, -arm)):
                painter.drawLine(middle - reach, middle + reach)
