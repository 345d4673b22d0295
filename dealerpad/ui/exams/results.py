"""The results kept on this computer, newest first."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exam_store import ExamStore
from dealerpad.training.exams import scoring
from dealerpad.ui.exams.lists import wrapping_list
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import row
from dealerpad.ui.widgets.panels import Panel

_AT_A_TIME = 12  # each holds a whole exam, so they are read only as they are wanted


class Results(Panel):
    chosen = Signal(object)  # its Path

    def __init__(self, store: ExamStore) -> None:
        super().__init__(caption="Results on this computer")
        self._store = store
        self._paths: list[Path] = []
        self.listed = wrapping_list("Results")
        self.empty = label(
            "None yet. Every sitting is kept here, and can be printed again at any time.", "muted", wrap=True
        )
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.open, self.older = button("See the result", self._choose), button("Show older", self._list_more)
        self.body.addWidget(self.listed, 1)
        self.body.addWidget(self.empty, 1)
        self.body.addLayout(row(self.open, self.older))
        self.listed.itemActivated.connect(self._choose)

    def refresh(self) -> None:
        self._paths = self._store.result_paths()
        self.listed.clear()
        self._list_more()
        self.listed.setCurrentRow(0)
        self.empty.setVisible(not self._paths)
        for part in (self.listed, self.open):
            part.setVisible(bool(self._paths))

    def _list_more(self) -> None:
        self.listed.addItems([self._line(path) for path in self._paths[self.listed.count() :][:_AT_A_TIME]])
        self.older.setVisible(self.listed.count() < len(self._paths))

    def _line(self, path: Path) -> str:
        try:
            result = self._store.result(path)
        except DealerPadError:
            return f"{path.name}\nThis file cannot be read."
        score = f"{scoring.verdict(result)}, {scoring.by_part(result)[0].figure}"
        return f"{result.trainee}\n{result.exam.name}\n{score}\n{result.started:%Y-%m-%d %H:%M}"

    def _choose(self) -> None:
        if self._paths:
            self.chosen.emit(self._paths[self.listed.currentRow()])
