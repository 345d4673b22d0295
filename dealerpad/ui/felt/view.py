"""The felt on screen: shows a layout, and reports clicks and keys as spots."""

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
    QPixmap,
    QResizeEvent,
)
from PySide6.QtWidgets import QSizePolicy, QToolTip, QWidget

from dealerpad.engine.chips import Chip
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import Layout
from dealerpad.layout.plan.drawings import Art, Halo
from dealerpad.layout.plan.frame import DESIGN_HEIGHT, DESIGN_WIDTH
from dealerpad.layout.plan.halos import halo_group
from dealerpad.layout.plan.table import Plan, plan_table
from dealerpad.layout.spots import Area, Spot
from dealerpad.layout.touches import Carried, Touch
from dealerpad.ui.felt.art.brush import Style, color
from dealerpad.ui.felt.art.cloth import ROOM
from dealerpad.ui.felt.art.lettering import length
from dealerpad.ui.felt.look import Look
from dealerpad.ui.felt.pointer import Pointer
from dealerpad.ui.felt.sprites import render
from dealerpad.ui.felt.stage import Stage
from dealerpad.ui.widgets.keys import ENTER_KEYS

FLASH_MILLISECONDS = 650
_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_PRESSES = (Qt.Key.Key_Space, *ENTER_KEYS)


class FeltView(QWidget):
    clicked = Signal(object)  # a Spot

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.shown: Layout | None = None
        self.lit: tuple[Spot, ...] = ()
        self.cursor_spot: Spot | None = None
        self.look = Look()
        self._focus: int | None = None
        self._page = 0
        self._hovered: Spot | None = None
        self._wrong: Spot | None = None
        self._plan: Plan | None = None
        self._staged = False  # whether the stage shows the plan; a felt that is out of sight draws nothing
        self._backdrop: tuple[Art, float, QPixmap] | None = None
        self.stage = Stage()
        self.carried: Carried | None = None
        self.pointer = Pointer(self, self.touch_at)
        self.pointer.tapped.connect(self._tapped)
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
        return QSize(DESIGN_WIDTH, DESIGN_HEIGHT)

    def minimumSizeHint(self) -> QSize:
        return QSize(380, 240)

    def show_layout(self, layout: Layout, *, animate: bool = False) -> None:
        """With `animate`, whatever differs from the layout before slides into place. Clicks never wait for that."""
        same_table = self.shown is not None and self.shown.table == layout.table
        self.shown = layout
        self._replan(animate=animate and same_table)

    def set_focus_seat(self, seat: int | None) -> None:
        if seat != self._focus:
            self._focus = seat
            self._replan(animate=self.is_animating)

    def set_look(self, look: Look) -> None:
        self.look = look
        self._replan()

    def set_lit(self, spots: Iterable[Spot]) -> None:
        """Lights these spots, and turns the paytables to the first wager among them."""
        before, self.lit = self.lit, tuple(spots)
        if self.lit != before:
            self._turn_to(next((spot.wager for spot in self.lit if spot.wager), None))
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
            from dealerpad.layout.spot_words import describe

            self.setAccessibleDescription(describe(self.shown, spot))
        self._show_halos()

    @property
    def is_animating(self) -> bool:
        return bool(self.stage.flights)

    @property
    def plan(self) -> Plan | None:
        if self.shown and self._plan is None:
            page = self._page if self.look.show_paytables else None
            self._plan = plan_table(self.shown, self.width(), self.height(), length, focus=self._focus, page=page)
        return self._plan

    def spot_at(self, point: QPoint) -> Spot | None:
        return self.plan.spot_at(point.x(), point.y()) if self.plan else None

    def touch_at(self, point: QPointF) -> Touch | None:
        return self.plan.touch_at(point.x(), point.y()) if self.plan else None

    def carry(self, carried: Carried | None) -> None:
        self.carried = carried

    def chip_at(self, point: QPoint) -> Chip | None:
        return self.plan.chip_at(point.x(), point.y()) if self.plan else None

    def _replan(self, *, animate: bool = False) -> None:
        self._plan = None
        if self._staged:
            self._restage(slide=animate and self.look.animations)
        else:
            self.update()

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
        halos.append((Halo.CURSOR, self.cursor_spot if self.hasFocus() else None))
        self.stage.restyle(Style(four_color=self.look.four_color), self.devicePixelRatioF())
        self.stage.show_groups((*plan.groups, halo_group(plan, halos)), plan.places if slide else {})
        self._staged, stale = self.isVisible(), self.stage.take_stale()
        return stale if self._backdrop and self._backdrop[0] == plan.backdrop else self.rect()

    def _slide(self) -> None:
        self.stage.fly()
        self.update(self.stage.take_stale())
        if not self.is_animating:
            self._slide_timer.stop()

    def _turn_to(self, wager: Wager | None) -> None:
        page = self.plan.page_of(wager) if wager and self.plan else None
        if page is not None and page != self._page:
            self._page = page
            self._replan(animate=self.is_animating)

    def _explain(self, event: QHelpEvent) -> None:
        """Resting on a betting spot also turns the paytables to it, which covers no cards as a large tooltip would."""
        from dealerpad.ui.felt.tooltip import tooltip  # the html module is slow to load

        spot, plan = self.spot_at(event.pos()), self.plan
        if spot and plan and self.shown:
            words = tooltip(self.shown, spot, plan.pages[self._page % len(plan.pages)] if plan.pages else None)
            QToolTip.showText(event.globalPos(), words, self, QRectF(*plan.places[spot]).toRect())
            self._turn_to(spot.wager)

    def _end_flash(self) -> None:
        self._wrong = None
        self._show_halos()

    def _press(self, spot: Spot) -> None:
        if spot.area is Area.PAYTABLES:
            self._page += 1
            self._replan()
        else:
            self.clicked.emit(spot)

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
            if not self._staged or (self._backdrop and self._backdrop[1] != ratio):
                self._stage_plan(slide=False)
            if self._backdrop is None or self._backdrop[:2] != (plan.backdrop, ratio):
                pixmap = render(plan.backdrop, plan.frame.width, plan.frame.height, Style(), ratio, margin=0)
                self._backdrop = (plan.backdrop, ratio, pixmap)
            painter.drawPixmap(0, 0, self._backdrop[2])
            self.stage.paint(painter, event.rect())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.stage.fly(land=True)
        self._staged, self._hovered = False, None  # so that a burst of sizes is drawn once
        self._replan()

    def hideEvent(self, event: QHideEvent) -> None:
        self.stage.strike()
        self._staged, self._backdrop, self._hovered = False, None, None

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip and not self.childAt(event.pos()):
            self._explain(event)
            return True
        return super().event(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hover(self.spot_at(event.position().toPoint()))
        self.pointer.move(event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """The second of two quick clicks arrives here too."""
        self.move_cursor(None)
        self.pointer.press(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.pointer.release(event.position())

    def _tapped(self, touch: Touch) -> None:
        if touch.spot:
            self._hover(None)  # a finger leaves no pointer behind
            self._press(touch.spot)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        event.setAccepted(plain and self.focusPolicy() != Qt.FocusPolicy.NoFocus and self._take_key(event.key()))

    def _take_key(self, key: int) -> bool:
        if (plan := self.plan) is None or self.shown is None:
            return False
        here = self.cursor_spot and plan.find(self.cursor_spot)
        lit = [found for spot in self.lit if (found := plan.find(spot))]
        if key in _PRESSES and here:
            self._press(here)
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
