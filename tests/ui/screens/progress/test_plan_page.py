from datetime import date, timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTableView

from dealerpad.training.answers import AuditionDate, LessonDone
from dealerpad.training.dealing.syllabus import LessonChoice
from dealerpad.ui.screens.progress.screen import PLAN, SKILLS
from dealerpad.ui.shared.next_step import NextButton
from tests.records.samples import GAME, answer, sheet
from tests.ui.screens.drills.trainee import click, press


def from_today(days):
    return date.today() + timedelta(days=days)


def lines(listed):
    return [listed.topLevelItem(place) for place in range(listed.topLevelItemCount())]


def minutes(line):
    words = line.text(1).split()
    return sum(int(words[at - 1]) * {"h": 60, "min": 1}[word] for at, word in enumerate(words) if word in ("h", "min"))


def test_the_date_is_set_by_keys_changed_by_mouse_and_taken_back(qtbot, window, context, dialogs):
    def a_week_and_a_day_sooner(form):
        days = form.calendar.findChild(QTableView)
        for key in (Qt.Key.Key_Up, Qt.Key.Key_Left):
            qtbot.keyClick(days, key)
        assert form.chosen.text().endswith("in 6 days")
        qtbot.keyClick(days, Qt.Key.Key_Return)

    def the_day_beside(form):
        days = form.calendar.findChild(QTableView)
        now = days.currentIndex()
        click(days.viewport(), days.visualRect(now.siblingAtColumn(now.column() - 1 if now.column() else 1)).center())
        click(form.yes)

    screen = window.go("progress")
    assert screen.next_step.date.text() == "Set my audition date" and not screen.days.list.isVisible()
    dialogs.answer(a_week_and_a_day_sooner, False, the_day_beside, lambda form: click(form.take_back))
    click(screen.days.ask)
    click(screen.next_step.date)
    assert screen.next_step.date.text() == "Audition in 6 days" and len(lines(screen.days.list)) == 6
    click(screen.next_step.date)
    context.recorder.refresh()
    assert context.recorder.history.audition_date(GAME) in (from_today(5), from_today(7))
    click(screen.next_step.date)
    assert context.recorder.history.audition_date(GAME) is None and screen.days.ask.isVisible()


def test_a_date_that_has_passed_is_asked_for_again(window, context):
    context.recorder.record(AuditionDate(GAME, from_today(-1)))
    screen = window.go("progress")
    assert "has passed" in screen.days.words.text() and screen.next_step.date.text() == "Set my audition date"
    assert screen.next_step.start.text().startswith("Next lesson: Your first round")


def test_the_times_add_up_and_a_finished_lesson_is_ticked(window, context):
    context.recorder.record(AuditionDate(GAME, from_today(7)))
    screen = window.go("progress")
    names = [line.text(0) for line in lines(screen.today.list)]
    whole = sum(map(minutes, lines(screen.today.list)))
    assert screen.today.total.text() == f"{len(names)} pieces, about {whole} min"
    for day in lines(screen.days.list):
        assert minutes(day) == sum(minutes(day.child(place)) for place in range(day.childCount()))
    context.recorder.record(LessonDone(GAME, "Your first round"))
    window.go("progress")
    assert [line.text(0) for line in lines(screen.today.list)] == names
    assert lines(screen.today.list)[0].text(1) == "Done" and screen.lessons.total.text().startswith("1 of ")
    assert screen.next_step.words.text() == f"Today: 1 of {len(names)} done, about {whole - 3} min to go."


def test_a_piece_or_a_lesson_is_taken_out_of_turn_and_the_bare_button_follows_the_plan(window, context):
    screen, sent = window.go("progress"), []
    context.going.disconnect(window.go)
    context.going.connect(lambda _, lesson: sent.append(lesson))
    for listed in (screen.today.list, screen.lessons.list):
        listed.setFocus()
        press(Qt.Key.Key_Down, Qt.Key.Key_Return)
    alone = NextButton(context)
    alone.refresh()
    assert alone.text() == "Next lesson: Your first round (3 min)"
    click(alone)
    second = LessonChoice(GAME, "Blackjacks, busts and pushes")
    assert sent == [second, second, LessonChoice(GAME, "Your first round")]


def test_the_latest_verdict_shows_and_each_sheet_opens(window, context):
    context.choose_table(GAME)
    failed, passed = sheet(context.table, pace=9000), sheet(context.table)
    for each in (failed, passed):
        context.recorder.record(each)
    screen = window.go("progress")
    panel = screen.auditions
    assert panel.verdict.text().endswith(": Pass") and panel.words.text() == "1 of 2 auditions passed."
    for each in (passed, failed):
        click(panel.sheets.open)
        assert screen.sheet_page.isVisible() and screen.sheet_page.sheet == each
        press(Qt.Key.Key_Escape)
        panel.sheets.choice.setFocus()
        press(Qt.Key.Key_Down)
    assert panel.isVisible()


@pytest.mark.parametrize("has_begun", [False, True])
def test_it_fits_a_small_screen_in_large_text(qtbot, window, context, has_begun):
    context.choose_table(GAME)
    context.set_preferences(large_text=True)
    for each in (AuditionDate(GAME, from_today(1)), answer(), sheet(context.table)) * has_begun:
        context.recorder.record(each)
    screen = window.go("progress")
    for tab in (SKILLS, PLAN):
        click(screen.tabs.buttons[tab])
        qtbot.wait(1)
        assert screen.width() == window.width() and screen.height() <= screen.parentWidget().height()
    assert screen.warning.isVisible() == has_begun
