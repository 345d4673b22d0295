"""Adding, renaming, moving and removing trainees."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from dealerpad.records import roster
from dealerpad.records.names import LONGEST_NAME
from dealerpad.records.roster import NameTakenError, Trainee
from dealerpad.ui.context import Context
from dealerpad.ui.trainees.fields import Form, class_field, counted
from dealerpad.ui.trainees.recorder import Recorder
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.fields import text_field
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import column

_NAMES_LISTED = 8


class TraineeForm(Form):
    """Adds a trainee, or edits the one that is given."""

    def __init__(self, parent: QWidget, recorder: Recorder, trainee: Trainee | None, class_name: str = "") -> None:
        name = text_field("Name", "First and last name")
        classes = class_field(_classes(recorder), trainee.class_name if trainee else class_name)
        fields = (
            column(label(words, "muted"), field, spacing=4) for words, field in (("Name", name), ("Class", classes))
        )
        heading, yes = ("Rename a trainee", "Save") if trainee else ("Add a trainee", "Add")
        super().__init__(parent, heading, *fields, yes=yes, save=self._keep)
        self.name, self.class_name, self.trainee, self._recorder = name, classes, trainee, recorder
        name.setMaxLength(LONGEST_NAME)
        name.setText(trainee.name if trainee else "")
        name.selectAll()
        name.setFocus()

    def _keep(self) -> None:
        typed = self.name.text(), self.class_name.currentText()
        if self.trainee is None:
            self.trainee = self._recorder.write(roster.add, *typed)
            return
        try:
            self.trainee = self._recorder.write(roster.change, self.trainee.uid, *typed)
        except NameTakenError as taken:
            question = f"Is {self.trainee.label} the same person as {taken.holder.label}?"
            words = "If so, their answers and exams can be put together under one name. This cannot be undone."
            if not dialogs.confirm(self, question, words, yes="Combine them", no="They are two people", danger=True):
                raise
            self.trainee = self._recorder.write(roster.combine, self.trainee.uid, taken.holder.uid)


def add_or_edit(parent: QWidget, context: Context, trainee: Trainee | None, class_name: str = "") -> Trainee | None:
    form = TraineeForm(parent, context.recorder, trainee, class_name)
    return form.trainee if dialogs.run(form) else None


def move(parent: QWidget, context: Context, trainees: Sequence[Trainee]) -> None:
    field = class_field(_classes(context.recorder))
    words = label("Choose a class or type a new one. Leave it empty for no class.", "muted", wrap=True)

    def save() -> None:
        context.recorder.write(roster.move, [trainee.uid for trainee in trainees], field.currentText())

    form = Form(parent, f"Move {_who(trainees)} to a class", words, field, yes="Move", save=save)
    field.setFocus()
    dialogs.run(form)


def remove(parent: QWidget, context: Context, trainees: Sequence[Trainee], answers: int) -> None:
    names = [trainee.label for trainee in trainees[:_NAMES_LISTED]] if len(trainees) > 1 else []
    if len(trainees) > _NAMES_LISTED:
        names.append(f"and {len(trainees) - _NAMES_LISTED} more")
    warning = (
        f"Their {counted(answers, 'answer')} and any exam passes will be deleted from these records. "
        "Only an export made beforehand can bring them back."
    )
    words = "\n\n".join(filter(None, ("\n".join(names), warning)))
    if dialogs.confirm(parent, f"Remove {_who(trainees)}?", words, yes="Remove", danger=True):
        context.attempt(lambda: context.recorder.write(roster.remove, [trainee.uid for trainee in trainees]))


def _who(trainees: Sequence[Trainee]) -> str:
    return trainees[0].name if len(trainees) == 1 else counted(len(trainees), "trainee")


def _classes(recorder: Recorder) -> list[str]:
    return roster.classes(recorder.read(roster.everyone))
