"""Time that counts only while a question is in view."""

import sys
import time


def now() -> int:
    """Milliseconds on a clock that nobody can set back, and that a laptop's sleep does not stop."""
    if sys.platform == "linux":
        return int(time.clock_gettime(time.CLOCK_BOOTTIME) * 1000)
    return int(time.monotonic() * 1000)


class Stopwatch:
    def __init__(self) -> None:
        self._before = 0
        self._since: int | None = None

    @property
    def milliseconds(self) -> int:
        return self._before + (0 if self._since is None else now() - self._since)

    def restart(self, at: int = 0) -> None:
        self._before, self._since = at, now()

    def pause(self) -> None:
        self._before, self._since = self.milliseconds, None

    def resume(self) -> None:
        self._before, self._since = self.milliseconds, now()
