"""Brings back the moment of a mistake from a score sheet."""

from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.settle import settle
from dealerpad.files.documents import read_document, write_document
from dealerpad.files.library import Library
from dealerpad.files.names import keys
from dealerpad.files.notation import read_count
from dealerpad.files.rounds import read_round, write_round
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Spot
from dealerpad.training.answers import Mode
from dealerpad.training.audition.sheet import Error
from dealerpad.training.dealing.deal_file import deal_document, read_deal
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.procedure import whole_round
from dealerpad.training.dealing.session import Session
from dealerpad.training.dealing.syllabus import DEAL_KEYS

_REPLAY = keys("a key of a replay", "round", "step", *DEAL_KEYS)
_UNREADABLE = "This mistake cannot be dealt again: its round was not kept whole."


class Moment(NamedTuple):
    deal: Deal  # the trainer deals it again from here
    layout: Layout
    spot: Spot


def write_replay(deal: Deal) -> str:
    """Of a deal whose excerpt starts at the mistake."""
    step = deal.excerpt.start if deal.excerpt else 0
    return write_document({"round": write_round(deal.round), "step": step, **deal_document(deal)})


def moment_of(error: Error, library: Library) -> Moment:
    """Raises DealerPadError where the replay cannot be read."""
    root = read_document(error.replay, "replay")
    section = root.section(_REPLAY, ["round"])
    root.check()
    deal, at = (
        read_deal(section, read_round(section.read("round", str, ""), library)),
        section.read("step", read_count, 0),
    )
    root.check()
    if not settle(deal.round).is_finished:
        raise DealerPadError(_UNREADABLE)
    try:
        steps = whole_round(deal).steps
        # Another release may number the steps otherwise, so the nearest with these words is taken.
        same = [index for index, step in enumerate(steps) if step.prompt == error.due] or [at]
        at = min(same, key=lambda index: abs(index - at))
        deal = deal._replace(excerpt=range(at, len(steps)), notice="")
        return Moment(deal, Session(deal, Mode.PRACTICE).layout(amounts=True), steps[at].spot)
    except (LookupError, StopIteration, ValueError) as cause:  # a sheet from elsewhere may name a seat that is empty
        raise DealerPadError(_UNREADABLE) from cause
