"""A plain table at which any one paytable can be played."""

from dataclasses import replace

from dealerpad.engine.cards import Suit
from dealerpad.engine.errors import ImpossibleError
from dealerpad.engine.money import Money
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import table_problems
from dealerpad.engine.tables import Limits, Options, Sensor, Table
from dealerpad.engine.wagers import MAIN_GAME, ONLY_WITH, Wager
from dealerpad.files.library import Library

_METER, _SEED = Money(25_000), Money(10_000)


def usual_decks(paytable: Paytable, wanted: int | None = None) -> int:
    """Of the numbers of decks that this paytable allows, the nearest to the one wanted or to the game's usual one."""
    return min(paytable.decks, key=lambda decks: abs(decks - (wanted or paytable.game.default_decks)))


def table_for(paytable: Paytable, library: Library, decks: int | None = None) -> tuple[Table, Wager]:
    """A table that offers this paytable and only what must go with it, and the wager that it pays there."""
    full = library.table(paytable.game.key)
    required = {wager: each for wager, each in full.paytables.items() if wager in MAIN_GAME}
    table = replace(full, name="", decks=decks or usual_decks(paytable), paytables=required, jackpots=())
    table, wager = _offering(table, paytable, full, library)
    # One Ante paytable is only for tables with a minimum under $5.
    for candidate in (table, replace(table, limits=Limits(Money(2), table.limits.max))):
        if not table_problems(candidate):
            return candidate, wager
    raise ImpossibleError(table_problems(table))


def _offering(table: Table, paytable: Paytable, full: Table, library: Library) -> tuple[Table, Wager]:
    if paytable.is_jackpot:
        return replace(table, jackpots=(Sensor(paytable, _METER, seed=_SEED, suit=Suit.SPADES),)), Wager.JACKPOT_1
    wager = next((wager for wager in table.game.wagers if wager.kind == paytable.kind), None)
    if wager is None:
        is_super = paytable.kind == Wager.SUPER_BONUS
        charts = {**table.charts, paytable.kind: paytable}
        table = replace(table, charts=charts, options=Options(super_bonus=is_super))
        return table, Wager.SUPER_BONUS if is_super else Wager.MAIN
    needed = ONLY_WITH.get(wager)
    beside = {needed: full.paytables.get(needed) or library.paytables(table.game, needed.kind)[0]} if needed else {}
    return replace(table, paytables={**table.paytables, **beside, wager: paytable}), wager
