"""Moving a table between computers as one file."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from dealerpad.engine.tables import Table
from dealerpad.files.disk import save
from dealerpad.files.documents import naming
from dealerpad.files.library import Library
from dealerpad.files.limits import LONGEST_NAME
from dealerpad.files.names import file_stem, quoted
from dealerpad.files.tables import read_table, write_table
from dealerpad.floor.tables.names import free_table_name, namesake, table_name_problem
from dealerpad.floor.tables.saves import adopt_paytables
from dealerpad.ui.screens.tables.name_dialog import NameDialog
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button

_KINDS = "Tables (*.yaml *.yml *.json)"


def export_table(context: Context, parent: QWidget, table: Table) -> None:
    path = dialogs.ask_save(parent, "Export the table", f"{file_stem(table.title)}.yaml", _KINDS)
    if path and context.attempt(partial(save, path, write_table(table))):
        context.notify(f"Saved {path}")


def import_table(context: Context, parent: QWidget) -> str:
    """The key of the table that came in, or "" if none did. Raises DealerPadError."""
    library, path = context.library, dialogs.ask_open(parent, "Import a table", _KINDS)
    if path is None:
        return ""
    library.reload()
    with naming(path.name):
        table = read_table(path, library)
    table, key = replace(table, name=table.name or path.stem[:LONGEST_NAME]), None
    if (other := namesake(library, table.name)) and other.table == table:
        context.notify(f"{table.title} is already here, with the same settings.")
        return other.key
    if table_name_problem(library, table.name):
        dialog = NameTaken(parent, library, table)
        if not dialogs.run(dialog):
            return ""
        table, key = (table, other.key) if other and dialog.replaces else (replace(table, name=dialog.name), None)
    try:
        table, notes = adopt_paytables(library, table)
        key = library.save_table(table, key)
    finally:
        context.library_changed.emit()
    if notes:
        dialogs.tell(parent, f"Imported {quoted(table.title)}", "\n".join(notes))
    else:
        context.notify(f"Imported {table.title}.")
    return key


class NameTaken(NameDialog):
    def __init__(self, parent: QWidget, library: Library, table: Table) -> None:
        super().__init__(
            parent,
            table_name_problem(library, table.name),
            "Import this one under another name, and both are kept.",
            free_table_name(library, table.name),
            partial(table_name_problem, library),
            yes="Import",
        )
        self.replaces = False
        self.replace_button = button("Replace the saved table instead", self._replace, "danger")
        other = namesake(library, table.name)
        if other and not other.built_in:
            self.more.addWidget(self.replace_button)
            self.more.addStretch(1)

    def _replace(self) -> None:
        self.replaces = True
        self.accept()
