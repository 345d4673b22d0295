"""A key press by the name that the screens print."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from dealerpad.training.pay_in_hand import BACKSPACE
from dealerpad.training.trainer import keys
from dealerpad.ui.widgets.key_layouts import as_meant

_NAMED: dict[int, str] = {
    Qt.Key.Key_Return: keys.ENTER,
    Qt.Key.Key_Enter: keys.ENTER,
    Qt.Key.Key_Escape: keys.ESCAPE,
    Qt.Key.Key_Backspace: BACKSPACE,
    Qt.Key.Key_Space: keys.REACH,
    Qt.Key.Key_Question: keys.HINT,
    Qt.Key.Key_Period: ".",
    Qt.Key.Key_Comma: ",",
    Qt.Key.Key_Left: keys.LEFT,
    Qt.Key.Key_Right: keys.RIGHT,
    Qt.Key.Key_Up: keys.UP,
    Qt.Key.Key_Down: keys.DOWN,
}
_COMMAND = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier | Qt.KeyboardModifier.MetaModifier


def key_name(event: QKeyEvent) -> str:
    """Nothing for a key that has no use. Caps Lock makes no difference."""
    event = as_meant(event)
    if event.modifiers() & _COMMAND == Qt.KeyboardModifier.AltModifier and Qt.Key.Key_0 <= event.key() <= Qt.Key.Key_9:
        return keys.SOFT + chr(event.key())
    if event.modifiers() & _COMMAND:
        return ""
    if Qt.Key.Key_A <= event.key() <= Qt.Key.Key_Z:
        return ("Shift+" if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else "") + chr(event.key())
    return chr(event.key()) if Qt.Key.Key_0 <= event.key() <= Qt.Key.Key_9 else _NAMED.get(event.key(), "")
