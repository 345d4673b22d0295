"""What a merge will add, shown before anything is changed."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.records import merges
from dealerpad.records.merges import Arrival, Choices, Preview, gains, what_happens
from dealerpad.ui.shared.recorder import Recorder
from dealerpad.ui.shared.screen import later
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.lists import headed_list
from dealerpad.ui.widgets.roles import plain_tip
from dealerpad.ui.widgets.wait_dialog import wait_for


def _list(name: str, *headings: str, wide: int) -> QTreeWidget:
    made = headed_list(name, *headings, wide=[wide])
    made.setUniformRowHeights(True)
    made.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
    made.setColumnWidth(0, 250)
    return made


class MergePreview(Form):
    """A check box stands wherever the merge could go either way."""

    def __init__(self, parent: QWidget, recorder: Recorder, path: Path, found: Preview) -> None:
        arrivals, self._log_lines = found
        summary = label(wrap=True)
        new = "New answers", "Exams", "Score sheets", "Lessons"
        rows = _list("Trainees in the file", "In the file", "What happens", *new, wide=1)
        promise = label(
            "A merge removes nothing, and merging the same file again adds nothing twice.", "muted", wrap=True
        )
        in_full = label(wrap=True)
        super().__init__(
            parent, f"Merge {path.name}?", summary, (rows, 1), in_full, promise, yes="Merge", save=self._merge
        )
        self.summary, self.rows, self.arrivals = summary, rows, arrivals
        self._recorder, self._path, self.in_full = recorder, path, in_full
        self._items = {one.theirs.uid: QTreeWidgetItem(rows) for one in arrivals if one.changes_anything or one.removed}
        self._matched: set[str] = set()
        self._removed: set[str] = set()
        self._of_one_id: set[str] = set()
        self.resize(1300, 540)
        self._show_arrivals()
        rows.itemChanged.connect(lambda: later(self, self._look_again))
        rows.currentItemChanged.connect(lambda item: rows.setCurrentItem(item, 1))  # so that Space reaches the box
        rows.currentItemChanged.connect(self._show_in_full)

    def _show_in_full(self) -> None:
        """Two labels with their IDs can be too long for the column."""
        item = self.rows.currentItem()
        self.in_full.setText(f"{item.text(0)}: {item.text(1)}" if item else "")

    def _choices(self) -> Choices:
        checked = {uid for uid, item in self._items.items() if item.checkState(1) == Qt.CheckState.Checked}
        return Choices(
            apart=self._matched - checked, brought_back=self._removed & checked, together=self._of_one_id & checked
        )

    def _look_again(self) -> None:
        database, choices = self._recorder.database, self._choices()
        try:
            self.arrivals = wait_for(
                self, "Reading the file", lambda: merges.preview(database, self._path, choices).arrivals
            )
        except DealerPadError as error:
            self.problem.say(str(error))
        self._show_arrivals()

    def _show_arrivals(self) -> None:
        self.summary.setText(f"This adds {gains(self.arrivals, self._log_lines)}.")
        self.rows.blockSignals(True)
        for arrival in self.arrivals:
            if item := self._items.get(arrival.theirs.uid):
                self._offer_box(arrival, item)
                words = what_happens(arrival, arrival.theirs.uid in self._matched)
                counts = arrival.answers, arrival.sittings, arrival.sheets, arrival.lessons
                cells = arrival.theirs.label, words, *(f"{count:,}" for count in counts)
                for column, text in enumerate(cells):
                    item.setText(column, text)
                item.setToolTip(1, plain_tip(words))
        self.rows.blockSignals(False)
        self._show_in_full()

    def _offer_box(self, arrival: Arrival, item: QTreeWidgetItem) -> None:
        """One choice can bring up another: a trainee who is kept apart from one arrival may be the next."""
        if item.data(1, Qt.ItemDataRole.CheckStateRole) is None and (
            arrival.removed or arrival.by_name or arrival.id_holder
        ):
            kind = self._removed if arrival.removed else self._matched if arrival.by_name else self._of_one_id
            kind.add(arrival.theirs.uid)
            item.setCheckState(1, Qt.CheckState.Checked if kind is self._matched else Qt.CheckState.Unchecked)

    def _merge(self) -> None:
        database, choices = self._recorder.database, self._choices()
        self.arrivals = wait_for(self, "Merging the records", lambda: merges.merge(database, self._path, choices))
