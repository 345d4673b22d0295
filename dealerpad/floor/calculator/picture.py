"""What the calculator's felt shows."""

from contextlib import suppress
from dataclasses import replace

from dealerpad.engine.errors import ImpossibleError
from dealerpad.floor.calculator.session import Session
from dealerpad.floor.disputes.settled import laid_out, settled
from dealerpad.layout.from_round import with_room_for, without_verdicts
from dealerpad.layout.layout import Layout


def picture(session: Session) -> Layout:
    """While a word is half typed, the words before it stay on the felt, with no pay."""
    draft, answer = session.draft, session.answer
    layout = laid_out(draft.dispute, None if session.problems else answer.settlement)
    if answer.is_half_typed and (finished := draft.dispute.call[: draft.dispute.call.rfind(" ") + 1]).strip():
        with suppress(ImpossibleError):
            before = replace(draft.dispute, call=finished)
            layout = without_verdicts(laid_out(before, settled(before)))
    return with_room_for(layout, draft.seat_number)
