"""What the screens share: the library, the table in use and the trainee's, preferences, and ways to the window."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import GAMES, RIDE_FREE_WA
from dealerpad.engine.tables import Table
from dealerpad.files.folders import data_folder
from dealerpad.files.library import Library
from dealerpad.files.preferences import Memory, Preferences
from dealerpad.ui.shared.training_table import TrainingTable

if TYPE_CHECKING:
    from dealerpad.ui.felt.look import Look
    from dealerpad.ui.shared.recorder import Recorder


_SAVE_AFTER_MS = 500  # so that remembering on each keystroke costs no disk write


class Context(QObject):
    table_changed = Signal()
    library_changed = Signal()  # emit it after saving or removing a table or a paytable
    preferences_changed = Signal()
    exam_changed = Signal(bool)
    going = Signal(str, object)
    notified = Signal(str)
    warned = Signal()
    failed = Signal(object)

    def __init__(self, library: Library | None = None) -> None:
        super().__init__()
        self.library = Library() if library is None else library
        self.exam_running = False
        self.warnings: dict[str, str] = {}
        self._recorder: Recorder | None = None
        self._saver = QTimer(self, singleShot=True, interval=_SAVE_AFTER_MS)
        self._saver.timeout.connect(self._save)
        self.memory = Memory(data_folder(), self._saver.start)
        self.preferences = Preferences(*(self.memory.recall(*default) for default in Preferences()._asdict().items()))
        last = self.memory.recall("table", RIDE_FREE_WA.key)
        self.table_key, self.table = self._find_table(last)
        self.training = TrainingTable(self.memory, self.library, self.table_key, self.table)
        if self.table_key != last:
            self.warn("table", f'The table "{last}" is gone or cannot be read. {self.table.title} is in use instead.')
        self.library_changed.connect(self._refresh_table)

    def choose_table(self, key: str, *, for_training: bool = True) -> None:
        """Without `for_training` only the game is meant, and the trainee keeps their own table of it."""
        self._set_table(key, self.library.table(key), for_training=for_training)
        self.warn("table", "")

    def seat_trainee(self, *, quietly: bool = False) -> None:
        """Somebody new to the game starts at its beginner table, on whichever training screen they come to first."""
        if not self.training.has_choice():
            self.training.start(is_new=self.table.game.key not in self.recorder.history.games)
            if self.training.key != self.table_key and not quietly:
                self.notify("You start at the beginner table. Train has the others, under Table.")

    def _refresh_table(self) -> None:
        self._set_table(*self._find_table(self.table_key))

    def _find_table(self, key: str) -> tuple[str, Table]:
        """A saved table may have been removed or broken since. Its game's own table then stands in."""
        try:
            return key, self.library.table(key)
        except DealerPadError:
            game = GAMES.get(self.memory.recall("game", ""), RIDE_FREE_WA)
            return game.key, self.library.table(game.key)

    def _set_table(self, key: str, table: Table, *, for_training: bool = False) -> None:
        self.memory.remember("table", key)
        self.memory.remember("game", table.game.key)
        is_another = (key, table) != (self.table_key, self.table)
        self.table_key, self.table = key, table
        self.training.follow(key, table, is_chosen=for_training)
        if is_another:
            self.table_changed.emit()

    def set_preferences(self, **changes: bool) -> None:
        self.preferences = self.preferences._replace(**changes)
        for name, on in changes.items():
            self.memory.remember(name, on)
        self.preferences_changed.emit()

    @property
    def look(self) -> "Look":
        from dealerpad.ui.felt.look import Look

        return Look(four_color=self.preferences.four_color, animations=self.preferences.animations)

    def flush(self) -> None:
        if self._saver.isActive():
            self._saver.stop()
            self._save()

    def _save(self) -> None:
        try:
            self.memory.save()
        except DealerPadError as error:
            self.warn("preferences", f"Your settings are not being saved. {error}")
        else:
            self.warn("preferences", "")

    def go(self, screen_key: str, payload: object = None) -> None:
        self.going.emit(screen_key, payload)

    def notify(self, text: str) -> None:
        """A line that shows for a few seconds."""
        self.notified.emit(text)

    def warn(self, topic: str, text: str) -> None:
        """A banner that stays until the same topic is given no text."""
        if self.warnings.get(topic, "") != text:
            self.warnings = {each: words for each, words in (self.warnings | {topic: text}).items() if words}
            self.warned.emit()

    def attempt(self, action: Callable[[], object]) -> bool:
        """Run an action that may be refused. A refusal is shown to the user, and gives False."""
        try:
            action()
        except DealerPadError as error:
            self.failed.emit(error)
            return False
        return True

    def set_exam_running(self, running: bool) -> None:
        self.exam_running = running
        self.exam_changed.emit(running)

    @property
    def recorder(self) -> "Recorder":
        if self._recorder is None:
            from dealerpad.ui.shared.recorder import Recorder

            self._recorder = Recorder(self.memory, self.warn, self.notify)
            self._recorder.trainee_changed.connect(self.training.refresh)
            self._recorder.guest_claimed.connect(self.training.take_over_from_guest)
        return self._recorder

    def can_close(self, window: QWidget) -> bool:
        return self._recorder is None or self._recorder.can_close(window)

    def close(self) -> None:
        if self._recorder is not None:
            self._recorder.close()
            self._recorder = None
        self.flush()
