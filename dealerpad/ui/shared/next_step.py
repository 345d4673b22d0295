"""The next piece of the trainee's plan: a button that starts it, and a line that also says how the day stands.

Both are blank until `refresh`, which loads the plan and the records.
"""

from datetime import date
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import Button, button
from dealerpad.ui.widgets.labels import ElidedLabel
from dealerpad.ui.widgets.layouts import row
from dealerpad.ui.widgets.roles import literal, set_role, set_tip

if TYPE_CHECKING:
    from dealerpad.training.plan.day_list import Listed
    from dealerpad.training.plan.plan import Plan

SET_DATE = "Set my audition date"
_MOST_LETTERS = 52  # a house's paytable may have any name


def plan_now(context: Context) -> "Plan":
    from dealerpad.training.plan.plan import Plan

    recorder, training = context.recorder, context.training
    whose = f"{recorder.uid or 'guest'} {training.key}"
    return Plan(training.table, context.library, recorder.history, date.today(), context.memory, whose)


def start_piece(context: Context, plan: "Plan", item: "Listed") -> None:
    from dealerpad.training.drills.menu import Drill

    start = plan.begin(item)
    context.go("drills" if isinstance(start, Drill) else "trainer", start)


class NextButton(Button):
    def __init__(self, context: Context) -> None:
        super().__init__("Next in my plan")
        self._context = context
        self.setAccessibleName(self.text())
        self.setAutoDefault(False)
        set_role(self, "primary")
        self.clicked.connect(self._start)

    def refresh(self) -> None:
        self.show_plan(plan_now(self._context))

    def show_plan(self, plan: "Plan") -> None:
        from dealerpad.training.plan.words import duration, next_words

        words, time = next_words(plan), duration(plan.next.piece.minutes)
        short = words if len(words) <= _MOST_LETTERS else f"{words[: _MOST_LETTERS - 1]}…"
        self.setText(literal(f"{short} ({time})"))
        self.setAccessibleName(words)
        set_tip(self, f"{words}. It takes about {time}" + ", and is from a later day" * plan.next.is_ahead + ".")

    def _start(self) -> None:
        plan = plan_now(self._context)
        start_piece(self._context, plan, plan.next)


class NextStep(QWidget):
    refreshed = Signal(object)  # the Plan

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.words = ElidedLabel(role="strong")
        self.date = button(SET_DATE, self.ask_for_date)
        self.start = NextButton(context)
        self.setLayout(row((self.words, 1), self.date, self.start, spacing=10))

    def refresh(self) -> None:
        from dealerpad.training.plan.words import days_to_go, how_today_stands

        plan = plan_now(self._context)
        self.words.setText(how_today_stands(plan))
        self.date.setText(SET_DATE if plan.days_left is None else days_to_go(plan.days_left))
        self.date.setAccessibleName(self.date.text())
        set_tip(self.date, "Change the date" if plan.date else "The plan shares out the work up to that day")
        self.start.show_plan(plan)
        self.refreshed.emit(plan)

    def ask_for_date(self) -> None:
        from dealerpad.ui.shared.progress.date_form import ask_for_date

        if ask_for_date(self._context, self):
            self.refresh()
