"""The drills of the current table, each with how the trainee stands on it."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from dealerpad.engine.plurals import counted
from dealerpad.records.overview import required_skills, with_steps_met
from dealerpad.training.dealing.table_craft import Craft, crafts
from dealerpad.training.drills.emblems import emblem
from dealerpad.training.drills.menu import LENGTH, Drill, Part, drills_for, todays_practice
from dealerpad.training.mastery import Readiness, readiness
from dealerpad.training.my_mistakes import misses_at, rounds_of
from dealerpad.ui.screens.drills.tiles import DrillTile, LeadingTile
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.progress.levels import WORDS
from dealerpad.ui.shared.screen import MISTAKES, TODAY
from dealerpad.ui.shared.trainee_picker import TraineePicker
from dealerpad.ui.widgets.buttons import Segmented, button
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, row
from dealerpad.ui.widgets.panels import scrolling
from dealerpad.ui.widgets.roles import set_role, set_tip

_ACROSS = 4
_TALLEST = 130  # a row of tiles takes up spare height, up to this


class Menu(QWidget):
    chosen = Signal(object)  # a Drill, a Skill, TODAY or MISTAKES

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.tiles: dict[str, DrillTile] = {}
        self.length = Segmented("Questions in a drill", {count: str(count) for count in (10, LENGTH, 40)})
        self.length.set_value(context.memory.recall("drills.length", LENGTH))
        self.length.chosen.connect(partial(context.memory.remember, "drills.length"))
        self.worksheet = button("Print a worksheet...", self._print_worksheet, tip="Exercises on paper, with a key")
        self._heading = ElidedLabel(role="heading")
        self._parts = column(spacing=6)
        header = row(
            (self._heading, 1), label("Questions", "muted"), self.length, self.worksheet, TraineePicker(context)
        )
        self.setLayout(column(header, (scrolling(column((self._parts, 100), STRETCH)), 1)))

    def refresh(self) -> None:
        context, had_focus = self._context, next((name for name, tile in self.tiles.items() if tile.hasFocus()), "")
        drills = drills_for(context.training.table, context.library)
        self._heading.setText(f"Drills for {context.training.table.title}")
        if had_focus:
            self.setFocus()  # or it would run down the old tiles as they go, and scroll the menu
        clear(self._parts)
        self.tiles = {}
        firsts = [(self._today(), 9), (self._mistakes(), 4)]
        firsts += [(self._drill_tile(drill), 4) for drill in drills if drill.part is Part.WHOLE_TABLE]
        self._parts.addLayout(row(*firsts), 1)
        for part in (Part.MAIN_GAME, Part.SIDE_WAGERS):
            self._add_part(part, [self._drill_tile(drill) for drill in drills if drill.part is part])
        self._add_part(Part.CRAFTS, [self._craft_tile(craft) for craft in crafts(context.table.game)])
        for tile in self.tiles.values():
            tile.show()  # at once, so that it can take the focus
        if had_focus:
            self.take_focus(had_focus)

    def _print_worksheet(self) -> None:
        from dealerpad.ui.screens.drills.worksheets import ask_for_worksheet  # printing is slow to load

        ask_for_worksheet(self._context, self)

    def take_focus(self, title: str = "") -> None:
        self.tiles.get(title, next(iter(self.tiles.values()))).setFocus()

    def _add_part(self, part: Part, tiles: list[DrillTile]) -> None:
        if not tiles:
            return
        grid = QGridLayout()
        grid.setSpacing(8)
        for place in range(_ACROSS):
            grid.setColumnStretch(place, 1)
        for number, tile in enumerate(tiles):
            grid.addWidget(tile, *divmod(number, _ACROSS))
        self._parts.addSpacing(4)
        caption = label(part.value, "caption")
        caption.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._parts.addWidget(caption)
        self._parts.addLayout(grid, grid.rowCount())

    def _listed(self, tile: DrillTile) -> DrillTile:
        self.tiles[tile.heading.text()] = tile
        tile.setMaximumHeight(_TALLEST)
        return tile

    def _today(self) -> DrillTile:
        table = self._context.training.table
        standings = self._context.recorder.standings(table.game)
        today = todays_practice(table, standings)
        state = readiness(with_steps_met(required_skills(table), standings), standings)  # as Progress counts it
        tile = LeadingTile(self._context, today.title, today.blurb, partial(self.chosen.emit, TODAY))
        tile.show_standing(state, f"{state.mastered} of {state.total} skills mastered", toned=False)
        return self._listed(tile)

    def _mistakes(self) -> DrillTile:
        missed = len(rounds_of(misses_at(self._context.table.game, self._context.recorder.history.misses)))
        words = f"What you missed in {counted(missed, 'round')}, asked again." if missed else "None to go over yet."
        return self._listed(DrillTile(self._context, "My mistakes", words, (), partial(self.chosen.emit, MISTAKES)))

    def _drill_tile(self, drill: Drill) -> DrillTile:
        tile = DrillTile(self._context, drill.title, drill.blurb, emblem(drill), partial(self.chosen.emit, drill))
        if drill.part is not Part.WHOLE_TABLE:
            state = readiness(drill.shares, self._context.recorder.standings(drill.table.game))
            tile.show_standing(state, _in_words(state))
        set_tip(tile, f"Paytable {drill.paytable.label}" if drill.paytable else "")
        return self._listed(tile)

    def _craft_tile(self, craft: Craft) -> DrillTile:
        table = self._context.training.table
        skill = craft.duty.skill(table)
        tile = DrillTile(self._context, craft.duty.value, craft.blurb, (), partial(self.chosen.emit, skill))
        state = readiness([skill], self._context.recorder.standings(table.game))
        set_role(tile.words, "small")
        tile.body.setContentsMargins(14, 8, 10, 8)
        tile.body.setSpacing(1)
        tile.show_standing(state, _in_words(state))
        return self._listed(tile)


def _in_words(state: Readiness) -> str:
    """One word where every skill stands alike, and otherwise the count that matters most."""
    alike = [word for word, count in zip(WORDS.values(), state.counts, strict=True) if count == state.total]
    if alike:
        return alike[0]
    return f"{state.weak} of {state.total} weak" if state.weak else f"{state.mastered} of {state.total} mastered"
