"""The table in the editor, and the changes to it that ask a question first."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.games import Game
from dealerpad.engine.table_law import LawFinding, law_findings
from dealerpad.engine.table_rules import table_problems
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.drafts import TableDraft, key_of
from dealerpad.ui.screens.tables.chooser import Chooser
from dealerpad.ui.screens.tables.refit import RefitDialog
from dealerpad.ui.widgets import dialogs


class OpenTable(QObject):
    changed = Signal()  # also after a question that was answered no, so that the control goes back
    paytable_chosen = Signal(object)  # the Wager
    wants_house_copy = Signal(object, object)  # the Paytable to copy, and the Wager that it is for

    def __init__(self, editor: QWidget, library: Library, draft: TableDraft) -> None:
        super().__init__(editor)
        self._editor, self.library = editor, library
        self.draft = draft
        self.problems: dict[str, str] = {}  # the engine's, by the key of their setting
        self.findings: list[LawFinding] = []

    @property
    def table(self) -> Table:
        return self.draft.table

    def set_draft(self, draft: TableDraft) -> None:
        self.draft = draft
        self.problems = {key_of(problem.place): problem.message for problem in table_problems(draft.table)}
        self.findings = law_findings(draft.table)
        self.changed.emit()

    def change(self, key: str, value: object) -> None:
        self.set_draft(self.draft.setting(key, value))

    def change_game(self, game: Game) -> None:
        draft, table = self.draft, self.table
        is_bare = table == edits.bare_table(table.game, table, self.library)
        text = (
            "The decks, options, wagers and jackpots start over. The name, limits and house amounts stay, and so do "
            "the jurisdiction and the house rules that fit the new game."
        )
        if game is not table.game and (is_bare or self._ask(f"Change the game to {game.title}?", text, "Change game")):
            draft = draft.without(*table.sensors)._replace(table=edits.bare_table(game, table, self.library))
        self.set_draft(draft)

    def change_decks(self, decks: int) -> None:
        if not edits.new_problems(self.table, replace(self.table, decks=decks)):
            self.change("decks", decks)
            return
        dialog = RefitDialog(self._editor, self.library, self.draft, decks)
        self.set_draft(dialog.draft if dialogs.run(dialog) else self.draft)

    def choose_paytable(self, wager: Wager) -> None:
        chooser = Chooser(self._editor, self.library, self.table, wager)
        accepted = dialogs.run(chooser)
        if accepted and not chooser.wants_copy:
            self.set_draft(self.draft.with_paytable(wager, chooser.paytable))
            self.paytable_chosen.emit(wager)
            return
        self.changed.emit()
        if accepted:
            self.wants_house_copy.emit(chooser.paytable, wager)

    def take_off(self, wager: Wager) -> None:
        others = edits.dependents(self.table, wager)
        agreed = True
        if others:
            why = edits.problem_at(edits.without(self.table, wager), edits.place_of(others[0]))
            agreed = self._ask(f"Take off both {wager.label} and {others[0].label}?", why, "Take off both")
        elif wager in self.table.sensors:
            agreed = self._ask(f"Remove {wager.label}?", "Its paytable, meter and seed go with it.", "Remove")
        self.set_draft(self.draft.without(wager, *others) if agreed else self.draft)

    def _ask(self, question: str, text: str, yes: str) -> bool:
        return dialogs.confirm(self._editor, question, text, yes=yes)
