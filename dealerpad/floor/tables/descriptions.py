"""A table's settings in a supervisor's words."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from dealerpad.engine import washington
from dealerpad.engine.games import Jurisdiction
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.pays import SIX_TO_FIVE, THREE_TO_TWO
from dealerpad.engine.paytables import HOUSE_MARK, Paytable, Row
from dealerpad.engine.remedies import ErrorKind, Remedy
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.tables import DoubleOn, JackpotType, JackpotWinners, OverLimit, Sensor, Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Listed
from dealerpad.files.names import quoted
from dealerpad.floor.tables.edits import in_use

_SHORT_NAME = 40  # characters


class Option(NamedTuple):
    title: str
    hint: str
    choices: Mapping[Any, str] = {}  # none for one that is on or off
    off: str = ""  # where its being off is a rule in itself


OPTIONS = {
    "surrender": Option("Surrender", "After the peek, a player may give up a two-card hand for half the wager."),
    "hit_soft_17": Option("Dealer hits soft 17", "With this off, the dealer stands on every 17."),
    "resplit_aces": Option("Aces may be split again", "A split ace that draws another ace can make one more hand."),
    "blackjack_pays": Option(
        "Blackjack pays", "As it is printed on your felt.", {odds: str(odds) for odds in (THREE_TO_TWO, SIX_TO_FIVE)}
    ),
    "double_on": Option("Double on", "Some two-deck games post 9 to 11 only.", {each: each.words for each in DoubleOn}),
    "double_after_split": Option(
        "Double after a split", "With this off, a split hand may not be doubled.", off="No double after a split"
    ),
    "double_double": Option("Double-double down", "A hand may be doubled up to three times."),
    "matched_20": Option("Matched 20 always wins", "Two identical face cards win even money at once."),
    "super_bonus": Option("Super Bonus", "A fixed prize for suited 7-7-7 against a 7, with envy for the other seats."),
    "sevens_envy": Option("7-7-7-7 Envy", "When a player makes suited 7-7-7, each other seat that holds a 7 is paid."),
}
JURISDICTIONS = {
    None: Option("Not set", "No state's rules change a pay. You are told where Washington's would."),
    Jurisdiction.WASHINGTON: Option(
        "Washington card room", "The state's rules on aggregates and house jackpots hold, and can raise a pay."
    ),
    Jurisdiction.NEVADA: Option("Nevada", "Pays are as you set them. A dispute brings Nevada's reminder."),
    Jurisdiction.OTHER: Option("Other, such as a tribal casino", "Pays are as you set them, with no state's warnings."),
}
OVER_LIMIT = {OverLimit.AS_PLACED: "Settled as placed", OverLimit.TO_LIMIT: "To the limit only"}
_ALWAYS = {
    ErrorKind.SHORT_HAND: "A hand that was never made up is always dead.",
    ErrorKind.MISCOUNT: "The dealer's own miscount is always a dead round.",
}


def remedy_hint(what: ErrorKind, own: Remedy | None) -> str:
    usual = what.remedies[0]
    words = own.meaning if own else f"The usual remedy applies: {usual.label.lower()}. {usual.meaning}"
    return f"{words} {_ALWAYS.get(what, '')}".rstrip()


def choice_words(name: str, value: object) -> str:
    """An option that is more than on or off: "Blackjack pays 6 to 5"."""
    return f"{OPTIONS[name].title} {OPTIONS[name].choices.get(value, value)}"


def jurisdiction_words(jurisdiction: Jurisdiction | None) -> str:
    return f"Jurisdiction: {JURISDICTIONS[jurisdiction].title}"


def over_limit_words(policy: OverLimit) -> str:
    return f"Over the limit: {OVER_LIMIT[policy].lower()}"


def pays_in_brief(paytable: Paytable) -> str:
    """The figures alone, best hand first: "50 · 20 · 8"."""
    return " · ".join(str(row.pay).removesuffix(" to 1") for row in paytable.rows)


def pays_in_full(paytable: Paytable) -> str:
    return "  ·  ".join(map(_row_words, paytable.rows))


def _row_words(row: Row) -> str:
    """A line breaks between rows, so that no pay is read with the wrong hand. Only a long name may wrap."""
    pay = _unbroken(f"{row.pay} (envy {dollars(row.envy)})" if row.envy else str(row.pay))
    return f"{row.event if len(row.event) > _SHORT_NAME else _unbroken(row.event)}:{_unbroken(' ')}{pay}"


def _unbroken(words: str) -> str:
    return words.replace(" ", "\N{NO-BREAK SPACE}").replace("-", "-\N{WORD JOINER}")


def titles(tables: Iterable[Listed]) -> str:
    return ", ".join(quoted(listed.table.title) for listed in tables)


def in_brief(table: Table) -> str:
    limits = _range(table.limits.min, table.limits.max)
    game = "" if table.game.title in table.title else table.game.title
    line = " · ".join(filter(None, (game, deck_counts([table.decks]), limits)))
    return f"{line}\n{HOUSE_MARK.capitalize()}" if any(each.is_house for each in in_use(table).values()) else line


def settings_of(table: Table) -> list[tuple[str, str]]:
    """All but the wagers, as names and values. What is not set is left out."""
    limits, chip = table.limits, table.smallest_chip
    remedies = (f"{what.label}: {table.remedies[what].label.lower()}" for what in ErrorKind if what in table.remedies)
    facts = (
        ("Game", f"{table.game.title}, {deck_counts([table.decks])}"),
        ("Jurisdiction", JURISDICTIONS[table.jurisdiction].title if table.jurisdiction else ""),
        (f"{table.game.base_wager.label} wager", _range(limits.min, limits.max) or "No limits set"),
        ("Side wagers", _range(limits.side_min, limits.side_max)),
        ("A wager over the limit", "" if table.over_limit is OverLimit.AS_PLACED else OVER_LIMIT[table.over_limit]),
        ("Options", "; ".join(filter(None, (_option(table, name) for name in table.game.options)))),
        ("Maximum aggregate", _aggregate(table)),
        ("Smallest chip", f"{dollars(chip)}, pays round {table.rounding}" if chip else ""),
        ("Call the floor", f"At {dollars(table.floor_call)} or more" if table.floor_call else ""),
        ("Jackpots", f"{table.jackpot_name}; {_winners(table)}" if table.jackpots else ""),
        ("Dealing errors", "\n".join(remedies)),
    )
    return [(name, value) for name, value in facts if value]


def _aggregate(table: Table) -> str:
    posted, lawful = table.max_payout, washington.aggregate_in_force(table)
    if posted is None:
        return ""
    words = f"{dollars(posted.amount)} per {posted.per}"
    if lawful is None:
        return f"Set at {words}, but it caps no wager here"
    return words if lawful == posted else f"Set at {words}, but paid up to {dollars(lawful.amount)}"


def _winners(table: Table) -> str:
    if washington.pays_each_winner_whole(table):
        return "each winner is paid from the whole posted prize"
    return f"several winners {'share' if table.jackpot_winners is JackpotWinners.SHARE else 'are paid in turn'}"


def sensor_words(table: Table, sensor: Sensor) -> str:
    grows = table.jackpot_type is JackpotType.PROGRESSIVE
    facts = (
        f"{dollars(sensor.wager)} wager",
        f"meter {dollars(sensor.meter)}",
        "" if sensor.seed is None else f"seed {dollars(sensor.seed)}",
        f"{sensor.contribution} to the meter" if grows else "",
        sensor.suit.word if sensor.suit else "",
    )
    return ", ".join(filter(None, facts))


def wager_title(wager: Wager, paytable: Paytable) -> str:
    if paytable.is_jackpot:
        return f"{wager.label}: {paytable.title}"
    return paytable.title if wager is Wager.TWENTY_ONE_PLUS_3 else wager.label  # Classic or Xtreme


def _option(table: Table, name: str) -> str:
    value = getattr(table.options, name)
    if not isinstance(value, bool):
        return choice_words(name, value)
    return OPTIONS[name].title if value else OPTIONS[name].off


def _range(least: Money | None, most: Money | None) -> str:
    if least and most:
        return f"{dollars(least)} to {dollars(most)}"
    return f"{dollars(least)} and up" if least else f"Up to {dollars(most)}" if most else ""
