"""Each dealing error of a draft with its remedies, and what every seat would get under each."""

from collections.abc import Iterable, Iterator
from functools import reduce
from typing import NamedTuple

from dealerpad.engine.capitals import capital, small
from dealerpad.engine.disputes import Dispute
from dealerpad.engine.error_signs import what_happened
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.irregularities import Remedied, remedied_in
from dealerpad.engine.money import dollars
from dealerpad.engine.remedies import Irregularity, Remedy
from dealerpad.engine.results import Line, Outcome, SeatResult, Settlement
from dealerpad.engine.settling.remedied import added_money
from dealerpad.floor.calculator.answer import money_moved
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.calculator.error_edits import name_error, named_errors
from dealerpad.floor.disputes.settled import settled


class Offer(NamedTuple):
    error: Irregularity  # with this remedy
    standing: str  # "House rule" or "Usual", on the first
    is_chosen: bool
    seats: tuple[tuple[str, str], ...]  # each seat's name, and what the dealer does there
    problem: str = ""  # why there are no amounts


class Offers(NamedTuple):
    error: Irregularity
    happened: str
    is_named: bool
    remedies: tuple[Offer, ...]


def offers_for(draft: Draft, shown: Iterable[Irregularity]) -> list[Offers]:
    """`shown` are those that the cards show and nobody has named. Meanwhile each other one has its first remedy."""
    named, shown = named_errors(draft), tuple(shown)
    try:
        whole = reduce(name_error, shown, draft)
    except DealerPadError:
        whole, shown = draft, ()
    return [_offers(whole, error, is_named=error in named) for error in (*named, *shown)]


def _offers(draft: Draft, error: Irregularity, *, is_named: bool) -> Offers:
    own = draft.table.remedies.get(error.what)
    found: list[Offer] = []
    for remedy in sorted(error.what.remedies, key=lambda each: each is not own):
        try:
            tried = name_error(draft, error._replace(remedy=remedy))
        except DealerPadError:
            continue  # it does not fit the cards
        standing = "" if found else "House rule" if remedy is own else "Usual"
        is_chosen = is_named and (error.remedy is remedy or (error.remedy is None and not found))
        found.append(Offer(error._replace(remedy=remedy), standing, is_chosen, *_under(tried.dispute)))
    return Offers(error, _happened(draft, error), is_named, tuple(found))


def _happened(draft: Draft, error: Irregularity) -> str:
    remedied = (each for each in remedied_in(draft.round) if error.is_same_as(each.irregularity))
    unsaid = Remedied(error, error.what.remedies[0])
    return what_happened(draft.round, unsaid if draft.is_spoken else next(remedied, unsaid))


def _under(dispute: Dispute) -> tuple[tuple[tuple[str, str], ...], str]:
    try:
        settlement = settled(dispute)
    except DealerPadError as error:
        return (), error.problems[0].message
    seats = tuple(each for seat in settlement.seats for each in _at_seat(dispute, settlement, seat))
    return seats, "" if seats else "Enter the wagers to see the amounts."


def _at_seat(dispute: Dispute, settlement: Settlement, seat: SeatResult) -> Iterator[tuple[str, str]]:
    name, orders = f"Seat {seat.seat}", _orders(seat.lines)
    if dispute.call:
        from dealerpad.floor.disputes.called import called

        reply = called(dispute)
        name = name if reply.call.names_seats else "Player"
        if seat.net is None:
            answers = (each for each in reply.answers if each.seat == seat.seat and not each.is_toke)
            orders = list(dict.fromkeys(small(each.verdict) for each in answers))
    dealt, is_dead = dispute.round.seat(seat.seat), any(line.is_dead for line in seat.lines)
    if dealt and not is_dead and any(each.remedy is Remedy.ORIGINAL_WAGERS for each in settlement.remedied):
        orders += [f"return {dollars(added)}"] if (added := added_money(dispute.round, dealt)) else []
    if seat.lines:
        yield name, capital(", ".join(orders))
    if seat.tokes:
        yield f"{name}, toke", capital(", ".join(_orders(seat.tokes)))


def _orders(lines: tuple[Line, ...]) -> list[str]:
    orders = money_moved(lines)
    if any(line.outcome is Outcome.PENDING for line in lines):
        return [*orders, "the rest waits for a card" if orders else "waits for a card"]
    return orders or ["push" if all(line.outcome is Outcome.PUSH for line in lines) else "no money moves"]
