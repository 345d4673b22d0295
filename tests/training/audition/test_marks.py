import pytest

from dealerpad.files.preferences import Memory
from dealerpad.training.audition.marks import recall_marks, remember_marks
from dealerpad.training.audition.sheet import DEFAULT_MARKS
from dealerpad.training.dealing.score_parts import Part


def test_marks_are_there_at_the_next_start(home):
    memory, marks = Memory(home, lambda: None), {**DEFAULT_MARKS, Part.CALLS: 0, Part.PACE: 2500}
    assert recall_marks(memory) == DEFAULT_MARKS
    remember_marks(memory, marks)
    memory.save()
    assert recall_marks(Memory(home, lambda: None)) == marks


@pytest.mark.parametrize("odd", [-1, True, 1.5, "2", None, [], 10**30])
def test_an_edited_mark_gives_way_to_the_default_and_the_rest_stand(home, odd):
    memory = Memory(home, lambda: None)
    memory.remember("audition.marks", odd)
    assert recall_marks(memory) == DEFAULT_MARKS
    memory.remember("audition.marks", {"Payouts": odd, "Pace": odd, "Calls": 1, "Shuffle": 3})
    assert recall_marks(memory) == {**DEFAULT_MARKS, Part.CALLS: 1}
