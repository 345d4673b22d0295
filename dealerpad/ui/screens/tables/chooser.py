"""Choosing one wager's paytable, with its pays in view."""

from PySide6.QtWidgets import QWidget

from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import misfit
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.candidates import candidates_for
from dealerpad.ui.screens.tables.browser import PaytableBrowser
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.dialogs import Dialog
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import column, row


class Chooser(Dialog):
    def __init__(self, parent: QWidget, library: Library, table: Table, wager: Wager) -> None:
        browser, problem = PaytableBrowser(compare=True), ProblemLine()
        copy = button("Make a house copy...", tip="Start from this paytable and type your own pays")
        super().__init__(
            parent,
            f"Which {wager.label} paytable is on your felt?",
            (row((browser.list, 6), (column((browser, 1), problem), 7), spacing=14), 1),
            row(copy, (label("For pays that match none of these, start from the nearest.", "small", wrap=True), 1)),
            yes="Use this paytable",
            no="Cancel",
        )
        self.browser, self.problem, self.copy_button = browser, problem, copy
        self.wants_copy = False
        self._table = table
        browser.moved.connect(self._judge)
        browser.list.itemDoubleClicked.connect(self.yes.click)
        copy.clicked.connect(self._copy)
        self.finished.connect(browser.counter.stop)
        own = edits.in_use(table).get(wager)
        browser.show_candidates(candidates_for(library, table, wager), None if own and misfit(table, own) else own)
        browser.list.setFocus()
        window = parent.window()
        self.resize(min(1100, window.width() - 40), min(680, window.height() - 50))

    @property
    def paytable(self) -> Paytable:
        return self.browser.selected.paytable

    def _judge(self) -> None:
        objection = self.browser.selected.objection
        way_out = ""
        if objection and self._table.decks not in self.paytable.decks:
            way_out = " To use it, first change the decks on the Game page."
        elif misfit(self._table, self.paytable):
            way_out = " To use it, first change the minimum on the Limits page."
        self.problem.say(objection + way_out)
        self.yes.setEnabled(not objection)
        self.copy_button.setEnabled(not objection)

    def _copy(self) -> None:
        self.wants_copy = True
        self.accept()
