"""The whole school at a glance, read from the tallies and never from the answers one by one."""

import sqlite3
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from dealerpad.engine.games import GAMES
from dealerpad.engine.money import Money
from dealerpad.engine.tables import Table
from dealerpad.records import roster
from dealerpad.records.auditions import Outcome, has_passed, outcomes_by_trainee
from dealerpad.records.clock import believable
from dealerpad.records.entries import from_cents, skills_by_row
from dealerpad.records.findings import Findings, all_findings
from dealerpad.records.history import Sitting, set_exams, sittings_by_trainee
from dealerpad.records.log import Kind
from dealerpad.records.names import alphabetical
from dealerpad.records.roster import Trainee
from dealerpad.records.schema import GUEST_ROW
from dealerpad.training.answers import PROCEDURE, ExamSummary, Skill
from dealerpad.training.dealing.table_craft import dealing_skills
from dealerpad.training.mastery import Level, Readiness, Standing, readiness
from dealerpad.training.pace import usual_pace
from dealerpad.training.skills import skills_of

UNFINISHED = "not finished"  # the ending of a try that has none yet


class Totals(NamedTuple):
    """Every answer that a trainee has given at one game."""

    answered: int
    right: int
    overpaid: Money
    shorted: Money
    last_day: date


class Summary(NamedTuple):
    """One trainee, by Game.key. Nothing here is ever due: that takes their whole History."""

    trainee: Trainee
    sittings: list[Sitting]
    totals: dict[str, Totals]
    standings: dict[str, dict[Skill, Standing]]
    outcomes: list[Outcome]  # oldest first
    lessons: dict[str, set[str]]  # the titles finished
    tries: list[Sitting]  # at exams that were set, with those that are not finished
    findings: Mapping[bytes, Findings]  # by the sitting's uid
    answers_seen: list[str]  # the log's words, each time that held answers were opened at a computer with no PIN

    def readiness(self, table: Table, skills: Sequence[Skill]) -> Readiness:
        """`skills` are the table's required_skills, worked out once for a whole class."""
        standings = self.standings.get(table.game.key, {})
        return readiness(with_steps_met(skills, standings), standings, auditioned=has_passed(self.outcomes, table))

    def auditions(self, game: str) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.game == game]

    def lessons_finished(self, game: str, course: set[str]) -> int:
        return len(course.intersection(self.lessons.get(game, ())))

    def pace(self, game: str) -> int:
        """The time of the middling skill, lately."""
        return usual_pace([standing.milliseconds for standing in self.standings.get(game, {}).values()])

    @property
    def set_exams(self) -> list[Sitting]:
        return set_exams(self.sittings)

    def exams(self, game: str) -> tuple[int, int]:
        """How many were passed, and how many sat."""
        passes = [sitting.summary.passed for sitting in self.set_exams if sitting.summary.game == game]
        return sum(passes), len(passes)


class CommonMiss(NamedTuple):
    """A skill that a class misses."""

    skill: Skill
    weak: int  # trainees who are weak on it
    missing: int  # trainees with a miss among their latest answers
    tried: int
    accuracy: float


def required_skills(table: Table) -> list[Skill]:
    return skills_of(table) + dealing_skills(table)


def course_of(school: Iterable[Summary], game: str) -> set[str]:
    """The titles of a game's lessons. The course is not read for a class in which nobody has finished one."""
    if game not in GAMES or not any(game in summary.lessons for summary in school):
        return set()
    from dealerpad.training.dealing.syllabus import syllabus

    return {topic.title for topic in syllabus(GAMES[game])}


def with_steps_met(skills: Sequence[Skill], standings: Mapping[Skill, Standing]) -> list[Skill]:
    """A rare step of the procedure is not required, but once it has come up it counts."""
    return list(dict.fromkeys([*skills, *(skill for skill in standings if skill.group == PROCEDURE)]))


