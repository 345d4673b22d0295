"""A question's answers, as buttons that also go by Alt and a number."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from dealerpad.ui.widgets.buttons import Button
from dealerpad.ui.widgets.labels import label, say
from dealerpad.ui.widgets.layouts import row
from dealerpad.ui.widgets.roles import set_role

MOST_KEYS = 9
_SHORT_LABEL = 9  # letters; three such buttons go side by side
Offer = tuple[str, str]  # a choice's words, and the amount that it gives


class _ChoiceButton(Button):
    def __init__(self, number: int) -> None:
        super().__init__()
        set_role(self, "tile")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keyboard in the line
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.key = label(f"Alt+{number}" if number <= MOST_KEYS else "", "small")
        self.words, self.amount = label(wrap=True), label(role="strong", tone="gold")
        self.body = row((self.words, 1), self.amount, self.key, spacing=8)
        self.body.setContentsMargins(9, 5, 7, 5)
        self.setLayout(self.body)

    def sizeHint(self) -> QSize:
        return self.body.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self.body.minimumSize()


class ChoiceList(QWidget):
    def __init__(self, chosen: Callable[[int], None]) -> None:
        super().__init__()
        self._chosen = chosen
        self._offers: tuple[Offer, ...] = ()
        self._columns = 1
        self._made: list[_ChoiceButton] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(3)
        self.hide()

    @property
    def buttons(self) -> list[_ChoiceButton]:
        return self._made[: len(self._offers)]

    def press(self, number: int) -> bool:
        """Counted from 1. False where there is no such choice in view."""
        is_there = self.isVisible() and number <= len(self._offers)
        if is_there:
            self._chosen(number - 1)
        return is_there

    def show_offers(self, offers: Sequence[Offer]) -> None:
        self.setVisible(bool(offers))
        if tuple(offers) == self._offers or not offers:
            return
        self._offers = tuple(offers)
        columns = 3 if all(len(words) <= _SHORT_LABEL and not amount for words, amount in offers) else 1
        placed = len(self._made) if columns == self._columns else 0
        self._columns = columns
        for at in range(len(self._made), len(offers)):
            self._made.append(_ChoiceButton(at + 1))
            self._made[at].clicked.connect(lambda _=False, number=at + 1: self.press(number))
        for at, button in enumerate(self._made):
            if at >= placed:
                self._grid.addWidget(button, *divmod(at, columns))
            if at < len(offers):
                button.words.setText(offers[at][0])
                say(button.amount, offers[at][1])
                button.setAccessibleName(": ".join(filter(None, offers[at])))
            button.setVisible(at < len(offers))
