"""Cuts a call into tokens. The longest phrase wins, so "straight flush" and "hedge 22" are each one name."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from dealerpad.engine.cards import ACE
from dealerpad.engine.errors import UnreadableError
from dealerpad.files.card_words import PLAYING_CARDS, RANK_SIGNS
from dealerpad.files.notation import SUIT_SIGNS, read_money
from dealerpad.floor.calls.facts import ANY_SUIT, Likeness, SaidCard, said
from dealerpad.floor.calls.language.lexicon import LINK, NUMBERS, SCALES, Lexicon
from dealerpad.floor.calls.language.tokens import PAUSE, Run, Token, WordError

_SIGNS = "".join(sign for sign in SUIT_SIGNS if not sign.isascii())
_FIGURE = r"(?:[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])|[0-9]+)(?:\.[0-9]+)?"
_PIECE = re.compile(
    r'(?P<quote>"[^"]{1,80}")'
    r"|(?P<name>21 ?\+ ?3(?![0-9]))"
    rf"|(?P<money>\$ ?(?:{_FIGURE}|\.[0-9]+)(?:k\b)?"
    rf"|(?<![\w$]){_FIGURE}\$(?! ?[0-9])|(?<![\w$]){_FIGURE} \$(?! ?[0-9]))"
    r"|(?P<odds>(?<![\w$])[0-9.]+(?: ?: ?| to |-to-)[125](?![\w,.]*\w))"
    r"|(?P<figure>[0-9]{1,3}(?:,[0-9]{3})+(?:\.[0-9]+)?(?![0-9])|[0-9]+\.[0-9]+(?![a-z]))"
    rf"|(?P<word>(?:[^\W_]|[{_SIGNS}]|(?<=\w)'(?=\w))+|[&+*])"
    r"|(?P<pause>[,;.:!?|=]| - |--+| / )|(?P<gap>[\s\-/()\[\]{}<>\"'_#@]+?)|(?P<other>.)",
    re.IGNORECASE | re.DOTALL,
)
_CARD = re.compile(rf"(10|[2-9tjqka])([shdc{_SIGNS}]?)")
_SHORTEST_SLIP = 5  # letters
_KEPT_AS_TYPED = ("eight", "seven", "three", "forty", "fifty", "sixty")  # a letter away from "night", "sever", "there"


class Word(NamedTuple):
    text: str  # in lower case, mended, and with a number in figures; empty where `token` is all there is to it
    token: Token


def scan(text: str, lexicon: Lexicon) -> list[Token]:
    words = _in_figures([word for piece in _pieces(text, lexicon) for word in _words(piece, lexicon, text.isupper())])
    tokens: list[Token] = []
    after: set[str] = set()
    at = 0
    while at < len(words):
        token, length = _phrase(words, at, lexicon, text)
        if token.kind == "article":
            token = token.as_a("rank", (ACE,)) if _is_ace(words, at, tokens, after, text) else token.as_a(LINK, "a")
        if token.kind == LINK:
            after.add(token.value)
        else:
            tokens.append(token._replace(after=frozenset(after)))
            after.clear()
        at += length
    return [*tokens, Token("end", None, len(text), len(text), after=frozenset(after))]


def _pieces(text: str, lexicon: Lexicon) -> Iterator[re.Match[str]]:
    """Quotes around anything but a row's name are only punctuation."""
    at = 0
    while piece := _PIECE.match(text, at):
        is_plain = piece.lastgroup == "quote" and piece.group()[1:-1].lower() not in lexicon.events
        at = at + 1 if is_plain else piece.end()
        if not is_plain:
            yield piece


def _words(piece: re.Match[str], lexicon: Lexicon, is_shouted: bool) -> Iterator[Word]:
    sort, typed = piece.lastgroup, piece.group()
    token = Token("", None, piece.start(), piece.end(), typed)
    if sort == "word":
        yield from _word(token, lexicon, is_shouted)
    elif sort == "quote":
        yield Word("", token.as_a("row", lexicon.events[typed[1:-1].lower()]))
    elif sort == "name":
        yield Word("21+3", token)
    elif sort in ("money", "figure"):
        yield Word("", token.as_a("money" if sort == "money" else "figure", _amount(token)))
    elif sort == "pause":
        yield Word("", token.as_a(LINK, PAUSE))
        if typed == "?":
            yield Word("", token.as_a(LINK, "?"))
    elif sort == "odds":
        raise WordError(
            f"Leave out {token.quoted}: the odds are the table's own. They are changed under Tables.", token
        )
    elif typed in PLAYING_CARDS:
        yield Word("", token.as_a("cards", Run(said((PLAYING_CARDS[typed],)))))
    elif sort == "other":
        raise _unknown(token)


