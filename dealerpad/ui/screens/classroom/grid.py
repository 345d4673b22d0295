"""The list of trainees: their figures at one table, or their readiness for every table."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import cache
from itertools import groupby
from math import inf
from textwrap import wrap

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QItemSelectionRange, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from dealerpad.engine.tables import Table
from dealerpad.records.auditions import Outcome, has_passed
from dealerpad.records.exam_marks import ExamMark, exam_mark
from dealerpad.records.overview import Summary, course_of, required_skills, shared_names
from dealerpad.records.progress_words import ago, percent, short_date, what_is_missing
from dealerpad.records.roster import Trainee
from dealerpad.training.answers import ExamSummary
from dealerpad.training.audition.sheet import Marks
from dealerpad.training.mastery import Level, Readiness
from dealerpad.training.pace import seconds
from dealerpad.ui.screens.classroom.grid_model import ID, READINESS, Cell, Column, GridModel
from dealerpad.ui.shared.progress.levels import MARK, in_words, paint_bar, paint_mark
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.keys import ENTER_KEYS
from dealerpad.ui.widgets.labels import LEFT
from dealerpad.ui.widgets.lists import ModelIndex, set_up_grid

OTHER_MARKS = "* Has a score sheet with other marks than this computer's."
_NOT_STARTED = "Not started"
_TRIES_TOLD = 10
_NARROWEST = 0.92  # most samples are wider than most cells
_WIDEST = 2.0  # times its need; any wider and the eye loses the row


_FIGURES = (
    Column("Mastered", _NOT_STARTED),
    Column("Audition\n(tries passed)", "Not yet, 0 of 9 *", tip="The latest verdict, then how many tries were passed"),
    Column("Lessons\nfinished", "20 of 20", right=True),
    Column("Weak", "100", right=True),
    Column("Answers", "99,999", right=True),
    Column("Accuracy", "100%", right=True),
    Column("Pace", "10.0 s", right=True),
    Column("Exams\npassed", "9 of 19", right=True),
    Column("Practiced", "13 days ago", right=True),
)


class Grid(QTableView):
    opened = Signal()
    selection_changed = Signal()  # also when the current cell moves to another column
    _widths: Sequence[int] = ()

    def __init__(self) -> None:
        super().__init__()
        self._cells = GridModel(self)
        self.setModel(self._cells)
        self.setItemDelegate(_ReadinessDelegate(self))
        set_up_grid(self, "Trainees")
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        header = self.horizontalHeader()
        header.setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(self._sort)
        self.doubleClicked.connect(self.opened)
        self.selectionModel().selectionChanged.connect(self.selection_changed)
        self.selectionModel().currentColumnChanged.connect(self.selection_changed)

    @property
    def selected(self) -> list[Trainee]:
        """Read from the ranges: Qt's own list of rows goes through every range for each row."""
        selection = self.selectionModel().selection()
        spans = (selection.at(number) for number in range(selection.count()))
        rows = {row for span in spans for row in range(span.top(), span.bottom() + 1)}
        return [self._cells.trainee(row) for row in sorted(rows)]

    @property
    def current_exam(self) -> ExamSummary | None:
        """The exam whose column the current cell is in."""
        index = self.currentIndex()
        return self._cells.columns[index.column()].exam if index.isValid() else None

    def select(self, trainees: Sequence[Trainee], column: int = 0) -> None:
        """All at once, so that those who follow the selection hear of it once."""
        cells, uids, flag = self._cells, {trainee.uid for trainee in trainees}, QItemSelectionModel.SelectionFlag
        rows = [row for row in range(cells.rowCount()) if cells.trainee(row).uid in uids]
        selection, last = QItemSelection(), cells.columnCount() - 1
        for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            span = [row for _, row in run]
            selection.append(QItemSelectionRange(cells.index(span[0], 0), cells.index(span[-1], last)))
        self.clearSelection()
        if rows:
            self.selectionModel().setCurrentIndex(cells.index(rows[0], column), flag.NoUpdate)
            self.selectionModel().select(selection, flag.Select)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS:
            self.opened.emit()
        else:
            super().keyPressEvent(event)

    def show_figures(self, school: Sequence[Summary], table: Table, states: Sequence[Readiness], marks: Marks) -> None:
        game = table.game.key
        course = course_of(school, game)
        dated = cache(short_date)  # a school's thousands of auditions fall on a few days

        def row(place: int) -> list[Cell]:
            one, state = school[place], states[place]
            lessons = one.lessons_finished(game, course)
            finished = Cell(f"{lessons} of {len(course)}" if lessons else "", lessons)
            audition = _audition(one.auditions(game), table, marks, dated)
            return [_readiness(state, has_begun=game in one.totals), audition, finished, *_figures(one, game, state)]

        self._fill(school, _FIGURES, row)

    def show_tables(self, school: Sequence[Summary], tables: Sequence[Table]) -> None:
        needs = [(table, required_skills(table)) for table in tables]
        columns = [Column(_on_lines(table.title), _NOT_STARTED, tip=table.title) for table in tables]

        def row(place: int) -> list[Cell]:
            one = school[place]
            return [_readiness(one.readiness(*need), has_begun=need[0].game.key in one.totals) for need in needs]

        self._fill(school, columns, row)

    def show_exams(self, school: Sequence[Summary], exams: Sequence[ExamSummary]) -> None:
        shared = shared_names(exams)
        columns = [_exam_column(exam, with_code=exam.code in shared) for exam in exams]
        self._fill(school, columns, lambda place: [_score(exam_mark(school[place], exam.code)) for exam in exams])

    def _fill(self, school: Sequence[Summary], columns: Sequence[Column], row: Callable[[int], list[Cell]]) -> None:
        selected, header, before = self.selected, self.horizontalHeader(), self._headings()
        by, order, current = header.sortIndicatorSection(), header.sortIndicatorOrder(), self.currentIndex().column()
        self.clearSelection()
        self._cells.fill([one.trainee for one in school], columns, row)
        places = {heading: place for place, heading in enumerate(self._headings())}
        moved = {old: places[heading] for old, heading in enumerate(before) if heading in places}
        self._head(self._cells.columns)
        self.setColumnHidden(1, len({one.trainee.class_name for one in school}) < 2)
        header.blockSignals(True)
        header.setSortIndicator(moved.get(by, 0), order if by in moved else Qt.SortOrder.AscendingOrder)
        header.blockSignals(False)
        self._sort()
        self.select(selected, moved.get(current, 0))
        if school and not self.selected:
            self.select([self._cells.trainee(0)])
        self.updateGeometries()

    def _headings(self) -> list[str]:
        return [column.heading for column in self._cells.columns]

    def _sort(self) -> None:
        selected, header, column = self.selected, self.horizontalHeader(), max(0, self.currentIndex().column())
        self.clearSelection()
        falling = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
        self._cells.put_in_order(header.sortIndicatorSection(), falling=falling)
        scrolled = self.horizontalScrollBar().value()
        self.select(selected, column)
        self.horizontalScrollBar().setValue(scrolled)

    def _head(self, columns: Sequence[Column]) -> None:
        metrics = self.fontMetrics()
        self._widths = [max(map(metrics.horizontalAdvance, [c.widest, *c.heading.split("\n")])) + 22 for c in columns]
        self.verticalHeader().setDefaultSectionSize(metrics.height() + 13)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange and self._widths:
            self._head(self._cells.columns)
            self.updateGeometries()

    def updateGeometries(self) -> None:
        """The columns share any room that is left over, and scroll sideways where there is too little."""
        shown = {n: width for n, width in enumerate(self._widths) if not self.isColumnHidden(n)}
        room, need = self.viewport().width(), sum(shown.values())
        exact = [n for n, one in enumerate(self._cells.columns) if one.heading == ID or one.widest == _NOT_STARTED]
        whole = {number: width for number, width in shown.items() if number in exact and room < need}
        kept = sum(whole.values())
        spare = max(_NARROWEST, min((room - kept) / (need - kept or 1), _WIDEST))
        for number, width in shown.items():
            self.setColumnWidth(number, whole.get(number, int(width * spare)))
        super().updateGeometries()


