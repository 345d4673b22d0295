"""The two errors that a trainee is left to make: a card drawn to a finished hand, and a seat skipped in the deal."""

from collections import Counter
from dataclasses import replace
from functools import partial
from random import Random
from typing import NamedTuple

from dealerpad.engine.cards import Card
from dealerpad.engine.irregularities import mend, remedy_of
from dealerpad.engine.mistakes import Mistake
from dealerpad.engine.remedies import ErrorKind, Irregularity, Remedy
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.layout.layout import LaidCard
from dealerpad.layout.spots import Area
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.faults import Fault, Lapse
from dealerpad.training.dealing.given_rounds import without_needless_draws
from dealerpad.training.dealing.incidents import opening_bets
from dealerpad.training.dealing.not_yet import cards_at, holding
from dealerpad.training.dealing.opening import DEALER
from dealerpad.training.dealing.procedure import Procedure
from dealerpad.training.dealing.step_match import is_aimed_at
from dealerpad.training.dealing.steps import Change, Step
from dealerpad.training.dealing.turns import as_dealt

_IT_STANDS = "Do not mend it yourself. Stop, and call the floor with its light."


class StandingError(NamedTuple):
    fault: Fault
    round: Round  # as it now lies, with its irregularity
    changes: tuple[Change, ...] = ()
    dealt: Step | None = None  # the card that went on to the next place


def error_that_stands(procedure: Procedure, act: Act, shown: Step) -> StandingError | None:
    """One to a round. A second is stopped like any other wrong act."""
    plan = procedure.plan
    if act.verb is not Verb.DEAL or act.spot is None or plan.deal.round.irregularities:
        return None
    if shown.duty is Duty.OPENING_DEAL:
        return _skip(procedure, act, shown)
    is_finished = not plan.table.game.is_poker and cards_at(procedure, DEALER) == plan.round.dealer
    if act.spot.area is not Area.DEALER or not is_finished or plan.table.dealer_must_hit(plan.round.dealer):
        return None
    round = overdrawn(plan.round, Random(plan.deal.seed))
    mistake = Mistake(Lapse.OVERDRAW, f"{holding(procedure, DEALER)}, a finished hand, and drew to it. {_IT_STANDS}")
    dealt = partial(felt_changes.deal, DEALER, (LaidCard(round.dealer[-1]),))
    return StandingError(Fault(mistake, shown, duty=Duty.DRAW), round, (dealt,))


def _skip(procedure: Procedure, act: Act, missed: Step) -> StandingError | None:
    round, seat = procedure.plan.round, missed.spot.seat
    following = next((step for step in procedure.left if missed in step.after), None)
    if seat is None or len(round.seats) < 2 or following is None or not is_aimed_at(act, following):
        return None
    held = len(felt_changes.hand_at(procedure.layout(), missed.spot).cards)
    fault = Fault(Mistake(Lapse.SEAT_SKIPPED, f"You dealt past seat {seat}. {_IT_STANDS}"), missed)
    return StandingError(fault, skipped(round, seat, held), dealt=following)


def spare_card(round: Round, rng: Random) -> Card:
    return rng.choice(list((Counter(round.table.game.deck * round.table.decks) - Counter(round.cards)).elements()))


def overdrawn(round: Round, rng: Random) -> Round:
    error = Irregularity(ErrorKind.DEALER_OVERDREW)
    return replace(round, dealer=(*round.dealer, spare_card(round, rng)), irregularities=(error,))


def skipped(round: Round, number: int, held: int) -> Round:
    """The seat was passed over when it held that many cards. The house's own remedy is the floor's."""
    seat, error = round.seat(number) or Seat(number), Irregularity(ErrorKind.SHORT_HAND, number)
    round = replace(round, irregularities=(error,))
    if held and remedy_of(round, error) is Remedy.PLAY_ON:
        return round
    round = round.with_seat(Seat(number, opening_bets(seat), Hand(as_dealt(seat).first_two[:held] if held else ())))
    return replace(round, dealer=without_needless_draws(mend(round).round).dealer)
