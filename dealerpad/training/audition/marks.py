"""The marks that auditions on this computer are scored against. An instructor may set them."""

from dealerpad.files.preferences import Memory
from dealerpad.training.audition.sheet import DEFAULT_MARKS, Marks
from dealerpad.training.dealing.score_parts import Part

_KEY = "audition.marks"


def allowed(part: Part) -> range:
    """Pace goes by tenths of a second."""
    return range(500, 60_001, 100) if part is Part.PACE else range(100)


def recall_marks(memory: Memory) -> Marks:
    """The file may have been edited. A mark that makes no sense gives way to the default, and the others stand."""
    kept = memory.recall(_KEY, dict[str, object]())
    marks = dict(DEFAULT_MARKS)
    for part in Part:
        if type(mark := kept.get(part.value)) is int and mark in allowed(part):
            marks[part] = mark
    return marks


def remember_marks(memory: Memory, marks: Marks) -> None:
    memory.remember(_KEY, {part.value: mark for part, mark in marks.items() if mark != DEFAULT_MARKS[part]})
