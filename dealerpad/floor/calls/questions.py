"""The one question that decides between the amounts, or that asks for a missing figure."""

import re
from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from dealerpad.engine.capitals import capital
from dealerpad.engine.cards import RANK_NAMES, Card, is_blackjack, is_suited, total
from dealerpad.engine.events import Needs
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.plurals import counted
from dealerpad.engine.poker import best_hand
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Round
from dealerpad.engine.stakes import is_free_split
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.fits.case import Case, Trait
from dealerpad.floor.calls.fits.splits import EACH_HAND, lammers
from dealerpad.floor.calls.reply import Choice, Question, Wanted
from dealerpad.floor.calls.whens import event_words
from dealerpad.floor.calls.wording import wager_name

_MOST_CHOICES = 10
_USUAL_STAKES = tuple(map(Money, (1, 5, 10, 15, 25, 50, 100)))
_SUITS_IN_A_ROW = re.compile(r" \(?(Suited|Off-?suit|Same Color|Other|in Diamonds)\)?$")


class Fact(NamedTuple):
    order: int
    label: str  # on its button
    when: str  # beside its amount
    words: str  # added to the call


class Fit(NamedTuple):
    round: Round
    lines: Sequence[Line]  # before the table's rounding and maximum
    final: Sequence[Line]  # after them, of the first round that had the same pays
    pays: Hashable  # equal for the rounds that come to the same


Asking = tuple[str, Callable[[Fit], Fact]]


def _yes_or_no(test: Callable[[Round], object], yes: tuple[str, str], no: tuple[str, str]) -> Callable[[Fit], Fact]:
    return lambda fit: Fact(0, "Yes", *yes) if test(fit.round) else Fact(1, "No", *no)


def _dealer_total(fit: Fit) -> Fact:
    points, pushes_22 = total(fit.round.dealer).points, fit.round.table.game.is_ride_free
    if is_blackjack(fit.round.dealer):
        return Fact(22, "Blackjack", "dealer blackjack", "dealer blackjack")
    if points <= 21 or (points == 22 and pushes_22):
        return Fact(points if points <= 21 else 23, str(points), f"dealer {points}", f"dealer {points}")
    if pushes_22:
        return Fact(24, "23 or more", "dealer 23+", "dealer busts, not 22")
    return Fact(24, "Bust", "dealer bust", "dealer busts")


def _player_total(fit: Fit) -> Fact:
    hand = fit.round.seats[0].hand
    points = hand.total.points
    if is_blackjack(hand.cards):
        return Fact(22, "Blackjack", "player blackjack", "player blackjack")
    if points > 21:
        return Fact(23, "Bust", "player bust", "player busts")
    words = str(points) if points > 16 else "16 or less"
    return Fact(max(points, 16), words, f"player {words}", f"player to {words}")


def up_card(card: Card) -> Fact:
    name = "ten-value" if card.points == 10 else RANK_NAMES[card.rank]
    return Fact(card.points, name.capitalize(), f"{name} up", f"dealer {name} up")


def _played(fit: Fit) -> Fact:
    cards = counted(len(fit.round.seats[0].play), "card")
    return Fact(len(fit.round.seats[0].play), cards, f"{cards} played", f"played {cards}")


def _winner(fit: Fit) -> Fact:
    return {
        Outcome.WIN: Fact(0, "The player", "a win", "player won"),
        Outcome.LOSE: Fact(1, "The dealer", "a loss", "player lost"),
    }.get(fit.lines[0].outcome, Fact(2, "A push", "a push", "player pushed"))


