"""Twice the trainees are about twice the work, in Python's calls and in SQLite's steps."""

from contextlib import closing
from itertools import count

import pytest

from dealerpad.records import entries, logged_changes, merges, roster
from dealerpad.records.database import blank
from dealerpad.records.enrollment import Person, enroll
from tests.records.samples import MONDAY, sitting
from tests.records.work import counting_calls


def people(size):
    """Half of them are namesakes."""
    return [Person(f"Trainee {number if number % 2 else 'One'}", "A", str(number)) for number in range(size)]


def uids(db):
    return [one.uid for one in roster.everyone(db)]


def merge(db, other):
    merges._merge(db, other, merges.Choices(), "file")


@pytest.mark.parametrize(
    "act",
    [
        lambda db, other, size: roster.move(db, uids(db), "B"),
        lambda db, other, size: logged_changes.remove(db, uids(db)),
        lambda db, other, size: enroll(db, people(2 * size)),
        lambda db, other, size: merge(db, other),
    ],
    ids=["move", "remove", "import", "merge"],
)
def test_work_grows_in_step_with_the_roster(act):
    def work(size):
        steps = count()
        with closing(blank()) as db, closing(blank()) as other:
            for each in (db, other):
                enroll(each, people(size))
                entries.save(each, [entries.stamp(uid, sitting(), MONDAY) for uid in uids(each)])
                each.set_progress_handler(lambda: next(steps) < 0, 100)
            with counting_calls() as calls:
                act(db, other, size)
        return next(calls), next(steps)

    assert all(large < 2.2 * small for small, large in zip(work(100), work(200), strict=True))
