"""The list of trainees: their figures at one table, or their readiness for every table."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import cache
from math import inf
from textwrap import wrap
from typing import NamedTuple

from PySide6.QtCore import QItemSelectionModel, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from dealerpad.engine.tables import Table
from dealerpad.records.auditions import Outcome, has_passed
from dealerpad.records.exam_marks import ExamMark, exam_mark
from dealerpad.records.names import alphabetical
from dealerpad.records.overview import Summary, course_of, required_skills
from dealerpad.records.progress_words import ago, percent, short_date, what_is_missing
from dealerpad.records.roster import Trainee
from dealerpad.training.answers import ExamSummary
from dealerpad.training.audition.sheet import Marks
from dealerpad.training.mastery import Level, Readiness
from dealerpad.training.pace import seconds
from dealerpad.ui.shared.progress.levels import MARK, in_words, paint_bar, paint_mark
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.keys import ENTER_KEYS
from dealerpad.ui.widgets.labels import LEFT, RIGHT
from dealerpad.ui.widgets.lists import ModelIndex, set_up_grid
from dealerpad.ui.widgets.roles import plain_tip

_ORDER, _UID, _READINESS = (Qt.ItemDataRole.UserRole + number for number in range(3))
OTHER_MARKS = "* Has a score sheet with other marks than this computer's."
_TRIES_TOLD = 10
_WIDEST = 2.0  # times its need; any wider and the eye loses the row


class Column(NamedTuple):
    heading: str
    widest: str  # a sample to measure
    right: bool = False
    tip: str = ""  # the whole of a heading that may be cut short


_FIGURES = (
    Column("Mastered", "Not started"),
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
    selection_changed = Signal()
    _widths: Sequence[int] = ()

    def __init__(self) -> None:
        super().__init__()
        self._trainees: dict[str, Trainee] = {}
        self._cells = QStandardItemModel(self)
        self._cells.setSortRole(_ORDER)
        self.setModel(self._cells)
        self.setItemDelegate(_ReadinessDelegate(self))
        set_up_grid(self, "Trainees")
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.doubleClicked.connect(self.opened)
        self.selectionModel().selectionChanged.connect(self.selection_changed)

    @property
    def selected(self) -> list[Trainee]:
        return [self._trainees[index.data(_UID)] for index in self.selectionModel().selectedRows()]

    def select(self, trainees: Sequence[Trainee]) -> None:
        uids, flag = {trainee.uid for trainee in trainees}, QItemSelectionModel.SelectionFlag
        self.clearSelection()
        for number in range(self._cells.rowCount()):
            if (index := self._cells.index(number, 0)).data(_UID) in uids:
                self.selectionModel().setCurrentIndex(index, flag.Select | flag.Rows)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS:
            self.opened.emit()
        else:
            super().keyPressEvent(event)

    def show_figures(self, school: Sequence[Summary], table: Table, states: Sequence[Readiness], marks: Marks) -> None:
        game, rows = table.game.key, []
        course = course_of(school, game)
        dated = cache(short_date)  # a school's thousands of auditions fall on a few days
        for one, state in zip(school, states, strict=True):
            lessons = one.lessons_finished(game, course)
            finished = _cell(f"{lessons} of {len(course)}" if lessons else "", lessons)
            audition = _audition(one.auditions(game), table, marks, dated)
            rows.append([_readiness(state), audition, finished, *_figures(one, game, state)])
        self._fill(school, _FIGURES, rows)

    def show_tables(self, school: Sequence[Summary], tables: Sequence[Table]) -> None:
        needs = [(table, required_skills(table)) for table in tables]
        columns = [Column(_on_lines(table.title), "Not started", tip=table.title) for table in tables]
        self._fill(school, columns, [[_readiness(one.readiness(*need)) for need in needs] for one in school])

    def show_exams(self, school: Sequence[Summary], exams: Sequence[ExamSummary]) -> None:
        columns = [Column(_on_lines(exam.exam), "100%, not passed, try 2", tip=_exam_tip(exam)) for exam in exams]
        self._fill(school, columns, [[_score(exam_mark(one, exam.code)) for exam in exams] for one in school])

    def _fill(self, school: Sequence[Summary], columns: Sequence[Column], rows: list[list[QStandardItem]]) -> None:
        selected, header = self.selected, self.horizontalHeader()
        by, order = header.sortIndicatorSection(), header.sortIndicatorOrder()
        if self._cells.columnCount() != 2 + len(columns) and by > 1:
            by, order = 0, Qt.SortOrder.AscendingOrder
        self.clearSelection()
        self._trainees = {one.trainee.uid: one.trainee for one in school}
        self._cells.setRowCount(0)
        self._cells.setColumnCount(2 + len(columns))
        for summary, cells in zip(school, rows, strict=True):
            uid, *words, _ = summary.trainee
            name, class_name = (_cell(text, alphabetical(text), tip=text) for text in words)
            name.setData(uid, _UID)
            for column, cell in zip(columns, cells, strict=True):
                cell.setTextAlignment(RIGHT if column.right else LEFT)
            self._cells.appendRow([name, class_name, *cells])
        self._head([Column("Name", "Alexandra Sample"), Column("Class", "Monday night"), *columns])
        self.setColumnHidden(1, len({one.trainee.class_name for one in school}) < 2)
        self.sortByColumn(by, order)
        self.select(selected)
        if school and not self.selected:
            self.selectRow(0)

    def _head(self, columns: Sequence[Column]) -> None:
        metrics = self.fontMetrics()
        self._widths = [max(map(metrics.horizontalAdvance, [c.widest, *c.heading.split("\n")])) + 22 for c in columns]
        for number, (heading, _, right, tip) in enumerate(columns):
            item = QStandardItem(heading)
            item.setToolTip(plain_tip(tip))
            item.setTextAlignment(RIGHT if right else LEFT)
            self._cells.setHorizontalHeaderItem(number, item)
        self.verticalHeader().setDefaultSectionSize(metrics.height() + 13)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def updateGeometries(self) -> None:
        """The columns share any room that is left over, and scroll sideways where there is too little."""
        shown = {n: width for n, width in enumerate(self._widths) if not self.isColumnHidden(n)}
        spare = max(1.0, min(self.viewport().width() / (sum(shown.values()) or 1), _WIDEST))
        for number, width in shown.items():
            self.setColumnWidth(number, int(width * spare))
        super().updateGeometries()


def _on_lines(title: str) -> str:
    return "\n".join(wrap(title, 13, max_lines=3, placeholder="…"))


def _exam_tip(exam: ExamSummary) -> str:
    return f"{exam.exam}\n{exam.table}, exam code {exam.code}"


def _cell(text: str, order: float | str, *, tip: str = "", color: Color | None = None) -> QStandardItem:
    item = QStandardItem(text)
    item.setData(order if isinstance(order, str) else float(order), _ORDER)
    if color:
        item.setForeground(color.q)
    if tip:
        item.setToolTip(plain_tip(tip))
    return item


def _figures(summary: Summary, game: str, state: Readiness) -> list[QStandardItem]:
    totals, pace, (passed, sat) = summary.totals.get(game), summary.pace(game), summary.exams(game)
    accuracy = totals.right / totals.answered if totals else -1
    return [
        _cell(str(state.weak) if totals else "", state.weak),
        _cell(f"{totals.answered:,}" if totals else "", totals.answered if totals else 0),
        _cell(percent(accuracy) if totals else "", accuracy),
        _cell(seconds(pace) if pace else "", pace or inf),
        _cell(f"{passed} of {sat}" if sat else "", passed if sat else -1),
        _cell(ago(totals.last_day) if totals else "", totals.last_day.toordinal() if totals else 0),
    ]


def _audition(tries: Sequence[Outcome], table: Table, marks: Marks, dated: Callable[[date], str]) -> QStandardItem:
    if not tries:
        return _cell("", -1)
    latest, passes = tries[-1], sum(one.passed for one in tries)
    flag = " *" if any(one.marks != marks for one in tries) else ""
    lines = [
        f"{dated(one.day)}: {one.verdict}{'' if one.marks == marks else ', with other marks'}"
        for one in tries[-_TRIES_TOLD:]
    ]
    if passes and not has_passed(tries, table):
        lines.append("No pass was at a table with all of this table's paytables.")
    words, color = f"{latest.verdict}, {passes} of {len(tries)}{flag}", Color.PAY if latest.passed else Color.TAKE
    return _cell(words, latest.passed + passes / (len(tries) + 1), tip="\n".join(lines), color=color)


def _score(mark: ExamMark) -> QStandardItem:
    if mark.counted is None:
        return _cell(mark.words, -1, tip=mark.in_full, color=Color.MUTED)
    exam = mark.counted.summary
    return _cell(mark.words, mark.share, tip=mark.in_full, color=Color.PAY if exam.passed else Color.TAKE)


def _readiness(state: Readiness) -> QStandardItem:
    if state.new == state.total:
        return _cell("Not started", -1, color=Color.MUTED)
    tip = f"{in_words(state)}." + ("" if state.ready else f"\nTo be ready: {what_is_missing(state)}.")
    item = _cell("Ready" if state.ready else percent(state.share), state.share + state.ready, tip=tip)
    item.setData(list(state), _READINESS)
    return item


class _ReadinessDelegate(QStyledItemDelegate):
    """Draws a check beside "Ready", and a bar beside any other share."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        super().initStyleOption(option, index)
        if index.data(_READINESS):
            option.text = ""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        super().paint(painter, option, index)
        if not (counts := index.data(_READINESS)):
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
