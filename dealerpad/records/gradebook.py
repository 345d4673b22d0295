"""A class's marks for a spreadsheet: a row for each trainee, and a column for each exam and audition."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from dealerpad.engine.games import GAMES
from dealerpad.files.sheets import Sheet, sheet_file, workbook_file
from dealerpad.records.auditions import Outcome
from dealerpad.records.exam_marks import ExamMark, exam_mark
from dealerpad.records.overview import Summary, exams_sat, shared_names
from dealerpad.training.audition.sheet import DEFAULT_MARKS, Marks, verdict

_WHO = "Name", "Student ID", "Class"
_DETAILS = *_WHO, "Exam or audition", "Score (%)", "Result", "Tries", "Date", "Differences"


def gradebook_csv(school: Sequence[Summary], marks: Marks = DEFAULT_MARKS) -> bytes:
    """The workbook's first sheet. `marks` are this computer's, for auditions."""
    main, _ = _sheets(school, marks)
    rows = ([str(cell) if isinstance(cell, Decimal) else cell for cell in row] for row in main.rows)  # not money
    return sheet_file(main.header, rows)


def gradebook_xlsx(school: Sequence[Summary], marks: Marks = DEFAULT_MARKS) -> bytes:
    return workbook_file(_sheets(school, marks))


def _sheets(school: Sequence[Summary], marks: Marks) -> tuple[Sheet, Sheet]:
    exams = exams_sat(school)[::-1]
    shared = shared_names(exams)
    titles = {one.code: f"{one.exam}, code {one.code}" if one.code in shared else one.exam for one in exams}
    games = sorted({outcome.game for summary in school for outcome in summary.outcomes})
    auditions = {game: f"Audition: {GAMES[game].title if game in GAMES else game}" for game in games}
    rows: list[Sequence[object]] = []
    details: list[Sequence[object]] = []
    for summary in school:
        who = summary.trainee.name, summary.trainee.student_id, summary.trainee.class_name
        sat = [(title, exam_mark(summary, code)) for code, title in titles.items()]
        dealt = [(title, summary.auditions(game)) for game, title in auditions.items()]
        own = [*_exam_details(sat), *_audition_details(dealt, marks)]
        details += [(*who, *line) for line in own]
        scores = [_score(mark) for _, mark in sat] + [_verdict(tries) for _, tries in dealt]
        unpassed = [title for title, mark in sat if mark.tries and not (mark.counted and mark.counted.summary.passed)]
        again = [f"{title}: {tries}" for title, _, _, tries, _, _ in own if tries > 1]
        differences = [f"{title}: {words}" for title, *_, words in own if words]
        rows.append((*who, *scores, *map(" / ".join, (unpassed, again, differences))))
    headings = *(f"{title} (%)" for title in titles.values()), *auditions.values()
    header = *_WHO, *headings, "Exams not passed", "Tries, if more than one", "Differences"
    return Sheet("Gradebook", header, rows), Sheet("Details", _DETAILS, details)


_Detail = tuple[str, Decimal | None, str, int, object, str]


def _exam_details(sat: Sequence[tuple[str, ExamMark]]) -> Iterator[_Detail]:
    for title, mark in sat:
        if mark.tries or mark.differences:
            counted = mark.counted
            result = "Not finished" if counted is None else "Passed" if counted.summary.passed else "Not passed"
            yield title, _score(mark), result, len(mark.tries), counted and counted.day, " ".join(mark.differences)


def _audition_details(dealt: Sequence[tuple[str, list[Outcome]]], marks: Marks) -> Iterator[_Detail]:
    for title, tries in dealt:
        if tries:
            counted = next((one for one in tries if one.passed), tries[-1])
            other = "Has a score sheet with other marks than this computer's." * any(t.marks != marks for t in tries)
            yield title, None, _verdict(tries), len(tries), counted.day, other


def _score(mark: ExamMark) -> Decimal | None:
    """Rounded down, so that a fail never reads as the pass mark. An exam not sat is no zero, and is left empty."""
    return Decimal(int(mark.share * 1000 + 1e-9)).scaleb(-1) if mark.counted else None


def _verdict(tries: Sequence[Outcome]) -> str:
    """A later failure does not take a pass away."""
    return verdict(any(one.passed for one in tries)) if tries else ""
