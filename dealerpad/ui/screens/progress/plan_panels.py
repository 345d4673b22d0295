"""The plan on the Progress screen: today's list, the days to come, and the lessons."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from datetime import date

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from dealerpad.engine.plurals import counted
from dealerpad.records.progress_words import short_date
from dealerpad.training.mastery import Level
from dealerpad.training.plan.day_list import Listed
from dealerpad.training.plan.days import Day
from dealerpad.training.plan.pieces import Kind
from dealerpad.training.plan.plan import Plan
from dealerpad.training.plan.words import duration
from dealerpad.ui.shared.progress.levels import level_icon
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.labels import RIGHT, ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row
from dealerpad.ui.widgets.lists import headed_list
from dealerpad.ui.widgets.panels import Panel
from dealerpad.ui.widgets.roles import plain_tip

_ASK = "Give the date, and the lessons, drills and trial auditions are shared out among the days until then."


def _list(name: str) -> QTreeWidget:
    """Words on the left, and a time or a date on the right."""
    listed = headed_list(name, "", "", wide=[0])
    listed.setHeaderHidden(True)
    listed.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return listed


def _line(words: str, beside: str, color: Color = Color.TEXT) -> QTreeWidgetItem:
    line = QTreeWidgetItem([words, beside])
    line.setToolTip(0, plain_tip(words))
    line.setTextAlignment(1, RIGHT)
    line.setForeground(0, color.q)
    line.setForeground(1, (Color.MUTED if color is Color.TEXT else color).q)
    return line


class TodayPanel(Panel):
    def __init__(self, start: Callable[[Plan, Listed], object]) -> None:
        super().__init__(caption="Today", spacing=6)
        self.total, self.list = label(role="heading"), _list("Today's pieces")
        self.table = ElidedLabel(role="muted")
        hint = label("Double-click a piece to take it out of turn.", "small", wrap=True)
        self.body.addLayout(column(self.total, self.table, (self.list, 1), hint, spacing=6))
        self._plan: Plan | None = None
        self._icons = {True: level_icon(Level.MASTERED), False: level_icon(Level.NEW)}
        self.list.activated.connect(lambda at: self._plan and start(self._plan, self._plan.items[at.row()]))

    def show_plan(self, plan: Plan) -> None:
        self._plan, today = plan, plan.today
        self.total.setText(f"{counted(len(today.pieces), 'piece')}, about {duration(today.minutes)}")
        self.table.setText(f"For {plan.table.title}")
        self.list.clear()
        for item in plan.items:
            is_done = plan.is_done(item)
            color = Color.GOLD_BRIGHT if item is plan.next else Color.MUTED if is_done else Color.TEXT
            words = "Ahead: " * item.is_ahead + item.piece.name
            line = _line(words, "Done" if is_done else duration(item.piece.minutes), color)
            line.setIcon(0, self._icons[is_done])
            self.list.addTopLevelItem(line)
            if item is plan.next:
                self.list.setCurrentItem(line)


class DaysPanel(Panel):
    def __init__(self, ask_for_date: Callable[[], object]) -> None:
        super().__init__(caption="The days to come", spacing=6)
        self.heading, self.words = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.list = _list("The days to come")
        self.list.setRootIsDecorated(True)
        self.list.setExpandsOnDoubleClick(False)
        self.list.itemClicked.connect(lambda line: line.setExpanded(not line.isExpanded()))
        self.ask = button("Choose the date...", ask_for_date)
        self._no_days = holder(column(self.words, row(self.ask, STRETCH), STRETCH, spacing=12))
        self.body.addLayout(column(self.heading, (self.list, 1), (self._no_days, 1), spacing=6))

    def show_plan(self, plan: Plan) -> None:
        days = plan.later_days if plan.date else []
        self.list.setVisible(bool(days))
        self._no_days.setHidden(bool(days))
        if plan.date:
            self.heading.setText(f"Your audition is on {_day_name(plan.date)}")
            self.words.setText("That is today. Good luck!")
        else:
            past = plan.record.audition_date
            self.heading.setText("When is your audition?")
            self.words.setText(f"The date that you gave, {short_date(past)}, has passed. {_ASK}" if past else _ASK)
        self.list.clear()
        for day in days:
            what = "Audition day: warm up" if day.day == plan.date else _in_brief(day)
            time = duration(day.minutes) + "\nHeavy" * day.is_heavy
            line = _line(f"{_day_name(day.day)}\n{what}", time, Color.WARNING if day.is_heavy else Color.TEXT)
            line.addChildren([_line(piece.name, duration(piece.minutes), Color.MUTED) for piece in day.pieces])
            self.list.addTopLevelItem(line)


def _day_name(day: date) -> str:
    return f"{day:%a, %b} {day.day}"


def _in_brief(day: Day) -> str:
    kinds = Counter(piece.kind for piece in day.pieces)
    parts = {
        counted(kinds[Kind.LESSON], "lesson"): kinds[Kind.LESSON],
        "drills": kinds[Kind.QUIZ] + kinds[Kind.FELT_DRILL] + kinds[Kind.REVIEW],
        "practice": kinds[Kind.PRACTICE],
        "trial": kinds[Kind.AUDITION],
    }
    return ", ".join(words for words, count in parts.items() if count).capitalize()


class LessonsPanel(Panel):
    def __init__(self, start: Callable[[str], object]) -> None:
        super().__init__(caption="Lessons", spacing=6)
        self.total, self.list = label(role="heading"), _list("Lessons")
        self.body.addLayout(column(self.total, (self.list, 1), spacing=6))
        self._icons = {True: level_icon(Level.MASTERED), False: level_icon(Level.NEW)}
        self._titles: Sequence[str] = ()
        self.list.itemActivated.connect(lambda line: start(self._titles[self.list.indexOfTopLevelItem(line)]))

    def show_lessons(self, titles: Sequence[str], needed: Sequence[str], finished: Mapping[str, date]) -> None:
        self.total.setText(f"{sum(title in finished for title in titles)} of {len(titles)} finished")
        self._titles = titles
        self.list.clear()
        for title in titles:
            day = finished.get(title)
            if day or title in needed:
                line = _line(title, short_date(day) if day else "")
            else:
                line = _line(f"{title} (other tables)", "", Color.MUTED)
            line.setIcon(0, self._icons[day is not None])
            self.list.addTopLevelItem(line)
            line.setFirstColumnSpanned(day is None)
