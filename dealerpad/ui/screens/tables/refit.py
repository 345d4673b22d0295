"""A change of decks that some wagers cannot follow. Each is given another paytable or taken off, all at once."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from dealerpad.engine.table_rules import deck_counts, misfit
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.descriptions import wager_title
from dealerpad.floor.tables.drafts import TableDraft
from dealerpad.ui.shared.paytable_view import PaytableView
from dealerpad.ui.widgets.dialogs import Dialog
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import Panel, scrolling


def _barred_options(table: Table) -> dict[str, str]:
    found = {name: edits.problem_at(table, edits.option_place(name)) for name in table.game.options}
    return {name: why for name, why in found.items() if why}


def _misfits(table: Table) -> list[Wager]:
    return [wager for wager, paytable in edits.in_use(table).items() if misfit(table, paytable)]


class _Replacement(Panel):
    def __init__(self, library: Library, table: Table, wager: Wager) -> None:
        old = edits.in_use(table)[wager]
        fitting = [each for each in edits.offered(table, wager, library) if not misfit(table, each)]
        fitting.sort(key=lambda each: each.kind != old.kind)
        off = [(None, "Take it off the table")]
        choices = [(each, f"{each.title}, {each.label}") for each in fitting]
        # A jackpot of another kind is another wager, so it is never the suggestion.
        choice = Choice(wager.label, [*choices, *off] if fitting and fitting[0].kind == old.kind else [*off, *choices])
        choice.setCurrentIndex(0)
        choice.setMinimumContentsLength(20)
        choice.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        why = misfit(table, old) + ("" if fitting else " No other paytable fits, so it comes off the table.")
        view = PaytableView(heading=False, compact=True)
        words = column(label(wager_title(wager, old), "strong"), label(why, "muted", wrap=True), choice, STRETCH)
        super().__init__(row((words, 1), *([(view, 1)] if fitting else []), spacing=16))
        self.choice, self.view = choice, view
        choice.setVisible(bool(fitting))
        choice.chosen.connect(view.show_paytable)
        view.show_paytable(choice.value)


class RefitDialog(Dialog):
    def __init__(self, parent: QWidget, library: Library, draft: TableDraft, decks: int) -> None:
        table, shoe, problem = replace(draft.table, decks=decks), deck_counts([decks]), ProblemLine()
        rows = {wager: _Replacement(library, table, wager) for wager in _misfits(table)}
        options = [Panel(label(f"{why} It is turned off.", wrap=True)) for why in _barred_options(table).values()]
        content = holder(column(*options, *rows.values(), STRETCH))
        area = scrolling(content, "What changes")
        super().__init__(
            parent, f"With {shoe}, these have to change", (area, 1), problem, yes=f"Change to {shoe}", no="Cancel"
        )
        self.rows, self.problem = rows, problem
        self._before, self._decks = draft, decks
        for each in rows.values():
            each.choice.chosen.connect(self._judge)
        self._judge()
        self.ensurePolished()
        width = min(1000, parent.window().width() - 40)
        self.resize(width, min(content.heightForWidth(width - 60) + 150, parent.window().height() - 50))

    @property
    def draft(self) -> TableDraft:
        table = replace(self._before.table, decks=self._decks)
        for name in _barred_options(table):
            table = edits.with_option(table, name, False)
        for wager, each in self.rows.items():
            if each.choice.value:
                table = edits.with_paytable(table, wager, each.choice.value)
        dropped = [wager for wager, each in self.rows.items() if each.choice.value is None]
        return self._before._replace(table=table).without(*dropped)

    def _judge(self) -> None:
        """A sensor that now needs its suit is asked for it on its own page."""
        problems = edits.new_problems(self._before.table, self.draft.table)
        words = " ".join(problem.message for problem in problems if problem.place[0] == "paytables")
        self.problem.say(words)
        self.yes.setEnabled(not words)
