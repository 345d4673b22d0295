"""The dealer's equipment."""

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from dealerpad.layout.plan.proportions import CARD_SHAPE, FULL, TRAY_RIM, TUBES
from dealerpad.ui.felt.art.brush import (
    CREAM,
    Style,
    fade_down,
    fitted,
    inset,
    kept,
    outline,
    part,
    plate,
    shadow,
    use,
    work_in,
)
from dealerpad.ui.felt.art.cards import draw_card
from dealerpad.ui.felt.art.chips import CLAYS, chip_words, draw_lammer
from dealerpad.ui.felt.art.lettering import Face, write


def _case(painter: QPainter, rect: QRectF, style: Style, label: str) -> QRectF:
    """A dark case with its name along the foot. Returns the room above the name."""
    radius, foot = min(rect.width(), rect.height()) * 0.1, min(rect.height() * 0.27, rect.width() * 0.29)
    shadow(painter, rect, radius, style)
    plate(painter, rect, radius, style.fill(fade_down(rect, "#3a3d44", "#15161a")), style.line("#7d838d"))
    name = QRectF(rect.x() + 2, rect.bottom() - foot - 1, rect.width() - 4, foot)
    write(painter, name, label, style.line(CREAM), Face.NARROW)
    return rect.adjusted(4, 4, -4, -foot - 2)


def draw_shoe(painter: QPainter, rect: QRectF, style: Style, left: int) -> None:
    room = _case(painter, rect, style, "SHOE")
    well = part(room, 0.04, 0, 0.92, 0.56)
    plate(painter, well, 2, style.fill("#08090b"))
    if not left:
        return
    cards = part(well, 0.04, 1 - left / FULL * 0.9, 0.92, left / FULL * 0.9)
    _card_edges(painter, cards, style)
    use(painter, style.fill("#767c86"), style.line("#15161a"), 0.6)
    painter.drawRect(QRectF(cards.x(), cards.y() - well.height() * 0.1, cards.width(), well.height() * 0.1))
    mouth = fitted(part(room, 0.02, 0.5, 0.96, 0.5), 1 / CARD_SHAPE)
    with kept(painter):
        draw_card(painter, mouth, style, None, 90, False)
    work_in(painter, inset(mouth, -1.5), 100, 100)
    use(painter, style.fill("#e61d1f24"), style.line("#7d838d"), 1.5)
    painter.drawPath(outline((0, 0), (100, 0), (100, 80), (80, 80), (68, 28), (32, 28), (20, 80), (0, 80)))


def _card_edges(painter: QPainter, rect: QRectF, style: Style) -> None:
    plate(painter, rect, 0, style.fill("#ebe6d8"), style.line("#8f8a7c"), 0.6)
    use(painter, None, "#a0a0a0", 0.6)
    for step in range(1, int(rect.height() / 2.2)):
        painter.drawLine(QLineF(rect.left(), rect.y() + step * 2.2, rect.right(), rect.y() + step * 2.2))


def _pack(painter: QPainter, room: QRectF, style: Style, height: int) -> None:
    card = fitted(part(room, 0, 0.22, 1, 0.78), CARD_SHAPE)
    plate(painter, card, 3, style.fill("#08090b"), style.line("#4a4e57"), 0.8)
    if height:
        rise = room.height() * 0.22 * height / FULL
        _card_edges(painter, QRectF(card.x(), card.bottom() - rise - 3, card.width(), rise + 3), style)
        draw_card(painter, card.translated(0, -rise), style, None, 0, False)


