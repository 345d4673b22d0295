"""Every skill of a table as a button that shows its level, under its wager's name."""

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPushButton, QWidget

from dealerpad.records.progress_words import percent
from dealerpad.training.answers import Skill
from dealerpad.training.mastery import RECENT, Level, Standing
from dealerpad.training.pace import seconds
from dealerpad.training.skills import group_tip
from dealerpad.ui.shared.progress.levels import ICON, WORDS, level_icon
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import FlowLayout, clear, column
from dealerpad.ui.widgets.roles import literal, set_tip, set_tone

_TONES = {Level.MASTERED: "pay", Level.WEAK: "take"}
_SEEN = "Seen in a lesson, but not tried without its help."


class SkillMap(QWidget):
    chosen = Signal(object)  # a Skill

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[Skill, QPushButton] = {}
        self._icons = {level: level_icon(level) for level in Level}
        self._groups: list[tuple[str, list[Skill]]] = []
        self._body = column()
        self.setLayout(self._body)
        self.setAccessibleName("Skills")

    def show_skills(
        self,
        skills: Iterable[Skill],
        standings: Mapping[Skill, Standing],
        title: Callable[[Skill], str],
        seen: Collection[Skill],
    ) -> None:
        """`title` gives the heading that a skill goes under. `seen` are those that a finished lesson has shown."""
        members: dict[str, list[Skill]] = {}
        for skill in skills:
            members.setdefault(skill.group, []).append(skill)
        groups = [(title(group[0]), group) for group in members.values()]
        page = None if groups == self._groups else self._new_page(groups)
        for skill, made in self.buttons.items():
            self._mark(made, skill, standings.get(skill, Standing()), skill in seen)
        if page is not None:  # added whole, or the flow would be laid out again for each button
            clear(self._body)
            self._body.addWidget(page)
            page.show()

    def _new_page(self, groups: list[tuple[str, list[Skill]]]) -> QWidget:
        page, lines = QWidget(self), column(spacing=4)
        page.setLayout(lines)
        self._groups, self.buttons = groups, {}
        for heading, skills in groups:
            flow = FlowLayout(spacing=4)
            name = label(heading, "strong", wrap=True)
            set_tip(name, group_tip(skills[0]))
            lines.addWidget(name)
            lines.addLayout(flow)
            lines.addSpacing(6)
            for skill in skills:
                self.buttons[skill] = self._button(skill, heading)
                flow.addWidget(self.buttons[skill])
        lines.addStretch(1)
        return page

    def _button(self, skill: Skill, heading: str) -> QPushButton:
        made = button(skill.name, partial(self.chosen.emit, skill), "compact")
        made.setIconSize(ICON)
        made.setCursor(Qt.CursorShape.PointingHandCursor)
        made.setAccessibleName(f"{heading}: {skill.name}")
        return made

    def _mark(self, made: QPushButton, skill: Skill, standing: Standing, is_seen: bool) -> None:
        is_only_seen = is_seen and not standing.answered
        words = _SEEN if is_only_seen else _in_words(standing)
        made.setText(literal(skill.name + " · due" * standing.due + " · seen in a lesson" * is_only_seen))
        made.setAccessibleDescription(words)
        set_tip(made, f"{words} Click to drill it.")
        if made.icon().cacheKey() != (icon := self._icons[standing.level]).cacheKey():  # each change lays all out again
            made.setIcon(icon)
        set_tone(made, _TONES.get(standing.level, ""))


def _in_words(standing: Standing) -> str:
    if not standing.answered:
        return f"{WORDS[Level.NEW]}."
    lately = f"{percent(standing.accuracy)} of the last {min(standing.answered, RECENT)} right"
    due = " It is due for review." if standing.due else ""
    return f"{WORDS[standing.level]}: {lately}, usually in {seconds(standing.milliseconds)}.{due}"
