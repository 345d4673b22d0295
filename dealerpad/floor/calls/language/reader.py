"""Reads a call's text into its facts, once for each way that it can be taken."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

from dealerpad.engine.money import Money
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.limits import LONGEST_CALL
from dealerpad.files.names import tidy
from dealerpad.floor.calls.facts import Call, SaidHand, SaidSeat
from dealerpad.floor.calls.language import card_phrases, money_phrases, wager_phrases
from dealerpad.floor.calls.language.amounts import Wagers, take_wagers
from dealerpad.floor.calls.language.asked import Asking
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.lexicon import lexicon_for, terms_of
from dealerpad.floor.calls.language.meters import meters_of
from dealerpad.floor.calls.language.non_facts import only_facts
from dealerpad.floor.calls.language.owners import Sides, sides_of
from dealerpad.floor.calls.language.rows import with_rows
from dealerpad.floor.calls.language.scanner import scan
from dealerpad.floor.calls.language.seats import by_seat
from dealerpad.floor.calls.language.small_talk import with_roles_told, without_links
from dealerpad.floor.calls.language.tokens import Token, WordError, has_kind

GRAMMARS = (
    money_phrases.FIGURES,
    wager_phrases.NAMES,
    money_phrases.PHRASES,
    wager_phrases.PHRASES,
    card_phrases.PHRASES,
)


class Dialect(Protocol):
    """What a game adds to one reading of a call."""

    def phrases(self, tokens: list[Token]) -> list[Token]: ...

    def seat(self, sides: Sides, wagers: list[Wager]) -> tuple[SaidSeat, list[Token]]:
        """With the tokens that are left to the dealer."""

    def dealer(self, tokens: list[Token]) -> SaidHand: ...

    def for_wagers(
        self, seat: SaidSeat, dealer: SaidHand, tokens: list[Token], is_alone: bool
    ) -> tuple[SaidSeat, SaidHand]:
        """The hands as they must have been meant, now that the seat's wagers are known."""


class _Part(NamedTuple):
    seat: SaidSeat
    wagers: Wagers
    tokens: list[Token]
    dealers_tokens: list[Token]


def readings(table: Table, text: str) -> Iterator[Call | WordError]:
    """Raises where no reading gets as far as the hands."""
    if len(text) > LONGEST_CALL:
        raise WordError(f"This is too long for a call. The limit is {LONGEST_CALL:,} characters.")
    text, terms = tidy(text), terms_of(table)
    tokens = without_links(only_facts(with_roles_told(scan(text, lexicon_for(terms)))), len(text))
    if len(tokens) == 1:
        raise WordError("Say the hand and the wager, as in “20 against 19, $25”.")
    tokens = with_rows(tokens, terms)
    for forks in Forks():
        try:
            yield _call(tokens, table, forks)
        except WordError as error:
            yield error


def _dialect(table: Table, forks: Forks) -> Dialect:
    """Imported here, so that a table loads only its own game's."""
    if table.game.is_poker:
        from dealerpad.floor.calls.language.poker.dialect import Poker

        return Poker(table, forks)
    from dealerpad.floor.calls.language.blackjack.dialect import Blackjack

    return Blackjack(table, forks)


def _call(tokens: list[Token], table: Table, forks: Forks) -> Call:
    dialect = _dialect(table, forks)
    for grammar in GRAMMARS:
        tokens = grammar.apply(tokens, table, forks)
    tokens = dialect.phrases(tokens)
    has_meter = has_kind(tokens, "reading", "meter")
    words = [token for token in tokens if token.kind not in ("reading", "meter", "envy", "moved")]
    parts = {number: _part(own, has_meter, dialect, table, forks) for number, own in by_seat(words, table.game).items()}
    dealer = dialect.dealer([token for part in parts.values() for token in part.dealers_tokens])
    seats = []
    for number, (seat, wagers, own, _) in parts.items():
        seat = seat._replace(number=number, wagers=Asking(seat, dealer, table, forks).wagers(wagers, own))
        seat, dealer = dialect.for_wagers(seat, dealer, own, len(parts) == 1)
        seats.append(seat)
    names_wagers = any(part.wagers.named or part.wagers.unnamed for part in parts.values())
    return Call(
        tuple(seats), dealer, meters_of(tokens, seats), has_kind(tokens, "seat_at"), names_wagers, _moved(tokens)
    )


def _moved(tokens: list[Token]) -> Money | None:
    moved = [token for token in tokens if token.kind == "moved"]
    if moved[1:]:
        raise WordError("What the dealer paid or took on each of several wagers goes under Dispute.", moved[1])
    return Money(moved[0].value) if moved else None


def _part(tokens: list[Token], has_meter: bool, dialect: Dialect, table: Table, forks: Forks) -> _Part:
    wagers = take_wagers(tokens, table, forks)
    if has_meter and not wagers.named and not wagers.unnamed:
        wagers = wagers._replace(unnamed=[("jackpot", None)])
    in_view = _in_view(wagers, table)
    seat, dealers_tokens = dialect.seat(sides_of(wagers.rest, in_view, table, forks), in_view)
    return _Part(seat, wagers, tokens, dealers_tokens)


def _in_view(wagers: Wagers, table: Table) -> list[Wager]:
    """The wagers that the words may be about. None, where that is for the hands to show."""
    named = [each.wager for each in wagers.named]
    if any(kind == "jackpot" for kind, _ in wagers.unnamed):
        named += table.sensors
    return [*named, table.game.base_wager] if named and wagers.loose else named
