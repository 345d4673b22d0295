"""A result's answers marked again, against this computer's own copy of the exam. Nothing that it claims is trusted."""

import re
from collections import Counter
from contextlib import suppress
from dataclasses import replace

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import ZERO
from dealerpad.files.exam_results import Given, Result
from dealerpad.files.exam_terms import Shown
from dealerpad.files.exams import Exam
from dealerpad.files.notation import read_money
from dealerpad.training.drills.questions import Entry, Mark, Question, Response
from dealerpad.training.exams.papers import difficulty_of
from dealerpad.training.exams.question_sets import asked_by
from dealerpad.training.exams.terms import entry_terms, marking_terms
from dealerpad.training.pace import clock

_NUMBERS_TOLD = 8


def given_of(mark: Mark, milliseconds: int) -> Given:
    return Given(mark.right, mark.given, milliseconds, mark.mistake.words if mark.mistake else "")


def marked_again(result: Result, own: Exam | None = None) -> Result:
    """As it stands under `own`, which has the same code, or else under its own terms."""
    pairs = zip(asked_by(result.questions), result.answers, strict=False)
    answers = tuple(_again(question, given) for question, given in pairs)
    return replace(result, answers=answers, own_marks=own.pass_marks if own else None)


def _again(question: Question, given: Given) -> Given:
    again = given_of(question.mark(_response(question, given.words)), given.milliseconds)
    return given if again.right == given.right and given.mistake else again._replace(words=given.words)


def _response(question: Question, words: str) -> Response | None:
    """What was given, from the words that `Question.mark` had for it."""
    if option := next((each for each in question.options if each.text == words), None):
        return option
    if question.entry is Entry.NUMBER:
        return int(words) if re.fullmatch("[0-9]{1,4}", words) else None
    if question.entry is Entry.CARDS:
        return frozenset(card for card in question.round.dealer if card.face in words.split()) or None
    if question.entry is Entry.MONEY and words in ("Push", "No money moves"):
        return ZERO
    verb, _, figure = words.partition(" ")
    if question.entry is Entry.MONEY and verb == ("Take" if question.takes else "Pay"):
        with suppress(DealerPadError):
            return read_money(figure)
    return None


def differences(result: Result, again: Result, own: Exam | None) -> list[str]:
    """`again` is the result marked again."""
    pairs = enumerate(zip(result.answers, again.answers, strict=True), 1)
    changed = [(number, here.right) for number, (there, here) in pairs if there.right != here.right]
    found = [
        f"Marked {there} there, and {here} here: {_questions(numbers)}."
        for there, here in (("right", "wrong"), ("wrong", "right"))
        if (numbers := [number for number, right in changed if right == (here == "right")])
    ]
    if own is None:
        unchecked = f"This computer has no exam {result.exam.code}, so its questions and terms were not checked."
        return [*found, unchecked] if result.sitting else found  # release 1 gave no reason to keep an exam
    return [*found, *_other_terms(result, own), *_other_questions(result, own)]


def _questions(numbers: list[int]) -> str:
    more = f" and {len(numbers) - _NUMBERS_TOLD} more" if len(numbers) > _NUMBERS_TOLD else ""
    return f"question{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:_NUMBERS_TOLD]))}{more}"


def _other_terms(result: Result, own: Exam) -> list[str]:
    """Who may sit and how often are judged by what happened, so that an instructor can allow another try."""
    there, here = marking_terms(result.exam), marking_terms(own)
    found = [
        f'{name} was "{there[name]}". Your copy has "{mine}".' for name, mine in here.items() if there[name] != mine
    ]
    if _openness(result.exam) > _openness(own):
        shown = (entry_terms(exam)["Answers shown"] for exam in (result.exam, own))
        found.append('Answers were shown "{}". Your copy has "{}".'.format(*shown))
    if own.minutes and result.milliseconds > own.minutes * 60_000:
        found.append(f"It took {clock(result.milliseconds)}, which is over your limit.")
    return found


def _openness(exam: Exam) -> int:
    return len(Shown) - (0 if exam.answers_released else list(Shown).index(exam.answers))


def _other_questions(result: Result, own: Exam) -> list[str]:
    sat, wanted = (Counter(map(difficulty_of, asked_by(each))) for each in (result.questions, own.questions))
    others = (sat - wanted).total()
    return [f"{others} of its questions did not match your exam's skills and difficulty."] if others else []
