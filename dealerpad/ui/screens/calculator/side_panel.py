"""The right-hand side: the answer, the dispute about it, or the whole table."""

from enum import StrEnum
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from dealerpad.floor.calculator.session import Session
from dealerpad.floor.calculator.table_differences import table_note
from dealerpad.ui.screens.calculator.actions import Actions
from dealerpad.ui.screens.calculator.controls import quick_button, rename
from dealerpad.ui.screens.calculator.no_answer import Blocked, Welcome
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import Segmented
from dealerpad.ui.widgets.labels import RIGHT, ElidedLabel, label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, laid_out_once, row
from dealerpad.ui.widgets.panels import Panel, scrolling
from dealerpad.ui.widgets.roles import set_tip, set_tone

if TYPE_CHECKING:
    from dealerpad.ui.screens.calculator.answer_panel import AnswerPanel
    from dealerpad.ui.screens.calculator.dispute_panel import DisputePanel
    from dealerpad.ui.screens.calculator.error_panel import ErrorPanel
    from dealerpad.ui.screens.calculator.seats_panel import SeatsPanel

    ViewPanel = AnswerPanel | ErrorPanel | DisputePanel | SeatsPanel


class View(StrEnum):
    ANSWER = "Answer"
    ERROR = "Error"
    DISPUTE = "Dispute"
    SEATS = "All seats"


