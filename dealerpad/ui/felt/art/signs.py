"""The table sign, and the paytables printed in the corners."""

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter

from dealerpad.layout.felt_print import Meter, PaytablePrint, SignPrint, lines_of, sign_lines, sign_rows
from dealerpad.ui.felt.art.brush import (
    BLACK,
    CREAM,
    GOLD,
    WHITE,
    Style,
    fade_down,
    fitted,
    inset,
    part,
    plate,
    shadow,
    use,
)
from dealerpad.ui.felt.art.lettering import Face, length, write, write_lines
from dealerpad.ui.felt.art.suits import draw_suit


def draw_sign(painter: QPainter, rect: QRectF, style: Style, sign: SignPrint) -> None:
    line = rect.height() / sign_lines(sign)
    shadow(painter, rect, 6, style)
    plate(painter, rect, 6, style.fill(fade_down(rect, "#20222a", "#08090c")), style.line("#b99a4b"), 1.5)
    top, meters, terms = rect.y() + line * 0.4, iter(sign.meters), iter(sign.terms)
    for kind, height in sign_rows(sign):
        row = QRectF(rect.x() + line * 0.5, top, rect.width() - line, line * height)
        top += line * height
        if kind == "title":
            write(painter, row, sign.title.upper(), style.line(GOLD), Face.SERIF, size=line * 0.92)
        elif kind == "meter":
            _meter(painter, row.adjusted(0, 1, 0, -1), style, next(meters))
        elif kind == "limits":
            _limits(painter, row, style, sign, line)
        elif kind == "term":
            write(painter, row, next(terms), style.line(WHITE), Face.NARROW, size=line * 0.78)
        elif kind == "placard":
            plate(painter, inset(row, 1), 2, style.fill(CREAM), style.line("#b99a4b"), 0.8)
            write_lines(painter, row.adjusted(4, 1, -4, -1), sign.placard, BLACK, Face.NARROW, line * 0.8)
        else:
            write_lines(painter, row, sign.notice, style.line(CREAM), Face.FINE, line * 0.8)


def _limits(painter: QPainter, row: QRectF, style: Style, sign: SignPrint, line: float) -> None:
    if sign.meters:
        lines = (sign.limits[:2], sign.limits[2:]) if len(sign.limits) > 3 else (sign.limits,)
        for index, limits in enumerate(lines):
            place = part(row, 0, index / len(lines), 1, 1 / len(lines))
            write(painter, place, " · ".join(limits), style.line(WHITE), Face.NARROW, size=line * 0.78)
        return
    for index, words in enumerate(sign.limits):
        place = part(row, 0, index / len(sign.limits), 1, 1 / len(sign.limits))
        write(painter, place, words, style.line(WHITE), Face.PLAIN if index else Face.BOLD, size=line * 0.9)


def _meter(painter: QPainter, row: QRectF, style: Style, meter: Meter) -> None:
    plate(painter, row, 3, style.fill("#000000"), style.line("#3c3f48"), 0.8)
    title = f"{meter.title}, {meter.caveat}" if meter.caveat else meter.title
    write_lines(painter, part(row, 0.015, 0.04, 0.38, 0.92), title, style.line(CREAM), Face.NARROW, row.height() * 0.4)
    write(
        painter, part(row, 0.41, 0.06, 0.45 if meter.suit else 0.57, 0.88), meter.amount, style.line("#ffb627"), align=1
    )
    if meter.suit:
        badge = fitted(part(row, 0.88, 0.12, 0.105, 0.76), 1)
        plate(painter, badge, 2, WHITE)
        draw_suit(painter, inset(badge, badge.height() * 0.12), style, meter.suit)


def draw_paytable(painter: QPainter, rect: QRectF, style: Style, paytable: PaytablePrint) -> None:
    step = rect.height() / lines_of(paytable)
    rect = rect.adjusted(0, step * 0.25, 0, 0)
    plate(painter, rect, step * 0.3, None if style.ink else "#24000000", style.line("#90ecc96f"), step * 0.08)
    row = QRectF(rect.x() + step * 0.3, rect.y() + step * 0.06, rect.width() - step * 0.6, step)
    write(painter, row, paytable.title.upper(), style.line(GOLD), Face.NARROW)
    use(painter, None, style.line("#60ecc96f"), step * 0.06)
    painter.drawLine(QLineF(row.bottomLeft(), row.bottomRight()))
    row.translate(0, step * 0.1)
    for event, pay in paytable.rows:
        row.translate(0, step)
        share = min(0.5, length(pay, Face.NARROW) * step * 0.9 / row.width())
        write(painter, part(row, 0, 0, 0.98 - share, 1), event, style.line(CREAM), Face.FINE, align=0)
        write(painter, part(row, 1 - share, 0, share, 1), pay, style.line(WHITE), Face.NARROW, align=1)
    if paytable.caveat:
        note = QRectF(row.x(), row.bottom(), row.width(), step * 1.6)
        write_lines(painter, note, paytable.caveat, style.line("#ffd9a0"), Face.NARROW, step * 0.8)
