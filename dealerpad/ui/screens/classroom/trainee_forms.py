"""Adding, renaming, moving and removing trainees."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.plurals import counted
from dealerpad.records import logged_changes, roster
from dealerpad.records.names import LONGEST_ID, LONGEST_NAME, are_alike, fold_id, tidy
from dealerpad.records.roster import NameTakenError, Trainee
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.pin_forms import instructor_agrees
from dealerpad.ui.shared.recorder import Recorder
from dealerpad.ui.shared.who_is_training import ask_for_own_pin, class_field
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.fields import Choice, text_field
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import column

UNNAMED = "Unnamed"
_NAMES_LISTED = 8


class TraineeForm(Form):
    """Adds a trainee, or edits the one that is given."""

    def __init__(self, parent: QWidget, recorder: Recorder, trainee: Trainee | None, class_name: str = "") -> None:
        name = text_field("Name", "First and last name")
        classes = class_field(_classes(recorder), trainee.class_name if trainee else class_name)
        student_id = text_field("Student ID", "None")
        named = ("Name", name), ("Class", classes), ("Student ID, which tells two of one name apart", student_id)
        fields = (column(label(words, "muted"), field, spacing=4) for words, field in named)
        heading, yes = ("Rename a trainee", "Save") if trainee else ("Add a trainee", "Add")
        super().__init__(parent, heading, *fields, yes=yes, save=self._keep)
        self.name, self.class_name, self.trainee, self._recorder = name, classes, trainee, recorder
        self.student_id = student_id
        student_id.setMaxLength(LONGEST_ID)
        student_id.setText(trainee.student_id if trainee else "")
        name.setMaxLength(LONGEST_NAME)
        name.setText(trainee.name if trainee else "")
        name.selectAll()
        name.setFocus()

    def _keep(self) -> None:
        typed = self.name.text(), self.class_name.currentText(), tidy(self.student_id.text())
        self._ask_about_holder(typed[0], typed[2])
        if self.trainee is None:
            self.trainee = self._recorder.write(roster.add, *typed)
            return
        try:
            self.trainee = self._recorder.write(logged_changes.change, self.trainee.uid, *typed)
        except NameTakenError as taken:
            question = f"Is {self.trainee.label} the same person as {taken.holder.label}?"
            words = "If so, their records can be put together under one name. This cannot be undone."
            if not dialogs.confirm(self, question, words, yes="Combine them", no="They are two people", danger=True):
                raise
            self.trainee = self._recorder.write(logged_changes.combine, self.trainee.uid, taken.holder.uid, typed[2])

    def _ask_about_holder(self, name: str, student_id: str) -> None:
        """A holder of a like name is the roster's to refuse. Any other may be a slip, or a list that starts from 1."""
        if self.trainee and fold_id(self.trainee.student_id) == fold_id(student_id):
            return
        holders = self._recorder.read(roster.holders_of, student_id)
        if holders and not any(are_alike(name, one.name) for one in holders):
            said = f"{holders[0].label} already has that ID."
            if not dialogs.confirm(self, said, "Two people can share one, if your lists do.", yes="Use it for both"):
                raise DealerPadError(said)


def add_or_edit(parent: QWidget, context: Context, trainee: Trainee | None, class_name: str = "") -> Trainee | None:
    if trainee and not instructor_agrees(parent, context.recorder.database, "rename a trainee"):
        return None
    form = TraineeForm(parent, context.recorder, trainee, class_name)
    return form.trainee if dialogs.run(form) else None


def move(parent: QWidget, context: Context, trainees: Sequence[Trainee]) -> None:
    if not instructor_agrees(parent, context.recorder.database, f"move {_how_many(trainees)}"):
        return
    field = class_field(_classes(context.recorder))
    words = label("Choose a class or type a new one. Leave it empty for no class.", "muted", wrap=True)

    def save() -> None:
        context.recorder.write(roster.move, [trainee.uid for trainee in trainees], field.currentText())

    form = Form(parent, f"Move {_who(trainees)} to a class", words, field, yes="Move", save=save)
    field.setFocus()
    dialogs.run(form)


def remove(parent: QWidget, context: Context, trainees: Sequence[Trainee], answers: int) -> None:
    if not instructor_agrees(parent, context.recorder.database, f"remove {_how_many(trainees)}"):
        return
    names = [trainee.label for trainee in trainees[:_NAMES_LISTED]] if len(trainees) > 1 else []
    if len(trainees) > _NAMES_LISTED:
        names.append(f"and {len(trainees) - _NAMES_LISTED} more")
    warning = (
        f"Their {counted(answers, 'answer')}, with their score sheets, lessons, and exam results and PDFs, will be "
        "deleted from this computer. Only an export made beforehand can bring back the answers and scores."
    )
    words = "\n\n".join(filter(None, ("\n".join(names), warning)))
    if dialogs.confirm(parent, f"Remove {_who(trainees)}?", words, yes="Remove", danger=True):
        context.attempt(lambda: _remove(context, trainees))


def _remove(context: Context, trainees: Sequence[Trainee]) -> None:
    from dealerpad.files.exam_store import ResultStore  # it brings every reader of rounds with it

    uids = context.recorder.write(logged_changes.remove, [trainee.uid for trainee in trainees])
    ResultStore(context.library).remove_those_of(uids)


def _who(trainees: Sequence[Trainee]) -> str:
    return trainees[0]._replace(class_name="").label if len(trainees) == 1 else _how_many(trainees)


def _how_many(trainees: Sequence[Trainee]) -> str:
    return "a trainee" if len(trainees) == 1 else counted(len(trainees), "trainee")


def _classes(recorder: Recorder) -> list[str]:
    return roster.classes(recorder.read(roster.everyone))


class GuestForm(Form):
    """An export carries only named trainees, so the guest's answers get a name first or stay behind knowingly."""

    def __init__(self, parent: QWidget, recorder: Recorder, class_name: str | None) -> None:
        answers, everyone = recorder.read(roster.guest_answers), recorder.read(roster.everyone)
        choices: list[tuple[object, str]] = [(None, "Leave them out of this export")]
        choices += [(one, f"They belong to {one.label}") for one in everyone if class_name in (None, one.class_name)]
        if all(one.name != UNNAMED for one in everyone):
            choices.insert(1, (UNNAMED, f'Keep them under a new trainee, "{UNNAMED}"'))
        whose = Choice("Whose they are", choices)
        whose.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        words = label("An export carries only named trainees. What is left out stays on this computer.", wrap=True)
        heading = f"{counted(answers, 'answer')} here {'was' if answers == 1 else 'were'} given as Guest"
        heading = heading if answers else "Some records here were made as Guest"
        super().__init__(parent, heading, words, whose, yes="Go on", save=self._hand_over)
        self.whose, self._recorder, self._class_name = whose, recorder, class_name or ""
        whose.setFocus()

    def _hand_over(self) -> None:
        owner = self.whose.value
        if owner == UNNAMED:
            owner = self._recorder.write(roster.add, UNNAMED, self._class_name)
        elif owner:
            ask_for_own_pin(self, self._recorder, owner, "put the guest's answers under this name")
        if owner:
            self._recorder.write(roster.claim_guest, owner.uid)
