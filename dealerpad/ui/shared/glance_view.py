"""A call's answer at a glance: the verdicts, what was understood, and the question. Its height never changes."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from dealerpad.engine.results import Outcome
from dealerpad.floor.lookup.glance import Glance, Verdict
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import column
from dealerpad.ui.widgets.roles import set_role, set_tone

_TONES = {Outcome.WIN: "pay", Outcome.LOSE: "take", Outcome.PUSH: "push", None: "gold"}
_SIZES = ("amount", "title", "heading")
_GAP, _APART = 8, 22


class _Verdicts(QWidget):
    """One line. An amount is never cut short: the type shrinks, and then the last wagers are only counted."""

    def __init__(self) -> None:
        super().__init__()
        self.verdicts: tuple[Verdict, ...] = ()
        self.labels: list[QLabel] = []
        self._gauge = label("Pay", _SIZES[0])
        self._gauge.setParent(self)
        self._gauge.hide()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return self._gauge.sizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.show_verdicts(self.verdicts)

    def show_verdicts(self, verdicts: tuple[Verdict, ...]) -> None:
        self.verdicts = verdicts
        tries = [(size, len(verdicts)) for size in _SIZES]
        tries += [(_SIZES[-1], count) for count in reversed(range(len(verdicts)))]
        for size, count in tries:
            if self._set(size, count) <= self.width():
                return

    def _set(self, size: str, count: int) -> int:
        """Gives the width that it took. In the smallest type, each wager's name stands over its verdict."""
        shown = [(wager, words, size, _TONES[outcome]) for wager, words, outcome in self.verdicts[:count]]
        if left := len(self.verdicts) - count:
            shown.append((f"and {left} more", "in the calculator", "small", "warning"))
        while len(self.labels) < 2 * len(shown):
            self.labels.append(label())
            self.labels[-1].setParent(self)
        x, height, is_stacked = 0, self.height(), size == _SIZES[-1]
        for at, (wager, words, role, tone) in enumerate(shown):
            name, verdict = self.labels[2 * at : 2 * at + 2]
            name_width, width = _write(name, wager, "small" * is_stacked, ""), _write(verdict, words, role, tone)
            if is_stacked:
                top = name.sizeHint().height()
                name.setGeometry(x, 0, name_width, top)
                verdict.setGeometry(x, top, width, height - top)
                x += max(name_width, width) + _APART
            else:
                name.setGeometry(x, 0, name_width, height)
                x += name_width + _GAP * bool(wager)
                verdict.setGeometry(x, 0, width, height)
                x += width + _APART
        for spare in self.labels[2 * len(shown) :]:
            spare.clear()
            spare.hide()
        return x - _APART


def _write(shown: QLabel, text: str, role: str, tone: str) -> int:
    shown.setText(text)
    set_role(shown, role)
    set_tone(shown, tone)
    shown.show()
    return shown.sizeHint().width() if text else 0


class GlanceView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._verdicts = _Verdicts()
        self.understood, self.question = ElidedLabel("", "muted"), ElidedLabel()
        self.problem = label(tone="warning", wrap=True)  # over the whole view, since a refusal may be long
        self.problem.setParent(self)
        for line in (self.understood, self.question):
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setLayout(column(self._verdicts, self.understood, self.question, spacing=2))

    @property
    def words(self) -> list[str]:
        """The line of verdicts, as it is shown."""
        return [each.text() for each in self._verdicts.labels if each.text()]

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.problem.setGeometry(self.rect())

    def show_glance(self, glance: Glance) -> None:
        self._verdicts.show_verdicts(glance.verdicts)
        is_refused = bool(glance.question) and not glance.verdicts
        self.problem.setText(glance.question * is_refused)
        self.problem.setVisible(is_refused)
        self.understood.setText(glance.understood)
        self.question.setText("" if is_refused else f"{glance.question} {glance.notes}".strip())
        set_tone(self.question, "warning" if glance.question else "")
