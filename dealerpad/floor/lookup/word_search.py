"""Finds paytables and rules by the words in them."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from enum import IntEnum, auto
from functools import cached_property, lru_cache
from typing import NamedTuple

from dealerpad.engine.games import GAMES
from dealerpad.engine.tables import Table
from dealerpad.floor.lookup.hits import Hit
from dealerpad.floor.lookup.spellings import Spellings, Words, words_in

_GAME_NAMES = re.compile("|".join(re.escape(game.name) for game in GAMES.values()))  # "Ride Free" is no free bet


class Fit(IntEnum):
    """How well a thing answers a search, best first."""

    ID = auto()
    NAME = auto()  # all of it
    ROW = auto()  # all of a row's name, or its pay
    IN_NAME = auto()
    IN_RULE = auto()
    IN_ROW = auto()  # a mere mention, which lights nothing
    SCATTERED = auto()


class Match(NamedTuple):
    fit: Fit
    hit: Hit


class _Entry(NamedTuple):
    hit: Hit
    title: str  # each of these is spaced words, as `_spaced` gives them
    ids: str
    place: str
    text: str
    rows: tuple[tuple[str, str, str], ...]  # each event, with its name and its pay
    all: str


class _Query(NamedTuple):
    whole: str
    phrase: str  # open at its end, where a word may be half typed
    wanted: tuple[str, ...]  # the words that are not small talk
    words: frozenset[str]


@lru_cache(maxsize=2048)
def _spaced(*texts: str) -> str:
    return "|".join(f" {' '.join(words_in(text))} " for text in texts)


def _entry(hit: Hit) -> _Entry:
    ids = text = ""
    rows: tuple[tuple[str, str, str], ...] = ()
    place = _spaced(hit.game.title)
    if paytable := hit.paytable:
        ids = _spaced(paytable.id, *paytable.aliases, "house paytable" * paytable.is_house)
        rows = tuple((row.event, _spaced(row.event), _spaced(f"{row.pay}")) for row in paytable.rows)
        text = _spaced("misprint" * bool(paytable.misprint), "envy" * any(row.envy for row in paytable.rows))
    elif topic := hit.topic:
        marks = ("ruling" * bool(topic.rulings), "state law" * bool(topic.state_rules))
        texts = (topic.printed, *topic.state_rules, *topic.readings, *topic.rulings, *marks)
        text = _spaced(*(_GAME_NAMES.sub("", each) for each in texts))
        place = _spaced(*(each.title for each in topic.games))
    else:
        text = _spaced("rules", "rule sheet")
    title = _spaced(hit.title)
    every = "|".join((title, ids, place, text, *(f"{name}|{pay}" for _, name, pay in rows)))
    return _Entry(hit, title, ids, place, text, rows, every)


class WordSearch:
    def __init__(self, hits: Iterable[Hit], table: Table) -> None:
        self._entries = [_entry(hit) for hit in hits]
        self._game = table.game
        self._spellings = Spellings(table)

    def matches(self, text: str) -> list[Match]:
        """Whole words; failing that, their beginnings; failing that, with their spelling mended."""
        spellings = self._spellings.of(text)
        found = (
            self._matches(spellings, " ")
            or self._matches(spellings, "")
            or self._matches([each for words in spellings[:1] for each in self._respelled(words)], " ")
        )
        wager = self._spellings.wager_named(text)
        if wager and wager not in self._game.wagers:  # this game's pages can only mention it
            return [each for each in found if each.fit <= Fit.IN_NAME] or found
        return found

    def _matches(self, spellings: list[Words], end: str) -> list[Match]:
        queries = [self._query(each, end) for words in spellings for each in dict.fromkeys((words, self._core(words)))]
        found = []
        for entry in self._entries:
            if fits := [each for query in queries if (each := _fit(entry, query))]:
                fit, event = min(fits)
                found.append(Match(fit, entry.hit._replace(event=event)))
        if any(fit <= Fit.ROW for fit, _ in found):
            found = [each for each in found if each.fit is not Fit.SCATTERED]
        return sorted(found, key=self._place)

    def _place(self, match: Match) -> tuple[bool, Fit, bool, bool]:
        """Whoever names a wager wants its pays before its rules."""
        fit, hit = match
        return hit.game is not self._game, fit, hit.paytable is None, hit.topic is None

    def _core(self, words: Words) -> Words:
        """Without the small talk at either end."""
        kept = [at for at, word in enumerate(words) if not self._spellings.is_small_talk(word)]
        return words[kept[0] : kept[-1] + 1] if kept else words

    def _query(self, words: Words, end: str) -> _Query:
        wanted = [word for word in words if not self._spellings.is_small_talk(word)] or words
        phrase = " " + " ".join(words)
        # A number is whole, so that "pays 3" does not list every 30 and 300. Only the last may be half typed.
        ends = (f" {word}{' ' if word.isdigit() and word != words[-1] else end}" for word in wanted)
        return _Query(f"{phrase} ", phrase + end, tuple(ends), frozenset(words))

    @cached_property
    def _known(self) -> set[str]:
        return {word for entry in self._entries for word in entry.all.split()}

    def _respelled(self, words: Words) -> list[Words]:
        mended = (
            word
            if word in self._known or not word.isalpha() or self._spellings.is_small_talk(word)
            else next(iter(get_close_matches(word, self._known, 1, 0.8)), word)
            for word in words
        )
        return [tuple(mended)]


def _fit(entry: _Entry, query: _Query) -> tuple[Fit, str] | None:
    """With the row to light, if the search is that row and no other."""
    if not all(word in entry.all for word in query.wanted):
        return None
    if len(query.words) > 1 and query.whole in entry.ids:
        return Fit.ID, ""
    if query.whole == entry.title:
        return Fit.NAME, ""
    if events := [event for event, name, pay in entry.rows if query.whole in (name, pay)]:
        return Fit.ROW, events[0] if len(events) == 1 else ""
    if query.phrase in entry.title or (query.phrase in entry.ids and not query.whole.strip().isdigit()):
        return Fit.IN_NAME, ""
    if query.phrase in entry.text:
        return Fit.IN_RULE if entry.hit.topic else Fit.IN_ROW, ""
    if any(query.phrase in name or query.phrase in pay for _, name, pay in entry.rows):
        return Fit.IN_ROW, ""
    return _scattered(entry, query)


def _scattered(entry: _Entry, query: _Query) -> tuple[Fit, str] | None:
    """The words in any order, and some of them perhaps in the name of the game."""
    name = entry.title + entry.ids
    if all(word in entry.place and word not in name for word in query.wanted):
        return None
    rest = [word for word in query.wanted if word not in name and word not in entry.place]
    if not rest:
        return Fit.IN_NAME if all(word in name for word in query.wanted) else Fit.SCATTERED, ""
    rows = [(event, words) for event, words, pay in entry.rows if all(word in words + pay for word in rest)]
    if named := [
        event for event, words in rows if query.words.issuperset(words.split()) and all(word in words for word in rest)
    ]:
        return Fit.ROW, named[0] if len(named) == 1 else ""
    return (Fit.SCATTERED, "") if rows or all(word in entry.text for word in rest) else None
