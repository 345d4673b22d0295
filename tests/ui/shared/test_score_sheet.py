from datetime import date
from unicodedata import normalize

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QPushButton, QStackedWidget

from dealerpad.training.answers import Skill
from dealerpad.training.audition.replay import moment_of
from dealerpad.training.audition.sheet import DEFAULT_MARKS, OUR_MARKS, Score
from dealerpad.training.dealing.score_parts import Part
from dealerpad.ui.shared.score_sheet.page import SheetPage
from tests.records.samples import GAME, INSURANCE, TOTALS, error, replay, sheet
from tests.ui.screens.drills.trainee import click, press
from tests.ui.screens.exams.test_exams_screen import pdf_words

DAY, NAME = date(2026, 3, 2), "Ann <b>Sample</b>"


@pytest.fixture
def table(library):
    return library.table(GAME)


@pytest.fixture
def sent(context):
    places = []
    context.going.connect(lambda *place: places.append(place))
    return places


@pytest.fixture
def show(qtbot, context, sent):
    """The page takes the place of a button that has the focus, as it does at the end of an audition."""
    stack, before, page = QStackedWidget(), QPushButton(), SheetPage(context)
    qtbot.addWidget(stack)
    stack.addWidget(before)
    stack.addWidget(page)
    page.closed.connect(lambda: stack.setCurrentWidget(before))
    stack.resize(1366, 660)
    stack.show()
    stack.activateWindow()
    qtbot.waitUntil(before.hasFocus)

    def show(shown, **more):
        page.show_sheet(shown, NAME, DAY, **more)
        stack.setCurrentWidget(page)
        return page

    return show


def row_of(page, part):
    return [cell.text() for cell in page.form.rows[part]][1:]


def test_a_pass_reads_as_a_form(show, table):
    page = show(sheet(table))
    assert [fact.text() for fact in page.form.facts] == [NAME, table.title, "March 2, 2026", "5 rounds in 5:00"]
    assert (page.verdict.text(), page.why.text(), page.form.marks.text()) == (
        "Pass",
        "Every part met its mark.",
        OUR_MARKS,
    )
    assert row_of(page, Part.CALLS) == ["20 of 20", "No mistakes", "5 mistakes at most", "Pass"]
    assert row_of(page, Part.PACE) == ["", "3.0 s a step, 60 rounds an hour", "4.0 s a step at most", "Pass"]
    assert not page.replay_button.isVisible() and not page.drills


def test_not_yet_says_why_and_a_pace_just_over_never_reads_as_the_mark(show, table):
    page = show(sheet(table, error(), pace=4001, marks={**DEFAULT_MARKS, Part.CALLS: 0}))
    assert (page.verdict.text(), page.why.text()) == ("Not yet", "Payouts and pace did not meet the mark.")
    assert row_of(page, Part.PAYOUTS) == ["19 of 20", "1 mistake", "No mistakes", "Not yet"]
    assert row_of(page, Part.PACE)[1].startswith("4.1 s") and "instructor's" in page.form.marks.text()
    assert page.count.text() == "1 mistake: $0 overpaid, $12.50 shorted"


def test_one_broken_off_at_once_claims_nothing(show, table):
    scores = tuple(Score(part, 0, 0, mark) for part, mark in DEFAULT_MARKS.items())
    page = show(sheet(table, finished=False, rounds=0, milliseconds=0, scores=scores))
    assert page.verdict.text() == "Not yet" and "broken off" in page.why.text()
    assert {row_of(page, part)[-1] for part in Part} == {"Not tested"}


def test_enter_from_habit_does_nothing_and_esc_goes_back(show, table, sent):
    for _ in range(2):
        page = show(sheet(table, error()))
        press(Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
        assert page.form.isVisible() and not sent
        press(Qt.Key.Key_Escape)
        assert not page.isVisible()
    click(show(sheet(table)).back)
    assert not page.isVisible()


def test_each_thing_to_practice_is_one_click_or_a_tab_from_its_drill(show, table, sent):
    page = show(sheet(table, error(), error(skill=TOTALS)))
    assert [tile.heading.text() for tile in page.drills] == ["1. Insurance", "2. Hand totals"]
    press(Qt.Key.Key_Tab, Qt.Key.Key_Return)
    click(page.drills[1])
    assert sent == [("drills", INSURANCE), ("drills", TOTALS)]


def test_the_replay_goes_through_the_mistakes_and_past_one_that_cannot_be_read(show, table, sent, library):
    first = error(replay(GAME))
    page = show(sheet(table, first, error("{not: a round", round=4, seat=None, words="Skipped a seat.")))
    click(page.replay_button)
    shown, moment = page.replay, moment_of(first, library)
    assert shown.felt.isVisible() and shown.felt.width() == page.width()
    assert (shown.felt.shown, shown.felt.lit) == (moment.layout, (moment.spot,))
    assert shown.heading.text().split("  ·  ") == ["Mistake 1 of 2", "Round 2, seat 3", "Payouts", "$12.50 shorted"]
    press(Qt.Key.Key_Return, Qt.Key.Key_Return, Qt.Key.Key_Right)
    assert (shown.words.text(), shown.lost.isVisible(), shown.again.isEnabled()) == ("Skipped a seat.", True, False)
    press(Qt.Key.Key_Left, Qt.Key.Key_Left)
    click(shown.again)
    assert sent == [("trainer", moment.deal)]
    press(Qt.Key.Key_Escape)
    assert page.form.isVisible()
    page.mistakes.setFocus()
    press(Qt.Key.Key_End, Qt.Key.Key_Return)
    assert shown.isVisible() and shown.place == 1


def test_anothers_sheet_starts_no_drill_and_no_deal(show, table):
    page = show(sheet(table, error(replay(GAME))), own=False)
    assert not page.drills and "1. Insurance" in [words.text() for words in page.findChildren(QLabel)]
    click(page.replay_button)
    assert page.replay.felt.isVisible() and not page.replay.again.isVisible()


def test_a_seat_and_a_skill_that_do_not_exist_here_still_show(show, table):
    page = show(sheet(table, error(replay(GAME), seat=99, skill=Skill("craps", "Odds", "Hard eight"))))
    assert page.drills[0].heading.text() == "1. Odds: Hard eight"
    click(page.replay_button)
    assert not page.grab().isNull()


def test_the_pdf_has_the_form_and_every_mistake(show, table, dialogs, tmp_path):
    page = show(sheet(table, *(error(words=f"Slip <i>{number}</i>.") for number in range(120))))
    dialogs.answer(tmp_path / "sheet.pdf")
    click(page.output.save_button)
    words = normalize("NFKC", pdf_words(tmp_path / "sheet.pdf"))  # a font may join "ff"
    for expected in ("score sheet: Not yet", NAME, "March 2, 2026", "1. Insurance", "$1,500 shorted", OUR_MARKS):
        assert expected in words
    assert all(f"Slip <i>{number}</i>." in words for number in range(120))
    assert len(PdfReader(tmp_path / "sheet.pdf").pages) > 2
