"""A few pieces drawn over the whole view, at no zoom: what the dealer carries, or a stack that is cut down."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, QRect, QRectF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

from dealerpad.layout.plan.box import around
from dealerpad.layout.plan.pieces import Piece
from dealerpad.layout.plan.zoom import Zoom
from dealerpad.ui.felt.art.brush import Style
from dealerpad.ui.felt.sprites import MARGIN, Sprites, corner_of


class Overlay:
    def __init__(self, felt: QWidget) -> None:
        self.pieces: Sequence[Piece] = ()
        self.rect = QRect()
        self._felt, self._sprites, self._offset = felt, Sprites(), QPoint()

    def show(self, pieces: Sequence[Piece]) -> None:
        if pieces or self.pieces:
            self._repaint()
            self.pieces, self._offset = pieces, QPoint()
            self.rect = QRectF(*around(*(piece.box for piece in pieces))).toRect() if pieces else QRect()
            self._repaint()
        if not pieces:
            self._sprites = Sprites()

    def stand_at(self, corner: QPoint) -> None:
        """Puts its lower left corner there, or as near as keeps all of it in view."""
        x = max(0, min(corner.x(), self._felt.width() - self.rect.width()))
        y = max(0, min(corner.y(), self._felt.height()) - self.rect.height())
        self._repaint()
        self._offset += QPoint(x, y) - self.rect.topLeft()
        self.rect.moveTo(x, y)
        self._repaint()

    def paint(self, painter: QPainter) -> None:
        ratio = self._felt.devicePixelRatioF()
        for _, box, art, *_ in self.pieces:
            sprite = self._sprites.get(art, box.width, box.height, Style(), ratio)
            painter.drawPixmap(corner_of(box.x, box.y, Zoom()) + self._offset, sprite)

    def _repaint(self) -> None:
        if self.pieces:
            self._felt.update(self.rect.adjusted(-MARGIN, -MARGIN, MARGIN, MARGIN))
