"""Shares the work out among the days that are left."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from math import ceil
from typing import NamedTuple

from dealerpad.training.answers import PROCEDURE, Skill
from dealerpad.training.dealing.duties import procedure_skills
from dealerpad.training.mastery import MASTERY_ANSWERS, Level, Standing
from dealerpad.training.plan import pieces
from dealerpad.training.plan.new_work import Curriculum
from dealerpad.training.plan.pieces import Kind, Piece, minutes_of
from dealerpad.training.plan.record import Record

HEAVY = 75  # minutes in a day, past which the trainee is told
_LEAST_NEW, _BRISK_NEW = 20, 45  # minutes of new work in a day
_SPARE_DAYS = 2  # are kept for review and auditions, unless the days before would be more than brisk
_QUESTIONS_A_QUIZ = 21
_REVIEWS, _REVIEWS_AT_THE_END = (1, 2), (4, 8)  # the most quizzes and felt drills in a day
_LONGEST_GAP = 7  # days between auditions


class Day(NamedTuple):
    day: date
    pieces: tuple[Piece, ...]

    @property
    def minutes(self) -> int:
        return minutes_of(self.pieces)

    @property
    def is_heavy(self) -> bool:
        return self.minutes > HEAVY


def work_for(curriculum: Curriculum, record: Record, day: date, until: date, done: Sequence[Piece] = ()) -> list[Piece]:
    """One day's pieces, besides those that are `done` on it already."""
    left, waiting = (until - day).days, curriculum.new_work(record)
    new = _share(waiting, left, minutes_of(piece for piece in done if piece.is_new))
    sits = len(new) == len(waiting) and _is_time_to_sit(record, day, left)
    is_advised = sits or not record.has_passed or any((day - last).days <= 1 for last in record.auditions[-1:])
    most = _REVIEWS if waiting or not left else _REVIEWS_AT_THE_END
    covered = {topic for piece in (*done, *new) for topic in piece.topics}
    drills = _reviews(curriculum, record, record.advice if is_advised else (), most, covered)
    practice = [pieces.practice()] * all(piece.kind is not Kind.PRACTICE for piece in done)
    # Practice goes before the drills of ordinary steps, and so ticks off those that it brings up.
    ordinary = set(procedure_skills(curriculum.table))
    taught, steps = ([piece for piece in new if ordinary.isdisjoint(piece.goals) is first] for first in (True, False))
    return [*drills, *taught, *practice, *steps, *[pieces.audition(record)] * sits]


def _share(waiting: list[Piece], days_left: int, spent: int) -> list[Piece]:
    """On the eve of the audition, and on its day, that is all of it."""
    whole = minutes_of(waiting) + spent
    with_days_to_spare = min(ceil(whole / max(days_left - _SPARE_DAYS, 1)), _BRISK_NEW)
    room = max(ceil(whole / max(days_left, 1)), with_days_to_spare, _LEAST_NEW) - spent
    return [piece for place, piece in enumerate(waiting) if minutes_of(waiting[:place]) < room]


def _is_time_to_sit(record: Record, day: date, days_left: int) -> bool:
    if not record.auditions:
        return True
    gap = _LONGEST_GAP if record.has_passed and days_left > 1 else min(max(days_left // 2, 1), _LONGEST_GAP)
    return days_left > 0 and (day - record.auditions[-1]).days >= gap


def _reviews(
    curriculum: Curriculum, record: Record, advice: Sequence[Skill], most: tuple[int, int], covered: set[object]
) -> list[Piece]:
    """The sheet's advice, then what is weak, due or not yet sure. The least practiced go first, so all get a turn."""
    here = {*curriculum.skills, *(skill for skill in record.standings if skill.group == PROCEDURE)}
    urgency = {skill: _urgency(standing) for skill, standing in record.standings.items() if skill in here}
    needs = sorted(filter(urgency.get, urgency), key=lambda skill: (-urgency[skill], record.standing(skill).answered))
    advised = [skill for skill in advice if skill not in covered and (skill in here or skill.group == PROCEDURE)]
    others = [skill for skill in needs if skill not in covered and skill not in advised]
    table, (quizzes, felt_drills) = curriculum.table, most
    drills = [pieces.felt_drill(skill, table, record) for skill in advised if skill.group == PROCEDURE]
    if pays := {skill: MASTERY_ANSWERS for skill in advised if skill.group != PROCEDURE}:
        drills.append(pieces.quiz("Pays from your score sheet", pays, record))
    drills += list(_quizzes([skill for skill in others if skill.group != PROCEDURE], record))[:quizzes]
    drills += [pieces.felt_drill(skill, table, record) for skill in others if skill.group == PROCEDURE][:felt_drills]
    return [piece._replace(is_new=False) for piece in drills if not piece.topics <= covered]


def _urgency(standing: Standing) -> int:
    if standing.level is Level.WEAK:
        return 3
    return 2 if standing.due else int(standing.level is Level.LEARNING)


def _quizzes(skills: list[Skill], record: Record) -> Iterator[Piece]:
    batches: list[dict[Skill, int]] = []
    for skill in skills:
        count = 1 if record.standing(skill).level is Level.MASTERED else MASTERY_ANSWERS
        if not batches or sum(batches[-1].values()) + count > _QUESTIONS_A_QUIZ:
            batches.append({})
        batches[-1][skill] = count
    for number, questions in enumerate(batches):
        yield pieces.quiz("More pays to review" if number else "Pays to review", questions, record)


def days_after(curriculum: Curriculum, record: Record, today: Day, until: date) -> Iterator[Day]:
    """Each later day up to the audition's own, if all goes well on the days before it."""
    day = today
    while day.day < until:
        record, sat = _as_if_done(record, day), any(piece.kind is Kind.AUDITION for piece in day.pieces)
        when = day.day + timedelta(days=1)
        work = work_for(curriculum, record, when, until)
        is_reviewed = any(piece.goals and not piece.is_new for piece in work) and not sat
        day = Day(when, (*[pieces.review(after_audition=sat)] * (not is_reviewed), *work))
        yield day


def _as_if_done(record: Record, day: Day) -> Record:
    """`day` holds only what is still to do."""
    standings, lessons, auditions = dict(record.standings), dict(record.lessons), record.auditions
    advice = record.advice
    for piece in day.pieces:
        standings |= {skill: Standing(max(goal, MASTERY_ANSWERS), 1.0) for skill, goal in piece.goals.items()}
        if piece.kind is Kind.LESSON:
            lessons[piece.subject] = day.day
        elif piece.kind is Kind.AUDITION:
            auditions, advice = (*auditions, day.day), ()
    return record._replace(standings=standings, lessons=lessons, auditions=auditions, advice=advice)
