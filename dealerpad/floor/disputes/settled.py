"""The one way that a dispute is settled and laid out, in the window and on paper."""

from dataclasses import replace

from dealerpad.engine.bad_bets import for_want_of_company
from dealerpad.engine.disputes import Dispute
from dealerpad.engine.meters import settle_as_read
from dealerpad.engine.results import Settlement
from dealerpad.layout.from_round import lay_out
from dealerpad.layout.layout import Layout


def settled(dispute: Dispute) -> Settlement:
    """Raises ImpossibleError. A supervisor enters only the wagers in question, so a missing one is no fault."""
    settlement = settle_as_read(dispute.round, dispute.unread, dispute.higher_seeds)
    lone = for_want_of_company(dispute.round)
    return replace(settlement, bad_bets=tuple(bad for bad in settlement.bad_bets if bad not in lone))


def laid_out(dispute: Dispute, settlement: Settlement | None = None) -> Layout:
    """The sign shows only the meters that were given."""
    return lay_out(dispute.round, settlement)._replace(meters=dict.fromkeys(dispute.unread))
