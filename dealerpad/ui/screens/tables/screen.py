"""The Tables screen: the lists, or one of the two editors, whose work is kept until it is saved or dropped."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QStackedWidget, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.wagers import Wager
from dealerpad.files.house_paytables import house_paytable
from dealerpad.floor.tables.drafts import PaytableDraft, TableDraft, typed_rows
from dealerpad.floor.tables.names import free_paytable_name
from dealerpad.floor.tables.unsaved_drafts import Unsaved, UnsavedDrafts
from dealerpad.ui.screens.tables.shelves import Shelves
from dealerpad.ui.shared.claims import FileClaim
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import Help, Screen
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.layouts import column

if TYPE_CHECKING:
    from dealerpad.ui.screens.tables.editor import TableEditor
    from dealerpad.ui.screens.tables.house_editor import HouseEditor

_KEEP_AFTER_MS = 300
_KEEPING = "tables.keeping"


class TablesScreen(Screen):
    help = Help(
        "Set up each table as your house deals it. A saved table serves the calculator, the trainer, the drills and "
        "the commands. The quickest way is to select the built-in table of your game and edit a copy.\n\n"
        "Check the wagers that are on your felt, and choose each paytable by its pays. What the approved rules forbid "
        "cannot be chosen, and the reason is beside it. If you change the decks, you are shown what has to change "
        "with them.\n\n"
        "Set the jurisdiction on the Game page. A setting that is unlawful in a Washington card room is marked, with "
        "its section and a button for the lawful value. The Errors page holds your remedies for dealing errors.\n\n"
        "If no approved paytable has your pays, make a house copy of the nearest one. You are warned if a better hand "
        "pays less than a worse one, or if the wager favors the player.\n\n"
        "Export puts a table in one file, with its house paytables, and Import brings it in on another computer. "
        "Changes that you have not saved are kept, even through a crash, until you save or drop them.",
        keys=(
            ("Ctrl+N", "New table"),
            ("Ctrl+E", "Edit the selected table (Enter, too)"),
            ("Ctrl+D", "Copy it"),
            ("Ctrl+U", "Use it"),
            ("F2", "Rename it"),
            ("Del", "Delete it"),
            ("Ctrl+O", "Import a table"),
            ("Ctrl+Tab", "Next page"),
            ("Ctrl+S", "Save what you are editing"),
            ("Ctrl+Enter", "Save the table and use it"),
            ("Esc", "Leave without saving"),
        ),
    )

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._stack = QStackedWidget()
        self.setLayout(column(self._stack, margin=12))
        self.shelves = Shelves(self._stack, context)
        self.editor: TableEditor | None = None  # each editor is loaded when wanted, and here only while open
        self.house_editor: HouseEditor | None = None
        self._stack.addWidget(self.shelves)
        self._keep_timer = QTimer(self, singleShot=True, interval=_KEEP_AFTER_MS)
        self._keep_timer.timeout.connect(self.keep_work)
        self._keeper = UnsavedDrafts(context.library, FileClaim)
        self._is_restored = False
        self.shelves.tables.wants_editor.connect(self._edit_table)
        self.shelves.wants_copy.connect(self._copy_paytable)
        self.shelves.wants_edit.connect(self._change_paytable)

    def opened(self, payload: object = None) -> None:
        self.shelves.reread()
        if not self._is_restored:
            self._restore()
        if self._stack.currentWidget() is self.shelves:
            self.shelves.take_focus()

    def left(self) -> None:
        self.keep_work()
        if any(self._unsaved()):
            self.context.notify("Your changes under Tables are not saved yet. They will be there when you go back.")

    def can_close(self) -> bool:
        self.keep_work()
        why = self.context.warnings.get(_KEEPING, "") if any(self._unsaved()) else ""
        return not why or dialogs.confirm(
            self, "Close, and lose your changes under Tables?", why, yes="Close", danger=True
        )

    def keep_work(self) -> None:
        self._keep_timer.stop()
        try:
            self._keeper.keep(*self._unsaved())
        except DealerPadError as error:
            self.context.warn(_KEEPING, f"Changes under Tables would not survive a crash. {error}")
        else:
            self.context.warn(_KEEPING, "")

    def _unsaved(self) -> Unsaved:
        """A table is kept along with a paytable that is being made for it."""
        table, paytable = self.editor and self.editor.open_table.draft, self.house_editor and self.house_editor.draft
        paytable = paytable if paytable and paytable.is_changed else None
        return table if table and (table.is_changed or paytable) else None, paytable

    def _restore(self) -> None:
        table, paytable = self._keeper.restore()
        self.context.warn("tables.unreadable", "\n".join(self._keeper.problems))
        self._is_restored = True
        if table:
            self._edit_table(table)
        if paytable:
            self._edit_paytable(paytable if table else paytable._replace(wager=None))
        if table or paytable:
            self.context.notify("These are the changes that you had not saved.")

    def _edit_table(self, draft: TableDraft) -> None:
        from dealerpad.ui.screens.tables.editor import TableEditor

        self.editor = editor = TableEditor(self._stack, self.context, draft)
        self._stack.setCurrentIndex(self._stack.addWidget(editor))
        editor.take_focus()
        editor.open_table.changed.connect(self._keep_timer.start)
        editor.open_table.wants_house_copy.connect(self._copy_paytable)
        editor.done.connect(self._table_done)

    def _table_done(self, key: str) -> None:
        editor, self.editor = self.editor, None
        self._close(editor)
        self.shelves.show_table(key)

    def _copy_paytable(self, paytable: Paytable, wager: Wager | None = None) -> None:
        wanted = f"Copy of {paytable.id}" if paytable.is_house else f"Our {paytable.title}"
        copy = house_paytable(paytable, free_paytable_name(self.context.library, paytable.game, wanted), paytable.rows)
        self._edit_paytable(PaytableDraft(copy, copy.id, typed_rows(copy), wager=wager))

    def _change_paytable(self, paytable: Paytable) -> None:
        self._edit_paytable(PaytableDraft(paytable, paytable.id, typed_rows(paytable), is_new=False))

    def _edit_paytable(self, draft: PaytableDraft) -> None:
        from dealerpad.ui.screens.tables.house_editor import HouseEditor

        self.house_editor = editor = HouseEditor(self.context, draft)
        self._stack.setCurrentIndex(self._stack.addWidget(editor))
        editor.open(draft, self.editor.open_table.table if self.editor else None)
        editor.changed.connect(self._keep_timer.start)
        editor.done.connect(self._paytable_done)

    def _paytable_done(self, paytable: Paytable | None) -> None:
        editor, self.house_editor = self.house_editor, None
        wager = editor.draft.wager if editor else None
        if self.editor and wager and paytable:
            self.editor.open_table.set_draft(self.editor.open_table.draft.with_paytable(wager, paytable))
        self._close(editor)
        if self.editor is None:
            self.shelves.show_paytable(paytable)
        elif wager:
            self.editor.point_to_wager(wager)

    def _close(self, editor: QWidget | None) -> None:
        assert editor is not None
        self._stack.setCurrentWidget(self.editor or self.shelves)
        self._stack.removeWidget(editor)
        editor.deleteLater()
        self.keep_work()
