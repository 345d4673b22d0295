"""A mistake explained: its name, what went wrong, the dealer's arithmetic, and the paytable with its row lit."""

from PySide6.QtCore import QCoreApplication, QEvent, QTimer

from dealerpad.engine.arithmetic import working
from dealerpad.engine.mistake_names import mistake_name
from dealerpad.engine.mistakes import Mistake
from dealerpad.training.dealing.faults import line_at_fault
from dealerpad.training.dealing.steps import Step
from dealerpad.ui.shared.paytable_view import PaytableView
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.panels import Panel, scrolling
from dealerpad.ui.widgets.roles import set_tone

_PAYTABLE_LINES = 12


class Explanation(Panel):
    def __init__(self) -> None:
        self.name, self.words = label(role="strong", wrap=True), label(wrap=True)
        self.working, self.reason = label(role="strong", wrap=True), label(wrap=True)
        self.paytable = PaytableView(compact=True)
        self._rows = scrolling(self.paytable, sideways=False)
        super().__init__(self.name, self.words, self.working, self.reason, self._rows, spacing=5, margin=8)
        set_tone(self, "take")
        self._fit = QTimer(self, singleShot=True, interval=0)  # once the layout has given the rows their width
        self._fit.timeout.connect(self._show_lit_row)

    @property
    def gives_reason(self) -> bool:
        return not self.isHidden() and bool(self.reason.text())

    def explain(self, step: Step | None, mistake: Mistake) -> None:
        line = line_at_fault(step, mistake)
        self.name.setText(f"✗ {mistake_name(mistake.kind)}")
        say(self.words, mistake.words.partition(line.reason)[0].strip() if line else mistake.words)
        say(self.working, working(line) if line else "")
        say(self.reason, line.reason if line else "")
        self.paytable.show_paytable(line.paytable if line else None, line.event if line else None)
        self._rows.setVisible(self.paytable.paytable is not None)
        self._fit.start()
        self.setAccessibleName(f"{mistake_name(mistake.kind)}. {mistake.words}")

    def _show_lit_row(self) -> None:
        """A long paytable scrolls by itself, so that its lit row and the words above it are both in view."""
        if self.paytable.paytable is None:
            return
        most = _PAYTABLE_LINES * self.fontMetrics().lineSpacing()
        self._rows.setFixedHeight(min(self.paytable.heightForWidth(self._rows.width()), most))
        QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        self._rows.verticalScrollBar().setValue(self.paytable.row_rect(self.paytable.lit).center().y() - most // 2)
