"""The rows of a house paytable, to type in: each with the approved pay and its chance beside it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLabel, QLineEdit, QWidget

from dealerpad.engine.money import dollars
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.floor.tables.drafts import RowProblem, TypedRow
from dealerpad.ui.widgets.fields import mark, text_field
from dealerpad.ui.widgets.labels import RIGHT, label
from dealerpad.ui.widgets.layouts import clear


class RowFields(NamedTuple):
    kept: QCheckBox
    hand: QLabel
    pays: QLineEdit
    envy: QLineEdit
    chance: QLabel


class HouseRows(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.fields: dict[str, RowFields] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 8, 0)
        self._grid.setHorizontalSpacing(12)
        self._grid.setColumnStretch(1, 1)

    @property
    def typed(self) -> dict[str, TypedRow]:
        return {
            event: TypedRow(row.pays.text(), row.envy.text(), row.kept.isChecked())
            for event, row in self.fields.items()
        }

    def show_rows(self, base: Paytable, rows: Mapping[str, TypedRow], after: QWidget) -> None:
        """`after` is the control that Tab comes from."""
        clear(self._grid)
        has_envy = base.is_jackpot or any(row.envy for row in base.rows)
        for place, title in enumerate(
            ("Paid", "Hand, best first", "Your pay", "Envy" * has_envy, "Approved", "Chance")
        ):
            heading = label(title, "caption")
            heading.setAlignment(RIGHT if place > 1 else heading.alignment())
            self._grid.addWidget(heading, 0, place)
        self.fields = {row.event: self._add(line, row, rows[row.event]) for line, row in enumerate(base.rows, 1)}
        for fields in self.fields.values():
            fields.envy.setVisible(has_envy)
            for control in (fields.kept, fields.pays, fields.envy):
                QWidget.setTabOrder(after, control)
                after = control

    def show_problems(self, problems: Sequence[RowProblem]) -> None:
        found = {(problem.event, problem.in_envy): problem.message for problem in problems}
        for event, row in self.fields.items():
            mark(row.pays, found.get((event, False), ""))
            mark(row.envy, found.get((event, True), ""))
            for part in (row.hand, row.pays, row.envy):
                part.setEnabled(row.kept.isChecked())

    def show_chances(self, chances: Mapping[str, str]) -> None:
        for event, row in self.fields.items():
            row.chance.setText(chances.get(event, "") if row.kept.isChecked() else "dropped")

    def _add(self, line: int, approved: Row, typed: TypedRow) -> RowFields:
        event = approved.event
        row = RowFields(
            QCheckBox(),
            label(event, wrap=True),
            text_field(f"{event} pays"),
            text_field(f"{event} envy", "none"),
            label("", "muted"),
        )
        row.kept.setAccessibleName(f"Pay {event}")
        row.kept.setChecked(typed.kept)
        row.kept.clicked.connect(self.changed)
        for field, text, width in ((row.pays, typed.pays, 130), (row.envy, typed.envy, 90)):
            field.setText(text)
            field.setFixedWidth(width)
            field.textEdited.connect(self.changed)
        was = label(f"{approved.pay}" + (f"\nenvy {dollars(approved.envy)}" if approved.envy else ""), "muted")
        row.chance.setMinimumWidth(120)
        for part in (row.pays, row.envy, was, row.chance):
            part.setAlignment(RIGHT)
        for place, widget in enumerate((row.kept, row.hand, row.pays, row.envy, was, row.chance)):
            self._grid.addWidget(widget, line, place)
        return row
