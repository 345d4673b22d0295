"""What is saved: the two lists, and above them the files that could not be read."""

import os
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QTabWidget, QWidget

from dealerpad.engine.paytables import Paytable
from dealerpad.ui.screens.tables.table_list import TableList
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import Panel, scrolling
from dealerpad.ui.widgets.roles import set_tone

if TYPE_CHECKING:
    from dealerpad.ui.screens.tables.house_list import HouseList

_LINES_IN_VIEW = 3


class Shelves(QWidget):
    wants_copy = Signal(object)  # a Paytable
    wants_edit = Signal(object)

    def __init__(self, parent: QWidget, context: Context) -> None:
        super().__init__(parent)
        self._context, self._first_game = context, context.table.game
        self.broken, self.tabs = self._broken_panel(), QTabWidget()
        self.setLayout(column(self.broken, (self.tabs, 1), spacing=4))
        self.tables, self.house_page = TableList(context), QWidget()
        self.tabs.tabBar().setAccessibleName("Tables or house paytables")
        for page, title in ((self.tables, "Tables"), (self.house_page, "House paytables")):
            page.setContentsMargins(0, 8, 0, 0)
            self.tabs.addTab(page, title)
        self.tabs.currentChanged.connect(self.refresh)
        context.library_changed.connect(self.refresh)
        context.table_changed.connect(self.refresh)

    @cached_property
    def paytables(self) -> "HouseList":
        """Built when its tab is first turned to, so that the screen opens sooner."""
        from dealerpad.ui.screens.tables.house_list import HouseList

        made = HouseList(self._context, self._first_game)
        made.wants_copy.connect(self.wants_copy)
        made.wants_edit.connect(self.wants_edit)
        self.house_page.setLayout(column(made))
        made.show()  # at once, so that it can take the focus
        return made

    def _broken_panel(self) -> Panel:
        self.problems = label(wrap=True)
        self.problems.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.reread_button = button("Read again", self.reread, "compact", key="F5")
        folder = button("Open the folder", self._open_folder, "compact", tip=str(self._context.library.home))
        heading = label(
            "These files could not be read. They are left as they are, and all the others work.", "strong", wrap=True
        )
        self._area = scrolling(column(self.problems, STRETCH, spacing=0), "Files that could not be read")
        panel = Panel(row((heading, 1), folder, self.reread_button), self._area, spacing=2, margin=8)
        set_tone(panel, "warning")
        return panel

    def reread(self) -> None:
        """Picks up files that were changed by hand. The other screens are told only if something did change."""
        library = self._context.library
        before = self._contents()
        library.reload()
        if self._contents() != before:
            self._context.library_changed.emit()
        self.refresh()

    def _contents(self) -> object:
        library = self._context.library
        return library.tables(), library.house_paytables()

    def refresh(self) -> None:
        if self.isVisible():
            self._show_problems()
            (self.tables if self.tabs.currentWidget() is self.tables else self.paytables).refresh()

    def show_table(self, key: str = "") -> None:
        self.tabs.setCurrentWidget(self.tables)
        self._show_problems()
        self.tables.refresh(key)
        self.tables.list.setFocus()

    def show_paytable(self, paytable: Paytable | None = None) -> None:
        self.tabs.setCurrentWidget(self.house_page)
        self._show_problems()
        self.paytables.refresh(paytable)
        self.paytables.list.setFocus()

    def take_focus(self) -> None:
        (self.tables if self.tabs.currentWidget() is self.tables else self.paytables).list.setFocus()

    def _show_problems(self) -> None:
        library = self._context.library
        lines = [str(problem).removeprefix(f"{library.home}{os.sep}") for problem in library.problems()]
        self.problems.setText("\n".join(lines))
        self.broken.setVisible(bool(lines))
        self._area.setFixedHeight(self.fontMetrics().lineSpacing() * min(len(lines) + 1, _LINES_IN_VIEW) + 4)

    def _open_folder(self) -> None:
        home = self._context.library.home
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(home)):
            self._context.notify(f"The files are in {home}")
