"""What each word and phrase means at one table: the slang, with the names of its wagers and the words of its rows."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from dealerpad.engine.games import Game
from dealerpad.engine.results import Decider
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import AWARDS, KINDS, SENSORS, Wager
from dealerpad.files.card_words import PLURAL_RANKS
from dealerpad.floor.calls.language import error_words, vocabulary
from dealerpad.floor.calls.language.kinds import Kind
from dealerpad.floor.calls.language.spoken_numbers import NUMBERS, SCALES
from dealerpad.floor.calls.language.vocabulary import Meaning

Phrase = tuple[str, ...]
_NAME_PART = re.compile(r"21\+3|[^\W_]+")


class Terms(NamedTuple):
    """All of a table that its words depend on."""

    game: Game
    titles: tuple[tuple[Wager, str], ...]  # of its paytables
    kinds: tuple[str, ...]  # of its paytables and charts


class Lexicon(NamedTuple):
    meanings: dict[Phrase, Meaning]
    longest: dict[str, int]  # by a phrase's first word
    words: frozenset[str]
    events: dict[str, str]  # what may stand in quotes, by its spelling in lower case

    def kind_of(self, word: str) -> Kind | None:
        """None for a word that means nothing by itself."""
        meaning = self.meanings.get((word,))
        return meaning[0] if meaning else None


def terms_of(table: Table) -> Terms:
    paytables = paytables_of(table)
    kinds = dict.fromkeys(each.kind for each in (*paytables.values(), *table.charts.values()))
    return Terms(table.game, tuple((wager, each.title) for wager, each in paytables.items()), tuple(kinds))


def lexicon_of(table: Table) -> Lexicon:
    return lexicon_for(terms_of(table))


@lru_cache(maxsize=8)
def lexicon_for(terms: Terms) -> Lexicon:
    """A wager's name gives way to a fact of the same name, such as a flush or a bust, but not to small talk."""
    events = dict.fromkeys(event for kind in terms.kinds for event in KINDS[kind].events)
    row_words = (word for word in words_of(" ".join(events)) if word.isalpha() and word.strip("akqj"))  # no cards
    meanings: dict[Phrase, Meaning] = {(word,): ("word", word) for word in row_words}
    meanings |= _spelled((("link", link), phrases) for link, phrases in vocabulary.LINKS.items())
    meanings |= _titles(terms) | _wager_names(terms.game)
    meanings |= _spelled(vocabulary.WORDS.items())
    meanings |= _spelled((vocabulary.POKER_WORDS if terms.game.is_poker else vocabulary.BLACKJACK_WORDS).items())
    meanings |= _spelled(error_words.WORDS.items())
    meanings |= _spelled((error_words.POKER_WORDS if terms.game.is_poker else error_words.BLACKJACK_WORDS).items())
    meanings |= {(word,): ("ranks", (rank,)) for word, rank in PLURAL_RANKS.items()}
    longest = {phrase[0]: len(phrase) for phrase in sorted(meanings, key=len)}
    words = frozenset(NUMBERS).union(SCALES, *meanings)
    return Lexicon(meanings, longest, words, {event.lower(): str(event) for event in (*Decider, *events)})


def _spelled(entries: Iterable[tuple[Meaning, str]]) -> dict[Phrase, Meaning]:
    return {tuple(phrase.split()): meaning for meaning, phrases in entries for phrase in phrases.split("|")}


def words_of(name: str) -> Phrase:
    """As the scanner will give them: in lower case, with numbers in figures."""
    return tuple([str(NUMBERS.get(word, word)) for word in _NAME_PART.findall(name.lower().replace("'", ""))])


def _wager_names(game: Game) -> dict[Phrase, Meaning]:
    """Other games' wagers too, so that they are refused by name."""
    found: dict[Phrase, Meaning] = {}
    for wager in sorted((each for each in Wager if each not in AWARDS), key=lambda each: each in game.wagers):
        run_together = wager.label.replace(" ", "").replace("-", "")
        short = vocabulary.SHORT_NAMES.get(wager, "").split("|")
        names = (wager.value, wager.label, run_together, wager.definition.nickname, *short)
        found |= {words_of(name): ("wager", wager) for name in names if name}
    return found


def _titles(terms: Terms) -> dict[Phrase, Meaning]:
    """A jackpot goes by its title, by its last word, or by its first words and "jackpot"."""
    found: dict[Phrase, Meaning] = {}
    for wager, title in terms.titles:
        words = tuple(word for word in words_of(title) if word != "jackpot")
        found.setdefault(words, ("wager", wager))
        if wager in SENSORS:
            found.setdefault(words[-1:], ("wager", wager))
            for count in range(min(len(words), 2), len(words) + 1):
                found |= {(*words[:count], *each.split()): ("wager", wager) for each in vocabulary.JACKPOT.split("|")}
    for name in (terms.game.name, terms.game.title):
        found.setdefault(words_of(name), ("link", "talk"))
    found.pop(("match", "up", "and", "match", "down"), None)  # one title, but two wagers
    found.pop((), None)
    return found
