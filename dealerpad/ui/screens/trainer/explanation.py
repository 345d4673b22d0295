"""A mistake explained: its name, what went wrong, the dealer's arithmetic, and the paytable's row."""

from PySide6.QtWidgets import QWidget

from dealerpad.engine.arithmetic import explained, working
from dealerpad.engine.mistake_names import mistake_name
from dealerpad.engine.mistakes import Mistake
from dealerpad.training.dealing.faults import line_at_fault
from dealerpad.training.dealing.steps import Step
from dealerpad.training.rows_around import rows_around
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import column


class Explanation(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.name, self.words = label(role="strong", tone="take", wrap=True), label(wrap=True)
        self.working, self.rows = label(role="strong", wrap=True), label(tone="gold", wrap=True)
        self.setLayout(column(self.name, self.words, self.working, self.rows, spacing=0))

    def explain(self, step: Step | None, mistake: Mistake, then: str = "") -> None:
        line = line_at_fault(step, mistake)
        self.name.setText(f"✗ {mistake_name(mistake.kind)}")
        words = f"{mistake.words.partition(line.reason)[0]} {line.reason}" if line else mistake.words
        say(self.words, " ".join(f"{words} {then}".split()))
        is_a_sum = line is not None and explained(line) != line.reason
        say(self.working, working(line) if line and is_a_sum else "")
        say(self.rows, rows_around(line))
        self.setAccessibleName(f"{self.name.text()}. {self.words.text()}")
