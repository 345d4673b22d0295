"""The one question that decides between the amounts, and the fact that gives each."""

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from dealerpad.engine.cards import RANK_NAMES, is_blackjack, is_suited, total
from dealerpad.engine.events import Needs
from dealerpad.engine.events.seven_cards import ANTE_EVENTS
from dealerpad.engine.plurals import counted
from dealerpad.engine.poker import best_hand
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.rounds import Round
from dealerpad.engine.stakes import is_free_split
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.fits.case import Case, Trait
from dealerpad.floor.calls.fits.played_hands import lammers
from dealerpad.floor.calls.wording import wager_name

MOST_CHOICES = 10


class Fact(NamedTuple):
    order: int
    label: str  # on its button
    when: str  # beside its amount
    words: str  # added to the call


class Fit(NamedTuple):
    round: Round
    lines: Sequence[Line]
    pays: Hashable  # equal for the rounds that come to the same


Asking = tuple[str, Callable[[Fit], Fact]]


def _yes_or_no(test: Callable[[Round], object], yes: tuple[str, str], no: tuple[str, str]) -> Callable[[Fit], Fact]:
    return lambda fit: Fact(0, "Yes", *yes) if test(fit.round) else Fact(1, "No", *no)


def _dealer_total(fit: Fit) -> Fact:
    points = total(fit.round.dealer).points
    if is_blackjack(fit.round.dealer):
        return Fact(22, "Blackjack", "dealer blackjack", "dealer blackjack")
    if points <= 21 or (points == 22 and fit.round.table.game.is_ride_free):
        return Fact(points + (points > 21), str(points), f"dealer {points}", f"dealer {points}")
    is_other = fit.round.table.game.is_ride_free
    return Fact(24, "23 or more" if is_other else "Bust", "a dealer bust", "dealer busts" + ", not 22" * is_other)


def _player_total(fit: Fit) -> Fact:
    hand = fit.round.seats[0].hand
    points = hand.total.points
    if is_blackjack(hand.cards):
        return Fact(22, "Blackjack", "a blackjack", "player blackjack")
    words = "busts" if points > 21 else str(points) if points > 16 else "16 or less"
    label = "Bust" if points > 21 else words
    return Fact(
        23 if points > 21 else max(points, 16), label, f"player {words}", f"player {'to ' * (points <= 21)}{words}"
    )


def _up_card(fit: Fit) -> Fact:
    card = fit.round.dealer[0]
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
    Trait.UP_CARD: ("What was the dealer's up-card?", _up_card),
    Trait.PLAYED: ("How many cards were played?", _played),
    Trait.WINNER: ("Who won?", _winner),
}
_NARROWING = (Trait.PLAYER_TOTAL, Trait.DEALER_TOTAL, Trait.WINNER, Trait.UP_CARD)  # worth asking though it leaves more
_ROW_QUESTIONS = {Needs.LAMMERS: "How many lammers?", Needs.DEALER_HAND: "What did the dealer have?"}
_DECIDED_BY: dict[str | None, str] = {
    Decider.HIGHER: "the higher hand",
    Decider.LOWER: "the lower hand",
    Decider.TIE: "a tie",
    Decider.BUST: "a bust",
    Decider.DEALER_BUSTS: "a dealer bust",
    Decider.DEALER_22: "dealer 22",
    Decider.DEALER_BLACKJACK: "a dealer blackjack",
    Decider.BOTH_BLACKJACKS: "two blackjacks",
    Decider.TWENTY_ONE: "any other 21",
    Decider.NO_QUALIFIER: "no qualifier",
    **{event: f"a win with {event.lower()}" for event in ANTE_EVENTS},
}


def event_words(lines: Sequence[Line]) -> str:
    if len(lines) > 1 and lines[1].hand:
        results = {Outcome.WIN: "won", Outcome.PUSH: "pushed"}
        return ", ".join(results.get(line.outcome, "lost") for line in lines)
    line = lines[0]
    if line.event is None:
        return "a dealer blackjack" if line.outcome is Outcome.PUSH else "no paying hand"
    return _DECIDED_BY.get(line.event, line.event)


def _by_row(case: Case) -> Asking:
    name, paytable = wager_name(case.table, case.wager), case.table.paytable_for(case.wager)

    def fact(fit: Fit) -> Fact:
        line, words = fit.lines[0], event_words(fit.lines)
        row = paytable.row(line.event) if paytable else None
        said = f'"{line.event}"' if line.event else "pushes" if line.outcome is Outcome.PUSH else "loses"
        return Fact(
            -paytable.rows.index(row) if paytable and row else -99,
            words[:1].upper() + words[1:],
            words,
            f"{name} {said}",
        )

    return _ROW_QUESTIONS.get(case.table.needs(case.wager) or Needs.PEEK, "Which hand is it?"), fact


def best_question(case: Case, fits: list[Fit], traits: tuple[Trait, ...]) -> tuple[str, dict[Fact, list[Hashable]]]:
    """With what each answer leaves. One that decides comes first, and then one that narrows."""
    asked = [(trait, _TRAITS[trait][0], _parted(fits, _TRAITS[trait][1])) for trait in traits]
    for _, text, parts in asked:
        if all(len(pays) == 1 for pays in parts.values()):
            return text, parts
    text, by_row = _by_row(case)
    rows = _parted(fits, by_row) if not (case.seat.split and case.wager is Wager.MAIN) else {}
    is_main = case.wager in (Wager.MAIN, Wager.ANTE)
    narrowing = [
        (words, parts)
        for trait, words, parts in asked
        if trait in _NARROWING and len(set(map(tuple, parts.values()))) > 1
    ]
    if narrowing and (is_main or len(rows) > MOST_CHOICES):
        return narrowing[0]
    return (text, rows) if rows else ("What did each hand end with?", {})


def _parted(fits: list[Fit], fact_of: Callable[[Fit], Fact]) -> dict[Fact, list[Hashable]]:
    parts: dict[Fact, dict[Hashable, None]] = {}
    for fit in fits:
        parts.setdefault(fact_of(fit), {})[fit.pays] = None
    return {fact: list(parts[fact]) for fact in sorted(parts)}