_TRAITS: dict[Trait, Asking] = {
    Trait.TWO_SUITED: (
        "Are the two cards suited?",
        _yes_or_no(
            lambda round: is_suited(round.seats[0].first_two),
            ("one suit", "first two suited"),
            ("different suits", "first two offsuit"),
        ),
    ),
    Trait.THREE_SUITED: (
        "Are all three cards of one suit?",
        _yes_or_no(
            lambda round: is_suited(round.cards),
            ("one suit", "all three suited"),
            ("different suits", "all three offsuit"),
        ),
    ),
    Trait.DEALER_BLACKJACK: (
        "Has the dealer a blackjack?",
        _yes_or_no(
            lambda round: is_blackjack(round.dealer),
            ("a dealer blackjack", "dealer blackjack"),
            ("no dealer blackjack",) * 2,
        ),
    ),
    Trait.DEALER_SUITED: (
        "Are the dealer's cards all of one suit?",
        _yes_or_no(
            lambda round: is_suited(round.dealer),
            ("one suit", "dealer all suited"),
            ("different suits", "dealer offsuit"),
        ),
    ),
    Trait.DEALER_22: (
        "Has the dealer exactly 22?",
        _yes_or_no(
            lambda round: total(round.dealer).points == 22, ("dealer 22",) * 2, ("any other total", "dealer not 22")
        ),
    ),
    Trait.FREE_DOUBLE: (
        "Was the double free?",
        _yes_or_no(lammers, ("a free double", "it was free"), ("a paid double", "not free")),
    ),
    Trait.FREE_SPLIT: (
        "Was the split free?",
        _yes_or_no(
            lambda round: is_free_split(round.table, round.seats[0].first_two),
            ("a free split", "it was free"),
            ("a paid split", "not free"),
        ),
    ),
    Trait.QUALIFIES: (
        "Does the dealer qualify?",
        _yes_or_no(
            lambda round: best_hand(round.dealer).qualifies,
            ("a dealer who qualifies", "dealer qualifies"),
            ("no qualifier", "dealer does not qualify"),
        ),
    ),
    Trait.DEALER_TOTAL: ("What did the dealer end with?", _dealer_total),
    Trait.PLAYER_TOTAL: ("What did the player end with?", _player_total),
    Trait.UP_CARD: ("What was the dealer's up-card?", lambda fit: up_card(fit.round.dealer[0])),
    Trait.PLAYED: ("How many cards were played?", _played),
    Trait.WINNER: ("Who won?", _winner),
}
_NARROWING = (Trait.PLAYER_TOTAL, Trait.DEALER_TOTAL, Trait.WINNER, Trait.UP_CARD)  # worth asking though it leaves more
_ROW_QUESTIONS: dict[Needs | None, str] = {
    Needs.LAMMERS: "How many lammers?",
    Needs.DEALER_HAND: "What did the dealer have?",
}


def best_question(case: Case, fits: list[Fit], traits: tuple[Trait, ...]) -> tuple[str, dict[Fact, list[Hashable]]]:
    """With the pays that each answer leaves. One that decides comes first, and then one that narrows."""
    narrowing = []
    for trait in traits:
        text, fact_of = _TRAITS[trait]
        parts = _parted(fits, fact_of)
        if all(len(pays) == 1 for pays in parts.values()):
            return text, parts
        if trait in _NARROWING and len(set(map(tuple, parts.values()))) > 1:
            narrowing.append((text, parts))
    if case.wager is Wager.MAIN and case.seat.split:
        return narrowing[0] if narrowing else (EACH_HAND, {})
    rows = _parted(fits, lambda fit: _row(case, fit))
    if narrowing and (case.wager in (Wager.MAIN, Wager.ANTE) or len(rows) > _MOST_CHOICES):
        return narrowing[0]
    if len({_SUITS_IN_A_ROW.sub("", fact.when) for fact in rows}) == 1:
        return "What were the suits?", rows
    return _ROW_QUESTIONS.get(case.table.needs(case.wager), "Which hand is it?"), rows


def _row(case: Case, fit: Fit) -> Fact:
    """The row that paid, which always decides. The lowest comes first."""
    line, words = fit.lines[0], event_words(fit.lines)
    row = line.paytable.row(line.event) if line.paytable else None
    order = len(line.paytable.rows) - line.paytable.rows.index(row) if line.paytable and row else 0
    said = f'"{line.event}"' if line.event else "pushes" if line.outcome is Outcome.PUSH else "loses"
    name = wager_name(case.table, case.wager)
    if case.wager in (Wager.FLUSH, Wager.STRAIGHT_FLUSH):  # by itself, either would be read as a hand
        name = f"on the {name}"
    if case.asked.stake is None:  # or a total that ends the call would become its amount
        name = f"player {name}"
    return Fact(order, capital(words), words, f"{name} {said}")


def _parted(fits: list[Fit], fact_of: Callable[[Fit], Fact]) -> dict[Fact, list[Hashable]]:
    parts: dict[Fact, dict[Hashable, None]] = {}
    for fit in fits:
        parts.setdefault(fact_of(fit), {})[fit.pays] = None
    return {fact: list(parts[fact]) for fact in sorted(parts)}


def toke_question(table: Table, wager: Wager) -> Question:
    stakes = map(dollars, _USUAL_STAKES[:3])
    choices = tuple(Choice(each, f"toke on {wager_name(table, wager)} {each}") for each in stakes)
    return Question("How much is the toke?", choices, Wanted.STAKE)


def stake_question(table: Table, wager: Wager, double: Money = ZERO) -> Question:
    """No wager is less than a `double` that was made on it."""
    least, most = table.limits_for(Wager.ANTE if wager is Wager.ODDS else wager)
    stakes = [dollars(each) for each in _USUAL_STAKES if max(least or 2, double) <= each <= (most or each)]
    choices = tuple(Choice(each, f"{wager_name(table, wager)} {each}") for each in stakes)
    return Question("How much is the wager?", choices, Wanted.STAKE)
