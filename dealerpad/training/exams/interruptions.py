"""A sitting that was cut short. Its clock runs on meanwhile, and only the instructor gives that time back."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

from dealerpad.files.exam_results import LONGEST, Interruption, Result
from dealerpad.training.answers import MOCK_EXAM
from dealerpad.training.pace import clock

_DRIFT = 5_000  # milliseconds that a clock may lose when the system sets it
_HOUR = 3_600_000


def wall_clock() -> datetime:
    now = datetime.now(UTC)
    return now.replace(microsecond=now.microsecond // 1000 * 1000)


def time_left(result: Result) -> int | None:
    minutes = result.exam.minutes
    return max(minutes * 60_000 - result.milliseconds, 0) if minutes else None


def resumed(result: Result, now: datetime) -> Result:
    """With the time since its last save on the clock. A mock exam, and a sitting of release 1, lose none."""
    interruption = Interruption(min(len(result.answers) + 1, len(result.questions)))
    if result.saved is not None:
        away, left = (now - result.saved) // timedelta(milliseconds=1), time_left(result)
        if away < -_DRIFT:  # how long it took cannot be told, so it is for the instructor to say
            interruption = interruption._replace(charged=left or 0, clock_set_back=True)
        else:
            away = min(max(away, 0), LONGEST)
            interruption = interruption._replace(away=away, charged=0 if left is None else min(away, left))
    if result.exam.name == MOCK_EXAM:
        interruption = interruption._replace(charged=0)
    used = result.milliseconds + interruption.charged
    return replace(result, interruptions=(*result.interruptions, interruption), milliseconds=used, saved=now)


def time_lost(result: Result) -> int:
    return sum(each.charged - each.given_back for each in result.interruptions)


def give_back(result: Result, milliseconds: int) -> Result:
    """The latest interruption's first, and never more than was lost."""
    interruptions, given = list(result.interruptions), 0
    for at, each in reversed(list(enumerate(interruptions))):
        part = min(milliseconds - given, each.charged - each.given_back)
        interruptions[at], given = each._replace(given_back=each.given_back + part), given + part
    return replace(result, interruptions=tuple(interruptions), milliseconds=result.milliseconds - given)


def in_words(interruption: Interruption) -> str:
    question, away, charged, given_back, clock_set_back = interruption
    if away is None and not clock_set_back:
        return f"Resumed after a shutdown at question {question}."
    how = ", and the computer's clock was set back" if away is None else f", for {_length(away)}"
    part = "All of that time" if given_back == charged else f"Of the time lost, {clock(given_back)}"
    back = f" {part} was given back." if given_back else ""
    return f"Interrupted at question {question}{how}.{back}"


def _length(milliseconds: int) -> str:
    if milliseconds >= LONGEST:
        return "more than 11 days"
    return f"{milliseconds // _HOUR} hours" if milliseconds >= 2 * _HOUR else clock(milliseconds)
