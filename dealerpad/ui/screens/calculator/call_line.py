"""The line that a call is typed in, and under it what was understood."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QWidget

from dealerpad.files.limits import LONGEST_CALL
from dealerpad.floor.calculator import pad
from dealerpad.floor.calculator.draft import Draft, prompt
from dealerpad.floor.calculator.session import Session
from dealerpad.floor.example_calls import example_calls
from dealerpad.ui.screens.calculator.actions import Actions
from dealerpad.ui.screens.calculator.controls import is_screen_key
from dealerpad.ui.widgets.keys import ENTER_KEYS
from dealerpad.ui.widgets.labels import ElidedLabel
from dealerpad.ui.widgets.layouts import column
from dealerpad.ui.widgets.roles import set_role, set_tone


class CallBox(QLineEdit):
    stepped = Signal(int)  # Up or Down, for the wager whose answer is shown

    def __init__(self, session: Session, do: Actions) -> None:
        super().__init__()
        self._session, self._do = session, do
        set_role(self, "call")
        self.setAccessibleName("What happened at the table")
        self.setMaxLength(LONGEST_CALL + 1)  # one too many, so that a longer text is refused and not cut short
        self.textEdited.connect(do.type)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if action := self._action(Qt.Key(event.key())):
            action()
        else:
            super().keyPressEvent(event)

    def _action(self, key: Qt.Key) -> Callable[[], object] | None:
        session = self._session
        if session.draft.singled_out and key is Qt.Key.Key_Escape:
            return lambda: session.look(Draft.done_mending)
        if session.draft.singled_out and key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            return lambda: session.change(pad.take_back)
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            return lambda: self.stepped.emit(-1 if key is Qt.Key.Key_Up else 1)
        return self._finish if key in ENTER_KEYS else self._do.new_round if key is Qt.Key.Key_Escape else None

    def _finish(self) -> None:
        """An answered call is selected, so that the next one takes its place."""
        self._session.finish_typing()
        if self._session.answer.settlement:
            self.selectAll()

    def event(self, event: QEvent) -> bool:
        return not is_screen_key(event) and super().event(event)


class CallLine(QWidget):
    def __init__(self, session: Session, do: Actions) -> None:
        super().__init__()
        self._session = session
        self.box = CallBox(session, do)
        self.said_back = ElidedLabel()
        self.said_back.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.said_back.setContentsMargins(8, 0, 0, 0)
        self.setLayout(column(self.box, self.said_back, spacing=2))

    def refresh(self) -> None:
        session = self._session
        draft, answer, line = session.draft, session.answer, session.line
        if self.box.text() != line and (line or self.box.text().strip()):
            self.box.setText(line)
        self.box.setPlaceholderText(f"Type what you were told: {example_calls(draft.table.game)[0]}")
        if not draft.dispute.call or draft.singled_out:
            words = prompt(draft) if line or draft.seat_number > 1 else "Or click the hand in below."
        else:
            words = f"Understood: {answer.reply.understood}" if answer.reply else " "
        self.said_back.setText(words)
        set_tone(self.said_back, "gold" if line else "muted")
