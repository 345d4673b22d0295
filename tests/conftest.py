"""Fixtures for every test. Qt and the product are imported inside them, so tests that need neither stay quick."""

from functools import partial

import pytest

from tests.offscreen import use_offscreen

use_offscreen()


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """No test may touch the real data folder."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("DEALERPAD_HOME", str(folder))
    return folder


@pytest.fixture(autouse=True)
def cheap_pins(monkeypatch):
    monkeypatch.setattr("dealerpad.records.pins.COST", (2, 1, 1))


@pytest.fixture
def qtbot(qtbot):
    """A wait ends as soon as it is met, so a long limit costs nothing, and a busy machine fails no test."""
    for name in ("waitUntil", "waitSignal", "waitActive", "waitExposed"):
        setattr(qtbot, name, partial(getattr(qtbot, name), timeout=60_000))
    return qtbot


@pytest.fixture
def library(home):
    from dealerpad.files.library import Library

    return Library(home)


class Dialogs:
    """Plays the user's part in dialogs, in the order given. One that has only an OK button needs no answer."""

    def __init__(self):
        self.answers = []
        self.shown = []  # the words of each dialog

    def answer(self, *answers):
        """True or False presses that button; a path or None answers a file dialog; a function is given the dialog."""
        self.answers += answers

    def run(self, dialog):
        from PySide6.QtWidgets import QLabel

        dialog.show()
        self.shown.append("\n".join(label.text() for label in dialog.findChildren(QLabel)))
        answer = True if getattr(dialog, "no", True) is None else self._next()
        if callable(answer):
            answer(dialog)
        elif answer:
            dialog.accept()
        else:
            dialog.reject()
        dialog.hide()
        dialog.deleteLater()
        return bool(dialog.result())

    def pick(self, dialog):
        self.shown.append(dialog.windowTitle())
        dialog.deleteLater()
        return self._next()

    def _next(self):
        assert self.answers, f"Nobody answered this dialog: {self.shown[-1]}"
        return self.answers.pop(0)


@pytest.fixture
def dialogs(monkeypatch):
    user = Dialogs()
    monkeypatch.setattr("dealerpad.ui.widgets.dialogs.run", user.run)
    monkeypatch.setattr("dealerpad.ui.widgets.dialogs.pick", user.pick)
    return user


@pytest.fixture
def context(qapp, library, dialogs):
    from dealerpad.ui.shared.context import Context
    from dealerpad.ui.widgets.theme import apply_theme

    apply_theme(qapp)
    made = Context(library)
    yield made
    made.close()


@pytest.fixture
def window(qtbot, context):
    """The real window at the size of a small laptop's, shown and active, with no screen open yet."""
    from PySide6.QtCore import QCoreApplication, QEvent

    from dealerpad.ui.shell.window import Window

    made = Window(context)
    made.resize(1366, 706)
    made.show()
    made.activateWindow()
    qtbot.waitUntil(made.isActiveWindow)
    yield made
    made.shut_down()
    made.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
