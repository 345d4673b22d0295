"""Finds paytables and rules by what a dealer would type: a call, a name, or words from the rules."""

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from dealerpad.engine.games import GAMES, Game
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.files.library import Library
from dealerpad.floor.lookup.glance import Glance
from dealerpad.floor.lookup.hits import HERE, Hit, group_of
from dealerpad.floor.lookup.rule_sheets import Topic, rule_sheet

if TYPE_CHECKING:
    from dealerpad.floor.lookup.search import Search


class Found(NamedTuple):
    hits: list[Hit]
    glance: Glance  # what the reader of calls made of it


class Index:
    """What is on the current table comes first, then its game, then the other games."""

    def __init__(self, library: Library, table: Table) -> None:
        self._library, self._table = library, table
        self._games = sorted(GAMES.values(), key=lambda game: game is not table.game)
        here = list(dict.fromkeys(paytables_of(table).values()))
        self._here = [Hit(HERE, each.game, each) for each in here]
        self._sheets = [Hit("Rule sheets", game) for game in self._games]
        others = (each for game in self._games for each in library.paytables(game) if each not in here)
        self._others = [Hit(group_of(each.game, table.game), each.game, each) for each in others]

    @cached_property
    def _search(self) -> "Search":
        from dealerpad.floor.lookup.search import Search  # with the reader of calls, which the bare list can do without

        sheets = (Hit(group_of(game, self._table.game, False), game) for game in self._games)
        hits = (*self._here, *sheets, *_topics(self._games), *self._others)
        return Search(self._library, self._table, self._games, hits)

    def find(self, text: str, *, is_finished: bool = False) -> Found:
        if not text.strip():
            return Found(self._here + self._sheets + self._others, Glance())
        return Found(*self._search.find(text, is_finished))


def _topics(games: list[Game]) -> Iterable[Hit]:
    """A topic that several games share is listed once, under the first of them."""
    hits: dict[Topic, Hit] = {}
    for game in games:
        for topic in rule_sheet(game):
            hits.setdefault(topic, Hit(group_of(game, games[0], False), game, topic=topic))
    return hits.values()
