"""A table: one game, set up the way a house offers it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from dealerpad.engine.cards import Cards, Suit, total
from dealerpad.engine.events import Needs
from dealerpad.engine.games import Game, Jurisdiction
from dealerpad.engine.money import Money
from dealerpad.engine.pays import THREE_TO_TWO, Odds, Percent
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.remedies import ErrorKind, Remedy
from dealerpad.engine.wagers import KINDS, MAIN_GAME, SENSORS, SIDE_WAGERS, Wager

USUAL_SENSOR_WAGER, USUAL_CONTRIBUTION = Money(1), Percent(Decimal(20))


class JackpotType(StrEnum):
    PROGRESSIVE = "progressive"
    HOUSE = "house"


class JackpotWinners(StrEnum):
    IN_TURN = "in-turn"
    SHARE = "share"


class Rounding(StrEnum):
    DOWN = "down"
    UP = "up"


class Per(StrEnum):
    HAND = "hand"
    ROUND = "round"


class OverLimit(StrEnum):
    AS_PLACED = "as-placed"
    TO_LIMIT = "to-limit"


class DoubleOn(StrEnum):
    ANY = "any"
    NINE_TO_ELEVEN = "9-11"
    TEN_OR_ELEVEN = "10-11"

    @property
    def words(self) -> str:
        return {"any": "any two cards", "9-11": "hard 9, 10 or 11", "10-11": "hard 10 or 11"}[self]

    def allows(self, cards: Cards) -> bool:
        points, soft = total(cards)
        return self is DoubleOn.ANY or (not soft and int(self.partition("-")[0]) <= points <= 11)


class Limits(NamedTuple):
    min: Money | None = None
    max: Money | None = None
    side_min: Money | None = None
    side_max: Money | None = None


class Options(NamedTuple):
    """Every game's options. Game.options names the ones that a table of that game may change."""

    surrender: bool = False
    hit_soft_17: bool = True
    resplit_aces: bool = True
    blackjack_pays: Odds = THREE_TO_TWO
    double_double: bool = False
    matched_20: bool = False
    super_bonus: bool = False
    sevens_envy: bool = False
    double_on: DoubleOn = DoubleOn.ANY
    double_after_split: bool = True


class MaxPayout(NamedTuple):
    amount: Money
    per: Per = Per.HAND


class Reminders(NamedTuple):
    """The amounts at which a supervisor is reminded of paperwork."""

    tax_form: Money = Decimal(2000)
    tax_form_odds: Decimal = Decimal(300)
    dispute: Money = Decimal(500)


class Sensor(NamedTuple):
    paytable: Paytable
    meter: Money  # on display once the round's wagers are locked in
    wager: Money = USUAL_SENSOR_WAGER
    seed: Money | None = None
    suit: Suit | None = None
    contribution: Percent = USUAL_CONTRIBUTION  # of each wager, to a progressive meter

    @property
    def floor(self) -> Money:
        """The least that the meter shows. A house meter with no seed stays at its posted amount."""
        return self.meter if self.seed is None else self.seed


_NO_LIMITS, _USUAL_OPTIONS, USUAL_REMINDERS = Limits(), Options(), Reminders()


@dataclass(frozen=True)
class Table:
    game: Game
    decks: int
    name: str = ""
    limits: Limits = _NO_LIMITS
    options: Options = _USUAL_OPTIONS
    paytables: Mapping[Wager, Paytable] = field(default_factory=dict)  # the felt wagers on offer
    charts: Mapping[str, Paytable] = field(default_factory=dict)  # Bonus 21 and Super Bonus, by kind
    max_payout: MaxPayout | None = None
    smallest_chip: Money | None = None
    rounding: Rounding = Rounding.DOWN
    jackpot_type: JackpotType = JackpotType.PROGRESSIVE
    jackpot_winners: JackpotWinners = JackpotWinners.IN_TURN
    jackpots: tuple[Sensor, ...] = ()
    floor_call: Money | None = None  # a pay of this much or more waits for the floor
    reminders: Reminders = USUAL_REMINDERS
    jurisdiction: Jurisdiction | None = None
    over_limit: OverLimit = OverLimit.AS_PLACED
    remedies: Mapping[ErrorKind, Remedy] = field(default_factory=dict)  # the house's own

    @property
    def title(self) -> str:
        return self.name or self.game.title

    @cached_property
    def sensors(self) -> Mapping[Wager, Sensor]:
        return dict(zip(SENSORS, self.jackpots, strict=False))

    @property
    def wagers(self) -> tuple[Wager, ...]:
        """All that a player can bet here, main game first."""
        base = () if self.game.is_poker else (Wager.MAIN, Wager.INSURANCE)
        return (*base, *(wager for wager in self.game.wagers if wager in self.paytables), *self.sensors)

    @property
    def extras_in_words(self) -> str:
        """What it offers beside the main game: "Hedge 22, 21+3 and a jackpot"."""
        extras = [wager.label for wager in self.wagers if wager not in MAIN_GAME and wager not in SENSORS]
        if self.jackpots:
            extras.append("a jackpot" if len(self.jackpots) == 1 else "two jackpots")
        *most, last = extras or ["no side wagers"]
        return f"{', '.join(most)} and {last}" if most else last

    @property
    def jackpot_name(self) -> str:
        return self.game.house_jackpot if self.jackpot_type is JackpotType.HOUSE else "Progressive Jackpot"

    @property
    def notice(self) -> str:
        """The mandatory notice, where this table's sign needs one."""
        return self.game.notice if self.jackpots and self.jackpot_type is JackpotType.HOUSE else ""

    @property
    def offers_surrender(self) -> bool:
        return self.options.surrender or self.game.is_players_edge

    @property
    def has_bonus_21(self) -> bool:
        return self.game.is_players_edge and self.decks > 2

    def paytable_for(self, wager: Wager) -> Paytable | None:
        """The paytable or chart that can pay this wager here."""
        if sensor := self.sensors.get(wager):
            return sensor.paytable
        if wager is Wager.MAIN:
            return self.charts.get("bonus-21") if self.has_bonus_21 else None
        if wager is Wager.SUPER_BONUS:
            return self.charts.get("super-bonus") if self.options.super_bonus else None
        return self.paytables.get(wager)

    def needs(self, wager: Wager) -> Needs | None:
        """The cards that this wager's paytable reads here."""
        paytable = self.paytable_for(wager)
        return (wager.definition.reads or KINDS[paytable.kind]).needs if paytable else None

    def limits_for(self, wager: Wager) -> tuple[Money | None, Money | None]:
        if wager is self.game.base_wager:
            return self.limits.min, self.limits.max
        return (self.limits.side_min, self.limits.side_max) if wager in SIDE_WAGERS else (None, None)

    def dealer_must_hit(self, dealer: Cards) -> bool:
        points, soft = total(dealer)
        return points < 17 or (points == 17 and soft and self.options.hit_soft_17)


def paytables_of(table: Table) -> dict[Wager, Paytable]:
    """Each paytable and chart that can pay here."""
    wagers = (Wager.MAIN, Wager.SUPER_BONUS, *table.wagers)
    return {wager: paytable for wager in wagers if (paytable := table.paytable_for(wager))}
