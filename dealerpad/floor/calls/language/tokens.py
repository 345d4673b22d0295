"""The pieces that a call is read in."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from dealerpad.engine.cards import TEN
from dealerpad.engine.errors import UnreadableError
from dealerpad.engine.money import LARGEST_AMOUNT, Money
from dealerpad.floor.calls.facts import SaidCard
from dealerpad.floor.calls.language.kinds import Kind, Link

MOST_POINTS = 31  # 21 and a ten
_MOST_RUN_TOGETHER = 7


class Token(NamedTuple):
    kind: Kind
    value: Any
    start: int  # in the text
    end: int
    text: str = ""
    after: frozenset[Link] = frozenset()  # the small talk and punctuation just before it
    in_row: bool = False  # part of a row's name, so not an amount
    rows: tuple[str, ...] = ()  # the events whose names begin here

    def follows(self, *links: Link) -> bool:
        return not self.after.isdisjoint(links)

    def is_beside(self, *kinds: Kind) -> bool:
        """Whether it is of such a kind, and in one phrase with the token before."""
        return self.kind in kinds and not self.is_apart

    @property
    def is_apart(self) -> bool:
        return "," in self.after or "and" in self.after

    @property
    def word(self) -> str:
        return self.text.lower()

    @property
    def is_spelled(self) -> bool:
        """ "Two 8s" is a count, where "2 8s" may be two cards."""
        return self.text[:1].isalpha()

    @property
    def quoted(self) -> str:
        return f"“{''.join(letter if letter.isprintable() else '?' for letter in self.text[:40])}”"

    def as_a(self, kind: Kind, value: Any = None) -> "Token":
        return self._replace(kind=kind, value=value)

    def following(self, link: Link) -> "Token":
        return self._replace(after=self.after | {link})

    def unlinked(self) -> "Token":
        return self._replace(after=frozenset(), rows=())


class Word(NamedTuple):
    """A token that may yet be part of a longer phrase."""

    text: str  # in lower case, mended, and with a number in figures; empty where `token` is all there is to it
    token: Token


class Run(NamedTuple):
    """The value of a `cards` token."""

    cards: tuple[SaidCard, ...]
    spreads: bool = False  # "queen of hearts", whose suit may be that of the ranks before it too
    by_name: bool = False  # "kings" or "pair of kings", which in poker is the whole hand


class WordError(UnreadableError):
    """A call that cannot be read, because of these words."""

    def __init__(self, message: str, token: Token | None = None) -> None:
        super().__init__(message)
        self.token = token


def out_of_place(token: Token) -> WordError:
    return WordError(f"{token.quoted} is not understood there. Say it another way, or leave it out.", token)


def has_kind(tokens: Iterable[Token], *kinds: Kind) -> bool:
    return any(token.kind in kinds for token in tokens)


def amount_of(token: Token) -> Money:
    if not 0 < token.value <= LARGEST_AMOUNT:
        raise WordError(f"{token.quoted} must be more than $0, and at most ${LARGEST_AMOUNT:,}.", token)
    return Money(token.value)


def ranks_of(token: Token | None) -> tuple[int, ...]:
    """Of a token that could be one card with no suit. None otherwise."""
    if token and token.kind == "rank":
        return tuple(token.value)
    return (token.value,) if token and token.kind == "number" and 2 <= token.value <= TEN else ()


def is_cards(token: Token) -> bool:
    return token.kind == "cards" or bool(ranks_of(token))


def cards_of(token: Token) -> tuple[SaidCard, ...]:
    """A number is one card up to 10, then a total, and beyond any total it is ranks run together."""
    if token.kind == "cards":
        return tuple(token.value.cards)
    if ranks := ranks_of(token):
        return (SaidCard(ranks),)
    return digit_cards(str(token.value)) if token.kind == "number" and token.value > MOST_POINTS else ()


def digit_cards(digits: str) -> tuple[SaidCard, ...]:
    """No cards unless every figure is a rank."""
    ranks = [TEN if each == "T" else int(each) for each in digits.replace("10", "T")]
    return tuple(SaidCard((rank,)) for rank in ranks) if min(ranks) >= 2 and len(ranks) <= _MOST_RUN_TOGETHER else ()
