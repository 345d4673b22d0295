"""The house's own paytables, and under them the approved ones that can be copied."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.games import GAMES, Game
from dealerpad.engine.paytables import Paytable
from dealerpad.files.names import quoted
from dealerpad.floor.tables.candidates import own_and_approved
from dealerpad.floor.tables.descriptions import titles
from dealerpad.floor.tables.saves import tables_using
from dealerpad.ui.screens.tables.browser import PaytableBrowser
from dealerpad.ui.screens.tables.confirmations import ask_to_delete
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import Panel

_HOW = "If your felt pays what no approved paytable does, select the nearest one, copy it, and type your own pays."


class HouseList(QWidget):
    wants_copy = Signal(object)
    wants_edit = Signal(object)

    def __init__(self, context: Context, game: Game) -> None:
        super().__init__()
        self._context = context
        self.game = Choice("Game", [(each, each.title) for each in GAMES.values()])
        self.game.set_value(game)
        self.browser, self.users = PaytableBrowser(), label("", "muted", wrap=True)
        self.list = self.browser.list
        self.copy_button = button("Make a house copy", lambda: self.wants_copy.emit(self._paytable), "primary")
        self.edit_button = button("Edit", lambda: self.wants_edit.emit(self._paytable))
        self.delete_button = button("Delete...", self._delete, "danger")
        left = column(row(label("Approved paytables of"), (self.game, 1)), (self.list, 1))
        buttons = row(self.copy_button, self.edit_button, STRETCH, self.delete_button)
        right = column(buttons, self.users, (Panel(self.browser), 1))
        self.setLayout(row((left, 1), (right, 2), spacing=12))
        self.game.chosen.connect(self._show_game)
        self.browser.moved.connect(self._show_selected)
        self.list.itemActivated.connect(self._activated)

    @property
    def _paytable(self) -> Paytable:
        return self.browser.selected.paytable

    def refresh(self, selected: Paytable | None = None) -> None:
        candidates = own_and_approved(self._context.library, self.game.value)
        self.browser.show_candidates(candidates, selected or (self._paytable if self.list.member else None))

    def _show_game(self) -> None:
        self.refresh(self._context.library.paytables(self.game.value)[0])

    def _show_selected(self) -> None:
        paytable = self._paytable
        self.edit_button.setEnabled(paytable.is_house)
        self.delete_button.setEnabled(paytable.is_house)
        users = tables_using(self._context.library, paytable)
        used = f"Used by {titles(users)}." if users else "No table uses it yet."
        self.users.setText(used if paytable.is_house else _HOW)

    def _activated(self) -> None:
        (self.wants_edit if self._paytable.is_house else self.wants_copy).emit(self._paytable)

    def _delete(self) -> None:
        context, paytable = self._context, self._paytable
        users = tables_using(context.library, paytable)
        follows = f"These tables keep their own copy, and go on paying by it: {titles(users)}."
        agreed = ask_to_delete(self, quoted(paytable.id), follows if users else "No table uses it.")
        if agreed and context.attempt(partial(context.library.remove_paytable, paytable)):
            context.library_changed.emit()
            context.notify(f"Deleted {paytable.id}.")
