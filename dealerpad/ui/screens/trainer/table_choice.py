"""The list on the start page that chooses the trainee's table, among those of the game in use."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QFocusEvent

from dealerpad.files.library import Listed, beginner_key, is_built_in
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.roles import set_tip

_KINDS = ("Beginner", "Usual", "Everything")


class TableChoice(Choice):
    """Until it is used it holds only the trainee's table, since listing the others means reading them all."""

    def __init__(self, context: Context) -> None:
        super().__init__("Table")
        self._context = context
        self.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.chosen.connect(self._choose)

    def refresh(self) -> None:
        training = self._context.training
        if self.hasFocus():
            self._list_all()
        else:
            self._list([Listed(training.key, training.table, is_built_in(training.key, training.table))])

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.PopupFocusReason:  # the list closes before it says what was chosen
            self._list_all()
        super().focusInEvent(event)

    def showPopup(self) -> None:
        self._list_all()
        super().showPopup()

    def _list_all(self) -> None:
        tables = [each for each in self._context.library.tables() if each.table.game is self._context.table.game]
        self._list(sorted(tables, key=lambda each: _KINDS.index(_kind(each)) if each.built_in else len(_KINDS)))

    def _list(self, tables: list[Listed]) -> None:
        self.set_choices((each.key, f"{_kind(each)}: {each.table.extras_in_words}") for each in tables)
        self.set_value(self._context.training.key)
        set_tip(self, f"{self.currentText()}. Drills, mock exams and Progress use this table too.")

    def _choose(self, key: str) -> None:
        self._context.attempt(partial(self._context.training.choose, key))


def _kind(listed: Listed) -> str:
    if not listed.built_in:
        return f"{listed.table.title} (your house's)"
    beginner, usual, everything = _KINDS
    game = listed.table.game
    return everything if listed.key == game.key else beginner if listed.key == beginner_key(game) else usual
