"""Leaning in: the wheel, a pinch, a drag, the keys and the buttons on the rail's corner all move one zoom."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QKeySequence, QNativeGestureEvent, QPainter, QPaintEvent, QShortcut, QWheelEvent
from PySide6.QtWidgets import QAbstractButton, QGestureEvent, QPinchGesture, QWidget

from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.zoom import Zoom
from dealerpad.ui.felt.art.brush import CREAM, inset, kept, plate
from dealerpad.ui.felt.art.lettering import write

REST_MILLISECONDS = 140
_STEP, _NOTCH = 1.5, 1.25  # for a key or a button, and for the wheel
_BUTTON = 28
_WAYS = {"Left": (1, 0), "Right": (-1, 0), "Up": (0, 1), "Down": (0, -1)}


class _Button(QAbstractButton):
    """Tab passes it by, since it has keys of its own."""

    def __init__(self, felt: QWidget, text: str, name: str, keys: str) -> None:
        super().__init__(felt)
        self.setText(text)
        self.setAccessibleName(name)
        self.setToolTip(f"{name} ({keys})")
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def paintEvent(self, event: QPaintEvent) -> None:
        rect = inset(QRectF(self.rect()), 1.5)
        with QPainter(self) as painter, kept(painter):
            plate(painter, rect, 6, "#654433" if self.isDown() else "#e61c110c", "#b48f45")
            write(painter, inset(rect, 3), self.text(), CREAM, size=19 if len(self.text()) == 1 else 13)


class Lens(QObject):
    moved = Signal()
    rested = Signal()

    def __init__(self, felt: QWidget, interest: Callable[[], Box | None]) -> None:
        """`interest` is the part of the plan that a key or a button leans toward."""
        super().__init__(felt)
        self.zoom = Zoom()
        self._felt, self._interest = felt, interest
        self._timer = QTimer(self, singleShot=True, interval=REST_MILLISECONDS)
        self._timer.timeout.connect(self.rested)
        self.closer = _Button(felt, "+", "Lean in", "Ctrl and +, or the wheel")
        self.farther = _Button(felt, "−", "Lean back", "Ctrl and −, or the wheel")
        self.whole = _Button(felt, "Whole table", "See the whole table", "Ctrl+W")
        self.whole.hide()
        self.closer.clicked.connect(self._lean_in)
        self.farther.clicked.connect(self._lean_back)
        self.whole.clicked.connect(self.reset)
        self.plain_keys: list[QShortcut] = []
        self.bind(self._lean_in, "+", "Ctrl++", "Ctrl+=")
        self.bind(self._lean_back, "-", "Ctrl+-")
        self._leaned_keys = [self._shortcut("Ctrl+W", self.reset)]
        self._leaned_keys += [self._shortcut(f"Alt+{key}", partial(self._nudge, *way)) for key, way in _WAYS.items()]
        self._show_state()
        felt.grabGesture(Qt.GestureType.PinchGesture)

    def bind(self, action: Callable[[], object], plain: str, *others: str) -> None:
        """The keys work wherever the focus is, while the felt is in view."""
        self.plain_keys.append(self._shortcut(plain, action))
        for key in others:
            self._shortcut(key, action)

    def _shortcut(self, key: str, action: Callable[[], object]) -> QShortcut:
        shortcut = QShortcut(QKeySequence(key), self._felt)
        shortcut.activated.connect(action)
        return shortcut

    @property
    def is_leaning(self) -> bool:
        return self.zoom.scale > 1

    @property
    def is_moving(self) -> bool:
        return self._timer.isActive()

    @property
    def view(self) -> Box:
        return Box(0, 0, self._felt.width(), self._felt.height())

    def fit(self) -> None:
        """For a new size. On a small felt the buttons are smaller, to keep clear of the first seat's number."""
        side = min(max(round(self._felt.width() / 32), 21), _BUTTON)
        for place, button in enumerate((self.closer, self.farther, self.whole)):
            button.setGeometry(2 + place * side, 2, 96 if button is self.whole else side, side)
        self.reset()

    def reset(self) -> None:
        self._go(Zoom())

    def lean_on(self, box: Box) -> None:
        self._go(Zoom.onto(box, self.view))

    def keep_in_view(self, box: Box) -> None:
        self._go(self.zoom.showing(box, self.view))

    def pan(self, by: QPointF) -> None:
        self._go(self.zoom.moved(by.x(), by.y(), self.view))

    def wheel(self, event: QWheelEvent) -> None:
        """A turn that changes nothing is left to scroll the page."""
        before, turn = self.zoom, event.angleDelta()
        if abs(turn.x()) > abs(turn.y()):
            self.pan(QPointF(turn.x() / 2, 0))
        else:
            self._about(event.position(), _NOTCH ** (turn.y() / 120))
        event.setAccepted(self.zoom != before or self.is_leaning)

    def pinch(self, event: QEvent) -> bool:
        """Whether the event was two fingers, on a trackpad or on the screen."""
        if isinstance(event, QNativeGestureEvent) and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
            self._about(event.position(), 1 + event.value())
            return True
        pinch = event.gesture(Qt.GestureType.PinchGesture) if isinstance(event, QGestureEvent) else None
        if not isinstance(pinch, QPinchGesture):
            return False
        if pinch.state() == Qt.GestureState.GestureUpdated:
            self.pan(pinch.centerPoint() - pinch.lastCenterPoint())
            self._about(self._felt.mapFromGlobal(pinch.centerPoint()), pinch.scaleFactor())
        return True

    def _about(self, point: QPointF, factor: float) -> None:
        self._go(self.zoom.about(point.x(), point.y(), factor, self.view))

    def _lean_in(self) -> None:
        box = self._interest()
        point = self.zoom.seen(box).middle if box else self.view.middle
        self._about(QPointF(*(point if self.view.holds(*point) else self.view.middle)), _STEP)

    def _lean_back(self) -> None:
        self._about(QPointF(*self.view.middle), 1 / _STEP)

    def _nudge(self, across: int, down: int) -> None:
        self.pan(QPointF(across * self.view.width / 5, down * self.view.height / 4))

    def _go(self, zoom: Zoom) -> None:
        if zoom != self.zoom:
            self.zoom = zoom
            self._timer.start()
            self._show_state()
            self.moved.emit()

    def _show_state(self) -> None:
        self.whole.setVisible(self.is_leaning)
        for shortcut in self._leaned_keys:
            shortcut.setEnabled(self.is_leaning)
