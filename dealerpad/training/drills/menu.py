"""The drills that a table offers."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import GAMES, LUCKY_LADIES
from dealerpad.engine.money import LARGEST_AMOUNT, Money
from dealerpad.engine.pays import SIX_TO_FIVE, THREE_TO_TWO, Pay, Percent, Push
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.files.library import Library
from dealerpad.simulation.examples.plain_tables import table_for
from dealerpad.training.answers import MAIN_GAME, Skill
from dealerpad.training.mastery import Level, Standing
from dealerpad.training.skills import (
    ENVY,
    LOSING_HAND,
    Sum,
    describe,
    group_title,
    paytable_name,
    paytable_skills,
    skills_of,
    sum_skill,
    sums_of,
)

SETTLE, MULTIPLIED = "Settle the hand", "Multiplied jackpots"
LENGTH = 20
LONGEST_DAY = 40
NEW_A_DAY = 10
_NEAR_MISSES = 0.2  # of a paytable's questions


class Part(StrEnum):
    MAIN_GAME = "Main game"
    SIDE_WAGERS = "Side wagers and jackpots"
    CRAFTS = "Signals, calls, chips and the shoe"
    WHOLE_TABLE = "The whole table"


class Drill(NamedTuple):
    title: str
    blurb: str
    table: Table
    shares: Mapping[Skill, float]  # how often each skill comes up, before the trainee's needs are counted
    part: Part = Part.MAIN_GAME
    owed: tuple[Skill, ...] = ()  # asked first, once for each time that it is here
    multiplied: bool = False  # the sensors take $2, $3 or $5
    paytable: Paytable | None = None  # where the drill is about just one
    length: int = 0  # the fewest questions, where that is not the trainee's choice


_BLURBS = {
    Sum.TOTALS: "Long hands, soft and hard.",
    Sum.THREE_TO_TWO: "Awkward stacks, and 21s that are no blackjack.",
    Sum.SIX_TO_FIVE: "Awkward stacks at the shorter odds.",
    Sum.INSURANCE: "Take it or pay it, on odd halves.",
    Sum.FREE_OR_PAID: "Which splits and doubles get a lammer.",
    Sum.LAMMERS: "Settle free splits and free doubles.",
    Sum.DOUBLE_DOUBLE: "Up to three doubles on one hand.",
    Sum.RESCUE: "What goes back, and what you take.",
    Sum.BEST_FIVE: "Pick them from the dealer's seven.",
    Sum.QUALIFYING: "King high or better?",
    Sum.KICKERS: "Like hands, and the kicker that is missing.",
}
_SHOWDOWN = (Sum.WIN_LOSE_PUSH, Sum.DOUBLES, Sum.SURRENDER, Sum.DEALER_22, Sum.AUTOMATIC_WIN)
# The options that make a table show a skill.
_SWITCHES: dict[str, dict[str, object]] = {
    Sum.THREE_TO_TWO: {"blackjack_pays": THREE_TO_TWO},
    Sum.SIX_TO_FIVE: {"blackjack_pays": SIX_TO_FIVE},
    Sum.SURRENDER: {"surrender": True},
    Sum.DOUBLE_DOUBLE: {"double_double": True},
    Sum.SEVENS_ENVY: {"sevens_envy": True},
    Sum.SUPER_BONUS_ENVY: {"super_bonus": True},
}


def drills_for(table: Table, library: Library) -> list[Drill]:
    return [*_main_game(table), *_other_rules(table, library), *_paytables(table), *_whole_table(table)]


def _main_game(table: Table) -> Iterator[Drill]:
    sums = sums_of(table)
    for name in sums:
        if name in _BLURBS:
            yield Drill(name.value, _BLURBS[name], table, {sum_skill(table, name): 1})
    if not table.game.is_poker:
        shares = {sum_skill(table, name): 1.0 for name in _SHOWDOWN if name in sums}
        blurb = "Win, lose or push" + (", and the dealer's 22." if table.game.is_ride_free else ", with doubles.")
        yield Drill(SETTLE, blurb, table, shares | {sum_skill(table, Sum.WIN_LOSE_PUSH): 2})


def _other_rules(table: Table, library: Library) -> Iterator[Drill]:
    """What a dealer of this game meets at the next table along."""
    others = [] if table.game.is_poker else [Sum.THREE_TO_TWO, Sum.SIX_TO_FIVE]
    for name in [*others, Sum.DOUBLE_DOUBLE] if table.game.is_players_edge else others:
        if name not in sums_of(table):
            skill = Skill((LUCKY_LADIES if name is Sum.SIX_TO_FIVE else table.game).key, MAIN_GAME, name.value)
            there = table_for_skill(skill, table, library)
            blurb = "Not at this table, but you may meet it at another."
            if there.game is not table.game:  # or its answers would seem to be missing from Progress
                blurb = f"Not at this table. It counts at {there.game.title}."
            yield Drill(name.value, blurb, there, {skill: 1})


def _paytables(table: Table) -> Iterator[Drill]:
    seen: dict[str, list[Wager]] = {}
    for wager, paytable in paytables_of(table).items():
        seen.setdefault(paytable.id, []).append(wager)
    for wagers in seen.values():
        yield _paytable_drill(table, paytables_of(table)[wagers[0]], wagers)
    if table.jackpots:
        shares = {
            Skill(table.game.key, sensor.paytable.id, row.event): 2.0 if isinstance(row.pay, Percent) else 1.0
            for sensor in table.jackpots
            for row in sensor.paytable.rows
        }
        envies = [skill for wager, each in table.sensors.items() for skill in paytable_skills(each.paytable, wager)]
        shares |= {skill: 2.0 for skill in envies if skill not in shares}
        blurb = "Awards on a $2, $3 or $5 sensor, and shares of a meter."
        yield Drill(MULTIPLIED, blurb, table, shares, Part.SIDE_WAGERS, multiplied=True)


def _paytable_drill(table: Table, paytable: Paytable, wagers: list[Wager]) -> Drill:
    wager, skills = wagers[0], [skill for skill in skills_of(table) if skill.group == paytable.id]
    near_misses = max(len(paytable.rows) * _NEAR_MISSES / (1 - _NEAR_MISSES), 1)
    shares = {skill: near_misses if skill.name == LOSING_HAND else 1.0 for skill in skills}
    beside = {
        Wager.ANTE: (Sum.WIN_LOSE_PUSH,),
        Wager.MAIN: (Sum.SEVENS_ENVY,),
        Wager.SUPER_BONUS: (Sum.SUPER_BONUS_ENVY,),
    }
    shares |= {sum_skill(table, name): 1.0 for name in beside.get(wager, ()) if name in sums_of(table)}
    named_by_paytable = wager in SENSORS or wager is Wager.MAIN
    has_twin = any(each.title == paytable.title and each != paytable for each in paytables_of(table).values())
    name = paytable_name(paytable, table) if has_twin else paytable.title
    title = name if named_by_paytable else " and ".join(each.label for each in wagers)
    part = Part.MAIN_GAME if wager in (*beside, Wager.ODDS) else Part.SIDE_WAGERS
    return Drill(title, _range_of_pays(paytable), table, shares, part, paytable=paytable)


def _range_of_pays(paytable: Paytable) -> str:
    """As a dealer knows it from the felt. A share of a meter is taken to top every other pay."""
    rows = sorted(paytable.rows, key=lambda row: paytable.award(row, Money(1), LARGEST_AMOUNT))
    wins = [row for row in rows if not isinstance(row.pay, Push)] or rows
    least, most = _pay_in_words(wins[0].pay), _pay_in_words(wins[-1].pay)
    pays = f"Pays {most}" if least == most else f"Pays from {least} up to {most}"
    return f"{pays} (house paytable)." if paytable.is_house else f"{pays}."


def _pay_in_words(pay: Pay) -> str:
    return str(pay).replace(" ", "\N{NO-BREAK SPACE}") + " of the meter" * isinstance(pay, Percent)


def _whole_table(table: Table) -> Iterator[Drill]:
    everything = dict.fromkeys(skills_of(table), 1.0)
    yield Drill("Everything mixed", "Every skill here, most often those you miss.", table, everything, Part.WHOLE_TABLE)
    blurb = "For supervisors: check another dealer's pays."
    yield Drill("Find the mistake", blurb, table, {sum_skill(table, Sum.CHECKING): 1}, Part.WHOLE_TABLE)


def todays_practice(table: Table, standings: Mapping[Skill, Standing]) -> Drill:
    """What is weak or due, and a few new skills. With none of those, a review of the whole table."""
    known = {skill: standings.get(skill, Standing()) for skill in skills_of(table)}
    weak = [skill for skill, standing in known.items() if standing.level is Level.WEAK][: LONGEST_DAY // 2]
    due = [skill for skill, standing in known.items() if standing.due and standing.level is not Level.WEAK]
    due = due[: LONGEST_DAY - len(weak) - NEW_A_DAY // 2]
    new = _spread([skill for skill, standing in known.items() if standing.level is Level.NEW])
    new = new[: min(NEW_A_DAY, LONGEST_DAY - len(weak) - len(due))]
    owed = (*weak, *due, *new)
    # It takes only some, and no step of the procedure, so a count of each kind would not be the one on Progress.
    blurb = f"Asks {len(owed)} of the pays and sums that are weak, due or new to you."
    drill = drill_owing("Today's practice", table, owed)
    return drill._replace(blurb=blurb if owed else "No pay or sum is weak or due, so this is a review.")


def drill_owing(title: str, table: Table, owed: tuple[Skill, ...], length: int = 0) -> Drill:
    """A few other skills are mixed in, so that a short list cannot be answered without looking."""
    known = skills_of(table)
    shares = {skill: 1.0 if skill in owed or not owed else max(len(owed), 4) / len(known) / 3 for skill in known}
    return Drill(title, "", table, shares, Part.WHOLE_TABLE, owed, length=length)


def _spread(skills: list[Skill]) -> list[Skill]:
    """One from each group in turn, a paytable's commonest rows first."""
    groups: dict[str, list[Skill]] = {}
    for skill in skills:
        group = groups.setdefault(skill.group, [])
        is_row = skill.group != MAIN_GAME and skill.name not in (LOSING_HAND, ENVY)
        group.insert(0 if is_row else len(group), skill)
    return sorted(skills, key=lambda skill: groups[skill.group].index(skill))


