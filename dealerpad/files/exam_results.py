"""The file of one sitting of an exam. The exam is in it too, so a result outlives the exam's own file."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.errors import UnreadableError
from dealerpad.files.documents import Inline, read_document, write_document
from dealerpad.files.exams import Exam, exam_document, exam_from
from dealerpad.files.fields import Field
from dealerpad.files.format_numbers import check_format
from dealerpad.files.library import Library
from dealerpad.files.names import keys, quoted
from dealerpad.files.notation import read_count, read_yes_or_no
from dealerpad.files.streams import Source

FORMAT = 1

_RESULT = keys(
    "a key of a result",
    "format",
    "trainee",
    "trainee-id",
    "started",
    "ending",
    "resumed-at",
    "milliseconds",
    "answers",
    "exam",
)
_ANSWER = keys("a key of an answer", "right", "given", "milliseconds", "mistake")


class Ending(StrEnum):
    FINISHED = "finished"
    TIME_RAN_OUT = "time ran out"
    GIVEN_UP = "given up"
    INTERRUPTED = "interrupted"  # what the file says until the sitting ends, and so after a crash


class Given(NamedTuple):
    right: bool
    words: str
    milliseconds: int
    mistake: str = ""


@dataclass(frozen=True)
class Result:
    exam: Exam
    trainee: str
    started: datetime
    answers: tuple[Given, ...] = ()  # to the exam's questions in order; the rest were not reached
    milliseconds: int = 0
    ending: Ending = Ending.INTERRUPTED
    trainee_id: str = ""  # in the records; a guest has none
    resumed_at: tuple[int, ...] = ()  # the questions that were open when it was interrupted


def read_result(source: Source, library: Library | None = None) -> Result:
    root = read_document(source, "exam result")
    check_format(root, "an exam result", FORMAT)
    section = root.section(_RESULT, ["trainee", "started", "exam"])
    trainee, started = section.read("trainee", str, ""), section.read("started", _read_moment, datetime.min)
    ending = section.read("ending", keys("an ending", *Ending), Ending.INTERRUPTED)
    milliseconds = section.read("milliseconds", read_count, 0)
    answers = tuple(map(_given, section.items_of("answers")))
    trainee_id = section.read("trainee-id", str, "")
    resumed_at = section.read_each("resumed-at", read_count)
    root.check()
    exam = exam_from(section["exam"], library or Library())
    return Result(exam, trainee, started, answers[: len(exam.questions)], milliseconds, ending, trainee_id, resumed_at)


def _read_moment(text: str) -> datetime:
    try:
        return datetime.fromisoformat(text.strip())
    except ValueError:
        raise UnreadableError(f"{quoted(text)} is not a date and time, such as 2026-03-09 14:30:00.") from None


def _given(field: Field) -> Given:
    section = field.section(_ANSWER, ["right"])
    return Given(
        section.read("right", read_yes_or_no, False),
        section.read("given", str, ""),
        section.read("milliseconds", read_count, 0),
        section.read("mistake", str, ""),
    )


def write_result(result: Result) -> str:
    answers = [
        Inline(right=each.right, given=each.words, milliseconds=each.milliseconds, mistake=each.mistake or None)
        for each in result.answers
    ]
    return write_document(
        {
            "format": FORMAT,
            "trainee": result.trainee,
            "trainee-id": result.trainee_id or None,
            "started": result.started.isoformat(" ", "seconds"),
            "ending": result.ending.value,
            "resumed-at": list(result.resumed_at) or None,
            "milliseconds": result.milliseconds,
            "answers": answers or None,
            "exam": exam_document(result.exam),
        }
    )
