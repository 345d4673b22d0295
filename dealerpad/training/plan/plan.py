"""The plan as it stands now: today's list with its ticks, the days to come, and the next piece."""

from collections import Counter
from datetime import date, timedelta
from functools import cached_property
from typing import TYPE_CHECKING
from zlib import crc32

from dealerpad.engine.tables import Table
from dealerpad.files.library import Library
from dealerpad.files.preferences import Memory
from dealerpad.training.answers import Mode, Skill
from dealerpad.training.dealing.syllabus import LessonChoice
from dealerpad.training.dealing.table_craft import pace_skill
from dealerpad.training.plan import pieces
from dealerpad.training.plan.day_list import DayList, Listed, recall_list, remember_list
from dealerpad.training.plan.days import Day, days_after, work_for
from dealerpad.training.plan.new_work import Curriculum
from dealerpad.training.plan.pieces import FEWEST_QUESTIONS, Kind, rounds_dealt
from dealerpad.training.plan.record import Record, Source

if TYPE_CHECKING:
    from dealerpad.training.drills.menu import Drill

DAYS_WITHOUT_A_DATE = 14
_MOST_STARTS = 2  # a piece that is left unfinished this often gives way to the next, until tomorrow


class Plan:
    """Make a new one whenever the record has changed. `whose` tells one trainee's list at one table from another's."""

    def __init__(self, table: Table, library: Library, history: Source, today: date, memory: Memory, whose: str):
        self.table, self.record = table, Record.of(history, table, today)
        self._today, self._memory, self._whose = today, memory, whose
        self._curriculum = Curriculum(table, library)
        given = self.record.audition_date
        self.date = given if given and given >= today else None
        self._until = self.date or today + timedelta(days=DAYS_WITHOUT_A_DATE)
        self._list = self._todays_list()
        self.next = next(filter(self._is_open, self._list.items), None) or self._ahead()
        self._note_turn(self.next)

    @property
    def days_left(self) -> int | None:
        return (self.date - self._today).days if self.date else None

    @property
    def items(self) -> list[Listed]:
        """Today's own pieces, then any that were taken from later days."""
        return self._list.items

    @property
    def today(self) -> Day:
        return Day(self._today, tuple(item.piece for item in self.items if not item.is_ahead))

    @property
    def still_to_do(self) -> Day:
        return Day(self._today, tuple(item.piece for item in self.items if not (item.is_ahead or self.is_done(item))))

    @cached_property
    def later_days(self) -> list[Day]:
        return list(days_after(self._curriculum, self.record, self.still_to_do, self._until))

    def is_done(self, item: Listed) -> bool:
        piece, record = item.piece, self.record
        if piece.kind is Kind.LESSON:
            return piece.subject in record.lessons
        if piece.kind is Kind.AUDITION:
            return len(record.auditions) >= piece.number
        if piece.goals:
            return all(record.standing(skill).answered >= goal for skill, goal in piece.goals.items())
        return item.rounds_before is not None and rounds_dealt(self.table, record) >= item.rounds_before + piece.number

    def begin(self, item: Listed) -> "LessonChoice | Skill | Mode | Drill":
        """Notes that the piece was started, and gives what starts it: a Drill for the drills, else for the trainer."""
        from dealerpad.training.drills.menu import drill_owing  # a plan can be shown without the drills

        if item not in self.items:
            self.items.append(item)
        item.starts += 1
        self._note_turn(item)
        piece = item.piece
        if piece.kind is Kind.LESSON:
            return LessonChoice(self.table.game.key, piece.subject)
        if piece.kind is Kind.QUIZ:
            return drill_owing(
                piece.subject, self.table, piece.owed(self.record) or tuple(piece.goals), FEWEST_QUESTIONS
            )
        if piece.kind is Kind.FELT_DRILL:
            return next(iter(piece.goals), pace_skill(self.table))
        return Mode.AUDITION if piece.kind is Kind.AUDITION else Mode.PRACTICE

    def _is_open(self, item: Listed) -> bool:
        return item.starts < _MOST_STARTS and not self.is_done(item)

    def _note_turn(self, item: Listed) -> None:
        """Rounds count toward a piece from now on, so that those of the drills before it do not."""
        if item.rounds_before is None:
            item.rounds_before = rounds_dealt(self.table, self.record)
        remember_list(self._memory, self._whose, self._today, self._list)

    def _todays_list(self) -> DayList:
        record, old = self.record, recall_list(self._memory, self._whose, self._today)
        made_for = f"{self.date} {crc32(ascii(self._curriculum.skills).encode())}"
        if old and old.answers > record.answers:  # a trainee has claimed the guest's answers
            old = None
        if old and old.made_for == made_for:
            return old
        done = [item for item in (old.items if old else ()) if self.is_done(item)]
        lessons = (pieces.lesson(title) for title, day in record.lessons.items() if day == self._today)
        done += [Listed(lesson) for lesson in lessons if all(item.piece != lesson for item in done)]
        for item in done:
            item.is_ahead = False
        work = work_for(self._curriculum, record, self._today, self._until, [item.piece for item in done])
        return DayList(made_for, record.answers, [*done, *map(Listed, work)])

    def _ahead(self) -> Listed:
        """The soonest of the pieces that today has seen least of, so that a weak skill cannot keep coming back."""
        # What a score sheet says to practice is wanted now, though it may have been drilled before the audition.
        sat = [
            place for place, item in enumerate(self.items) if item.piece.kind is Kind.AUDITION and self.is_done(item)
        ]
        seen = Counter(topic for item in self.items[max(sat, default=0) :] for topic in item.piece.topics)
        tomorrow = self._today + timedelta(days=1)
        soon = work_for(self._curriculum, self.record, tomorrow, max(self._until, tomorrow))
        choices = [*soon, *self._curriculum.new_work(self.record)]
        return Listed(min(choices, key=lambda piece: min(seen[topic] for topic in piece.topics)), is_ahead=True)
