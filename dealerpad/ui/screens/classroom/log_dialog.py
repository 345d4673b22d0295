"""The log, for the instructor to read."""

import sqlite3

from PySide6.QtWidgets import QWidget

from dealerpad.records import log, roster
from dealerpad.ui.shared.recorder import Recorder
from dealerpad.ui.widgets.dialogs import Dialog
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.lists import wrapping_list

_ABOUT = "What was done to exams, PINs and records, here and at each computer that you merged. No line can be removed."


class LogDialog(Dialog):
    def __init__(self, parent: QWidget, recorder: Recorder) -> None:
        lines = wrapping_list("Log")
        lines.addItems(recorder.read(_in_words) or ["Nothing yet."])
        super().__init__(parent, "Log", label(_ABOUT, "muted", wrap=True), (lines, 1), yes="Close")
        self.lines = lines
        self.resize(820, 540)


def _in_words(db: sqlite3.Connection) -> list[str]:
    told = []
    for line in log.lines(db):
        trainee = roster.find(db, line.about)
        who = f"{trainee.label if trainee else 'A trainee who is not on this list'}: " if line.about else ""
        where = f"from {line.merged_from}" if line.merged_from else "on this computer"
        told.append(f"{line.when:%Y-%m-%d %H:%M}, {where}\n{who}{line.words}")
    return told
