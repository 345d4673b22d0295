"""The skills that a table asks of a dealer."""

from enum import StrEnum
from typing import TYPE_CHECKING

from dealerpad.engine.events.player_hand import SUPER_BONUS_WAGERS
from dealerpad.engine.games import GAMES
from dealerpad.engine.money import LARGEST_AMOUNT, ZERO
from dealerpad.engine.pays import SIX_TO_FIVE
from dealerpad.engine.paytables import HOUSE_MARK, Paytable
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import Wager
from dealerpad.training.answers import MAIN_GAME, PROCEDURE, Skill

if TYPE_CHECKING:
    from dealerpad.files.library import Library

# Beside its rows, a paytable has these skills.
LOSING_HAND = "Losing hand"
ENVY = "Envy"


class Sum(StrEnum):
    """The main game's skills. Records store these words, so they never change."""

    THREE_TO_TWO = "Blackjack at 3 to 2"
    SIX_TO_FIVE = "Blackjack at 6 to 5"
    INSURANCE = "Insurance"
    TOTALS = "Hand totals"
    WIN_LOSE_PUSH = "Win, lose or push"
    DOUBLES = "Doubles"
    SURRENDER = "Surrender"
    FREE_OR_PAID = "Free or paid"
    LAMMERS = "Lammers"
    DEALER_22 = "Dealer 22"
    AUTOMATIC_WIN = "Automatic winners"
    DOUBLE_DOUBLE = "Double-double"
    RESCUE = "Rescue"
    SEVENS_ENVY = "7-7-7-7 Envy"
    SUPER_BONUS_ENVY = "Super Bonus envy"
    BEST_FIVE = "Best five"
    QUALIFYING = "Qualifying"
    KICKERS = "Kickers"
    CHECKING = "Checking another dealer"


def sum_skill(table: Table, name: Sum) -> Skill:
    return Skill(table.game.key, MAIN_GAME, name.value)


def blackjack_sum(table: Table) -> Sum:
    return Sum.SIX_TO_FIVE if table.options.blackjack_pays == SIX_TO_FIVE else Sum.THREE_TO_TWO


def sums_of(table: Table) -> list[Sum]:
    """The main-game skills that this table's rules call for."""
    game, options = table.game, table.options
    if game.is_poker:
        return [Sum.BEST_FIVE, Sum.QUALIFYING, Sum.WIN_LOSE_PUSH, Sum.KICKERS]
    sometimes = {
        Sum.SURRENDER: table.offers_surrender,
        Sum.FREE_OR_PAID: game.is_ride_free,
        Sum.LAMMERS: game.is_ride_free,
        Sum.DEALER_22: game.is_ride_free,
        Sum.AUTOMATIC_WIN: game.is_players_edge,
        Sum.RESCUE: game.is_players_edge,
        Sum.DOUBLE_DOUBLE: options.double_double,
        Sum.SEVENS_ENVY: options.sevens_envy and table.has_bonus_21,
        Sum.SUPER_BONUS_ENVY: options.super_bonus and table.has_bonus_21,
    }
    always = [Sum.TOTALS, Sum.WIN_LOSE_PUSH, blackjack_sum(table), Sum.INSURANCE, Sum.DOUBLES]
    return always + [name for name, offered in sometimes.items() if offered]


def paytable_skills(paytable: Paytable, wager: Wager) -> list[Skill]:
    names = [row.event for row in paytable.rows]
    if wager not in (Wager.MAIN, Wager.ANTE, Wager.SUPER_BONUS):
        names.append(LOSING_HAND)
    if wager is not Wager.SUPER_BONUS and any(row.envy for row in paytable.rows):
        names.append(ENVY)
    return [Skill(paytable.game.key, paytable.id, name) for name in names]


def skills_of(table: Table) -> list[Skill]:
    """The main game's sums, then every paytable's rows. Procedure steps are the trainer's."""
    skills = [sum_skill(table, name) for name in sums_of(table)]
    for wager, paytable in paytables_of(table).items():
        skills += paytable_skills(paytable, wager)
    return [skill for skill in dict.fromkeys(skills) if _within_limits(table, skill.name)]


def _within_limits(table: Table, event: str) -> bool:
    """Each Super Bonus row is for a range of wagers, and a table's limits may leave none of them."""
    least = SUPER_BONUS_WAGERS.get(event)
    if least is None:
        return True
    next_row = min((wager for wager in SUPER_BONUS_WAGERS.values() if wager > least), default=LARGEST_AMOUNT)
    return (table.limits.min or ZERO) < next_row and least <= (table.limits.max or LARGEST_AMOUNT)


def paytable_name(paytable: Paytable, table: Table | None = None) -> str:
    """The wager's name. Beside another of its paytables it also gives the highest pay that the two do not share."""
    name = paytable.title
    if paytable.is_house:
        return f"{name} ({paytable.id}: {HOUSE_MARK})"
    here = paytables_of(table).values() if table else ()
    rival = next((each for each in here if each.title == name and each.id != paytable.id), None)
    if rival is None or rival.is_house:
        return name
    for row in paytable.rows:
        if (same := rival.row(row.event)) is None or same.pay != row.pay:
            return f"{name}, {row.pay} for {row.event}"
    return f"{name}, {paytable.id}"  # no pay tells them apart


def group_title(skill: Skill, library: "Library", table: Table | None = None) -> str:
    """The heading that a skill goes under: "Hedge 22". A table may have a paytable of its own."""
    game = GAMES.get(skill.game)
    if game is None or skill.group in (MAIN_GAME, PROCEDURE):
        return skill.group
    here = paytables_of(table).values() if table else ()
    paytable = next((each for each in here if each.id == skill.group), None)
    paytable = paytable or next((each for each in library.paytables(game) if each.id == skill.group), None)
    if paytable is None:  # only the house's own can be removed
        return f"{skill.group} ({HOUSE_MARK})"
    return paytable_name(paytable, table)


def group_tip(skill: Skill) -> str:
    """The paytable's number, which a heading leaves out."""
    return "" if skill.group in (MAIN_GAME, PROCEDURE) else f"Paytable {skill.group}"


def describe(skill: Skill, library: "Library") -> str:
    """A skill in one line, without its game."""
    return skill.name if skill.group in (MAIN_GAME, PROCEDURE) else f"{group_title(skill, library)}: {skill.name}"
