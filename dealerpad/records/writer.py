"""Saves entries on a thread of its own, so that a slow disk never holds up the window."""

import threading
from collections.abc import Callable
from contextlib import suppress

from dealerpad.records import entries
from dealerpad.records.database import Database, RecordsError
from dealerpad.records.entries import Entry

RETRY_SECONDS = 3.0
QUIET_SECONDS = 1.0  # the whole file is checked in the first pause this long, and not while a screen opens


class Writer:
    """An entry is acknowledged when it leaves `unsaved`: by then it is committed and synced to the disk.

    One that cannot be saved waits, and is tried again with the next and every few seconds.
    `report` is called on the writer's thread after each try, with the entries that it acknowledged.
    """

    def __init__(self, database: Database, report: Callable[[list[Entry]], None] = lambda saved: None) -> None:
        self.trouble = ""  # why the last try failed
        self._database = database
        self._report = report
        self._waiting: list[Entry] = []
        self._asked = self._tried = 0
        self._closing = False
        self._turn = threading.Condition()
        self._thread = threading.Thread(target=self._run, name="records", daemon=True)
        self._thread.start()

    def put(self, entry: Entry) -> None:
        with self._turn:
            self._waiting.append(entry)
            self._ask()

    @property
    def unsaved(self) -> list[Entry]:
        with self._turn:
            return list(self._waiting)

    def flush(self, seconds: float = 15.0) -> bool:
        """Waits for one more try, and says whether everything is now saved."""
        with self._turn:
            if self._waiting and self._thread.is_alive():
                ticket = self._ask()
                self._turn.wait_for(lambda: self._tried >= ticket or not self._waiting, seconds)
            return not self._waiting

    def close(self) -> bool:
        saved = self.flush()
        with self._turn:
            self._closing = True
            self._turn.notify_all()
        self._thread.join(15.0)
        return saved

    def _ask(self) -> int:
        self._asked += 1
        self._turn.notify_all()
        return self._asked

    def _run(self) -> None:
        is_checked = False
        while not self._closing:
            self._try()
            wait = RETRY_SECONDS if self.trouble else None if is_checked else QUIET_SECONDS
            with self._turn:
                is_wanted = self._turn.wait_for(lambda: self._closing or self._asked > self._tried, wait)
            if not (is_wanted or is_checked):
                is_checked = True
                with suppress(RecordsError):  # the next try reports it
                    self._database.check()

    def _try(self) -> None:
        with self._turn:
            batch, ticket = list(self._waiting), self._asked
        try:
            self._database.write(entries.save, batch)
            self.trouble = ""
        except RecordsError as error:
            batch, self.trouble = [], str(error)
        except Exception as error:  # if this thread died, saving would stop with nothing said
            batch, self.trouble = [], f"Saving failed unexpectedly: {error!r}."
        with self._turn:
            del self._waiting[: len(batch)]
            self._tried = ticket
            self._turn.notify_all()
        self._report(batch)
