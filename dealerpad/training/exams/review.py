"""A result gone through question by question: the score on each skill, and each miss."""

from typing import NamedTuple

from dealerpad.engine.tables import paytables_of
from dealerpad.files.exam_results import Given, Result
from dealerpad.training.drills.questions import Question
from dealerpad.training.exams.question_sets import asked_by
from dealerpad.training.exams.scores import Score, answers_of, score_of
from dealerpad.training.skills import skills_of


class Miss(NamedTuple):
    number: int
    question: Question
    given: Given


def review(result: Result) -> tuple[list[Score], list[Miss]]:
    """Skills come in the table's order. Paytables are named from the exam's own table, wherever it is read."""
    table, asked = result.exam.table, list(zip(asked_by(result.questions), answers_of(result), strict=True))
    titles = {each.id: f"{each.title}{' (house paytable)' * each.is_house}: " for each in paytables_of(table).values()}
    skills = [
        score_of(titles.get(skill.group, "") + skill.name, (given for each, given in asked if each.skill == skill))
        for skill in dict.fromkeys((*skills_of(table), *(question.skill for question, _ in asked)))
    ]
    misses = [Miss(number, each, given) for number, (each, given) in enumerate(asked, 1) if given and not given.right]
    return [skill for skill in skills if skill.asked], misses