def _amount(token: Token) -> Decimal:
    figure = token.text.lower()
    try:
        return read_money(figure.removesuffix("k")) * (1000 if figure.endswith("k") else 1)
    except UnreadableError as error:
        raise WordError(str(error) if '"' in str(error) else f"{token.quoted}: {error}", token) from None


def _word(token: Token, lexicon: Lexicon, is_shouted: bool) -> list[Word]:
    word = token.text.lower().replace("'", "")
    if word.isascii() and word.isdigit():
        if len(word) > 9:
            raise _unknown(token)
        return [Word(word, token.as_a("number", int(word)))]
    if word == "a":
        return [Word(word, token.as_a("article"))]
    if token.text.lower().endswith("'s") and word[:-1] in RANK_SIGNS:
        return [Word("", token.as_a("ranks", (RANK_SIGNS[word[:-1]],)))]
    is_card = word != "d" and bool(_CARD.fullmatch(word))
    if word in lexicon.words and not is_card and (token.text != "AT" or is_shouted):
        return [Word(word, token)]
    if cards := _cards(word, token):
        return cards
    if short := re.fullmatch(r"([sh])(1[0-9]|2[01])", word):  # "s17"
        return [
            Word("soft" if short[1] == "s" else "hard", token._replace(kind="word")),
            Word(short[2], token.as_a("number", int(short[2]))),
        ]
    if word.removesuffix("s") in lexicon.words:
        return [Word(word.removesuffix("s"), token)]
    if mended := _mended(word, lexicon):
        return [Word(mended, token)]
    parts = list(re.finditer(r"[0-9]+|[^0-9]+", token.text))  # "top3", "5card", "20v19"
    if len(parts) > 1 and all(part.group().isdigit() or part.group().lower() in lexicon.words for part in parts):
        pieces = (Token("", None, token.start + each.start(), token.start + each.end(), each.group()) for each in parts)
        return [each for piece in pieces for each in _word(piece, lexicon, is_shouted)]
    if word[:-1].isascii() and word[:-1].isdigit() and word[-1] == "s":  # "two 20s"
        return [Word("", token.as_a("totals", int(word[:9].removesuffix("s"))))]
    raise _unknown(token)


def _cards(word: str, token: Token) -> list[Word]:
    """ "Qh", "QhKd", "KQ", and "AKs" or "AKo", whose last letter is about both cards."""
    found = _CARD.findall(word)
    suits = [suit for _, suit in found]
    is_offsuit = word == "".join(rank for rank, _ in found) + "o" and len(found) == 2
    if not is_offsuit and "".join(map("".join, found)) != word:
        return []
    cards = tuple(SaidCard((RANK_SIGNS[rank],), (SUIT_SIGNS[suit],) if suit else ANY_SUIT) for rank, suit in found)
    if is_offsuit or suits == ["", "s"]:
        ranks = Word("", token.as_a("cards", Run(tuple(SaidCard(card.ranks) for card in cards))))
        if not is_offsuit and cards[0].ranks == cards[1].ranks:  # "88s" is as likely a plural
            return [ranks]
        return [ranks, Word("", token.as_a("look", Likeness.OFFSUIT if is_offsuit else Likeness.SUITED))]
    if len(cards) == 1:
        return [Word(word, token.as_a("cards", Run(cards)) if suits[0] else token.as_a("rank", cards[0].ranks))]
    return [Word("", token.as_a("cards", Run(cards)))] if all(suits) or not any(suits) else []


def _mended(word: str, lexicon: Lexicon) -> str:
    """The one word that is a letter away: added, dropped, changed or swapped with its neighbor."""
    if len(word) < _SHORTEST_SLIP - 1 or not word.isalpha():
        return ""
    near = [each for each in lexicon.words if len(each) >= _SHORTEST_SLIP and _is_a_slip(word, each)]
    meanings = {lexicon.meanings.get((each,), each) for each in near}
    if len(meanings) > 1:  # small talk is the less likely thing to have been meant
        near = [each for each in near if lexicon.meanings.get((each,), ("",))[0] not in (LINK, "word", "bet")]
        meanings = {lexicon.meanings.get((each,), each) for each in near}
    return min(near) if len(meanings) == 1 and min(near) not in _KEPT_AS_TYPED else ""


