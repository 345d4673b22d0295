"""Chooses the search for a wager by the cards that it reads, and holds the result to the rows that were named."""

from dealerpad.engine.cards import Suit
from dealerpad.engine.events import Needs, Showing, seven_cards
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.rounds import Hand, Round
from dealerpad.engine.settle import wager_lines
from dealerpad.engine.settling.side_wagers import as_dealt
from dealerpad.engine.tables import paytables_of
from dealerpad.engine.wagers import KINDS, Wager
from dealerpad.floor.calls.facts import Named
from dealerpad.floor.calls.fits import first_cards, played_hands
from dealerpad.floor.calls.fits.case import Case, Fits
from dealerpad.floor.calls.fits.walks import TooOpenError


def fits(case: Case) -> Fits:
    """Raises TooOpenError where they cannot all be gone through."""
    kind = None if case.seat.split and case.wager is Wager.MAIN else case.kind  # no one hand is the row's
    named = [
        each for each in case.seat.named if kind and each.event in kind.events and each.wager in (None, case.wager)
    ]
    try:
        found = _search(case)
    except TooOpenError:
        rows = [case.asked.row] if case.asked.row else [each.event for each in named if each.is_exact]
        found = _example(case, rows[0] if rows else "")
    for each in named:
        found = _meeting(case, found, each)
    asked = case.asked
    if asked.row or asked.result:
        lines = ((round, wager_lines(round, round.seats[0], case.wager)[0]) for round in found.rounds)
        rounds = [
            round for round, line in lines if asked.row in ("", line.event) and asked.result in (None, line.outcome)
        ]
        found = found._replace(rounds=rounds)
    return found


def _search(case: Case) -> Fits:
    needs = case.table.needs(case.wager)
    if case.table.game.is_poker:
        from dealerpad.floor.calls.fits import poker_hands  # a blackjack table never needs it

        if case.wager is Wager.ANTE:
            return poker_hands.ante(case)
        if case.kind and case.kind.read is seven_cards.read_safety_net:
            return poker_hands.safety_net(case)
        if needs is Needs.BOTH_HANDS and len([card for card in case.dealer.cards if card.card]) < 7:
            raise TooOpenError
        return poker_hands.seven(case)
    if case.wager in (Wager.MAIN, Wager.INSURANCE):
        return played_hands.main(case) if case.wager is Wager.MAIN else played_hands.insurance(case)
    if needs in (Needs.DEALER_HAND, Needs.LAMMERS):
        return played_hands.dealers_hand(case) if needs is Needs.DEALER_HAND else played_hands.free_bets(case)
    assert needs is not None
    return first_cards.fits(case, needs)


def _example(case: Case, event: str) -> Fits:
    """Every hand that is paid by one row is paid alike, so one will do."""
    from random import Random

    from dealerpad.simulation.examples.search import example_sketch

    paytable = case.table.paytable_for(case.wager)
    if paytable is None or not paytable.row(event):
        raise TooOpenError
    sketch = example_sketch(paytable, event, Random(event), case.table.decks, Suit.SPADES)
    if sketch is None:
        raise TooOpenError
    return Fits([case.round(sketch.dealer, Hand(sketch.player))])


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
    if _pays(case, rounds) == _pays(case, [round for _, round in kept]):
        return found._replace(rounds=rounds)
    return Fits(rounds, found.traits, (*found.assumed, f"{named.event} means that row, and no better one."))


def _pays(case: Case, rounds: list[Round]) -> set[object]:
    return {line.pay for round in rounds for line in wager_lines(round, round.seats[0], case.wager)}


def _paytable_with(case: Case, event: str) -> Paytable | None:
    """The wager's own, or else that of another that reads the same cards: a flush is a row of 21+3 for Top 3 too."""
    own = case.table.paytable_for(case.wager)
    alike = (each for each in paytables_of(case.table).values() if KINDS[each.kind] is case.kind)
    return next((each for each in (own, *alike) if each and each.row(event)), None)
