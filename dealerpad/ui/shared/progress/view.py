"""One trainee's record at one table, as they and their instructor both see it."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from dealerpad.engine.mistake_names import mistake_name
from dealerpad.engine.money import dollars
from dealerpad.engine.plurals import counted
from dealerpad.engine.tables import Table
from dealerpad.records.history import Day, History, Sitting, set_exams
from dealerpad.records.overview import required_skills, with_steps_met
from dealerpad.records.progress_words import sitting_in_words
from dealerpad.training.mastery import READY_MEANS, Readiness, readiness
from dealerpad.training.plan.outline import seen_in_lessons
from dealerpad.training.skills import group_title
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.progress.levels import WORDS, LevelKey, ReadinessBar
from dealerpad.ui.shared.progress.skill_map import SkillMap
from dealerpad.ui.shared.progress.trends import Trends
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import Panel, scrolling
from dealerpad.ui.widgets.roles import set_tip, set_tone


class ReadinessPanel(Panel):
    def __init__(self) -> None:
        super().__init__(spacing=6)
        self.table, self.verdict = ElidedLabel(role="caption"), label(role="title")
        self.missing = label(wrap=True)
        self._bar = ReadinessBar()
        for part in (self.table, self.verdict, self._bar, self.missing):
            self.body.addWidget(part)
        self.body.addStretch(1)
        set_tip(self, f"Ready means: {READY_MEANS}")

    def show_readiness(self, table: str, state: Readiness) -> None:
        self.table.setText(f"Readiness for {table}")
        self.verdict.setText(
            f"{'Ready' if state.ready else 'Not ready yet'}: {state.mastered} of {state.total} mastered"
        )
        self.missing.setText(READY_MEANS if state.ready else f"Ready means: {READY_MEANS}")
        set_tone(self.verdict, "pay" if state.ready else "")
        self._bar.show_readiness(state)


class CostPanel(Panel):
    def __init__(self) -> None:
        super().__init__(caption="What mistakes would have cost", spacing=6)
        self.total, self.sides, self.usual = label(role="title"), label(wrap=True), ElidedLabel(role="muted")
        self.body.addLayout(column(self.total, self.sides, self.usual, STRETCH, spacing=4))

    def show_cost(self, whole: Day, mistakes: Counter[str]) -> None:
        cost = whole.overpaid + whole.shorted
        self.total.setText(dollars(cost))
        sides = f"{dollars(whole.overpaid)} overpaid, {dollars(whole.shorted)} shorted"
        self.sides.setText(sides if cost else "No money has gone the wrong way.")
        self.usual.setText(
            "".join(f"Most often: {mistake_name(kind)} ({count:,})" for kind, count in mistakes.most_common(1))
        )


class ExamsPanel(Panel):
    def __init__(self) -> None:
        super().__init__(caption="Exams", spacing=6)
        self.total, self.lines = label(role="title"), [ElidedLabel(), ElidedLabel(role="muted")]
        self.body.addLayout(column(self.total, *self.lines, STRETCH, spacing=4))

    def show_sittings(self, sittings: Sequence[Sitting]) -> None:
        were_set = set_exams(sittings)
        passes = [sitting.summary.passed for sitting in were_set or sittings]
        out_of = len(passes) if were_set else counted(len(passes), "mock")
        self.total.setText(f"{sum(passes)} of {out_of} passed" if passes else "None taken")
        latest = [sitting_in_words(sitting) for sitting in reversed(were_set or sittings)]
        for line, words in zip(self.lines, [*latest, "", ""], strict=False):
            line.setText(words)
            set_tip(line, "\n".join(latest[:20]))


class ProgressView(QWidget):
    """`empty` stands in place of the charts until there is something to chart."""

    def __init__(self, context: Context, empty: QWidget) -> None:
        super().__init__()
        self._context = context
        self._mapped: tuple[History, Table] | None = None
        self._empty = Panel(empty)
        self.readiness, self.cost, self.exams = ReadinessPanel(), CostPanel(), ExamsPanel()
        self.trends, self.map = Trends(), SkillMap()
        self.due = ElidedLabel(role="small")
        self._keys = [LevelKey(level) for level in WORDS]
        heading = row(label("Skills", "caption"), (self.due, 1), *self._keys)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(10)
        for place, (panel, share) in enumerate(((self.readiness, 4), (self.cost, 3), (self.exams, 3))):
            grid.addWidget(panel, 0, place)
            grid.setColumnStretch(place, share)
        grid.addLayout(column(self.trends, self._empty), 1, 0)
        grid.addWidget(Panel(heading, (scrolling(self.map), 1)), 1, 1, 1, 2)
        grid.setRowStretch(1, 1)
        self.map.chosen.connect(lambda skill: context.go("drills", skill))

    def show_history(self, history: History, table: Table) -> None:
        game = table.game.key
        standings, days = history.standings(game), history.days(game)
        skills = with_steps_met(required_skills(table), standings)
        state = readiness(skills, standings, history.has_passed(table))
        self.readiness.show_readiness(table.title, state)
        self.cost.show_cost(Day.sum(days.values()), history.mistakes(game))
        self.exams.show_sittings([sitting for sitting in history.sittings if sitting.summary.game == game])
        self.trends.show_days(days)
        self.trends.setVisible(bool(days))
        self._empty.setHidden(bool(days))
        self._mapped = history, table
        self._show_map()
        for key, count in zip(self._keys, state.counts, strict=True):
            key.show_count(count)
        due = sum(standings[skill].due for skill in skills if skill in standings)
        self.due.setText("Click one to drill it." + (f" {due} due for review." if due else ""))

    def showEvent(self, event: QShowEvent) -> None:
        self._show_map()

    def _show_map(self) -> None:
        """What the lessons have shown takes a whole course to find out, so it waits until it can be seen."""
        if self._mapped is None:
            return
        (history, table), library = self._mapped, self._context.library
        standings, finished = history.standings(table.game.key), history.lessons(table.game.key)
        seen = seen_in_lessons(table.game, library, finished if self.isVisible() else ())
        skills = with_steps_met(required_skills(table), standings)
        self.map.show_skills(skills, standings, partial(group_title, library=library, table=table), seen)
