"""Finds paytables and rules by the words that a dealer would type."""

import re
from collections.abc import Callable, Iterable
from difflib import get_close_matches
from functools import cached_property, lru_cache
from typing import NamedTuple

from dealerpad.engine.games import GAMES, Game
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.files.library import Library
from dealerpad.files.names import tidy
from dealerpad.floor.lookup.rule_sheets import Topic, rule_sheet

_SLANG = {
    "trip": "three of a kind",
    "quad": "four of a kind",
    "bj": "blackjack",
    "twenty": "20",
    "lady": "ladie",
    "button": "lammer",
}
_FILLER = frozenset(
    {"a", "an", "the", "of", "is", "do", "doe", "what", "how", "much", "pay", "on", "in", "and", "with"}
)
_HERE = "At this table"
_LONGEST_QUERY = 12  # words


class Hit(NamedTuple):
    group: str
    game: Game
    paytable: Paytable | None = None
    event: str = ""  # the paytable's row that matched
    topic: Topic | None = None  # with no paytable and no topic, the game's whole rule sheet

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


class _Entry(NamedTuple):
    hit: Hit
    name: str  # each of these is spaced words, as `_spaced` gives them
    place: str
    lines: dict[str, str]  # by the row that a match there would light


def _words(text: str) -> list[str]:
    """Without case, punctuation or a plural's s, so that "LL03" finds LL-03 and "lammers" a lammer."""
    words = re.findall(r"[^\W\d_]+|\d+", tidy(text).casefold().replace("'", "").replace(",", ""))
    return [word.removesuffix("s") if len(word) > 3 else word for word in words]


@lru_cache(maxsize=1024)  # most rows stand in many paytables
def _spaced(*texts: str) -> str:
    return " | ".join(" " + " ".join(_words(text)) for text in texts) + " "


class Index:
    """What is on the current table comes first, then its game, then the other games."""

    def __init__(self, library: Library, table: Table) -> None:
        self._games = sorted(GAMES.values(), key=lambda game: game is not table.game)
        here = list(dict.fromkeys(paytables_of(table).values()))
        self._first = [Hit(_HERE, each.game, each) for each in here]
        self._first += [Hit("Rule sheets", game) for game in self._games]
        others = (each for game in self._games for each in library.paytables(game) if each not in here)
        self._others = [Hit(f"{each.game.title} paytables", each.game, each) for each in others]

    @cached_property
    def _entries(self) -> list[_Entry]:
        return [_entry(hit) for hit in (*self._first, *_topics(self._games), *self._others)]

    def search(self, text: str) -> list[Hit]:
        """The words as typed; failing that, in any order; failing that, with their spelling mended."""
        words = [each for word in _words(text) for each in _SLANG.get(word, word).split()][:_LONGEST_QUERY]
        if not words:
            return [] if text.strip() else self._first + self._others
        return self._phrase(words) or self._all_of(words) or self._all_of(self._respelled(words))

    def _phrase(self, words: list[str]) -> list[Hit]:
        phrase = " " + " ".join(words)
        # A number is whole where it can be, so that "pays 3" does not list every 30 and 300.
        whole = self._matching(lambda text, _: f"{phrase} " in text) if words[-1].isdigit() else []
        return whole or self._matching(lambda text, _: phrase in text)

    def _all_of(self, words: list[str]) -> list[Hit]:
        wanted = [f" {word} " if word.isdigit() else f" {word}" for word in words if word not in _FILLER]
        if not wanted:
            return []
        return self._matching(lambda text, around: all(word in text or word in around for word in wanted))

    def _matching(self, matches: Callable[[str, str], bool]) -> list[Hit]:
        found: list[tuple[Hit, bool]] = []
        for entry in self._entries:
            if matches(entry.name, entry.place):
                found.append((entry.hit, True))
            elif events := [event for event, line in entry.lines.items() if matches(line, entry.name + entry.place)]:
                # The shortest is the row that was meant: "Flush", not "Straight Flush".
                found.append((entry.hit._replace(event=min(events, key=len)), False))
        # Whoever names a wager wants its pays before its rules.
        first = next(([hit.group] for hit, by_name in found if hit.group == _HERE or (by_name and hit.paytable)), [])
        groups = first + [hit.group for hit, _ in found]
        return [hit for hit, _ in sorted(found, key=lambda each: (groups.index(each[0].group), not each[1]))]

    def _respelled(self, words: list[str]) -> list[str]:
        known = {
            word for entry in self._entries for text in (entry.name, *entry.lines.values()) for word in text.split()
        }
        return [next(iter(get_close_matches(word, known, 1, 0.8)), word) if word.isalpha() else word for word in words]


def _topics(games: list[Game]) -> Iterable[Hit]:
    """A topic that several games share is listed once, under the first of them."""
    hits: dict[Topic, Hit] = {}
    for game in games:
        for topic in rule_sheet(game):
            hits.setdefault(topic, Hit("Rules", game, topic=topic))
    return hits.values()


def _entry(hit: Hit) -> _Entry:
    if paytable := hit.paytable:
        name = _spaced(paytable.id, *paytable.aliases, paytable.title, "house paytable" * paytable.is_house)
        lines = {row.event: _spaced(row.event, f"{row.pay}", "envy" * bool(row.envy)) for row in paytable.rows}
        if paytable.misprint:
            lines[""] = _spaced("misprint")
        return _Entry(hit, name, _spaced(hit.game.title), lines)
    if topic := hit.topic:
        text = _spaced(topic.printed, *topic.readings, *topic.rulings, "ruling" * bool(topic.rulings))
        return _Entry(hit, _spaced(topic.title), _spaced(*(each.title for each in topic.games)), {"": text})
    return _Entry(hit, _spaced(hit.game.title, "rules"), "", {})
