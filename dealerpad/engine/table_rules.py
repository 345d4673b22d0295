"""What the approved rules forbid a table to offer."""

from collections.abc import Iterator, Sequence

from dealerpad.engine.errors import Place, Problem
from dealerpad.engine.events import SPECIFIC_SUIT_EVENTS
from dealerpad.engine.events.seven_cards import ANTE_EVENTS
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.pays import SIX_TO_FIVE, THREE_TO_TWO
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.plurals import counted
from dealerpad.engine.tables import JackpotType, Options, Sensor, Table
from dealerpad.engine.wagers import ONLY_WITH, SENSORS, Wager

ANTE_STEP = Money(5)
_ANTE_IN_STEPS, _ANTE_UNDER_STEP = "PT-FLT-AW-01", "PT-FLT-AW-02"


def table_problems(table: Table) -> list[Problem]:
    """Each problem's place is a key of the table's own document."""
    game = table.game
    if table.decks not in game.decks:
        return [Problem(f"{game.title} takes {deck_counts(game.decks)}, not {table.decks}.", ("decks",))]
    return [*_limits(table), *_options(table), *_felt_wagers(table), *_sensors(table), *_remedies(table)]


def deck_counts(decks: Sequence[int]) -> str:
    """In words: "1 deck", "4 to 8 decks", "2, 4, 5, 6 or 8 decks"."""
    if len(decks) == 1:
        return counted(decks[0], "deck")
    if len(decks) > 2 and len(decks) == decks[-1] - decks[0] + 1:
        return f"{decks[0]} to {decks[-1]} decks"
    return f"{', '.join(map(str, decks[:-1]))} or {decks[-1]} decks"


def misfit(table: Table, paytable: Paytable) -> str:
    """Why this table's decks or minimum rule the paytable out. Empty where it fits."""
    if table.decks not in paytable.decks:
        return f"{paytable.id} is approved for {deck_counts(paytable.decks)}, and this table has {table.decks}."
    least = table.limits.min
    if least is None:
        return ""
    if is_bet_in_steps(paytable) and least % ANTE_STEP:
        return f"{paytable.id} needs a minimum of $5 or more, in $5 steps, and this table's is {dollars(least)}."
    if _ANTE_UNDER_STEP in (paytable.id, paytable.based_on) and least >= ANTE_STEP:
        return f"{paytable.id} needs a minimum under $5, and this table's is {dollars(least)}."
    return ""


def is_bet_in_steps(paytable: Paytable) -> bool:
    """The Ante that pays 1.2 to 1 is bet in $5 steps, so that its pay comes out in dollars."""
    return _ANTE_IN_STEPS in (paytable.id, paytable.based_on)


def needs_suit(paytable: Paytable) -> bool:
    """Whether the sensor's specific suit can change a pay."""
    rows = paytable.rows
    return any(
        row.event in SPECIFIC_SUIT_EVENTS and [below.pay for below in rows[index + 1 : index + 2]] != [row.pay]
        for index, row in enumerate(rows)
    )


def _limits(table: Table) -> Iterator[Problem]:
    limits = table.limits
    for least, most, side in ((limits.min, limits.max, ""), (limits.side_min, limits.side_max, "side-")):
        if least is not None and most is not None and least > most:
            name = "side wager" if side else "table"
            message = f"The {name} minimum of {dollars(least)} is above its maximum of {dollars(most)}."
            yield Problem(message, ("limits", f"{side}min"))
    if table.smallest_chip is not None and table.smallest_chip <= 0:
        yield Problem("The smallest chip must be more than $0.", ("smallest-chip",))


def _options(table: Table) -> Iterator[Problem]:
    options = table.options
    for name, usual in Options._field_defaults.items():
        if name not in table.game.options and getattr(options, name) != usual:
            key = name.replace("_", "-")
            yield Problem(f"{table.game.title} has no {key} option.", ("options", key))
    if options.blackjack_pays not in (THREE_TO_TWO, SIX_TO_FIVE):
        yield Problem(f"Blackjack pays 3 to 2 or 6 to 5, not {options.blackjack_pays}.", ("options", "blackjack-pays"))
    if table.game.is_players_edge and not table.has_bonus_21:
        if options.super_bonus:
            yield Problem("The Super Bonus is not offered with 2 decks.", ("options", "super-bonus"))
        if options.sevens_envy:
            yield Problem("The 7-7-7-7 Envy is not offered with 2 decks.", ("options", "sevens-envy"))


def _felt_wagers(table: Table) -> Iterator[Problem]:
    game = table.game
    for wager, paytable in table.paytables.items():
        if why := _felt_wager(table, wager, paytable):
            yield Problem(why, ("paytables", wager.value))
    for wager in (Wager.ANTE, Wager.ODDS) if game.is_poker else ():
        if wager not in table.paytables:
            yield Problem(f"A {game.name} table needs a paytable for {wager.label} ({wager}).", ("paytables",))


def _felt_wager(table: Table, wager: Wager, paytable: Paytable) -> str:
    game = table.game
    if wager not in game.wagers:
        return f"{game.title} has no {wager.label} wager that takes a paytable."
    if paytable.game is not game or paytable.kind != wager.kind:
        return f"{paytable.id} is not one of the {wager.label} paytables of {game.title}."
    if wager in ONLY_WITH and ONLY_WITH[wager] not in table.paytables:
        return f"{wager.label} is offered only together with {ONLY_WITH[wager].label}."
    if wager is Wager.ANTE and not paytable.row(ANTE_EVENTS[-1]):
        return f"{paytable.id} has no {ANTE_EVENTS[-1]} row, so a hand could beat the dealer and win nothing."
    return misfit(table, paytable)


def _sensors(table: Table) -> Iterator[Problem]:
    if table.jackpots and not table.game.jackpots:
        yield Problem(f"{table.game.title} has no jackpots.", ("jackpots",))
        return
    if len(table.jackpots) > len(SENSORS):
        yield Problem(f"A table has two jackpot sensors at most, not {len(table.jackpots)}.", ("jackpots",))
    for number, sensor in enumerate(table.jackpots, 1):
        for key, why in _sensor(table, sensor):
            place: Place = ("jackpots", number, key)
            yield Problem(f"Jackpot {number}: {why}", place)


def _sensor(table: Table, sensor: Sensor) -> Iterator[tuple[str, str]]:
    paytable = sensor.paytable
    if paytable.game is not table.game or not paytable.is_jackpot:
        yield "paytable", f"{paytable.id} is not one of the jackpot paytables of {table.game.title}."
    elif why := misfit(table, paytable):
        yield "paytable", why
    if sensor.seed is None and table.jackpot_type is JackpotType.PROGRESSIVE:
        yield "seed", "A progressive must name its seed, the amount that the meter goes back to."
    if sensor.meter < sensor.floor:
        yield "meter", f"The meter shows {dollars(sensor.meter)}, which is below its seed of {dollars(sensor.floor)}."
    if sensor.suit is None and needs_suit(paytable):
        yield "suit", f"{paytable.id} pays more in one specific suit, so the sensor must name its suit."
    if not 0 <= sensor.contribution.share <= 100:
        yield "contribution", f"The meter can take 0% to 100% of each wager, not {sensor.contribution}."


def _remedies(table: Table) -> Iterator[Problem]:
    for what, remedy in table.remedies.items():
        place = ("house-rules", what.value)
        if not what.happens_in(poker=table.game.is_poker):
            yield Problem(f"House rules: {what} cannot happen in {table.game.name}.", place)
        elif remedy not in what.remedies:
            yield Problem(f"House rules: {what} takes {' or '.join(what.remedies)}, not {remedy}.", place)
