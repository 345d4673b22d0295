"""One trainee's progress and score sheets, opened from the class."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedLayout, QWidget

from dealerpad.records.auditions import KeptSheet
from dealerpad.records.history import history_of
from dealerpad.records.roster import Trainee
from dealerpad.training.audition.marks import recall_marks
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.progress.view import ProgressView
from dealerpad.ui.shared.score_sheet.sheet_list import SheetList
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ElidedLabel
from dealerpad.ui.widgets.layouts import column, holder, row
from dealerpad.ui.widgets.panels import EmptyState

if TYPE_CHECKING:
    from dealerpad.ui.shared.score_sheet.page import SheetPage

_HOW = (
    'A trainee picks their name under "Training as" before they practice. '
    "If they train on another computer, merge its records here."
)


class TraineePage(QWidget):
    def __init__(self, context: Context, go_back: Callable[[], None]) -> None:
        super().__init__()
        self._context = context
        self._trainee = Trainee("", "")
        self.back = button("‹ Back to the class", go_back, key="Esc")
        self.name = ElidedLabel(role="title")
        self.view = ProgressView(context, EmptyState("No answers at this game yet", _HOW))
        self.sheets = SheetList()
        self.sheets.chosen.connect(self._open_sheet)
        top = row(self.back, (self.name, 1), (self.sheets, 1), spacing=14)
        self._front = holder(column(top, (self.view, 1), spacing=10, margin=12))
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self._front)

    @cached_property
    def sheet_page(self) -> "SheetPage":
        from dealerpad.ui.shared.score_sheet.page import SheetPage

        page = SheetPage(self._context)
        page.closed.connect(self._close_sheet)
        self._pages.addWidget(page)
        return page

    def show_trainee(self, trainee: Trainee) -> None:
        self._trainee = trainee
        self.name.setText(trainee.label)
        self.refresh()

    def refresh(self) -> None:
        context = self._context
        history = context.recorder.read(history_of, self._trainee.uid)
        self.view.show_history(history, context.table)
        self.sheets.show_history(history, context.table.game.key, recall_marks(context.memory))
        self._pages.setCurrentWidget(self._front)

    def _open_sheet(self, kept: KeptSheet) -> None:
        own = self._trainee.uid == self._context.recorder.uid
        self.sheet_page.show_sheet(kept.sheet, self._trainee.label, kept.day, own=own)
        self._pages.setCurrentWidget(self.sheet_page)

    def _close_sheet(self) -> None:
        self._pages.setCurrentWidget(self._front)
        self.sheets.choice.setFocus()
