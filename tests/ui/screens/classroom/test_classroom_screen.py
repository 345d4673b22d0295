import threading

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QScrollArea

from dealerpad.records import log, pins, roster
from dealerpad.records.database import Database
from dealerpad.records.enrollment import Person, enroll
from dealerpad.records.exports import export
from dealerpad.records.merges import merge
from dealerpad.records.overview import required_skills
from dealerpad.training.answers import Mode
from dealerpad.ui.screens.classroom.screen import View
from dealerpad.ui.widgets import wait_dialog
from dealerpad.ui.widgets.colors import Color
from tests.records.samples import INSURANCE, answer, counts, give, labels, sheet, sitting
from tests.records.work import counting_calls

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def database(context):
    return context.recorder.database


@pytest.fixture
def screen(window, database, library):
    """Ann is ready for the beginner table, Bo misses insurance, and Cy has not started."""
    window.context.choose_table("ride-free-wa-beginner")
    ann, bo, _ = (database.write(roster.add, f"{n} Sample", c) for n, c in (("Ann", "A"), ("Bo", "A"), ("Cy", "B")))
    give(database, ann, *(answer(skill) for skill in required_skills(window.context.table) * 3), sitting())
    give(database, ann, sheet(window.context.table))
    give(database, bo, answer(INSURANCE, right=False, mistake="Paid 1 to 1"), answer())
    return window.go("classroom")


def cells(screen, heading):
    model = screen.grid.model()
    headings = [model.headerData(n, Qt.Orientation.Horizontal).replace("\n", " ") for n in range(model.columnCount())]
    return [model.index(row, headings.index(heading)).data() for row in range(model.rowCount())]


def click_row(qtbot, screen, row, modifier=Qt.KeyboardModifier.NoModifier):
    spot = screen.grid.visualRect(screen.grid.model().index(row, 0)).center()
    qtbot.mouseClick(screen.grid.viewport(), LEFT, modifier, spot)


