"""The screens, as data. Each is imported only when it is first wanted, which keeps the start quick."""

from importlib import import_module
from typing import NamedTuple

from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.screen import Screen


class Entry(NamedTuple):
    key: str  # its folder under ui/screens
    title: str
    shortcut: str
    purpose: str

    def build(self, context: Context) -> Screen:
        module = import_module(f"dealerpad.ui.screens.{self.key}.screen")
        screen: Screen = getattr(module, f"{self.key.title()}Screen")(context)
        return screen


FOR_TRAINING = (
    Entry("home", "Home", "Ctrl+1", "Choose a game"),
    Entry("trainer", "Train", "Ctrl+2", "Deal whole rounds, step by step"),
    Entry("drills", "Drills", "Ctrl+3", "Practice one skill until it is quick"),
    Entry("exams", "Exams", "Ctrl+4", "Take a timed test"),
    Entry("progress", "Progress", "Ctrl+5", "See what you know and what to work on"),
    Entry("classroom", "Class", "Ctrl+6", "See who is ready"),
)
FOR_THE_FLOOR = (
    Entry("calculator", "Calculator", "Ctrl+7", "Find what a hand pays"),
    Entry("lookup", "Lookup", "Ctrl+8", "Read any paytable"),
    Entry("disputes", "Disputes", "Ctrl+9", "Keep and print the record of a disputed round"),
    Entry("tables", "Tables", "Ctrl+0", "Set up a table as your house deals it"),
)
SCREENS = {entry.key: entry for entry in (*FOR_TRAINING, *FOR_THE_FLOOR)}
AT_THE_TRAINEES_TABLE = ("trainer", "drills", "exams", "progress")  # the others use the table in use
HOME = "home"
EXAMS = "exams"
TRAINER = "trainer"
