"""Asking for a PIN, setting one, and resetting one that is forgotten."""

from PySide6.QtWidgets import QLineEdit, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.records import log, pins
from dealerpad.records.database import Database, RecordsError
from dealerpad.records.log import resets_in_words
from dealerpad.records.pins import INSTRUCTOR
from dealerpad.records.roster import Trainee
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.fields import text_field
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import STRETCH, column, row

_GUARDS = (
    "It is asked before an exam is set, changed or released, a trainee is renamed or removed, and records are merged. "
    "It holds on this computer only, so set one on each.\n\n"
    "If you forget it, it can be reset here by anyone. The date of a reset then stays on the Class screen for good."
)
_GUARDS_A_NAME = "It is asked before anyone trains or sits an exam under your name on this computer."
_RESET = "No records are lost. The reset stays on the Class screen, with its date, and nobody can take that off."


def instructor_agrees(parent: QWidget, database: Database, act: str) -> bool:
    """`act` ends "Type it to ...". It is asked each time, so that a computer is never left open."""
    return _is_opened(parent, database, None, act)


def trainee_agrees(parent: QWidget, database: Database, trainee: Trainee, act: str) -> bool:
    return _is_opened(parent, database, trainee, act)


def set_pin(parent: QWidget, database: Database, trainee: Trainee | None) -> bool:
    """Sets, changes or takes away a trainee's PIN, or with no trainee the instructor's."""
    if database.read(pins.is_set, _whose(trainee)):
        form = PinForm(parent, database, trainee, "set another, or to use none")
        if not dialogs.run(form) or form.was_reset:
            return form.was_reset
    return dialogs.run(NewPinForm(parent, database, trainee))


def _is_opened(parent: QWidget, database: Database, trainee: Trainee | None, act: str) -> bool:
    try:
        if not database.read(pins.is_set, _whose(trainee)):
            return True
        form = PinForm(parent, database, trainee, act)
    except RecordsError as error:
        dialogs.tell(parent, "DealerPad cannot tell whether this needs a PIN", str(error))
        return False
    return dialogs.run(form)


def _whose(trainee: Trainee | None) -> str:
    return trainee.uid if trainee else INSTRUCTOR


def _title(trainee: Trainee | None) -> str:
    return f"PIN of {trainee.label}" if trainee else "instructor's PIN"


def _pin_field(name: str) -> QLineEdit:
    field = text_field(name)
    field.setEchoMode(QLineEdit.EchoMode.Password)
    field.setMaxLength(pins.LONGEST)
    return field


class PinForm(Form):
    def __init__(self, parent: QWidget, database: Database, trainee: Trainee | None, act: str) -> None:
        pin, resets, forgot = _pin_field("PIN"), ProblemLine(), button("I forgot it...", self._reset, "quiet")
        parts = label(f"Type it to {act}.", wrap=True), row((pin, 1), forgot), resets
        super().__init__(parent, f"This needs the {_title(trainee)}", *parts, yes="Go on", save=self._try)
        self.pin, self.forgot, self._database, self._trainee = pin, forgot, database, trainee
        self.was_reset = False
        resets.say("" if trainee else resets_in_words(database.read(log.lines), here_only=True), warning=True)
        pin.setFocus()

    def _try(self) -> None:
        if not self.pin.text():
            raise DealerPadError("Type the PIN.")
        if why := self._database.write(pins.refusal, _whose(self._trainee), self.pin.text()):
            self.pin.clear()
            self.pin.setFocus()
            raise DealerPadError(why)

    def _reset(self) -> None:
        if self._trainee and not instructor_agrees(self, self._database, f"reset the {_title(self._trainee)}"):
            return
        if dialogs.run(NewPinForm(self, self._database, self._trainee, is_forgotten=True)):
            self.was_reset = True
            self.done(Form.DialogCode.Accepted)


class NewPinForm(Form):
    def __init__(
        self, parent: QWidget, database: Database, trainee: Trainee | None, *, is_forgotten: bool = False
    ) -> None:
        pin, again = _pin_field("New PIN"), _pin_field("The same again")
        names = f"New PIN, of {pins.SHORTEST} or more digits or letters", "The same again"
        fields = (column(label(name, "muted"), each, spacing=4) for name, each in zip(names, (pin, again), strict=True))
        has_one, off = database.read(pins.is_set, _whose(trainee)), button("Use no PIN", self._take_away, "compact")
        verb = "Reset" if is_forgotten else "Change" if has_one else "Set"
        words = label(_RESET if is_forgotten else _GUARDS_A_NAME if trainee else _GUARDS, wrap=True)
        heading, yes = f"{verb} the {_title(trainee)}", f"{verb} the PIN"
        super().__init__(parent, heading, words, *fields, row(off, STRETCH), yes=yes, save=self._keep)
        self.pin, self.again, self.off = pin, again, off
        self._database, self._whose, self._is_forgotten = database, _whose(trainee), is_forgotten
        off.setVisible(has_one and not is_forgotten)
        pin.setFocus()

    def _keep(self) -> None:
        pin = pins.read_pin(self.pin.text())
        if self.again.text() != self.pin.text():
            self.again.clear()
            self.again.setFocus()
            raise DealerPadError("Type the same PIN in both boxes.")
        self._database.write(pins.reset if self._is_forgotten else pins.change, self._whose, pin)

    def _take_away(self) -> None:
        try:
            self._database.write(pins.change, self._whose, None)
        except DealerPadError as error:
            self.problem.say(str(error))
        else:
            self.done(Form.DialogCode.Accepted)
