"""One sitting's paper: the exam's skills at the exam's difficulty, in another order and with other cards and stakes."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import takewhile
from random import Random
from typing import NamedTuple

from dealerpad.engine.cards import ACE
from dealerpad.engine.chips import cut
from dealerpad.engine.mistakes import due
from dealerpad.engine.money import Money
from dealerpad.engine.results import Outcome
from dealerpad.engine.tables import Table, paytables_of
from dealerpad.engine.wagers import AWARDS, SENSORS, Wager
from dealerpad.files.exam_results import Result
from dealerpad.files.exams import SetQuestion
from dealerpad.training.answers import Skill
from dealerpad.training.drills.card_questions import TotalQuestion
from dealerpad.training.drills.pay_questions import PayQuestion
from dealerpad.training.drills.questions import Question
from dealerpad.training.drills.stage import Stage
from dealerpad.training.exams.question_sets import as_set, asked_by

_TRIES = 400
_MANY_COLORS, _MANY_LAMMERS, _MANY_CARDS = 3, 3, 6  # more than these is no harder


class Difficulty(NamedTuple):
    """Two questions that agree in all of this take the same work."""

    skill: Skill
    wager: Wager | None = None
    outcome: Outcome | None = None
    colors: int | None = None  # of the stake's chips, where there is a sum to work out from it
    has_cents: bool = False
    lammers: int = 0
    doubles: int = 0
    cards: int = 0  # to be added up
    has_ace: bool = False


def difficulty_of(question: Question) -> Difficulty:
    if isinstance(question, TotalQuestion):
        held, has_ace = len(question.cards), any(card.rank == ACE for card in question.cards)
        return Difficulty(question.skill, cards=min(held, _MANY_CARDS), has_ace=has_ace)
    if not isinstance(question, PayQuestion):
        return Difficulty(question.skill)
    line, seat = question.line, question.round.seat(question.line.seat)
    if seat is None or line.outcome in (Outcome.LOSE, Outcome.PUSH) or line.wager in SENSORS or line.wager in AWARDS:
        return Difficulty(question.skill, line.wager, line.outcome)
    stake = seat.bets.get(Wager.MAIN if line.wager is Wager.INSURANCE else line.wager, line.stake)
    doubles = len(seat.hands[(line.hand or 1) - 1].doubles) if line.wager is Wager.MAIN else 0
    lammers = min(line.lammers, _MANY_LAMMERS) if line.wager is Wager.MAIN else 0  # elsewhere they are the row
    return Difficulty(question.skill, line.wager, line.outcome, _colors(stake), due(line) % 1 != 0, lammers, doubles)


def _colors(stake: Money) -> int:
    """$1, $10 and $100 count as none, since the odds are then the answer."""
    return 0 if stake in (1, 10, 100) else min(len(cut(stake).piles), _MANY_COLORS)


def deal_paper(table: Table, models: Iterable[SetQuestion], seed: int | None = None) -> tuple[SetQuestion, ...]:
    rng = Random(seed)
    stage = Stage(table, rng)
    paper = [as_set(_like(model, stage)) for model in asked_by(models)]
    rng.shuffle(paper)
    return tuple(paper)


def with_the_rest_dealt_again(result: Result) -> Result:
    """Whatever was looked up during an interruption is of no use after it."""
    if not result.paper:
        return result
    done = len(result.answers)
    return replace(result, paper=result.paper[:done] + deal_paper(result.exam.table, result.paper[done:]))


def _like(model: Question, stage: Stage) -> Question:
    """The model itself where no other hand is as hard, as can happen with a round that somebody wrote."""
    wanted = difficulty_of(model)
    paytable = paytables_of(model.round.table).get(wanted.wager) if wanted.wager else None
    wager = wanted.wager if paytable and paytable.id == model.skill.group else None
    if wanted.colors is not None:
        stage = stage.staking(lambda stake: _colors(stake) == wanted.colors)
    dealt = takewhile(bool, (stage.question(model.skill, wager) for _ in range(_TRIES)))
    return next((each for each in dealt if each and each.round != model.round and difficulty_of(each) == wanted), model)
