import sqlite3
from contextlib import closing
from datetime import date, datetime, timedelta

import pytest

from dealerpad.records import clock, entries, exports, merges, overview, roster
from dealerpad.records.database import Database
from dealerpad.records.history import history_of
from dealerpad.training.mastery import Level
from tests.records.samples import GAME, MONDAY, TOTALS, answer, give, sitting
from tests.records.test_database import make_version_1

YEAR, DAY = timedelta(days=365), timedelta(days=1)
RIGHT, WRONG = [answer()] * 10, [answer(right=False)] * 50


@pytest.fixture
def set_clock(monkeypatch):
    def to(when):
        monkeypatch.setattr(clock, "now", lambda: int(when.timestamp() * 1000) + 60_000)
        monkeypatch.setattr(clock, "date", type("Dated", (date,), {"today": staticmethod(when.date)}))
        return when

    return to


def seen(database, trainee):
    """The level and the last day, on which Progress and Class must agree."""
    history = database.read(history_of, trainee.uid)
    (summary,) = [one for one in database.read(overview.summaries) if one.trainee.name == trainee.name]
    progress = history.standings(GAME)[TOTALS].level, max(history.days(GAME))
    assert progress == (summary.standings[GAME][TOTALS].level, summary.totals[GAME].last_day)
    return progress


def carry(source, target, tmp_path):
    exports.export(source, tmp_path / "carried.dealerpad")
    merges.merge(target, tmp_path / "carried.dealerpad")


def test_answers_within_one_tick_of_the_clock_keep_their_order(database, ann):
    database.write(entries.save, [entries.stamp(ann.uid, one, MONDAY) for one in WRONG + RIGHT])
    assert database.read(history_of, ann.uid).days(GAME)[MONDAY.date()].rights == [False] * 50 + [True] * 10
    assert seen(database, ann) == (Level.MASTERED, MONDAY.date())


def test_answers_from_a_year_ahead_do_not_outlast_todays_even_a_year_on(database, ann, set_clock):
    give(database, ann, *RIGHT, when=set_clock(MONDAY + YEAR))
    give(database, ann, *WRONG, when=set_clock(MONDAY))
    assert seen(database, ann) == (Level.WEAK, MONDAY.date())
    history = database.read(history_of, ann.uid)
    assert history.days(GAME)[MONDAY.date()].rights == [True] * 10 + [False] * 50
    assert history.standings(GAME, (MONDAY + DAY).date())[TOTALS].due
    set_clock(MONDAY + 2 * YEAR)
    assert seen(database, ann) == (Level.WEAK, MONDAY.date())


@pytest.mark.parametrize("wrong", [MONDAY - YEAR, datetime(2001, 1, 1)])
def test_a_clock_set_back_hides_no_answer_and_costs_no_date(database, ann, set_clock, wrong):
    give(database, ann, *RIGHT, when=set_clock(MONDAY))
    give(database, ann, *WRONG, when=set_clock(wrong))
    assert seen(database, ann)[0] is Level.WEAK
    give(database, ann, answer(), when=set_clock(MONDAY + DAY))
    assert seen(database, ann) == (Level.WEAK, (MONDAY + DAY).date())
    days = database.read(history_of, ann.uid).days(GAME)
    assert {day: sums.answered for day, sums in days.items()} == {MONDAY.date(): 10, (MONDAY + DAY).date(): 51}


def test_the_latest_miss_and_exam_are_the_ones_given_last(database, ann, set_clock):
    give(database, ann, answer(right=False, replay="first"), sitting(True), when=set_clock(MONDAY + YEAR))
    give(database, ann, answer(right=False, replay="second"), sitting(False), when=set_clock(MONDAY))
    history = database.read(history_of, ann.uid)
    assert [miss.replay for miss in history.misses] == ["second", "first"]
    assert [(one.day, one.summary.passed) for one in history.sittings] == [
        (MONDAY.date(), True),
        (MONDAY.date(), False),
    ]


def test_two_computers_agree_once_they_have_merged(database, ann, set_clock, tmp_path):
    laptop = Database(tmp_path / "laptop")
    carry(database, laptop, tmp_path)
    give(database, ann, *WRONG, when=set_clock(MONDAY))
    give(laptop, ann, *RIGHT, when=set_clock(MONDAY + YEAR))
    set_clock(MONDAY + DAY)
    carry(laptop, database, tmp_path)
    set_clock(MONDAY + 2 * YEAR)  # by now nothing on the laptop looks wrong
    carry(database, laptop, tmp_path)
    assert seen(database, ann) == seen(laptop, ann) == (Level.WEAK, MONDAY.date())


def test_the_first_releases_records_are_put_in_order(database, set_clock):
    make_version_1(database.path)
    with closing(sqlite3.connect(database.path)) as db, db:
        trainee, skill = db.execute("SELECT trainee, skill FROM answers").fetchone()
        for when, given in ((MONDAY + YEAR, RIGHT), (MONDAY + DAY, WRONG)):
            for one in (entries.stamp(None, what, when) for what in given):
                values = trainee, skill, one.uid, one.at, str(one.day), one.what.right, 3000, "drill", "", 0, "", 1, ""
                db.execute(entries.insertion("answers"), values)
    set_clock(MONDAY + DAY)
    (ann,) = database.read(roster.everyone)
    set_clock(MONDAY + 2 * YEAR)
    assert seen(database, ann) == (Level.WEAK, (MONDAY + DAY).date())


def test_a_guests_answers_from_ahead_do_not_hide_those_of_who_claims_them(database, ann, set_clock):
    give(database, None, *RIGHT, when=set_clock(MONDAY + YEAR))
    give(database, ann, *WRONG, when=set_clock(MONDAY))
    database.write(roster.claim_guest, ann.uid)
    assert seen(database, ann) == (Level.WEAK, MONDAY.date())
