"""What rides on each blackjack hand: the player's money, and Ride Free's lammers."""

from typing import NamedTuple

from dealerpad.engine.cards import Cards, total
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.rounds import Hand, Seat
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager


class Stake(NamedTuple):
    wager: Money  # the money that the hand started on; none on a free-split hand
    doubles: tuple[Money, ...] = ()  # each paid double
    lammers: int = 0
    lammer_value: Money = ZERO  # the original wager

    @property
    def money(self) -> Money:
        """All that the player can lose on the hand."""
        return sum(self.doubles, self.wager)

    @property
    def riding(self) -> Money:
        """What a win is figured on: the money, and each lammer at the original wager."""
        return self.money + self.lammers * self.lammer_value


def is_free_split(table: Table, cards: Cards) -> bool:
    return table.game.is_ride_free and len(cards) == 2 and cards[0].points == cards[1].points != 10


def is_free_double(table: Table, cards: Cards) -> bool:
    if not table.game.is_ride_free or len(cards) != 2:
        return False
    points, soft = total(cards)
    return not soft and 9 <= points <= 11


def full_double(table: Table, original: Money, earlier: tuple[Money, ...]) -> Money:
    """A double matches the wager. A double-double matches all that is out, up to the table maximum."""
    if not earlier:
        return original
    out = sum(earlier, original)
    return out if table.limits.max is None else min(out, table.limits.max)


def next_double(table: Table, seat: Seat, hand: int) -> Money:
    """What a paid double on that hand, counted from 1, would cost in full."""
    stake = stakes(table, seat)[hand - 1]
    return full_double(table, stake.lammer_value, stake.doubles)


def stakes(table: Table, seat: Seat) -> tuple[Stake, ...]:
    original = seat.bets.get(Wager.MAIN, ZERO)
    free = bool(seat.split) and is_free_split(table, seat.first_two)
    return tuple([_stake(table, hand, original, free and index > 0) for index, hand in enumerate(seat.hands)])


def _stake(table: Table, hand: Hand, original: Money, on_lammer: bool) -> Stake:
    lammers = int(on_lammer)
    paid: tuple[Money, ...] = ()
    for double in hand.doubles:
        if is_free_double(table, hand.cards[: double.after]):
            lammers += 1
        else:
            full = full_double(table, original, paid)
            paid += (full if double.amount is None else min(double.amount, full),)
    return Stake(ZERO if on_lammer else original, paid, lammers, original)
