"""Naming a dealing error in a draft, choosing its remedy, and taking it out again."""

from dataclasses import replace

from dealerpad.engine.errors import DealerPadError, ImpossibleError
from dealerpad.engine.irregularities import why_not_borne_out
from dealerpad.engine.remedies import ErrorKind, Irregularity
from dealerpad.floor.calculator.draft import Draft


def named_errors(draft: Draft) -> tuple[Irregularity, ...]:
    if not draft.is_spoken:
        return draft.round.irregularities
    from dealerpad.floor.calculator.call_errors import call_said  # a start does not wait for the reader of calls

    call = call_said(draft)
    return call.irregularities if call else ()


def name_error(draft: Draft, error: Irregularity) -> Draft:
    """One that is named already gets this remedy."""
    named = named_errors(draft)
    if not any(error.is_same_as(each) for each in named):
        return _with_errors(draft, (*named, error), error)
    return _with_errors(draft, tuple(error if error.is_same_as(each) else each for each in named), error)


def drop_error(draft: Draft, error: Irregularity) -> Draft:
    return _with_errors(draft, tuple(each for each in named_errors(draft) if not error.is_same_as(each)), None)


def _with_errors(draft: Draft, errors: tuple[Irregularity, ...], new: Irregularity | None) -> Draft:
    if draft.is_spoken:
        from dealerpad.floor.calculator.call_errors import with_errors

        return with_errors(draft, errors, new)
    if new and (why := why_not_borne_out(draft.round, new)):
        raise ImpossibleError(why)
    return draft.with_round(replace(draft.round, irregularities=errors))


def errors_to_name(draft: Draft) -> dict[Irregularity, str]:
    """Each kind that this game can have and that is not named yet, for the seat in view, with why it cannot be."""
    seat = draft.seat
    errors = []
    for what in (each for each in ErrorKind if each.happens_in(poker=draft.table.game.is_poker)):
        hands = range(1, len(seat.split) + 1) if what is ErrorKind.UNWANTED_CARD and seat.split else [None]
        errors += [Irregularity(what, seat.number if what.takes_seat else None, hand) for hand in hands]
        errors += [Irregularity(what)] * (what is ErrorKind.MISCOUNT)
    named = named_errors(draft)
    return {each: _refusal(draft, each) for each in errors if not any(map(each.is_same_as, named))}


def _refusal(draft: Draft, error: Irregularity) -> str:
    try:
        name_error(draft, error)
    except DealerPadError as refusal:
        lacks_a_card = error.seat and error.what in (ErrorKind.UNWANTED_CARD, ErrorKind.MISCOUNT) and draft.seat.cards
        return str(refusal) + " To give the hand another card, click Player first." * bool(lacks_a_card)
    return ""
