"""What each lesson of a course shows, and so which of them a dealer at one table needs.

A course is slow to load, and today's list can be shown without it, so it is imported only when it is wanted.
"""

from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from dealerpad.engine.games import Game
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.training.answers import MAIN_GAME, Skill
from dealerpad.training.dealing.table_craft import crafts
from dealerpad.training.skills import Sum, sums_of

# No table says that it has these, or every dealer should know them.
_EVERYWHERE = (Wager.ENVY, Wager.INSURANCE, Sum.THREE_TO_TWO, Sum.WIN_LOSE_PUSH)


class Outline(NamedTuple):
    title: str
    subjects: frozenset[str]  # the wagers and the main game's sums that it settles


@lru_cache(maxsize=8)
def outlines(game: Game, library: Library) -> tuple[Outline, ...]:
    from dealerpad.engine.settle import settle
    from dealerpad.training.dealing.lessons import course
    from dealerpad.training.line_skill import topic_of

    found = []
    for lesson in course(game, library):
        round = lesson.deal.round
        lines = [line for line in settle(round).lines if not line.is_dead]
        sums = (topic.name for line in lines if (topic := topic_of(round, line)).group == MAIN_GAME)
        found.append(Outline(lesson.title, frozenset((*sums, *(line.wager.value for line in lines)))))
    return tuple(found)


def lessons_for(table: Table, library: Library) -> list[Outline]:
    """In course order. One that is about a wager or an option that the table lacks is left out."""
    here = {each.value for each in (*table.wagers, *paytables_of(table), *sums_of(table))}
    everywhere = {each.value for each in _EVERYWHERE}
    of_crafts = {craft.lesson for craft in crafts(table.game)}
    needed = []
    shown: set[str] = set()
    for outline in outlines(table.game, library):
        subjects = outline.subjects - everywhere
        if outline.title in of_crafts or subjects <= here or (subjects - shown) & here:
            needed.append(outline)
            shown |= subjects
    return needed


def seen_in_lessons(game: Game, library: Library, finished: Collection[str]) -> set[Skill]:
    steps = _skills_by_lesson(game, library) if finished else {}
    return {skill for title in finished for skill in steps.get(title, ())}


@lru_cache(maxsize=8)
def _skills_by_lesson(game: Game, library: Library) -> dict[str, set[Skill]]:
    from dealerpad.training.dealing.lessons import course
    from dealerpad.training.dealing.procedure import whole_round
    from dealerpad.training.dealing.steps import Need

    return {
        lesson.title: {step.skill for step in whole_round(lesson.deal).steps if step.need is not Need.ALLOWED}
        for lesson in course(game, library)
    }
