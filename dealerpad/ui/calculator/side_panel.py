"""The right-hand side: the answer, the dispute about it, or the whole table."""

from enum import StrEnum

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from dealerpad.ui.calculator.actions import Actions
from dealerpad.ui.calculator.answer_panel import AnswerPanel, Blocked
from dealerpad.ui.calculator.controls import quick_button, rename, say
from dealerpad.ui.calculator.differences import table_note
from dealerpad.ui.calculator.dispute_panel import DisputePanel
from dealerpad.ui.calculator.seats_panel import SeatsPanel
from dealerpad.ui.calculator.session import Session
from dealerpad.ui.context import Context
from dealerpad.ui.printing.buttons import PrintButtons
from dealerpad.ui.widgets.buttons import Segmented
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import Panel, scrolling


class View(StrEnum):
    ANSWER = "Answer"
    DISPUTE = "Dispute"
    SEATS = "All seats"


class SidePanel(Panel):
    def __init__(self, context: Context, session: Session, do: Actions, typing_box: QWidget) -> None:
        super().__init__(margin=10, spacing=6)
        self._context, self._session, self._typing_box = context, session, typing_box
        self.tabs = Segmented("Answer, dispute or all seats", {view: view.value for view in View})
        self.tabs.chosen.connect(self._switched)
        for tab in self.tabs.buttons.values():
            tab.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setMinimumWidth(360)
        self.own_table = label(role="small", tone="warning", wrap=True)
        self.table_button = quick_button("Reset", do.use_chosen_table, tip="Use the table chosen at the top, as it is")
        self.blocked = Blocked(session)
        self.answer = AnswerPanel(session, do.change_paytable)
        self.answer.list.opened.connect(typing_box.setFocus)
        self.dispute = DisputePanel(session)
        self.seats = SeatsPanel(session)
        self.seats.list.opened.connect(lambda: self.switch_to(View.ANSWER))
        self._panels: dict[View, AnswerPanel | DisputePanel | SeatsPanel] = {
            View.ANSWER: self.answer,
            View.DISPUTE: self.dispute,
            View.SEATS: self.seats,
        }
        self.state = ElidedLabel(role="small")
        self.save_button = quick_button("Save", do.save_dispute, "primary", tip="Save the dispute (Ctrl+S)")
        self.print_buttons = PrintButtons(context, do.report)
        self._outcome = holder(self.dispute.outcome)
        self._footer = holder(column(self._outcome, row(self.save_button, STRETCH, self.print_buttons), spacing=6))
        self.area = scrolling(column(self.blocked, *((each, 1000) for each in self._panels.values()), STRETCH))
        self.area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.body.addLayout(row(self.tabs, STRETCH, self.state))
        self.body.addLayout(row((self.own_table, 1), self.table_button))
        self.body.addWidget(self.area, 1)
        self.body.addWidget(self._footer)

    @property
    def is_disputing(self) -> bool:
        return self.tabs.value is View.DISPUTE

    def show_dispute(self, shown: bool) -> None:
        self.tabs.set_value(View.DISPUTE if shown else View.ANSWER)
        self._session.changed.emit()

    def toggle(self, view: View) -> None:
        self.switch_to(View.ANSWER if self.tabs.value is view else view)

    def switch_to(self, view: View) -> None:
        self.tabs.set_value(view)
        self._switched()

    def step_wager(self, step: int) -> None:
        (self.seats.list if self.tabs.value is View.SEATS else self.answer.list).step(step)

    def refresh(self) -> None:
        blocked, draft = self.blocked.refresh(), self._session.draft
        for view, panel in self._panels.items():
            panel.setVisible(not blocked and view is self.tabs.value)
        self._footer.setVisible(self.is_disputing)
        self._outcome.setVisible(not blocked)
        if not blocked:
            self._panels[self.tabs.value].refresh()
        self.state.setText("Not saved" if draft.has_unsaved_dispute else "Saved" if draft.filed else "")
        say(self.own_table, table_note(draft, self._context.table))
        # A saved dispute belongs at the table where it happened.
        self.table_button.setVisible(bool(self.own_table.text()) and (draft.adjusted or not draft.filed))
        rename(self.table_button, "Reset" if draft.adjusted else "Use that table")
        if self.seats.isVisible() and self.seats.list.current:
            line = self.seats.list.rect_of(self.seats.list.current)
            self.area.ensureVisible(0, self.seats.list.mapTo(self.seats, line.center()).y(), 0, 2 * line.height())

    def tab_stops(self) -> list[QWidget]:
        blocked = (self.blocked.mend_button, self.blocked.undo_button)
        answer = (self.answer.list, self.answer.meter_button, self.answer.change_button, self.seats.list)
        footer = (self.save_button, self.print_buttons.print_button, self.print_buttons.save_button)
        return [*self.tabs.buttons.values(), self.table_button, *blocked, *answer, *self.dispute.tab_stops(), *footer]

    def _switched(self) -> None:
        self.area.verticalScrollBar().setValue(0)
        self._session.changed.emit()
        if not self.tabs.isAncestorOf(self.window().focusWidget()):  # or the arrow keys could not go along the tabs
            (self.dispute.first_field() if self.dispute.isVisible() else self._typing_box).setFocus()
