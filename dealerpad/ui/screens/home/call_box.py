"""The box that answers a floor call as it is typed."""

from PySide6.QtCore import Qt

from dealerpad.files.limits import LONGEST_CALL
from dealerpad.floor.example_calls import example_calls
from dealerpad.floor.lookup.glance import Glance, glance_at
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.glance_view import GlanceView
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.fields import text_field
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, row
from dealerpad.ui.widgets.panels import Panel
from dealerpad.ui.widgets.roles import set_role, set_tone

_QUESTION = "What does this hand pay?"
_RULES = "For a rule, search under Lookup."
_EMPTY = Glance(understood="Just start typing what you were told. Totals and names of hands will do.")


class CallBox(Panel):
    def __init__(self, context: Context) -> None:
        self.line, self.answer = text_field(_QUESTION), GlanceView()
        self.open_button = button("Open in the calculator", self._open, tip="With the cards, the chips and the reason")
        heading = row(label(_QUESTION, "title", tone="gold"), STRETCH, self.open_button)
        super().__init__(heading, self.line, self.answer, spacing=6, margin=14)
        self._context = context
        set_tone(self, "gold")
        set_role(self.line, "amount")
        self.open_button.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # Enter in the line does the same
        self.line.setMaxLength(LONGEST_CALL + 1)  # one over, so that a long paste is refused and not cut short
        self.line.textChanged.connect(self._answer)
        self.line.returnPressed.connect(self._open)
        bind(self.line, {"Esc": self.line.clear}, with_focus=True)
        context.table_changed.connect(self._answer)
        self._answer()

    def _answer(self) -> None:
        table, text = self._context.table, self.line.text()
        self.line.setPlaceholderText(f"For example: {example_calls(table.game)[0]}")
        glance = glance_at(table, text) if text.strip() else _EMPTY
        is_refused = glance.question and not glance.verdicts
        self.answer.show_glance(glance._replace(question=f"{glance.question} {_RULES}") if is_refused else glance)

    def _open(self) -> None:
        self._context.go("calculator", self.line.text().strip())
