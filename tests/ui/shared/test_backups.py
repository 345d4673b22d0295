import pytest
from PySide6.QtCore import Qt

from dealerpad.records import losses, pins, roster
from dealerpad.records.database import Database
from tests.records.samples import answer, counts, give


@pytest.fixture
def lost(home, monkeypatch):
    """Records that were cut to nothing, which a command met before the window opened."""
    monkeypatch.setattr(pins, "COST", (2, 1, 1))
    database = Database(home)
    give(database, database.write(roster.add, "Ann Sample"), answer())
    database.write(pins.change, pins.INSTRUCTOR, "4321")
    database.back_up()
    database.path.write_bytes(b"")
    database.check()
    return database


def test_the_banner_offers_the_backup_and_the_pin_guards_it(qtbot, lost, window, dialogs, home):
    def type_pin(form):
        qtbot.keyClicks(form.pin, "4321")
        qtbot.mouseClick(form.yes, Qt.MouseButton.LeftButton)

    window.go("classroom")
    assert "holds 1 trainee, 1 answer" in window.banner.words.text()
    dialogs.answer(lambda form: qtbot.mouseClick(form.without, Qt.MouseButton.LeftButton), False)
    qtbot.mouseClick(window.banner.restore_button, Qt.MouseButton.LeftButton)
    assert losses.offered(home) and counts(lost) == {}
    dialogs.answer(True, type_pin)
    qtbot.mouseClick(window.banner.restore_button, Qt.MouseButton.LeftButton)
    assert counts(lost) == {"Ann Sample": 1} and not window.banner.isVisible()


def test_the_offer_waits_during_an_exam_and_over_the_calculator(lost, window):
    window.go("progress")
    window.context.set_exam_running(True)
    assert not window.banner.isVisible()
    window.context.set_exam_running(False)
    assert window.banner.restore_button.isVisible()
    window.go("calculator")
    assert not window.banner.isVisible()


def test_closing_backs_up_a_first_days_work(context, home):
    context.recorder.record(answer())
    context.close()
    (home / "records.sqlite").unlink()
    Database(home).check()
    assert "1 answer" in losses.offer_in_words(home)