def drill_of(skill: Skill, current: Table, library: Library) -> Drill:
    """One skill, among enough of its neighbors that each hand must still be read."""
    table = table_for_skill(skill, current, library)
    drills = [drill for drill in drills_for(table, library) if skill in drill.shares and drill.table is table]
    others = {each: share for each, share in (drills[0].shares if drills else {}).items() if each != skill}
    shares = others | {skill: 1.5 * sum(others.values()) or 1}
    wager = drills[0].title if drills else group_title(skill, library, table)
    title = skill.name if skill.group == MAIN_GAME else wager  # a row's name would be the answer
    return Drill(title, "", table, shares, owed=(skill,))


def table_for_skill(skill: Skill, current: Table, library: Library) -> Table:
    """The current table if it shows the skill, and otherwise the nearest that does."""
    game = GAMES.get(skill.game)
    if game is None:
        raise DealerPadError(f'"{skill.name}" belongs to a game that this release does not have.')
    usual = library.table(game.key)
    tables = [current, usual] if current.game is game else [usual]
    if skill.group == MAIN_GAME:
        switch = {key: on for key, on in _SWITCHES.get(skill.name, {}).items() if key in game.options}
        switched = [replace(table, options=table.options._replace(**switch)) for table in tables]  # type: ignore[arg-type]
        tables = [tables[0], *switched]
    elif not any(skill in skills_of(table) for table in tables):
        tables += [listed.table for listed in library.tables() if listed.table.game is game]
        tables += [table_for(each, library)[0] for each in library.paytables(game) if each.id == skill.group]
    for table in tables:
        if skill in skills_of(table) or skill == sum_skill(table, Sum.CHECKING):
            return table
    raise DealerPadError(f'"{describe(skill, library)}" cannot be drilled: no paytable here has that row any more.')
