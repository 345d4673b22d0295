"""A paytable with one row lit. It is painted, not built of widgets, because it changes on every keystroke."""

from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from dealerpad.engine.money import dollars
from dealerpad.engine.pays import Dollars, Odds
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.roles import set_tip

_MARGIN = 8
_POINTER = 18  # room on the left for the mark beside the lit row
_GAP = 14
_LEFT = int(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter) | int(Qt.TextFlag.TextWordWrap)
_RIGHT = int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)


class _Plan(NamedTuple):
    """Where everything goes at one width."""

    heading: QRect
    rows: list[QRect]
    terms: QRect
    caveat: QRect
    pay_width: int
    envy_width: int


def terms_of(paytable: Paytable) -> str:
    """Whether the wager stays, which is what "to 1" and "for 1" come down to."""
    if paytable.is_jackpot:
        scaled = any(isinstance(row.pay, Dollars) for row in paytable.rows)
        return 'Pays "for 1": the wager is not returned.' + (" Dollar pays are for each $1 wagered." if scaled else "")
    return 'Pays "to 1": the wager stays.' if any(isinstance(row.pay, Odds) for row in paytable.rows) else ""


class PaytableView(QWidget):
    def __init__(self, *, heading: bool = True, compact: bool = False, numbered: bool = False) -> None:
        """Unless it is `numbered`, the paytable's number is left to a tooltip."""
        super().__init__()
        self._is_numbered = numbered
        self.paytable: Paytable | None = None
        self.lit: str | None = None
        self._has_heading = heading
        self._padding = 3 if compact else 8
        self._plans: dict[int, _Plan] = {}
        policy = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)
        self.setAccessibleName("Paytable")

    def show_paytable(self, paytable: Paytable | None, lit: str | None = None) -> None:
        """`lit` is the event of the row to light."""
        if paytable is self.paytable and lit == self.lit:
            return
        if paytable is not self.paytable:
            self.paytable = paytable
            set_tip(self, f"Paytable {paytable.id}" if paytable and not self._is_numbered else "")
            self._measure_again()
        self.lit = lit
        self.setAccessibleDescription(self.text())
        self.update()

    def text(self) -> str:
        """All that is painted, for a screen reader."""
        if self.paytable is None:
            return ""
        rows = (
            f"{row.event}: {row.pay}"
            + (f", envy {dollars(row.envy)}" if row.envy else "")
            + (" (this row)" if row.event == self.lit else "")
            for row in self.paytable.rows
        )
        return "\n".join(
            filter(None, (self._title(self.paytable), *rows, terms_of(self.paytable), self.paytable.caveat))
        )

    def row_rect(self, event: str | None) -> QRect:
        """Where a row is, so that it can be scrolled to. Empty if there is no such row."""
        return next((rect for row, rect in self._rows() if row.event == event), QRect())

    def heightForWidth(self, width: int) -> int:
        return self._plan(self.paytable, width).caveat.bottom() + 1 if self.paytable else 0

    def sizeHint(self) -> QSize:
        return QSize(340, self.heightForWidth(340))

    def minimumSizeHint(self) -> QSize:
        return QSize(220, 0)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._measure_again()

    def _title(self, paytable: Paytable) -> str:
        return f"{paytable.title} · {paytable.id}" if self._is_numbered else paytable.title

    def _rows(self) -> list[tuple[Row, QRect]]:
        if self.paytable is None:
            return []
        return list(zip(self.paytable.rows, self._plan(self.paytable, self.width()).rows, strict=True))

    def _measure_again(self) -> None:
        self._plans.clear()
        self.updateGeometry()

    def _font(self, *, bold: bool = False, small: bool = False) -> QFont:
        font = QFont(self.font())
        font.setBold(bold)
        if small:
            font.setPixelSize(self.fontInfo().pixelSize() - 2)
        return font

    def _plan(self, paytable: Paytable, width: int) -> _Plan:
        if width not in self._plans:
            if len(self._plans) > 8:  # a window being dragged wider asks for every width
                self._plans.clear()
            self._plans[width] = self._measure(paytable, width)
        return self._plans[width]

    def _measure(self, paytable: Paytable, width: int) -> _Plan:
        plain, bold = QFontMetrics(self._font()), QFontMetrics(self._font(bold=True))
        small, caption = QFontMetrics(self._font(small=True)), QFontMetrics(self._font(bold=True, small=True))
        pay_width = max((bold.horizontalAdvance(str(row.pay)) for row in paytable.rows), default=0) + _GAP
        envies = [dollars(row.envy) for row in paytable.rows if row.envy]
        envy_width = max(map(bold.horizontalAdvance, ("Envy", *envies))) + _GAP if envies else 0
        words_width = max(40, width - _POINTER - _MARGIN - pay_width - envy_width)
        top = 0

        def band(text: str, metrics: QFontMetrics, room: int) -> QRect:
            nonlocal top
            height = metrics.boundingRect(0, 0, room, 0, _LEFT, text).height() + self._padding if text else 0
            top += height
            return QRect(0, top - height, width, height)

        heading = band(self._heading(paytable), caption, words_width)
        rows = [band(row.event, plain, words_width) for row in paytable.rows]
        top += 3
        terms = band(terms_of(paytable), small, width - _POINTER - _MARGIN)
        caveat = band(_caveat(paytable), small, width - _POINTER - _MARGIN)
        return _Plan(heading, rows, terms, caveat, pay_width, envy_width)

    def _heading(self, paytable: Paytable) -> str:
        return self._title(paytable) if self._has_heading else "Hand"

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.paytable is None:
            return
        plan = self._plan(self.paytable, self.width())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(self._font(bold=True, small=True))
            painter.setPen(Color.GOLD.q)
            _paint_words(painter, plan, plan.heading, self._heading(self.paytable), "Pays", "Envy")
            for number, (row, rect) in enumerate(self._rows()):
                if rect.intersects(event.rect()):
                    self._paint_row(painter, plan, row, rect, striped=number % 2 == 0)
            painter.setFont(self._font(small=True))
            painter.setPen(Color.MUTED.q)
            painter.drawText(plan.terms.adjusted(_POINTER, 0, -_MARGIN, 0), _LEFT, terms_of(self.paytable))
            painter.setPen(Color.WARNING.q)
            painter.drawText(plan.caveat.adjusted(_POINTER, 0, -_MARGIN, 0), _LEFT, _caveat(self.paytable))

    def _paint_row(self, painter: QPainter, plan: _Plan, row: Row, rect: QRect, *, striped: bool) -> None:
        lit = row.event == self.lit
        painter.setPen(Qt.PenStyle.NoPen)
        if lit or striped:
            painter.setBrush(Color.GOLD.q if lit else QColor(255, 255, 255, 11))
            painter.drawRoundedRect(rect, 4, 4)
        if lit:
            middle = rect.toRectF().center().y()
            painter.setBrush(Color.ON_GOLD.q)
            painter.drawPolygon([QPointF(5, middle - 5), QPointF(13, middle), QPointF(5, middle + 5)])
        painter.setPen(Color.ON_GOLD.q if lit else Color.TEXT.q)
        painter.setFont(self._font())
        _paint_words(painter, plan, rect, row.event, str(row.pay), dollars(row.envy) if row.envy else "")


def _paint_words(painter: QPainter, plan: _Plan, rect: QRect, words: str, pay: str, envy: str) -> None:
    rect = rect.adjusted(_POINTER, 0, -_MARGIN, 0)
    painter.drawText(rect.adjusted(0, 0, -plan.pay_width - plan.envy_width, 0), _LEFT, words)
    if plan.envy_width:
        painter.drawText(rect, _RIGHT, envy)
    font = painter.font()
    font.setBold(True)
    painter.setFont(font)
    painter.drawText(rect.adjusted(0, 0, -plan.envy_width, 0), _RIGHT, pay)


def _caveat(paytable: Paytable) -> str:
    return f"Note: {paytable.caveat}" if paytable.caveat else ""
