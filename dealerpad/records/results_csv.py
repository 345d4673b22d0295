"""A class's results as CSV for a spreadsheet: a row for each trainee and game."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from dealerpad.engine.games import GAMES
from dealerpad.engine.money import two_decimals
from dealerpad.engine.tables import Table
from dealerpad.files.sheets import sheet_file
from dealerpad.records.overview import Summary, Totals, course_of, required_skills
from dealerpad.training.answers import Skill
from dealerpad.training.audition.sheet import DEFAULT_MARKS, Marks

HEADER = (
    "Name",
    "Class",
    "Game",
    "Ready for",
    "Answers",
    "Right",
    "Accuracy (%)",
    "Recent pace (seconds)",
    "Overpaid ($)",
    "Shorted ($)",
    "Exams passed",
    "Exams taken",
    "Last practiced",
    "Exam scores",
    "Latest audition",
    "Auditions passed",
    "Auditions taken",
    "Auditions with other marks",
    "Lessons finished",
    "Student ID",
)


def results_csv(school: Sequence[Summary], tables: Iterable[Table], marks: Marks = DEFAULT_MARKS) -> bytes:
    """`marks` are this computer's."""
    courses = {game: course_of(school, game) for game in GAMES}
    needs = [(table, required_skills(table)) for table in tables]
    return sheet_file(HEADER, (row for summary in school for row in _rows(summary, needs, marks, courses)))


def _rows(
    summary: Summary, needs: Sequence[tuple[Table, list[Skill]]], marks: Marks, courses: Mapping[str, set[str]]
) -> Iterator[tuple[object, ...]]:
    who = summary.trainee.name, summary.trainee.class_name
    sat = (sitting.summary.game for sitting in summary.sittings)
    games = sorted({*summary.totals, *sat, *(outcome.game for outcome in summary.outcomes), *summary.lessons})
    if not games:
        unstarted = *who, "", "", 0, 0
        yield *unstarted, *[""] * (len(HEADER) - len(unstarted) - 1), summary.trainee.student_id
    for game in games:
        ready = [t.title for t, skills in needs if t.game.key == game and summary.readiness(t, skills).ready]
        head = *who, GAMES[game].title if game in GAMES else game, " / ".join(ready)
        totals, pace = summary.totals.get(game), summary.pace(game)
        figures: tuple[object, ...] = 0, 0, "", "", "", ""
        if totals:
            cost = two_decimals(totals.overpaid), two_decimals(totals.shorted)
            figures = totals.answered, totals.right, _accuracy(totals), f"{pace / 1000:.1f}" if pace else "", *cost
        exams = *summary.exams(game), totals.last_day if totals else "", _scores(summary, game)
        lessons = summary.lessons_finished(game, courses.get(game, set()))
        yield *head, *figures, *exams, *_auditions(summary, game, marks), lessons, summary.trainee.student_id


def _auditions(summary: Summary, game: str, marks: Marks) -> tuple[object, ...]:
    tries = summary.auditions(game)
    passes, others = sum(one.passed for one in tries), sum(one.marks != marks for one in tries)
    return tries[-1].verdict if tries else "", passes, len(tries), others


def _accuracy(totals: Totals) -> str:
    """Rounded down, as on the screen, so that a record with a miss in it is never 100.0."""
    whole, tenths = divmod(1000 * totals.right // totals.answered, 10)
    return f"{whole}.{tenths}"


def _scores(summary: Summary, game: str) -> str:
    exams = (exam for _, exam, _ in summary.set_exams if exam.game == game)
    return " / ".join(f"{exam.exam}: {exam.right} of {exam.questions}" for exam in exams)
