"""Every skill of a table as a button that shows its level, under its wager's name."""

from collections.abc import Iterable, Mapping
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPushButton, QWidget

from dealerpad.files.library import Library
from dealerpad.training.answers import Skill
from dealerpad.training.skills import RECENT, Level, Standing, group_title
from dealerpad.ui.progress.levels import ICON, WORDS, level_icon
from dealerpad.ui.progress.words import percent, seconds
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import FlowLayout, clear, column
from dealerpad.ui.widgets.roles import set_tone

_TONES = {Level.MASTERED: "pay", Level.WEAK: "take"}


class SkillMap(QWidget):
    chosen = Signal(object)  # a Skill

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[Skill, QPushButton] = {}
        self._icons = {level: level_icon(level) for level in Level}
        self._groups = column(spacing=4)
        self.setLayout(self._groups)
        self.setAccessibleName("Skills")

    def show_skills(self, skills: Iterable[Skill], standings: Mapping[Skill, Standing], library: Library) -> None:
        clear(self._groups)
        self.buttons = {}
        groups: dict[str, list[Skill]] = {}
        for skill in skills:
            groups.setdefault(skill.group, []).append(skill)
        for members in groups.values():
            heading, flow = group_title(members[0], library), FlowLayout(spacing=4)
            self._groups.addWidget(label(heading, "strong", wrap=True))
            self._groups.addLayout(flow)
            self._groups.addSpacing(6)
            for skill in members:
                self.buttons[skill] = self._button(skill, heading, standings.get(skill, Standing()))
                flow.addWidget(self.buttons[skill])
        self._groups.addStretch(1)

    def _button(self, skill: Skill, heading: str, standing: Standing) -> QPushButton:
        words = _in_words(standing)
        text = f"{skill.name} · due" if standing.due else skill.name
        made = button(text, partial(self.chosen.emit, skill), "compact", tip=f"{words} Click to drill it.")
        made.setIcon(self._icons[standing.level])
        made.setIconSize(ICON)
        made.setCursor(Qt.CursorShape.PointingHandCursor)
        made.setAccessibleName(f"{heading}: {skill.name}")
        made.setAccessibleDescription(words)
        set_tone(made, _TONES.get(standing.level, ""))
        return made


def _in_words(standing: Standing) -> str:
    if not standing.answered:
        return f"{WORDS[Level.NEW]}."
    lately = f"{percent(standing.accuracy)} of the last {min(standing.answered, RECENT)} right"
    due = " It is due for review." if standing.due else ""
    return f"{WORDS[standing.level]}: {lately}, usually in {seconds(standing.milliseconds)}.{due}"
