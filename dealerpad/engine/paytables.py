"""A paytable: rows of events and their pays, best hand first."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from dealerpad.engine.events import Reading, Showing
from dealerpad.engine.games import Game
from dealerpad.engine.money import ZERO, Money, whole_cents
from dealerpad.engine.pays import Dollars, Odds, Pay, Percent
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.wagers import KINDS

HOUSE_MARK = "house paytable, not from the approved rules"


class Row(NamedTuple):
    event: str
    pay: Pay
    envy: Money = ZERO
    ruling: Ruling | None = None  # where the figure itself rests on one


@dataclass(frozen=True)
class Paytable:
    """One paytable as one game offers it. Games that share a paytable each get their own view of it."""

    id: str
    game: Game
    kind: str  # a key of wagers.KINDS
    title: str  # "21+3 Xtreme"
    rows: tuple[Row, ...]
    decks: tuple[int, ...]
    source: str
    aliases: tuple[str, ...] = ()
    misprint: str = ""
    based_on: str = ""  # the approved paytable that a house's own was copied from

    @property
    def is_house(self) -> bool:
        return bool(self.based_on)

    @property
    def is_jackpot(self) -> bool:
        """Jackpots pay "for 1": the wager is gone."""
        return self.kind in self.game.jackpots

    @property
    def caveat(self) -> str:
        """What must be said wherever this paytable is shown."""
        return HOUSE_MARK if self.is_house else self.misprint

    @property
    def label(self) -> str:
        return f"{self.id} ({HOUSE_MARK})" if self.is_house else self.id

    def read(self, showing: Showing) -> Reading:
        return KINDS[self.kind].read(showing)

    def rows_met(self, events: Collection[str]) -> list[Row]:
        """The rows that a hand meets. Only the first is paid."""
        return [row for row in self.rows if row.event in events] if events else []

    def row(self, event: str | None) -> Row | None:
        return next((row for row in self.rows if row.event == event), None)

    def award(self, row: Row, stake: Money, meter: Money = ZERO) -> Money:
        """What the dealer hands over for this row, before any rounding or maximum."""
        pay = row.pay
        if isinstance(pay, Odds):
            return pay.on(stake)
        if isinstance(pay, Dollars):
            return whole_cents(pay.amount * stake) if self.is_jackpot else pay.amount
        return pay.of(meter) if isinstance(pay, Percent) else ZERO

    def envy(self, row: Row, stake: Money) -> Money:
        """What each other seat gets when this row hits."""
        return whole_cents(row.envy * stake) if self.is_jackpot else row.envy
