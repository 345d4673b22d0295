"""The one way that a dispute is settled and laid out, in the window and on paper."""

from dealerpad.engine.capitals import small
from dealerpad.engine.disputes import Dispute, order_words
from dealerpad.engine.errors import DealerPadError, ImpossibleError
from dealerpad.engine.results import Outcome, Settlement
from dealerpad.engine.rounds import Round
from dealerpad.floor.sign_readings import settled_round
from dealerpad.layout.from_round import lay_out, retagged
from dealerpad.layout.layout import Layout, Tag
from dealerpad.layout.spots import wager_spot

_MOST_ENLARGED = 2


def settled(dispute: Dispute) -> Settlement:
    """Raises ImpossibleError, for a call that gets no amount too."""
    if not dispute.call:
        return settled_round(dispute)
    from dealerpad.floor.disputes.called import settled_call  # a start does not wait for the reader of calls

    try:
        return settled_call(dispute)
    except DealerPadError as error:
        raise ImpossibleError(error.problems) from None


def dealt(dispute: Dispute) -> Round:
    """The round for the trainer to deal. Raises DealerPadError."""
    if dispute.call and not dispute.round.cards:
        raise DealerPadError("The trainer deals real cards, and this call leaves some unsaid. Give each with its suit.")
    settled(dispute)
    return dispute.round


def laid_out(dispute: Dispute, settlement: Settlement | None = None) -> Layout:
    """With no settlement there are no verdicts. The sign shows only the meters that were given."""
    if dispute.call and settlement:
        from dealerpad.floor.disputes.called import called
        from dealerpad.floor.disputes.called_felt import laid_call

        layout = laid_call(called(dispute))
    else:
        layout = lay_out(dispute.round, settlement)
    for key, amount in dispute.decided.items() if settlement else ():
        if not key.toke:
            tag = Tag(f"Decided: {small(order_words(amount, key.wager))}", Outcome.PUSH)
            layout = retagged(layout, wager_spot(key.seat, key.wager, key.number), tag)
    return layout._replace(meters=dict.fromkeys(dispute.unread))


def seats_to_enlarge(dispute: Dispute, layout: Layout) -> tuple[int, ...]:
    """Those that a small picture of the dispute is about: its only seats, or else those in question."""
    seated, asked = {seat.number for seat in layout.seats}, {key.seat for key in (*dispute.given, *dispute.decided)}
    return next((tuple(sorted(seats)) for seats in (seated, asked & seated) if len(seats) <= _MOST_ENLARGED), ())
