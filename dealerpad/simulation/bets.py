"""What the simulated players bet: amounts within the limits whose every pay the tray can cut."""

from collections.abc import Iterable, Mapping
from random import Random
from typing import NamedTuple

from dealerpad.engine.bad_bets import bad_bets
from dealerpad.engine.chips import HALF_DOLLAR
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import ZERO, Money, to_chip
from dealerpad.engine.pays import Percent
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.tables import Per, Rounding, Table
from dealerpad.engine.wagers import AWARDS, MAIN_GAME, ONLY_WITH, SENSORS, Wager
from dealerpad.engine.washington import aggregate_on

Bets = Mapping[Wager, Money]

_BASE_AMOUNTS = "1 2 3 5 6 7 8 10 12 15 17 20 23 25 30 35 40 45 50 55 60 65 75 85 100 115 125 135 150 175 200 235 300"
_SIDE_AMOUNTS = "1 2 3 4 5 6 7 8 10 12 15 20 25 35 50"
_USUAL_MINIMUM = Money(5)


def can_cut(amount: Money) -> bool:
    return amount % HALF_DOLLAR.value == 0


def is_payable(table: Table, wager: Wager, stake: Money) -> bool:
    """Can the tray cut this stake and every pay of it? A share of a meter is the floor's to pay, so it is left out."""
    pays = _awards(table, wager, stake)
    if table.smallest_chip and wager not in SENSORS:
        pays = [to_chip(pay, table.smallest_chip, up=table.rounding is Rounding.UP) for pay in pays]
    if most := aggregate_on(table, wager):
        pays = [min(pay, most.amount) for pay in pays]
    halves = [stake / 2] if wager is Wager.MAIN else []  # for insurance and surrender
    return all(map(can_cut, [stake, *halves, *pays]))


def _awards(table: Table, wager: Wager, stake: Money) -> list[Money]:
    pays = [stake, table.options.blackjack_pays.on(stake)] if wager is Wager.MAIN else []
    if paytable := table.paytable_for(wager):
        pays += [paytable.award(row, stake) for row in paytable.rows if not isinstance(row.pay, Percent)]
        pays += [paytable.envy(row, stake) for row in paytable.rows]
    return pays


def amounts(table: Table, wager: Wager) -> tuple[Money, ...]:
    """The amounts that a player might put on this wager, lowest first."""
    if sensor := table.sensors.get(wager):
        return (sensor.wager,) if is_payable(table, wager, sensor.wager) else ()
    least, most, usual = _range(table, wager)
    within = [stake for stake in usual if stake >= least and (most is None or stake <= most)]
    allowed = [stake for stake in within if _is_allowed(table, wager, stake)]
    if len(allowed) < 4:  # limits far from the usual ones
        near = {to_chip(least, HALF_DOLLAR.value, up=True) + HALF_DOLLAR.value * step for step in range(41)}
        wider = sorted({*near, *(least + stake for stake in usual), *within} - {ZERO})
        allowed = [stake for stake in wider if (most is None or stake <= most) and _is_allowed(table, wager, stake)]
        allowed = [stake for stake in allowed if stake % 1 == 0] or allowed
    a_chip_or_more = [stake for stake in allowed if stake >= (table.smallest_chip or ZERO)]
    return tuple(a_chip_or_more or allowed)


def usual_stakes(table: Table, wager: Wager) -> tuple[Money, ...]:
    """Those that the tray can pay, or with none of those, any within the limits. An award rides on the main wager."""
    if sensor := table.sensors.get(wager):
        return (sensor.wager,)
    wager = table.game.base_wager if wager in AWARDS else wager
    least, most, usual = _range(table, wager)
    within = tuple(stake for stake in usual if least <= stake <= (most or stake))
    return amounts(table, wager) or within or (least or most or usual[0],)


def _range(table: Table, wager: Wager) -> tuple[Money, Money | None, list[Money]]:
    """The least and the most that is bet here, and what is bet at any table."""
    is_base = wager in MAIN_GAME
    least, most = table.limits_for(table.game.base_wager if is_base else wager)
    if least is None:
        least = _USUAL_MINIMUM if is_base and (most is None or most >= _USUAL_MINIMUM) else ZERO
    return least, most, [Money(figure) for figure in (_BASE_AMOUNTS if is_base else _SIDE_AMOUNTS).split()]


