from dataclasses import replace
from decimal import Decimal
from unicodedata import normalize

from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from dealerpad.files.exam_results import Ending, read_result, write_result
from dealerpad.files.exams import PassMarks, read_exam
from dealerpad.records import roster
from dealerpad.ui.shared.claims import sitting_claim
from tests.training.exams.test_exams import SAMPLE
from tests.ui.screens.drills.trainee import click, key_in, press

ENTER = Qt.Key.Key_Return


def kept(home, ending="yaml"):
    (path,) = (home / "exam-results").glob(f"*.{ending}")
    return path


def pdf_words(path):
    return normalize("NFKC", " ".join(word for page in PdfReader(path).pages for word in page.extract_text().split()))


def test_an_instructor_sets_an_exam_and_takes_it_to_another_computer(screen, dialogs, tmp_path, library):
    def fill_in(form):
        form.name.setText("Week 1")
        form.table.set_value(library.table("daredevil-poker"))
        for field, value in ((form.count, 12), (form.minutes, 0), (form.marks[0], 75), (form.marks[2], 60)):
            field.setValue(value)
        click(form.yes)

    dialogs.answer(fill_in, tmp_path / "week 1.yaml")
    click(screen.lobby.new)
    click(screen.lobby.copy)
    exam = read_exam(tmp_path / "week 1.yaml")
    assert (exam.name, len(exam.questions), exam.minutes) == ("Week 1", 12, None)
    assert (exam.table.game.key, exam.pass_marks) == ("daredevil-poker", PassMarks(75, 0, 60))


def test_changing_the_time_limit_keeps_the_questions(screen, dialogs, home):
    dialogs.answer(lambda form: (form.minutes.setValue(7), click(form.yes)))
    click(screen.lobby.change)
    (path,) = (home / "exams").iterdir()
    assert (read_exam(path).minutes, read_exam(path).code) == (7, read_exam(SAMPLE).code)


def test_opening_twice_adds_nothing_and_a_bad_file_is_refused(screen, dialogs, tmp_path):
    (tmp_path / "bad.yaml").write_text(SAMPLE.replace("seat: 1", "seat: 2"), encoding="utf-8")
    for name in ("sample.yaml", "bad.yaml"):
        dialogs.answer(tmp_path / name)
        click(screen.lobby.open)
    assert "bad.yaml" in dialogs.shown[-1] and "Question 1" in dialogs.shown[-1]
    assert screen.lobby.listed.count() == 2  # with the mock exam
    dialogs.answer(True)
    click(screen.lobby.remove)
    assert screen.lobby.listed.count() == 1


def test_a_sitting_is_closed_silent_and_ends_in_a_kept_pdf(window, screen, context, clock, home):
    click(screen.lobby.start)
    pane = screen.sitting.pane
    assert window.go("calculator") is None and window.go("lookup") is None
    assert not pane.felt.look.show_paytables
    for typed in ("42", "100", "21"):
        assert not pane.feedback.isVisible() and pane.felt.shown.dealer_call == ""
        clock[0] += 4000
        press("a", typed, ENTER)
    assert screen.result_page.verdict.text() == "Passed" and not context.exam_running
    words = pdf_words(kept(home, "pdf"))
    for expected in (
        "Passed: 2 of 3 (66%)",
        "Sample <b>Trainee",
        "4.0 s",
        "Given: Pay $42",
        "Right: Pay $52.50",
        "6 to 5",
    ):
        assert expected in words
    (sitting,) = context.recorder.history.sittings
    assert (sitting.summary.right, sitting.summary.passed, sitting.summary.milliseconds) == (2, True, 12_000)
    press(Qt.Key.Key_Escape)
    assert "Passed, 2 of 3" in screen.results.listed.item(0).text()
    click(screen.results.open)
    assert screen.result_page.isVisible()


def test_time_runs_out_by_itself(qtbot, screen, context, clock, home):
    click(screen.lobby.start)
    press("52.50", ENTER)
    clock[0] = 301_000
    qtbot.waitUntil(screen.result_page.isVisible)
    result = read_result(kept(home))
    assert (result.ending, len(result.answers), result.milliseconds) == (Ending.TIME_RAN_OUT, 1, 300_000)
    assert screen.result_page.verdict.text() == "Not passed" and not context.exam_running


def test_an_answer_after_the_limit_does_not_count(screen, clock, home):
    click(screen.lobby.start)
    press("52.50")
    clock[0] = 300_001
    press(ENTER)
    assert read_result(kept(home)).answers == ()
    assert "No question was answered" in pdf_words(kept(home, "pdf"))


def test_a_double_click_answers_one_question(screen, clock):
    click(screen.lobby.start)
    for clock[0] in (3000, 3100):
        click(screen.sitting.pane.answering.dont_know)
    assert len(screen.sitting.result.answers) == 1


def test_each_answer_is_on_disk_and_closing_the_window_asks_first(window, screen, dialogs, home):
    click(screen.lobby.start)
    press("52.50", ENTER)
    assert (read_result(kept(home)).ending, len(read_result(kept(home)).answers)) == (Ending.INTERRUPTED, 1)
    dialogs.answer(False, True)
    assert not window.close() and screen.sitting.result
    assert window.close()
    assert read_result(kept(home)).ending is Ending.GIVEN_UP