def draw_deck(painter: QPainter, rect: QRectF, style: Style, left: int) -> None:
    _pack(painter, _case(painter, rect, style, "DECK"), style, (left + 1) // 2)


def draw_discards(painter: QPainter, rect: QRectF, style: Style, height: int) -> None:
    _pack(painter, _case(painter, rect, style, "DISCARDS"), style, height)


def draw_tray(painter: QPainter, rect: QRectF, style: Style) -> None:
    shadow(painter, rect, 5, style)
    plate(painter, rect, 5, style.fill(fade_down(rect, "#c9ced6", "#6a707a")), style.line("#23252a"))
    room = inset(rect, rect.height() * TRAY_RIM)
    plate(painter, room, 3, style.fill("#101114"))
    for index, chip in enumerate(TUBES):
        tube = part(room, (index + 0.06) / len(TUBES), 0.04, 0.88 / len(TUBES), 0.92)
        clay, count = CLAYS[chip.color], 11 - index * 5 % 3
        chips = part(tube, 0, 0.66 * (1 - count / 11), 1, 0.66 * count / 11)
        plate(painter, chips, 1.5, style.fill(clay.body), "#808080" if style.ink else None, 0.6)
        x, y, width, step = chips.x(), chips.y(), chips.width(), chips.height() / count
        lefts = [x + ((row * 3 + index) % 5 * 0.17 + 0.05) * width for row in range(count)]
        use(painter, None if style.ink else clay.spot)
        painter.drawRects([QRectF(left, y + row * step, width * 0.2, step) for row, left in enumerate(lefts)])
        use(painter, None, "#70000000", 0.6)
        painter.drawLines([QLineF(x, y + row * step, x + width, y + row * step) for row in range(1, count + 1)])
        for left, width in () if style.ink else ((0, 0.12), (0, 0.26), (0.68, 0.32), (0.86, 0.14)):
            plate(painter, part(chips, left, 0, width, 1), 0, "#38000000")
        write(painter, part(tube, 0, 0.69, 1, 0.34), chip_words(chip), style.line("#ffffff"), Face.NARROW)


def draw_lammer_rack(painter: QPainter, rect: QRectF, style: Style) -> None:
    room = _case(painter, rect, style, "LAMMERS")
    for step in range(4):
        draw_lammer(painter, part(room, 0.03 + step * 0.08, 0.06, 0.7, 0.88), style)


def draw_sensor_lock(painter: QPainter, rect: QRectF, style: Style, locked: bool, sensors: bool) -> None:
    """A table without sensors has it too, as the place where the dealer closes the betting."""
    room = _case(painter, rect, style, "LOCKED" if locked else "SENSORS" if sensors else "BETS")
    work_in(painter, fitted(room, 1), 100, 100)
    use(painter, None, style.line("#d5d9df"), 10)
    painter.drawArc(QRectF(30 if locked else 62, 8, 40, 60), 0, 180 * 16)
    for x in (30, 70) if locked else (62,):
        painter.drawLine(QLineF(x, 38, x, 48))
    plate(painter, QRectF(16, 46, 68, 50), 8, style.fill("#ff6a4d" if locked else "#5fd38a"), style.line("#101114"), 3)
    plate(painter, QRectF(45, 60, 10, 22), 5, style.line("#101114"))


def draw_peeker(painter: QPainter, rect: QRectF, style: Style) -> None:
    room = _case(painter, rect, style, "PEEK")
    glass = part(room, 0.05, 0.05, 0.9, 0.9)
    plate(painter, glass, 3, style.fill(fade_down(glass, "#dfeef7", "#6f8ea3")), style.line("#0b0c0e"))
    eye = fitted(inset(glass, glass.height() * 0.18), 0.6)
    use(painter, style.fill("#f7fbfd"), style.line("#1b2730"), 1.2)
    painter.drawEllipse(eye)
    use(painter, style.line("#1b2730"))
    painter.drawEllipse(fitted(inset(eye, eye.height() * 0.16), 1))


def draw_floor_light(painter: QPainter, rect: QRectF, style: Style, called: bool) -> None:
    room = _case(painter, rect, style, "CALLED" if called else "FLOOR")
    work_in(painter, fitted(room, 1), 100, 100)
    dome = QRectF(20, 30, 60, 120)
    use(
        painter,
        style.fill(fade_down(dome, "#fff7c2", "#ff9d00") if called else fade_down(dome, "#b07a22", "#2e1d03")),
        style.line("#0b0c0e"),
        3,
    )
    painter.drawChord(dome, 0, 180 * 16)
    plate(painter, QRectF(10, 86, 80, 13), 4, style.fill("#aab0b9"), style.line("#0b0c0e"), 3)
    if called:
        use(painter, None, style.line("#ffe066"), 7)
        for x, y in ((-1, -0.35), (-0.65, -0.8), (0, -1), (0.65, -0.8), (1, -0.35)):
            painter.drawLine(QPointF(50 + x * 42, 62 + y * 42), QPointF(50 + x * 60, 62 + y * 60))


def draw_toke_box(painter: QPainter, rect: QRectF, style: Style) -> None:
    """Clear, with a slot in its lid and a few chips inside."""
    work_in(painter, fitted(_case(painter, rect, style, "TOKES"), 0.9), 100, 90)
    plate(painter, QRectF(8, 16, 84, 72), 6, style.fill("#5a86a6ba"), style.line("#cfe3ee"), 3)
    for name, x, y in (("red", 16, 66), ("white", 48, 66), ("green", 24, 52), ("red", 46, 42)):
        use(painter, style.fill(CLAYS[name].body), style.line("#101114"), 2)
        painter.drawEllipse(QRectF(x, y, 36, 17))
    plate(painter, QRectF(2, 2, 96, 22), 5, style.fill("#d9b659"), style.line("#101114"), 2)
    plate(painter, QRectF(24, 9, 52, 8), 4, style.line("#101114"))


def draw_drop_box(painter: QPainter, rect: QRectF, style: Style) -> None:
    """A steel slot in the table, with the paddle standing in it."""
    work_in(painter, fitted(_case(painter, rect, style, "DROP"), 0.9), 100, 90)
    plate(painter, QRectF(0, 54, 100, 34), 6, style.fill("#b4bac3"), style.line("#101114"), 2)
    plate(painter, QRectF(9, 65, 82, 12), 5, style.line("#08090b"))
    use(painter, style.fill("#d8cfe6f2"), style.line("#ffffff"), 2.5)
    painter.drawPath(outline((18, 71), (18, 30), (34, 22), (34, 2), (66, 2), (66, 22), (82, 30), (82, 71)))
    plate(painter, QRectF(42, 9, 16, 9), 4, style.line("#2a2d33"))
