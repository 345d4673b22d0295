"""Scrolls the list or the page that a finger drags.

A finger reaches widgets as the mouse. Its press is held back until it proves to be a tap, so a drag selects and
presses nothing. QScroller cannot do that for touches: Windows sends their mouse presses whether or not it takes them.
"""

from PySide6.QtCore import QCoreApplication, QEasingCurve, QEvent, QObject, QPoint, QPropertyAnimation, Qt
from PySide6.QtGui import QInputDevice, QMouseEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QAbstractScrollArea,
    QAbstractSlider,
    QApplication,
    QPlainTextEdit,
    QScrollBar,
    QSplitterHandle,
    QWidget,
)

from dealerpad.ui.widgets.roles import KEEPS_FINGER

_SLOP = 12  # pixels that a tap may wander
_GLIDE_MS = 600
_RESTED_MS = 80  # a finger that stood still this long before it was lifted has not flicked
_PRESSES = (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick)


def watch_fingers() -> None:
    """In every window that is open now, dialogs and drop-down lists included."""
    for top in QApplication.topLevelWidgets():
        if top.isVisible() and (handle := top.windowHandle()):
            mine = top.findChild(_FingerScroll, options=Qt.FindChildOption.FindDirectChildrenOnly)
            handle.installEventFilter(mine or _FingerScroll(top))


class _Drag:
    def __init__(self, area: QAbstractScrollArea, press: QMouseEvent, *, upright: bool) -> None:
        self._upright, self._unit = upright, 1  # pixels to each step of the bar
        self.bar = _bar(area, upright=upright)
        if isinstance(area, QPlainTextEdit) and upright:
            self._unit = area.fontMetrics().lineSpacing()
        elif isinstance(area, QAbstractItemView) and upright:
            _scroll_by_pixels(area)
        elif isinstance(area, QAbstractItemView) and area.horizontalScrollMode() == area.ScrollMode.ScrollPerItem:
            self._unit = max(1, area.viewport().width() // max(1, self.bar.pageStep()))  # whole columns stay whole
        self._origin = self.bar.value() + self._along(press)
        self._last, self._speed = (self._along(press), press.timestamp()), 0.0

    def _along(self, event: QMouseEvent) -> float:
        point = event.globalPosition()
        return (point.y() if self._upright else point.x()) / self._unit

    def follow(self, event: QMouseEvent) -> None:
        place, time = self._along(event), event.timestamp()
        self.bar.setValue(round(self._origin - place))
        if time - self._last[1] >= _RESTED_MS / 4:
            self._speed, self._last = (self._last[0] - place) / (time - self._last[1]), (place, time)

    def glide(self, release: QMouseEvent) -> int:
        """How much farther a flick carries. The curve starts at three times its mean speed."""
        return round(self._speed * _GLIDE_MS / 3) if release.timestamp() - self._last[1] < _RESTED_MS else 0


class _FingerScroll(QObject):
    def __init__(self, top: QWidget) -> None:
        super().__init__(top)
        self._top = top
        self._held: list[QMouseEvent] = []
        self._areas: list[QAbstractScrollArea] = []
        self._drag: _Drag | None = None
        self._was_gliding = False
        self._glide = QPropertyAnimation(self)
        self._glide.setPropertyName(b"value")
        self._glide.setDuration(_GLIDE_MS)
        self._glide.setEasingCurve(QEasingCurve.Type.OutCubic)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QMouseEvent) or event.deviceType() != QInputDevice.DeviceType.TouchScreen:
            return False
        if not event.spontaneous():  # a press that was held back
            return False
        if event.type() in _PRESSES:
            return self._press(event)
        if not self._held:
            return False
        if event.type() == QEvent.Type.MouseMove:
            self._move(event)
            return True
        return self._release(watched, event)

    def _press(self, event: QMouseEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress:
            self._held, self._drag = [], None
            self._was_gliding = self._glide.state() == QPropertyAnimation.State.Running
            self._glide.stop()
        top = QApplication.activePopupWidget() or self._top
        self._areas = _areas_around(top.childAt(top.mapFromGlobal(event.globalPosition().toPoint())))
        if self._areas and event.button() == Qt.MouseButton.LeftButton:
            self._held.append(event.clone())
        return bool(self._held)

    def _move(self, event: QMouseEvent) -> None:
        way = event.globalPosition() - self._held[0].globalPosition()
        if self._drag is None and way.manhattanLength() > _SLOP:
            upright = abs(way.y()) >= abs(way.x())
            area = next((area for area in self._areas if _bar(area, upright=upright).maximum()), self._areas[0])
            self._drag = _Drag(area, self._held[0], upright=upright)
        if self._drag:
            self._drag.follow(event)

    def _release(self, window: QObject, event: QMouseEvent) -> bool:
        held, drag, self._held, self._drag = self._held, self._drag, [], None
        if drag and (farther := drag.glide(event)):
            bar = drag.bar
            self._glide.setTargetObject(bar)
            self._glide.setStartValue(bar.value())
            self._glide.setEndValue(min(max(bar.value() + farther, 0), bar.maximum()))
            if self._glide.endValue() != bar.value():
                self._glide.start()
        if drag or self._was_gliding:  # a touch that stops a glide chooses nothing
            return True
        for press in held:
            QCoreApplication.sendEvent(window, press)
        return False


def _bar(area: QAbstractScrollArea, *, upright: bool) -> QScrollBar:
    return area.verticalScrollBar() if upright else area.horizontalScrollBar()


def _areas_around(widget: QWidget | None) -> list[QAbstractScrollArea]:
    """The lists there, and the pages that can scroll, innermost first. None for a control that is dragged itself."""
    areas = []
    while widget is not None and not widget.isWindow():
        if widget.property(KEEPS_FINGER) or isinstance(widget, QAbstractSlider | QSplitterHandle):
            return []
        if isinstance(widget, QAbstractItemView) or (
            isinstance(widget, QAbstractScrollArea)
            and (widget.verticalScrollBar().maximum() or widget.horizontalScrollBar().maximum())
        ):
            areas.append(widget)
        widget = widget.parentWidget()
    return areas


def _scroll_by_pixels(view: QAbstractItemView) -> None:
    if view.verticalScrollMode() != view.ScrollMode.ScrollPerPixel:
        first = view.indexAt(QPoint(4, 4))
        view.setVerticalScrollMode(view.ScrollMode.ScrollPerPixel)
        view.doItemsLayout()
        view.scrollTo(first, view.ScrollHint.PositionAtTop)
