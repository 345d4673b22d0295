"""A few pieces drawn over the whole view, at no zoom: what the dealer carries, or a stack that is cut down."""

from collections.abc import Callable, Iterable, Sequence

from PySide6.QtCore import QPoint, QRect, QRectF
from PySide6.QtGui import QInputDevice, QMouseEvent, QPainter
from PySide6.QtWidgets import QWidget

from dealerpad.layout.layout import Layout
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.in_hand import carried_pieces, cut_down_pieces, stacks_at
from dealerpad.layout.plan.pieces import Piece
from dealerpad.layout.plan.zoom import Zoom
from dealerpad.layout.spots import Spot
from dealerpad.layout.touches import Carried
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


class InHand(Overlay):
    """It follows the mouse, and rests in front of the tray while no mouse is over the felt."""

    def __init__(self, felt: QWidget, tray: Callable[[], QRect]) -> None:
        super().__init__(felt)
        self._tray = tray
        self._mouse: QPoint | None = None

    def carry(self, carried: Carried | None, unit: float) -> None:
        self.show(carried_pieces(carried, max(unit, 0.8)) if carried else ())
        self.place()

    def follow(self, event: QMouseEvent | None) -> None:
        """None once the mouse has left. A finger that is lifted leaves no pointer behind either."""
        self._mouse = None
        if event and (event.buttons() or event.deviceType() != QInputDevice.DeviceType.TouchScreen):
            point = event.position().toPoint()
            self._mouse = point if self._felt.rect().contains(point) else None
        self.place()

    def place(self) -> None:
        if self.pieces:  # beside the mouse's tip, so that what it points at stays in sight
            self.stand_at(
                self._tray().topLeft() - QPoint(20, 3) if self._mouse is None else self._mouse + QPoint(9, -5)
            )


class CutDown(Overlay):
    """One wager's chips, spread on a mat."""

    spot: Spot | None = None

    def spread(self, layout: Layout, spot: Spot, seen: Box) -> None:
        from dealerpad.layout.spot_words import wager_name

        stacks, view = stacks_at(layout, spot), Box(0, 0, self._felt.width(), self._felt.height())
        self.spot = spot if stacks else None
        self.show(cut_down_pieces(wager_name(layout, spot), stacks, seen, view) if stacks else ())

    def put_back(self) -> None:
        self.spot = None
        self.show(())

    def next_of(self, layout: Layout, spots: Iterable[Spot | None]) -> Spot | None:
        """The first of these with chips on it after the one that is spread, and none after the last."""
        found = [spot for spot in dict.fromkeys(spots) if spot and stacks_at(layout, spot)]
        return next(iter(found[found.index(self.spot) + 1 :] if self.spot in found else found), None)
