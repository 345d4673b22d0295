"""Cuts a call into tokens. The longest phrase wins, so "straight flush" and "hedge 22" are each one name."""

import re
from collections.abc import Iterator
from decimal import Decimal

from dealerpad.engine.cards import ACE
from dealerpad.engine.errors import UnreadableError
from dealerpad.files.card_words import PLAYING_CARDS, RANK_SIGNS
from dealerpad.files.notation import SUIT_SIGNS, read_money
from dealerpad.floor.calls.facts import ANY_SUIT, Likeness, SaidCard, said
from dealerpad.floor.calls.language.kinds import DEALER_MARKS, Link
from dealerpad.floor.calls.language.lexicon import Lexicon
from dealerpad.floor.calls.language.spoken_numbers import in_figures
from dealerpad.floor.calls.language.tokens import Run, Token, Word, WordError, ranks_of

_SIGNS = "".join(sign for sign in SUIT_SIGNS if not sign.isascii())
_THOUSANDS = r"[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])"
_FIGURE = rf"(?:{_THOUSANDS}|[0-9]+)(?:\.[0-9]+)?"
_PIECE = re.compile(
    r'(?P<quote>"[^"]{1,80}")'
    r"|(?P<name>21 ?\+ ?3(?![0-9]))"
    rf"|(?P<money>(?:(?<!\S)-)?\$ ?(?:{_FIGURE}|\.[0-9]+)(?:[kK]\b)?|(?<![\w$]){_FIGURE} ?\$(?! ?[0-9]))"
    rf"|(?P<odds>(?<![\w$])[0-9.]+(?::| : | to |-to-)[125](?![\w,.]*\w|[{_SIGNS}]))"
    rf"|(?P<figure>{_THOUSANDS}(?:\.[0-9]+)?|[0-9]+\.[0-9]+(?:[kK]\b|(?![a-zA-Z])))"
    rf"|(?P<word>(?:[^\W_]|[{_SIGNS}]|(?<=\w)'(?=\w))+|[&+*])"
    r"|(?P<pause>[,;.:!?|=]| - |--+| / )|(?P<gap>[\s\-/()\[\]{}<>\"'_#@])|(?P<other>.)",
    re.DOTALL,
)
_CARD = re.compile(rf"(10|[2-9tjqka])([shdc{_SIGNS}]?)")
_STOPS: dict[str, Link] = {".": ".", "!": ".", "?": "?"}
_MOST_FIGURES = 9


def scan(text: str, lexicon: Lexicon) -> list[Token]:
    """Small talk is still among them, as `link` tokens."""
    is_shouted = text.isupper()
    words = in_figures([word for piece in _pieces(text, lexicon) for word in _words(piece, lexicon, is_shouted)])
    tokens: list[Token] = []
    at = 0
    while at < len(words):
        token, length = _phrase(words, at, lexicon, text)
        if token.kind == "article":
            is_ace = _is_ace(token, tokens, words[at + 1 : at + 3], text)
            token = token.as_a("rank", (ACE,)) if is_ace else token.as_a("link", "a")
        tokens.append(token)
        at += length
    return tokens


def _pieces(text: str, lexicon: Lexicon) -> Iterator[re.Match[str]]:
    """Quotes around anything but a row's name are only punctuation."""
    at = 0
    while piece := _PIECE.match(text, at):
        is_plain = piece.lastgroup == "quote" and piece.group()[1:-1].lower() not in lexicon.events
        at = at + 1 if is_plain else piece.end()
        if not is_plain and piece.lastgroup != "gap":
            yield piece


def _words(piece: re.Match[str], lexicon: Lexicon, is_shouted: bool) -> list[Word]:
    sort, typed = piece.lastgroup, piece.group()
    token = Token("word", None, piece.start(), piece.end(), typed)
    if sort == "word":
        return _word(token, lexicon, is_shouted)
    if sort == "name":
        return [Word("21+3", token)]
    if sort == "quote":
        return [Word("", token.as_a("row", lexicon.events[typed[1:-1].lower()]))]
    if sort in ("money", "figure"):
        return [Word("", token.as_a("money" if sort == "money" else "figure", _amount(token)))]
    if sort == "pause":
        return [Word("", token.as_a("link", _STOPS.get(typed, ",")))]
    if sort == "odds":
        raise WordError(f"Leave out {token.quoted}: the odds are the table's own, and are set under Tables.", token)
    if typed in PLAYING_CARDS:
        return [Word("", token.as_a("cards", Run(said((PLAYING_CARDS[typed],)))))]
    raise _unknown(token)


def _amount(token: Token) -> Decimal:
    try:
        return read_money(token.word.removesuffix("k")) * (1000 if token.word.endswith("k") else 1)
    except UnreadableError as error:
        raise WordError(str(error) if '"' in str(error) else f"{token.quoted}: {error}", token) from None


