"""The questions that a round holds, whether it was staged just now or missed weeks ago."""

from collections.abc import Iterable
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.rounds import POKER_CARDS, Round
from dealerpad.files.library import Library
from dealerpad.files.rounds import read_round
from dealerpad.training.answers import MAIN_GAME, PROCEDURE, Answer, Mode, Skill
from dealerpad.training.drills.card_questions import (
    BestFiveQuestion,
    FreeOrPaidQuestion,
    QualifyingQuestion,
    TotalQuestion,
)
from dealerpad.training.drills.check_questions import CheckQuestion
from dealerpad.training.drills.pay_questions import PayQuestion, lines_of
from dealerpad.training.drills.questions import Question
from dealerpad.training.line_skill import skill_of, topic_of
from dealerpad.training.skills import Sum


def questions_about(skill: Skill, round: Round, seat: int | None, *, dealt: bool = False) -> list[Question]:
    """Raises if the round is impossible. With no seat named, any seat's wager may be asked about.

    `dealt` takes the skill as the trainer records it, where a lammer that lost is not under Lammers.
    """
    lines = [line for line in lines_of(round) if seat in (None, line.seat)]
    lines = [line for line in lines if topic_of(round, line) == skill or (dealt and skill_of(round, line) == skill)]
    if lines or skill.group != MAIN_GAME:
        return [PayQuestion(skill, round, line.seat, line) for line in lines]
    player = round.seat(seat or 0)
    seven_up = round.table.game.is_poker and len(round.dealer) == POKER_CARDS
    match skill.name:
        case Sum.TOTALS:
            hands = [hand.cards for hand in player.hands] if player else [round.dealer]
            numbers = [number for number, cards in enumerate(hands, 1) if len(cards) > 1]
            return [TotalQuestion(skill, round, player.number if player else None, number) for number in numbers]
        case Sum.FREE_OR_PAID if player and round.dealer and len(player.first_two) == 2:
            return [FreeOrPaidQuestion(skill, round, seat)]
        case Sum.BEST_FIVE if seven_up:
            return [BestFiveQuestion(skill, round, None)]
        case Sum.QUALIFYING if seven_up:
            return [QualifyingQuestion(skill, round, None)]
        case Sum.CHECKING:
            return [CheckQuestion(skill, round, None)]
    return []


class Replays(NamedTuple):
    questions: list[Question]
    steps: list[tuple[Answer, Round]]  # misses that only a whole round in the trainer can ask again


def replays(misses: Iterable[Answer], library: Library) -> Replays:
    """In the order given. One that can no longer be read is left out."""
    found = Replays([], [])
    for miss in misses:
        try:
            round = read_round(miss.replay, library)
            dealt, is_step = miss.mode not in (Mode.DRILL, Mode.EXAM), miss.skill.group == PROCEDURE
            questions = [] if is_step else questions_about(miss.skill, round, miss.seat, dealt=dealt)
        except DealerPadError:
            continue
        found.questions.extend(each for each in questions if each not in found.questions)
        if not questions:
            found.steps.append((miss, round))
    return found
