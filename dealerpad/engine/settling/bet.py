"""One wager on its way to becoming a line of the settlement."""

from typing import NamedTuple

from dealerpad.engine.money import ZERO, Money, dollars
from dealerpad.engine.pays import Pay
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.wagers import Wager


class Bet(NamedTuple):
    seat: int
    wager: Wager
    stake: Money
    source: str
    paytable: Paytable | None = None
    hand: int | None = None
    lammers: int = 0

    def line(
        self,
        outcome: Outcome,
        net: Money | None,
        reason: str,
        event: str | None = None,
        pay: Pay | None = None,
        rulings: tuple[Ruling, ...] = (),
    ) -> Line:
        seat, wager, stake, source, paytable, hand, lammers = self
        return Line(seat, wager, outcome, stake, net, reason, source, paytable, event, pay, rulings, hand, lammers)

    def waits_for(self, missing: str) -> Line:
        return self.line(Outcome.PENDING, None, f"Waiting for {missing}.")

    def loses(self, why: str, rulings: tuple[Ruling, ...] = ()) -> Line:
        return self.line(Outcome.LOSE, -self.stake, f"{why}. {dollars(self.stake)} loses.", rulings=rulings)

    def pushes(self, why: str, rulings: tuple[Ruling, ...] = ()) -> Line:
        return self.line(Outcome.PUSH, ZERO, f"{why}. {dollars(self.stake)} stays with the player.", rulings=rulings)


def row_rulings(paytable: Paytable, rows: list[Row], stake: Money, meter: Money = ZERO) -> tuple[Ruling, ...]:
    """The rulings behind paying the first of the rows that a hand meets."""
    paid, *lower = rows
    rulings = (paid.ruling,) if paid.ruling else ()
    if lower and max([paytable.award(row, stake, meter) for row in lower]) > paytable.award(paid, stake, meter):
        return (*rulings, Ruling.HIGHER_HAND)
    return rulings