def typing(qtbot, field, text):
    def fill_in(form):
        qtbot.keyClick(field(form), Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        qtbot.keyClicks(field(form), text)
        qtbot.mouseClick(form.yes, LEFT)

    return fill_in


def test_it_shows_who_is_ready_and_what_they_miss(qtbot, window, screen):
    assert screen.headline.text().startswith("1 of 3 ready")
    assert cells(screen, "Mastered") == ["Ready", "0%", "Not started"]
    assert cells(screen, "Accuracy") == ["100%", "50%", ""]
    assert cells(screen, "Exams passed") == ["1 of 1", "", ""]
    assert not window.grab().isNull()
    (tile,) = screen.misses.tiles
    assert "1 of 2 weak, 50% right\nUsually: Paid 1 to 1" in tile.words.text()
    window.context.going.disconnect(window.go)
    with qtbot.waitSignal(window.context.going) as going:
        qtbot.mouseClick(tile, LEFT)
    assert going.args == ["drills", INSURANCE]


def test_every_table_has_a_column_and_a_class_can_be_picked(qtbot, screen, library):
    qtbot.mouseClick(screen.views.buttons[View.EVERY_TABLE], LEFT)
    assert cells(screen, library.table("ride-free-wa-beginner").title)[0] == "Ready"
    assert cells(screen, "Ride Free (Washington)")[0].endswith("%")
    qtbot.keyClick(screen.classes, Qt.Key.Key_End)
    assert cells(screen, "Name") == ["Cy Sample"]


def test_after_sorting_enter_opens_the_trainee_in_that_row(qtbot, screen):
    header = screen.grid.horizontalHeader()
    spot = header.rect().center()
    spot.setX(header.sectionViewportPosition(6) + 20)
    qtbot.mouseClick(header.viewport(), LEFT, pos=spot)
    assert cells(screen, "Name") == ["Cy Sample", "Bo Sample", "Ann Sample"]
    click_row(qtbot, screen, 2)
    qtbot.keyClick(screen.grid, Qt.Key.Key_Return)
    assert screen.trainee_page.name.text() == "Ann Sample (A)"
    assert screen.trainee_page.view.readiness.verdict.text().startswith("Ready")
    qtbot.keyClick(screen.trainee_page.back, Qt.Key.Key_Escape)
    qtbot.waitUntil(screen.grid.isVisible)
    assert [one.name for one in screen.grid.selected] == ["Ann Sample"]


def test_a_refused_name_stays_in_the_form(qtbot, window, dialogs, database):
    def fill_in(form):
        typing(qtbot, lambda form: form.name, "--")(form)
        assert form.isVisible() and "Type a name" in form.problem.text() and form.name.text() == "--"
        typing(qtbot, lambda form: form.name, "Ann Sample")(form)

    screen = window.go("classroom")
    dialogs.answer(fill_in)
    qtbot.mouseClick(screen.ways_in[2], LEFT)
    assert screen.grid.isVisible() and cells(screen, "Name") == ["Ann Sample"]


def test_renaming_reaches_the_trainee_who_is_training(qtbot, screen, dialogs, database):
    recorder = screen.context.recorder
    recorder.choose(database.read(roster.everyone)[0])
    dialogs.answer(typing(qtbot, lambda form: form.name, "Anne Sample"))
    qtbot.mouseClick(screen.rename, LEFT)
    assert cells(screen, "Name")[0] == recorder.trainee.name == "Anne Sample"


def test_renaming_to_a_classmates_name_offers_to_combine_them(qtbot, screen, dialogs, database):
    total = sum(counts(database).values())
    dialogs.answer(typing(qtbot, lambda form: form.name, "Bo Sample"), True)
    qtbot.mouseClick(screen.rename, LEFT)
    assert counts(database) == {"Bo Sample (A)": total, "Cy Sample (B)": 0}


def test_several_move_to_a_new_class(qtbot, screen, dialogs):
    click_row(qtbot, screen, 1)
    click_row(qtbot, screen, 2, Qt.KeyboardModifier.ShiftModifier)
    dialogs.answer(typing(qtbot, lambda form: form.focusWidget(), "Friday"))
    qtbot.mouseClick(screen.move_to, LEFT)
    assert cells(screen, "Class") == ["A", "Friday", "Friday"]


def test_removing_asks_first(qtbot, screen, dialogs, database):
    click_row(qtbot, screen, 1)
    dialogs.answer(False, True)
    qtbot.mouseClick(screen.remove, LEFT)
    assert "Remove Bo Sample?\nTheir 2 answers" in dialogs.shown[0] and len(labels(database)) == 3
    qtbot.mouseClick(screen.remove, LEFT)
    assert cells(screen, "Name") == ["Ann Sample", "Cy Sample"]


def test_an_import_shows_its_names_first(qtbot, screen, dialogs, database, tmp_path):
    file = tmp_path / "class.csv"
    file.write_text('Name\n"Sample, Cy"\n"Sample, Di"\n', encoding="utf-16")

    def check(preview):
        typing(qtbot, lambda form: form.class_name, "B")(preview)
        assert preview.summary.text() == "1 trainee will be added. 1 already here will not be added again."

    dialogs.answer(file, False, file, check)
    qtbot.mouseClick(screen.import_list, LEFT)
    assert len(labels(database)) == 3
    qtbot.mouseClick(screen.import_list, LEFT)
    assert labels(database)[2:] == ["Cy Sample (B)", "Di Sample (B)"]


def test_a_workbook_gets_a_message(qtbot, screen, dialogs, tmp_path):
    (tmp_path / "class.xlsx").write_bytes(b"PK\x03\x04")
    dialogs.answer(tmp_path / "class.xlsx")
    qtbot.mouseClick(screen.import_list, LEFT)
    assert "Save As, CSV" in dialogs.shown[-1]


def test_results_and_records_go_out_for_the_class_shown(qtbot, screen, dialogs, tmp_path):
    qtbot.keyClick(screen.classes, Qt.Key.Key_End)
    dialogs.answer(tmp_path / "b.csv", tmp_path / "b.dealerpad", tmp_path / "b.dealerpad")
    for action in (screen.results, screen.export, screen.merge):
        qtbot.mouseClick(action, LEFT)
    for file in tmp_path.iterdir():
        assert b"Cy Sample" in file.read_bytes() and b"Ann Sample" not in file.read_bytes()
    assert dialogs.shown[-1].startswith("Nothing to add")


def test_a_merge_shows_what_it_adds_and_a_namesake_can_be_kept_apart(qtbot, screen, dialogs, database, tmp_path):
    other, file = Database(tmp_path / "other"), tmp_path / "other.dealerpad"
    give(other, other.write(roster.add, "Cy Sample", "B"), answer(), answer(), sitting())
    export(other, file)

    def keep_apart(preview):
        assert preview.summary.text() == "This adds 0 trainees, 2 answers and 1 exam."
        assert counts(database)["Cy Sample (B)"] == 0
        preview.rows.setCurrentItem(preview.rows.topLevelItem(0))
        qtbot.keyClick(preview.rows, Qt.Key.Key_Space)
        qtbot.waitUntil(lambda: "1 trainee," in preview.summary.text())
        qtbot.mouseClick(preview.yes, LEFT)

    dialogs.answer(file, keep_apart)
    qtbot.mouseClick(screen.merge, LEFT)
    qtbot.mouseClick(screen.views.buttons[View.THIS_TABLE], LEFT)
    assert list(zip(cells(screen, "Name"), cells(screen, "Answers"), strict=True))[2:] == [
        ("Cy Sample", ""),
        ("Cy Sample (2)", "2"),
    ]


def test_the_window_stays_alive_during_long_work(window, monkeypatch):
    monkeypatch.setattr(wait_dialog, "UNNOTICED", 0)
    alive = threading.Event()
    QTimer.singleShot(0, alive.set)
    assert wait_dialog.wait_for(window, "Working", lambda: alive.wait(20))


def test_the_exams_view_has_the_latest_scores_and_no_mock_counts(qtbot, screen, database):
    ann, bo, _ = database.read(roster.everyone)
    failed = sitting(passed=False)._replace(right=10)
    give(database, bo, sitting(), failed)
    give(database, ann, failed._replace(exam="Mock exam", fingerprint="other"))
    screen.opened()
    assert cells(screen, "Exams passed") == ["1 of 1", "1 of 2", ""]
    qtbot.mouseClick(screen.views.buttons[View.EXAMS], LEFT)
    assert cells(screen, "Sample exam") == ["95%, passed", "50%, not passed, try 2", "Not sat"]
    assert screen.grid.model().columnCount() == 3


@pytest.mark.parametrize(
    ("downs", "owner", "answers"), [(0, "Unnamed", None), (1, "Unnamed", 1), (3, "Bo Sample (A)", 3)]
)
def test_an_export_asks_about_the_guests_answers(qtbot, screen, dialogs, tmp_path, downs, owner, answers):
    def choose(form):
        for _ in range(downs):
            qtbot.keyClick(form.whose, Qt.Key.Key_Down)
        qtbot.mouseClick(form.yes, LEFT)

    screen.context.recorder.record(answer())
    dialogs.answer(choose, tmp_path / "all.dealerpad")
    qtbot.mouseClick(screen.export, LEFT)
    assert "1 answer here was given as Guest" in dialogs.shown[0]
    merge(Database(tmp_path), tmp_path / "all.dealerpad")
    assert counts(Database(tmp_path)).get(owner) == answers


def test_the_most_missed_are_still_on_top_after_one_is_drilled(qtbot, window, screen, database):
    missed = (answer(skill, right=False, mistake="Wrong row") for skill in required_skills(window.context.table))
    give(database, database.read(roster.everyone)[2], *missed)
    screen.opened()
    bar = screen.misses.findChild(QScrollArea).verticalScrollBar()
    qtbot.waitUntil(lambda: bar.maximum() > 0)
    qtbot.mouseClick(screen.misses.tiles[0], LEFT)
    assert window.screen_key == "drills"
    window.go("classroom")
    assert bar.value() == 0


def test_an_id_is_typed_in_the_form_and_gets_a_column(qtbot, screen, dialogs, database):
    columns = screen.grid.model().columnCount()
    dialogs.answer(typing(qtbot, lambda form: form.student_id, "007"))
    qtbot.mouseClick(screen.rename, LEFT)
    assert cells(screen, "ID") == ["007", "", ""] and screen.grid.model().columnCount() == columns + 1
    click_row(qtbot, screen, 1)
    dialogs.answer(typing(qtbot, lambda form: form.student_id, "7"), False)
    qtbot.mouseClick(screen.rename, LEFT)
    assert "Ann Sample (A, ID 007) already has that ID" in dialogs.shown[-1] and cells(screen, "ID")[1] == ""


def test_a_merge_asks_about_an_id_under_another_name(qtbot, screen, dialogs, database, tmp_path):
    other = Database(tmp_path / "other")
    database.write(roster.add, "Di Sample", "B", "7")
    other.write(roster.add, "Di Wedded", "B", "7")

    def join(preview):
        assert "with the ID of Di Sample (B, ID 7)" in preview.rows.topLevelItem(0).text(1)
        preview.rows.setCurrentItem(preview.rows.topLevelItem(0))
        qtbot.keyClick(preview.rows, Qt.Key.Key_Space)
        qtbot.waitUntil(lambda: "0 trainees" in preview.summary.text())
        qtbot.mouseClick(preview.yes, LEFT)

    dialogs.answer(other.path, join)
    qtbot.mouseClick(screen.merge, LEFT)
    assert len(labels(database)) == 4


def test_a_file_with_only_a_new_log_line_is_merged(qtbot, screen, dialogs, database, tmp_path):
    other = Database(tmp_path / "other")
    other.write(log.note, log.Kind.PIN_RESET, "The PIN was reset.")
    dialogs.answer(other.path, True)
    qtbot.mouseClick(screen.merge, LEFT)
    assert "1 log line" in dialogs.shown[-1] and [line.words for line in database.read(log.lines)] == [
        "The PIN was reset."
    ]


def test_the_instructors_pin_guards_the_list_and_a_removal_is_logged(qtbot, screen, dialogs, database, monkeypatch):
    monkeypatch.setattr(pins, "COST", (2, 1, 1))
    database.write(pins.change, pins.INSTRUCTOR, "2468")
    before = labels(database)
    for action in (screen.rename, screen.move_to, screen.remove, screen.merge):
        dialogs.answer(typing(qtbot, lambda form: form.pin, "1111"))
        qtbot.mouseClick(action, LEFT)
        assert dialogs.shown.pop().startswith("This needs the instructor's PIN") and not dialogs.shown
    assert labels(database) == before
    dialogs.answer(typing(qtbot, lambda form: form.pin, "2468"), True)
    qtbot.mouseClick(screen.remove, LEFT)
    assert labels(database) == before[1:]
    assert database.read(log.lines)[0].words == "A trainee who had begun 1 exam was removed."


def test_an_export_gives_the_guests_answers_to_nobody_without_their_pin(qtbot, screen, dialogs, database, monkeypatch):
    def choose(form):
        qtbot.keyClick(form.whose, Qt.Key.Key_End)
        qtbot.mouseClick(form.yes, LEFT)

    monkeypatch.setattr(pins, "COST", (2, 1, 1))
    database.write(pins.change, database.read(roster.everyone)[2].uid, "2468")
    screen.context.recorder.record(answer())
    dialogs.answer(choose, False, choose, typing(qtbot, lambda form: form.pin, "2468"), None)
    for answers in (0, 1):
        qtbot.mouseClick(screen.export, LEFT)
        assert counts(database)["Cy Sample (B)"] == answers


def test_the_grid_knows_the_current_exam_and_warns_of_differences(qtbot, screen, database):
    give(database, database.read(roster.everyone)[0], sitting()._replace(fingerprint="def-1"))  # with no answers
    screen.opened()
    qtbot.mouseClick(screen.views.buttons[View.EXAMS], LEFT)
    grid, colors = screen.grid, {}
    assert grid.current_exam is None and cells(screen, "Sample exam def")[0].startswith("95%")
    for column in (2, 3):
        qtbot.mouseClick(grid.viewport(), LEFT, pos=grid.visualRect(grid.model().index(0, column)).center())
        screen.opened()
        colors[grid.current_exam.code] = grid.currentIndex().data(Qt.ItemDataRole.ForegroundRole).color()
    assert colors["def"] == Color.WARNING.q and colors.keys() == {"abc", "def"}


def test_the_gradebook_is_of_the_kind_chosen(qtbot, screen, dialogs, tmp_path):
    for name in ("marks.xlsx", "marks.CSV"):
        dialogs.answer(tmp_path / name)
        qtbot.mouseClick(screen.gradebook, LEFT)
    assert load_workbook(tmp_path / "marks.xlsx").active["A2"].value == "Ann Sample"
    assert '"Ann Sample","","A","95.0"' in (tmp_path / "marks.CSV").read_text(encoding="utf-8-sig")


def test_twice_as_many_trainees_are_no_more_than_twice_the_work_to_move(qtbot, window, dialogs, database):
    def calls_to_move(count):
        database.write(enroll, [Person(f"Trainee {number}", "A") for number in range(count)])
        screen = window.go("classroom")
        screen.opened()
        dialogs.answer(typing(qtbot, lambda form: form.focusWidget(), f"Class {count}"))
        with counting_calls() as calls:
            qtbot.keyClick(screen.grid, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
            qtbot.mouseClick(screen.move_to, LEFT)
        assert [one.class_name for one in screen.grid.selected] == [f"Class {count}"] * count
        return next(calls)

    assert calls_to_move(100) * 2.2 > calls_to_move(200)


def test_a_narrow_class_keeps_whole_ids_and_a_lesson_is_a_start(window, database):
    window.resize(1024, 700)
    database.write(enroll, [Person("Ann Sample", "A", "0012"), Person("Bo Sample", "B", "0013")])
    give(database, database.read(roster.everyone)[0], answer(mode=Mode.LEARN))
    window.context.choose_table("ride-free-wa")
    screen = window.go("classroom")
    assert cells(screen, "Mastered") == ["0%", "Not started"]
    assert all(screen.grid.columnWidth(number) >= screen.grid.sizeHintForColumn(number) for number in (2, 3))
