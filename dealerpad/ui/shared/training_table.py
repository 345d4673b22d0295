"""The table that the trainee is learning.

It is the table in use, unless the trainee has another of the same game. The floor's screens never look at it, so a
beginner's table cannot take a wager out of a supervisor's answer.
"""

from contextlib import suppress

from PySide6.QtCore import QObject, Signal

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.tables import Table
from dealerpad.files.library import Library, beginner_key
from dealerpad.files.preferences import Memory

TRAINEE = "trainee"  # remembers the uid of whoever is training
_CHOICES = "training.tables"
_GUEST = "guest"
_IN_USE = ""  # as a choice: whichever table is in use


class TrainingTable(QObject):
    changed = Signal()

    def __init__(self, memory: Memory, library: Library, key: str, table: Table) -> None:
        super().__init__()
        self._memory, self._library, self._in_use = memory, library, (key, table)
        self._found: tuple[str, Table] | None = None  # read when first wanted
        # Release 1 had one table for everything, so one that it remembered was the trainee's choice too.
        inherited: dict[str, object] = {self._whose(): _IN_USE} if memory.recall("table", "") else {}
        self._choices = memory.recall(_CHOICES, inherited)

    @property
    def key(self) -> str:
        return self._current()[0]

    @property
    def table(self) -> Table:
        return self._current()[1]

    def choose(self, key: str) -> None:
        """A table of the game in use."""
        self._library.table(key)  # refuses one that is gone
        self._remember({self._whose(): key})

    def follow(self, key: str, table: Table, *, is_chosen: bool) -> None:
        """The table in use is now this one. If somebody asked for it by name, the trainee moves to it too."""
        self._in_use = key, table
        self._remember({self._whose(): _IN_USE} if is_chosen else {})

    def has_choice(self) -> bool:
        return self._whose() in self._choices

    def start(self, *, is_new: bool) -> None:
        """For a trainee who has no table at this game yet."""
        self._remember({self._whose(): beginner_key(self._in_use[1].game) if is_new else _IN_USE})

    def take_over_from_guest(self, uid: str) -> None:
        """Whoever claims the guest's answers goes on at the guest's tables."""
        guests = {name: key for name, key in self._choices.items() if name.startswith(f"{_GUEST} ")}
        self._remember({name.replace(_GUEST, uid, 1): key for name, key in guests.items()} | self._choices)

    def refresh(self) -> None:
        before, self._found = self._found, None
        if before is not None and before != self._current():
            self.changed.emit()

    def _remember(self, choices: dict[str, object]) -> None:
        self._choices = self._choices | choices
        self._memory.remember(_CHOICES, self._choices)
        self.refresh()

    def _whose(self) -> str:
        return f"{self._memory.recall(TRAINEE, '') or _GUEST} {self._in_use[1].game.key}"

    def _current(self) -> tuple[str, Table]:
        if self._found is None:
            self._found, key = self._in_use, self._choices.get(self._whose())
            with suppress(DealerPadError):  # a saved table may have been removed or broken since
                if key and isinstance(key, str) and (table := self._library.table(key)).game is self._in_use[1].game:
                    self._found = key, table
        return self._found
