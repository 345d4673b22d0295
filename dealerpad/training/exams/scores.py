"""A result's score: overall and by part, against the pass marks."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.pays import Percent
from dealerpad.engine.paytables import HOUSE_MARK
from dealerpad.engine.plurals import counted
from dealerpad.engine.tables import paytables_of
from dealerpad.engine.wagers import SENSORS, SIDE_WAGERS, Wager
from dealerpad.files.exam_results import Ending, Given, Result
from dealerpad.files.exams import USUAL_QUESTIONS, Exam, SetQuestion
from dealerpad.training.answers import MOCK_EXAM, ExamSummary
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
    marks, pairs = result.exam.pass_marks, list(zip(result.exam.questions, answers_of(result), strict=True))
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


def in_brief(result: Result) -> str:
    answered = f"{len(result.answers)} of {len(result.exam.questions)} answered"
    score = answered if result.ending is Ending.INTERRUPTED else by_part(result)[0].figure
    return f"{result.trainee}\n{result.exam.name}\n{verdict(result)}, {score}\n{result.started:%Y-%m-%d %H:%M}"


def how_it_went(result: Result) -> str:
    limit = f" of {clock(result.exam.minutes * 60_000)}" if result.exam.minutes else ""
    left = len(result.exam.questions) - len(result.answers)
    unreached = f" Questions not reached count as wrong: {left}." if left else ""
    places = ", ".join(map(str, result.resumed_at))
    resumed = f" Resumed after a shutdown at question {places}." if places else ""
    return f"{_ENDINGS[result.ending]}. Time used: {clock(result.milliseconds)}{limit}.{unreached}{resumed}"


def terms(exam: Exam) -> list[tuple[str, str]]:
    """What a trainee is told before starting."""
    names = ("overall", "in the main game", "in side wagers and jackpots")
    marks = [f"{Percent(mark)} {name}" for mark, name in zip(exam.pass_marks, names, strict=True) if mark]
    house = dict.fromkeys(paytable.id for paytable in paytables_of(exam.table).values() if paytable.is_house)
    return [
        ("Table", exam.table.title),
        ("Questions", str(len(exam.questions) or USUAL_QUESTIONS)),  # a mock exam is dealt only as it starts
        ("Time limit", counted(exam.minutes, "minute") if exam.minutes else "None"),
        ("To pass", ", ".join(marks) or "No pass mark"),
        ("Paytables", "Shown on the felt" if exam.show_paytables else "Hidden"),
        *([("Pays by", f"{', '.join(house)} ({HOUSE_MARK})")] if house else []),
        *([] if exam.name == MOCK_EXAM else [("Exam code", exam.code)]),
    ]


def check_name(exam: Exam) -> None:
    """The records know a mock exam's score by its name alone."""
    if exam.name == MOCK_EXAM:
        raise DealerPadError(
            f'"{MOCK_EXAM}" is the name of a trainee\'s own practice, which the Class screen leaves out. '
            "Give this exam another name."
        )


def summary(result: Result) -> ExamSummary:
    exam, overall = result.exam, by_part(result)[0]
    return ExamSummary(
        exam.name,
        exam.code,
        exam.table.game.key,
        exam.table.title,
        overall.asked,
        overall.right,
        result.milliseconds,
        has_passed(result),
        result.ending.value,
    )
