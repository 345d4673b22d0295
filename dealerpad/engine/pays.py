"""What a paytable's row can pay: odds, dollars, a share of the meter, or a push."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from dealerpad.engine.money import Money, dollars, whole_cents


def _figure(number: Decimal) -> str:
    return f"{number.normalize():,f}"


@dataclass(frozen=True)
class Odds:
    """3 to 2: the wager stays, and the pay is added to it."""

    wins: Decimal
    per: Decimal = Decimal(1)

    def __str__(self) -> str:
        return self._words

    @cached_property
    def _words(self) -> str:
        return f"{_figure(self.wins)} to {_figure(self.per)}"

    def on(self, stake: Money) -> Money:
        return whole_cents(stake * self.wins / self.per)


@dataclass(frozen=True)
class Dollars:
    """A fixed amount. In a jackpot it is for each $1 of the sensor's wager."""

    amount: Money

    def __str__(self) -> str:
        return dollars(self.amount)


@dataclass(frozen=True)
class Percent:
    """A share of the jackpot meter."""

    share: Decimal

    def __str__(self) -> str:
        return f"{_figure(self.share)}%"

    def of(self, meter: Money) -> Money:
        return whole_cents(meter * self.share / 100)


@dataclass(frozen=True)
class Push:
    def __str__(self) -> str:
        return "Push"


Pay = Odds | Dollars | Percent | Push

EVEN_MONEY = Odds(Decimal(1))
THREE_TO_TWO = Odds(Decimal(3), Decimal(2))
SIX_TO_FIVE = Odds(Decimal(6), Decimal(5))
