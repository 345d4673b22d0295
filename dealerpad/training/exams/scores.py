"""A result's score: overall and by part, against the pass marks."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from dealerpad.engine.pays import Percent
from dealerpad.engine.wagers import SENSORS, SIDE_WAGERS, Wager
from dealerpad.files.exam_results import Ending, Given, Result
from dealerpad.files.exams import SetQuestion
from dealerpad.training.answers import ExamSummary
from dealerpad.training.exams import interruptions
from dealerpad.training.pace import clock, seconds, usual_pace

_ENDINGS = {
    Ending.FINISHED: "Finished",
    Ending.TIME_RAN_OUT: "Time ran out",
    Ending.GIVEN_UP: "Ended early",
    Ending.INTERRUPTED: "Interrupted: DealerPad was shut down during the exam",
}


class Score(NamedTuple):
    name: str
    right: int
    asked: int
    milliseconds: int | None  # the usual pace; None if none of them was reached
    pass_mark: Decimal = Decimal(0)

    @property
    def met(self) -> bool:
        return self.right * 100 >= self.pass_mark * self.asked

    @property
    def figure(self) -> str:
        """Rounded down, so that a score under the mark never reads as the mark."""
        return f"{self.right} of {self.asked} ({self.right * 100 // self.asked}%)"

    @property
    def reached(self) -> bool:
        return self.milliseconds is not None

    @property
    def pace(self) -> str:
        return "" if self.milliseconds is None else seconds(self.milliseconds)

    @property
    def verdict(self) -> str:
        return f"{Percent(self.pass_mark)}, {'met' if self.met else 'not met'}" if self.pass_mark else ""


def score_of(name: str, answers: Iterable[Given | None], pass_mark: Decimal = Decimal(0)) -> Score:
    asked = list(answers)
    given = [answer for answer in asked if answer is not None]
    pace = usual_pace(answer.milliseconds for answer in given) if given else None
    return Score(name, sum(answer.right for answer in given), len(asked), pace, pass_mark)


def answers_of(result: Result) -> list[Given | None]:
    return [*result.answers, *[None] * (len(result.exam.questions) - len(result.answers))]


def _is_side_wager(question: SetQuestion) -> bool:
    """Envy goes with the jackpots where a sensor was played, and otherwise with the main game's bonuses."""
    seat = question.round.seat(question.seat or 0)
    wagers = seat.bets if seat and question.wager is Wager.ENVY else [question.wager]
    return any(wager in SIDE_WAGERS or wager in SENSORS for wager in wagers)


def by_part(result: Result) -> list[Score]:
    """The whole exam first. A part with no question is left out, and its pass mark with it."""
    marks = result.own_marks or result.exam.pass_marks
    pairs = list(zip(result.questions, answers_of(result), strict=True))
    parts = (
        score_of("Overall", answers_of(result), marks.overall),
        score_of("Main game", (given for asked, given in pairs if not _is_side_wager(asked)), marks.main_game),
        score_of(
            "Side wagers and jackpots", (given for asked, given in pairs if _is_side_wager(asked)), marks.side_wagers
        ),
    )
    return [part for part in parts if part.asked]


def has_passed(result: Result) -> bool:
    return result.ending is not Ending.INTERRUPTED and all(part.met for part in by_part(result))


def verdict(result: Result) -> str:
    if result.ending is Ending.INTERRUPTED:
        return "Not finished"
    return "Passed" if has_passed(result) else "Not passed"


def title(result: Result) -> str:
    """The exam's name, and which try this is."""
    allowed = f" of {result.exam.tries}" if result.exam.tries else ""
    return result.exam.name + (f", try {result.try_number}{allowed}" if result.try_number else "")


def in_brief(result: Result) -> str:
    answered = f"{len(result.answers)} of {len(result.exam.questions)} answered"
    score = answered if result.ending is Ending.INTERRUPTED else by_part(result)[0].figure
    return f"{result.trainee}\n{title(result)}\n{verdict(result)}, {score}\n{result.started:%Y-%m-%d %H:%M}"


def how_it_went(result: Result) -> str:
    limit = f" of {clock(result.exam.minutes * 60_000)}" if result.exam.minutes else ""
    left = len(result.exam.questions) - len(result.answers)
    unreached = f" Questions not reached count as wrong: {left}." if left else ""
    resumed = "".join(f" {interruptions.in_words(each)}" for each in result.interruptions)
    return f"{_ENDINGS[result.ending]}. Time used: {clock(result.milliseconds)}{limit}.{unreached}{resumed}"


def summary(result: Result) -> ExamSummary:
    exam, overall = result.exam, by_part(result)[0]
    return ExamSummary(
        exam.name,
        result.code,
        exam.table.game.key,
        exam.table.title,
        overall.asked,
        overall.right,
        result.milliseconds,
        has_passed(result),
        result.ending.value,
    )