class SidePanel(Panel):
    """Each view is loaded and built when it is first wanted, which spares the start a tenth of its time."""

    def __init__(self, context: Context, session: Session, do: Actions, typing_box: QWidget) -> None:
        super().__init__(margin=10, spacing=6)
        self._context, self._session, self._do, self._typing_box = context, session, do, typing_box
        self.tabs = Segmented("Answer, dealing error, dispute or all seats", {view: view.value for view in View})
        self.tabs.chosen.connect(self._switched)
        for tab in self.tabs.buttons.values():
            tab.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            set_tone(tab, "narrow")
        set_tip(self.tabs.buttons[View.ERROR], "A dealing error, and its remedies (Ctrl+R)")
        self.setMinimumWidth(340)
        self.own_table = label(role="small", tone="warning", wrap=True)
        self.table_button = quick_button("Reset", do.use_chosen_table, tip="Use the table chosen at the top, as it is")
        self.blocked = Blocked(session)
        self.welcome = Welcome()
        self._panels: dict[View, ViewPanel] = {}
        self.state = ElidedLabel(role="small")
        self.state.setAlignment(RIGHT)
        self._views = column(self.blocked, (self.welcome, 1000), STRETCH)
        self.area = scrolling(self._views, sideways=False)
        self.body.addLayout(row(self.tabs, (self.state, 1), spacing=4))
        self.body.addLayout(row((self.own_table, 1), self.table_button))
        self.body.addWidget(self.area, 1)

    @cached_property
    def answer(self) -> "AnswerPanel":
        from dealerpad.ui.screens.calculator.answer_panel import AnswerPanel

        panel = AnswerPanel(
            self._session,
            self._do.change_paytable,
            *(partial(self.switch_to, view) for view in (View.ERROR, View.DISPUTE)),
        )
        panel.list.opened.connect(self._typing_box.setFocus)
        self._add(View.ANSWER, panel)
        return panel

    @cached_property
    def dispute(self) -> "DisputePanel":
        from dealerpad.ui.screens.calculator.dispute_panel import DisputePanel

        panel = DisputePanel(self._context, self._session, self._do)
        panel.footer.hide()
        self.body.addWidget(panel.footer)
        self._add(View.DISPUTE, panel)
        return panel

    @cached_property
    def error(self) -> "ErrorPanel":
        from dealerpad.ui.screens.calculator.error_panel import ErrorPanel

        panel = ErrorPanel(self._session, lambda: self.switch_to(View.DISPUTE))
        self._add(View.ERROR, panel)
        return panel

    @cached_property
    def seats(self) -> "SeatsPanel":
        from dealerpad.ui.screens.calculator.seats_panel import SeatsPanel

        panel = SeatsPanel(self._session)
        panel.list.opened.connect(lambda: self.switch_to(View.ANSWER))
        self._add(View.SEATS, panel)
        return panel

    def _add(self, view: View, panel: "ViewPanel") -> None:
        self._panels[view] = panel
        panel.hide()
        self._views.insertWidget(1, panel, 1000)

    def _in_view(self) -> "ViewPanel | None":
        """None while there is no wager to answer for."""
        if self.is_disputing:
            return self.dispute
        if self.tabs.value is View.SEATS:
            return self.seats
        return self.answer if self._session.answer.row(self._session.chosen) else None

    def print_round(self) -> None:
        self.dispute.print_buttons.print_button.click()

    @property
    def is_disputing(self) -> bool:
        return self.tabs.value is View.DISPUTE

    def show_dispute(self, shown: bool) -> None:
        self.tabs.set_value(View.DISPUTE if shown else View.ANSWER)
        self._session.changed()

    def toggle(self, view: View) -> None:
        self.switch_to(View.ANSWER if self.tabs.value is view else view)

    def switch_to(self, view: View) -> None:
        self.tabs.set_value(view)
        self._switched()

    def choose(self, number: int) -> None:
        """One of the answers to the question in view."""
        if not self.blocked.readings.press(number) and View.ANSWER in self._panels:
            self.answer.question.choices.press(number)

    def step_wager(self, step: int) -> None:
        (self.seats.list if self.tabs.value is View.SEATS else self.answer.list).step(step)

    def refresh(self) -> None:
        draft, answer = self._session.draft, self._session.answer
        is_error = not answer.is_half_typed and (bool(answer.errors_shown) or self.tabs.value is View.ERROR)
        blocked = self.blocked.refresh()
        if answer.errors_shown and not self._session.unreadable:
            self.blocked.hide()
        if self.is_disputing or View.DISPUTE in self._panels:
            self.dispute.footer.setVisible(self.is_disputing)
            self.dispute.outcome.setVisible(not blocked)
        shown = self.error if is_error else None if blocked else self._in_view()
        self.welcome.show_for(draft.table.game)
        self.welcome.setVisible(not blocked and shown is None)
        is_answer = self.tabs.value is View.ANSWER and not is_error
        if shown and is_answer:  # before it is shown, since it comes and goes with every half-typed word
            with laid_out_once(shown):
                shown.refresh()
        for panel in self._panels.values():
            panel.setVisible(panel is shown)
        if shown and not is_answer:
            shown.refresh()
        self.state.setText("Not saved" if draft.has_unsaved_dispute else "Saved" if draft.filed else "")
        say(self.own_table, table_note(draft, self._context.table))
        # A saved dispute belongs at the table where it happened.
        self.table_button.setVisible(bool(self.own_table.text()) and (draft.adjusted or not draft.filed))
        rename(self.table_button, "Reset" if draft.adjusted else "Use that table")
        if self.tabs.value is View.SEATS and self.seats.isVisible() and self.seats.list.current:
            line = self.seats.list.rect_of(self.seats.list.current)
            self.area.ensureVisible(0, self.seats.list.mapTo(self.seats, line.center()).y(), 0, 2 * line.height())

    def tab_stops(self) -> list[QWidget]:
        blocked = (*self.blocked.readings.buttons, self.blocked.undo_button)
        panels = (stop for panel in self._panels.values() for stop in panel.tab_stops())
        return [*self.tabs.buttons.values(), self.table_button, *blocked, *panels]

    def _switched(self) -> None:
        self.area.verticalScrollBar().setValue(0)
        self._session.changed()
        if not self.tabs.isAncestorOf(self.window().focusWidget()):  # or the arrow keys could not go along the tabs
            in_dispute = self.is_disputing and self.dispute.isVisible()
            (self.dispute.first_field() if in_dispute else self._typing_box).setFocus()
