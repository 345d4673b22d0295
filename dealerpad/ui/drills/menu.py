"""The drills of the current table, each with how the trainee stands on it."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from dealerpad.training.answers import Skill
from dealerpad.training.drills.menu import LENGTH, MISTAKES, TODAY, Drill, Part, drills_for, todays_practice
from dealerpad.training.skills import Standing, readiness
from dealerpad.ui.context import Context
from dealerpad.ui.drills.worksheets import ask_for_worksheet
from dealerpad.ui.trainees.fields import counted
from dealerpad.ui.trainees.picker import TraineePicker
from dealerpad.ui.widgets.buttons import Segmented, Tile, button
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, row
from dealerpad.ui.widgets.panels import scrolling
from dealerpad.ui.widgets.roles import set_tone

MOST_MISTAKES = 30
_ACROSS = 4


class Menu(QWidget):
    chosen = Signal(object)  # a Drill, TODAY or MISTAKES

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.tiles: dict[str, Tile] = {}
        self.length = Segmented("Questions in a drill", {count: str(count) for count in (10, LENGTH, 40)})
        self.length.set_value(context.recall("drills.length", LENGTH))
        self.length.chosen.connect(partial(context.remember, "drills.length"))
        self.worksheet = button("Worksheet...", partial(ask_for_worksheet, context, self), tip="Exercises on paper")
        self._heading = ElidedLabel(role="heading")
        self._parts = column(spacing=6)
        header = row(
            (self._heading, 1), label("Questions", "muted"), self.length, self.worksheet, TraineePicker(context)
        )
        self.setLayout(column(header, (scrolling(column(self._parts, STRETCH)), 1)))

    def refresh(self) -> None:
        context, had_focus = self._context, next((name for name, tile in self.tiles.items() if tile.hasFocus()), "")
        standings = context.recorder.standings(context.table.game)
        drills = drills_for(context.table, context.library)
        self._heading.setText(f"Drills for {context.table.title}")
        clear(self._parts)
        self.tiles = {}
        today, missed = todays_practice(context.table, standings), len(context.recorder.misses(MOST_MISTAKES))
        again = f"The very rounds of your last {counted(missed, 'mistake')}." if missed else "None to go over yet."
        firsts = [self._tile(today.title, today.blurb, TODAY), self._tile("My mistakes", again, MISTAKES)]
        set_tone(firsts[0].heading, "gold")
        for part in (Part.WHOLE_TABLE, Part.MAIN_GAME, Part.SIDE_WAGERS):
            tiles = [self._drill_tile(drill, standings) for drill in drills if drill.part is part]
            self._add_part(part, [*firsts, *tiles] if part is Part.WHOLE_TABLE else tiles)
        if had_focus:
            self.take_focus(had_focus)

    def take_focus(self, title: str = "") -> None:
        self.tiles.get(title, next(iter(self.tiles.values()))).setFocus()

    def _add_part(self, part: Part, tiles: list[Tile]) -> None:
        if not tiles:
            return
        grid = QGridLayout()
        grid.setSpacing(8)
        for place in range(_ACROSS):
            grid.setColumnStretch(place, 1)
        for number, tile in enumerate(tiles):
            grid.addWidget(tile, *divmod(number, _ACROSS))
        self._parts.addWidget(label(part.value, "caption"))
        self._parts.addLayout(grid)
        for tile in tiles:
            tile.show()  # at once, so that it can take the focus

    def _tile(self, title: str, blurb: str, choice: Drill | str) -> Tile:
        tile = self.tiles[title] = Tile(title, blurb, partial(self.chosen.emit, choice))
        tile.body.setContentsMargins(14, 10, 14, 10)
        tile.body.setSpacing(1)
        return tile

    def _drill_tile(self, drill: Drill, standings: Mapping[Skill, Standing]) -> Tile:
        tile = self._tile(drill.title, drill.blurb, drill)
        if drill.table.game is not self._context.table.game:
            standings = self._context.recorder.standings(drill.table.game)
        counts = readiness(drill.shares, standings)
        if counts.new < len(drill.shares):
            words = f"{counts.mastered} of {counted(len(drill.shares), 'skill')} mastered"
            words += f", {counts.weak} weak" if counts.weak else ""
            if len(drill.shares) == 1:
                words = standings[next(iter(drill.shares))].level.capitalize()
            tile.body.addWidget(label(words, "small", tone="warning" if counts.weak else "pay" * counts.ready))
            tile.setAccessibleDescription(f"{drill.blurb} {words}")
        return tile
