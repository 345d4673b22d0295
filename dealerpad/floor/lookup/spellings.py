"""The words of a search and of what is searched, spelled alike. Numbers and slang are the reader's of calls."""

import re
from functools import lru_cache
from itertools import groupby

from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.names import tidy
from dealerpad.floor.calls.language.lexicon import lexicon_of, words_of
from dealerpad.floor.calls.language.scanner import scan
from dealerpad.floor.calls.language.spoken_numbers import NUMBERS, SCALES
from dealerpad.floor.calls.language.tokens import WordError
from dealerpad.floor.calls.language.vocabulary import Meaning

Words = tuple[str, ...]
MONEY = re.compile(r"\$ ?[\d,.]*k?|[\d,.]+ ?(?:\$(?! ?\d)|dollars?\b|bucks?\b)", re.IGNORECASE)
_LONGEST_QUERY = 12  # words
# The kinds of word in the lexicon that name something on a page.
_NAMES = ("wager", "jackpot", "hand", "royal", "blackjack", "look", "lammer", "free_bet", "move", "double", "split")
_ABOUT_THE_SEARCH = ("rule", "rules", "paytable", "paytables")


def _split(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", tidy(text).casefold().replace("'", "").replace(",", ""))


def _stem(word: str) -> str:
    if word in NUMBERS:
        return str(NUMBERS[word])
    return re.sub(r"s$|(?<=[^aeiou])(y)$", lambda end: "ie" if end[1] else "", word) if len(word) > 3 else word


@lru_cache(maxsize=2048)  # most rows stand in many paytables
def words_in(text: str) -> Words:
    """Without case, punctuation or a plural, so that "LL03" finds LL-03 and "lammers" a lammer."""
    return tuple(map(_stem, _split(text)))


class Spellings:
    def __init__(self, table: Table) -> None:
        self._lexicon = lexicon_of(table)
        self._proper: dict[Meaning, str] = {}  # the lexicon gives a thing's proper name before its slang
        for phrase, (kind, value) in self._lexicon.meanings.items():
            if kind in _NAMES:
                self._proper.setdefault((kind, value), value.label if kind == "wager" else " ".join(phrase))

    def of(self, text: str) -> list[Words]:
        """As typed, and with proper names for its slang. An amount is no part of what is looked for."""
        typed = self._in_figures(_split(MONEY.sub(" ", text))[:_LONGEST_QUERY])
        spelled = (words_in(" ".join(words)) for words in (typed, self._without_slang(typed)))
        return [words for words in dict.fromkeys(spelled) if words]

    def wager_named(self, text: str) -> Wager | None:
        kind, value = self._lexicon.meanings.get(words_of(text), ("", None))
        return Wager(value) if kind == "wager" else None

    def is_small_talk(self, word: str) -> bool:
        kind = self._lexicon.kind_of(word) or self._lexicon.kind_of(f"{word}s")
        return word in ("a", *_ABOUT_THE_SEARCH) or kind in ("link", "bet")

    def _in_figures(self, words: list[str]) -> list[str]:
        done: list[str] = []
        for is_number, run in groupby(words, lambda word: word in NUMBERS or word in SCALES):
            said = list(run)
            try:
                done += [str(each.value) for each in scan(" ".join(said), self._lexicon)] if is_number else said
            except WordError:
                done += said
        return done

    def _without_slang(self, words: list[str]) -> list[str]:
        done: list[str] = []
        at = 0
        while at < len(words):
            phrases = (tuple(words[at:end]) for end in range(len(words), at, -1))
            phrase = next((each for each in phrases if each in self._lexicon.meanings), (words[at],))
            done.append(self._proper.get(self._lexicon.meanings.get(phrase, ("word", None)), " ".join(phrase)))
            at += len(phrase)
        return done
