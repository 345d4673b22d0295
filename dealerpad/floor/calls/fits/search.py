"""Chooses the search for a wager by the cards that it reads, and holds the result to the rows that were named."""

from dealerpad.engine.cards import Suit
from dealerpad.engine.events import Needs, Showing
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.rounds import Hand, Round
from dealerpad.engine.settling.side_wagers import as_dealt
from dealerpad.engine.tables import paytables_of
from dealerpad.engine.wagers import KINDS, Wager
from dealerpad.floor.calls.facts import Named
from dealerpad.floor.calls.fits import first_cards, late_wagers, main_wager
from dealerpad.floor.calls.fits.case import Case, Fits, TooOpenError, has_result


def fits(case: Case) -> Fits:
    """Raises TooOpenError where they cannot all be gone through."""
    named, asked = _rows_named(case), case.asked
    try:
        found = _search(case)
    except TooOpenError:
        row = asked.row or next((each.event for each in named if each.is_exact), "")
        if (example := _example(case, row)) is None:
            raise
        found = Fits([example])
    for each in named:
        found = _meeting(case, found, each)
    if asked.row or asked.result:
        found = found._replace(rounds=[round for round in found.rounds if _is_as_asked(case, round)])
    return found


def _rows_named(case: Case) -> list[Named]:
    """Those that this wager can read. After a split, no one hand is the row's."""
    if case.kind is None or (case.seat.split and case.wager is Wager.MAIN):
        return []
    return [each for each in case.seat.named if each.event in case.kind.events and each.wager in (None, case.wager)]


def _is_as_asked(case: Case, round: Round) -> bool:
    line = case.lines(round)[0]
    return case.asked.row in ("", line.event) and has_result(line, case.asked.result)


def _search(case: Case) -> Fits:
    if case.table.game.is_poker:
        from dealerpad.floor.calls.fits import poker_wagers  # a blackjack table never needs it

        return poker_wagers.fits(case)
    if case.wager is Wager.MAIN:
        return main_wager.main(case)
    if case.wager is Wager.INSURANCE:
        return main_wager.insurance(case)
    needs = case.table.needs(case.wager)
    assert needs is not None
    if needs is Needs.DEALER_HAND:
        return late_wagers.dealers_hand(case)
    return late_wagers.free_bets(case) if needs is Needs.LAMMERS else first_cards.fits(case, needs)


def _example(case: Case, event: str) -> Round | None:
    """Every hand that is paid by one row is paid alike, so one will do."""
    paytable = case.table.paytable_for(case.wager)
    if paytable is None or not paytable.row(event) or (case.seat.split and case.wager is Wager.MAIN):
        return None
    from random import Random

    from dealerpad.simulation.examples.search import example_sketch

    sketch = example_sketch(paytable, event, Random(event), case.table.decks, Suit.SPADES)
    return case.round(sketch.dealer, Hand(sketch.player)) if sketch else None


def _showing(case: Case, round: Round) -> Showing:
    seat, needs = round.seats[0], case.table.needs(case.wager)
    if needs in (Needs.DEALER_HAND, Needs.PLAYED_HAND):
        return Showing(seat.cards, round.dealer)
    assert needs is not None and case.kind is not None
    showing = as_dealt(round, seat, needs, case.table.sensors.get(case.wager))
    return showing if needs is case.kind.needs else showing._replace(dealer=showing.dealer[1:])


def _meeting(case: Case, found: Fits, named: Named) -> Fits:
    """Of the hands that meet a row, those that are no better than they must be."""
    assert case.kind is not None
    read, paytable = case.kind.read, _paytable_with(case, named.event) if named.is_exact else None
    kept: list[tuple[int, Round]] = []
    for round in found.rounds:
        showing = _showing(case, round)
        events = read(showing).events
        if (named.event in events) is named.is_met:
            if case.kind.needs is Needs.PEEK and named.event in (own := read(showing._replace(dealer=())).events):
                events = own  # the hole card can still raise it
            kept.append((paytable.rows.index(paytable.rows_met(events)[0]) if paytable else 0, round))
    lowest = max((place for place, _ in kept), default=0)
    rounds = [round for place, round in kept if place == lowest]
    if len(rounds) == len(kept) or _pays(case, rounds) == _pays(case, [round for _, round in kept]):
        return found._replace(rounds=rounds)
    return Fits(rounds, found.traits, (*found.assumed, f"{named.event} means that row, and no better one."))


def _pays(case: Case, rounds: list[Round]) -> set[object]:
    return {line.pay for round in rounds for line in case.lines(round)}


def _paytable_with(case: Case, event: str) -> Paytable | None:
    """The wager's own, or else that of another that reads the same cards: a flush is a row of 21+3 for Top 3 too."""
    own = case.table.paytable_for(case.wager)
    alike = (each for each in paytables_of(case.table).values() if KINDS[each.kind] is case.kind)
    return next((each for each in (own, *alike) if each and each.row(event)), None)
