"""The Progress screen: the trainee's plan up to their audition, and how they stand at their table."""

from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedLayout

from dealerpad.engine.games import GAMES
from dealerpad.records.auditions import KeptSheet
from dealerpad.training.dealing.syllabus import LessonChoice
from dealerpad.training.mastery import MEANINGS, READY_MEANS
from dealerpad.training.my_mistakes import misses_at
from dealerpad.training.plan.outline import lessons_for, outlines
from dealerpad.training.plan.plan import Plan
from dealerpad.training.plan.words import load_warning
from dealerpad.ui.screens.progress.auditions_panel import AuditionsPanel
from dealerpad.ui.screens.progress.plan_panels import DaysPanel, LessonsPanel, TodayPanel
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.next_step import NextStep, start_piece
from dealerpad.ui.shared.progress.levels import WORDS
from dealerpad.ui.shared.progress.view import ProgressView
from dealerpad.ui.shared.screen import MISTAKES, Help, Screen
from dealerpad.ui.shared.trainee_picker import TraineePicker
from dealerpad.ui.widgets.buttons import Segmented, button
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import ElidedLabel, ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.panels import Panel
from dealerpad.ui.widgets.roles import set_tone

if TYPE_CHECKING:
    from dealerpad.ui.shared.score_sheet.page import SheetPage

PLAN, SKILLS = range(2)
_LEVELS = "\n".join(f"{WORDS[level]}: {meaning}" for level, meaning in MEANINGS.items())
_PROMISE = (
    "On the right are the skills that this table asks of a dealer. Answer a few questions and they begin to fill in, "
    "and your accuracy and pace are charted here."
)


class ProgressScreen(Screen):
    help = Help(
        "Give the date of your audition, and the plan shares out the lessons, drills, practice and trial auditions "
        "among the days until then. The gold button always starts the next piece. A piece is ticked once you have "
        "worked through it, and what you missed comes back on another day. Later days change with how you do.\n\n"
        "Under Skills and record, each paytable row, sum and step of the procedure at your table is a skill. "
        "Click one to drill it. A skill marked due has rested long enough to need a review.\n\n"
        f"{_LEVELS}\nReady: {READY_MEANS}\n\n"
        "Learn mode shows you what to do, so it counts in the charts but not toward mastering a skill.",
        keys=(
            ("Alt+N", "Start the next piece"),
            ("Alt+D", "Set the audition's date"),
            ("Alt+P, Alt+S", "My plan; skills and record"),
            ("Alt+M", "My mistakes"),
            ("Left, Right", "Read a chart point by point, or move among the skills"),
            ("Enter", "Start the piece or the lesson, open the score sheet, or drill the skill"),
        ),
    )

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        replay = partial(context.go, "drills", MISTAKES)
        self.name = ElidedLabel(role="title")
        self.tabs = Segmented("Show", {PLAN: "My plan", SKILLS: "Skills and record"})
        self.picker = TraineePicker(context)
        self.mistakes = button("My mistakes", replay, key="Alt+M", tip="Answer again the rounds that you missed")
        self.next_step, self.warning = NextStep(context), ProblemLine()
        self.today, self.days = TodayPanel(partial(start_piece, context)), DaysPanel(self.next_step.ask_for_date)
        self.lessons = LessonsPanel(lambda title: context.go("trainer", LessonChoice(context.table.game.key, title)))
        self.auditions = AuditionsPanel()
        self.give_name = button("Give my name", self.picker.ask)
        self.invitation = label(role="muted", wrap=True)
        heading = label("Your record starts with your first answer", "heading", wrap=True)
        empty = column(STRETCH, heading, self.invitation, row(self.give_name, STRETCH), STRETCH, spacing=14, margin=8)
        self.view = ProgressView(context, holder(empty))
        self._lay_out()
        self.tabs.chosen.connect(self._show_tab)
        self.next_step.refreshed.connect(self._show_plan)
        self.auditions.sheets.chosen.connect(self._open_sheet)
        context.training.changed.connect(self._follow)
        context.recorder.trainee_changed.connect(self._follow)
        tabs, step = self.tabs.buttons, self.next_step
        keys = {"N": step.start, "D": step.date, "P": tabs[PLAN], "S": tabs[SKILLS]}
        bind(self._front, {f"Alt+{key}": target.click for key, target in keys.items()})

    def _lay_out(self) -> None:
        step = Panel(self.next_step, margin=8)
        set_tone(step, "gold")
        panels = row(
            (self.today, 8), (self.days, 7), (column(self.auditions, (self.lessons, 1), spacing=10), 8), spacing=10
        )
        self._plan = holder(column(self.warning, (panels, 1), spacing=10))
        header = row((self.name, 1), self.tabs, self.picker, self.mistakes, spacing=12)
        self._front = holder(column(header, step, (self._plan, 1), (self.view, 1), spacing=10, margin=12))
        self.view.hide()
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self._front)

    @cached_property
    def sheet_page(self) -> "SheetPage":
        from dealerpad.ui.shared.score_sheet.page import SheetPage

        page = SheetPage(self.context)
        page.closed.connect(self._close_sheet)
        self._pages.addWidget(page)
        return page

    def _open_sheet(self, kept: KeptSheet) -> None:
        trainee = self.context.recorder.trainee
        self.sheet_page.show_sheet(kept.sheet, trainee.label if trainee else "Guest", kept.day)
        self._pages.setCurrentWidget(self.sheet_page)

    def _close_sheet(self) -> None:
        self._pages.setCurrentWidget(self._front)
        self.auditions.sheets.open.setFocus()

    def _show_tab(self, tab: int) -> None:
        shown, hidden = (self._plan, self.view) if tab == PLAN else (self.view, self._plan)
        hidden.hide()
        shown.show()

    def opened(self, payload: object = None) -> None:
        self._pages.setCurrentWidget(self._front)
        self.next_step.start.setFocus()  # first, or it would run down the old skills as they go, and scroll the map
        self.context.recorder.refresh()
        self._show_progress()

    def _follow(self) -> None:
        self._pages.setCurrentWidget(self._front)
        if self.isVisible():
            self._show_progress()

    def _show_progress(self) -> None:
        training, trainee, game = self.context.training, self.context.recorder.trainee, self.context.table.game
        history = self.context.recorder.history
        self.context.seat_trainee()  # one who has just taken over the computer has come through no screen
        self.name.setText(trainee.label if trainee else "Guest")
        self.give_name.setVisible(trainee is None)
        self.mistakes.setEnabled(bool(misses_at(game, history.misses)))
        self.auditions.show_history(history, training.table)
        self.view.show_history(history, training.table)
        others = " and ".join(GAMES[key].title for key in history.games if key in GAMES)
        elsewhere = f"\n\nYou have a record at {others}. Change the table in the top bar to see it." if others else ""
        self.invitation.setText(_PROMISE + elsewhere)
        self.next_step.refresh()

    def _show_plan(self, plan: Plan) -> None:
        self.warning.say(load_warning(plan), warning=True)
        self.today.show_plan(plan)
        self.days.show_plan(plan)
        titles = [outline.title for outline in outlines(plan.table.game, self.context.library)]
        needed = [outline.title for outline in lessons_for(plan.table, self.context.library)]
        self.lessons.show_lessons(titles, needed, plan.record.lessons)
