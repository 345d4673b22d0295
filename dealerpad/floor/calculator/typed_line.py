"""The typing box: each card, word or amount is taken from the text as soon as it is whole."""

import re
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.engine.moves import Move
from dealerpad.engine.wagers import Wager
from dealerpad.files.hand_notation import read_card
from dealerpad.files.names import nearest
from dealerpad.files.notation import read_money
from dealerpad.floor.calculator import bet_edits, card_edits
from dealerpad.floor.calculator.draft import DEALER, PLAY, Draft, Target
from dealerpad.layout.spots import Area

_GAP = re.compile(r"[\s,;\ufe0e\ufe0f]*")
_CARD = re.compile(r"(10|[2-9tjqka])[shdc♠♥♦♣♤♡♢♧]", re.IGNORECASE)
_RANK = re.compile(r"1|10|[2-9tjqka]", re.IGNORECASE)
_AMOUNT = re.compile(r"\$?[\d.,]*")
_TOKEN = re.compile(r"[/*]|\S+")

MOVE_WORDS = {move.value: move for move in Move} | {"/": Move.SPLIT, "*": Move.DOUBLE}
_PLACE_WORDS = {"dealer": DEALER, "player": Target(), "play": PLAY}
_NICKNAMES = {wager.definition.nickname: wager for wager in Wager if wager.definition.nickname}


class Typed(NamedTuple):
    steps: tuple[Draft, ...]  # the draft after each whole entry
    rest: str  # what stays in the box
    trial: Draft | None = None  # with an amount that is still being typed
    fault: str = ""


def read_typed(draft: Draft, text: str) -> Typed:
    steps: list[Draft] = []
    while text := text[len(_matched(_GAP, text)) :]:
        try:
            entry = _take_entry(draft, text)
        except DealerPadError as error:
            return Typed(tuple(steps), text, fault=str(error))
        if entry is None:
            return Typed(tuple(steps), text, _trial(draft, text))
        draft, text = entry
        steps.append(draft)
    return Typed(tuple(steps), "")


def _matched(pattern: re.Pattern[str], text: str) -> str:
    found = pattern.match(text)
    return found.group() if found else ""


def _take_entry(draft: Draft, text: str) -> tuple[Draft, str] | None:
    """The draft with the first entry made, and the text after it. None while that entry is still being typed."""
    if card := _matched(_CARD, text):
        return card_edits.add_card(draft, read_card(card)), text[len(card) :]
    token = _matched(_TOKEN, text)
    rest, word = text[len(token) :], token.lower()
    if _RANK.fullmatch(word) and (not rest or word != "1"):
        if rest:
            wager = f", or type ${word} for a wager" if word.isdigit() else ""
            raise UnreadableError(f"A card needs its suit: {word}s, {word}h, {word}d or {word}c{wager}.")
        return None
    words = [each for each in _words(draft) if each.startswith(word)]
    if _AMOUNT.fullmatch(word) and (rest or not words):
        return (_with_amount(draft, token, whole=True), rest) if rest else None
    if word in MOVE_WORDS or (rest and word in words):
        return _say(draft, word), rest
    if not words:
        raise UnreadableError(_unknown(draft, token))
    if not rest:
        return None
    if len({_words(draft)[each] for each in words}) > 1:
        raise UnreadableError(f"“{token}” could be {' or '.join(words)}. Type more of it.")
    return _say(draft, words[0]), rest


def _words(draft: Draft) -> dict[str, Move | Target | Wager]:
    offered = draft.table.wagers
    return {
        **MOVE_WORDS,
        **{word: place for word, place in _PLACE_WORDS.items() if place != PLAY or draft.table.game.is_poker},
        **{wager.value: wager for wager in offered},
        **{word: wager for word, wager in _NICKNAMES.items() if wager in offered},
    }


def _say(draft: Draft, word: str) -> Draft:
    meant = _words(draft)[word]
    if isinstance(meant, Move):
        return card_edits.make_move(draft, meant)
    return bet_edits.choose_wager(draft, meant) if isinstance(meant, Wager) else draft.aimed(meant)


def _unknown(draft: Draft, token: str) -> str:
    guess = nearest(token.lower(), list(_words(draft))) if len(token) > 3 else None
    hint = f"Did you mean “{guess}”?" if guess else "A card is a rank and a suit, like qh or 10s."
    return f"“{token[:20]}” is not a card, a move or an amount. {hint}"


def _with_amount(draft: Draft, token: str, *, whole: bool) -> Draft:
    """Straight after "double" an amount is what the player doubled for. Otherwise it is a wager."""
    amount = read_money(token.rstrip(","))
    target = draft.target
    if target.area is Area.HAND and draft.seat.hands[target.hand - 1].awaits_double_card:
        return bet_edits.double_for(draft.aimed(target), amount)
    placed = bet_edits.set_bet(draft, draft.wager, amount)
    return bet_edits.next_wager(placed) if whole else placed


def _trial(draft: Draft, text: str) -> Draft | None:
    if not _AMOUNT.fullmatch(text) or _RANK.fullmatch(text):
        return None
    try:
        return _with_amount(draft, text.rstrip("."), whole=False)
    except DealerPadError:
        return None  # "$1,2" is on its way to being an amount
