"""The file of one sitting of an exam. The exam is in it too, so a result outlives the exam's own file."""

import re
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from enum import StrEnum
from typing import NamedTuple

from dealerpad.engine.errors import UnreadableError
from dealerpad.files.documents import Inline, read_document, write_document
from dealerpad.files.exam_terms import Candidate
from dealerpad.files.exams import (
    Exam,
    PassMarks,
    SetQuestion,
    exam_document,
    exam_from,
    question_document,
    question_from,
)
from dealerpad.files.fields import Field
from dealerpad.files.format_numbers import check_format
from dealerpad.files.library import Library
from dealerpad.files.names import keys, quoted
from dealerpad.files.notation import read_count, read_yes_or_no
from dealerpad.files.streams import Source

FORMAT = 2
LONGEST = 999_999_999  # milliseconds, or eleven days; a file takes no larger count

_RESULT = keys(
    "a key of a result",
    "format",
    "sitting",
    "trainee",
    "trainee-id",
    "class",
    "student-id",
    "try",
    "started",
    "saved",
    "ending",
    "resumed-at",
    "interruptions",
    "milliseconds",
    "answers",
    "paper",
    "exam",
)
_ANSWER = keys("a key of an answer", "right", "given", "milliseconds", "mistake")
_INTERRUPTION = keys("a key of an interruption", "question", "away", "charged", "given-back", "clock-set-back")


class Ending(StrEnum):
    FINISHED = "finished"
    TIME_RAN_OUT = "time ran out"
    GIVEN_UP = "given up"
    INTERRUPTED = "interrupted"  # what the file says until the sitting ends, and so after a crash


class Given(NamedTuple):
    right: bool
    words: str  # read again when the answer is marked again, so their form never changes
    milliseconds: int
    mistake: str = ""


class Interruption(NamedTuple):
    """Its times are in milliseconds."""

    question: int  # the one that was open
    away: int | None = None  # None where it is not known
    charged: int = 0  # how much of that went on the exam's clock
    given_back: int = 0
    clock_set_back: bool = False


@dataclass(frozen=True)
class Result:
    exam: Exam
    trainee: str
    started: datetime
    answers: tuple[Given, ...] = ()  # to the questions in order; the rest were not reached
    milliseconds: int = 0
    ending: Ending = Ending.INTERRUPTED
    trainee_id: str = ""  # in the records; a guest has none
    interruptions: tuple[Interruption, ...] = ()
    sitting: str = ""  # its uid in the records, in hex; release 1 gave none
    class_name: str = ""
    student_id: str = ""
    try_number: int = 0  # 0 where none was counted
    paper: tuple[SetQuestion, ...] = ()  # this sitting's own questions, where the exam varies them
    saved: datetime | None = None  # when the clock stood at `milliseconds`, in UTC
    own_marks: PassMarks | None = None  # this computer's, once it is marked again here; never saved

    @property
    def questions(self) -> tuple[SetQuestion, ...]:
        return self.paper or self.exam.questions

    @property
    def sitter(self) -> Candidate:
        return Candidate(self.trainee, self.class_name, self.student_id, self.trainee_id)

    @property
    def code(self) -> str:
        """Release 1 printed the code of the questions alone."""
        return self.exam.full_code if self.sitting else self.exam.code

    @property
    def has_ended(self) -> bool:
        return self.ending is not Ending.INTERRUPTED


def read_result(source: Source, library: Library | None = None) -> Result:
    root = read_document(source, "exam result")
    check_format(root, "an exam result", FORMAT)
    section = root.section(_RESULT, ["trainee", "started", "exam"])
    root.check()
    exam = exam_from(section["exam"], library or Library())
    resumed = map(Interruption, section.read_each("resumed-at", read_count))  # as release 1 wrote them
    saved = section.read("saved", _read_moment)
    result = Result(
        exam,
        section.read("trainee", str, ""),
        section.read("started", _read_moment, datetime.min),
        tuple(map(_given, section.items_of("answers")))[: len(exam.questions)],
        section.read("milliseconds", read_count, 0),
        section.read("ending", keys("an ending", *Ending), Ending.INTERRUPTED),
        section.read("trainee-id", str, ""),
        (*resumed, *map(_interruption, section.items_of("interruptions"))),
        section.read("sitting", _read_uid, ""),
        section.read("class", str, ""),
        section.read("student-id", str, ""),
        section.read("try", read_count, 0),
        tuple(question_from(field, exam.table) for field in section.items_of("paper")),
        saved and saved.replace(tzinfo=saved.tzinfo or UTC),
    )
    if len(result.questions) != len(exam.questions):
        section["paper"].fault(f"It has {len(result.paper)} questions, and its exam has {len(exam.questions)}.")
    root.check()
    return result


def _read_moment(text: str) -> datetime:
    try:
        return datetime.fromisoformat(text.strip())
    except ValueError:
        raise UnreadableError(f"{quoted(text)} is not a date and time, such as 2026-03-09 14:30:00.") from None


def _read_uid(text: str) -> str:
    if not re.fullmatch("[0-9a-fA-F]{32}", text):
        raise UnreadableError(f"{quoted(text)} is not the id of a sitting.")
    return text.lower()


def _given(field: Field) -> Given:
    section = field.section(_ANSWER, ["right"])
    return Given(
        section.read("right", read_yes_or_no, False),
        section.read("given", str, ""),
        section.read("milliseconds", read_count, 0),
        section.read("mistake", str, ""),
    )


def _interruption(field: Field) -> Interruption:
    section = field.section(_INTERRUPTION, ["question"])
    return Interruption(
        section.read("question", read_count, 1),
        section.read("away", read_count),
        section.read("charged", read_count, 0),
        section.read("given-back", read_count, 0),
        section.read("clock-set-back", read_yes_or_no, False),
    )


def write_result(result: Result) -> str:
    answers = [
        Inline(right=each.right, given=each.words, milliseconds=each.milliseconds, mistake=each.mistake or None)
        for each in result.answers
    ]
    interruptions = [
        Inline({key: value or None for key, value in zip(_INTERRUPTION.values, each, strict=True)}, away=each.away)
        for each in result.interruptions
    ]
    return write_document(
        {
            "format": FORMAT,
            "sitting": result.sitting or None,
            "trainee": result.trainee,
            "trainee-id": result.trainee_id or None,
            "class": result.class_name or None,
            "student-id": result.student_id or None,
            "try": result.try_number or None,
            "started": result.started.isoformat(" ", "seconds"),
            "saved": result.saved and result.saved.isoformat(" ", "milliseconds"),
            "ending": result.ending.value,
            "interruptions": interruptions or None,
            "milliseconds": result.milliseconds,
            "answers": answers or None,
            "paper": list(map(question_document, result.paper)) or None,
            "exam": exam_document(replace(result.exam, candidates=())),  # one result names no classmate
        }
    )
