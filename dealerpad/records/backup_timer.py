"""Makes backups on a thread of its own, so that neither the window nor the saving of answers waits for one."""

import threading
import time
from collections.abc import Callable
from datetime import date

from dealerpad.records import backups
from dealerpad.records.database import Database, RecordsError

PAUSE_SECONDS = 2.0  # between looks, and before the first, which must not slow the start
RETRY_SECONDS = 60.0
WORK_SECONDS = 15 * 60  # the most practice that goes without a backup


class BackupTimer:
    """A new PIN, a try used or a line in the log is backed up at once, and so is a day's first work.

    `report` is called on this thread, with why a backup failed, or with nothing once one has been made.
    """

    def __init__(self, database: Database, report: Callable[[str], None] = lambda trouble: None) -> None:
        self._database, self._report = database, report
        self._last = time.monotonic()
        self._looked_at = -1  # the count of the database's changes
        self._is_put_off = False
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._run, name="backups", daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._closing.set()
        self._thread.join(30.0)

    def _run(self) -> None:
        while not self._closing.wait(PAUSE_SECONDS):
            is_time = time.monotonic() - self._last > WORK_SECONDS
            if self._looked_at != self._database.changes or (is_time and self._is_put_off):
                self._look(at_any_change=is_time)
        if self._database.changes:
            self._look(at_any_change=True)

    def _look(self, *, at_any_change: bool) -> None:
        self._looked_at = self._database.changes
        has_todays = any(latest.day == date.today() for latest in backups.dated(self._database.path.parent)[:1])
        self._is_put_off = has_todays and not at_any_change
        try:
            if self._database.back_up(only_for_guards=self._is_put_off):
                self._last = time.monotonic()
                self._report("")
        except RecordsError as error:
            self._last, self._is_put_off = time.monotonic(), True
            self._report(str(error))
            self._closing.wait(RETRY_SECONDS)
