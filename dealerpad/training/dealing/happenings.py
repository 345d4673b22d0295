"""What can happen around a round from the shoe: players who speak, money to change, tokes, another dealer's error."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import partial
from random import Random

from dealerpad.engine.cards import is_blackjack
from dealerpad.engine.chips import CHIPS, STACK_HEIGHT, Chip, Stack, worth
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.moves import Move
from dealerpad.engine.remedies import ErrorKind, Irregularity
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.layout.from_round import stack_of
from dealerpad.simulation.bets import can_cut
from dealerpad.training.dealing.between_rounds import APPROVAL_FROM
from dealerpad.training.dealing.deals import (
    BadRequest,
    BadWager,
    Deal,
    Exchange,
    Shift,
    Spoken,
    StackToRead,
    TrayCount,
)
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.incidents import opening_bets
from dealerpad.training.dealing.signals import has_choice
from dealerpad.training.dealing.standing_errors import overdrawn, skipped, spare_card
from dealerpad.training.dealing.turns import turns

Happening = Callable[[Deal, Random], Deal | None]  # None where this round has no room for it

TAKING_OVER = "You are relieving another dealer in the middle of a round. Look the felt over, and go on."
_, _PURPLE, _BLACK, _GREEN, _RED, _PINK, _WHITE, _ = CHIPS
# The share of Practice's rounds that have each.
_SPEAKERS, _BETWEEN_ROUNDS, _TOKES, _TAKE_OVERS = 0.3, 0.4, 0.15, 0.1


def _a_seat(deal: Deal, rng: Random) -> int:
    return rng.choice(deal.round.seats).number


def speaker(deal: Deal, rng: Random, *, against_signal: bool = False, move: Move | None = None) -> Deal | None:
    round = deal.round
    taken = {each[:2] for each in deal.incidents if isinstance(each, Spoken | BadRequest)}
    dead = {each.seat for each in round.irregularities}
    plays = [] if round.table.game.is_poker or is_blackjack(round.dealer) else round.seats
    choices = [
        (seat.number, index)
        for seat in plays
        if seat.number not in dead
        for index, turn in enumerate(turns(seat), 1)
        if turn.move is Move.HIT or (turn.move is Move.STAND and has_choice(round.table, turn))
        if move in (None, turn.move) and (seat.number, index) not in taken
    ]
    return deal.with_incident(Spoken(*rng.choice(choices), against_signal)) if choices else None


def stack_to_read(deal: Deal, rng: Random) -> Deal:
    colors = rng.choice(((_GREEN, _RED, _WHITE), (_BLACK, _GREEN, _RED), (_GREEN, _RED, _PINK), (_BLACK, _RED, _WHITE)))
    chips = tuple(chip for chip in colors for _ in range(1 if chip is _PINK else rng.randint(1, 4)))
    return deal.with_incident(StackToRead(_a_seat(deal, rng), chips))


def buy_in(deal: Deal, rng: Random, *, is_large: bool | None = None) -> Deal:
    is_large = rng.random() < 0.7 if is_large is None else is_large
    while True:
        bills = sorted(
            (Money(rng.choice((100, 50, 20, 20, 20, 10, 5))) for _ in range(rng.randint(3, 7))), reverse=True
        )
        amount = sum(bills, ZERO)
        if amount >= 25 and (amount >= APPROVAL_FROM) == is_large:
            break
    exchange = Exchange(_a_seat(deal, rng), tuple(bills), (), _to_play_with(amount), rng.random() < 0.25)
    return deal.with_incident(exchange)


def _to_play_with(amount: Money) -> Stack:
    """Reds, and whole hundreds in green once those would be more than a stack."""
    greens = 0 if amount <= 100 else int((amount - 25) // 100 * 4) or 2
    return (_GREEN,) * greens + (_RED,) * int((amount - greens * _GREEN.value) / _RED.value)


def change(deal: Deal, rng: Random, *, is_large: bool | None = None) -> Deal:
    is_large = rng.random() < 0.6 if is_large is None else is_large
    chips = (_GREEN,) * rng.randint(1, 3)
    if is_large:
        chips = rng.choice(((_BLACK,), (_BLACK,) * 2, (_BLACK,) * 3, (_PURPLE,)))
    return deal.with_incident(Exchange(_a_seat(deal, rng), (), chips, _to_play_with(worth(chips))))


def color_up(deal: Deal, rng: Random) -> Deal:
    counts = {_GREEN: rng.randint(2, 13), _RED: rng.randint(6, 19), _WHITE: rng.choice((0, 0, 3, 6, 8))}
    return deal.with_incident(Exchange(_a_seat(deal, rng), (), _stack(counts)))


def tray_count(deal: Deal, rng: Random, *, shift: Shift) -> Deal:
    colors = rng.sample((_BLACK, _GREEN, _RED, _WHITE), 3) if shift is Shift.FILL else (_BLACK, _GREEN, _RED, _WHITE)
    counts = {chip: rng.randint(1, 2) * STACK_HEIGHT if shift is Shift.FILL else rng.randint(22, 79) for chip in colors}
    written = dict(counts)
    if rng.random() < 1 / 3:
        written[rng.choice(colors)] += STACK_HEIGHT if shift is Shift.FILL else rng.choice((-5, -1, 1, 4, 20))
    return deal.with_incident(TrayCount(shift, _stack(counts), _stack(written)))


def _stack(counts: Mapping[Chip, int]) -> Stack:
    return tuple(chip for chip in CHIPS for _ in range(counts.get(chip, 0)))


def toke(deal: Deal, rng: Random) -> Deal | None:
    """On a plain hand, and at an amount whose pay the tray can cut."""
    round, base = deal.round, deal.round.table.game.base_wager
    corrected = {each.seat for each in deal.incidents if isinstance(each, BadWager)}
    seat = rng.choice(round.seats)
    is_plain = not (seat.split or seat.hand.doubles or seat.hand.ending or Wager.INSURANCE in seat.bets)
    if not is_plain or seat.number in corrected or round.irregularities:
        return None
    round = round.with_seat(replace(seat, tokes={base: Money(rng.choice((1, 2, 3, 5, 5, 10)))}))
    line = next(line for line in settle(round).lines_and_tokes if line.toke)
    return deal._replace(round=round) if can_cut(line.paid) and len(stack_of(line.paid)) < STACK_HEIGHT else None


def take_over(deal: Deal, rng: Random, *, has_error: bool = True) -> Deal | None:
    """The round is another dealer's until the cards are out, or until that dealer has drawn."""
    round, seat = deal.round, rng.choice(deal.round.seats)
    if not round.table.game.is_poker and is_blackjack(round.dealer):
        return None
    if has_error:
        if round.table.game.is_poker:
            erred = skipped(round, seat.number, 0) if rng.random() < 0.4 else _miscounted(round, seat, rng)
        else:
            erred = overdrawn(round, rng) if rng.random() < 0.4 else skipped(round, seat.number, rng.randint(0, 1))
        is_at_a_seat = erred.irregularities[0].seat is not None
        is_short = not is_at_a_seat and round.table.dealer_must_hit(round.dealer)
        if is_short or (is_at_a_seat and len(round.seats) < 2):
            return None
        round = erred
    return deal._replace(round=round, incidents=(), taken_over=True, notice=TAKING_OVER)


