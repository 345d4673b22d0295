"""An exam's terms in words, how two copies differ, and whether its answers may be seen."""

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.pays import Percent
from dealerpad.engine.paytables import HOUSE_MARK
from dealerpad.engine.plurals import counted
from dealerpad.engine.tables import paytables_of
from dealerpad.files.exam_results import Result
from dealerpad.files.exam_terms import Shown, Sitters
from dealerpad.files.exams import USUAL_QUESTIONS, Exam
from dealerpad.training.answers import MOCK_EXAM

SITTERS = {
    Sitters.ANYONE: "Anyone, even Guest",
    Sitters.NAMED: "Anyone who gives a name",
    Sitters.LISTED: "Only the trainees on its list",
}
SHOWN = {
    Shown.AT_ONCE: "At the end of each try",
    Shown.LAST_TRY: "At the end of the last try",
    Shown.ON_RELEASE: "When the instructor releases them",
}


def terms(exam: Exam) -> dict[str, str]:
    """What a trainee is told before starting."""
    house = dict.fromkeys(paytable.id for paytable in paytables_of(exam.table).values() if paytable.is_house)
    return {
        "Table": exam.table.title,
        "Questions": str(len(exam.questions) or USUAL_QUESTIONS),  # a mock exam is dealt only as it starts
        **marking_terms(exam),
        **({"Pays by": f"{', '.join(house)} ({HOUSE_MARK})"} if house else {}),
        **({} if exam.name == MOCK_EXAM else entry_terms(exam)),
    }


def marking_terms(exam: Exam) -> dict[str, str]:
    """Those that bear on the mark."""
    names = ("overall", "in the main game", "in side wagers and jackpots")
    marks = [f"{Percent(mark)} {name}" for mark, name in zip(exam.pass_marks, names, strict=True) if mark]
    return {
        "Time limit": counted(exam.minutes, "minute") if exam.minutes else "None",
        "To pass": ", ".join(marks) or "No pass mark",
        "Paytables": "Shown on the felt" if exam.show_paytables else "Hidden",
        "Cards": "Dealt afresh for each sitting" if exam.varies or exam.name == MOCK_EXAM else "The same every time",
    }


def entry_terms(exam: Exam) -> dict[str, str]:
    return {
        "Who may sit": SITTERS[Sitters.NAMED if exam.tries and exam.who is Sitters.ANYONE else exam.who],
        "Tries": str(exam.tries or "No limit"),
        "Answers shown": "Released by the instructor" if exam.answers_released else SHOWN[exam.answers],
    }


def changes(before: Exam, after: Exam) -> list[str]:
    """Each as 'Tries: 1, now 2'."""
    old, new = (
        {"Name": exam.name, **terms(exam), "Open": "No" if exam.is_held else "Yes", "Code": exam.code}
        for exam in (before, after)
    )
    found = [f"{name}: {old.get(name, 'None')}, now {now}" for name, now in new.items() if old.get(name) != now]
    was, now = set(before.candidates), set(after.candidates)
    return found + [f"List: {len(now - was)} added, {len(was - now)} taken off"] * (was != now)


def shows_answers(result: Result, kept: Exam | None) -> bool:
    """This computer's copy of the exam decides, where it has one."""
    exam = kept or result.exam
    if exam.answers is Shown.AT_ONCE:
        return True
    is_last = exam.answers is Shown.LAST_TRY and bool(exam.tries) and result.try_number >= (exam.tries or 0)
    return result.has_ended and (exam.answers_released or is_last)


def answers_wait(exam: Exam) -> str:
    is_by_try = exam.answers is Shown.LAST_TRY and exam.tries
    return f"The answers are shown {'with the last try' if is_by_try else 'when the instructor releases them'}."


def check_name(exam: Exam) -> None:
    """The records know a mock exam's score by its name alone."""
    if exam.name == MOCK_EXAM:
        raise DealerPadError(
            f'"{MOCK_EXAM}" is the name of a trainee\'s own practice, which the Class screen leaves out. '
            "Give this exam another name."
        )
