from datetime import datetime

import pytest

from dealerpad.floor.disputes.periods import Period, read_time
from dealerpad.floor.disputes.register import undated_words
from tests.floor.disputes.shift import RIGHT, filed, register_of


@pytest.mark.parametrize(
    "typed",
    ["2026-03-04 14:02", "2026-03-04T14:02:59", "3/4/26 2:02 pm", "03/04/2026 1402", "Mar. 4, 2026 at 2:02P.M."],
)
def test_a_time_is_read_as_supervisors_write_it(typed):
    assert read_time(typed) == datetime(2026, 3, 4, 14, 2)


def test_midnight_noon_and_a_day_with_no_hour():
    assert [read_time(f"4 March 2026 {clock}").hour for clock in ("12 am", "12:30 pm", "")] == [0, 12, 23]


@pytest.mark.parametrize(
    "typed", ["", "9pm", "swing shift", "2026-02-30", "24/12/2026", "2026-03-04 25:00", "3/4/26 9", "foo 4 2026"]
)
def test_other_text_is_no_date(typed):
    assert read_time(typed) is None


def test_a_shift_runs_over_midnight_and_an_unread_time_is_in_every_period(library):
    times = ["about nine", "3/10/26 1:00 am", "2026-03-09 18:00", "2026-03-09 17:59", "2026-03-01", "2025-12-31 10:00"]
    for time in times:
        filed(library, RIGHT, time=time)
    register, now = register_of(library), datetime(2026, 3, 10, 2, 0, 30)
    for period, number in zip(Period, (3, 2, 4, 5, 6), strict=True):
        entries = register.matching("", period.start(now))
        assert [entry.dispute.particulars.time for entry in entries] == times[:number]
        assert ("1 dispute whose time cannot be read" in undated_words(entries, period)) == (period is not Period.ALL)
