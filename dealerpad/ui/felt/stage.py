"""Keeps a picture of each piece of a plan, and slides them from one plan to the next."""

from collections.abc import Hashable, Mapping
from time import monotonic

from PySide6.QtCore import QPointF, QRect, QRectF
from PySide6.QtGui import QPainter, QPixmap

from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.pieces import Group, Piece
from dealerpad.layout.plan.zoom import Zoom
from dealerpad.layout.spots import Spot
from dealerpad.ui.felt.art.brush import Style
from dealerpad.ui.felt.sprites import MARGIN, Sprites, corner_of

SLIDE_SECONDS, STAGGER_SECONDS, LONGEST_WAIT = 0.22, 0.035, 0.25


class Item:
    """A piece on the stage."""

    piece: Piece
    pixmap: QPixmap
    sharp: QPixmap | None  # at the scale that the zoom rests at, made when it is first seen
    home: QPointF  # where it lies, or where it is sliding to

    def __init__(self) -> None:
        self.rect, self.opacity, self.leaving = QRectF(), 1.0, False


class Stage:
    def __init__(self) -> None:
        self.flights: dict[Item, tuple[QPointF, float]] = {}  # from where, and from when
        self._sprites = Sprites()
        self._style, self._ratio = Style(), 1.0
        self._sharp_sprites, self._sharp_scale = Sprites(), 1.0
        self._groups: tuple[Group, ...] = ()
        self._shown: dict[Hashable, Item] = {}
        self._stale = QRectF()

    def items(self) -> list[Item]:
        """From the cloth up. What slides is above all that lies still."""
        lying = [item for item in self._shown.values() if item not in self.flights]
        return [item for items in (lying, self.flights) for item in sorted(items, key=lambda item: item.piece.layer)]

    def paint(self, painter: QPainter, area: QRect, zoom: Zoom, *, moving: bool) -> None:
        """While the zoom moves, the pictures at hand are stretched."""
        if not moving:
            self._sharpen_for(zoom.scale)
        seen = QRectF(*zoom.on_plan(area.x(), area.y()), area.width() / zoom.scale, area.height() / zoom.scale)
        for item in self.items():
            if not seen.intersects(item.rect):
                continue
            if item.sharp is None and zoom.scale > 1 and not moving:
                _, box, art, *_ = item.piece
                item.sharp = self._sharp_sprites.get(art, box.width, box.height, self._style, self._ratio, zoom.scale)
            pixmap, scale = (item.pixmap, 1.0) if item.sharp is None else (item.sharp, self._sharp_scale)
            corner = corner_of(item.rect.x() + MARGIN, item.rect.y() + MARGIN, zoom)
            painter.setOpacity(item.opacity)
            if scale == zoom.scale:
                painter.drawPixmap(corner, pixmap)
            else:
                size = pixmap.deviceIndependentSize() * (zoom.scale / scale)
                painter.drawPixmap(QRect(corner, size.toSize()), pixmap)
        painter.setOpacity(1)

    def _sharpen_for(self, scale: float) -> None:
        if scale != self._sharp_scale:
            self._sharp_sprites, self._sharp_scale = Sprites(), scale
            self.blur()

    def blur(self) -> None:
        """Lets go of the sharp pictures, so that those panned out of view are not kept."""
        for item in self.items():
            item.sharp = None

    def take_stale(self) -> QRectF:
        """All that has changed since this was last asked."""
        stale, self._stale = self._stale, QRectF()
        return stale

    def restyle(self, style: Style, ratio: float) -> None:
        if (style, ratio) != (self._style, self._ratio):
            self._style, self._ratio = style, ratio
            self.strike()

    def strike(self) -> None:
        """Takes everything off, and gives back the pictures' memory."""
        self.show_groups((), {})
        self._sprites, self._sharp_sprites = Sprites(), Sprites()

    def show_groups(self, groups: tuple[Group, ...], places: Mapping[Spot, Box]) -> None:
        """Touches only the groups that changed. Given any places, pieces slide to and from them."""
        if not places:
            self.fly(land=True)
        old = [piece for group in self._groups if group not in groups for piece in group.pieces]
        new = {piece.key: piece for group in groups if group not in self._groups for piece in group.pieces}
        self._groups = groups
        gone = [self._shown.pop(piece.key) for piece in old if piece.key not in new]
        arrivals = 0
        for piece in new.values():
            if item := self._shown.get(piece.key) or _claim(gone, piece):
                self._change(item, piece, slide=bool(places))
            else:
                self._dress(item := Item(), piece)
                if piece.travel and (source := places.get(piece.travel.source)):
                    self._launch(item, _over(source, piece.box), min(arrivals * STAGGER_SECONDS, LONGEST_WAIT))
                    arrivals += 1
            self._shown[piece.key] = item
        for item in gone:
            self._stale |= item.rect
            self.flights.pop(item, None)
            if item.piece.travel and (sink := places.get(item.piece.travel.sink)):
                item.home, item.leaving = _over(sink, item.piece.box), True
                self._launch(item, item.rect.topLeft())

    def _change(self, item: Item, piece: Piece, *, slide: bool) -> None:
        was, home = item.piece, item.home
        if was != piece:
            self._dress(item, piece)
            if slide and item.home != home and item not in self.flights:
                self._launch(item, _over(was.box, piece.box))

    def _dress(self, item: Item, piece: Piece) -> None:
        x, y, width, height = piece.box
        item.piece, item.home, item.sharp = piece, QPointF(x - MARGIN, y - MARGIN), None
        item.pixmap = self._sprites.get(piece.art, width, height, self._style, self._ratio)
        self._move(item, item.rect.topLeft() if item in self.flights else item.home)

    def _launch(self, item: Item, start: QPointF, wait: float = 0) -> None:
        self.flights[item] = (start, monotonic() + wait)
        self._move(item, start)

    def _move(self, item: Item, to: QPointF) -> None:
        _, _, width, height = item.piece.box
        was, item.rect = item.rect, QRectF(to.x(), to.y(), width + 2 * MARGIN, height + 2 * MARGIN)
        self._stale |= was | item.rect

    def fly(self, *, land: bool = False) -> None:
        """Moves every slide on to where it should be by now, or with `land` to its end."""
        now = monotonic()
        for item, (start, begins) in list(self.flights.items()):
            done = 1 if land else min(max(0.0, (now - begins) / SLIDE_SECONDS), 1)
            self._move(item, item.home + (start - item.home) * (1 - done) ** 3)
            item.opacity = 1 - done**3 if item.leaving else 1
            if done == 1:
                del self.flights[item]


def _claim(gone: list[Item], piece: Piece) -> Item | None:
    """The same card or lammer, if it has just left another place."""
    token = piece.travel and piece.travel.token
    for index, item in enumerate(gone if token else ()):
        if item.piece.travel and item.piece.travel.token == token:
            return gone.pop(index)
    return None


def _over(place: Box, box: Box) -> QPointF:
    """Where an item of this size stands when it is centered on the place."""
    x, y = place.middle
    return QPointF(x - box.width / 2 - MARGIN, y - box.height / 2 - MARGIN)
