"""Leans a run toward chosen skills and rare hands, which an honest shoe might not show in a week."""

from dataclasses import replace
from random import Random
from typing import NamedTuple

from dealerpad.engine.cards import ACE, KING, Card, Suit
from dealerpad.engine.events.player_hand import SUITED_SEVENS
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import Wager
from dealerpad.simulation.bets import amounts
from dealerpad.simulation.examples.whole_round import example_round, near_miss
from dealerpad.training.answers import Skill
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.procedure import whole_round
from dealerpad.training.dealing.steps import Need
from dealerpad.training.skills import ENVY, LOSING_HAND, Sum, skills_of, sum_skill

PICKED = "This round was picked for practice. An honest shuffle brings it less often."
_USUAL_STAKES = 8  # an example bets one of a wager's lowest amounts

# The first cards that make a skill likely: the ranks of a player's two, and of the up-card.
_HEAD_STARTS: dict[str, tuple[tuple[int, ...], tuple[int, ...]]] = {
    **dict.fromkeys((Duty.SPLIT, Duty.SECOND_CARD, Duty.TUCK, Duty.MOVE_LAMMERS, Sum.LAMMERS), ((8, 8), (7,))),
    **dict.fromkeys((Duty.OFFER_INSURANCE, Duty.CLOSE_INSURANCE, Sum.INSURANCE), ((), (ACE,))),
    **dict.fromkeys((Sum.THREE_TO_TWO, Sum.SIX_TO_FIVE), ((ACE, KING), ())),
    **dict.fromkeys((Sum.RESCUE, Sum.DOUBLE_DOUBLE), ((6, 4), (9,))),
    Duty.EVEN_MONEY: ((ACE, KING), (ACE,)),
    Sum.SURRENDER: ((KING, 6), (9,)),
    Sum.DEALER_22: ((), (2,)),
}


class Lean(NamedTuple):
    skills: tuple[Skill, ...] = ()
    rare: bool = False  # toward the top half of each paytable
    share: float = 0.5  # of the rounds

    def targets(self, table: Table) -> list[Skill]:
        skills = self._skills_at(table)
        for paytable in paytables_of(table).values() if self.rare else ():
            top_half = paytable.rows[: (len(paytable.rows) + 1) // 2]
            skills += [Skill(table.game.key, paytable.id, row.event) for row in top_half]
        return skills

    def notice(self, table: Table) -> str:
        has_skills = bool(self._skills_at(table))
        toward = [words for words, wanted in (("skills to practice", has_skills), ("rare hands", self.rare)) if wanted]
        return (
            f"This {'deck' if table.game.is_poker else 'shoe'} is leaned toward {' and '.join(toward)}."
            if toward
            else ""
        )

    def _skills_at(self, table: Table) -> list[Skill]:
        """Those that a round at this table can call for."""
        dealt = {*skills_of(table), *(duty.skill(table) for duty in Duty)}
        as_a_step = {sum_skill(table, Sum.FREE_OR_PAID): Duty.LAMMER.skill(table)}
        return [as_a_step.get(skill, skill) for skill in self.skills if skill in dealt]


def example_for(table: Table, skill: Skill, seat: int, rng: Random) -> Round | None:
    """One seat's round, built to order, where the skill is a row of one of this table's paytables."""
    skill = _row_behind(table, skill, rng)
    offered = [wager for wager, paytable in paytables_of(table).items() if paytable.id == skill.group]
    if not offered:
        return None
    wager = rng.choice(offered)
    stakes = amounts(table, Wager.MAIN if wager is Wager.SUPER_BONUS else wager)[:_USUAL_STAKES]
    if not stakes:
        return None
    example: Round | None
    if skill.name == LOSING_HAND:
        example = near_miss(table, wager, rng, rng.choice(stakes), seat=seat)
    else:
        example = example_round(table, wager, skill.name, rng, rng.choice(stakes), seat=seat)
    # The wagers that an example brings along must be ones that the tray can pay, too.
    return example if example and all(amounts(table, each) for each in example.seats[0].bets) else None


def _row_behind(table: Table, skill: Skill, rng: Random) -> Skill:
    """Envy and floor calls follow from a big hand. Any other skill stands for itself."""
    paytables = list(paytables_of(table).values())
    if skill.name == Duty.FLOOR:
        rows = [(paytable.id, paytable.rows[0].event) for paytable in paytables]
    elif skill.name == Sum.SEVENS_ENVY:
        rows = [(paytable.id, SUITED_SEVENS) for paytable in paytables if paytable.row(SUITED_SEVENS)]
    elif skill.name == Sum.SUPER_BONUS_ENVY:
        rows = [(chart.id, row.event) for chart in paytables if chart.kind == "super-bonus" for row in chart.rows]
    else:
        own = [paytable for paytable in paytables if paytable.id == skill.group and skill.name == ENVY]
        rows = [(paytable.id, row.event) for paytable in own for row in paytable.rows if row.envy]
    return Skill(skill.game, *rng.choice(rows)) if rows else skill


def head_start(table: Table, skill: Skill, seat: Seat, rng: Random) -> Round | None:
    """The opening of a round in which the skill is likely to come up."""
    if table.game.is_poker or skill.name not in _HEAD_STARTS:
        return None
    suits = iter(rng.sample(list(Suit), len(Suit)))  # no card twice, so that a single deck holds them
    player, dealer = (tuple(Card(rank, next(suits)) for rank in ranks) for ranks in _HEAD_STARTS[skill.name])
    return Round(table, dealer, (replace(seat, hand=Hand(player)),))


def calls_for(deal: Deal, skill: Skill) -> bool:
    return any(step.skill == skill and step.need is not Need.ALLOWED for step in whole_round(deal).steps)