def _is_a_slip(typed: str, word: str) -> bool:
    if abs(len(typed) - len(word)) > 1 or (typed[0] != word[0] and typed[-2:] != word[-2:]):
        return False
    at = next(
        (at for at, (one, other) in enumerate(zip(typed, word, strict=False)) if one != other),
        min(len(typed), len(word)),
    )
    typed, word = typed[at:], word[at:]
    return typed[1:] in (word, word[1:]) or typed == word[1:] or typed == word[1::-1] + word[2:]


def _unknown(token: Token) -> WordError:
    return WordError(f"{token.quoted} is not a card, a hand, a move, a wager or an amount.", token)


def _in_figures(words: list[Word]) -> list[Word]:
    """ "Thirty-one thousand four hundred and two" is one number, and "twenty nineteen" is two."""
    done: list[Word] = []
    at = 0
    while at < len(words):
        value, length = _number(words, at)
        first, last = words[at].token, words[at + max(length, 1) - 1].token
        spoken = Word(str(value), first._replace(kind="number", value=value, end=last.end))
        done.append(spoken if length else words[at])
        at += max(length, 1)
    return done


def _number(words: list[Word], start: int) -> tuple[int, int]:
    whole = part = length = 0
    room = 100  # the next word must be under this
    for at, (text, token) in enumerate(words[start : start + 12]):
        following = words[start + at + 1].text if start + at + 1 < len(words) else ""
        if text in SCALES and (at == 0 or part) and (SCALES[text] > 100 or part < 100):
            part = max(part, 1) * SCALES[text]
            whole, part, room = (whole + part, 0, 100) if SCALES[text] > 100 else (whole, part, 100)
        elif text in NUMBERS and NUMBERS[text] < room:
            part, room = part + NUMBERS[text], 10 if NUMBERS[text] >= 20 else 0
        elif at == 0 and following in SCALES and (token.kind == "number" or text == "a"):
            part, room = token.value or 1, 0
        elif at and room == 100 and following in NUMBERS and (text == "and" or (token.text == "," and not part)):
            continue
        else:
            break
        length = at + 1
    return whole + part, length


def _phrase(words: list[Word], at: int, lexicon: Lexicon, text: str) -> tuple[Token, int]:
    first = words[at].token
    for length in range(min(lexicon.longest.get(words[at].text, 0), len(words) - at), 0, -1):
        if meaning := lexicon.meanings.get(tuple([word.text for word in words[at : at + length]])):
            end = words[at + length - 1].token.end
            return Token(*meaning, first.start, end, text[first.start : end]), length
    if not first.kind:
        raise _unknown(first)
    return first._replace(text=text[first.start : first.end]), 1


def _is_ace(words: list[Word], at: int, tokens: list[Token], after: set[str], text: str) -> bool:
    """Or an article, as in "a 9", "a blackjack" and "a $25 bet"."""
    own = words[at].token
    following = words[at + 1] if at + 1 < len(words) else Word("", Token(LINK, PAUSE, 0, 0))
    is_capital = own.text == "A" and not text.isupper()
    is_letter = following.token.kind in ("rank", "article")
    is_rank = is_letter or (following.token.kind == "number" and 2 <= following.token.value <= 10)
    follows_card = bool(tokens) and not after and tokens[-1].kind in ("rank", "cards", "number")
    if (
        following.token.kind == LINK
        or text[own.end : own.end + 1] in ("-", "/")
        or text[own.start - 1 : own.start] == "-"
    ):
        return True
    if following.text in ("vs", "v", "against", "and", "up", "of", "high", "showing", "in"):
        return True
    counts = at + 2 < len(words) and words[at + 2].text in ("card", "cards", "dollar", "buck", "of")
    if is_capital:
        return bool(tokens or after - {PAUSE}) or ((is_rank and not counts) or following.token.kind == "cards")
    is_drawn = bool(tokens) and tokens[-1].kind in ("move", "double", "split") and not after
    if is_letter and not after - {PAUSE} and not is_drawn:
        return True
    if follows_card and tokens[-1].kind == "number" and tokens[-1].value > 10:
        return False
    return follows_card or (
        following.token.kind == "money" and bool(tokens) and not after and tokens[-1].kind in ("versus", "dealer")
    )
