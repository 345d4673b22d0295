"""The table's print as one picture, which is drawn again only for another table, size or zoom."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPixmap

from dealerpad.layout.plan.pieces import Piece
from dealerpad.layout.plan.zoom import Zoom
from dealerpad.ui.felt.art.brush import Style, color, kept
from dealerpad.ui.felt.art.cloth import ROOM
from dealerpad.ui.felt.painters import paint
from dealerpad.ui.felt.sprites import Sprites, corner_of

_SHARED = 160  # pixels; the smaller drawings repeat from seat to seat, and each is drawn once


class Backdrop:
    """The whole table, and while someone leans in, a sharp picture of what is in view."""

    def __init__(self, printed: tuple[Piece, ...], size: QSize, ratio: float) -> None:
        self.printed, self.size, self.ratio = printed, size, ratio
        self._whole = _Picture(printed, size, ratio, Zoom())
        self._sharp: _Picture | None = None

    def paint(self, painter: QPainter, zoom: Zoom, *, moving: bool) -> None:
        """While the zoom moves, the last sharp picture lies over the whole table's, which fills in round it."""
        if zoom.scale == 1 or (self._sharp and not moving and self._sharp.zoom != zoom):
            self._sharp = None
        if zoom.scale > 1 and not moving and self._sharp is None:
            self._sharp = _Picture(self.printed, self.size, self.ratio, zoom)
        if self._sharp is None or self._sharp.zoom != zoom:
            self._whole.paint(painter, zoom)
        if self._sharp:
            self._sharp.paint(painter, zoom)


class _Picture:
    def __init__(self, printed: tuple[Piece, ...], size: QSize, ratio: float, zoom: Zoom) -> None:
        self.zoom = zoom
        self._pixmap = QPixmap(size * ratio)
        self._pixmap.setDevicePixelRatio(ratio)
        self._pixmap.fill(color(ROOM))
        sprites, view = Sprites(), QRectF(0, 0, size.width(), size.height())
        with QPainter(self._pixmap) as painter:
            for piece in printed:
                box = piece.box
                if not view.intersects(QRectF(*zoom.seen(box.inset(-2)))):
                    continue
                if max(box.width, box.height) * zoom.scale < _SHARED:
                    sprite = sprites.get(piece.art, box.width, box.height, Style(), ratio, zoom.scale)
                    painter.drawPixmap(corner_of(box.x, box.y, zoom), sprite)
                    continue
                with kept(painter):
                    painter.translate(zoom.x, zoom.y)
                    painter.scale(zoom.scale, zoom.scale)
                    paint(painter, QRectF(*box), Style(), piece.art)

    def paint(self, painter: QPainter, zoom: Zoom) -> None:
        """At any zoom but its own it is stretched, which is quick and a little coarse."""
        scale = zoom.scale / self.zoom.scale
        painter.save()
        painter.translate(zoom.x - self.zoom.x * scale, zoom.y - self.zoom.y * scale)
        painter.scale(scale, scale)
        painter.drawPixmap(0, 0, self._pixmap)
        painter.restore()