def _on_lines(title: str) -> str:
    return "\n".join(wrap(title, 13, max_lines=3, placeholder="…"))


def _exam_column(exam: ExamSummary, *, with_code: bool) -> Column:
    heading = _on_lines(exam.exam) + (f"\n{exam.code}" if with_code else "")
    tip = f"{exam.exam}\n{exam.table}, exam code {exam.code}"
    return Column(heading, "100%, not passed, try 2 !", tip=tip, exam=exam)


def _figures(summary: Summary, game: str, state: Readiness) -> list[Cell]:
    totals, pace, (passed, sat) = summary.totals.get(game), summary.pace(game), summary.exams(game)
    accuracy = totals.right / totals.answered if totals else -1
    return [
        Cell(str(state.weak) if totals else "", state.weak),
        Cell(f"{totals.answered:,}" if totals else "", totals.answered if totals else 0),
        Cell(percent(accuracy) if totals else "", accuracy),
        Cell(seconds(pace) if pace else "", pace or inf),
        Cell(f"{passed} of {sat}" if sat else "", passed if sat else -1),
        Cell(ago(totals.last_day) if totals else "", totals.last_day.toordinal() if totals else 0),
    ]


def _audition(tries: Sequence[Outcome], table: Table, marks: Marks, dated: Callable[[date], str]) -> Cell:
    if not tries:
        return Cell("", -1)
    latest, passes = tries[-1], sum(one.passed for one in tries)
    flag = " *" if any(one.marks != marks for one in tries) else ""
    lines = [
        f"{dated(one.day)}: {one.verdict}{'' if one.marks == marks else ', with other marks'}"
        for one in tries[-_TRIES_TOLD:]
    ]
    if passes and not has_passed(tries, table):
        lines.append("No pass was at a table with all of this table's paytables.")
    words, color = f"{latest.verdict}, {passes} of {len(tries)}{flag}", Color.PAY if latest.passed else Color.TAKE
    return Cell(words, latest.passed + passes / (len(tries) + 1), tip="\n".join(lines), color=color)


