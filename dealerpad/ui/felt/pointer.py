"""Tells a tap, a hold and a drag apart. A finger arrives here too, since Qt turns a touch into the mouse."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QPointF, Qt, QTimer, Signal
from PySide6.QtGui import QMouseEvent

from dealerpad.layout.spots import Area
from dealerpad.layout.touches import Touch

HOLD_MILLISECONDS = 500
_SLOP = 8  # pixels that a tap may wander
_STRIDE = 12  # a quick drag is reported in steps this long, so that it skips no seat


class Pointer(QObject):
    tapped = Signal(object)  # a Touch
    held = Signal(object)  # by a long press, or the right button
    dragged = Signal(object, object)  # where it began, and where it is now
    dropped = Signal(object, object)
    panned = Signal(QPointF)  # by this much; such a drag is no gesture

    def __init__(self, parent: QObject, touch_at: Callable[[QPointF], Touch | None]) -> None:
        super().__init__(parent)
        self.is_dragging = False
        self.can_pan = False
        self._pans = False
        self._touch_at = touch_at
        self._start: Touch | None = None
        self._pressed_at = self._last = QPointF()
        self._timer = QTimer(self, singleShot=True, interval=HOLD_MILLISECONDS)
        self._timer.timeout.connect(self._hold)

    def press(self, event: QMouseEvent) -> None:
        self.cancel()
        self._start = self._touch_at(event.position())
        self._pressed_at = self._last = event.position()
        is_bare = self._start is not None and (self._start.spot is None or self._start.spot.area is Area.PAYTABLES)
        if event.button() == Qt.MouseButton.RightButton:
            self._hold()
        elif event.button() == Qt.MouseButton.LeftButton:
            self._timer.start()
            self._pans = self.can_pan and is_bare
        else:
            self.cancel()
            self._pans = event.button() == Qt.MouseButton.MiddleButton

    def move(self, point: QPointF) -> None:
        has_left = (point - self._pressed_at).manhattanLength() > _SLOP
        if self._pans and (has_left or self._start is None):
            self._timer.stop()
            self._start, last, self._last = None, self._last, point
            self.panned.emit(point - last)
        if self._start is None or not (self.is_dragging or has_left):
            return
        self._timer.stop()
        self.is_dragging, start, last, self._last = True, self._start, self._last, point
        strides = max(1, round((point - last).manhattanLength() / _STRIDE))
        for stride in range(1, strides + 1):
            if self._start is start and (now := self._touch_at(last + (point - last) * (stride / strides))):
                self.dragged.emit(start, now)

    def release(self, point: QPointF) -> None:
        self.move(point)
        start, was_dragging = self._start, self.is_dragging
        self.cancel()
        if start and not was_dragging:
            self.tapped.emit(start)
        elif start and (end := self._touch_at(point)):
            self.dropped.emit(start, end)

    def cancel(self) -> None:
        """Whatever the hand does before it is lifted is no gesture."""
        self._timer.stop()
        self._start, self.is_dragging, self._pans = None, False, False

    def _hold(self) -> None:
        start, pans = self._start, self._pans
        self.cancel()
        self._pans = pans  # a finger may rest on the cloth before it pans
        if start:
            self.held.emit(start)
