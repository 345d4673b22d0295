"""What the window asks of each screen."""

import sys
from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QWidget

from dealerpad.ui.shared.context import Context

TODAY, MISTAKES = "today", "mistakes"  # what another screen can ask the drills screen to start


class Help(NamedTuple):
    text: str  # plain paragraphs, parted by blank lines
    keys: Sequence[tuple[str, str]] = ()  # ("Ctrl+Z", "Undo")


class Screen(QWidget):
    """Built the first time that it is wanted, and kept until the window closes."""

    help = Help("")

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context

    def help_now(self) -> Help:
        """For a screen whose help depends on what is in it."""
        return self.help

    def opened(self, payload: object = None) -> None:
        """Called each time the screen is shown, with whatever another screen sent to it."""

    def left(self) -> None:
        """Called when another screen takes its place, and before the window closes."""

    def can_close(self) -> bool:
        """May the window close? This is the place to ask about work that would be lost."""
        return True

    def keep_work(self) -> None:
        """Save what the user has entered. Called on closing, and after an unexpected error."""

    def heightForWidth(self, width: int) -> int:
        """Wrapped labels would have the window scroll to the screen's ideal height. Only its minimum should count."""
        return 0


def later(owner: QObject, call: Callable[[], object], milliseconds: int = 0) -> None:
    """Calls it from the event loop, unless its owner is gone by then."""

    def guarded() -> None:
        try:
            call()
        except Exception as error:  # PySide6 6.9 would lose it without a word, and 6.7 hang or crash
            sys.excepthook(type(error), error, error.__traceback__)

    QTimer.singleShot(milliseconds, owner, guarded)  # noqa: TID251
