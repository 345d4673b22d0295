"""Figures and dates as the progress and class screens say them."""

from datetime import date
from math import ceil

from dealerpad.engine.plurals import counted
from dealerpad.records.history import Sitting
from dealerpad.training.mastery import READY_SHARE, Readiness


def percent(share: float) -> str:
    """Rounded down, so that 100% is never said of a record with a miss in it."""
    return f"{int(share * 100 + 1e-9)}%"


def short_date(day: date) -> str:
    return f"{day:%b} {day.day}" + ("" if day.year == date.today().year else f", {day.year}")


def ago(day: date) -> str:
    days = (date.today() - day).days
    return {0: "Today", 1: "Yesterday"}.get(days) or (f"{days} days ago" if 0 < days < 14 else short_date(day))


def what_is_missing(readiness: Readiness) -> str:
    to_master = ceil(READY_SHARE * readiness.total - 1e-9) - readiness.mastered
    steps = (
        (readiness.weak, f"bring up {counted(readiness.weak, 'weak skill')}"),
        (readiness.new, f"try {counted(readiness.new, 'new skill')}"),
        (to_master, f"master {to_master} more"),
        (not readiness.auditioned, "pass an audition"),
    )
    return ", ".join(words for count, words in steps if count > 0)


def sitting_in_words(sitting: Sitting) -> str:
    day, exam = sitting.day, sitting.summary
    return (
        f"{short_date(day)}: {'Passed' if exam.passed else 'Not passed'}, {exam.right} of {exam.questions}, {exam.exam}"
    )
