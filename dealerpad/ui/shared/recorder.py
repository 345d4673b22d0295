"""Takes each answer from the screens to the records, and says so when it cannot."""

import sqlite3
from collections.abc import Callable, Mapping
from contextlib import closing, suppress
from datetime import date
from typing import Concatenate, ParamSpec, TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.games import Game
from dealerpad.files.folders import data_folder
from dealerpad.files.preferences import Memory
from dealerpad.records import losses, roster
from dealerpad.records.backup_timer import BackupTimer
from dealerpad.records.database import Database, RecordsError, blank
from dealerpad.records.entries import Recorded, stamp
from dealerpad.records.history import History, history_of
from dealerpad.records.renames import PaytableRenamed
from dealerpad.records.roster import Trainee
from dealerpad.records.writer import Writer
from dealerpad.training.answers import Skill
from dealerpad.training.mastery import Standing
from dealerpad.ui.shared.training_table import TRAINEE
from dealerpad.ui.shared.waiting_renames import keep_waiting, waiting_renames

P = ParamSpec("P")
T = TypeVar("T")

_OLD_LESSONS = "trainer.lessons"


class Recorder(QObject):
    trainee_changed = Signal()
    guest_claimed = Signal(str)  # by the trainee with this uid
    _tried = Signal()  # from the writer's thread
    _backed_up = Signal(str)  # from the backups' thread, with why it failed, if it did

    def __init__(self, memory: Memory, warn: Callable[[str, str], None], notify: Callable[[str], None]) -> None:
        super().__init__()
        self.database = Database(data_folder())
        self._memory, self._warn, self._notify = memory, warn, notify
        self._history: History | None = None
        self._history_day = date.min  # if this is ever after today, the clock has been put back
        self._was_in_trouble = False
        self._met: dict[str, Trainee] = {}  # kept here, as the file may be out of reach when their names are needed
        uid = memory.recall(TRAINEE, "")
        self.trainee: Trainee | None = self.read(roster.find, uid) if uid else None  # None is the guest
        self._carry_over_lessons()
        self._tried.connect(self._report, Qt.ConnectionType.QueuedConnection)
        self.writer = Writer(self.database, lambda saved: self._tried.emit())
        for rename in waiting_renames(memory):
            self.record(rename)
        self._backed_up.connect(self._report_backup, Qt.ConnectionType.QueuedConnection)
        self._backup_timer = BackupTimer(self.database, self._backed_up.emit)
        self._show_offer()

    def record(self, what: Recorded) -> None:
        """Never waits for the disk, and never raises."""
        entry = stamp(self.uid, what)
        if self.trainee:
            self._met[self.trainee.uid] = self.trainee
        self.writer.put(entry)
        if self._history is not None:
            self._history.add(entry)
            if self._history_day > entry.day:
                self._history = None
        self._history_day = entry.day

    def rename_paytable(self, game: Game, old: str, new: str) -> None:
        """Everyone's progress on it follows. Never waits for the disk, and never raises."""
        rename = PaytableRenamed(roster.new_uid(), game.key, old, new)
        keep_waiting(self._memory, [*waiting_renames(self._memory), rename])
        self.record(rename)

    @property
    def uid(self) -> str | None:
        return self.trainee.uid if self.trainee else None

    @property
    def history(self) -> History:
        """Read once and then kept up in memory, so that it holds even the answers that could not be saved."""
        if self._history is None or self._history_day > date.today():
            self._history = self.read(history_of, self.uid, self.writer.unsaved)
            self._history_day = date.today()
        return self._history

    def standings(self, game: Game) -> Mapping[Skill, Standing]:
        return self.history.standings(game.key)

    def choose(self, trainee: Trainee | None) -> None:
        self._history = None
        self._memory.remember(TRAINEE, trainee.uid if trainee else "")
        if trainee != self.trainee:
            self.trainee = trainee
            self.trainee_changed.emit()

    def refresh(self) -> None:
        """Catches up with a rename, a removal or a merge, here or in another window."""
        self._history = None
        with suppress(RecordsError):  # out of reach is not the same as removed
            if self.trainee and (now := self.database.read(roster.find, self.uid)) != self.trainee:
                self.choose(now)

    def catch_up(self) -> None:
        """After a backup was restored or declined."""
        self.refresh()
        self._show_offer()

    def read(self, action: Callable[Concatenate[sqlite3.Connection, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Records that cannot be opened read as empty ones. The banner says why."""
        try:
            return self.database.read(action, *args, **kwargs)
        except RecordsError as error:
            self._warn_not_saving(str(error))
            with closing(blank()) as db:
                return action(db, *args, **kwargs)
        finally:
            self._pass_on_notices()

    def write(self, action: Callable[Concatenate[sqlite3.Connection, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
        """A change to the roster, made after every answer so far. Raises DealerPadError."""
        self.writer.flush()
        try:
            return self.database.write(action, *args, **kwargs)
        finally:
            self._pass_on_notices()
            self.refresh()

    def can_close(self, parent: QWidget) -> bool:
        """Asks only where closing would lose answers."""
        self.writer.flush()
        if all(isinstance(entry.what, PaytableRenamed) for entry in self.writer.unsaved):
            return True
        from dealerpad.ui.shared.unsaved_answers import ask_about_unsaved

        return ask_about_unsaved(parent, self.writer.unsaved, self._met, self.writer.trouble)

    def close(self) -> None:
        self.writer.close()
        self._forget_saved_renames()
        self._backup_timer.close()

    def _forget_saved_renames(self) -> None:
        if waiting := waiting_renames(self._memory):
            unsaved = [entry.what for entry in self.writer.unsaved]
            keep_waiting(self._memory, [rename for rename in waiting if rename in unsaved])

    def _carry_over_lessons(self) -> None:
        """They leave the preferences only once they are safe in the records."""
        if courses := self._memory.recall(_OLD_LESSONS, dict[str, object]()):
            from dealerpad.records.old_lessons import carry_over

            with suppress(RecordsError):  # the writer reports it, and this is tried again once it is put right
                self._memory.remember(_OLD_LESSONS, self.database.write(carry_over, courses))

    def _report_backup(self, trouble: str) -> None:
        if not self.writer.trouble:  # which says more
            self._warn("backups", trouble and f"No backup of the records could be made. {trouble}")
        self._report()

    def _show_offer(self) -> None:
        self._warn("records lost", losses.offer_in_words(self.database.path.parent))

    def _report(self) -> None:
        self._forget_saved_renames()
        if self.database.notices:
            self.refresh()  # the trainee's name may have gone with the damaged file
        self._pass_on_notices()
        if self.writer.trouble:
            self._warn_not_saving(self.writer.trouble)
        elif self._was_in_trouble:
            self._was_in_trouble, self._history = False, None
            self._carry_over_lessons()
            self._warn("records", "")
            self._notify("Answers are being saved again, and none was lost.")

    def _warn_not_saving(self, cause: str) -> None:
        self._was_in_trouble = True
        self._warn(
            "records",
            f"Answers are not being saved. {cause} You can keep training: "
            "they will be saved if this is put right before you close DealerPad.",
        )

    def _pass_on_notices(self) -> None:
        while self.database.notices:
            self._history = None
            self._warn("records damaged", self.database.notices.popleft())
            self._show_offer()
