"""The felt on screen: shows a layout, and reports clicks and keys as spots."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QPoint, QRect, QRectF, QSize, Qt, QTimer, Signal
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
    QWheelEvent,
)
from PySide6.QtWidgets import QFrame, QGraphicsView, QSizePolicy, QToolTip, QWidget

from dealerpad.engine.chips import Chip
from dealerpad.engine.wagers import Wager
from dealerpad.layout import spot_words
from dealerpad.layout.layout import Layout
from dealerpad.layout.plan import cursor
from dealerpad.layout.plan.drawings import Art, Halo
from dealerpad.layout.plan.frame import DESIGN_HEIGHT, DESIGN_WIDTH
from dealerpad.layout.plan.halos import halo_group
from dealerpad.layout.plan.table import Plan, plan_table
from dealerpad.layout.spots import Area, Spot
from dealerpad.ui.felt.art.brush import Style, color
from dealerpad.ui.felt.art.cloth import ROOM
from dealerpad.ui.felt.art.lettering import length
from dealerpad.ui.felt.look import Look
from dealerpad.ui.felt.sprites import render
from dealerpad.ui.felt.stage import Stage
from dealerpad.ui.felt.tooltip import tooltip

FLASH_MILLISECONDS = 650
_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_PRESSES = (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)


class FeltView(QGraphicsView):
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
        self._stage = Stage(self)
        self._flash_timer = QTimer(self, singleShot=True, interval=FLASH_MILLISECONDS)
        self._flash_timer.timeout.connect(self._end_flash)
        self._set_up()

    def _set_up(self) -> None:
        self.setViewport(QWidget())  # PySide would load every widget class to wrap the one that Qt made
        self.setScene(self._stage)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.BoundingRectViewportUpdate)
        self.setOptimizationFlag(QGraphicsView.OptimizationFlag.DontSavePainterState)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setSceneRect(0, 0, 1, 1)  # nothing to scroll, so the scene's coordinates are the viewport's
        self.setInteractive(False)
        self.setAcceptDrops(False)
        self.viewport().setMouseTracking(True)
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
            self.setAccessibleDescription(spot_words.describe(self.shown, spot))
        self._show_halos()

    @property
    def is_animating(self) -> bool:
        return self._stage.is_animating

    @property
    def plan(self) -> Plan | None:
        if self.shown and self._plan is None:
            size, page = self.viewport().size(), self._page if self.look.show_paytables else None
            self._plan = plan_table(self.shown, size.width(), size.height(), length, focus=self._focus, page=page)
        return self._plan

    def spot_at(self, point: QPoint) -> Spot | None:
        return self.plan.spot_at(point.x(), point.y()) if self.plan else None

    def chip_at(self, point: QPoint) -> Chip | None:
        return self.plan.chip_at(point.x(), point.y()) if self.plan else None

    def point_of(self, spot: Spot) -> QPoint:
        """Where on the viewport a click means this spot. Raises KeyError if the table has no such place."""
        if self.plan is None:
            raise KeyError(spot)
        return QPoint(*self.plan.point_of(spot))

    def _replan(self, *, animate: bool = False) -> None:
        self._plan = None
        if self._staged:
            self._stage_plan(slide=animate and self.look.animations)
        else:
            self.viewport().update()

    def _show_halos(self) -> None:
        if self._staged:
            self._stage_plan(slide=self.is_animating)

    def _stage_plan(self, *, slide: bool) -> None:
        if (plan := self.plan) is None:
            return
        halos = [(Halo.HOVER, self._hovered), *((Halo.LIT, spot) for spot in self.lit), (Halo.WRONG, self._wrong)]
        halos.append((Halo.CURSOR, self.cursor_spot if self.hasFocus() else None))
        self._stage.restyle(Style(four_color=self.look.four_color), self.devicePixelRatioF())
        self._stage.show_groups((*plan.groups, halo_group(plan, halos)), plan.places if slide else None)
        self._staged = self.isVisible()
        if self._backdrop and self._backdrop[0] != plan.backdrop:
            self.viewport().update()

    def _turn_to(self, wager: Wager | None) -> None:
        page = self.plan.page_of(wager) if wager and self.plan else None
        if page is not None and page != self._page:
            self._page = page
            self._replan(animate=self.is_animating)

    def _explain(self, event: QHelpEvent) -> None:
        """Resting on a betting spot also turns the paytables to it, which covers no cards as a large tooltip would."""
        spot, plan = self.spot_at(event.pos()), self.plan
        if spot and plan and self.shown:
            words = tooltip(self.shown, spot, plan.pages[self._page % len(plan.pages)] if plan.pages else None)
            QToolTip.showText(event.globalPos(), words, self.viewport(), QRectF(*plan.places[spot]).toRect())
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
            self.viewport().setCursor(Qt.CursorShape.PointingHandCursor if spot else Qt.CursorShape.ArrowCursor)
            self._show_halos()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._staged or (self._backdrop and self._backdrop[1] != self.devicePixelRatioF()):
            self._stage_plan(slide=False)
        super().paintEvent(event)

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        if (plan := self.plan) is None:
            painter.fillRect(rect, color(ROOM))
            return
        ratio = self.devicePixelRatioF()
        if self._backdrop is None or self._backdrop[:2] != (plan.backdrop, ratio):
            pixmap = render(plan.backdrop, plan.frame.width, plan.frame.height, Style(), ratio, margin=0)
            self._backdrop = (plan.backdrop, ratio, pixmap)
        painter.drawPixmap(0, 0, self._backdrop[2])

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._stage.land()
        self._staged, self._hovered = False, None  # so that a burst of sizes is drawn once
        self._replan()

    def hideEvent(self, event: QHideEvent) -> None:
        self._stage.strike()
        self._staged, self._backdrop, self._hovered = False, None, None
        super().hideEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._hover(None)
        elif isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            self._explain(event)
            return True
        return super().viewportEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hover(self.spot_at(event.position().toPoint()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A touch arrives here too, as Qt turns a tap into a click."""
        spot = self.spot_at(event.position().toPoint())
        if spot and event.button() == Qt.MouseButton.LeftButton:
            self._hover(None)  # the seats may move, and a finger leaves no pointer behind
            self.move_cursor(None)
            self._press(spot)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Two quick clicks on the shoe are two cards."""
        self.mousePressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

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
            self.move_cursor(cursor.step(cursor.stops(plan, self.shown), here, plan.places[here], *_ARROWS[key]))
        elif key in _ARROWS or key == Qt.Key.Key_Home:
            following = lit[lit.index(here) + 1 :] if here in lit else []
            self.move_cursor([*following, *lit, Spot(Area.SHOE)][0])
        else:
            return False
        return True

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if self.cursor_spot is None and event.reason() in (
            Qt.FocusReason.TabFocusReason,
            Qt.FocusReason.BacktabFocusReason,
        ):
            self._take_key(Qt.Key.Key_Home)
        self._show_halos()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self._show_halos()
