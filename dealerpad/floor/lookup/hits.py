"""One thing that a search found: a paytable, a rule or a whole rule sheet."""

from typing import NamedTuple

from dealerpad.engine.games import Game
from dealerpad.engine.money import Money
from dealerpad.engine.paytables import Paytable
from dealerpad.floor.lookup.glance import Glance
from dealerpad.floor.lookup.rule_sheets import Topic

HERE = "At this table"


class Said(NamedTuple):
    """The figures for a page's boxes. What a call did not say stays empty."""

    stake: Money | None = None
    meter: Money | None = None


class Hit(NamedTuple):
    group: str
    game: Game
    paytable: Paytable | None = None
    event: str = ""  # the paytable's row to light
    topic: Topic | None = None  # with no paytable and no topic, the game's whole rule sheet
    said: Said | None = None
    glance: Glance | None = None  # the answer, where the search was a call

    @property
    def title(self) -> str:
        if self.paytable:
            return self.paytable.title
        return self.topic.title if self.topic else self.game.title

    @property
    def detail(self) -> str:
        if self.paytable is None:
            return self.game.title if self.topic else self.game.approval
        name = f"{self.paytable.id} (house paytable)" if self.paytable.is_house else self.paytable.id
        row = self.paytable.row(self.event)
        return f"{name} · {row.pay} · {row.event}" if row else name


def group_of(game: Game, chosen: Game, is_paytable: bool = True) -> str:
    """For what is not on the table in use."""
    if game is not chosen:
        return f"Another game: {game.title}"
    return f"{game.title} paytables" if is_paytable else "Rules"
