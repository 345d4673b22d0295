"""Where to send a dealer who made an error at a real table: the drill, practice or lesson that is closest to it."""

from typing import NamedTuple

from dealerpad.engine.mistakes import Slip
from dealerpad.engine.remedies import ErrorKind
from dealerpad.engine.results import Line
from dealerpad.engine.rounds import Round
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.training.answers import PROCEDURE, Skill
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.syllabus import LessonChoice
from dealerpad.training.drills.menu import Drill, drills_for
from dealerpad.training.line_skill import topic_of
from dealerpad.training.skills import Sum, blackjack_sum, sum_skill

_LESSON = "Take over a round"
_DUTIES: dict[str, Duty] = {
    ErrorKind.DEALER_OVERDREW: Duty.DRAW,
    ErrorKind.MISSED_PEEK: Duty.PEEK,
    ErrorKind.UNWANTED_CARD: Duty.HIT,
    ErrorKind.SHORT_HAND: Duty.OPENING_DEAL,
    ErrorKind.WRONG_CARD: Duty.OPENING_DEAL,
    ErrorKind.MISCOUNT: Duty.OPENING_DEAL,
    ErrorKind.MISDEAL: Duty.OPENING_DEAL,
    Slip.OVER_LIMIT: Duty.CHECK_WAGERS,
}
_SUMS: dict[str, Sum] = {
    **dict.fromkeys((Slip.LAMMER_NOT_PAID, Slip.LAMMER_AS_MONEY), Sum.LAMMERS),
    **dict.fromkeys((Slip.PAID_ON_22, Slip.TOOK_ON_22, Slip.BLACKJACK_ON_22), Sum.DEALER_22),
    Slip.AUTOMATIC_WIN: Sum.AUTOMATIC_WIN,
    Slip.SURRENDER: Sum.SURRENDER,
    Slip.RESCUE: Sum.RESCUE,
    Slip.NOT_QUALIFIED: Sum.QUALIFYING,
    Slip.KICKER: Sum.KICKERS,
}
_BONUS_21 = (Slip.BONUS_ON_DOUBLE, Slip.BONUS_MISSED, Slip.BONUS_PLUS_EVEN)


class Need(NamedTuple):
    """What an error shows to be lacking. Many errors share one, and it is quick to find."""

    wanted: Skill | LessonChoice
    multiplied: bool = False


class Retraining(NamedTuple):
    words: str  # by the names that the dealer will find on the screen
    start: Drill | Skill | LessonChoice


def need_after_error(table: Table, error: ErrorKind) -> Need:
    if error is ErrorKind.WRONG_CARD and not table.game.is_poker:
        return Need(LessonChoice(table.game.key, "When something goes wrong"))
    return Need(_DUTIES[error].skill(table))


def need_after_slip(round: Round, line: Line, slip: str) -> Need:
    table = round.table
    if slip == Slip.REMEDY:
        return Need(LessonChoice(table.game.key, _LESSON))
    if slip in _DUTIES:
        return Need(_DUTIES[slip].skill(table))
    if slip in _SUMS:
        return Need(sum_skill(table, _SUMS[slip]))
    if slip in (Slip.BLACKJACK_ODDS, Slip.SPLIT_21):
        return Need(sum_skill(table, blackjack_sum(table)))
    if slip in _BONUS_21 and (chart := table.paytable_for(Wager.MAIN)):
        return Need(Skill(table.game.key, chart.id, chart.rows[0].event))
    seat = round.seat(line.seat)
    is_dealt = seat is not None and (line.hand or 1) <= len(seat.hands)  # a call may not give the cards of a split
    return Need(topic_of(round, line if is_dealt else line._replace(hand=None)), slip == Slip.MULTIPLE)


def retraining(need: Need, table: Table, library: Library) -> Retraining:
    """`table` is the one where the error was made, so that a drill has its paytables."""
    wanted, game = need.wanted, table.game.title
    if isinstance(wanted, LessonChoice):
        return Retraining(f"{game}, lesson: {wanted.title}", wanted)
    if wanted.group == PROCEDURE:
        return Retraining(f"{game}, drill: {wanted.name}", wanted)
    drills = sorted(drills_for(table, library), key=lambda drill: drill.multiplied != need.multiplied)
    same_paytable = (drill for drill in drills if drill.paytable and drill.paytable.id == wanted.group)
    with_skill = (drill for drill in drills if wanted in drill.shares)
    checking = next(drill for drill in drills if sum_skill(table, Sum.CHECKING) in drill.shares)
    drill = next(with_skill, None) or next(same_paytable, checking)
    return Retraining(f"{game}, drill: {drill.title}", drill)
