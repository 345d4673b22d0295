"""The shuffled decks on their side, and the cut card."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from dealerpad.layout.plan.proportions import QUARTERS
from dealerpad.ui.felt.art.brush import Style, fade_down, inset, part, plate, shadow, use
from dealerpad.ui.felt.art.lettering import Face, write

_EDGES = 150


def draw_decks(painter: QPainter, rect: QRectF, style: Style, is_cut: bool) -> None:
    """Once they are cut, the part that was moved lies a little out of true."""
    for block in (part(rect, 0, 0, 0.5, 1), part(rect, 0.5, 0.04, 0.5, 1)) if is_cut else (rect,):
        shadow(painter, block, 3, style)
        plate(painter, block, 3, style.fill(fade_down(block, "#fffdf4", "#ebe6d8", "#c9c2ae")), style.line("#6f6a5c"))
        count = round(_EDGES * block.width() / rect.width())
        for first, line in enumerate(("#50504030", "#28504030", "#48a3141f")):
            use(painter, None, "#c0c0c0" if style.ink else line, rect.width() / _EDGES * 0.35)
            xs = [block.x() + block.width() * at / count for at in range(first + 1, count, 3)]
            painter.drawLines([QLineF(x, block.top() + 1, x, block.bottom() - 1) for x in xs])
    for index in range(QUARTERS):
        quarter = part(rect, index / QUARTERS, 0, 1 / QUARTERS, 1)
        if index:
            use(painter, None, style.line("#39424e"), 1.4)
            painter.drawLine(QLineF(quarter.topLeft(), quarter.bottomLeft()))
        radius = min(quarter.width(), quarter.height()) * 0.2
        use(painter, style.fill("#0c1118"), style.line("#ecc96f"))
        painter.drawEllipse(quarter.center(), radius, radius)
        disc = QRectF(quarter.center() - QPointF(radius, radius), quarter.center() + QPointF(radius, radius))
        write(painter, inset(disc, radius * 0.15), str(index + 1), style.line("#ffffff"))


def draw_cut_card(painter: QPainter, rect: QRectF, style: Style, is_in: bool) -> None:
    """In the decks, only its end shows."""
    yellow, ink, short = fade_down(rect, "#fff04d", "#f5c800"), style.line("#5a4700"), min(rect.width(), rect.height())
    if is_in:
        painter.setClipRect(rect.adjusted(-short, -short, short, 0), Qt.ClipOperation.IntersectClip)
    card = rect.adjusted(0, 0, 0, short * is_in)
    shadow(painter, card, short * 0.1, style)
    plate(painter, card, short * 0.1, style.fill(yellow), ink, 0.8)
    for down, word in ((-0.3, "CUT"), (0, "CARD")):
        line = QRectF(rect.x() + 3, rect.center().y() + short * down, rect.width() - 6, short * 0.32)
        write(painter, line, word, ink, Face.NARROW)
