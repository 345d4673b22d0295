"""Finds the paytables' rows in a call, by their printed names."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from dealerpad.engine.events import Needs, matches, player_hand, three_cards
from dealerpad.engine.wagers import KINDS, Wager
from dealerpad.floor.calls.facts import Named
from dealerpad.floor.calls.language.kinds import DEALER_MARKS, Kind
from dealerpad.floor.calls.language.lexicon import Lexicon, Terms, lexicon_for
from dealerpad.floor.calls.language.scanner import scan
from dealerpad.floor.calls.language.tokens import Token, WordError

Key = tuple[tuple[Kind, Any], ...]
# The grammar reads these kinds' names as it would any other words, so finding one only adds that it is exact.
_SPELLED_OUT = {
    KINDS[kind].read
    for kind in ("hedge-22", "bust-bonus", "bonus-21", "super-bonus", "lucky-ladies", "odds", "flush", "straight-flush")
}
# These kinds' rows are counts, which are exact already.
_COUNTED = {KINDS[kind].read for kind in ("silver-stack", "ante", "safety-net", "prime-7", "match")}
_RANKS: tuple[Kind, ...] = ("rank", "ranks", "cards")
_FIVE_CARD_ROYAL = (("number", 5), ("card_word", None), ("royal", None))
_OF_A_KIND = (three_cards.TRIPS, three_cards.SUITED_TRIPS, *matches.JACKPOT_EVENTS)
_LONGEST_NAME = 9  # tokens


class _Row(NamedTuple):
    event: str
    is_whole: bool  # its words are not read one by one


def with_rows(tokens: list[Token], terms: Terms) -> list[Token]:
    """A `named` token takes the place of a name that is read whole. Any other name is marked, and stays."""
    names, keys = _names(terms, _has_bust(tokens)), _key(tokens)
    done: list[Token] = []
    at = 0
    while at < len(tokens):
        ends = range(min(at + _LONGEST_NAME, len(keys)), at, -1)
        end = next((end for end in ends if keys[at:end] in names), None)
        if end and _is_the_row(tokens, at, end, names[keys[at:end]].event):
            done += _as_row(tokens[at:end], names[keys[at:end]])
            at = end
        else:
            done.append(tokens[at])
            at += 1
    return done


def _key(tokens: list[Token]) -> Key:
    return tuple([(token.kind, token.value) for token in tokens if token.kind != "link"])


def _has_bust(tokens: list[Token]) -> bool:
    return any(token.kind == "bust" for token in tokens)


@lru_cache(maxsize=16)
def _names(terms: Terms, with_busts: bool) -> dict[Key, _Row]:
    """Half the names at a table can be Bust Bonus's, so those are scanned only for a call that has the word."""
    names: dict[Key, _Row] = {}
    kinds = {KINDS[each].read: KINDS[each] for each in terms.kinds if KINDS[each].read not in _COUNTED}
    for kind in kinds.values():
        for event in (each for each in kind.events if with_busts or not each.startswith("Bust with")):
            is_whole = kind.read not in _SPELLED_OUT or " or " in event or " w/ " in event
            for key, row in _wordings(_Row(event, is_whole), kind.needs, lexicon_for(terms)):
                names.setdefault(key, row)
    return names


def _wordings(row: _Row, needs: Needs, lexicon: Lexicon) -> Iterator[tuple[Key, _Row]]:
    try:
        key = _key(scan(row.event, lexicon))
    except WordError:  # a new wager's row with a sign in it can still be said in quotes
        return
    yield from ((each, row) for each in _orders(key, needs))
    name, _, aside = row.event.partition("(")
    if " or " in aside and needs is Needs.PEEK:  # "Paired 20 (10s, Jacks or Kings)"
        yield _key(scan(name, lexicon)), row._replace(is_whole=False)


def _orders(key: Key, needs: Needs) -> list[Key]:
    """ "Suited trips" for "Three-of-a-Kind (Suited)", and "777 suited" for "7-7-7 Suited"."""
    if needs is Needs.PLAYED_HAND and all(kind == "number" for kind, _ in key[:3]):
        run_together: Key = (("number", int("".join(str(value) for _, value in key[:3]))), *key[3:])
        return [key, run_together] if key[3:] else []  # bare ranks are cards, and name no row
    if key[:3] == _FIVE_CARD_ROYAL:
        return [each[start:] for each in _royals(key) for start in (0, 2)]
    if key[-1][0] == "look" and needs is not Needs.PEEK:
        return [key, (key[-1], *key[:-1])]
    return [key, key[::-1]] if key[0][0] == "look" and len(key) == 2 else [key]


def _royals(key: Key) -> list[Key]:
    """ "With KQ suited", "with a suited king queen", and so on."""
    if not key[3:]:
        return [key]
    royal, run, look = key[:3], key[3], key[4]
    ranks: Key = tuple(("rank", card.ranks) for card in run[1].cards)
    return [each for cards in ((run,), ranks) for each in ((*royal, *cards, look), (*royal, look, *cards))]


def _is_the_row(tokens: list[Token], start: int, end: int, event: str) -> bool:
    if event.startswith("Any "):
        return tokens[start].follows("any")
    if event.startswith("Bust with"):  # "the dealer busts with an 8 up" is a sentence, and may yet be three 8s
        return tokens[start - 1].kind not in DEALER_MARKS
    following = tokens[end]
    has_rank = following.is_beside(*_RANKS) or (following.is_beside("number") and following.follows("of"))
    return not (event in _OF_A_KIND and has_rank)  # "trip kings" and "a suited pair of 8s" are cards


def _as_row(tokens: list[Token], row: _Row) -> list[Token]:
    first, last = tokens[0], tokens[-1]
    marked = [token._replace(in_row=True) for token in tokens]
    if row.event in player_hand.SUPER_BONUS_WAGERS:  # the range of wagers in its name is no wager
        cards = marked[: next(at for at, token in enumerate(tokens) if token.kind == "money")]
        return [*cards, last.as_a("wager", Wager.SUPER_BONUS), last.as_a("row", row.event)]
    if row.is_whole:
        return [first._replace(kind="named", value=Named(row.event), end=last.end, text=row.event)]
    return [marked[0]._replace(rows=(row.event,)), *(token for token in marked[1:] if token.kind != "other")]
