"""Drawings kept as pixmaps, within a fixed budget of memory."""

from collections import OrderedDict
from math import ceil

from PySide6.QtCore import QPoint, QRectF, Qt
from PySide6.QtGui import QPainter, QPixmap

from dealerpad.layout.plan.drawings import Art
from dealerpad.layout.plan.zoom import Zoom
from dealerpad.ui.felt.art.brush import Style
from dealerpad.ui.felt.painters import paint

MARGIN = 8  # pixels round a drawing, for its shadow or glow
BUDGET = 6 * 2**20  # bytes at 100% scale


def corner_of(x: float, y: float, zoom: Zoom) -> QPoint:
    """Where the picture of a drawing at this point of the plan begins, on a whole pixel of the view."""
    return QPoint(round((x - MARGIN) * zoom.scale + zoom.x), round((y - MARGIN) * zoom.scale + zoom.y))


def _render(drawing: Art, width: float, height: float, style: Style, ratio: float, scale: float) -> QPixmap:
    pixmap = QPixmap(ceil((width + 2 * MARGIN) * ratio * scale), ceil((height + 2 * MARGIN) * ratio * scale))
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.scale(scale, scale)
        paint(painter, QRectF(MARGIN, MARGIN, width, height), style, drawing)
    return pixmap


class Sprites:
    """The least recently used go first."""

    def __init__(self) -> None:
        self._kept: OrderedDict[object, QPixmap] = OrderedDict()
        self.bytes = 0

    def get(self, drawing: Art, width: float, height: float, style: Style, ratio: float, scale: float = 1) -> QPixmap:
        width, height = round(width * 2) / 2, round(height * 2) / 2
        key = (drawing, width, height, style, ratio, scale)
        if (pixmap := self._kept.get(key)) is not None:
            self._kept.move_to_end(key)
            return pixmap
        pixmap = self._kept[key] = _render(drawing, max(width, 0.5), max(height, 0.5), style, ratio, scale)
        self.bytes += _weight(pixmap)
        while self.bytes > BUDGET * ratio:
            self.bytes -= _weight(self._kept.popitem(last=False)[1])
        return pixmap


def _weight(pixmap: QPixmap) -> int:
    return pixmap.width() * pixmap.height() * 4
