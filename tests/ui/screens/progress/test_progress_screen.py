from datetime import timedelta

import pytest
from PySide6.QtCore import QPoint, Qt

from dealerpad.records import roster
from dealerpad.records.overview import required_skills
from dealerpad.records.progress_words import percent, what_is_missing
from dealerpad.training.answers import MOCK_EXAM, LessonDone
from dealerpad.training.dealing.syllabus import LessonChoice
from dealerpad.training.mastery import Readiness
from dealerpad.ui.screens.progress.screen import SKILLS
from dealerpad.ui.shared.progress.levels import LevelKey
from tests.records.samples import GAME, INSURANCE, MONDAY, TOTALS, answer, give, sheet, sitting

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
    qtbot.mouseClick(screen.tabs.buttons[SKILLS], LEFT)
    assert screen.invitation.isVisible()
    assert not screen.view.trends.isVisible() and not screen.mistakes.isEnabled()
    assert screen.view.map.buttons[TOTALS].accessibleDescription() == "Not tried."
    qtbot.mouseClick(screen.next_step.start, LEFT)
    assert sent == [("trainer", LessonChoice(GAME, "Your first round"))]
    assert window.context.training.key == "ride-free-wa-beginner"


def test_it_shows_the_record_and_a_click_drills_a_skill(qtbot, window, ann, sent):
    database = window.context.recorder.database
    misses = [answer(INSURANCE, False, overpaid=cost, mistake="Paid 1 to 1", replay="x") for cost in ("25", "-12.50")]
    give(database, ann, *[answer()] * 2, *misses, sitting())
    give(database, ann, answer(milliseconds=1500), when=MONDAY + timedelta(days=1))
    screen = window.go("progress")
    view = screen.view
    qtbot.mouseClick(screen.tabs.buttons[SKILLS], LEFT)
    assert screen.name.text() == "Ann <b>Sample</b>"
    assert (view.cost.total.text(), view.cost.sides.text()) == ("$37.50", "$25 overpaid, $12.50 shorted")
    assert view.exams.total.text() == "1 of 1 passed"
    assert [point.value for point in view.trends.accuracy.points] == [0.5, 1]
    assert [point.value for point in view.trends.pace.points] == [3000, 1500]
    assert screen.next_step.start.text().startswith("Next drill: Pays to review")
    assert view.map.buttons[TOTALS].accessibleDescription().startswith("Mastered")
    assert view.map.buttons[INSURANCE].accessibleDescription().startswith("Weak: 0% of the last 2 right")
    qtbot.mouseClick(view.map.buttons[INSURANCE], LEFT)
    qtbot.mouseClick(screen.mistakes, LEFT)
    assert sent == [("drills", INSURANCE), ("drills", "mistakes")]


def test_one_evening_makes_a_line_that_the_keys_and_the_pointer_read(qtbot, window, ann):
    give(window.context.recorder.database, ann, *(answer(right=number >= 5) for number in range(30)))
    chart = window.go("progress").view.trends.accuracy
    qtbot.mouseClick(window.current.tabs.buttons[SKILLS], LEFT)
    assert [point.value for point in chart.points] == [0.5, 1, 1]
    assert not window.grab().isNull()
    qtbot.keyClick(chart, Qt.Key.Key_Left)
    assert chart.picked == 1
    qtbot.mouseClick(chart, LEFT, pos=QPoint(50, 50))
    assert chart.accessibleDescription().endswith(", part 1 of 3: 50% of 10 answers")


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


def test_a_day_cut_into_parts_says_so_and_the_parts_add_up(window, ann):
    database = window.context.recorder.database
    give(database, ann, *(answer(right=number >= 22) for number in range(124)))
    give(database, ann, *[answer()] * 6, when=MONDAY + timedelta(days=1))
    trends = window.go("progress").view.trends
    assert trends.overall_accuracy.text() == "83% of 130 answers"
    *parts, whole_day = (point.words for point in trends.accuracy.points)
    assert [f"part {number} of 5:" in words for number, words in enumerate(parts, 1)] == [True] * 5
    assert sum(int(words.split()[-2]) for words in parts) == 124
    assert "part" not in whole_day and whole_day.endswith(": 100% of 6 answers")


def test_the_levels_add_up_to_the_skills_on_the_map(window, ann):
    give(window.context.recorder.database, ann, *[answer()] * 3, answer(INSURANCE, False))
    view = window.go("progress").view
    counts = [int(key.words.text().split()[0]) for key in view.findChildren(LevelKey)]
    assert counts[:3] == [1, 0, 1] and sum(counts) == len(view.map.buttons)
    assert view.readiness.verdict.text().endswith(f"1 of {len(view.map.buttons)} mastered")


def test_the_exams_listed_are_those_counted(window, ann):
    give(window.context.recorder.database, ann, sitting(), sitting(False)._replace(exam=MOCK_EXAM))
    exams = window.go("progress").view.exams
    assert exams.total.text() == "1 of 1 passed"
    assert "Passed" in exams.lines[0].text() and not exams.lines[1].text()


def test_a_step_met_only_in_a_lesson_says_so(qtbot, window, ann):
    give(window.context.recorder.database, ann, LessonDone(GAME, "Your first round"), answer())
    screen = window.go("progress")
    qtbot.mouseClick(screen.tabs.buttons[SKILLS], LEFT)
    shown = [made.text() for made in screen.view.map.buttons.values()]
    assert {"Deal a hit · seen in a lesson", "Split a pair"} <= set(shown)
    assert "lesson" not in screen.view.map.buttons[TOTALS].text()
