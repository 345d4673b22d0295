"""Finds the paytables' rows in a call, by their printed names."""

from functools import lru_cache
from typing import Any

from dealerpad.engine.events import Needs, matches, player_hand, three_cards
from dealerpad.engine.games import Game
from dealerpad.engine.wagers import KINDS, Wager
from dealerpad.floor.calls.facts import Named
from dealerpad.floor.calls.language.lexicon import lexicon
from dealerpad.floor.calls.language.scanner import scan
from dealerpad.floor.calls.language.tokens import ROW, Token, WordError

Key = tuple[tuple[str, Any], ...]
# The grammar reads these kinds' names as it would any other words, so finding one only adds that it is exact.
_SPELLED_OUT = {
    KINDS[kind].read
    for kind in ("hedge-22", "bust-bonus", "bonus-21", "super-bonus", "lucky-ladies", "odds", "flush", "straight-flush")
}
# These kinds' rows are counts, which are exact already.
_COUNTED = {KINDS[kind].read for kind in ("silver-stack", "ante", "safety-net", "prime-7", "match")}
_RANKS = ("rank", "ranks", "cards")
_OPTIONAL = ((("number", 5), ("card_word", None)), (("word", "other"),))


def _key(tokens: list[Token]) -> Key:
    return tuple([(token.kind, token.value) for token in tokens])


@lru_cache(maxsize=8)
def _names(game: Game, titles: tuple[tuple[Wager, str], ...], kinds: tuple[str, ...]) -> dict[Key, tuple[str, bool]]:
    """Each with its event, and whether it is read as a whole."""
    names: dict[Key, tuple[str, bool]] = {}
    words = lexicon(game, titles, kinds)
    for kind in (KINDS[each] for each in kinds if KINDS[each].read not in _COUNTED):
        for event in kind.events:
            is_whole = kind.read not in _SPELLED_OUT or " or " in event or " w/ " in event
            try:
                key = _key(scan(event, words)[:-1])
            except WordError:  # a new wager's row with a sign in it can still be said in quotes
                continue
            for each in _wordings(key, kind.needs):
                names.setdefault(each, (event, is_whole))
            if event.endswith(")") and " or " in event.partition("(")[2] and kind.needs is Needs.PEEK:
                names.setdefault(_key(scan(event.partition("(")[0], words)[:-1]), (event, False))
    return names


def _wordings(key: Key, needs: Needs) -> list[Key]:
    """ "Suited trips" for "Three-of-a-Kind (Suited)". Bare ranks are cards, and name no row."""
    if all(kind in ("number", *_RANKS) for kind, _ in key) and needs is Needs.PLAYED_HAND:
        return []
    found = [key]
    if key[:2] == _OPTIONAL[0] and key[2][0] == "royal":
        found.append(key[2:])
    if needs is Needs.PLAYED_HAND and all(kind == "number" for kind, _ in key[:3]):
        return [key, (("number", int("".join(str(value) for _, value in key[:3]))), *key[3:])]
    if key[-1][0] == "look" and needs is not Needs.PEEK:
        found.append((key[-1], *key[:-1]))
    elif key[0][0] == "look" and len(key) == 2:
        found.append(key[::-1])
    return found


def with_rows(
    tokens: list[Token], game: Game, titles: tuple[tuple[Wager, str], ...], kinds: tuple[str, ...]
) -> list[Token]:
    """A `named` token takes the place of a name that is read whole, and follows any other."""
    names, keys = _names(game, titles, kinds), _key(tokens)
    done: list[Token] = []
    at = 0
    while at < len(tokens):
        length = next((size for size in range(min(9, len(keys) - at), 0, -1) if keys[at : at + size] in names), 0)
        if not length or not _is_the_row(tokens, at, length, names[keys[at : at + length]][0]):
            done.append(tokens[at])
            at += 1
            continue
        event, is_whole = names[keys[at : at + length]]
        first, last = tokens[at], tokens[at + length - 1]
        if event in player_hand.SUPER_BONUS_WAGERS:
            done += _super_bonus(tokens[at : at + length], event)
        elif is_whole:
            done.append(first._replace(kind="named", value=Named(event), end=last.end, text=event))
        else:
            done += [token._replace(in_row=True) for token in tokens[at : at + length]]
            done[-length] = done[-length]._replace(after=first.after | {ROW + event})
        at += length
    return done


def _is_the_row(tokens: list[Token], at: int, length: int, event: str) -> bool:
    following, before = tokens[at + length], tokens[at - 1] if at else None
    if event.startswith("Any "):
        return tokens[at].follows("any")
    if event.startswith("Bust with"):  # "the dealer busts with an 8 up" is a sentence, and may yet be three 8s
        return before is None or before.kind not in ("dealer", "versus")
    if (
        event in three_cards.EVENTS or event in matches.JACKPOT_EVENTS
    ):  # "trip kings" and "a suited pair of 8s" are cards
        is_rank = following.kind in _RANKS or (following.kind == "number" and following.follows("of"))
        has_rank = event in (three_cards.TRIPS, three_cards.SUITED_TRIPS, *matches.JACKPOT_EVENTS)
        return not (has_rank and is_rank and not following.is_apart)
    return True


def _super_bonus(tokens: list[Token], event: str) -> list[Token]:
    """The range of wagers in its name is no wager."""
    cards = tokens[: next(at for at, token in enumerate(tokens) if token.kind == "money")]
    return [
        *(token._replace(in_row=True) for token in cards),
        tokens[-1].as_a("wager", Wager.SUPER_BONUS),
        tokens[-1].as_a("row", event),
    ]
