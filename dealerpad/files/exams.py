"""An exam's file. It holds the table and the very rounds, so every machine and every release asks the same skills."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from dealerpad.engine.errors import UnreadableError
from dealerpad.engine.pays import Percent
from dealerpad.engine.round_rules import round_problems
from dealerpad.engine.rounds import Round
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.documents import Inline, read_document, write_document
from dealerpad.files.exam_terms import Candidate, Shown, Sitters, candidate_document, candidate_from
from dealerpad.files.fields import Field, Section
from dealerpad.files.format_numbers import check_format
from dealerpad.files.library import Library
from dealerpad.files.names import keys
from dealerpad.files.notation import read_count, read_name, read_percent, read_yes_or_no
from dealerpad.files.rounds import round_at, round_document
from dealerpad.files.streams import Source
from dealerpad.files.tables import table_document, table_from

FORMAT = 2
MOST_QUESTIONS = 200
MOST_MINUTES = 600
MOST_TRIES = 99
USUAL_QUESTIONS, USUAL_MINUTES = 30, 10

_EXAM = keys(
    "a key of an exam",
    *("format", "name", "minutes", "pass-marks", "show-paytables", "table", "questions"),
    *("vary", "who", "tries", "show-answers", "held", "answers-released", "trainees"),
)
_MARKS = keys("a pass mark", "overall", "main-game", "side-wagers")
_QUESTION = keys("a key of a question", "ask", "seat", "wager", "hand", "dealer", "seats")
_WAGERS = keys("a wager", *Wager)  # envy too, which nobody bets


class PassMarks(NamedTuple):
    """Percentages of the questions. Each must be reached."""

    overall: Decimal = Decimal(90)
    main_game: Decimal = Decimal(0)
    side_wagers: Decimal = Decimal(0)


USUAL_MARKS = PassMarks()


class SetQuestion(NamedTuple):
    """What is asked, and about which place in which round. Neither the answer nor its paytable row is stored."""

    round: Round
    seat: int | None = None
    wager: Wager | None = None
    hand: int | None = None
    ask: str = ""  # with no wager to settle: "Hand totals", "Qualifying" and the like


@dataclass(frozen=True)
class Exam:
    name: str
    table: Table
    questions: tuple[SetQuestion, ...]
    minutes: int | None = None  # None is no time limit
    pass_marks: PassMarks = USUAL_MARKS
    show_paytables: bool = False
    varies: bool = False  # each sitting gets its own paper, of which `questions` are the models
    who: Sitters = Sitters.ANYONE
    candidates: tuple[Candidate, ...] = ()
    tries: int | None = None  # None is no limit
    answers: Shown = Shown.AT_ONCE
    is_held: bool = False  # nobody may sit it yet
    answers_released: bool = False

    @cached_property
    def code(self) -> str:
        """The same wherever the questions are the same, so that results can be matched to their exam."""
        table = table_document(self.table) | {"name": None}
        return _digest({"table": table, "questions": list(map(question_document, self.questions))})[:8]

    @cached_property
    def full_code(self) -> str:
        """With its terms. The names on its list, and whether it is released yet, are not among them."""
        return f"{self.code}-{_digest(_first_terms(self) | _later_terms(self))[:4]}"


def _digest(document: dict[str, object]) -> str:
    from hashlib import sha256  # it loads OpenSSL, and a mock exam shows no code

    return sha256(write_document(document).casefold().encode("utf-8")).hexdigest().upper()


def read_exam(source: Source, library: Library | None = None) -> Exam:
    return exam_from(read_document(source, "exam"), library or Library())


def exam_from(field: Field, library: Library) -> Exam:
    """Raises with all that is wrong in the field's document."""
    check_format(field, "an exam", FORMAT)
    section = field.section(_EXAM, ["name", "table", "questions"])
    name, minutes = section.read("name", read_name, ""), section.read("minutes", _read_minutes)
    marks = section.section_of("pass-marks", _MARKS)
    shares = [marks.read(key.replace("_", "-"), _read_share, usual) for key, usual in USUAL_MARKS._asdict().items()]
    show_paytables = section.read("show-paytables", read_yes_or_no, False)
    table = table_from(section["table"], library) if "table" in section else None
    questions = _questions(section, table) if table else ()
    varies, is_held, released = (
        section.read(key, read_yes_or_no, False) for key in ("vary", "held", "answers-released")
    )
    candidates = tuple(map(candidate_from, section.items_of("trainees")))
    who = section.read("who", keys("who may sit", *Sitters), Sitters.LISTED if candidates else Sitters.ANYONE)
    tries = section.read("tries", _read_tries)
    answers = section.read("show-answers", keys("a time to show the answers", *Shown), Shown.AT_ONCE)
    field.check()
    assert table is not None
    first = name, table, questions, minutes, PassMarks(*shares), show_paytables
    return Exam(*first, varies, who, candidates, tries, answers, is_held, released)