def summaries(db: sqlite3.Connection) -> list[Summary]:
    """Every named trainee, in order of name."""
    rows = dict(db.execute("SELECT uid, id FROM trainees"))
    sittings, outcomes, skills = sittings_by_trainee(db), outcomes_by_trainee(db), skills_by_row(db)
    people = {rows[one.uid]: one for one in roster.everyone(db)}
    findings, unfinished, school = all_findings(db), _unfinished(db), {}
    seen = defaultdict(list)
    query = "SELECT trainee, words FROM log JOIN uids ON uids.uid = about WHERE kind = ? AND merged_from != ''"
    for row, words in db.execute(query, (Kind.ANSWERS_SEEN.value,)):
        seen[row].append(words)
    for row, one in people.items():
        tries = sittings[row].copy()
        for place, sitting in reversed(unfinished[row]):
            tries.insert(place, sitting)
        school[row] = Summary(one, sittings[row], {}, {}, outcomes[row], {}, set_exams(tries), findings, seen[row])
    for trainee, game, title in db.execute("SELECT trainee, game, title FROM lessons WHERE trainee != ?", (GUEST_ROW,)):
        school[trainee].lessons.setdefault(game, set()).add(title)
    totals = """SELECT trainee, game, sum(answered), sum(correct), sum(overpaid_cents), sum(shorted_cents),
        max(last_day) FROM tallies JOIN skills ON id = skill WHERE trainee != ? GROUP BY trainee, game"""
    for trainee, game, answered, right, over, short, day in db.execute(totals, (GUEST_ROW,)):
        sums = Totals(answered, right, from_cents(over), from_cents(short), believable([day])[0])
        school[trainee].totals[game], school[trainee].standings[game] = sums, {}
    lately = """SELECT trainee, skill, unaided, 1.0 * recent_correct / recent, recent_milliseconds
        FROM tallies WHERE trainee != ? AND recent"""
    for trainee, row, answered, accuracy, milliseconds in db.execute(lately, (GUEST_ROW,)):
        skill = skills[row]
        school[trainee].standings[skill.game][skill] = Standing(answered, accuracy, milliseconds)
    return list(school.values())


def _unfinished(db: sqlite3.Connection) -> defaultdict[int, list[tuple[int, Sitting]]]:
    """Each with the number of the trainee's sittings that had ended before it began."""
    unfinished = defaultdict(list)
    query = """SELECT trainee, (SELECT count(*) FROM sittings s WHERE s.trainee = t.trainee AND s.at <= t.at), uid, day,
        exam, fingerprint, game, table_title, questions FROM tries t
        WHERE uid NOT IN (SELECT uid FROM sittings) ORDER BY at"""
    for trainee, place, uid, day, exam, fingerprint, game, table, questions in db.execute(query):
        summary = ExamSummary(exam, fingerprint, game, table, questions, 0, 0, False, UNFINISHED)
        unfinished[trainee].append((place, Sitting(date.fromisoformat(day), summary, uid)))
    return unfinished


def exams_sat(school: Iterable[Summary]) -> list[ExamSummary]:
    """One sitting to stand for each exam, the latest exam first."""
    sittings = sorted((sitting for summary in school for sitting in summary.tries), key=lambda one: one.day)
    return list({sitting.summary.code: sitting.summary for sitting in sittings}.values())[::-1]


def shared_names(exams: Sequence[ExamSummary]) -> set[str]:
    """The codes of the exams that their names do not tell apart."""
    names = Counter(alphabetical(exam.exam) for exam in exams)
    return {exam.code for exam in exams if names[alphabetical(exam.exam)] > 1}


def most_missed(school: Iterable[Summary], game: str, limit: int) -> list[CommonMiss]:
    """The skills that the most trainees are weak on lately, then those that the most have missed at all."""
    met: dict[Skill, list[Standing]] = {}
    for summary in school:
        for skill, standing in summary.standings.get(game, {}).items():
            met.setdefault(skill, []).append(standing)
    misses = [_common_miss(skill, standings) for skill, standings in met.items()]
    misses.sort(key=lambda one: (-one.weak, -one.missing, one.accuracy, one.skill))
    return [miss for miss in misses if miss.missing][:limit]


def usual_mistakes(db: sqlite3.Connection, trainees: Sequence[Trainee], skills: Iterable[Skill]) -> dict[Skill, str]:
    """The kind of mistake that these trainees have lately made most on each skill."""
    rows = {skill: row for row, skill in skills_by_row(db).items()}
    people = [roster.row_of(db, trainee.uid) for trainee in trainees]
    query = """SELECT mistake FROM (SELECT mistake FROM answers WHERE trainee = ? AND skill = ?
        ORDER BY at DESC LIMIT 10) WHERE mistake != ''"""
    usual = {}
    for skill in skills:
        kinds = Counter(kind for person in people for (kind,) in db.execute(query, (person, rows.get(skill))))
        usual[skill] = max(sorted(kinds), key=kinds.__getitem__, default="")
    return usual


def _common_miss(skill: Skill, standings: list[Standing]) -> CommonMiss:
    missing = [standing for standing in standings if standing.accuracy < 1]
    weak = sum(standing.level is Level.WEAK for standing in missing)
    accuracy = sum(standing.accuracy for standing in standings) / len(standings)
    return CommonMiss(skill, weak, len(missing), len(standings), accuracy)
