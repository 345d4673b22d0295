"""The right-hand side: the answer, or the dispute about it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from dealerpad.ui.calculator.actions import Actions
from dealerpad.ui.calculator.answer_panel import AnswerPanel, Blocked
from dealerpad.ui.calculator.controls import quick_button
from dealerpad.ui.calculator.dispute_panel import DisputePanel
from dealerpad.ui.calculator.session import Session
from dealerpad.ui.context import Context
from dealerpad.ui.printing.buttons import PrintButtons
from dealerpad.ui.widgets.buttons import Segmented
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import Panel, scrolling


class SidePanel(Panel):
    def __init__(self, context: Context, session: Session, do: Actions, typing_box: QWidget) -> None:
        super().__init__(margin=10, spacing=6)
        self._session, self._typing_box = session, typing_box
        self.tabs = Segmented("Answer or dispute", {False: "Answer", True: "Dispute"})
        self.tabs.chosen.connect(self._switched)
        for tab in self.tabs.buttons.values():
            tab.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setMinimumWidth(360)
        self.state = label(role="small")
        self.blocked = Blocked(session)
        self.answer = AnswerPanel(session, do.change_paytable)
        self.dispute = DisputePanel(session)
        self.save_button = quick_button("Save", do.save_dispute, "primary", tip="Save the dispute (Ctrl+S)")
        self.print_buttons = PrintButtons(context, do.report)
        self._footer = holder(row(self.save_button, STRETCH, self.print_buttons))
        self.area = scrolling(column(self.blocked, self.answer, self.dispute, STRETCH))
        self.area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.body.addLayout(row(self.tabs, STRETCH, self.state))
        self.body.addWidget(self.area, 1)
        self.body.addWidget(self._footer)

    @property
    def is_disputing(self) -> bool:
        return bool(self.tabs.value)

    def show_dispute(self, shown: bool) -> None:
        self.tabs.set_value(shown)
        self._session.changed.emit()

    def toggle(self) -> None:
        self.tabs.set_value(not self.is_disputing)
        self._switched()

    def refresh(self) -> None:
        blocked, draft = self.blocked.refresh(), self._session.draft
        self.answer.setVisible(not blocked and not self.is_disputing)
        self.dispute.setVisible(not blocked and self.is_disputing)
        self._footer.setVisible(self.is_disputing)
        if not blocked:
            (self.dispute if self.is_disputing else self.answer).refresh()
        self.state.setText("Dispute not saved" if draft.has_unsaved_dispute else "Dispute saved" if draft.filed else "")

    def tab_stops(self) -> list[QWidget]:
        answer = (self.blocked.mend_button, self.blocked.undo_button, self.answer.list, self.answer.change_button)
        footer = (self.save_button, self.print_buttons.print_button, self.print_buttons.save_button)
        return [*self.tabs.buttons.values(), *answer, *self.dispute.tab_stops(), *footer]

    def _switched(self) -> None:
        self._session.changed.emit()
        self.area.verticalScrollBar().setValue(0)
        (self.dispute.first_field() if self.dispute.isVisible() else self._typing_box).setFocus()
