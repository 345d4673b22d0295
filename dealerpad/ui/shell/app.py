"""Starts the application and its window."""

import gc
import signal
import sys
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from dealerpad.files.folders import asset, data_folder
from dealerpad.ui.shared.claims import FileClaim, is_exam_being_sat
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import later
from dealerpad.ui.shell.scale import fitted_application
from dealerpad.ui.shell.screen_list import HOME
from dealerpad.ui.shell.window import Window
from dealerpad.ui.widgets.theme import apply_theme

_SETTLED_MS = 500  # so that the start does not wait for a slow disk
_QUIET_MS = 5000  # after a message is closed, the same fault is not reported again for this long


class FaultHandler(QObject):
    """`catch` stands in for sys.excepthook, which PySide calls when a click, a key or a timer raises."""

    _caught = Signal(object)

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._window = window
        self._told: set[tuple[object, ...]] = set()
        self._telling = False
        # Queued, because the error may come from another thread, or from a paint, where no dialog can open.
        self._caught.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def catch(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        from traceback import extract_tb

        from dealerpad.files.error_log import write_log

        # A fault in painting comes again with every repaint, and would bury the user in messages.
        fault = (kind, *((frame.filename, frame.lineno) for frame in extract_tb(trace)))
        if fault not in self._told:
            self._told.add(fault)
            self._caught.emit(write_log(error))

    def _tell(self, log: Path | None) -> None:
        from dealerpad.ui.shell.faults import apology
        from dealerpad.ui.widgets.dialogs import tell

        work_kept = self._keep_work()
        if not self._telling:
            self._telling = True
            parent = QApplication.activeModalWidget() or self._window
            tell(parent, "Something went wrong", apology(log, work_kept=work_kept))
            self._telling = False
            later(self, self._forget, _QUIET_MS)

    def _forget(self) -> None:
        self._told.clear()

    def _keep_work(self) -> bool:
        from dealerpad.files.error_log import write_log

        kept = True
        for keep in (*(screen.keep_work for screen in self._window.screens.values()), self._window.context.flush):
            try:
                keep()
            except Exception as error:  # one broken screen must not cost the others their work
                write_log(error)
                kept = False
        return kept


def _application() -> QApplication:
    # The style sheet is written for Fusion. Naming it here starts 8 ms sooner than setStyle does.
    app = QApplication.instance() or fitted_application(["dealerpad", "-style", "Fusion"])
    assert isinstance(app, QApplication)
    app.setApplicationName("DealerPad")
    app.setDesktopFileName("dealerpad")
    app.setWindowIcon(QIcon(str(asset("icon.svg"))))
    return app


def make_window() -> tuple[QApplication, Window]:
    return _application(), Window(Context())


def _stand_aside() -> int:
    """No window is made, so nothing in the data folder is touched."""
    from dealerpad.ui.widgets.dialogs import tell

    apply_theme(_application())
    tell(None, "An exam is being sat in another window", "Open DealerPad again once that exam has ended.")
    return 2


def open_first_screen(window: Window, key: str = "", payload: object = None) -> None:
    """A screen that fails must not lock the user out of the others, at this start or the next."""
    try:
        window.go(key or window.last_screen(), payload)
    except Exception as error:
        sys.excepthook(type(error), error, error.__traceback__)
        window.go(HOME)


def take_first_place(window: Window, *, is_for_a_file: bool) -> FileClaim:
    """A double-click opens a window exactly over one that is open, whose work would then seem to be gone."""
    claim = FileClaim(data_folder() / "window.lock")

    def take() -> None:
        if not claim.take() and is_for_a_file:
            window.context.warn("windows", "This file has opened in a second window. Your other one is behind it.")

    later(window, take, _SETTLED_MS)
    return claim


def run(screen_key: str = "", payload: object = None) -> int:
    if is_exam_being_sat():
        return _stand_aside()
    app, window = make_window()
    sys.excepthook = FaultHandler(window).catch
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Python would not see Ctrl+C until the next click
    app.aboutToQuit.connect(window.shut_down)
    window.restore_size()
    open_first_screen(window, screen_key, payload)
    window.show()
    claim = take_first_place(window, is_for_a_file=payload is not None)  # it lasts only as long as this name
    app.aboutToQuit.connect(claim.release)
    gc.freeze()  # all that exists now lasts until the end, so no collection need pause to look at it
    gc.enable()  # the command turned it off for the start
    return app.exec()
