"""What follows an answer in a drill: right or wrong, and on a miss the reason, the sum and the paytable's row."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QWidget

from dealerpad.training.drills.questions import NO_ANSWER, Marked
from dealerpad.ui.shared.paytable_view import PaytableView
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import STRETCH, column
from dealerpad.ui.widgets.panels import scrolling
from dealerpad.ui.widgets.roles import set_tone


class Feedback(QWidget):
    done = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.verdict = label(role="heading", wrap=True)
        self.given = label(role="muted", wrap=True)
        self.reason = label(wrap=True)
        self.working = label(role="strong", wrap=True)
        self.small_print = label(role="small", wrap=True)
        self.paytable = PaytableView(compact=True)
        self.next = button("Next (Enter)", self.done.emit, "primary")
        lines = column(self.given, self.reason, self.working, self.small_print, STRETCH, spacing=6)
        self._words = scrolling(lines, sideways=False)
        self._rows = scrolling(column(self.paytable, STRETCH), sideways=False)
        self._find_row = QTimer(self, singleShot=True, interval=0)  # once the layout has given the rows their place
        self._find_row.timeout.connect(self._show_lit_row)
        self.setLayout(column(self.verdict, (self._words, 1), (self._rows, 1), self.next))

    def show_mark(self, marked: Marked) -> None:
        mark, solution = marked.mark, marked.question.solution
        skipped = mark.given == NO_ANSWER
        opening = "Right" if mark.right else "The answer" if skipped else "Wrong. The answer"
        self.verdict.setText(f"{opening}: {solution.answer}")
        set_tone(self.verdict, "pay" if mark.right else "take")
        given = "" if mark.mistake is None or skipped else f"You gave: {mark.given}. {mark.mistake.words}"
        texts = {
            self.given: given,
            self.reason: solution.reason,
            self.working: "" if mark.right else solution.working,
            self.small_print: solution.house_mark if mark.right else "\n".join(solution.small_print),
        }
        for words, text in texts.items():
            say(words, text)
        paytable = solution.line.paytable if solution.line and not mark.right else None
        self.paytable.show_paytable(paytable, solution.line.event if solution.line else None)
        self._rows.setVisible(paytable is not None)
        self._words.verticalScrollBar().setValue(0)
        self.next.setAccessibleDescription(" ".join([self.verdict.text(), *texts.values()]))
        self._find_row.start()

    def _show_lit_row(self) -> None:
        self._rows.verticalScrollBar().setValue(0)
        self._rows.ensureVisible(0, self.paytable.row_rect(self.paytable.lit).center().y(), 0, 48)
