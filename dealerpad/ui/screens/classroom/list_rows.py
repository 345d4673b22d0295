"""The rows of a class list in its preview, each with a tick and with what importing it would do."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from dealerpad.records.enrollment import Person
from dealerpad.records.lists.lines import AGAIN, Line
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.lists import ModelIndex, set_up_grid
from dealerpad.ui.widgets.roles import plain_tip

_HEADINGS = {"Row": 84, "Name": 250, "Student ID": 120, "Class": 150, "What happens": 0}
_TOP = QModelIndex()
Role = Qt.ItemDataRole


class ListRows(QAbstractTableModel):
    ticks_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[Line] = []
        self._ticks: list[bool] = []
        self._by_hand: dict[tuple[int, int], bool] = {}  # outlives another choice of columns or encoding
        self._keys: list[tuple[int, int]] = []
        self._class_name = ""
        self._outcomes: dict[Person, str] = {}

    def show_lines(self, lines: list[Line], *, afresh: bool = False) -> None:
        self.beginResetModel()
        if afresh:
            self._by_hand.clear()
        self.lines, self._keys = lines, []
        for line in lines:  # lists side by side have several people on a row
            same_row = self._keys and self._keys[-1][0] == line.row.line
            self._keys.append((line.row.line, self._keys[-1][1] + 1 if same_row else 0))
        self._ticks = [
            _can_tick(line) and self._by_hand.get(key, not line.left_out)
            for key, line in zip(self._keys, lines, strict=True)
        ]
        self.endResetModel()

    def show_outcomes(self, class_name: str, outcomes: dict[Person, str]) -> None:
        self._class_name, self._outcomes = class_name, outcomes
        if self.lines:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.lines) - 1, len(_HEADINGS) - 1))

    @property
    def ticked(self) -> list[Person]:
        return [line.person for line, tick in zip(self.lines, self._ticks, strict=True) if tick and line.person]

    def tick(self, rows: list[int], on: bool | None = None) -> None:
        """With no `on`, they all take the opposite of the first."""
        rows = [row for row in rows if _can_tick(self.lines[row])]
        state = bool(rows and not self._ticks[rows[0]]) if on is None else on
        for row in rows:
            self._ticks[row] = self._by_hand[self._keys[row]] = state
        self.ticks_changed.emit()

    def rowCount(self, parent: ModelIndex = _TOP) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: ModelIndex = _TOP) -> int:
        return 0 if parent.isValid() else len(_HEADINGS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        return (
            list(_HEADINGS)[section] if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal else None
        )

    def data(self, index: ModelIndex, role: int = Role.DisplayRole) -> Any:
        line, tick = self.lines[index.row()], self._ticks[index.row()]
        if role == Role.DisplayRole:
            return self._cells(line, tick)[index.column()]
        if role == Role.ToolTipRole:
            return plain_tip(self._cells(line, tick)[index.column()]) if index.column() else None
        if role == Role.CheckStateRole and index.column() == 0 and _can_tick(line):
            return Qt.CheckState.Checked if tick else Qt.CheckState.Unchecked
        if role == Role.ForegroundRole and not tick:
            return (Color.WARNING if index.column() == len(_HEADINGS) - 1 else Color.MUTED).q
        return None

    def _cells(self, line: Line, tick: bool) -> tuple[str, ...]:
        person = line.person or Person(line.row.text)
        if tick:
            person = person._replace(class_name=person.class_name or self._class_name)
            outcome = self._outcomes.get(person, "Already here")
        else:
            outcome = f"Left out: {line.fault or line.left_out.removeprefix('is ').removeprefix('was ') or 'unticked'}"
        return str(line.row.line), person.name, person.student_id, person.class_name, outcome


def _can_tick(line: Line) -> bool:
    return line.person is not None and line.left_out != AGAIN


class ListGrid(QTableView):
    """A click anywhere on a row ticks or unticks it, and so does Space."""

    def __init__(self, rows: ListRows) -> None:
        super().__init__()
        self._rows = rows
        set_up_grid(self, "Rows of the list")
        self.setModel(rows)
        self.setWordWrap(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setStretchLastSection(True)
        for column, width in enumerate(list(_HEADINGS.values())[:-1]):
            self.setColumnWidth(column, width)
        self.clicked.connect(lambda index: rows.tick([index.row()]))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentIndex().isValid():
            self._rows.tick([self.currentIndex().row()])
        else:
            super().keyPressEvent(event)