def test_a_result_that_cannot_be_kept_says_so_and_can_still_be_saved(screen, context, dialogs, home, tmp_path):
    (home / "exam-results").write_text("in the way", encoding="utf-8")
    click(screen.lobby.start)
    dialogs.answer(True, tmp_path / "result.pdf")
    click(screen.sitting.give_up)
    assert "not being kept" in context.warnings["exam"]
    click(screen.result_page.output.save_button)
    assert "Not passed: 0 of 3" in pdf_words(tmp_path / "result.pdf")


def test_a_guest_is_asked_and_damaged_files_stop_nothing(window, screen, context, dialogs, home):
    context.recorder.choose(None)
    (home / "exam-results").mkdir()
    for path in (home / "exams" / "broken.yaml", home / "exam-results" / "2026-broken.yaml"):
        path.write_text("format: [", encoding="utf-8")
    window.go("exams")
    assert "broken.yaml" in screen.lobby.problem.text() and "cannot be read" in screen.results.listed.item(0).text()
    dialogs.answer(False)
    click(screen.lobby.start)
    assert "guest" in dialogs.shown[-1] and not context.exam_running


def test_a_perfect_mock_exam_passes(window, context, clock):
    context.choose_table("daredevil-poker")
    screen = window.go("exams")
    press(ENTER, ENTER)
    while screen.sitting.result:
        clock[0] += 2000
        key_in(screen.sitting.quiz.question)
    assert screen.result_page.verdict.text() == "Passed"
    assert all(given.right for given in screen.result_page.result.answers)


def test_an_interrupted_exam_is_resumed_under_its_own_name_with_the_time_left(screen, context, dialogs, clock, home):
    trainee = context.recorder.trainee
    click(screen.lobby.start)
    clock[0] = 60_000
    press("52.50", ENTER)
    screen.left()
    context.recorder.choose(None)
    clock[0] = 90_000
    screen.opened()
    assert "Not finished, 1 of 3 answered" in screen.results.listed.item(0).text()
    dialogs.answer(True)
    click(screen.results.resume)
    assert (screen.sitting.place.text(), screen.sitting.time.text()) == ("Question 2 of 3", "3:30 left")
    press("100", ENTER, "21", ENTER)
    words = pdf_words(kept(home, "pdf"))
    assert "Passed: 3 of 3" in words and "Interrupted at question 2, for 0:30" in words
    assert context.recorder.trainee == trainee
    assert [sitting.summary.right for sitting in context.recorder.history.sittings] == [3]
    press(Qt.Key.Key_Escape)
    assert not screen.results.resume.isVisible()


def test_removing_a_renamed_trainee_takes_their_results_and_no_namesakes(window, screen, context, dialogs, home):
    recorder, first = context.recorder, context.recorder.trainee
    for trainee in (first, recorder.write(roster.add, first.name, "Nights")):
        recorder.choose(trainee)
        screen.opened()
        dialogs.answer(True)
        click(screen.lobby.start)
        click(screen.sitting.give_up)
    recorder.write(roster.change, first.uid, "Ann Sample", "")
    dialogs.answer(True)
    click(window.go("classroom").remove)
    assert read_result(kept(home)).trainee_id == trainee.uid
    assert kept(home, "pdf").stem == kept(home).stem


def test_an_exam_that_another_window_is_sitting_or_has_finished_is_not_resumed(screen, context, dialogs, home):
    click(screen.lobby.start)
    other_window = sitting_claim()
    assert not other_window.take()
    screen.left()
    screen.opened()
    assert other_window.take()
    dialogs.answer(True)
    click(screen.results.resume)
    assert "being sat in another window" in dialogs.shown[-1] and not context.exam_running
    finished = write_result(replace(read_result(kept(home)), ending=Ending.GIVEN_UP))
    kept(home).write_text(finished, encoding="utf-8")
    other_window.release()
    click(screen.results.resume)
    assert "already ended" in dialogs.shown[-1] and not screen.results.resume.isVisible()
    assert kept(home).read_text(encoding="utf-8") == finished


def test_a_set_exam_cannot_pass_for_a_mock_one(screen, dialogs, tmp_path):
    def name_it(form):
        form.name.setText("Mock exam")
        click(form.yes)
        assert "another name" in form.problem.text()

    (tmp_path / "mock.yaml").write_text(SAMPLE.replace("Sample exam", "Mock exam"), encoding="utf-8")
    dialogs.answer(name_it, tmp_path / "mock.yaml")
    click(screen.lobby.change)
    click(screen.lobby.open)
    assert "another name" in dialogs.shown[-1] and screen.lobby.listed.count() == 2


def test_a_pass_mark_with_a_fraction_outlasts_a_change(screen, dialogs, home):
    (path,) = (home / "exams").iterdir()
    path.write_text(SAMPLE.replace("50%", "87.5%"), encoding="utf-8")
    screen.opened()
    dialogs.answer(True)
    click(screen.lobby.change)
    assert read_exam(path).pass_marks.overall == Decimal("87.5")


def test_the_mock_exam_is_dealt_afresh_as_it_starts(window, dialogs):
    screen, sat = window.go("exams"), []
    assert {"30", "10 minutes"} <= {label.text() for label in screen.lobby.findChildren(QLabel)}
    for _ in range(2):
        click(screen.lobby.start)
        sat.append(screen.sitting.result.exam)
        dialogs.answer(True)
        click(screen.sitting.give_up)
        click(screen.result_page.back)
    assert [(len(exam.questions), exam.minutes) for exam in sat] == [(30, 10)] * 2 and sat[0] != sat[1]
