import subprocess
import sys
from datetime import timedelta
from decimal import Decimal

import pytest

from dealerpad.records import entries, overview, roster, schedule
from dealerpad.records.history import history_of
from dealerpad.training.answers import Mode
from dealerpad.training.mastery import Standing
from tests.records.samples import GAME, INSURANCE, MONDAY, TOTALS, answer, give, sitting


def days_later(days):
    return MONDAY + timedelta(days=days)


def first_day_due(database, trainee, skill=TOTALS):
    history = database.read(history_of, trainee.uid)
    return next(n for n in range(400) if history.standings(GAME, days_later(n).date())[skill].due)


def test_a_standing_looks_at_the_last_ten_answers_in_both_views(database, ann):
    old = [answer(right=False, milliseconds=60_000)] * 5
    give(database, ann, *old, *(answer(right=n != 1, milliseconds=1000 * n) for n in range(1, 11)))
    expected = {TOTALS: Standing(answered=15, accuracy=0.9, milliseconds=5500)}
    assert database.read(history_of, ann.uid).standings(GAME, MONDAY.date()) == expected
    assert database.read(overview.summaries)[0].standings[GAME] == expected


def test_learn_mode_is_practice_but_not_mastery(database, ann):
    give(database, ann, *[answer(mode=Mode.LEARN)] * 5)
    history, summary = database.read(history_of, ann.uid), database.read(overview.summaries)[0]
    assert history.standings(GAME) == summary.standings[GAME] == {}
    assert history.days(GAME)[MONDAY.date()].answered == summary.totals[GAME].answered == 5


def test_overpays_and_shorts_are_exact_and_do_not_cancel(database, ann):
    give(database, ann, *(answer(right=False, overpaid=amount) for amount in ("0.10", "0.20", "-12.50")))
    day = database.read(history_of, ann.uid).days(GAME)[MONDAY.date()]
    totals = database.read(overview.summaries)[0].totals[GAME]
    assert (day.overpaid, day.shorted) == (totals.overpaid, totals.shorted) == (Decimal("0.30"), Decimal("12.50"))


def test_misses_come_back_whole_and_newest_first(database, ann):
    first = answer(right=False, overpaid="7.50", mistake="Paid even money", replay="table: ♥\n", seat=3)
    second = answer(INSURANCE, right=False, replay="table: x\n", mode=Mode.EXAM)
    give(database, ann, first, answer(), second, sitting())
    history = database.read(history_of, ann.uid)
    assert list(history.misses) == [second, first]
    assert [one[:2] for one in history.sittings] == [(MONDAY.date(), sitting())]


def test_an_entry_counts_once_whether_or_not_it_is_saved_yet(database, ann):
    saved = give(database, ann, answer())
    database.write(entries.save, saved)
    waiting = [*saved, entries.stamp(ann.uid, answer(), MONDAY), entries.stamp(None, answer(), MONDAY)]
    assert database.read(history_of, ann.uid, waiting).standings(GAME)[TOTALS].answered == 2


def test_an_outlandish_answer_is_saved_and_holds_up_no_other(database, ann):
    give(database, ann, answer(right=False, milliseconds=-5, overpaid="1e30", mistake="\ud800"), answer())
    assert database.read(overview.summaries)[0].totals[GAME].answered == 2


def test_a_missed_skill_comes_back_tomorrow_and_a_known_one_later(database, ann):
    # FSRS 6 starts Again at a stability of 0.2 days and Good at 2.3, and no interval is under a day.
    give(database, ann, answer(), answer(INSURANCE, right=False))
    assert (first_day_due(database, ann, INSURANCE), first_day_due(database, ann)) == (1, 2)


def test_a_days_cramming_is_one_review(database, ann):
    give(database, ann, *[answer()] * 30)
    assert first_day_due(database, ann) == 2


def test_each_good_review_rests_a_skill_longer_up_to_two_months(database, ann):
    day, rests = 0, []
    for _ in range(5):
        give(database, ann, answer(), when=days_later(day))
        rests.append(first_day_due(database, ann) - day)
        day += rests[-1]
    assert rests[0] < rests[1] < rests[2] <= rests[3] == rests[4] == 60


@pytest.mark.parametrize(
    ("reviews", "rest"),
    [
        ([(0, 1)], 1),  # a first review rests for its rating's weight: 0.212, 1.2931 or 2.3065 days
        ([(0, 2)], 1),
        ([(0, 3)], 2),
        ([(0, 3), (2, 3)], 11),
        ([(0, 3), (2, 3), (13, 3)], 46),
        ([(0, 2), (1, 2), (3, 3)], 8),  # fsrs 6.1 gives 7, even with the same weights
    ],
)
def test_review_dates_are_those_of_fsrs_6_3(reviews, rest):
    dated = tuple((days_later(day).date(), schedule.Grade(grade)) for day, grade in reviews)
    assert schedule.comes_back(dated) == dated[-1][0] + timedelta(days=rest)


def test_review_dates_do_not_follow_the_librarys_defaults(monkeypatch):
    from fsrs import Scheduler

    weights, _, *others = Scheduler.__init__.__defaults__
    monkeypatch.setattr(Scheduler.__init__, "__defaults__", ((0.2, 1.1, 3.2602, *weights[3:]), 0.8, *others))
    schedule._scheduler.cache_clear()
    assert schedule.comes_back.__wrapped__(((MONDAY.date(), schedule.Grade.GOOD),)) == days_later(2).date()


def test_the_order_in_which_answers_arrive_changes_nothing(database, ann):
    bo = database.write(roster.add, "Bo Sample")
    for trainee, days in ((ann, [0, 2, 5, 9]), (bo, [9, 0, 5, 2])):
        for day in days:
            give(database, trainee, *[answer(right=day != 2)] * 4, when=days_later(day))
    assert first_day_due(database, ann) == first_day_due(database, bo)
    first, second = database.read(overview.summaries)
    assert first.standings == second.standings


def test_the_class_misses_most_what_most_of_them_are_weak_on(database):
    for number in range(3):
        trainee = database.write(roster.add, f"Sample {number}")
        give(database, trainee, answer(INSURANCE, right=number == 0, mistake="Paid even money" * bool(number)))
        give(database, trainee, *[answer(right=number > 0)] * 9)
    school = database.read(overview.summaries)
    assert [trouble[:4] for trouble in overview.most_missed(school, GAME, 5)] == [
        (INSURANCE, 2, 2, 3),
        (TOTALS, 1, 1, 3),
    ]
    usual = database.read(overview.usual_mistakes, [one.trainee for one in school], [INSURANCE, TOTALS])
    assert usual == {INSURANCE: "Paid even money", TOTALS: ""}


def test_fsrs_is_not_loaded_until_a_date_is_wanted():
    program = "import sys, dealerpad.records.history; sys.exit('fsrs' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