def _score(mark: ExamMark) -> Cell:
    color = Color.MUTED if mark.counted is None else Color.PAY if mark.counted.summary.passed else Color.TAKE
    order = -1 if mark.counted is None else mark.share
    return Cell(mark.words, order, mark.in_full, Color.WARNING if mark.differences else color)


def _readiness(state: Readiness, *, has_begun: bool) -> Cell:
    """One who has only had lessons has begun the game, though none of its skills counts yet."""
    if state.new == state.total and not has_begun:
        return Cell(_NOT_STARTED, -1, color=Color.MUTED)
    tip = f"{in_words(state)}." + ("" if state.ready else f"\nTo be ready: {what_is_missing(state)}.")
    return Cell("Ready" if state.ready else percent(state.share), state.share + state.ready, tip, readiness=state)


class _ReadinessDelegate(QStyledItemDelegate):
    """Draws a check beside "Ready", and a bar beside any other share."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        super().initStyleOption(option, index)
        if index.data(READINESS):
            option.text = ""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        super().paint(painter, option, index)
        if not (counts := index.data(READINESS)):
            return
        state, room = Readiness(*counts), option.rect.toRectF().adjusted(8, 0, -8, 0)
        painter.save()
        painter.setPen(Color.PAY.q if state.ready else Color.TEXT.q)
        if state.ready:
            paint_mark(painter, QPointF(room.left(), room.center().y() - MARK / 2), Level.MASTERED)
            room.setLeft(room.left() + MARK + 6)
        else:
            left = room.left() + option.fontMetrics.horizontalAdvance("100%") + 6
            paint_bar(painter, QRectF(left, room.center().y() - 4, room.right() - left, 8), state)
        painter.drawText(room, LEFT, index.data())
        painter.restore()
