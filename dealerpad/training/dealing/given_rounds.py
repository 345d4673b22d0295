"""Makes a deal of any round: a lesson, a missed round, or one left unfinished in the calculator."""

from dataclasses import replace
from random import Random

from dealerpad.engine.bad_bets import bad_bets
from dealerpad.engine.cards import is_blackjack
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.irregularities import as_asked_for
from dealerpad.engine.money import Money
from dealerpad.engine.moves import dealer_must_draw
from dealerpad.engine.round_rules import round_problems
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.settling.over_limit import to_the_limit
from dealerpad.engine.wagers import Wager
from dealerpad.simulation.bets import BY_THE_BOOK, amounts, base_bets
from dealerpad.simulation.play_out import Playing
from dealerpad.simulation.shoe import Shoe
from dealerpad.training.dealing.deals import Deal

COMPLETED = "This round was unfinished, so the missing cards and wagers were filled in."
PUT_RIGHT = "This round is dealt without its dealing errors, its tokes or any chips that went back as over the limit."
_SHUFFLES = 50


def deal_of(round: Round, seed: int = 0) -> Deal:
    settle(round)  # refuses an impossible round, in the engine's words
    given, round = round, _put_right(round)
    if given.irregularities and not round.seats:
        raise DealerPadError("There is nothing to deal: every hand in this round is dead.")
    was_put_right = round != given
    seats = tuple(seat for seat in round.seats if seat.bets or seat.cards)
    if not seats:
        raise DealerPadError("There is nothing to deal: no seat has a wager or a card.")
    for seat in seats:
        if seat.split and seat.split[0].cards[0] not in seat.first_two:
            raise DealerPadError(
                f"Seat {seat.number}: The first split hand must start with one of the two cards dealt."
            )
    round = replace(round, seats=tuple(sorted(seats, key=lambda seat: seat.number)))
    finished = _completed(replace(round, seats=tuple(_with_base_wager(round, seat) for seat in round.seats)), seed)
    notice = PUT_RIGHT if was_put_right else "" if finished == round else COMPLETED
    return Deal(without_needless_draws(finished), seed=seed, notice=notice)


def _put_right(round: Round) -> Round:
    """The procedure has no step for an error or a toke, and must not teach one as the way to deal."""
    round = as_asked_for(round)
    seats = tuple(replace(seat, tokes={}) for seat in round.seats)
    if not round.table.game.is_poker and is_blackjack(round.dealer[:2]):
        seats = tuple(replace(seat, hand=Hand(seat.first_two), split=()) for seat in seats)
    round = replace(round, seats=seats)
    return to_the_limit(round, bad_bets(round))


def without_needless_draws(round: Round) -> Round:
    """A dealer may have drawn out with no wager waiting on it. The procedure does not."""
    turned = replace(round, dealer=round.dealer[:2])
    return round if round.table.game.is_poker or dealer_must_draw(turned) else turned


def _with_base_wager(round: Round, seat: Seat) -> Seat:
    table = round.table
    base = table.game.base_wager
    if base in seat.bets:
        return seat
    insured = seat.bets.get(Wager.INSURANCE, Money(0)) * 2
    stake = seat.bets.get(Wager.ODDS) or max(insured, next(iter(amounts(table, base)), Money(5)))
    return replace(seat, bets={**base_bets(table, stake), **seat.bets})


def _completed(round: Round, seed: int) -> Round:
    """The players' hands count as finished once the hole card is given. Until then they play on."""
    players = {seat.number: BY_THE_BOOK for seat in round.seats if len(round.dealer) < 2 or len(seat.cards) < 2}
    have_acted = any(len(seat.cards) > 2 or seat.split or seat.hand.doubles or seat.hand.ending for seat in round.seats)
    rng = Random(seed)
    for _ in range(_SHUFFLES):
        finished = Playing(Shoe(round.table, rng, round.cards), rng, players).finish(round)
        peek_would_have_ended_it = have_acted and len(round.dealer) < 2 and is_blackjack(finished.dealer)
        if not peek_would_have_ended_it and not round_problems(finished) and settle(finished).is_finished:
            return finished
    raise DealerPadError("This round cannot be finished as it stands. Enter the rest of its cards, then deal it.")
