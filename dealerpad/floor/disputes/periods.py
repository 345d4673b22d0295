"""When a dispute happened, by the time that was typed for it, and the periods that a list can be narrowed to."""

import re
from datetime import datetime, timedelta
from enum import StrEnum

_MONTHS = "january february march april may june july august september october november december"
_DATES = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<month>\d\d?)[-/](?P<day>\d\d?)[-/](?P<year>\d{4}|\d\d)",  # as it is written in Washington and Nevada
    r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?) (?P<year>\d{4})",
    r"(?P<day>\d\d?) (?P<month>[a-z]{3,9})\.? (?P<year>\d{4})",
)
_CLOCK = r"(?:(?:t| at | )(?P<hour>\d\d?)(?::?(?P<minute>\d\d)(?::\d\d)?)? ?(?:(?P<half>[ap])\.?m?\.?)?)?"


class Period(StrEnum):
    SHIFT = "8-hours"
    TODAY = "today"
    WEEK = "7-days"
    MONTH = "30-days"
    ALL = "all"

    @property
    def label(self) -> str:
        return f"Last {self.replace('-', ' ')}" if "-" in self else self.capitalize()

    def start(self, now: datetime) -> datetime:
        if self is Period.TODAY:
            return datetime(now.year, now.month, now.day)
        spans = {Period.SHIFT: timedelta(hours=8), Period.WEEK: timedelta(days=7), Period.MONTH: timedelta(days=30)}
        return now.replace(second=0, microsecond=0) - spans[self] if self in spans else datetime.min


def read_time(typed: str) -> datetime | None:
    """None where it is no date. A day with no hour is taken at its end, so that any period that it touches has it."""
    text = " ".join(typed.casefold().replace(",", " ").split())
    found = next(filter(None, (re.fullmatch(date + _CLOCK, text, re.ASCII) for date in _DATES)), None)
    if found is None:
        return None
    year, month = int(found["year"]) + 2000 * (len(found["year"]) == 2), found["month"]
    named = (number for number, name in enumerate(_MONTHS.split(), 1) if name.startswith(month))
    try:
        return datetime(year, int(month) if month.isdigit() else next(named, 0), int(found["day"]), *_clock(found))
    except ValueError:
        return None


def _clock(found: re.Match[str]) -> tuple[int, int]:
    if found["hour"] is None:
        return 23, 59
    hour, half = int(found["hour"]), found["half"]
    if not (1 <= hour <= 12 if half else found["minute"]):
        raise ValueError("no time of day")
    return hour % 12 + 12 * (half == "p") if half else hour, int(found["minute"] or 0)
