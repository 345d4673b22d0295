"""What the plan knows of a trainee."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import NamedTuple, Protocol

from dealerpad.engine.tables import Table
from dealerpad.training.answers import Skill
from dealerpad.training.audition.sheet import ScoreSheet
from dealerpad.training.mastery import Standing


class Source(Protocol):
    """A trainee's History, which this package may not import."""

    def standings(self, game: str, today: date, /) -> Mapping[Skill, Standing]: ...
    def lessons(self, game: str, /) -> Mapping[str, date]: ...
    def sheets(self, game: str, /) -> Sequence[tuple[date, ScoreSheet]]: ...
    def audition_date(self, game: str, /) -> date | None: ...
    def has_passed(self, table: Table, /) -> bool: ...


class Record(NamedTuple):
    standings: Mapping[Skill, Standing] = {}
    lessons: Mapping[str, date] = {}  # those finished, by title
    auditions: tuple[date, ...] = ()  # those dealt to the end, oldest first
    advice: tuple[Skill, ...] = ()  # what the last sheet said to practice
    has_passed: bool = False
    audition_date: date | None = None

    @classmethod
    def of(cls, history: Source, table: Table, today: date) -> "Record":
        game = table.game.key
        sheets = history.sheets(game)
        return cls(
            history.standings(game, today),
            history.lessons(game),
            tuple(day for day, sheet in sheets if sheet.finished),
            next((sheet.practice for _, sheet in reversed(sheets) if sheet.finished or sheet.practice), ()),
            history.has_passed(table),
            history.audition_date(game),
        )

    def standing(self, skill: Skill) -> Standing:
        return self.standings.get(skill, Standing())

    @property
    def answers(self) -> int:
        return sum(standing.answered for standing in self.standings.values())
