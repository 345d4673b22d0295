"""The table editor: pages of settings beside a live picture of the felt."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QTabWidget, QWidget

from dealerpad.engine.wagers import Wager
from dealerpad.files.names import quoted
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.drafts import TableDraft, key_of
from dealerpad.layout.spots import Spot
from dealerpad.ui.screens.tables.amount_pages import FloorPage, LimitsPage
from dealerpad.ui.screens.tables.confirmations import ask_to_drop, ask_to_replace
from dealerpad.ui.screens.tables.errors_page import ErrorsPage
from dealerpad.ui.screens.tables.felt_preview import TableFelt
from dealerpad.ui.screens.tables.game_page import GamePage
from dealerpad.ui.screens.tables.jackpots_page import JackpotsPage
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.screens.tables.settings import Setting
from dealerpad.ui.screens.tables.wagers_page import WagersPage
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import later
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ElidedLabel, ProblemLine, label
from dealerpad.ui.widgets.layouts import column, fill, row


class TableEditor(QWidget):
    done = Signal(str)  # the saved table's key, or "" if nothing was saved

    def __init__(self, parent: QWidget, context: Context, draft: TableDraft) -> None:
        super().__init__(parent)
        self._context = context
        self.open_table = open_table = OpenTable(self, context.library, draft)
        self.tabs = tabs = QTabWidget(self)
        tabs.tabBar().setAccessibleName("Pages")
        self.game, self.limits = GamePage(open_table, tabs), LimitsPage(open_table, tabs)
        self.wagers, self.jackpots = WagersPage(open_table, tabs), JackpotsPage(open_table, tabs)
        self.floor, self.errors = FloorPage(open_table, tabs), ErrorsPage(open_table, tabs)
        self.pages = (self.game, self.limits, self.wagers, self.jackpots, self.floor, self.errors)
        self.settings = {setting.key: setting for page in self.pages for setting in page.settings}
        self.heading, self.state = ElidedLabel("", "heading"), label("", "muted")
        self.felt, self.problem = TableFelt(context), ProblemLine()
        self.cancel_button = button("Cancel", self._cancel, key="Esc", tip="Back to the list, without saving")
        self.save_button = button("Save", partial(self._save, use=False), key="Ctrl+S")
        self.use_button = button("Save and use", partial(self._save, use=True), "primary", key="Ctrl+Return")
        hint = label("The felt follows each change. Click a betting spot to change its paytable.", "small", wrap=True)
        buttons = row((self.state, 1), self.cancel_button, self.save_button, self.use_button)
        right = column((self.felt, 1), hint, self.problem, buttons)
        fill(QHBoxLayout(self), (column(self.heading, (tabs, 1), spacing=4), 9), (right, 10), spacing=12)
        open_table.changed.connect(self._refresh)
        open_table.paytable_chosen.connect(self.point_to_wager)
        self.felt.clicked.connect(self._touched)
        tabs.currentChanged.connect(self._turned)
        open_table.set_draft(draft)

    def take_focus(self) -> None:
        self._point_to(self.settings["name"])

    def point_to_wager(self, wager: Wager) -> None:
        """A new sensor still needs its amounts, so the cursor goes to the first of those."""
        key = key_of(edits.place_of(wager))
        missing = [each for each in self._faulty() if each.key.startswith(key.removesuffix("/paytable"))]
        self._point_to(missing[0] if missing else self.settings[key])

    def _point_to(self, setting: Setting) -> None:
        page = next(page for page in self.pages if setting in page.settings)
        self.tabs.setCurrentWidget(page)
        setting.take_focus()
        later(page, lambda: page.area.ensureWidgetVisible(setting))  # once it is laid out

    def _turned(self) -> None:
        """As after Tab, typing replaces an amount. Otherwise 15 typed over $5 would make $515."""
        if isinstance(field := self.focusWidget(), QLineEdit):
            field.selectAll()

    def _faulty(self) -> list[Setting]:
        return [setting for setting in self.settings.values() if setting.problem]

    def _refresh(self) -> None:
        draft = self.open_table.draft
        for number, page in enumerate(self.pages):
            page.refresh()
            faults = sum(bool(setting.problem) for setting in page.settings)
            unlawful = " (unlawful)" * any(setting.is_unlawful for setting in page.settings)
            self.tabs.setTabText(number, page.title + (f" ({faults} to fix)" if faults else unlawful))
        self.heading.setText(f"Editing {draft.start.title}" if draft.key else "A new table")
        self.state.setText("Not saved yet" if draft.is_changed or not draft.key else "")
        self.problem.say("")
        self.felt.show_table(draft.table)

    def _touched(self, spot: Spot) -> None:
        if spot.wager in edits.in_use(self.open_table.table):
            assert spot.wager is not None
            self.open_table.choose_paytable(spot.wager)

    def _save(self, *, use: bool) -> None:
        self._context.library.reload()  # another window may have taken the name since
        self._refresh()
        if faulty := self._faulty():
            self.problem.say(f"Not saved. {faulty[0].problem}")
            self._point_to(faulty[0])
        elif self._may_replace():
            self._context.attempt(partial(self._store, use=use))

    def _may_replace(self) -> bool:
        draft = self.open_table.draft
        saved = next((each.table for each in self._context.library.tables() if each.key == draft.key), draft.start)
        return saved == draft.start or ask_to_replace(self, quoted(saved.title))

    def _store(self, *, use: bool) -> None:
        context, draft = self._context, self.open_table.draft
        key = context.library.save_table(draft.table, draft.key or None)
        context.library_changed.emit()
        if use:
            context.choose_table(key)
        context.notify(f"Saved {draft.table.title}." + (" It is the table in use." if context.table_key == key else ""))
        self.done.emit(key)

    def _cancel(self) -> None:
        if not self.open_table.draft.is_changed or ask_to_drop(self, "table"):
            self.done.emit("")
