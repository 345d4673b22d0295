"""An audition in the real window, from the first step to its score sheet and on to a drill."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Verb
from dealerpad.training.dealing.duties import Duty
from tests.ui.screens.trainer.dealers import at


def sheets(context):
    return [kept.sheet for kept in context.recorder.history.sheets(context.training.table.game.key)]


@pytest.mark.parametrize(("table", "how"), [("ride-free-wa", "by_mouse"), ("daredevil-poker", "by_keys")])
def test_a_perfect_audition_ends_in_a_pass_that_is_kept(sit, context, clock, table, how):
    dealer = sit(Mode.AUDITION, table)
    for number in range(1, 9):
        assert dealer.header.title.text() == f"Audition: round {number} of 8"
        dealer.deal(getattr(dealer, how))
        dealer.press("Enter")
    page = dealer.screen.sheet
    assert page.isVisible() and page.verdict.text() == "Pass" and sheets(context) == [page.sheet]
    assert context.recorder.history.has_passed(context.training.table) and not context.exam_running


def test_nothing_is_automatic_or_explained_and_the_other_screens_are_closed(sit, window):
    dealer = sit(Mode.AUDITION, routine=True, amounts=True)
    assert not (dealer.dealing.runs_routine or dealer.header.options.isVisible() or dealer.header.hint.isVisible())
    assert window.go("calculator") is None and not dealer.header.picker.isEnabled()
    dealer.deal(dealer.by_keys, until=lambda step: step.duty is Duty.CALL_TOTAL)
    assert not any(hand.bet.amount for seat in dealer.felt.shown.seats for hand in seat.hands)
    wrong = "4" if dealer.session.step.act.total != 4 else "5"
    dealer.say(wrong)
    assert dealer.coach.verdict.text() == f"You called “{wrong}”." and not dealer.coach.explanation.isVisible()
    dealer.press("W")
    assert "Hold on" in dealer.coach.verdict.text() and not dealer.coach.explanation.isVisible()


def test_one_that_is_given_up_has_a_sheet_whose_mistakes_lead_to_a_replay_and_a_drill(sit, context, window):
    dealer = sit(Mode.AUDITION, "lucky-ladies")
    dealer.deal(dealer.by_keys, until=at(Verb.CALL_TOTAL))
    due = dealer.session.step.prompt
    dealer.say("4" if dealer.session.step.act.total != 4 else "5")
    dealer.push(dealer.header.end)
    page = dealer.screen.sheet
    assert page.verdict.text() == "Not yet" and len(sheets(context)) == 1 and window.bar.tabs["drills"].isEnabled()
    dealer.push(page.replay_button)
    dealer.push(page.replay.again)
    assert dealer.session.step.prompt == due
    dealer.deal(dealer.by_keys)
    dealer.press("Enter")
    assert page.isVisible()
    dealer.press("Esc")
    QTest.mouseClick(page.drills[0], Qt.MouseButton.LeftButton)
    assert window.screen_key == "drills" or dealer.header.title.text().startswith("Drill")


def test_closing_the_window_keeps_the_sheet_and_leaving_at_once_makes_none(sit, context):
    dealer = sit(Mode.AUDITION)
    dealer.push(dealer.header.end)
    assert dealer.screen.start.isVisible() and sheets(context) == []
    dealer = sit(Mode.AUDITION)
    dealer.by_keys(dealer.session.step)
    dealer.screen.keep_work()
    assert [sheet.finished for sheet in sheets(context)] == [False] and not context.exam_running


def test_the_clock_runs_in_a_round_and_stops_between_rounds(sit, clock, qtbot):
    dealer = sit(Mode.AUDITION, "lucky-ladies-beginner")
    clock.now += 65_000
    qtbot.waitUntil(lambda: dealer.header.clock.text() == "1:05")
    dealer.deal(dealer.by_keys)
    assert not dealer.results.explanation.isVisible() and not dealer.results.again.isVisible()
    clock.now += 600_000
    dealer.press("Enter")
    assert dealer.header.clock.text() == "1:05"
