"""Puts dealing errors and tokes into a call that leaves some card unsaid, by changing its words."""

from collections.abc import Mapping
from contextlib import suppress

from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.money import Money
from dealerpad.engine.remedies import Irregularity
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calculator.call_edits import add_words, only_reading, reply_of, with_call
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.calls.facts import Asked, Call
from dealerpad.floor.calls.reply import ErrorShown
from dealerpad.floor.calls.wording import in_words, irregularity_words
from dealerpad.floor.disputes.called import called


def call_said(draft: Draft) -> Call | None:
    """It may be one that gets no amount."""
    reply = reply_of(draft)
    return reply.call if reply else only_reading(draft, draft.dispute.call)


def with_errors(draft: Draft, errors: tuple[Irregularity, ...], new: Irregularity | None) -> Draft:
    """The words are kept as they were typed, wherever adding a few says just this."""
    wanted = _readable(draft)._replace(irregularities=errors)
    changed = add_words(draft, irregularity_words(new)) if new else draft
    found = call_said(changed)
    if found is None or found._replace(names_seats=wanted.names_seats) != wanted:
        changed = with_call(draft, in_words(wanted, draft.table))
    if new:
        with suppress(ErrorShown):  # another error, which is asked about next
            called(changed.dispute)
    return changed


def with_tokes(draft: Draft, tokes: Mapping[Wager, Money]) -> Draft:
    call, asked = _readable(draft), tuple(Asked(wager, stake) for wager, stake in tokes.items())
    seats = tuple(seat._replace(tokes=asked) if seat.number == draft.seat_number else seat for seat in call.seats)
    return with_call(draft, in_words(call._replace(seats=seats), draft.table))


def _readable(draft: Draft) -> Call:
    call = call_said(draft)
    if call is None:
        raise ImpossibleError("Put the line right first, or click Take back.")
    return call
