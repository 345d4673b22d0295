"""A flowing page writer: each call adds to the page, and a full page turns itself. Lengths are in points."""

from collections.abc import Callable, Container, Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption

_BODY, _SMALL, _HEADING, _TITLE = 10, 8, 12, 18  # type sizes
_LEADING = 1.3
_FOOTER = 22
_CELL = 3  # the padding in a table's cell
_GAP = 7  # after each part


class Column(NamedTuple):
    title: str
    share: float = 1  # of the page's width
    right: bool = False  # as amounts are set


def _font(size: int, *, bold: bool = False) -> QFont:
    font = QFont()
    font.setPixelSize(size)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)  # paper has no pixels to fit
    return font


class _Text:
    """Plain text broken into lines of a given width, at a given distance from the left margin."""

    def __init__(self, text: str, font: QFont, left: float, width: float, *, right: bool = False) -> None:
        option = QTextOption(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        self._left = left
        self._layout = QTextLayout("\N{LINE SEPARATOR}".join(text.expandtabs(4).splitlines()), font)
        self._layout.setTextOption(option)
        self._layout.setCacheEnabled(True)
        self._layout.beginLayout()
        while (line := self._layout.createLine()).isValid():
            line.setLineWidth(width)
        self._layout.endLayout()
        self.lines = self._layout.lineCount()

    def draw_line(self, painter: QPainter, number: int, top: float) -> None:
        if number < self.lines:
            self._layout.lineAt(number).draw(painter, QPointF(self._left, top))


class Page:
    """With no painter it only measures, which is how the number of pages is known before the first footer."""

    def __init__(
        self,
        size: QSizeF,
        painter: QPainter | None = None,
        turn: Callable[[], object] | None = None,
        footer: str = "",
        pages: int = 0,
    ) -> None:
        self.width = size.width()
        self.height = size.height() - _FOOTER
        self.number = 1
        self._top = 0.0
        self._painter = painter
        self._turn = turn
        self._footer = footer
        self._pages = pages

    @property
    def room(self) -> float:
        """What is left of this page."""
        return self.height - self._top

    def title(self, text: str, subtitle: str = "") -> None:
        self.need(90)
        self._write(text, _TITLE, bold=True)
        if subtitle:
            self._write(subtitle, _BODY)
        self.space(4)
        self._line(0, self.width, weight=1.2)
        self.space(_GAP + 2)

    def heading(self, text: str) -> None:
        self.space(4 if self._top else 0)
        self.need(66)  # never alone at the foot of a page
        self._write(text, _HEADING, bold=True)
        self.space(3)

    def paragraph(self, text: str, *, bold: bool = False, small: bool = False) -> None:
        self._write(text, _SMALL if small else _BODY, bold=bold)
        self.space(_GAP)

    def facts(self, facts: Iterable[tuple[str, str]], *, small: bool = False) -> None:
        """Names down the left, each with its value beside it."""
        facts, size = list(facts), _SMALL if small else _BODY
        names, values = _font(size, bold=True), _font(size)
        widest = max((QFontMetricsF(names).horizontalAdvance(name) for name, _ in facts), default=0)
        left = min(widest + 14, self.width / 3)
        for name, value in facts:
            self._flow([_Text(name, names, 0, left - 8), _Text(value, values, left, self.width - left)], size)
            self.space(2)
        self.space(_GAP)

    def table(
        self,
        columns: Sequence[Column],
        rows: Iterable[Sequence[str]],
        *,
        bold: Container[int] = (),
        small: bool = False,
    ) -> None:
        """`bold` holds the positions of the rows to stress, from 0."""
        size = _SMALL if small else _BODY
        titles = self._cells(columns, [column.title for column in columns], _font(size, bold=True))

        def header() -> None:
            if any(column.title for column in columns):
                self._row(titles, size, weight=1)

        for number, row in enumerate(rows):
            cells = self._cells(columns, row, _font(size, bold=number in bold))
            height = _row_height(cells, size)
            # A row is kept whole, unless it is so long that it would leave much of a page blank.
            needed = height if height < self.height / 3 else 3 * size * _LEADING
            if number == 0 or needed > self.room:
                self.need(needed + _row_height(titles, size))
                header()
            self._row(cells, size, after_turn=header)
        self.space(_GAP + 2)

    def block(self, height: float, paint: Callable[[QPainter, QRectF], object]) -> None:
        """Room the width of the page for a picture. Nothing painted outside it shows."""
        height = min(height, self.height)
        self.need(height)
        if self._painter is not None:
            rect = QRectF(0, self._top, self.width, height)
            self._painter.save()
            try:
                self._painter.setClipRect(rect.adjusted(-2, -2, 2, 2))
                self._painter.setFont(_font(_BODY))
                paint(self._painter, rect)
            finally:
                self._painter.restore()
        self.space(height + _GAP)

    def signatures(self, *names: str) -> None:
        """Lines to sign on, side by side, each with its name under it."""
        self.need(60)
        self.space(30)
        step = (self.width + 18) / len(names)
        for number in range(len(names)):
            self._line(number * step, (number + 1) * step - 18, weight=0.8)
        self.space(3)
        self._flow([_Text(name, _font(_SMALL), n * step, step - 18) for n, name in enumerate(names)], _SMALL)
        self.space(_GAP)

    def rule(self) -> None:
        self._line(0, self.width)
        self.space(_GAP)

    def space(self, points: float) -> None:
        self._top = min(self._top + points, self.height)

    def need(self, points: float) -> None:
        """Turn the page unless this much of it is left."""
        if points > self.room:
            self.new_page()

    def new_page(self) -> None:
        """A page that is still blank is not turned."""
        if self._top:
            self.finish()
            if self._turn is not None:
                self._turn()
            self.number += 1
            self._top = 0

    def finish(self) -> None:
        """Print this page's footer."""
        if self._painter is None:
            return
        font, top = _font(_SMALL), self.height + _FOOTER - _SMALL * _LEADING
        words = QFontMetricsF(font).elidedText(
            " ".join(self._footer.split()), Qt.TextElideMode.ElideRight, self.width - 90
        )
        _Text(words, font, 0, self.width).draw_line(self._painter, 0, top)
        _Text(f"Page {self.number} of {self._pages}", font, 0, self.width, right=True).draw_line(self._painter, 0, top)

    def _write(self, text: str, size: int, *, bold: bool = False) -> None:
        self._flow([_Text(text, _font(size, bold=bold), 0, self.width)], size)

    def _flow(self, texts: Sequence[_Text], size: int, after_turn: Callable[[], None] | None = None) -> None:
        """Texts side by side, a line at a time, so that any of them can run on to the next page."""
        for number in range(max(text.lines for text in texts)):
            if size * _LEADING > self.room:
                self.new_page()
                if after_turn is not None:
                    after_turn()
                    self.space(_CELL)
            if self._painter is not None:
                for text in texts:
                    text.draw_line(self._painter, number, self._top)
            self.space(size * _LEADING)

    def _cells(self, columns: Sequence[Column], row: Sequence[str], font: QFont) -> list[_Text]:
        unit = self.width / sum(column.share for column in columns)
        lefts = list(accumulate((column.share * unit for column in columns[:-1]), initial=0.0))
        return [
            _Text(text, font, left + _CELL, column.share * unit - 2 * _CELL, right=column.right)
            for column, left, text in zip(columns, lefts, row, strict=True)
        ]

    def _row(
        self, cells: Sequence[_Text], size: int, *, weight: float = 0.3, after_turn: Callable[[], None] | None = None
    ) -> None:
        self.space(_CELL)
        self._flow(cells, size, after_turn)
        self.space(_CELL)
        self._line(0, self.width, weight=weight)

    def _line(self, left: float, right: float, *, weight: float = 0.5) -> None:
        if self._painter is not None:
            self._painter.setPen(QPen(QColor("black"), weight))
            self._painter.drawLine(QLineF(left, self._top, right, self._top))


def _row_height(cells: Sequence[_Text], size: int) -> float:
    return max(cell.lines for cell in cells) * size * _LEADING + 2 * _CELL
