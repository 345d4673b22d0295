"""The cells behind the list of trainees. A row's figures are worked out only when it is shown or sorted by them."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QBrush

from dealerpad.records.names import alphabetical, fold_id
from dealerpad.records.roster import Trainee
from dealerpad.training.answers import ExamSummary
from dealerpad.training.mastery import Readiness
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.labels import LEFT, RIGHT
from dealerpad.ui.widgets.lists import ModelIndex
from dealerpad.ui.widgets.roles import plain_tip

_ROLE = Qt.ItemDataRole
READINESS = _ROLE.UserRole


class Column(NamedTuple):
    heading: str
    widest: str  # a sample to measure
    right: bool = False
    tip: str = ""  # the whole of a heading that may be cut short
    exam: ExamSummary | None = None


class Cell(NamedTuple):
    text: str
    order: float | str
    tip: str = ""
    color: Color | None = None
    readiness: Readiness | None = None


NAME, CLASS = Column("Name", "Alexandra Sample"), Column("Class", "Monday night")
ID = "ID"


class GridModel(QAbstractTableModel):
    columns: Sequence[Column] = ()
    _trainees: Sequence[Trainee] = ()
    _order: Sequence[int] = ()  # for each row, its place in `_trainees`

    def fill(self, trainees: Sequence[Trainee], columns: Sequence[Column], row: Callable[[int], list[Cell]]) -> None:
        """`row` gives the cells of `columns` for the trainee at a place. Who they are is put in front."""
        self.beginResetModel()
        widest_id = max((one.student_id for one in trainees), key=len, default="")[:16]
        who = [NAME, CLASS, Column(ID, widest_id)] if widest_id else [NAME, CLASS]
        self.columns, self._first_figure, self._figures = [*who, *columns], len(who), cache(row)
        self._trainees, self._order = trainees, range(len(trainees))
        self.endResetModel()

    def trainee(self, row: int) -> Trainee:
        return self._trainees[self._order[row]]

    def put_in_order(self, column: int, *, falling: bool) -> None:
        self._order = sorted(range(len(self._trainees)), key=lambda at: self._cell(at, column).order, reverse=falling)
        if self._order:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self._order) - 1, len(self.columns) - 1))

    def _cell(self, place: int, column: int) -> Cell:
        if column >= self._first_figure:
            return self._figures(place)[column - self._first_figure]
        text = self._trainees[place][1 + column]
        return Cell(text, alphabetical(text) if column < 2 else fold_id(text).rjust(20), text)  # ID 9 before ID 10

    def rowCount(self, parent: ModelIndex | None = None) -> int:
        return 0 if parent and parent.isValid() else len(self._order)

    def columnCount(self, parent: ModelIndex | None = None) -> int:
        return 0 if parent and parent.isValid() else len(self.columns)

    def data(self, index: ModelIndex, role: int = _ROLE.DisplayRole) -> object:
        if role not in _ROLES_OF_CELLS or not index.isValid():
            return None
        if role == _ROLE.TextAlignmentRole:
            return RIGHT if self.columns[index.column()].right else LEFT
        cell = self._cell(self._order[index.row()], index.column())
        if role == _ROLE.ToolTipRole:
            return plain_tip(cell.tip) if cell.tip else None
        if role == _ROLE.ForegroundRole:
            return QBrush(cell.color.q) if cell.color else None
        if role == READINESS:
            return list(cell.readiness) if cell.readiness else None
        return cell.text

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole) -> object:
        if orientation != Qt.Orientation.Horizontal or not 0 <= section < len(self.columns):
            return None
        column = self.columns[section]
        if role == _ROLE.TextAlignmentRole:
            return RIGHT if column.right else LEFT
        if role == _ROLE.ToolTipRole:
            return plain_tip(column.tip)
        return column.heading if role == _ROLE.DisplayRole else None


_ROLES_OF_CELLS = {_ROLE.DisplayRole, _ROLE.ToolTipRole, _ROLE.ForegroundRole, _ROLE.TextAlignmentRole, READINESS}
