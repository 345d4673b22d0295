"""The words beside the felt while a round is dealt: the step, the verdict, the players' voices and the keys."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from dealerpad.engine.paytables import Paytable
from dealerpad.engine.tables import Table
from dealerpad.layout.layout import Layout
from dealerpad.training.dealing.lessons import Lesson
from dealerpad.training.dealing.session import Verdict
from dealerpad.training.dealing.steps import Step
from dealerpad.training.trainer import keys
from dealerpad.ui.screens.trainer.explanation import Explanation
from dealerpad.ui.screens.trainer.till import Till
from dealerpad.ui.shared.paytable_view import PaytableView
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import KeyHint, label, say
from dealerpad.ui.widgets.layouts import STRETCH, clear, column, row
from dealerpad.ui.widgets.panels import Panel, scrolling
from dealerpad.ui.widgets.roles import set_tone

_MOST_KEYS = 6
_TOP = Qt.AlignmentFlag.AlignTop


class StepCard(Panel):
    """One step: what to do, how, why, and whether the rules require it."""

    def __init__(self) -> None:
        self.prompt, self.mouse = label(role="heading", wrap=True), label(wrap=True)
        self.why, self.basis = label(role="muted", wrap=True), label(role="caption", wrap=True)
        self.caps = [label(role="key") for _ in range(_MOST_KEYS)]
        self._in_turn = label("in turn", "small")
        how = QGridLayout()
        how.setColumnStretch(1, 1)
        how.setHorizontalSpacing(10)
        how.addWidget(label("Mouse", "muted"), 0, 0, _TOP)
        how.addWidget(self.mouse, 0, 1)
        how.addWidget(label("Keys", "muted"), 1, 0)
        how.addLayout(row(*self.caps, self._in_turn, STRETCH, spacing=4), 1, 1)
        super().__init__(self.prompt, how, self.why, self.basis, spacing=6, margin=8)
        set_tone(self, "gold")

    def show_step(self, step: Step, mouse: str, keys: Sequence[str]) -> None:
        self.prompt.setText(step.prompt)
        self.mouse.setText(mouse)
        self.why.setText(step.why)
        self.basis.setText(step.basis)
        for index, cap in enumerate(self.caps):
            say(cap, keys[index] if index < len(keys) else "")
        self._in_turn.setVisible(1 < len(keys) < _MOST_KEYS - 1)
        self.setAccessibleName(f"{step.prompt} {mouse} Keys: {', '.join(keys)}.")


class Legend(Panel):
    """The keys of this table's acts. It is the same all round, so it gives nothing away."""

    def __init__(self) -> None:
        self._grid = QGridLayout()
        self.where = label(role="caption")
        super().__init__(self.where, self._grid, spacing=4, margin=6)
        self._grid.setHorizontalSpacing(5)
        self._grid.setVerticalSpacing(2)
        self._keys: list[tuple[str, str]] = []

    def show_keys(self, table: Table) -> None:
        if (legend := keys.legend(table)) == self._keys:
            return
        self._keys = legend
        lines = (len(legend) + 1) // 2
        clear(self._grid)
        for index, (key, does) in enumerate(legend):
            self._grid.addWidget(KeyHint(key, does), index % lines, index // lines)


class Coach(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.speech = label(role="heading", tone="gold", wrap=True)
        self.question = label(role="heading", wrap=True)
        self.verdict, self.tip = label(wrap=True), label(role="warning", wrap=True)
        self.advice = label(role="muted", wrap=True)
        self.explanation, self.card, self.till, self.legend = Explanation(), StepCard(), Till(), Legend()
        self.lesson_title, self.lesson_text = label(role="caption", wrap=True), label(wrap=True)
        self.lesson = Panel(self.lesson_title, self.lesson_text, spacing=4, margin=8)
        self.paytable = PaytableView(compact=True)
        self.go_on = button("Go on (Enter)", role="primary")
        self._words = column(
            self.verdict,
            self.tip,
            self.explanation,
            self.speech,
            self.question,
            self.card,
            self.paytable,
            self.advice,
            STRETCH,
            self.lesson,
            spacing=6,
        )
        self.area = scrolling(self._words, sideways=False)
        self.setLayout(column((self.area, 1), self.go_on, self.till, self.legend, spacing=6))

    def begin(self, lesson: Lesson | None) -> None:
        """A lesson's text leads until the first act, and then makes way for the steps."""
        self.lesson_title.setText(lesson.title if lesson else "")
        self.lesson_text.setText(lesson.text if lesson else "")
        self.show_verdict(None)
        self._words.removeWidget(self.lesson)
        self._words.insertWidget(0, self.lesson)

    def show_verdict(self, verdict: Verdict | None) -> None:
        mistake = verdict.mistake if verdict else None
        self.explanation.setVisible(mistake is not None)
        if verdict and mistake:
            self.explanation.explain(verdict.step, mistake)
        say(self.verdict, verdict.words if verdict and not mistake else "")
        set_tone(self.verdict, "pay" if verdict and verdict.right else "warning")
        say(self.tip, f"Tip: {verdict.tip}" if verdict and verdict.tip else "")
        if self._words.indexOf(self.lesson) == 0:
            self._words.removeWidget(self.lesson)
            self._words.addWidget(self.lesson)
        self.area.verticalScrollBar().setValue(0)

    def hear(self, layout: Layout) -> None:
        say(self.speech, "\n".join(f"Seat {seat.number}: “{seat.says}”" for seat in layout.seats if seat.says))

    def show_paytable(self, paytable: Paytable | None) -> None:
        """The felt prints it too, but small, and on a page that the keys cannot turn while they are on the chips."""
        self.paytable.show_paytable(paytable)
        self.paytable.setVisible(paytable is not None)
