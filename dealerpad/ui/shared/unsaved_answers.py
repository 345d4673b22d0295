"""The last chance for answers that could not be saved, as the window closes."""

from collections.abc import Mapping, Sequence
from datetime import date

from PySide6.QtWidgets import QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.plurals import counted
from dealerpad.records import exports
from dealerpad.records.entries import Entry
from dealerpad.records.roster import Trainee
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ProblemLine
from dealerpad.ui.widgets.layouts import STRETCH, row


def ask_about_unsaved(parent: QWidget, unsaved: Sequence[Entry], trainees: Mapping[str, Trainee], cause: str) -> bool:
    """May the window close?"""

    def save_elsewhere() -> None:
        name = f"Unsaved answers {date.today()}{exports.SUFFIX}"
        try:
            if path := dialogs.ask_save(dialog, "Save the answers", name, exports.FILE_KIND):
                exports.export_unsaved(unsaved, trainees, path)
                dialog.accept()
        except DealerPadError as error:
            problem.say(str(error))

    problem = ProblemLine()
    dialog = dialogs.Dialog(
        parent,
        f"{counted(len(unsaved), 'answer')} could not be saved",
        dialogs.message(
            f"{cause}\n\nYou can save to a file somewhere else now, and merge it on the Class screen later."
        ),
        row(button("Save to a file and close", save_elsewhere, "primary"), STRETCH),
        problem,
        yes="Close without saving",
        no="Cancel",
        danger=True,
    )
    return dialogs.run(dialog)
