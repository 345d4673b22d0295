"""What a supervisor should hear before a house paytable goes on the felt."""

import re
from collections.abc import Iterator
from fractions import Fraction

from dealerpad.engine.money import dollars
from dealerpad.engine.odds.figures import exact_odds, handed_back, percent
from dealerpad.engine.odds.tally import Terms, is_countable, tally
from dealerpad.engine.pays import Percent
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.table_rules import deck_counts


def ranking_warnings(paytable: Paytable, terms: Terms) -> tuple[str, ...]:
    """Each better hand that pays less than a worse one. This counts nothing, so it answers at once."""
    warnings = []
    for place, row in enumerate(paytable.rows):
        if worse := _outpaying(paytable, row.event, row, paytable.rows[place + 1 :], terms):
            warnings.append(f"{row.event} pays {row.pay}, less than the lower hand {worse.event} at {worse.pay}.")
    return tuple(warnings)


def paytable_warnings(paytable: Paytable, terms: Terms, approved: Paytable | None = None) -> tuple[str, ...]:
    """The ranking warnings, and whether the wager favors the player. Given its original, what a dropped row does."""
    warnings = ranking_warnings(paytable, terms)
    if not is_countable(paytable) or terms.decks not in paytable.decks:
        return warnings
    dropped = _dropped_rows(paytable, approved, terms) if approved else ()
    return (*warnings, *dropped, *_favors_player(paytable, terms))


def _family(paytable: Paytable, event: str) -> str:
    """Bust Bonus and Bonus 21 are several short ladders, and rank a hand only within its own."""
    if paytable.kind not in ("bust-bonus", "bonus-21"):
        return ""
    found = re.search(r"\d-\d-\d|Ace|\d+(?=s| Up)", event)
    return found[0] if found else ""


def _outpaying(paytable: Paytable, event: str, paid: Row | None, lower: tuple[Row, ...], terms: Terms) -> Row | None:
    """The lower row that pays most, if that is more than a hand with this event is paid."""

    def worth(row: Row | None) -> Fraction:
        if row and isinstance(row.pay, Percent) and terms.meter is None:
            return Fraction(row.pay.share) * 10**12  # with no meter stated, any share of it outranks any dollars
        return handed_back(paytable, row, terms) if row else Fraction()

    rivals = [row for row in lower if _family(paytable, row.event) == _family(paytable, event)]
    best = max(rivals, key=worth, default=None)
    return best if worth(best) > worth(paid) else None


def _dropped_rows(paytable: Paytable, approved: Paytable, terms: Terms) -> Iterator[str]:
    hands = [events for _, events in tally(paytable, terms)]
    for place, dropped in enumerate(approved.rows):
        if paytable.row(dropped.event):
            continue
        lower = tuple(kept for row in approved.rows[place + 1 :] if (kept := paytable.row(row.event)))
        for events in (events for events in hands if approved.rows_met(events)[:1] == [dropped]):
            paid = next(iter(paytable.rows_met(events)), None)
            if worse := _outpaying(paytable, dropped.event, paid, lower, terms):
                fate = f"pay only {paid.pay}" if paid else "lose"
                yield f"Without its row, {dropped.event} can {fate}, while {worse.event} pays {worse.pay}."
                break


def _favors_player(paytable: Paytable, terms: Terms) -> Iterator[str]:
    figures = exact_odds(paytable, terms)
    shoe = f"With {deck_counts([terms.decks])}"
    if figures.break_even_meter == 0:
        yield f"{shoe} this wager favors the player on its dollar pays alone, whatever the meter shows."
    elif figures.house_edge is not None and figures.house_edge < 0:
        meter = f" and a meter of {dollars(terms.meter)}" if figures.break_even_meter and terms.meter else ""
        yield f"{shoe}{meter} this wager favors the player by {percent(-figures.house_edge)}."
    # The player sees the up-card before making this wager, so one good card is enough.
    for card, edge in figures.by_up_card.items():
        if edge < 0:
            yield f"{shoe} and the dealer showing {card}, this wager favors the player by {percent(-edge)}."
