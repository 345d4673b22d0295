"""The editor of a house paytable: its name and pays, with what they come to beside them."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.odds import Terms
from dealerpad.engine.paytables import HOUSE_MARK, Paytable
from dealerpad.engine.tables import Table
from dealerpad.files.names import quoted
from dealerpad.files.notation import read_name
from dealerpad.floor.tables.candidates import terms_for
from dealerpad.floor.tables.descriptions import titles
from dealerpad.floor.tables.drafts import PaytableDraft, approved_base
from dealerpad.floor.tables.names import paytable_name_problem
from dealerpad.floor.tables.saves import as_saved, save_house_paytable, tables_using, why_unusable
from dealerpad.simulation.examples.plain_tables import usual_decks
from dealerpad.ui.screens.tables.confirmations import ask_to_drop, ask_to_replace
from dealerpad.ui.screens.tables.house_check import HouseCheck
from dealerpad.ui.screens.tables.house_rows import HouseRows
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.fields import mark, text_field
from dealerpad.ui.widgets.labels import ElidedLabel, ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import Panel, scrolling

_HOW_TO_TYPE = {
    False: "Type odds such as 25 to 1 or 3:2, a fixed amount such as $500, or Push.",
    True: "Type dollars for each $1 wagered, such as $200, or a share of the meter, such as 10%.",
}
_DROPPING = "Clear a box to drop that row. Its hands then fall to the next row that they meet, or lose."


class HouseEditor(QWidget):
    changed = Signal()
    done = Signal(object)  # the Paytable that was saved, or None

    def __init__(self, context: Context, draft: PaytableDraft) -> None:
        super().__init__()
        self._context, self.draft = context, draft
        self._waiting_to_save = False
        self.heading, self.origin = ElidedLabel("", "heading"), label("", "warning", wrap=True)
        self.name, self.how = text_field("Name"), label("", "small", wrap=True)
        self.rows, self.check, self.problem = HouseRows(), HouseCheck(), ProblemLine()
        self.users = label(wrap=True)
        self.cancel_button = button("Cancel", self._cancel, key="Esc", tip="Go back without saving")
        self.save_button = button("Save paytable", self._save, "primary", key="Ctrl+S")
        self._area = scrolling(column(self.rows, STRETCH))
        form = Panel(row(label("Name"), (self.name, 1)), self.how, (self._area, 1))
        facts = column(Panel(self.check, caption="What it comes to"), Panel(self.users, caption="Tables"), STRETCH)
        right = column((scrolling(facts), 1), self.problem, row(STRETCH, self.cancel_button, self.save_button))
        self.setLayout(column(self.heading, self.origin, (row((form, 8), (right, 5), spacing=12), 1), spacing=6))
        self.name.textEdited.connect(self._edited)
        self.rows.changed.connect(self._edited)
        self.check.counted.connect(self._counted)

    def open(self, draft: PaytableDraft, table: Table | None = None) -> None:
        """`table` is the one in the table editor, where the paytable is being made for one of its wagers."""
        self.draft, base = draft, approved_base(draft.start)
        self.heading.setText(f"A new {base.title} paytable" if draft.is_new else f"Editing {draft.start.id}")
        self.origin.setText(f"Based on {base.id} of {base.game.title}. Wherever it shows, it is marked: {HOUSE_MARK}.")
        self.how.setText(f"{_HOW_TO_TYPE[base.is_jackpot]} {_DROPPING}")
        self.users.setText(self._what_follows(table))
        self.name.setText(draft.name)
        self.rows.show_rows(base, draft.rows, after=self.name)
        self.check.begin(base, self._terms(table))
        self._refresh()
        self.name.setFocus()
        self.name.selectAll()

    @property
    def _old(self) -> Paytable | None:
        return None if self.draft.is_new else self.draft.start

    def _terms(self, table: Table | None) -> list[Terms]:
        start, wager = self.draft.start, self.draft.wager
        if table and wager:
            return [terms_for(table, wager, start)]
        users = tables_using(self._context.library, start)
        return [Terms.at(each.table, start) for each in users] or [Terms(usual_decks(start))]

    def _what_follows(self, table: Table | None) -> str:
        if table and self.draft.wager:
            return f"Once it is saved, it pays {self.draft.wager.label} at the table that you are setting up."
        if users := self._old and tables_using(self._context.library, self._old):
            return f"Saving changes the pays at {titles(users)} at once. Saved disputes keep the pays that they had."
        return "No table uses it yet. To put it on one, edit the table and change that wager's paytable."

    def _edited(self) -> None:
        self.draft = self.draft._replace(name=self.name.text(), rows=self.rows.typed)
        self._refresh()
        self.changed.emit()

    def _refresh(self) -> None:
        self._waiting_to_save = False
        draft, library = self.draft, self._context.library
        paytable, faults = draft.read()
        name_problem = paytable_name_problem(library, paytable.game, draft.name, self._old)
        mark(self.name, name_problem)
        self.rows.show_problems(faults)
        rows_problem = faults[0].message if faults else why_unusable(library, paytable, self._old)
        self.problem.say("\n".join(filter(None, (name_problem, rows_problem))))
        self.rows.show_chances({})
        self.check.check(None if faults or not paytable.rows else paytable)

    def _counted(self) -> None:
        self.rows.show_chances(self.check.chances)
        if self._waiting_to_save:
            self._save()

    def _save(self) -> None:
        self._context.library.reload()
        self._refresh()
        if self.problem.text():
            self._point_to_fault()
        elif self.check.counter.is_counting:
            self._waiting_to_save = True  # no warning may be missed by being quick
        elif self._accepts_warnings() and self._may_replace():
            self._context.attempt(self._store)

    def _accepts_warnings(self) -> bool:
        warnings = "\n".join(self.check.warnings)
        return not warnings or dialogs.confirm(
            self, "Save it with these warnings?", warnings, yes="Save anyway", no="Keep editing"
        )

    def _may_replace(self) -> bool:
        old = self._old
        return old is None or as_saved(self._context.library, old) == old or ask_to_replace(self, quoted(old.id))

    def _point_to_fault(self) -> None:
        self.problem.say(f"Not saved. {self.problem.text()}")
        field = self.name
        if faults := self.draft.read()[1]:
            fields = self.rows.fields[faults[0].event]
            field = fields.envy if faults[0].in_envy else fields.pays
            self._area.ensureWidgetVisible(field)
        field.setFocus()

    def _store(self) -> None:
        paytable = replace(self.draft.read()[0], id=read_name(self.draft.name))
        try:
            save_house_paytable(self._context.library, paytable, self._old)
            if self._old and self._old.id != paytable.id:
                self._context.recorder.rename_paytable(paytable.game, self._old.id, paytable.id)
                self._context.flush()
        finally:
            self._context.library_changed.emit()
        self._context.notify(f"Saved {paytable.id}.")
        self.done.emit(paytable)

    def _cancel(self) -> None:
        self._waiting_to_save = False
        if not self.draft.is_changed or ask_to_drop(self, "paytable"):
            self.done.emit(None)
