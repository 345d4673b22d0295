"""What each row of a paytable comes to, in dollars and in chips."""

from typing import NamedTuple

from dealerpad.engine.chips import Cut, cut
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.odds import Terms
from dealerpad.engine.pays import Percent, Push
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.quotes import quote
from dealerpad.engine.tables import Table


class Offer(NamedTuple):
    """A paytable, on the terms that are typed above the grid."""

    paytable: Paytable
    terms: Terms
    table: Table

    def amount(self, row: Row) -> Money | None:
        stake = self.terms.stake
        return None if stake is None else quote(self.paytable, row, stake, self.terms.meter, self.table)

    def amount_words(self, row: Row) -> str:
        amount, stake = self.amount(row), self.terms.stake
        if stake is None or isinstance(row.pay, Push):
            return ""
        if amount is None:
            return "needs a meter" if isinstance(row.pay, Percent) else "–"
        return dollars(amount) + (f"\nenvy {dollars(self.paytable.envy(row, stake))}" if row.envy else "")

    def chips(self, row: Row) -> Cut | None:
        amount = None if isinstance(row.pay, Percent) else self.amount(row)
        return cut(amount) if amount else None

    def chip_words(self, row: Row) -> str:
        if isinstance(row.pay, Percent):
            return "Call the floor"
        return str(self.chips(row) or "")
