"""Which skill it takes to settle a line."""

from dealerpad.engine.poker import best_hand
from dealerpad.engine.results import Decider, Line, Outcome
from dealerpad.engine.rounds import Round, Seat
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.training.answers import MAIN_GAME, Skill
from dealerpad.training.skills import ENVY, LOSING_HAND, Sum, blackjack_sum, sum_skill

_DECIDED_BY: dict[str | None, Sum] = {
    Decider.SURRENDER: Sum.SURRENDER,
    Decider.RESCUE: Sum.RESCUE,
    Decider.DEALER_22: Sum.DEALER_22,
    Decider.NO_QUALIFIER: Sum.QUALIFYING,
    Decider.SEVENS_ENVY: Sum.SEVENS_ENVY,
    Decider.SUPER_BONUS_ENVY: Sum.SUPER_BONUS_ENVY,
}


def skill_of(round: Round, line: Line) -> Skill:
    """The skill that settling this line shows. Clearing lammers that lost says nothing of knowing how they pay."""
    topic = topic_of(round, line)
    is_unshown = is_shown_by_paying(topic) and line.outcome is not Outcome.WIN
    return sum_skill(round.table, Sum.WIN_LOSE_PUSH) if is_unshown else topic


def is_shown_by_paying(skill: Skill) -> bool:
    return skill.group == MAIN_GAME and skill.name in (Sum.LAMMERS, Sum.INSURANCE, Sum.DOUBLES, Sum.DOUBLE_DOUBLE)


def topic_of(round: Round, line: Line) -> Skill:
    """The skill whose drill asks about a line like this, whether it wins or not."""
    table, seat = round.table, round.seat(line.seat) or Seat(line.seat)
    paytable = line.paytable or table.paytable_for(line.wager)
    if line.wager is Wager.ANTE and _turns_on_kickers(round, seat):
        return sum_skill(table, Sum.KICKERS)
    if paytable and line.wager is Wager.ENVY:
        return Skill(table.game.key, paytable.id, ENVY)
    if paytable and line.event and paytable.row(line.event):
        return Skill(table.game.key, paytable.id, line.event)
    if paytable and line.wager not in (Wager.MAIN, Wager.ANTE):
        return Skill(table.game.key, paytable.id, LOSING_HAND)
    return sum_skill(table, _sum_of(table, seat, line))


def _turns_on_kickers(round: Round, seat: Seat) -> bool:
    if not round.dealer or not seat.play:
        return False
    dealer = best_hand(round.dealer)
    return dealer.qualifies and dealer.name == best_hand(seat.play).name


def _sum_of(table: Table, seat: Seat, line: Line) -> Sum:
    if line.wager is Wager.INSURANCE:
        return Sum.INSURANCE
    doubles = len(seat.hands[(line.hand or 1) - 1].doubles)
    first_that_fits = (
        (blackjack_sum(table), line.event == Decider.BLACKJACK),
        (_DECIDED_BY.get(line.event), True),
        (Sum.LAMMERS, line.lammers > 0),
        (Sum.DOUBLE_DOUBLE, doubles > 1),
        (Sum.DOUBLES, doubles == 1),
        (Sum.AUTOMATIC_WIN, line.event in (Decider.TWENTY_ONE, Decider.MATCHED_20)),
    )
    return next((name for name, fits in first_that_fits if name and fits), Sum.WIN_LOSE_PUSH)