def _miscounted(round: Round, seat: Seat, rng: Random) -> Round:
    cards = seat.cards[:-1] if rng.random() < 0.5 else (*seat.cards, spare_card(round, rng))
    round = round.with_seat(Seat(seat.number, opening_bets(seat), Hand(cards)))
    return replace(round, irregularities=(Irregularity(ErrorKind.MISCOUNT, seat.number),))


BETWEEN_ROUNDS: dict[Duty, Happening] = {
    Duty.READ_STACK: stack_to_read,
    Duty.BUY_IN: buy_in,
    Duty.CHANGE: change,
    Duty.COLOR_UP: color_up,
    Duty.COUNT_TRAY: partial(tray_count, shift=Shift.FILL),
}


def mixed_in(deal: Deal, met: Collection[Duty], rng: Random, *, is_first: bool) -> Deal:
    """A round for Practice, with what the trainee has been taught."""
    if Duty.IRREGULARITY in met and rng.random() < _TAKE_OVERS:
        deal = take_over(deal, rng, has_error=rng.random() < 0.75) or deal
    if Duty.SIGNAL in met and rng.random() < _SPEAKERS:
        deal = speaker(deal, rng, against_signal=rng.random() < 0.4) or deal
    if Duty.TOKE in met and rng.random() < _TOKES:
        deal = toke(deal, rng) or deal
    between = [happening for duty, happening in BETWEEN_ROUNDS.items() if duty in met]
    if between and not deal.taken_over and rng.random() < _BETWEEN_ROUNDS:
        deal = rng.choice(between)(deal, rng) or deal
    return deal._replace(coming_on=Duty.CLEAR_HANDS in met and (is_first or deal.taken_over))