def base_bets(table: Table, stake: Money) -> dict[Wager, Money]:
    """The main wager, or Ante and Odds."""
    return dict.fromkeys((Wager.ANTE, Wager.ODDS) if table.game.is_poker else (Wager.MAIN,), stake)


def _is_allowed(table: Table, wager: Wager, stake: Money) -> bool:
    if wager not in (Wager.ANTE, Wager.ODDS):
        return is_payable(table, wager, stake)
    pair = base_bets(table, stake)
    return all(is_payable(table, each, stake) for each in pair) and is_good(table, pair)


def is_good(table: Table, bets: Bets) -> bool:
    return not bad_bets(Round(table, seats=(Seat(1, bets),)))


class Player(NamedTuple):
    """One player's habits, which last for a run."""

    wealth: float  # where among a wager's amounts the player usually bets, from 0 to 1
    side_bets: float  # the chance of making each side wager
    whim: float  # the chance of going against the book


BY_THE_BOOK = Player(wealth=0, side_bets=0, whim=0)


def new_player(rng: Random) -> Player:
    return Player(rng.triangular(0, 1, 0.25), rng.choice((0.15, 0.35, 0.5, 0.8)), rng.choice((0.02, 0.08, 0.18)))


class Betting:
    """The wagers that one table's players can make."""

    def __init__(self, table: Table, rng: Random) -> None:
        self._table, self._rng = table, rng
        self._amounts: dict[Wager, tuple[Money, ...]] = {
            wager: amounts(table, wager) for wager in table.wagers if wager is not Wager.INSURANCE
        }
        if not self._amounts.get(table.game.base_wager):
            raise DealerPadError(
                f"At {table.title}, no wager within the limits can always be paid in chips. "
                "Widen the limits, or have the table round its pays to a chip that the tray holds."
            )

    def opening(self, player: Player, others: Iterable[Seat]) -> Bets:
        """The wagers that go down before the deal."""
        table, others = self._table, tuple(others)
        bets = base_bets(table, self.amount(player, table.game.base_wager))
        extras = [wager for wager in self._amounts if wager not in MAIN_GAME and wager is not Wager.BUST_BONUS]
        # Shuffled, so that the four-game limit does not always shut out the same wager.
        self._rng.shuffle(extras)
        for wager in sorted(extras, key=ONLY_WITH.__contains__):
            bets = self.maybe_add(player, bets, wager, others)
        return {wager: bets[wager] for wager in self._amounts if wager in bets}

    def maybe_add(self, player: Player, bets: Bets, wager: Wager, others: Iterable[Seat]) -> dict[Wager, Money]:
        if self._amounts.get(wager) and self._rng.random() < player.side_bets:
            stake = self.amount(player, wager)
            more = {**bets, wager: stake}
            if is_good(self._table, more) and not self._might_share_maximum(wager, stake, others):
                return more
        return dict(bets)

    def amount(self, player: Player, wager: Wager) -> Money:
        choices = self._amounts[wager]
        position = min(max(player.wealth + self._rng.uniform(-0.25, 0.25), 0), 0.999)
        return choices[int(position * len(choices))]

    def insurance(self, player: Player, main: Money, *, has_blackjack: bool) -> Money:
        """Half the main wager, now and then less, and most often nothing."""
        if has_blackjack:
            return main / 2 if self._rng.random() < 0.5 and can_cut(main / 2) else ZERO
        if self._rng.random() > player.side_bets * 0.8:
            return ZERO
        stake = main / 2 if self._rng.random() < 0.7 else main // 3
        return stake if can_cut(stake) else ZERO

    def _might_share_maximum(self, wager: Wager, stake: Money, others: Iterable[Seat]) -> bool:
        """A maximum that several seats share comes out in odd cents."""
        most = aggregate_on(self._table, wager)
        if most is None or most.per is not Per.ROUND:
            return False
        stakes = [stake, *(seat.bets[wager] for seat in others if wager in seat.bets)]
        rounded_up = self._table.smallest_chip or ZERO
        at_stake = sum(max(_awards(self._table, wager, each)) + rounded_up for each in stakes)
        return len(stakes) > 1 and at_stake > most.amount
