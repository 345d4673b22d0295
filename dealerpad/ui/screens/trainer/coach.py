"""The words under the felt while a round is dealt: the verdict, the players' voices, and the step."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from dealerpad.layout.layout import Layout
from dealerpad.training.dealing.session import Verdict
from dealerpad.training.dealing.steps import Need, Step
from dealerpad.ui.screens.trainer.explanation import Explanation
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import STRETCH, column, laid_out_once, row
from dealerpad.ui.widgets.panels import scrolling
from dealerpad.ui.widgets.roles import set_tone


class StepCard(QWidget):
    """One step: what to do, how, why, and whether the rules require it."""

    def __init__(self) -> None:
        super().__init__()
        self.prompt, self.how = label(role="strong", tone="gold", wrap=True), label(wrap=True)
        self.why = label(role="muted", wrap=True)
        self.keys: Sequence[str] = ()
        self.setLayout(column(self.prompt, self.how, self.why, spacing=0))

    def show_step(self, step: Step, prompt: str, mouse: str, keys: Sequence[str], *, with_why: bool) -> None:
        self.keys = keys
        self.prompt.setText(prompt if step.need is Need.REQUIRED else f"{prompt} (Good habit, not marked.)")
        self.how.setText(f"{mouse}   {'Key' if len(keys) == 1 else 'Keys'}:\u00a0{'  '.join(keys)}")
        say(self.why, f"{step.why} ({step.basis}.)" if with_why else "")
        self.setAccessibleName(f"{prompt} {self.how.text()}")


class Coach(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.verdict, self.speech = label(wrap=True), label(role="strong", tone="gold")
        self.question, self.advice = label(role="strong", wrap=True), label(role="muted", wrap=True)
        self.floor = label(role="strong", tone="gold", wrap=True)
        self.remark = label(tone="warning", wrap=True)
        self.explanation, self.card = Explanation(), StepCard()
        heard = row(self.speech, (self.verdict, 1), spacing=12)
        parts = (heard, self.floor, self.remark, self.explanation, self.question, self.card, self.advice, STRETCH)
        self.area = scrolling(column(*parts, spacing=0), sideways=False)
        self.setLayout(column(self.area))
        self.show_verdict(None)

    def show_verdict(self, verdict: Verdict | None) -> None:
        mistake = verdict.mistake if verdict else None
        if verdict and mistake:
            with laid_out_once(self.explanation):
                self.explanation.explain(verdict.step, mistake, verdict.next_up and f"Next: {verdict.next_up}")
        self.explanation.setVisible(mistake is not None)
        tip = f" Tip: {verdict.tip}" if verdict and verdict.tip else ""
        say(self.verdict, f"{verdict.words}{tip}".strip() if verdict and not mistake else "")
        set_tone(self.verdict, "pay" if verdict and verdict.right and not tip else "warning")
        self.area.verticalScrollBar().setValue(0)

    def hear(self, layout: Layout, floor_says: str) -> None:
        """A signal is only seen, unless the screen is read aloud."""
        voices = [f"Seat {seat.number}: “{seat.says}”" for seat in layout.seats if seat.says]
        say(self.speech, "  ".join(voices))
        say(self.floor, floor_says and f"Floor: “{floor_says}”")
        signals = (f"Seat {seat.number} {seat.signal}." for seat in layout.seats if seat.signal)
        self.setAccessibleDescription(" ".join((*voices, *signals)))
