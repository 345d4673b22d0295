"""Brings back the moment of a mistake from a score sheet."""

from typing import NamedTuple

from dealerpad.files.library import Library
from dealerpad.files.rounds import read_round
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.audition.sheet import Error
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.procedure import as_settled


class Moment(NamedTuple):
    deal: Deal  # the trainer deals it again from here
    layout: Layout
    spot: Spot


def moment_of(error: Error, library: Library) -> Moment:
    """Raises DealerPadError where the replay cannot be read."""
    deal = Deal(read_round(error.replay, library))
    return Moment(deal, as_settled(deal), Spot(Area.SEAT, error.seat) if error.seat else Spot(Area.DEALER))
