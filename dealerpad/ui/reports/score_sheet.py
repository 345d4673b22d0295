"""An audition's score sheet on paper, with every mistake."""

from datetime import date

from dealerpad.files.library import Library
from dealerpad.training.audition import sheet_words
from dealerpad.training.audition.sheet import ScoreSheet
from dealerpad.training.skills import describe
from dealerpad.ui.reports.output import Document
from dealerpad.ui.reports.page import Column, Page

_SCORES = tuple(map(Column, sheet_words.HEADINGS, (2.2, 1.6, 2.5, 2.8, 1.5)))
_ERRORS = (Column("Where", 1.7), Column("Part", 1.7), Column("What went wrong", 4), Column("What was due", 3.4))


def score_sheet(sheet: ScoreSheet, name: str, day: date, library: Library) -> Document:
    practice = [f"{number}. {describe(skill, library)}" for number, skill in enumerate(sheet.practice, 1)]
    errors = [
        (sheet_words.place_of(error), error.part, f"{error.words}\n{sheet_words.cost_of(error)}", error.due)
        for error in sheet.errors
    ]

    def write_pages(page: Page) -> None:
        page.title(f"{sheet_words.TITLE}: {sheet.verdict}", sheet_words.why(sheet))
        page.facts([*sheet_words.particulars(sheet, name, day), ("In play", ", ".join(sheet.paytables) or "Main game")])
        failed = [at for at, score in enumerate(sheet.scores) if not score.passed]
        page.table(_SCORES, [sheet_words.score_row(sheet, score) for score in sheet.scores], bold=failed)
        page.paragraph(sheet_words.whose_marks(sheet), small=True)
        page.heading("What to practice")
        page.paragraph("\n".join(practice) or sheet_words.nothing_to_practice(sheet))
        page.signatures("Trainee", "Instructor")
        page.heading("Mistakes")
        if summary := sheet_words.cost(sheet) if errors else "None.":
            page.paragraph(summary)
        page.table(_ERRORS, errors, small=True)

    return Document(f"Audition, {name}, {day}", write_pages)
