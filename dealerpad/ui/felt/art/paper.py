"""Paper on the felt: notes that could pass for no real money, and the tray's slip."""

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath

from dealerpad.engine.money import Money, dollars
from dealerpad.layout.layout import TraySlip
from dealerpad.layout.plan.proportions import BILL_SHAPE
from dealerpad.ui.felt.art.brush import Style, fade_down, inset, kept, outline, part, plate, shadow, use
from dealerpad.ui.felt.art.chips import CLAYS
from dealerpad.ui.felt.art.lettering import Face, write

_TINTS = {5: "#e6d9ec", 10: "#f6dfb8", 20: "#cfe8c4", 50: "#f5d3d3", 100: "#cde2f1"}
_PLAIN, _GREEN, _INK, _RULE, _PEN = "#e3ead3", "#1f4d33", "#1b1d22", "#a9a595", "#1b3fa6"


def draw_bill(painter: QPainter, rect: QRectF, style: Style, bill: Money | None) -> None:
    """None is a note whose figure does not show."""
    edge, ink = rect.height() * 0.07, style.line(_GREEN)
    if not style.ink:
        plate(painter, rect.translated(edge * 0.3, edge * 0.6), edge, "#50000000")
    plate(painter, rect, edge / 2, style.fill(_TINTS.get(int(bill or 20), _PLAIN)), ink, edge * 0.25)
    plate(painter, inset(rect, edge), edge, None, style.line("#4f8562"), edge * 0.5)
    use(painter, style.fill("#7fae8c"), ink, edge * 0.2)
    for x in (0.075, 0.825):
        gem = part(rect, x, 0.33, 0.1, 0.34)
        middle_x, middle_y = gem.center().x(), gem.center().y()
        painter.drawPath(
            outline((middle_x, gem.top()), (gem.right(), middle_y), (middle_x, gem.bottom()), (gem.left(), middle_y))
        )
    has_legend = rect.height() > 36
    figure = part(rect, 0.19, 0.1, 0.62, 0.62 if has_legend else 0.8)
    write(painter, figure, "$" if bill is None else dollars(bill), style.line("#10301e"))
    if has_legend:
        write(painter, part(rect, 0.19, 0.69, 0.62, 0.2), "PLAY MONEY", ink, Face.NARROW)


def draw_bunch(painter: QPainter, rect: QRectF, style: Style, bills: tuple[Money, ...]) -> None:
    """As a player drops them, with the first on top."""
    width = rect.width() * 0.8
    note = QRectF(-width / 2, -width * BILL_SHAPE / 2, width, width * BILL_SHAPE)
    for at, bill in reversed(list(enumerate(bills))):
        with kept(painter):
            painter.translate(rect.center() + QPointF(at * 5 % 7 - 3, at * 3 % 5 - 2) * width * 0.016)
            painter.rotate((-5, 11, -19, 23, 3, -27, 17, -12)[at % 8])
            draw_bill(painter, note, style, bill)


def draw_slip(painter: QPainter, rect: QRectF, style: Style, slip: TraySlip) -> None:
    shadow(painter, rect, 2, style)
    shades = ("#fffef7", "#f1ecd9") if slip.face_up else ("#ece4c8", "#d9cfac")
    plate(painter, rect, 2, style.fill(fade_down(rect, *shades)), style.line("#8f8a7c"), 0.8)
    room, ink = inset(rect, rect.width() * 0.05), style.line(_INK)
    if slip.face_up:
        _figures(painter, room, style, slip)
    else:
        plate(painter, room, 2, None, style.line(_RULE))
        write(painter, part(room, 0.08, 0.38, 0.84, 0.22), slip.title.upper(), ink, Face.SERIF)
    if slip.is_signed:
        _signature(painter, part(room, 0.3, 0.86, 0.62, 0.14), style)


def _figures(painter: QPainter, room: QRectF, style: Style, slip: TraySlip) -> None:
    ink, step = style.line(_INK), room.height() * 0.84 / (max(len(slip.lines), 4) + 2.2)
    row = QRectF(room.x(), room.y(), room.width(), step)

    def rule(y: float, line: str, left: float = 0) -> None:
        use(painter, None, style.line(line), 0.9)
        painter.drawLine(QLineF(room.x() + room.width() * left, y, room.right(), y))

    write(painter, row, slip.title.upper(), ink, Face.SERIF)
    rule(row.bottom(), _INK)
    row.translate(0, step * 1.1)
    for chip, amount in slip.lines:
        use(painter, style.fill(CLAYS[chip.color].body), ink, 0.7)
        painter.drawEllipse(QPointF(row.x() + step * 0.35, row.center().y()), step * 0.3, step * 0.3)
        name = part(row, 0, 0, 0.48, 1).adjusted(step * 0.85, 0, 0, 0)
        write(painter, name, chip.color.capitalize(), ink, Face.PLAIN, align=0, size=step * 0.78)
        write(painter, part(row, 0.5, 0, 0.5, 1), dollars(amount), ink, align=1, size=step * 0.82)
        row.translate(0, step)
    row.translate(0, step * 0.1)
    rule(row.top(), _INK)
    write(painter, part(row, 0, 0, 0.36, 1), "Total", ink, align=0, size=step * 0.82)
    write(painter, part(row, 0.4, 0, 0.6, 1), dollars(slip.total), ink, align=1, size=step * 0.82)
    write(painter, part(room, 0, 0.91, 0.24, 0.09), "Dealer", style.line("#5c5a50"), Face.FINE, align=0)
    rule(room.bottom() - 1, _RULE, 0.25)


def _signature(painter: QPainter, rect: QRectF, style: Style) -> None:
    def at(x: float, y: float) -> QPointF:
        return QPointF(rect.x() + rect.width() * x, rect.y() + rect.height() * y)

    path = QPainterPath(at(0, 0.9))
    path.cubicTo(at(0.3, -0.5), at(0.02, -0.2), at(0.12, 0.9))
    for x, top in ((0.12, 0.1), (0.24, 0.3), (0.36, -0.4), (0.48, 0.3), (0.6, 0.1)):
        path.cubicTo(at(x + 0.17, top), at(x + 0.02, top), at(x + 0.12, 0.85))
    path.quadTo(at(0.85, 0.4), at(1, 0.5))
    use(painter, None, style.line(_PEN), max(1, rect.height() * 0.07))
    painter.drawPath(path)
