"""One setting of a table: its name, its control, a line of explanation, and what is wrong with it."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.engine.money import dollars
from dealerpad.engine.tables import Table
from dealerpad.files.notation import read_money
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.descriptions import OPTIONS
from dealerpad.floor.tables.drafts import key_of, value_at
from dealerpad.ui.screens.tables.law_note import LawNote
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.widgets.buttons import Segmented
from dealerpad.ui.widgets.fields import Choice, mark, text_field
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import column, row

AMOUNT_WIDTH = 150
UNDER_BOX = 27  # lines up words with a check box's own


class Setting(QWidget):
    def __init__(self, open_table: OpenTable, key: str, control: QWidget) -> None:
        super().__init__()
        self.open_table, self.key, self.control = open_table, key, control
        self.note = ProblemLine()
        self.problem = ""
        self.law: LawNote | None = None
        self.is_unlawful = False
        self._applies: Callable[[Table], object] = lambda _: True

    @property
    def value(self) -> Any:
        return value_at(self.open_table.table, self.key)

    def only_if(self, applies: Callable[[Table], object]) -> "Setting":
        self._applies = applies
        return self

    def under_law(self, put_in: Callable[[Any], None] | None = None) -> "Setting":
        """Shows the law's findings on it. `put_in` is for a setting that changes others."""

        def mend(value: object) -> None:
            self.take_focus()  # the button is about to go
            (put_in or partial(self.open_table.change, self.key))(value)
            self.take_focus()

        self.law, layout = LawNote(mend), self.layout()
        assert layout is not None
        layout.addWidget(self.law)
        return self

    def refresh(self) -> None:
        applies = bool(self._applies(self.open_table.table))
        self.setVisible(applies)
        self.problem = (self.show_value() or self.open_table.problems.get(self.key, "")) if applies else ""
        self.note.say(self.problem)
        if self.law:
            findings = [each for each in self.open_table.findings if key_of(each.place) == self.key]
            self.law.show_findings(findings)
            self.is_unlawful = any(each.is_unlawful for each in findings)
        if isinstance(self.control, QLineEdit):
            mark(self.control, self.problem)
            self.control.setAccessibleDescription(self.problem or self.hint.text())

    def show_value(self) -> str:
        """Sets the control from the draft. Returns what is wrong that the engine cannot know of."""
        raise NotImplementedError

    def take_focus(self) -> None:
        control = self.control
        (control.buttons[control.value] if isinstance(control, Segmented) else control).setFocus()
        if isinstance(control, QLineEdit):
            control.selectAll()

    def lay_out(self, title: str, hint: str) -> None:
        self.title, self.hint = label(title, wrap=True), label(hint, "small", wrap=True)
        self.control.setAccessibleDescription(hint)
        line = row((column(self.title, self.hint, spacing=0), 1), self.control, spacing=16)
        self.setLayout(column(line, self.note, spacing=4))
        self.hint.setVisible(bool(hint))


class TextSetting(Setting):
    """Text that cannot be read stays as it was typed, and the table keeps its earlier value meanwhile."""

    def __init__(
        self,
        open_table: OpenTable,
        key: str,
        title: str,
        hint: str,
        read: Callable[[str], object],
        write: Callable[[Any], str] = str,
    ) -> None:
        self.field = text_field(title)
        super().__init__(open_table, key, self.field)
        self._read, self._write = read, write
        self._typing = False
        self._settled: object = None  # the value before this run of typing
        self.field.setFixedWidth(AMOUNT_WIDTH)
        self.field.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.field.textEdited.connect(self._edited)
        self.lay_out(title, hint)

    def show_value(self) -> str:
        typed = self.open_table.draft.typed.get(self.key)
        text = self._write(self.value) if typed is None else typed
        if not self._typing:
            self._settled = self.value
            if not self._says(text, exactly=typed is not None):
                self.field.setText(text)
        try:
            self._read(self.field.text())
        except DealerPadError as error:
            return str(error)
        return ""

    def _says(self, text: str, *, exactly: bool) -> bool:
        """So 1000 is not rewritten as "$1,000" when something else changes."""
        if exactly:
            return self.field.text() == text
        try:
            return self._write(self._read(self.field.text())) == text
        except DealerPadError:
            return False

    def _edited(self, text: str) -> None:
        draft = self.open_table.draft
        try:
            draft = draft.setting(self.key, self._read(text))
        except DealerPadError:
            # Not the "1" that could be read on the way to "1,25".
            draft = draft.setting(self.key, self._settled).typing(self.key, text)
        self._typing = True
        self.open_table.set_draft(draft)
        self._typing = False


class AmountSetting(TextSetting):
    """`empty` says what an empty field means. Without it, the amount must be given."""

    def __init__(self, open_table: OpenTable, key: str, title: str, hint: str, empty: str = "", zero: bool = False):
        super().__init__(open_table, key, title, hint, self.read, self.write)
        self._empty, self._zero = empty, zero
        self.field.setPlaceholderText(empty or "$")

    def read(self, text: str) -> Any:
        if not text.strip() and not self._empty:
            raise UnreadableError(f"Type the {self.title.text().lower()}, in dollars.")
        return read_money(text, allow_zero=self._zero) if text.strip() else None

    def write(self, value: Any) -> str:
        return "" if value is None else dollars(value)


class ChoiceSetting(Setting):
    """A few choices side by side, or more in a list that drops down. `choose` is for one that changes others."""

    def __init__(
        self,
        open_table: OpenTable,
        key: str,
        title: str,
        hint: str,
        choices: Mapping[Any, str],
        choose: Callable[[Any], None] | None = None,
    ) -> None:
        self.choice = Segmented(title, choices) if len(choices) == 2 else Choice(title, choices.items())
        super().__init__(open_table, key, self.choice)
        self.choice.setMinimumWidth(0 if len(choices) == 2 else AMOUNT_WIDTH)
        self.choice.chosen.connect(choose or partial(open_table.change, key))
        self.lay_out(title, hint)

    def show_value(self) -> str:
        self.choice.set_value(self.value)
        return ""


class OptionSetting(Setting):
    """An option that the rules forbid at this table cannot be turned on, and says why."""

    def __init__(self, open_table: OpenTable, name: str) -> None:
        self.box = QCheckBox(OPTIONS[name].title)
        super().__init__(open_table, key_of(edits.option_place(name)), self.box)
        self._name = name
        self.hint = label("", "small", wrap=True)
        self.hint.setContentsMargins(UNDER_BOX, 0, 0, 0)
        self.box.clicked.connect(lambda: open_table.change(self.key, self.box.isChecked()))
        self.setLayout(column(self.box, self.hint, self.note, spacing=0))

    def show_value(self) -> str:
        table, name, on = self.open_table.table, self._name, self.value
        barred = "" if on else edits.problem_at(edits.with_option(table, name, True), edits.option_place(name))
        self.box.setChecked(on)
        self.box.setEnabled(not barred)
        self.hint.setText(barred or OPTIONS[name].hint)
        self.box.setAccessibleDescription(self.hint.text())
        return ""
