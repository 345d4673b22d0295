"""The form in which an instructor sets an audition's six marks."""

from PySide6.QtWidgets import QDoubleSpinBox, QGridLayout, QWidget

from dealerpad.files.preferences import Memory
from dealerpad.training.audition.marks import allowed, recall_marks, remember_marks
from dealerpad.training.audition.sheet import DEFAULT_MARKS, OUR_MARKS, Marks
from dealerpad.training.audition.sheet_words import mark_in_words
from dealerpad.training.dealing.score_parts import Part
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, row

_ABOUT = {
    Part.PAYOUTS: "Paying, taking and pushing each wager",
    Part.PROCEDURE: "Each step of the deal, in its order",
    Part.PROTECTION: "Signals, bad wagers, approvals and the floor",
    Part.CHIPS: "Buy-ins, change, color-ups and tokes",
    Part.CALLS: "Totals and alerts said aloud",
    Part.PACE: "The time that a step takes",
}
_REACH = "To pass, a trainee must meet all six. They hold for auditions on this computer from now on."


class MarksForm(Form):
    def __init__(self, parent: QWidget, memory: Memory) -> None:
        grid, fields = QGridLayout(), {part: _field(part) for part in Part}
        grid.setHorizontalSpacing(14)
        grid.addWidget(label("The most that passes", "caption"), 0, 1, 1, 2)
        grid.addWidget(label("DealerPad's default", "caption"), 0, 3)
        for line, (part, field) in enumerate(fields.items(), 1):
            grid.addLayout(column(label(part, "strong"), label(_ABOUT[part], "small"), spacing=0), line, 0)
            grid.addWidget(field, line, 1)
            grid.addWidget(label("seconds a step" if part is Part.PACE else "mistakes"), line, 2)
            grid.addWidget(label(mark_in_words(part, DEFAULT_MARKS[part]), "muted"), line, 3)
        restore = button("Restore the defaults", lambda: self._show(DEFAULT_MARKS))
        parts = label(_REACH, wrap=True), grid, label(OUR_MARKS, "muted", wrap=True), row(restore, STRETCH)
        super().__init__(parent, "Audition marks", *parts, yes="Save", save=self._keep)
        self.fields, self.restore, self._memory = fields, restore, memory
        self._show(recall_marks(memory))
        fields[Part.PAYOUTS].setFocus()

    def _show(self, marks: Marks) -> None:
        for part, field in self.fields.items():
            field.setValue(marks[part] / _unit(part))

    def _keep(self) -> None:
        remember_marks(self._memory, {part: round(field.value() * _unit(part)) for part, field in self.fields.items()})


def _unit(part: Part) -> int:
    return 1000 if part is Part.PACE else 1


def _field(part: Part) -> QDoubleSpinBox:
    marks, unit = allowed(part), _unit(part)
    field = QDoubleSpinBox(decimals=1 if part is Part.PACE else 0)
    field.setRange(marks[0] / unit, marks[-1] / unit)
    field.setSingleStep(marks.step / unit)
    field.setAccessibleName(f"{part}: the most {'seconds a step' if part is Part.PACE else 'mistakes'}")
    field.setMinimumWidth(90)
    return field
