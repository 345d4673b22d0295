import csv
from datetime import datetime

import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from dealerpad.floor.disputes.periods import Period
from dealerpad.training.dealing.given_rounds import deal_of
from tests.floor.disputes import shift
from tests.floor.disputes.shift import filed


def click(widget):
    QTest.qWait(1)  # new buttons are shown on the next turn of the event loop
    assert widget.isVisible()
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton)


def click_cell(view, row, column):
    QTest.qWait(1)
    middle = view.visualRect(view.model().index(row, column)).center()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=middle)


def counts_of(window):
    screen = window.go("disputes")
    click(screen.views.buttons["Counts and drills"])
    return screen.counts


def test_the_export_holds_what_the_search_and_the_period_leave(window, library, dialogs, tmp_path):
    now = f"{datetime.now():%Y-%m-%d %H:%M}"
    for time, dealer in ((now, "Alpha"), (now, "Beta"), ("2001-01-01 10:00", "Alpha"), ("late", "Alpha")):
        filed(library, shift.SHORT, time=time, dealer=dealer)
    screen = window.go("disputes")
    QTest.keyClicks(screen.search, "alpha")
    click(screen.period.buttons[Period.SHIFT])
    assert screen.showing.text() == "Showing 2 of 4 disputes" and "cannot be read" in screen.undated.text()
    dialogs.answer(tmp_path / "log.csv", tmp_path)
    click(screen.export_button)
    rows = csv.DictReader((tmp_path / "log.csv").read_text(encoding="utf-8-sig").splitlines())
    assert [(row["Time"], row["Dealer"]) for row in rows] == [(now, "Alpha"), ("late", "Alpha")]
    click(screen.export_button)
    assert "could not be saved" in dialogs.shown[-1]
    QTest.keyClicks(screen.search, "x")
    assert screen.no_match.isVisible() and not screen.export_button.isEnabled()


def test_a_count_lists_its_disputes(window, library):
    short = filed(library, shift.SHORT, dealer="Alpha")
    right = filed(library, shift.RIGHT, dealer="ALPHA")
    filed(library, shift.SHORT, dealer="Beta")
    counts, screen = counts_of(window), window.current
    click_cell(counts.dealers, 1, 0)
    click(counts.count_buttons["Blackjack at the wrong odds"])
    assert screen.list.isVisible() and [entry.path for entry in screen.entries] == [short]
    click(screen.views.buttons["Counts and drills"])
    click_cell(counts.dealers, 1, 3)
    assert [entry.path for entry in screen.entries] == [right] and "Dealer was right" in screen.showing.text()
    click(screen.all_button)
    assert len(screen.entries) == 3


def test_a_wrong_pay_opens_its_drill_in_its_own_game(window, library):
    filed(library, shift.SHORT)
    (drill,) = counts_of(window).drill_buttons["Blackjack at the wrong odds"]
    assert drill.text() == "Lucky Ladies, drill: Blackjack at 3 to 2"
    click(drill)
    assert window.screen_key == "drills" and window.current.running.quiz.title == "Blackjack at 3 to 2"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (shift.OVERDREW, "drill: Draw the dealer's hand"),
        (shift.NOTHING_ASKED + "irregularities: [{what: misdeal}]", "drill: Opening deal"),
        (shift.NOTHING_ASKED + "irregularities: [{what: wrong-card, seat: 2}]", "lesson: When something goes wrong"),
    ],
    ids=["overdraw", "misdeal", "wrong card"],
)
def test_a_dealing_error_opens_the_trainer_in_its_own_game(window, library, text, words):
    filed(library, text)
    ((drill,),) = counts_of(window).drill_buttons.values()
    assert drill.text().endswith(words)
    click(drill)
    assert window.screen_key == "trainer" and window.current.is_at_table
    stint = window.current.table.stint
    assert window.context.table.game.key == "lucky-ladies"
    assert words.split(": ")[1] in (stint.lesson.title if stint.lesson else stint.title)


def test_errors_remedies_and_goodwill_are_listed_found_and_previewed(window, library):
    filed(library, shift.OVERDREW)
    filed(library, shift.GOODWILL)
    screen = window.go("disputes")
    QTest.keyClicks(screen.search, "goodwill")
    assert [entry.cells[-1] for entry in screen.entries] == ["$20 to player, $20 goodwill"]
    assert "$20 of goodwill" in screen.preview.decisions.text() and not screen.preview.errors.isVisible()
    QTest.keyClicks(screen.search, "\b" * 8 + "overdrew burn")
    assert len(screen.entries) == 1
    assert screen.list.topLevelItem(0).text(3) == "Dealer drew to a\nstanding hand\nBurn the card"
    assert "Remedy: burn the card" in screen.preview.errors.text() and not screen.preview.decisions.isVisible()
    sent = []
    window.context.going.disconnect()
    window.context.going.connect(lambda _, round: sent.append(round))
    click(screen.trainer_button)
    assert [list(map(str, deal_of(round).round.dealer)) for round in sent] == [["Tc", "7d"]]


def test_the_toast_of_a_saved_dispute_covers_no_button(window, library):
    filed(library, shift.SHORT)
    screen = window.go("disputes")
    window.context.notify("The dispute is saved. It is listed under Disputes.")
    QTest.qWait(1)
    places = [QRect(b.mapTo(window, QPoint()), b.size()) for b in screen.findChildren(QPushButton) if b.isVisible()]
    assert places and not any(place.intersects(window.toast.geometry()) for place in places)


def test_many_disputes_are_listed_at_once_but_counted_and_exported_only_when_all_are_read(window, library, qtbot):
    newest = filed(library, shift.SHORT)
    for number in range(149):
        newest.with_name(f"1999-{number}.yaml").write_bytes(newest.read_bytes())
    newest.with_name("0-broken.yaml").write_text("table: nowhere\n", encoding="utf-8")
    screen = window.go("disputes")
    assert screen.current.path == newest and "Reading" in screen.showing.text()
    QTest.mouseClick(screen.views.buttons["Counts and drills"], Qt.MouseButton.LeftButton)
    assert screen.no_match.isVisible() and not screen.export_button.isEnabled()
    qtbot.waitUntil(screen.export_button.isEnabled)
    assert screen.counts.heading.text() == "All dealers: 150 disputes, 150 with an error"
    assert "0-broken.yaml" in screen.problems.text()
