import pytest
from PySide6.QtCore import Qt

from dealerpad.records import pins, roster
from dealerpad.ui.shared.trainee_picker import TraineePicker
from tests.records.samples import answer, answered, counts


@pytest.fixture
def picker(qtbot, context):
    made = TraineePicker(context)
    qtbot.addWidget(made)
    return made


@pytest.fixture
def pick(qtbot, picker, dialogs):
    def pick(text, *keys):
        def fill_in(form):
            qtbot.keyClicks(form.name, text)
            for key in (*keys, Qt.Key.Key_Return):
                qtbot.keyClick(form.name, key)

        dialogs.answer(fill_in)
        qtbot.mouseClick(picker, Qt.MouseButton.LeftButton)

    return pick


def test_a_guest_gives_a_name_and_keeps_their_answers(context, picker, pick):
    assert picker.accessibleName() == "Training as Guest"
    context.recorder.record(answer())
    pick("Ann & Sample")
    assert picker.text().startswith("Training as Ann && Sample")
    assert counts(context.recorder.database) == {"Ann & Sample": 1}


def test_a_few_letters_find_a_trainee_who_does_not_take_the_guests_answers(context, pick):
    recorder = context.recorder
    recorder.write(roster.add, "Ann Sample")
    zoe = recorder.write(roster.add, "Zoë Sample")
    recorder.record(answer())
    pick("zoe")
    assert (recorder.trainee, answered(recorder.database, None)) == (zoe, 1)


def test_a_new_name_is_not_taken_for_part_of_another_name_or_a_class(context, pick):
    context.recorder.write(roster.add, "Simon Sample", "Monday")
    pick("Mo")
    assert context.recorder.trainee.name == "Mo"


def test_the_arrow_keys_reach_a_new_name_and_the_guest(context, pick):
    context.recorder.write(roster.add, "Anna Sample")
    pick("Ann", Qt.Key.Key_Down)
    assert context.recorder.trainee.name == "Ann"
    pick("", Qt.Key.Key_Down, Qt.Key.Key_Down)
    assert context.recorder.trainee is None


def test_the_name_cannot_change_during_an_exam(context, picker):
    context.set_exam_running(True)
    assert not picker.isEnabled()
    context.set_exam_running(False)
    assert picker.isEnabled()


def test_an_id_finds_a_trainee_and_is_shown_only_for_namesakes(qtbot, context, picker, pick, dialogs):
    for name, student_id in (("Trainee One", "1001"), ("Trainee One", "1002"), ("Trainee Two", "1003")):
        context.recorder.write(roster.add, name, "", student_id)
    shown = []
    dialogs.answer(lambda form: shown.extend(form.matches.item(row).text() for row in range(3)))
    qtbot.mouseClick(picker, Qt.MouseButton.LeftButton)
    assert shown == ["Trainee One (ID 1001)", "Trainee One (ID 1002)", "Trainee Two"]
    pick("1002")
    assert context.recorder.trainee.student_id == "1002"


def test_a_trainee_sets_a_pin_which_guards_their_name_and_the_guests_answers(
    qtbot, context, picker, dialogs, monkeypatch
):
    def click(button):
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)

    def typing(pin):
        def fill_in(form):
            for field in filter(None, (form.pin, getattr(form, "again", None))):
                qtbot.keyClicks(field, pin)
            click(form.yes)

        return fill_in

    def set_one(form):
        assert not form.own_pin.isEnabled()  # the guest is lit
        qtbot.keyClicks(form.name, "Ann")
        click(form.own_pin)
        assert form.own_pin.text() == "Change my PIN"

    def claim(form):
        qtbot.keyClicks(form.name, "Ann")
        qtbot.keyClick(form.claim, Qt.Key.Key_Space)
        click(form.yes)

    monkeypatch.setattr(pins, "COST", (2, 1, 1))
    recorder = context.recorder
    recorder.write(roster.add, "Ann Sample")
    recorder.record(answer())
    dialogs.answer(set_one, typing("2468"), claim, typing("1111"), claim, typing("2468"))
    click(picker)
    click(picker)
    assert (recorder.trainee, counts(recorder.database)) == (None, {"Ann Sample": 0})
    click(picker)
    assert (recorder.trainee.name, counts(recorder.database)) == ("Ann Sample", {"Ann Sample": 1})
