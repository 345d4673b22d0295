"""Asks for the name of a table or a paytable."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from dealerpad.files.notation import read_name
from dealerpad.ui.widgets.dialogs import Dialog
from dealerpad.ui.widgets.fields import mark, text_field
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import row


class NameDialog(Dialog):
    """Asks for a name, and takes none that `judge` has words against."""

    def __init__(
        self, parent: QWidget, heading: str, text: str, name: str, judge: Callable[[str], str], *, yes: str
    ) -> None:
        field, problem, more = text_field("Name"), ProblemLine(), row()
        super().__init__(parent, heading, label(text, wrap=True), field, problem, more, yes=yes, no="Cancel")
        self.field, self.problem, self._judge = field, problem, judge
        self.more = more  # room for another way out
        field.textChanged.connect(self._typed)
        field.setText(name)
        field.selectAll()
        field.setFocus()

    @property
    def name(self) -> str:
        return read_name(self.field.text())

    def _typed(self, text: str) -> None:
        problem = self._judge(text)
        self.problem.say(problem)
        mark(self.field, problem)
        self.yes.setEnabled(not problem)
