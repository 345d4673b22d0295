"""The sitting for whatever the trainee chose, or another screen sent."""

from functools import partial

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.rounds import Round
from dealerpad.training.answers import PROCEDURE, Mode, Skill
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.finishing import deal_of
from dealerpad.training.dealing.lessons import course
from dealerpad.training.dealing.run import Lean
from dealerpad.training.mastery import Level
from dealerpad.ui.context import Context
from dealerpad.ui.trainer.options import recall_options
from dealerpad.ui.trainer.sitting import Audition, Course, Sitting

# Every round has these, so leaning toward one would only crowd out the skills that are seldom met.
_IN_EVERY_ROUND = (Duty.CLOSE_BETS, Duty.OPENING_DEAL, Duty.SWEEP)


def sitting_for(context: Context, wanted: Mode | Round | Skill, lesson: int) -> Sitting:
    options, table = recall_options(context), context.table
    if isinstance(wanted, Round):
        sitting = Sitting(
            Mode.PRACTICE, wanted.table, options._replace(players=min(options.players, wanted.table.game.seats))
        )
        sitting.first = deal_of(wanted)
        return sitting
    if isinstance(wanted, Skill):
        sitting = Sitting(Mode.PRACTICE, table, options, partial(Lean, (wanted,), share=1.0))
        sitting.purpose = f"This shoe is leaned toward one skill: {wanted.name}."
        sitting.needs_routine = wanted.name in (Duty.BURN, Duty.OPENING_DEAL, Duty.SWEEP)
        return sitting
    if wanted is Mode.LEARN:
        if not (lessons := course(table.game, context.library)):
            raise DealerPadError(f"{table.game.title} has no lessons yet.")
        return Course(lessons, lesson)
    if wanted is Mode.AUDITION:
        return Audition(table, options)
    return Sitting(wanted, table, options, partial(_toward_needs, context, wanted) if options.lean else None)


def _toward_needs(context: Context, mode: Mode) -> Lean:
    """Asked before each round, so that a skill missed a moment ago comes back soon."""

    def can_help(skill: Skill) -> bool:
        return skill.group != PROCEDURE or (mode is Mode.PRACTICE and skill.name not in _IN_EVERY_ROUND)

    standings = context.recorder.standings(context.table.game)
    needs = (skill for skill, standing in standings.items() if standing.level is Level.WEAK or standing.due)
    weak = tuple(sorted(filter(can_help, needs)))
    rare_rows = len(Lean(rare=True).targets(context.table))
    # Repeated, so that a few weak skills come up as often as all the rare rows together.
    return Lean(weak * max(1, rare_rows // (len(weak) or 1)), rare=True)
