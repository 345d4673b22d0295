"""What Washington's card room rules, chapter 230-15 WAC, do to a table's aggregate and its house jackpot."""

from dealerpad.engine.games import Jurisdiction
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.pays import Odds
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.tables import JackpotType, MaxPayout, Table
from dealerpad.engine.wagers import SIDE_WAGERS, Wager

AGGREGATE_RULE, TOKE_RULE, JACKPOT_RULE = "WAC 230-15-490", "WAC 230-15-491", "WAC 230-15-671"
AGGREGATE_ODDS = 50  # to 1


def governs(table: Table) -> bool:
    return table.jurisdiction is Jurisdiction.WASHINGTON


def may_govern(table: Table) -> bool:
    """A Washington game at a table that does not say where it stands: a tribal casino has its own compact."""
    return table.jurisdiction is None and table.game.state is Jurisdiction.WASHINGTON


def may_change_a_pay(table: Table) -> bool:
    """Whether a pay here could differ, were the table said to stand in a card room."""
    return may_govern(table) and bool(table.max_payout or table.jackpot_type is JackpotType.HOUSE)


def top_odds(paytable: Paytable) -> Odds | None:
    odds = (row.pay for row in paytable.rows if isinstance(row.pay, Odds))
    return max(odds, key=lambda each: each.wins / each.per, default=None)


def is_too_short_to_cap(paytable: Paytable) -> bool:
    top = top_odds(paytable)
    return top is not None and top.wins < AGGREGATE_ODDS * top.per


def least_aggregate(table: Table) -> Money | None:
    return None if table.limits.max is None else table.limits.max * AGGREGATE_ODDS


def aggregate_on(table: Table, wager: Wager) -> MaxPayout | None:
    """The maximum that really caps this wager here, in any jurisdiction."""
    posted = table.max_payout
    if posted is None or wager not in SIDE_WAGERS or wager not in table.paytables:
        return None
    if not governs(table):
        return posted
    if is_too_short_to_cap(table.paytables[wager]):
        return None
    return posted._replace(amount=max(posted.amount, least_aggregate(table) or posted.amount))


def aggregate_in_force(table: Table) -> MaxPayout | None:
    """The one figure for the sign. None where the law leaves it no wager to cap."""
    if not governs(table):
        return table.max_payout
    return next(filter(None, (aggregate_on(table, wager) for wager in table.paytables)), None)


def left_uncapped(table: Table) -> list[Wager]:
    """The side wagers that a posted aggregate may not cover."""
    sides = (wager for wager in table.wagers if wager in SIDE_WAGERS)
    return [wager for wager in sides if table.max_payout and aggregate_on(table, wager) is None]


def why_posted_gives_way(table: Table, wager: Wager) -> str:
    """Nothing where the posted aggregate stands."""
    posted, lawful = table.max_payout, aggregate_on(table, wager)
    if posted is None or lawful == posted or wager not in SIDE_WAGERS or wager not in table.paytables:
        return ""
    if lawful is None:
        return (
            f"The posted maximum of {dollars(posted.amount)} does not apply: {AGGREGATE_RULE} allows none on a wager "
            f"whose top odds are under {AGGREGATE_ODDS} to 1, and these are {top_odds(table.paytables[wager])}."
        )
    return (
        f"The posted maximum of {dollars(posted.amount)} gives way to {dollars(lawful.amount)}: {AGGREGATE_RULE} "
        f"requires at least {AGGREGATE_ODDS} times the {dollars(lawful.amount / AGGREGATE_ODDS)} maximum wager."
    )


def pays_each_winner_whole(table: Table) -> bool:
    return governs(table) and table.jackpot_type is JackpotType.HOUSE
