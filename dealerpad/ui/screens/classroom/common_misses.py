"""What most of a class misses. Each is a button that drills the skill."""

from collections.abc import Mapping, Sequence
from functools import partial

from dealerpad.engine.mistake_names import mistake_name
from dealerpad.records.overview import CommonMiss
from dealerpad.records.progress_words import percent
from dealerpad.training.answers import Skill
from dealerpad.training.skills import group_tip, group_title
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.buttons import Tile
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import clear, column
from dealerpad.ui.widgets.panels import Panel, scrolling
from dealerpad.ui.widgets.roles import set_role, set_tip

SHOWN = 8


class CommonMisses(Panel):
    def __init__(self, context: Context) -> None:
        super().__init__(caption="Common misses lately", spacing=6)
        self.tiles: list[Tile] = []
        self.hint = label(role="small", wrap=True)
        self._context = context
        self._list = column(spacing=6)
        self.body.addWidget(self.hint)
        self.body.addWidget(scrolling(self._list), 1)
        self.setFixedWidth(264)

    def show_misses(self, misses: Sequence[CommonMiss], mistakes: Mapping[Skill, str]) -> None:
        game = self._context.table.game.title
        nothing = f"No misses at {game} lately. The skills that trip up the most trainees will be listed here."
        self.hint.setText("Click one to drill it." if misses else nothing)
        clear(self._list)
        self.tiles = [self._tile(miss, mistakes[miss.skill]) for miss in misses]
        for tile in self.tiles:
            self._list.addWidget(tile)
        self._list.addStretch(1)

    def _tile(self, miss: CommonMiss, mistake: str) -> Tile:
        skill = miss.skill
        who = f"{miss.weak} of {miss.tried} weak" if miss.weak else f"{miss.missing} of {miss.tried} missed it"
        lines = (
            group_title(skill, self._context.library, self._context.table),
            f"{who}, {percent(miss.accuracy)} right",
        )
        words = "\n".join([*lines, f"Usually: {mistake_name(mistake)}"] if mistake else lines)
        tile = Tile(skill.name, words, partial(self._context.go, "drills", skill))
        set_tip(tile, group_tip(skill))
        set_role(tile.heading, "strong")
        set_role(tile.words, "small")
        tile.body.setContentsMargins(10, 7, 10, 7)
        tile.body.setSpacing(1)
        return tile
