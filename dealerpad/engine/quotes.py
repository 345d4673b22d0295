"""What a paytable's row would pay on a wager, with no round to settle."""

from dealerpad.engine.events.player_hand import can_earn
from dealerpad.engine.money import ZERO, Money
from dealerpad.engine.pays import Percent
from dealerpad.engine.paytables import Paytable, Row
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.settling.house_limits import apply_maximum, round_to_chips
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import Wager


def wager_paid_by(table: Table, paytable: Paytable) -> Wager | None:
    """The wager that this paytable pays at this table, if the table offers it."""
    return next((wager for wager, each in paytables_of(table).items() if each == paytable), None)


def quote(
    paytable: Paytable, row: Row, stake: Money, meter: Money | None = None, table: Table | None = None
) -> Money | None:
    """What the dealer hands a lone winner. None without a meter to share, or where this stake cannot earn the row.

    A table that offers the paytable applies its smallest chip and its maximum.
    """
    if (isinstance(row.pay, Percent) and meter is None) or not can_earn(row.event, stake):
        return None
    award = paytable.award(row, stake, meter or ZERO)
    wager = wager_paid_by(table, paytable) if table and not paytable.is_jackpot else None
    if table is None or wager is None:
        return award
    line = Line(1, wager, Outcome.WIN, stake, award, "", paytable.source)
    return apply_maximum(table, round_to_chips(table, [line]))[0].paid
