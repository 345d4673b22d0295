import pytest
from PySide6.QtCore import Qt

from dealerpad.records import roster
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