def _is_number(word: str) -> bool:
    return word.isascii() and word.isdigit() and len(word) <= _MOST_FIGURES


def _word(token: Token, lexicon: Lexicon, is_shouted: bool) -> list[Word]:
    word = token.word.replace("'", "")
    if _is_number(word):
        return [Word(word, token.as_a("number", int(word)))]
    if word == "a":
        return [Word(word, token.as_a("article"))]
    if token.word.endswith("'s") and word[:-1] in RANK_SIGNS:
        return [Word("", token.as_a("ranks", (RANK_SIGNS[word[:-1]],)))]
    is_ace_ten = token.text == "AT" and not is_shouted
    has_inner_capital = token.text not in (token.word, token.text.upper(), token.text.capitalize())  # "AsKs"
    if has_inner_capital and (cards := _cards(word, token)):
        return cards
    if word in lexicon.words and not is_ace_ten and not _CARD.fullmatch(word):
        return [Word(word, token)]
    return _cards(word, token) or _short_total(word, token) or _unlisted(word, token, lexicon, is_shouted)


def _cards(word: str, token: Token) -> list[Word]:
    """ "Qh", "QhKd", "KQ", and "AKs" or "AKo", whose last letter is about both cards."""
    found = _CARD.findall(word)
    suits = [suit for _, suit in found]
    is_offsuit = len(found) == 2 and word == "".join(rank for rank, _ in found) + "o"
    if not found or not (is_offsuit or "".join(map("".join, found)) == word):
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


def _short_total(word: str, token: Token) -> list[Word]:
    """ "s17", "h16", and the "20s" of "two 20s"."""
    if word[0] in "sh" and _is_number(word[1:]) and 10 <= int(word[1:]) <= 21:
        return [Word("soft" if word[0] == "s" else "hard", token), Word(word[1:], token.as_a("number", int(word[1:])))]
    return [Word("", token.as_a("totals", int(word[:-1])))] if word[-1] == "s" and _is_number(word[:-1]) else []


def _unlisted(word: str, token: Token, lexicon: Lexicon, is_shouted: bool) -> list[Word]:
    """A plural, a slip, or words and figures run together, as in "top3" and "20v19"."""
    from dealerpad.floor.calls.language.slips import mended  # only a mistake needs it

    if known := word.removesuffix("s") if word.removesuffix("s") in lexicon.words else mended(word, lexicon):
        return [Word(known, token)]
    parts = [
        Token("word", None, token.start + part.start(), token.start + part.end(), part.group())
        for part in re.finditer(r"[0-9]+|[^0-9]+", token.text)
    ]
    if len(parts) < 2 or not all(_is_number(part.text) or part.word in lexicon.words for part in parts):
        raise _unknown(token)
    return [each for part in parts for each in _word(part, lexicon, is_shouted)]


def _unknown(token: Token) -> WordError:
    return WordError(f"{token.quoted} is not a card, a hand, a move, a wager or an amount.", token)


def _phrase(words: list[Word], at: int, lexicon: Lexicon, text: str) -> tuple[Token, int]:
    """The token that begins here, and how many words it takes."""
    first = words[at].token
    for length in range(min(lexicon.longest.get(words[at].text, 0), len(words) - at), 0, -1):
        if meaning := lexicon.meanings.get(tuple([word.text for word in words[at : at + length]])):
            end = words[at + length - 1].token.end
            return Token(*meaning, first.start, end, text[first.start : end]), length
    if first.kind == "word":
        raise _unknown(first)
    return first._replace(text=text[first.start : first.end]), 1


def _is_ace(own: Token, before: list[Token], after: list[Word], text: str) -> bool:
    """Or an article, as in "a 9", "a blackjack" and "a $25 bet"."""
    is_hyphened = text[own.end : own.end + 1] in ("-", "/") or text[own.start - 1 : own.start] == "-"
    if not after or is_hyphened or after[0].token.kind == "link":
        return True
    if after[0].text in ("vs", "v", "against", "and", "up", "of", "high", "showing", "in"):
        return True
    following, last = after[0].token, before[-1] if before else own.as_a("link", ",")
    is_letter = following.kind in ("rank", "article")
    if own.text == "A" and not text.isupper():  # only a sentence's first word has a capital for another reason
        is_counted = after[-1].text in ("card", "cards", "dollar", "buck", "of")
        is_listed = following.kind == "cards" or ((is_letter or bool(ranks_of(following))) and not is_counted)
        return is_listed or not all(map(_is_pause, before))
    is_drawn = last.kind in ("move", "double", "split")
    if is_letter and not is_drawn and (last.kind != "link" or _is_pause(last)):
        return True
    follows_card = last.kind in ("rank", "cards") or (last.kind == "number" and last.value <= 10)
    return follows_card or (following.kind == "money" and last.kind in DEALER_MARKS)


def _is_pause(token: Token) -> bool:
    return token.kind == "link" and token.value in (",", ".", "?")
