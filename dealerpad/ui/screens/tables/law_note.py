"""What the law says of one setting, with a button that puts in the lawful value."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QWidget

from dealerpad.engine.table_law import LawFinding, Mend
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ProblemLine, label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, row


class LawNote(QWidget):
    def __init__(self, put_in: Callable[[object], None]) -> None:
        super().__init__()
        self._put_in = put_in
        self._mend: Mend | None = None
        self.warning, self.remark = ProblemLine(), label("", "small", tone="warning", wrap=True)
        self.mend_button = button("", self._use_mend, "compact")
        self.setLayout(column(self.warning, self.remark, row(self.mend_button, STRETCH), spacing=4))

    def show_findings(self, findings: Sequence[LawFinding]) -> None:
        self.warning.say(" ".join(each.message for each in findings if each.is_unlawful), warning=True)
        say(self.remark, " ".join(each.message for each in findings if not each.is_unlawful))
        self._mend = next((each.mend for each in findings if each.mend), None)
        self.mend_button.setText(self._mend.label if self._mend else "")
        self.mend_button.setAccessibleName(self.mend_button.text())
        self.mend_button.setVisible(self._mend is not None)
        self.setVisible(bool(findings))

    def _use_mend(self) -> None:
        if self._mend:
            self._put_in(self._mend.value)
