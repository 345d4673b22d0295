"""The form that asks who is training, and its field for a class."""

from collections import Counter
from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.plurals import counted
from dealerpad.records import pins, roster
from dealerpad.records.names import LONGEST_NAME, alphabetical, fold, fold_id, tidy
from dealerpad.records.roster import Trainee
from dealerpad.ui.shared.recorder import Recorder
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.fields import text_field
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, holder, row
from dealerpad.ui.widgets.lists import plain_list


class WhoIsTraining(Form):
    """One field both finds a name or an ID, and makes a new one."""

    def __init__(self, parent: QWidget, recorder: Recorder) -> None:
        recorder.writer.flush(2.0)
        everyone, answers = recorder.read(roster.everyone), recorder.read(roster.guest_answers)
        prompt = "Type your name or ID" if any(one.student_id for one in everyone) else "Type your name"
        name, matches = text_field("Your name", prompt), plain_list("Trainees")
        own_pin = button("Set my PIN", self._set_pin, "compact", tip="With a PIN, nobody else can choose your name")
        classes = class_field(roster.classes(everyone))
        class_row = holder(row(label("Class, if you are in one"), (classes, 1)))
        given = f"The {counted(answers, 'answer')} given as Guest {'is' if answers == 1 else 'are'} mine"
        claim = QCheckBox(given if answers else "What was done as Guest is mine")
        unclaimed = recorder.read(roster.guest_has_entries)
        parts = name, matches, class_row, claim, row(own_pin, STRETCH)
        super().__init__(parent, "Who is training?", *parts, yes="Start", save=self._start)
        self.own_pin, self._keys = own_pin, Counter(one.key for one in everyone)
        self.name, self.matches, self.class_name, self.claim, self._class_row = name, matches, classes, claim, class_row
        self._recorder, self._everyone, self._unclaimed = recorder, everyone, unclaimed
        self._offered: list[Trainee | str | None] = []  # a trainee, a new name, or the guest
        name.setMaxLength(LONGEST_NAME)
        name.textChanged.connect(self._offer)
        matches.currentRowChanged.connect(self._lit)
        matches.itemDoubleClicked.connect(self.accept)
        self._offer("")
        name.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The arrow keys move through the list while the cursor stays in the name."""
        if step := {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}.get(Qt.Key(event.key())):
            self.matches.setCurrentRow(max(0, min(self.matches.currentRow() + step, self.matches.count() - 1)))
        else:
            super().keyPressEvent(event)

    def _offer(self, text: str) -> None:
        typed = tidy(text)
        wanted, folded, student_id = _words(typed), fold(typed), fold_id(typed)
        with_id = {one for one in self._everyone if student_id and fold_id(one.student_id) == student_id}
        found = [one for one in self._everyone if one in with_id or _begin(wanted, f"{one.name} {one.student_id}")]
        found.sort(key=lambda one: fold(one.name) != folded and one not in with_id)
        self.matches.clear()
        self._offered = [*found, typed or None]
        last = f'Add "{typed}" as a new trainee' if typed else "Guest (no name)"
        # Everyone reads this list, so it shows an ID only where it is needed or was typed.
        shown = (one if one in with_id or self._keys[one.key] > 1 else one._replace(student_id="") for one in found)
        self.matches.addItems([*(trainee.label for trainee in shown), last])
        present = self._recorder.trainee
        self.matches.setCurrentRow(self._offered.index(present) if not typed and present in self._offered else 0)

    def _lit(self, place: int) -> None:
        if place < 0:
            return
        chosen = self._offered[place]
        self._class_row.setVisible(isinstance(chosen, str))
        self.claim.setVisible(self._unclaimed and chosen is not None)
        # On a shared computer the guest's answers may be anyone's, so only a guest with a new name starts checked.
        self.claim.setChecked(isinstance(chosen, str) and self._recorder.trainee is None)
        self._offer_pin()

    def _offer_pin(self) -> None:
        chosen = self._offered[self.matches.currentRow()]
        has_one = isinstance(chosen, Trainee) and self._recorder.read(pins.is_set, chosen.uid)
        self.own_pin.setEnabled(isinstance(chosen, Trainee))
        self.own_pin.setText("Change my PIN" if has_one else "Set my PIN")

    def _set_pin(self) -> None:
        from dealerpad.ui.shared.pin_forms import set_pin

        if isinstance(chosen := self._offered[self.matches.currentRow()], Trainee):
            try:
                set_pin(self, self._recorder.database, chosen)
            except DealerPadError as error:
                self.problem.say(str(error))
        self._offer_pin()
        self.name.setFocus()

    def _start(self) -> None:
        chosen = self._offered[self.matches.currentRow()]
        if isinstance(chosen, str):
            chosen = self._recorder.write(roster.add, chosen, self.class_name.currentText())
        elif chosen:
            ask_for_own_pin(self, self._recorder, chosen, "train under this name")
        if chosen and self._unclaimed and self.claim.isChecked():
            self._recorder.write(roster.claim_guest, chosen.uid)
            self._recorder.guest_claimed.emit(chosen.uid)
        self._recorder.choose(chosen)


def ask_for_own_pin(form: Form, recorder: Recorder, trainee: Trainee, act: str) -> None:
    """For a form's `save`, which it stops unless the trainee has no PIN or types it."""
    from dealerpad.ui.shared.pin_forms import trainee_agrees

    if not trainee_agrees(form, recorder.database, trainee, act):
        raise DealerPadError(f"It takes the PIN of {trainee.name} to {act}.")


def _words(text: str) -> list[str]:
    return alphabetical(text).replace("-", " ").split()


def _begin(parts: list[str], text: str) -> bool:
    words = _words(text) if parts else []
    return all(any(word.startswith(part) for word in words) for part in parts)


def class_field(classes: Iterable[str], chosen: str = "") -> QComboBox:
    """Takes a class that exists, a new one, or none."""
    field = QComboBox(editable=True)
    field.setAccessibleName("Class")
    field.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    field.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    field.addItems(list(classes))
    field.setCurrentIndex(-1)
    field.setEditText(chosen)
    field.setCompleter(None)  # type: ignore[arg-type]  # it would turn a new "Mon" into "Monday"
    if edit := field.lineEdit():
        edit.setPlaceholderText("No class")
        edit.setMaxLength(LONGEST_NAME)
    return field
