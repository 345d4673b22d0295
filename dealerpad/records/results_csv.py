"""A class's results as CSV for a spreadsheet: a row for each trainee and game."""

from collections.abc import Iterable, Iterator, Sequence

from dealerpad.engine.games import GAMES
from dealerpad.engine.money import two_decimals
from dealerpad.engine.tables import Table
from dealerpad.files.sheets import sheet_file
from dealerpad.records.overview import Summary, Totals, required_skills
from dealerpad.training.answers import Skill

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
)


def results_csv(school: Iterable[Summary], tables: Iterable[Table]) -> bytes:
    needs = [(table, required_skills(table)) for table in tables]
    return sheet_file(HEADER, (row for summary in school for row in _rows(summary, needs)))


def _rows(summary: Summary, needs: Sequence[tuple[Table, list[Skill]]]) -> Iterator[tuple[object, ...]]:
    who = summary.trainee.name, summary.trainee.class_name
    games = sorted({*summary.totals, *(sitting.summary.game for sitting in summary.sittings)})
    if not games:
        yield *who, "", "", 0, 0
    for game in games:
        ready = [t.title for t, skills in needs if t.game.key == game and summary.readiness(t, skills).ready]
        head = *who, GAMES[game].title if game in GAMES else game, " / ".join(ready)
        totals, pace = summary.totals.get(game), summary.pace(game)
        figures: tuple[object, ...] = 0, 0, "", "", "", ""
        if totals:
            cost = two_decimals(totals.overpaid), two_decimals(totals.shorted)
            figures = totals.answered, totals.right, _accuracy(totals), f"{pace / 1000:.1f}" if pace else "", *cost
        yield *head, *figures, *summary.exams(game), totals.last_day if totals else "", _scores(summary, game)


def _accuracy(totals: Totals) -> str:
    """Rounded down, as on the screen, so that a record with a miss in it is never 100.0."""
    whole, tenths = divmod(1000 * totals.right // totals.answered, 10)
    return f"{whole}.{tenths}"


def _scores(summary: Summary, game: str) -> str:
    exams = (exam for _, exam in summary.set_exams if exam.game == game)
    return " / ".join(f"{exam.exam}: {exam.right} of {exam.questions}" for exam in exams)
