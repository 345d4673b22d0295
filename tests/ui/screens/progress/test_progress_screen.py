from datetime import timedelta

import pytest
from PySide6.QtCore import QPoint, Qt

from dealerpad.records import roster
from dealerpad.records.overview import required_skills
from dealerpad.records.progress_words import percent, what_is_missing
from dealerpad.training.mastery import Readiness
from tests.records.samples import INSURANCE, MONDAY, TOTALS, answer, give, sheet, sitting

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def ann(context):
    context.recorder.choose(context.recorder.write(roster.add, "Ann <b>Sample</b>"))
    return context.recorder.trainee


@pytest.fixture
def sent(window):
    """Where the screen sends the user, without building that screen."""
    places = []
    window.context.going.disconnect(window.go)
    window.context.going.connect(lambda *place: places.append(place))
    return places


def test_with_no_answers_it_invites_the_first(qtbot, window, sent):
    screen = window.go("progress")
    assert not screen.view.trends.isVisible() and not screen.mistakes.isEnabled()
    assert screen.view.map.buttons[TOTALS].accessibleDescription() == "Not tried."
    qtbot.mouseClick(screen.begin, LEFT)
    assert sent == [("drills", "today")]


def test_it_shows_the_record_and_a_click_drills_a_skill(qtbot, window, ann, sent):
    database = window.context.recorder.database
    misses = [answer(INSURANCE, False, overpaid=cost, mistake="Paid 1 to 1", replay="x") for cost in ("25", "-12.50")]
    give(database, ann, *[answer()] * 2, *misses, sitting())
    give(database, ann, answer(milliseconds=1500), when=MONDAY + timedelta(days=1))
    screen = window.go("progress")
    view = screen.view
    assert screen.name.text() == "Ann <b>Sample</b>"
    assert (view.cost.total.text(), view.cost.sides.text()) == ("$37.50", "$25 overpaid, $12.50 shorted")
    assert view.exams.total.text() == "1 of 1 passed"
    assert [point.value for point in view.trends.accuracy.points] == [0.5, 1]
    assert [point.value for point in view.trends.pace.points] == [3000, 1500]
    assert "bring up 1 weak skill," in view.readiness.missing.text()
    assert view.map.buttons[TOTALS].accessibleDescription().startswith("Mastered")
    assert view.map.buttons[INSURANCE].accessibleDescription().startswith("Weak: 0% of the last 2 right")
    qtbot.mouseClick(view.map.buttons[INSURANCE], LEFT)
    qtbot.mouseClick(screen.mistakes, LEFT)
    assert sent == [("drills", INSURANCE), ("drills", "mistakes")]


def test_one_evening_makes_a_line_that_the_keys_and_the_pointer_read(qtbot, window, ann):
    give(window.context.recorder.database, ann, *(answer(right=number >= 5) for number in range(30)))
    chart = window.go("progress").view.trends.accuracy
    assert [point.value for point in chart.points] == [0.5, 1, 1]
    assert not window.grab().isNull()
    qtbot.keyClick(chart, Qt.Key.Key_Left)
    assert chart.picked == 1
    qtbot.mouseClick(chart, LEFT, pos=QPoint(50, 50))
    assert "50% of 10 answers" in chart.accessibleDescription()


def test_readiness_follows_the_table(window, ann):
    context = window.context
    context.choose_table("ride-free-wa-beginner")
    give(context.recorder.database, ann, *(answer(skill) for skill in required_skills(context.table) * 3))
    give(context.recorder.database, ann, sheet(context.table))
    screen = window.go("progress")
    assert screen.view.readiness.verdict.text().startswith("Ready")
    context.choose_table("ride-free-wa")
    assert screen.view.readiness.verdict.text().startswith("Not ready")
    context.choose_table("daredevil-poker")
    assert "You have a record at Ride Free (Washington)" in screen.invitation.text()


def test_what_is_missing_counts_up_to_four_fifths():
    assert what_is_missing(Readiness(5, 2, 1, 2, True)) == "bring up 1 weak skill, try 2 new skills, master 3 more"
    assert what_is_missing(Readiness(12, 2, 1, 0)) == "bring up 1 weak skill, pass an audition"


def test_a_record_with_a_miss_is_never_100_percent():
    assert [percent(share) for share in (0.999, 0.29, 1)] == ["99%", "29%", "100%"]
