"""What follows an answer in a drill: right or wrong, and on a miss the reason, the sum and the paytable's row."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dealerpad.training.drills.questions import NO_ANSWER, Marked
from dealerpad.training.rows_around import rows_around
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, row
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
        self.rows = label(tone="gold", wrap=True)
        self.next = button("Next (Enter)", self.done.emit, "primary")
        self.next.setMinimumSize(170, 44)
        lines = (self.verdict, self.given, self.reason, self.working, self.rows, self.small_print, STRETCH)
        self._words = scrolling(column(*lines, spacing=0), sideways=False)
        self.setLayout(row((self._words, 1), self.next, spacing=16))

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
            self.rows: "" if mark.right else rows_around(solution.line),
            self.small_print: solution.house_mark if mark.right else "\n".join(solution.small_print),
        }
        for words, text in texts.items():
            say(words, text)
        self._words.verticalScrollBar().setValue(0)
        self.next.setAccessibleDescription(" ".join([self.verdict.text(), *texts.values()]))
