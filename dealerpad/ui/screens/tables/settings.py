"""One setting of a table: its name, its control, a line of explanation, and what is wrong with it."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.tables import Table
from dealerpad.files.notation import read_money
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.descriptions import OPTIONS
from dealerpad.floor.tables.drafts import key_of
from dealerpad.ui.screens.tables.open_table import OpenTable
from dealerpad.ui.widgets.buttons import Segmented
from dealerpad.ui.widgets.fields import Choice, mark, text_field
from dealerpad.ui.widgets.labels import ProblemLine, label
from dealerpad.ui.widgets.layouts import column, row

Get = Callable[[Table], Any]
Put = Callable[[Table, Any], Table]

AMOUNT_WIDTH = 150
UNDER_BOX = 27  # lines up words with a check box's own


class Setting(QWidget):
    def __init__(self, open_table: OpenTable, key: str, control: QWidget) -> None:
        super().__init__()
        self.open_table, self.key, self.control = open_table, key, control
        self.note = ProblemLine()
        self.problem = ""
        self._applies: Callable[[Table], object] = lambda _: True

    def only_if(self, applies: Callable[[Table], object]) -> "Setting":
        self._applies = applies
        return self

    def refresh(self) -> None:
        applies = bool(self._applies(self.open_table.table))
        self.setVisible(applies)
        self.problem = (self.show_value() or self.open_table.problems.get(self.key, "")) if applies else ""
        self.note.say(self.problem)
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
        self, open_table: OpenTable, key: str, title: str, hint: str, get: Get, put: Put, empty: str = ""
    ) -> None:
        self.field = text_field(title, empty)
        super().__init__(open_table, key, self.field)
        self._get, self._put = get, put
        self._typing = False
        self._settled = ""  # the value before this run of typing
        self.field.setFixedWidth(AMOUNT_WIDTH)
        self.field.textEdited.connect(self._edited)
        self.lay_out(title, hint)

    def show_value(self) -> str:
        typed = self.open_table.draft.typed.get(self.key)
        text = self._get(self.open_table.table) if typed is None else typed
        if not self._typing:
            self._settled = self._get(self.open_table.table)
            if not self._says(text, exactly=typed is not None):
                self.field.setText(text)
        try:
            self._put(self.open_table.table, self.field.text())
        except DealerPadError as error:
            return str(error)
        return ""

    def _says(self, text: str, *, exactly: bool) -> bool:
        """So 1000 is not rewritten as "$1,000" when something else changes."""
        if exactly:
            return self.field.text() == text
        try:
            return bool(self._get(self._put(self.open_table.table, self.field.text())) == text)
        except DealerPadError:
            return False

    def _edited(self, text: str) -> None:
        draft = self.open_table.draft
        try:
            draft = draft.setting(self.key, self._put(draft.table, text))
        except DealerPadError:
            # Not the "1" that could be read on the way to "1,25".
            draft = draft.setting(self.key, self._put(draft.table, self._settled)).typing(self.key, text)
        self._typing = True
        self.open_table.set_draft(draft)
        self._typing = False


class AmountSetting(TextSetting):
    """`empty` says what an empty field means. Without it, the amount must be given."""

    def __init__(
        self,
        open_table: OpenTable,
        key: str,
        title: str,
        hint: str,
        get: Get,
        put: Put,
        empty: str = "",
        zero: bool = False,
    ) -> None:
        def read(text: str) -> Money | None:
            if not text.strip() and not empty:
                raise UnreadableError(f"Type the {title.lower()}, in dollars.")
            return read_money(text, allow_zero=zero) if text.strip() else None

        def write(table: Table) -> str:
            return "" if get(table) is None else dollars(get(table))

        super().__init__(open_table, key, title, hint, write, lambda table, text: put(table, read(text)), empty or "$")
        self.field.setAlignment(Qt.AlignmentFlag.AlignRight)


class ChoiceSetting(Setting):
    """A few choices side by side, or more in a list that drops down."""

    def __init__(
        self,
        open_table: OpenTable,
        key: str,
        title: str,
        hint: str,
        choices: Mapping[Any, str],
        get: Get,
        choose: Callable[[Any], None],
    ) -> None:
        self.choice = Segmented(title, choices) if len(choices) == 2 else Choice(title, choices.items())
        super().__init__(open_table, key, self.choice)
        self._get = get
        self.choice.setMinimumWidth(0 if len(choices) == 2 else AMOUNT_WIDTH)
        self.choice.chosen.connect(choose)
        self.lay_out(title, hint)

    def show_value(self) -> str:
        self.choice.set_value(self._get(self.open_table.table))
        return ""


def putting(open_table: OpenTable, put: Put) -> Callable[[Any], None]:
    return lambda value: open_table.set_table(put(open_table.table, value))


class OptionSetting(Setting):
    """An option that the rules forbid at this table cannot be turned on, and says why."""

    def __init__(self, open_table: OpenTable, name: str) -> None:
        self.box = QCheckBox(OPTIONS[name].title)
        super().__init__(open_table, key_of(edits.option_place(name)), self.box)
        self._name = name
        self.hint = label("", "small", wrap=True)
        self.hint.setContentsMargins(UNDER_BOX, 0, 0, 0)
        self.box.clicked.connect(
            putting(open_table, lambda table, _: edits.with_option(table, name, self.box.isChecked()))
        )
        self.setLayout(column(self.box, self.hint, self.note, spacing=0))

    def show_value(self) -> str:
        table, name = self.open_table.table, self._name
        on = getattr(table.options, name)
        barred = "" if on else edits.problem_at(edits.with_option(table, name, True), edits.option_place(name))
        self.box.setChecked(on)
        self.box.setEnabled(not barred)
        self.hint.setText(barred or OPTIONS[name].hint)
        self.box.setAccessibleDescription(self.hint.text())
        return ""