def _read_share(text: str) -> Decimal:
    return read_percent(text).share


def _read_minutes(text: str) -> int:
    minutes = read_count(text)
    if not 1 <= minutes <= MOST_MINUTES:
        raise UnreadableError(f"The time limit must be from 1 to {MOST_MINUTES} minutes. Leave it out for none.")
    return minutes


def _read_tries(text: str) -> int:
    tries = read_count(text)
    if not 1 <= tries <= MOST_TRIES:
        raise UnreadableError(f"The tries must be from 1 to {MOST_TRIES}. Leave them out for no limit.")
    return tries


def _questions(exam: Section, table: Table) -> tuple[SetQuestion, ...]:
    fields = exam.items_of("questions")
    if "questions" in exam and not 1 <= len(fields) <= MOST_QUESTIONS:
        exam["questions"].fault(f"An exam has from 1 to {MOST_QUESTIONS} questions, not {len(fields)}.")
        return ()
    return tuple(question_from(field, table) for field in fields)


def question_from(field: Field, table: Table) -> SetQuestion:
    before = len(field.problems)
    section = field.section(_QUESTION)
    round = round_at(section, table)
    if len(field.problems) == before:
        for problem in round_problems(round):
            field.fault(problem.message)
    if ("ask" in section) == ("wager" in section):
        field.fault('Give either a "wager" to settle, or something else to "ask", such as Hand totals.')
    seat, hand = section.read("seat", read_count), section.read("hand", read_count)
    return SetQuestion(round, seat, section.read("wager", _WAGERS), hand, section.read("ask", read_name, ""))


def write_exam(exam: Exam) -> str:
    return write_document(exam_document(exam))


def exam_document(exam: Exam) -> dict[str, object]:
    """In format 1, which release 1 reads, unless it has anything that release 1 would not hold a trainee to."""
    later = _later_terms(exam) | {
        "held": exam.is_held or None,
        "answers-released": exam.answers_released or None,
        "trainees": list(map(candidate_document, exam.candidates)) or None,
    }
    return {
        "format": FORMAT if any(later.values()) else 1,
        "name": exam.name,
        **_first_terms(exam),
        **later,
        "table": table_document(exam.table),
        "questions": list(map(question_document, exam.questions)),
    }


def _first_terms(exam: Exam) -> dict[str, object]:
    marks = {key.replace("_", "-"): str(Percent(share)) for key, share in exam.pass_marks._asdict().items()}
    return {"minutes": exam.minutes, "pass-marks": Inline(marks), "show-paytables": exam.show_paytables}


def _later_terms(exam: Exam) -> dict[str, object]:
    return {
        "vary": exam.varies or None,
        "who": None if exam.who is Sitters.ANYONE else exam.who.value,
        "tries": exam.tries,
        "show-answers": None if exam.answers is Shown.AT_ONCE else exam.answers.value,
    }


def question_document(question: SetQuestion) -> dict[str, object]:
    wager = question.wager.value if question.wager else None
    asked = {"ask": question.ask or None, "seat": question.seat, "wager": wager}
    return {**asked, "hand": question.hand, **round_document(question.round), "table": None}
