"""The scene: keeps one item for each piece of a plan, and slides them from one plan to the next."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from time import monotonic

from PySide6.QtCore import QObject, QPointF, Qt, QTimer
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QGraphicsPixmapItem, QGraphicsScene

from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.pieces import Group, Layer, Piece
from dealerpad.layout.spots import Spot
from dealerpad.ui.felt.art.brush import Style
from dealerpad.ui.felt.sprites import MARGIN, Sprites

SLIDE_SECONDS, STAGGER_SECONDS, LONGEST_WAIT = 0.22, 0.035, 0.25


@dataclass
class Flight:
    start: QPointF
    end: QPointF
    begins: float
    layer: int
    leaving: bool = False


class Stage(QGraphicsScene):
    """One timer moves every item, and only items that the stage still holds, so no slide can outlive its item."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self.sprites = Sprites()
        self._style, self._ratio = Style(), 1.0
        self._groups: tuple[Group, ...] = ()
        self._shown: dict[Hashable, tuple[Piece, QGraphicsPixmapItem]] = {}
        self._spare: list[QGraphicsPixmapItem] = []
        self._flights: dict[QGraphicsPixmapItem, Flight] = {}
        self._timer = QTimer(self, interval=16, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._fly)

    @property
    def is_animating(self) -> bool:
        return bool(self._flights)

    def restyle(self, style: Style, ratio: float) -> None:
        if (style, ratio) != (self._style, self._ratio):
            self._style, self._ratio = style, ratio
            self.strike()

    def strike(self) -> None:
        """Takes everything off, and gives back the pictures' memory."""
        self.show_groups((), None)
        self.sprites.clear()

    def show_groups(self, groups: tuple[Group, ...], places: Mapping[Spot, Box] | None) -> None:
        """Touches only the groups that changed. Given the places, pieces slide to and from them."""
        if places is None:
            self.land()
        old = [piece for group in self._groups if group not in groups for piece in group.pieces]
        new = {piece.key: piece for group in groups if group not in self._groups for piece in group.pieces}
        self._groups = groups
        gone = [self._shown.pop(piece.key) for piece in old if piece.key not in new]
        arrivals = 0
        for piece in new.values():
            before = self._shown.get(piece.key) or _claim(gone, piece)
            item = self._place(piece, before, slide=places is not None)
            if before is None and places and piece.travel and (source := places.get(piece.travel.source)):
                wait = min(arrivals * STAGGER_SECONDS, LONGEST_WAIT)
                self._launch(item, Flight(_over(source, piece.box), item.pos(), monotonic() + wait, piece.layer))
                arrivals += 1
        self._send_off(gone, places or {})

    def _place(
        self, piece: Piece, before: tuple[Piece, QGraphicsPixmapItem] | None, *, slide: bool
    ) -> QGraphicsPixmapItem:
        was, item = before or (None, self._fresh_item())
        self._shown[piece.key] = (piece, item)
        if was == piece:
            return item
        item.setPixmap(self.sprites.get(piece.art, piece.box.width, piece.box.height, self._style, self._ratio))
        end = QPointF(round(piece.box.x) - MARGIN, round(piece.box.y) - MARGIN)
        if flight := self._flights.get(item):
            flight.end, flight.layer = end, piece.layer
        elif slide and was and end != item.pos():
            self._launch(item, Flight(_over(was.box, piece.box), end, monotonic(), piece.layer))
        else:
            item.setPos(end)
            item.setZValue(piece.layer)
        return item

    def _send_off(self, gone: Iterable[tuple[Piece, QGraphicsPixmapItem]], places: Mapping[Spot, Box]) -> None:
        for piece, item in gone:
            if piece.travel and (sink := places.get(piece.travel.sink)):
                self._launch(item, Flight(item.pos(), _over(sink, piece.box), monotonic(), piece.layer, leaving=True))
            else:
                self._retire(item)

    def _fresh_item(self) -> QGraphicsPixmapItem:
        if self._spare:
            item = self._spare.pop()
            item.show()
            return item
        item = QGraphicsPixmapItem()
        item.setShapeMode(QGraphicsPixmapItem.ShapeMode.BoundingRectShape)
        self.addItem(item)
        return item

    def _retire(self, item: QGraphicsPixmapItem) -> None:
        self._flights.pop(item, None)
        item.hide()
        item.setOpacity(1)
        item.setPixmap(QPixmap())
        self._spare.append(item)

    def _launch(self, item: QGraphicsPixmapItem, flight: Flight) -> None:
        self._flights[item] = flight
        item.setPos(flight.start)
        item.setZValue(Layer.FLYING + flight.layer)
        if not self._timer.isActive():
            self._timer.start()

    def _fly(self) -> None:
        now = monotonic()
        for item, flight in list(self._flights.items()):
            self._move(item, flight, max(0.0, (now - flight.begins) / SLIDE_SECONDS))
        if not self._flights:
            self._timer.stop()

    def land(self) -> None:
        """Ends every slide at once."""
        for item, flight in list(self._flights.items()):
            self._move(item, flight, 1)
        self._timer.stop()

    def _move(self, item: QGraphicsPixmapItem, flight: Flight, done: float) -> None:
        # Qt forgets where an item was if it is painted before the move is noted, and would leave a trail there.
        self.update(item.sceneBoundingRect())
        if done < 1:
            item.setPos(flight.start + (flight.end - flight.start) * (1 - (1 - done) ** 3))
            item.setOpacity(1 - done**3 if flight.leaving else 1)
        elif flight.leaving:
            self._retire(item)
        else:
            del self._flights[item]
            item.setPos(flight.end)
            item.setZValue(flight.layer)


def _claim(gone: list[tuple[Piece, QGraphicsPixmapItem]], piece: Piece) -> tuple[Piece, QGraphicsPixmapItem] | None:
    """The same card or lammer, if it has just left another place."""
    token = piece.travel and piece.travel.token
    for index, (other, _) in enumerate(gone if token else ()):
        if other.travel and other.travel.token == token:
            return gone.pop(index)
    return None


def _over(place: Box, box: Box) -> QPointF:
    """Where an item of this size stands when it is centered on the place."""
    x, y = place.middle
    return QPointF(round(x - box.width / 2) - MARGIN, round(y - box.height / 2) - MARGIN)
