"""The saved and built-in tables, with the felt and the settings of the one selected."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.tables import Table
from dealerpad.files.library import Listed
from dealerpad.files.names import quoted
from dealerpad.floor.tables.descriptions import in_brief
from dealerpad.floor.tables.drafts import TableDraft
from dealerpad.floor.tables.edits import bare_table
from dealerpad.floor.tables.names import free_table_name, table_name_problem
from dealerpad.floor.tables.saves import rename_table
from dealerpad.ui.screens.tables.confirmations import ask_to_delete
from dealerpad.ui.screens.tables.felt_preview import TableFelt
from dealerpad.ui.screens.tables.name_dialog import NameDialog
from dealerpad.ui.screens.tables.summary import Summary
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.print_buttons import PrintButtons
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.grouped_list import GroupedList
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import Panel, scrolling

if TYPE_CHECKING:
    from dealerpad.ui.reports.output import Document


class Line(NamedTuple):
    listed: Listed
    in_use: bool

    @property
    def group(self) -> str:
        return "Built in" if self.listed.built_in else "Your tables"

    @property
    def title(self) -> str:
        return self.listed.table.title

    @property
    def detail(self) -> str:
        return "In use · " * self.in_use + in_brief(self.listed.table)


class TableList(QWidget):
    wants_editor = Signal(object)  # a TableDraft

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.list, self.felt, self.summary = GroupedList("Tables"), TableFelt(context), Summary()
        self.heading, self.hint = ElidedLabel("", "title"), label("", "small", wrap=True)
        self.new_button = button("New table", self._new, key="Ctrl+N")
        self.import_button = button("Import...", self._import, key="Ctrl+O", tip="Bring in a table from a file")
        self.use_button = button("Use this table", self._use, "primary", key="Ctrl+U")
        self.edit_button = button("Edit", self._edit, key="Ctrl+E")
        self.copy_button = button("Copy", self._copy, key="Ctrl+D", tip="Start a new table from this one")
        self.rename_button = button("Rename...", self._rename, key="F2")
        self.export_button = button("Export...", self._export, tip="One file, with its house paytables inside")
        self.delete_button = button("Delete...", self._delete, "danger", key="Del")
        self.print_buttons = PrintButtons(context, self._pay_card)
        self._lay_out()
        self.list.chosen.connect(self._show_selected)
        self.list.itemActivated.connect(self._edit)

    def _lay_out(self) -> None:
        left = column(row((self.new_button, 1), (self.import_button, 1)), (self.list, 1))
        settings = scrolling(self.summary, "The table's settings")
        actions = (self.use_button, self.edit_button, self.copy_button, self.rename_button, self.export_button)
        top = row(*actions, self.delete_button, STRETCH, label("Pay card", "muted"), self.print_buttons)
        picture = column(self.heading, self.hint, (self.felt, 1), spacing=4)
        right = column(top, (row((picture, 7), (Panel(settings), 3), spacing=12), 1))
        self.setLayout(row((left, 5), (right, 14), spacing=12))

    @property
    def selected(self) -> Listed:
        line: Line = self.list.member
        return line.listed

    def refresh(self, key: str = "") -> None:
        context = self._context
        wanted = (key, self.selected.key if self.list.member else "", context.table_key)
        listed = sorted(context.library.tables(), key=lambda each: each.built_in)
        lines = {each.key: Line(each, each.key == context.table_key) for each in listed}
        self.list.show_members(lines.values())
        self.list.mark(next((lines[each] for each in wanted if each in lines), lines[listed[0].key]))
        self._show_selected()

    def _show_selected(self) -> None:
        key, table, built_in = self.selected
        in_use = key == self._context.table_key
        use = "In use in the calculator, the trainer and the drills." if in_use else ""
        self.heading.setText(table.title)
        self.hint.setText(f"{'Built in: edit a copy to match your felt.' if built_in else 'Saved.'} {use}")
        self.use_button.setEnabled(not in_use)
        self.edit_button.setText("Edit a copy" if built_in else "Edit")
        self.edit_button.setAccessibleName(self.edit_button.text())
        self.rename_button.setEnabled(not built_in)
        self.delete_button.setEnabled(not built_in)
        self.felt.show_table(table)
        self.summary.show_table(table)

    def _start(self, table: Table, name: str) -> None:
        table = replace(table, name=free_table_name(self._context.library, name))
        self.wants_editor.emit(TableDraft(table, table))

    def _new(self) -> None:
        game, library = self.selected.table.game, self._context.library
        usual = library.table(game.key)
        self._start(bare_table(game, usual, library), "New table")

    def _copy(self) -> None:
        table = self.selected.table
        self._start(table, f"Our {table.title}" if self.selected.built_in else f"Copy of {table.title}")

    def _edit(self) -> None:
        key, table, built_in = self.selected
        if built_in:
            self._copy()
        else:
            self.wants_editor.emit(TableDraft(table, table, key))

    def _use(self) -> None:
        if self._context.attempt(partial(self._context.choose_table, self.selected.key)):
            self._context.notify(f"{self._context.table.title} is the table in use.")
            self.refresh()
            self.list.setFocus()

    def _rename(self) -> None:
        context, (key, table, _) = self._context, self.selected
        judge = partial(table_name_problem, context.library, own_key=key)
        dialog = NameDialog(
            self, "Rename the table", "Its settings stay as they are.", table.title, judge, yes="Rename"
        )
        if dialogs.run(dialog):
            context.attempt(partial(rename_table, context.library, key, dialog.name))
            context.library_changed.emit()

    def _delete(self) -> None:
        context, (key, table, _) = self._context, self.selected
        follows = "Its house paytables and saved disputes are kept."
        if key == context.table_key:
            follows += f" The built-in {table.game.title} becomes the table in use."
        if ask_to_delete(self, quoted(table.title), follows) and context.attempt(
            partial(context.library.remove_table, key)
        ):
            context.library_changed.emit()
            context.notify(f"Deleted {table.title}.")
            self.list.setFocus()

    def _pay_card(self) -> "Document":
        from dealerpad.ui.reports.pay_card import pay_card

        return pay_card(self.selected.table)

    def _export(self) -> None:
        from dealerpad.ui.screens.tables.transfer import export_table

        export_table(self._context, self, self.selected.table)

    def _import(self) -> None:
        from dealerpad.ui.screens.tables.transfer import import_table

        self._context.attempt(lambda: self.refresh(import_table(self._context, self)))
