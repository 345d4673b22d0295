"""Reads a call's text into its facts, once for each way that it can be taken."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

from dealerpad.engine.money import Money
from dealerpad.engine.remedies import ErrorKind, Irregularity
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.limits import LONGEST_CALL
from dealerpad.files.names import tidy
from dealerpad.floor.calls.facts import Call, SaidHand, SaidSeat
from dealerpad.floor.calls.language import card_phrases, money_phrases, wager_phrases
from dealerpad.floor.calls.language.amounts import Wagers, take_wagers, without
from dealerpad.floor.calls.language.asked import Asking
from dealerpad.floor.calls.language.errors_told import with_errors_told
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.irregularities import TOLD, Irregularities
from dealerpad.floor.calls.language.lexicon import lexicon_for, terms_of
from dealerpad.floor.calls.language.meters import meters_of
from dealerpad.floor.calls.language.non_facts import only_facts
from dealerpad.floor.calls.language.owners import Sides, sides_of
from dealerpad.floor.calls.language.rows import with_rows
from dealerpad.floor.calls.language.scanner import scan
from dealerpad.floor.calls.language.seats import by_seat
from dealerpad.floor.calls.language.small_talk import with_roles_told, without_links
from dealerpad.floor.calls.language.tokens import Token, WordError, has_kind
from dealerpad.floor.calls.language.tokes import Toke, take_tokes, with_tokes, with_tokes_told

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

    def has_overdrawn(self, tokens: list[Token], call: list[Token]) -> bool:
        """Whether the dealer's tokens tell of a draw to a standing hand."""

    def as_it_lay(self, seat: SaidSeat, irregularities: tuple[Irregularity, ...]) -> SaidSeat:
        """With a card that was not asked for at the end of its hand."""

    def dealer(self, tokens: list[Token], irregularities: tuple[Irregularity, ...]) -> SaidHand: ...

    def for_wagers(
        self, seat: SaidSeat, dealer: SaidHand, tokens: list[Token], is_alone: bool
    ) -> tuple[SaidSeat, SaidHand]:
        """The hands as they must have been meant, now that the seat's wagers are known."""


class _Part(NamedTuple):
    seat: SaidSeat
    wagers: Wagers
    tokens: list[Token]
    dealers_tokens: list[Token]
    tokes: list[Toke]


def readings(table: Table, text: str) -> Iterator[Call | WordError]:
    """Raises where no reading gets as far as the hands."""
    if len(text) > LONGEST_CALL:
        raise WordError(f"This is too long for a call. The limit is {LONGEST_CALL:,} characters.")
    text, terms = tidy(text), terms_of(table)
    tokens = only_facts(with_roles_told(with_tokes_told(scan(text, lexicon_for(terms)))))
    tokens = without_links(with_errors_told(tokens, table.game.is_poker), len(text))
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
    by_number = by_seat(words, table.game)
    parts = {number: _part(own, has_meter, dialect, table, forks) for number, own in by_number.items()}
    dealers = [token for part in parts.values() for token in part.dealers_tokens]
    errors = Irregularities(by_number, dialect.has_overdrawn(dealers, words), table.game.is_poker)
    dealer = dialect.dealer(dealers, errors.found)
    is_peek_missed = any(each.what is ErrorKind.MISSED_PEEK for each in errors.found)
    seats = []
    for number, (seat, wagers, own, _, tokes) in parts.items():
        seat = dialect.as_it_lay(seat._replace(number=number), errors.found)
        against = dealer._replace(blackjack=True) if is_peek_missed else dealer
        seat = seat._replace(wagers=Asking(seat, against, table, forks).wagers(wagers, own))
        seat = with_tokes(seat, tokes, bool(wagers.named or wagers.unnamed or wagers.loose), forks)
        every, dealer = dialect.for_wagers(_with_every_wager(seat), dealer, own, len(parts) == 1)
        seats.append(every._replace(wagers=every.wagers[: len(seat.wagers)]))
    names_wagers = any(part.wagers.named or part.wagers.unnamed or part.tokes for part in parts.values())
    meters, names_seats = meters_of(tokens, seats), has_kind(tokens, "seat_at")
    return Call(tuple(seats), dealer, meters, names_seats, names_wagers, _moved(tokens), errors.found, errors.assumed)


def _with_every_wager(seat: SaidSeat) -> SaidSeat:
    """A toke says as much of how the cards are meant as the player's own wager does."""
    return seat._replace(wagers=(*seat.wagers, *(toke for toke in seat.tokes if not seat.asked(toke.wager))))


def _moved(tokens: list[Token]) -> Money | None:
    moved = [token for token in tokens if token.kind == "moved"]
    if moved[1:]:
        raise WordError("What the dealer paid or took on each of several wagers goes under Dispute.", moved[1])
    return Money(moved[0].value) if moved else None


def _part(tokens: list[Token], has_meter: bool, dialect: Dialect, table: Table, forks: Forks) -> _Part:
    tokes, tokens = take_tokes(without(tokens, {at for at, token in enumerate(tokens) if token.kind in TOLD}), forks)
    wagers = take_wagers(tokens, table, forks)
    if has_meter and not wagers.named and not wagers.unnamed:
        wagers = wagers._replace(unnamed=[("jackpot", None)])
    in_view = _in_view(wagers, tokes, table)
    seat, dealers_tokens = dialect.seat(sides_of(wagers.rest, in_view, table, forks), in_view)
    return _Part(seat, wagers, tokens, dealers_tokens, tokes)


def _in_view(wagers: Wagers, tokes: list[Toke], table: Table) -> list[Wager]:
    """The wagers that the words may be about. None, where that is for the hands to show."""
    named = [each.wager for each in wagers.named]
    named += [toke.wager for toke in tokes if toke.wager and toke.wager not in named]
    if any(kind == "jackpot" for kind, _ in wagers.unnamed):
        named += table.sensors
    return [*named, table.game.base_wager] if named and wagers.loose else named
