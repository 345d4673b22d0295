"""One page of the table editor: groups of settings, which scroll where there is too little room."""

from collections.abc import Callable

from PySide6.QtWidgets import QTabWidget, QWidget

from dealerpad.engine.tables import Table
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.screens.tables.settings import Setting
from dealerpad.ui.widgets.layouts import STRETCH, column
from dealerpad.ui.widgets.panels import Panel, scrolling


class Page(QWidget):
    title = ""

    def __init__(self, open_table: OpenTable, tabs: QTabWidget) -> None:
        super().__init__()
        tabs.addTab(self, self.title)  # while it is empty, because each change of parent restyles all that it holds
        self.open_table = open_table
        self.settings: list[Setting] = []
        self._groups: list[tuple[Panel, Callable[[Table], object]]] = []
        self._column = column(STRETCH)
        self._column.setContentsMargins(0, 8, 4, 0)
        self.area = scrolling(self._column)
        self.setLayout(column(self.area))

    def group(self, caption: str, *parts: QWidget, only_if: Callable[[Table], object] = lambda _: True) -> None:
        panel = Panel(*parts, caption=caption, spacing=10)
        self._column.insertWidget(self._column.count() - 1, panel)
        self._groups.append((panel, only_if))
        self.settings += [part for part in parts if isinstance(part, Setting)]

    def refresh(self) -> None:
        for panel, applies in self._groups:
            panel.setVisible(bool(applies(self.open_table.table)))
        for setting in self.settings:
            setting.refresh()
