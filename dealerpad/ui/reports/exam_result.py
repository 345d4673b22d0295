"""An exam's result on paper: the verdict, the score by part and by skill, the pace, and each mistake."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from dealerpad.engine.tables import paytables_of
from dealerpad.files.exam_results import Result
from dealerpad.training.answers import MOCK_EXAM
from dealerpad.training.exams import scores
from dealerpad.training.exams.review import Miss, review
from dealerpad.training.exams.terms import answers_wait, terms
from dealerpad.ui.reports.exercise import hands_height, paint_hands, write
from dealerpad.ui.reports.output import Document
from dealerpad.ui.reports.page import Column, Page

_PARTS = (Column("Part", 3), Column("Right", 2), Column("Pass mark", 2), Column("Usual pace", 1.4, right=True))
_SKILLS = (Column("Skill", 5), Column("Right", 2), Column("Usual pace", 1.4, right=True))
_HANDS_WIDTH = 250
_HEADING, _LINE = 16, 10.5
_LETTERS = 54  # to a line beside the hands, at the least


def exam_result(result: Result, *, with_answers: bool = True, differences: Sequence[str] = ()) -> Document:
    exam, parts = result.exam, scores.by_part(result)
    skills, misses = review(result)
    paytables = dict.fromkeys(paytable.label for paytable in paytables_of(exam.table).values())

    def write_pages(page: Page) -> None:
        page.title(f"{scores.verdict(result)}: {parts[0].figure}", f"Exam result for {result.trainee}")
        facts = {
            "Exam": scores.title(result),
            "Class": result.class_name,
            "Student ID": result.student_id,
            "Started": f"{result.started:%Y-%m-%d %H:%M}",
            **terms(exam),
            "Exam code": "" if exam.name == MOCK_EXAM else result.code,
            "In play": ", ".join(paytables) or "Main game",
            "Sitting": scores.how_it_went(result),
            "Differences": " ".join(differences),
        }
        page.facts([(name, words) for name, words in facts.items() if words])
        page.table(_PARTS, [(part.name, part.figure, part.verdict, part.pace) for part in parts], bold=(0,))
        page.signatures("Trainee", "Instructor")
        if not with_answers:
            page.paragraph(answers_wait(exam))
            return
        page.heading("Score by skill")
        missed = [at for at, skill in enumerate(skills) if skill.reached and skill.right < skill.asked]
        rows = [(skill.name, skill.figure if skill.reached else "Not reached", skill.pace) for skill in skills]
        page.table(_SKILLS, rows, bold=missed, small=True)
        page.need(_height(misses[0]) + 40 if misses else 0)
        page.heading("Mistakes")
        if not misses:
            page.paragraph("No answer given was wrong." if result.answers else "No question was answered.")
        for miss in misses:
            page.block(_height(miss), partial(_paint_miss, miss))
            page.rule()

    title = f"{scores.title(result)}, {result.trainee}, {result.started:%Y-%m-%d}"
    return Document(title, write_pages)


def _explanation(miss: Miss) -> list[str]:
    solution = miss.question.solution
    lines = [f"Given: {miss.given.words}", f"Right: {solution.answer}", miss.given.mistake, solution.reason]
    return [line for line in (*lines, solution.working, *solution.small_print) if line]


def _height(miss: Miss) -> float:
    lines = sum(len(line) // _LETTERS + 1 for line in _explanation(miss))
    return _HEADING + max(hands_height(miss.question), lines * _LINE)


def _paint_miss(miss: Miss, painter: QPainter, rect: QRectF) -> None:
    write(painter, rect, f"Question {miss.number}. {miss.question.wording.prompt}", 9, bold=True)
    paint_hands(painter, QRectF(rect.left(), rect.top() + _HEADING, _HANDS_WIDTH - 10, rect.height()), miss.question)
    write(painter, rect.adjusted(_HANDS_WIDTH, _HEADING, 0, 0), "\n".join(_explanation(miss)))
