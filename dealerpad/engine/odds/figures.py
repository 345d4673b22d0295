"""A paytable's exact figures: the chance of each row, and what the house keeps."""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction
from math import ceil
from typing import NamedTuple

from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.events import Alike, Needs
from dealerpad.engine.games import RIDE_FREE_NV
from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.odds.tally import Tally, Terms, has_specific_suit, is_countable, tally
from dealerpad.engine.pays import Dollars, Odds, Percent, Push
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.wagers import KINDS

_NO_FIGURE = {
    "silver-stack": "The lammers depend on which free splits and doubles the player takes",
    "ante": "The Ante depends on how many cards the player dares to play",
    "bonus-21": "Bonus 21 depends on when the player hits, splits and doubles",
    "super-bonus": "The Super Bonus depends on whether the player hits a pair of 7s or splits it",
}


class Figures(NamedTuple):
    chances: Mapping[str, Fraction]  # that each row is the one paid, by its event
    wins: Fraction  # the chance of any pay; a push is none
    house_edge: Fraction | None  # of each dollar wagered; None for a jackpot without a stated meter
    break_even_meter: Money | None  # the meter at which a jackpot returns all that is wagered
    by_up_card: Mapping[str, Fraction]  # Bust Bonus: the house edge once that card is up
    notes: tuple[str, ...]  # what the figures take for granted

    @property
    def verdict(self) -> str:
        if self.house_edge is None:
            return "The house edge depends on the meter."
        if self.house_edge < 0:
            return f"Favors the player by {percent(-self.house_edge)}."
        return f"House edge {percent(self.house_edge)}."

    @property
    def details(self) -> tuple[str, ...]:
        """The other figures, in sentences."""
        details = [f"Wins {one_in(self.wins)} ({percent(self.wins)})."]
        if self.break_even_meter is not None:
            if self.house_edge is not None:
                details.append(f"Returns {percent(1 - self.house_edge)} of what is wagered.")
            details.append(f"Breaks even at a meter of {dollars(self.break_even_meter)}.")
        if self.by_up_card:
            edges = ", ".join(f"{card} ({percent(edge)})" for card, edge in self.by_up_card.items())
            details.append(f"House edge by up-card: {edges}.")
        return tuple(details)


def why_no_figure(paytable: Paytable) -> str:
    """Why this paytable has no exact odds, or "" where it has."""
    if is_countable(paytable):
        return ""
    reason = _NO_FIGURE.get(paytable.kind, "DealerPad does not count the hands of this wager")
    return f"{reason}, so there is no exact figure."


def exact_odds(paytable: Paytable, terms: Terms) -> Figures:
    if reason := why_no_figure(paytable):
        raise ImpossibleError(reason)
    terms.check(paytable)
    counts = tally(paytable, terms)
    chances = _chances(paytable, counts)
    has_percent = any(isinstance(row.pay, Percent) for row in paytable.rows)
    return Figures(
        chances,
        wins=sum((chances[row.event] for row in paytable.rows if not isinstance(row.pay, Push)), Fraction()),
        house_edge=None if has_percent and terms.meter is None else _edge(paytable, chances, terms),
        break_even_meter=_break_even_meter(paytable, chances, terms),
        by_up_card=_by_up_card(paytable, counts, terms),
        notes=_notes(paytable, terms),
    )


def one_in(chance: Fraction) -> str:
    """1 in 9.7, or 1 in 68,764."""
    if not chance:
        return "never"
    hands = float(1 / chance)
    return f"1 in {hands:,.{1 if hands < 100 else 0}f}"


def percent(share: Fraction, places: int = 2) -> str:
    return f"{float(share):,.{places}%}"


def handed_back(paytable: Paytable, row: Row, terms: Terms) -> Fraction:
    """What the player holds after this row, for each dollar wagered. A jackpot's wager is gone."""
    stake, pay = terms.stake_for(paytable), row.pay
    if isinstance(pay, Odds):
        return 1 + Fraction(pay.wins) / Fraction(pay.per)
    if isinstance(pay, Push):
        return Fraction(1)
    award = Fraction(paytable.award(row, stake, terms.meter or ZERO)) / Fraction(stake)
    return award if paytable.is_jackpot else award + 1


def _chances(paytable: Paytable, counts: Tally) -> dict[str, Fraction]:
    paid: Counter[str] = Counter()
    for (_, events), ways in counts.items():
        for row in paytable.rows_met(events)[:1]:
            paid[row.event] += ways
    return {row.event: Fraction(paid[row.event], counts.total()) for row in paytable.rows}


def _edge(paytable: Paytable, chances: Mapping[str, Fraction], terms: Terms) -> Fraction:
    return 1 - sum((chances[row.event] * handed_back(paytable, row, terms) for row in paytable.rows), Fraction())


def _break_even_meter(paytable: Paytable, chances: Mapping[str, Fraction], terms: Terms) -> Money | None:
    shares = [chances[row.event] * Fraction(row.pay.share) for row in paytable.rows if isinstance(row.pay, Percent)]
    if not any(shares):
        return None
    kept = _edge(paytable, chances, Terms(terms.decks, stake=terms.stake)) * Fraction(terms.stake_for(paytable))
    return Money(max(ceil(100 * kept / sum(shares)), 0))


def _by_up_card(paytable: Paytable, counts: Tally, terms: Terms) -> dict[str, Fraction]:
    edges = {}
    for points in sorted({up for up, _ in counts if up}):
        given: Tally = Counter({key: ways for key, ways in counts.items() if key[0] == points})
        edges["Ace" if points == 1 else str(points)] = _edge(paytable, _chances(paytable, given), terms)
    return edges


def _notes(paytable: Paytable, terms: Terms) -> tuple[str, ...]:
    stake, kind = dollars(terms.stake_for(paytable)), KINDS[paytable.kind]
    pays = {type(row.pay) for row in paytable.rows}
    meter = f"a meter of {dollars(terms.meter)} and " if terms.meter is not None and Percent in pays else ""
    notes = (
        (
            paytable.kind == "hedge-22" and paytable.game is RIDE_FREE_NV,
            "In Nevada this wager depends on play, because it loses on a player's hand over 29. "
            "The figures hold only for a player who never draws to a hard 20.",
        ),
        (kind.alike is Alike.VALUES_AFTER_PEEK, "Counted after the peek, for a wager made on every up-card."),
        (kind.needs is Needs.DEALER_HAND, f"The dealer {'hits' if terms.hit_soft_17 else 'stands on'} soft 17."),
        (paytable.is_jackpot, f"For {meter}a {stake} wager."),
        (not paytable.is_jackpot and Dollars in pays, f"The fixed pay is counted on a {stake} wager."),
        (has_specific_suit(paytable), f"The specific suit is {terms.suit.word}."),
        (any(row.envy for row in paytable.rows), "Envy is left out, since it depends on how many others play."),
    )
    return tuple(note for applies, note in notes if applies)
