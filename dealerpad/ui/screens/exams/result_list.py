"""The results kept on this computer, newest first."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exam_results import Ending, Result
from dealerpad.files.exam_store import ResultStore
from dealerpad.training.exams import scores
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import fill, row
from dealerpad.ui.widgets.lists import wrapping_list
from dealerpad.ui.widgets.panels import Panel

_AT_A_TIME = 12  # each holds a whole exam, so they are read only as they are wanted


class ResultList(Panel):
    chosen = Signal(object)  # its Path
    resumed = Signal(object)

    def __init__(self, store: ResultStore) -> None:
        super().__init__(caption="Results on this computer")
        self._store = store
        self._paths: list[Path] = []
        self.listed = wrapping_list("Results")
        self.empty = label(
            "None yet. Results that you merge from other computers are on Class, under Exams.", "muted", wrap=True
        )
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.open, self.older = button("See the result", self._choose), button("Show older", self._list_more)
        self.resume = button("Resume the exam", self._resume, "primary")
        fill(self.body, (self.listed, 1), (self.empty, 1), self.resume, row(self.open, self.older), margin=12)
        self.listed.currentRowChanged.connect(self._offer_to_resume)
        self.listed.itemActivated.connect(self._choose)

    def refresh(self) -> None:
        self.listed.clear()
        self._paths = self._store.paths()
        self._list_more()
        self.listed.setCurrentRow(0)
        self._offer_to_resume()
        self.empty.setVisible(not self._paths)
        for part in (self.listed, self.open):
            part.setVisible(bool(self._paths))

    def _list_more(self) -> None:
        self.listed.addItems([self._line(path) for path in self._paths[self.listed.count() :][:_AT_A_TIME]])
        self.older.setVisible(self.listed.count() < len(self._paths))

    def _result(self, path: Path) -> Result | None:
        try:
            return self._store.read(path)
        except DealerPadError:
            return None

    def _line(self, path: Path) -> str:
        result = self._result(path)
        return scores.in_brief(result) if result else f"{path.name}\nThis file cannot be read."

    def _offer_to_resume(self) -> None:
        place = self.listed.currentRow()
        result = self._result(self._paths[place]) if place >= 0 else None
        self.resume.setVisible(result is not None and result.ending is Ending.INTERRUPTED)

    def _resume(self) -> None:
        self.resumed.emit(self._paths[self.listed.currentRow()])

    def _choose(self) -> None:
        if self._paths:
            self.chosen.emit(self._paths[self.listed.currentRow()])
