"""Undo and redo."""

from collections import deque
from typing import NamedTuple

from dealerpad.floor.calculator.draft import Draft

_DEPTH = 500


class _Step(NamedTuple):
    draft: Draft
    entry: bool = False  # a card, move or amount that was just put in, which Backspace takes back
    field: object = None  # what was being typed in: its keystrokes make one step


class History:
    def __init__(self, draft: Draft) -> None:
        self._past: deque[_Step] = deque(maxlen=_DEPTH)
        self._now = _Step(draft)
        self._undone: list[_Step] = []

    @property
    def draft(self) -> Draft:
        return self._now.draft

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._undone)

    @property
    def ends_in_entry(self) -> bool:
        return self._now.entry

    def push(self, draft: Draft, *, entry: bool = False, field: object = None) -> None:
        if draft == self.draft:
            return
        if field is None or field != self._now.field:
            self._past.append(self._now)
        self._now = _Step(draft, entry, field)
        self._undone.clear()

    def look(self, draft: Draft) -> None:
        """Move the target or the seat in view. That is no step to undo, unless the round changed with it."""
        if draft.round != self.draft.round:
            self.push(draft, entry=True)
        elif draft != self.draft:
            self._now = _Step(draft)

    def close(self) -> None:
        """What has been typed stands, and more typing is a new step."""
        self._now = self._now._replace(field=None)

    def undo(self) -> None:
        if self._past:
            self._undone.append(self._now._replace(field=None))
            self._now = self._past.pop()._replace(field=None)

    def redo(self) -> None:
        if self._undone:
            self._past.append(self._now)
            self._now = self._undone.pop()
