"""A table's settings and paytables, to read."""

from PySide6.QtWidgets import QWidget

from dealerpad.engine.table_law import law_findings
from dealerpad.engine.tables import Table
from dealerpad.floor.tables.descriptions import pays_in_brief, sensor_words, settings_of, wager_title
from dealerpad.floor.tables.edits import in_use
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, fill


class Summary(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._column = column()
        self._column.setContentsMargins(0, 0, 6, 0)
        self.setLayout(self._column)

    def show_table(self, table: Table) -> None:
        clear(self._column)
        facts = [
            column(label(name, "caption"), label(value, wrap=True), spacing=0) for name, value in settings_of(table)
        ]
        for wager, paytable in in_use(table).items():
            sensor = table.sensors.get(wager)
            lines = [
                label(wager_title(wager, paytable), "caption", wrap=True),
                label(paytable.label, "warning" if paytable.is_house else "", wrap=True),
                *([label(sensor_words(table, sensor), wrap=True)] if sensor else []),
                label(pays_in_brief(paytable), "small", wrap=True),
            ]
            facts.append(column(*lines, spacing=0))
        law = (
            label(each.message, "warning" if each.is_unlawful else "small", wrap=True) for each in law_findings(table)
        )
        fill(self._column, *law, *facts, STRETCH)
