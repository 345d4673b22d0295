"""What a dealer does besides cards and payouts. Each of these has a lesson, a drill and a skill."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from dealerpad.engine.games import Game
from dealerpad.engine.tables import Table
from dealerpad.training.answers import PROCEDURE, Skill
from dealerpad.training.dealing.duties import Duty, procedure_skills
from dealerpad.training.mastery import Standing

PACE = "Keep up the pace"  # has a drill, but is marked only on a score sheet


class Craft(NamedTuple):
    duty: Duty
    lesson: str  # its title
    blurb: str
    in_poker: bool = True


CRAFTS = (
    Craft(Duty.SIGNAL, "Hand signals", "Read the hand, whatever the player says.", in_poker=False),
    Craft(Duty.DEALERS_CALL, "A dealer's calls", "7 or 17, blackjack and too many.", in_poker=False),
    Craft(Duty.ALERT, "Alerts for the floor", "Which plays the floor must hear of.", in_poker=False),
    Craft(Duty.READ_STACK, "Read a stack", "Mixed stacks, against the clock."),
    Craft(Duty.PROVE, "Cut and prove", "In fours or in fives."),
    Craft(Duty.BUY_IN, "A buy-in", "Cash for chips."),
    Craft(Duty.CHANGE, "Change and approvals", "Large chips for small ones."),
    Craft(Duty.APPROVAL, "Change and approvals", "When to wait for the floor."),
    Craft(Duty.COLOR_UP, "A color-up", "Small chips for the fewest large ones."),
    Craft(Duty.TOKE, "Tokes", "Wagers that a player makes for you."),
    Craft(Duty.COUNT_TRAY, "Count the tray", "Opening, closing and fills."),
    Craft(Duty.CLEAR_HANDS, "Count the tray", "On coming to the table, and on leaving it."),
    Craft(Duty.NEW_SHOE, "The cut card", "Call the shuffle, offer the cut, and burn one.", in_poker=False),
    Craft(Duty.IRREGULARITY, "Take over a round", "Spot the error, call the floor, and do as it says."),
)


def crafts(game: Game) -> list[Craft]:
    return [craft for craft in CRAFTS if craft.in_poker or not game.is_poker]


def dealing_skills(table: Table) -> list[Skill]:
    """Every skill that only the trainer can ask, of those that a dealer at this table must show."""
    return [*procedure_skills(table), *(craft.duty.skill(table) for craft in crafts(table.game))]


def pace_skill(table: Table) -> Skill:
    return Skill(table.game.key, PROCEDURE, PACE)


def crafts_met(table: Table, lessons_done: Collection[str], standings: Mapping[Skill, Standing]) -> frozenset[Duty]:
    """Practice brings one in once the trainee has had its lesson or its drill."""
    return frozenset(
        craft.duty
        for craft in crafts(table.game)
        if craft.lesson in lessons_done or standings.get(craft.duty.skill(table), Standing()).answered
    )
