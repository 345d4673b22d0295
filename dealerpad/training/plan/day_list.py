"""Today's list, which is written down when it is first wanted so that it holds steady all day.

It is kept with the preferences. Nothing is lost with it: the list is then made again from the record.
"""

from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from dealerpad.files.preferences import Memory
from dealerpad.training.answers import Skill
from dealerpad.training.plan.pieces import Kind, Piece

_LISTS = "plan.lists"


@dataclass(eq=False)
class Listed:
    piece: Piece
    is_ahead: bool = False  # taken from a later day
    starts: int = 0
    rounds_before: int | None = None  # the rounds that had been dealt when its turn came


class DayList(NamedTuple):
    made_for: str  # changes with the audition's date and with the table's skills
    answers: int  # in the record that it was made from
    items: list[Listed]


def recall_list(memory: Memory, whose: str, today: date) -> DayList | None:
    """The file may have been edited."""
    try:
        made_for, answers, items = _todays(memory, today)[whose]
        return DayList(str(made_for), int(answers), [_read(*item) for item in items])
    except (LookupError, TypeError, ValueError, OverflowError):
        return None


def remember_list(memory: Memory, whose: str, today: date, listed: DayList) -> None:
    written = [listed.made_for, listed.answers, [_written(item) for item in listed.items]]
    memory.remember(_LISTS, {today.isoformat(): _todays(memory, today) | {whose: written}})


def _todays(memory: Memory, today: date) -> dict[str, Any]:
    lists = memory.recall(_LISTS, dict[str, object]()).get(today.isoformat())
    return lists if isinstance(lists, dict) else {}


def _written(item: Listed) -> list[object]:
    kind, subject, minutes, goals, number, is_new = item.piece
    piece = [kind, subject, minutes, [[*skill, goal] for skill, goal in goals.items()], number, is_new]
    return [piece, item.is_ahead, item.starts, item.rounds_before]


def _read(piece: Any, is_ahead: Any, starts: Any, rounds_before: Any) -> Listed:
    kind, subject, minutes, goals, number, is_new = piece
    goals = {Skill(*map(str, skill)): int(goal) for *skill, goal in goals}
    read = Piece(Kind(kind), str(subject), int(minutes), goals, int(number), bool(is_new))
    return Listed(read, bool(is_ahead), int(starts), None if rounds_before is None else int(rounds_before))
