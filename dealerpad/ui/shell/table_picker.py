"""The button that names the table in use, and opens a menu of all the tables by game."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QActionGroup, QResizeEvent
from PySide6.QtWidgets import QMenu, QSizePolicy

from dealerpad.engine.games import GAMES
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import Button
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.roles import literal, set_tip

KEY = "Ctrl+G"
_PADDING = 36  # as the style sheet has it, with the arrow


class TablePicker(Button):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(self._fill_menu)  # reading every table waits until now
        self.setMenu(self._menu)
        self.setObjectName("tablePicker")
        self.setAccessibleName("Table in use")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setMaximumWidth(380)
        bind(self, {KEY: self.showMenu})
        context.table_changed.connect(self._show_table)
        self._show_table()

    def sizeHint(self) -> QSize:
        """Room for the whole title, whatever part of it is shown now."""
        height = super().sizeHint().height()
        return QSize(self.fontMetrics().horizontalAdvance(self._context.table.title) + _PADDING + 8, height)

    def minimumSizeHint(self) -> QSize:
        return QSize(60, self.sizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_title()

    def _fit_title(self) -> None:
        room = self.width() - _PADDING
        self.setText(
            literal(self.fontMetrics().elidedText(self._context.table.title, Qt.TextElideMode.ElideRight, room))
        )

    def _show_table(self) -> None:
        title = self._context.table.title
        self._fit_title()
        self.updateGeometry()
        self.setAccessibleDescription(title)
        set_tip(self, f"The table in use is {title}. Choose another ({KEY})")

    def _fill_menu(self) -> None:
        self._menu.clear()
        for old in self._menu.findChildren(QActionGroup):
            old.deleteLater()
        group = QActionGroup(self._menu)
        tables = self._context.library.tables()
        for game in GAMES.values():
            for listed in (each for each in tables if each.table.game is game):
                title = listed.table.title if listed.built_in else f"{listed.table.title}\t{game.name}, saved"
                action = group.addAction(self._menu.addAction(literal(title), partial(self._choose, listed.key)))
                action.setCheckable(True)
                if listed.key == self._context.table_key:
                    action.setChecked(True)
                    self._menu.setActiveAction(action)
            self._menu.addSeparator()
        self._menu.addAction("Set up your own table...", partial(self._context.go, "tables", None))

    def _choose(self, key: str) -> None:
        self._context.attempt(partial(self._context.choose_table, key))
