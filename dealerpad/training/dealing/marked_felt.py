"""What the felt may show a trainee who is being marked: no more than a real table would."""

from itertools import chain

from dealerpad.engine.chips import worth
from dealerpad.engine.results import Outcome
from dealerpad.layout.layout import LaidBet, Layout, Tag
from dealerpad.training.dealing.felt_changes import FLOOR_PAYS, each_bet

_GIVEN_UP = {Outcome.SURRENDER: "Surrendered", Outcome.RESCUE: "Rescued"}


def without_amounts(layout: Layout) -> Layout:
    return each_bet(_to_be_read, layout)


def without_answers(layout: Layout) -> Layout:
    """No total that was called, and no amount that was moved."""
    layout = each_bet(lambda bet: bet._replace(tag=_mark(bet)) if bet.tag else bet, layout)
    layout = each_bet(_toke_unmarked, layout)
    seats = (seat._replace(hands=tuple(hand._replace(call="") for hand in seat.hands)) for seat in layout.seats)
    return layout._replace(seats=tuple(seats), dealer_call="")


def _toke_unmarked(bet: LaidBet) -> LaidBet:
    return bet._replace(toke=bet.toke._replace(tag=None)) if bet.toke and bet.toke.paid else bet


def _to_be_read(bet: LaidBet) -> LaidBet:
    """An amount that chips cannot show stays in figures."""
    return bet._replace(amount=None) if worth(chain.from_iterable(bet.stacks)) == bet.amount else bet


def _mark(bet: LaidBet) -> Tag | None:
    """Only where the chips themselves do not show that the wager is settled."""
    if bet.tag is None or bet.paid:
        return None
    text, outcome = bet.tag
    if outcome is Outcome.WIN:
        return Tag(FLOOR_PAYS if text.startswith(FLOOR_PAYS) else "Paid", outcome)
    return Tag(_GIVEN_UP.get(outcome, text), outcome) if bet.stacks else None
