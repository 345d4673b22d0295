"""The button that names the screen's table, and opens a menu of its game's tables and of the other games."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QActionGroup, QResizeEvent
from PySide6.QtWidgets import QMenu, QSizePolicy

from dealerpad.engine.games import GAMES
from dealerpad.engine.tables import Table
from dealerpad.files.library import Listed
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
        self._is_training = False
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
        context.training.changed.connect(self._show_table)
        self._show_table()

    @property
    def _table(self) -> Table:
        return self._context.training.table if self._is_training else self._context.table

    def name_trainees_table(self, is_training: bool) -> None:
        if is_training != self._is_training:
            self._is_training = is_training
            self._show_table()

    def sizeHint(self) -> QSize:
        """Room for the whole title, whatever part of it is shown now."""
        height = super().sizeHint().height()
        return QSize(self.fontMetrics().horizontalAdvance(self._table.title) + _PADDING + 8, height)

    def minimumSizeHint(self) -> QSize:
        return QSize(60, self.sizeHint().height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_title()

    def _fit_title(self) -> None:
        room = self.width() - _PADDING
        self.setText(literal(self.fontMetrics().elidedText(self._table.title, Qt.TextElideMode.ElideRight, room)))

    def _show_table(self) -> None:
        title = self._table.title
        self._fit_title()
        self.updateGeometry()
        self.setAccessibleDescription(title)
        set_tip(self, f"The table in use is {title}. Choose another ({KEY})")

    def _fill_menu(self) -> None:
        self._menu.clear()
        for old in (*self._menu.findChildren(QActionGroup), *self._menu.findChildren(QMenu)):
            old.deleteLater()
        tables = self._context.library.tables()
        by_game = {game: [each for each in tables if each.table.game is game] for game in GAMES.values()}
        self._add_tables(self._menu, by_game.pop(self._table.game))
        self._menu.addSeparator()
        for game, others in by_game.items():
            self._add_tables(self._menu.addMenu(literal(game.title)), others)
        self._menu.addSeparator()
        self._menu.addAction("Set up your own table...", partial(self._context.go, "tables", None))

    def _add_tables(self, menu: QMenu, tables: list[Listed]) -> None:
        group = QActionGroup(menu)
        key = self._context.training.key if self._is_training else self._context.table_key
        for listed in tables:
            title = listed.table.title if listed.built_in else f"{listed.table.title}\tsaved"
            action = group.addAction(menu.addAction(literal(title), partial(self._choose, listed.key)))
            action.setCheckable(True)
            if listed.key == key:
                action.setChecked(True)
                menu.setActiveAction(action)

    def _choose(self, key: str) -> None:
        self._context.attempt(partial(self._context.choose_table, key))
