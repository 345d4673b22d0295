from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from dealerpad.engine.games import RIDE_FREE_WA
from dealerpad.records import merges, roster
from dealerpad.records.database import Database
from dealerpad.records.history import history_of
from dealerpad.records.schema import MIGRATIONS
from dealerpad.training.answers import Skill
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.waiting_renames import waiting_renames
from tests.records.samples import TOTALS, answer, answered, counts, sitting


def test_an_answer_counts_at_once_and_once_only(context):
    recorder, miss = context.recorder, answer(right=False, replay="table: x", seat=2)
    recorder.record(answer())
    assert recorder.standings(RIDE_FREE_WA)[TOTALS].answered == 1
    recorder.record(miss)
    recorder.record(sitting())
    for _ in ("in memory", "from the file"):
        assert recorder.standings(RIDE_FREE_WA)[TOTALS][:2] == (2, 0.5)
        assert (list(recorder.history.misses), len(recorder.history.sittings)) == ([miss], 1)
        assert recorder.writer.flush()
        recorder.refresh()


def test_the_next_start_remembers_the_trainee_and_their_answers(context, library):
    context.recorder.choose(context.recorder.write(roster.add, "Ann Sample"))
    context.recorder.record(answer())
    context.close()
    again = Context(library)
    assert (again.recorder.trainee.name, again.recorder.standings(RIDE_FREE_WA)[TOTALS].answered) == ("Ann Sample", 1)
    again.close()


def test_training_goes_on_while_saving_fails_and_then_catches_up(qtbot, context, home):
    (home / "records.sqlite").mkdir()
    recorder = context.recorder
    recorder.record(answer())
    qtbot.waitUntil(lambda: "not being saved" in context.warnings.get("records", ""))
    assert recorder.standings(RIDE_FREE_WA)[TOTALS].answered == 1
    (home / "records.sqlite").rmdir()
    recorder.record(answer())
    qtbot.waitUntil(lambda: not context.warnings and not recorder.writer.unsaved)
    assert answered(Database(home), None) == recorder.standings(RIDE_FREE_WA)[TOTALS].answered == 2


def test_newer_records_are_left_alone_and_the_user_is_told(qtbot, context, home):
    newer = Database(home, [*MIGRATIONS, ["CREATE TABLE more (x)"]])
    newer.check()
    before = newer.path.read_bytes()
    context.recorder.record(answer())
    qtbot.waitUntil(lambda: "newer DealerPad" in context.warnings.get("records", ""))
    context.close()
    assert newer.path.read_bytes() == before


def test_the_user_is_told_of_a_damaged_file_and_saving_goes_on(qtbot, context, home):
    (home / "records.sqlite").write_bytes(b"rubbish" * 999)
    context.recorder.record(answer())
    qtbot.waitUntil(lambda: "set aside" in context.warnings.get("records damaged", ""))
    assert context.recorder.writer.flush()
    assert answered(Database(home), None) == 1


def test_on_closing_unsaved_answers_can_go_to_a_file_that_merges(qtbot, window, dialogs, home, tmp_path):
    recorder = window.context.recorder
    ann = recorder.write(roster.add, "Ann Sample")
    assert recorder.can_close(window)
    recorder.writer.close()
    for trainee in (ann, ann, None):
        recorder.choose(trainee)
        recorder.record(answer())

    def save_to_a_file(dialog):
        (save,) = [one for one in dialog.findChildren(QPushButton) if one.text().startswith("Save to a file")]
        qtbot.mouseClick(save, Qt.MouseButton.LeftButton)

    dialogs.answer(False, save_to_a_file, tmp_path / "rescued.dealerpad")
    assert not window.close()
    assert "3 answers could not be saved" in dialogs.shown[0]
    assert window.close()
    merges.merge(Database(home), tmp_path / "rescued.dealerpad")
    assert counts(Database(home)) == {"Ann Sample": 2, "Guest": 1}


def test_a_rename_that_cannot_be_saved_waits_through_a_restart(context, library, home, window):
    ours, path = Skill(RIDE_FREE_WA.key, "Ours", "Any"), home / "records.sqlite"
    context.recorder.record(answer(ours))
    assert context.recorder.writer.flush() and list(context.recorder.standings(RIDE_FREE_WA)) == [ours]
    path.rename(home / "away")
    path.mkdir()
    context.recorder.rename_paytable(RIDE_FREE_WA, "Ours", "New")
    assert list(context.recorder.standings(RIDE_FREE_WA)) == [ours._replace(group="New")]
    assert window.close()
    path.rmdir()
    (home / "away").rename(path)
    again = Context(library)
    assert again.recorder.writer.flush()
    again.close()
    assert list(Database(home).read(history_of, None).standings(ours.game)) == [ours._replace(group="New")]
    assert waiting_renames(Context(library).memory) == []
