"""A file that the window is started on, and a data folder that takes no writing."""

from pathlib import Path

from dealerpad.files.exam_store import kept_exams
from dealerpad.records import pins, roster
from dealerpad.ui.shared import claims

RELEASE_1 = Path(__file__).parents[2] / "releases" / "1"
EVENING = RELEASE_1 / "evening.dealerpad"


def test_an_export_is_merged_only_on_a_yes_and_a_bad_one_stops_no_other(qtbot, window, context, dialogs, tmp_path):
    (bad := tmp_path / "bad.dealerpad").write_bytes(b"not records")
    dialogs.answer(False)
    window.go("classroom", [EVENING])
    assert not dialogs.shown
    qtbot.waitUntil(lambda: bool(dialogs.shown))
    assert dialogs.shown.pop().startswith("Merge evening.dealerpad?")
    assert not context.recorder.read(roster.everyone)
    dialogs.answer(True)
    window.go("classroom", [bad, EVENING])
    qtbot.waitUntil(lambda: len(dialogs.shown) == 2)
    assert "bad.dealerpad is not an export" in dialogs.shown[0]
    assert context.recorder.read(roster.everyone)


def test_an_export_needs_the_pin(qtbot, window, context, dialogs):
    context.recorder.write(pins.change, pins.INSTRUCTOR, "2468")
    dialogs.answer(False)
    window.go("classroom", [EVENING])
    qtbot.waitUntil(lambda: bool(dialogs.shown))
    assert [words.split("\n")[0] for words in dialogs.shown] == ["This needs the instructor's PIN"]


def test_an_exam_is_added_only_on_a_yes(qtbot, window, library, dialogs):
    for answer in (False, True):
        dialogs.answer(answer)
        window.go("exams", next((RELEASE_1 / "home" / "exams").glob("*.yaml")))
        qtbot.waitUntil(lambda: not dialogs.answers)
        assert len(kept_exams(library).items) == answer


def test_a_lock_on_a_write_protected_stick_bars_no_window(qapp, monkeypatch):
    left = claims.sitting_claim()
    assert left.take() and claims.is_exam_being_sat()
    monkeypatch.setattr(claims, "takes_files", lambda folder: False)
    assert not claims.is_exam_being_sat()
    left.release()
