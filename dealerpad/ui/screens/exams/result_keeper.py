"""Saves a sitting's file after every answer, and its PDF at the end. A save that fails is tried until it holds."""

from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.exam_results import Result
from dealerpad.files.exam_store import ResultStore
from dealerpad.ui.shared.context import Context

RETRY_MS = 3000


class ResultKeeper(QObject):
    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self.store = ResultStore(context.library)
        self._context = context
        self._unprinted: dict[Path, Result] = {}
        self._timer = QTimer(self, singleShot=True, interval=RETRY_MS)
        self._timer.timeout.connect(self.save)

    def keep(self, result: Result, path: Path) -> None:
        self.store.unsaved[path] = result
        if result.has_ended:
            self._unprinted[path] = result
        self.save()

    def save(self) -> None:
        try:
            for path, result in list(self.store.unsaved.items()):
                self.store.keep(result, path)
            for path, result in list(self._unprinted.items()):
                self._print(result, path.with_suffix(".pdf"))
                del self._unprinted[path]
        except DealerPadError as error:
            self._context.warn("exam", f"The exam's result is not being kept yet. DealerPad keeps trying. {error}")
            self._timer.start()
        else:
            self._context.warn("exam", "")

    def _print(self, result: Result, path: Path) -> None:
        from dealerpad.files.exam_store import own_copies
        from dealerpad.training.exams.terms import shows_answers
        from dealerpad.ui.reports.exam_result import exam_result
        from dealerpad.ui.reports.output import save_pdf
        from dealerpad.ui.shared.print_dialogs import chosen_paper

        shown = shows_answers(result, own_copies(self._context.library).get(result.exam.code))
        save_pdf(path, exam_result(result, with_answers=shown), chosen_paper(self._context))
