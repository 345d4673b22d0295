"""The felt on screen: shows a layout, at any zoom, and reports touches and keys as spots."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QHelpEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from dealerpad.layout.layout import Layout
from dealerpad.layout.plan.box import Box
from dealerpad.layout.plan.drawings import Halo
from dealerpad.layout.plan.halos import halo_group
from dealerpad.layout.plan.table import Plan, plan_table
from dealerpad.layout.spots import Area, Spot
from dealerpad.layout.touches import Carried, Touch
from dealerpad.ui.felt.art.brush import Style, color
from dealerpad.ui.felt.art.cloth import ROOM
from dealerpad.ui.felt.art.lettering import length
from dealerpad.ui.felt.backdrop import Backdrop
from dealerpad.ui.felt.lens import Lens
from dealerpad.ui.felt.look import Look
from dealerpad.ui.felt.overlay import CutDown, InHand
from dealerpad.ui.felt.pointer import Pointer
from dealerpad.ui.felt.stage import Stage
from dealerpad.ui.widgets.keys import ENTER_KEYS
from dealerpad.ui.widgets.roles import KEEPS_FINGER

FLASH_MILLISECONDS = 650
_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_PINCHES = (QEvent.Type.Gesture, QEvent.Type.NativeGesture)
_PRESSES = (Qt.Key.Key_Space, *ENTER_KEYS)


class FeltView(QWidget):
    clicked = Signal(object)  # a Spot

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.shown: Layout | None = None
        self.lit: tuple[Spot, ...] = ()
        self.cursor_spot: Spot | None = None
        self.look = Look()
        self._enlarged: tuple[int, ...] = ()
        self._hovered: Spot | None = None
        self._wrong: Spot | None = None
        self._plan: Plan | None = None
        self._staged = False  # whether the stage shows the plan; a felt that is out of sight draws nothing
        self._backdrop: Backdrop | None = None
        self.stage = Stage()
        self.carried: Carried | None = None
        self.setProperty(KEEPS_FINGER, True)
        self.pointer = Pointer(self, self.touch_at)
        self.pointer.tapped.connect(self._tapped)
        self.pointer.held.connect(self._held)
        self.in_hand, self.counted = InHand(self, lambda: self.rect_of(Spot(Area.TRAY))), CutDown(self)
        self.lens = Lens(self, self._interest)
        self.lens.moved.connect(self._zoom_moved)
        self.lens.rested.connect(self._zoom_rested)
        self.lens.bind(self._cut_down_by_key, "*", "Ctrl+*", "Ctrl+/")
        self.pointer.panned.connect(self.lens.pan)
        self._flash_timer = QTimer(self, singleShot=True, interval=FLASH_MILLISECONDS)
        self._flash_timer.timeout.connect(self._end_flash)
        self._slide_timer = QTimer(self, interval=16, timerType=Qt.TimerType.PreciseTimer)
        self._slide_timer.timeout.connect(self._slide)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMouseTracking(True)
        self.setAccessibleName("Table")
        self.set_keyboard_cursor(True)

    def sizeHint(self) -> QSize:
        return QSize(950, 540)

    def minimumSizeHint(self) -> QSize:
        return QSize(380, 240)

    def show_layout(self, layout: Layout, *, animate: bool = False) -> None:
        """With `animate`, whatever differs from the layout before slides into place. Clicks never wait for that."""
        same_table = self.shown is not None and self.shown.table == layout.table
        if self.counted.spot and layout != self.shown:
            self.cut_down(None)
        was_signalling, self.shown = self._signalling(), layout
        if was_signalling or self._signalling():
            self._describe(self._signalling() or self.cursor_spot)
        self._replan(animate=animate and same_table)
        if not same_table:
            self.lens.reset()

    def show_enlarged(self, *seats: int) -> None:
        """Shows these seats a second time beside the table, for a small felt that is about them."""
        if seats != self._enlarged:
            self._enlarged = seats
            self._replan()

    def leave_plain_keys(self) -> None:
        """For a screen where anything may be typed: + - and * then need Ctrl."""
        for shortcut in self.lens.plain_keys:
            shortcut.setEnabled(False)

    def set_look(self, look: Look) -> None:
        self.look = look
        self._replan()

    def set_lit(self, spots: Iterable[Spot]) -> None:
        self.lit = tuple(spots)
        self._show_halos()

    def flash(self, spot: Spot) -> None:
        """Crosses the spot out for a moment, after a wrong act."""
        self._wrong = spot
        self._flash_timer.start()
        self._show_halos()

    def set_keyboard_cursor(self, on: bool) -> None:
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if on else Qt.FocusPolicy.NoFocus)
        self.move_cursor(None)

    def move_cursor(self, spot: Spot | None) -> None:
        self.cursor_spot = spot
        if spot and self.shown:
            self._describe(spot)
            if box := self._place_of(spot):
                self.lens.keep_in_view(box)
        self._show_halos()

    def _describe(self, spot: Spot | None) -> None:
        from dealerpad.layout.spot_words import describe

        self.setAccessibleDescription(describe(self.shown, spot) if spot and self.shown else "")

    def _signalling(self) -> Spot | None:
        seats = self.shown.seats if self.shown else ()
        return next((Spot(Area.SEAT, seat.number) for seat in seats if seat.signal), None)

    @property
    def is_animating(self) -> bool:
        return bool(self.stage.flights)

    @property
    def plan(self) -> Plan | None:
        if self.shown and self._plan is None:
            size, paytables = (self.width(), self.height()), self.look.show_paytables
            self._plan = plan_table(self.shown, *size, length, enlarged=self._enlarged, paytables=paytables)
        return self._plan

    def spot_at(self, point: QPoint) -> Spot | None:
        return self.plan.spot_at(*self._on_plan(point)) if self.plan else None

    def touch_at(self, point: QPointF) -> Touch | None:
        return self.plan.touch_at(*self._on_plan(point)) if self.plan else None

    def rect_of(self, spot: Spot) -> QRect:
        """Where the spot is seen, which is off the view if someone leans in elsewhere. Empty if there is none."""
        box = self._place_of(spot)
        return QRectF(*self.lens.zoom.seen(box)).toRect() if box else QRect()

    def carry(self, carried: Carried | None) -> None:
        """Draws it at the mouse, or in front of the tray while no mouse is over the felt."""
        if carried != self.carried:
            self.carried = carried
            self.in_hand.carry(carried, self.plan.frame.unit if self.plan else 1)

    def cut_down(self, spot: Spot | None) -> None:
        """Spreads a wager's chips to be counted, in a corner, until the next touch. None puts them back."""
        if spot and self.shown and (place := self._place_of(spot)):
            self.counted.spread(self.shown, spot, self.lens.zoom.seen(place))
        else:
            self.counted.put_back()
        self._show_halos()

    def _cut_down_by_key(self) -> None:
        if self.shown:
            spots = [self.cursor_spot] if self.cursor_spot else [*self.lit, self._hovered]
            self.cut_down(self.counted.next_of(self.shown, spots))

    def _held(self, touch: Touch) -> None:
        self.cut_down(touch.spot)

    def _on_plan(self, point: QPoint | QPointF) -> tuple[float, float]:
        return self.lens.zoom.on_plan(point.x(), point.y())

    def _place_of(self, spot: Spot | None) -> Box | None:
        found = self.plan.find(spot) if spot and self.plan else None
        return self.plan.places[found] if found and self.plan else None

    def _interest(self) -> Box | None:
        return self._place_of(self.cursor_spot or next(iter(self.lit), None))

    def _zoom_moved(self) -> None:
        self.pointer.can_pan = self.lens.is_leaning
        self.in_hand.place()
        self.update()

    def _zoom_rested(self) -> None:
        self.stage.blur()
        self.update()

    def _replan(self, *, animate: bool = False) -> None:
        self._plan = None
        if self._staged:
            self._restage(slide=animate and self.look.animations)
        else:
            self.update()
        if self.counted.spot:
            self.cut_down(self.counted.spot)

    def _show_halos(self) -> None:
        if self._staged:
            self._restage(slide=self.is_animating)

    def _restage(self, *, slide: bool) -> None:
        self.update(self._stage_plan(slide=slide))
        if self.is_animating and not self._slide_timer.isActive():
            self._slide_timer.start()

    def _stage_plan(self, *, slide: bool) -> QRect:
        """Returns what must be painted again."""
        if (plan := self.plan) is None:
            return self.rect()
        halos = [(Halo.HOVER, self._hovered), *((Halo.LIT, spot) for spot in self.lit), (Halo.WRONG, self._wrong)]
        halos += [(Halo.CURSOR, self.cursor_spot if self.hasFocus() else None), (Halo.CURSOR, self.counted.spot)]
        self.stage.restyle(Style(four_color=self.look.four_color), self.devicePixelRatioF())
        self.stage.show_groups((*plan.groups, halo_group(plan, halos)), plan.places if slide else {})
        self._staged, stale = self.isVisible(), self._stale()
        return stale if self._backdrop and self._backdrop.printed == plan.printed else self.rect()

    def _stale(self) -> QRect:
        stale = self.stage.take_stale()
        seen = QRectF(*self.lens.zoom.seen(Box(stale.x(), stale.y(), stale.width(), stale.height()).inset(-2)))
        return QRect() if stale.isEmpty() else seen.toAlignedRect()

    def _slide(self) -> None:
        self.stage.fly()
        self.update(self._stale())
        if not self.is_animating:
            self._slide_timer.stop()

    def _explain(self, event: QHelpEvent) -> None:
        from dealerpad.ui.felt.tooltip import paytable_tip, tooltip  # the html module is slow to load

        spot, point = self.spot_at(event.pos()), self._on_plan(event.pos())
        if self.plan and self.shown and (player := self.plan.signal_at(*point)):
            QToolTip.showText(event.globalPos(), tooltip(self.shown, player), self)
        elif spot == Spot(Area.PAYTABLES) and self.plan and (paytable := self.plan.paytable_at(*point)):
            rect = QRectF(*self.lens.zoom.seen(paytable[1])).toRect()
            QToolTip.showText(event.globalPos(), paytable_tip(paytable[0]), self, rect)
        elif spot and self.shown:
            QToolTip.showText(event.globalPos(), tooltip(self.shown, spot), self, self.rect_of(spot))

    def _end_flash(self) -> None:
        self._wrong = None
        self._show_halos()

    def _press(self, spot: Spot, x: float) -> None:
        if spot.area is not Area.PAYTABLES:
            self.clicked.emit(spot)
        elif self.lens.is_leaning:
            self.lens.reset()
        elif self.plan:
            self.lens.lean_on(self.plan.paytables_near(x))

    def _hover(self, spot: Spot | None) -> None:
        if spot != self._hovered:
            self._hovered = spot
            self.setCursor(Qt.CursorShape.PointingHandCursor if spot else Qt.CursorShape.ArrowCursor)
            self._show_halos()

    def paintEvent(self, event: QPaintEvent) -> None:
        plan, ratio = self.plan, self.devicePixelRatioF()
        with QPainter(self) as painter:
            if plan is None:
                painter.fillRect(self.rect(), color(ROOM))
                return
            if not self._staged or (self._backdrop and self._backdrop.ratio != ratio):
                self._stage_plan(slide=False)
            self._backdrop_of(plan, ratio).paint(painter, self.lens.zoom, moving=self.lens.is_moving)
            self.stage.paint(painter, event.rect(), self.lens.zoom, moving=self.lens.is_moving)
            self.counted.paint(painter)
            self.in_hand.paint(painter)

    def _backdrop_of(self, plan: Plan, ratio: float) -> Backdrop:
        shows = plan.printed, self.size(), ratio
        if self._backdrop and (self._backdrop.printed, self._backdrop.size, self._backdrop.ratio) != shows:
            self._backdrop = None  # first, so that two are never held
        self._backdrop = self._backdrop or Backdrop(*shows)
        return self._backdrop

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.stage.fly(land=True)
        self._staged, self._hovered = False, None  # so that a burst of sizes is drawn once
        self._replan()
        self.lens.fit()
        self.in_hand.place()

    def hideEvent(self, event: QHideEvent) -> None:
        self.stage.strike()
        self._staged, self._backdrop, self._hovered = False, None, None
        self.in_hand.follow(None)

    def event(self, event: QEvent) -> bool:
        kind = event.type()
        if isinstance(event, QHelpEvent) and kind == QEvent.Type.ToolTip and not self.childAt(event.pos()):
            self._explain(event)
            return True
        if kind in _PINCHES and self.lens.pinch(event):
            self.pointer.cancel()
            return True
        return super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.lens.wheel(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)
        self.in_hand.follow(None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hover(self.spot_at(event.position().toPoint()))
        self.in_hand.follow(event)
        self.pointer.move(event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """The second of two quick clicks arrives here too. A touch on a stack that is cut down only puts it back."""
        on_mat = self.counted.rect.contains(event.position().toPoint())
        self.cursor_spot = None
        self.cut_down(None)
        self.in_hand.follow(event)
        if not on_mat:
            self.pointer.press(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.in_hand.follow(event)
        self.pointer.release(event.position())

    def _tapped(self, touch: Touch) -> None:
        if touch.spot and self.plan:
            self._hover(None)  # a finger leaves no pointer behind
            self._press(touch.spot, touch.x * self.plan.frame.pitch)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        if plain and self.counted.spot:
            self.cut_down(None)
        event.setAccepted(plain and self.focusPolicy() != Qt.FocusPolicy.NoFocus and self._take_key(event.key()))

    def _take_key(self, key: int) -> bool:
        if (plan := self.plan) is None or self.shown is None:
            return False
        here = self.cursor_spot and plan.find(self.cursor_spot)
        lit = [found for spot in self.lit if (found := plan.find(spot))]
        if key in _PRESSES and here:
            self._press(here, plan.places[here].x)
        elif key in _ARROWS and here:
            from dealerpad.layout.plan import cursor

            self.move_cursor(cursor.step(cursor.stops(plan, self.shown), here, plan.places[here], *_ARROWS[key]))
        elif key in _ARROWS or key == Qt.Key.Key_Home:
            following = lit[lit.index(here) + 1 :] if here in lit else []
            self.move_cursor([*following, *lit, Spot(Area.SHOE)][0])
        else:
            return False
        return True

    def focusInEvent(self, event: QFocusEvent) -> None:
        if self.cursor_spot is None and event.reason() in (
            Qt.FocusReason.TabFocusReason,
            Qt.FocusReason.BacktabFocusReason,
        ):
            self._take_key(Qt.Key.Key_Home)
        self._show_halos()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._show_halos()
